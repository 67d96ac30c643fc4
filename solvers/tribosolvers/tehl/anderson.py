"""Anderson's acceleration of a relaxed fixed-point iteration."""

import numpy as np

from tribosolvers.core.arrays import Array

_LARGEST_SHARE = 2.0  # the marches are only nearly repeatable, and wild extrapolation amplifies that


class Anderson:
    def __init__(self, relaxation: float, depth: int) -> None:
        self._relaxation, self._depth = relaxation, depth
        self._past: list[tuple[Array, Array]] = []

    def forget(self) -> None:
        self._past.clear()

    def next(self, state: Array, miss: Array, weight: Array) -> Array:
        """The blend of the last relaxed states whose weighted miss is least."""
        relaxed = state + self._relaxation * miss
        result = relaxed.copy()
        if self._past:
            changes = np.array([((miss - old) * weight).ravel() for _, old in self._past])
            gram = np.einsum("an,bn->ab", changes, changes)
            overlap = np.einsum("an,n->a", changes, (miss * weight).ravel())
            shares = np.linalg.solve(gram + np.diag(1e-3 * np.diag(gram) + 1e-300), overlap)
            shares /= max(1, np.abs(shares).max() / _LARGEST_SHARE)
            for share, (old, _) in zip(shares, self._past, strict=True):
                result += share * (old - relaxed)
        self._past = [(relaxed, miss), *self._past][: self._depth]
        return result
