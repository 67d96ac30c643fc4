"""Solving a gear mesh with any solver: the contact that is looked into, and the whole path of contact."""

import threading
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from functools import lru_cache
from typing import Any

from tribosolvers.contact.options import Options
from tribosolvers.contact.result import Result
from tribosolvers.contact.solver import Solver
from tribosolvers.core.findings import caution
from tribosolvers.core.progress import Progress, unobserved
from tribosolvers.core.sources import FERNANDES, Method
from tribosolvers.machines.gears.path import Path, quadrature
from tribosolvers.machines.gears.result import MeshResult
from tribosolvers.machines.gears.tooth_contact import ToothContact
from tribosolvers.numerics.cores import Team

METHOD = Method(
    "Gear mesh",
    "Steady line contacts along the path, with the load shared equally between rigid teeth",
    (FERNANDES,),
)
UNDERCUT = caution(
    "undercut",
    ("contact_ratio", "loss_factor", "mesh_loss", "efficiency"),
    "A gear is undercut if it is hobbed, which shortens the path of contact.",
)


@dataclass
class _SharedPath:
    lock: threading.Lock = field(default_factory=threading.Lock)
    path: Path | None = None
    nodes: dict[int, Result] = field(default_factory=dict)
    """Solved so far. They outlast a cancelled run."""


@lru_cache(maxsize=64)
def _shared_path(solver: str, options: Options, start: ToothContact) -> _SharedPath:
    """Every position of a mesh needs its path, which the first to ask solves."""
    return _SharedPath()


def _solve_nodes(
    solver: Solver[Any],
    contacts: Sequence[ToothContact],
    options: Options,
    progress: Progress,
    solved: dict[int, Result],
) -> list[Result]:
    """Those that are not yet `solved`, on the cores that other work leaves free."""
    if solver.is_instant:
        return solver.solve_many(contacts, options, progress)

    def solve(node: int) -> None:
        (solved[node],) = solver.solve_many([contacts[node]], options, progress)

    with Team() as team:
        team.share(solve, [node for node in range(len(contacts)) if node not in solved])
    return [solved[node] for node in range(len(contacts))]


def _solve_path(solver: Solver[Any], contact: ToothContact, options: Options, progress: Progress) -> Path:
    shared = _shared_path(solver.name, options, contact.moved_to(0.0))
    with shared.lock:
        if shared.path is None:
            positions, weights = quadrature(contact.gears)
            contacts = [contact.moved_to(position) for position in positions.tolist()]
            results = _solve_nodes(solver, contacts, options, progress, shared.nodes)
            shared.path = Path(contact.gears, positions, weights, results)
    return shared.path


def _mesh_result(contact: ToothContact, own: Result, path: Path, views: bool) -> MeshResult:
    if error := own.error or path.error:
        return MeshResult(error=error)
    result = MeshResult.around(own, path_position=contact.position, **path.outputs())
    if contact.gears.is_undercut:
        result = replace(result, findings=(UNDERCUT, *result.findings))
    result = result.with_findings_from(path.findings, "Elsewhere on the path")
    return replace(result, views=path.views() + own.views if views else ())


def solve_meshes(
    solver: Solver[Any],
    contacts: Sequence[ToothContact],
    options: Options,
    progress: Progress = unobserved,
    views: bool = False,
) -> list[MeshResult]:
    results = solver.solve_many(contacts, options, progress, views)
    return [
        _mesh_result(contact, own, _solve_path(solver, contact, options, progress), views)
        for contact, own in zip(contacts, results, strict=True)
    ]
