"""The numeric inputs of a case, under flat keys such as `speed` and `body1.radius_x`."""

from collections.abc import Iterable, Mapping
from dataclasses import replace
from typing import Any

from tribogui.project.inputs.motion import MOTION, SPEEDS
from tribogui.project.inputs.parts import PART_NUMBERS, PARTS
from tribogui.project.inputs.roughness import ROUGHNESS
from tribogui.project.text.nodes import Node
from tribogui.project.text.values import Read, Written, read_numbers
from tribosolvers.contact.problem import Body, Problem
from tribosolvers.core.parameters import Parameter, table

BODIES = ("body1", "body2")
RADII = ("radius_x", "radius_y")

BODY_INPUTS = {
    **{key: table(Body)[key] for key in RADII},
    **ROUGHNESS,
    "temperature": table(Body)["temperature"],
    **MOTION,
}
_BODY = {
    **BODY_INPUTS,
    "roughness": table(Body)["roughness"],  # whose plain label heads a column of exported tables
    "radius": replace(table(Body)["radius_x"], label="Radius", meaning="Both radii at once, as of a ball"),
}
CONTACT_INPUTS: dict[str, Parameter] = {
    **table(Problem),
    **{
        f"{side}.{key}": replace(entry, label=f"Body {side[-1]} {entry.label[0].lower()}{entry.label[1:]}")
        for side in BODIES
        for key, entry in (_BODY | PART_NUMBERS).items()
    },
}
CONTACT_INPUTS["body_temperature"] = replace(
    _BODY["temperature"],
    label="Both bodies' temperature",
    meaning="Both bulk temperatures at once, in a sweep",
)
INPUTS = dict(CONTACT_INPUTS)
"""Those of every kind of case. A kind's own are added when it is registered."""

PART_KEYS = tuple(f"{side}.{key}" for side in BODIES for key in PART_NUMBERS)
"""The inputs that exist only where a body has their part."""
SURFACE = (*ROUGHNESS, "temperature")
"""What a body has in every kind of case, beside its material."""
SURFACE_KEYS = tuple(f"{side}.{key}" for side in BODIES for key in SURFACE)
SUPPLY = ("oil_temperature", "inlet_film")
"""How the oil arrives, in every kind of case."""

_SPREADS = {f"{side}.radius": tuple(f"{side}.{radius}" for radius in RADII) for side in BODIES}
_SPREADS["body_temperature"] = tuple(f"{side}.temperature" for side in BODIES)
BODY_SPEEDS = {side: tuple(f"{side}.{key}" for key in SPEEDS) for side in BODIES}
BODY_ROUGHNESS = {side: tuple(f"{side}.{key}" for key in ROUGHNESS) for side in BODIES}
ALL_BODY_SPEEDS = frozenset(key for keys in BODY_SPEEDS.values() for key in keys)


def value_at(written: Written, key: str) -> Any:
    """What is written under a flat key, or None."""
    group, _, rest = key.partition(".")
    return value_at(written.get(group) or {}, rest) if rest else written.get(key)


def with_value(written: Written, key: str, value: Any) -> Written:
    group, _, rest = key.partition(".")
    return written | {group: with_value(written[group], rest, value) if rest else value}


def spread(key: str) -> tuple[str, ...]:
    """The inputs that a key sets. A few stand for two."""
    return _SPREADS.get(key, (key,))


def at_rest(body: Written) -> Written:
    """A case's body without its speed and the parts of its surface, as a rig or a measurement has it."""
    return {key: value for key, value in body.items() if key not in (*SPEEDS, *PARTS)}


def left_behind(case: Written) -> str:
    """A sentence that names the parts which `at_rest` drops of a case's bodies. Empty if there are none."""
    parts = dict.fromkeys(part for side in BODIES for part in PARTS if part in case[side])
    if not parts:
        return ""
    return (
        f"The case's {' and '.join(parts)} will be left out: rigs and measurements have bare, smooth bodies."
    )


def read_body(
    node: Node, side: str, moving: bool = False, also: Iterable[str] = ()
) -> Read[dict[str, float]]:
    """A body's inputs under their flat keys. Its material is written down but not looked up.

    Keys in `also` are allowed, and left to the caller.
    """
    own = [key for key in _BODY if moving or key not in SPEEDS]
    given = node.fields(["material", *own, *also], ["material"])
    if "radius" in given:
        if given.keys() & set(RADII):
            raise given["radius"].error("give either radius, or radius_x and radius_y")
        given |= dict.fromkeys(RADII, given["radius"])
    if given.keys() >= set(SPEEDS):
        raise given["rotation"].error("give either speed or rotation")
    if given.keys() >= set(ROUGHNESS):
        raise given["roughness_ra"].error("give either roughness, which is Rq, or roughness_ra")
    found = read_numbers(given, BODY_INPUTS)
    written = {"material": given["material"].text()} | found.written
    return Read({f"{side}.{key}": value for key, value in found.value.items()}, written)


def read_bodies(given: Mapping[str, Node], moving: bool = False) -> Read[dict[str, float]]:
    """Both bodies' inputs under their flat keys, and their text by side. The case reads their parts."""
    inputs: dict[str, float] = {}
    written: Written = {}
    for side in BODIES:
        body = read_body(given[side], side, moving, also=PARTS)
        inputs |= body.value
        written[side] = body.written
    return Read(inputs, written)
