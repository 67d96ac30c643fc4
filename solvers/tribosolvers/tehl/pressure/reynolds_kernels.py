"""Reynolds' equation in finite volumes, and its exact Jacobian. This is the one equation of every contact.

    ∇·(ε∇P) = ∂(θρH)/∂X + ∂(θρH)/∂T,    ε = flow·H³,    P ≥ 0,  θ ≤ 1,  P(1 − θ) = 0

The residual is the oil that gathers in a cell, over the cell's length. It is the sum of three terms:

- **Pressure flow** through a face is the central difference of P times the logarithmic mean of ε, which is
  exact where ε is exponential.
- **Transport** is the change of ρH along the oil's path. With ΔT = ΔX that path goes from node to node:
  (3 ρH[i, n] − 4 ρH[i − 1, n − 1] + ρH[i − 2, n − 2])/2ΔX. Separate differences in X and T would damp the
  waves that the oil carries. In a steady film, all three times are the present.
- **Deficit** is (1 − θ)ρH, after Elrod and Adams. A cell without pressure hands on what it lacks to the next
  one on the oil's path. At the inlet, that is what the gap holds beyond the supply.
"""

import math
from typing import Any, NamedTuple

import numpy as np

from tribosolvers.core.arrays import Array, Mask
from tribosolvers.numerics.compiling import kernel
from tribosolvers.numerics.elementary_kernels import exp, log
from tribosolvers.tehl.model import Isotherm

_LOG_LEAST_DIFFUSION = math.log(1e-14)  # ε/H; nothing beside the transport, and well within single precision
# The inlet sets the film, so it is smoothed far less, and only where P rises by more than this in one cell.
_INLET_SMOOTHING, _STEEPEST_RISE = 0.1, 0.08


class FlowLaw(NamedTuple):
    """How the film at each node follows the pressure, until the next march through the film corrects it.

    ln(flow) = offset + exponent·ln(isothermal flow), and density = density_ratio·(isothermal density).
    """

    offset: Array
    density_ratio: Array
    exponent: Array
    drag: Array
    """An ε that resists a change of ∂P/∂X since the last march, and so vanishes in the solution.

    In a shear-thinning film, the pressure gradient also moves oil through the density coefficient.
    That one lags a march behind, and would oscillate without this stand-in for its response.
    """
    anchor: Array
    """The pressure at the last march."""


class Equation(NamedTuple):
    isotherm: Isotherm
    law: FlowLaw
    smoothing: float
    """C in von Neumann and Richtmyer's artificial flow C·H·ΔP², through a cliff of pressure."""
    alike: float
    """Between two ln ε this close, a face takes the arithmetic mean."""
    dx: float
    widths: Array
    across: Array
    """For the face after each row: the side flow's weight over its ΔY."""
    supply: float
    """θρH at the inlet; infinite if that is flooded."""
    upstream: np.float32
    """The weight of the nodes upstream: 1, or 0 in time, where their oil is of the past."""
    brought: Array
    """In time, what that past adds to each cell's residual."""
    tail: int
    """So many columns count as one with the next, whatever their pressure; see `Reynolds`."""
    pressure: Array
    film: Array


class Nodal(NamedTuple):
    isothermal_flow: Array
    """Its logarithm."""
    isothermal_slope: Array
    """The derivative of that with P."""
    isothermal_density: Array
    diffusion: Array
    """ε"""
    log_diffusion: Array
    carried: Array
    """ρH"""


class Faces(NamedTuple):
    """The flow ε∇P from the next node to each, and how it follows the two. The last face is shut."""

    flow: Array
    by_pressure_after: Array
    against_pressure_before: Array
    by_film_after: Array
    by_film_before: Array


class Linearised(NamedTuple):
    """Derivatives are in single precision. They and the deficit are weighted as they enter the residual."""

    nodal: Nodal
    along: Faces
    across: Faces
    carried_by_pressure: Array
    carried_by_film: Array
    residual: Array
    deficit: Array
    kept: Mask
    """Whether a cell keeps its balance. Otherwise that is part of the next one's, or leaves with the last."""
    free: Mask
    """Whether its pressure may change: it has some, or oil gathers there."""


