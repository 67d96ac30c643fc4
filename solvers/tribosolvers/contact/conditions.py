"""Operating points side by side in arrays, so that each formula serves one point or thousands."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, fields, replace
from functools import cached_property
from operator import attrgetter
from typing import Any, TypeVar

import numpy as np

from tribosolvers.contact.features import Feature
from tribosolvers.contact.hertz import Hertz, hertz, reduced_modulus
from tribosolvers.contact.problem import Body, Coating, Material, Problem
from tribosolvers.contact.roller_profile import RollerProfile
from tribosolvers.core.arrays import Array, Mask
from tribosolvers.lubricant import Lubricant

Stacked = TypeVar("Stacked", "Conditions", "Surface", Hertz)


@dataclass(frozen=True)
class Surface:
    material: Material
    speed: Array
    temperature: Array
    peclet: Array
    """|u|b/2χ"""
    features: tuple[Feature, ...]
    profile: RollerProfile | None
    radius_x: Array
    coating: Coating | None
    """None also if it has no thickness."""

    def at_speed(self, speed: Array, contact: Hertz) -> "Surface":
        return replace(self, speed=speed, peclet=_peclet(self.material, speed, contact))


@dataclass(frozen=True)
class Conditions:
    """Points that share their lubricant, materials and shape. What was left out is NaN."""

    lubricant: Lubricant
    hertz: Hertz
    surfaces: tuple[Surface, Surface]
    speed: Array
    srr: Array
    spin: Array
    """ω in rad/s, and zero if it was left out."""
    oil_temperature: Array
    roughness: Array
    """Of both bodies together, √(Rq₁² + Rq₂²)."""
    least_roughness: Array
    """Of the smoother body, among those that have a roughness."""
    lacks_a_roughness: Mask
    """Whether one body's is given and the other's left out, which then counts as zero."""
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

    @cached_property
    def spins(self) -> Mask:
        return self.spin != 0

    @cached_property
    def only_rolls(self) -> Mask:
        return (self.srr == 0) & ~self.spins

    @property
    def half_width(self) -> Array:
        return self.length / 2 if self.hertz.is_line else self.hertz.semi_axis_y

    @property
    def gyration_radius(self) -> Array:
        """The root mean square of the distance from the centre, weighted by the pressure."""
        b, a = self.hertz.semi_axis_x, self.half_width
        return np.sqrt(b**2 / 4 + a**2 / 3 if self.hertz.is_line else (b**2 + a**2) / 5)

    @property
    def rms_srr(self) -> Array:
        """The same mean of the slip, spin included, over the speed."""
        return np.hypot(self.srr, np.where(self.spins, self.spin * self.gyration_radius / self.speed, 0))

    def only(self, index: int) -> "Conditions":
        """One of the points."""
        first, second = (_one_of(surface, index) for surface in self.surfaces)
        return replace(_one_of(self, index), hertz=_one_of(self.hertz, index), surfaces=(first, second))

    def only_sliding(self, srr: float) -> "Conditions":
        """The same contacts without spin, at this SRR."""
        first, second = (
            surface.at_speed(self.speed * (1 + side * srr / 2), self.hertz)
            for surface, side in zip(self.surfaces, (-1, 1), strict=True)
        )
        zero = np.zeros_like(self.srr)
        return replace(self, srr=zero + srr, spin=zero, surfaces=(first, second))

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
        ambient = self.lubricant.state(0, self.bulk_temperature).density
        pressed = self.lubricant.state(self.hertz.pressure, self.bulk_temperature).density
        return pressed / ambient

    @cached_property
    def beta(self) -> Array:
        return self.lubricant.beta(self.bulk_temperature)

    @cached_property
    def thermal_loading(self) -> Array:
        """L_T = βη₀u²/k"""
        return np.maximum(self.beta, 0) * self.ambient_viscosity * self.speed**2 / self.ambient_conductivity

    def sliding_heat(self, hottest: Array) -> Array:
        """βΔT·SRR/2. It tells how unlike the amounts of oil are that a warm and a cool surface drag in."""
        return self.beta * (hottest - self.bulk_temperature) * np.abs(self.srr) / 2


def _one_of(points: Stacked, index: int) -> Stacked:
    values: list[tuple[str, Any]] = [(each.name, getattr(points, each.name)) for each in fields(points)]
    changes: dict[str, Any] = {name: each[[index]] for name, each in values if isinstance(each, np.ndarray)}
    return replace(points, **changes)


def batch_key(problem: Problem) -> tuple[object, ...]:
    """Equal for problems that can be stacked."""
    first, second = problem.body1, problem.body2
    return (
        problem.lubricant,
        first.material,
        second.material,
        problem.is_line,
        first.features,
        second.features,
        first.coating,
        second.coating,
        first.profile,
        second.profile,
    )


def _column(owners: Sequence[Problem | Body], name: str) -> Array:
    return np.array(list(map(attrgetter(name), owners)), dtype=float)  # None becomes NaN


def _given_or(values: Array, otherwise: Array) -> Array:
    return np.where(np.isnan(values), otherwise, values)


def _dry_contact(problems: Sequence[Problem], curvature_x: Array, curvature_y: Array) -> Hertz:
    """The curvatures are [body, point], and add up: 1/R = 1/R₁ + 1/R₂."""
    first = problems[0]
    radius_x = 1 / curvature_x.sum(axis=0)
    load = _column(problems, "load")
    if first.is_line:
        radius_y = np.full_like(radius_x, np.inf)
        load = _given_or(_column(problems, "load_per_length"), load / _column(problems, "length"))
    else:
        radius_y = 1 / curvature_y.sum(axis=0)
    modulus = reduced_modulus(first.body1.material, first.body2.material)
    return hertz(modulus, radius_x, radius_y, load, _column(problems, "hertz_pressure"))


def _peclet(material: Material, speed: Array, contact: Hertz) -> Array:
    return np.abs(speed) * contact.semi_axis_x / (2 * material.diffusivity)


def _surface(bodies: Sequence[Body], speed: Array, oil_temperature: Array, contact: Hertz) -> Surface:
    temperature = _given_or(_column(bodies, "temperature"), oil_temperature)
    first = bodies[0]
    peclet, radius = _peclet(first.material, speed, contact), _column(bodies, "radius_x")
    coating = first.coating if first.coating and first.coating.thickness else None
    return Surface(first.material, speed, temperature, peclet, first.features, first.profile, radius, coating)


def stack(problems: Sequence[Problem]) -> Conditions:
    """The problems must have the same `batch_key`."""
    bodies1 = [problem.body1 for problem in problems]
    bodies2 = [problem.body2 for problem in problems]
    speed = _column(problems, "speed")
    srr = _column(problems, "srr")
    oil_temperature = _column(problems, "oil_temperature")

    curvature_x = 1 / np.array([_column(bodies1, "radius_x"), _column(bodies2, "radius_x")])
    curvature_y = 1 / np.array([_column(bodies1, "radius_y"), _column(bodies2, "radius_y")])
    contact = _dry_contact(problems, curvature_x, curvature_y)
    steepness = contact.semi_axis_x * np.abs(curvature_x).max(axis=0)
    if not contact.is_line:
        steepness = np.maximum(steepness, contact.semi_axis_y * np.abs(curvature_y).max(axis=0))

    given = np.array([_column(bodies1, "roughness"), _column(bodies2, "roughness")])
    roughness1, roughness2 = np.nan_to_num(given)
    roughness = np.hypot(roughness1, roughness2)
    rough_bodies = np.where([roughness1 > 0, roughness2 > 0], [roughness1, roughness2], np.nan)
    return Conditions(
        lubricant=problems[0].lubricant,
        hertz=contact,
        surfaces=(
            _surface(bodies1, speed * (1 - srr / 2), oil_temperature, contact),
            _surface(bodies2, speed * (1 + srr / 2), oil_temperature, contact),
        ),
        speed=speed,
        srr=srr,
        spin=math.tau * np.array([problem.spin or 0.0 for problem in problems]),
        oil_temperature=oil_temperature,
        roughness=np.where(roughness > 0, roughness, np.nan),
        least_roughness=np.fmin(*rough_bodies),
        lacks_a_roughness=np.isnan(given).any(axis=0) & (roughness > 0),
        length=_column(problems, "length"),
        inlet_film=_column(problems, "inlet_film"),
        steepness=steepness,
    )
