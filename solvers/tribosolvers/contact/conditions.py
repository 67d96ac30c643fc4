"""Operating points side by side in arrays, so that each formula serves one point or thousands."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from operator import attrgetter

import numpy as np

from tribosolvers.contact.hertz import Hertz, hertz, reduced_modulus
from tribosolvers.contact.problem import Body, Material, Problem
from tribosolvers.core.arrays import Array
from tribosolvers.lubricant import Lubricant


@dataclass(frozen=True)
class Surface:
    material: Material
    speed: Array
    temperature: Array
    peclet: Array
    """|u|b/2χ"""


@dataclass(frozen=True)
class Conditions:
    """Points that share their lubricant, materials and shape. What was left out is NaN."""

    lubricant: Lubricant
    hertz: Hertz
    surfaces: tuple[Surface, Surface]
    speed: Array
    srr: Array
    oil_temperature: Array
    roughness: Array
    length: Array
    inlet_film: Array
    steepness: Array
    """The largest ratio of a semi-axis to a body's radius along it."""

    @cached_property
    def bulk_temperature(self) -> Array:
        return (self.surfaces[0].temperature + self.surfaces[1].temperature) / 2

    @cached_property
    def sliding_speed(self) -> Array:
        return np.abs(self.srr) * self.speed

    @property
    def force(self) -> Array:
        return self.hertz.load * self.length if self.hertz.is_line else self.hertz.load

    @cached_property
    def ambient_viscosity(self) -> Array:
        return self.lubricant.viscosity_at(0, self.bulk_temperature)

    @cached_property
    def ambient_conductivity(self) -> Array:
        return self.lubricant.conductivity.conductivity(self.lubricant.state(0, self.bulk_temperature))

    @cached_property
    def compression(self) -> Array:
        """ρ̄ = ρ(p_H)/ρ(0)"""
        ambient, pressed = (
            self.lubricant.state(p, self.bulk_temperature).density for p in (0, self.hertz.pressure)
        )
        return pressed / ambient

    @cached_property
    def beta(self) -> Array:
        return self.lubricant.beta(self.bulk_temperature)

    @cached_property
    def thermal_loading(self) -> Array:
        """L_T = βη₀u²/k"""
        return np.maximum(self.beta, 0) * self.ambient_viscosity * self.speed**2 / self.ambient_conductivity


def batch_key(problem: Problem) -> tuple[object, ...]:
    """Equal for problems that can be stacked."""
    return problem.lubricant, problem.body1.material, problem.body2.material, problem.is_line


def stack(problems: Sequence[Problem]) -> Conditions:
    def column(owners: Sequence[Problem | Body], name: str) -> Array:
        return np.array(list(map(attrgetter(name), owners)), dtype=float)  # None becomes NaN

    def either(values: Array, otherwise: Array) -> Array:
        return np.where(np.isnan(values), otherwise, values)

    first = problems[0]
    sides = [problem.body1 for problem in problems], [problem.body2 for problem in problems]
    speed, srr, oil, length, load = (
        column(problems, name) for name in ("speed", "srr", "oil_temperature", "length", "load")
    )
    along, across = (
        np.array([1 / column(side, name) for side in sides]) for name in ("radius_x", "radius_y")
    )
    contact = hertz(
        reduced_modulus(first.body1.material, first.body2.material),
        1 / along.sum(axis=0),
        np.full_like(speed, np.inf) if first.is_line else 1 / across.sum(axis=0),
        either(column(problems, "load_per_length"), load / length) if first.is_line else load,
        column(problems, "hertz_pressure"),
    )
    steepness = contact.semi_axis_x * np.abs(along).max(axis=0)
    if not first.is_line:
        steepness = np.maximum(steepness, contact.semi_axis_y * np.abs(across).max(axis=0))

    def surface(bodies: Sequence[Body], own_speed: Array) -> Surface:
        material = bodies[0].material
        peclet = np.abs(own_speed) * contact.semi_axis_x / (2 * material.diffusivity)
        return Surface(material, own_speed, either(column(bodies, "temperature"), oil), peclet)

    roughness = np.hypot(*(np.nan_to_num(column(side, "roughness")) for side in sides))
    surfaces = surface(sides[0], speed * (1 - srr / 2)), surface(sides[1], speed * (1 + srr / 2))
    roughness = np.where(roughness > 0, roughness, np.nan)
    supply = column(problems, "inlet_film")
    return Conditions(
        first.lubricant, contact, surfaces, speed, srr, oil, roughness, length, supply, steepness
    )
