"""What one traction curve says, after Athanasopoulos and Mihailidis (2018)."""

import math
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from tribosolvers.contact import temperature_rise as heating
from tribosolvers.contact.conditions import Conditions, stack
from tribosolvers.contact.film_formulas import formula_film
from tribosolvers.contact.limits.theory import FULL_FILM_LAMBDA
from tribosolvers.contact.options import FilmOptions
from tribosolvers.contact.problem import Problem
from tribosolvers.core.arrays import Array
from tribosolvers.fitting.least_squares import r_squared

ISOTHERMAL_RISE = 2.0  # K
_FEWEST = 4  # points in the straight part


def four_step_average(srr: Array, friction: Array) -> tuple[Array, Array]:
    """Remove the offset, then average the magnitudes at equal |SRR|.

    The offset is the even part of a signed curve, or else its value at SRR 0.
    """
    order = np.argsort(srr)
    s, f = srr[order], friction[order]
    mirrored = s[(s > 0) & (s <= -s[0])]
    if len(mirrored) and f[s < 0].mean() * f[s > 0].mean() < 0:
        f = f - np.mean(np.interp(mirrored, s, f) + np.interp(-mirrored, s, f)) / 2
    elif (s == 0).any():
        f = f - f[s == 0].mean()
    order = np.argsort(np.abs(s))
    s, f = np.abs(s[order]), np.abs(f[order])
    starts = [0]
    for index, value in enumerate(s.tolist()):
        if value > 1.03 * s[starts[-1]] + 5e-5:
            starts.append(index)
    counts = np.diff([*starts, len(s)])
    return np.add.reduceat(s, starts) / counts, np.add.reduceat(f, starts) / counts


def without_creep(contact: Problem, srr: Array, friction: Array) -> Array:
    """SRR_fluid = SRR − f·p_H/G_s, with the bodies' mean compliance 1/G_s = 2(1 + ν)/E."""
    materials = contact.body1.material, contact.body2.material
    compliance = sum((1 + each.poisson_ratio) / each.youngs_modulus for each in materials)
    return srr - friction * stack([contact]).hertz.pressure * compliance


@dataclass(frozen=True, eq=False)
class TractionCurve:
    """Magnitudes, at rising SRR above zero."""

    name: str
    contact: Problem
    srr: Array
    friction: Array

    @staticmethod
    def prepared(
        name: str, contact: Problem, srr: Array, friction: Array, average: bool, creep: bool
    ) -> "TractionCurve":
        srr, friction = four_step_average(srr, friction) if average else (np.abs(srr), np.abs(friction))
        srr = without_creep(contact, srr, friction) if creep else srr
        order = np.argsort(srr, kind="stable")
        order = order[(srr[order] > 0) & (friction[order] > 0)]
        return TractionCurve(name, contact, np.minimum(srr[order], 2), friction[order])

    @cached_property
    def conditions(self) -> Conditions:
        return stack([replace(self.contact, srr=srr) for srr in self.srr.tolist()])

    @cached_property
    def film(self) -> Array:
        return formula_film(self.conditions, FilmOptions()).central

    @cached_property
    def mean_pressure(self) -> float:
        return stack([self.contact]).hertz.mean_pressure.item()

    @property
    def temperature(self) -> float:
        return float(self.conditions.bulk_temperature[0])

    @property
    def shear_rate(self) -> Array:
        return self.conditions.sliding_speed / self.film

    @cached_property
    def rise(self) -> Array:
        """The mean temperature rise that the measured friction causes."""
        conditions = self.conditions
        resistance = heating.tian_kennedy(conditions) + heating.across_film(conditions, self.film)
        return resistance * self.friction * conditions.hertz.load * conditions.sliding_speed

    @cached_property
    def despiked(self) -> Array:
        """The median of each three points. A last point far off the trend continues it instead."""
        windows = np.lib.stride_tricks.sliding_window_view(np.pad(self.friction, 1, mode="edge"), 3)
        f = np.median(windows, axis=1)
        if len(f) > 5 and self.srr[-2] > self.srr[-5]:
            before, (far, near, end) = np.median(windows[-2, :2]), np.log(self.srr[[-5, -2, -1]])
            trend = self.friction[-2] * (before / f[-5]) ** ((end - near) / (near - far))
            if abs(f[-1] / trend - 1) > 0.15 and abs(self.friction[-2] / f[-3] - 1) < 0.15:
                f[-2:] = self.friction[-2], trend
        return f

    @cached_property
    def smooth(self) -> Array:
        """So that noise does not set the peak."""
        return np.convolve(np.pad(self.despiked, 1, mode="edge"), np.ones(3) / 3, "valid")


