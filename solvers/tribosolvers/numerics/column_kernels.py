"""One column through the film: its shear and its temperature. Both numerical solvers march with it.

With Z = z/h, the stress is τ = τ_C + h∇p(Z − Z_c). The Couette stress τ_C makes the surfaces slide
by Δu, and Z_c is the centroid of the fluidity 1/η*, which follows the composite stress |τ|.
Where τ_C would pass the limiting stress, η* is scaled down across the whole column.
"""

import math
from typing import NamedTuple

from tribosolvers.core.arrays import Array
from tribosolvers.numerics.compiling import kernel
from tribosolvers.numerics.layers import HEIGHT, WEIGHT
from tribosolvers.numerics.oil_kernels import look_up, pressure_cell, temperature_cell, thinning_at
from tribosolvers.numerics.oil_tables import (
    CONDUCTIVITY,
    HOTTEST,
    LIMIT,
    LOG_STRESS_SCALE,
    LOG_VISCOSITY,
    Tables,
)

_ITERATIONS = 200

# Rows of the work array, each with one value for each node. The caller fills the first three:
# a layer gains SUPPLY − DRAIN·T from outside, and RISE is c times the mass flux through its upper face.
SUPPLY, DRAIN, RISE = range(3)
# The solution leaves each layer's SHARE of the fluidity, and its shear HEAT.
SHARE, HEAT = range(3, 5)
_VISCOSITY, _VISCOSITY_SLOPE, _SCALE, _SCALE_SLOPE, _K, _GROWTH, _UP, _DOWN, _PIVOT, _STEP, _BORDER = range(
    5, 16
)
_LAST_STEP = 16
WORK_ROWS = 17


class Column(NamedTuple):
    pressure: float
    film: float
    sliding: float
    push_x: float
    """h ∂p/∂x"""
    push_y: float
    pumping: float
    """What the pressure flow dissipates per area. Holding this rather than ∇p prevents a false runaway."""
    shear_heating: bool
    tolerance: float
    """For the temperature; infinite to leave it as it is."""


class Shear(NamedTuple):
    log_stress: float
    """ln |τ_C|, were it not limited."""
    centre: float
    sensitivity: float
    """d ln η*/d ln μ of the whole column, which shear thinning, heat and the limit all reduce."""
    stiffness: float
    """d ln Δu/d ln τ_C"""
    limit: float
    settled: bool


@kernel
def couette_stress(shear: Shear) -> float:
    return min(math.exp(shear.log_stress), shear.limit)


@kernel
def log_shear_rate(column: Column) -> float:
    """Pure rolling gets a trace of sliding, so that the fluidity is always γ̇/τ_C."""
    return math.log(max(abs(column.sliding) / column.film, 1e-200))


@kernel
def _properties(
    properties: Array, p: tuple[int, float], coldest: float, t: Array, work: Array
) -> tuple[float, float, int]:
    """Fill in the oil's properties; return the column's lowest τ_L, its d ln τ_L/dT, and its node."""
    limit, softening, weakest = math.inf, 0.0, 0
    for j in range(len(t)):
        cell = temperature_cell(t[j], coldest)
        work[_VISCOSITY, j], work[_VISCOSITY_SLOPE, j] = look_up(properties, LOG_VISCOSITY, p, cell)
        work[_SCALE, j], work[_SCALE_SLOPE, j] = look_up(properties, LOG_STRESS_SCALE, p, cell)
        work[_K, j] = look_up(properties, CONDUCTIVITY, p, cell)[0]
        local, slope = look_up(properties, LIMIT, p, cell)
        if local < limit:
            limit, softening, weakest = local, slope, j
    return limit, softening / limit, weakest


