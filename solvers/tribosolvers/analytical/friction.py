"""Friction of a uniform film at one temperature under the Hertz pressure: f = ∫τ dA / load.

`numerical` takes τ from the oil's whole flow curve, and integrates by Gauss's rule. `closed-form` assumes a
fully shear-thinned Carreau oil with μ = η₀ exp(αp), so that τ = C p_H exp(A p/p_H).
"""

import math
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from tribosolvers.analytical.options import AnalyticalOptions
from tribosolvers.core.arrays import Array, gauss
from tribosolvers.lubricant import Lubricant

_NODES = 40  # the kink at the limiting stress leaves an error below 0.05 %
_LARGEST_EXPONENT = 400  # keeps exp(A) within floating point
_SMALLEST_EXPONENT = 1e-5  # the closed form is 0/0 at A = 0, but its limit is finite


class PowerLawStress(NamedTuple):
    """τ/p_H = level · exp(growth · p/p_H), which are the papers' C and A."""

    level: Array
    growth: Array


@dataclass(frozen=True)
class Friction:
    lubricant: Lubricant
    is_line: bool
    options: AnalyticalOptions

    def __call__(self, hertz_pressure: Array, temperature: Array, shear_rate: Array) -> Array:
        if self.options.integration == "closed-form":
            return self._closed_form(hertz_pressure, temperature, shear_rate)
        return self._numerical(hertz_pressure, temperature, shear_rate)

    def stress(self, p: Array, hertz_pressure: Array, temperature: Array, shear_rate: Array) -> Array:
        """The stress at local pressures `p`, as the chosen integration assumes it."""
        if self.options.integration == "closed-form":
            level, growth = self.power_law(hertz_pressure, temperature, shear_rate)
            return level * hertz_pressure * np.exp(growth * p / hertz_pressure)
        return self.lubricant.shear_stress(self.lubricant.state(p, temperature), shear_rate)

    def _numerical(self, hertz_pressure: Array, temperature: Array, shear_rate: Array) -> Array:
        """With p = p_H sin θ: f = (4/πp_H)∫τ sin θ dθ for a line, (3/p_H)∫τ sin θ cos θ dθ for an ellipse."""
        nodes, weights = gauss(_NODES)
        theta = nodes * math.pi / 2
        sine = np.sin(theta)
        shape = 2 if self.is_line else 1.5 * math.pi * np.cos(theta)
        weights = weights * sine * shape
        p_h, t, rate = (values[:, np.newaxis] for values in (hertz_pressure, temperature, shear_rate))
        return (self.stress(p_h * sine, p_h, t, rate) * weights).sum(axis=1) / hertz_pressure

    def power_law(self, hertz_pressure: Array, temperature: Array, shear_rate: Array) -> PowerLawStress:
        """C = (η₀γ̇)ⁿ τ_c^(1−n)/p_H and A = nαp_H"""
        oil = self.lubricant
        n = oil.shear.power_law_exponent
        assert n is not None
        if self.options.friction_alpha == "star":
            alpha = oil.alpha_star(temperature)
        else:
            alpha = oil.secant_alpha(hertz_pressure, temperature)
        critical = oil.shear.characteristic_stress(oil.state(0, temperature))
        level = (oil.viscosity_at(0, temperature) * shear_rate) ** n * critical ** (1 - n) / hertz_pressure
        return PowerLawStress(level, np.minimum(n * alpha * hertz_pressure, _LARGEST_EXPONENT))

    def _closed_form(self, hertz_pressure: Array, temperature: Array, shear_rate: Array) -> Array:
        """Point: f = 3C[e^A(A − 1) + 1]/A². Line: f = C[4/π + (2A/I) Σ cos²θᵢ exp(A sin θᵢ)]."""
        c, a = self.power_law(hertz_pressure, temperature, shear_rate)
        if self.is_line:
            terms = self.options.terms
            theta = (np.arange(terms) + 0.5) * math.pi / terms
            total = (np.cos(theta) ** 2 * np.exp(a[:, np.newaxis] * np.sin(theta))).sum(axis=1)
            return c * (4 / math.pi + 2 * a / terms * total)
        a = np.maximum(a, _SMALLEST_EXPONENT)
        return 3 * c * (np.expm1(a) * (a - 1) + a) / a**2
