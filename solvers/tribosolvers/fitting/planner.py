"""The two sets of nine traction tests of Athanasopoulos and Mihailidis (2018), fitted to a rig and an oil."""

import math
from dataclasses import dataclass, replace
from itertools import product

import numpy as np

from tribosolvers.analytical.options import AnalyticalOptions
from tribosolvers.contact.formula_estimate import formula_estimate
from tribosolvers.contact.limits.theory import FULL_FILM_LAMBDA
from tribosolvers.contact.options import FilmOptions
from tribosolvers.contact.problem import Problem
from tribosolvers.core.arrays import ZERO_CELSIUS
from tribosolvers.fitting.traction_curve import ISOTHERMAL_RISE
from tribosolvers.registry import SOLVERS

SRR = np.geomspace(0.001, 0.5, 30)
_TEMPERATURES = (60, 75, 90)
_SETS = (
    ("Eyring stress", (0.70e9, 0.81e9, 0.936e9), 0.5),
    ("Limiting stress", (0.936e9, 0.985e9, 1.1e9), 1.0),
)


@dataclass(frozen=True)
class PlannedTest:
    purpose: str
    temperature: float
    hertz_pressure: float
    load: float
    speed: float
    lambda_ratio: float
    isothermal_srr: float
    """The largest SRR of the series that heats the contact by less than 2 K."""
    remark: str


def plan_tests(contact: Problem, max_load: float | None, max_speed: float | None) -> list[PlannedTest]:
    """Pressures shrink to fit the rig's load. Each set has the lowest speed that keeps a full film
    throughout.
    """

    def at(pressure: float, celsius: float, speed: float, srr: float = 0.5) -> Problem:
        loads = {"load": None, "load_per_length": None, "hertz_pressure": pressure}
        return replace(contact, **loads, oil_temperature=celsius + ZERO_CELSIUS, speed=speed, srr=srr)  # type: ignore[arg-type]

    heaviest = formula_estimate(at(_SETS[-1][1][-1], 60, 1), FilmOptions()).load
    shrink = (
        min((max_load / heaviest) ** (1 / 2 if contact.is_line else 1 / 3), 1)
        if max_load and heaviest > 0
        else 1
    )
    tests = []
    for purpose, pressures, slowest in _SETS:
        fastest = max_speed or 10
        speeds = [min(slowest * factor, fastest) for factor in (1, 1.5, 2, 3, 4, 6, 8, 12, 20)]
        worst = (
            formula_estimate(at(pressures[-1] * shrink, _TEMPERATURES[-1], u), FilmOptions()).lambda_ratio
            for u in speeds
        )
        speed = next(
            (u for u, ratio in zip(speeds, worst, strict=True) if not ratio < 1.25 * FULL_FILM_LAMBDA),
            speeds[-1],
        )
        for celsius, pressure in product(_TEMPERATURES, pressures):
            series = [at(pressure * shrink, celsius, speed, srr) for srr in SRR.tolist()]
            results = SOLVERS["analytical"].solve_many(series, AnalyticalOptions())
            rises = np.array(
                [(each.contact_temperature or math.inf) - (each.inlet_temperature or 0) for each in results]
            )
            cool = SRR[np.maximum.accumulate(rises) < ISOTHERMAL_RISE]
            found = formula_estimate(series[-1], FilmOptions())
            remarks = {
                "Mixed film: polish the specimens or test colder.": found.lambda_ratio < FULL_FILM_LAMBDA,
                "λ is unknown without roughness.": math.isnan(found.lambda_ratio),
                "Heated early: refine through the solver.": len(cool) < len(SRR) / 2,
            }
            remark = " ".join(text for text, raised in remarks.items() if raised)
            reach = float(cool[-1]) if len(cool) else 0.0
            conditions = celsius + ZERO_CELSIUS, pressure * shrink, found.load, speed
            tests.append(PlannedTest(purpose, *conditions, found.lambda_ratio, reach, remark))
    return tests
