"""Film thickness from formulas."""

from dataclasses import dataclass, replace

import numpy as np

from tribosolvers.contact.asperities import Asperities, asperities
from tribosolvers.contact.conditions import Conditions
from tribosolvers.contact.options import FilmOptions
from tribosolvers.contact.starvation import starvation_factor
from tribosolvers.core.arrays import Array, Values
from tribosolvers.lubricant import Lubricant


@dataclass(frozen=True)
class PowerFit:
    """h/Rx = factor U^speed G^material W^load"""

    factor: float
    speed: float
    material: float
    load: float


_CENTRAL_POINT = PowerFit(2.69, 0.67, 0.53, -0.067)  # Hamrock and Dowson
_MINIMUM_POINT = PowerFit(3.63, 0.68, 0.49, -0.073)
_CENTRAL_LINE = PowerFit(2.922, 0.692, 0.47, -0.166)  # Pan and Hamrock
_MINIMUM_LINE = PowerFit(1.714, 0.694, 0.568, -0.128)


@dataclass(frozen=True)
class Groups:
    """Dowson's U, G and W, and Moes's M and L."""

    speed: Array
    material: Array
    load: Array
    moes_m: Array
    moes_l: Array

    def film(self, fit: PowerFit) -> Array:
        return fit.factor * self.speed**fit.speed * self.material**fit.material * self.load**fit.load


@dataclass(frozen=True)
class Film:
    """A thickness is NaN where the formulas leave no film."""

    groups: Groups
    central: Array
    minimum: Array
    minimum_hamrock_dowson: Array
    thermal_factor: Array
    thinning_factor: Array
    starvation_factor: Array
    """NaN for a flooded contact."""
    asperities: Asperities


def central_fit(is_line: bool) -> PowerFit:
    return _CENTRAL_LINE if is_line else _CENTRAL_POINT


def film_alpha(lubricant: Lubricant, temperature: Values, options: FilmOptions) -> Array:
    return (lubricant.alpha_star if options.film_alpha == "star" else lubricant.alpha_film)(temperature)


def groups(conditions: Conditions, alpha: Array) -> Groups:
    """U = η₀u/E′Rx, G = αE′, W = F/E′Rx² or w/E′Rx, M = W(2U)^−¾ or W(2U)^−½, L = G(2U)^¼"""
    hertz = conditions.hertz
    u = conditions.ambient_viscosity * conditions.speed / (hertz.modulus * hertz.radius_x)
    g = alpha * hertz.modulus
    w = hertz.load / (hertz.modulus * hertz.radius_x ** (1 if hertz.is_line else 2))
    return Groups(u, g, w, w * (2 * u) ** (-0.5 if hertz.is_line else -0.75), g * (2 * u) ** 0.25)


def _asymptotes(conditions: Conditions, numbers: Groups) -> tuple[Array, Array, Array, Array]:
    """Moes's H when rigid or elastic, and isoviscous or piezoviscous: RI, EI, RP, EP."""
    m, el = numbers.moes_m, np.maximum(numbers.moes_l, 1e-12)
    if conditions.hertz.is_line:
        return 3 / m, 2.621 * m**-0.2, 1.287 * el ** (2 / 3), 1.311 * m**-0.125 * el**0.75
    d = conditions.hertz.radius_x / conditions.hertz.radius_y
    q = 1 + 0.006 * np.log(d) + 0.63 * d ** (4 / 7)
    return (
        145 * (1 + 0.796 * d ** (14 / 15)) ** (-15 / 7) / (d * m**2),
        3.18 * q ** (-14 / 25) * d ** (-1 / 15) * m ** (-2 / 15),
        1.29 * (1 + 0.691 * d) ** (-2 / 3) * el ** (2 / 3),
        1.48 * q ** (-7 / 20) * d ** (-1 / 24) * m ** (-1 / 12) * el**0.75,
    )


def moes_film(conditions: Conditions, numbers: Groups) -> Array:
    """Moes (line) and Nijenbanning, Venner and Moes (point), divided by the oil's compression at p_H."""
    hertz = conditions.hertz
    ri, ei, rp, ep = _asymptotes(conditions, numbers)
    if hertz.is_line:
        s = (7 + 8 * np.exp(-2 * ei / ri)) / 5
        isoviscous = (ri ** (7 / 3) + ei ** (7 / 3)) ** (3 / 7)
        piezoviscous = (rp**-3.5 + ep**-3.5) ** (-2 / 7)
    else:
        s = 1.5 * (1 + np.exp(-1.2 * ei / ri))
        light_load = 1.8 * hertz.radius_y / hertz.radius_x
        isoviscous = (ri**1.5 + (ei**-4 + light_load**-4) ** -0.375) ** (2 / 3)
        piezoviscous = (rp**-8 + ep**-8) ** -0.125
    scale = hertz.radius_x * np.sqrt(2 * numbers.speed) / conditions.compression
    return scale * (isoviscous**s + piezoviscous**s) ** (1 / s)


