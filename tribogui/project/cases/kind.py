"""What sets one kind of case apart: its inputs, and how they become problems."""

from abc import ABC, abstractmethod
from collections.abc import Collection, Iterator, Mapping, Set
from dataclasses import dataclass
from typing import Any

from tribogui.project.inputs.keys import BODIES, spread
from tribogui.project.text.nodes import Node
from tribogui.project.text.values import Read
from tribosolvers.contact.problem import Material, Problem
from tribosolvers.contact.solver import Solver
from tribosolvers.core.arrays import Array
from tribosolvers.core.parameters import InvalidValue
from tribosolvers.lubricant import Lubricant


@dataclass(frozen=True)
class Points:
    """The inputs of some rows of a case, under their flat keys."""

    lubricant: Lubricant
    materials: tuple[Material, Material]
    fixed: Mapping[str, float]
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
                group, _, name = ("apart", "", part) if part in apart else part.rpartition(".")
                yield groups.setdefault(group, {}), name

        for key, value in self.fixed.items():
            for group, name in slots(key):
                group[name] = value
        swept = [(*slot, values.tolist()) for key, values in self.swept.items() for slot in slots(key)]
        for index in range(self.count):
            for group, name, values in swept:
                group[name] = values[index]
            yield groups


class Kind(ABC):
    keys: tuple[str, ...]
    """Those that hold its inputs in a file."""
    variables: tuple[str, ...]
    """The inputs that can be swept, the most usual first."""
    speed: str
    """The input that sets how fast it runs."""
    lambda_ratio: str
    """The result that says whether it runs on a full film."""

    @abstractmethod
    def solver(self, name: str) -> Solver[Any]: ...

    @abstractmethod
    def read(self, given: Mapping[str, Node]) -> Read[dict[str, float]]:
        """Its inputs under their flat keys. Materials are written down but not looked up."""

    @abstractmethod
    def check_given(self, fixed: Set[str], swept: Set[str], node: Node) -> None:
        """Raise `InputError` for inputs that are missing or that clash."""

    @abstractmethod
    def shapes(self, key: str) -> bool:
        """Whether this input can make one point of a sweep impossible, and not the next."""

    @abstractmethod
    def problems(self, points: Points) -> Iterator[Problem | InvalidValue]: ...
