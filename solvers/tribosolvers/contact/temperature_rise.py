"""Temperature rise per unit of friction heat, Q = fFΔu for a point and fwΔu for a line.

These are the thermal resistances of the analytical method of Echávarri Otero et al. (2016, 2022): that of
the two bodies in parallel, which gives the flash temperature ΔT_f, and that of the film, which gives ΔT_L.
"""

import math

import numpy as np

from tribosolvers.contact.conditions import Conditions, Surface
from tribosolvers.core.arrays import Array


def conduction_peclet(is_line: bool) -> float:
    """Tian and Kennedy's c/2: the Peclet number at which motion removes as much heat as conduction."""
    return (0.90 if is_line else 1.74) / 2


def tian_kennedy(conditions: Conditions) -> Array:
    """ΔT_f/Q = 0.37/(aS) for a point and 0.53/S for a line, S = Σ √(k(ck + b|u|ρc))"""
    hertz = conditions.hertz
    first, second = (
        surface.material.conductivity * np.sqrt(2 * (conduction_peclet(hertz.is_line) + surface.peclet))
        for surface in conditions.surfaces
    )
    factor = 0.53 if hertz.is_line else 0.37 / hertz.semi_axis_y
    return factor / (first + second)


def peclet_bands(conditions: Conditions) -> Array:
    """A line source in three ranges of the Peclet number, the bodies in parallel. One at rest drops out."""

    def conductance(surface: Surface) -> Array:
        pe = np.maximum(surface.peclet, 1e-30)  # keeps the logarithm finite at rest
        slow = 0.318 * (1.616 - 2.303 * np.log10(2 * pe))
        middle = 0.159 * (0.423 + 2.663 * pe - 0.649 * pe**2 + 0.062 * pe**3) / pe
        fast = 0.376 / np.sqrt(pe)
        rise = np.select([pe < 0.1, pe <= 5], [slow, middle], fast)
        return np.where(surface.peclet > 0, surface.material.conductivity / rise, 0)

    return 1 / (conductance(conditions.surfaces[0]) + conductance(conditions.surfaces[1]))


def across_film(conditions: Conditions, film: Array) -> Array:
    """ΔT_L/Q = h/(8πabk) for a point and h/(16bk) for a line, with the oil's ambient k."""
    hertz = conditions.hertz
    area = hertz.semi_axis_x * (2 if hertz.is_line else math.pi * hertz.semi_axis_y)
    return film / (8 * area * conditions.ambient_conductivity)
