"""Conduction into the two bodies.

A moving body that obeys ρcu ∂T/∂x = k ∂²T/∂z² has the surface temperature

    T(x) = T_bulk + ∫ q(x′) dx′/√(πρck u(x − x′))

under a heat flux q. So it needs no grid, only a memory of the flux upstream.
"""

import math
from dataclasses import dataclass

import numpy as np

from tribosolvers.contact.conditions import Conditions
from tribosolvers.contact.problem import Material
from tribosolvers.contact.temperature_rise import conduction_peclet
from tribosolvers.core.arrays import Array


@dataclass(frozen=True)
class Wall:
    bulk_temperature: float
    material: Material
    speed: float

    def response(self, length: float) -> float:
        """Turns ∫q dξ/√(ξₙ − ξ), with ξ in units of `length`, into a temperature rise."""
        penetration = math.sqrt(length * self.material.diffusivity / (math.pi * self.speed))
        return penetration / self.material.conductivity


def flux_memory(position: Array, at: Array) -> Array:
    """[n, j]: the weights of ∫q(x)/√(atₙ − x) dx, for a flux that is linear between the positions."""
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
    hertz, walls = conditions.hertz, []
    for surface in conditions.surfaces:
        spreading = surface.material.diffusivity / float(hertz.semi_axis_x[index])
        speed = max(float(surface.speed[index]), 2 * conduction_peclet(hertz.is_line) * spreading)
        temperature = surface.temperature if thermal else conditions.bulk_temperature
        walls.append(Wall(float(temperature[index]), surface.material, speed))
    return walls[0], walls[1]
