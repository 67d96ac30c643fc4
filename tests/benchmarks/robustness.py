"""The full solver with default settings on seeded random contacts. Takes about a quarter of an hour."""

import math
import statistics
import sys
import time
from concurrent.futures import ThreadPoolExecutor

import numpy as np
from builders import FLAT, material, oil, problem

from benchmarks.measuring import Figure
from tribogui.project.library.shelves import built_in
from tribosolvers.contact.formula_estimate import formula_estimate
from tribosolvers.contact.options import FilmOptions
from tribosolvers.contact.problem import Body
from tribosolvers.registry import SOLVERS
from tribosolvers.tehl.options import TehlOptions

MATERIALS = ["steel-52100", "steel-52100", "silicon-nitride", "glass"]


def cases(count, seed=1):
    """Labels and problems whose formula film exceeds 20 nm."""
    random = np.random.default_rng(seed)
    oils = [name for name, entry in built_in().lubricants.items() if entry.definition]

    def log_uniform(low, high):
        return math.exp(random.uniform(math.log(low), math.log(high)))

    while count:
        name, radius, (first, second) = (
            random.choice(oils),
            log_uniform(5e-3, 30e-3),
            random.choice(MATERIALS, 2),
        )
        ratio = FLAT if random.random() < 0.25 else log_uniform(0.5, 20)
        found = problem(
            oil(name),
            body1=Body(material=material(first), radius_x=radius, radius_y=radius * ratio),
            body2=Body(material=material(second), radius_x=FLAT, radius_y=FLAT),
            hertz_pressure=random.uniform(0.3e9, 3e9),
            speed=log_uniform(0.05, 30),
            srr=random.uniform(0, 1.9),
            oil_temperature=random.uniform(293.15, 393.15),
        )
        if formula_estimate(found, FilmOptions()).central_film > 20e-9:
            count -= 1
            conditions = f"{found.hertz_pressure / 1e9:.2f} GPa, {found.speed:.2g} m/s, SRR {found.srr:.0%}"
            yield f"{name}, {first} on {second}, Ry/Rx {ratio:.1f}, {conditions}", found


def attempt(numbered):
    number, (label, found) = numbered
    began = time.perf_counter()
    (result,) = SOLVERS["tehl"].solve_many([found], TehlOptions())
    taken = time.perf_counter() - began
    errors = result.central_film_error, result.minimum_film_error, result.friction_error
    outcome = (
        result.error
        or f"{result.grid_nodes:.0f} nodes, errors {' '.join(f'{e or math.nan:.1%}' for e in errors)}"
    )
    print(f"{number}. {label}: {taken:.1f} s, {outcome}", file=sys.stderr, flush=True)
    return result, taken


def measure():
    SOLVERS["tehl"].prepare()
    with ThreadPoolExecutor(2) as pool:
        results, times = zip(*pool.map(attempt, enumerate(cases(200))), strict=True)
    yield Figure(
        "tehl, random cases that fail, of 200", sum(not result.converged for result in results), "cases", 2
    )
    for label, words in (
        ("miss their accuracy, and say so", ("grid error",)),
        (
            "of them in central film or friction",
            ("error of the central", "error of the friction", "is unknown"),
        ),
    ):
        count = sum(any(word in " ".join(result.warnings) for word in words) for result in results)
        yield Figure(f"  {label}", count, "cases")
    for key in ("load_balance", "mass_balance", "heat_balance"):
        yield Figure(f"  worst {key}", 100 * max(getattr(result, key) or 0 for result in results), "%")
    yield Figure("  median time, two at once", statistics.median(times), "s")
    yield Figure("  longest time", max(times), "s")
