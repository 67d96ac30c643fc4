"""Sharing the work on one point among the processor's cores."""

import os
import threading
from collections.abc import Callable, Sequence
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack
from functools import cache
from types import TracebackType
from typing import ClassVar, Self, TypeVar

from threadpoolctl import ThreadpoolController

Item = TypeVar("Item")

CORES = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


@cache
def _linear_algebra() -> ThreadpoolController:
    return ThreadpoolController().select(user_api="blas")


class Team:
    """The threads of one solve. Solves that run side by side divide the cores between them.

    While any is at work, NumPy's matrix products get one thread. Their own threads would spin for a tenth
    of a second after each product, on the very cores that are needed.
    """

    _at_work: ClassVar[set["Team"]] = set()
    _roll_call: ClassVar = threading.Lock()
    _one_thread: ClassVar = ExitStack()

    def __init__(self) -> None:
        self._pool = ThreadPoolExecutor(max(CORES - 1, 1), "team")  # starts threads only as they are needed

    def __enter__(self) -> Self:
        with self._roll_call:
            if not self._at_work:
                self._one_thread.enter_context(_linear_algebra().limit(limits=1))
            self._at_work.add(self)
        return self

    def __exit__(
        self, kind: type[BaseException] | None, error: BaseException | None, trace: TracebackType | None
    ) -> None:
        with self._roll_call:
            self._at_work.discard(self)
            if not self._at_work:
                self._one_thread.close()
        self._pool.shutdown()

    @property
    def size(self) -> int:
        return max(CORES // max(len(self._at_work), 1), 1)

    def share(self, work: Callable[[Item], None], items: Sequence[Item]) -> None:
        """Do each item once, in any order. The calling thread takes part."""
        if len(items) == 1:
            work(items[0])
            return
        waiting, lock = iter(items), threading.Lock()

        def take_turns() -> None:
            while True:
                with lock:
                    item = next(waiting, None)
                if item is None:
                    return
                work(item)

        helpers = [self._pool.submit(take_turns) for _ in range(min(self.size, len(items)) - 1)]
        take_turns()
        for helper in helpers:
            helper.result()


def split(count: int, parts: int) -> list[range]:
    """At most `parts` ranges of about the same length, which cover `range(count)`."""
    parts = max(min(parts, count), 1)
    return [range(count * part // parts, count * (part + 1) // parts) for part in range(parts)]
