"""Solving the points of a case in blocks, on an executor."""

from collections.abc import Callable, Generator, Iterator
from dataclasses import dataclass, field

import numpy as np

from tribogui.jobs.executors import Executor, Piece, Threads
from tribogui.jobs.journal import Journal
from tribogui.project.cases.case import Case
from tribogui.project.results.table import ResultTable
from tribosolvers.core.arrays import Mask
from tribosolvers.core.progress import Progress, Step


@dataclass(frozen=True)
class Plan:
    executor: Executor = field(default_factory=Threads)
    views: bool = False
    done: Mask | None = None
    """The rows that are not wanted."""
    journal: Journal | None = None
    """Keeps finished blocks on disk, and supplies those of an interrupted run."""
    urgent_row: Callable[[], int | None] | None = None
    """Names the point that somebody is waiting for. It is asked before each block, from any thread."""


def _blocks(done: Mask, size: int) -> Iterator[range]:
    edges = np.flatnonzero(np.diff(np.concatenate([[True], done, [True]]))).tolist()
    for first, end in zip(edges[::2], edges[1::2], strict=True):
        yield from (range(start, min(start + size, end)) for start in range(first, end, size))


def _urgent_first(done: Mask, urgent_row: Callable[[], int | None]) -> Iterator[range]:
    """Single points in their order, except that an urgent one jumps the queue."""
    waiting = dict.fromkeys(np.flatnonzero(~done).tolist())
    for row in list(waiting):
        while row in waiting:
            urgent = urgent_row()
            chosen = urgent if urgent is not None and urgent in waiting else row
            del waiting[chosen]
            yield range(chosen, chosen + 1)


def stream(case: Case, progress: Progress, plan: Plan | None = None) -> Generator[Piece, None, None]:
    """Yield each block with its first row, as it is finished. `progress` is called from any thread."""
    plan = plan or Plan()
    done = np.zeros(len(case.sweep), bool) if plan.done is None else plan.done.copy()
    resumed = 0
    for start, block in plan.journal.read() if plan.journal else ():
        if not done[start : start + len(block)].all():
            done[start : start + len(block)] = True
            resumed += len(block)
            yield start, block
    if resumed:
        progress(Step(f"Resuming {case.name}: {resumed} of {len(done)} points were finished before."))
    size = plan.executor.block_size(case)
    blocks = _urgent_first(done, plan.urgent_row) if plan.urgent_row and size == 1 else _blocks(done, size)
    for piece in plan.executor.solve(case, blocks, progress, plan.views):
        if plan.journal:
            plan.journal.append(*piece)
        yield piece


def solve_table(case: Case, progress: Progress, plan: Plan | None = None) -> ResultTable:
    table = case.empty_table()
    for piece in stream(case, progress, plan):
        table.paste(*piece)
    return table
