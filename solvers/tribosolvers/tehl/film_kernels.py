"""The march through the film: the energy equation, and the film's coefficients for Reynolds' equation.

    ρc(uT_x + vT_y + wT_z) − (kT_z)_z = −(T/ρ)(∂ρ/∂T)(up_x + vp_y) + η*γ̇²

The layers follow the gap. Along x the convection is second-order upwind, across it is first-order, and w
follows from continuity. The flows that carry the heat are those of the march before.
"""

import math
from typing import NamedTuple

import numpy as np

from tribosolvers.core.arrays import Array, Mask
from tribosolvers.numerics.column_kernels import Shear, solve_column
from tribosolvers.numerics.compiling import kernel
from tribosolvers.numerics.energy_kernels import connect_layers, surface_at, surplus
from tribosolvers.numerics.layers import Records
from tribosolvers.numerics.oil_kernels import Limit, look_up_oil
from tribosolvers.numerics.oil_tables import OilTables
from tribosolvers.numerics.shear_kernels import Column, centroid_of, log_shear_rate, unlimited_stress

_HELD = 1e12  # W/(m² K), a drain that holds a layer at the supply's temperature
_LEAST_COVARIANCE = 1e-5  # of the mass; the shear of a film can gather in one layer

COLUMN = np.dtype(
    [
        (name, np.float64)
        for name in (
            "log_couette",  # ln |τ_C|, were it not limited
            "centre",  # Z_c
            "margin",  # ln(τ_C/τ_L), were it not limited
            "stress",  # the mean of the two walls'
            "heat",  # of shear, per area
            "log_flow",  # ln (ρ/η)ₑ
            "carried_density",  # ρ*
            "alpha",  # ∂ln μ/∂p at the film's own temperatures
            "sensitivity",  # d ln η*/d ln μ
            "own_thinning",  # d ln (ρ/η)ₑ/d ln|∇p|
            "skew",  # the flow that ∂p/∂x drives through ρ* by skewing the fluidity, over that through (ρ/η)ₑ
        )
    ]
)


class Flow(NamedTuple):
    """A solution of Reynolds' equation, in SI units."""

    pressure: Array
    film: Array
    flow_x: Array
    """(ρ/η)ₑh³∇p/12 through the face after each node."""
    flow_y: Array
    dx: float
    dy: Array
    """From each row to the one before it, and from the last one onward."""


class FilmState(NamedTuple):
    columns: Records
    temperature: Array
    """[row, column, node]"""
    wall_flux: Array
    """[wall, row, column], into the bodies, where there are no asperities"""
    flows: Array
    """[row, column, direction, node]: ρuh and ρvh"""
    new_flows: Array


class March(NamedTuple):
    memory: Array
    """[wall, column]: the weights of the flux upstream in its temperature, ending with the column's own."""
    offsets: Array
    """[wall, row, column]: the warming by the asperities, and by conduction along the surface."""
    bulk_temperature: tuple[float, float]
    response: tuple[float, float]
    supply_temperature: float
    speed: float
    sliding: float
    shear_heating: bool
    compression_heating: bool
    tolerance: float
    """For the temperature; infinite to leave it as it is."""
    is_first: bool
    """Whether the column upstream is a better guess than the march before."""
    flow_lag: float


class _Pumping(NamedTuple):
    """The pressure flow at a node, as the mean of its faces'. That keeps mass and heat at a steep outlet."""

    slope_x: float
    slope_y: float
    flow_x: float
    flow_y: float
    work: float
    """Flow times slope: the heat per area, times the density."""


