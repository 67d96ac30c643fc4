"""A first look at a contact, quick enough to follow every keystroke."""

from dataclasses import dataclass

import numpy as np

from tribosolvers.contact.conditions import stack
from tribosolvers.contact.film_formulas import formula_film, regime
from tribosolvers.contact.limits.inputs import input_findings
from tribosolvers.contact.limits.oil import oil_range_findings
from tribosolvers.contact.limits.theory import hertz_findings
from tribosolvers.contact.options import FilmOptions, Options
from tribosolvers.contact.problem import Problem
from tribosolvers.core.findings import Finding, either
from tribosolvers.core.ranking import ranked


@dataclass(frozen=True)
class FormulaEstimate:
    """Hertz and the film formulas. What does not apply is not finite."""

    hertz_pressure: float
    load: float
    load_per_length: float
    semi_axis_x: float
    semi_axis_y: float
    central_film: float
    minimum_film: float
    minimum_film_hamrock_dowson: float
    minimum_lambda_ratio: float
    lambda_ratio: float
    moes_m: float
    moes_l: float
    regime: str


def formula_estimate(problem: Problem, options: Options) -> FormulaEstimate:
    conditions = stack([problem])
    hertz = conditions.hertz
    if not isinstance(options, FilmOptions):
        options = FilmOptions(thermal=options.thermal)
    film = formula_film(conditions, options)
    return FormulaEstimate(
        hertz_pressure=hertz.pressure.item(),
        load=conditions.force.item(),
        load_per_length=hertz.load.item() if hertz.is_line else float("nan"),
        semi_axis_x=hertz.semi_axis_x.item(),
        semi_axis_y=hertz.semi_axis_y.item(),
        central_film=film.central.item(),
        minimum_film=film.minimum.item(),
        minimum_film_hamrock_dowson=film.minimum_hamrock_dowson.item(),
        minimum_lambda_ratio=(film.minimum / conditions.roughness).item(),
        lambda_ratio=(film.central / conditions.roughness).item(),
        moes_m=film.groups.moes_m.item(),
        moes_l=film.groups.moes_l.item(),
        regime=regime(conditions, film.groups)[0],
    )


def findings_before_solving(problem: Problem, options: Options) -> tuple[Finding, ...]:
    """Those on the inputs and on Hertz's solution, which hold whatever a solver will find."""
    conditions = stack([problem])
    flags = either(
        input_findings(conditions, options.mixed),
        hertz_findings(conditions),
        oil_range_findings(conditions, hottest=conditions.bulk_temperature),
    )
    return ranked([finding for finding, raised in flags.items() if np.any(raised)])
