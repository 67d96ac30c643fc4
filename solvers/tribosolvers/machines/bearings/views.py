"""Load, pressure, film and λ around a bearing."""

import math
from collections.abc import Mapping

import numpy as np

from tribosolvers.contact.fields import Fields
from tribosolvers.contact.result import Result
from tribosolvers.core.views import Axis, Profile, View
from tribosolvers.machines.bearings.geometry import RACES, Race
from tribosolvers.machines.bearings.loads import Distribution
from tribosolvers.machines.bearings.race_contact import Place, first_alike

AROUND = "around the bearing"
FILM_AROUND, LAMBDA_AROUND = f"Minimum film {AROUND}", f"Minimum λ {AROUND}"
_PROFILES = {
    "load": ("Load", "N"),
    "hertz_pressure": ("Hertz pressure", "GPa"),
    "minimum_film": ("Minimum film", "nm"),
    "minimum_lambda_ratio": ("Minimum λ", ""),
}


def _curve_name(race: Race) -> str:
    return f"{race.capitalize()} race"


def value_at(profile: Profile, place: Place) -> float:
    """NaN for a contact that was not solved."""
    curve = profile.curves[_curve_name(place.race)]
    return float(curve[(place.element + len(curve) // 2) % len(curve)])


def fields_around(loads: Distribution, solved: Mapping[Place, Result]) -> Fields:
    """A value for each element, with the load line in the middle."""
    bearing = loads.bearing
    steps = np.arange(bearing.elements) - bearing.elements // 2
    elements, fields = steps % bearing.elements, {"element_angle": steps * math.tau / bearing.elements}
    for race in RACES:
        results = [solved.get(first_alike(bearing, Place(element, race))) for element in elements.tolist()]
        for key in (key for key in _PROFILES if getattr(solved[Place(0, "inner")], key) is not None):
            fields[f"{race}_{key}"] = np.array(
                [getattr(result, key, None) for result in results], dtype=float
            )
        fields[f"{race}_load"] = loads.load_on(race)[elements]
    return fields


def views_around(fields: Fields) -> tuple[View, ...]:
    axis = Axis("Angle from the load line", "deg", fields["element_angle"])
    return tuple(
        Profile(
            f"{label} {AROUND}",
            axis,
            label,
            unit,
            {_curve_name(race): fields[f"{race}_{key}"] for race in RACES},
        )
        for key, (label, unit) in _PROFILES.items()
        if f"inner_{key}" in fields
    )