@kernel
def _pumping_at(flow: Flow, j: int, i: int) -> _Pumping:
    p, (rows, columns) = flow.pressure, flow.pressure.shape
    west, east = max(i - 1, 0), min(i, columns - 2)
    west_slope, east_slope = (p[j, west + 1] - p[j, west]) / flow.dx, (p[j, east + 1] - p[j, east]) / flow.dx
    west_flow, east_flow = flow.flow_x[j, west], flow.flow_x[j, east]
    work = (west_flow * west_slope + east_flow * east_slope) / 2
    slope_y = flow_y = 0.0
    if j > 0:
        north = min(j + 1, rows - 1)
        south_slope = (p[j, i] - p[j - 1, i]) / flow.dy[j]
        north_slope = (p[north, i] - p[north - 1, i]) / flow.dy[north]
        south_flow, north_flow = flow.flow_y[j - 1, i], flow.flow_y[north - 1, i]
        work += (south_flow * south_slope + north_flow * north_slope) / 2
        slope_y, flow_y = (south_slope + north_slope) / 2, (south_flow + north_flow) / 2
    return _Pumping((west_slope + east_slope) / 2, slope_y, (west_flow + east_flow) / 2, flow_y, work)


@kernel
def _load_layers(tables: OilTables, pressure: float, temperature: Array, layers: Records) -> Limit:
    for n in range(len(layers)):
        layers[n].temperature = temperature[n]
    return look_up_oil(tables, pressure, layers)


@kernel
def _find_rise(flow: Flow, flows: Array, j: int, i: int, layers: Records) -> None:
    """What spreads more than the column as a whole draws oil from the layers above."""
    rows, columns = flow.pressure.shape
    west, east, south, north = max(i - 1, 0), min(i + 1, columns - 1), max(j - 1, 0), min(j + 1, rows - 1)
    length = (east - west) * flow.dx
    breadth = (flow.dy[j] if south < j else 0.0) + (flow.dy[north] if north > j else 0.0) + 1e-300
    from_west, to_east, from_south, to_north = (
        flows[j, west, 0],
        flows[j, east, 0],
        flows[south, i, 1],
        flows[north, i, 1],
    )
    net = rising = 0.0
    for n in range(len(layers)):
        layer = layers[n]
        layer.rise = (to_east[n] - from_west[n]) / length + (to_north[n] - from_south[n]) / breadth
        net += layer.weight * layer.rise
    for n in range(len(layers)):
        layer = layers[n]
        rising -= layer.weight * (layer.rise - net)
        layer.rise = layer.heat_capacity * rising


@kernel
def _convect(
    march: March,
    flow: Flow,
    state: FilmState,
    at: tuple[int, int],
    beside: tuple[Array, Array],
    pumping: _Pumping,
    layers: Records,
) -> None:
    """Fill in what the flow and compression bring to each layer. `beside` is the rows south and north."""
    j, i = at
    row, flow_x, flow_y = state.temperature[j], state.flows[j, i, 0], state.flows[j, i, 1]
    far_west, west, east = row[max(i - 2, 0)], row[max(i - 1, 0)], row[min(i + 1, len(row) - 1)]
    south, north = beside[0][i], beside[1][i]
    _find_rise(flow, state.flows, j, i, layers)
    for n in range(len(layers)):
        layer = layers[n]
        along, sideways = layer.weight * flow_x[n], layer.weight * flow_y[n]
        drain = layer.heat_capacity * abs(along) / flow.dx
        if along < 0:
            upstream = np.float64(east[n])
        elif i > 1:  # (3T − 4T_west + T_far)/2Δx = 1.5 (T − upstream)/Δx
            drain *= 1.5
            upstream = west[n] + (west[n] - far_west[n]) / 3
        elif i == 1:
            upstream = np.float64(west[n])
        else:
            drain = _HELD if 0 < n < len(layers) - 1 else 0.0
            upstream = np.float64(march.supply_temperature)
        side_drain = layer.heat_capacity * abs(sideways) / (flow.dy[j] if sideways > 0 else flow.dy[j + 1])
        layer.drain = drain + side_drain
        layer.supply = drain * upstream + side_drain * (south[n] if sideways > 0 else north[n])
        if march.compression_heating:
            expansion = -layer.temperature * layer.density_slope / layer.density**2
            layer.supply += expansion * (along * pumping.slope_x + sideways * pumping.slope_y)


