"""The one approximation of `auto`: a very thin film from one line contact.

A line with the ellipse's Hertz pressure p_H and half-length b has the radius bE′/4p_H, and the same inlet
as the ellipse's centre line. It is solved in full, with heat and shear thinning. What side leakage then does
is taken from a table of isothermal solutions, at the line's own film:

    h_c = h_c,line · CENTRAL_OVER_LINE
    h_min = h_c ρ(p_H)/ρ(p_lobe) / CENTRAL_OVER_MINIMUM, or the line's own constriction if that is thinner

Where even the line's film is too thin to be solved quickly, it is solved at a higher speed, and scaled down
as Moes's formula does. A limited supply leaves the share s of it, by Chevalier and Damiens's relation:

    γ = 1.6 √(Ry/Rx) / H^¼,    h_min = h_min,flooded · s^(1.2 h_min,flooded/h_c,flooded)

The second says that the deeper a side lobe is, the later it starves. Both are fitted to `tehl`, on isothermal
ellipses of Ry/Rx 0.4 to 80, α*p_H 2 to 50 and H 0.002 to 0.03, with half to twice the flooded contact's oil.

Friction and temperature are the fast model's in that film, corrected by what it misses on the line. That
arises in the inlet, which starvation empties:

    f = f_fast · (f_full/f_fast, on the line)^s        T = T_fast + s (T_full − T_fast, on the line)
"""

import math
from collections.abc import Callable
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from tribosolvers.auto import ratio_table
from tribosolvers.auto.couette import couette, friction_gain
from tribosolvers.auto.findings import (
    BY_EQUIVALENT_LINE,
    FROM_HIGHER_SPEED,
    STARVED_BY_RELATION,
    STARVED_FRICTION,
)
from tribosolvers.auto.options import AutoOptions
from tribosolvers.contact.asperities import asperities
from tribosolvers.contact.conditions import Conditions
from tribosolvers.contact.film_formulas import Film, central_fit
from tribosolvers.contact.hertz import hertz
from tribosolvers.contact.starvation import starvation_factor
from tribosolvers.contact.subsurface.field import BELOW, STRESS_FIELDS
from tribosolvers.core.arrays import Array
from tribosolvers.core.findings import Flags
from tribosolvers.fast.solution import Solution
from tribosolvers.fast.views import fields_of, views_of
from tribosolvers.tehl.model import as_flooded, flooded_estimate
from tribosolvers.tehl.point import Point, raised

# The side lobe's film is set where the oil stiffens, at αp of about 1.5. In a soft contact it never does,
# and a share of p_H stands in.
_LOBE_ALPHA_P, _LOBE_SHARE = 1.5, 0.2
_THINNEST_LINE = 4e-5  # the H below which a line takes more than a second
_CIRCLE_EXPONENT, _LOBE_EXPONENT = 1.6, 1.2  # of the two fits to starved films
_NEGLIGIBLE = 0.03  # of the film; up to there, the flooded solution's fields still hold
_LARGE_GAIN = 1.25  # between the two frictions, of which a blend is then good to about a tenth
# Estimates of what each can cost the minimum film or the friction, from 170 thin contacts solved in full.
_WEDGE_DOUBT, _RIM_DOUBT, _STARVED_DOUBT = 0.5, 0.15, 2.0


class ThinFilm(NamedTuple):
    point: Point
    doubt: float
    """By what share its minimum film or its friction may be off."""


def _scaled_film(conditions: Conditions, film: float) -> float:
    """H = hRx/b²"""
    return film * conditions.hertz.radius_x.item() / conditions.hertz.semi_axis_x.item() ** 2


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


def _with_side_leakage(
    ellipse: Conditions, line: Conditions, central: float, minimum: float
) -> tuple[float, float]:
    dry, compression = ellipse.hertz, ellipse.compression.item()
    piezoviscosity = (ellipse.lubricant.alpha_star(ellipse.bulk_temperature) * dry.pressure).item()
    line_film, radius_ratio = _scaled_film(line, central * compression), (dry.radius_y / dry.radius_x).item()
    leakage, side_lobe = film_ratios(line_film, piezoviscosity, radius_ratio)
    return leakage * central, leakage * min(
        minimum, central * compression / _lobe_compression(ellipse) / side_lobe
    )


