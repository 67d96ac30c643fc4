"""GMRES (Saad and Schultz), with modified Gram-Schmidt, Givens rotations and a single-precision basis.

SciPy's spends longer in Python on each iteration than a coarse grid needs for the whole of it.
"""

import math
from collections.abc import Callable

import numpy as np

from tribosolvers.core.arrays import Array
from tribosolvers.numerics.compiling import kernel


@kernel
def _dot(first: Array, second: Array) -> np.float32:
    total = np.float32(0)
    for i in range(len(first)):
        total += first[i] * second[i]
    return total


@kernel
def _add_multiple(target: Array, factor: np.float32, vector: Array) -> None:
    for i in range(len(target)):
        target[i] += factor * vector[i]


@kernel
def _orthonormalise(basis: Array, step: int, column: Array) -> None:
    """Make the newest vector orthonormal to the others, and leave its overlaps with them in `column`."""
    new = basis[step + 1]
    for k in range(step + 1):
        overlap = _dot(basis[k], new)
        _add_multiple(new, -overlap, basis[k])
        column[k] = overlap
    column[step + 1] = math.sqrt(_dot(new, new))
    factor = np.float32(1 / max(column[step + 1], 1e-30))
    for i in range(len(new)):
        new[i] *= factor


@kernel
def _extend(basis: Array, hessenberg: Array, rotations: Array, target: Array, step: int) -> float:
    """Take the newest vector into the least-squares problem, and return its residual."""
    column = hessenberg[step]
    _orthonormalise(basis, step, column)
    for k in range(step + 1):
        if k == step:
            size = math.hypot(column[k], column[k + 1]) + 1e-300
            rotations[k, 0] = column[k] / size
            rotations[k, 1] = column[k + 1] / size
        cosine, sine = rotations[k, 0], rotations[k, 1]
        upper, lower = column[k], column[k + 1]
        column[k] = cosine * upper + sine * lower
        column[k + 1] = cosine * lower - sine * upper
    target[step + 1] = -rotations[step, 1] * target[step]
    target[step] *= rotations[step, 0]
    return abs(target[step + 1])


@kernel
def _combine(basis: Array, hessenberg: Array, target: Array, count: int, solution: Array) -> None:
    for k in range(count - 1, -1, -1):
        weight = target[k] / hessenberg[k, k]
        for i in range(k):
            target[i] -= weight * hessenberg[k, i]
        _add_multiple(solution, np.float32(weight), basis[k])


class Gmres:
    """Room for systems of one size. There is no restart: a Newton step takes what it has got."""

    def __init__(self, size: int, most_iterations: int) -> None:
        self._basis = np.empty((most_iterations + 1, size), np.float32)
        self._hessenberg = np.empty((most_iterations, most_iterations + 1))
        self._rotations = np.empty((most_iterations, 2))

    def solve(self, matrix: Callable[[Array, Array], None], right_side: Array, tolerance: float) -> Array:
        """For a right side of length 1. `matrix(v, out)` multiplies."""
        basis, target = self._basis, np.zeros(len(self._basis))
        basis[0] = right_side
        target[0] = 1.0
        count, residual = 0, 1.0
        while count < len(self._hessenberg) and residual > tolerance:
            matrix(basis[count], basis[count + 1])
            residual = _extend(basis, self._hessenberg, self._rotations, target, count)
            count += 1
        solution = np.zeros(basis.shape[1], np.float32)
        _combine(basis, self._hessenberg, target, count, solution)
        return solution
