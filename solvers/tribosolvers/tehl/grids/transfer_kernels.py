"""Interpolating a solution from one mesh to another, in the nodes' numbers.

The film's state is interpolated linearly each way, and the pressure by cubics.
"""

import numpy as np

from tribosolvers.core.arrays import Array
from tribosolvers.numerics.compiling import kernel
from tribosolvers.tehl.grids.mesh import Mesh


@kernel
def _bilinear(values: Array, rows: Array, columns: Array, out: Array) -> None:
    """`values` is [row, column, quantity], and `rows` and `columns` are fractional indices into it."""
    for j in range(len(rows)):
        south = int(rows[j])
        north, up = min(south + 1, values.shape[0] - 1), np.float32(rows[j] - south)
        for i in range(len(columns)):
            west = int(columns[i])
            east, on = min(west + 1, values.shape[1] - 1), np.float32(columns[i] - west)
            south_west, south_east = values[south, west], values[south, east]
            north_west, north_east = values[north, west], values[north, east]
            result = out[j, i]
            for n in range(len(result)):
                lower = south_west[n] + on * (south_east[n] - south_west[n])
                upper = north_west[n] + on * (north_east[n] - north_west[n])
                result[n] = lower + up * (upper - lower)


def _cubic_along_rows(values: Array, position: Array) -> Array:
    """Lagrange's cubic through the four nearest rows, mirrored about the first."""
    first = position.astype(int)
    t = (position - first)[:, np.newaxis]
    weights = (
        -t * (t - 1) * (t - 2) / 6,
        (t * t - 1) * (t - 2) / 2,
        -t * (t + 1) * (t - 2) / 2,
        t * (t * t - 1) / 6,
    )
    result = np.zeros((len(position), values.shape[1]))
    for offset, weight in enumerate(weights, -1):
        result += weight * values[np.minimum(np.abs(first + offset), len(values) - 1)]
    return result


class Transfer:
    """Beyond the source's domain, its edge values go on."""

    def __init__(self, source: Mesh, target: Mesh) -> None:
        self._rows = np.interp(target.y, source.y, np.arange(source.rows))
        self._columns = np.interp(target.x, source.x, np.arange(source.columns))

    def linear(self, values: Array, out: Array | None = None) -> Array:
        """Of values[row, column], or of several at each node."""
        shape = len(self._rows), len(self._columns)
        if out is None:
            out = np.empty(shape + values.shape[2:], values.dtype)
        _bilinear(values.reshape(*values.shape[:2], -1), self._rows, self._columns, out.reshape(*shape, -1))
        return out

    def cubic(self, values: Array) -> Array:
        """A thin film is a small difference of gap and deformation, so its pressure needs this."""
        along = _cubic_along_rows(np.ascontiguousarray(values.T), self._columns)
        return _cubic_along_rows(np.ascontiguousarray(along.T), self._rows)
