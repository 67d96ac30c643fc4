"""A grid over half the contact, in semi-axes. Arrays are [row, column]; row 0 is the centre line.

Columns are evenly spaced. Rows are too, unless the mesh has a `Grading`.
"""

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from tribosolvers.core.arrays import Array, Mask
from tribosolvers.numerics.cores import Team

_SHARED_FROM = 100_000  # nodes; below, waking a thread costs what sharing the linear solver would save
_GRADING_SAMPLES = 1001
_LOBE_INSET = 0.45  # the side lobe lies this many rims inside the Hertz outline
_INNERMOST_LOBE = 0.5
_OUTER_RIMS = 2  # outside the contact, the rows' spacing grows over this many rims
_LOBE_FADING = 1.5  # the power with which the lobe's closeness fades with the distance


@dataclass(frozen=True)
class Grading:
    """How closely rows lie, relative to columns.

    Side flow shapes the film all along the contact's edge, so rows close up as the edge turns into the
    rolling direction. They are closest over the side lobe, where the film is thinnest, and spread outside.
    """

    rim: float
    """The width of the zone, around the Hertz outline, in which the pressure builds."""
    centre: float
    """The closeness on the centre line, which rises to 1 at the outline."""
    lobe: float
    """The closeness that is added over the side lobe."""

    def count(self, side: float) -> tuple[Array, Array]:
        """Values of Y up to `side`, and the integral of the rows' closeness up to each."""
        lobe_at = max(1 - _LOBE_INSET * self.rim, _INNERMOST_LOBE)
        first, last = np.arcsinh(np.array([-lobe_at, side - lobe_at]) / self.rim)
        y = lobe_at + self.rim * np.sinh(np.linspace(first, last, _GRADING_SAMPLES))
        y[[0, -1]] = 0, side
        middle = (y[1:] + y[:-1]) / 2
        closeness = np.hypot(self.centre, np.minimum(middle, 1) * np.sqrt(1 - self.centre**2))
        closeness /= np.hypot(1, np.maximum(middle - 1, 0) / (_OUTER_RIMS * self.rim))
        closeness += self.lobe / np.hypot(1, (middle - lobe_at) / self.rim) ** _LOBE_FADING
        return y, np.concatenate([[0], np.cumsum(closeness * np.diff(y))])

    def total(self, side: float) -> float:
        """The width that evenly spaced rows of closeness 1 would cover."""
        return float(self.count(side)[1][-1])


@dataclass(frozen=True)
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
        return np.linspace(self.inlet, self.outlet, self.columns)

    @cached_property
    def y(self) -> Array:
        if not self.grading:
            return np.linspace(0, self.side, self.rows)
        y, count = self.grading.count(self.side)
        return np.interp(np.linspace(0, count[-1], self.rows), count, y)

    @cached_property
    def dy(self) -> Array:
        """From each row to the one before it and after it: rows + 1 steps, the first mirrored."""
        return np.pad(np.diff(self.y), 1, "edge") if self.rows > 1 else np.ones(2)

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

    def at_centre(self, values: Array) -> float:
        return float(np.interp(0, self.x, values[0]))

    def scaled(self, ratio: float) -> "Mesh":
        """The same domain with `ratio` times as many cells each way."""
        return replace(
            self, columns=round((self.columns - 1) * ratio) + 1, rows=round((self.rows - 1) * ratio) + 1
        )

    def threads(self, team: Team) -> int:
        return team.size if self.nodes > _SHARED_FROM else 1
