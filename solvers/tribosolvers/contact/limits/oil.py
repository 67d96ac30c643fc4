"""The limits of an oil's data."""

from collections.abc import Iterable

import numpy as np

from tribosolvers.contact.conditions import Conditions
from tribosolvers.contact.result import FILM, FRICTION, TEMPERATURE
from tribosolvers.core.arrays import ZERO_CELSIUS, Array
from tribosolvers.core.findings import Flags, caution, note

_DECOMPOSES = ZERO_CELSIUS + 300
_ROUNDING = 1e-6  # K; a temperature at the very end of the range is inside it

GLASSY_OIL = caution(
    "glassy-oil",
    FRICTION + TEMPERATURE,
    "The oil is glassy at the Hertz pressure and bulk temperature, beyond its viscosity law.",
)
TOO_COLD = caution(
    "oil-below-its-data",
    FILM + FRICTION + TEMPERATURE,
    "The oil's properties are extrapolated below {limit} °C.",
)
TOO_HOT = caution(
    "oil-above-its-data", FRICTION + TEMPERATURE, "The oil's properties are extrapolated above {limit} °C."
)
TOO_PRESSED = caution(
    "pressure-above-its-data",
    FRICTION + TEMPERATURE,
    "The oil's properties are extrapolated above {limit} GPa.",
)
DECOMPOSING = caution(
    "oil-decomposes",
    FRICTION + TEMPERATURE,
    "The film exceeds 300 °C, where oils decompose and no property model holds.",
)
FILM_ONLY = caution(
    "estimated-flow-curve",
    FRICTION + TEMPERATURE,
    "The oil's data supports film thickness but not friction: its flow curve is estimated, "
    "so friction and temperature are only a rough guide.",
)
ESTIMATED_OIL = note(
    "estimated-oil", FILM + FRICTION + TEMPERATURE, "The oil's {property} is estimated{which}, not measured."
)


def oil_range_findings(conditions: Conditions, hottest: Array) -> Flags:
    oil, bulk, pressure = conditions.lubricant, conditions.bulk_temperature, conditions.hertz.pressure
    law_low, law_high = oil.viscosity.temperature_range
    low = max(law_low, oil.validity.min_temperature)
    high = min(law_high, oil.validity.max_temperature)
    highest_pressure = oil.validity.max_pressure
    coldest = np.minimum(*(surface.temperature for surface in conditions.surfaces))
    return {
        GLASSY_OIL: oil.viscosity_at(pressure, bulk) > oil.viscosity.glass_transition_viscosity,
        TOO_COLD.saying(limit=f"{low - ZERO_CELSIUS:.4g}"): coldest < low - _ROUNDING,
        TOO_HOT.saying(limit=f"{high - ZERO_CELSIUS:.4g}"): np.fmax(hottest, bulk) > high + _ROUNDING,
        TOO_PRESSED.saying(limit=f"{highest_pressure / 1e9:.3g}"): pressure > highest_pressure,
        DECOMPOSING: hottest > _DECOMPOSES,
    }


def estimate_findings(conditions: Conditions, properties: Iterable[str]) -> Flags:
    """Name the estimates among the oil's properties that a solver used."""
    oil, used = conditions.lubricant, set(properties)
    if any(getattr(oil, name).uses_density for name in used):
        used.add("density")
    needs_mass = "heat_capacity" in used or getattr(oil.shear, "molar_mass", None)
    flags: Flags = {}
    for name, parameters in oil.estimates:
        if parameters == ("rho0",) and not needs_mass:  # otherwise only ratios of densities count
            continue
        if name == "shear" and not parameters:
            flags = {FILM_ONLY: True} | flags
            continue
        which = f" ({', '.join(parameters)})" if parameters else ""
        flags[ESTIMATED_OIL.saying(property=name.replace("_", " "), which=which)] = name in used
    return flags
