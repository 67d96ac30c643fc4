"""A tab with a plot, which is drawn only while it is seen and only when what it shows has changed."""

from collections.abc import Callable

from PySide6.QtCore import Qt, QTimer
from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QLabel, QWidget

from tribogui.project.cases.case import Case
from tribogui.ui.plots.canvas import Canvas
from tribogui.ui.plots.pictures import Picture
from tribogui.ui.state.session import Session
from tribogui.ui.widgets.basic import Label

_MANY_POINTS = 5000  # from here on, drawing takes long enough to be felt
_DELAY_MS = 25  # enough for a click to be handled and painted
_STAGES = 20  # at which arriving results are drawn


class DeferredRedraw(QTimer):
    """Many points, or another case, are drawn a moment later, so that clicks get through before."""

    def __init__(self, parent: QWidget, session: Session, draw: Callable[[], None]) -> None:
        super().__init__(parent, singleShot=True, interval=_DELAY_MS)
        self._session = session
        self._draw = draw
        self._case = session.case.identity
        self.timeout.connect(draw)

    def ask(self) -> None:
        same_case = self._case == self._session.case.identity
        self._case = self._session.case.identity
        if self.isActive():
            return
        if same_case and len(self._session.case.results or ()) < _MANY_POINTS:
            self._draw()
        else:
            self.start()


class PlotPanel(QWidget):
    def __init__(self, session: Session, canvas: Canvas) -> None:
        super().__init__()
        self._session = session
        self._canvas = canvas
        self._drawn: object = None
        self.legend = QLabel(wordWrap=True, textFormat=Qt.TextFormat.RichText)
        self.reading = Label(" ", "quiet")
        self.reading.setMinimumWidth(1)
        canvas.hovered.connect(self.reading.setText)
        self._redraw = DeferredRedraw(self, session, self.update_if_changed)
        for signal in (session.results_changed, session.jobs_changed, session.row_selected):
            signal.connect(self._redraw.ask)

    def progress_of(self, case: Case) -> object:
        """Changes with the results: at a few stages while they arrive, and when that ends."""
        table = case.results
        job = self._session.jobs.running(case.identity)
        return case.fingerprint, table, job and _STAGES * job.done // job.total

    def signature(self) -> object:
        """Changes whenever `rebuild` would draw something else."""
        raise NotImplementedError

    def rebuild(self) -> None:
        raise NotImplementedError

    def picture(self) -> Picture:
        return Picture(self._canvas, self.legend.text())

    def update_if_changed(self) -> None:
        if self.isVisible() and self.signature() != self._drawn:
            self._drawn = self.signature()
            self.rebuild()

    def restyle(self) -> None:
        """After a change of colours or units."""
        self._drawn = None
        self.update_if_changed()

    def shown_again(self) -> None:
        self.update_if_changed()

    def showEvent(self, event: QShowEvent) -> None:
        self.shown_again()
