"""Under the Hertz pressure, with a traction that is the friction coefficient times that pressure.

The load is a sum of plane waves. Over their length that sum has a closed form, which leaves one
integral over their direction for an ellipse, and none for a line.
"""

import math
from dataclasses import replace
from functools import lru_cache

import numpy as np

from tribosolvers.contact.conditions import Conditions
from tribosolvers.contact.result import Result
from tribosolvers.contact.subsurface.field import Field, Wave, peak, tresca, wave_stress
from tribosolvers.core.arrays import Array, Mask, gauss

_STEP = 0.1  # of ln(a/b), between tabulated ellipses
_FRICTIONS = np.concatenate([np.linspace(0, 0.5, 21), [0.6, 0.7, 1, 2, 100]])


def unit_stresses(ellipticity: float, poisson_ratio: float, x: Array, depths: Array) -> tuple[Array, Array]:
    """[component, x, depth] for p_H = 1, and for a traction of that shape. Lengths are in the semi-axis b."""
    cosine: Array
    extent: Array
    weights: Array
    if math.isinf(ellipticity):
        cosine = extent = weights = np.ones(1)
    else:
        nodes, weights = gauss(24)
        along, across = np.cos(nodes * math.pi / 2), np.sin(nodes * math.pi / 2) / ellipticity
        extent = 1 / np.hypot(along, across)
        cosine = along * extent
    depth = np.maximum(depths, 1e-9)[:, np.newaxis] / extent
    w = depth - 1j * x[:, np.newaxis, np.newaxis] * cosine / extent
    if math.isinf(ellipticity):
        root = np.sqrt(w + 1j) * np.sqrt(w - 1j)
        load = Wave(root - w, depth * (1 - w / root))
    else:
        angle = np.arctan(1 / w)
        load = Wave(1 - w * angle, depth * (angle - w / (1 + w * w)))
    none = Wave(0, 0)
    pressed, dragged = (
        wave_stress(*pair, cosine, poisson_ratio).real @ weights for pair in ((load, none), (none, load))
    )
    return pressed, dragged


@lru_cache(maxsize=2048)
def _table(ellipticity: float, poisson_ratio: float) -> Array:
    """For each of the frictions: the peak inside, its depth, and the peak at the surface."""
    scale = min(ellipticity, 1)
    depths = scale * np.linspace(0.2, 1.0, 33)
    pressed, dragged = unit_stresses(ellipticity, poisson_ratio, np.linspace(-0.075, 1.05, 16), depths)
    surface = unit_stresses(ellipticity, poisson_ratio, -np.cos(np.linspace(0, math.pi, 41)), np.zeros(1))
    return np.array(
        [
            (*peak(tresca(pressed + f * dragged), depths), tresca(surface[0] + f * surface[1]).max())
            for f in _FRICTIONS
        ]
    ).T


def _in_one_body(ellipticity: Array, poisson_ratio: float, friction: Array) -> tuple[Array, Array]:
    def looked_up(shape: float, rows: Mask) -> Array:
        return np.array(
            [np.interp(friction[rows], _FRICTIONS, column) for column in _table(shape, poisson_ratio)]
        )

    found = np.empty((3, len(friction)))
    place = np.log(ellipticity) / _STEP
    for node in np.unique(np.floor(place)).tolist():
        rows = np.floor(place) == node
        found[:, rows] = looked_up(math.exp(node * _STEP), rows)
        if math.isfinite(node) and (share := place[rows] - node).any():
            found[:, rows] += share * (looked_up(math.exp((node + 1) * _STEP), rows) - found[:, rows])
    inside, depth, surface = found
    return np.maximum(inside, surface), np.where(surface > inside, 0, depth)


def _in_both(conditions: Conditions, friction: Array) -> dict[float, tuple[Array, Array]]:
    ratios = dict.fromkeys(surface.material.poisson_ratio for surface in conditions.surfaces)
    return {ratio: _in_one_body(conditions.hertz.ellipticity, ratio, np.abs(friction)) for ratio in ratios}


def largest_shear(conditions: Conditions, friction: Array) -> dict[str, Array]:
    """In whichever body has the larger."""
    shear, depth = np.array(list(_in_both(conditions, friction).values())).transpose(1, 0, 2)
    return {
        "subsurface_shear": shear.max(axis=0) * conditions.hertz.pressure,
        "subsurface_depth": np.choose(shear.argmax(axis=0), depth) * conditions.hertz.semi_axis_x,
    }


def with_stress_views(conditions: Conditions, results: list[Result]) -> list[Result]:
    """Of the body with the larger peak. The traction points along +x."""
    hertz, friction = conditions.hertz, np.abs([result.friction_coefficient or 0 for result in results])
    peaks, found = _in_both(conditions, friction), []
    for index, result in enumerate(results):
        ellipticity, length = float(hertz.ellipticity[index]), hertz.semi_axis_x[index]
        x, depths = np.linspace(-1.6, 1.6, 96), min(ellipticity, 1) * np.linspace(0, 2, 61)
        ratio = max(peaks, key=lambda each: peaks[each][0][index])
        pressed, dragged = unit_stresses(ellipticity, ratio, x, depths)
        field = Field(
            x * length, depths * length, hertz.pressure[index] * (pressed + friction[index] * dragged)
        )
        found.append(replace(result, views=result.views + field.views()) if result.converged else result)
    return found
