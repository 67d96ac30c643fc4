"""GMRES with a single-precision basis.

SciPy's spends longer in Python on each iteration than a coarse grid needs for the whole of it.
"""

import math
from collections.abc import Callable

import numpy as np

from tribosolvers.core.arrays import Array
from tribosolvers.numerics.compiling import kernel


@kernel
def _extend(basis: Array, hessenberg: Array, rotations: Array, target: Array, step: int) -> float:
    """Orthonormalise the newest vector, update the least-squares problem, and return its residual."""
    new, column = basis[step + 1], hessenberg[step]
    for k in range(step + 2):
        old, overlap = basis[k], np.float32(0)
        for i in range(len(new)):
            overlap += old[i] * new[i]
        if k <= step:
            column[k] = overlap
            for i in range(len(new)):
                new[i] -= overlap * old[i]
        else:
            column[k] = math.sqrt(overlap)
            factor = np.float32(1 / max(column[k], 1e-30))
            for i in range(len(new)):
                new[i] *= factor
    for k in range(step + 1):
        if k == step:
            size = math.hypot(column[k], column[k + 1]) + 1e-300
            rotations[k, 0], rotations[k, 1] = column[k] / size, column[k + 1] / size
        cosine, sine = rotations[k, 0], rotations[k, 1]
        column[k], column[k + 1] = (
            cosine * column[k] + sine * column[k + 1],
            cosine * column[k + 1] - sine * column[k],
        )
    target[step], target[step + 1] = rotations[step, 0] * target[step], -rotations[step, 1] * target[step]
    return abs(target[step + 1])


@kernel
def _combine(basis: Array, hessenberg: Array, target: Array, count: int) -> Array:
    solution = np.zeros(basis.shape[1], basis.dtype)
    for k in range(count - 1, -1, -1):
        weight = target[k] / hessenberg[k, k]
        for i in range(k):
            target[i] -= weight * hessenberg[k, i]
        for i in range(len(solution)):
            solution[i] += weight * basis[k, i]
    return solution


def gmres(apply: Callable[[Array, Array], None], right_side: Array, basis: Array, tolerance: float) -> Array:
    """Solve for a right side of length 1. `apply(v, out)` is the matrix."""
    most = len(basis) - 1
    hessenberg, rotations, target = np.zeros((most, most + 1)), np.zeros((most, 2)), np.zeros(most + 1)
    basis[0], target[0] = right_side, 1.0
    count, left = 0, 1.0
    while count < most and left > tolerance:
        apply(basis[count], basis[count + 1])
        left = _extend(basis, hessenberg, rotations, target, count)
        count += 1
    return _combine(basis, hessenberg, target, count)
