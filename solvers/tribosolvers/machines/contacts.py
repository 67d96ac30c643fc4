"""Solving the many contacts of a machine element side by side."""

import math
from collections.abc import Sequence
from typing import Any

from tribosolvers.contact.options import Options
from tribosolvers.contact.problem import Problem
from tribosolvers.contact.result import Result
from tribosolvers.contact.solver import Solver
from tribosolvers.core.progress import Progress
from tribosolvers.numerics.cores import Team, split

_FEWEST_RUNS = 2


def solve_contacts(
    solver: Solver[Any],
    contacts: Sequence[Problem],
    options: Options,
    progress: Progress,
    solved: dict[int, Result],
) -> list[Result]:
    """Those that are not yet `solved`, on the cores that other work leaves free.

    Give like contacts in a row. They are solved in runs, each contact from the one before. The runs do not
    depend on the cores, and so neither do the results.
    """
    if solver.is_instant:
        return solver.solve_many(contacts, options, progress)

    def solve(run: range) -> None:
        solved.update(
            zip(run, solver.solve_many(contacts[run.start : run.stop], options, progress), strict=True)
        )

    runs = split(len(contacts), max(math.ceil(len(contacts) / solver.neighbours(options)), _FEWEST_RUNS))
    with Team() as team:
        team.share(solve, [run for run in runs if run.start not in solved])
    return [solved[index] for index in range(len(contacts))]
