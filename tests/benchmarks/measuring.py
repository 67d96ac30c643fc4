"""Timing, and figures with their targets."""

import statistics
import time
from dataclasses import dataclass


def seconds(action, repeats=5, clock=time.perf_counter):
    """The median of warm runs."""
    action()
    times = []
    for _ in range(repeats):
        began = clock()
        action()
        times.append(clock() - began)
    return statistics.median(times)


@dataclass(frozen=True)
class Figure:
    name: str
    value: float
    unit: str
    limit: float = float("inf")
    least: float = -float("inf")

    @property
    def met(self):
        return self.least <= self.value <= self.limit

    def __str__(self):
        bound = (
            f"at most {self.limit:g}"
            if self.limit < float("inf")
            else f"at least {self.least:g}" * (self.least > 0)
        )
        verdict = f"  ({bound}: {'met' if self.met else 'MISSED'})" if bound else ""
        return f"{self.name}: {self.value:.4g} {self.unit}{verdict}"
