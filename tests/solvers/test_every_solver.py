"""What every solver must do."""

import json

import pytest
from builders import ROLLERS, ball, point, points
from pytest import approx

from tribosolvers.registry import SOLVERS

FORMULAS = ["analytical", "fast"]


@pytest.mark.parametrize("shape", [{}, ROLLERS])
@pytest.mark.parametrize("solver", SOLVERS)
def test_zero_negative_and_full_sliding(solver, shape):
    options = {"accuracy": "draft"} if solver == "tehl" else {}
    # Each alone, since in a sweep it matters to the iteration's tolerance which neighbour it starts from.
    found = [
        point(solver=solver, options=options, **shape, srr=f"{srr} %") for srr in (-200, -20, 0, 20, 200)
    ]
    json.dumps(found, allow_nan=False)
    friction = [entry["friction_coefficient"] for entry in found]
    assert friction == approx([-value for value in reversed(friction)], rel=1e-3, abs=1e-7)
    assert min(friction[3:]) > 0.005


@pytest.mark.parametrize("solver", FORMULAS)
def test_the_bodies_set_the_inlet_temperature(solver):
    hot_bodies = point(solver=solver, **ball(temperature="80 °C"))
    hot_oil = point(solver=solver, oil_temperature="80 °C")
    for key in ("central_film", "friction_coefficient"):
        assert hot_bodies[key] == hot_oil[key]


@pytest.mark.parametrize("solver", FORMULAS)
def test_a_point_does_not_depend_on_its_neighbours(solver):
    sweep = {
        "oil_temperature": ["0 °C", "100 °C"],
        "body1.radius_y": ["5 mm", "flat"],
        "hertz_pressure": ["0.5 GPa", "3 GPa"],
    }
    together = points(solver=solver, sweep=sweep)[-2]
    alone = point(
        solver=solver,
        sweep={key: values[-1 if key != "hertz_pressure" else 0] for key, values in sweep.items()},
    )
    assert together["friction_coefficient"] == approx(alone["friction_coefficient"], rel=1e-12)
