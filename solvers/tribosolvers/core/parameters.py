"""Parameter tables. File readers, forms, tooltips and the manual all derive from them."""

from collections.abc import Mapping
from dataclasses import MISSING, dataclass, field, fields
from typing import Any, Literal


class InvalidValue(ValueError):
    """An impossible input. `key` names it as a project file does, such as "body1.radius_x"."""

    def __init__(self, key: str, cause: str) -> None:
        super().__init__(cause)
        self.key = key


@dataclass(frozen=True)
class Parameter:
    """One row of a table.

    Values and limits are SI. `unit` is the customary unit, which also fixes the dimension:
    "°C" marks a temperature, "K" a temperature difference, and "" a plain number.
    """

    meaning: str
    unit: str = ""
    low: float = float("-inf")
    high: float = float("inf")
    kind: Literal["number", "numbers", "radius", "integer", "switch", "choice", "group"] = "number"
    label: str = ""
    choices: tuple[str, ...] = ()
    group: type | None = None
    default: Any = field(default_factory=lambda: MISSING)
    below: str = ""
    above: str = ""
    """What a value below or above the limits means, where "is out of range" would say too little."""

    @property
    def required(self) -> bool:
        return self.default is MISSING


def row(entry: Parameter) -> Any:
    """Declare a dataclass field as a row of its class's table."""
    return field(default=entry.default, metadata={"parameter": entry})


def number(meaning: str, unit: str, low: float, high: float, default: Any = MISSING, label: str = "") -> Any:
    return row(Parameter(meaning, unit, low, high, default=default, label=label))


def temperature(meaning: str, default: Any = MISSING, label: str = "") -> Any:
    return number(meaning, "°C", 173.15, 673.15, default, label)


def numbers(meaning: str, unit: str, low: float, high: float, default: Any = MISSING) -> Any:
    return row(Parameter(meaning, unit, low, high, "numbers", default=default))


def integer(label: str, meaning: str, low: int, high: int, default: Any = MISSING) -> Any:
    return row(Parameter(meaning, "", low, high, "integer", label, default=default))


def switch(label: str, meaning: str, default: bool) -> Any:
    return row(Parameter(meaning, kind="switch", label=label, default=default))


def choice(label: str, meaning: str, *choices: str) -> Any:
    """One of several words; the first is the default."""
    return row(Parameter(meaning, kind="choice", label=label, choices=choices, default=choices[0]))


def table(owner: Any) -> Mapping[str, Parameter]:
    """The parameters of a dataclass, by name."""
    return {entry.name: entry.metadata["parameter"] for entry in fields(owner) if entry.metadata}
