import numpy as np
import pytest
from builders import ROLLERS, TWIN_DISC, point, project
from pytest import approx

from tribogui.jobs.goal_seek import Goal, seek
from tribogui.jobs.sensitivity import effects
from tribogui.jobs.sweeps import solve_table
from tribogui.project.cases.variation import varied, written_with
from tribogui.project.inputs.keys import INPUTS
from tribogui.project.library.shelves import built_in
from tribogui.project.text.units import format_quantity
from tribosolvers.contact.regimes import traction_regimes
from tribosolvers.core.progress import unobserved

ISOTHERMAL = {"options": {"thermal": False}, "lubricant": "mineral-vg68"}
TURNING = {side: body | {"rotation": "300 rpm"} for side, body in TWIN_DISC.items()} | {
    "speed": None,
    "srr": None,
}


def test_goal_seek_inverts_hamrock_dowsons_speed_exponent():
    goal = Goal("speed", 20, 0.01, "central_film", 1.5 * point(**ISOTHERMAL)["central_film"])
    found = seek(project(**ISOTHERMAL).cases[0], 0, goal, unobserved)
    assert found.point.columns["speed"] == approx(2 * 1.5 ** (1 / 0.67), rel=1e-6)


def test_goal_seek_counts_both_flanks_of_a_traction_peak():
    found = seek(project().cases[0], 0, Goal("srr", 1e-3, 2, "friction_coefficient", 0.035), unobserved)
    assert found.crossings == 2
    peak = found.scan.columns["srr"][found.scan.columns["friction_coefficient"].argmax()]
    assert found.point.columns["srr"][0] < peak


def test_goal_seek_does_not_take_a_jump_for_a_solution():
    """Within 1 % of a circle, the minimum film is Sperka's."""
    case = project(load="300 N").cases[0]
    inside, outside = solve_table(
        varied(case, 0, {"body1.radius_y": np.array([9.6e-3, 9.64e-3])}), unobserved
    ).columns["minimum_film"]
    found = seek(
        case, 0, Goal("body1.radius_y", 9.6e-3, 9.64e-3, "minimum_film", (inside + outside) / 2), unobserved
    )
    assert found.point is None
    assert "jumps" in found.trouble


def test_goal_seek_with_the_full_solver():
    case = project(**ROLLERS, solver="tehl").cases[0]
    found = seek(case, 0, Goal("speed", 0.5, 4, "central_film", 1e-7), unobserved)
    assert found.point.columns["central_film"] == approx(1e-7, rel=3e-3)


def test_sensitivities_are_hamrock_dowsons_exponents():
    base, *found = effects(varied(project(**ISOTHERMAL).cases[0], 0, {}), unobserved)
    raised = {
        each.label.split(" ±")[0]: each.values("central_film")[1] / base.values("central_film")[0]
        for each in found
    }
    exponents = {
        "Speed": 0.67,
        "Load": -0.067,
        "Oil viscosity": 0.67,
        "Oil's α": 0.53,
        "Young's moduli": -0.073,
    }
    for label, exponent in (exponents | {"Body 1 radius": 0.464, "SRR": 0}).items():
        assert raised[label] == approx(1.1**exponent, rel=2e-3), label


@pytest.mark.parametrize(
    "changes",
    [
        {"sweep": {"hertz_pressure": ["1 GPa", "2 GPa"], "body1.radius": ["8 mm", "9 mm"]}},
        {"sweep": {"srr": ["1 %", "9 %"], "body_temperature": ["50 °C", "60 °C"]}},
        TURNING,
        TURNING | {"sweep": {"srr": ["1 %", "9 %"]}},
        TURNING | {"sweep": {"body2.speed": ["1 m/s", "2 m/s"]}},
    ],
)
@pytest.mark.parametrize(
    ("key", "value"),
    [
        ("speed", 3),
        ("srr", 0.3),
        ("load", 50),
        ("body1.radius_x", 0.02),
        ("body1.rotation", 9),
        ("body2.temperature", 340),
    ],
)
def test_a_value_that_is_put_into_the_case_gives_the_point_that_was_tried(changes, key, value):
    case = project(**changes).cases[0]
    row = len(case.sweep) - 1
    tried = solve_table(varied(case, row, {key: np.array([value])}), unobserved)
    put = case.rewritten(
        written_with(case, row, key, format_quantity(value, INPUTS[key].unit, 9)), built_in()
    )
    found = solve_table(put, unobserved)
    for output in ("speed", "srr", "central_film", "friction_coefficient"):
        assert found.columns[output][-1] == approx(tried.columns[output][0], rel=1e-4, abs=1e-12)


def test_regimes_of_a_known_curve():
    """f = x/(1 + x) has the slope 1/(1 + x), which is 0.9 at x = 1/9 and 0.04 at x = 24."""
    x = np.geomspace(1e-2, 1e3, 500)
    both = np.concatenate([-x, [0], x])
    bands = traction_regimes(both, both / (1 + abs(both)), thermal=True)
    assert [band.name for band in bands] == ["linear", "non-linear", "plateau"] * 2
    assert bands[4][:2] == approx((1 / 9, 24), rel=0.03)
    assert bands[1][:2] == approx((-24, -1 / 9), rel=0.03)
    assert [traction_regimes(x, 1 / x, thermal)[0].name for thermal in (True, False)] == [
        "thermal",
        "plateau",
    ]
