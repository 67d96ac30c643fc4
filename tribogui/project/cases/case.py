"""A case: one contact or gear mesh, its solver and its sweep."""

import hashlib
import json
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from itertools import count
from typing import Any

from tribogui.project.cases.contact import CONTACT
from tribogui.project.cases.gear_mesh import GEAR_MESH
from tribogui.project.cases.kind import Kind, Points
from tribogui.project.cases.sweep import Sweep, read_sweep, replaced_by
from tribogui.project.inputs.keys import BODIES, spread
from tribogui.project.library.definitions import PROSE, Entry, look_up, material_of, read_prose
from tribogui.project.library.shelves import Library
from tribogui.project.results.stored import read_results
from tribogui.project.results.table import ResultTable
from tribogui.project.text.nodes import Node, from_python
from tribogui.project.text.values import Read, Written, read_group
from tribogui.version import __version__
from tribosolvers.contact.options import Options
from tribosolvers.contact.problem import Material, Problem
from tribosolvers.contact.solver import Solver
from tribosolvers.core.parameters import InvalidValue, table
from tribosolvers.lubricant import Lubricant
from tribosolvers.registry import SOLVERS

_KEYS = ["name", "notes", "solver", "lubricant", *CONTACT.keys, "gear", "options", "sweep", "results"]
_identities = count()


@dataclass(frozen=True, kw_only=True)
class Case:
    written: Written
    kind: Kind
    solver: Solver[Any]
    options: Options
    lubricant: Entry[Lubricant]
    materials: tuple[Entry[Material], Entry[Material]]
    inputs: dict[str, float]
    """In SI units, without those that the sweep replaces."""
    sweep: Sweep
    fingerprint: str
    """Changes with anything that could change the results, the program's version included."""
    results: ResultTable | None = None
    identity: int = field(default_factory=lambda: next(_identities))
    """Stays the same through edits."""

    @property
    def name(self) -> str:
        return str(self.written["name"])

    @property
    def is_current(self) -> bool:
        """Whether the results, complete or not, belong to these inputs."""
        table = self.results
        own = self.fingerprint, tuple(self.sweep.axes), len(self.sweep)
        return table is not None and (table.fingerprint, table.swept, len(table)) == own

    @property
    def is_solved(self) -> bool:
        return self.is_current and self.results is not None and self.results.complete

    @property
    def is_live(self) -> bool:
        """Whether it is quick enough to recompute while the user types."""
        return len(self.sweep) <= self.solver.live_points

    def rewritten(self, written: Written, library: Library) -> "Case":
        """The same case after an edit, of itself or of the library. Raises `InputError`."""
        same_materials = all(library.materials.get(entry.key) == entry for entry in self.materials)
        if (
            written == self.written
            and same_materials
            and library.lubricants.get(self.lubricant.key) == self.lubricant
        ):
            return self
        case = read_case(from_python(written), library, self.name)
        return replace(case, identity=self.identity, results=self.results)

    def empty_table(self, rows: range | None = None) -> ResultTable:
        rows = range(len(self.sweep)) if rows is None else rows
        return ResultTable.empty(self.fingerprint, self.sweep.columns(rows), len(rows))

    def problems(self, rows: range) -> Iterator[Problem | InvalidValue]:
        """The problem at each point of the sweep, or why there is none."""
        first, second = (entry.value for entry in self.materials)
        points = Points(
            self.lubricant.value, (first, second), self.inputs, self.sweep.columns(rows), len(rows)
        )
        for problem in self.kind.problems(points):
            try:
                if isinstance(problem, Problem):
                    self.solver.check(problem, self.options)
            except InvalidValue as error:
                yield error
            else:
                yield problem

    def problem(self, row: int) -> Problem | InvalidValue:
        return next(self.problems(range(row, row + 1)))


def with_solver(written: Written, name: str) -> Written:
    """A case for another solver, without the options that this one lacks."""
    known = table(SOLVERS[name].options)
    options = {key: value for key, value in written.get("options", {}).items() if key in known}
    return written | {"solver": name, "options": options}


def _fingerprint(written: Written, entries: list[Entry[Any]]) -> str:
    inputs = {key: value for key, value in written.items() if key not in ("name", "notes")}
    numbers = [{key: value for key, value in entry.written.items() if key not in PROSE} for entry in entries]
    text = json.dumps([__version__, inputs, numbers])
    return hashlib.sha256(text.encode()).hexdigest()[:16]


def _read_options(node: Node, solver: Solver[Any]) -> Read[Options]:
    for name, child in node.entries().items():
        owners = [other.name for other in SOLVERS.values() if name.casefold() in table(other.options)]
        if owners and solver.name not in owners:
            raise child.error(f"is an option of the solver {' and '.join(owners)}, not of {solver.name}")
    return read_group(node, solver.options)


def _check(case: Case, node: Node) -> None:
    """Refuse a case with no possible point. A single impossible point fails when it is run."""
    swept = {part for key in case.sweep.axes for part in spread(key)}
    case.kind.check_given(case.inputs.keys(), swept, node)
    first = case.problem(0)
    if isinstance(first, InvalidValue):
        others = case.problems(range(len(case.sweep) if any(map(case.kind.shapes, swept)) else 1))
        if all(isinstance(other, InvalidValue) for other in others):
            raise node.error_at(f"sweep.{first.key}" if first.key in swept else first.key, str(first))


def read_case(node: Node, library: Library, default_name: str = "Case") -> Case:
    given = node.fields(_KEYS, required=["solver", "lubricant", *BODIES])
    kind = GEAR_MESH if "gear" in given else CONTACT
    if foreign := [key for key in CONTACT.keys if key in given and key not in kind.keys]:
        raise given[foreign[0]].error("does not apply to a gear mesh, whose gears set the load and speeds")
    solver = kind.solver(given["solver"].one_of(SOLVERS, "solver"))
    lubricant = look_up(given["lubricant"], library.lubricants, "lubricant")
    name = " ".join(given["name"].text().split()) if "name" in given else ""
    written: Written = {
        "name": name or default_name,
        **read_prose(given),
        "solver": solver.name,
        "lubricant": lubricant.name,
    }
    inputs = kind.read(given)
    materials = [material_of(given[side], library.materials) for side in BODIES]
    written |= inputs.written
    for side, material in zip(BODIES, materials, strict=True):
        written[side] |= {"material": material.name}
    options = _read_options(given.get("options", Node(None)), solver)
    sweep = read_sweep(given.get("sweep", Node(None)), kind.variables)
    written |= {key: read.written for key, read in (("options", options), ("sweep", sweep)) if read.written}
    replaced = {part for key in sweep.value.axes for part in replaced_by(key)}
    case = Case(
        written=written,
        kind=kind,
        solver=solver,
        options=options.value,
        lubricant=lubricant,
        materials=(materials[0], materials[1]),
        inputs={key: value for key, value in inputs.value.items() if key not in replaced},
        sweep=sweep.value,
        fingerprint=_fingerprint(written, [lubricant, *materials]),
        results=read_results(given["results"]) if "results" in given else None,
    )
    _check(case, node)
    return case