@kernel
def _fill_nodes(equation: Equation, j: int, out: Linearised) -> None:
    isotherm, law, nodal = equation.isotherm, equation.law, out.nodal
    last, weight = len(isotherm.log_fluidity) - 1, equation.widths[j] / equation.dx
    columns = equation.pressure.shape[1]
    for i in range(columns):
        place, h = equation.pressure[j, i] / isotherm.first_step, equation.film[j, i]
        n = int(min(math.sqrt(place), last - 1)) if place > 0 else 0
        beyond, steps = (
            equation.pressure[j, i] - n * n * isotherm.first_step,
            (2 * n + 1) * isotherm.first_step,
        )
        slope = (isotherm.log_fluidity[n + 1] - isotherm.log_fluidity[n]) / steps
        compression = (isotherm.density[n + 1] - isotherm.density[n]) / steps
        density = isotherm.density[n] + compression * beyond
        nodal.isothermal_flow[j, i] = isotherm.log_flow + isotherm.log_fluidity[n] + slope * beyond
        nodal.isothermal_slope[j, i] = slope
        nodal.isothermal_density[j, i] = density
        nodal.carried[j, i] = law.density_ratio[j, i] * density * h
        out.carried_by_pressure[j, i] = weight * law.density_ratio[j, i] * compression * h
        out.carried_by_film[j, i] = weight * law.density_ratio[j, i] * density
    out.carried_by_film[j, columns - 1] = 0  # no cell's balance has it, and the next row must not see it
    for i in range(columns):
        log_film = log(equation.film[j, i])
        log_flow = law.offset[j, i] + law.exponent[j, i] * nodal.isothermal_flow[j, i]
        nodal.log_diffusion[j, i] = max(log_flow + 2 * log_film, _LOG_LEAST_DIFFUSION) + log_film
        nodal.diffusion[j, i] = exp(nodal.log_diffusion[j, i])


@kernel
def _fill_faces(equation: Equation, nodal: Nodal, j: int, is_along: bool, faces: Faces) -> None:
    law, pressure, film = equation.law, equation.pressure, equation.film
    k, step = (j, 1) if is_along else (j + 1, 0)
    weight = equation.widths[j] / equation.dx**2 if is_along else equation.across[j]
    for i in range(pressure.shape[1] - step):
        m = i + step
        rise, own, other = pressure[k, m] - pressure[j, i], nodal.diffusion[j, i], nodal.diffusion[k, m]
        span = nodal.log_diffusion[k, m] - nodal.log_diffusion[j, i]
        is_alike, inverse = abs(span) < equation.alike, 1 / span
        mean = (own + other) / 2 if is_alike else (other - own) * inverse
        by_own = own / 2 if is_alike else (mean - own) * inverse  # d mean/d ln ε
        by_other, stiffness = mean - by_own, mean
        if is_along:
            cliff = max(-rise, _INLET_SMOOTHING * (rise - _STEEPEST_RISE), 0.0)
            artificial = equation.smoothing * equation.dx * (film[j, i] + film[k, m]) / 2 * cliff
            stiffness += 2 * artificial + (law.drag[j, i] + law.drag[k, m]) / 2
            mean += artificial
        faces.flow[j, i] = mean * rise
        thickening_before = law.exponent[j, i] * nodal.isothermal_slope[j, i]
        thickening_after = law.exponent[k, m] * nodal.isothermal_slope[k, m]
        faces.by_pressure_after[j, i] = weight * (stiffness + rise * by_other * thickening_after)
        faces.against_pressure_before[j, i] = weight * (stiffness - rise * by_own * thickening_before)
        faces.by_film_after[j, i] = weight * rise * by_other * 3 / film[k, m]
        faces.by_film_before[j, i] = weight * rise * by_own * 3 / film[j, i]


@kernel
def _backflow(equation: Equation, along: Faces, j: int, i: int) -> float:
    """Through the face after a cell, with the drag, and weighted for the residual."""
    law, p = equation.law, equation.pressure
    moved = p[j, i + 1] - p[j, i] - law.anchor[j, i + 1] + law.anchor[j, i]
    flow = along.flow[j, i] + (law.drag[j, i] + law.drag[j, i + 1]) / 2 * moved
    return flow * equation.widths[j] / equation.dx**2


@kernel
def _upwind(own: Any, near: Any, far: Any) -> Any:
    """ΔX times the derivative along the oil's path, in the precision of its values."""
    return (own - near) + (own - near - near + far) * np.float32(0.5)


