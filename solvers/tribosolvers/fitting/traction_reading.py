"""What one traction curve says about the oil, after Athanasopoulos and Mihailidis (2018).

Against ln SRR, Eyring's law τ = τ_E asinh(ηγ̇/τ_E) is a straight line of slope τ_E. So the straight part of a
curve gives the Eyring stress, and its peak or plateau gives the limiting stress. Both are mean stresses,
τ = f · p_mean, and belong to the mean pressure.
"""

import math
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from tribosolvers.contact.lambda_ratio import TRACTION_TEST_LAMBDA
from tribosolvers.core.arrays import Array
from tribosolvers.core.findings import Finding, caution, note, unusable
from tribosolvers.fitting.least_squares import r_squared
from tribosolvers.fitting.traction_curve import TractionCurve

ISOTHERMAL_RISE = 2.0  # K
_FEWEST = 4  # points in the straight part

# Shares of the curve's highest friction.
_STRAIGHT_FROM = 0.3
_STRAIGHT_TO_PEAK = 0.9
_STRAIGHT_TO_END = 0.96  # of a curve that is still rising
_PEAK_REACHED = 0.98
_FALLEN = 0.95  # an end below this lies past a peak

# A curve has levelled off when its last slope against ln SRR is below either of these.
_LEVEL_OF_STEEPEST = 0.3  # times its steepest slope
_LEVEL_OF_HIGHEST = 0.02  # times its highest friction

# Spans of ln SRR over which a slope is taken. The end also gets a wide one, which noise sways less.
_SPAN = 0.7
_WIDE_SPAN = 1.3
_LEAST_SPAN = 0.1

# Of ln(ηγ̇/τ_E) at the end of the straight part.
_SEARCHED = (-2, 40)
_STILL_NEWTONIAN = math.log(3)
_FLAT = 35

_EYRING = ("eyring_stress",)
_LIMIT = ("max_shear_stress",)
TOO_FEW_POINTS = unusable("traction-too-few-points", _EYRING + _LIMIT, "It has too few points.")
NO_FILM = unusable("traction-without-film", _EYRING + _LIMIT, "The film formula fails at its conditions.")
MIXED_FILM = caution(
    "traction-in-mixed-film",
    _EYRING + _LIMIT,
    f"Mixed film: the central λ is below {TRACTION_TEST_LAMBDA:g}, so the curve is left out of the models.",
)
HEATED_STRAIGHT_PART = caution(
    "straight-part-heated",
    _EYRING,
    f"Heated by over {ISOTHERMAL_RISE:g} K in its straight part, which lowers the Eyring stress.",
)
HEATED_PEAK = caution(
    "peak-heated",
    _LIMIT,
    f"Heated by over {ISOTHERMAL_RISE:g} K at its peak, "
    "which is assigned to the contact temperature and may be low.",
)
NO_STRAIGHT_PART = note(
    "no-straight-part", _EYRING, f"No straight part of at least {_FEWEST} points, so no Eyring stress."
)
NO_PEAK = note("no-peak", _LIMIT, "No peak or plateau, so no limiting stress.")


@dataclass(frozen=True, eq=False)
class Reading:
    """Stresses are None where the curve does not show them, and `findings` say why."""

    curve: TractionCurve
    straight: tuple[float, float] | None
    """The SRR at the ends of the straight part."""
    eyring_stress: float | None
    viscosity: float | None
    r_squared: float | None
    max_shear_stress: float | None
    peak_temperature: float
    mixed: bool
    findings: tuple[Finding, ...]

    def eyring_friction(self) -> Array:
        assert self.eyring_stress and self.viscosity
        stress = self.eyring_stress * np.arcsinh(self.viscosity * self.curve.shear_rate / self.eyring_stress)
        return stress / self.curve.mean_pressure


class _EyringFit(NamedTuple):
    stress: float
    viscosity: float
    r_squared: float


def _fit_eyring(shear_rate: Array, stress: Array) -> _EyringFit | None:
    """For a given η/τ_E the best τ_E is linear, which leaves a search in one variable."""
    from scipy.optimize import minimize_scalar

    def best_for(log_ratio: float) -> tuple[float, Array]:
        shape = np.arcsinh(math.exp(log_ratio) * shear_rate / shear_rate[-1])
        eyring_stress = float(shape @ stress / (shape @ shape))
        return eyring_stress, eyring_stress * shape

    def misfit(log_ratio: float) -> float:
        _, fitted = best_for(log_ratio)
        return np.square(fitted - stress).sum()

    log_ratio = minimize_scalar(misfit, bounds=_SEARCHED, method="bounded").x
    if not _STILL_NEWTONIAN < log_ratio < _FLAT:
        return None
    eyring_stress, fitted = best_for(log_ratio)
    viscosity = eyring_stress * math.exp(log_ratio) / float(shear_rate[-1])
    return _EyringFit(eyring_stress, viscosity, r_squared(stress, fitted))