@kernel
def _note_response(column: Column, shear: Shear, layers: Records, found: Records) -> None:
    """How the pressure flow will follow p and ∇p. Each layer counts by its part in that flow, φ(Z − Z_c)².

    A layer thins by d ln(1/η*)/d ln τ. Of that, the share τ_push²/(τ_push² + τ_C²) answers the pressure
    gradient itself (`own_thinning`), and the rest acts through the Couette flow (`skew`).
    """
    couette_square, push_square = (
        unlimited_stress(shear.log_couette) ** 2,
        column.push_x**2 + column.push_y**2,
    )
    total = alpha = thinning = own = 0.0
    for n in range(len(layers)):
        layer = layers[n]
        lever_square = (layer.height - shear.centre) ** 2
        part = layer.share * lever_square
        pushed_share = push_square * lever_square / (push_square * lever_square + couette_square + 1e-20)
        total += part
        alpha += layer.weight * layer.alpha
        thinning += part * layer.thinning
        own += part * layer.thinning * pushed_share
    below_limit = math.exp(-shear.margin) if shear.margin > 0 else 1.0
    found.alpha = alpha
    found.sensitivity = shear.sensitivity
    found.own_thinning = below_limit * own / (total + 1e-30)
    found.skew = below_limit * (thinning - own) / (total + 1e-30)


@kernel
def _integrate(march: March, column: Column, shear: Shear, layers: Records, found: Records) -> float:
    """Yang and Wen's (ρ/η)ₑ and ρ*. Returns the covariance Σφ(Z − Z_c)R.

    With the fluidity's shares φ and R = ∫ρ dZ, integration by parts gives (ρ/η)ₑ = 12 (∫dZ/η*) Σφ(Z − Z_c)R
    and ∫ρu dZ = u₂R(1) − Δu ΣφR.
    """
    centre = centroid_of(layers)
    mass = mean_mass = moment = 0.0
    for n in range(len(layers)):
        layer = layers[n]
        mass_below = mass + layer.density * layer.weight * layer.below
        mass += layer.density * layer.weight
        mean_mass += layer.share * mass_below
        moment += layer.share * mass_below * layer.height
    covariance = max(moment - centre * mean_mass, _LEAST_COVARIANCE * mass)
    log_fluidity = log_shear_rate(column) - shear.log_couette + max(shear.margin, 0.0)
    found.log_couette, found.centre, found.margin = shear.log_couette, shear.centre, shear.margin
    found.log_flow = math.log(12 * covariance) + log_fluidity
    found.carried_density = mass + column.sliding / march.speed * (mass / 2 - mean_mass)
    found.stress = shear.couette * np.sign(column.sliding) + column.push_x * (0.5 - centre)
    return covariance


@kernel
def _find_flows(
    march: March,
    film: float,
    pumping: _Pumping,
    covariance: float,
    layers: Records,
    state: FilmState,
    at: tuple[int, int],
) -> None:
    """The velocity across the film is the running sum of the shear rate."""
    j, i = at
    old_x, old_y, new_x, new_y = (
        state.flows[j, i, 0],
        state.flows[j, i, 1],
        state.new_flows[j, i, 0],
        state.new_flows[j, i, 1],
    )
    centre, dragged, pushed = centroid_of(layers), 0.0, 0.0
    for n in range(len(layers)):
        layer = layers[n]
        moment = layer.share * (layer.height - centre)
        couette = film * (march.speed + march.sliding * (dragged + layer.below * layer.share - 0.5))
        poiseuille = (pushed + layer.below * moment) / covariance
        dragged += layer.share
        pushed += moment
        along = layer.density * (couette + poiseuille * pumping.flow_x)
        sideways = layer.density * poiseuille * pumping.flow_y
        new_x[n] = along + march.flow_lag * (old_x[n] - along)
        new_y[n] = sideways + march.flow_lag * (old_y[n] - sideways)


