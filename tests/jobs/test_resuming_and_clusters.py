"""Large studies: resuming, and a real Dask cluster on loopback."""

import json
import os
import socket
import subprocess
import sys
import time
from contextlib import ExitStack

import pytest
from builders import project

import tribogui
from tribogui.cli import main
from tribogui.jobs.journal import Journal
from tribogui.jobs.sweeps import Plan, solve_table, stream
from tribogui.project.cases.bearing import KIND as BEARING
from tribosolvers.core.progress import unobserved
from tribosolvers.fast import Fast

SWEEP = {"body2.radius": ["flat", "-1 mm", "40 mm"], "srr": {"from": "1 %", "to": "90 %", "points": 100}}


def until(condition):
    deadline = time.monotonic() + 300
    while not (found := condition()):
        assert time.monotonic() < deadline
        time.sleep(0.005)
    return found


def start(stack, *words, **keywords):
    process = stack.enter_context(
        subprocess.Popen([sys.executable, "-m", *map(str, words)], text=True, **keywords)
    )
    stack.callback(process.kill)
    return process


@pytest.fixture
def study(tmp_path):
    tribogui.save(found := project(solver="fast", sweep=SWEEP), tmp_path / "study.yaml")
    return found


@pytest.fixture
def solved_srr(monkeypatch):
    seen, real = [], Fast._solve
    monkeypatch.setattr(
        Fast, "_solve", lambda self, points, *rest: seen.extend(points.srr) or real(self, points, *rest)
    )
    return seen


@pytest.mark.slow
def test_a_killed_batch_resumes_without_repeating_finished_points(study, tmp_path, solved_srr, capsys):
    journal = Journal(study.cases[0])
    with ExitStack() as stack:
        start(stack, "tribogui", "run", tmp_path / "study.yaml", stderr=subprocess.DEVNULL)
        until(lambda: journal.file.exists() and journal.file.stat().st_size > 10_000)
    finished = sum(not block.errors[0] for _, block in journal.read())
    assert 0 < finished < 200
    with journal.file.open("ab") as file:
        file.write(b"\x40\0\0\0half a record")
    assert main(["run", str(tmp_path / "study.yaml"), "--json"]) == 1
    out, err = capsys.readouterr()
    assert "Resuming" in err
    assert len(solved_srr) == 200 - finished
    assert json.loads(out)["cases"][0]["points"] == tribogui.run(study)[0].points
    assert not journal.file.exists()


@pytest.mark.slow
def test_other_inputs_and_a_restart_use_no_old_points(study, tmp_path, solved_srr):
    case = study.cases[0]
    solve_table(case, unobserved, Plan(journal=Journal(case)))
    assert not list(Journal(project(solver="fast", sweep=SWEEP, speed="3 m/s").cases[0]).read())
    main(["run", str(tmp_path / "study.yaml"), "--restart"])
    assert len(solved_srr) == 400


@pytest.mark.slow
def test_a_batch_goes_on_where_nothing_can_be_kept(study, home):
    (home / "unfinished").write_text("in the way")
    journal = Journal(study.cases[0])
    assert sum(len(block) for _, block in stream(study.cases[0], unobserved, Plan(journal=journal))) == 300
    assert "cannot be resumed" in journal.trouble


@pytest.fixture
def cluster(tmp_path):
    """The scheduler's address, its process, and two workers' processes."""
    file, quiet = tmp_path / "scheduler.json", {"stderr": subprocess.DEVNULL, "cwd": tmp_path}
    loopback = (
        "--host",
        "127.0.0.1",
        "--no-dashboard",
        "--dashboard-address",
        "127.0.0.1:0",
        "--scheduler-file",
        file,
    )
    with ExitStack() as stack:
        scheduler = start(stack, "distributed.cli.dask_scheduler", "--port", "0", *loopback, **quiet)
        one_thread = "distributed.cli.dask_worker", "--no-nanny", "--nthreads", "1", *loopback
        workers = [start(stack, *one_thread, stderr=subprocess.PIPE, cwd=tmp_path) for _ in range(2)]
        for worker in workers:
            assert any("Registered to" in line for line in worker.stderr)
        yield json.loads(file.read_text())["address"], scheduler, workers


@pytest.mark.slow
def test_a_cluster_gives_the_local_results_also_when_a_worker_is_killed(cluster, tmp_path):
    address, scheduler, workers = cluster
    slow = {"name": "Full", "solver": "tehl", "options": {"accuracy": "draft"}}
    large = {"name": "Large", "sweep": SWEEP | {"speed": {"from": "1 m/s", "to": "5 m/s", "points": 9}}}
    cases = [
        project(solver="fast", sweep=SWEEP).cases[0].written,
        *(project(**each).cases[0].written for each in (slow, large)),
        BEARING.start
        | {"name": "Bearing", "solver": "fast", "sweep": {"bearing.speed": ["10 rps", "50 rps"]}},
    ]
    tribogui.save(study := tribogui.from_dict({"format": 1, "cases": cases}), tmp_path / "study.yaml")
    local, journal = [result.points for result in tribogui.run(study)], Journal(study.cases[0])

    def run(victim):
        with ExitStack() as stack:
            words = "tribogui", "run", tmp_path / "study.yaml", "--json", "--scheduler", address
            client = start(stack, *words, stdout=subprocess.PIPE, stderr=subprocess.PIPE)
            if victim:
                until(journal.file.exists)
                victim.kill()
                assert sum(len(block) for _, block in journal.read()) < 300
            return *client.communicate(timeout=400), client.returncode

    for victim in (None, workers[0]):
        out, err, status = run(victim)
        assert status == 1, err  # a third of the points are impossible
        assert [case["points"] for case in json.loads(out)["cases"]] == local
    out, err, status = run(scheduler)
    assert (out, status) == ("", 2)
    assert address in err.splitlines()[-1] and "Traceback" not in err
    assert list(journal.read())


@pytest.mark.slow
def test_a_scheduler_that_does_not_answer_is_named(study, tmp_path, capsys):
    assert main(["run", str(tmp_path / "study.yaml"), "--scheduler", "nonsense"]) == 2
    assert "not a scheduler's address" in capsys.readouterr().err
    with socket.socket() as closed:
        closed.bind(("127.0.0.1", 0))
        address = f"127.0.0.1:{closed.getsockname()[1]}"
        code = "import tribogui.jobs.cluster as c; c.CONNECT_SECONDS = 1; import tribogui.__main__"
        words = [sys.executable, "-c", code, "run", tmp_path / "study.yaml", "--scheduler", address]
        done = subprocess.run(words, capture_output=True, text=True, env=os.environ)
    assert done.returncode == 2
    assert f"No Dask scheduler answers at {address}" in done.stderr
