"""Asperities on top of a smooth solution, and a supply too thin to be solved on top of a flooded one.

They are the models of `contact.asperities` and `starved`, with the solved film in place of the
formulas'. The fast model tells what the thinner film, and the asperities' heat, do to the film's friction.

What the fast model misses of the flooded contact arises in its inlet. Starvation empties that, and leaves
Hertz's pressure, so the correction fades with the share s of the film that is left:

    f = f_fast · (f_full/f_fast, flooded)^s        T = T_fast + s (T_full − T_fast)
"""

import math
from dataclasses import replace

import numpy as np

from tribosolvers.auto.couette import couette, friction_gain
from tribosolvers.auto.findings import STARVED_BY_RELATION, STARVED_FRICTION
from tribosolvers.auto.options import AutoOptions
from tribosolvers.auto.starved import starved_by_relation
from tribosolvers.contact.asperities import asperities
from tribosolvers.contact.conditions import Conditions
from tribosolvers.contact.limits.formulas import creep_findings
from tribosolvers.fast.views import views_of
from tribosolvers.tehl.points import Point

_NEGLIGIBLE = 0.03  # of the film or the load; up to there, the smooth solution's fields still hold
_LARGE_GAIN = 1.25  # between the two frictions, of which a blend is then good to about a tenth
_SMOOTH_ONLY = ("max_pressure", "subsurface_shear", "subsurface_depth")


def rough_and_starved(smooth: Point, conditions: Conditions, options: AutoOptions, views: bool) -> Point:
    is_starved = not math.isnan(conditions.inlet_film.item())
    if smooth.error or not (options.mixed or is_starved):
        return smooth
    outputs, flooded = dict(smooth.outputs), smooth.outputs["central_film"]
    if is_starved:
        outputs |= starved_by_relation(smooth, conditions, options)
    left = outputs["central_film"] / flooded
    rough = asperities(conditions, np.array([outputs["central_film"]]), options)
    if options.mixed:
        outputs["asperity_load_share"] = rough.share.item()

    as_flooded = couette(conditions, flooded, options)
    film = outputs["central_film"]
    without_asperities = couette(conditions, film, options) if is_starved else as_flooded
    own = couette(conditions, film, options, rough) if options.mixed else without_asperities
    sign = -1 if conditions.srr.item() < 0 else 1
    gain = friction_gain(sign * smooth.outputs["friction_coefficient"], as_flooded)
    hottest = float(own.temperature.max())
    missed_heat = smooth.outputs["max_temperature"] - float(without_asperities.temperature.max())
    of_the_film = math.copysign(own.friction * abs(gain) ** left, gain)
    outputs |= {
        "friction_coefficient": sign * rough.with_film(of_the_film).item(),
        "max_temperature": hottest + left * missed_heat,
        "limiting_stress_share": min(own.limited_share, 1.0),
    }
    flags = creep_findings(conditions, rough, options)
    if 1 - left > _NEGLIGIBLE:
        flags[STARVED_BY_RELATION] = True
        flags[STARVED_FRICTION] = not 1 / _LARGE_GAIN < gain < _LARGE_GAIN
    findings = (*smooth.findings, *(finding for finding, raised in flags.items() if np.any(raised)))
    if max(1 - left, rough.share.item()) < _NEGLIGIBLE:
        return replace(smooth, outputs=outputs, findings=findings)
    outputs = {key: value for key, value in outputs.items() if key not in _SMOOTH_ONLY}
    return Point(outputs, findings, views=views_of(conditions, 0, own) if views else ())
