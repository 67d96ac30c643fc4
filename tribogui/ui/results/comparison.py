"""One point of several cases, side by side."""

import math
from collections.abc import Mapping

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QAbstractItemView, QHeaderView, QTableWidget, QTableWidgetItem

from tribogui.project.cases.case import Case
from tribogui.ui.state.session import Session
from tribogui.ui.widgets.basic import tip
from tribogui.ui.widgets.preferences import units
from tribosolvers.registry import SOLVERS


def _value(case: Case, key: str, row: int) -> float:
    return float(case.results.column(key)[row]) if case.results and case.is_current else math.nan


def _remarks(case: Case, row: int) -> list[str]:
    table = case.results
    if table is None or not case.is_current or not table.done[row]:
        return ["Not solved yet."]
    return table.messages(row)


def _cell(case: Case, reference: Case, key: str, row: int) -> str:
    value = _value(case, key, row)
    base = _value(reference, key, row)
    text = units().cell(key, value)
    if key in reference.headline.compared and case is not reference and abs(base) > 0 and abs(value) > 0:
        text += f"  ({100 * (value / base - 1):+.0f} %)"
    return text


def _on_one_line(remarks: list[str]) -> str:
    line = " ".join(remarks)
    return f"{len(remarks)}: {line}" if len(remarks) > 1 else line


class SideBySide(QTableWidget):
    def __init__(self, brief: bool = True) -> None:
        """A brief table has one line for the warnings, and is only as high as its rows."""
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
            for key in reference.headline.numbers
            if any(math.isfinite(_value(case, key, row)) for case in cases.values())
        ]
        self.setRowCount(len(keys) + 1)
        self.setColumnCount(len(cases))
        self.setHorizontalHeaderLabels(list(cases))
        self.setVerticalHeaderLabels([*map(units().heading, keys), "Warnings"])
        for column, case in enumerate(cases.values()):
            remarks = _remarks(case, row)
            texts = [_cell(case, reference, key, row) for key in keys]
            texts.append(_on_one_line(remarks) if self._brief else "\n".join(remarks))
            for line, text in enumerate(texts):
                item = QTableWidgetItem(text)
                self.setItem(line, column, item)
                item.setTextAlignment(Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignTop)
            item.setToolTip(tip("\n".join(remarks)))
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
            self.put({case.solver.name: case for case in cases}, self._session.row, cases[-1])
