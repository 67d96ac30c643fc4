"""The parts of a body's surface, such as `coating` and `waviness`. Each is a group of keys under the body."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from tribogui.project.text.values import Written
from tribosolvers.contact.features import Bump, Dent, Waviness
from tribosolvers.contact.problem import Coating
from tribosolvers.contact.roller_profile import RollerProfile
from tribosolvers.contact.scan import Preparation
from tribosolvers.core.parameters import Parameter, table

PARTS: dict[str, type] = {
    "coating": Coating,
    "waviness": Waviness,
    "dent": Dent,
    "bump": Bump,
    "profile": RollerProfile,
    "topography": Preparation,
}
"""By their names in a file and in `Body`, each with the owner of its parameter table."""

PART_NUMBERS: dict[str, Parameter] = {
    f"{part}.{key}": replace(entry, label=f"{part.capitalize()} {entry.label.lower()}")
    for part in ("coating", "waviness", "dent", "bump", "profile")
    for key, entry in table(PARTS[part]).items()
    if entry.kind == "number"
}
"""Those that can be swept, by their flat keys within a body."""


def sweepable_numbers(side: str, body: Written) -> list[str]:
    """Those of the body's parts. A profile's must be given, since each shape has its own."""
    places = (key.partition(".") for key in PART_NUMBERS)
    return [
        f"{side}.{part}.{name}"
        for part, _, name in places
        if part in body and (part != "profile" or name in body[part])
    ]


def parts_of(body: Written) -> Written:
    return {part: body[part] for part in PARTS if part in body}


def with_numbers_in_parts(body: Mapping[str, Any]) -> dict[str, Any]:
    """A body's inputs, with each flat one such as `dent.depth` set in its part."""
    found = {key: value for key, value in body.items() if key not in PART_NUMBERS}
    for key in body.keys() & PART_NUMBERS.keys():
        part, _, name = key.partition(".")
        found[part] = replace(found[part], **{name: body[key]})
    return found
