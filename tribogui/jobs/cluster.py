"""Solving blocks on a Dask cluster. Dask is an optional extra, and is imported on use."""

import logging
import re
import time
from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import islice
from typing import Any

from tribogui.jobs.blocks import solve_block
from tribogui.jobs.executors import ExecutorError, Piece
from tribogui.project.cases.case import Case
from tribogui.project.results.table import ResultTable
from tribogui.project.text.errors import InputError, quoted
from tribogui.version import __version__
from tribosolvers.core.progress import Progress, Step, unobserved

CONNECT_SECONDS = 10
_QUICK_BLOCK = 16  # points; a task costs about as much as one point of a quick solver
_BLOCKS_PER_THREAD = 4  # submitted ahead, so that no worker waits for the network
_RECOUNT_SECONDS = 1.0  # workers may join or leave at any time
_POLL_SECONDS = 0.02  # short beside a block, and long enough to leave the processor idle
_ADDRESS = re.compile(r"((tcp|tls)://)?([\w.-]+|\[[\da-f:.]+\]):(?P<port>\d{1,5})/?", re.I | re.A)


def _on_worker(version: str, case: Case, rows: range) -> ResultTable:
    if version != __version__:
        raise ExecutorError(
            f"A worker has TriboGUI {__version__}, and this is {version}. They must be the same."
        )
    return solve_block(case, rows, unobserved, views=False)


@dataclass(frozen=True)
class Cluster:
    """The scheduler hands a dead worker's blocks to another."""

    address: str

    def __post_init__(self) -> None:
        found = _ADDRESS.fullmatch(self.address)
        if not found or not 0 < int(found["port"]) < 65536:
            raise InputError(f"{quoted(self.address)} is not a scheduler's address, such as tcp://host:8786")

    def block_size(self, case: Case) -> int:
        return max(case.batch_size, _QUICK_BLOCK) if case.solver.live_points else 1

    def _connect(self) -> Any:
        try:
            from distributed import Client
        except ImportError:
            raise ExecutorError("A cluster needs Dask: install TriboGUI with its 'cluster' extra.") from None
        for name in ("distributed", "distributed.client"):  # their tracebacks repeat our messages
            logging.getLogger(name).setLevel(logging.CRITICAL)
        try:
            return Client(self.address.rstrip("/"), timeout=CONNECT_SECONDS, set_as_default=False)
        except (OSError, ValueError, TypeError, RuntimeError) as error:
            raise ExecutorError(f"No Dask scheduler answers at {self.address}: {error}") from None

    def _outcome(self, future: Any, case: Case, rows: range) -> ResultTable:
        from distributed import KilledWorker

        try:
            return future.result()
        except KilledWorker:
            block = case.empty_table(rows)
            lost = case.kind.result(error="Several workers died on this point, perhaps for lack of memory.")
            block.fill([lost] * len(rows))
            return block
        except ExecutorError:
            raise
        except Exception as error:
            cause = f"{type(error).__name__}: {error}"
            raise ExecutorError(f"The cluster failed ({cause}). Does every worker have TriboGUI?") from None

    def solve(self, case: Case, blocks: Iterator[range], progress: Progress, views: bool) -> Iterator[Piece]:
        """Views stay behind: they are large, and a point that is looked at is solved again."""
        case = replace(case, results=None)
        running: dict[Any, range] = {}
        progress(Step(f"Connecting to {self.address}."))
        with self._connect() as client:
            threads = 0
            next_count = 0.0
            while True:
                try:
                    if client.status != "running":
                        raise OSError
                    if time.monotonic() > next_count:
                        threads = sum(client.nthreads().values())
                        next_count = time.monotonic() + _RECOUNT_SECONDS
                    wanted = _BLOCKS_PER_THREAD * (threads + 1)
                    for rows in islice(blocks, max(wanted - len(running), 0)):
                        running[client.submit(_on_worker, __version__, case, rows, pure=False)] = rows
                except (OSError, RuntimeError, TypeError):
                    raise ExecutorError(
                        f"The connection to the scheduler at {self.address} was lost."
                    ) from None
                if not running:
                    return
                waiting = Step(f"Waiting for a worker to join {self.address}.")
                progress(Step(status=f"On {threads} threads of the cluster") if threads else waiting)
                finished = [future for future in running if future.done()]
                if not finished:
                    time.sleep(_POLL_SECONDS)
                for future in finished:
                    if future.cancelled():
                        raise ExecutorError(f"The scheduler at {self.address} dropped the work.")
                    rows = running.pop(future)
                    yield rows.start, self._outcome(future, case, rows)
