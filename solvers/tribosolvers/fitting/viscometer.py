"""Viscosity and density laws from a high-pressure viscometer's readings.

A law is fitted by least squares to ln μ or ln ρ. It starts from typical parameters, with its level set by a
reading at low pressure and a middle temperature. α* also comes straight from the readings, without a law.
"""

import math
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from tribosolvers.core.arrays import ZERO_CELSIUS, Array
from tribosolvers.core.findings import Finding, caution
from tribosolvers.fitting.least_squares import POOR_RMS, CannotFit, Fit, FreeParameter, distinct, fit
from tribosolvers.lubricant import Lubricant
from tribosolvers.lubricant.density import Tait
from tribosolvers.lubricant.viscosity import (
    Doolittle,
    Rodermund,
    Roelands,
    ScalingViscosity,
    Viscosity,
    Yasutomi,
)

MODELS = ("roelands", "rodermund", "yasutomi", "doolittle", "scaling")
_FEWEST_PRESSURES = {"roelands": 2, "rodermund": 3, "yasutomi": 4, "doolittle": 3, "scaling": 3}

# Readings this close count as one condition.
_SAME_TEMPERATURE = 1.0  # K
_SAME_PRESSURE = 1e6

_KELVIN_PER_PASCAL = 1e-8  # weighs pressure against temperature, to find the reading that sets the level
_CURVED_PRESSURE = 1e8  # from which densities show K₀′

# Chosen limits, which keep the start of a fit valid whatever the readings are.
_FIRST_VISCOSITIES = (2e-4, 1e3)  # Pa s; the lower lies above the starting A and μ_∞
_FIRST_DENSITIES = (400, 4000)  # kg/m³
_LEAST_ABOVE_POLE = 20  # K, of Rodermund's θ + C, so that B is positive
_LARGEST_SHARE = 0.97  # of Yasutomi's s; at 1, T − T_g is infinite
_COLDEST_GLASS = 60  # K, just above the lowest T_g0 that the model takes

POOR_LAW = caution(
    "viscosity-law-misses",
    ("viscosity",),
    f"This law misses the readings by more than {100 * POOR_RMS:g} %. Try another.",
)
ONE_ISOTHERM = caution(
    "one-isotherm",
    ("viscosity",),
    "One isotherm says nothing about temperature: the lubricant is valid at that temperature only.",
)


@dataclass(frozen=True)
class Readings:
    pressure: Array
    temperature: Array
    values: Array

    @property
    def reference_temperature(self) -> float:
        return round(float(np.median(self.temperature)), 2)

    @property
    def is_isotherm(self) -> bool:
        return distinct(self.temperature, _SAME_TEMPERATURE) < 2

    def require_pressures(self, count: int, what: str) -> None:
        if (found := distinct(self.pressure, _SAME_PRESSURE)) < count:
            raise CannotFit(f"{what} needs readings at {count} pressures or more, and there are {found}")


@dataclass(frozen=True)
class _Scales:
    """A change that would matter, for each parameter of a law's level and pressure, and of temperature."""

    pressure: dict[str, float]
    temperature: dict[str, float]


# Each law starts as a typical oil, with the ambient viscosity `eta` at the reference temperature `t0`.
# The typical values and the scales are chosen, and only start the search.


def _start_roelands(eta: float, t0: float) -> tuple[Viscosity, _Scales]:
    model = Roelands(eta0=eta, alpha=15e-9, beta=0.035, reference_temperature=t0)
    return model, _Scales(pressure={"eta0": eta / 3, "alpha": 3e-9}, temperature={"beta": 0.01})


def _start_rodermund(eta: float, t0: float) -> tuple[Viscosity, _Scales]:
    """B follows from μ = A exp[B/(θ + C)]."""
    a = 5e-5
    c = 95
    b = math.log(eta / a) * max(t0 - ZERO_CELSIUS + c, _LEAST_ABOVE_POLE)
    model = Rodermund(a=a, b=b, c=c, d=0.6, e=0)
    return model, _Scales(pressure={"a": 2e-5, "b": 100, "d": 0.1}, temperature={"c": 20, "e": 0.01})


def _start_doolittle(eta: float, t0: float) -> tuple[Viscosity, _Scales]:
    model = Doolittle(
        eta0=eta, reference_temperature=t0, b=4, occupied_fraction=0.6, occupied_expansivity=-1e-3
    )
    return model, _Scales(
        pressure={"eta0": eta / 3, "b": 1, "occupied_fraction": 0.05},
        temperature={"occupied_expansivity": 3e-4},
    )


def _start_scaling(eta: float, t0: float) -> tuple[Viscosity, _Scales]:
    """B_F follows from μ = μ_∞ exp[B_F φ_∞/(φ − φ_∞)] at φ = 1."""
    eta_infinity = 1e-4
    phi_infinity = 0.15
    fragility = math.log(eta / eta_infinity) * (1 / phi_infinity - 1)
    model = ScalingViscosity(
        eta_infinity=eta_infinity,
        fragility=fragility,
        phi_infinity=phi_infinity,
        g=4,
        reference_temperature=t0,
    )
    return model, _Scales(
        pressure={"eta_infinity": 5e-5, "fragility": 5, "phi_infinity": 0.05}, temperature={"g": 1}
    )


