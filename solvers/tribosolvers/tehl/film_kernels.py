"""The march through the film: the energy equation, and the film's coefficients for Reynolds' equation.

ρc(uT_x + vT_y + wT_z) − (kT_z)_z = −(T/ρ)(∂ρ/∂T)(up_x + vp_y) + η*γ̇², on layers that follow the gap.
The flows that carry the heat are those of the march before.
"""

import math
from typing import NamedTuple

import numpy as np

from tribosolvers.core.arrays import Array
from tribosolvers.numerics.column_kernels import (
    DRAIN,
    HEAT,
    RISE,
    SHARE,
    SUPPLY,
    WORK_ROWS,
    Column,
    Shear,
    couette_stress,
    log_shear_rate,
    set_wall,
    solve_column,
    surplus,
)
from tribosolvers.numerics.compiling import kernel
from tribosolvers.numerics.layers import BELOW, HEIGHT, WEIGHT
from tribosolvers.numerics.oil_kernels import look_up, pressure_cell, temperature_cell
from tribosolvers.numerics.oil_tables import DENSITY, HEAT_CAPACITY, Tables

# Planes of `Film.given`, in SI units. FLOW is the (ρ/η)ₑ that produced this pressure.
PRESSURE, THICKNESS, SLOPE_X, SLOPE_Y, FLOW = range(5)
# Planes of `Film.found`: ln τ_C and Z_c; ln (ρ/η)ₑ, ρ* and d ln η*/d ln μ; the mean of the wall stresses;
# the margin to the limiting stress; shear heat, and the heat that is not accounted for.
LOG_STRESS, CENTRE, LOG_FLOW, CARRIED, SENSITIVITY, STRESS, MARGIN, GENERATED, LOST = range(9)
# The flow that ∂p/∂x drives through ρ*, by skewing the fluidity, over the flow through (ρ/η)ₑ.
SKEW = 9


class Film(NamedTuple):
    given: Array
    found: Array
    temperature: Array
    """[row, column, node]"""
    flux: Array
    """[wall, row, column], into the bodies"""
    flows: Array
    """[direction, row, column, node]: ρuh and ρvh"""
    new_flows: Array


class March(NamedTuple):
    memory: Array
    """The weights of the flux upstream in a wall's temperature, ending with the column's own."""
    bulk_temperature: tuple[float, float]
    response: tuple[float, float]
    supply_temperature: float
    speed: float
    sliding: float
    dx: float
    dy: Array
    """From each row to the one before it, and from the last one onward."""
    thermal: bool
    shear_heating: bool
    compression_heating: bool
    tolerance: float
    """For the temperature; infinite to leave it as it is."""
    fresh: bool
    """Whether the column upstream is a better guess than the march before."""


@kernel
def _convect(
    tables: Tables,
    across: Array,
    march: March,
    film: Film,
    at: tuple[int, int],
    beside: tuple[Array, Array],
    work: Array,
) -> None:
    """Fill in what the flow and compression bring to each layer: second-order upwind along the march."""
    j, i = at
    t, flows, given, properties = film.temperature, film.flows, film.given, tables.properties
    rows, columns, nodes = t.shape
    p = pressure_cell(given[PRESSURE, j, i], tables.highest_pressure)
    west, east, north = max(i - 1, 0), min(i + 1, columns - 1), min(j + 1, rows - 1)
    net, breadth = 0.0, march.dy[j] * (j > 0) + march.dy[j + 1] * (north > j) + 1e-300
    for n in range(nodes):
        spreading = (flows[0, j, east, n] - flows[0, j, west, n]) / ((east - west) * march.dx)
        spreading += (flows[1, north, i, n] - flows[1, max(j - 1, 0), i, n]) / breadth
        work[RISE, n] = spreading
        net += across[WEIGHT, n] * spreading
    rising = 0.0
    for n in range(nodes):
        cell = temperature_cell(t[j, i, n], tables.coldest)
        capacity = look_up(properties, HEAT_CAPACITY, p, cell)[0]
        along, sideways = across[WEIGHT, n] * flows[0, j, i, n], across[WEIGHT, n] * flows[1, j, i, n]
        rising -= across[WEIGHT, n] * (work[RISE, n] - net)
        drain, upstream = capacity * abs(along) / march.dx, t[j, east if along < 0 else west, n]
        if along >= 0 and i > 1:
            drain, upstream = 1.5 * drain, upstream + (upstream - t[j, i - 2, n]) / 3
        elif along >= 0 and i == 0:
            drain, upstream = (1e12 if 0 < n < nodes - 1 else 0.0), march.supply_temperature
        side_drain = capacity * abs(sideways) / march.dy[j + (sideways < 0)]
        supply = drain * upstream + side_drain * (beside[0][i, n] if sideways > 0 else beside[1][i, n])
        if march.compression_heating:
            density, slope = look_up(properties, DENSITY, p, cell)
            supply -= (
                t[j, i, n]
                * slope
                / density**2
                * (along * given[SLOPE_X, j, i] + sideways * given[SLOPE_Y, j, i])
            )
        work[SUPPLY, n], work[DRAIN, n], work[RISE, n] = supply, drain + side_drain, capacity * rising


