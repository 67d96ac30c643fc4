"""Conduction through a coating into the body below it.

A harmonic heat flux fades with depth as exp(−mz), where m² = s/χ + κ² for the Laplace variable s and the
wavenumber κ along the surface. The interface, at the depth d, reflects the share

    r = (k_c m_c − k_s m_s)/(k_c m_c + k_s m_s)

of that wave. Talbot's contour turns the answer to a wave into the answer to a step.
"""

import math
from collections.abc import Callable
from functools import lru_cache
from typing import cast

import numpy as np

from tribosolvers.contact.problem import Coating, Material
from tribosolvers.core.arrays import Array, Values, Waves, complex_exp

_CONTOUR_NODES = 20  # good for about ten digits
_LOG_AGES = np.linspace(-35, 15, 2001)  # ln of seconds, from a molecule's vibration to a month


def _fading(material: Material, s: Waves, square: Values) -> Waves:
    return np.asarray(np.sqrt(s / material.diffusivity + square))


def _reflection(body: Material, coating: Coating, in_body: Waves, in_coating: Waves) -> Waves:
    upper, lower = coating.material.conductivity * in_coating, body.conductivity * in_body
    return cast(Waves, (upper - lower) / (upper + lower))


def impedance(body: Material, coating: Coating | None, s: Waves, square: Values = 0.0) -> Waves:
    """The surface's temperature over its heat flux. `square` is κ²."""
    in_body = _fading(body, s, square)
    if coating is None:
        return 1 / (body.conductivity * in_body)
    in_coating = _fading(coating.material, s, square)
    echo = _reflection(body, coating, in_body, in_coating) * complex_exp(-2 * in_coating * coating.thickness)
    return (1 + echo) / ((1 - echo) * coating.material.conductivity * in_coating)


def share_at_depth(
    body: Material, coating: Coating | None, depth: float, s: Waves, square: Values = 0.0
) -> Waves:
    """The temperature at a depth over that of the surface."""
    in_body = _fading(body, s, square)
    if coating is None:
        return complex_exp(-in_body * depth)
    in_coating, d = _fading(coating.material, s, square), coating.thickness
    r, z = _reflection(body, coating, in_body, in_coating), min(depth, d)
    wave = complex_exp(-in_coating * z) + r * complex_exp(-in_coating * (2 * d - z))
    return wave / (1 + r * complex_exp(-2 * in_coating * d)) * complex_exp(-in_body * (depth - z))


def after_step(answer: Callable[[Waves], Waves], age: Array) -> Array:
    """The inverse Laplace transform of answer(s)/s, at positive ages."""
    angle = (np.arange(_CONTOUR_NODES) + 0.5) * math.pi / _CONTOUR_NODES
    cotangent, radius = 1 / np.tan(angle), 0.4 * _CONTOUR_NODES
    contour = radius * angle * (cotangent + 1j)
    tangent = radius * (1 + 1j * (angle * (1 + cotangent**2) - cotangent))
    weights = complex_exp(contour) * tangent / contour / _CONTOUR_NODES
    return (answer(np.asarray(contour / age[..., np.newaxis], complex)) * weights).real.sum(axis=-1)


@lru_cache(maxsize=32)
def _gains(body: Material, coating: Coating) -> Array:
    age = np.exp(_LOG_AGES)
    bare = 2 * np.sqrt(body.diffusivity * age / math.pi) / body.conductivity
    return after_step(lambda s: impedance(body, coating, s), age) / bare


def insulation(body: Material, coating: Coating, age: Array) -> Array:
    """How many times as much as the bare body the coated one has warmed, `age` after a step of flux."""
    return np.interp(np.log(np.maximum(age, 1e-300)), _LOG_AGES, _gains(body, coating))
