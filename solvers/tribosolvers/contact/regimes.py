"""The parts of a traction curve, and of a Stribeck curve.

A traction curve is divided by its slope d ln f/d ln SRR, and a Stribeck curve by the minimum λ.
"""

from itertools import pairwise
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from tribosolvers.contact.lambda_ratio import BOUNDARY_LAMBDA, FULL_FILM_LAMBDA
from tribosolvers.core.arrays import Array

TRACTION = ("linear", "non-linear", "plateau", "thermal")
_SLOPES = (0.9, 0.04, -0.04)  # below each, the next regime begins: 1 is linear, and 0 is a plateau
STRIBECK = ("boundary", "mixed", "full film")

# A short Stribeck curve is interpolated, so that a regime can end between two of its points.
_SHORT_CURVE = 500  # points
_FINE_STEP = 0.05  # of the distance between two points


class Band(NamedTuple):
    start: float
    end: float
    name: str


def _bands(edges: Array, ranks: NDArray[np.intp], names: tuple[str, ...]) -> list[Band]:
    """`ranks` picks a name for each interval."""
    starts = np.flatnonzero(np.diff(ranks, prepend=-1)).tolist()
    bands = []
    for first, last in pairwise([*starts, len(ranks)]):
        start, end = sorted([float(edges[first]), float(edges[last])])
        bands.append(Band(start, end, names[ranks[first]]))
    return bands


def traction_regimes(srr: Array, friction: Array, thermal: bool) -> list[Band]:
    """By the slope d ln f/d ln SRR, for each sign of the SRR. Without heat, nothing is called thermal."""
    last_regime = TRACTION.index("thermal" if thermal else "plateau")
    found = []
    for sign in (-1, 1):
        side = (sign * srr > 0) & (sign * friction > 0)
        x, first = np.unique(sign * srr[side], return_index=True)
        slopes = np.diff(np.log(sign * friction[side][first])) / np.diff(np.log(x))
        ranks = np.count_nonzero(slopes[:, np.newaxis] < _SLOPES, axis=1)
        ranks = np.maximum.accumulate(ranks)  # a curve never returns to an earlier regime
        found += _bands(sign * x, np.minimum(ranks, last_regime), TRACTION)
    return found


def stribeck_regimes(x: Array, lambda_ratio: Array) -> list[Band]:
    """By the minimum λ, along any input."""
    solved = np.isfinite(x + lambda_ratio)
    if not solved.any():
        return []
    x, first = np.unique(x[solved], return_index=True)
    places = np.arange(0, len(x) - 0.99, _FINE_STEP if len(x) < _SHORT_CURVE else 1)
    edges = np.interp(places, np.arange(len(x)), x)
    ratios = np.interp(places, np.arange(len(x)), lambda_ratio[solved][first])
    ranks = np.searchsorted((BOUNDARY_LAMBDA, FULL_FILM_LAMBDA), (ratios[1:] + ratios[:-1]) / 2)
    names = list(STRIBECK)
    best = int(ranks.max(initial=0))
    if names[best] != "full film":
        names[best] += ", no full film here"
    return _bands(edges, ranks, tuple(names))
