"""Reynolds' equation on a mesh: its residual, its exact Jacobian, and the sparse part of that.

The pressure flow is central, with the mean of two nodes at their face. The wedge term is second-order upwind.
"""

import math
from typing import NamedTuple

import numpy as np

from tribosolvers.core.arrays import Array, Mask
from tribosolvers.numerics.compiling import kernel
from tribosolvers.tehl.multigrid_kernels import CENTRE, EAST, NORTH, SOUTH, WEST

# Planes of `Linearised.nodal`.
FLOW, FLOW_BY_P, FLOW_BY_H, CARRIED, CARRIED_BY_P, CARRIED_BY_H = range(6)
# Planes of the oil's state: ln(flow) = OFFSET + EXPONENT·ln(isothermal flow), density = RATIO·isothermal.
OFFSET, RATIO, EXPONENT = range(3)


class Linearised(NamedTuple):
    pressure: Array
    nodal: Array
    along: float
    """1/ΔX²"""
    across: Array
    """For the faces before and after each row: the side flow's weight over their ΔY."""
    widths: Array
    wedge: float
    """1/ΔX"""
    drag: Array
    """Resists a change of ∂P/∂X since the last march, and so vanishes in the solution.

    In a shear-thinning film, the pressure gradient also moves oil through the density coefficient.
    That one lags a march behind, and would oscillate without this stand-in for its response.
    """


@kernel
def coefficients(isotherm: Array, oil: Array, pressure: Array, film: Array) -> Array:
    """flow·H³ and density·H at each node, with their derivatives."""
    rows, columns = pressure.shape
    nodal, last = np.empty((6, rows, columns)), isotherm.shape[1] - 1
    for j in range(rows):
        for i in range(columns):
            p, h = pressure[j, i], film[j, i]
            n = int(min(math.sqrt(p / isotherm[0, last]) * last, last - 1)) if p > 0 else 0
            beyond, step = p - isotherm[0, n], isotherm[0, n + 1] - isotherm[0, n]
            thickening = (isotherm[1, n + 1] - isotherm[1, n]) / step
            compression = (isotherm[2, n + 1] - isotherm[2, n]) / step
            log_flow = oil[OFFSET, j, i] + oil[EXPONENT, j, i] * (isotherm[1, n] + thickening * beyond)
            flow = math.exp(max(log_flow, -60.0)) * h**3
            density = oil[RATIO, j, i] * (isotherm[2, n] + compression * beyond)
            nodal[FLOW, j, i], nodal[FLOW_BY_H, j, i] = flow, 3 * flow / h
            nodal[FLOW_BY_P, j, i] = flow * oil[EXPONENT, j, i] * thickening
            nodal[CARRIED, j, i], nodal[CARRIED_BY_H, j, i] = density * h, density
            nodal[CARRIED_BY_P, j, i] = oil[RATIO, j, i] * compression * h
    return nodal


@kernel
def _add_pressure_flow(state: Linearised, flow: Array, p: Array, out: Array, sideways: bool) -> None:
    rows, columns = p.shape
    along = state.along / 2
    for j in range(max(rows - 1, 1)):
        south, north = state.across[j] * (j > 0), state.across[j + 1]
        across = sideways / (2 * state.widths[j])
        below, above = (abs(j - 1), j + 1) if rows > 1 else (0, 0)
        for n in range(columns - 2):
            i = n + 1
            own, here = flow[j, i], p[j, i]
            x = (own + flow[j, n + 2]) * (p[j, n + 2] - here) + (own + flow[j, n]) * (p[j, n] - here)
            y = north * (own + flow[above, i]) * (p[above, i] - here)
            y += south * (own + flow[below, i]) * (p[below, i] - here)
            out[j, i] += along * x + across * y


@kernel
def _subtract_wedge(state: Linearised, carried: Array, out: Array) -> None:
    rows, columns = carried.shape
    for j in range(max(rows - 1, 1)):
        out[j, 1] -= state.wedge * (carried[j, 1] - carried[j, 0])
        for n in range(columns - 3):
            far, near, own = carried[j, n], carried[j, n + 1], carried[j, n + 2]
            out[j, n + 2] -= state.wedge * (1.5 * own - 2 * near + 0.5 * far)


