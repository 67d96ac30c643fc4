"""How the window has a case solved: where, in which order, and what stands in meanwhile."""

from collections.abc import Callable, Iterator

import numpy as np

from tribogui.jobs.executors import Executor, Piece, Threads
from tribogui.jobs.journal import Journal
from tribogui.jobs.manager import Job, JobManager
from tribogui.jobs.stand_in import StandIn, stand_in_for
from tribogui.jobs.sweeps import Plan, stream
from tribogui.project.cases.case import Case
from tribogui.project.results.table import ResultTable

_MOST_KEPT_VIEWS = 200  # points; each holds about 1.5 MB
_MOST_STAND_IN_CONTACTS = 5000  # the formulas take about a fifth of a second for these

STAND_IN = "stand-in"
"""The key and the lane of the job that makes one. Only the case in view needs it."""


def needs_stand_in(case: Case) -> bool:
    """Whether its solver follows the user's typing, but too slowly to keep up."""
    lags = case.solver.live_points > 0 and not case.solver.is_instant
    return lags and case.kind.contacts_in(case.sweep) <= _MOST_STAND_IN_CONTACTS


def _executor(case: Case, cluster: Executor | None) -> Executor:
    """Large batches run in NumPy, whose threads would compete with painting for the interpreter lock."""
    if cluster and not case.is_live:
        return cluster
    return Threads(1) if case.batch_size > 1 else Threads()


class Run:
    """One case being solved. A case that is solved in part goes on from there."""

    def __init__(
        self,
        case: Case,
        cluster: Executor | None,
        selected_row: Callable[[], int | None],
        begin: Callable[[ResultTable], None],
    ) -> None:
        """`begin` gets the table with the first results. Until then, the case keeps its old ones."""
        self._case = case
        self._begin = begin
        self._begun = case.results if case.is_current and not case.is_solved else None
        self._plan = Plan(
            _executor(case, cluster),
            views=not case.solver.live_points and len(case.sweep) <= _MOST_KEPT_VIEWS,
            done=self._begun.done.copy() if self._begun else None,
            journal=None if case.is_live else Journal(case),
            urgent_row=selected_row,
        )
        self._stand_in: StandIn | None = None
        self._estimating: Job | None = None
        title = f"{case.name} ({case.solver.title})"
        self.job = Job(case.identity, title, self._work, self._receive, len(case.sweep))

    @property
    def stand_in(self) -> StandIn | None:
        """It ends with the job, be that finished, failed or cancelled."""
        return self._stand_in if self.job.active else None

    def start(self, jobs: JobManager) -> None:
        case = self._case
        if self._plan.journal and case.is_solved:  # asked for again, so really solve it again
            self._plan.journal.discard()
        jobs.submit(self.job, case.solver.name if case.is_live else f"long {case.solver.name}")

    def ask_for_stand_in(self, jobs: JobManager) -> bool:
        """Returns whether that takes a new job. Its own lane waits for no solver and no compiling."""
        is_asked = self._stand_in is not None or (self._estimating is not None and self._estimating.active)
        if is_asked or not self.job.active or not needs_stand_in(self._case):
            return False

        def work(job: Job) -> Iterator[StandIn]:
            yield stand_in_for(self._case, job.progress)

        self._estimating = jobs.submit(Job(STAND_IN, "", work, self._receive_stand_in), STAND_IN)
        return True

    def _work(self, job: Job) -> Iterator[tuple[ResultTable, Piece]]:
        results = self._begun or self._case.empty_table()
        results.find_levels()
        for piece in stream(self._case, job.progress, self._plan):
            yield results, piece

    def _receive(self, posted: tuple[ResultTable, Piece]) -> None:
        results, piece = posted
        if not self.job.done:
            self._begun = results
            self._begin(results)
        results.paste(*piece)
        if self._stand_in:
            self._stand_in.paste(*piece)
        self.job.done = int(np.count_nonzero(results.done))

    def _receive_stand_in(self, stand_in: StandIn) -> None:
        if self._begun:
            for row in np.flatnonzero(self._begun.done).tolist():
                stand_in.paste(row, self._row_of(self._begun, row))
        self._stand_in = stand_in

    def _row_of(self, results: ResultTable, row: int) -> ResultTable:
        block = self._case.empty_table(range(row, row + 1))
        columns = {key: results.columns[key][row : row + 1] for key in results.outputs}
        block.fill_columns(columns, [results.findings[row]], [results.errors[row]])
        return block
