"""The case editor's grid, in which each kind of case has rows of its own."""

from abc import ABC, abstractmethod
from collections.abc import Sequence

from PySide6.QtWidgets import QGridLayout, QWidget

from tribogui.project.inputs.keys import INPUTS
from tribogui.project.text.values import Written, as_text
from tribogui.ui.widgets.basic import ErrorLabel, Label
from tribogui.ui.widgets.fields import QuantityField


class Grid(QWidget):
    """A column of labels, and one for each body. Fields and errors go by the keys of their inputs."""

    def __init__(self) -> None:
        super().__init__()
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
            self.errors |= dict.fromkeys(keys, error := ErrorLabel())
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


class KindRows(ABC):
    """The rows that only one kind of case has."""

    headings: tuple[str, str]
    """Of the two bodies."""
    widgets: tuple[QWidget, ...] = ()
    """What it shows beside its fields and their labels."""

    @abstractmethod
    def put(self, written: Written) -> None: ...

    @abstractmethod
    def add_to(self, written: Written) -> None: ...

    @abstractmethod
    def in_use(self, axes: Sequence[str]) -> set[str]:
        """The keys of the fields that count, while `axes` are swept."""

    @abstractmethod
    def show_notes(self) -> None:
        """Say what follows from the session's case."""
