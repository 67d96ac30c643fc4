"""Viscosity and density laws from a high-pressure viscometer's readings."""

import math
from dataclasses import dataclass, replace

import numpy as np

from tribosolvers.core.arrays import ZERO_CELSIUS, Array
from tribosolvers.fitting.least_squares import CannotFit, Fit, Free, distinct, fit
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
_SAME_TEMPERATURE, _SAME_PRESSURE = 1.0, 1e6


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


def _start(name: str, readings: Readings) -> tuple[Viscosity, dict[str, float], dict[str, float]]:
    """A model near the readings, with the scales of its parameters for pressure and for temperature."""
    t0 = readings.reference_temperature
    near = np.argsort(np.abs(readings.temperature - t0) + readings.pressure * 1e-8)[0]
    eta = float(np.clip(readings.values[near], 2e-4, 1e3))
    if name == "roelands":
        model: Viscosity = Roelands(eta0=eta, alpha=15e-9, beta=0.035, reference_temperature=t0)
        return model, {"eta0": eta / 3, "alpha": 3e-9}, {"beta": 0.01}
    if name == "rodermund":
        b = math.log(eta / 5e-5) * max(t0 - ZERO_CELSIUS + 95, 20)
        return Rodermund(a=5e-5, b=b, c=95, d=0.6, e=0), {"a": 2e-5, "b": 100, "d": 0.1}, {"c": 20, "e": 0.01}
    if name == "doolittle":
        model = Doolittle(
            eta0=eta, reference_temperature=t0, b=4, occupied_fraction=0.6, occupied_expansivity=-1e-3
        )
        return model, {"eta0": eta / 3, "b": 1, "occupied_fraction": 0.05}, {"occupied_expansivity": 3e-4}
    if name == "scaling":
        fragility = math.log(eta / 1e-4) * (1 / 0.15 - 1)
        model = ScalingViscosity(
            eta_infinity=1e-4, fragility=fragility, phi_infinity=0.15, g=4, reference_temperature=t0
        )
        return model, {"eta_infinity": 5e-5, "fragility": 5, "phi_infinity": 0.05}, {"g": 1}
    share = min(math.log(1e12 / eta) / (2.303 * 16.5), 0.97)
    glass = max(t0 - 20 * share / (1 - share), 60)
    model = Yasutomi(
        glass_viscosity=1e12, glass_temperature=glass, a1=150, a2=0.5e-9, b1=8e-9, b2=-0.45, c1=16.5, c2=20
    )
    by_pressure = {"glass_temperature": 20, "a1": 50, "a2": 2e-10, "b1": 3e-9, "b2": 0.1}
    return model, by_pressure, {"c1": 1.0, "c2": 5.0}


def _fit_family(
    oil: Lubricant, family: str, scales: tuple[dict[str, float], dict[str, float]], readings: Readings
) -> Fit:
    """From one isotherm, the temperature's parameters are held and reported as such."""
    by_pressure, by_temperature = ([Free(family, *item) for item in part.items()] for part in scales)
    held = tuple(by_temperature) if readings.is_isotherm else ()

    def predict(trial: Lubricant) -> Array:
        state = trial.state(readings.pressure, readings.temperature)
        return trial.log_viscosity(state) if family == "viscosity" else np.log(state.density)

    free = [each for each in (*by_pressure, *by_temperature) if each not in held]
    return replace(fit(oil, free, np.log(readings.values), predict, logarithmic=True), held=held)


def fit_viscosity(oil: Lubricant, name: str, readings: Readings) -> Fit:
    """Doolittle and the scaling law use the density of `oil`."""
    readings.require_pressures(2 if name == "roelands" else 4 if name == "yasutomi" else 3, name)
    if name in ("rodermund", "yasutomi") and distinct(readings.temperature, _SAME_TEMPERATURE) == 2:
        raise CannotFit(f"{name} needs three temperatures, and there are two; roelands can do with two")
    model, *scales = _start(name, readings)
    return _fit_family(replace(oil, viscosity=model), "viscosity", (scales[0], scales[1]), readings)


def fit_density(oil: Lubricant, readings: Readings) -> Fit:
    """Tait's equation. K₀′ shows only above about 100 MPa, and is otherwise held."""
    readings.require_pressures(2, "Tait's equation")
    rho = float(np.clip(readings.values.min(), 400, 4000))
    oil = replace(oil, density=Tait(rho0=rho, reference_temperature=readings.reference_temperature))
    curved = readings.pressure.max() >= 1e8 and distinct(readings.pressure, _SAME_PRESSURE) > 2
    by_pressure = {"rho0": 10.0, "modulus": 2e9} | ({"modulus_slope": 2.0} if curved else {})
    found = _fit_family(oil, "density", (by_pressure, {"expansivity": 1e-4, "modulus_decay": 1e-3}), readings)
    return replace(found, held=found.held + (() if curved else (Free("density", "modulus_slope", 2.0),)))


def alpha_star(readings: Readings) -> list[tuple[float, float, float]]:
    """For each isotherm that starts at ambient pressure: its temperature, α*, and the share that is
    extrapolated.

    ∫μ(0)/μ dp is exponential between the readings, and the last piece runs on to infinity.
    """
    order = np.argsort(readings.temperature)
    found = []
    for rows in np.split(order, np.flatnonzero(np.diff(readings.temperature[order]) > _SAME_TEMPERATURE) + 1):
        p, index = np.unique(readings.pressure[rows], return_inverse=True)
        log_mu = np.bincount(index, np.log(readings.values[rows])) / np.bincount(index)
        if len(p) > 1 and p[0] < _SAME_PRESSURE and (np.diff(log_mu) > 0).all():
            fluidity, slope = np.exp(log_mu[0] - log_mu), np.diff(log_mu) / np.diff(p)
            tail = float(fluidity[-1] / slope[-1])
            whole = float((-np.diff(fluidity) / slope).sum()) + tail
            found.append((float(readings.temperature[rows].mean()), 1 / whole, tail / whole))
    return found
