"""From heights as an instrument measured them to a topography: levelled, filled, filtered and resampled."""

import math
from dataclasses import dataclass, replace

import numpy as np

from tribosolvers.contact.features import Topography
from tribosolvers.core.arrays import Array
from tribosolvers.core.parameters import InvalidValue, choice, number

MOST_KEPT = 1_100_000  # points after resampling; 1024 × 1024 fit, in about 3 MB of a project
FEWEST_POINTS = 16  # along a side
_POINTS_PER_CUTOFF = 5  # the filter leaves 1.3 % of the shortest wave that such a grid holds
_MOST_MISSING = 0.5  # beyond this, more would be made up than measured
_NEGLIGIBLE_FORM = 1e-10  # m; the best balls have an Rq of some nanometres
_HIGHEST_ORDER = 12  # follows an arc of 60° on a radius of 10 mm


@dataclass(frozen=True, eq=False)
class Scan:
    heights: Array
    """[y, x], NaN where nothing was measured. A profile has one row."""
    spacing: tuple[float, float]
    """Along x and y. A profile has its one spacing twice."""

    @property
    def missing_share(self) -> float:
        return float(np.mean(~np.isfinite(self.heights)))


@dataclass(frozen=True, kw_only=True)
class Preparation:
    form: str = choice(
        "Form", "What is fitted and taken off; second-order suits a ball or a roller", "second-order", "plane"
    )
    short_cutoff: float | None = number(
        "Waves of this length are halved, and shorter ones taken out; about five spacings if left out",
        "µm",
        1e-7,
        0.1,
        None,
        "Short cutoff",
    )
    long_cutoff: float = number(
        "Waves of this length are halved, and longer ones taken out", "µm", 1e-6, 1, 8e-4, "Long cutoff"
    )

    def settled_for(self, scan: Scan) -> "Preparation":
        """With a short cutoff: the shortest of two digits that the spacing and the size limit allow."""
        if self.short_cutoff is not None:
            return self
        cutoff = max(_POINTS_PER_CUTOFF * max(scan.spacing), 1e-7)
        while math.prod(_kept_shape(scan, cutoff)) > MOST_KEPT:
            cutoff *= 1.05
        digit = 10.0 ** (math.floor(math.log10(cutoff)) - 1)
        return replace(self, short_cutoff=math.ceil(round(cutoff / digit, 3)) * digit)


def _kept_shape(scan: Scan, short_cutoff: float) -> tuple[int, ...]:
    needed = short_cutoff / _POINTS_PER_CUTOFF
    sides = zip(scan.heights.shape, scan.spacing[::-1], strict=True)
    return tuple(min(count, math.ceil(round(count * step / needed, 3))) for count, step in sides)


def _polynomial(heights: Array, order: int) -> Array:
    """The least-squares one through the measured points."""
    measured = np.isfinite(heights)
    y, x = (np.vander(np.linspace(-1, 1, count), 2 * order + 1, increasing=True) for count in heights.shape)
    highest_in_y = order if len(heights) > 1 else 0
    p, q = np.array([(p, q) for p in range(highest_in_y + 1) for q in range(order + 1 - p)]).T
    moments = y.T @ measured @ x
    loads = y.T @ np.where(measured, heights, 0) @ x
    factors = np.linalg.lstsq(moments[np.add.outer(p, p), np.add.outer(q, q)], loads[p, q], rcond=None)[0]
    return (y[:, p] * factors) @ x[:, q].T


def _order_for_arc(parabola: Array, spacing: float) -> int:
    """The lowest even order n that follows a circle as curved as this section.

    Over the half length L, it leaves an RMS of at most 0.15 R (L/2R)^(n + 2) of a circle of radius R.
    """
    half_length = spacing * (len(parabola) - 1) / 2
    sag = abs(parabola[len(parabola) // 2] - (parabola[0] + parabola[-1]) / 2)
    for order in range(2, _HIGHEST_ORDER, 2):
        if not sag or 0.075 * sag * (sag / half_length) ** order < _NEGLIGIBLE_FORM:  # with R = L²/2 sag
            return order
    return _HIGHEST_ORDER


def _levelled(scan: Scan, form: str) -> Array:
    """A circle is no parabola: on a long trace of a small ball, the difference dwarfs the roughness."""
    heights = scan.heights
    if form == "plane":
        return heights - _polynomial(heights, 1)
    paraboloid = _polynomial(heights, 2)
    sections = zip((paraboloid[0], paraboloid[:, 0]), scan.spacing, strict=True)
    order = max(_order_for_arc(section, spacing) for section, spacing in sections)
    return heights - (_polynomial(heights, order) if order > 2 else paraboloid)


def _filled(heights: Array) -> Array:
    """Each gap takes the nearest measured height."""
    from scipy.ndimage import distance_transform_edt

    missing = ~np.isfinite(heights)
    if not missing.any():
        return heights
    return heights[tuple(distance_transform_edt(missing, return_distances=False, return_indices=True))]


def _check(scan: Scan, short_cutoff: float, long_cutoff: float) -> None:
    if scan.missing_share > _MOST_MISSING:
        raise InvalidValue("file", f"{scan.missing_share:.0%} of its points were not measured; half must be")
    if short_cutoff < 2 * max(scan.spacing):
        least = 2e6 * max(scan.spacing)
        raise InvalidValue("short_cutoff", f"must be at least two spacings of the points, or {least:.3g} µm")
    if long_cutoff < 2 * short_cutoff:
        raise InvalidValue("long_cutoff", "must be at least twice the short cutoff")
    kept = _kept_shape(scan, short_cutoff)
    if math.prod(kept) > MOST_KEPT:
        cause = f"needs {math.prod(kept):,} points, more than the limit of {MOST_KEPT:,}; make it longer"
        raise InvalidValue("short_cutoff", cause)
    if min(kept if len(scan.heights) > 1 else kept[1:]) < FEWEST_POINTS:
        raise InvalidValue("short_cutoff", "is too long: the measurement must span more than three of it")


def prepared(scan: Scan, preparation: Preparation) -> Topography:
    """A Gaussian filter passes 2^−(cutoff/λ)² of a wave. It acts on cosines, which mirror the edges."""
    from scipy.fft import dctn, idctn

    short_cutoff = preparation.settled_for(scan).short_cutoff
    assert short_cutoff is not None
    _check(scan, short_cutoff, preparation.long_cutoff)
    heights = _filled(_levelled(scan, preparation.form))
    rows, columns = _kept_shape(scan, short_cutoff)
    length, width = heights.shape[1] * scan.spacing[0], heights.shape[0] * scan.spacing[1]
    per_wavelength = np.hypot(np.arange(columns) / (2 * length), np.arange(rows)[:, np.newaxis] / (2 * width))
    below_short, below_long = (
        0.5 ** (cutoff * per_wavelength) ** 2 for cutoff in (short_cutoff, preparation.long_cutoff)
    )
    cosines = dctn(heights, norm="forward")[:rows, :columns] * below_short * (1 - below_long)
    return Topography(
        heights=idctn(cosines, norm="forward"),
        spacing=(length / columns, width / rows),
        shortest_wave=short_cutoff,
    )
