"""Under a pressure and a traction that are known at the nodes of a grid."""

import math
from dataclasses import dataclass

import numpy as np
from scipy import fft

from tribosolvers.contact.subsurface.field import Field, Wave, wave_stress
from tribosolvers.core.arrays import Array

_WAVES = 16  # for each reach of the period, which resolves a sixteenth of the reach
_WAVES_ACROSS = 64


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


def _taper(count: int) -> Array:
    """Fades out the shortest waves, which would ring."""
    return np.cos(np.maximum(np.arange(count) / count - 0.6, 0) / 0.4 * math.pi / 2) ** 2


def _spectrum(loading: Loading) -> tuple[Array, Array, Array, float]:
    """Wave numbers along and across, the loads' share of each wave, and the period."""
    (reach, width), dx, is_line = loading.reach, loading.x[1] - loading.x[0], len(loading.y) == 1
    loads = loading.loads[:, :, columns := np.abs(loading.x) < 7 * reach]
    across = np.zeros(1)
    if not is_line:
        step = 2 * math.pi / (16 * width)
        across = (np.arange(_WAVES_ACROSS) + 0.5) * step
        cells = loading.widths * (loading.y < 7 * width) * np.cos(np.outer(across, loading.y))
        loads = (2 * step / math.pi * _taper(_WAVES_ACROSS)[:, np.newaxis] * cells) @ loads
    reaches = 64 if is_line else 16  # a line's stress fades more slowly, so its images must lie farther off
    nodes = fft.next_fast_len(round(reaches * reach / dx), real=True)
    waves = fft.rfft(loads, nodes)[:, :, : _WAVES * reaches] / nodes
    along = 2 * math.pi * np.arange(waves.shape[2]) / (nodes * dx)
    phase = along * loading.x[columns][0]
    shift = np.cos(phase) - 1j * np.sin(phase)  # wine 8 has no complex exp
    return along, across, waves * _taper(len(along)) * shift, nodes * dx


def fields(loading: Loading, poisson_ratios: set[float]) -> list[Field]:
    along, across, waves, period = _spectrum(loading)
    number = np.maximum(np.hypot(along[:, np.newaxis], across), 1e-300)
    cosine = np.where(number > 1e-300, along[:, np.newaxis] / number, 1)
    depths = np.linspace(0, 2 * min(loading.reach), 51)
    decay = np.exp(-(depths[:, np.newaxis] * number[:, np.newaxis]).astype(np.float32))
    count = 2 * round(_WAVES * period / loading.reach[0])
    shown = np.arange(-round(3.2 * _WAVES), round(3.2 * _WAVES) + 1)
    p, q = waves.transpose(0, 2, 1)
    found = []
    for ratio in poisson_ratios:
        pairs = (Wave(p, 0 * p), Wave(q, 0 * q)), (Wave(0 * p, number * p), Wave(0 * q, number * q))
        terms = np.concatenate([wave_stress(*pair, cosine, ratio) for pair in pairs]).astype(np.complex64)
        summed = (decay @ np.ascontiguousarray(terms.transpose(1, 2, 0)).view(np.float32)).view(np.complex64)
        spectrum = summed[..., :4] + depths[:, np.newaxis].astype(np.float32) * summed[..., 4:]
        stress = fft.irfft(spectrum, count, axis=0, norm="forward")[shown]
        found.append(Field(shown * period / count, depths, stress.transpose(2, 0, 1).astype(float)))
    return found
