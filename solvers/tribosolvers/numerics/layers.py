"""The nodes across the film, and the memory of the walls beside it."""

from functools import cache

import numpy as np

from tribosolvers.contact.conditions import Conditions
from tribosolvers.contact.temperature_rise import conduction_peclet
from tribosolvers.core.arrays import Array
from tribosolvers.numerics.walls import Wall

HEIGHT, WEIGHT, BELOW = range(3)


@cache
def layers(count: int) -> Array:
    """For each node: its z/h, the thickness of its layer, and the share of that layer below it.

    Gauss-Lobatto nodes integrate the steep fluidity of a shear-thinned film accurately with few layers.
    """
    legendre = np.polynomial.legendre.Legendre.basis(count - 1)
    nodes = np.concatenate([[-1], np.sort(legendre.deriv().roots().real), [1]])
    weight = 1 / (count * (count - 1) * legendre(nodes) ** 2)
    height = (nodes + 1) / 2
    return np.array([height, weight, (height - np.cumsum(weight) + weight) / weight])


def running_total(shares: Array) -> Array:
    """The sum of the layers' shares from body 1 up to each node."""
    return np.cumsum(shares) - shares * (1 - layers(len(shares))[BELOW])


def flux_memory(position: Array, at: Array) -> Array:
    """[n, j]: the weights of ∫q(x)/√(atₙ − x) dx, for a flux that is linear between the positions.

    A body that obeys ρcu ∂T/∂x = k ∂²T/∂z² has the surface temperature
    T_bulk + ∫q dx′/√(πρck u(x − x′)), so it needs no grid.
    """
    behind = np.maximum(at[:, np.newaxis] - position, 0)
    mean = -np.diff(4 / 3 * behind**1.5) / np.diff(position)  # of 2√(at − x) over each interval
    weights = np.zeros(behind.shape)
    weights[:, :-1] += 2 * np.sqrt(behind[:, :-1]) - mean
    weights[:, 1:] += mean - 2 * np.sqrt(behind[:, 1:])
    return weights


def walls_of(conditions: Conditions, index: int, thermal: bool) -> tuple[Wall, Wall]:
    """A body that is slower than heat spreads by conduction counts as moving at that speed.

    That gives it the thermal resistance of a body at rest. Without heat, both have the mean temperature.
    """
    hertz = conditions.hertz
    slowest = 2 * conduction_peclet(hertz.is_line) / float(hertz.semi_axis_x[index])
    first, second = (
        Wall(
            float((surface.temperature if thermal else conditions.bulk_temperature)[index]),
            surface.material,
            max(float(surface.speed[index]), slowest * surface.material.diffusivity),
        )
        for surface in conditions.surfaces
    )
    return first, second
