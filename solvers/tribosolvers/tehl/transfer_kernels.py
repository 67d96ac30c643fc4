"""Interpolating between the nodes of a mesh, in the nodes' numbers: onto another mesh, and to a minimum."""

import numpy as np

from tribosolvers.core.arrays import Array
from tribosolvers.numerics.compiling import kernel
from tribosolvers.tehl.mesh import Mesh

_DEEPEST_DIP = 0.05  # of the minimum film; a curve that dips further between the nodes is not believed
_FINEST_SEARCH = 0.03  # cells


@kernel
def bilinear(values: Array, rows: Array, columns: Array, out: Array) -> None:
    """`values` is [row, column, quantity], and `rows` and `columns` are fractional indices into it."""
    for j in range(len(rows)):
        south = int(rows[j])
        north, up = min(south + 1, values.shape[0] - 1), np.float32(rows[j] - south)
        for i in range(len(columns)):
            west = int(columns[i])
            east, on = min(west + 1, values.shape[1] - 1), np.float32(columns[i] - west)
            for n in range(out.shape[2]):
                lower = values[south, west, n] + on * (values[south, east, n] - values[south, west, n])
                upper = values[north, west, n] + on * (values[north, east, n] - values[north, west, n])
                out[j, i, n] = lower + up * (upper - lower)


@kernel
def _weights(t: float) -> tuple[float, float, float, float]:
    return (
        -t * (t - 1) * (t - 2) / 6,
        (t * t - 1) * (t - 2) / 2,
        -t * (t + 1) * (t - 2) / 2,
        t * (t * t - 1) / 6,
    )


@kernel
def _cubic_at(values: Array, row: float, column: float) -> float:
    """Lagrange's cubic through the four nearest nodes each way, mirrored about the first."""
    j, i, total = int(row), int(column), 0.0
    across, along = _weights(row - j), _weights(column - i)
    for m in range(4):
        own = values[min(abs(j + m - 1), len(values) - 1)]
        for n in range(4):
            total += across[m] * along[n] * own[min(abs(i + n - 1), len(own) - 1)]
    return total


@kernel
def bicubic(values: Array, rows: Array, columns: Array, out: Array) -> None:
    for j in range(len(rows)):
        for i in range(len(columns)):
            out[j, i] = _cubic_at(values, rows[j], columns[i])


@kernel
def least_near(film: Array, start: int) -> float:
    """By a pattern search from the node with that flat index. A side lobe is a valley that lies aslant."""
    row, column, step = float(start // film.shape[1]), float(start % film.shape[1]), 0.5
    least = at_node = film[int(row), int(column)]
    while step > _FINEST_SEARCH:
        before, from_row, from_column = least, row, column
        for way in range(9):
            trial_row = min(abs(from_row + step * (way // 3 - 1)), len(film) - 1.0)
            trial_column = min(abs(from_column + step * (way % 3 - 1)), film.shape[1] - 1.0)
            found = _cubic_at(film, trial_row, trial_column)
            if found < least:
                least, row, column = found, trial_row, trial_column
        if not least < before:
            step /= 2
    return float(max(least, (1 - _DEEPEST_DIP) * at_node))


def minimum_between_nodes(film: Array) -> float:
    return least_near(film, int(film.argmin()))


class Transfer:
    """Beyond the source's domain, its edge values go on."""

    def __init__(self, source: Mesh, target: Mesh) -> None:
        self._rows = np.interp(target.y, source.y, np.arange(source.rows))
        self._columns = np.interp(target.x, source.x, np.arange(source.columns))
        self._shape = target.shape

    def linear(self, values: Array) -> Array:
        """Of values[row, column, quantity]."""
        out = np.empty((*self._shape, values.shape[2]), values.dtype)
        bilinear(values, self._rows, self._columns, out)
        return out

    def planes(self, *values: Array) -> Array:
        """Linearly, of several values[row, column]."""
        return np.ascontiguousarray(self.linear(np.stack(values, axis=-1)).transpose(2, 0, 1))

    def cubic(self, values: Array) -> Array:
        """A thin film is a small difference of gap and deformation, so its pressure needs this."""
        out = np.empty(self._shape)
        bicubic(values, self._rows, self._columns, out)
        return out
