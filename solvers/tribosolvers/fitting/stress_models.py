"""The Eyring stress and the limiting stress against mean pressure and temperature."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from tribosolvers.core.arrays import Array
from tribosolvers.fitting.least_squares import CannotFit, Fit, Free, distinct, fit
from tribosolvers.fitting.traction_curve import Reading
from tribosolvers.lubricant import Lubricant
from tribosolvers.lubricant.limiting_stress import Bilinear, LimitingStress, Proportional, Quadratic
from tribosolvers.lubricant.shear import AdditiveEyring

LIMITS = ("quadratic", "bilinear", "proportional")
_SAME_TEMPERATURE, _SAME_LOG_PRESSURE = 4.0, 0.02

SCALES = {  # of each parameter that traction curves can determine, by model
    "eyring-additive": {"stress": 1e6, "a1": 1e-9, "beta": 5e-3},
    "carreau": {"critical_stress": 1e6, "exponent": 0.1},
    "quadratic": {"c1": 0.01, "c2": 1e-11, "beta": 1e-3},
    "bilinear": {"slope": 0.01, "onset_pressure": 1e8},
    "proportional": {"slope": 0.01},
}


def free_parameters(oil: Lubricant, family: str, with_temperature: bool) -> list[Free]:
    scales = SCALES[getattr(oil, family).name]
    return [Free(family, name, scale) for name, scale in scales.items() if with_temperature or name != "beta"]


def require_conditions(what: str, free: Sequence[Free], pressure: Array, temperature: Array) -> None:
    """`temperature` is the bulk one: heating alone does not make a second temperature."""
    names = {each.name for each in free}
    if (
        names & {"a1", "c2", "onset_pressure"}
        and (count := distinct(np.log(pressure), _SAME_LOG_PRESSURE)) < 2
    ):
        raise CannotFit(f"{what} needs curves at two pressures or more, and there are {count}")
    if "beta" in names and (count := distinct(temperature, _SAME_TEMPERATURE)) < 2:
        raise CannotFit(
            f"{what} needs curves at two temperatures or more, and "
            f"there are {count}; or leave temperature out"
        )
    if "beta" in names and abs(np.corrcoef(np.log(pressure), temperature)[0, 1]) > 0.98:
        raise CannotFit(
            f"{what} cannot tell pressure from temperature, which change together in these curves"
        )


def _conditions(readings: Sequence[Reading], what: str, shows: str) -> tuple[Array, Array]:
    if not readings:
        raise CannotFit(f"{what} needs full-film curves with {shows}, and there are none")
    return np.array([each.curve.mean_pressure for each in readings]), np.array(
        [each.curve.temperature for each in readings]
    )


def fit_eyring_stress(oil: Lubricant, readings: Sequence[Reading], with_temperature: bool = True) -> Fit:
    """τ_E = τ₀[1 + a₁p + β(T − T₀)], with T₀ in the middle of the tests."""
    what, used = "The Eyring stress", [each for each in readings if each.eyring_stress and not each.mixed]
    p, t = _conditions(used, what, "a straight part")
    stresses = np.array([each.eyring_stress for each in used])
    start = AdditiveEyring(
        stress=max(stresses.mean() / 2, 1e5), a1=1 / p.mean(), reference_temperature=round(t.mean(), 2)
    )
    free = free_parameters(oil := replace(oil, shear=start), "shear", with_temperature)
    require_conditions(what, free, p, t)
    return fit(oil, free, stresses, lambda trial: trial.shear.characteristic_stress(trial.state(p, t)))


def starting_limit(name: str, slope: float, temperature: float) -> LimitingStress:
    slope = min(slope, 0.4)
    if name == "quadratic":
        return Quadratic(c1=slope, c2=0, reference_temperature=round(temperature, 2))
    return Bilinear(slope=slope, onset_pressure=0) if name == "bilinear" else Proportional(slope=slope)


def fit_limiting_stress(
    oil: Lubricant, readings: Sequence[Reading], name: str, with_temperature: bool = True
) -> Fit:
    what, used = (
        "The limiting stress",
        [each for each in readings if each.max_shear_stress and not each.mixed],
    )
    p, bulk = _conditions(used, what, "a peak or plateau")
    stresses, t = np.array([[each.max_shear_stress, each.peak_temperature] for each in used]).T
    oil = replace(oil, limiting_stress=starting_limit(name, float((stresses / p).mean()), float(bulk.mean())))
    free = free_parameters(oil, "limiting_stress", with_temperature)
    require_conditions(what, free, p, bulk)
    return fit(oil, free, stresses, lambda trial: trial.limiting_stress.limit(trial.state(p, t)))