def _supplied_share(conditions: Conditions, flooded: float, options: AutoOptions) -> float:
    """γ is infinite for a line, which sheds no oil."""
    if math.isnan(conditions.inlet_film.item()):
        return 1.0
    radius_ratio = (conditions.hertz.radius_y / conditions.hertz.radius_x).item()
    exponent = _CIRCLE_EXPONENT * math.sqrt(radius_ratio) / _scaled_film(conditions, flooded) ** 0.25
    return float(
        starvation_factor(conditions, np.array([flooded]), options.starvation_exponent or exponent).item()
    )


def _doubt(conditions: Conditions, line: Film, own: Solution, hottest: float, left: float) -> float:
    """What heat, shear and starvation do to the centre line, they may do otherwise to the sides.

    And the fast model's film is level, so it misses the friction of thin sides, as far as any arises there.
    """
    thinned = -math.log(line.thermal_factor.item() * line.thinning_factor.item())
    at_the_rim = float(own.stress[0, 1]) / own.mean_stress if own.mean_stress else 0.0
    wedge = conditions.sliding_heat(np.array([hottest])).item()
    return thinned + _WEDGE_DOUBT * wedge + _RIM_DOUBT * at_the_rim + _STARVED_DOUBT * (1 - left)


def thin_film(conditions: Conditions, options: AutoOptions, solve: Callable[[Conditions], Point]) -> ThinFilm:
    """Of one point. `solve` gives the full solution of a line."""
    line = solved_line = replace(as_flooded(_line_of(conditions)), roughness=np.array([np.nan]))
    estimate, thinning = flooded_estimate(line, options), 1.0
    if (shortfall := _THINNEST_LINE / _scaled_film(line, estimate.central.item())) > 1:
        solved_line = _sped_up(line, shortfall ** (1 / central_fit(True).speed))
        thinning = estimate.central.item() / flooded_estimate(solved_line, options).central.item()
    solved = solve(solved_line)
    if solved.error:
        return ThinFilm(solved, math.inf)

    central, minimum = (thinning * solved.outputs[key] for key in ("central_film", "minimum_film"))
    if not conditions.hertz.is_line:
        central, minimum = _with_side_leakage(conditions, line, central, minimum)
    left = _supplied_share(conditions, central, options)
    minimum = min(left ** min(_LOBE_EXPONENT * minimum / central, 1.0) * minimum, left * central)
    rough = asperities(conditions, np.array([left * central]), options)

    on_the_line = couette(solved_line, solved.outputs["central_film"], options)
    own, sign = couette(conditions, left * central, options, rough), -1 if conditions.srr.item() < 0 else 1
    gain = friction_gain(sign * solved.outputs["friction_coefficient"], on_the_line)
    missed_heat = solved.outputs["max_temperature"] - float(on_the_line.temperature.max())
    outputs = {
        "central_film": left * central,
        "minimum_film": minimum,
        "friction_coefficient": sign
        * rough.with_film(math.copysign(own.friction * abs(gain) ** left, gain)).item(),
        "max_temperature": max(
            float(own.temperature.max()) + left * missed_heat, conditions.bulk_temperature.item()
        ),
        "limiting_stress_share": min(own.limited_share, 1.0),
    }
    outputs |= {"asperity_load_share": rough.share.item()} if options.mixed else {}
    outputs |= {} if math.isnan(conditions.inlet_film.item()) else {"starvation_factor": left}
    starves = 1 - left > _NEGLIGIBLE
    flags: Flags = {
        FROM_HIGHER_SPEED if shortfall > 1 else BY_EQUIVALENT_LINE: True,
        STARVED_BY_RELATION: starves,
        STARVED_FRICTION: starves and not 1 / _LARGE_GAIN < gain < _LARGE_GAIN,
    }
    fields = {key: each for key, each in solved.fields.items() if key not in STRESS_FIELDS}
    views = tuple(view for view in solved.views if not view.title.endswith(BELOW))
    if fields and (starves or shortfall > 1):  # the line's own are those of another film
        fields = fields_of(conditions, 0, own, left * central)
        views = views_of(fields, own.walls)
    point = Point(outputs, solved.findings + raised(flags), fields=fields, views=views)
    return ThinFilm(point, _doubt(conditions, estimate, own, outputs["max_temperature"], left))
