import numpy as np
import pytest
from builders import ROLLERS, point, project
from pytest import approx

from tribogui.jobs.goal_seek import Goal, seek
from tribogui.jobs.sweeps import solve_table
from tribogui.project.cases.variation import varied
from tribosolvers.auto import Auto
from tribosolvers.contact.result import Result
from tribosolvers.core.progress import unobserved

ISOTHERMAL = {"options": {"thermal": False}, "lubricant": "mineral-vg68"}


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


def test_goal_seek_does_not_chase_grid_noise(monkeypatch):
    solved = []
    solve = Auto._solve
    monkeypatch.setattr(Auto, "_solve", lambda *given: solved.append(1) or solve(*given))
    found = seek(project(solver="auto").cases[0], 0, Goal("speed", 0.5, 5, "minimum_film", 1e-7), unobserved)
    assert found.point.columns["minimum_film"] == approx(1e-7, rel=0.01)
    assert found.uncertainty / found.point.columns["speed"][0] == approx(0.025 / 0.7, rel=0.3)
    assert len(solved) < 20


@pytest.mark.parametrize(("step", "is_found"), [(1.04, True), (1.3, False)])
def test_a_small_step_between_routes_is_no_jump(monkeypatch, step, is_found):
    def stepped(self, conditions, *_):
        speed = conditions.speed.item()
        return [Result(central_film=1e-7 * speed**0.1 * (step if speed > 1.1 else 1))]

    monkeypatch.setattr(Auto, "_solve", stepped)
    goal = Goal("speed", 0.5, 2, "central_film", 1e-7 * 1.1**0.1 * (1 + step) / 2)
    found = seek(project(solver="auto").cases[0], 0, goal, unobserved)
    assert (found.point is not None) == is_found
