"""Array types and quadrature shared by the models."""

import math
from functools import cache
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import DTypeLike, NDArray

Array: TypeAlias = NDArray[np.floating[Any]]
Mask: TypeAlias = NDArray[np.bool_]
Values: TypeAlias = Array | float
Waves: TypeAlias = NDArray[np.complexfloating[Any, Any]]

ZERO_CELSIUS = 273.15
_CACHE_LINE = 64  # bytes


def aligned_zeros(shape: tuple[int, ...], precision: DTypeLike) -> Array:
    """They start with a line of the processor's cache, which vector instructions are quicker for."""
    store = np.zeros(math.prod(shape) * np.dtype(precision).itemsize + _CACHE_LINE, np.uint8)
    return np.ndarray(shape, precision, store, -store.ctypes.data % _CACHE_LINE)


def fading(value: float, start: float, end: float) -> float:
    """Smoothly from 1 to 0."""
    share = min(max((end - value) / (end - start), 0.0), 1.0)
    return share**2 * (3 - 2 * share)


def complex_exp(z: Waves) -> Waves:
    """By Euler's formula. NumPy's own needs a C function that wine 8 lacks, which tests the Windows build."""
    return np.exp(z.real) * (np.cos(z.imag) + 1j * np.sin(z.imag))


def wavenumbers(span: float, long: int, even: int) -> tuple[Array, Array]:
    """Nodes and weights for ∫dκ/π: π/span apart, but ever closer towards κ = 0, each e times the next."""
    steps = np.arange(-long, even + 1.0)
    return math.pi / span * np.logaddexp(0, steps), 1 / (span * (1 + np.exp(-steps)))


def cosine_and_sine(places: Array, kappa: Array) -> Array:
    """Of κx, as [..., wave, 2]. In single precision they take a tenth of the time."""
    angles = places.astype(np.float32)[..., np.newaxis] * kappa.astype(np.float32)
    parts = np.empty((*angles.shape, 2), np.float32)
    parts[..., 0], parts[..., 1] = np.cos(angles), np.sin(angles)
    return parts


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
