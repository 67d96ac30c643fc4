"""The public Python API. The command line is built on the same steps."""

import os
import time
from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

import numpy as np

from tribogui.jobs.executors import Threads
from tribogui.jobs.sweeps import Plan, stream
from tribogui.project.cases.case import Case
from tribogui.project.document import Project, load_project, read_project, save_project
from tribogui.project.personal_library import local_library
from tribogui.project.results.table import ResultTable
from tribogui.project.text.nodes import from_python
from tribosolvers.core.progress import Progress, unobserved


@dataclass(frozen=True)
class CaseResult:
    """A solved case. Each point is a dictionary with the keys of `tribogui run --json`, in SI units."""

    name: str
    solver: str
    seconds: float
    points: list[dict[str, Any]]


@dataclass(frozen=True)
class Solved:
    case: Case
    table: ResultTable
    seconds: float

    def public(self) -> CaseResult:
        return CaseResult(self.case.name, self.case.solver.name, self.seconds, self.table.points())


def solve(
    case: Case,
    progress: Progress = unobserved,
    counted: Callable[[int], None] | None = None,
    plan: Plan | None = None,
) -> Solved:
    """The time leaves out loading and compiling the solver here, which happen once."""
    if plan is None or isinstance(plan.executor, Threads):
        case.solver.prepare(progress)
    began = time.perf_counter()
    table = case.empty_table()
    for piece in stream(case, progress, plan):
        table.paste(*piece)
        if counted:
            counted(int(np.count_nonzero(table.done)))
    return Solved(case, table, time.perf_counter() - began)


def load(path: str | os.PathLike[str]) -> Project:
    """Read a project file. Raises `InputError`."""
    library, notices = local_library()
    project = load_project(Path(path), library)
    return replace(project, notices=(*notices, *project.notices))


def from_dict(document: Mapping[str, Any]) -> Project:
    """Make a project from dictionaries and lists laid out like the file. Raises `InputError`."""
    return read_project(from_python(document), local_library()[0])


def run(project: Project, case: str | None = None) -> list[CaseResult]:
    """Solve every case, or the one named. A point that fails has `converged` false and an `error`."""
    return [solve(chosen).public() for chosen in project.select(case)]


def save(project: Project, path: str | os.PathLike[str]) -> None:
    """Write a project with its materials and lubricants embedded. Raises `OSError`, leaving the old file."""
    save_project(project, Path(path))
