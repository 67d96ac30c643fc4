"""One point of several cases, side by side."""

import math
from collections.abc import Mapping

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QAbstractItemView, QHeaderView, QTableWidget, QTableWidgetItem

from tribogui.project.cases.case import Case
from tribogui.project.results.table import HEADLINE, MESH_HEADLINE
from tribogui.ui.state.session import Session
from tribogui.ui.widgets.basic import tip
from tribogui.ui.widgets.preferences import units
from tribosolvers.registry import SOLVERS

_COMPARED = (
    "friction_coefficient",
    "central_film",
    "minimum_film",
    "lambda_ratio",
    "mean_friction",
    "mesh_loss",
    "lowest_lambda",
)


def _value(case: Case, key: str, row: int) -> float:
    return float(case.results.columns[key][row]) if case.results and case.is_current else math.nan


def _remarks(case: Case, row: int) -> list[str]:
    table = case.results
    if table is None or not case.is_current or not table.done[row]:
        return ["Not solved yet."]
    return list(filter(None, (table.errors[row], *table.warnings[row])))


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
        offered = MESH_HEADLINE if reference.results and reference.results.is_of_meshes else HEADLINE
        keys = [
            key for key in offered if any(math.isfinite(_value(case, key, row)) for case in cases.values())
        ]
        self.setRowCount(len(keys) + 1)
        self.setColumnCount(len(cases))
        self.setHorizontalHeaderLabels(list(cases))
        self.setVerticalHeaderLabels([*map(units().heading, keys), "Warnings"])
        for column, case in enumerate(cases.values()):
            texts, remarks = [], _remarks(case, row)
            for key in keys:
                value, base = _value(case, key, row), _value(reference, key, row)
                comparable = key in _COMPARED and case is not reference and abs(base) > 0 < abs(value)
                texts.append(
                    units().cell(key, value)
                    + (f"  ({100 * (value / base - 1):+.0f} %)" if comparable else "")
                )
            brief = f"{len(remarks)}: " * (len(remarks) > 1) + " ".join(remarks)
            for line, text in enumerate([*texts, brief if self._brief else "\n".join(remarks)]):
                self.setItem(line, column, item := QTableWidgetItem(text))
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
        if self._session.rivals:
            cases = sorted(self._session.shown, key=lambda case: list(SOLVERS).index(case.solver.name))
            self.put({case.solver.name: case for case in cases}, self._session.row, cases[-1])
