"""Richardson's extrapolation over the grids that have been solved, and the error that it leaves.

With an error of second order, the limit is f + (f − f_coarse)/(r² − 1) for a ratio r of the spacings. In
time, the step follows the spacing, so the same holds.
"""

import math
from collections.abc import Sequence
from typing import NamedTuple, TypeAlias

from tribosolvers.tehl.options import Accuracy

Values: TypeAlias = dict[str, float]
"""The results by which a solution is judged, or their relative errors, under the keys of `_RULES`."""


class _Rule(NamedTuple):
    """With two grids, the error is e·(share + growth·e) + floor, for an extrapolation by e."""

    share: float
    growth: float = 0.0
    floor: float = 0.0
    least: float = 1e-300
    """A smaller value's error counts against this."""


# The first three are what a third grid has been seen to correct, on 96 random contacts. For the minimum film
# the share grows, because a large extrapolation means that the constriction is barely resolved. The others
# have no such calibration, and get a safety factor instead.
_RULES = {
    "central_film": _Rule(0.2, floor=0.002),
    "minimum_film": _Rule(0.15, growth=10, floor=0.004),
    "friction": _Rule(0.3, growth=5, floor=0.004, least=1e-3),
    "axis_pressure": _Rule(2),
    "thinning": _Rule(2),
    "amplitude_ratio": _Rule(2, least=0.1),
    "highest_pressure": _Rule(1),
    "hottest": _Rule(1),
}
_NOT_REFINED_FOR = "highest_pressure", "hottest"  # both may lie in a spike, which grows with every grid
# With three, the error is taken to fall as this power of the spacing, which is threefold for half of it,
# and to be at least this share of the extrapolation, in case two of them agree by chance.
ORDER_OF_THE_REST = 1.6
_LEAST_SHARE = 1 / 6
# A hot film's constriction can be narrower than a cell. Grids that miss it agree, but the film has a kink.
# One of a tenth has been seen with an error of a tenth, and the small one of a round constriction with none.
_ERROR_PER_SQUARED_KINK = 10


class GridValues(NamedTuple):
    spacing: float
    values: Values
    ripple: Values
    kink: float


class Estimate(NamedTuple):
    values: Values
    errors: Values
    """NaN if there is only one grid."""

    def excess(self, accuracy: Accuracy) -> float:
        """The largest error over its promise."""
        return max(
            error / promised(accuracy, key)
            for key, error in self.errors.items()
            if key not in _NOT_REFINED_FOR
        )

    def at(self, values: Values) -> "Estimate":
        """Other values, with their distance from these as their error, if that is known."""
        return Estimate(
            values,
            {
                key: error if math.isnan(error) else apart(key, self.values[key], values[key])
                for key, error in self.errors.items()
            },
        )

    def towards(self, other: "Estimate", share: float) -> "Estimate":
        pairs = zip(self, other, strict=True)
        return Estimate(
            *({key: own[key] + share * (new[key] - own[key]) for key in own} for own, new in pairs)
        )


def promised(accuracy: Accuracy, key: str) -> float:
    """What has no promise of its own has that of the minimum film."""
    return float(getattr(accuracy, key, accuracy.minimum_film))


def apart(key: str, value: float, reference: float) -> float:
    return abs(value - reference) / max(abs(reference), _RULES[key].least)


def _extrapolate(key: str, coarse: GridValues, fine: GridValues) -> float:
    return fine.values[key] + (fine.values[key] - coarse.values[key]) / (
        (coarse.spacing / fine.spacing) ** 2 - 1
    )


def _estimate(key: str, grids: Sequence[GridValues]) -> tuple[float, float]:
    if len(grids) == 1:
        return grids[0].values[key], math.nan
    best, rule = _extrapolate(key, *grids[-2:]), _RULES[key]
    size, ripple = (
        apart(key, grids[-1].values[key], best),
        sum(grid.ripple.get(key, 0.0) for grid in grids[-2:]),
    )
    if len(grids) == 2:
        return best, size * (rule.share + rule.growth * size) + rule.floor + ripple
    fall = (grids[-2].spacing / grids[-1].spacing) ** ORDER_OF_THE_REST
    return best, max(
        apart(key, _extrapolate(key, *grids[-3:-1]), best) / (fall - 1), _LEAST_SHARE * size
    ) + ripple


def estimate(grids: Sequence[GridValues]) -> Estimate:
    """From grids of one domain, the coarsest first. Any ripple of the last two adds to the errors."""
    found = {key: _estimate(key, grids) for key in grids[-1].values}
    values, errors = ({key: pair[index] for key, pair in found.items()} for index in (0, 1))
    if "minimum_film" in errors and len(grids) > 1:
        errors["minimum_film"] = max(errors["minimum_film"], _ERROR_PER_SQUARED_KINK * grids[-1].kink ** 2)
    return Estimate(values, errors)
