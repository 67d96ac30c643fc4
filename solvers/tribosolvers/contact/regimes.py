"""The parts of a traction curve, and of a Stribeck curve."""

from itertools import pairwise
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from tribosolvers.core.arrays import Array

TRACTION = ("linear", "non-linear", "plateau", "thermal")
_SLOPES = (0.9, 0.04, -0.04)  # below each, the next regime begins
STRIBECK = ("boundary", "mixed", "full film")
STRIBECK_LAMBDAS = (1, 3)  # where the asperities carry a half and a thirtieth of the load


class Band(NamedTuple):
    start: float
    end: float
    name: str


def _bands(edges: Array, ranks: NDArray[np.intp], names: tuple[str, ...]) -> list[Band]:
    """`ranks` picks a name for each interval."""
    starts = np.flatnonzero(np.diff(ranks, prepend=-1)).tolist()
    return [
        Band(
            float(min(edges[first], edges[last])), float(max(edges[first], edges[last])), names[ranks[first]]
        )
        for first, last in pairwise([*starts, len(ranks)])
    ]


def traction_regimes(srr: Array, friction: Array, thermal: bool) -> list[Band]:
    """By the slope d ln f/d ln SRR, for each sign of the SRR. Without heat, nothing is called thermal."""
    found = []
    for sign in (-1, 1):
        side = (sign * srr > 0) & (sign * friction > 0)
        x, first = np.unique(sign * srr[side], return_index=True)
        slopes = np.diff(np.log(sign * friction[side][first])) / np.diff(np.log(x))
        ranks = np.maximum.accumulate((slopes[:, np.newaxis] < _SLOPES).sum(axis=1))
        found += _bands(sign * x, np.minimum(ranks, 2 + thermal), TRACTION)
    return found


def stribeck_regimes(x: Array, lambda_ratio: Array) -> list[Band]:
    """By λ, along any input."""
    x, first = np.unique(x[solved := np.isfinite(x + lambda_ratio)], return_index=True)
    steps = np.arange(0, len(x) - 0.99, 0.05 if len(x) < 500 else 1)
    edges, ratios = (
        (np.interp(steps, np.arange(len(x)), values) for values in (x, lambda_ratio[solved][first]))
        if len(x)
        else (x, x)
    )
    ranks = np.searchsorted(STRIBECK_LAMBDAS, (ratios[1:] + ratios[:-1]) / 2)
    best = int(ranks.max(initial=0))
    names = STRIBECK if best == 2 else (*STRIBECK[:best], f"{STRIBECK[best]}, no full film here")
    return _bands(edges, ranks, names)
