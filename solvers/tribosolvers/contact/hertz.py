"""Hertz's dry contact, exact for lines, circles and ellipses."""

import math
from dataclasses import dataclass

import numpy as np

from tribosolvers.contact.problem import Material
from tribosolvers.core.arrays import Array, Mask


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
        return np.abs(self.radius_y / self.radius_x - 1) < 0.01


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
    for _ in range(16):  # d ln(Ry/Rx)/d ln k lies between 1.5 and 2, so each round gains a factor of 7
        k *= (distinct * elliprd(0, 1, k * k) / elliprd(0, k * k, 1)) ** (1 / 1.75)
    return k[index], (4 / 3 * k * elliprd(0, k * k, 1))[index]


def hertz(modulus: float, radius_x: Array, radius_y: Array, load: Array, pressure: Array) -> Hertz:
    """Solve from `pressure` where that is a number, and from `load` where it is NaN."""
    is_line = bool(np.isinf(radius_y).all())
    if is_line:
        k, width, power = np.full_like(radius_x, np.inf), 4 * radius_x / modulus, 2
        unit_load = math.pi / 2 * width
    else:
        k, shape = _ellipse(radius_y / radius_x)
        width, power = shape * radius_x / modulus, 3
        unit_load = 2 * math.pi / 3 * k * width**2
    from_load = np.isnan(pressure)
    pressure = np.where(from_load, (load / unit_load) ** (1 / power), pressure)
    load = np.where(from_load, load, unit_load * pressure**power)
    return Hertz(is_line, modulus, radius_x, radius_y, load, pressure, width * pressure, k * width * pressure)
