"""Finding the views of the selected point, for each solver that is shown."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass

from PySide6.QtCore import QObject, Signal

from tribogui.jobs.blocks import solve_rows
from tribogui.jobs.manager import Job
from tribogui.project.cases.case import Case
from tribogui.ui.state.session import Session
from tribosolvers.contact.result import Result
from tribosolvers.core.findings import Finding, Severity
from tribosolvers.core.views import View


@dataclass(frozen=True, eq=False)
class PointViews:
    views: tuple[View, ...] = ()
    caveat: str = ""
    """Why these are not the final views of the selected point, or what of them must not be used."""
    is_unusable: bool = False

    @property
    def is_final(self) -> bool:
        return self.is_unusable or not self.caveat


@dataclass(frozen=True)
class _Request:
    """A point that is being solved again, for its views."""

    fingerprint: str
    row: int
    job: Job
    results: list[Result]


def _solved(views: tuple[View, ...], findings: Iterable[Finding]) -> PointViews:
    texts = [finding.text for finding in findings if finding.severity is Severity.UNUSABLE]
    return PointViews(views, f"Unusable: {' '.join(texts)}", is_unusable=True) if texts else PointViews(views)


def _on_its_way(job: Job) -> PointViews:
    return PointViews(
        job.step.views, f"Not converged yet. {job.step.status}" if job.step.views else "Computing…"
    )


class ViewFinder(QObject):
    """Views come from the results, from a solve in progress, or from solving the point again."""

    changed = Signal()

    def __init__(self, session: Session, parent: QObject, only_solved: bool = False) -> None:
        """With `only_solved`, a point that its case has yet to solve is left to that."""
        super().__init__(parent)
        self._only_solved = only_solved
        self._session = session
        self._watching = False
        self.found: dict[str, PointViews] = {}
        self._asked: dict[str, _Request] = {}
        for signal in (session.row_selected, session.results_changed, session.jobs_changed):
            signal.connect(self._update)
        session.started.connect(self._start_afresh)

    def _start_afresh(self) -> None:
        """What was cancelled in one project is no reason to leave the next unsolved."""
        self._asked = {name: each for name, each in self._asked.items() if each.job.state != "cancelled"}
        self._update()

    def watch(self, watching: bool) -> None:
        """Nothing is computed while nobody looks."""
        self._watching = watching
        self.found = {}
        self._update()

    def _update(self) -> None:
        if self._watching:
            before = self.found
            self.found = {case.solver.title: self._find(case) for case in self._session.shown}

            def identity(found: dict[str, PointViews]) -> object:
                return [(name, id(each.views), each.caveat) for name, each in found.items()]

            if identity(before) != identity(self.found):
                self.changed.emit()

    def _find(self, case: Case) -> PointViews:
        row = self._session.row
        table = case.results if case.is_current else None
        if table is not None and table.done[row]:
            if table.errors[row]:
                return PointViews(table.views.get(row, ()), f"This point failed ({case.solver.title}).")
            if row in table.views:
                return _solved(table.views[row], table.findings[row])
            return self._solved_again(case, row)
        if self._only_solved:
            return PointViews(caveat="Not solved yet.")
        if case.solver.live_points:
            return self._solved_again(case, row)
        if job := self._session.jobs.running(case.identity):
            return _on_its_way(job)
        return PointViews(caveat="Press Run to solve this case.")

    def _solved_again(self, case: Case, row: int) -> PointViews:
        name = case.solver.name

        def work(job: Job) -> Iterator[Result]:
            yield from solve_rows(case, range(row, row + 1), job.progress, views=True)

        request = self._asked.get(name)
        is_resumed = (
            request and request.job.state == "cancelled" and self._session.jobs.running(case.identity)
        )
        if request is None or is_resumed or (request.fingerprint, request.row) != (case.fingerprint, row):
            results: list[Result] = []
            title = "" if case.solver.live_points else f"the inside of point {row + 1}"
            job = Job(("inside", name), title, work, results.append)
            request = self._asked[name] = _Request(case.fingerprint, row, job, results)
            self._session.submit(job, f"inside {name}")
        if request.results:
            result = request.results[0]
            if result.error:
                return PointViews(result.views, result.error)
            return _solved(result.views, result.findings)
        if request.job.active:
            return _on_its_way(request.job)
        return PointViews(caveat="Cancelled. Press Run, or select another point.")