@kernel
def _visit(
    tables: OilTables,
    march: March,
    flow: Flow,
    state: FilmState,
    at: tuple[int, int],
    beside: tuple[Array, Array],
    layers: Records,
) -> bool:
    """Solve one column, and return whether it settled."""
    j, i = at
    pressure, film, found = flow.pressure[j, i], flow.film[j, i], state.columns[j, i]
    guess_at = i - 1 if march.is_first and i > 0 else i
    limit = _load_layers(tables, pressure, state.temperature[j, guess_at], layers)
    pumping, is_heated = _pumping_at(flow, j, i), not math.isinf(march.tolerance)
    if is_heated:
        _convect(march, flow, state, at, beside, pumping, layers)
    start, bulk = march.memory.shape[1] - 1 - i, march.bulk_temperature
    first, second = march.response if i > 0 else (0.0, 0.0)  # no heat has entered the bodies upstream
    surfaces = (
        surface_at(bulk[0] + march.offsets[0, j, i], first, march.memory[0, start:], state.wall_flux[0, j]),
        surface_at(bulk[1] + march.offsets[1, j, i], second, march.memory[1, start:], state.wall_flux[1, j]),
    )
    is_filled = pressure > 0 or flow.pressure[j, max(i - 1, 0)] > 0
    column = Column(
        pressure,
        film,
        march.sliding,
        film * pumping.slope_x,
        film * pumping.slope_y,
        pumping.work / layers[len(layers) // 2].density,
        march.shear_heating and is_filled,
        march.tolerance,
    )
    guess = state.columns[j, guess_at].log_couette, found.centre
    shear = solve_column(tables, column, surfaces, limit, guess, layers)
    found.heat = 0.0
    for n in range(len(layers)):
        state.temperature[j, i, n] = layers[n].temperature
        found.heat += layers[n].heat
    if is_heated and i > 0:
        state.wall_flux[0, j, i] = surplus(layers, 0)
        state.wall_flux[1, j, i] = surplus(layers, len(layers) - 1)
    covariance = _integrate(march, column, shear, layers, found)
    _note_response(column, shear, layers, found)
    _find_flows(march, film, pumping, covariance, layers, state, at)
    return shear.settled


@kernel
def march_rows(
    tables: OilTables,
    march: March,
    flow: Flow,
    state: FilmState,
    rows: tuple[int, int],
    edges: Array,
    layers: Records,
) -> int:
    """March some rows, and return how many columns did not settle.

    `edges` holds the temperatures of the rows on either side, so that blocks of rows can run side by side.
    Columns with reverse flow are first visited against the march, or its heat would move one column a round.
    """
    first, end = rows
    temperature, columns, unsettled = state.temperature, flow.pressure.shape[1], 0
    backward_visits = 0 if march.is_first or math.isinf(march.tolerance) else columns - 1
    for j in range(first, end):
        south = temperature[j - 1] if j > first else edges[0]
        north = temperature[j + 1] if j + 1 < end else edges[1]
        for visit in range(backward_visits + columns):  # one loop, since `_visit` is compiled into each
            is_forward = visit >= backward_visits
            i = visit - backward_visits if is_forward else backward_visits - visit
            if is_forward or state.flows[j, i, 0, len(layers) // 2] < 0:
                settled = _visit(tables, march, flow, state, (j, i), (south, north), layers)
                if is_forward and not settled:
                    unsettled += 1
    return unsettled


@kernel
def find_lost_heat(
    tables: OilTables, march: March, flow: Flow, state: FilmState, where: Mask, layers: Records, lost: Array
) -> None:
    """Fill in the heat that neither oil nor bodies take. The inlet's temperature is given."""
    temperature = state.temperature
    for j in range(lost.shape[0]):
        beside = temperature[max(j - 1, 0)], temperature[min(j + 1, len(temperature) - 1)]
        for i in range(1, lost.shape[1]):
            if where[j, i]:
                _load_layers(tables, flow.pressure[j, i], temperature[j, i], layers)
                _convect(march, flow, state, (j, i), beside, _pumping_at(flow, j, i), layers)
                connect_layers(flow.film[j, i], layers)
                lost[j, i] = state.columns[j, i].heat - state.wall_flux[0, j, i] - state.wall_flux[1, j, i]
                for n in range(len(layers)):
                    lost[j, i] += surplus(layers, n)
