"""The deformation of both bodies as half-spaces: (2/πE′)∬p dA/r, or −(4/πE′)∫p ln|x| dx for a line.

The pressure is constant over each cell. Along x the convolution is a product of waves. For each wave, the
influence of a strip of pressure is fitted by a sum of exponentials in y. An exponential can be carried from
row to row, whatever their spacing, so the cost is linear in the rows.
"""

import math
from functools import lru_cache

import numpy as np

from tribosolvers.core.arrays import Array, aligned_zeros
from tribosolvers.tehl.mesh import Mesh
from tribosolvers.tehl.model import Model
from tribosolvers.tehl.pressure.elasticity_kernels import (
    BLOCK,
    Influence,
    Scratch,
    Transform,
    deform,
    to_waves,
)

# From one exponential to the next. The influences are then right to about 1e-5, or to 1e-3, which is enough
# for the Jacobian.
_RATE_RATIO, _ROUGH_RATE_RATIO = 1.8, 3.0
_SLOWEST_RATE, _FASTEST_RATE = 0.5, 4.0  # over the longest and the shortest distance
_SAMPLES = 64  # distances at which the influence is fitted, about four for each exponential
_LEAST_SINGULAR_VALUE = 1e-6  # smaller ones give large weights, which cancel badly in single precision
_ODD_FACTORS = 1, 3, 5  # of a transform's length, which is then at most a third too long
_ZIGZAG = 2.33  # ∬P dA/r over the spacing, for a P of ±1 from cell to cell: 8/π times Catalan's constant
_LOCAL_WAVES = 8  # the local stand-in is right for waves this many times as long as the shortest


def _parts(angles: Array) -> Array:
    return np.concatenate([np.cos(angles), np.sin(angles)], axis=-1)


@lru_cache(maxsize=64)
def _transform(length: int, precision: type) -> Transform:
    angles, roots = np.array([math.pi / 2]), []
    while length % (2 * len(angles)) == 0:
        roots.append(_parts(np.resize(angles / 2, length // 2)))
        angles = (angles[:, np.newaxis] / 2 + [0, math.pi]).ravel()
    turns = np.arange(length // len(angles))[:, np.newaxis]
    points = (angles + math.tau * turns) / len(turns)
    return Transform(np.array(roots, precision), _parts(points[:, np.newaxis] * turns).astype(precision))


def _spectrum(cells: Array) -> Array:
    """Of the influence at 0, 1, 2, … cells to either side, over the gain of a transform and its way back."""
    length = len(cells)
    waves = np.empty(2 * length)
    to_waves(_transform(length, np.float64), cells, np.empty((2, 2 * length)), waves)
    return np.tile(2 * waves[:length] - cells[0], 2) / length


@lru_cache(maxsize=64)
def _line(length: int) -> Array:
    """For cells of length 1. The constant in the logarithm only shifts H₀₀."""
    edges = np.arange(length + 1) - 0.5
    return _spectrum(-2 * np.diff(edges * (np.log(np.abs(edges) / length) - 1)))


@lru_cache(maxsize=128)
def _exponentials(length: int, nearest: float, farthest: float, ratio: float) -> tuple[Array, Array]:
    """Rates s and weights w[s, wave], such that a strip from 0 to y has the spectrum Σ w(1 − exp(−sy))."""
    x, y = np.arange(length + 1) - 0.5, np.geomspace(nearest, farthest, _SAMPLES)[:, np.newaxis]
    strips = np.diff(x * np.arcsinh(y / np.abs(x)) + y * np.arcsinh(x / y))
    slowest, fastest = _SLOWEST_RATE / farthest, _FASTEST_RATE / nearest
    rates = np.geomspace(slowest, fastest, 2 * round(math.log(fastest / slowest, ratio) / 2 + 0.5))
    fitted = np.linalg.pinv(-np.expm1(-y * rates), rcond=_LEAST_SINGULAR_VALUE) @ strips
    return rates, np.array([_spectrum(each) for each in fitted])


class Elasticity:
    def __init__(self, model: Model, mesh: Mesh) -> None:
        self._length = min(odd << math.ceil(math.log2((mesh.columns - 1) / odd)) for odd in _ODD_FACTORS)
        self._scale = 2 * model.pressure * model.radius_x * mesh.dx / (math.pi * model.modulus * model.length)
        self._rows, self._halves = mesh.rows, mesh.dy * (model.width / model.length / mesh.dx / 2)
        self.exact = self.rough = self._influence(_RATE_RATIO, np.float32)
        self.compliance: Array = np.full(mesh.rows, _LOCAL_WAVES * _ZIGZAG * self._scale)
        """For each row, the H for P = 1 that best stands in for the whole convolution in a preconditioner."""
        if mesh.rows > 1:
            self.rough = self._influence(_ROUGH_RATE_RATIO, np.float32)
            self.compliance /= np.hypot(1, 1 / (self._halves[1:] + self._halves[:-1]))
        self.scratch = self._scratch(np.float32)

    def _influence(self, ratio: float, precision: type) -> Influence:
        transform, halves = _transform(self._length, precision), self._halves
        if self._rows == 1:
            none: Array = np.zeros((0, 0), precision)
            return Influence(transform, (self._scale * _line(self._length)).astype(precision), none, none)
        # The farthest is from one side to that of the mirror image. Powers of two let like meshes share a
        # fit.
        span = 2.0 ** math.floor(math.log2(halves.min())), 2.0 ** math.ceil(math.log2(4 * halves[1:].sum()))
        rates, weights = _exponentials(self._length, *span, ratio)
        parts = 2 * self._scale * weights.sum(axis=0), self._scale * weights, np.exp(-np.outer(halves, rates))
        return Influence(transform, *(part.astype(precision) for part in parts))

    def _scratch(self, precision: type) -> Scratch:
        rows, lags = self._rows, aligned_zeros((len(self.exact.weights), BLOCK), precision)
        waves = aligned_zeros((2 * rows + 3, 2 * self._length), precision)
        return Scratch(waves[: rows + 1], waves[rows + 1 : -2], waves[-2:], lags)

    def deform(self, pressure: Array) -> Array:
        """H for P, in double precision: a thin film is a small difference of gap and deformation."""
        out = np.empty_like(pressure)
        deform(self._influence(_RATE_RATIO, np.float64), pressure, 0.0, self._scratch(np.float64), out)
        return out

    def deform_quickly(self, change: Array) -> Array:
        """In single precision, which is enough for a small change."""
        out = np.empty(change.shape, np.float32)
        deform(self.exact, change.astype(np.float32), np.float32(0), self.scratch, out)
        return out
