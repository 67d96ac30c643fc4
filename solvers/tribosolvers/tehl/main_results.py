"""The three results by which a solution is judged: central film, minimum film and friction."""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from tribosolvers.core.arrays import Array

NEGLIGIBLE_FRICTION = 1e-3  # a smaller friction's error counts against this
_DEEPEST_DIP = 0.05  # of the minimum film; a parabola that dips further between the nodes is not believed


class MainResults(NamedTuple):
    """Their values, or their relative errors."""

    central_film: float
    minimum_film: float
    friction: float

    def apart_from(self, reference: "MainResults") -> "MainResults":
        """The size of each difference, as a share of the reference."""
        sizes = reference._replace(friction=max(abs(reference.friction), NEGLIGIBLE_FRICTION))
        return for_each(lambda own, other, size: abs((own - other) / size), self, reference, sizes)


def for_each(function: Callable[..., float], *results: MainResults) -> MainResults:
    """The function of the central films, that of the minimum films, and that of the frictions."""
    return MainResults(*map(function, *results))


def _dip(values: Array, index: int) -> float:
    """How far the parabola through a least value and its neighbours dips below it. Index 0 is mirrored."""
    if index + 1 >= len(values):
        return 0.0
    before, own, after = values[abs(index - 1)], values[index], values[index + 1]
    return float((after - before) ** 2 / (8 * max(before - 2 * own + after, 1e-300)))


def minimum_between_nodes(film: Array) -> float:
    row, column = (int(index) for index in np.unravel_index(film.argmin(), film.shape))
    least = float(film[row, column])
    return least - min(_dip(film[row], column) + _dip(film[:, column], row), _DEEPEST_DIP * least)
