"""The progress of a case as lines on standard error."""

import sys
import time

from tribogui.jobs.journal import Journal
from tribogui.project.cases.case import Case
from tribogui.project.text.errors import quoted
from tribosolvers.core.progress import Step, time_left

# The least time between two lines of progress, in seconds.
_STATUS_INTERVAL = 2
_COUNT_INTERVAL = 1
_READING = 0.02  # seconds; results that follow each other faster at the start were only read


class ProgressLines:
    def __init__(self, case: Case, told: set[str], journal: Journal | None = None) -> None:
        """What has been `told` is not announced again."""
        self._case, self._told, self._journal = case, told, journal
        self._last = self._began = time.monotonic()
        self._done_at_first: int | None = None

    def _tell_once(self, message: str) -> None:
        if message and message not in self._told:
            self._told.add(message)
            print(message, file=sys.stderr, flush=True)

    def _tell(self, message: str) -> None:
        self._last = time.monotonic()
        print(f"{quoted(self._case.name)}: {message}", file=sys.stderr, flush=True)

    def step(self, step: Step) -> None:
        self._tell_once(step.announcement)
        if step.status and time.monotonic() - self._last > _STATUS_INTERVAL:
            self._tell(step.status)

    def counted(self, done: int) -> None:
        """The pace is taken from the first results on, which may have been kept from an earlier run."""
        if self._journal:
            self._tell_once(self._journal.trouble)
        if self._done_at_first is None or time.monotonic() - self._began < _READING:
            self._done_at_first, self._began = done, time.monotonic()
        total, before = len(self._case.sweep), self._done_at_first
        if done == total or time.monotonic() - self._last > _COUNT_INTERVAL:
            left = time_left((done - before) / max(total - before, 1), time.monotonic() - self._began)
            self._tell(f"{done} of {total} points{left}")
