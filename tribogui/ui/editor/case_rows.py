"""The case editor's grid, in which each kind of case has rows of its own."""

from collections.abc import Sequence

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QGridLayout, QWidget

from tribogui.project.cases.kind import Kind
from tribogui.project.inputs.keys import BODIES, INPUTS
from tribogui.project.text.errors import InputError
from tribogui.project.text.values import Written, as_text
from tribogui.ui.state.session import Session
from tribogui.ui.widgets.basic import Choice, ErrorLabel, Label
from tribogui.ui.widgets.fields import QuantityField


class Grid(QWidget):
    """A column of labels, and one for each body. Fields and errors go by the keys of their inputs."""

    chosen = Signal()
    """Something was picked from a list, and should be taken over at once."""

    def __init__(self) -> None:
        super().__init__()
        self.materials = {side: Choice("The Materials panel shows its properties") for side in BODIES}
        self.fields: dict[str, QuantityField] = {}
        self.labels: dict[str, QWidget] = {}
        self.errors: dict[str, ErrorLabel] = {}
        self._grid = QGridLayout(self)
        self._grid.setContentsMargins(0, 0, 0, 0)
        self._grid.setVerticalSpacing(3)
        for column in (1, 2):
            self._grid.setColumnStretch(column, 1)

    def line(
        self, label: QWidget, widgets: Sequence[QWidget], *keys: str, instead: Sequence[QWidget] = ()
    ) -> None:
        """`keys` share a line for their errors. `instead` are shown in the place of `widgets`, at times."""
        row = self._grid.rowCount()
        self._grid.addWidget(label, row, 0)
        for group in (widgets, instead):
            for column, widget in enumerate(group, 1):
                self._grid.addWidget(widget, row, column, 1, 3 - len(group))
        if keys:
            error = ErrorLabel()
            self.errors |= dict.fromkeys(keys, error)
            self.across(error)

    def across(self, widget: QWidget) -> None:
        self._grid.addWidget(widget, self._grid.rowCount(), 0, 1, 3)

    def inputs(self, label: str, *keys: str, placeholder: str = "") -> None:
        """A line of one field or two. Its label comes and goes with the first."""
        for key in keys:
            if key not in self.fields:
                self.fields[key] = QuantityField(INPUTS[key], placeholder)
        self.labels[keys[0]] = Label(label)
        self.line(self.labels[keys[0]], [self.fields[key] for key in keys], *keys)

    def put(self, written: Written, keys: Sequence[str]) -> None:
        for key in keys:
            group, _, name = key.rpartition(".")
            self.fields[key].present(as_text((written[group] if group else written).get(name, "")))

    def add_to(self, written: Written, keys: Sequence[str]) -> None:
        for key in keys:
            group, _, name = key.rpartition(".")
            (written.setdefault(group, {}) if group else written)[name] = self.fields[key].entry or None


class KindRows:
    """The rows that only one kind of case has. They are hidden while a case of another kind is shown."""

    def __init__(self, kind: Kind, grid: Grid, session: Session) -> None:
        self._kind = kind
        self._grid = grid
        self._session = session
        self.widgets: list[QWidget] = []
        """What it shows beside its fields and their labels."""

    def lay_out_presets(self) -> None:
        """Add rows above the lubricant."""

    def lay_out_shapes(self) -> None:
        """Add rows below the bodies' materials."""

    def lay_out(self) -> None:
        """Add rows between the bodies and the oil's supply."""

    def lay_out_remarks(self) -> None:
        """Add rows below all the inputs."""

    def offer_library(self) -> None:
        """Fill any list of the library's entries anew."""

    def set_visible(self, visible: bool) -> None:
        for widget in self.widgets:
            widget.setVisible(visible)

    def use_rig(self, name: str) -> None:
        """Take the bodies and the load of a test rig. Raises `InputError`."""
        raise InputError(f"a {self._kind.title} takes no rig; select a plain contact first")

    def put(self, written: Written) -> None:
        """Show a case."""
        raise NotImplementedError

    def add_to(self, written: Written) -> None:
        """Write what the rows hold into a case."""
        raise NotImplementedError

    def in_use(self, axes: Sequence[str]) -> set[str]:
        """The keys of the fields that count, while `axes` are swept."""
        raise NotImplementedError

    def show_notes(self) -> None:
        """Say what follows from the session's case."""
