"""The Eyring stress and the limiting stress against mean pressure and temperature.

Each traction curve gives one value of each stress. The oil's model for that stress is fitted to those values
by least squares, without solving a contact.
"""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from tribosolvers.core.arrays import Array
from tribosolvers.core.findings import Finding, caution, note
from tribosolvers.fitting.least_squares import POOR_RMS, CannotFit, Fit, FreeParameter, distinct, fit
from tribosolvers.fitting.traction_reading import Reading
from tribosolvers.lubricant import Lubricant
from tribosolvers.lubricant.limiting_stress import Bilinear, LimitingStress, Proportional, Quadratic
from tribosolvers.lubricant.shear import AdditiveEyring

LIMITS = ("quadratic", "bilinear", "proportional")

# Curves this close count as one condition.
_SAME_TEMPERATURE = 4.0  # K
_SAME_LOG_PRESSURE = 0.02
_LARGEST_CORRELATION = 0.98  # of ln p and T, beyond which their effects cannot be told apart

# Starting values stay inside the limits of the models' tables.
_SMALLEST_FIRST_STRESS = 1e5
_LARGEST_FIRST_SLOPE = 0.4

SCALES = {  # of each parameter that traction curves can determine, by model
    "eyring-additive": {"stress": 1e6, "a1": 1e-9, "beta": 5e-3},
    "carreau": {"critical_stress": 1e6, "exponent": 0.1},
    "quadratic": {"c1": 0.01, "c2": 1e-11, "beta": 1e-3},
    "bilinear": {"slope": 0.01, "onset_pressure": 1e8},
    "proportional": {"slope": 0.01},
}

NO_LIMIT = note(
    "limiting-stress-not-fitted",
    ("limiting_stress",),
    "The curves do not determine the limiting stress, so it is not fitted.",
)
POOR_FIT = caution(
    "traction-fit-misses",
    ("shear", "limiting_stress"),
    f"The fit misses the data by more than {100 * POOR_RMS:g} %.",
)
OF_MEAN_PRESSURES = caution(
    "stresses-of-mean-pressures",
    ("shear", "limiting_stress"),
    "These stresses belong to mean pressures. Fit whole curves before you predict another rig.",
)


def traction_findings(fits: Sequence[Fit], refined: bool) -> list[Finding]:
    """`refined` fits are to whole curves, through a solver."""
    findings = []
    if not any("limiting_stress" in each.families for each in fits):
        findings.append(NO_LIMIT)
    if any(each.is_poor for each in fits):
        findings.append(POOR_FIT)
    if not refined:
        findings.append(OF_MEAN_PRESSURES)
    return findings


def free_parameters(oil: Lubricant, family: str, with_temperature: bool) -> list[FreeParameter]:
    scales = SCALES[getattr(oil, family).name]
    return [
        FreeParameter(family, name, scale)
        for name, scale in scales.items()
        if with_temperature or name != "beta"
    ]


def _mean_pressures(readings: Sequence[Reading]) -> Array:
    return np.array([each.curve.mean_pressure for each in readings])


def _bulk_temperatures(readings: Sequence[Reading]) -> Array:
    return np.array([each.curve.temperature for each in readings])


def require_conditions(what: str, free: Sequence[FreeParameter], readings: Sequence[Reading]) -> None:
    """The bulk temperature counts: heating alone does not make a second temperature."""
    names = {each.name for each in free}
    log_pressure = np.log(_mean_pressures(readings))
    temperature = _bulk_temperatures(readings)
    pressures = distinct(log_pressure, _SAME_LOG_PRESSURE)
    temperatures = distinct(temperature, _SAME_TEMPERATURE)
    if names & {"a1", "c2", "onset_pressure"} and pressures < 2:
        raise CannotFit(f"{what} needs curves at two pressures or more, and there are {pressures}")
    if "beta" in names and temperatures < 2:
        raise CannotFit(
            f"{what} needs curves at two temperatures or more, and there are {temperatures}; "
            "or leave temperature out"
        )
    if "beta" in names and abs(np.corrcoef(log_pressure, temperature)[0, 1]) > _LARGEST_CORRELATION:
        raise CannotFit(
            f"{what} cannot tell pressure from temperature, which change together in these curves"
        )


def fit_eyring_stress(oil: Lubricant, readings: Sequence[Reading], with_temperature: bool = True) -> Fit:
    """τ_E = τ₀[1 + a₁p + β(T − T₀)], with T₀ in the middle of the tests."""
    used = [each for each in readings if each.eyring_stress and not each.mixed]
    if not used:
        raise CannotFit("The Eyring stress needs full-film curves with a straight part, and there are none")
    p = _mean_pressures(used)
    t = _bulk_temperatures(used)
    stresses = np.array([each.eyring_stress for each in used])
    start = AdditiveEyring(  # gives the mean stress at the mean pressure
        stress=max(stresses.mean() / 2, _SMALLEST_FIRST_STRESS),
        a1=1 / p.mean(),
        reference_temperature=round(t.mean(), 2),
    )
    oil = replace(oil, shear=start)
    free = free_parameters(oil, "shear", with_temperature)
    require_conditions("The Eyring stress", free, used)
    return fit(oil, free, stresses, lambda trial: trial.shear.characteristic_stress(trial.state(p, t)))


def starting_limit(name: str, slope: float, temperature: float) -> LimitingStress:
    """τ_L = slope · p, in the form of the named model."""
    slope = min(slope, _LARGEST_FIRST_SLOPE)
    if name == "quadratic":
        return Quadratic(c1=slope, c2=0, reference_temperature=round(temperature, 2))
    if name == "bilinear":
        return Bilinear(slope=slope, onset_pressure=0)
    return Proportional(slope=slope)


def fit_limiting_stress(
    oil: Lubricant, readings: Sequence[Reading], name: str, with_temperature: bool = True
) -> Fit:
    """Each curve's peak stress, at its mean pressure and the temperature of that peak."""
    used = [each for each in readings if each.max_shear_stress and not each.mixed]
    if not used:
        raise CannotFit(
            "The limiting stress needs full-film curves with a peak or plateau, and there are none"
        )
    p = _mean_pressures(used)
    t = np.array([each.peak_temperature for each in used])
    stresses = np.array([each.max_shear_stress for each in used])
    start = starting_limit(name, float((stresses / p).mean()), float(_bulk_temperatures(used).mean()))
    oil = replace(oil, limiting_stress=start)
    free = free_parameters(oil, "limiting_stress", with_temperature)
    require_conditions("The limiting stress", free, used)
    return fit(oil, free, stresses, lambda trial: trial.limiting_stress.limit(trial.state(p, t)))
