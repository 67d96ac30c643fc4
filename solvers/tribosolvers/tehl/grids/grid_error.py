"""Richardson's extrapolation over the grids that have been solved, and the error that it leaves.

With an error of second order, the limit is f + (f − f_coarse)/(r² − 1) for a ratio r of the spacings.
"""

import math
from collections.abc import Sequence
from typing import NamedTuple

from tribosolvers.tehl.main_results import MainResults, for_each

# With two grids, the error is the share of the extrapolation that a third has been seen to correct, and a
# floor. These were calibrated on 96 random contacts. For the minimum film the share grows with the
# extrapolation itself, because a large one means that the constriction is barely resolved.
_CORRECTED_SHARE = MainResults(central_film=0.2, minimum_film=0.15, friction=0.3)
_MINIMUM_FILM_GROWTH = 10
_FLOOR = MainResults(central_film=0.002, minimum_film=0.004, friction=0.004)
# With three, the error is taken to fall as this power of the spacing, which is threefold for half of it,
# and to be at least this share of the extrapolation, in case two of them agree by chance.
ORDER_OF_THE_REST = 1.6
_LEAST_SHARE = 1 / 6


class GridValues(NamedTuple):
    spacing: float
    values: MainResults
    ripple: MainResults


class Estimate(NamedTuple):
    values: MainResults
    errors: MainResults
    """Relative; NaN if there is only one grid."""


def _extrapolate(coarse: GridValues, fine: GridValues) -> MainResults:
    gain = 1 / ((coarse.spacing / fine.spacing) ** 2 - 1)
    return for_each(lambda before, after: after + gain * (after - before), coarse.values, fine.values)


def _without_ripple(grids: Sequence[GridValues]) -> Estimate:
    finest = grids[-1]
    if len(grids) == 1:
        return Estimate(finest.values, MainResults(math.nan, math.nan, math.nan))
    best = _extrapolate(grids[-2], finest)
    extrapolation = finest.values.apart_from(best)
    if len(grids) == 2:
        growth = _MINIMUM_FILM_GROWTH * extrapolation.minimum_film
        shares = _CORRECTED_SHARE._replace(minimum_film=_CORRECTED_SHARE.minimum_film + growth)
        return Estimate(
            best, for_each(lambda size, share, floor: size * share + floor, extrapolation, shares, _FLOOR)
        )
    change = _extrapolate(grids[-3], grids[-2]).apart_from(best)
    fall = (grids[-2].spacing / finest.spacing) ** ORDER_OF_THE_REST
    return Estimate(
        best,
        for_each(lambda moved, size: max(moved / (fall - 1), _LEAST_SHARE * size), change, extrapolation),
    )


def estimate(grids: Sequence[GridValues]) -> Estimate:
    """From grids of one domain, the coarsest first. Any ripple of the last two adds to the errors."""
    values, errors = _without_ripple(grids)
    return Estimate(
        values, for_each(lambda *parts: sum(parts), errors, *(grid.ripple for grid in grids[-2:]))
    )
