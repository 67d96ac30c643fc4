"""The limiting shear stress τ_L, which caps the flow curve: τ = min(η*γ̇, τ_L).

Each model's docstring is its equation. A floor keeps τ_L positive where a law falls to zero or below.
"""

from abc import ABC, abstractmethod
from dataclasses import dataclass

import numpy as np

from tribosolvers.core.arrays import ZERO_CELSIUS, Array
from tribosolvers.core.parameters import InvalidValue, number, temperature
from tribosolvers.lubricant.model import Model, State

_REVIEW = "as in Athanasopoulos and Mihailidis (2018)"


@dataclass(frozen=True, kw_only=True)
class LimitingStress(Model, ABC):
    @abstractmethod
    def limit(self, state: State) -> Array: ...


@dataclass(frozen=True, kw_only=True)
class NoLimit(LimitingStress):
    """τ_L = ∞"""

    name = "none"
    validity = "Friction coefficients well below the oil's plateau."

    def limit(self, state: State) -> Array:
        return state.filled(np.inf)


@dataclass(frozen=True, kw_only=True)
class Floored(LimitingStress):
    validity = "The pressures and temperatures of the traction curves that gave τ_L."

    floor: float = number("Lowest τ_L, which leaves the stress in the inlet uncapped", "MPa", 1e3, 1e9, 2e6)

    @abstractmethod
    def _law(self, p: Array, t: Array) -> Array: ...

    def limit(self, state: State) -> Array:
        return state.filled(np.maximum(self._law(state.pressure, state.temperature), self.floor))


@dataclass(frozen=True, kw_only=True)
class Proportional(Floored):
    """τ_L = Λp"""

    name = "proportional"
    source = "Liu (2020)"

    slope: float = number("Pressure slope Λ or ψ", "", 0, 0.5)

    def _law(self, p: Array, t: Array) -> Array:
        return self.slope * p


@dataclass(frozen=True, kw_only=True)
class Linear(Proportional):
    """τ_L = τ₀ + ψp − βT, with T in kelvin"""

    name = "linear"

    stress: float = number("τ₀", "MPa", -1e9, 2e9)
    beta: float = number("Temperature slope β", "MPa/K", -1e7, 1e7, 0.0)

    def _law(self, p: Array, t: Array) -> Array:
        return self.stress + self.slope * p - self.beta * t


@dataclass(frozen=True, kw_only=True)
class Bilinear(Proportional):
    """τ_L = ψ(p − p₀) − β max(T − T_R, 0)"""

    name = "bilinear"
    source = "Poll and Wang, as in Liu (2020)"

    onset_pressure: float = number("p₀", "MPa", -2e9, 5e9)
    beta: float = number("Temperature slope β; 0.5 MPa/K was measured for squalane", "MPa/K", 0, 1e7, 0.0)
    reference_temperature: float | None = temperature("T_R, needed with β", None)

    def __post_init__(self) -> None:
        if self.beta and self.reference_temperature is None:
            raise InvalidValue("reference_temperature", "is needed with beta")

    def _law(self, p: Array, t: Array) -> Array:
        rise = np.maximum(t - (self.reference_temperature or 0), 0)
        return self.slope * (p - self.onset_pressure) - self.beta * rise


@dataclass(frozen=True, kw_only=True)
class Arrhenius(Floored):
    source = f"Houpert, {_REVIEW}"

    beta: float = number("Temperature coefficient β", "K", -1e4, 1e4)
    reference_temperature: float = temperature("T₀")

    def _softening(self, t: Array) -> Array:
        return np.exp(self.beta * (1 / t - 1 / self.reference_temperature))


@dataclass(frozen=True, kw_only=True)
class HoupertLinear(Arrhenius):
    """τ_L = (ψp − a) exp[β(1/T − 1/T₀)]"""

    name = "houpert-linear"

    slope: float = number("Pressure slope ψ", "", 0, 0.5)
    offset: float = number("a", "MPa", -1e9, 1e9)

    def _law(self, p: Array, t: Array) -> Array:
        return (self.slope * p - self.offset) * self._softening(t)


@dataclass(frozen=True, kw_only=True)
class HoupertExponential(Arrhenius):
    """τ_L = τ₀ exp[ap + β(1/T − 1/T₀)]"""

    name = "houpert-exponential"

    stress: float = number("τ₀", "MPa", 1e3, 1e9)
    a: float = number("Pressure coefficient a", "1/GPa", 0, 2e-8)

    def _law(self, p: Array, t: Array) -> Array:
        return self.stress * np.exp(self.a * p) * self._softening(t)


@dataclass(frozen=True, kw_only=True)
class BairWiner(Proportional):
    """τ_L = (τ₀ + ψp)[1 − ε(T − T_R)]"""

    name = "bair-winer"
    source = f"Bair and Winer (τ₀ = 0), Wikström and Höglund, {_REVIEW}"

    stress: float = number("τ₀", "MPa", 0, 1e9, 0.0)
    softening: float = number("Temperature coefficient ε", "1/K", -0.1, 0.1)
    reference_temperature: float = temperature("T_R")

    def _law(self, p: Array, t: Array) -> Array:
        return (self.stress + self.slope * p) * (1 - self.softening * (t - self.reference_temperature))


@dataclass(frozen=True, kw_only=True)
class KleemolaLehtovaara(Floored):
    """τ_L = (τ₀ + a₁p + a₂p²)[a₃ − a₄(T − T₀)^a₅], with T − T₀ in kelvin and not below 0"""

    name = "kleemola-lehtovaara"
    source = f"Kleemola and Lehtovaara, {_REVIEW}"

    stress: float = number("τ₀", "MPa", -1e9, 1e9)
    a1: float = number("a₁", "", -1, 1)
    a2: float = number("a₂", "1/GPa", -1e-9, 1e-9)
    a3: float = number("a₃", "", 0, 100)
    a4: float = number("a₄", "", -100, 100)
    a5: float = number("a₅", "", 0.01, 5)
    reference_temperature: float = temperature("T₀")

    def _law(self, p: Array, t: Array) -> Array:
        softening = self.a3 - self.a4 * np.maximum(t - self.reference_temperature, 0) ** self.a5
        return (self.stress + self.a1 * p + self.a2 * p**2) * np.maximum(softening, 0)


@dataclass(frozen=True, kw_only=True)
class Quadratic(Floored):
    """τ_L = (c₁p + c₂p²)[1 + β(T − T₀)]"""

    name = "quadratic"
    source = "Athanasopoulos and Mihailidis (2018)"

    c1: float = number("c₁", "", -1, 1)
    c2: float = number("c₂", "1/GPa", -1e-9, 1e-9)
    beta: float = number("Temperature coefficient β", "1/K", -0.1, 0.1, 0.0)
    reference_temperature: float = temperature("T₀", ZERO_CELSIUS)

    def _law(self, p: Array, t: Array) -> Array:
        softening = np.maximum(1 + self.beta * (t - self.reference_temperature), 0)
        return (self.c1 * p + self.c2 * p**2) * softening
