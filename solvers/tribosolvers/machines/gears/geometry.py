"""A pair of involute gears: spur or helical, external or internal. Gear 1, the pinion, drives.

In a transverse section the teeth touch on the line of action, the common tangent of the base circles. A
flank's radius is the distance along that line from its own base circle, so the two radii have a constant sum.
The tip circles bound the path of contact, on which pairs of teeth follow one base pitch apart.

An internal gear has a negative number of teeth. Its radii and the centre distance are then negative too, and
every formula of an external pair holds.
"""

import math
from dataclasses import dataclass
from functools import cached_property

from tribosolvers.core.parameters import InvalidValue
from tribosolvers.machines.gears.inputs import NAMES, ROUNDED_SHIFTS, GearInputs
from tribosolvers.machines.gears.involute import inverse_involute, involute
from tribosolvers.machines.gears.refusals import check_meshing

_LEAST_INVOLUTE = 1e-6  # of the working pressure angle, which is then under 1°
_LEAST_OVERLAP = 0.02  # base pitches, about a Hertz width; a line that slants less meets all at once
_FULL_OVERLAP = 0.1  # five such widths, over which a steady contact can form at a tooth's corner; chosen


@dataclass(frozen=True, kw_only=True)
class GearPair(GearInputs):
    def __post_init__(self) -> None:
        check_meshing(self)

    @property
    def is_internal(self) -> bool:
        return self.teeth2 < 0

    @property
    def is_helical(self) -> bool:
        return self.overlap_ratio > _LEAST_OVERLAP

    @property
    def helical_share(self) -> float:
        """From 0, where the lines meet at once like a spur pair's, to 1, where they run in from a corner."""
        if self.contact_ratio < 1:  # only the overlap keeps such teeth in contact
            return 1.0
        return min(max((self.overlap_ratio - _LEAST_OVERLAP) / (_FULL_OVERLAP - _LEAST_OVERLAP), 0), 1)

    @property
    def teeth(self) -> tuple[int, int]:
        return self.teeth1, self.teeth2

    @property
    def shifts(self) -> tuple[float, float]:
        return self.shift1, self.shift2

    @cached_property
    def transverse_angle(self) -> float:
        """tan α_t = tan α_n/cos β"""
        return math.atan(math.tan(self.pressure_angle) / math.cos(self.helix_angle))

    @cached_property
    def base_helix_angle(self) -> float:
        """tan β_b = tan β cos α_t"""
        return math.atan(math.tan(self.helix_angle) * math.cos(self.transverse_angle))

    def _reference_radius(self, side: int) -> float:
        return self.module * self.teeth[side] / (2 * math.cos(self.helix_angle))

    @cached_property
    def base_radii(self) -> tuple[float, float]:
        factor = math.cos(self.transverse_angle)
        return factor * self._reference_radius(0), factor * self._reference_radius(1)

    @cached_property
    def base_pitch(self) -> float:
        return math.tau * self.base_radii[0] / self.teeth1

    @cached_property
    def tight_distance(self) -> float:
        """Without backlash, inv α_w = inv α_t + 2(x₁ + x₂) tan α_n/(z₁ + z₂)."""
        shift = 2 * sum(self.shifts) * math.tan(self.pressure_angle) / sum(self.teeth)
        if involute(self.transverse_angle) + shift < _LEAST_INVOLUTE:
            cause = (
                "so positive that the teeth jam"
                if self.is_internal
                else "so negative that the teeth cannot touch"
            )
            raise InvalidValue("gear.shift2", f"the profile shifts are {cause}")
        return sum(self.base_radii) / math.cos(inverse_involute(involute(self.transverse_angle) + shift))

    @cached_property
    def working_distance(self) -> float:
        """The centre distance, given or not, with its sign."""
        tight = self.tight_distance
        if self.centre_distance is None:
            return tight
        given = math.copysign(self.centre_distance, tight)
        advice = f"without backlash these teeth and profile shifts need {1e3 * abs(tight):.6g} mm"
        if given < tight - ROUNDED_SHIFTS * self.module:
            fault = "large" if self.is_internal else "small"
            raise InvalidValue("gear.centre_distance", f"is too {fault}, so the teeth jam; {advice}")
        if abs(given) <= abs(sum(self.base_radii)):
            raise InvalidValue("gear.centre_distance", f"is too small for the teeth to mesh; {advice}")
        return given

    @cached_property
    def working_angle(self) -> float:
        return math.acos(sum(self.base_radii) / self.working_distance)

    @cached_property
    def line_of_action(self) -> float:
        """Its length between the base circles, which is the sum of the flanks' radii."""
        return self.working_distance * math.sin(self.working_angle)

    @cached_property
    def tip_radii(self) -> tuple[float, float]:
        spread = self.tight_distance - self._reference_radius(0) - self._reference_radius(1)
        shortening = max(self.module * sum(self.shifts) - spread, 0)
        pinion, wheel = (
            self._reference_radius(side) + self.module * (self.addendum + shift) - shortening
            for side, shift in enumerate(self.shifts)
        )
        return pinion, wheel

    def angle_at(self, side: int, radius: float) -> float:
        """The pressure angle at a radius. Inside the base circle, a flank is taken as radial."""
        return math.acos(min(self.base_radii[side] / radius, 1))

    def half_tooth(self, side: int, radius: float) -> float:
        """Half the angle that a tooth spans at a radius: (π/2 + 2x tan α_n)/z + inv α_t − inv α_r."""
        thickness = math.pi / 2 + 2 * self.shifts[side] * math.tan(self.pressure_angle)
        return (
            thickness / self.teeth[side]
            + involute(self.transverse_angle)
            - involute(self.angle_at(side, radius))
        )

    def _tip_flank_radius(self, side: int) -> float:
        tip, base = self.tip_radii[side], self.base_radii[side]
        key, name = f"gear.shift{side + 1}", NAMES[side]
        if tip / base <= 1:
            remedy = (
                "raise its profile shift" if base > 0 else "lower its profile shift, or give it more teeth"
            )
            raise InvalidValue(key, f"the {name}'s tips lie inside its base circle; {remedy}")
        if tip * self.half_tooth(side, tip) <= 0:
            raise InvalidValue(
                key, f"the {name}'s teeth come to a point; lower its profile shift or the addendum"
            )
        return math.copysign(math.sqrt(tip**2 - base**2), base)

    @cached_property
    def ends(self) -> tuple[float, float]:
        """The pinion's flank radius where a pair of teeth meets, and where it parts."""
        return self.line_of_action - self._tip_flank_radius(1), self._tip_flank_radius(0)

    @cached_property
    def path_length(self) -> float:
        return self.ends[1] - self.ends[0]

    @cached_property
    def contact_ratio(self) -> float:
        """The transverse one."""
        return self.path_length / self.base_pitch

    @cached_property
    def overlap_ratio(self) -> float:
        """By how many base pitches one end of a tooth leads the other."""
        return self.face_width * math.tan(self.base_helix_angle) / self.base_pitch

    @property
    def normal_force(self) -> float:
        return self.torque / (self.base_radii[0] * math.cos(self.base_helix_angle))

    @property
    def power(self) -> float:
        return 2 * math.pi * self.speed * self.torque

    @property
    def is_undercut(self) -> bool:
        """By a rack cutter with this addendum."""
        depth = math.sin(self.transverse_angle) ** 2 / (2 * math.cos(self.helix_angle))
        pairs = zip(self.teeth, self.shifts, strict=True)
        return any(shift < self.addendum - teeth * depth for teeth, shift in pairs if teeth > 0)

    # A position is a share of the path of contact, from the pinion's root to its tip.

    @property
    def pitch_point(self) -> float:
        return (self.base_radii[0] * math.tan(self.working_angle) - self.ends[0]) / self.path_length

    @property
    def handovers(self) -> list[float]:
        """The positions at which another pair of teeth meets or parts, in one transverse section."""
        steps = [count / self.contact_ratio for count in range(1, math.ceil(self.contact_ratio))]
        return sorted([*steps, *(1 - step for step in steps)])

    def _transverse_radii(self, position: float) -> tuple[float, float]:
        pinion = self.ends[0] + position * self.path_length
        return pinion, self.line_of_action - pinion

    def flank_radii(self, position: float) -> tuple[float, float]:
        """Across the contact line: the transverse ones over cos β_b."""
        pinion, wheel = self._transverse_radii(position)
        return pinion / math.cos(self.base_helix_angle), wheel / math.cos(self.base_helix_angle)

    def reduced_radius(self, position: float) -> float:
        pinion, wheel = self.flank_radii(position)
        return pinion * wheel / (pinion + wheel)

    def surface_speeds(self, position: float) -> tuple[float, float]:
        """u = ωρ. It is normal to the plane of action, and so crosses a helical contact line squarely."""
        pinion, wheel = self._transverse_radii(position)
        return math.tau * self.speed * pinion, math.tau * self.speed * wheel * self.teeth1 / self.teeth2