@kernel
def _fill_residual(equation: Equation, j: int, out: Linearised) -> None:
    """Of a full film. The second column's difference is of first order, and the first takes the supply."""
    weight, upstream, carried = equation.widths[j] / equation.dx, equation.upstream, out.nodal.carried[j]
    residual, brought, south = out.residual[j], equation.brought[j], max(j - 1, 0)
    to_north, from_south = equation.across[j], equation.across[south] if j > 0 else 0.0
    entering = (upstream * carried[0] + carried[1]) / 2
    residual[0] = (
        weight * (equation.supply - entering) - brought[1] / 2 + _backflow(equation, out.along, j, 0)
    )
    residual[1] = -weight * (carried[1] - upstream * carried[0])
    for n in range(len(residual) - 2):
        residual[n + 2] = -weight * _upwind(carried[n + 2], upstream * carried[n + 1], upstream * carried[n])
    for n in range(len(residual) - 2):
        along = _backflow(equation, out.along, j, n + 1) - _backflow(equation, out.along, j, n)
        across = to_north * out.across.flow[j, n + 1] - from_south * out.across.flow[south, n + 1]
        residual[n + 1] += brought[n + 1] + along + across


@kernel
def _hand_on_deficit(equation: Equation, j: int, out: Linearised) -> None:
    """In a steady, flooded film it arises only at the outlet, where no pressure lies beyond."""
    rows, columns = equation.pressure.shape
    is_handed_on, deficit = equation.upstream > 0 and equation.supply < math.inf, 0.0
    for i in range(columns):
        residual = out.residual[j, i] - (deficit if is_handed_on or i == 1 else 0.0)
        is_full = (equation.pressure[j, i] > 0 or residual >= 0) and i >= equation.tail
        deficit = out.deficit[j, i] = 0.0 if is_full else -residual
        out.free[j, i] = is_full and 0 < i < columns - 1 and j < max(rows - 1, 1)
        out.kept[j, i] = (is_full and i < columns - 1) or not is_handed_on
        out.residual[j, i] = residual if out.free[j, i] else 0.0
    for i in range(equation.tail):  # the tail's own flows cancel in its balance, but their rounding would not
        out.along.by_pressure_after[j, i] = out.along.against_pressure_before[j, i] = 0
        out.along.by_film_after[j, i] = out.along.by_film_before[j, i] = 0


@kernel
def linearise(equation: Equation, out: Linearised) -> None:
    rows = len(equation.pressure)
    _fill_nodes(equation, 0, out)
    for j in range(rows):
        if j + 1 < rows:
            _fill_nodes(equation, j + 1, out)
            _fill_faces(equation, out.nodal, j, False, out.across)
        _fill_faces(equation, out.nodal, j, True, out.along)
        _fill_residual(equation, j, out)
        _hand_on_deficit(equation, j, out)


@kernel
def _flow_change(faces: Faces, dp: Array, dh: Array, step: int, out: Array) -> None:
    """Of all faces in one run, with the next node `step` places on."""
    by_after, against_before = faces.by_pressure_after.reshape(-1), faces.against_pressure_before.reshape(-1)
    by_film_after, by_film_before = faces.by_film_after.reshape(-1), faces.by_film_before.reshape(-1)
    dp_after, dh_after = dp[step:], dh[step:]
    for n in range(len(dp_after)):
        by_film = by_film_after[n] * dh_after[n] + by_film_before[n] * dh[n]
        out[n] = by_after[n] * dp_after[n] - against_before[n] * dp[n] + by_film


@kernel
def response(
    state: Linearised, upstream: np.float32, dp: Array, dh: Array, scratch: Array, out: Array
) -> None:
    """How far the residual falls for the changes `dp` and `dh`. All are flat.

    `scratch` holds three such arrays, each after a row of zeros.
    """
    rows, columns = state.residual.shape
    along, across, carried = scratch[0][columns:], scratch[1][columns:], scratch[2][columns:]
    west, south, near, far = (
        scratch[0][columns - 1 :],
        scratch[1],
        scratch[2][columns - 1 :],
        scratch[2][columns - 2 :],
    )
    _flow_change(state.along, dp, dh, 1, along)
    _flow_change(state.across, dp, dh, columns, across)
    by_pressure, by_film = state.carried_by_pressure.reshape(-1), state.carried_by_film.reshape(-1)
    for n in range(len(dp)):
        carried[n] = by_pressure[n] * dp[n] + by_film[n] * dh[n]
    for n in range(len(dp)):
        gathered = (along[n] - west[n]) + (across[n] - south[n])
        out[n] = _upwind(carried[n], upstream * near[n], upstream * far[n]) - gathered
    for j in range(rows):
        first, handed = j * columns, np.float32(0)
        out[first] = (upstream * carried[first] + carried[first + 1]) / 2 - along[first]
        out[first + 1] += upstream * carried[first] - carried[first + 1] / 2
        for i in range(0 if state.kept[j, columns - 1] else columns):
            handed += out[first + i]
            if state.kept[j, i]:
                out[first + i], handed = handed, np.float32(0)