@dataclass(frozen=True, eq=False)
class Reading:
    """Stresses are None where the curve does not show them, and `warnings` say why."""

    curve: TractionCurve
    straight: tuple[float, float] | None
    """The SRR at the ends of the straight part."""
    eyring_stress: float | None
    viscosity: float | None
    r_squared: float | None
    max_shear_stress: float | None
    peak_temperature: float
    mixed: bool
    warnings: tuple[str, ...]

    def eyring_friction(self) -> Array:
        assert self.eyring_stress and self.viscosity
        return _eyring(self.eyring_stress, self.viscosity, self.curve.shear_rate) / self.curve.mean_pressure


def _eyring(stress: float, viscosity: float, rate: Array) -> Array:
    return stress * np.arcsinh(viscosity * rate / stress)


def _fit_eyring(rate: Array, stress: Array) -> tuple[float, float, float] | None:
    """τ_E, η and R². For a given η/τ_E the best τ_E is linear, which leaves a search in one variable."""
    from scipy.optimize import minimize_scalar

    def best(log_ratio: float) -> tuple[float, Array]:
        shape = np.arcsinh(math.exp(log_ratio) * rate / rate[-1])
        return (level := float(shape @ stress / (shape @ shape))), level * shape

    found = minimize_scalar(lambda x: np.square(best(x)[1] - stress).sum(), bounds=(-2, 40), method="bounded")
    if not math.log(3) < found.x < 35:  # still Newtonian at its end, or flat
        return None
    level, fitted = best(found.x)
    return level, level * math.exp(found.x) / float(rate[-1]), r_squared(stress, fitted)


def _levels_off(curve: TractionCurve) -> bool:
    """Whether friction grows at the end by less than 0.3 of its steepest growth against ln SRR, or falls."""
    x, f = np.log(curve.srr), curve.despiked

    def slope(end: int, span: float = 0.7) -> float:
        start = min(int(np.searchsorted(x, x[end - 1] - span)), end - 3)
        return (
            float(np.polyfit(x[start:end], f[start:end], 1)[0]) if x[end - 1] > x[start] + 0.1 else math.nan
        )

    slopes = np.array([slope(end) for end in range(_FEWEST, len(x) + 1)])
    return bool(
        np.fmin(slopes[-1], slope(len(x), 1.3)) < max(0.3 * np.nanmax(np.append(slopes, 0)), 0.02 * f.max())
        or f[-1] < 0.95 * curve.smooth.max()
    )


def _straight_part(curve: TractionCurve, peaked: bool) -> tuple[float, float] | None:
    """From 30 % of the highest friction to just below it, and no further than 2 K of heating if possible."""
    share = curve.smooth / curve.smooth.max()
    first = int(np.argmax(share >= 0.3))
    end = int(np.argmax(share > (0.9 if peaked else 0.96)))
    cool = int(np.searchsorted(np.maximum.accumulate(curve.rise), ISOTHERMAL_RISE))
    if cool >= first + 2 * _FEWEST:
        end = min(end, cool)
    return (float(curve.srr[first]), float(curve.srr[end - 1])) if end - first >= _FEWEST else None


def read_curve(curve: TractionCurve, straight: tuple[float, float] | None = None) -> Reading:
    """`straight` overrides the automatic choice."""
    if len(curve.srr) < _FEWEST or not np.isfinite(curve.film).all():
        cause = (
            "It has too few points."
            if len(curve.srr) < _FEWEST
            else "The film formula fails at its conditions."
        )
        return Reading(curve, None, None, None, None, None, curve.contact.oil_temperature, False, (cause,))
    peaked = _levels_off(curve)
    straight = straight or _straight_part(curve, peaked)
    chosen = (
        (curve.srr >= straight[0]) & (curve.srr <= straight[1])
        if straight
        else np.zeros(len(curve.srr), bool)
    )
    stress = curve.despiked * curve.mean_pressure
    eyring = _fit_eyring(curve.shear_rate[chosen], stress[chosen]) if chosen.sum() >= _FEWEST else None
    eyring_stress, viscosity, quality = eyring or (None, None, None)
    peak_rise = float(curve.rise[np.argmax(curve.smooth >= 0.98 * curve.smooth.max())])
    mixed = bool((curve.film / curve.conditions.roughness < FULL_FILM_LAMBDA).any())
    flags = {
        "Mixed film: λ is below 2, so the curve is left out of the models.": mixed,
        f"No straight part of at least {_FEWEST} points, so no Eyring stress.": eyring is None,
        "Heated by over 2 K in its straight part, which lowers the Eyring stress.": (
            eyring is not None and curve.rise[chosen].max() > ISOTHERMAL_RISE
        ),
        "No peak or plateau, so no limiting stress.": not peaked,
        "Heated by over 2 K at its peak, which is assigned to the contact temperature and may be low.": (
            peaked and peak_rise > ISOTHERMAL_RISE
        ),
    }
    return Reading(
        curve,
        straight,
        eyring_stress,
        viscosity,
        quality,
        float(curve.smooth.max()) * curve.mean_pressure if peaked else None,
        curve.temperature + peak_rise * (peak_rise > ISOTHERMAL_RISE),
        mixed,
        tuple(text for text, raised in flags.items() if raised),
    )
