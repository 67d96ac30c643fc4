"""Solving a block of a case's points in the calling thread."""

import logging
from collections.abc import Sequence

from tribogui.project.cases.case import Case
from tribogui.project.results.table import ResultTable
from tribosolvers.contact.problem import Problem
from tribosolvers.contact.result import Result
from tribosolvers.core.parameters import InvalidValue
from tribosolvers.core.progress import Progress, Step

_log = logging.getLogger(__name__)


class Cancelled(BaseException):
    """Raised by a progress callback to stop the work. Like an interrupt, it passes `except Exception`."""


def _solve_apart(
    case: Case, problems: Sequence[Problem], progress: Progress, views: bool
) -> Sequence[Result]:
    """Solve together, and halve a batch that raises until the point at fault stands alone."""
    try:
        return case.kind.solve(case.solver, problems, case.options, progress, views)
    except Exception as error:
        if len(problems) == 1:
            _log.info("A point of %s failed", case.name, exc_info=True)
            cause = f"The solver stopped unexpectedly ({type(error).__name__}: {error})."
            return [case.kind.result(error=cause)]
    halves = problems[: len(problems) // 2], problems[len(problems) // 2 :]
    return [result for half in halves for result in _solve_apart(case, half, progress, views)]


def solve_rows(case: Case, rows: range, progress: Progress, views: bool = False) -> list[Result]:
    progress(Step())
    points = list(case.problems(rows))
    problems = [point for point in points if isinstance(point, Problem)]
    solved = iter(_solve_apart(case, problems, progress, views) if problems else ())
    return [
        case.kind.result(error=f"{point.key}: {point}.") if isinstance(point, InvalidValue) else next(solved)
        for point in points
    ]


def solve_block(case: Case, rows: range, progress: Progress, views: bool) -> ResultTable:
    block = case.empty_table(rows)
    block.fill(solve_rows(case, rows, progress, views))
    return block
