"""Seeded random contacts."""

import math
from dataclasses import dataclass, replace

import numpy as np
from builders import FLAT, material, oil, problem

from tribogui.project.library.shelves import built_in
from tribosolvers.contact.conditions import stack
from tribosolvers.contact.options import Options
from tribosolvers.contact.problem import Body, Material
from tribosolvers.tehl.model import flooded_estimate

HARD = ("steel-52100", "steel-52100", "silicon-nitride", "glass")
THINNEST = 20e-9  # by the formulas
VG_150 = 135e-6  # m²/s at 40 °C, the grade's lower limit


@dataclass(frozen=True)
class Ranges:
    pressure: tuple
    speed: tuple
    celsius: tuple
    thick_share: float | None = None
    """Of oils from VG 150 up; by default every oil is as likely."""
    soft_share: float = 0.0
    unlike_share: float = 0.0
    """Of contacts whose bodies differ by up to 60 K."""


EXTREME = Ranges(pressure=(0.3e9, 3e9), speed=(0.05, 30), celsius=(0, 120), thick_share=0.5)
ORDINARY = Ranges(
    pressure=(0.4e9, 2.5e9), speed=(0.1, 25), celsius=(30, 110), soft_share=0.1, unlike_share=0.2
)


def _is_thick(name):
    return oil(name).viscosity_at(0, 313.15) / oil(name).state(0, 313.15).density >= VG_150


def contacts(ranges, count, seed):
    """Labels and problems. A quarter are lines, a quarter circles, and the rest have Ry/Rx 0.4 to 30."""
    random = np.random.default_rng(seed)
    oils = [name for name, entry in built_in().lubricants.items() if entry.definition and name != "water"]
    thick = [name for name in oils if _is_thick(name)]
    thin = [name for name in oils if name not in thick]

    def log_uniform(low, high):
        return math.exp(random.uniform(math.log(low), math.log(high)))

    def draw(choice):
        name, radius, (first, second) = (
            random.choice(choice),
            log_uniform(4e-3, 30e-3),
            random.choice(HARD, 2),
        )
        ratio = (FLAT, 1.0, log_uniform(0.4, 30), log_uniform(0.4, 30))[random.integers(4)]
        flat, pressure, speed = material(second), random.uniform(*ranges.pressure), log_uniform(*ranges.speed)
        if random.random() < ranges.soft_share:  # rubber to polymer, strained by 1 to 10 %
            modulus = log_uniform(2e6, 4e9)
            flat = Material(
                youngs_modulus=modulus, poisson_ratio=0.45, conductivity=0.2, density=1200, heat_capacity=1500
            )
            second, pressure, speed = (
                f"E {modulus:.2g} Pa",
                modulus * log_uniform(0.01, 0.1),
                log_uniform(0.02, 3),
            )
        found = problem(
            oil(name),
            body1=Body(material=material(first), radius_x=radius, radius_y=radius * ratio),
            body2=Body(material=flat, radius_x=FLAT, radius_y=FLAT),
            hertz_pressure=pressure,
            speed=speed,
            srr=log_uniform(0.005, 1.9),
            oil_temperature=273.15 + random.uniform(*ranges.celsius),
        )
        warmer = 0.0
        if ranges.unlike_share and random.random() < ranges.unlike_share:
            warmer = random.uniform(-60, 60)
            found = replace(
                found,
                body1=replace(found.body1, temperature=found.oil_temperature + warmer / 2),
                body2=replace(found.body2, temperature=found.oil_temperature - warmer / 2),
            )
        label = (
            f"{name}, {first} on {second}, Ry/Rx {ratio:.1f}, {pressure / 1e9:.2g} GPa, {speed:.2g} m/s, "
            f"SRR {found.srr:.1%}, {found.oil_temperature - 273.15:.0f} °C, body 1 {warmer:+.0f} K"
        )
        return label, found

    for number in range(count):
        choice = oils
        if ranges.thick_share is not None:
            choice = thick if number * ranges.thick_share % 1 < ranges.thick_share else thin
        label, found = draw(choice)
        while flooded_estimate(stack([found]), Options()).central[0] < THINNEST:
            label, found = draw(choice)
        yield label, found
