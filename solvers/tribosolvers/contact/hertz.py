"""Hertz's dry contact, exact for lines, circles and ellipses.

b is the semi-axis along the rolling direction x, a the one across it, and k = a/b.

    Line:     b = 4 Rx p_H/E′,              w = (π/2) b p_H
    Ellipse:  b = (4/3) k R_D Rx p_H/E′,    F = (2π/3) a b p_H

R_D = R_D(0, k², 1) is Carlson's complete elliptic integral, and k follows from Ry/Rx.
"""

import math
from dataclasses import dataclass

import numpy as np

from tribosolvers.contact.problem import Material
from tribosolvers.core.arrays import Array, Mask

_CIRCLE_TOLERANCE = 0.01  # of Ry/Rx

# d ln(Ry/Rx)/d ln k lies between 1.5 and 2. With the middle value, each round gains a factor of 7 in k.
_MEAN_SLOPE = 1.75
_ROUNDS = 16


@dataclass(frozen=True)
class Hertz:
    """Many contacts of one shape. For a line, `load` is per length and `semi_axis_y` is infinite."""

    is_line: bool
    modulus: float
    radius_x: Array
    radius_y: Array
    load: Array
    pressure: Array
    semi_axis_x: Array
    semi_axis_y: Array

    @property
    def mean_pressure(self) -> Array:
        return self.pressure * (math.pi / 4 if self.is_line else 2 / 3)

    @property
    def ellipticity(self) -> Array:
        return self.semi_axis_y / self.semi_axis_x

    @property
    def is_circle(self) -> Mask:
        return np.abs(self.radius_y / self.radius_x - 1) < _CIRCLE_TOLERANCE


def reduced_modulus(first: Material, second: Material) -> float:
    """E′ = 2/[(1 − ν₁²)/E₁ + (1 − ν₂²)/E₂]"""
    return 2 / sum((1 - body.poisson_ratio**2) / body.youngs_modulus for body in (first, second))


def _ellipse(ratio: Array) -> tuple[Array, Array]:
    """k = a/b and bE′/(p_H Rx), from Ry/Rx = R_D(0, k², 1)/R_D(0, 1, k²).

    Carlson's complete elliptic integral R_D serves on both sides of the circle without cancellation.
    """
    if (ratio == 1).all():
        return np.ones_like(ratio), np.full_like(ratio, math.pi)
    from scipy.special import elliprd  # slow to import

    distinct, index = np.unique(ratio, return_inverse=True)
    k = distinct ** (2 / math.pi)
    for _ in range(_ROUNDS):
        k *= (distinct * elliprd(0, 1, k * k) / elliprd(0, k * k, 1)) ** (1 / _MEAN_SLOPE)
    return k[index], (4 / 3 * k * elliprd(0, k * k, 1))[index]


def hertz(modulus: float, radius_x: Array, radius_y: Array, load: Array, pressure: Array) -> Hertz:
    """Solve from `pressure` where that is a number, and from `load` where it is NaN."""
    is_line = bool(np.isinf(radius_y).all())
    # b = unit_width · p_H, and load = unit_load · p_H^power
    if is_line:
        k = np.full_like(radius_x, np.inf)
        unit_width = 4 * radius_x / modulus
        unit_load = math.pi / 2 * unit_width
        power = 2
    else:
        k, shape = _ellipse(radius_y / radius_x)
        unit_width = shape * radius_x / modulus
        unit_load = 2 * math.pi / 3 * k * unit_width**2
        power = 3
    from_load = np.isnan(pressure)
    pressure = np.where(from_load, (load / unit_load) ** (1 / power), pressure)
    return Hertz(
        is_line=is_line,
        modulus=modulus,
        radius_x=radius_x,
        radius_y=radius_y,
        load=np.where(from_load, load, unit_load * pressure**power),
        pressure=pressure,
        semi_axis_x=unit_width * pressure,
        semi_axis_y=k * unit_width * pressure,
    )
