"""The preconditioner: a sparse stand-in for the Jacobian, and one multigrid cycle towards its inverse.

The stand-in is a five-point M-matrix. Its deformation is local, δH = c·δP, and its transport is
first-order upwind. A row of it is CENTRE·own − WEST·west − …, and an empty row is left out. Coarse levels
merge cells two by two, and each level is smoothed by incomplete LU, on the way up only: smoothing on the way
down too saves one iteration in twenty.

All levels lie in one flat array, since compiled code cannot hold a list of arrays cheaply.
"""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from tribosolvers.core.arrays import Array
from tribosolvers.numerics.compiling import inlined, kernel
from tribosolvers.tehl.pressure.reynolds_kernels import Linearised

# The planes of a level. _PIVOT is the inverse pivot. The solution takes the place of the right side.
_CENTRE, _WEST, _EAST, _SOUTH, _NORTH, _PIVOT, _RIGHT_SIDE, _PLANES = range(8)
_SMALLEST_PIVOT = np.float32(0.01)  # of the diagonal, which a row near the pressure spike may not dominate


class Hierarchy(NamedTuple):
    storage: Array
    levels: NDArray[np.int64]
    """Each level's start, rows and columns."""
    guess: Array
    """What a level gets from the coarser one."""
    scratch: Array


def new_hierarchy(rows: int, columns: int) -> Hierarchy:
    """One row needs no levels: its LU is exact."""
    levels, start = [], 0
    guess, scratch = np.zeros((rows + 2) * columns, np.float32), np.zeros((2, columns), np.float32)
    while True:
        levels.append((start, rows, columns))
        start += _PLANES * rows * columns
        if rows <= 2:
            return Hierarchy(np.zeros(start, np.float32), np.array(levels, dtype=np.int64), guess, scratch)
        rows, columns = (rows + 1) // 2, (columns + 1) // 2


@inlined
def _level(hierarchy: Hierarchy, number: int) -> Array:
    start, rows, columns = hierarchy.levels[number]
    return hierarchy.storage[start : start + _PLANES * rows * columns].reshape((_PLANES, rows, columns))


@kernel
def _assemble(state: Linearised, upstream: np.float32, compliance: Array, a: Array) -> None:
    """Oil that is pushed back into a cell that keeps no balance returns."""
    along, across, free, zero = state.along, state.across, state.free, np.float32(0)
    rows, columns = free.shape
    for j in range(rows):
        south, north, c = max(j - 1, 0), min(j + 1, rows - 1), np.float32(compliance[j])
        has_south = np.float32(j > 0)
        for west in range(columns - 2):
            i, east = west + 1, west + 2
            returning = along.by_pressure_after[j, west] * state.kept[j, west]
            outflow = max(along.against_pressure_before[j, i], zero) + max(returning, zero)
            outflow += max(across.against_pressure_before[j, i], zero)
            outflow += has_south * max(across.by_pressure_after[south, i], zero)
            own = state.carried_by_pressure[j, i] + c * state.carried_by_film[j, i]
            upwind = state.carried_by_pressure[j, west] + c * state.carried_by_film[j, west]
            from_west = max(along.against_pressure_before[j, west], zero) + upstream * upwind
            from_south = has_south * max(across.against_pressure_before[south, i], zero)
            a[_CENTRE, j, i] = (outflow + own) * free[j, i]
            a[_WEST, j, i] = from_west * (free[j, i] & free[j, west])
            a[_EAST, j, i] = max(along.by_pressure_after[j, i], zero) * (free[j, i] & free[j, east])
            a[_SOUTH, j, i] = from_south * (free[j, i] & free[south, i])
            a[_NORTH, j, i] = max(across.by_pressure_after[j, i], zero) * (free[j, i] & free[north, i])


