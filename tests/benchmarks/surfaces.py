"""The speed of moving features, and how soon they are cancelled."""

import time
from itertools import pairwise

from builders import WAVY_BALL, WAVY_LINE, project

from benchmarks.baseline import against_the_release
from benchmarks.measuring import Figure


def wavy(contact, **waviness):
    return contact | {"body1": contact["body1"] | {"waviness": waviness}}


BALL = wavy(WAVY_BALL, amplitude="78 nm", wavelength_x="125 µm", wavelength_y="125 µm")


def longest_without_a_chance_to_cancel():
    (case,) = project(**BALL).cases
    ticks = []
    case.solver.solve(case.problem(0), case.options, lambda _: ticks.append(time.perf_counter()))
    return max(after - before for before, after in pairwise(ticks))


def measure():
    for wavelength, label in (("0.9885 mm", "2 b"), ("0.2471 mm", "b/2")):
        line = wavy(WAVY_LINE, amplitude="24.83 nm", wavelength_x=wavelength)
        yield against_the_release(f"a wavy line, λ = {label}", line, 1)
    yield against_the_release("a wavy ball", BALL, 2)
    yield Figure(
        "its longest time without a chance to cancel", longest_without_a_chance_to_cancel(), "s", 0.2
    )
