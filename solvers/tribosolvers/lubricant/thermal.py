"""Thermal conductivity and heat capacity of the oil. Each model's docstring is its equation."""

from abc import ABC, abstractmethod
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from tribosolvers.core.arrays import Array
from tribosolvers.core.parameters import InvalidValue, Parameter, number, row, temperature
from tribosolvers.lubricant.model import Model, State

_SMALLEST_KAPPA = 0.3  # keeps an extrapolated conductivity finite


class _LarssonOil(NamedTuple):
    """With p in GPa."""

    k0: float
    a1: float
    a2: float


_LARSSON_OILS = {
    "paraffinic": _LarssonOil(k0=0.137, a1=1.72, a2=0.54),
    "naphthenic": _LarssonOil(k0=0.118, a1=1.54, a2=0.33),
    "pao": _LarssonOil(k0=0.154, a1=1.40, a2=0.34),
    "polyglycol": _LarssonOil(k0=0.148, a1=1.56, a2=0.61),
    "santotrac": _LarssonOil(k0=0.104, a1=1.85, a2=0.50),
    "tmp-ester": _LarssonOil(k0=0.162, a1=1.44, a2=0.56),
    "rapeseed": _LarssonOil(k0=0.164, a1=1.41, a2=0.58),
}


@dataclass(frozen=True, kw_only=True)
class Conductivity(Model, ABC):
    @abstractmethod
    def conductivity(self, state: State) -> Array: ...


@dataclass(frozen=True, kw_only=True)
class ConstantConductivity(Conductivity):
    """k = constant"""

    name = "constant"
    validity = "Low pressure; an oil conducts about twice as well at 1 GPa."

    value: float = number("Conductivity k", "W/(m K)", 0.01, 100)

    def conductivity(self, state: State) -> Array:
        return state.filled(self.value)


@dataclass(frozen=True, kw_only=True)
class ScalingConductivity(Conductivity):
    """k = B_k + C_k κ^−s, κ = (V/V_R)[1 + A(T/T_R)(V/V_R)^q]"""

    name = "scaling"
    source = "Thermodynamic scaling, as in Liu (2020)"
    validity = "With the equation of state that it was fitted with."

    b: float = number("B_k", "W/(m K)", 0, 1)
    c: float = number("C_k", "W/(m K)", 1e-4, 1)
    a: float = number("A", "", -0.5, 0.5)
    s: float = number("s", "", 0, 20)
    q: float = number("q", "", 0, 10)
    reference_temperature: float = temperature("T_R")

    @property
    def uses_density(self) -> bool:
        return True

    def conductivity(self, state: State) -> Array:
        volume = state.volume(self.reference_temperature)
        heating = self.a * state.held_temperature / self.reference_temperature * volume**self.q
        return self.b + self.c * np.maximum(volume * (1 + heating), _SMALLEST_KAPPA) ** -self.s


@dataclass(frozen=True, kw_only=True)
class Larsson(Conductivity):
    """k = k₀[1 + a₁p/(1 + a₂p)]"""

    name = "larsson"
    source = "Larsson and Andersson, as in Liu (2020)"
    validity = "Give the type of oil, or k0, a1 and a2. Temperature has no effect."

    oil: str | None = row(Parameter("Type of oil", kind="choice", choices=(*_LARSSON_OILS,), default=None))
    k0: float | None = number("Ambient conductivity k₀", "W/(m K)", 0.01, 100, None)
    a1: float | None = number("a₁", "1/GPa", 0, 1e-7, None)
    a2: float | None = number("a₂", "1/GPa", 0, 1e-7, None)

    def __post_init__(self) -> None:
        given = [value for value in (self.k0, self.a1, self.a2) if value is not None]
        if len(given) != (0 if self.oil else 3):
            raise InvalidValue("oil", "give either the type of oil, or all of k0, a1 and a2")

    def conductivity(self, state: State) -> Array:
        own = _LarssonOil(k0=self.k0 or 0, a1=(self.a1 or 0) * 1e9, a2=(self.a2 or 0) * 1e9)
        k0, a1, a2 = _LARSSON_OILS[self.oil] if self.oil else own
        p = state.pressure / 1e9
        return state.filled(k0 * (1 + a1 * p / (1 + a2 * p)))


@dataclass(frozen=True, kw_only=True)
class HeatCapacity(Model, ABC):
    @abstractmethod
    def heat_capacity(self, state: State) -> Array:
        """Per unit mass."""


@dataclass(frozen=True, kw_only=True)
class ConstantHeatCapacity(HeatCapacity):
    """c = constant"""

    name = "constant"
    validity = "Most contacts; the film carries little heat along."

    value: float = number("Specific heat capacity c", "J/(kg K)", 100, 1e4)

    def heat_capacity(self, state: State) -> Array:
        return state.filled(self.value)


@dataclass(frozen=True, kw_only=True)
class ScalingHeatCapacity(HeatCapacity):
    """ρc = C′ + m(T/T_R)(V/V_R)^−g"""

    name = "scaling"
    source = "Thermodynamic scaling, as in Liu (2020)"
    validity = "With the equation of state that it was fitted with."

    c: float = number("C′", "J/(m3 K)", 1e4, 1e7)
    m: float = number("m", "J/(m3 K)", 0, 1e7)
    g: float = number("g", "", 0, 10)
    reference_temperature: float = temperature("T_R")

    def heat_capacity(self, state: State) -> Array:
        reference = self.reference_temperature
        scaled = state.held_temperature / reference * state.volume(reference) ** -self.g
        return (self.c + self.m * scaled) / state.density
