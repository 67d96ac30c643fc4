"""The case editor's rows for a gear mesh."""

from collections.abc import Sequence

from tribogui.project.cases.gear_mesh import GEAR_MESH
from tribogui.project.inputs.keys import GEAR
from tribogui.project.text.units import format_quantity
from tribogui.project.text.values import Written
from tribogui.ui.editor.case_rows import Grid, KindRows
from tribogui.ui.state.session import Session
from tribogui.ui.widgets.basic import Label
from tribogui.ui.widgets.preferences import units
from tribosolvers.machines.gears.geometry import ToothContact

_KEYS = [f"gear.{key}" for key in GEAR]


class GearRows(KindRows):
    headings = "Pinion (body 1)", "Wheel (body 2)"

    def __init__(self, grid: Grid, session: Session) -> None:
        self._grid, self._session = grid, session
        self.geometry = Label(tone="quiet", wrap=True)
        self.widgets = (self.geometry,)
        session.row_selected.connect(self.show_notes)

    def lay_out(self) -> None:
        self._grid.inputs("Teeth", "gear.teeth1", "gear.teeth2")
        self._grid.inputs("Profile shift", "gear.shift1", "gear.shift2", placeholder="0")
        for key, entry in GEAR.items():
            if f"gear.{key}" not in self._grid.fields:
                default = (
                    format_quantity(entry.default, entry.unit) if isinstance(entry.default, float) else ""
                )
                hint = "at the highest pressure" if key == "position" else default
                self._grid.inputs(entry.label, f"gear.{key}", placeholder=hint)
        self._grid.across(self.geometry)

    def put(self, written: Written) -> None:
        self._grid.put(written, _KEYS)

    def add_to(self, written: Written) -> None:
        self._grid.add_to(written, _KEYS)

    def in_use(self, axes: Sequence[str]) -> set[str]:
        return set(_KEYS)

    def show_notes(self) -> None:
        case = self._session.case
        self.geometry.say("")
        if case.kind is GEAR_MESH and isinstance(contact := case.problem(self._session.row), ToothContact):
            gears = contact.gears
            self.geometry.say(
                f"Centre distance {units().quantity(gears.centre_distance, 'mm')}, "
                f"contact ratio {gears.contact_ratio:.2f}, power {units().quantity(gears.power, 'kW', 3)}, "
                f"pitch point at {100 * gears.pitch_point:.0f} %."
            )
