"""`auto` against `tehl` on seeded random contacts that it was not tuned on. Takes about three minutes."""

import sys
import time
from collections import Counter

import numpy as np

from benchmarks.contacts import ORDINARY, contacts
from benchmarks.measuring import Figure
from tribosolvers.registry import SOLVERS

COUNT, SEED = 300, 23
PROMISED = {"central_film": 5, "minimum_film": 10, "friction_coefficient": 10}  # per cent


def solve(name, problem):
    solver, began = SOLVERS[name], time.perf_counter()
    (result,) = solver.solve_many([problem], solver.options())
    return result, time.perf_counter() - began


def measure():
    SOLVERS["auto"].prepare()
    deviations, times, full_times, routes, failures = [], [], [], Counter(), Counter()
    for label, problem in contacts(ORDINARY, COUNT, SEED):
        (auto, taken), (full, full_time) = solve("auto", problem), solve("tehl", problem)
        times.append(taken)
        full_times.append(full_time)
        failures.update(name for name, result in (("auto", auto), ("tehl", full)) if result.error)
        if auto.error or full.error:
            print(f"{label}: {auto.error or full.error}", file=sys.stderr, flush=True)
            continue
        deviations.append([100 * abs(getattr(auto, key) / getattr(full, key) - 1) for key in PROMISED])
        codes = [finding.code for finding in auto.findings]
        routes.update(code for code in codes if code.startswith("route"))
        print(
            f"{label}: {taken:.2f} s, {np.round(deviations[-1], 1)} %, {codes}", file=sys.stderr, flush=True
        )
    for name in ("auto", "tehl"):
        yield Figure(f"{name}, contacts that fail, of {COUNT}", failures[name], "contacts", COUNT / 100)
    for route, count in routes.items():
        yield Figure(f"  {route}", count, "contacts")
    for (key, limit), each in zip(PROMISED.items(), np.transpose(deviations), strict=True):
        yield Figure(f"auto against tehl, {key}, median", np.median(each), "%")
        yield Figure("  95th percentile", np.percentile(each, 95), "%")
        yield Figure("  worst", each.max(), "%", limit)
    for name, each in (("auto", times), ("tehl", full_times)):
        yield Figure(f"{name}, median time", np.median(each), "s")
        yield Figure("  95th percentile", np.percentile(each, 95), "s")
        yield Figure("  longest", max(each), "s")
