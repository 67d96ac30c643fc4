"""The public Python API. The command line is built on the same steps."""

import os
import time
import warnings
from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace
from importlib import import_module
from pathlib import Path
from typing import Any

import numpy as np

from tribogui.jobs.blocks import solve_rows
from tribogui.jobs.executors import Threads
from tribogui.jobs.progress_lines import ProgressLines
from tribogui.jobs.sweeps import Plan, stream
from tribogui.project.cases.case import Case
from tribogui.project.document import Project, load_project, read_project, save_project
from tribogui.project.personal_library import local_library
from tribogui.project.results.table import ResultTable
from tribogui.project.text.nodes import from_python
from tribosolvers.auto.findings import BY_EQUIVALENT_LINE
from tribosolvers.contact.fields import Fields
from tribosolvers.core.arrays import Array
from tribosolvers.core.findings import Severity
from tribosolvers.core.progress import Progress, unobserved

_OF_THE_LINE = (
    "This film is too thin for the automatic solver's grids. The fields are those of a line contact of the "
    "same pressure and length, so they have no y, and lack the side lobes with the minimum film."
)

_NOT_NUMBERS = ("converged", "findings", "warnings", "error")
_ALWAYS = (
    "friction_coefficient",
    "central_film",
    "minimum_film",
)  # they apply even if every point has failed


class _KnowsItsCase:
    """In a slot, so that `vars`, `asdict` and pickles of a result hold its four values and no more."""

    __slots__ = ("_case",)
    _case: Case

    def __getstate__(self) -> dict[str, Any]:
        return vars(self)


@dataclass(frozen=True)
class CaseResult(_KnowsItsCase):
    """A solved case. Each point is a dictionary with the keys of `tribogui run --json`, in SI units."""

    name: str
    solver: str
    seconds: float
    points: list[dict[str, Any]]

    @property
    def table(self) -> dict[str, Array]:
        """An array for each swept input and each result that applies. Unusable and failed ones are NaN."""
        keys = [key for key in self.points[0] if key not in _NOT_NUMBERS]
        columns = {key: np.array([point[key] for point in self.points], float) for key in keys}
        always = _ALWAYS if any(point["error"] for point in self.points) else ()
        columns = {
            key: values for key, values in columns.items() if key in always or not np.isnan(values).all()
        }
        swept = self._case.empty_table(range(1)).swept if hasattr(self, "_case") else ()
        for row, point in enumerate(self.points):
            unusable = (
                each["affects"] for each in point["findings"] if each["severity"] == Severity.UNUSABLE.word
            )
            for key in columns.keys() & set().union(*unusable) - set(swept):
                columns[key][row] = np.nan
        return columns

    def to_pandas(self) -> Any:
        """The `table` as a DataFrame, with each point's `warnings` and `error`. It needs pandas."""
        try:
            pandas = import_module("pandas")
        except ImportError:
            raise ImportError("to_pandas needs pandas: pip install pandas") from None
        warned, errors = (
            [" ".join(each["warnings"]) for each in self.points],
            [each["error"] for each in self.points],
        )
        return pandas.DataFrame({**self.table, "warnings": warned, "error": errors})

    def fields(self, point: int = 0) -> Fields:
        """The inside of a point in SI units, which is solved again. Raises `ValueError` if that fails."""
        if not hasattr(self, "_case"):
            raise ValueError("only a result that comes straight from run() has fields")
        if not -len(self.points) <= point < len(self.points):
            raise IndexError(f"there is no point {point}: they count from 0 to {len(self.points) - 1}")
        row = point % len(self.points)
        error = self.points[row]["error"]
        result = None if error else solve_rows(self._case, range(row, row + 1), unobserved, views=True)[0]
        if result is None or result.error:
            raise ValueError(
                f"point {point} failed, so it has no fields: {error or (result and result.error)}"
            )
        for finding in result.findings:
            if finding.severity is Severity.UNUSABLE:
                warnings.warn(finding.text, stacklevel=2)
        is_carried_over = any(each.code == BY_EQUIVALENT_LINE.code for each in result.findings)
        if is_carried_over and result.semi_axis_y and "y" not in result.fields:
            warnings.warn(_OF_THE_LINE, stacklevel=2)
        return {
            key: np.array(each, int if each.dtype.kind == "i" else float)
            for key, each in result.fields.items()
        }


@dataclass(frozen=True)
class Solved:
    case: Case
    table: ResultTable
    seconds: float

    def public(self) -> CaseResult:
        result = CaseResult(self.case.name, self.case.solver.name, self.seconds, self.table.points())
        object.__setattr__(result, "_case", self.case)
        return result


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


def run(project: Project, case: str | None = None, progress: bool = False) -> list[CaseResult]:
    """Solve every case, or the one named. A point that fails has `converged` false and an `error`.

    With `progress`, lines on standard error tell how far it is.
    """
    results, told = [], set[str]()
    for chosen in project.select(case):
        lines = ProgressLines(chosen, told)
        results.append((solve(chosen, lines.step, lines.counted) if progress else solve(chosen)).public())
    return results


def save(project: Project, path: str | os.PathLike[str]) -> None:
    """Write a project with its materials and lubricants embedded. Raises `OSError`, leaving the old file."""
    save_project(project, Path(path))