@kernel
def _balance_shear(
    thinning: Array, across: Array, column: Column, log_stress: float, centre: float, work: Array
) -> tuple[float, float, float, bool]:
    """Newton's method for ln τ_C and Z_c. Leaves each layer's share and its ∂ln γ̇/∂T in `work`."""
    nodes, log_rate = work.shape[1], log_shear_rate(column)
    push_x, push_y = column.push_x * (-1.0 if column.sliding < 0 else 1.0), column.push_y
    pushed, stiffness = push_x != 0 or push_y != 0, 1.0
    for iteration in range(_ITERATIONS):
        stress, largest = math.exp(min(log_stress, 300.0)), -math.inf
        for j in range(nodes):
            log_local, by_stress, by_centre = log_stress, 1.0, 0.0
            if pushed:
                offset = across[HEIGHT, j] - centre
                along, sideways = stress + push_x * offset, push_y * offset
                square = along * along + sideways * sideways + 1e-20
                log_local = 0.5 * math.log(square)
                by_stress, by_centre = along * stress / square, -(along * push_x + sideways * push_y) / square
            thinned, slope = thinning_at(thinning, log_local - work[_SCALE, j])
            work[SHARE, j] = thinned - work[_VISCOSITY, j]
            work[_STEP, j], work[_BORDER, j] = slope * by_stress, slope * by_centre
            work[_GROWTH, j] = -work[_VISCOSITY_SLOPE, j] - slope * work[_SCALE_SLOPE, j]
            largest = max(largest, work[SHARE, j])
        total = mean = by_stress = by_centre = moment_by_stress = moment_by_centre = 0.0
        for j in range(nodes):
            share = work[SHARE, j] = math.exp(work[SHARE, j] - largest) * across[WEIGHT, j]
            total += share
            mean += share * across[HEIGHT, j]
            by_stress += share * work[_STEP, j]
            by_centre += share * work[_BORDER, j]
            moment_by_stress += share * work[_STEP, j] * across[HEIGHT, j]
            moment_by_centre += share * work[_BORDER, j] * across[HEIGHT, j]
        for j in range(nodes):
            work[SHARE, j] /= total
        mean /= total
        rate_miss, centre_miss = log_stress + largest + math.log(total) - log_rate, centre - mean
        stiffness, rate_by_centre = max(1 + by_stress / total, 1.0), by_centre / total
        centre_by_stress = (mean * by_stress - moment_by_stress) / total
        centre_by_centre = max(1 + (mean * by_centre - moment_by_centre) / total, 1.0)
        determinant = max(stiffness * centre_by_centre - rate_by_centre * centre_by_stress, 1.0)
        stress_step = (rate_by_centre * centre_miss - centre_by_centre * rate_miss) / determinant
        centre_step = (centre_by_stress * rate_miss - stiffness * centre_miss) / determinant
        if not pushed:
            centre = mean
        else:
            centre = min(
                max(centre + min(max(centre_step, -0.15), 0.15) * (1.0 if iteration < 15 else 0.5), 0.0), 1.0
            )
        # The flow curve can steepen abruptly above the stress that is already there.
        ceiling = max(log_stress, math.log(abs(push_x) + abs(push_y) + 1.0) - 3) + 1.5
        log_stress = min(log_stress + stress_step * (1.0 if iteration < 15 else 0.5), ceiling)
        if abs(rate_miss) < 3e-3 and (abs(centre_miss) < 1e-3 or not pushed):
            return log_stress, centre, stiffness, True
    return log_stress, centre, stiffness, False


@kernel
def _share_heat(across: Array, column: Column, stress: float, work: Array) -> float:
    """Spread τ_CΔu and the pumping over the layers as |τ|²/η*. Returns the sliding's share of the total."""
    nodes = work.shape[1]
    sliding, pumping = (stress * abs(column.sliding), column.pumping) if column.shear_heating else (0.0, 0.0)
    centre = spread = 0.0
    for j in range(nodes):
        centre += work[SHARE, j] * across[HEIGHT, j]
    for j in range(nodes):
        spread += work[SHARE, j] * (across[HEIGHT, j] - centre) ** 2
    square = pumping / max(spread, 1e-12)
    direction = column.push_x / math.sqrt(column.push_x**2 + column.push_y**2 + 1e-30)
    cross = 2 * math.sqrt(sliding) * math.sqrt(square) * (-direction if column.sliding < 0 else direction)
    for j in range(nodes):
        offset = across[HEIGHT, j] - centre
        work[HEAT, j] = work[SHARE, j] * (sliding + offset * (cross + square * offset))
    return sliding / (sliding + pumping + 1e-300)


@kernel
def _couple_layers(across: Array, film: float, work: Array) -> None:
    """The conductance of each node to the one above and below: central, or upwind where flow dominates."""
    nodes = work.shape[1]
    work[_DOWN, 0] = work[_UP, nodes - 1] = 0.0
    for j in range(nodes - 1):
        conductance = (work[_K, j] + work[_K, j + 1]) / (
            2 * film * (across[HEIGHT, j + 1] - across[HEIGHT, j])
        )
        work[_UP, j] = max(conductance - work[RISE, j] / 2, -work[RISE, j], 0.0)
        work[_DOWN, j + 1] = work[_UP, j] + work[RISE, j]


@kernel
def surplus(t: Array, j: int, work: Array) -> float:
    """The heat that a layer gains. At a wall, that is the flux into the body."""
    gain = work[HEAT, j] + work[SUPPLY, j] - work[DRAIN, j] * t[j]
    return (
        gain + work[_UP, j] * (t[min(j + 1, len(t) - 1)] - t[j]) + work[_DOWN, j] * (t[max(j - 1, 0)] - t[j])
    )


