"""A thin film from one line contact.

A line with the ellipse's Hertz pressure p_H and half-length b has the radius bE′/4p_H, and the same inlet
as the ellipse's centre line. It is solved in full, with heat and shear thinning. What side leakage then does
is taken from a table of isothermal solutions, at the line's own film:

    h_c = h_c,line · CENTRAL_OVER_LINE
    h_min = h_c ρ(p_H)/ρ(p_lobe) / CENTRAL_OVER_MINIMUM, or the line's own constriction if that is thinner

Where even the line's film is too thin to be solved quickly, it is solved at a higher speed, and scaled down
as Moes's formula does.
"""

import math
from dataclasses import replace

import numpy as np

from tribosolvers.auto import ratio_table
from tribosolvers.auto.coarse_grids import on_coarse_grids
from tribosolvers.auto.couette import carried_over, couette
from tribosolvers.auto.findings import AS_TEHL, BY_EQUIVALENT_LINE, FROM_HIGHER_SPEED, ON_COARSE_GRIDS
from tribosolvers.contact.conditions import Conditions
from tribosolvers.contact.film_formulas import Film, central_fit
from tribosolvers.contact.hertz import hertz
from tribosolvers.contact.options import Options
from tribosolvers.contact.subsurface.field import BELOW
from tribosolvers.core.arrays import Array
from tribosolvers.core.progress import Progress
from tribosolvers.fast.views import views_of
from tribosolvers.tehl.guess import flooded_estimate
from tribosolvers.tehl.points import Point

# The side lobe's film is set where the oil stiffens, at αp of about 1.5. In a soft contact it never does,
# and a share of p_H stands in.
_LOBE_ALPHA_P, _LOBE_SHARE = 1.5, 0.2
THINNEST_LINE = 4e-5  # the H below which a line takes more than a second or two


def scaled_film(conditions: Conditions, film: float) -> float:
    """H = hRx/b²"""
    return film * conditions.hertz.radius_x.item() / conditions.hertz.semi_axis_x.item() ** 2


def piezoviscosity_of(conditions: Conditions) -> float:
    """α*p_H"""
    return (conditions.lubricant.alpha_star(conditions.bulk_temperature) * conditions.hertz.pressure).item()


def _line_of(conditions: Conditions) -> Conditions:
    ellipse = conditions.hertz
    radius = ellipse.semi_axis_x * ellipse.modulus / (4 * ellipse.pressure)
    line = hertz(ellipse.modulus, radius, np.array([np.inf]), np.array([np.nan]), ellipse.pressure)
    return replace(conditions, hertz=line)


def _sped_up(conditions: Conditions, factor: float) -> Conditions:
    first, second = (
        replace(surface, speed=surface.speed * factor, peclet=surface.peclet * factor)
        for surface in conditions.surfaces
    )
    return replace(conditions, speed=conditions.speed * factor, surfaces=(first, second))


def _along(table: Array, nodes: Array, at: float) -> Array:
    """Interpolate over the first axis, and extrapolate from its ends."""
    cell = int(np.clip(np.searchsorted(nodes, at) - 1, 0, len(nodes) - 2))
    share = (at - nodes[cell]) / (nodes[cell + 1] - nodes[cell])
    return table[cell] + share * (table[cell + 1] - table[cell])


def film_ratios(line_film: float, piezoviscosity: float, radius_ratio: float) -> tuple[float, float]:
    """An incompressible ellipse's central film over the line's, and over its own minimum.

    Both are close to powers of H, 1 + α*p_H and Ry/Rx. Beyond the widest ellipse they no longer change.
    """
    table = np.log(np.stack([ratio_table.CENTRAL_OVER_LINE, ratio_table.CENTRAL_OVER_MINIMUM], axis=-1))
    table = _along(table, np.log(ratio_table.LINE_FILMS), math.log(line_film))
    table = _along(table, np.log1p(ratio_table.PIEZOVISCOSITIES), math.log1p(piezoviscosity))
    widest = ratio_table.RADIUS_RATIOS[-1]
    table = _along(table, np.log(ratio_table.RADIUS_RATIOS), math.log(min(radius_ratio, widest)))
    return min(math.exp(table[0]), 1.0), math.exp(table[1])


def _lobe_compression(conditions: Conditions) -> float:
    """ρ(p_lobe)/ρ(0)"""
    oil, bulk = conditions.lubricant, conditions.bulk_temperature.item()
    pressure = _LOBE_SHARE * conditions.hertz.pressure.item()
    if alpha := float(oil.alpha_star(bulk)):
        pressure = min(pressure, _LOBE_ALPHA_P / alpha)
    return float(oil.state(pressure, bulk).density / oil.state(0, bulk).density)


def by_equivalent_line(
    conditions: Conditions, estimate: Film, options: Options, progress: Progress, views: bool
) -> Point:
    line = _line_of(conditions)
    line_estimate = flooded_estimate(line, options)
    shortfall = THINNEST_LINE / scaled_film(line, line_estimate.central.item())
    solved_line, solved_estimate = line, line_estimate
    if shortfall > 1:
        solved_line = _sped_up(line, shortfall ** (1 / central_fit(True).speed))
        solved_estimate = flooded_estimate(solved_line, options)
    solved = on_coarse_grids(solved_line, solved_estimate, options, progress, views)
    if solved.error:
        return Point(error=solved.error)
    findings = [each for each in solved.findings if each not in (ON_COARSE_GRIDS, AS_TEHL)]
    findings.append(FROM_HIGHER_SPEED if shortfall > 1 else BY_EQUIVALENT_LINE)

    thinning = line_estimate.central.item() / solved_estimate.central.item()
    central, minimum = (thinning * solved.outputs[key] for key in ("central_film", "minimum_film"))
    if not conditions.hertz.is_line:
        ellipse, compression = conditions.hertz, conditions.compression.item()
        line_film = scaled_film(line, central * compression)
        radius_ratio = (ellipse.radius_y / ellipse.radius_x).item()
        leakage, side_lobe = film_ratios(line_film, piezoviscosity_of(conditions), radius_ratio)
        central *= leakage
        minimum = min(minimum * leakage, central * compression / _lobe_compression(conditions) / side_lobe)

    own = couette(conditions, central, options)
    outputs = carried_over(solved.outputs, couette(solved_line, solved.outputs["central_film"], options), own)
    outputs["max_temperature"] = max(outputs["max_temperature"], conditions.bulk_temperature.item())
    outputs |= {"central_film": central, "minimum_film": minimum}
    shown = tuple(view for view in solved.views if not view.title.endswith(BELOW))
    if views and shortfall > 1:  # the line's own fields are those of the higher speed
        shown = views_of(conditions, 0, own)
    return Point(outputs, tuple(findings), views=shown)