def _levels_off(curve: TractionCurve) -> bool:
    """Whether friction hardly grows against ln SRR at the curve's end, or has fallen."""
    log_srr = np.log(curve.srr)
    friction = curve.despiked

    def slope_before(end: int, span: float) -> float:
        """Through at least three points."""
        start = min(int(np.searchsorted(log_srr, log_srr[end - 1] - span)), end - 3)
        if log_srr[end - 1] <= log_srr[start] + _LEAST_SPAN:
            return math.nan
        return float(np.polyfit(log_srr[start:end], friction[start:end], 1)[0])

    slopes = [slope_before(end, _SPAN) for end in range(_FEWEST, len(log_srr) + 1)]
    steepest = np.nanmax([*slopes, 0])
    last = np.fmin(slopes[-1], slope_before(len(log_srr), _WIDE_SPAN))
    is_level = last < max(_LEVEL_OF_STEEPEST * steepest, _LEVEL_OF_HIGHEST * friction.max())
    has_fallen = friction[-1] < _FALLEN * curve.smooth.max()
    return bool(is_level or has_fallen)


def _straight_part(curve: TractionCurve, peaked: bool) -> tuple[float, float] | None:
    """It ends where the contact warms, if that leaves twice the fewest points."""
    share = curve.smooth / curve.smooth.max()
    first = int(np.argmax(share >= _STRAIGHT_FROM))
    end = int(np.argmax(share > (_STRAIGHT_TO_PEAK if peaked else _STRAIGHT_TO_END)))
    first_warm = int(np.searchsorted(np.maximum.accumulate(curve.rise), ISOTHERMAL_RISE))
    if first_warm >= first + 2 * _FEWEST:
        end = min(end, first_warm)
    if end - first < _FEWEST:
        return None
    return float(curve.srr[first]), float(curve.srr[end - 1])


def _unreadable(curve: TractionCurve, cause: Finding) -> Reading:
    return Reading(
        curve=curve,
        straight=None,
        eyring_stress=None,
        viscosity=None,
        r_squared=None,
        max_shear_stress=None,
        peak_temperature=curve.contact.oil_temperature,
        mixed=False,
        findings=(cause,),
    )


def read_curve(curve: TractionCurve, straight: tuple[float, float] | None = None) -> Reading:
    """`straight` overrides the automatic choice."""
    if len(curve.srr) < _FEWEST:
        return _unreadable(curve, TOO_FEW_POINTS)
    if not np.isfinite(curve.film).all():
        return _unreadable(curve, NO_FILM)
    findings = []
    mixed = bool((curve.film / curve.conditions.roughness < TRACTION_TEST_LAMBDA).any())
    if mixed:
        findings.append(MIXED_FILM)

    peaked = _levels_off(curve)
    straight = straight or _straight_part(curve, peaked)
    eyring = None
    if straight:
        lowest, highest = straight
        chosen = (curve.srr >= lowest) & (curve.srr <= highest)
        if np.count_nonzero(chosen) >= _FEWEST:
            eyring = _fit_eyring(curve.shear_rate[chosen], curve.despiked[chosen] * curve.mean_pressure)
        if eyring and curve.rise[chosen].max() > ISOTHERMAL_RISE:
            findings.append(HEATED_STRAIGHT_PART)
    if eyring is None:
        findings.append(NO_STRAIGHT_PART)

    peak_rise = float(curve.rise[np.argmax(curve.smooth >= _PEAK_REACHED * curve.smooth.max())])
    is_heated = peak_rise > ISOTHERMAL_RISE
    if not peaked:
        findings.append(NO_PEAK)
    elif is_heated:
        findings.append(HEATED_PEAK)
    return Reading(
        curve=curve,
        straight=straight,
        eyring_stress=eyring.stress if eyring else None,
        viscosity=eyring.viscosity if eyring else None,
        r_squared=eyring.r_squared if eyring else None,
        max_shear_stress=float(curve.smooth.max()) * curve.mean_pressure if peaked else None,
        peak_temperature=curve.temperature + peak_rise if is_heated else curve.temperature,
        mixed=mixed,
        findings=tuple(findings),
    )
