"""The line contact of one pair of teeth.

With flank radii ρ₁ and ρ₂, the surfaces move at u₁ = ω₁ρ₁ and u₂ = ω₂ρ₂. The normal force T₁/r_b1 is shared
equally between the pairs in contact.
"""

import math
from dataclasses import dataclass

from tribosolvers.contact.problem import Problem
from tribosolvers.machines.element import Surroundings
from tribosolvers.machines.gears.geometry import GearPair

_SRR_DECIMALS = 12  # so that the pitch point rolls purely, in spite of rounding


@dataclass(frozen=True, kw_only=True)
class ToothContact(Problem):
    """The line contact at one position, which knows the mesh that it belongs to."""

    gears: GearPair
    position: float

    def moved_to(self, position: float) -> "ToothContact":
        return tooth_contact(self.gears, position, Surroundings.of(self))


def tooth_contact(gears: GearPair, position: float, surroundings: Surroundings) -> ToothContact:
    pinion_radius, wheel_radius = gears.flank_radii(position)
    pinion_speed = 2 * math.pi * gears.speed * pinion_radius
    wheel_speed = 2 * math.pi * gears.speed * wheel_radius * gears.teeth1 / gears.teeth2
    return ToothContact(
        **surroundings.supply,
        body1=surroundings.body1.with_radii(pinion_radius, math.inf),
        body2=surroundings.body2.with_radii(wheel_radius, math.inf),
        gears=gears,
        position=position,
        load=gears.torque / gears.base_radii[0] / gears.pairs_in_contact(position),
        length=gears.face_width,
        speed=(pinion_speed + wheel_speed) / 2,
        srr=round(2 * (wheel_speed - pinion_speed) / (pinion_speed + wheel_speed), _SRR_DECIMALS),
    )
