"""An approximate inverse of a five-point M-matrix: one multigrid cycle, smoothed by incomplete LU.

All levels lie in one flat array. A row is CENTRE·own − WEST·west − …, and an empty row is left out.
"""

import numpy as np
from numpy.typing import NDArray

from tribosolvers.core.arrays import Array
from tribosolvers.numerics.compiling import kernel

CENTRE, WEST, EAST, SOUTH, NORTH, _PIVOT, RIGHT_SIDE, SOLUTION, _DEFECT = range(9)
_PLANES = 9


def hierarchy(rows: int, columns: int) -> tuple[Array, NDArray[np.int64]]:
    """Storage, and each level's start, rows and columns. One row needs no levels: its LU is exact."""
    levels, start = [], 0
    while True:
        levels.append((start, rows, columns))
        start += _PLANES * rows * columns
        if rows <= 2:
            return np.zeros(start), np.array(levels, dtype=np.int64)
        rows, columns = (rows + 1) // 2, (columns + 1) // 2


@kernel
def level(storage: Array, levels: NDArray[np.int64], number: int) -> Array:
    start, rows, columns = levels[number, 0], levels[number, 1], levels[number, 2]
    return storage[start : start + _PLANES * rows * columns].reshape((_PLANES, rows, columns))


@kernel
def _coarsen(fine: Array, coarse: Array) -> None:
    """Merge cells two by two. Summing makes diffusion twice too strong, so half of it is taken out again."""
    for j in range(fine.shape[1]):
        for i in range(fine.shape[2]):
            row, column = j // 2, i // 2
            inner_x, outer_x = (WEST, EAST) if i % 2 else (EAST, WEST)
            inner_y, outer_y = (SOUTH, NORTH) if j % 2 else (NORTH, SOUTH)
            coarse[CENTRE, row, column] += fine[CENTRE, j, i] - fine[inner_x, j, i] - fine[inner_y, j, i]
            coarse[outer_x, row, column] += fine[outer_x, j, i]
            coarse[outer_y, row, column] += fine[outer_y, j, i]
    for j in range(coarse.shape[1]):
        for i in range(coarse.shape[2]):
            for back, forth, row, column in ((WEST, EAST, j, i - 1), (SOUTH, NORTH, j - 1, i)):
                if row >= 0 and column >= 0:
                    excess = min(coarse[back, j, i], coarse[forth, row, column]) / 2
                    coarse[back, j, i] -= excess
                    coarse[CENTRE, j, i] -= excess
                    coarse[forth, row, column] -= excess
                    coarse[CENTRE, row, column] -= excess


@kernel
def factorise(storage: Array, levels: NDArray[np.int64]) -> None:
    """Build the coarse levels, which must be zero, from the finest."""
    for number in range(len(levels)):
        a = level(storage, levels, number)
        for j in range(a.shape[1]):
            for i in range(a.shape[2]):
                pivot = a[CENTRE, j, i] - a[WEST, j, i] * a[EAST, j, i - 1] * a[_PIVOT, j, i - 1]
                pivot -= a[SOUTH, j, i] * a[NORTH, j - 1, i] * a[_PIVOT, j - 1, i]
                a[_PIVOT, j, i] = 1 / max(pivot, 0.01 * a[CENTRE, j, i]) if a[CENTRE, j, i] > 0 else 0.0
        if number + 1 < len(levels):
            _coarsen(a, level(storage, levels, number + 1))


@kernel
def _substitute(a: Array, source: int, target: int) -> None:
    rows, columns = a.shape[1], a.shape[2]
    for j in range(rows):
        below, value = max(j - 1, 0), 0.0
        for i in range(columns):
            known = a[source, j, i] + a[SOUTH, j, i] * a[target, below, i]
            value = a[target, j, i] = (known + a[WEST, j, i] * value) * a[_PIVOT, j, i]
    for j in range(rows - 1, -1, -1):
        above, value = min(j + 1, rows - 1), 0.0
        for i in range(columns - 1, -1, -1):
            known = a[target, j, i] + a[_PIVOT, j, i] * a[NORTH, j, i] * a[target, above, i]
            value = a[target, j, i] = known + a[_PIVOT, j, i] * a[EAST, j, i] * value


@kernel
def _find_defect(a: Array) -> None:
    rows, columns = a.shape[1], a.shape[2]
    for j in range(rows):
        below, above = max(j - 1, 0), min(j + 1, rows - 1)
        for i in range(columns):
            sideways = a[SOUTH, j, i] * a[SOLUTION, below, i] + a[NORTH, j, i] * a[SOLUTION, above, i]
            a[_DEFECT, j, i] = a[RIGHT_SIDE, j, i] - a[CENTRE, j, i] * a[SOLUTION, j, i] + sideways
        for i in range(columns - 1):
            a[_DEFECT, j, i] += a[EAST, j, i] * a[SOLUTION, j, i + 1]
        for i in range(columns - 1):
            a[_DEFECT, j, i + 1] += a[WEST, j, i + 1] * a[SOLUTION, j, i]


@kernel
def cycle(storage: Array, levels: NDArray[np.int64]) -> None:
    """From the finest level's RIGHT_SIDE to its SOLUTION."""
    for number in range(len(levels)):
        a = level(storage, levels, number)
        _substitute(a, RIGHT_SIDE, SOLUTION)
        if number + 1 < len(levels):
            _find_defect(a)
            coarse = level(storage, levels, number + 1)
            coarse[RIGHT_SIDE].fill(0.0)
            for j in range(a.shape[1]):
                for i in range(a.shape[2]):
                    coarse[RIGHT_SIDE, j // 2, i // 2] += a[_DEFECT, j, i]
    for number in range(len(levels) - 2, -1, -1):
        a, coarse = level(storage, levels, number), level(storage, levels, number + 1)
        for j in range(a.shape[1]):
            for i in range(a.shape[2]):
                a[SOLUTION, j, i] += coarse[SOLUTION, j // 2, i // 2] if a[CENTRE, j, i] > 0 else 0.0
        _find_defect(a)
        _substitute(a, _DEFECT, _DEFECT)
        for j in range(a.shape[1]):
            for i in range(a.shape[2]):
                a[SOLUTION, j, i] += a[_DEFECT, j, i]
