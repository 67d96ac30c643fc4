"""Neither a neighbour's start nor the number of cores may change a result."""

from dataclasses import replace

import pytest
from builders import FLAT, T9_BALL, grid, point, problem, project, simple_oil
from pytest import approx
from threadpoolctl import threadpool_info, threadpool_limits

import tribogui
from tribosolvers.lubricant.limiting_stress import Proportional
from tribosolvers.numerics import cores
from tribosolvers.registry import SOLVERS
from tribosolvers.tehl.options import TehlOptions
from tribosolvers.tehl.steady import Solution

HEADLINE = ("central_film", "minimum_film", "friction_coefficient", "max_temperature")


@pytest.fixture
def cold_starts(monkeypatch):
    SOLVERS["auto"].prepare()
    real, starts = Solution.start_from_dry, []

    def counted(self, *arguments):
        starts.append(self)
        real(self, *arguments)

    monkeypatch.setattr(Solution, "start_from_dry", counted)
    return starts


@pytest.mark.parametrize("thermal", [True, False])
@pytest.mark.parametrize("ry", [0.02, FLAT])
@pytest.mark.parametrize(
    "change",
    [{"srr": 0.4}, {"srr": -0.2}, {"speed": 2.8}, {"hertz_pressure": 1.1e9}, {"oil_temperature": 323.15}],
    ids=str,
)
@pytest.mark.parametrize("solver", ["tehl", "auto"])
def test_a_point_started_from_its_neighbour_ends_where_it_would_alone(
    solver, change, ry, thermal, cold_starts
):
    first, options = problem(ry=ry), SOLVERS[solver].options(thermal=thermal)
    second = replace(first, **change)
    _, chained = SOLVERS[solver].solve_many([first, second], options)
    assert len(cold_starts) == 1
    (alone,) = SOLVERS[solver].solve_many([second], options)
    for key in HEADLINE:
        assert getattr(chained, key) == approx(getattr(alone, key), rel=3e-3), key


def test_a_distant_neighbour_or_one_without_a_limiting_stress_at_work_is_no_start(cold_starts):
    capped = problem(simple_oil(alpha=22e-9, limiting_stress=Proportional(slope=0.05)), ry=FLAT, srr=0.0)
    sweep = [capped, replace(capped, srr=0.3), replace(capped, srr=0.3, speed=0.2)]
    _, sliding, _ = SOLVERS["tehl"].solve_many(sweep, TehlOptions(thermal=False))
    assert len(cold_starts) == 3
    assert sliding.friction_coefficient == approx(0.05, rel=0.05)


def test_a_sweep_is_solved_in_runs_of_neighbours(cold_starts):
    sweep = {"srr": {"from": "1 %", "to": "20 %", "points": 20}}
    points = tribogui.run(project(solver="tehl", options={"accuracy": "draft"}, sweep=sweep))[0].points
    assert all(each["converged"] for each in points)
    assert len(cold_starts) == 4


def test_the_number_of_cores_does_not_change_a_digit(monkeypatch):
    found = []
    for count in (1, 7):
        monkeypatch.setattr(cores, "CORES", count)
        found.append(point(**T9_BALL, options={"grid": grid(193, 145, -6.5, 1.5, 1.8)}))
    assert found[0] == found[1]


def test_one_point_is_shared_among_all_cores_and_two_divide_them(monkeypatch):
    monkeypatch.setattr(cores, "CORES", 16)
    with cores.Team() as first:
        assert first.size == 16
        with cores.Team() as second:
            assert (first.size, second.size) == (8, 8)


def test_matrix_products_get_their_threads_back_when_the_last_team_is_done():
    def threads():
        return min(each["num_threads"] for each in threadpool_info() if each["user_api"] == "blas")

    with threadpool_limits(2):
        with cores.Team():
            with cores.Team():
                pass
            assert threads() == 1
        assert threads() == 2
