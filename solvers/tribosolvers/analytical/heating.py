"""The inlet temperature, and the one temperature of the contact.

    T_c = T_in + ΔT_f + ΔT_L

T_in is the temperature that would thin the film as much as the thermal factor does. ΔT_f is the flash
temperature of the surfaces, and ΔT_L the rise across the film. Both are proportional to the friction, which
itself depends on T_c, so a bracketing search finds the T_c that agrees with its own friction.
"""

from collections.abc import Callable

import numpy as np

from tribosolvers.analytical.friction import Friction
from tribosolvers.analytical.options import AnalyticalOptions
from tribosolvers.contact import temperature_rise
from tribosolvers.contact.conditions import Conditions
from tribosolvers.contact.film_formulas import Film, central_fit, film_alpha
from tribosolvers.core.arrays import Array
from tribosolvers.numerics.oil_tables import HOTTEST

_SMALLEST_ALPHA = 1e-30  # keeps ln α finite for an oil that pressure does not thicken


def _balance_temperature(excess: Callable[..., Array], start: Array, *arguments: Array) -> Array:
    """The temperature above `start` at which `excess(T, start, *arguments)` falls to zero, or NaN.

    The search brackets the root, since plain substitution oscillates. It works on ln(1 + rise),
    which resolves a thousandth of a kelvin and a thousand kelvin alike.
    """
    from scipy.optimize.elementwise import find_root

    def residual(log_rise: Array, origin: Array, *others: Array) -> Array:
        return excess(origin + np.expm1(log_rise), origin, *others)

    bracket = np.zeros_like(start), np.log1p(HOTTEST - start)
    root = find_root(residual, bracket, args=(start, *arguments), tolerances={"xatol": 1e-7, "fatol": 1e-9})
    unheated = excess(start, start, *arguments) <= 0  # the search may return any root of a flat function
    heated = np.where(root.success, start + np.expm1(root.x), np.nan)
    return np.where(unheated, start, heated)


def inlet_temperature(conditions: Conditions, film: Film, options: AnalyticalOptions) -> Array:
    """η₀(T_in)^i α(T_in)^j = φ_T η₀(T_b)^i α(T_b)^j, with the exponents of the central film."""
    oil = conditions.lubricant
    exponents = central_fit(conditions.hertz.is_line)

    def log_film(t: Array) -> Array:
        alpha = np.maximum(film_alpha(oil, t, options), _SMALLEST_ALPHA)
        return exponents.speed * oil.log_viscosity(oil.state(0, t)) + exponents.material * np.log(alpha)

    def excess(t: Array, start: Array, target: Array) -> Array:
        return log_film(t) - target

    bulk = conditions.bulk_temperature
    thermal_factor = np.where(film.thermal_factor > 0, film.thermal_factor, np.nan)
    return _balance_temperature(excess, bulk, log_film(bulk) + np.log(thermal_factor))


def contact_temperature(conditions: Conditions, film: Film, friction: Friction, inlet: Array) -> Array:
    """T_c = T_in + ΔT_f + ΔT_L. All friction heats the surfaces, and the film's also heats the film."""
    if friction.options.flash == "peclet":
        surface_resistance = temperature_rise.peclet_bands(conditions)
    else:
        surface_resistance = temperature_rise.tian_kennedy(conditions)
    film_resistance = temperature_rise.across_film(conditions, film.central)
    heat_per_friction = conditions.hertz.load * conditions.sliding_speed
    rise_per_friction = (
        (1 - film.asperities.share) * heat_per_friction * (surface_resistance + film_resistance)
    )

    def excess(t: Array, start: Array, pressure: Array, shear_rate: Array, rise_per_friction: Array) -> Array:
        return np.log1p(rise_per_friction * friction(pressure, t, shear_rate)) - np.log1p(t - start)

    # The asperities' friction does not depend on the temperature, so their heat only raises the start.
    start = inlet + film.asperities.friction * heat_per_friction * surface_resistance
    start = np.where(start < HOTTEST, start, np.nan)
    shear_rate = conditions.sliding_speed / film.central
    return _balance_temperature(excess, start, conditions.hertz.pressure, shear_rate, rise_per_friction)
