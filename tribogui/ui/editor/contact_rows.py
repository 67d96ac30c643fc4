"""The case editor's rows for a plain contact: rig, radii, load and speeds."""

import math
from collections.abc import Iterable, Sequence

from tribogui.project.cases.kind import Kind
from tribogui.project.inputs.keys import BODIES, INPUTS, RADII
from tribogui.project.inputs.sweep import unused_beside
from tribogui.project.library.shelves import Rig
from tribogui.project.text.values import Written
from tribogui.ui.editor.case_rows import Grid, KindRows
from tribogui.ui.editor.speed_rows import SpeedRows
from tribogui.ui.state.session import Session
from tribogui.ui.widgets.basic import Choice, ErrorLabel, Label, tip
from tribogui.ui.widgets.fields import QuantityField
from tribogui.ui.widgets.preferences import units
from tribosolvers.contact.formula_estimate import formula_estimate
from tribosolvers.contact.problem import LOADS, Problem

_RADII = [f"{side}.{key}" for key in RADII for side in BODIES]


class ContactRows(KindRows):
    def __init__(self, kind: Kind, grid: Grid, session: Session) -> None:
        super().__init__(kind, grid, session)
        self.rig = Choice("Fill in the bodies and a typical load of a test rig")
        self.rig_label = Label("Rig")
        self.rig_limits = Label(tone="warning", wrap=True)
        self.load_kind = Choice("How the load is given", ((key, INPUTS[key].label) for key in LOADS))
        self.load_kind.setFixedWidth(grid.fontMetrics().horizontalAdvance("Load per length") + 32)
        self._load = QuantityField(INPUTS["load"])
        self._load_key = "load"
        self.speeds = SpeedRows()
        self.speed_note = ErrorLabel("warning")
        self.widgets += [self.rig, self.rig_label, self.load_kind, self.speeds.way]
        self.rig.activated.connect(self._rig_chosen)
        self.load_kind.activated.connect(self._load_kind_chosen)
        self.speeds.way.activated.connect(self._speed_way_chosen)

    def offer_library(self) -> None:
        rigs = self._session.library.rigs.items()
        named = ((key, f"{rig.name}: {rig.prose('description')}".rstrip(": ")) for key, rig in rigs)
        self.rig.offer([("", "Custom"), *named])

    def set_visible(self, visible: bool) -> None:
        super().set_visible(visible)
        self.rig_limits.hide()
        self.speed_note.report("")

    def lay_out_presets(self) -> None:
        self._grid.line(self.rig_label, [self.rig])

    def lay_out_shapes(self) -> None:
        for key in RADII:
            self._grid.inputs(f"Radius {key[-1]}", *(f"{side}.{key}" for side in BODIES))

    def lay_out(self) -> None:
        grid = self._grid
        own_speeds = [f"{side}.speed" for side in BODIES]
        grid.fields |= {"load": self._load, **self.speeds.fields}
        grid.line(self.load_kind, [self._load], "load")
        grid.inputs("Length", "length")
        instead = [grid.fields[key] for key in own_speeds]
        grid.line(self.speeds.way, [grid.fields["speed"]], "speed", *own_speeds, instead=instead)
        grid.across(self.speed_note)
        grid.inputs("Track radius", *(f"{side}.track_radius" for side in BODIES))
        grid.inputs("SRR", "srr")

    def lay_out_remarks(self) -> None:
        self._grid.across(self.rig_limits)

    def put(self, written: Written) -> None:
        self._put_shape(written)
        self.speeds.put(written)

    def _put_shape(self, written: Written) -> None:
        self._grid.put(written, [*_RADII, "length"])
        kind = next((key for key in LOADS if key in written), "load")
        self._put_load(kind, written.get(kind, ""))

    def _put_load(self, kind: str, text: str) -> None:
        self._load_key = kind
        self._load.describe(INPUTS[kind])
        self._load.present(text)

    @property
    def _shape_keys(self) -> list[str]:
        return [*_RADII, "length"]

    def add_to(self, written: Written) -> None:
        written[self._load_key] = self._load.entry or None
        self._grid.add_to(written, self._shape_keys)
        self.speeds.add_to(written)

    def in_use(self, axes: Sequence[str]) -> set[str]:
        swept = unused_beside(axes)
        self.speed_note.report(self.speeds.override(swept))
        self.load_kind.setEnabled("load" not in swept)
        self.load_kind.choose(next((key for key in axes if key in LOADS), self._load_key))
        return {*self._shape_keys, "load", *self.speeds.in_use(set(axes))}

    def show_notes(self) -> None:
        """Name the rig that has these bodies, and say if the case asks more than it can do."""
        case = self._session.case
        rigs = self._session.library.rigs

        def shape(bodies: Iterable[Written]) -> list[str]:
            return [body.get(key, "") for body in bodies for key in ("material", *RADII)]

        own = shape(case.written[side] for side in BODIES)
        alike = [key for key, rig in rigs.items() if shape(rig.written[side] for side in BODIES) == own]
        key = self.rig.key if self.rig.key in alike else next(iter(alike), "")
        self.rig.choose(key)
        self.rig.setToolTip(tip(rigs[key].prose("source") if key else "Fill in the bodies of a test rig"))
        beyond = self._limits_passed(rigs[key].value) if key else []
        self.rig_limits.say(f"The real rig reaches only {' and '.join(beyond)}." if beyond else "")
        self.rig_limits.setVisible(bool(beyond))

    def _limits_passed(self, rig: Rig) -> list[str]:
        """At the last point of the sweep."""
        case = self._session.case
        problem = case.problem(len(case.sweep) - 1)
        if not isinstance(problem, Problem):
            return []
        passed = []
        if rig.max_load and formula_estimate(problem, case.options).load > rig.max_load:
            passed.append(units().quantity(rig.max_load, "N", 5))
        if rig.max_speed and problem.speed > rig.max_speed:
            passed.append(units().quantity(rig.max_speed, "m/s", 5))
        return passed

    def use_rig(self, name: str) -> None:
        self.rig.choose(name.casefold())
        self._rig_chosen()

    def _rig_chosen(self) -> None:
        if not self.rig.key:
            return
        library = self._session.library
        contact = library.rigs[self.rig.key].value.contact
        self._put_shape(contact)
        for side in BODIES:
            known = library.materials.get(contact[side]["material"].casefold())
            self._grid.materials[side].choose(known.name if known else "")
            keys = ["roughness", "track_radius"]
            if "temperature" in contact[side]:
                keys.append("temperature")
            self._grid.put(contact, [f"{side}.{key}" for key in keys])
        self._grid.chosen.emit()
        if self._session.case.sweep.axes.keys() & {"load", "load_per_length"}:
            replaced = f"The sweep below replaces this rig's typical load of {contact['load']}."
            self.rig_limits.say(f"{replaced} {self.rig_limits.text()}".strip())
            self.rig_limits.show()

    def _speed_way_chosen(self) -> None:
        self.speeds.restate(self._session.case, self._session.row)
        self._grid.chosen.emit()

    def _load_kind_chosen(self) -> None:
        """Give the same contact in the new way."""
        kind = self.load_kind.key
        case = self._session.case
        if kind != self._load_key:
            problem = case.problem(self._session.row)
            value = (
                getattr(formula_estimate(problem, case.options), kind)
                if isinstance(problem, Problem)
                else math.nan
            )
            self._put_load(
                kind, units().quantity(value, INPUTS[kind].unit, 5) if math.isfinite(value) else ""
            )
            self._grid.chosen.emit()


ROWS = ContactRows