@kernel
def residual(state: Linearised, change: Array) -> Array:
    """The oil that gathers at each node; zero on the boundary. `change` is that of P since the last march."""
    out = np.zeros(state.pressure.shape)
    _add_pressure_flow(state, state.nodal[FLOW], state.pressure, out, True)
    _add_pressure_flow(state, state.drag, change, out, False)
    _subtract_wedge(state, state.nodal[CARRIED], out)
    return out


@kernel
def response(
    state: Linearised, dp: Array, dh: Array, shift: float, scale: Array, scratch: Array, out: Array
) -> None:
    """The fall of the scaled residual for a change `dp` of pressure and `dh + shift` of film."""
    nodal, flow, carried, change = state.nodal, scratch[0], scratch[1], scratch[2]
    rows, columns = dp.shape
    for j in range(rows):
        for i in range(columns):
            h = dh[j, i] + shift
            flow[j, i] = nodal[FLOW_BY_P, j, i] * dp[j, i] + nodal[FLOW_BY_H, j, i] * h
            carried[j, i] = nodal[CARRIED_BY_P, j, i] * dp[j, i] + nodal[CARRIED_BY_H, j, i] * h
            change[j, i] = 0.0
    _add_pressure_flow(state, flow, state.pressure, change, True)
    _add_pressure_flow(state, nodal[FLOW], dp, change, True)
    _add_pressure_flow(state, state.drag, dp, change, False)
    _subtract_wedge(state, carried, change)
    for j in range(rows):
        for i in range(columns):
            out[j * columns + i] = -change[j, i] * scale[j, i]


@kernel
def _face(state: Linearised, j: int, i: int, other_j: int, other_i: int) -> tuple[float, float]:
    """How the inflow through one face grows with the neighbour's pressure and falls with the node's."""
    mean = (state.nodal[FLOW, j, i] + state.nodal[FLOW, other_j, other_i]) / 2
    mean += (state.drag[j, i] + state.drag[other_j, other_i]) / 2 * (j == other_j)
    rise = (state.pressure[other_j, other_i] - state.pressure[j, i]) / 2
    by_other, by_own = state.nodal[FLOW_BY_P, other_j, other_i] * rise, state.nodal[FLOW_BY_P, j, i] * rise
    return max(mean + by_other, 0.0), max(mean - by_own, 0.0)


@kernel
def sparse_part(state: Linearised, free: Mask, locals_: Array, matrix: Array) -> None:
    """A five-point M-matrix near the Jacobian: the deformation is `locals_`·δP, and first-order upwind.

    Each row is weighted by its width, so that merging cells conserves flow.
    """
    rows, columns = free.shape
    nodal = state.nodal
    for j in range(rows):
        width, local = state.widths[j], locals_[j]
        for i in range(columns):
            if not free[j, i]:
                continue
            east, own_east = _face(state, j, i, j, i + 1)
            west, own_west = _face(state, j, i, j, i - 1)
            elastic = state.wedge * local * nodal[CARRIED_BY_H, j, i]
            centre = width * (
                state.along * (own_east + own_west) + elastic + state.wedge * nodal[CARRIED_BY_P, j, i]
            )
            upwind = state.wedge * (local * nodal[CARRIED_BY_H, j, i - 1] + nodal[CARRIED_BY_P, j, i - 1])
            matrix[EAST, j, i] = width * state.along * east * free[j, i + 1]
            matrix[WEST, j, i] = width * (state.along * west + upwind) * free[j, i - 1]
            if rows > 1:
                north, own = _face(state, j, i, j + 1, i)
                matrix[NORTH, j, i] = state.across[j + 1] * north * free[j + 1, i]
                centre += state.across[j + 1] * own
            if j > 0:
                south, own = _face(state, j, i, j - 1, i)
                matrix[SOUTH, j, i] = state.across[j] * south * free[j - 1, i]
                centre += state.across[j] * own
            matrix[CENTRE, j, i] = centre
