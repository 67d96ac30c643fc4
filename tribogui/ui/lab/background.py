"""Reading files and fitting, off the window's thread."""

from collections.abc import Callable, Iterator
from typing import Any

from tribogui.jobs.manager import Job
from tribogui.project.text.errors import InputError
from tribogui.ui.state.session import Session
from tribosolvers.core.progress import Progress
from tribosolvers.fitting.least_squares import CannotFit

LANE = "measurements"


def in_background(
    session: Session,
    key: str,
    title: str,
    work: Callable[[Progress], Any],
    done: Callable[[Any], None],
    refused: Callable[[str], None],
) -> Job:
    """Run `work` on a worker. Bad input and data that cannot be fitted go to `refused`."""

    def attempt(job: Job) -> Iterator[tuple[Callable[[Any], None], Any]]:
        try:
            yield done, work(job.progress)
        except (InputError, CannotFit) as error:
            yield refused, str(error)

    def deliver(outcome: tuple[Callable[[Any], None], Any]) -> None:
        receiver, value = outcome
        receiver(value)

    job = Job(key, title, attempt, deliver)
    session.submit(job, LANE)
    return job
