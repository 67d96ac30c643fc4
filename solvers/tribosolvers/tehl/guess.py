"""What the film formulas expect of a contact. It sizes the first mesh and starts the iteration."""

from dataclasses import replace
from typing import NamedTuple

import numpy as np

from tribosolvers.contact.conditions import Conditions
from tribosolvers.contact.film_formulas import Film, central_fit, formula_film
from tribosolvers.contact.options import FilmOptions, Options
from tribosolvers.tehl.scaled_problem import ScaledProblem


def flooded_estimate(conditions: Conditions, options: Options) -> Film:
    """Moes's formula spans all regimes, and Wilson's thermal factor never falls to zero."""
    flooded = replace(conditions, inlet_film=np.full_like(conditions.speed, np.nan))
    return formula_film(flooded, FilmOptions(thermal=options.thermal, film="moes", inlet_heating="wilson"))


class Guess(NamedTuple):
    central_film: float
    """H"""
    inlet_viscosity: float
    """The share of the bulk's viscosity that would give a Newtonian, isothermal oil this film."""

    @staticmethod
    def of(film: Film, index: int, problem: ScaledProblem) -> "Guess":
        thinned = float(film.thermal_factor[index] * film.thinning_factor[index])
        viscosity_exponent = central_fit(problem.is_line).speed
        return Guess(float(film.central[index]) / problem.film_scale, thinned ** (1 / viscosity_exponent))
