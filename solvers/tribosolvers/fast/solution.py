"""The fast model on its grid.

Rows lie at y = a sin ψ and columns at x = −b cos ψ cos θ, with ψ and θ evenly spaced. The grid so
follows the contact's edge, and the trapezoidal rule integrates the Hertz pressure almost exactly.
"""

import math
from dataclasses import dataclass
from functools import cache

import numpy as np

from tribosolvers.contact.asperities import Asperities
from tribosolvers.contact.conditions import Conditions
from tribosolvers.core.arrays import Array
from tribosolvers.numerics.layers import new_layers
from tribosolvers.numerics.oil_tables import tabulate
from tribosolvers.numerics.walls import Wall, flux_memory, walls_of


@dataclass(frozen=True)
class Grid:
    """The friction is within 0.06 % of that on a grid four times as fine."""

    columns: int = 49
    rows: int = 12
    """Over half the width."""
    nodes: int = 33
    """Across the film."""


@dataclass(frozen=True)
class Solution:
    """Arrays are [row, column, node]; row 0 is the centre line. See `RowSolution`."""

    position: Array
    """Of each column along its row, from −1 to 1."""
    weight: Array
    """The share of the contact's area around each column."""
    pressure: Array
    stress: Array
    margin: Array
    temperature: Array
    shear_share: Array
    flux: Array
    walls: tuple[Wall, Wall]

    @property
    def mean_stress(self) -> float:
        return float((self.stress * self.weight).sum())

    @property
    def friction(self) -> float:
        return self.mean_stress / float((self.pressure * self.weight).sum())

    @property
    def limited_share(self) -> float:
        """The share of the area at the limiting stress, with its edge placed between the columns."""
        before, after = self.margin[:, :-1], self.margin[:, 1:]
        inside = np.maximum(before, 0) + np.maximum(after, 0)
        part = inside / np.maximum(np.abs(before) + np.abs(after), 1e-300)
        return float(self.weight.sum(axis=1) @ (part * np.diff(self.position) / 2).sum(axis=1))


@cache
def _memory(columns: int) -> Array:
    position = -np.cos(np.linspace(0, math.pi, columns))
    weights = flux_memory(position, position)
    # Walls at different temperatures meet with a spike of flux that would ring; skip the first column's.
    weights[:, 1] += weights[:, 0]
    weights[:, 0] = 0
    return weights


def solve_point(
    conditions: Conditions,
    index: int,
    film: float,
    thermal: bool,
    grid: Grid,
    rough: Asperities | None = None,
) -> Solution:
    """The stress is NaN where the march failed."""
    from tribosolvers.fast.kernels import Row, RowSolution, march  # numba is slow to import

    hertz = conditions.hertz
    peak, half_length = float(hertz.pressure[index]), float(hertz.semi_axis_x[index])
    theta = np.linspace(0, math.pi, grid.columns)
    extent = np.ones(1) if hertz.is_line else np.cos(np.arange(grid.rows) * math.pi / (2 * grid.rows))
    pressure = peak * np.outer(extent, np.sin(theta))
    weight = np.outer(extent**2, np.sin(theta))
    weight[0] /= 2
    weight *= float(hertz.mean_pressure[index]) / (weight * pressure).sum()

    walls = walls_of(conditions, index, thermal)
    bulk = walls[0].bulk_temperature, walls[1].bulk_temperature
    sliding = float(conditions.sliding_speed[index])
    film_share = 1 - float(rough.share[index]) if rough else 1.0
    rubbing_speed = float(rough.friction[index]) * sliding if rough and thermal else 0.0
    tables = tabulate(conditions.lubricant, peak, min(bulk))
    memory, layers = _memory(grid.columns), new_layers(grid.nodes)
    stress, margin = np.full((2, *pressure.shape), np.nan)
    temperature, share = np.full((2, *pressure.shape, grid.nodes), np.nan)
    flux = np.zeros((len(extent), 2, grid.columns))
    for i, length in enumerate((half_length * extent).tolist()):
        # The asperities' heat divides so that it warms both walls alike; the film's counts by its share.
        first, second = (wall.response(length) for wall in walls)
        rubbing = first * second / (first + second) * rubbing_speed * (memory @ pressure[i])
        response = first * film_share, second * film_share
        row = Row(pressure[i], memory, bulk, rubbing, response, film, sliding, thermal)
        march(tables, row, layers, RowSolution(stress[i], margin[i], temperature[i], share[i], flux[i]))
    return Solution(-np.cos(theta), weight, pressure, stress, margin, temperature, share, flux, walls)