def regime(conditions: Conditions, numbers: Groups) -> list[str]:
    """Piezoviscous where that asymptote gives the thicker film, elastic where the bodies flatten by more."""
    ri, ei, rp, ep = _asymptotes(conditions, numbers)
    isoviscous, piezoviscous = np.maximum(ri, ei), np.minimum(rp, ep)
    hertz = conditions.hertz
    flattening = (hertz.semi_axis_x / hertz.radius_x) ** 2 / np.sqrt(2 * numbers.speed)
    elastic = flattening > np.maximum(ri, piezoviscous)
    return [
        f"{'piezoviscous' if thickens else 'isoviscous'}-{'elastic' if flattens else 'rigid'}"
        for thickens, flattens in zip(piezoviscous > isoviscous, elastic, strict=True)
    ]


def _hamrock_dowson(conditions: Conditions, numbers: Groups) -> tuple[Array, Array]:
    """Central and minimum film. The side-leakage terms are 1 for a line, whose k is infinite."""
    hertz = conditions.hertz
    central = numbers.film(central_fit(hertz.is_line)) * (1 - 0.61 * np.exp(-0.73 * hertz.ellipticity))
    minimum = numbers.film(_MINIMUM_LINE if hertz.is_line else _MINIMUM_POINT)
    return hertz.radius_x * central, hertz.radius_x * minimum * (1 - np.exp(-0.68 * hertz.ellipticity))


def _thermal_factor(conditions: Conditions, options: FilmOptions) -> Array:
    """Gupta: φ_T = [1 − 13.2(p_H/E′)L_T^0.42]/[1 + 0.213(1 + 2.23Σ^0.83)L_T^0.64]
    Wilson: φ_T = 1/(1 + 0.241L_T^0.64)"""
    loading = conditions.thermal_loading
    if not options.thermal:
        return np.ones_like(loading)
    if options.inlet_heating == "wilson":
        return 1 / (1 + 0.241 * loading**0.64)
    pressed = 1 - 13.2 * conditions.hertz.pressure / conditions.hertz.modulus * loading**0.42
    return pressed / (1 + 0.213 * (1 + 2.23 * np.abs(conditions.srr) ** 0.83) * loading**0.64)


def _thinning_factor(conditions: Conditions, film: Array) -> Array:
    """Bair: {1 + 0.79[(1 + Σ)uη₀/(hτ_c)]^(1/(1 + 0.2Σ))}^(−3.6(1 − n)^1.7)"""
    oil, srr = conditions.lubricant, np.abs(conditions.srr)
    n = oil.shear.power_law_exponent
    if n is None:
        return np.ones_like(film)
    critical = oil.shear.characteristic_stress(oil.state(0, conditions.bulk_temperature))
    weissenberg = (1 + srr) * conditions.speed * conditions.ambient_viscosity / (film * critical)
    return (1 + 0.79 * weissenberg ** (1 / (1 + 0.2 * srr))) ** (-3.6 * (1 - n) ** 1.7)


def sperka_ratio(moes_m: Array, moes_l: Array, alpha: Array) -> Array:
    """h_c/h_min = 1 + 0.1α^0.128 M^0.38 − √M[(α^0.2 ln L − 3)/22.7]², α in 1/GPa, for a circle.

    Below L = 1 the ratio hardly depends on L, while the fit would dive; it is held there.
    """
    a = np.maximum(alpha * 1e9, 1)
    dip = ((a**0.2 * np.log(np.maximum(moes_l, 1)) - 3) / 22.7) ** 2
    return np.maximum(1 + 0.1 * a**0.128 * moes_m**0.38 - np.sqrt(moes_m) * dip, 1)


def formula_film(conditions: Conditions, options: FilmOptions) -> Film:
    """The film, with the oil's properties at ambient pressure and the mean body temperature."""
    oil, bulk = conditions.lubricant, conditions.bulk_temperature
    numbers = groups(conditions, film_alpha(oil, bulk, options))
    newtonian, minimum = _hamrock_dowson(conditions, numbers)
    if options.film == "moes":
        # Far from their own regime Hamrock and Dowson's films are wrong, but their ratio stays plausible.
        stiffened = replace(numbers, material=np.where(numbers.material > 0, numbers.material, 1000))
        newtonian, minimum = _hamrock_dowson(conditions, stiffened)
        share, newtonian = minimum / newtonian, moes_film(conditions, numbers)
        minimum = share * newtonian
    thermal = _thermal_factor(conditions, options)
    heated = np.where((thermal > 0) & (newtonian > 0), newtonian * thermal, np.nan)
    thinning = _thinning_factor(conditions, heated)
    starvation = starvation_factor(conditions, heated * thinning, options.starvation_exponent)
    left = np.where(np.isnan(conditions.inlet_film), 1, starvation)
    central = heated * thinning * left
    minimum = np.minimum(minimum * thermal * thinning * left, central)
    alpha = oil.alpha_film(bulk)
    sperka = central / sperka_ratio(numbers.moes_m, groups(conditions, alpha).moes_l, alpha)
    best = np.where(conditions.hertz.is_circle, sperka, minimum)
    return Film(
        numbers,
        central,
        best,
        minimum,
        thermal,
        thinning,
        starvation,
        asperities(conditions, central, options),
    )
