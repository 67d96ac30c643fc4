"""Speed and SRR from the speeds of the two bodies."""

import math
from collections.abc import Mapping

from tribosolvers.contact.problem import OPPOSED, Body, Problem
from tribosolvers.core.parameters import InvalidValue, Parameter, table

MOTION = {
    "speed": Parameter(
        "Surface speed. Both bodies' together replace speed and SRR",
        "m/s",
        0,
        1000,
        label="Surface speed",
        default=None,
        below=OPPOSED,
    ),
    "rotation": Parameter(
        "Rotational speed, in place of the surface speed",
        "rpm",
        0,
        2e4,
        label="Rotation",
        default=None,
        below=OPPOSED,
    ),
    "track_radius": Parameter(
        "Distance of the contact from the axis of rotation; the size of radius_x if left out",
        "mm",
        1e-6,
        1e4,
        label="Track radius",
        default=None,
    ),
}
SPEEDS = ("speed", "rotation")
ENTRAINMENT = ("speed", "srr")


def surface_speeds(speed: float, srr: float) -> tuple[float, float]:
    return speed * (1 - srr / 2), speed * (1 + srr / 2)


def circumference(side: str, body: Body, given: Mapping[str, float]) -> float:
    radius = given.get(f"{side}.track_radius", abs(body.radius_x))
    if math.isinf(radius):
        raise InvalidValue(
            f"{side}.track_radius", "is missing; a flat disc needs it to turn rpm into a speed"
        )
    return 2 * math.pi * radius


def entrainment(bodies: Mapping[str, Body], given: Mapping[str, float]) -> dict[str, float]:
    """`given` has flat keys. A body without a speed of its own keeps the one that speed and SRR give it."""
    implied = surface_speeds(given.get("speed", math.nan), given.get("srr", math.nan))
    speeds = []
    for (side, body), otherwise in zip(bodies.items(), implied, strict=True):
        if f"{side}.rotation" in given:
            speeds.append(given[f"{side}.rotation"] * circumference(side, body, given))
        else:
            speeds.append(given.get(f"{side}.speed", otherwise))
        if math.isnan(speeds[-1]):
            raise InvalidValue(
                f"{side}.speed",
                "is missing; each body needs a speed, or a rotation (with a track radius if flat)",
            )
    speed = sum(speeds) / 2
    limits = table(Problem)["speed"]
    if not limits.low <= speed <= limits.high:
        raise InvalidValue(
            "body2.speed", f"the mean of the surface speeds must be above 0 and at most {limits.high:g} m/s"
        )
    return {"speed": speed, "srr": (speeds[1] - speeds[0]) / speed}