def _start_yasutomi(eta: float, t0: float) -> tuple[Viscosity, _Scales]:
    """T_g follows from μ = μ_g exp(−2.303 C₁ s), with the share s = (T − T_g)/(C₂ + T − T_g)."""
    glass_viscosity = 1e12
    c1 = 16.5
    c2 = 20
    share = min(math.log(glass_viscosity / eta) / (2.303 * c1), _LARGEST_SHARE)
    glass = max(t0 - c2 * share / (1 - share), _COLDEST_GLASS)
    model = Yasutomi(
        glass_viscosity=glass_viscosity,
        glass_temperature=glass,
        a1=150,
        a2=0.5e-9,
        b1=8e-9,
        b2=-0.45,
        c1=c1,
        c2=c2,
    )
    return model, _Scales(
        pressure={"glass_temperature": 20, "a1": 50, "a2": 2e-10, "b1": 3e-9, "b2": 0.1},
        temperature={"c1": 1.0, "c2": 5.0},
    )


_STARTS = {
    "roelands": _start_roelands,
    "rodermund": _start_rodermund,
    "yasutomi": _start_yasutomi,
    "doolittle": _start_doolittle,
    "scaling": _start_scaling,
}


def _start(name: str, readings: Readings) -> tuple[Viscosity, _Scales]:
    """A typical oil, whose ambient viscosity at the reference temperature is about that of the readings."""
    t0 = readings.reference_temperature
    nearest = np.argsort(np.abs(readings.temperature - t0) + readings.pressure * _KELVIN_PER_PASCAL)[0]
    eta = float(np.clip(readings.values[nearest], *_FIRST_VISCOSITIES))
    return _STARTS[name](eta, t0)


def _fit_family(oil: Lubricant, family: str, scales: _Scales, readings: Readings) -> Fit:
    """From one isotherm, the temperature's parameters are held and reported as such."""
    free = [FreeParameter(family, name, scale) for name, scale in scales.pressure.items()]
    of_temperature = [FreeParameter(family, name, scale) for name, scale in scales.temperature.items()]
    held = []
    if readings.is_isotherm:
        held += of_temperature
    else:
        free += of_temperature

    def predict(trial: Lubricant) -> Array:
        state = trial.state(readings.pressure, readings.temperature)
        return trial.log_viscosity(state) if family == "viscosity" else np.log(state.density)

    return replace(fit(oil, free, np.log(readings.values), predict, logarithmic=True), held=tuple(held))


def fit_viscosity(oil: Lubricant, name: str, readings: Readings) -> Fit:
    """Doolittle and the scaling law use the density of `oil`."""
    readings.require_pressures(_FEWEST_PRESSURES[name], name)
    if name in ("rodermund", "yasutomi") and distinct(readings.temperature, _SAME_TEMPERATURE) == 2:
        raise CannotFit(f"{name} needs three temperatures, and there are two; roelands can do with two")
    model, scales = _start(name, readings)
    return _fit_family(replace(oil, viscosity=model), "viscosity", scales, readings)


def viscosity_findings(found: Fit) -> list[Finding]:
    if found.is_poor:
        return [POOR_LAW]
    return [ONE_ISOTHERM] if found.held else []


def fit_density(oil: Lubricant, readings: Readings) -> Fit:
    """Tait's equation. K₀′ shows only above about 100 MPa, and is otherwise held."""
    readings.require_pressures(2, "Tait's equation")
    rho = float(np.clip(readings.values.min(), *_FIRST_DENSITIES))
    oil = replace(oil, density=Tait(rho0=rho, reference_temperature=readings.reference_temperature))
    scales = _Scales(
        pressure={"rho0": 10.0, "modulus": 2e9}, temperature={"expansivity": 1e-4, "modulus_decay": 1e-3}
    )
    slope = FreeParameter("density", "modulus_slope", scale=2.0)
    if readings.pressure.max() >= _CURVED_PRESSURE and distinct(readings.pressure, _SAME_PRESSURE) > 2:
        scales.pressure[slope.name] = slope.scale
        return _fit_family(oil, "density", scales, readings)
    found = _fit_family(oil, "density", scales, readings)
    return replace(found, held=(*found.held, slope))


class MeasuredAlpha(NamedTuple):
    temperature: float
    alpha_star: float
    extrapolated: float
    """The share of its integral that lies beyond the last reading."""


def alpha_star(readings: Readings) -> list[MeasuredAlpha]:
    """α* = 1/∫μ(0)/μ dp, for each isotherm that starts at ambient pressure.

    μ is exponential between the readings, and the last piece runs on to infinity.
    """
    order = np.argsort(readings.temperature)
    found = []
    isotherm_starts = np.flatnonzero(np.diff(readings.temperature[order]) > _SAME_TEMPERATURE) + 1
    for rows in np.split(order, isotherm_starts):
        p, index = np.unique(readings.pressure[rows], return_inverse=True)
        log_mu = np.bincount(index, np.log(readings.values[rows])) / np.bincount(index)
        if len(p) > 1 and p[0] < _SAME_PRESSURE and (np.diff(log_mu) > 0).all():
            fluidity = np.exp(log_mu[0] - log_mu)
            slope = np.diff(log_mu) / np.diff(p)
            tail = float(fluidity[-1] / slope[-1])
            whole = float((-np.diff(fluidity) / slope).sum()) + tail
            found.append(MeasuredAlpha(float(readings.temperature[rows].mean()), 1 / whole, tail / whole))
    return found
