"""Reading `Tables` inside compiled code."""

import math

from tribosolvers.core.arrays import Array
from tribosolvers.numerics.compiling import kernel
from tribosolvers.numerics.oil_tables import (
    CURVE_NODES,
    CURVE_START,
    CURVE_STEP,
    HOTTEST,
    PRESSURES,
    TEMPERATURES,
)


@kernel
def _cell(position: float, nodes: int) -> tuple[int, float]:
    """The cell that holds a position, counted in nodes, and the place in it. NaN maps to the first."""
    index = int(min(position, nodes - 2)) if position > 0 else 0
    return index, position - index


@kernel
def pressure_cell(pressure: float, highest_pressure: float) -> tuple[int, float]:
    return _cell(math.sqrt(max(pressure, 0.0) / highest_pressure) * (PRESSURES - 1), PRESSURES)


@kernel
def temperature_cell(temperature: float, coldest: float) -> tuple[int, float, float]:
    """Also returns cells per kelvin."""
    scale = (TEMPERATURES - 1) / (1 / coldest - 1 / HOTTEST)
    inverse = 1 / temperature
    index, place = _cell((1 / coldest - inverse) * scale, TEMPERATURES)
    return index, place, scale * inverse * inverse


@kernel
def look_up(
    properties: Array, which: int, p: tuple[int, float], t: tuple[int, float, float]
) -> tuple[float, float]:
    """A property and its derivative with temperature."""
    i, along = p
    j, across, per_kelvin = t
    cold = properties[i, j, which] + along * (properties[i + 1, j, which] - properties[i, j, which])
    hot = properties[i, j + 1, which] + along * (
        properties[i + 1, j + 1, which] - properties[i, j + 1, which]
    )
    return cold + across * (hot - cold), (hot - cold) * per_kelvin


@kernel
def thinning_at(thinning: Array, log_stress_ratio: float) -> tuple[float, float]:
    """ln(μ/η*) at ln(τ/τ_c), and its slope."""
    index, place = _cell((log_stress_ratio - CURVE_START) / CURVE_STEP, CURVE_NODES)
    rise = thinning[index + 1] - thinning[index]
    return thinning[index] + max(place, 0.0) * rise, rise / CURVE_STEP
