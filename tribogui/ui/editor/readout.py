"""The live readout of the selected point: its solved film, or else the formulas' estimate."""

import math
from collections.abc import Iterable

from PySide6.QtWidgets import QFrame, QGridLayout, QWidget

from tribogui.jobs.stand_in import formula_options
from tribogui.project.cases.case import Case
from tribogui.project.results.columns import COLUMNS
from tribogui.project.results.table import ResultTable
from tribogui.ui.editor.sketch import Sketch
from tribogui.ui.state.session import Session
from tribogui.ui.widgets.basic import ErrorLabel, Label, Tone, across, down, tip
from tribogui.ui.widgets.preferences import units
from tribosolvers.contact.formula_estimate import FormulaEstimate, findings_before_solving, formula_estimate
from tribosolvers.contact.lambda_ratio import FULL_FILM_LAMBDA
from tribosolvers.contact.options import FilmOptions
from tribosolvers.contact.problem import Problem
from tribosolvers.core.findings import Finding, Severity

_OF_THE_MACHINE = "Lowest minimum λ"
_ROWS = {
    _OF_THE_MACHINE: "",  # a machine element's own λ, if it has one, brings its label and its meaning
    "Minimum λ": f"Minimum film over combined roughness. Below {FULL_FILM_LAMBDA:g}, asperities touch.",
    "Central λ": "Central film over combined roughness",
    "Minimum film": "The thinnest film. For a circle the formulas also give Hamrock and Dowson's (H-D).",
    "Central film": "The film at the centre of the contact",
    "Hertz": "Peak pressure of the dry contact, and the load",
    "Semi-axes": "Half the size in and across the rolling direction; for a line, the half-width",
    "Regime": "Whether the oil thickens with pressure, and whether the bodies flatten",
}
_FILM_ROWS = {
    "Minimum λ": "minimum_lambda_ratio",
    "Central λ": "lambda_ratio",
    "Minimum film": "minimum_film",
    "Central film": "central_film",
}
_BESIDE_THE_SKETCH = ("Minimum film", "Central film", "Hertz", "Semi-axes", "Regime")


def _film(value: float) -> str:
    return units().quantity(value, "nm", 3) if math.isfinite(value) else "none"


def _load(found: FormulaEstimate) -> str:
    if math.isinf(found.semi_axis_y):
        return units().quantity(found.load_per_length, "N/mm")
    return units().quantity(found.load, "N")


def _semi_axes(found: FormulaEstimate) -> str:
    along = units().number(found.semi_axis_x, "µm")
    if math.isinf(found.semi_axis_y):
        return f"{along} {units().unit('µm')}, line"
    return f"{along} × {units().quantity(found.semi_axis_y, 'µm')}"


def _why_unusable(findings: Iterable[Finding], *keys: str) -> str:
    """The texts of the findings that rule out any of these results."""
    return " ".join(
        finding.text
        for finding in findings
        if finding.severity is Severity.UNUSABLE and not set(keys).isdisjoint(finding.affects)
    )


def _estimate(case: Case, problem: Problem) -> FormulaEstimate:
    """By the case's own formulas, or else by those that stand in for its solver."""
    has_formulas = isinstance(case.options, FilmOptions)
    return formula_estimate(problem, case.options if has_formulas else formula_options(case.options))


