"""Under a pressure and a traction that are known at the nodes of a grid.

The loads are split into plane waves: along x, and by a cosine sum across, since the contact is symmetric.
`wave_stress` gives each wave's stress as (A + Bz) e^(−κz). The sum over the waves across leaves the plane y =
0, and that along returns to x. Lengths are in reaches of the load, so that like contacts share the waves.
"""

import math
from dataclasses import dataclass
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from tribosolvers.contact.subsurface.field import Field, Wave, wave_stress
from tribosolvers.core.arrays import Array, Waves, cosine_and_sine, wavenumbers

_FARTHEST_LOAD = 4  # reaches; the waves tell apart what lies within twice that
_WAVES, _WAVES_ACROSS = 128, 32  # the first resolve a sixteenth of the reach
_LONG_WAVES = 7  # the longest leaves out a thousandth of the first even one's stress
_TAPER_START = 0.6  # the share of the waves that keep their full height
_ASPECT_STEP = 1.05  # of the reach across, which is rounded to its powers
_SHOWN_X, _SHOWN_DEPTHS = np.arange(-51, 52) / 32, np.linspace(0, 2, 51)

_ALONG, _WEIGHTS = wavenumbers(_FARTHEST_LOAD, _LONG_WAVES, _WAVES)
_ACROSS, _WEIGHTS_ACROSS = wavenumbers(_FARTHEST_LOAD, _LONG_WAVES, _WAVES_ACROSS)
_TO_SHOWN = cosine_and_sine(-_SHOWN_X, _ALONG).reshape(len(_SHOWN_X), -1)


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


class _Answers(NamedTuple):
    """Of a half-space to each wave."""

    decay: Array
    """[along, depth, across]: e^(−κz)"""
    to_pressure: Waves
    """[along, across, A or B of each component], complex."""
    to_traction: Waves


def _taper(kappa: Array, shortest: float) -> Array:
    """Fades out the shortest waves, which would ring."""
    return np.cos(np.maximum(kappa / shortest - _TAPER_START, 0) / (1 - _TAPER_START) * math.pi / 2) ** 2


@lru_cache(maxsize=16)
def _answers(aspect: float, poisson_ratio: float) -> _Answers:
    """`aspect` is the reach across over that along."""
    kappa = np.hypot(_ALONG[:, np.newaxis], _ACROSS / aspect if math.isfinite(aspect) else np.zeros(1))
    cosine, depths = _ALONG[:, np.newaxis] / kappa, _SHOWN_DEPTHS * min(aspect, 1)
    none = Wave(0 * kappa, 0 * kappa)
    parts = Wave(none.plain + 1, none.deep), Wave(none.plain, kappa)
    to_pressure = np.concatenate([wave_stress(part, none, cosine, poisson_ratio) for part in parts])
    to_traction = np.concatenate([wave_stress(none, part, cosine, poisson_ratio) for part in parts])
    decay = np.exp(-(depths[:, np.newaxis] * kappa[:, np.newaxis]).astype(np.float32))
    return _Answers(
        decay, *(np.moveaxis(each, 0, -1).astype(np.complex64, "C") for each in (to_pressure, to_traction))
    )


def _waves(loading: Loading, aspect: float) -> Waves:
    """Complex heights, [pressure or traction, along, across, 1], as far as the grid resolves them."""
    x, dx = loading.x / loading.reach[0], (loading.x[1] - loading.x[0]) / loading.reach[0]
    columns = slice(*x.searchsorted([-_FARTHEST_LOAD, _FARTHEST_LOAD]))
    loads = loading.loads[:, :, columns].astype(np.float32)
    if math.isfinite(aspect):
        y, widths = (each / (aspect * loading.reach[0]) for each in (loading.y, loading.widths))
        cells = np.where(y < _FARTHEST_LOAD, 2 * widths, 0) * cosine_and_sine(y, _ACROSS)[..., 0].T
        loads = ((_WEIGHTS_ACROSS * _taper(_ACROSS, _ACROSS[-1]))[:, np.newaxis] * cells).astype(
            np.float32
        ) @ loads
    count = int(_ALONG.searchsorted(shortest := min(math.pi / dx, _ALONG[-1])))
    waves = (loads @ cosine_and_sine(-x[columns], _ALONG[:count]).reshape(-1, 2 * count)).view(np.complex64)
    waves *= (dx * _WEIGHTS[:count] * _taper(_ALONG[:count], shortest)).astype(np.float32)
    return np.asarray(waves.transpose(0, 2, 1)[..., np.newaxis])


def field_under(loading: Loading, poisson_ratios: set[float]) -> Field:
    """Of the body with the larger peak."""
    reach, aspect = loading.reach[0], loading.reach[1] / loading.reach[0]
    aspect = _ASPECT_STEP ** round(math.log(aspect, _ASPECT_STEP)) if math.isfinite(aspect) else aspect
    (pressure, traction), depths, found = _waves(loading, aspect), _SHOWN_DEPTHS * min(aspect, 1), []
    for ratio in poisson_ratios:
        decay, to_pressure, to_traction = (each[: len(pressure)] for each in _answers(aspect, ratio))
        # The decay is real, so the sum across treats each complex number as two real ones.
        terms = (to_pressure * pressure + to_traction * traction).view(np.float32)
        summed = (decay @ terms if terms.shape[1] > 1 else decay * terms).reshape(
            len(terms), len(depths), -1, 2
        )
        both = _TO_SHOWN[:, : 2 * len(terms)] @ summed.transpose(0, 3, 2, 1).reshape(2 * len(terms), -1)
        a, b = both.reshape(len(_SHOWN_X), 2, -1, len(depths)).transpose(1, 2, 0, 3)
        found.append(Field(_SHOWN_X * reach, depths * reach, a + depths.astype(np.float32) * b))
    return max(found, key=lambda each: each.peak[0])
