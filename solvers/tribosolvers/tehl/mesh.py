"""A grid over half the contact, in semi-axes. Arrays are [row, column]; row 0 is the centre line.

Columns are evenly spaced. Rows are too, unless the mesh has a grading.
"""

from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple

import numpy as np

from tribosolvers.core.arrays import Array, Mask

_FEWEST_ALIGNED = 20  # cells in the contact; with fewer, the load is so light that it has no sharp edges
_SAMPLES = np.linspace(0, 1, 1001)
_LOBE_INSET = 0.45  # the side lobe lies this many rims inside the Hertz outline
_INNERMOST_LOBE = 0.5
_OUTER_RIMS = 2  # outside the contact, the rows' spacing grows over this many rims
_LOBE_FADING = 1.5  # the power with which the lobe's closeness fades with the distance
# Along a roller, rows are closest where the dry contact ends. Their spacing grows by a share of the distance
# from there, up to a share of the contact's half length.
_ROWS_IN_THE_RIM, _GROWTH, _WIDEST_ROW = 6, 0.15, 0.06


class Grading(NamedTuple):
    """Values of Y, and how many rows of a first mesh lie before each."""

    y: Array
    rows_before: Array


def _samples_around(place: float, width: float, side: float) -> tuple[Array, Array]:
    """Values of Y up to `side` that are closest at a place, and the middles between them."""
    first, last = np.arcsinh(-place / width), np.arcsinh((side - place) / width)
    y = place + width * np.sinh(first + (last - first) * _SAMPLES)
    y[0], y[-1] = 0, side
    return y, (y[1:] + y[:-1]) / 2


def _counted(y: Array, spacing: Array) -> Grading:
    return Grading(y, np.concatenate([[0], np.cumsum(np.diff(y) / spacing)]))


def ellipse_rows(side: float, spacing: float, rim: float, closenesses: tuple[float, float, float]) -> Grading:
    """Side flow shapes the film all along the contact's edge, so rows close up as that turns downstream.

    They lie `spacing` over their closeness apart. That is given for the centre line, for the Hertz outline,
    and as what is added over the side lobe. `rim` is the width of the zone in which the pressure builds.
    """
    centre, outline, lobe = closenesses
    lobe_at = max(1 - _LOBE_INSET * rim, _INNERMOST_LOBE)
    y, middle = _samples_around(lobe_at, rim, side)
    closeness = np.sqrt(centre**2 + np.minimum(middle, 1) ** 2 * (outline**2 - centre**2))
    closeness /= np.sqrt(1 + (np.maximum(middle - 1, 0) / (_OUTER_RIMS * rim)) ** 2)
    closeness += lobe / (1 + ((middle - lobe_at) / rim) ** 2) ** (_LOBE_FADING / 2)
    return _counted(y, spacing / closeness)


def roller_rows(side: float, rim: float) -> Grading:
    finest = rim / _ROWS_IN_THE_RIM
    y, middle = _samples_around(1, finest, side)
    spacing = np.hypot(finest, _GROWTH * (middle - 1))
    return _counted(y, np.where(middle < 1, np.minimum(spacing, _WIDEST_ROW), spacing))


def at_most_apart(grading: Grading, spacing: float) -> Grading:
    """With rows no wider apart than that within the Hertz outline, and closer by as much beyond it."""
    own = np.diff(grading.y) / np.diff(grading.rows_before)
    inside = grading.y[1:] < 1
    return _counted(
        grading.y, np.where(inside, np.minimum(own, spacing), own * min(spacing / own[inside][-1], 1))
    )


@dataclass(frozen=True, eq=False)
class Mesh:
    columns: int
    rows: int
    """1 for a line contact."""
    inlet: float
    outlet: float
    side: float
    grading: Grading | None = None

    @property
    def shape(self) -> tuple[int, int]:
        return self.rows, self.columns

    @property
    def nodes(self) -> int:
        return self.rows * self.columns

    @property
    def dx(self) -> float:
        return (self.outlet - self.inlet) / (self.columns - 1)

    @cached_property
    def x(self) -> Array:
        return self.inlet + self.dx * np.arange(self.columns)

    @cached_property
    def y(self) -> Array:
        shares = np.arange(self.rows) / max(self.rows - 1, 1)
        if not self.grading:
            return self.side * shares
        return np.interp(self.grading.rows_before[-1] * shares, self.grading.rows_before, self.grading.y)

    @cached_property
    def dy(self) -> Array:
        """From each row to the one before it and after it: rows + 1 steps, the first mirrored."""
        steps = self.y[1:] - self.y[:-1]
        return np.concatenate([steps[:1], steps, steps[-1:]]) if self.rows > 1 else np.ones(2)

    @cached_property
    def widths(self) -> Array:
        """Of each row's cells. Half of the centre line's belongs to the other side."""
        widths = (self.dy[1:] + self.dy[:-1]) / 2
        widths[0] /= 2
        return widths

    def __str__(self) -> str:
        return f"{self.columns} × {2 * self.rows - 1} nodes" if self.rows > 1 else f"{self.columns} nodes"

    def integral(self, values: Array | Mask) -> float:
        """Over the full width."""
        return 2 * float(values.sum(axis=1) @ self.widths) * self.dx

    @cached_property
    def _axis(self) -> tuple[int, float]:
        column, share = divmod(-self.inlet / self.dx, 1)
        return int(column), share

    def beneath_the_axis(self, values: Array) -> Array:
        """At X = 0, of each row."""
        column, share = self._axis
        return (1 - share) * values[:, column] + share * values[:, column + 1]

    def at_centre(self, values: Array) -> float:
        column, share = self._axis
        return float((1 - share) * values.item(column) + share * values.item(column + 1))

    def scaled(self, ratio: float, multiple: int = 1) -> "Mesh":
        """The same domain with `ratio` times as many cells each way, to the nearest `multiple`."""
        rows, columns = (multiple * round((count - 1) * ratio / multiple) + 1 for count in self.shape)
        return replace(self, columns=columns, rows=rows)

    def aligned(self) -> "Mesh":
        """Nearly the same, but with a column on each edge of the Hertz contact.

        The pressure rises and falls there within a few cells, and the error of a coarse grid depends on where
        in a cell that happens. Left to chance, it makes curves zigzag.
        """
        cells = round(2 / self.dx)
        if cells < _FEWEST_ALIGNED:
            return self
        before, after = (round(length * cells / 2) for length in (-1 - self.inlet, self.outlet - 1))
        inlet, outlet = -1 - 2 * before / cells, 1 + 2 * after / cells
        return replace(self, columns=before + cells + after + 1, inlet=inlet, outlet=outlet)
