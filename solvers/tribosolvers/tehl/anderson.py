"""Anderson's acceleration of a relaxed fixed-point iteration.

Each state, relaxed towards its image, is a candidate. The next state is the blend of the last candidates
whose blended miss is least, in a weighted sum of squares.
"""

from typing import NamedTuple

import numpy as np

from tribosolvers.core.arrays import Array

_DEPTH = 4  # earlier candidates; more were no better
_REGULARISATION = 1e-3  # of the diagonal, since successive misses are nearly parallel
_LARGEST_SHARE = 2.0  # the marches are only nearly repeatable, and wild extrapolation amplifies that


class _Candidate(NamedTuple):
    state: Array
    miss: Array


class Anderson:
    def __init__(self, relaxation: float) -> None:
        self._relaxation = relaxation
        self._past: list[_Candidate] = []

    def forget(self) -> None:
        self._past.clear()

    def next(self, state: Array, miss: Array, weight: Array) -> Array:
        relaxed = state + self._relaxation * miss
        result = relaxed.copy()
        if self._past:
            changes = np.array([((miss - old.miss) * weight).ravel() for old in self._past])
            gram = np.einsum("an,bn->ab", changes, changes)
            overlap = np.einsum("an,n->a", changes, (miss * weight).ravel())
            shares = np.linalg.solve(gram + np.diag(_REGULARISATION * np.diag(gram) + 1e-300), overlap)
            shares /= max(1, np.abs(shares).max() / _LARGEST_SHARE)
            for share, old in zip(shares, self._past, strict=True):
                result += share * (old.state - relaxed)
        self._past = [_Candidate(relaxed, miss), *self._past][:_DEPTH]
        return result
