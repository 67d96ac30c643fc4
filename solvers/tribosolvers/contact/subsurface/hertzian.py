"""Under the Hertz pressure, with a traction that is the friction coefficient times that pressure.

The load is a sum of plane waves. Over their length that sum has a closed form, which leaves one
integral over their direction for an ellipse, and none for a line. The peak stress of a sweep is
interpolated in tables over friction and ellipticity, each computed on first use.
"""

import math
from dataclasses import replace
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from tribosolvers.contact.conditions import Conditions
from tribosolvers.contact.result import Result
from tribosolvers.contact.subsurface.field import Field, Wave, peak, tresca, wave_stress
from tribosolvers.core.arrays import Array, Mask, gauss

_DIRECTIONS = 24  # Gauss nodes over a quarter turn
_SHALLOWEST = 1e-9  # the closed forms are singular at the contact's edge on the surface itself

_ELLIPTICITY_STEP = 0.1  # of ln(a/b), between tabulated ellipses
_FRICTIONS = np.concatenate([np.linspace(0, 0.5, 21), [0.6, 0.7, 1, 2, 100]])

# Where peaks are sought and fields are shown. x is in the semi-axis b, and depth in the shorter semi-axis.
_SEARCHED_X = np.linspace(-0.075, 1.05, 16)
_SEARCHED_DEPTHS = np.linspace(0.2, 1.0, 33)
_SURFACE_X = -np.cos(np.linspace(0, math.pi, 41))
_SHOWN_X = np.linspace(-1.6, 1.6, 96)
_SHOWN_DEPTHS = np.linspace(0, 2, 61)


class _Peak(NamedTuple):
    """The largest Tresca stress over p_H, and its depth over b."""

    shear: Array
    depth: Array


def unit_stresses(ellipticity: float, poisson_ratio: float, x: Array, depths: Array) -> tuple[Array, Array]:
    """[component, x, depth] for p_H = 1, and for a traction of that shape. Lengths are in the semi-axis b."""
    cosine: Array
    extent: Array
    weights: Array
    if math.isinf(ellipticity):
        cosine = extent = weights = np.ones(1)
    else:
        nodes, weights = gauss(_DIRECTIONS)
        along = np.cos(nodes * math.pi / 2)
        across = np.sin(nodes * math.pi / 2) / ellipticity
        extent = 1 / np.hypot(along, across)
        cosine = along * extent
    depth = np.maximum(depths, _SHALLOWEST)[:, np.newaxis] / extent
    w = depth - 1j * x[:, np.newaxis, np.newaxis] * cosine / extent
    if math.isinf(ellipticity):
        root = np.sqrt(w + 1j) * np.sqrt(w - 1j)
        load = Wave(root - w, depth * (1 - w / root))
    else:
        angle = np.arctan(1 / w)
        load = Wave(1 - w * angle, depth * (angle - w / (1 + w * w)))
    no_load = Wave(0, 0)
    from_pressure = wave_stress(load, no_load, cosine, poisson_ratio).real @ weights
    from_traction = wave_stress(no_load, load, cosine, poisson_ratio).real @ weights
    return from_pressure, from_traction


@lru_cache(maxsize=2048)
def _table(ellipticity: float, poisson_ratio: float) -> Array:
    """For each of the frictions: the peak inside, its depth, and the peak at the surface."""
    depths = min(ellipticity, 1) * _SEARCHED_DEPTHS
    from_pressure, from_traction = unit_stresses(ellipticity, poisson_ratio, _SEARCHED_X, depths)
    surface_from_pressure, surface_from_traction = unit_stresses(
        ellipticity, poisson_ratio, _SURFACE_X, np.zeros(1)
    )
    rows = []
    for friction in _FRICTIONS:
        inside, depth = peak(tresca(from_pressure + friction * from_traction), depths)
        surface = tresca(surface_from_pressure + friction * surface_from_traction).max()
        rows.append((inside, depth, surface))
    return np.array(rows).T


def _peak_in_one_body(ellipticity: Array, poisson_ratio: float, friction: Array) -> _Peak:
    """Linear in the friction, and in ln(a/b) between the two nearest tables."""

    def looked_up(node: float, rows: Mask) -> Array:
        table = _table(math.exp(node * _ELLIPTICITY_STEP), poisson_ratio)
        return np.array([np.interp(friction[rows], _FRICTIONS, column) for column in table])

    found = np.empty((3, len(friction)))
    place = np.log(ellipticity) / _ELLIPTICITY_STEP
    for node in np.unique(np.floor(place)).tolist():
        rows = np.floor(place) == node
        found[:, rows] = looked_up(node, rows)
        if math.isfinite(node) and (share := place[rows] - node).any():
            found[:, rows] += share * (looked_up(node + 1, rows) - found[:, rows])
    inside, depth, surface = found
    return _Peak(shear=np.maximum(inside, surface), depth=np.where(surface > inside, 0, depth))


def _peaks_by_poisson_ratio(conditions: Conditions, friction: Array) -> dict[float, _Peak]:
    """The bodies bear the same load, so their stresses differ only through ν."""
    ratios = dict.fromkeys(surface.material.poisson_ratio for surface in conditions.surfaces)
    return {
        ratio: _peak_in_one_body(conditions.hertz.ellipticity, ratio, np.abs(friction)) for ratio in ratios
    }


def largest_shear(conditions: Conditions, friction: Array) -> dict[str, Array]:
    """In whichever body has the larger."""
    peaks = _peaks_by_poisson_ratio(conditions, friction).values()
    shear = np.array([each.shear for each in peaks])
    depth = np.array([each.depth for each in peaks])
    return {
        "subsurface_shear": shear.max(axis=0) * conditions.hertz.pressure,
        "subsurface_depth": np.choose(shear.argmax(axis=0), depth) * conditions.hertz.semi_axis_x,
    }


def with_stress_views(conditions: Conditions, results: list[Result]) -> list[Result]:
    """For those that have none, of the body with the larger peak. The traction points along +x."""
    hertz = conditions.hertz
    friction = np.abs([result.friction_coefficient or 0 for result in results])
    peaks = _peaks_by_poisson_ratio(conditions, friction)
    found = []
    for index, result in enumerate(results):
        ellipticity = float(hertz.ellipticity[index])
        semi_axis = hertz.semi_axis_x[index]
        depths = min(ellipticity, 1) * _SHOWN_DEPTHS
        poisson_ratio = max(peaks, key=lambda ratio: peaks[ratio].shear[index])
        from_pressure, from_traction = unit_stresses(ellipticity, poisson_ratio, _SHOWN_X, depths)
        stress = hertz.pressure[index] * (from_pressure + friction[index] * from_traction)
        field = Field(_SHOWN_X * semi_axis, depths * semi_axis, stress)
        shown = replace(result, views=result.views + field.views(), fields=result.fields | field.fields())
        found.append(shown if result.converged and "tresca" not in result.fields else result)
    return found
