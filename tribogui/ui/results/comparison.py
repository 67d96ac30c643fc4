"""One point of several cases, side by side."""

import math
from collections.abc import Mapping

from PySide6.QtCore import Qt
from PySide6.QtGui import QColor
from PySide6.QtWidgets import QAbstractItemView, QHeaderView, QTableWidget, QTableWidgetItem

from tribogui.export.charts import is_guessed
from tribogui.project.cases.case import Case
from tribogui.project.results.columns import COLUMNS
from tribogui.project.results.display import without_round_off
from tribogui.project.results.table import ResultTable
from tribogui.ui.results.status import status_colour
from tribogui.ui.state.session import Session
from tribogui.ui.widgets import theme
from tribogui.ui.widgets.basic import tip
from tribogui.ui.widgets.preferences import units
from tribosolvers.core.findings import Severity
from tribosolvers.core.ranking import merged
from tribosolvers.registry import SOLVERS


def _value(case: Case, key: str, row: int) -> float:
    if not (case.results and case.is_current):
        return math.nan
    return float(without_round_off(case.results.column(key)[row], COLUMNS[key].unit))


def _solved_table(case: Case, row: int) -> ResultTable | None:
    table = case.results
    return table if table is not None and case.is_current and table.done[row] else None


def _is_unusable(case: Case, key: str, row: int) -> bool:
    table = _solved_table(case, row)
    return table is not None and table.is_unusable(key, row)


def _item(text: str, colour: QColor | None = None) -> QTableWidgetItem:
    item = QTableWidgetItem(text)
    item.setTextAlignment(Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignTop)
    if colour is not None:
        item.setForeground(colour)
    return item


def _number(case: Case, reference: Case, key: str, row: int) -> QTableWidgetItem:
    """No difference is taken from an unusable number, or of one."""
    value = _value(case, key, row)
    text = units().cell(key, value)
    if _is_unusable(case, key, row):
        return _item(f"{text}  (unusable)", theme.error())
    base = math.nan if _is_unusable(reference, key, row) else _value(reference, key, row)
    if key in reference.headline.compared and case is not reference and abs(base) > 0 and abs(value) > 0:
        text += f"  ({round(100 * (value / base - 1), 0) + 0:+.0f} %)"
    return _item(f"{text}  estimated", theme.warning()) if text and is_guessed(case, key) else _item(text)


def _status(case: Case, row: int) -> QTableWidgetItem:
    table = _solved_table(case, row)
    if table is None:
        return _item("not solved yet")
    item = _item(table.status(row), status_colour(table.status(row)))
    item.setToolTip(tip("\n".join(table.messages(row))))
    return item


def _remarks(cases: Mapping[str, Case], row: int) -> list[tuple[str, str]]:
    """Each failure and finding once, under its status, with the cases that have it unless all do."""
    tables = {name: table for name, case in cases.items() if (table := _solved_table(case, row))}
    lines = [
        ("failed", f"{name}: {table.errors[row]}") for name, table in tables.items() if table.errors[row]
    ]
    notes = []
    found = [each for table in tables.values() for each in table.findings[row]]
    fullest_notes = {each.cause: each for each in found if each.severity is Severity.NOTE}
    for finding in merged(fullest_notes.get(each.cause, each) for each in found):
        names = [
            name
            for name, table in tables.items()
            if finding.cause in (each.cause for each in table.findings[row])
        ]
        text = finding.text if len(names) == len(cases) else f"{', '.join(names)}: {finding.text}"
        if finding.severity is Severity.NOTE:
            notes.append(text)
        else:
            lines.append((finding.severity.word, text))
    if notes:
        lines.append(("notes", " ".join(notes)))
    return lines


class SideBySide(QTableWidget):
    def __init__(self, brief: bool = True) -> None:
        """A brief table leaves the findings to the tooltip of the status, and is only as high as its rows."""
        super().__init__()
        self._brief = brief
        self.setEditTriggers(QAbstractItemView.EditTrigger.NoEditTriggers)
        self.setTabKeyNavigation(False)
        self.setWordWrap(not brief)
        self.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Stretch)
        self.verticalHeader().setMinimumSectionSize(1)
        self.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 4)
        if not brief:
            self.verticalHeader().setSectionResizeMode(QHeaderView.ResizeMode.ResizeToContents)

    def put(self, cases: Mapping[str, Case], row: int, reference: Case) -> None:
        keys = [
            key
            for key in dict.fromkeys([*reference.headline.numbers, *reference.headline.on_request])
            if any(math.isfinite(_value(case, key, row)) for case in cases.values())
        ]
        remarks = [] if self._brief else _remarks(cases, row)
        self.clear()
        self.clearSpans()
        self.setRowCount(len(keys) + 1 + len(remarks))
        self.setColumnCount(len(cases))
        self.setHorizontalHeaderLabels(list(cases))
        statuses = [status.capitalize() for status, _ in remarks]
        self.setVerticalHeaderLabels([*map(units().heading, keys), "Status", *statuses])
        for column, case in enumerate(cases.values()):
            for line, key in enumerate(keys):
                self.setItem(line, column, _number(case, reference, key, row))
            self.setItem(len(keys), column, _status(case, row))
        for line, (status, text) in enumerate(remarks, len(keys) + 1):
            self.setItem(line, 0, _item(text, status_colour(status)))
            if len(cases) > 1:
                self.setSpan(line, 0, 1, len(cases))
        if self._brief:
            self.setFixedHeight(
                self.horizontalHeader().sizeHint().height() + self.verticalHeader().length() + 4
            )


class SolverTable(SideBySide):
    """The selected point from each solver, against the fullest."""

    def __init__(self, session: Session) -> None:
        super().__init__(brief=False)
        self._session = session
        session.results_changed.connect(self.restyle)
        session.row_selected.connect(self.restyle)
        self.restyle()

    def restyle(self) -> None:
        if self._session.compared:
            cases = sorted(self._session.shown, key=lambda case: list(SOLVERS).index(case.solver.name))
            self.put({case.solver.title: case for case in cases}, self._session.row, cases[-1])
