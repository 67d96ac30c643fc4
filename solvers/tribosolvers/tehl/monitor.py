"""Watching one solve: how it can fail, how much work it may waste on that, and how far it has come.

Work is counted, not timed, so that no result depends on the computer. Its unit is one node in one iteration
of the linear solver, which takes about 15 ns.
"""

import math
import time
from collections.abc import Callable
from typing import Any

from tribosolvers.core.progress import Progress, Step, time_left
from tribosolvers.core.views import View
from tribosolvers.numerics.cores import Team

_MOST_WASTED = 4e8  # about six seconds
_CALL_WORK = 10_000  # takes as long as the Python around a call of a kernel
_USUAL_WORK = 300  # for each node of a steady solution, by when it counts as two thirds done
_SECONDS_BETWEEN_VIEWS = 0.25


class Stalled(Exception):
    """An attempt does not converge. The text says how."""


class Collapsed(Stalled):
    """The film has closed somewhere."""


class TooCoarse(Stalled):
    """Even without heat the film collapses, as it does between nodes that lie too far apart."""


class GaveUp(Exception):
    """More attempts would take too long."""


class TooLarge(Exception):
    """A mesh does not fit in memory, or has too many steps in time. The text is for the user."""


class Monitor:
    def __init__(
        self, progress: Progress, team: Team, draw: Callable[[Any], tuple[View, ...]] | None = None
    ) -> None:
        """`draw` makes views of a solution on its way."""
        self.team, self._progress, self._draw = team, progress, draw
        self.residuals: list[float] = []
        self._views: tuple[View, ...] = ()
        self._shown_at = -math.inf
        self.begin("")

    def begin(self, stage: str) -> None:
        """A refinement of its own, which has yet to waste anything."""
        self._stage, self._status, self._began = stage, stage.removesuffix(": "), time.monotonic()
        self._wasted = self._work = self._allowed = self._done = self._own = 0.0
        self._to_come, self._nodes = 1.0, 1
        self._share: float | None = None

    def begin_mesh(self, nodes: int, cost: float, to_come: float, allowed: float) -> None:
        """Its `cost` and that of the meshes `to_come` tell the time. Work beyond the `allowed` is wasted."""
        self._wasted += self._work
        self._done += self._own
        self._nodes, self._own, self._to_come, self._allowed, self._work = nodes, cost, to_come, allowed, 0.0
        self._share = None

    def allow_all(self) -> None:
        """Steps in time take as long as they must. They are wasted only if one of them fails."""
        self._allowed = math.inf

    @property
    def has_wasted_too_much(self) -> bool:
        """If the attempt on this mesh is now given up."""
        return self._wasted + self._work > _MOST_WASTED

    def solved(self) -> float:
        """The work on this mesh, which was not wasted after all."""
        work, self._work, self._allowed = self._work, 0.0, math.inf
        return work

    def tick(self) -> None:
        """A chance to cancel."""
        of_this = (
            self._share if self._share is not None else -math.expm1(-self._work / self._nodes / _USUAL_WORK)
        )
        share = (self._done + of_this * self._own) / (self._done + self._own + self._to_come)
        left = time_left(share, time.monotonic() - self._began)
        status = f"{self._status}; {math.floor(100 * share)} % done{left}" if left else self._status
        self._progress(Step(status=status, views=self._views, share=share if left else None))

    def worked(self, work: float) -> None:
        """Raises `GaveUp` if too much has come to nothing."""
        self._work += work + _CALL_WORK
        self.tick()
        if self._wasted + max(self._work - self._allowed, 0) > _MOST_WASTED:
            raise GaveUp("it takes too many attempts")

    def say(self, status: str, share: float | None = None) -> None:
        """With the share of this mesh that is done, if that is known."""
        self._status = self._stage + status
        self._share = self._share if share is None else share

    def iterated(self, residual: float, solution: object) -> None:
        self.residuals.append(residual)
        if self._draw and not self._stage and time.monotonic() - self._shown_at > _SECONDS_BETWEEN_VIEWS:
            self._views = self._draw(solution)
            self._shown_at = time.monotonic()
        self.tick()
