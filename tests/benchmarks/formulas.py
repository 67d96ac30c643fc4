"""The analytical and fast solvers, from a project to the points of the public API."""

from builders import ROLLERS, TWIN_DISC, project

import tribogui
from benchmarks.baseline import against_the_release
from benchmarks.measuring import Figure, seconds
from triboresources import folder
from tribosolvers.fast import Fast, Grid
from tribosolvers.machines.gears import path_cache

_NO_SLOWER = 0.8  # like builds differ by that much from run to run
SRR = {"from": "0.1 %", "to": "100 %", "points": 100, "spacing": "log"}
SWEEPS = {
    "speed and SRR": {"speed": {"from": "0.5 m/s", "to": "5 m/s", "points": 100}, "srr": SRR},
    "temperature": {"oil_temperature": {"from": "30 °C", "to": "120 °C", "points": 10_000}},
}


def _anew(study):
    path_cache._shared_path.cache_clear()
    tribogui.run(study)


def measure():
    for integration in ("numerical", "closed-form"):
        for name, sweep in SWEEPS.items():
            for oil, shape in (("squalane", TWIN_DISC | {"load": "4.3 kN"}), ("pao-6", ROLLERS)):
                changes = {"lubricant": oil, **shape, "options": {"integration": integration}, "sweep": sweep}
                yield against_the_release(
                    f"analytical, 10,000 points, {integration}, {oil}, {name}", changes, _NO_SLOWER
                )

    example = tribogui.load(folder("examples") / "fzg-type-c.yaml")
    example = tribogui.from_dict(
        {"format": 1, "cases": [case.written | {"solver": "fast"} for case in example.cases]}
    )
    yield Figure("fast, the FZG example with both oils", seconds(lambda: _anew(example)), "s", 1)

    sweep = {"srr": {"from": "0.1 %", "to": "12.5 %", "points": 30, "spacing": "log"}}
    curve = {"solver": "fast", **TWIN_DISC, "load": "11 kN", "speed": "15 m/s", "sweep": sweep}
    yield against_the_release("fast, a curve of 30 points", curve, _NO_SLOWER)
    study = project(**curve)
    case = study.cases[0]
    converged = Fast(Grid(193, 48, 129)).solve_many(list(case.problems(range(30))), case.options)
    errors = [
        abs(point["friction_coefficient"] / exact.friction_coefficient - 1)
        for point, exact in zip(tribogui.run(study)[0].points, converged, strict=True)
    ]
    yield Figure("fast, worst friction error against a grid four times as fine", 100 * max(errors), "%", 0.5)