@kernel
def _integrate(
    tables: Tables,
    across: Array,
    speed: float,
    column: Column,
    shear: Shear,
    film: Film,
    at: tuple[int, int],
    work: Array,
) -> None:
    """Yang and Wen's (ρ/η)ₑ and ρ*, and the flow in each layer.

    With the fluidity's shares φ and R = ∫ρ dZ, integration by parts gives (ρ/η)ₑ = 12 I₀ Σφ(Z − Z_c)R
    and ∫ρu dZ = u₂R(1) − Δu ΣφR.
    """
    j, i = at
    t, found, flows, properties = film.temperature, film.found, film.new_flows, tables.properties
    p, nodes = pressure_cell(column.pressure, tables.highest_pressure), t.shape[2]
    mass = centre = mean_mass = moment = 0.0
    for n in range(nodes):
        density = work[DRAIN, n] = look_up(
            properties, DENSITY, p, temperature_cell(t[j, i, n], tables.coldest)
        )[0]
        below = mass + density * across[WEIGHT, n] * across[BELOW, n]
        mass += density * across[WEIGHT, n]
        centre += work[SHARE, n] * across[HEIGHT, n]
        mean_mass += work[SHARE, n] * below
        moment += work[SHARE, n] * below * across[HEIGHT, n]
    covariance = max(moment - centre * mean_mass, 1e-5 * mass)
    margin = shear.log_stress - math.log(shear.limit)
    stress = couette_stress(shear)
    found[LOG_STRESS, j, i], found[CENTRE, j, i], found[MARGIN, j, i] = shear.log_stress, shear.centre, margin
    found[LOG_FLOW, j, i] = (
        math.log(12 * covariance) + log_shear_rate(column) - shear.log_stress + max(margin, 0.0)
    )
    found[CARRIED, j, i] = mass + column.sliding / speed * (mass / 2 - mean_mass)
    found[SKEW, j, i] = (shear.stiffness - 1) * math.exp(-max(margin, 0.0))
    found[SENSITIVITY, j, i] = shear.sensitivity
    found[STRESS, j, i] = stress * np.sign(column.sliding) + column.push_x * (0.5 - centre)

    mobility = film.given[FLOW, j, i] * column.film / (12 * covariance)
    dragged = pushed = 0.0
    for n in range(nodes):
        share, lever, part = work[SHARE, n], across[HEIGHT, n] - centre, across[BELOW, n]
        couette = speed + column.sliding * (dragged + part * share - 0.5)
        poiseuille = mobility * (pushed + part * share * lever)
        dragged, pushed = dragged + share, pushed + share * lever
        flows[0, j, i, n] = work[DRAIN, n] * column.film * (couette + poiseuille * column.push_x)
        flows[1, j, i, n] = work[DRAIN, n] * column.film * poiseuille * column.push_y


@kernel
def _visit(
    tables: Tables,
    across: Array,
    march: March,
    film: Film,
    at: tuple[int, int],
    beside: tuple[Array, Array],
    walls: Array,
    work: Array,
) -> bool:
    j, i = at
    given, found, t = film.given, film.found, film.temperature[j, i]
    p, h, last = given[PRESSURE, j, i], given[THICKNESS, j, i], len(t) - 1
    if march.fresh and i:
        found[LOG_STRESS, j, i] = found[LOG_STRESS, j, i - 1]
        for n in range(last + 1):
            t[n] = film.temperature[j, i - 1, n]
    if march.thermal:
        _convect(tables, across, march, film, at, beside, work)
    for wall in range(2):
        memory = march.memory[len(march.memory) - 1 - i :]
        set_wall(
            walls,
            wall,
            march.bulk_temperature[wall],
            march.response[wall] if i else 0.0,
            memory,
            film.flux[wall, j],
        )
    push_x, push_y = h * given[SLOPE_X, j, i], h * given[SLOPE_Y, j, i]
    cells = pressure_cell(p, tables.highest_pressure), temperature_cell(t[last // 2], tables.coldest)
    density = look_up(tables.properties, DENSITY, cells[0], cells[1])[0]
    pumping = given[FLOW, j, i] * h * (push_x**2 + push_y**2) / (12 * density)
    filled = p > 0 or given[PRESSURE, j, max(i - 1, 0)] > 0
    column = Column(
        p, h, march.sliding, push_x, push_y, pumping, march.shear_heating and filled, march.tolerance
    )
    shear = solve_column(
        tables, across, column, walls, t, (found[LOG_STRESS, j, i], found[CENTRE, j, i]), work
    )
    if i and not math.isinf(march.tolerance):
        film.flux[0, j, i], film.flux[1, j, i] = surplus(t, 0, work), surplus(t, last, work)
    generated, lost = 0.0, -film.flux[0, j, i] - film.flux[1, j, i]
    for n in range(last + 1):
        generated += work[HEAT, n]
        lost += surplus(t, n, work)
    found[GENERATED, j, i], found[LOST, j, i] = generated, lost if i else 0.0
    _integrate(tables, across, march.speed, column, shear, film, at, work)
    return shear.settled


@kernel
def march_rows(
    tables: Tables, across: Array, march: March, film: Film, first: int, end: int, edges: Array
) -> int:
    """March some rows, and return how many columns did not settle.

    `edges` holds the temperatures of the rows on either side, so that blocks of rows can run side by side.
    Columns with reverse flow are first visited against the march, or its heat would move one column a round.
    """
    t = film.temperature
    work, walls = np.zeros((WORK_ROWS, t.shape[2])), np.empty((2, 2))
    unsettled, columns = 0, t.shape[1]
    for j in range(first, end):
        beside = (t[j - 1] if j > first else edges[0]), (t[j + 1] if j + 1 < end else edges[1])
        for place in range(0 if march.fresh or math.isinf(march.tolerance) else 1 - columns, columns):
            i = abs(place)
            if place >= 0 or film.flows[0, j, i, t.shape[2] // 2] < 0:
                settled = _visit(tables, across, march, film, (j, i), beside, walls, work)
                unsettled += place >= 0 and not settled
    return unsettled
