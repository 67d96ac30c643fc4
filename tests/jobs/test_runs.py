import numpy as np
import pytest
from builders import ball, mesh, project

from tribogui.jobs.executors import Threads
from tribogui.jobs.stand_in import stand_in_for
from tribogui.jobs.sweeps import Plan, solve_table, stream
from tribogui.project.cases.registry import starts
from tribosolvers.auto import Auto
from tribosolvers.contact.result import Result
from tribosolvers.core.progress import unobserved

RUBBER = {"rubber": {"based_on": "glass", "youngs_modulus": "5 MPa", "poisson_ratio": 0.49}}


def test_every_new_case_is_automatic():
    assert {start.case["solver"] for start in starts()} == {"auto"}


def test_an_urgent_point_jumps_the_queue_and_each_is_solved_once():
    case = project(solver="fast", sweep={"srr": {"from": "1 %", "to": "9 %", "points": 6}}).cases[0]
    urgent = iter([4, 4, 4, 5, None, 0])
    plan = Plan(Threads(1), urgent_row=lambda: next(urgent))
    rows = [start for start, _ in stream(case, unobserved, plan)]
    assert sorted(rows) == list(range(6))
    assert rows.index(4) < rows.index(1)


# With its own Eyring stress, which rises with heat, the formulas' temperature would pass 2500 K and fail.
THICK = {"thick": {"based_on": "mineral-vg320", "shear": {"model": "eyring", "stress": "6 MPa"}}}


@pytest.mark.parametrize(
    "changes",
    [
        {"materials": RUBBER, **ball(material="rubber", other="glass"), "load": "2 N", "speed": "0.2 m/s"},
        {"lubricants": THICK, "lubricant": "thick", "speed": "20 m/s", "srr": "150 %", "load": "300 N"},
    ],
)
def test_the_stand_in_is_of_the_right_size_on_soft_and_hot_contacts(changes):
    case = project(solver="auto", **changes).cases[0]
    estimate = stand_in_for(case, unobserved).columns["central_film"]
    assert 0.4 < estimate / solve_table(case, unobserved).columns["central_film"] < 2.5


def test_a_failed_point_keeps_nothing_of_its_estimate():
    case = project(solver="auto").cases[0]
    stand_in = stand_in_for(case, unobserved)
    failed = case.empty_table()
    failed.fill([Result(error="No.")])
    stand_in.paste(0, failed)
    assert stand_in.status(0) == "failed"
    assert np.isnan(stand_in.columns["central_film"]).all()


def test_a_gear_path_is_solved_once_and_counts_against_live_typing(monkeypatch):
    def case(**changes):
        return project(solver="auto", **mesh(torque="123 N m"), **changes).cases[0]

    solved = []
    solve = Auto._solve
    monkeypatch.setattr(Auto, "_solve", lambda *given: solved.extend(given[1].speed) or solve(*given))
    along = case(sweep={"gear.position": ["10 %", "50 %", "90 %"]})
    assert not solve_table(along, unobserved).error_counts()
    assert len(solved) == 3 + 36 == along.kind.contacts_in(along.sweep)
    solve_table(case(), unobserved)
    assert len(solved) == 4 + 36
    assert case(sweep={"gear.position": {"from": "0 %", "to": "100 %", "points": 101}}).is_live
    assert not case(sweep={"gear.speed": {"from": "500 rpm", "to": "900 rpm", "points": 30}}).is_live
