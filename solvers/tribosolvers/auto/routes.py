"""Choosing the cheapest route that is accurate enough.

The limits were set on random contacts, against `tehl` at its standard accuracy.
"""

from dataclasses import replace

import numpy as np

from tribosolvers.auto.coarse_grids import on_coarse_grids
from tribosolvers.auto.equivalent_line import (
    THINNEST_LINE,
    by_equivalent_line,
    piezoviscosity_of,
    scaled_film,
)
from tribosolvers.auto.findings import TOO_THIN
from tribosolvers.contact.conditions import Conditions
from tribosolvers.contact.film_formulas import Film
from tribosolvers.contact.options import Options
from tribosolvers.core.progress import Progress
from tribosolvers.tehl.points import Point

# Central films H = hRx/b² of an ellipse. Below the first, a line is quicker than two grids. Below the
# second, they take over five seconds, and the table of film ratios is extrapolated more than threefold.
_THIN, _THINNEST_GRIDS = 0.015, 3e-4

# A line stands for the sides of an ellipse only if heat and shear thin them as they do the centre. Within
# these limits its minimum film was at most 7 % off, and beyond them up to 30 %.
_LEAST_THERMAL_FACTOR, _LEAST_THINNING_FACTOR, _LARGEST_RISE = 0.97, 0.85, 120
# Of 462 thin, sliding contacts, those below this had their minimum film within 8 %, and others within 50 %.
_MOST_SLIDING_HEAT = 0.15
_LARGEST_WEDGE = 0.1  # βΔT·SRR. Bodies of unlike temperature drag unlike amounts of oil into the sides.
_LEAST_ALPHA_P = 8  # below, friction also arises outside the Hertz area, which the line gets 8 % wrong
_LEAST_RADIUS_RATIO = 0.75  # in a more slender ellipse, the thin sides add as much


def _is_like_a_line(conditions: Conditions, estimate: Film) -> bool:
    hertz, (first, second) = conditions.hertz, conditions.surfaces
    wedge = np.abs(conditions.beta * (first.temperature - second.temperature) * conditions.srr)
    return bool(
        estimate.thermal_factor > _LEAST_THERMAL_FACTOR
        and estimate.thinning_factor > _LEAST_THINNING_FACTOR
        and wedge < _LARGEST_WEDGE
        and piezoviscosity_of(conditions) > _LEAST_ALPHA_P
        and hertz.radius_y / hertz.radius_x > _LEAST_RADIUS_RATIO
    )


def _stays_cool(conditions: Conditions, hottest: float) -> bool:
    rise = hottest - conditions.bulk_temperature.item()
    return rise < _LARGEST_RISE and conditions.sliding_heat(np.array([hottest])).item() < _MOST_SLIDING_HEAT


def solve_flooded(
    conditions: Conditions, estimate: Film, options: Options, progress: Progress, views: bool
) -> Point:
    film = scaled_film(conditions, estimate.central.item())
    if film < (THINNEST_LINE if conditions.hertz.is_line else _THINNEST_GRIDS):
        point = by_equivalent_line(conditions, estimate, options, progress, views)
        return replace(point, findings=(*point.findings, TOO_THIN))
    if not conditions.hertz.is_line and film < _THIN and _is_like_a_line(conditions, estimate):
        point = by_equivalent_line(conditions, estimate, options, progress, views)
        if not point.error and _stays_cool(conditions, point.outputs["max_temperature"]):
            return point
    return on_coarse_grids(conditions, estimate, options, progress, views)
