"""The live readout: Hertz and the film formulas at the selected point."""

import math

from PySide6.QtWidgets import QFrame, QGridLayout

from tribogui.ui.editor.sketch import Sketch
from tribogui.ui.state.session import Session
from tribogui.ui.widgets.basic import Label, across, down, tip
from tribogui.ui.widgets.preferences import units
from tribosolvers.contact.formula_estimate import FormulaEstimate, formula_estimate
from tribosolvers.contact.lambda_ratio import FULL_FILM_LAMBDA
from tribosolvers.contact.problem import Problem

_ROWS = {
    "Hertz": "Peak pressure of the dry contact, and the load",
    "Semi-axes": "Half the size in and across the rolling direction; for a line, the half-width",
    "Central film": "From the film formula, with inlet heating and shear thinning",
    "Minimum": "For a circle from Sperka's ratio, with Hamrock and Dowson's value (H-D) beside it",
    "Minimum λ": f"Minimum film over combined roughness. Below {FULL_FILM_LAMBDA:g}, asperities touch.",
    "Regime": "Whether the oil thickens with pressure, and whether the bodies flatten",
}


def _film(value: float) -> str:
    return units().quantity(value, "nm", 3) if math.isfinite(value) else "none"


def _texts(found: FormulaEstimate) -> list[str]:
    is_line = math.isinf(found.semi_axis_y)
    load = units().quantity(found.load_per_length, "N/mm") if is_line else units().quantity(found.load, "N")
    across_text = (
        f"{units().unit('µm')}, line" if is_line else f"× {units().quantity(found.semi_axis_y, 'µm')}"
    )
    minimum = _film(found.minimum_film)
    if abs(found.minimum_film_hamrock_dowson - found.minimum_film) > 0:
        minimum += f" (H-D {_film(found.minimum_film_hamrock_dowson)})"
    return [
        f"{units().quantity(found.hertz_pressure, 'GPa', 3)} at {load}",
        f"{units().number(found.semi_axis_x, 'µm')} {across_text}",
        _film(found.central_film),
        minimum,
        f"{found.minimum_lambda_ratio:.3g}"
        if math.isfinite(found.minimum_lambda_ratio)
        else "needs roughness",
        found.regime,
    ]


class Readout(QFrame):
    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session = session
        self.setFrameShape(QFrame.Shape.StyledPanel)
        self.sketch = Sketch()
        self.place = Label(tone="quiet")
        self.values = {name: Label() for name in _ROWS}
        grid = QGridLayout()
        grid.setVerticalSpacing(0)
        grid.setColumnStretch(1, 1)
        for row, (name, value) in enumerate(self.values.items()):
            for column, label in enumerate((Label(name, "quiet"), value)):
                label.setToolTip(tip(_ROWS[name]))
                grid.addWidget(label, row, column)
            value.setMinimumWidth(1)
        self.place.setMinimumWidth(1)
        body = across(self.sketch)
        body.addLayout(grid, 1)
        self.setLayout(down(self.place, body, margin=4))
        session.row_selected.connect(self._show)
        session.project_changed.connect(self._show)
        self._show()

    def _show(self) -> None:
        case = self._session.case
        row = self._session.row
        problem = case.problem(row)
        where = units().place(case.place_of_contact(row))
        self.place.say(f"Formulas: {where}" if where else "Formulas")
        found = formula_estimate(problem, case.options) if isinstance(problem, Problem) else None
        found = None if self._session.form_invalid else found
        for label, text in zip(
            self.values.values(), _texts(found) if found else ["–"] * len(_ROWS), strict=True
        ):
            label.say(text, "normal")
        if found and found.minimum_lambda_ratio < FULL_FILM_LAMBDA:
            self.values["Minimum λ"].say(f"{found.minimum_lambda_ratio:.3g}, asperities touch", "warning")
        self.sketch.put(problem if isinstance(problem, Problem) else None)
