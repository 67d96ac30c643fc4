"""The value of one input at which a result reaches a target."""

from dataclasses import dataclass

import numpy as np

from tribogui.jobs.sweeps import solve_table
from tribogui.project.cases.case import Case
from tribogui.project.cases.variation import varied
from tribogui.project.inputs.keys import INPUTS
from tribogui.project.results.table import ResultTable
from tribosolvers.core.progress import Progress


@dataclass(frozen=True)
class Goal:
    """In SI units."""

    input: str
    low: float
    high: float
    output: str
    target: float


@dataclass(frozen=True)
class Search:
    scan: ResultTable
    """Over the whole range."""
    crossings: int
    point: ResultTable | None = None
    """Solved at the first crossing."""
    trouble: str = ""


class _Failed(Exception):
    pass


def seek(case: Case, row: int, goal: Goal, progress: Progress) -> Search:
    """Scan the range, and close in on the first crossing. The other inputs are those of `row`."""
    from scipy.optimize import brentq

    def solved(*values: float) -> ResultTable:
        return solve_table(varied(case, row, {goal.input: np.array(values)}), progress)

    quick, (low, high) = case.solver.live_points > 0, sorted((goal.low, goal.high))
    wide = low > 0 and high > 5 * low and INPUTS[goal.input].unit != "°C"
    values = (np.geomspace if wide else np.linspace)(low, high, 33 if quick else 5)
    scan = solved(*values)
    miss = scan.columns[goal.output] - goal.target
    if np.isnan(miss).all():
        return Search(
            scan, 0, trouble=next(iter(scan.error_counts()), "This case does not give that result.")
        )
    starts = np.flatnonzero((miss[:-1] * miss[1:] < 0) | (miss[:-1] == 0)).tolist()
    starts += [len(miss) - 1] * bool(miss[-1] == 0)
    if not starts:
        return Search(scan, 0, trouble="The target is not reached in this range.")
    first = starts[0]
    if miss[first] == 0:
        return Search(scan, len(starts), solved(values[first]))
    known = dict(zip(values.tolist(), miss.tolist(), strict=True))

    def residual(value: float) -> float:
        if value not in known:
            table = solved(value)
            if table.errors[0]:
                raise _Failed(table.errors[0])
            known[value] = float(table.columns[goal.output][0]) - goal.target
        return known[value]

    before, after = values[first : first + 2].tolist()
    try:
        point = solved(brentq(residual, before, after, xtol=(after - before) * (1e-7 if quick else 1e-3)))
    except _Failed as failure:
        return Search(scan, len(starts), trouble=f"A point near the target failed. {failure}")
    if not abs(point.columns[goal.output][0] - goal.target) <= 0.02 * abs(miss[first + 1] - miss[first]):
        return Search(scan, len(starts), trouble="The result jumps past the target without reaching it.")
    return Search(scan, len(starts), point)
