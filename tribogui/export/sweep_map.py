"""One result over two swept inputs, as an image with contours and the boundary of the full film."""

from dataclasses import dataclass

import numpy as np

from tribogui.export.charts import Chart, Rows, rows_through
from tribogui.project.results.display import Units
from tribogui.project.results.table import ResultTable
from tribosolvers.contact.lambda_ratio import FULL_FILM_LAMBDA
from tribosolvers.core.arrays import Array, Mask

_PIXELS = 400  # along each side of the image, about as many as a plot has
_CONTOURS = 7  # roughly, since their levels are round numbers


@dataclass(frozen=True)
class SweepMap:
    """Positions and values are those on the plot: in the shown units, and logarithms on such an axis."""

    table: ResultTable
    axes: Chart
    value: str
    rows: Rows
    """[x, y], both ascending."""
    x: Array
    y: Array
    image: Array
    contours: dict[float, list[Array]]
    boundary: list[Array]
    """Where the full film begins. Like a contour, it is a list of lines, each [point, xy]."""
    lambda_ratio: Array
    unusable: Mask
    """The pixels of the image whose result must not be used. They have no value."""


def _round_levels(low: float, high: float) -> list[float]:
    if not high - low > 1e-6 * abs(high):
        return []
    rough = (high - low) / _CONTOURS
    decade = 10 ** np.floor(np.log10(rough))
    step = decade * min((1, 2, 5, 10), key=lambda each: abs(np.log(each * decade / rough)))
    return (step * np.arange(np.floor(low / step) + 1, np.ceil(high / step))).tolist()


def _spread_evenly(values: Array, positions: Array, axis: int) -> Array:
    """Linear between the points. Beside one that failed, the nearer point's value, or its gap."""
    at = np.interp(np.linspace(positions[0], positions[-1], _PIXELS), positions, np.arange(len(positions)))
    before = np.minimum(at.astype(int), len(positions) - 2)
    share = np.expand_dims(at - before, 1 - axis)
    blend = values.take(before, axis) * (1 - share) + values.take(before + 1, axis) * share
    return np.where(np.isnan(blend), values.take(at.round().astype(int), axis), blend)


def sweep_map(table: ResultTable, axes: Chart, value: str, row: int, units: Units) -> SweepMap:
    """Any further swept input is held at its value in `row`. Flat radii are left out."""
    from contourpy import contour_generator

    rows = rows_through(table, row, (axes.x, axes.y))
    keys = (axes.x, axes.y)
    rows = rows[np.isfinite(table.columns[axes.x][rows] + table.columns[axes.y][rows])]
    grid = np.empty([len(table.levels(key)) for key in keys], np.intp)
    grid[tuple(np.searchsorted(table.levels(key), table.columns[key][rows]) for key in keys)] = rows
    x = units.placed(table.levels(axes.x), axes.x, axes.log_x)
    y = units.placed(table.levels(axes.y), axes.y, axes.log_y)

    def contours(values: Array, levels: list[float]) -> dict[float, list[Array]]:
        generator = contour_generator(x, y, np.ma.masked_invalid(values.T), line_type="Separate")
        return {level: list(map(np.asarray, generator.lines(level))) for level in levels}

    values = units.placed(table.usable(value)[grid], value)
    ratio = table.usable(table.headline.lambda_ratio)[grid]
    known = values[np.isfinite(values)]
    lines = contours(values, _round_levels(known.min(), known.max()) if len(known) else [])
    image = _spread_evenly(_spread_evenly(values, x, 0), y, 1)
    boundary = contours(ratio, [FULL_FILM_LAMBDA])[FULL_FILM_LAMBDA]
    ruled_out = np.where(table.unusable(value)[grid], np.nan, 0.0)
    unusable = np.isnan(_spread_evenly(_spread_evenly(ruled_out, x, 0), y, 1))
    return SweepMap(table, axes, value, grid, x, y, image, lines, boundary, ratio, unusable)
