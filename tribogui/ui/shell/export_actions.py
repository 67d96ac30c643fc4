"""Tables, fields, plots and the report, from the window to files and the clipboard."""

from collections.abc import Callable, Iterator
from pathlib import Path

from PySide6.QtCore import QLocale, QObject, Qt, QTimer, Signal
from PySide6.QtWidgets import QApplication, QProgressDialog, QWidget

from tribogui.export import fields, tables
from tribogui.export.report import Report, compose
from tribogui.jobs.blocks import Cancelled, solve_rows
from tribogui.jobs.manager import Job
from tribogui.project.cases.case import Case
from tribogui.project.text.errors import InputError
from tribogui.ui.plots import pictures
from tribogui.ui.plots.pictures import Picture
from tribogui.ui.report.pdf import write_report
from tribogui.ui.shell.file_actions import FileActions
from tribogui.ui.state.session import Session
from tribogui.ui.widgets import preferences
from tribogui.ui.widgets.basic import Answer, ask
from tribogui.ui.widgets.waiting import wait_for
from tribosolvers.core.views import View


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
        self._report: Path | None = None
        """Wanted, as soon as every case is solved."""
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
        kinds = "CSV (*.csv);;Excel workbook (*.xlsx)"
        if path := self._files.choose_target("Export the table", kinds, tables.SUFFIXES):
            self._write(path, lambda path: wait_for(lambda: tables.write_tables(found, path, units)))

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

        def work(job: Job) -> Iterator[tuple[View, ...]]:
            yield (
                table.views.get(row)
                or solve_rows(case, range(row, row + 1), job.progress, views=True)[0].views
            )

        def receive(views: tuple[View, ...]) -> None:
            if path and views:
                self._write(path, lambda path: fields.write_fields(views, path))
            else:
                ask(self._window, "The point failed when it was solved again for its fields.")

        if path:
            self._session.submit(Job(("fields", path), "the fields", work, receive), "export")

    def report(self) -> None:
        self._valid()
        slow = [case for case in self._session.project.cases if not (case.is_solved or case.is_live)]
        names = ", ".join(case.name for case in slow[:5])
        question = f"The report needs results for {names}. Solve what is missing?"
        if slow and ask(self._window, question, answers=Answer.Yes | Answer.Cancel) != Answer.Yes:
            return
        if path := self._files.choose_target("Write a report", "PDF (*.pdf)", (".pdf",)):
            self._session.run_all(quick_ones_count=False)
            self._report = path
            self._compose_when_solved()

    def _forget_report(self) -> None:
        self._report = None

    def _compose_when_solved(self) -> None:
        session = self._session
        path = self._report
        unsolved: list[Case] = [case for case in session.project.cases if not case.is_solved] if path else []
        if not path or any(session.jobs.running(case.identity) for case in unsolved):
            return
        self._report = None
        project = session.project
        units = preferences.units()
        if unsolved:
            ask(self._window, f"No report was written, because {unsolved[0].name} was not solved.")
            return

        def work(job: Job) -> Iterator[Report]:
            yield compose(project, units, job.progress)

        def receive(report: Report) -> None:
            QTimer.singleShot(0, self, lambda: self._draw(report, path))  # it runs an event loop of its own

        session.submit(Job("report", "the report", work, receive), "export")

    def _draw(self, report: Report, path: Path) -> None:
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
