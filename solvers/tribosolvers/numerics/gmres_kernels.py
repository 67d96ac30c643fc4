"""GMRES (Saad and Schultz), with modified Gram-Schmidt, Givens rotations and a single-precision basis.

SciPy's cannot be called from compiled code, and spends longer in Python on an iteration than a coarse grid
needs for all of it. There is no restart: an outer iteration takes what it has got.
"""

import math
from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from tribosolvers.core.arrays import Array
from tribosolvers.numerics.compiling import kernel


class Krylov(NamedTuple):
    """Put the right side into the first vector of the `basis`, and each product into the next."""

    basis: Array
    hessenberg: Array
    rotations: Array
    target: Array
    """The right side of the least-squares problem, for a right side of length 1. Its last is that length."""


def new_krylov(size: int, most: int) -> Krylov:
    basis = np.empty((most + 1, size), np.float32)
    return Krylov(basis, np.empty((most, most + 1)), np.empty((most, 2)), np.empty(most + 2))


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
def _normalise(vector: Array) -> float:
    length = math.sqrt(_dot(vector, vector))
    factor = np.float32(1 / max(length, 1e-30))
    for i in range(len(vector)):
        vector[i] *= factor
    return length


@kernel
def begin(krylov: Krylov) -> float:
    """Returns the length of the right side."""
    krylov.target[0], krylov.target[-1] = 1.0, _normalise(krylov.basis[0])
    return float(krylov.target[-1])


@kernel
def extend(krylov: Krylov, count: int) -> float:
    """Take in the product of the vector number `count`. Returns the share of the right side that is left."""
    basis, column, rotations, target = krylov.basis, krylov.hessenberg[count], krylov.rotations, krylov.target
    for k in range(count + 1):
        column[k] = overlap = _dot(basis[k], basis[count + 1])
        _add_multiple(basis[count + 1], -overlap, basis[k])
    column[count + 1] = _normalise(basis[count + 1])
    for k in range(count + 1):
        upper, lower = column[k], column[k + 1]
        if k == count:
            size = math.hypot(upper, lower) + 1e-300
            rotations[k, 0], rotations[k, 1] = upper / size, lower / size
        cosine, sine = rotations[k, 0], rotations[k, 1]
        column[k], column[k + 1] = cosine * upper + sine * lower, cosine * lower - sine * upper
    target[count + 1] = -rotations[count, 1] * target[count]
    target[count] *= rotations[count, 0]
    return abs(target[count + 1])


@kernel
def combine(krylov: Krylov, count: int) -> None:
    """Leave the solution from `count` products in the vector after them."""
    basis, hessenberg, target = krylov.basis, krylov.hessenberg, krylov.target
    basis[count].fill(0)
    for k in range(count - 1, -1, -1):
        weight = target[k] / hessenberg[k, k]
        for i in range(k):
            target[i] -= weight * hessenberg[k, i]
        _add_multiple(basis[count], np.float32(weight * target[-1]), basis[k])


def gmres(product: Callable[[Array], Array], right_side: Array, tolerance: float, most: int) -> Array:
    """For a matrix that is applied in Python."""
    krylov, count, left = new_krylov(len(right_side), most), 0, 1.0
    krylov.basis[0] = right_side
    begin(krylov)
    while count < most and left > tolerance:
        krylov.basis[count + 1] = product(krylov.basis[count])
        left = extend(krylov, count)
        count += 1
    combine(krylov, count)
    return np.array(krylov.basis[count], float)
