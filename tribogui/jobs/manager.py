"""A queue of jobs on worker threads. One thread, the window's, submits them and collects what they post."""

import logging
import threading
import time
from collections.abc import Callable, Hashable, Iterator
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, field
from queue import SimpleQueue
from typing import Any, Literal

from tribogui.jobs.blocks import Cancelled
from tribogui.jobs.executors import ExecutorError
from tribosolvers.core.progress import Step, time_left

_log = logging.getLogger(__name__)


@dataclass(eq=False)
class Job:
    """`work` runs on a worker and yields its results piece by piece; `receive` gets them in `collect`."""

    key: Hashable
    """A newer job with the same key supersedes this one."""
    title: str
    work: Callable[["Job"], Iterator[Any]]
    receive: Callable[[Any], None]
    total: int = 0
    done: int = 0
    state: Literal["queued", "running", "finished", "cancelled", "failed"] = "queued"
    step: Step = field(default_factory=Step)
    error: str = ""
    _stop: threading.Event = field(default_factory=threading.Event)
    _pace: tuple[int, float] | None = None
    """How many were done when the first results came, and when that was."""

    @property
    def active(self) -> bool:
        return self.state in ("queued", "running")

    @property
    def status(self) -> str:
        """Of a sweep, how long it will take. Until that is known, what the solver says."""
        before, began = self._pace or (self.done, 0.0)
        left = time_left((self.done - before) / max(self.total - before, 1), time.monotonic() - began)
        return f"{self.done} of {self.total} points{left}" if left else self.step.status

    def progress(self, step: Step) -> None:
        """The `Progress` to hand to a solver."""
        if self._stop.is_set():
            raise Cancelled
        self.step = step

    def cancel(self) -> None:
        """Nothing more is received from now on. The worker stops at its next step."""
        if self.active:
            self._stop.set()
            self.state = "cancelled"


class JobManager:
    """Jobs in one lane run in turn. Lanes run side by side, so a quick job never waits for a slow one."""

    def __init__(self) -> None:
        self._jobs: dict[Hashable, Job] = {}
        self._lanes: dict[str, ThreadPoolExecutor] = {}
        self._posted: SimpleQueue[tuple[Job, str, Any]] = SimpleQueue()

    @property
    def active(self) -> list[Job]:
        return [job for job in self._jobs.values() if job.active]

    def running(self, key: Hashable) -> Job | None:
        job = self._jobs.get(key)
        return job if job and job.active else None

    def submit(self, job: Job, lane: str) -> Job:
        self.cancel(job.key)
        self._jobs[job.key] = job
        if lane not in self._lanes:
            self._lanes[lane] = ThreadPoolExecutor(1, f"jobs-{lane}")
        self._lanes[lane].submit(self._run, job)
        return job

    def cancel(self, key: Hashable) -> None:
        if job := self._jobs.pop(key, None):
            job.cancel()

    def cancel_all(self) -> None:
        for key in list(self._jobs):
            self.cancel(key)

    def collect(self) -> list[Job]:
        """Hand over what has been posted, and return the jobs that it came from."""
        heard: dict[Job, None] = {}
        while not self._posted.empty():
            job, kind, payload = self._posted.get()
            if not job.active:
                continue
            heard[job] = None
            if kind == "piece":
                job.receive(payload)
            else:
                job.state, job.error = payload
        for job in heard:
            job._pace = job._pace or ((job.done, time.monotonic()) if job.done else None)
        self._jobs = {key: job for key, job in self._jobs.items() if job.active}
        return list(heard)

    def shut_down(self) -> None:
        self.cancel_all()
        while self._lanes:
            self._lanes.popitem()[1].shutdown(cancel_futures=True)

    def _run(self, job: Job) -> None:
        try:
            job.progress(Step())
            self._posted.put((job, "state", ("running", "")))
            for piece in job.work(job):
                self._posted.put((job, "piece", piece))
            self._posted.put((job, "state", ("finished", "")))
        except Cancelled:
            pass
        except ExecutorError as error:
            self._posted.put((job, "state", ("failed", str(error))))
        except Exception as error:
            _log.exception("The job %s failed", job.title)
            self._posted.put((job, "state", ("failed", f"{type(error).__name__}: {error}")))
