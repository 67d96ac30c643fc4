"""Reading an oil's tables inside compiled code, by linear interpolation."""

import math
from typing import NamedTuple

from tribosolvers.core.arrays import Array
from tribosolvers.numerics.compiling import kernel
from tribosolvers.numerics.layers import Records
from tribosolvers.numerics.oil_tables import (
    CONDUCTIVITY,
    CURVE_NODES,
    CURVE_START,
    CURVE_STEP,
    DENSITY,
    HEAT_CAPACITY,
    HOTTEST,
    LIMIT,
    LOG_STRESS_SCALE,
    LOG_VISCOSITY,
    PRESSURES,
    TEMPERATURES,
    OilTables,
)


class Limit(NamedTuple):
    """The lowest limiting stress across a column."""

    stress: float
    softening: float
    """d ln τ_L/dT"""
    layer: int


@kernel
def _cell(position: float, nodes: int) -> tuple[int, float]:
    """The cell that holds a position, counted in nodes, and the place in it. NaN maps to the first."""
    index = int(min(position, nodes - 2)) if position > 0 else 0
    return index, position - index


@kernel
def _interpolate(
    properties: Array, which: int, p: tuple[int, float], t: tuple[int, float]
) -> tuple[float, float]:
    """A property, and its rise over one cell of temperature."""
    (i, along), (j, across) = p, t
    cold = properties[i, j, which] + along * (properties[i + 1, j, which] - properties[i, j, which])
    hot = properties[i, j + 1, which] + along * (
        properties[i + 1, j + 1, which] - properties[i, j + 1, which]
    )
    return cold + across * (hot - cold), hot - cold


@kernel
def look_up_oil(tables: OilTables, pressure: float, layers: Records) -> Limit:
    """Give each layer the oil's properties at its temperature."""
    properties = tables.properties
    p = _cell(math.sqrt(max(pressure, 0.0) / tables.highest_pressure) * (PRESSURES - 1), PRESSURES)
    cells_per_pascal = (PRESSURES - 1) ** 2 / (tables.highest_pressure * (2 * p[0] + 1))
    cells_per_inverse = (TEMPERATURES - 1) / (1 / tables.coldest - 1 / HOTTEST)
    limit, limit_slope, weakest = math.inf, 0.0, 0
    for j in range(len(layers)):
        layer = layers[j]
        inverse = 1 / layer.temperature
        t = _cell((1 / tables.coldest - inverse) * cells_per_inverse, TEMPERATURES)
        cells_per_kelvin = cells_per_inverse * inverse * inverse
        layer.log_viscosity, rise = _interpolate(properties, LOG_VISCOSITY, p, t)
        layer.beta = -rise * cells_per_kelvin
        rise = properties[p[0] + 1, t[0], LOG_VISCOSITY] - properties[p[0], t[0], LOG_VISCOSITY]
        layer.alpha = rise * cells_per_pascal
        layer.log_stress_scale, rise = _interpolate(properties, LOG_STRESS_SCALE, p, t)
        layer.stress_scale_slope = rise * cells_per_kelvin
        layer.density, rise = _interpolate(properties, DENSITY, p, t)
        layer.density_slope = rise * cells_per_kelvin
        layer.conductivity = _interpolate(properties, CONDUCTIVITY, p, t)[0]
        layer.heat_capacity = _interpolate(properties, HEAT_CAPACITY, p, t)[0]
        own_limit, rise = _interpolate(properties, LIMIT, p, t)
        if own_limit < limit:
            limit, limit_slope, weakest = own_limit, rise * cells_per_kelvin, j
    return Limit(limit, limit_slope / limit, weakest)


@kernel
def thinning_at(thinning: Array, log_stress_ratio: float) -> tuple[float, float]:
    """ln(μ/η*) at ln(τ/τ_c), and its slope."""
    index, place = _cell((log_stress_ratio - CURVE_START) / CURVE_STEP, CURVE_NODES)
    rise = thinning[index + 1] - thinning[index]
    return thinning[index] + max(place, 0.0) * rise, rise / CURVE_STEP
