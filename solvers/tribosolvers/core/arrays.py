"""Array types and quadrature shared by the models."""

from functools import cache
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

Array: TypeAlias = NDArray[np.floating[Any]]
Mask: TypeAlias = NDArray[np.bool_]
Values: TypeAlias = Array | float
Waves: TypeAlias = NDArray[np.complex128]

ZERO_CELSIUS = 273.15


def complex_exp(z: Waves) -> Waves:
    """By Euler's formula. NumPy's own needs a C function that wine 8 lacks, which tests the Windows build."""
    return np.exp(z.real) * (np.cos(z.imag) + 1j * np.sin(z.imag))


@cache
def gauss(count: int) -> tuple[Array, Array]:
    """Gauss-Legendre nodes and weights on (0, 1)."""
    nodes, weights = np.polynomial.legendre.leggauss(count)
    return (nodes + 1) / 2, weights / 2


def plain_rows(columns: list[Array]) -> list[list[Any]]:
    """Rows of Python floats, with None for what is not finite."""
    values = np.array(columns).T
    cells = values.astype(object)
    cells[~np.isfinite(values)] = None
    return cells.tolist()


@cache
def lobatto(count: int) -> tuple[Array, Array]:
    """Gauss-Lobatto nodes and weights on [0, 1]. They include both ends."""
    legendre = np.polynomial.legendre.Legendre.basis(count - 1)
    nodes = np.concatenate([[-1], np.sort(legendre.deriv().roots().real), [1]])
    return (nodes + 1) / 2, 1 / (count * (count - 1) * legendre(nodes) ** 2)