@kernel
def _add_pairs(fine: Array, first: np.float32, second: np.float32, coarse: Array) -> None:
    """Add a row to one of half its length, with these weights for the two cells that merge."""
    for i in range(len(fine) // 2):
        coarse[i] += first * fine[2 * i] + second * fine[2 * i + 1]
    if len(fine) % 2:
        coarse[-1] += first * fine[-1]


@kernel
def _halve_diffusion(back: Array, forth: Array, centre: Array, step: int) -> None:
    """Between each node of a flat plane and the one `step` places on."""
    back_after, centre_after = back[step:], centre[step:]
    for n in range(len(back_after)):
        centre[n] -= min(back_after[n], forth[n]) / 2
    for n in range(len(back_after)):
        excess = min(back_after[n], forth[n]) / 2
        back_after[n] -= excess
        forth[n] -= excess
        centre_after[n] -= excess


@kernel
def _coarsen(fine: Array, coarse: Array) -> None:
    """Summing makes diffusion twice too strong, so half of it is taken out again."""
    one, zero = np.float32(1), np.float32(0)
    coarse[:_PIVOT].fill(0.0)
    for j in range(fine.shape[1]):
        inner, outer = (_SOUTH, _NORTH) if j % 2 else (_NORTH, _SOUTH)
        for plane, first, second, target in (
            (_CENTRE, one, one, _CENTRE),
            (inner, -one, -one, _CENTRE),
            (outer, one, one, outer),
            (_EAST, -one, zero, _CENTRE),
            (_EAST, zero, one, _EAST),
            (_WEST, zero, -one, _CENTRE),
            (_WEST, one, zero, _WEST),
        ):
            _add_pairs(fine[plane, j], first, second, coarse[target, j // 2])
    planes = coarse.reshape((_PLANES, -1))
    _halve_diffusion(planes[_WEST], planes[_EAST], planes[_CENTRE], 1)
    _halve_diffusion(planes[_SOUTH], planes[_NORTH], planes[_CENTRE], coarse.shape[2])


@kernel
def _factorise(a: Array) -> None:
    """Far from a light contact, the product of two weights overflows single precision."""
    for j in range(a.shape[1]):
        below, backward = max(j - 1, 0), np.float32(0)
        centre, west, east, pivots = a[_CENTRE, j], a[_WEST, j], a[_EAST, j], a[_PIVOT, j]
        south, north_below, pivots_below = a[_SOUTH, j], a[_NORTH, below], a[_PIVOT, below]
        for i in range(a.shape[2]):
            pivot = (
                centre[i]
                - np.float32(np.float64(south[i]) * north_below[i] * pivots_below[i])
                - west[i] * backward
            )
            pivots[i] = (
                np.float32(1) / max(pivot, _SMALLEST_PIVOT * centre[i]) if centre[i] > 0 else np.float32(0)
            )
            backward = east[i] * pivots[i]


@kernel
def set_up(state: Linearised, upstream: np.float32, compliance: Array, hierarchy: Hierarchy) -> None:
    """`compliance` is each row's c."""
    _assemble(state, upstream, compliance, _level(hierarchy, 0))
    for number in range(len(hierarchy.levels)):
        if number > 0:
            _coarsen(_level(hierarchy, number - 1), _level(hierarchy, number))
        _factorise(_level(hierarchy, number))


@kernel
def _hand_on(x: Array, share: Array, step: int) -> None:
    """x[i] += share[i]·x[i − step], in order. Taking four at once shortens the wait for the one before."""
    i, by, before = np.uint64(0 if step > 0 else len(x) - 1), np.uint64(step), np.float32(0)
    for _ in range(len(x) // 4):
        own, through = np.float32(0), np.float32(1)
        for _ in range(4):
            own, through = x[i] + share[i] * own, share[i] * through
            x[i] = own + through * before
            i += by
        before = own + through * before
    for _ in range(len(x) % 4):
        before = x[i] = x[i] + share[i] * before
        i += by


@kernel
def _eliminate(
    own: Array, other: tuple[Array, Array], beside: Array, pivot: Array, share: Array, step: int
) -> None:
    """One row of a triangular system. `other` is the weights and the values of the row that went before."""
    for i in range(len(own)):
        own[i] = (own[i] * pivot[i] if step > 0 else own[i]) + other[0][i] * other[1][i] * pivot[i]
        share[i] = beside[i] * pivot[i]
    _hand_on(own, share, step)


@kernel
def _substitute(a: Array, scratch: Array) -> None:
    """Solve with the incomplete factors, in the right side's place. `scratch` is two rows, one of zeros."""
    x, rows = a[_RIGHT_SIDE], a.shape[1]
    for j in range(rows):
        below = x[j - 1] if j > 0 else scratch[0]
        _eliminate(x[j], (a[_SOUTH, j], below), a[_WEST, j], a[_PIVOT, j], scratch[1][: x.shape[1]], 1)
    for j in range(rows - 1, -1, -1):
        above = x[j + 1] if j + 1 < rows else scratch[0]
        _eliminate(x[j], (a[_NORTH, j], above), a[_EAST, j], a[_PIVOT, j], scratch[1][: x.shape[1]], -1)


@kernel
def _take_off(weights: Array, x: Array, columns: int, right_side: Array) -> None:
    """Leave what the flat `x` does not account for. It lies between two spare rows."""
    own, west, east, south, north = x[columns:], x[columns - 1 :], x[columns + 1 :], x, x[2 * columns :]
    for n in range(len(right_side)):
        along = weights[_WEST, n] * west[n] + weights[_EAST, n] * east[n]
        across = weights[_SOUTH, n] * south[n] + weights[_NORTH, n] * north[n]
        right_side[n] += along + across - weights[_CENTRE, n] * own[n]


@kernel
def _copy_twice(coarse: Array, fine: Array) -> None:
    for i in range(len(fine) // 2):
        fine[2 * i] = fine[2 * i + 1] = coarse[i]
    fine[-1] = coarse[-1]


@kernel
def precondition(hierarchy: Hierarchy, residual: Array, dp: Array) -> None:
    """The change of pressure for a `residual`. Both are flat."""
    count, finest, guess = len(hierarchy.levels), _level(hierarchy, 0).reshape((_PLANES, -1)), hierarchy.guess
    for n in range(len(dp)):
        finest[_RIGHT_SIDE, n] = residual[n] if finest[_CENTRE, n] > 0 else np.float32(0)
    for number in range(1, count):
        fine, coarse = _level(hierarchy, number - 1)[_RIGHT_SIDE], _level(hierarchy, number)[_RIGHT_SIDE]
        coarse.fill(0.0)
        for j in range(len(fine)):
            _add_pairs(fine[j], np.float32(1), np.float32(1), coarse[j // 2])
    for number in range(count - 1, -1, -1):
        a = _level(hierarchy, number)
        planes, columns = a.reshape((_PLANES, -1)), a.shape[2]
        x, centre, own = planes[_RIGHT_SIDE], planes[_CENTRE], guess[columns:]
        if number + 1 < count:
            coarse = _level(hierarchy, number + 1)[_RIGHT_SIDE]
            for j in range(a.shape[1]):
                _copy_twice(coarse[j // 2], own[j * columns : (j + 1) * columns])
            _take_off(planes, guess, columns, x)
        _substitute(a, hierarchy.scratch)
        for n in range(len(x) if number + 1 < count else 0):
            x[n] += own[n] if centre[n] > 0 else np.float32(0)
    for n in range(len(dp)):
        dp[n] = finest[_RIGHT_SIDE, n]
