"""Fitting whole traction curves through the fast solver.

Heated curves then count, and the stresses become functions of the local pressure rather than the mean
one, which is what lets them carry over to another rig.
"""

import math
from collections.abc import Sequence
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, replace
from itertools import count

import numpy as np

from tribosolvers.contact.film_formulas import formula_film
from tribosolvers.contact.options import FilmOptions
from tribosolvers.core.arrays import Array
from tribosolvers.core.progress import Progress, Step
from tribosolvers.fast.solution import Grid, solve_point
from tribosolvers.fitting.least_squares import CannotFit, Fit, Free, fit
from tribosolvers.fitting.stress_models import free_parameters, require_conditions, starting_limit
from tribosolvers.fitting.traction_curve import Reading, TractionCurve
from tribosolvers.lubricant import Lubricant
from tribosolvers.lubricant.data_sheet import DataSheet
from tribosolvers.lubricant.limiting_stress import NoLimit
from tribosolvers.lubricant.shear import AdditiveEyring, Carreau
from tribosolvers.registry import SOLVERS

SHEAR_LAWS = ("eyring", "carreau")
_GRID = Grid(columns=25, rows=6, nodes=11)  # within about 0.5 % of the usual grid, at a tenth of its cost
_POINTS = 12  # of each curve


@dataclass(frozen=True)
class Choices:
    shear: str = "eyring"
    limit: str = "quadratic"
    with_temperature: bool = True


def _thinned(curve: TractionCurve) -> TractionCurve:
    """Runs of neighbouring points become their geometric mean, which keeps their evidence against noise."""
    runs = np.array_split(np.arange(len(curve.srr)), min(_POINTS, len(curve.srr)))
    srr, friction = (
        np.exp([np.log(values[run]).mean() for run in runs]) for values in (curve.srr, curve.friction)
    )
    return replace(curve, srr=srr, friction=friction)


def _start(oil: Lubricant, readings: Sequence[Reading], choices: Choices) -> Lubricant:
    """A limit that starts above every curve would have no effect, and so could not be fitted."""
    t = float(np.mean([each.curve.temperature for each in readings]))
    highest = max(float(each.curve.smooth.max()) for each in readings)
    limit = (
        starting_limit(choices.limit, 1.1 * highest, t)
        if any(each.max_shear_stress for each in readings)
        else NoLimit()
    )
    if choices.shear == "carreau":
        return replace(oil, shear=Carreau(critical_stress=3e6, exponent=0.4), limiting_stress=limit)
    stress = float(np.median([each.eyring_stress for each in readings if each.eyring_stress] or [4e6]))
    shear = AdditiveEyring(stress=stress / 2, a1=1.5e-9, reference_temperature=round(t, 2))
    return replace(oil, shear=shear, limiting_stress=limit)


def refine(oil: Lubricant, readings: Sequence[Reading], choices: Choices, progress: Progress) -> Fit:
    """Without any peak, no limiting stress is fitted. A data sheet's viscosity is fitted at high pressure
    too.
    """
    used = [each for each in readings if not each.mixed and (each.straight or each.max_shear_stress)]
    if not used:
        raise CannotFit("there is no usable curve in full film")
    oil = _start(oil, used, choices)
    free = free_parameters(oil, "shear", choices.with_temperature)
    for what, parameters, witnesses in (
        ("The shear thinning", free, used),
        ("The limiting stress", None, [each for each in used if each.max_shear_stress]),
    ):
        if witnesses:
            parameters = parameters or free_parameters(oil, "limiting_stress", choices.with_temperature)
            p, t = np.array([[each.curve.mean_pressure, each.curve.temperature] for each in witnesses]).T
            require_conditions(what, parameters, p, t)
            free = list(dict.fromkeys([*free, *parameters]))
    if isinstance(oil.viscosity, DataSheet):
        free.append(Free("viscosity", "bend", 2e-10))
    SOLVERS["fast"].prepare(progress)
    curves, trials = [_thinned(each.curve) for each in used], count(1)

    def predict(trial: Lubricant) -> Array:
        step = Step(status=f"Trial {next(trials)}")

        def friction(curve: TractionCurve) -> Array:
            progress(step)
            conditions = replace(curve.conditions, lubricant=trial)
            films = enumerate(formula_film(conditions, FilmOptions()).central.tolist())
            stresses = [
                solve_point(conditions, index, film, True, _GRID).mean_stress for index, film in films
            ]
            return np.array(stresses) / curve.mean_pressure

        return np.concatenate(list(pool.map(friction, curves)))

    with ThreadPoolExecutor(2, "refinement") as pool:
        found = fit(oil, free, np.concatenate([curve.friction for curve in curves]), predict, costly=True)
    bounded = {each: width for each, width in found.intervals.items() if each.family != "limiting_stress"}
    if all(math.isinf(found.intervals[each]) for each in found.intervals.keys() - bounded.keys()):
        # No curve feels the limit, so the peaks were thermal ones and its value would be a guess.
        return replace(found, oil=replace(found.oil, limiting_stress=NoLimit()), intervals=bounded)
    return found
