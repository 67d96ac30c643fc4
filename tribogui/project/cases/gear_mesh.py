"""A case that is a spur gear mesh. The gears set the radii, load and speeds."""

from collections.abc import Iterator, Mapping, Set
from typing import Any

from tribogui.project.cases.kind import Kind, Points
from tribogui.project.inputs.keys import BODIES, GEAR, INPUTS, read_body
from tribogui.project.text.nodes import Node
from tribogui.project.text.values import Read, read_numbers
from tribosolvers.contact.problem import Problem
from tribosolvers.contact.solver import Solver
from tribosolvers.core.parameters import InvalidValue
from tribosolvers.machines.gears.geometry import FLANK, SUPPLY, GearPair, tooth_contact
from tribosolvers.machines.gears.meshing import Meshing
from tribosolvers.registry import SOLVERS

_SOLVERS = {name: Meshing(solver) for name, solver in SOLVERS.items()}
_REQUIRED = [*(f"gear.{key}" for key, entry in GEAR.items() if entry.required), "oil_temperature"]


class GearMesh(Kind):
    speed, lambda_ratio = "gear.speed", "lowest_lambda"
    keys = ("gear", *BODIES, *SUPPLY)
    variables = tuple(
        dict.fromkeys(
            (
                *("gear.speed", "gear.torque", *SUPPLY),
                *(f"gear.{key}" for key, entry in GEAR.items() if entry.kind != "integer"),
                *(f"{side}.{key}" for side in BODIES for key in FLANK),
                "body_temperature",
            )
        )
    )

    def solver(self, name: str) -> Solver[Any]:
        return _SOLVERS[name]

    def read(self, given: Mapping[str, Node]) -> Read[dict[str, float]]:
        gear = read_numbers(given["gear"].fields(GEAR), GEAR)
        inputs, written = {f"gear.{key}": value for key, value in gear.value.items()}, {"gear": gear.written}
        for side in BODIES:
            given[side].fields(["material", *FLANK])
            body = read_body(given[side], side)
            inputs, written[side] = inputs | body.value, body.written
        supply = read_numbers(given, {key: INPUTS[key] for key in SUPPLY})
        return Read(inputs | supply.value, written | supply.written)

    def check_given(self, fixed: Set[str], swept: Set[str], node: Node) -> None:
        if missing := [key for key in _REQUIRED if key not in fixed | swept]:
            raise node.error_at(missing[0], "is missing")

    def shapes(self, key: str) -> bool:
        return key in ("gear.pressure_angle", "gear.shift1", "gear.shift2", "gear.addendum")

    def problems(self, points: Points) -> Iterator[Problem | InvalidValue]:
        for groups in points.grouped(["gear.position"]):
            surroundings = groups[""] | {side: groups[side] for side in BODIES}
            try:
                gears = GearPair(**groups["gear"])
                yield tooth_contact(
                    gears, groups["apart"].get("gear.position", gears.most_pressed), surroundings
                )
            except InvalidValue as error:
                yield error


GEAR_MESH = GearMesh()
