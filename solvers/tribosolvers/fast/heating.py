"""The two bodies under the fast model's rows."""

import math
from dataclasses import dataclass
from functools import cache, cached_property, lru_cache

import numpy as np

from tribosolvers.core.arrays import Array
from tribosolvers.fast.rows import Rows
from tribosolvers.numerics.spreading import Bodies, Patch
from tribosolvers.numerics.walls import Wall, flux_memory


def positions(columns: int) -> Array:
    return -np.cos(np.linspace(0, math.pi, columns))


def _without_first(weights: Array) -> Array:
    """Walls at different temperatures meet with a spike of flux that would ring; skip the first column's."""
    weights[..., 1] += weights[..., 0]
    weights[..., 0] = 0
    return weights


@cache
def _bare_memory(columns: int) -> Array:
    return _without_first(flux_memory(positions(columns), positions(columns)))


@lru_cache(maxsize=4)
def _patch(columns: int, extent: tuple[float, ...], across: tuple[float, ...] | None) -> Patch:
    x = np.outer(extent, positions(columns))
    lengths = np.asarray(np.gradient(x, axis=1))
    lengths[:, [0, -1]] /= 2
    return Patch(x, _without_first(lengths), None if across is None else np.array(across))


@dataclass(frozen=True)
class RowWalls:
    walls: tuple[Wall, Wall]
    rows: Rows
    columns: int
    is_line: bool
    semi_axes: tuple[float, float]
    radius: float

    @cached_property
    def response(self) -> Array:
        """[wall, row]"""
        return np.outer([wall.response(self.semi_axes[0]) for wall in self.walls], np.sqrt(self.rows.extent))

    @cached_property
    def _memories(self) -> list[Array]:
        position, lengths = positions(self.columns), (self.semi_axes[0] * self.rows.extent).tolist()
        return [
            _without_first(np.array([wall.memory(position, position, length) for length in lengths]))
            if wall.coating
            else _bare_memory(self.columns)
            for wall in self.walls
        ]

    def memory(self, wall: int, row: int) -> Array:
        return self._memories[wall][row] if self.walls[wall].coating else self._memories[wall]

    def _marched(self, flux: Array) -> Array:
        rises = np.array([(memory @ flux[..., np.newaxis])[..., 0] for memory in self._memories])
        return self.response[..., np.newaxis] * rises

    @cached_property
    def bodies(self) -> Bodies:
        across = None if self.is_line else tuple(self.rows.across.tolist())
        patch = _patch(self.columns, tuple(self.rows.extent.tolist()), across)
        return Bodies(self.walls, patch, self.semi_axes, self.radius, self._marched)
