"""The table of traction tests to run on a rig."""

import math

from PySide6.QtWidgets import QApplication, QWidget

from tribogui.project.cases.case import read_case
from tribogui.project.text.nodes import from_python
from tribogui.project.text.units import format_number
from tribogui.ui.lab.background import in_background
from tribogui.ui.state.session import Session
from tribogui.ui.widgets.basic import Choice, ErrorLabel, Label, across, button, down
from tribogui.ui.widgets.text_table import TextTable
from tribosolvers.contact.problem import Problem
from tribosolvers.core.findings import texts
from tribosolvers.core.progress import Progress
from tribosolvers.fitting.planner import PlannedTest, plan_tests

_HEADINGS = (
    "For",
    "Oil (°C)",
    "Hertz (GPa)",
    "Load (N)",
    "Speed (m/s)",
    "Central λ",
    "Under 2 K up to SRR (%)",
    "Remark",
)
_UNITS = {
    "temperature": "°C",
    "hertz_pressure": "GPa",
    "load": "N",
    "speed": "m/s",
    "lambda_ratio": "",
    "isothermal_srr": "%",
}
_ADVICE = (
    "Run each test from SRR 0.1 to 50 %, in about 30 steps that are dense near zero, and in both directions. "
    "Add a few tests at other conditions and hold them out, to validate the fit."
)
_ANY_CONDITIONS = {"speed": "1 m/s", "srr": "1 %", "oil_temperature": "60 °C"}  # the planner replaces them


def number_cell(value: float | None, unit: str) -> str:
    return format_number(value, unit, 3) if value is not None and math.isfinite(value) else "–"


class TractionPlan(QWidget):
    def __init__(self, session: Session, lubricant: Choice, error: ErrorLabel) -> None:
        super().__init__()
        self._session = session
        self._lubricant = lubricant
        self._error = error
        self.rig = Choice("The rig that you will test on", ((key, key) for key in session.library.rigs))
        self.rig.choose("mtm")
        self.rig.activated.connect(self.replan)
        self.table = TextTable(*_HEADINGS)
        copy = button("Copy", "Copy the plan for a spreadsheet", self._copy)
        above = across(Label("Rig"), self.rig, None, copy)
        self.setLayout(down(above, self.table, Label(_ADVICE, wrap=True), margin=6))

    def replan(self) -> None:
        rig = self._session.library.rigs[self.rig.key].value
        written = rig.contact | {"solver": "analytical", "lubricant": self._lubricant.key} | _ANY_CONDITIONS
        contact = read_case(from_python(written), self._session.library).problem(0)
        assert isinstance(contact, Problem)

        def work(progress: Progress) -> list[PlannedTest]:
            return plan_tests(contact, rig.max_load, rig.max_speed)

        in_background(self._session, "plan", "", work, self._show, self._error.report)

    def _show(self, tests: list[PlannedTest]) -> None:
        rows = []
        for test in tests:
            numbers = [number_cell(getattr(test, key), unit) for key, unit in _UNITS.items()]
            rows.append((test.purpose, *numbers, " ".join(texts(test.findings))))
        self.table.put(rows)

    def _copy(self) -> None:
        lines = ["\t".join(_HEADINGS)]
        for row in range(self.table.rowCount()):
            lines.append("\t".join(self.table.text(row, column) for column in range(len(_HEADINGS))))
        QApplication.clipboard().setText("\n".join(lines))
