"""Conduction into the two bodies.

A moving body that obeys ρcu ∂T/∂x = k ∂²T/∂z² has the surface temperature

    T(x) = T_bulk + ∫ q(x′) dx′/√(πρck u(x − x′))

under a heat flux q. So it needs no grid, only a memory of the flux upstream. A `coating` changes that
memory, and `spreading` adds the conduction along the surface of a slow body.
"""

import math
from dataclasses import dataclass

import numpy as np

from tribosolvers.contact.conditions import Conditions, Surface
from tribosolvers.contact.hertz import Hertz
from tribosolvers.contact.problem import Coating, Material
from tribosolvers.contact.temperature_rise import conduction_peclet
from tribosolvers.core.arrays import Array, fading
from tribosolvers.numerics.coating import insulation

# Conduction along the surface costs marches. It fades out between these Peclet numbers of a body, and ends
# where it would change the hottest rise by under 3 %.
_SLOW_BODY = 10.0, 20.0
_GAUSS_NODES = 0.5 - 0.5 / math.sqrt(3), 0.5 + 0.5 / math.sqrt(3)


@dataclass(frozen=True)
class Wall:
    bulk_temperature: float
    material: Material
    coating: Coating | None
    speed: float
    marching_speed: float
    """What the memory takes for the speed. It is never zero; `spreading` makes up for the difference."""
    spreading: float
    """The share, from 0 to 1, with which conduction along the surface counts."""

    def response(self, length: float) -> float:
        """Turns the flux, weighted by a `memory` in units of `length`, into a temperature rise."""
        penetration = math.sqrt(length * self.material.diffusivity / (math.pi * self.marching_speed))
        return penetration / self.material.conductivity

    def memory(self, position: Array, at: Array, length: float) -> Array:
        """As `flux_memory`, through the coating if there is one. Places are in units of `length`."""
        coating = self.coating
        if coating is None:
            return flux_memory(position, at)

        def step(root: Array) -> Array:
            return 2 * root * insulation(self.material, coating, root**2 * length / self.marching_speed)

        root = np.sqrt(np.maximum(at[:, np.newaxis] - position, 0))
        span = -np.diff(root)  # Gauss's rule in √(at − x) is exact for a bare body
        first, second = (root[:, 1:] + node * span for node in _GAUSS_NODES)
        return _weights(step(root), (first * step(first) + second * step(second)) * span / np.diff(position))


def _weights(step: Array, mean: Array) -> Array:
    """From the answer to a step of flux at each position, and its mean over each interval."""
    weights = np.zeros(step.shape)
    weights[:, :-1] += step[:, :-1] - mean
    weights[:, 1:] += mean - step[:, 1:]
    return weights


def flux_memory(position: Array, at: Array) -> Array:
    """[n, j]: the weights of ∫q(x)/√(atₙ − x) dx, for a flux that is linear between the positions."""
    behind = np.maximum(at[:, np.newaxis] - position, 0)
    return _weights(2 * np.sqrt(behind), -np.diff(4 / 3 * behind**1.5) / np.diff(position))


def _least_peclet(hertz: Hertz, surface: Surface, index: int) -> float:
    """Of body and coating, along x and sideways: heat leaves a slender ellipse sideways first."""
    peclet = float(surface.peclet[index])
    if surface.coating:
        peclet *= min(surface.material.diffusivity / surface.coating.material.diffusivity, 1.0)
    if hertz.is_line:
        return peclet
    return peclet * min(float(hertz.semi_axis_y[index] / hertz.semi_axis_x[index]), 1.0) ** 2


def _marching_speed(hertz: Hertz, surface: Surface, index: int) -> float:
    """A body slower than conduction is marched at the speed that gives it about the resistance of rest."""
    b, diffusivity = float(hertz.semi_axis_x[index]), surface.material.diffusivity
    if coating := surface.coating:
        depth_share = coating.thickness / (coating.thickness + b)
        diffusivity *= (coating.material.diffusivity / diffusivity) ** depth_share
    return max(float(surface.speed[index]), 2 * conduction_peclet(hertz.is_line) * (diffusivity / b))


def walls_of(conditions: Conditions, index: int, thermal: bool) -> tuple[Wall, Wall]:
    """Without heat, both have the mean temperature."""
    hertz = conditions.hertz
    first, second = (
        Wall(
            bulk_temperature=float((surface.temperature if thermal else conditions.bulk_temperature)[index]),
            material=surface.material,
            coating=surface.coating,
            speed=float(surface.speed[index]),
            marching_speed=_marching_speed(hertz, surface, index),
            spreading=fading(_least_peclet(hertz, surface, index), *_SLOW_BODY) if thermal else 0.0,
        )
        for surface in conditions.surfaces
    )
    return first, second
