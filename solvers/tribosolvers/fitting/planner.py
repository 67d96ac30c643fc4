"""The two sets of nine traction tests of Athanasopoulos and Mihailidis (2018), fitted to a rig and an oil.

A set is three pressures at three temperatures. The pressures shrink until the rig can apply the load, and
each set runs at the lowest speed that keeps a full film throughout.
"""

import math
from dataclasses import dataclass, replace
from itertools import product

import numpy as np

from tribosolvers.analytical.options import AnalyticalOptions
from tribosolvers.contact.formula_estimate import formula_estimate
from tribosolvers.contact.lambda_ratio import TRACTION_TEST_LAMBDA
from tribosolvers.contact.options import FilmOptions
from tribosolvers.contact.problem import Problem
from tribosolvers.core.arrays import ZERO_CELSIUS
from tribosolvers.core.findings import Finding, caution, note
from tribosolvers.fitting.traction_reading import ISOTHERMAL_RISE
from tribosolvers.registry import SOLVERS

SRR = np.geomspace(0.001, 0.5, 30)
_TEMPERATURES = (60, 75, 90)  # °C
_SPEED_FACTORS = (1, 1.5, 2, 3, 4, 6, 8, 12, 20)  # of a set's slowest speed, tried in this order
_FASTEST = 10  # m/s, for a rig that states no limit
_PLANNED_LAMBDA = 1.25 * TRACTION_TEST_LAMBDA  # a margin above the λ at which a curve is left out

MIXED_FILM = caution("planned-mixed-film", (), "Mixed film: polish the specimens or test colder.")
UNKNOWN_LAMBDA = note("planned-without-roughness", (), "λ is unknown without roughness.")
HEATED_EARLY = caution("planned-heated-early", (), "Heated early: refine through the solver.")


@dataclass(frozen=True)
class _TestSet:
    purpose: str
    pressures: tuple[float, ...]
    slowest: float


_SETS = (
    _TestSet("Eyring stress", pressures=(0.70e9, 0.81e9, 0.936e9), slowest=0.5),
    _TestSet("Limiting stress", pressures=(0.936e9, 0.985e9, 1.1e9), slowest=1.0),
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
    """The largest SRR of the series that heats the contact by less than `ISOTHERMAL_RISE`."""
    findings: tuple[Finding, ...]


def _at(contact: Problem, pressure: float, celsius: float, speed: float) -> Problem:
    """At the largest SRR of the series, where the film is thinnest."""
    return replace(
        contact,
        load=None,
        load_per_length=None,
        hertz_pressure=pressure,
        oil_temperature=celsius + ZERO_CELSIUS,
        speed=speed,
        srr=float(SRR[-1]),
    )


def _pressure_factor(contact: Problem, max_load: float | None) -> float:
    """p_H ∝ F^½ for a line, and F^⅓ for a point."""
    highest = max(max(each.pressures) for each in _SETS)
    heaviest = formula_estimate(_at(contact, highest, _TEMPERATURES[0], speed=1), FilmOptions()).load
    if not max_load or math.isnan(heaviest):  # a line of unknown length has no force
        return 1
    exponent = 1 / 2 if contact.is_line else 1 / 3
    return min((max_load / heaviest) ** exponent, 1)


def _full_film_speed(contact: Problem, pressure: float, slowest: float, fastest: float) -> float:
    """For the hottest test at this pressure. The last speed tried, if none gives a full film."""
    speeds = [min(slowest * factor, fastest) for factor in _SPEED_FACTORS]
    for speed in speeds:
        hottest = _at(contact, pressure, max(_TEMPERATURES), speed)
        lambda_ratio = formula_estimate(hottest, FilmOptions()).lambda_ratio
        if math.isnan(lambda_ratio) or lambda_ratio >= _PLANNED_LAMBDA:
            return speed
    return speeds[-1]


def _isothermal_srrs(test: Problem) -> list[float]:
    """The start of the series, for as long as the contact stays cool."""
    series = [replace(test, srr=srr) for srr in SRR.tolist()]
    results = SOLVERS["analytical"].solve_many(series, AnalyticalOptions())
    rises = [(each.contact_temperature or math.inf) - (each.inlet_temperature or 0) for each in results]
    return SRR[np.maximum.accumulate(rises) < ISOTHERMAL_RISE].tolist()


def _planned(purpose: str, test: Problem) -> PlannedTest:
    assert test.hertz_pressure
    estimate = formula_estimate(test, FilmOptions())
    cool = _isothermal_srrs(test)
    findings = []
    if estimate.lambda_ratio < TRACTION_TEST_LAMBDA:
        findings.append(MIXED_FILM)
    if math.isnan(estimate.lambda_ratio):
        findings.append(UNKNOWN_LAMBDA)
    if len(cool) < len(SRR) / 2:
        findings.append(HEATED_EARLY)
    return PlannedTest(
        purpose=purpose,
        temperature=test.oil_temperature,
        hertz_pressure=test.hertz_pressure,
        load=estimate.load,
        speed=test.speed,
        lambda_ratio=estimate.lambda_ratio,
        isothermal_srr=max(cool, default=0.0),
        findings=tuple(findings),
    )


def plan_tests(contact: Problem, max_load: float | None, max_speed: float | None) -> list[PlannedTest]:
    factor = _pressure_factor(contact, max_load)
    tests = []
    for each in _SETS:
        pressures = [pressure * factor for pressure in each.pressures]
        speed = _full_film_speed(contact, max(pressures), each.slowest, max_speed or _FASTEST)
        for celsius, pressure in product(_TEMPERATURES, pressures):
            tests.append(_planned(each.purpose, _at(contact, pressure, celsius, speed)))
    return tests
