import sys
import threading
import time

import pytest
from builders import points, project

from tribogui.jobs.blocks import Cancelled
from tribogui.jobs.manager import Job, JobManager
from tribogui.jobs.sweeps import stream
from tribosolvers.analytical import Analytical
from tribosolvers.core.progress import Step, unobserved
from tribosolvers.numerics import compiling


@pytest.fixture
def manager():
    made = JobManager()
    yield made
    made.shut_down()


def until(manager, condition):
    for _ in range(3000):
        manager.collect()
        if condition():
            return
        time.sleep(0.01)
    raise AssertionError("it never happened")


def endless(job):
    while True:
        job.progress(Step())
        time.sleep(0.001)
        yield "old"


def test_a_lane_queues_while_another_runs_beside_it(manager):
    got = []
    first = manager.submit(Job(1, "", endless, got.append), "slow")
    second = manager.submit(Job(2, "", lambda job: iter(["second"]), got.append), "slow")
    quick = manager.submit(Job(3, "", lambda job: iter(["quick"]), got.append), "quick")
    until(manager, lambda: quick.state == "finished" and "old" in got)
    assert (first.state, second.state) == ("running", "queued")
    manager.cancel(1)
    until(manager, lambda: second.state == "finished")
    assert got[-1] == "second"


def test_results_of_a_superseded_job_are_dropped_even_if_already_posted(manager):
    got, posted = [], threading.Event()

    def old(job):
        yield "old"
        posted.set()

    manager.submit(Job("case", "", old, got.append), "lane")
    assert posted.wait(30)
    new = manager.submit(Job("case", "", lambda job: iter(["new"]), got.append), "lane")
    until(manager, lambda: not new.active)
    assert got == ["new"]


def test_a_job_that_raises_fails_and_the_lane_goes_on(manager):
    broken = manager.submit(Job(1, "", lambda job: iter([1 / 0]), print), "lane")
    after = manager.submit(Job(2, "", lambda job: iter([]), print), "lane")
    until(manager, lambda: after.state == "finished")
    assert broken.state == "failed"
    assert "ZeroDivisionError" in broken.error


def test_fast_results_stream_point_by_point_and_stop_when_cancelled():
    case = project(solver="fast", sweep={"srr": {"from": "1 %", "to": "9 %", "points": 100_000}}).cases[0]
    starts = []

    def progress(step):
        if len(starts) >= 3:
            raise Cancelled

    with pytest.raises(Cancelled):
        for start, block in stream(case, progress):
            assert len(block) == 1
            starts.append(start)
    assert 3 <= len(starts) == len(set(starts)) < 1000


def test_an_impossible_point_fails_alone():
    found = points(sweep={"body2.radius_y": ["-5 mm", "-20 mm", "flat"]})
    assert [point["converged"] for point in found] == [False, True, True]
    assert "concave" in found[0]["error"]


def test_a_point_that_crashes_the_solver_fails_alone(monkeypatch):
    real = Analytical._solve

    def fragile(self, conditions, *rest):
        if (conditions.speed == 3).any():
            raise FloatingPointError("overflow")
        return real(self, conditions, *rest)

    monkeypatch.setattr(Analytical, "_solve", fragile)
    found = points(sweep={"speed": {"from": "1 m/s", "to": "7 m/s", "points": 7}})
    assert [point["speed"] for point in found if not point["converged"]] == [3]


def test_compiling_is_announced_can_be_abandoned_and_happens_once(tmp_path, monkeypatch):
    (tmp_path / "slow_kernels.py").write_text(
        "import pathlib, time\ndef exercise():\n"
        "    while not pathlib.Path(__file__).with_name('go').exists():\n        time.sleep(0.01)\n"
    )
    monkeypatch.syspath_prepend(tmp_path)
    monkeypatch.setenv("PYTHONPATH", str(tmp_path))
    monkeypatch.setenv("NUMBA_CACHE_DIR", str(tmp_path))
    monkeypatch.setattr(compiling, "cache_folder", compiling.cache_folder.__wrapped__)

    def impatient(step):
        raise Cancelled(step.announcement)

    with pytest.raises(Cancelled, match="Compiling"):
        compiling.load("slow_kernels", impatient)
    assert "slow_kernels" not in sys.modules
    (tmp_path / "go").touch()
    compiling.load("slow_kernels", unobserved)
    monkeypatch.setattr(compiling, "_children", {})
    monkeypatch.setattr(compiling, "_loaded", set())
    compiling.load("slow_kernels", impatient)
