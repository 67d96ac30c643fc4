"""The live readout of the selected point: its solved film, or else the formulas' estimate."""

import math

from PySide6.QtWidgets import QFrame, QGridLayout, QWidget

from tribogui.jobs.stand_in import formula_options
from tribogui.project.cases.case import Case
from tribogui.project.results.columns import COLUMNS
from tribogui.project.results.table import ResultTable
from tribogui.ui.editor.sketch import Sketch
from tribogui.ui.state.session import Session
from tribogui.ui.widgets.basic import Label, Tone, across, down, tip
from tribogui.ui.widgets.preferences import units
from tribosolvers.contact.formula_estimate import FormulaEstimate, formula_estimate
from tribosolvers.contact.lambda_ratio import FULL_FILM_LAMBDA
from tribosolvers.contact.options import FilmOptions
from tribosolvers.contact.problem import Problem

_OF_THE_MACHINE = "Lowest minimum λ"
_ROWS = {
    _OF_THE_MACHINE: "",  # a machine element's own λ, if it has one, brings its label and its meaning
    "Minimum λ": f"Minimum film over combined roughness. Below {FULL_FILM_LAMBDA:g}, asperities touch.",
    "Minimum film": "The thinnest film. For a circle the formulas also give Hamrock and Dowson's (H-D).",
    "Central film": "The film at the centre of the contact",
    "Hertz": "Peak pressure of the dry contact, and the load",
    "Semi-axes": "Half the size in and across the rolling direction; for a line, the half-width",
    "Regime": "Whether the oil thickens with pressure, and whether the bodies flatten",
}
_FILM_ROWS = {
    "Minimum λ": "minimum_lambda_ratio",
    "Minimum film": "minimum_film",
    "Central film": "central_film",
}


def _film(value: float) -> str:
    return units().quantity(value, "nm", 3) if math.isfinite(value) else "none"


def _dry_contact(found: FormulaEstimate) -> dict[str, str]:
    is_line = math.isinf(found.semi_axis_y)
    load = units().quantity(found.load_per_length, "N/mm") if is_line else units().quantity(found.load, "N")
    across_text = (
        f"{units().unit('µm')}, line" if is_line else f"× {units().quantity(found.semi_axis_y, 'µm')}"
    )
    return {
        "Hertz": f"{units().quantity(found.hertz_pressure, 'GPa', 3)} at {load}",
        "Semi-axes": f"{units().number(found.semi_axis_x, 'µm')} {across_text}",
        "Regime": found.regime,
    }


def _estimate(case: Case, problem: Problem) -> FormulaEstimate:
    """By the case's own formulas, or else by those that stand in for its solver."""
    has_formulas = isinstance(case.options, FilmOptions)
    return formula_estimate(problem, case.options if has_formulas else formula_options(case.options))


class Readout(QFrame):
    def __init__(self, session: Session, run: QWidget) -> None:
        super().__init__()
        self._session = session
        self._found: FormulaEstimate | None = None
        self._point = "", 0
        """The fingerprint and the row that the estimate is for."""
        self._is_rough = False
        self.setFrameShape(QFrame.Shape.StyledPanel)
        self.sketch = Sketch()
        self.source = Label()
        self.place = Label(tone="quiet")
        self._names = {name: Label(name, "quiet") for name in _ROWS}
        self.values = {name: Label() for name in _ROWS}
        grid = QGridLayout()
        grid.setVerticalSpacing(0)
        grid.setColumnStretch(1, 1)
        for row, (name, value) in enumerate(self.values.items()):
            for column, label in enumerate((self._names[name], value)):
                label.setToolTip(tip(_ROWS[name]))
                if name != _OF_THE_MACHINE:
                    grid.addWidget(label, row, column)
        for label in (self.source, self.place, *self.values.values()):
            label.setMinimumWidth(1)
        body = across(self.sketch)
        body.addLayout(grid, 1)
        of_the_machine = across(self._names[_OF_THE_MACHINE], (self.values[_OF_THE_MACHINE], 1))
        self.setLayout(down(across((self.source, 1), run), of_the_machine, self.place, body, margin=4))
        session.row_selected.connect(self._show_point)
        session.results_changed.connect(self._show_film)
        self._show_point()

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
            self._is_rough = bool(problem.body1.roughness or problem.body2.roughness)
        self._point = case.fingerprint, row
        for value in self.values.values():
            value.say("–", "normal")
        for name, text in (_dry_contact(self._found) if self._found else {}).items():
            self.values[name].say(text)
        self.sketch.put(problem if isinstance(problem, Problem) else None)
        self._show_film()

    def _show_film(self) -> None:
        session = self._session
        case = session.case
        row = session.row
        if self._point != (case.fingerprint, row):
            self._show_point()
            return
        own_lambda = case.headline.lambda_ratio
        self._offer_own_lambda(own_lambda)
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
        self.values[_OF_THE_MACHINE].say("not solved yet", "quiet")
        for name, key in _FILM_ROWS.items():
            text, _ = self._reading(key, getattr(self._found, key))
            self.values[name].say(f"≈ {text}" if text[0].isdigit() else text, "quiet")

    def _offer_own_lambda(self, key: str) -> None:
        self._names[_OF_THE_MACHINE].say(COLUMNS[key].label)
        for label in (self._names[_OF_THE_MACHINE], self.values[_OF_THE_MACHINE]):
            label.setToolTip(tip(COLUMNS[key].meaning))
            label.setVisible(key not in _FILM_ROWS.values())

    def _show_solved(self, results: ResultTable, row: int, own_lambda: str) -> None:
        for name, key in {_OF_THE_MACHINE: own_lambda, **_FILM_ROWS}.items():
            value = float(results.column(key)[row])
            text, tone = self._reading(key, value)
            other = float(results.column("minimum_film_hamrock_dowson")[row])
            if results.is_unusable(key, row):
                text, tone = f"{units().quantity(value, COLUMNS[key].unit, 3)}, unusable", "error"
            elif key == "minimum_film" and abs(other - value) > 0:
                text += f" (H-D {_film(other)})"
            self.values[name].say(text, tone)

    def _reading(self, key: str, value: float) -> tuple[str, Tone]:
        """Of a film, or of a λ, which has no unit."""
        if COLUMNS[key].unit:
            return _film(value), "normal"
        if not math.isfinite(value):
            return "none" if self._is_rough else "needs roughness", "normal"
        if value < FULL_FILM_LAMBDA:
            return f"{value:.3g}, asperities touch", "warning"
        return f"{value:.3g}", "normal"
