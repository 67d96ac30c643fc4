"""The deformation of both bodies as half-spaces: (2/πE′)∬p dA/r, or −(4/πE′)∫p ln|x| dx for a line.

The pressure is constant over each cell. Along x the convolution is a zero-padded FFT. For each of its
waves, the influence of a strip of pressure is fitted by a sum of exponentials in y. An exponential can be
carried from row to row, whatever their spacing, so the cost is linear in the rows.
"""

import math
from typing import NamedTuple

import numpy as np
from numpy.typing import DTypeLike
from scipy import fft

from tribosolvers.core.arrays import Array
from tribosolvers.numerics.cores import Team, split
from tribosolvers.tehl.grids.mesh import Mesh
from tribosolvers.tehl.pressure.elasticity_kernels import BLOCK, spread
from tribosolvers.tehl.scaled_problem import ScaledProblem

# From one exponential to the next. The influences are then right to about 1e-5, or to 1e-3, which is enough
# for the Jacobian.
_RATE_RATIO, _ROUGH_RATE_RATIO = 1.8, 3.0
_SLOWEST_RATE, _FASTEST_RATE = 0.5, 4.0  # over the longest and the shortest distance
_SAMPLES = 64  # distances at which the influence is fitted, about four for each exponential
_LEAST_SINGULAR_VALUE = 1e-6  # smaller ones give large weights, which cancel badly in single precision
_LOCAL_WAVES = 8  # the local stand-in is right for waves this many times as long as the shortest


class _Influence(NamedTuple):
    weights: Array
    """[block, exponential, wave], each wave twice, for its real and its imaginary part."""
    decay: Array


def _strip_spectrum(x: Array, y: Array) -> Array:
    """[y, wave]: ∬dA/r over cells with the edges `x`, from 0 to y."""
    y = y[:, np.newaxis]
    return fft.dct(np.diff(x * np.arcsinh(y / np.abs(x)) + y * np.arcsinh(x / y)), 1)


def _exponentials(y: Array, spectrum: Array, ratio: float) -> tuple[Array, Array]:
    """Rates s and weights w[s, wave], such that the strip's spectrum is Σ w(1 − exp(−sy))."""
    slowest, fastest = _SLOWEST_RATE / y[-1], _FASTEST_RATE / y[0]
    rates = np.geomspace(slowest, fastest, math.ceil(math.log(fastest / slowest, ratio)) + 1)
    basis = -np.expm1(-np.outer(y, rates))
    return rates, np.linalg.pinv(basis, rcond=_LEAST_SINGULAR_VALUE) @ spectrum


def _in_blocks(weights: Array, decay: Array, precision: DTypeLike) -> _Influence:
    waves = 2 * weights.shape[1]
    padded = np.zeros((len(weights), math.ceil(waves / BLOCK) * BLOCK), precision)
    padded[:, :waves] = np.repeat(weights, 2, axis=1)
    blocks = padded.reshape(len(weights), -1, BLOCK).transpose(1, 0, 2)
    return _Influence(np.ascontiguousarray(blocks), decay.astype(precision))


class Elasticity:
    def __init__(self, problem: ScaledProblem, mesh: Mesh, team: Team) -> None:
        self._mesh, self._team = mesh, team
        self.period = 2 * fft.next_fast_len(mesh.columns - 1, real=True)
        """The columns of the FFT, about twice the mesh's."""
        scale = 2 * problem.pressure * problem.length / (math.pi * problem.modulus * problem.film_scale)
        edges = (np.arange(self.period // 2 + 2) - 0.5) * mesh.dx
        if problem.is_line:
            span = mesh.outlet - mesh.inlet  # the constant in the logarithm only shifts H₀₀
            spectrum = -2 * scale * fft.dct(np.diff(edges * (np.log(np.abs(edges) / span) - 1)), 1)
            self._line_spectrum = spectrum.astype(np.float32)
            shortest = spectrum[-1:]
        else:
            halves = mesh.dy / 2 * problem.width / problem.length
            farthest = 4 * halves[1:].sum()  # from one side to that of the mirror image
            y = np.geomspace(halves.min(), farthest, _SAMPLES)
            spectrum = scale * _strip_spectrum(edges, y)
            rates, weights = _exponentials(y, spectrum, _ROUGH_RATE_RATIO)
            self._rough = _in_blocks(weights, np.exp(-np.outer(halves, rates)), np.float32)
            rates, weights = _exponentials(y, spectrum, _RATE_RATIO)
            decay = np.exp(-np.outer(halves, rates))
            self._exact = {kind: _in_blocks(weights, decay, kind) for kind in (np.float32, np.float64)}
            zigzag = (-1.0) ** np.arange(mesh.rows)
            influence = _in_blocks(weights[:, -1:], decay, np.float64)
            shortest = zigzag * self._across(zigzag[:, np.newaxis].copy(), influence)[:, 0]
        self.compliance: Array = _LOCAL_WAVES * shortest
        """For each row, the H for P = 1 that best stands in for the whole convolution in a preconditioner."""

    def _across(self, waves: Array, influence: _Influence) -> Array:
        out = np.empty_like(waves)

        def sweep(blocks: range) -> None:
            held = np.empty((influence.decay.shape[1] + 1, BLOCK), waves.dtype)
            spread(waves, influence.weights, influence.decay, (blocks.start, blocks.stop), held, out)

        self._team.share(sweep, split(len(influence.weights), self._mesh.threads(self._team)))
        return out

    def _convolve(self, pressure: Array, is_rough: bool) -> Array:
        threads = self._mesh.threads(self._team)
        waves = fft.rfft(pressure, self.period, workers=threads)
        if self._mesh.rows == 1:
            waves *= self._line_spectrum
        else:
            influence = self._rough if is_rough else self._exact[pressure.dtype.type]
            waves = self._across(waves.view(pressure.dtype), influence).view(waves.dtype)
        return fft.irfft(waves, self.period, overwrite_x=True, workers=threads)

    def deform(self, pressure: Array) -> Array:
        """H for P, in its precision."""
        return self._convolve(pressure, is_rough=False)[:, : self._mesh.columns]

    def deform_roughly(self, padded: Array) -> Array:
        """For the Jacobian, in single precision. Beyond the mesh's columns, P is zero and H means nothing."""
        return self._convolve(padded, is_rough=True)
