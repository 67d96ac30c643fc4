"""An external pair of involute spur gears with rigid teeth and no backlash. Gear 1 drives.

The teeth touch on the line of action, the common tangent of the base circles r_b = (mz/2) cos α. A flank's
radius of curvature is the distance along that line from its own base circle, so the two radii have a constant
sum. The tip circles bound the path of contact, on which pairs of teeth follow one base pitch apart.
"""

import math
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from tribosolvers.core.parameters import InvalidValue, integer, number

_NEWTON_STEPS = 30  # far more than the inverse involute needs to reach rounding
_LEAST_INVOLUTE = 1e-6  # of the working pressure angle, which is then under 1°
_LEAST_FLANK_RADIUS = 1e-3  # modules; at the base circle the radius vanishes and the pressure is infinite
_AT_HANDOVER = 1e-9  # base pitches, so that rounding cannot add a pair of teeth there


def _involute(angle: float) -> float:
    return math.tan(angle) - angle


def _inverse_involute(value: float) -> float:
    angle = min((3 * value) ** (1 / 3), math.atan(value + math.pi / 2))  # both lie above it
    for _ in range(_NEWTON_STEPS):
        angle -= (_involute(angle) - value) / math.tan(angle) ** 2
    return angle


def _shift(label: str) -> Any:
    return number("Profile shift x, in modules", "", -1.5, 2, 0.0, f"Profile shift, {label}")


@dataclass(frozen=True, kw_only=True)
class GearPair:
    module: float = number("Module m", "mm", 1e-5, 0.1, label="Module")
    teeth1: int = integer("Teeth, pinion", "Teeth of the driving gear, body 1", 5, 10_000)
    teeth2: int = integer("Teeth, wheel", "Teeth of the driven gear, body 2", 5, 10_000)
    pressure_angle: float = number(
        "Of the basic rack", "deg", math.radians(10), math.radians(35), math.radians(20), "Pressure angle"
    )
    shift1: float = _shift("pinion")
    shift2: float = _shift("wheel")
    addendum: float = number(
        "Of the basic rack, in modules. Tips are shortened to keep the clearance",
        "",
        0.5,
        1.6,
        1.0,
        "Addendum",
    )
    face_width: float = number("Width that carries load", "mm", 1e-5, 10, label="Face width")
    torque: float = number("Torque on the pinion", "N m", 1e-6, 1e8, label="Torque")
    speed: float = number("Rotational speed of the pinion", "rpm", 1e-6, 1e4, label="Pinion speed")

    def __post_init__(self) -> None:
        self._check_meshing()

    @cached_property
    def base_radii(self) -> tuple[float, float]:
        factor = self.module * math.cos(self.pressure_angle) / 2
        return factor * self.teeth1, factor * self.teeth2

    @property
    def base_pitch(self) -> float:
        return math.pi * self.module * math.cos(self.pressure_angle)

    @cached_property
    def working_angle(self) -> float:
        """inv α_w = inv α + 2(x₁ + x₂) tan α/(z₁ + z₂)"""
        shift = 2 * (self.shift1 + self.shift2) * math.tan(self.pressure_angle) / (self.teeth1 + self.teeth2)
        if _involute(self.pressure_angle) + shift < _LEAST_INVOLUTE:
            raise InvalidValue(
                "gear.shift2", "the profile shifts are so negative that the teeth cannot touch"
            )
        return _inverse_involute(_involute(self.pressure_angle) + shift)

    @property
    def centre_distance(self) -> float:
        return sum(self.base_radii) / math.cos(self.working_angle)

    @property
    def line_of_action(self) -> float:
        """Its length between the base circles, which is the sum of the flanks' radii."""
        return self.centre_distance * math.sin(self.working_angle)

    def _tip_flank_radius(self, side: int) -> float:
        teeth, shift, name = ((self.teeth1, self.shift1, "pinion"), (self.teeth2, self.shift2, "wheel"))[side]
        spread = self.centre_distance / self.module - (self.teeth1 + self.teeth2) / 2
        tip = self.module * (teeth / 2 + self.addendum + shift - (self.shift1 + self.shift2 - spread))
        base = self.base_radii[side]
        key = f"gear.shift{side + 1}"
        if tip <= base:
            raise InvalidValue(key, f"the {name}'s tips lie inside its base circle; raise its profile shift")
        half_angle = (math.pi / 2 + 2 * shift * math.tan(self.pressure_angle)) / teeth + _involute(
            self.pressure_angle
        )
        if half_angle <= _involute(math.acos(base / tip)):
            raise InvalidValue(
                key, f"the {name}'s teeth come to a point; lower its profile shift or the addendum"
            )
        return math.sqrt(tip**2 - base**2)

    @cached_property
    def ends(self) -> tuple[float, float]:
        """The pinion's flank radius where a pair of teeth meets, and where it parts."""
        return self.line_of_action - self._tip_flank_radius(1), self._tip_flank_radius(0)

    def _check_meshing(self) -> None:
        first, last = self.ends
        for side, name, room in ((1, "pinion", first), (2, "wheel", self.line_of_action - last)):
            if room < _LEAST_FLANK_RADIUS * self.module:
                cause = (
                    f"the other gear's tips cut into the {name}'s roots; raise its profile shift or its teeth"
                )
                raise InvalidValue(f"gear.shift{side}", cause)
        if last - first < self.base_pitch:
            ratio = max((last - first) / self.base_pitch, 0)
            raise InvalidValue(
                "gear.addendum",
                f"the contact ratio is {ratio:.2f}, so the teeth lose contact; raise the addendum, "
                "or lower the profile shifts or the pressure angle",
            )

    @property
    def path_length(self) -> float:
        return self.ends[1] - self.ends[0]

    @property
    def contact_ratio(self) -> float:
        return self.path_length / self.base_pitch

    @property
    def power(self) -> float:
        return 2 * math.pi * self.speed * self.torque

    @property
    def is_undercut(self) -> bool:
        """By a rack cutter with this addendum."""
        pairs = (self.teeth1, self.shift1), (self.teeth2, self.shift2)
        return any(
            shift < self.addendum - teeth * math.sin(self.pressure_angle) ** 2 / 2 for teeth, shift in pairs
        )

    # A position is a share of the path of contact, from the pinion's root to its tip.

    @property
    def pitch_point(self) -> float:
        return (self.base_radii[0] * math.tan(self.working_angle) - self.ends[0]) / self.path_length

    @property
    def handovers(self) -> list[float]:
        """The positions at which another pair of teeth meets or parts."""
        steps = [count / self.contact_ratio for count in range(1, math.ceil(self.contact_ratio))]
        return sorted([*steps, *(1 - step for step in steps)])

    def flank_radii(self, position: float) -> tuple[float, float]:
        pinion = self.ends[0] + position * self.path_length
        return pinion, self.line_of_action - pinion

    @property
    def most_pressed(self) -> float:
        """The position of the highest Hertz pressure. Between two handovers, it rises towards both."""
        return min(
            (0.0, *self.handovers, 1.0),
            key=lambda position: math.prod(self.flank_radii(position)) * self.pairs_in_contact(position),
        )

    def pairs_in_contact(self, position: float) -> int:
        """At a handover, the fewer."""
        behind = position * self.contact_ratio - _AT_HANDOVER
        ahead = (1 - position) * self.contact_ratio - _AT_HANDOVER
        return 1 + int(behind) + int(ahead)
