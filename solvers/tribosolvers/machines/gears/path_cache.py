"""Every position of a mesh needs its whole path, which the first to ask solves."""

import threading
from dataclasses import dataclass, field
from functools import lru_cache
from typing import Any

from tribosolvers.contact.options import Options
from tribosolvers.contact.result import Result
from tribosolvers.contact.solver import Solver
from tribosolvers.core.progress import Progress
from tribosolvers.machines.element import Surroundings
from tribosolvers.machines.gears.load_sharing import LoadSharing
from tribosolvers.machines.gears.tooth_contact import ToothContact
from tribosolvers.machines.gears.whole_path import SolvedMesh, solve_path


@dataclass
class _SharedMesh:
    lock: threading.Lock = field(default_factory=threading.Lock)
    solved: SolvedMesh | None = None
    nodes: dict[float, dict[int, Result]] = field(default_factory=dict)
    """Solved so far, at each rise of the bulk temperature. They outlast a cancelled run."""


@lru_cache(maxsize=64)
def _shared_path(
    solver: Solver[Any], options: Options, sharing: LoadSharing, surroundings: Surroundings
) -> _SharedMesh:
    return _SharedMesh()


def solved_mesh(
    solver: Solver[Any], contact: ToothContact, options: Options, progress: Progress
) -> SolvedMesh:
    shared = _shared_path(solver, options, contact.sharing, Surroundings.of(contact))
    with shared.lock:
        if shared.solved is None:
            shared.solved = solve_path(solver, contact, options, progress, shared.nodes)
            shared.nodes.clear()
        return shared.solved
