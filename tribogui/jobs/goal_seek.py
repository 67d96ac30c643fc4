"""The value of one input at which a result reaches a target."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from tribogui.jobs.grid_noise import grid_noise
from tribogui.jobs.sweeps import solve_table
from tribogui.project.cases.case import Case
from tribogui.project.cases.variation import varied
from tribogui.project.inputs.keys import INPUTS
from tribogui.project.inputs.sweep import whole_numbers
from tribogui.project.results.table import ResultTable
from tribosolvers.core.arrays import Array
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
class GoalResult:
    scan: ResultTable
    """Over the whole range."""
    crossings: int
    point: ResultTable | None = None
    """Solved at the first crossing."""
    trouble: str = ""
    uncertainty: float = 0.0
    """How far the solver's grid noise, or a small step of its result, may have moved the input."""


@dataclass(frozen=True)
class _Effort:
    scan_points: int
    tolerance: float
    """Of the root, as a share of one step of the scan."""


_INSTANT_SOLVER = _Effort(scan_points=33, tolerance=1e-7)
_LIVE_SOLVER = _Effort(scan_points=13, tolerance=1e-3)  # a scan in about half a second
_SLOW_SOLVER = _Effort(scan_points=5, tolerance=1e-3)  # each point takes seconds, and is less exact than this
_CLOSE_ENOUGH = 0.1  # of the grid noise; closer than this, the search would only follow the noise
_WIDE_RANGE = 5  # ends further apart than this factor are scanned in logarithmic steps
_NOISY_JUMP = 3  # times the grid noise; the step where a hot film starts to need damping
_JUMP = 0.02  # of the change over one step; a root that misses the target by more lies on a jump


class _PointFailed(Exception):
    pass


def _effort(case: Case) -> _Effort:
    if case.solver.is_instant:
        return _INSTANT_SOLVER
    return _LIVE_SOLVER if case.solver.live_points else _SLOW_SOLVER


def _scan_values(goal: Goal, count: int) -> Array:
    low, high = sorted((goal.low, goal.high))
    if low > 0 and high > _WIDE_RANGE * low and INPUTS[goal.input].unit != "°C":
        return np.geomspace(low, high, count)
    return np.linspace(low, high, count)


def _crossings(miss: Array) -> list[int]:
    """The points of the scan at which, or just after which, the target is reached."""
    reached = miss == 0
    reached[:-1] |= miss[:-1] * miss[1:] < 0
    return np.flatnonzero(reached).tolist()


def _nearest_whole(residual: Callable[[float], float], before: float, after: float) -> float:
    """Of the two whole numbers between which the residual changes its sign, the one with the smaller."""
    while after - before > 1:
        middle = (before + after) // 2
        if residual(before) * residual(middle) > 0:
            before = middle
        else:
            after = middle
    return min(before, after, key=lambda value: abs(residual(value)))


def seek(case: Case, row: int, goal: Goal, progress: Progress) -> GoalResult:
    """Scan the range, and close in on the first crossing. The other inputs are those of `row`."""
    from scipy.optimize import brentq

    def solved(*values: float) -> ResultTable:
        return solve_table(varied(case, row, {goal.input: np.array(values)}), progress)

    effort = _effort(case)
    is_whole = INPUTS[goal.input].kind == "integer"
    values = _scan_values(goal, effort.scan_points)
    if is_whole:
        values = whole_numbers(values)
    scan = solved(*values)
    miss = scan.column(goal.output) - goal.target
    if np.isnan(miss).all():
        trouble = next(iter(scan.error_counts()), "This case does not give that result.")
        return GoalResult(scan, 0, trouble=trouble)
    crossings = _crossings(miss)
    if not crossings:
        return GoalResult(scan, 0, trouble="The target is not reached in this range.")
    first = crossings[0]
    if miss[first] == 0:
        return GoalResult(scan, len(crossings), solved(values[first]))
    known = dict(zip(values.tolist(), miss.tolist(), strict=True))

    noise = min(grid_noise(case, scan, goal.output, end) for end in (first, first + 1))

    def residual(value: float) -> float:
        if value not in known:
            table = solved(value)
            if table.errors[0]:
                raise _PointFailed(table.errors[0])
            known[value] = float(table.columns[goal.output][0]) - goal.target
        return 0.0 if abs(known[value]) < _CLOSE_ENOUGH * noise else known[value]

    before, after = values[first : first + 2].tolist()
    try:
        if is_whole:
            return GoalResult(scan, len(crossings), solved(_nearest_whole(residual, before, after)))
        point = solved(brentq(residual, before, after, xtol=(after - before) * effort.tolerance))
    except _PointFailed as failure:
        return GoalResult(scan, len(crossings), trouble=f"A point near the target failed. {failure}")
    missed = abs(float(point.columns[goal.output][0]) - goal.target)
    change = abs(float(miss[first + 1] - miss[first]))
    noise = grid_noise(case, point, goal.output)
    if missed > max(_JUMP * change, _NOISY_JUMP * noise):
        return GoalResult(
            scan, len(crossings), trouble="The result jumps past the target without reaching it."
        )
    uncertainty = max(noise, missed) / change * (after - before) if noise else 0.0
    return GoalResult(scan, len(crossings), point, uncertainty=uncertainty)
