"""Gear pairs that cannot mesh. Each refusal names the input to change."""

import math
from typing import TYPE_CHECKING

from tribosolvers.core.parameters import InvalidValue
from tribosolvers.machines.gears.inputs import FEWEST_TEETH, NAMES, ROUNDED_SHIFTS
from tribosolvers.machines.gears.involute import involute

if TYPE_CHECKING:
    from tribosolvers.machines.gears.geometry import GearPair

_LEAST_FLANK_RADIUS = 1e-3  # modules; at the base circle the radius vanishes and the pressure is infinite


def check_meshing(pair: "GearPair") -> None:
    """Raises `InvalidValue`."""
    _check_teeth(pair)
    _check_roots(pair)
    _check_contact_ratio(pair)
    if pair.is_internal:
        _check_tips_pass(pair)
    _check_relief(pair)


def _check_teeth(pair: "GearPair") -> None:
    if 0 <= pair.teeth2 < FEWEST_TEETH:
        cause = f"a gear needs at least {FEWEST_TEETH} teeth; a negative number makes it internal"
        raise InvalidValue("gear.teeth2", cause)
    if pair.is_internal and -pair.teeth2 <= pair.teeth1:
        raise InvalidValue("gear.teeth2", "an internal gear needs more teeth than the pinion inside it")


def _check_roots(pair: "GearPair") -> None:
    first, last = pair.ends
    rooms = [first] if pair.is_internal else [first, pair.line_of_action - last]
    for side, room in enumerate(rooms):
        if room < _LEAST_FLANK_RADIUS * pair.module:
            raise InvalidValue(
                f"gear.shift{side + 1}",
                f"the other gear's tips cut into the {NAMES[side]}'s roots; "
                "raise its profile shift or its teeth",
            )


def _check_contact_ratio(pair: "GearPair") -> None:
    total = max(pair.contact_ratio, 0)
    if total and pair.is_helical:
        total += pair.overlap_ratio
    if total > 1:
        return
    which = "total contact ratio" if pair.is_helical else "contact ratio"
    cause = f"the {which} is {total:.2f}, so the teeth lose contact"
    if pair.working_distance > pair.tight_distance + ROUNDED_SHIFTS * pair.module:
        tight = f"{1e3 * abs(pair.tight_distance):.6g} mm"
        raise InvalidValue("gear.centre_distance", f"{cause}; without backlash they need {tight}")
    raise InvalidValue(
        "gear.addendum", f"{cause}; raise the addendum, or lower the profile shifts or the pressure angle"
    )


def _check_tips_pass(pair: "GearPair") -> None:
    """A pinion's tip must reach the crossing of the tip circles after the ring's tip has passed it."""
    pinion, ring, distance = pair.tip_radii[0], -pair.tip_radii[1], -pair.working_distance
    if pinion < ring + distance:  # else the circles do not cross, and the teeth never come clear
        on_pinion = math.acos((ring**2 - pinion**2 - distance**2) / (2 * distance * pinion))
        on_ring = math.acos((ring**2 - pinion**2 + distance**2) / (2 * distance * ring))
        pinion_lead, ring_lead = (
            involute(pair.angle_at(side, tip)) - involute(pair.working_angle)
            for side, tip in enumerate(pair.tip_radii)
        )
        if (on_pinion + pinion_lead) * pair.teeth1 >= (on_ring + ring_lead) * -pair.teeth2:
            return
    raise InvalidValue(
        "gear.teeth2", "the tips collide as they leave the mesh; give the internal gear more teeth"
    )


def _check_relief(pair: "GearPair") -> None:
    if pair.tip_relief and pair.load_sharing == "rigid":
        raise InvalidValue("gear.tip_relief", "needs elastic teeth; set the load sharing to elastic")
    half_tip = min(tip * pair.half_tooth(side, tip) for side, tip in enumerate(pair.tip_radii))
    if pair.tip_relief >= half_tip:
        cause = f"would cut the tips away, which are {2e3 * half_tip:.3g} mm thick; check it and its unit"
        raise InvalidValue("gear.tip_relief", cause)
    if pair.tip_relief and pair.relief_length and pair.relief_length > pair.path_length / 2:
        most = f"{1e3 * pair.path_length / 2:.4g} mm"
        raise InvalidValue("gear.relief_length", f"is more than half the path of contact, {most}")
