"""The results of the current case: how current they are, their table, and their warnings."""

from html import escape
from typing import Any

from PySide6.QtCore import QAbstractTableModel, QModelIndex, QPersistentModelIndex, Qt
from PySide6.QtGui import QResizeEvent, QTextCursor
from PySide6.QtWidgets import QAbstractItemView, QTableView, QTextBrowser

from tribogui.project.results.table import COLUMNS, ResultTable
from tribogui.ui.state.session import Session
from tribogui.ui.widgets import theme
from tribogui.ui.widgets.basic import Label, Tone, tip
from tribogui.ui.widgets.preferences import units

_Index = QModelIndex | QPersistentModelIndex
_Role = Qt.ItemDataRole
_ROOT = QModelIndex()


class ResultsModel(QAbstractTableModel):
    """The first column holds each point's status."""

    def __init__(self) -> None:
        super().__init__()
        self.table: ResultTable | None = None
        self.keys: list[str] = []

    def put(self, table: ResultTable | None) -> bool:
        """Returns whether the rows or columns changed."""
        keys = table.keys() if table is not None else []
        if table is self.table and keys == self.keys:
            return False
        self.beginResetModel()
        self.table, self.keys = table, keys
        self.endResetModel()
        return True

    def rowCount(self, parent: _Index = _ROOT) -> int:
        return 0 if self.table is None or parent.isValid() else len(self.table)

    def columnCount(self, parent: _Index = _ROOT) -> int:
        return 0 if self.table is None or parent.isValid() else len(self.keys) + 1

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = _Role.DisplayRole) -> Any:
        if orientation == Qt.Orientation.Vertical or role not in (_Role.DisplayRole, _Role.ToolTipRole):
            return None
        if section == 0:
            return "Status"
        column = COLUMNS[self.keys[section - 1]]
        return (
            f"{column.label}\n{units().unit(column.unit)}"
            if role == _Role.DisplayRole
            else tip(column.meaning)
        )

    def data(self, index: _Index, role: int = _Role.DisplayRole) -> Any:
        table = self.table
        if role == _Role.TextAlignmentRole:
            return Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter
        if table is None or role not in (_Role.DisplayRole, _Role.ToolTipRole, _Role.ForegroundRole):
            return None
        row, column = index.row(), index.column()
        error, warnings = table.errors[row], table.warnings[row]
        if role == _Role.ToolTipRole:
            return tip("\n".join(filter(None, (error, *warnings))))
        if role == _Role.ForegroundRole:
            return theme.error() if error else theme.warning() if warnings and column == 0 else None
        if column:
            return units().cell(self.keys[column - 1], table.columns[self.keys[column - 1]][row])
        return (
            "" if not table.done[row] else "failed" if error else f"⚠ {len(warnings)}" if warnings else "ok"
        )


class ResultsTable(QTableView):
    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session = session
        self.results = ResultsModel()
        self.setModel(self.results)
        self.setAlternatingRowColors(True)
        self.setSelectionBehavior(QAbstractItemView.SelectionBehavior.SelectRows)
        self.setSelectionMode(QAbstractItemView.SelectionMode.SingleSelection)
        self.setHorizontalScrollMode(QAbstractItemView.ScrollMode.ScrollPerPixel)
        self.setTabKeyNavigation(False)
        self.verticalHeader().hide()
        self.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 4)
        self.horizontalHeader().setHighlightSections(False)
        self.selectionModel().currentRowChanged.connect(self._row_chosen)
        session.results_changed.connect(self._show)
        session.row_selected.connect(self._show_selection)

    def _row_chosen(self, index: QModelIndex) -> None:
        if index.isValid():
            self._session.select_row(index.row())

    def _show(self) -> None:
        if self.results.put(self._session.case.results):
            labels = ["Status", *(COLUMNS[key].label for key in self.results.keys)]
            for column, label in enumerate(labels):
                self.setColumnWidth(
                    column, max(self.fontMetrics().horizontalAdvance(label) + 14, 64 if column else 0)
                )
            self._show_selection()
        self.viewport().update()

    def restyle(self) -> None:
        self.results.put(None)
        self._show()

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        if event.size().height() != event.oldSize().height() and self.currentIndex().isValid():
            self.scrollTo(self.currentIndex())

    def _show_selection(self) -> None:
        if self.currentIndex().row() != self._session.row:
            self.setCurrentIndex(self.results.index(self._session.row, max(self.currentIndex().column(), 0)))


class Warnings(QTextBrowser):
    """Each message once, with the number of points that it concerns."""

    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session, self._html = session, ""
        session.results_changed.connect(self.restyle)
        self.restyle()

    def restyle(self) -> None:
        table, lines = self._session.case.results, []
        if table is not None:
            kinds = (
                (table.error_counts(), "Failed", theme.error()),
                (table.warning_counts(), "⚠", theme.warning()),
            )
            for counts, sign, colour in kinds:
                for message, count in list(counts.items())[:50]:
                    share = (
                        ""
                        if len(table) == 1
                        else "All points"
                        if count == len(table)
                        else f"{count} of {len(table)}"
                    )
                    lines.append(f'<b style="color: {colour.name()}">{sign} {share}</b> {escape(message)}')
        self.setVisible(bool(lines))
        if (html := "<br>".join(lines)) != self._html:
            self._html = html
            self.setHtml(html)
            self.moveCursor(QTextCursor.MoveOperation.Start)  # the gravest comes first


class Currency(Label):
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
        case, table = session.case, session.case.results
        stale = table is not None and not case.is_current
        if session.form_invalid:
            return "An input has an error. These results are for the last valid inputs.", "error"
        if case.identity in session.failures:
            return f"The solver could not run. {session.failures[case.identity]}", "error"
        if session.jobs.running(case.identity):
            return "Computing…" + " These results are for earlier inputs." * stale, "quiet"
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
        return f"Up to date: {len(table)} point{'s' * (len(table) > 1)}, solver {case.solver.name}.", "quiet"

    def _show(self) -> None:
        self.say(*self._state())
