"""The fast model on its grid.

Rows lie at y = a sin ψ and columns at x = −b cos ψ cos θ, with ψ and θ evenly spaced. The grid so
follows the contact's edge, and the trapezoidal rule integrates the Hertz pressure almost exactly.
With spin ω the slip is (Δu − ωy, ωx). The stress follows its direction, and the flow curve takes its size.
"""

import math
from dataclasses import dataclass

import numpy as np

from tribosolvers.contact.asperities import Asperities
from tribosolvers.contact.conditions import Conditions
from tribosolvers.core.arrays import Array
from tribosolvers.fast.heating import RowWalls
from tribosolvers.fast.rows import Rows, all_rows, half_of_the_rows
from tribosolvers.numerics.layers import new_layers
from tribosolvers.numerics.oil_tables import tabulate
from tribosolvers.numerics.walls import Wall, walls_of

# Slow bodies are marched again until their offsets miss less than this, plus this share of the rise.
_SETTLED_KELVIN, _SETTLED_SHARE = 2e-3, 1e-3
_MOST_MARCHES = 60
_LEAST_RELAXATION = 0.1


@dataclass(frozen=True)
class Grid:
    """The friction is within 0.06 % of that on a grid four times as fine."""

    columns: int = 49
    rows: int = 12
    """Over half the width."""
    nodes: int = 33
    """Across the film."""


@dataclass(frozen=True)
class Slip:
    """[row, column], for a positive Δu and ω. Other signs give its mirror images."""

    size: Array
    along: Array | float = 1.0
    """The cosine of its angle to x."""
    lever: Array | float = 0.0
    """Of a stress in its direction, about the contact's centre."""


@dataclass(frozen=True)
class Solution:
    """Arrays are [row, column, node]; row 0 is the centre line. See `RowSolution`."""

    rows: Rows
    slip: Slip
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


def _rows_and_slip(
    conditions: Conditions, index: int, sliding: float, position: Array, count: int
) -> tuple[Rows, Slip]:
    hertz, spin = conditions.hertz, abs(float(conditions.spin[index]))
    if not spin:
        rows = half_of_the_rows(hertz.is_line, count)
        return rows, Slip(np.full((len(rows.extent), len(position)), sliding))
    half_width = float(conditions.half_width[index])
    rows = all_rows(hertz.is_line, count, sliding / spin / half_width)
    x = float(hertz.semi_axis_x[index]) * np.outer(rows.extent, position)
    y = half_width * rows.across[:, np.newaxis]
    along, across = sliding - spin * y, spin * x
    size = np.maximum(np.hypot(along, across), 1e-300)
    return rows, Slip(size, along / size, (x * across - y * along) / size)


def solve_point(
    conditions: Conditions,
    index: int,
    film: float,
    thermal: bool,
    grid: Grid,
    rough: Asperities | None = None,
    sliding: float | None = None,
) -> Solution:
    """The stress is NaN where the march failed. `sliding` is the film's own |Δu|, if the bodies creep."""
    from tribosolvers.fast.kernels import Row, RowSolution, march  # numba is slow to import

    hertz = conditions.hertz
    peak, half_length = float(hertz.pressure[index]), float(hertz.semi_axis_x[index])
    theta = np.linspace(0, math.pi, grid.columns)
    if sliding is None:
        sliding = float(conditions.sliding_speed[index])
    position = -np.cos(theta)
    rows, slip = _rows_and_slip(conditions, index, sliding, position, grid.rows)
    extent = rows.extent
    pressure = peak * np.outer(extent, np.sin(theta))
    weight = np.outer(rows.area, np.sin(theta))
    weight *= float(hertz.mean_pressure[index]) / (weight * pressure).sum()

    walls = walls_of(conditions, index, thermal)
    bulk = walls[0].bulk_temperature, walls[1].bulk_temperature
    film_share = 1 - float(rough.share[index]) if rough else 1.0
    asperity_friction = float(rough.friction[index]) if rough and thermal else 0.0
    semi_axes = half_length, float(conditions.half_width[index])
    heated = RowWalls(walls, rows, grid.columns, hertz.is_line, semi_axes, float(hertz.radius_x[index]))
    rubbing = asperity_friction * pressure * slip.size
    rubbing = (heated.bodies.rubbed(rubbing, weight) if rubbing.any() else rubbing)[:, np.newaxis]
    responses = (film_share * heated.response).T.tolist()  # the film's heat counts by its share
    oil = conditions.lubricant
    tables, layers = tabulate(oil, peak, min(bulk)), new_layers(grid.nodes)
    stress, margin = np.full((2, *pressure.shape), np.nan)
    temperature, share = np.full((2, *pressure.shape, grid.nodes), np.nan)
    flux = np.zeros((len(extent), 2, grid.columns))

    def march_rows(offsets: Array) -> Array:
        """Returns the flux into the bodies. Both are [wall, row, column]."""
        stress[:] = np.nan
        warmed = np.ascontiguousarray(offsets.swapaxes(0, 1) + rubbing)
        for i, (first, second) in enumerate(responses):
            memory = heated.memory(0, i), heated.memory(1, i)
            row = Row(pressure[i], memory, bulk, warmed[i], (first, second), film, slip.size[i], thermal)
            march(tables, row, layers, RowSolution(stress[i], margin[i], temperature[i], share[i], flux[i]))
        return film_share * flux.swapaxes(0, 1)

    def settle(wall_flux: Array) -> bool:
        """March again until the conduction along the surface agrees with the flux, by Aitken's method."""
        conductivity = oil.conductivity.conductivity(oil.state(pressure, bulk[0]))
        resistance = np.broadcast_to(film / conductivity / max(film_share, 1e-6), pressure.shape)
        offsets, last_step, relaxation = np.zeros_like(wall_flux), None, 1.0
        for _ in range(_MOST_MARCHES):
            if np.isnan(stress).any():
                break
            miss = heated.bodies.offsets(wall_flux) - offsets
            rise = np.abs(temperature[..., [0, -1]] - bulk).max()
            if np.abs(miss).max() < (settled := _SETTLED_KELVIN + _SETTLED_SHARE * rise):
                return True
            step = heated.bodies.step(miss, resistance, settled / 2)
            if last_step is not None:
                change = last_step - step
                relaxation *= float((last_step * change).sum() / np.square(change).sum())
                relaxation = min(max(relaxation, _LEAST_RELAXATION), 1.0)
            offsets, last_step = offsets + relaxation * step, step
            wall_flux = march_rows(offsets)
        return False

    wall_flux = march_rows(np.zeros((2, *pressure.shape)))
    if heated.bodies.spreads and not settle(wall_flux):
        stress[:] = np.nan
    return Solution(rows, slip, position, weight, pressure, stress, margin, temperature, share, flux, walls)
