"""Undo and redo, as a list of the states that edits left behind."""

from dataclasses import dataclass, replace

from tribogui.project.cases.case import Case
from tribogui.project.results.table import ResultTable
from tribogui.project.workspace import Workspace

MAX_STEPS = 1000


@dataclass(frozen=True)
class State:
    workspace: Workspace
    index: int
    """Of the current case."""
    revision: int
    """The same for two states of the same project."""


@dataclass(frozen=True)
class Edit:
    name: str
    state: State
    """Where undoing it, or redoing it, leads."""


def _without_bulk(case: Case) -> Case:
    """Without what is quick to compute again, so that a long history stays small."""
    if case.results is None or not (case.is_live or case.results.views):
        return case
    return replace(case, results=None if case.is_live else replace(case.results, views={}, fields={}))


def _with_cases(state: State, cases: list[Case]) -> State:
    project = replace(state.workspace.project, cases=tuple(cases))
    return replace(state, workspace=replace(state.workspace, project=project))


class History:
    def __init__(self) -> None:
        self.done: list[Edit] = []
        self.undone: list[Edit] = []

    @staticmethod
    def _keep(steps: list[Edit], name: str, state: State) -> None:
        steps.append(
            Edit(name, _with_cases(state, [_without_bulk(case) for case in state.workspace.project.cases]))
        )
        del steps[:-MAX_STEPS]

    def record(self, name: str, before: State) -> None:
        self._keep(self.done, name, before)
        self.undone.clear()

    def target(self, now: State, back: bool) -> State:
        """Where undo or redo leads. A case takes its latest results along, unless it had the right ones."""
        state = (self.done if back else self.undone)[-1].state
        latest = {case.identity: case for case in now.workspace.project.cases}

        def with_results(case: Case) -> Case:
            other = latest.get(case.identity)
            if other and (other.fingerprint == case.fingerprint or not case.is_solved):
                return replace(case, results=other.results)
            return case

        return _with_cases(state, [with_results(case) for case in state.workspace.project.cases])

    def results_for(self, case: Case) -> ResultTable | None:
        """Slow results that the case once had for these very inputs."""
        earlier = (each for edit in reversed(self.done) for each in edit.state.workspace.project.cases)
        return next(
            (each.results for each in earlier if each.fingerprint == case.fingerprint and each.is_solved),
            None,
        )

    def move(self, now: State, back: bool) -> None:
        source = self.done if back else self.undone
        sink = self.undone if back else self.done
        self._keep(sink, source.pop().name, now)
