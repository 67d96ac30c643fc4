"""The lowest and highest results over the plausible ranges of an oil, and over what their cautions say."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from tribogui.jobs.blocks import solve_block
from tribogui.jobs.doubts import doubted_ends
from tribogui.project.cases.case import Case
from tribogui.project.results.columns import COLUMNS
from tribogui.project.results.table import ResultTable
from tribosolvers.auto import Auto
from tribosolvers.auto.options import SKETCH
from tribosolvers.contact.result import LUBRICATION, PASSAGE, ROLLER
from tribosolvers.contact.solver import Solver
from tribosolvers.core.arrays import Array, Mask
from tribosolvers.core.progress import Progress
from tribosolvers.lubricant.corners import Corner, corners
from tribosolvers.lubricant.plausible import Extremes, plausible_ranges
from tribosolvers.machines.element import following
from tribosolvers.numerics.cores import Team
from tribosolvers.registry import SOLVERS

_LARGEST_BLOCK = 500  # points; a block of the formulas cannot be interrupted, and this many take milliseconds
_SKETCHER = Auto(SKETCH)


@dataclass(frozen=True, eq=False)
class Band:
    """By result, with a value for each row. NaN where the result, or one of its ends, cannot be used."""

    low: dict[str, Array]
    high: dict[str, Array]
    done: Mask

    @staticmethod
    def empty(case: Case) -> "Band":
        rows = len(case.sweep)
        low, high = ({key: np.full(rows, np.nan) for key in band_keys(case)} for _ in range(2))
        return Band(low, high, np.zeros(rows, bool))

    def paste(self, start: int, block: "Band") -> None:
        rows = slice(start, start + len(block.done))
        for key in self.low:
            self.low[key][rows] = block.low[key]
            self.high[key][rows] = block.high[key]
        self.done[rows] = block.done

    def ends(self, key: str, row: int) -> tuple[float, float] | None:
        if key not in self.low or np.isnan(self.low[key][row]):
            return None
        return float(self.low[key][row]), float(self.high[key][row])


def _extremes(case: Case, results: ResultTable) -> Extremes:
    def values(is_wanted: Callable[[str], bool]) -> Array:
        given = [[value] for key, value in case.inputs.items() if key in COLUMNS and is_wanted(key)]
        return np.concatenate(
            [[], *given, *(results.columns[key] for key in results.filled if is_wanted(key))]
        )

    pressures = values(lambda key: key in ("hertz_pressure", "highest_pressure"))
    temperatures = values(lambda key: COLUMNS[key].unit == "°C")
    is_stated = "boundary_friction" in case.written.get("options", {})
    is_known = is_stated or case.lubricant.value.formulation.boundary_friction is not None
    return Extremes(
        highest_pressure=float(np.nanmax(pressures, initial=0)),
        coldest=float(np.nanmin(temperatures, initial=np.inf)),
        hottest=float(np.nanmax(temperatures, initial=0)),
        has_default_boundary=case.options.mixed and not is_known,
    )


def has_band(case: Case, results: ResultTable | None = None) -> bool:
    """A measured oil has one where the results, the case's own unless given, lie beyond its data."""
    oil = case.lubricant.value
    if plausible_ranges(oil):
        return True
    if results is None and case.is_solved:
        results = case.results
    return results is not None and bool(plausible_ranges(oil, _extremes(case, results)))


def band_keys(case: Case) -> list[str]:
    """The film and the friction, and what follows from them, as far as the quick solvers give it."""
    keys = [*LUBRICATION, *following(case.kind.result, LUBRICATION)]
    return [key for key in keys if key not in PASSAGE + ROLLER]


def band_solver(case: Case) -> Solver[Any]:
    """The case's own if it is instant. Otherwise a quicker one, whose ratios are carried over."""
    if case.solver.is_instant:
        return case.solver
    return _SKETCHER if case.kind.contacts_in(case.sweep) <= _SKETCHER.live_points else SOLVERS["fast"]


def _at_corner(case: Case, corner: Corner) -> Case:
    boundary = corner.boundary * case.options.boundary_friction
    return replace(case.with_oil(corner.oil), options=replace(case.options, boundary_friction=boundary))


def _carried_over(key: str, own: Array, corner: Array, middle: Array) -> Array:
    """Change `own` in the ratio by which a quicker solver's `corner` differs from its `middle`."""
    with np.errstate(all="ignore"):
        carried = own * np.where(corner == middle, 1, corner / middle)
    carried = np.where(np.isfinite(carried), carried, np.nan)
    return np.minimum(carried, 1) if COLUMNS[key].unit == "%" else carried


def _solve_block(case: Case, results: ResultTable, rows: range, ends: list[Case], progress: Progress) -> Band:
    is_carried, solved = ends[0].solver is not case.solver, {}
    cases = [*ends, case.solved_by(ends[0].solver)] if is_carried else ends

    def solve(index: int) -> None:
        solved[index] = solve_block(cases[index], rows, progress, views=False)

    with Team() as team:
        team.share(solve, range(len(cases)))
    tables, middle = [solved[index] for index in range(len(ends))], solved.get(len(ends))
    low, high = {}, {}
    for key in band_keys(case):
        own = results.usable(key)[rows.start : rows.stop]
        values = [each.usable(key) for each in tables]
        if middle is not None:
            values = [_carried_over(key, own, each, middle.usable(key)) for each in values]
        values += doubted_ends(case, results, key, rows)
        low[key], high[key] = np.min([own, *values], axis=0), np.max([own, *values], axis=0)
    return Band(low, high, np.ones(len(rows), bool))


def stream_band(
    case: Case,
    results: ResultTable,
    wanted: Mask,
    progress: Progress,
    urgent_row: Callable[[], int] = lambda: 0,
) -> Iterator[tuple[int, Band]]:
    """Yield blocks with their first rows. The case must have a band."""
    quick = case.solved_by(band_solver(case))
    ends = [_at_corner(quick, each) for each in corners(case.lubricant.value, _extremes(case, results))]
    in_a_run = quick.solver.neighbours(quick.options) * len(case.sweep) // case.kind.contacts_in(case.sweep)
    size = min(max(quick.batch_size, in_a_run), _LARGEST_BLOCK)
    waiting = wanted.copy()
    while waiting.any():
        urgent = urgent_row()
        start = urgent if urgent < len(waiting) and waiting[urgent] else int(waiting.argmax())
        in_a_row = int(np.append(waiting[start : start + size], False).argmin())
        waiting[start : start + in_a_row] = False
        yield start, _solve_block(case, results, range(start, start + in_a_row), ends, progress)


def solve_band(case: Case, results: ResultTable, progress: Progress, row: int | None = None) -> Band | None:
    """Of one row, or of all. None for an oil without ranges."""
    if not has_band(case, results):
        return None
    band = Band.empty(case)
    wanted = ~band.done if row is None else np.arange(len(results)) == row
    for piece in stream_band(case, results, wanted, progress):
        band.paste(*piece)
    return band
