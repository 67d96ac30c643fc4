"""The deformation of both bodies: a zero-padded FFT along x, and sweeps across the rows.

For each wave along x, the influence of a strip of pressure is fitted by a sum of exponentials in y.
An exponential can be carried from row to row, whatever their spacing, so the cost is linear in the rows.
"""

import math

import numpy as np
from scipy import fft

from tribosolvers.core.arrays import Array
from tribosolvers.tehl.elasticity_kernels import spread
from tribosolvers.tehl.mesh import Mesh
from tribosolvers.tehl.scaled_problem import ScaledProblem

_RATE_RATIO = 1.8  # from one exponential to the next; the influences are then right to about 1e-5


def _strip_spectrum(x: Array, y: Array) -> Array:
    """[y, wave]: ∬dA/r over cells with the edges `x`, from 0 to y."""
    y = y[:, np.newaxis]
    return fft.dct(np.diff(x * np.arcsinh(y / np.abs(x)) + y * np.arcsinh(x / y)), 1)


def _exponentials(x: Array, nearest: float, farthest: float) -> tuple[Array, Array]:
    """Rates s and weights w[s, wave], such that the strip's spectrum is Σ w(1 − exp(−sy))."""
    slowest, fastest = 0.5 / farthest, 4 / nearest
    rates = np.geomspace(slowest, fastest, math.ceil(math.log(fastest / slowest, _RATE_RATIO)) + 1)
    y = np.geomspace(nearest, farthest, 6 * len(rates))
    basis = -np.expm1(-np.outer(y, rates))
    return rates, np.linalg.lstsq(basis, _strip_spectrum(x, y), rcond=1e-6)[0]


class Elasticity:
    """H from P: (2/πE′)∬p dA/r, or −(4/πE′)∫p ln|x| dx for a line, with P constant over each cell."""

    def __init__(self, problem: ScaledProblem, mesh: Mesh) -> None:
        self._columns, self._workers = mesh.columns, 2 if mesh.nodes > 20_000 else 1
        self._period = 2 * fft.next_fast_len(mesh.columns - 1, real=True)
        scale = 2 * problem.pressure * problem.length / (math.pi * problem.modulus * problem.film_scale)
        x = (np.arange(self._period // 2 + 2) - 0.5) * mesh.dx
        if problem.is_line:
            span = mesh.outlet - mesh.inlet  # the constant in the logarithm only shifts H₀₀
            weights = -2 * scale * fft.dct(np.diff(x * (np.log(np.abs(x) / span) - 1)), 1)[np.newaxis]
            decay = np.empty((2, 1))
        else:
            halves = mesh.dy / 2 * problem.width / problem.length
            rates, weights = _exponentials(x, halves.min(), 4 * halves[1:].sum())
            weights, decay = scale * weights, np.exp(-np.outer(halves, rates))
        self._tables: dict[object, tuple[Array, Array]] = {
            np.dtype(kind): (np.repeat(weights, 2, axis=1).astype(kind), decay.astype(kind))
            for kind in (np.float64, np.float32)
        }
        zigzag = (-1.0) ** np.arange(mesh.rows)
        shortest = np.ascontiguousarray(weights[:, -1:])
        self.local = 4 * zigzag * self._across(zigzag[:, np.newaxis], shortest, decay)[:, 0]
        """For each row, the H for P = 1 that best stands in for the whole convolution in a preconditioner."""

    @staticmethod
    def _across(waves: Array, weights: Array, decay: Array) -> Array:
        return spread(waves, weights, decay) if len(waves) > 1 else waves * weights

    def deform(self, pressure: Array) -> Array:
        """In the precision of `pressure`."""
        waves = fft.rfft(pressure, self._period, workers=self._workers)
        waves = self._across(waves.view(pressure.dtype), *self._tables[pressure.dtype]).view(waves.dtype)
        values = fft.irfft(waves, self._period, overwrite_x=True, workers=self._workers)
        return np.ascontiguousarray(values[:, : self._columns])
