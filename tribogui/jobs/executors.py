"""Where blocks of points are solved. The default is a thread for each core."""

import math
import threading
from collections.abc import Iterator
from concurrent.futures import FIRST_COMPLETED, Future, ThreadPoolExecutor, wait
from dataclasses import dataclass, replace
from itertools import islice
from typing import Protocol, TypeAlias

from tribogui.jobs.blocks import Cancelled, solve_block
from tribogui.project.cases.case import Case
from tribogui.project.results.table import ResultTable
from tribosolvers.core.progress import Progress, Step
from tribosolvers.numerics.cores import CORES

_BLOCKS_PER_THREAD = 2  # one being solved, and one ready for when it is done
_FEWEST_BLOCKS = 4  # a short sweep gains more from points side by side than from neighbours
_WAKE_SECONDS = 0.2  # waiting in slices lets Ctrl+C through

Piece: TypeAlias = tuple[int, ResultTable]
"""A block of results, with its first row."""


class ExecutorError(Exception):
    """The executor cannot go on. The text tells the user why."""


class Executor(Protocol):
    def block_size(self, case: Case) -> int: ...

    def solve(self, case: Case, blocks: Iterator[range], progress: Progress, views: bool) -> Iterator[Piece]:
        """Yield each block once, in any order."""
        ...


def _named(rows: range) -> str:
    return f"Point {rows.stop}" if len(rows) == 1 else f"Points {rows.start + 1} to {rows.stop}"


@dataclass(frozen=True)
class Threads:
    count: int = CORES

    def block_size(self, case: Case) -> int:
        """It does not depend on the number of cores, and so neither do the results."""
        in_a_row = min(case.solver.neighbours(case.options), math.ceil(len(case.sweep) / _FEWEST_BLOCKS))
        return max(case.batch_size, in_a_row)

    def solve(self, case: Case, blocks: Iterator[range], progress: Progress, views: bool) -> Iterator[Piece]:
        """`progress` always gets the latest step of the first unfinished block."""
        abandoned = threading.Event()
        latest = Step()
        running: dict[Future[ResultTable], int] = {}
        awaited = 0

        def solve(rows: range) -> ResultTable:
            def watched(step: Step) -> None:
                nonlocal latest
                if abandoned.is_set():
                    raise Cancelled
                if rows.start == awaited:
                    latest = replace(step, status=f"{_named(rows)}: {step.status}") if step.status else step
                progress(latest)

            return solve_block(case, rows, watched, views)

        case.solver.prepare(progress)
        workers = min(self.count, case.solver.most_workers)
        with ThreadPoolExecutor(workers, "solver") as pool:
            try:
                while True:
                    for rows in islice(blocks, _BLOCKS_PER_THREAD * workers - len(running)):
                        running[pool.submit(solve, rows)] = rows.start
                    if not running:
                        return
                    awaited = min(running.values())
                    for future in sorted(
                        wait(running, _WAKE_SECONDS, FIRST_COMPLETED).done, key=running.__getitem__
                    ):
                        yield running.pop(future), future.result()
            finally:
                abandoned.set()
