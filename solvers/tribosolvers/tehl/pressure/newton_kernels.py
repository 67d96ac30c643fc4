"""One step of Newton's method for pressure and film together, all of it compiled.

The unknowns are P at the free nodes, and H₀₀, whose equation is the balance of the load. GMRES solves for the
step with the exact Jacobian. Multigrid preconditions it from the left, so that it judges by the error of the
pressure: a smooth error in a wide gap leaves next to no residual.
"""

import math
from typing import NamedTuple

import numpy as np

from tribosolvers.core.arrays import Array
from tribosolvers.numerics.compiling import kernel
from tribosolvers.numerics.gmres_kernels import Krylov, begin, combine, extend
from tribosolvers.tehl.pressure.elasticity_kernels import Influence, Scratch, deform
from tribosolvers.tehl.pressure.multigrid_kernels import Hierarchy, precondition, set_up
from tribosolvers.tehl.pressure.reynolds_kernels import Equation, Linearised, linearise, response

_LINEAR_TOLERANCE = 0.02  # a tighter one saves fewer Newton steps than it costs
# The first iterations mend what is rough, and can meet that tolerance while a light load's far field is still
# off.
_FEWEST_ITERATIONS, _EXACT = 6, 1e-5
# One step may move the pressure by this share of its peak, and thin the film by this share.
_LARGEST_MOVE, _LARGEST_THINNING = 0.25, 0.6
# In the size of a step, the film counts fully. The pressure counts less, since its spike never quite
# rests, and the load more, since a step that is cut off at P = 0 upsets it.
_PRESSURE_WEIGHT, _LOAD_WEIGHT = 0.1, 4.0
# H₀₀ is scaled so that its column has about the size of the others. These were tuned for the fewest
# iterations: the first governs a flattened contact, and the second a rigid one.
_SHIFT_BY_COMPLIANCE, _SHIFT_BY_FILM = 25, 5


class Newton(NamedTuple):
    """What a step needs beside the equation."""

    load: float
    """∫P dA"""
    load_scale: float
    exact: Influence
    rough: Influence
    compliance: Array
    mean_compliance: float
    elastic_scratch: Scratch
    hierarchy: Hierarchy
    krylov: Krylov
    changes: Array
    """Of P, of H and of the residual."""
    scratch: Array


class Taken(NamedTuple):
    iterations: int
    """Of GMRES."""
    size: float
    """Of the full step, relative. Negative until GMRES has finished, and NaN if the pressure diverges."""
    thinnest: float
    load_balance: float


@kernel
def _load(equation: Equation, pressure: Array) -> float:
    total = 0.0
    for j in range(pressure.shape[0]):
        in_row = 0.0
        for i in range(pressure.shape[1]):
            in_row += pressure[j, i]
        total += equation.widths[j] * in_row
    return 2 * equation.dx * total


@kernel
def _extremes(equation: Equation) -> tuple[float, float]:
    """The highest pressure, and the thinnest film."""
    p, h, peak, thinnest = equation.pressure.reshape(-1), equation.film.reshape(-1), 0.0, math.inf
    for n in range(len(p)):
        peak, thinnest = max(peak, p[n]), min(thinnest, h[n])
    return peak, thinnest


@kernel
def _move(equation: Equation, newton: Newton, peak: float, iterations: int) -> Taken:
    """By the changes, or by a share of them if they are large."""
    p, h = equation.pressure.reshape(-1), equation.film.reshape(-1)
    dp, dh = newton.changes[0].reshape(-1), newton.changes[1].reshape(-1)
    moved = thinned = thickened = total = 0.0
    for n in range(len(p)):
        growth = dh[n] / h[n]
        moved, thinned, thickened = max(moved, abs(dp[n])), max(thinned, -growth), max(thickened, growth)
        total += growth
    damping = min(1.0, _LARGEST_MOVE * peak / max(moved, 1e-9), _LARGEST_THINNING / max(thinned, 1e-9))
    for n in range(len(p)):
        is_emptied = damping == 1 and dp[n] <= -np.float32(p[n])  # rounding must leave no trace of pressure
        p[n] = 0.0 if is_emptied else p[n] + damping * dp[n]
        h[n] += damping * dh[n]
    balance = abs(_load(equation, equation.pressure) / newton.load - 1)
    size = max(_PRESSURE_WEIGHT * moved / peak, thinned, thickened, _LOAD_WEIGHT * balance)
    return Taken(iterations, size if math.isfinite(total) else math.nan, _extremes(equation)[1], balance)


@kernel
def _spread_change(equation: Equation, vector: Array, is_last: bool, dp: Array) -> None:
    """A tail's pressure rises and falls with that at its end. The step itself stops at P = 0."""
    pressure, tail = equation.pressure.reshape(-1), equation.tail
    for n in range(len(dp)):
        change = vector[n] if n >= tail else vector[tail] if pressure[n] > 0 else np.float32(0)
        dp[n] = max(change, -np.float32(pressure[n])) if is_last else change


@kernel
def step(equation: Equation, state: Linearised, newton: Newton, count: int, pause: int) -> Taken:
    """Go on after `count` iterations of GMRES, from −1, until the step is taken or they number `pause`.

    The right side and the solution each take part of the way of GMRES's vectors, which so is compiled once.
    """
    basis, dp, dh = newton.krylov.basis, newton.changes[0], newton.changes[1]
    nodes, balances, (peak, thinnest) = dp.size, newton.changes[2].reshape(-1), _extremes(equation)
    shift_scale = _SHIFT_BY_FILM * thinnest / peak + _SHIFT_BY_COMPLIANCE * newton.mean_compliance
    is_solved = False
    while is_solved or count < pause:
        if count < 0:
            linearise(equation, state)
            set_up(state, equation.upstream, newton.compliance, newton.hierarchy)
            residual = state.residual.reshape(-1)
            for n in range(nodes):
                balances[n] = residual[n]
            load = newton.load - _load(equation, equation.pressure)
        else:
            _spread_change(equation, basis[count], is_solved, dp.reshape(-1))
            shift = np.float32(basis[count, nodes] * shift_scale / math.sqrt(nodes))
            deform(newton.exact if is_solved else newton.rough, dp, shift, newton.elastic_scratch, dh)
            if is_solved:
                return _move(equation, newton, peak, count)
            response(state, equation.upstream, dp.reshape(-1), dh.reshape(-1), newton.scratch, balances)
            load = _load(equation, dp)
        precondition(newton.hierarchy, balances, basis[count + 1][:nodes])
        basis[count + 1, nodes] = newton.load_scale * load
        if count >= 0:
            tolerance = _LINEAR_TOLERANCE if count + 1 >= _FEWEST_ITERATIONS else _EXACT
            is_solved = not extend(newton.krylov, count) > tolerance or count + 2 == len(basis)
        elif not math.isfinite(begin(newton.krylov)):
            return Taken(0, math.nan, 0.0, 0.0)
        count += 1
        if is_solved:
            combine(newton.krylov, count)
    return Taken(count, -1.0, 0.0, 0.0)
