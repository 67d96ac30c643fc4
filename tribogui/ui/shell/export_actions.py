"""Tables, fields, plots and the report, from the window to files and the clipboard."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from pathlib import Path
from typing import TYPE_CHECKING

from PySide6.QtCore import QLocale, QObject, Qt, QTimer, Signal
from PySide6.QtWidgets import QApplication, QProgressDialog, QWidget

from tribogui.export import fields, tables
from tribogui.export.report_choices import Choices
from tribogui.jobs.blocks import Cancelled, solve_rows
from tribogui.jobs.manager import Job
from tribogui.project.cases.case import Case
from tribogui.project.text.errors import InputError
from tribogui.ui.plots import pictures
from tribogui.ui.plots.pictures import Picture
from tribogui.ui.shell.file_actions import FileActions
from tribogui.ui.shell.save_dialog import choose_table_target
from tribogui.ui.state.session import Session
from tribogui.ui.widgets import preferences
from tribogui.ui.widgets.basic import ask
from tribogui.ui.widgets.waiting import wait_for
from tribosolvers.contact.result import Result

if TYPE_CHECKING:  # the report is imported on first use, off the start-up path
    from tribogui.export.report import Report


@dataclass(frozen=True)
class _Order:
    """A report that is wanted as soon as its cases are solved."""

    path: Path
    names: dict[int, str]
    """Of the cases, by their identity."""


class ExportActions(QObject):
    """Methods raise `InputError` when there is nothing current to export."""

    done = Signal(str)

    def __init__(
        self, window: QWidget, session: Session, files: FileActions, picture: Callable[[], Picture]
    ) -> None:
        super().__init__(window)
        self._window = window
        self._session = session
        self._files = files
        self._picture = picture
        self._order: _Order | None = None
        self._choices = Choices()
        """Those of this project's last report."""
        session.jobs_changed.connect(self._compose_when_solved, Qt.ConnectionType.QueuedConnection)
        session.started.connect(self._forget_report)

    def _write(self, path: Path, write: Callable[[Path], object]) -> None:
        try:
            write(path)
        except OSError as error:
            ask(self._window, f"{path} could not be written: {error.strerror}.", "Nothing was overwritten.")
        else:
            self.done.emit(f"Wrote {path}.")

    def _valid(self) -> None:
        self._session.flushing.emit()
        if self._session.form_invalid:
            raise InputError("an input has an error; correct it first")

    def _tables(self, everything: bool) -> tables.Tables:
        self._valid()
        cases = self._session.project.cases if everything else [self._session.case]
        if unsolved := [case.name for case in cases if not case.is_solved]:
            advice = "choose Case > Run all unsolved" if everything else "run it first"
            raise InputError(f"{unsolved[0]} has no complete, current results yet; {advice}")
        return [(case, case.results) for case in cases if case.results is not None]

    def table(self, everything: bool = False) -> None:
        found = self._tables(everything)
        units = preferences.units()
        start = self._files.folder / (self._session.path or Path("project")).name
        if target := choose_table_target(self._window, start):
            path, style = target
            self._write(path, lambda path: wait_for(lambda: tables.write_tables(found, path, units, style)))

    def copy_table(self) -> None:
        """With the system's decimal sign, which is what a spreadsheet expects of pasted cells."""
        found = self._tables(False)
        units = preferences.units()
        decimal = QLocale().decimalPoint()
        QApplication.clipboard().setText(wait_for(lambda: tables.delimited(found, units, "\t", decimal)))
        self.done.emit("Copied the table.")

    def plot(self) -> None:
        picture = self._picture()
        if path := self._files.choose_target(
            "Export the plot", "PNG (*.png);;SVG (*.svg)", pictures.SUFFIXES
        ):
            self._write(path, lambda path: pictures.save(picture, path))

    def copy_plot(self) -> None:
        QApplication.clipboard().setImage(pictures.as_image(self._picture()))
        self.done.emit("Copied the plot.")

    def fields(self) -> None:
        ((case, table),) = self._tables(False)
        row = self._session.row
        if table.errors[row]:
            raise InputError("the selected point failed, so it has no fields")
        path = self._files.choose_target("Export the fields", "NumPy (*.npz);;VTK (*.vtk)", fields.SUFFIXES)

        def work(job: Job) -> Iterator[Result]:
            if row in table.fields:
                yield Result(views=table.views[row], fields=table.fields[row])
            else:
                yield from solve_rows(case, range(row, row + 1), job.progress, views=True)

        def receive(result: Result) -> None:
            if path and not result.error:
                self._write(path, lambda path: fields.write_fields(result, path))
            else:
                ask(self._window, "The point failed when it was solved again for its fields.")

        if path:
            self._session.submit(Job(("fields", path), "the fields", work, receive), "export")

    def report(self) -> None:
        from tribogui.ui.report.dialog import ReportDialog

        self._valid()
        ReportDialog(self._window, self._session, self._choices, self._order_report).open()

    def _order_report(self, cases: list[Case], choices: Choices) -> bool:
        """Whether a file was chosen."""
        stem = choices.title or (cases[0].name if len(cases) == 1 else "")
        path = self._files.choose_target("Save the report", "PDF (*.pdf)", (".pdf",), stem)
        if path:
            self._choices = choices
            self._session.run_cases(cases, quick_ones_count=False)
            self._order = _Order(path, {case.identity: case.name for case in cases})
            self._compose_when_solved()
        return path is not None

    def _forget_report(self) -> None:
        self._order = None
        self._choices = Choices()

    def _compose_when_solved(self) -> None:
        session = self._session
        if not (order := self._order):
            return
        cases = tuple(case for case in session.project.cases if case.identity in order.names)
        solved = {case.identity for case in cases if case.is_solved}
        lacking = [identity for identity in order.names if identity not in solved]
        if any(session.jobs.running(identity) for identity in lacking):
            return
        self._order = None
        if lacking:
            ask(self._window, f"No report was written, because {order.names[lacking[0]]} was not solved.")
            return
        from tribogui.export.report import compose

        project = replace(session.project, cases=cases)
        path = order.path
        units = preferences.units()
        choices = self._choices

        def work(job: Job) -> Iterator["Report"]:
            yield compose(project, units, job.progress, choices)

        def receive(report: "Report") -> None:
            QTimer.singleShot(0, self, lambda: self._draw(report, path))  # it runs an event loop of its own

        session.submit(Job("report", "the report", work, receive), "export")

    def _draw(self, report: "Report", path: Path) -> None:
        from tribogui.ui.report.pdf import write_report

        dialog = QProgressDialog("Writing the report…", "Cancel", 0, 0, self._window, minimumDuration=400)
        dialog.setWindowModality(Qt.WindowModality.WindowModal)

        def progress(page: int, pages: int) -> None:
            dialog.setMaximum(pages)
            dialog.setValue(page)
            if dialog.wasCanceled():
                raise Cancelled

        try:
            self._write(path, lambda path: write_report(report, path, progress))
        except Cancelled:
            self.done.emit("The report was cancelled.")
        finally:
            dialog.reset()
            dialog.deleteLater()
