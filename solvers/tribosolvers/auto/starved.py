"""A limited supply of oil, solved as `tehl` does on coarse grids if the film is thick enough for them.

A thinner film follows Chevalier and Damiens's relation, with an exponent that is fitted to `tehl`:

    γ = 1.6 √(Ry/Rx) / H^¼                    for the flooded central film H = hRx/b²
    h_min = h_min,flooded · s^(1.2 h_min,flooded/h_c,flooded)      where s = h_c/h_c,flooded

The second says that the deeper a side lobe is, the later it starves. The fit is to isothermal ellipses of
Ry/Rx 0.4 to 80, α*p_H 2 to 50 and H 0.002 to 0.03, with half to twice the flooded contact's oil.
"""

import math
from dataclasses import replace

import numpy as np

from tribosolvers.auto.coarse_grids import on_coarse_grids
from tribosolvers.auto.equivalent_line import THINNEST_LINE, scaled_film
from tribosolvers.auto.options import AutoOptions
from tribosolvers.contact.conditions import Conditions
from tribosolvers.contact.film_formulas import Film
from tribosolvers.contact.starvation import starvation_factor
from tribosolvers.core.progress import Progress
from tribosolvers.tehl.points import Point

# Central films H below which the grids take over two seconds. The meniscus halves their spacing.
_THINNEST_ELLIPSE, _THINNEST_STARVED_LINE = 2e-3, 3 * THINNEST_LINE
_HERTZIAN = 0.01  # the H below which Hertz's pressure can stand in for the solved one
_AMPLE = 4  # times the flooded flow, from which such a film is within 0.5 % of the flooded one
_CIRCLE_EXPONENT, _LOBE_EXPONENT = 1.6, 1.2  # of the two fits


def solve_starved(
    flooded: Point,
    conditions: Conditions,
    estimate: Film,
    options: AutoOptions,
    progress: Progress,
    views: bool,
) -> Point | None:
    """None if the film is too thin, or if it is thin and has ample oil."""
    full = flooded.outputs.get("central_film", estimate.central.item())
    supplied = (conditions.inlet_film / conditions.compression).item()
    at_most = scaled_film(conditions, min(full, supplied))
    thinnest = _THINNEST_STARVED_LINE if conditions.hertz.is_line else _THINNEST_ELLIPSE
    if at_most < thinnest or (at_most < _HERTZIAN and supplied > _AMPLE * full):
        return None
    point = on_coarse_grids(conditions, estimate, options, progress, views)
    if point.error and at_most < _HERTZIAN:
        return None
    if point.error or flooded.error:
        return point
    if math.isnan(point.outputs["meniscus_distance"]):
        point = flooded
    left = min(point.outputs["central_film"] / full, 1.0)
    return replace(point, outputs=point.outputs | {"starvation_factor": left})


def _exponent(conditions: Conditions, flooded_film: float) -> float:
    """Infinite for a line, which sheds no oil."""
    radius_ratio = (conditions.hertz.radius_y / conditions.hertz.radius_x).item()
    return _CIRCLE_EXPONENT * math.sqrt(radius_ratio) / scaled_film(conditions, flooded_film) ** 0.25


def starved_by_relation(flooded: Point, conditions: Conditions, options: AutoOptions) -> dict[str, float]:
    """The two films, and the share of the central one that is left."""
    central, minimum = flooded.outputs["central_film"], flooded.outputs["minimum_film"]
    exponent = options.starvation_exponent or _exponent(conditions, central)
    left = starvation_factor(conditions, np.array([central]), exponent).item()
    left_in_lobe = left ** min(_LOBE_EXPONENT * minimum / central, 1.0)
    return {
        "central_film": left * central,
        "minimum_film": min(left_in_lobe * minimum, left * central),
        "starvation_factor": left,
    }
