"""Choosing the cheapest route that is accurate enough.

The limits were set on 209 random contacts, against `tehl` at its standard accuracy.
"""

from dataclasses import replace

from tribosolvers.auto.coarse_grids import on_coarse_grids
from tribosolvers.auto.equivalent_line import THINNEST_LINE, by_equivalent_line, scaled_film
from tribosolvers.auto.findings import ROUGH_SIDE_LOBES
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
_LEAST_ALPHA_P = 8  # below, friction also arises outside the Hertz area, which the line gets 8 % wrong
_LEAST_RADIUS_RATIO = 0.75  # in a more slender ellipse, the thin sides add as much


def solve_flooded(
    conditions: Conditions, estimate: Film, options: Options, progress: Progress, views: bool
) -> Point:
    film, bulk = scaled_film(conditions, estimate.central.item()), conditions.bulk_temperature.item()
    if conditions.hertz.is_line:
        route = on_coarse_grids if film >= THINNEST_LINE else by_equivalent_line
        return route(conditions, estimate, options, progress, views)

    has_plain_inlet = (
        estimate.thermal_factor.item() > _LEAST_THERMAL_FACTOR
        and estimate.thinning_factor.item() > _LEAST_THINNING_FACTOR
    )
    is_stiff = conditions.lubricant.alpha_star(bulk) * conditions.hertz.pressure.item() > _LEAST_ALPHA_P
    if film < _THINNEST_GRIDS:
        point = by_equivalent_line(conditions, estimate, options, progress, views)
        return replace(point, findings=(*point.findings, ROUGH_SIDE_LOBES))
    is_wide = (conditions.hertz.radius_y / conditions.hertz.radius_x).item() > _LEAST_RADIUS_RATIO
    if film < _THIN and has_plain_inlet and is_stiff and is_wide:
        point = by_equivalent_line(conditions, estimate, options, progress, views)
        if not point.error and point.outputs["max_temperature"] < bulk + _LARGEST_RISE:
            return point
    return on_coarse_grids(conditions, estimate, options, progress, views)
