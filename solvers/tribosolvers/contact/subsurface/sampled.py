"""Under a pressure and a traction that are known at the nodes of a grid.

The loads are split into plane waves: by FFT along x, and by a cosine sum across, since the contact is
symmetric. `wave_stress` gives each wave's stress. The sum over the waves across leaves the plane y = 0, and
an inverse FFT returns to x. The FFT repeats the load with a period, so the period is many times its reach.
"""

import math
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from scipy import fft

from tribosolvers.contact.subsurface.field import Field, Wave, wave_stress
from tribosolvers.core.arrays import Array, complex_exp

_WAVES = 16  # for each reach of the period, which resolves a sixteenth of the reach
_WAVES_ACROSS = 64
_TAPER_START = 0.6  # the share of the waves that keep their full height
_TAPER_WIDTH = 0.4
_DEPTHS = 51

# In reaches of the load:
_POINT_PERIOD = 16
_LINE_PERIOD = 64  # a line's stress fades more slowly, so its images must lie farther off
_FARTHEST_LOAD = 7  # within half a period, so that a load does not overlap its image
_SHOWN_HALF_LENGTH = 1.6
_SHOWN_DEPTH = 2

_TINY = 1e-300  # stands in for the wave number 0 of a uniform load


@dataclass(frozen=True)
class Loading:
    """Half of a contact, in metres. `loads` is [pressure or traction, row, column]; a line has one row."""

    x: Array
    y: Array
    widths: Array
    """Of each row, the centre line's halved."""
    loads: Array
    reach: tuple[float, float]
    """About how far the load spreads from the centre, along and across."""


class _Spectrum(NamedTuple):
    along: Array
    """Wave numbers along x."""
    across: Array
    waves: Array
    """Complex heights, [pressure or traction, across, along]."""
    period: float


def _taper(count: int) -> Array:
    """Fades out the shortest waves, which would ring."""
    faded = np.maximum(np.arange(count) / count - _TAPER_START, 0) / _TAPER_WIDTH
    return np.cos(faded * math.pi / 2) ** 2


def _spectrum(loading: Loading) -> _Spectrum:
    reach, reach_across = loading.reach
    dx = loading.x[1] - loading.x[0]
    is_line = len(loading.y) == 1
    columns = np.abs(loading.x) < _FARTHEST_LOAD * reach
    loads = loading.loads[:, :, columns]
    across = np.zeros(1)
    if not is_line:
        step = 2 * math.pi / (_POINT_PERIOD * reach_across)
        across = (np.arange(_WAVES_ACROSS) + 0.5) * step
        widths = np.where(loading.y < _FARTHEST_LOAD * reach_across, loading.widths, 0)
        cells = widths * np.cos(np.outer(across, loading.y))
        loads = (2 * step / math.pi * _taper(_WAVES_ACROSS)[:, np.newaxis] * cells) @ loads
    reaches = _LINE_PERIOD if is_line else _POINT_PERIOD
    nodes = fft.next_fast_len(round(reaches * reach / dx), real=True)
    waves = fft.rfft(loads, nodes)[:, :, : _WAVES * reaches] / nodes
    along = 2 * math.pi * np.arange(waves.shape[2]) / (nodes * dx)
    shift = complex_exp(-1j * along * loading.x[columns][0])
    return _Spectrum(along, across, waves * _taper(len(along)) * shift, period=nodes * dx)


def fields(loading: Loading, poisson_ratios: set[float]) -> list[Field]:
    """σ(x, z) = Σ (A + Bz) e^(−κz) e^(iκₓx), where A and B are the same at every depth."""
    along, across, waves, period = _spectrum(loading)
    kappa = np.maximum(np.hypot(along[:, np.newaxis], across), _TINY)
    cosine = np.where(kappa > _TINY, along[:, np.newaxis] / kappa, 1)
    depths = np.linspace(0, _SHOWN_DEPTH * min(loading.reach), _DEPTHS)
    decay = np.exp(-(depths[:, np.newaxis] * kappa[:, np.newaxis]).astype(np.float32))
    nodes = 2 * round(_WAVES * period / loading.reach[0])
    last_shown = round(_SHOWN_HALF_LENGTH * 2 * _WAVES)  # a reach has two nodes for each wave
    shown = np.arange(-last_shown, last_shown + 1)
    p, q = np.ascontiguousarray(waves.transpose(0, 2, 1), np.complex64)
    kappa, cosine = kappa.astype(np.float32), cosine.astype(np.float32)
    none = np.zeros_like(p)
    found = []
    for ratio in poisson_ratios:
        a = wave_stress(Wave(p, none), Wave(q, none), cosine, ratio)
        b = wave_stress(Wave(none, kappa * p), Wave(none, kappa * q), cosine, ratio)
        terms = np.concatenate([a, b])
        # The decay is real, so the sum across treats each complex number as two real ones.
        as_real = np.ascontiguousarray(terms.transpose(1, 2, 0)).view(np.float32)
        summed_a, summed_b = np.split((decay @ as_real).view(np.complex64), 2, axis=-1)
        spectrum = summed_a + depths[:, np.newaxis].astype(np.float32) * summed_b
        stress = fft.irfft(spectrum, nodes, axis=0, norm="forward")[shown]
        found.append(Field(shown * period / nodes, depths, stress.transpose(2, 0, 1).astype(float)))
    return found
