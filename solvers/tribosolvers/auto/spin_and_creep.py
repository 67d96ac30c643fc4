"""Spin and creep, on top of a solution that has neither.

The film stays the solved one, and the fast model gives the stress in it. What that model misses of the
film's friction, a gain, and of its temperature, a difference, comes from a full solution of like slip:

    SRR_like = √(Δu² + ω²r²)/u, for the contact's radius of gyration r

That is the contact's own SRR as the spin vanishes, and it is not zero in pure spin.
"""

import math
from collections.abc import Callable
from dataclasses import replace

import numpy as np

from tribosolvers.auto.couette import GRID, couette, friction_gain
from tribosolvers.auto.findings import SLIP_ESTIMATED, SLIP_FROM_FAST, SLIP_UNKNOWN
from tribosolvers.contact.asperities import asperities
from tribosolvers.contact.conditions import Conditions
from tribosolvers.contact.limits.slip import spin_findings
from tribosolvers.contact.options import Options
from tribosolvers.contact.outcome import TRACTION_SIZE
from tribosolvers.contact.result import SUBSURFACE
from tribosolvers.fast.traction import sliding_asperities, traction_at
from tribosolvers.fast.views import fields_of, views_of
from tribosolvers.tehl.point import Point

_SAME_SRR = 1.02  # within this ratio the gain changes by under a thousandth, and needs no second solution
_PURE_SLIDING = 2.0
_NEGLIGIBLE = 0.03  # of the friction; up to there, the full solution's fields still hold
_LARGE_GAIN, _LARGEST_GAIN = 1.25, 2.0  # at the second, half the friction is not the fast model's to turn
_UNCHANGED_VIEWS, _UNCHANGED_FIELDS = ("Film", "Pressure"), ("x", "y", "film", "pressure", "meniscus")


def _sliding_alike(conditions: Conditions) -> Conditions:
    srr = conditions.srr.item()
    like = min(conditions.rms_srr.item(), _PURE_SLIDING)
    return conditions.only_sliding(srr if like <= _SAME_SRR * abs(srr) else -like if srr < 0 else like)


def _missed(full: Point, conditions: Conditions, options: Options) -> tuple[float, float]:
    """The gain of the film's friction, and the difference of the highest temperature."""
    film = full.outputs["central_film"]
    rough = asperities(conditions, np.array([film]), options)
    fast = couette(conditions, film, options, rough)
    friction = full.outputs["friction_coefficient"] * math.copysign(1, conditions.srr.item())
    film_share = 1 - rough.share.item()
    gain = friction_gain((friction - rough.friction.item()) / film_share, fast) if film_share > 0 else 1.0
    return gain, full.outputs["max_temperature"] - float(fast.temperature.max())


def spin_and_creep(
    conditions: Conditions, options: Options, views: bool, solve: Callable[[Conditions, bool], Point]
) -> Point:
    """`solve` gives a solution without them, and with its fields if asked."""
    srr, spin = conditions.srr.item(), conditions.spin.item()
    plain = solve(conditions.only_sliding(srr), views)
    if plain.error:
        return plain
    alike = _sliding_alike(conditions)
    full = plain if alike.srr.item() == srr else solve(alike, False)
    if full.error:
        return Point(error=full.error)
    gain, missed_heat = _missed(full, alike, options)

    film = plain.outputs["central_film"]
    rough = sliding_asperities(conditions, asperities(conditions, np.array([film]), options), options)
    own = traction_at(conditions, 0, film, options, GRID, rough, abs(gain))
    hottest = float(own.solution.temperature.max()) + missed_heat
    torque = own.torque * conditions.force * np.sign(spin)
    outputs = plain.outputs | {
        "friction_coefficient": -own.friction if srr < 0 else own.friction,
        "max_temperature": max(hottest, conditions.bulk_temperature.item()),
        "limiting_stress_share": min(own.solution.limited_share, 1.0),
        TRACTION_SIZE: own.size,
    }
    if spin:
        outputs["spin_torque"] = torque.item()

    rigid = abs(plain.outputs["friction_coefficient"])
    matters = max(abs(own.friction - rigid), abs(own.size - rigid)) > _NEGLIGIBLE * rigid
    flags = spin_findings(conditions, options, torque) | {SLIP_FROM_FAST: True}
    if spin and (1 - rough.share.item()) * own.solution.mean_stress > 0:
        flags[SLIP_ESTIMATED] = matters and not 1 / _LARGE_GAIN < gain < _LARGE_GAIN
        flags[SLIP_UNKNOWN] = matters and not 1 / _LARGEST_GAIN < gain < _LARGEST_GAIN
    findings = (*plain.findings, *(finding for finding, raised in flags.items() if np.any(raised)))
    if not matters:
        return replace(plain, outputs=outputs, findings=findings)
    outputs = {key: value for key, value in outputs.items() if key not in SUBSURFACE}
    shown = tuple(view for view in plain.views if view.label in _UNCHANGED_VIEWS)
    fields = {key: each for key, each in plain.fields.items() if key in _UNCHANGED_FIELDS}
    if views and math.isfinite(own.size):
        slipping = fields_of(conditions, 0, own.solution, film)
        shown += views_of(slipping, own.solution.walls)
        fields |= {f"slip_{key}": each for key, each in slipping.items()}
    return Point(outputs, findings, fields=fields, views=shown)
