"""The values that a case's swept inputs take."""

import math
import re
from collections.abc import Collection
from dataclasses import dataclass

import numpy as np

from tribogui.project.inputs.keys import (
    ALL_BODY_SPEEDS,
    BODY_ROUGHNESS,
    BODY_SPEEDS,
    INPUTS,
    PART_KEYS,
    spread,
)
from tribogui.project.inputs.motion import ENTRAINMENT
from tribogui.project.text.errors import quoted
from tribogui.project.text.nodes import Node
from tribogui.project.text.values import Read, Written, read_number
from tribosolvers.contact.problem import LOADS
from tribosolvers.core.arrays import Array
from tribosolvers.core.parameters import Parameter

MAX_POINTS = 100_000  # in one case
_ROUNDING = 1e-13  # of a range; a step that misses zero by less was meant to hit it

POINTS = Parameter(
    "How many values, the ends included", low=2, high=MAX_POINTS, kind="integer", label="Points"
)


@dataclass(frozen=True)
class Sweep:
    """The product of its axes, the last varying fastest. Without axes it has one point."""

    axes: dict[str, Array]

    def __len__(self) -> int:
        return math.prod(len(values) for values in self.axes.values())

    def columns(self, rows: range) -> dict[str, Array]:
        shape = [len(values) for values in self.axes.values()]
        indices = np.unravel_index(np.array(rows, dtype=int), shape) if shape else ()
        return {key: values[index] for (key, values), index in zip(self.axes.items(), indices, strict=True)}

    def is_like(self, other: "Sweep") -> bool:
        """Whether each row stands for the same values in both."""
        same_values = map(np.array_equal, self.axes.values(), other.axes.values())
        return list(self.axes) == list(other.axes) and all(same_values)

    def at(self, row: int) -> dict[str, float]:
        return {key: float(values[0]) for key, values in self.columns(range(row, row + 1)).items()}


def replaced_by(key: str) -> tuple[str, ...]:
    """The plain inputs that are ignored while `key` is swept."""
    alternatives = (LOADS, *BODY_SPEEDS.values(), *BODY_ROUGHNESS.values())
    return next((ways for ways in alternatives if key in ways), spread(key))


def unused_beside(axes: Collection[str]) -> set[str]:
    """All the plain inputs that do not count while `axes` are swept."""
    replaced = {part for key in axes for part in replaced_by(key)}
    return replaced | set(ENTRAINMENT) if replaced >= ALL_BODY_SPEEDS else replaced


def whole_numbers(values: Array) -> Array:
    """The nearest ones, each once and in the same order."""
    return np.array(list(dict.fromkeys(np.rint(values).tolist())))


def _read_range(node: Node, parameter: Parameter) -> Read[Array]:
    given = node.fields(["from", "to", "points", "spacing"], required=["from", "to", "points"])
    start, end = (read_number(given[key], parameter) for key in ("from", "to"))
    count = read_number(given["points"], POINTS).value
    spacing = given["spacing"].one_of(["linear", "log"], "spacing") if "spacing" in given else "linear"
    if parameter.kind == "radius" and not 0 < start.value * end.value < math.inf:
        raise node.error("a range of radii cannot include flat or change its sign; list the values")
    if spacing == "log" and start.value * end.value <= 0:
        raise node.error_at("spacing", "a log range cannot include zero")
    values = (np.geomspace if spacing == "log" else np.linspace)(start.value, end.value, count)
    if spacing == "linear":
        values[np.abs(values) < _ROUNDING * abs(end.value - start.value)] = 0
    if parameter.kind == "integer":
        values = whole_numbers(values)
    return Read(values, {"from": start.written, "to": end.written, "points": count, "spacing": spacing})


def _refuse_several(item: Node, alone: bool) -> None:
    """Where a list is expected, `5,10 %` and `50 100 N` are as likely two values as one."""
    if re.search(r"\d,\d" if alone else r"\d,\d+,\d", item.text()) or re.search(r"\d\s+\d{3}", item.text()):
        advice = "give each value its unit, or write one value with a decimal point and no gaps"
        raise item.error(f"{quoted(item.text())} is ambiguous in a sweep: {advice}")


def _read_axis(node: Node, parameter: Parameter) -> Read[Array]:
    if isinstance(node.content, dict):
        return _read_range(node, parameter)
    items = node.content if isinstance(node.content, list) else [node]
    if not 0 < len(items) <= MAX_POINTS:
        raise node.error(f"a sweep needs between 1 and {MAX_POINTS:,} values")
    for item in items:
        _refuse_several(item, alone=len(items) == 1)
    found = [read_number(item, parameter) for item in items]
    return Read(np.array([read.value for read in found], dtype=float), [read.written for read in found])


def _flattened(name: str, node: Node, groups: Collection[str]) -> dict[str, Node]:
    if name.casefold() not in groups:
        return {name: node}
    inner = (_flattened(f"{name}.{key}", child, groups) for key, child in node.entries().items())
    return {key: child for each in inner for key, child in each.items()}


def read_sweep(node: Node, variables: Collection[str]) -> Read[Sweep]:
    axes: dict[str, Array] = {}
    written: Written = {}
    groups = {key.rpartition(".")[0] for key in INPUTS if "." in key}
    for name, child in node.entries().items():
        flat = _flattened(name, child, groups)
        for spelled, item in flat.items():
            if spelled.casefold() in INPUTS and spelled.casefold() not in variables:
                part = spelled.casefold().rpartition(".")[0]
                lacked = spelled.casefold() if part.endswith(".profile") else part
                why = f", which has no {lacked}" if spelled.casefold() in PART_KEYS else ""
                raise item.error(f"cannot be swept in this case{why}")
        Node(flat).fields(variables)
        for spelled, item in flat.items():
            key = spelled.casefold()
            if clash := [other for other in axes if set(replaced_by(other)) & set(replaced_by(key))]:
                raise item.error(f"sets the same input as the sweep of {clash[0]}")
            read = _read_axis(item, INPUTS[key])
            axes[key] = read.value
            written[key] = read.written
            if (count := len(Sweep(axes))) > MAX_POINTS:
                raise item.error(f"the sweep has {count:,} points, more than the limit of {MAX_POINTS:,}")
    return Read(Sweep(axes), written)