class Readout(QFrame):
    def __init__(self, session: Session, run: QWidget) -> None:
        super().__init__()
        self._session = session
        self._found: FormulaEstimate | None = None
        self._findings: tuple[Finding, ...] = ()
        """Those that need no solver."""
        self._point = "", 0
        """The fingerprint and the row that the estimate is for."""
        self._is_rough = False
        self.setFrameShape(QFrame.Shape.StyledPanel)
        self.sketch = Sketch()
        self.source = Label()
        self.place = Label(tone="quiet")
        self._names = {name: Label(name, "quiet") for name in _ROWS}
        self.values = {name: Label() for name in _ROWS}
        self.reason = ErrorLabel()
        self._lay_out(run)
        session.row_selected.connect(self._show_point)
        session.results_changed.connect(self._show_film)
        self._show_point()

    def _lay_out(self, run: QWidget) -> None:
        names, values = self._names, self.values
        grid = QGridLayout()
        grid.setVerticalSpacing(0)
        grid.setColumnStretch(1, 1)
        for row, name in enumerate(_BESIDE_THE_SKETCH):
            grid.addWidget(names[name], row, 0)
            grid.addWidget(values[name], row, 1)
        for name, meaning in _ROWS.items():
            names[name].setToolTip(tip(meaning))
        for label in (self.source, self.place, *self.values.values()):
            label.setMinimumWidth(1)
        body = across(self.sketch)
        body.addLayout(grid, 1)
        lambdas = across(
            names["Minimum λ"], (values["Minimum λ"], 1), names["Central λ"], values["Central λ"]
        )
        contact = down(lambdas, body)
        contact.setSpacing(0)
        of_the_machine = across(names[_OF_THE_MACHINE], (values[_OF_THE_MACHINE], 1))
        above = across((self.source, 1), run)
        self.setLayout(down(above, of_the_machine, self.place, contact, self.reason, margin=4))

    def _show_point(self) -> None:
        case = self._session.case
        row = self._session.row
        problem = case.problem(row)
        where = units().place(case.place_of_contact(row))
        self.place.say(f"At {where}")
        self.place.setVisible(bool(where))
        self._found = None
        if isinstance(problem, Problem) and not self._session.form_invalid:
            self._found = _estimate(case, problem)
            self._findings = findings_before_solving(problem, case.options)
            self._is_rough = bool(problem.body1.roughness or problem.body2.roughness)
        self._point = case.fingerprint, row
        for name in _ROWS:
            self._say(name, "–", "normal")
        if self._found:
            self._show_dry_contact(self._found)
        self.sketch.put(problem if isinstance(problem, Problem) else None)
        self._show_film()

    def _say(self, name: str, text: str, tone: Tone) -> None:
        self.values[name].say(text, tone)
        self.values[name].setToolTip(tip(_ROWS[name]))

    def _rule_out(self, name: str, number: str, why: str) -> None:
        self.values[name].say(f"{number}, unusable", "error")
        self.values[name].setToolTip(tip(why))

    def _show_dry_contact(self, found: FormulaEstimate) -> None:
        pressure = units().quantity(found.hertz_pressure, "GPa", 3)
        if why := _why_unusable(self._findings, "hertz_pressure"):
            self._rule_out("Hertz", pressure, why)
        else:
            self._say("Hertz", f"{pressure} at {_load(found)}", "normal")
        if why := _why_unusable(self._findings, "semi_axis_x", "semi_axis_y"):
            self._rule_out("Semi-axes", _semi_axes(found), why)
        else:
            self._say("Semi-axes", _semi_axes(found), "normal")
        self._say("Regime", found.regime, "normal")

    def _show_film(self) -> None:
        session = self._session
        case = session.case
        row = session.row
        if self._point != (case.fingerprint, row):
            self._show_point()
            return
        own_lambda = case.headline.lambda_ratio
        self._offer_own_lambda(own_lambda)
        self.reason.report("")
        if self._found is None or session.form_invalid:
            self.source.say("No contact with these inputs", "quiet")
            return
        results = case.results if case.is_current else None
        if results is not None and results.done[row] and not results.errors[row]:
            self.source.say(f"Solved ({case.solver.title})", "quiet")
            self._show_solved(results, row, own_lambda)
            return
        if results is not None and results.errors[row]:
            self.source.say("Failed here. The formulas' estimate:", "error")
        elif session.jobs.running(case.identity):
            self.source.say("Provisional: the formulas' estimate", "warning")
        else:
            self.source.say("Unsolved. The formulas' estimate:", "warning")
        self._show_estimate(self._found)
        if not case.is_live:  # otherwise the list of findings is about to say it
            self.reason.report(_why_unusable(self._findings, *_FILM_ROWS.values()))

    def _show_estimate(self, found: FormulaEstimate) -> None:
        self._say(_OF_THE_MACHINE, "not solved yet", "quiet")
        for name, key in _FILM_ROWS.items():
            value = getattr(found, key)
            text, _ = self._reading(key, value)
            if not math.isfinite(value):
                self._say(name, text, "quiet")
            elif why := _why_unusable(self._findings, key):
                self._rule_out(name, f"≈ {units().quantity(value, COLUMNS[key].unit, 3)}", why)
            else:
                self._say(name, f"≈ {text}", "quiet")

    def _offer_own_lambda(self, key: str) -> None:
        self._names[_OF_THE_MACHINE].say(COLUMNS[key].label)
        self._names[_OF_THE_MACHINE].setToolTip(tip(COLUMNS[key].meaning))
        for label in (self._names[_OF_THE_MACHINE], self.values[_OF_THE_MACHINE]):
            label.setVisible(key not in _FILM_ROWS.values())

    def _show_solved(self, results: ResultTable, row: int, own_lambda: str) -> None:
        for name, key in {_OF_THE_MACHINE: own_lambda, **_FILM_ROWS}.items():
            value = float(results.column(key)[row])
            text, tone = self._reading(key, value)
            other = float(results.column("minimum_film_hamrock_dowson")[row])
            if results.is_unusable(key, row):
                number = units().quantity(value, COLUMNS[key].unit, 3)
                self._rule_out(name, number, _why_unusable(results.findings[row], key))
            elif key == "minimum_film" and abs(other - value) > 0:
                self._say(name, f"{text} (H-D {_film(other)})", tone)
            else:
                self._say(name, text, tone)

    def _reading(self, key: str, value: float) -> tuple[str, Tone]:
        """Of a film, or of a λ, which has no unit. The minimum λ alone gives the verdict."""
        if COLUMNS[key].unit:
            return _film(value), "normal"
        if key == "lambda_ratio":
            return f"{value:.3g}" if math.isfinite(value) else "–", "normal"
        if not math.isfinite(value):
            return "none" if self._is_rough else "needs roughness", "normal"
        if value < FULL_FILM_LAMBDA:
            return f"{value:.3g}, asperities touch", "warning"
        return f"{value:.3g}", "normal"
