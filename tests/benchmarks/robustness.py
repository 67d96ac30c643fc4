"""The full solver with default settings on extreme random contacts. Takes about five minutes."""

import math
import statistics
import sys
import time

from benchmarks.contacts import EXTREME, contacts
from benchmarks.measuring import Figure
from tribosolvers.registry import SOLVERS
from tribosolvers.tehl.options import TehlOptions

COUNT, SEED = 200, 1
PROMISED = {"central_film_error": 0.015, "minimum_film_error": 0.03, "friction_error": 0.015}


def attempt(number, label, problem):
    began = time.perf_counter()
    (result,) = SOLVERS["tehl"].solve_many([problem], TehlOptions())
    taken = time.perf_counter() - began
    errors = " ".join(f"{getattr(result, key) or math.nan:.1%}" for key in PROMISED)
    outcome = result.error or f"{result.grid_nodes:.0f} nodes, errors {errors}"
    print(f"{number}. {label}: {taken:.1f} s, {outcome}", file=sys.stderr, flush=True)
    return result, taken


def measure():
    SOLVERS["tehl"].prepare()
    attempts = [attempt(number, *each) for number, each in enumerate(contacts(EXTREME, COUNT, SEED))]
    solved = [result for result, _ in attempts if result.converged]
    times = [taken for _, taken in attempts]
    yield Figure(
        f"tehl, random contacts that fail, of {COUNT}", COUNT - len(solved), "contacts", 0.01 * COUNT
    )
    slowest_failure = max((taken for result, taken in attempts if not result.converged), default=0)
    yield Figure("  longest time until a failure is reported", slowest_failure, "s", 10)
    yield Figure("  take over 10 s", sum(taken > 10 for taken in times), "contacts", 0.05 * COUNT)
    missed = sum(
        any((getattr(result, key) or math.inf) > limit for key, limit in PROMISED.items())
        for result in solved
    )
    yield Figure("  miss their accuracy by their own estimate", missed, "contacts")
    for key in ("load_balance", "mass_balance", "heat_balance"):
        yield Figure(f"  worst {key}", 100 * max(getattr(result, key) or 0 for result in solved), "%")
    yield Figure("  median time", statistics.median(times), "s")
    yield Figure("  longest time", max(times), "s")
