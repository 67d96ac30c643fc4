"""What the user gives of a gear pair."""

import math
from dataclasses import dataclass
from typing import Any

from tribosolvers.core.parameters import choice, integer, number

NAMES = ("pinion", "wheel")
FEWEST_TEETH, _MOST_TEETH = 5, 10_000
ROUNDED_SHIFTS = 0.01  # modules by which a centre distance may be tight, as shifts are given to two decimals


def _shift(label: str) -> Any:
    meaning = "Profile shift x, in modules. A positive one thickens the teeth, also those of an internal gear"
    return number(meaning, "", -1.5, 2, 0.0, f"Profile shift, {label}")


@dataclass(frozen=True, kw_only=True)
class GearInputs:
    module: float = number("Module m; of helical gears, the normal one", "mm", 1e-5, 0.1, label="Module")
    teeth1: int = integer("Teeth, pinion", "Teeth of the driving gear, body 1", FEWEST_TEETH, _MOST_TEETH)
    teeth2: int = integer(
        "Teeth, wheel",
        "Teeth of the driven gear, body 2; negative for an internal gear",
        -_MOST_TEETH,
        _MOST_TEETH,
    )
    pressure_angle: float = number(
        "Of the basic rack, in the normal section",
        "deg",
        math.radians(10),
        math.radians(35),
        math.radians(20),
        "Pressure angle",
    )
    helix_angle: float = number(
        "At the reference circle, of either hand; 0 for spur gears",
        "deg",
        0,
        math.radians(45),
        0.0,
        "Helix angle",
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
    centre_distance: float | None = number(
        "Between the axes; if left out, the one without backlash", "mm", 1e-5, 1000, None, "Centre distance"
    )
    torque: float = number("Torque on the pinion", "N m", 1e-6, 1e8, label="Torque")
    speed: float = number("Rotational speed of the pinion", "rpm", 1e-6, 1e4, label="Pinion speed")
    load_sharing: str = choice(
        "Load sharing",
        "Rigid teeth load their contact lines evenly; elastic ones take up the load gradually",
        "rigid",
        "elastic",
    )
    tip_relief: float = number(
        "Depth taken off the tips of both gears. It needs elastic teeth", "µm", 0, 5e-3, 0.0, "Tip relief"
    )
    relief_length: float | None = number(
        "Along the path of contact, over which the relief falls to nothing; if left out, the double contact",
        "mm",
        1e-6,
        1,
        None,
        "Relief length",
    )
    bulk_heating: str = choice(
        "Bulk heating",
        "How the gears are oiled, if their bulk temperature is to follow from the friction",
        "none",
        "spray",
        "dip",
        "submerged",
    )
    schlenk_factor: float = number(
        "X_L of Schlenk's friction, which is shown for comparison only: 1 for a mineral oil",
        "",
        0.2,
        2,
        1.0,
        "Schlenk's oil factor",
    )
