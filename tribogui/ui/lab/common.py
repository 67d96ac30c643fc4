"""What the dialogs for measurements share."""

from collections.abc import Callable, Iterator, Sequence
from typing import Any

import pyqtgraph as pg
from PySide6.QtCore import Qt
from PySide6.QtWidgets import (
    QDialog,
    QLineEdit,
    QListWidget,
    QListWidgetItem,
    QWidget,
)

from tribogui.jobs.manager import Job
from tribogui.project.library.definitions import Entry
from tribogui.project.measurement import Measurement
from tribogui.project.text.errors import InputError
from tribogui.project.text.values import Written
from tribogui.ui.plots.canvas import Canvas, caption, label_axes, shown
from tribogui.ui.state.session import Session
from tribogui.ui.widgets import theme
from tribogui.ui.widgets.basic import Choice, ErrorLabel, button, tip
from tribosolvers.core.arrays import Array
from tribosolvers.core.progress import Progress
from tribosolvers.fitting.least_squares import CannotFit
from tribosolvers.lubricant import Lubricant

LANE = "measurements"


def in_background(
    session: Session,
    key: str,
    title: str,
    work: Callable[[Progress], Any],
    done: Callable[[Any], None],
    refused: Callable[[str], None],
) -> Job:
    """Run `work` on a worker. Bad input and data that cannot be fitted go to `refused`."""

    def attempt(job: Job) -> Iterator[tuple[Callable[[Any], None], Any]]:
        try:
            yield done, work(job.progress)
        except (InputError, CannotFit) as error:
            yield refused, str(error)

    job = Job(key, title, attempt, lambda outcome: outcome[0](outcome[1]))
    session.submit(job, LANE)
    return job


class TickList(QListWidget):
    def put(self, labels: Sequence[str]) -> None:
        self.clear()
        for label in labels:
            item = QListWidgetItem(label)
            item.setCheckState(Qt.CheckState.Checked)
            item.setToolTip(tip(label))
            self.addItem(item)

    def ticked(self) -> list[int]:
        return [row for row in range(self.count()) if self.item(row).checkState() == Qt.CheckState.Checked]

    def toggle_all(self) -> None:
        state = Qt.CheckState.Unchecked if self.ticked() else Qt.CheckState.Checked
        self.blockSignals(True)
        for row in range(self.count()):
            self.item(row).setCheckState(state)
        self.blockSignals(False)
        if self.count():
            self.itemChanged.emit(self.item(0))


class Scatter(Canvas):
    """Measured points with model lines."""

    def __init__(self) -> None:
        super().__init__()
        self.plot = self.add_plot()
        self.plot.hide()
        self._units = "", ""

    def redraw(self) -> None:
        label_axes(self.plot, *(self.plot.getAxis(side).labelText for side in ("bottom", "left")))

    def begin(self, x: tuple[str, str], y: tuple[str, str], log_x: bool = False, log_y: bool = False) -> None:
        """Each axis has its label and unit."""
        self.plot.clear()
        self.plot.show()
        self.plot.setLogMode(x=log_x, y=log_y)
        label_axes(self.plot, caption(*x), caption(*y))
        self._units = x[1], y[1]
        self.plot.enableAutoRange()

    def _shown(self, x: Array, y: Array) -> tuple[Array, Array]:
        return shown(x, self._units[0]), shown(y, self._units[1])

    def points(self, x: Array, y: Array, index: int = 0, hollow: bool = False) -> None:
        colour = theme.curve(index)
        look = (
            {"symbol": "t1", "symbolSize": 8, "symbolBrush": None}
            if hollow
            else {"symbol": theme.marker(index), "symbolSize": 5, "symbolBrush": colour}
        )
        self.plot.plot(*self._shown(x, y), pen=None, symbolPen=colour, **look)

    def line(self, x: Array, y: Array, index: int = 0) -> None:
        self.plot.plot(
            *self._shown(x, y),
            pen=pg.mkPen(theme.curve(index), width=1.5, style=theme.dashes(index)),
            antialias=True,
            connect="finite",
        )


def lubricant_choice(session: Session, tooltip: str) -> Choice:
    choice = Choice(
        tooltip,
        ((entry.name, entry.name) for entry in session.library.lubricants.values() if entry.definition),
    )
    choice.setMinimumContentsLength(14)
    choice.choose(session.case.lubricant.name)
    return choice


class LubricantDialog(QDialog):
    """Ends in a new lubricant of the project. Subclasses lay out the widgets and say what to write."""

    def __init__(self, parent: QWidget, session: Session, title: str) -> None:
        super().__init__(parent)
        self.session = session
        self.setWindowTitle(title)
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.name, self.error = QLineEdit(placeholderText="Name of the new lubricant"), ErrorLabel()
        self.base = lubricant_choice(session, "The oil that supplies whatever is not fitted")
        self.save = button(
            "Save lubricant",
            "Add it to this project. The list of oils can then keep it in your library.",
            self._save,
        )
        self.cancel = button("Cancel", "", self.reject)
        self.save.setDefault(True)

    @property
    def base_entry(self) -> Entry[Lubricant]:
        return self.session.library.lubricants[self.base.key.casefold()]

    def measurements(self, kind: str) -> list[Measurement]:
        return [each for each in self.session.project.measurements if each.kind == kind]

    def written(self) -> Written:
        """Raises `InputError` or `CannotFit` while there is nothing to save."""
        raise NotImplementedError

    def _save(self) -> None:
        try:
            self.session.define_lubricant(self.name.text(), self.written())
        except (InputError, CannotFit) as error:
            self.error.report(str(error))
        else:
            self.accept()