@kernel
def _newton_step(t: Array, walls: Array, feedback: tuple[float, float, int], work: Array) -> float:
    """Leave in `work` the Newton step for the energy equation.

    A node that warms takes more of the shear, which is the diagonal term. The sliding speed is fixed,
    so the others take less and the stress drops: a rank-one term, added by Sherman and Morrison's formula.
    `feedback` is that term's strength, and the d ln τ_L/dT and node that govern at the limit.
    Returns how much the mean ln γ̇ would grow with ln(heat), or NaN if the linearised column is unstable:
    then the step leads away from the solution.
    """
    last = len(t) - 1
    strength, softening, weakest = feedback
    total, negative_pivots = 1e-300, 0
    for j in range(last + 1):
        pivot = work[_UP, j] + work[_DOWN, j] + work[DRAIN, j] - work[HEAT, j] * work[_GROWTH, j]
        residual, border = surplus(t, j, work), work[HEAT, j]
        total += border
        if j == 0 or j == last:
            wall = 0 if j == 0 else 1
            pivot += walls[wall, 1]
            residual += walls[wall, 1] * (walls[wall, 0] - t[j])
        if j > 0:
            ratio = work[_DOWN, j] * work[_PIVOT, j - 1]
            pivot -= ratio * work[_UP, j - 1]
            residual += ratio * work[_STEP, j - 1]
            border += ratio * work[_BORDER, j - 1]
        negative_pivots += pivot < 0
        work[_PIVOT, j], work[_STEP, j], work[_BORDER, j] = 1 / pivot, residual, border
    of_step = of_border = step = border = 0.0
    for j in range(last, -1, -1):
        step = work[_STEP, j] = (work[_STEP, j] + work[_UP, j] * step) * work[_PIVOT, j]
        border = work[_BORDER, j] = (work[_BORDER, j] + work[_UP, j] * border) * work[_PIVOT, j]
        weight = strength / total * work[HEAT, j] * work[_GROWTH, j] - (softening if j == weakest else 0.0)
        of_step += weight * step
        of_border += weight * border
    for j in range(last + 1):
        work[_STEP, j] -= work[_BORDER, j] * (of_step / (1 + of_border))
    stable = negative_pivots == (1 + of_border < 0)
    return of_border / (1 + of_border) / strength if stable else math.nan


@kernel
def solve_column(
    tables: Tables,
    across: Array,
    column: Column,
    walls: Array,
    t: Array,
    guess: tuple[float, float],
    work: Array,
) -> Shear:
    """Iterate the temperatures `t` in place, from a guess of ln τ_C and Z_c.

    `walls` holds, for each wall, its temperature were the flux zero, and the conductance to that.
    """
    p = pressure_cell(column.pressure, tables.highest_pressure)
    log_stress, centre = guess
    limit = sensitivity = stiffness = damping = 1.0
    for iteration in range(_ITERATIONS):
        limit, softening, weakest = _properties(tables.properties, p, tables.coldest, t, work)
        log_stress, centre, stiffness, balanced = _balance_shear(
            tables.thinning, across, column, log_stress, centre, work
        )
        stress = math.exp(min(log_stress, 300.0))
        sliding_share = _share_heat(across, column, min(stress, limit), work)
        _couple_layers(across, column.film, work)
        sensitivity = 0.0 if stress > limit else 1 / stiffness
        if math.isinf(column.tolerance):
            return Shear(log_stress, centre, sensitivity, stiffness, limit, balanced)
        feedback = (1 + sliding_share * sensitivity, softening * sliding_share * (stress > limit), weakest)
        weakening, runaway = sliding_share, 0.0  # pumping heat moves away from a warm node, if anything
        for _ in range(40):
            for j in range(len(t)):
                work[_GROWTH, j] *= weakening
            weakening, runaway = 0.5, _newton_step(t, walls, feedback, work)
            if not math.isnan(runaway):
                break
        sensitivity *= 1 - sliding_share * sensitivity * runaway
        largest = thinning = overlap = change = 0.0
        for j in range(len(t)):
            step, last = work[_STEP, j], work[_LAST_STEP, j]
            largest = max(largest, abs(step))
            thinning = max(thinning, abs(step) * max(abs(work[_VISCOSITY_SLOPE, j]), 0.005))
            overlap, change = overlap + last * (last - step), change + (last - step) ** 2
            work[_LAST_STEP, j] = step
        # Aitken's relaxation stops steps that hop back and forth, as they do over the onset of the limit.
        relaxation = min(max(damping * overlap / change, 0.05), 1.0) if iteration > 1 and overlap > 0 else 1.0
        damping = min(
            relaxation, 1.5 / max(thinning, 1e-9), 1.0 if iteration < 12 or iteration % 3 == 0 else 0.4
        )
        for j in range(len(t)):
            t[j] = min(max(t[j] + damping * work[_STEP, j], tables.coldest), HOTTEST)
        if largest < column.tolerance:
            return Shear(log_stress, centre, sensitivity, stiffness, limit, balanced)
    return Shear(log_stress, centre, sensitivity, stiffness, limit, False)


@kernel
def set_wall(walls: Array, wall: int, bulk: float, response: float, memory: Array, flux: Array) -> None:
    """Fill in a row of `walls` from the flux upstream. The last weight of `memory` is this column's."""
    history = 0.0
    for j in range(len(memory) - 1):
        history += memory[j] * flux[j]
    walls[wall, 0] = bulk + response * history
    walls[wall, 1] = 1 / max(response * memory[-1], 1e-16)
