"""What the window says about the current results: whether they are up to date, and their findings."""

from html import escape

from PySide6.QtGui import QColor, QTextCursor
from PySide6.QtWidgets import QTextBrowser

from tribogui.export.markup import counted
from tribogui.ui.state.session import Session
from tribogui.ui.widgets import theme
from tribogui.ui.widgets.basic import Label, Tone

_MOST_LISTED = 50  # failures, and findings


def _line(sign: str, colour: QColor, message: str, count: int, points: int) -> str:
    if points == 1:
        share = ""
    elif count == points:
        share = "All points"
    else:
        share = f"{count} of {points}"
    return f'<b style="color: {colour.name()}">{sign} {share}</b> {escape(message)}'


class FindingsList(QTextBrowser):
    """Each message once, with the number of points that it concerns."""

    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session = session
        self._html = ""
        session.results_changed.connect(self.restyle)
        self.restyle()

    def restyle(self) -> None:
        table = self._session.case.results
        lines = []
        if table is not None:
            for error, count in list(table.error_counts().items())[:_MOST_LISTED]:
                lines.append(_line("Failed", theme.error(), error, count, len(table)))
            for finding, count in list(table.finding_counts().items())[:_MOST_LISTED]:
                lines.append(_line("⚠", theme.warning(), finding.text, count, len(table)))
        self.setVisible(bool(lines))
        if (html := "<br>".join(lines)) != self._html:
            self._html = html
            self.setHtml(html)
            self.moveCursor(QTextCursor.MoveOperation.Start)  # the gravest comes first


class ResultsStatus(Label):
    """Says whether the results belong to the inputs on the screen."""

    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session = session
        self.setMinimumWidth(1)
        session.results_changed.connect(self._show)
        session.jobs_changed.connect(self._show)
        self._show()

    def _state(self) -> tuple[str, Tone]:
        session = self._session
        case = session.case
        table = session.case.results
        stale = table is not None and not case.is_current
        if session.form_invalid:
            return "An input has an error. These results are for the last valid inputs.", "error"
        if case.identity in session.failures:
            return f"The solver could not run. {session.failures[case.identity]}", "error"
        if session.jobs.running(case.identity):
            return "Computing… These results are for earlier inputs." if stale else "Computing…", "quiet"
        if table is None or not (stale or table.done.any()):
            return "Not solved yet. Press Run.", "warning"
        if stale:
            return "Out of date: these results are for earlier inputs. Press Run.", "warning"
        if not table.complete:
            return (
                f"Cancelled after {table.done.sum()} of {len(table)} points. Run goes on from there.",
                "warning",
            )
        if failed := table.error_counts().total():
            return f"{failed} of {len(table)} points failed.", "error"
        return f"Up to date: {counted(len(table), 'point')}, solver {case.solver.name}.", "quiet"

    def _show(self) -> None:
        self.say(*self._state())
