"""Friction of a uniform film at one temperature under the Hertz pressure."""

import math
from dataclasses import dataclass

import numpy as np

from tribosolvers.analytical.options import AnalyticalOptions
from tribosolvers.core.arrays import Array, gauss
from tribosolvers.lubricant import Lubricant

_NODES = 40  # the kink at the limiting stress leaves an error below 0.05 %


@dataclass(frozen=True)
class Friction:
    lubricant: Lubricant
    is_line: bool
    options: AnalyticalOptions

    def __call__(self, pressure: Array, temperature: Array, shear_rate: Array) -> Array:
        method = self._closed_form if self.options.integration == "closed-form" else self._numerical
        return method(pressure, temperature, shear_rate)

    def stress(self, p: Array, pressure: Array, temperature: Array, shear_rate: Array) -> Array:
        """The stress at local pressures `p`, as the chosen integration assumes it."""
        if self.options.integration == "closed-form":
            level, growth = self.power_law(pressure, temperature, shear_rate)
            return level * pressure * np.exp(growth * p / pressure)
        return self.lubricant.shear_stress(self.lubricant.state(p, temperature), shear_rate)

    def _numerical(self, pressure: Array, temperature: Array, shear_rate: Array) -> Array:
        """With p = p_H sin θ: f = (4/πp_H)∫τ sin θ dθ for a line, (3/p_H)∫τ sin θ cos θ dθ for an ellipse."""
        nodes, weights = gauss(_NODES)
        sine, cosine = np.sin(nodes * math.pi / 2), np.cos(nodes * math.pi / 2)
        weights = weights * sine * (2 if self.is_line else 1.5 * math.pi * cosine)
        p_h, t, rate = (values[:, np.newaxis] for values in (pressure, temperature, shear_rate))
        return (self.stress(p_h * sine, p_h, t, rate) * weights).sum(axis=1) / pressure

    def power_law(self, pressure: Array, temperature: Array, shear_rate: Array) -> tuple[Array, Array]:
        """C = (η₀γ̇)ⁿ τ_c^(1−n)/p_H and A = nαp_H"""
        oil, n = self.lubricant, self.lubricant.shear.power_law_exponent
        assert n is not None
        star = self.options.friction_alpha == "star"
        alpha = oil.alpha_star(temperature) if star else oil.secant_alpha(pressure, temperature)
        critical = oil.shear.characteristic_stress(oil.state(0, temperature))
        level = (oil.viscosity_at(0, temperature) * shear_rate) ** n * critical ** (1 - n) / pressure
        return level, np.minimum(n * alpha * pressure, 400)

    def _closed_form(self, pressure: Array, temperature: Array, shear_rate: Array) -> Array:
        """Point: f = 3C[e^A(A − 1) + 1]/A². Line: f = C[4/π + (2A/I) Σ cos²θᵢ exp(A sin θᵢ)]."""
        c, a = self.power_law(pressure, temperature, shear_rate)
        if self.is_line:
            terms = self.options.terms
            theta = (np.arange(terms) + 0.5) * math.pi / terms
            total = (np.cos(theta) ** 2 * np.exp(a[:, np.newaxis] * np.sin(theta))).sum(axis=1)
            return c * (4 / math.pi + 2 * a / terms * total)
        a = np.maximum(a, 1e-5)  # the limit at 0 is finite
        return 3 * c * (np.expm1(a) * (a - 1) + a) / a**2
