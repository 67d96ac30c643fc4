"""The inputs of some points of a case, as a kind gets them to make its problems."""

from collections.abc import Collection, Iterator, Mapping
from dataclasses import dataclass
from typing import Any

from tribogui.project.inputs.keys import BODIES, spread
from tribosolvers.contact.problem import Material
from tribosolvers.core.arrays import Array
from tribosolvers.lubricant import Lubricant


@dataclass(frozen=True)
class Points:
    """Inputs go by their flat keys."""

    lubricant: Lubricant
    materials: tuple[Material, Material]
    fixed: Mapping[str, Any]
    swept: Mapping[str, Array]
    count: int

    def grouped(self, apart: Collection[str] = ()) -> Iterator[dict[str, dict[str, Any]]]:
        """Each row as {"body1": {"roughness": …}, "": {…}}. One dictionary is reused, for speed.

        Keys in `apart` stay flat, in the group "apart".
        """
        groups: dict[str, dict[str, Any]] = {"": {"lubricant": self.lubricant}, "apart": {}}
        groups |= {side: {"material": each} for side, each in zip(BODIES, self.materials, strict=True)}

        def slots(key: str) -> Iterator[tuple[dict[str, Any], str]]:
            for part in spread(key):
                if part in apart:
                    yield groups["apart"], part
                else:
                    group, _, name = part.rpartition(".")
                    yield groups.setdefault(group, {}), name

        for key, value in self.fixed.items():
            for group, name in slots(key):
                group[name] = value
        swept = [(*slot, values.tolist()) for key, values in self.swept.items() for slot in slots(key)]
        for index in range(self.count):
            for group, name, values in swept:
                group[name] = values[index]
            yield groups
