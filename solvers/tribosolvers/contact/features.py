"""What a surface carries through the contact: waviness, a dent, a bump, or a measured topography.

x runs in the rolling direction and y across it, both fixed in the surface. A height points out of the body.
"""

import math
from dataclasses import dataclass
from functools import cached_property
from typing import Protocol

import numpy as np

from tribosolvers.core.arrays import Array
from tribosolvers.core.parameters import InvalidValue, number

_DENT_SCALE = 1.2  # radii, at which the dent's shape first crosses zero
_DENT_REACH = 2.4  # radii, beyond which less than a thousandth of the depth is left
_DENT_WAVELENGTH = 2.4  # radii; nine tenths of its spectrum lie in longer waves
_MOST_FADED = 0.25  # of a topography's length, at each end


class Feature(Protocol):
    @property
    def wavelengths(self) -> tuple[float, float]:
        """What a grid must resolve, along x and y. Infinite if nothing varies that way."""

    @property
    def length(self) -> float:
        """Along x, centred on zero. Infinite if it repeats."""

    @property
    def is_symmetric(self) -> bool:
        """About the line y = 0."""

    def height(self, x: Array, y: Array) -> Array:
        """[y, x]"""


@dataclass(frozen=True, kw_only=True)
class Waviness:
    """A cos(2πx/λx) cos(2πy/λy)"""

    amplitude: float = number("A, half the height from valley to crest", "nm", 0, 1e-4, label="Amplitude")
    wavelength_x: float | None = number(
        "In the rolling direction; left out for ridges that run that way", "µm", 1e-7, 1, None, "Wavelength x"
    )
    wavelength_y: float | None = number(
        "Across the rolling direction; left out for ridges that run across",
        "µm",
        1e-7,
        1,
        None,
        "Wavelength y",
    )

    length = math.inf
    is_symmetric = True

    def __post_init__(self) -> None:
        if self.wavelength_x is None and self.wavelength_y is None:
            raise InvalidValue("wavelength_x", "is missing; waviness needs a wavelength along x, y or both")

    @property
    def wavelengths(self) -> tuple[float, float]:
        return self.wavelength_x or math.inf, self.wavelength_y or math.inf

    def height(self, x: Array, y: Array) -> Array:
        along, across = self.wavelengths
        return self.amplitude * np.outer(np.cos(2 * np.pi * y / across), np.cos(2 * np.pi * x / along))


@dataclass(frozen=True, kw_only=True)
class _Round:
    """cos(πs/2) exp(−2s²), with s = distance/1.2r, as in Mourier et al. (2006). On a line it runs across."""

    radius: float = number("r; the surface is level again at 1.2 r", "µm", 1e-7, 0.1, label="Radius")
    offset: float | None = number(
        "Of its path from the centre line of a point contact; none if left out", "µm", 0, 0.1, None, "Offset"
    )

    @property
    def is_symmetric(self) -> bool:
        return not self.offset

    @property
    def wavelengths(self) -> tuple[float, float]:
        return (_DENT_WAVELENGTH * self.radius,) * 2

    @property
    def length(self) -> float:
        return 2 * _DENT_REACH * self.radius

    def _shape(self, x: Array, y: Array) -> Array:
        s = np.hypot(x, y[:, np.newaxis] - (self.offset or 0.0)) / (_DENT_SCALE * self.radius)
        return np.cos(np.pi * s / 2) * np.exp(-2 * s**2)


@dataclass(frozen=True, kw_only=True)
class Dent(_Round):
    depth: float = number("At its centre", "nm", 0, 1e-4, label="Depth")

    def height(self, x: Array, y: Array) -> Array:
        return -self.depth * self._shape(x, y)


@dataclass(frozen=True, kw_only=True)
class Bump(_Round):
    peak: float = number("Its height at the centre", "nm", 0, 1e-4, label="Peak")

    def height(self, x: Array, y: Array) -> Array:
        return self.peak * self._shape(x, y)


def fade_in(distance: Array, width: float) -> Array:
    """From 0 at distance 0 to 1 at `width`, without a kink."""
    return np.sin(np.pi / 2 * np.clip(distance / width, 0, 1)) ** 2


@dataclass(frozen=True, kw_only=True, eq=False)
class Topography:
    """Measured heights, levelled and filtered. Beyond its sides it is mirrored."""

    heights: Array
    """[y, x]. A profile has one row, and stands for ridges that run across."""
    spacing: tuple[float, float]
    """Along x and y."""
    shortest_wave: float
    """What the filter has left."""

    @property
    def is_symmetric(self) -> bool:
        return len(self.heights) == 1

    @property
    def wavelengths(self) -> tuple[float, float]:
        """The filter has halved its shortest waves, which therefore need only half as many nodes."""
        return 2 * self.shortest_wave, math.inf if self.is_symmetric else 2 * self.shortest_wave

    @property
    def length(self) -> float:
        return (self.heights.shape[1] - 1) * self.spacing[0]

    @cached_property
    def kurtosis(self) -> float:
        """Rku, which is 3 for Gaussian heights."""
        squares = np.square(self.heights - self.heights.mean())
        return float(np.mean(squares**2) / np.mean(squares) ** 2) if squares.any() else 0.0

    @cached_property
    def _spline(self) -> Array:
        from scipy.ndimage import spline_filter

        return spline_filter(np.asarray(self.heights, float), mode="mirror")

    @cached_property
    def _fading_length(self) -> float:
        """Its mean wavelength 2πRq/Δq. A cut end that fades over that is no steeper than the rest."""
        slope = np.sqrt(np.mean(np.diff(self.heights) ** 2)) / self.spacing[0]
        wavelength = 2 * np.pi * np.sqrt(np.mean(np.square(self.heights))) / slope if slope else math.inf
        return float(min(max(wavelength, self.wavelengths[0]), _MOST_FADED * self.length))

    def height(self, x: Array, y: Array) -> Array:
        from scipy.ndimage import map_coordinates

        rows, columns = self.heights.shape
        row = np.zeros(1) if self.is_symmetric else y / self.spacing[1] + (rows - 1) / 2
        places = np.meshgrid(row, x / self.spacing[0] + (columns - 1) / 2, indexing="ij")
        heights = map_coordinates(self._spline, places, mode="mirror", prefilter=False)
        fading = fade_in(self.length / 2 - np.abs(x), self._fading_length)
        return np.broadcast_to(heights * fading, (len(y), len(x)))
