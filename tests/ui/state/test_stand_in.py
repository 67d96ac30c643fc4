"""The formulas stand in for `auto`: in plain sight, and never as results."""

import threading

import numpy as np
import pytest
from builders import SQUALANE_LINE, ball, case, project
from PySide6.QtWidgets import QApplication

import tribogui
from tribogui.project.text.errors import InputError
from tribogui.ui.widgets.preferences import units
from tribosolvers.auto import Auto
from tribosolvers.core.progress import Step
from tribosolvers.numerics.compiling import COMPILING

ROUGH = ball(roughness="20 nm") | {"solver": "auto"}
GRID = {"speed": ["1 m/s", "2 m/s"], "srr": ["5 %", "20 %", "50 %"]}


@pytest.fixture
def allowed(monkeypatch):
    """`auto` stalls at each SRR that is not in this set."""
    srrs = set()
    solve = Auto._solve

    def stalled(self, conditions, options, progress, views):
        while round(conditions.srr.item(), 6) not in srrs:
            progress(Step())
            threading.Event().wait(0.005)
        return solve(self, conditions, options, progress, views)

    monkeypatch.setattr(Auto, "_solve", stalled)
    monkeypatch.setattr(Auto, "neighbours", lambda self, options: 1)
    return srrs


def cell(user, row, key=None):
    model = user.window.results.table.results
    return model.index(row, model.keys.index(key) + 1 if key else 0).data()


def await_stand_in(user, rows):
    user.until(lambda: user.session.table is not None and user.session.table.provisional.sum() == rows)
    user.until(lambda: not user.drawing())


@pytest.mark.slow
def test_answers_replace_the_formulas_from_the_selected_point_on(user, allowed):
    trust, status = user.window.results["Summary"].answer.trust.line, user.window.results.status
    user.session.start(project(**ROUGH, sweep={"srr": ["1 %", "2 %", "3 %", "4 %", "5 %", "20 %"]}))
    await_stand_in(user, 6)
    estimate = units().quantity(user.session.table.columns["central_film"][5], "nm", 3)
    assert (cell(user, 5), cell(user, 5, "central_film")[0]) == ("provisional", "≈")
    assert user.figure("central_film") == f"≈ {estimate}"
    assert trust.text().startswith("Provisional")
    plots = user.window.results.open("Curves").plots
    await_stand_in(user, 6)
    assert status.text().startswith("Provisional: 6 of 6")
    assert np.isnan(plots.curves[0].trace.y).all()
    assert np.isfinite(plots.pale[0].y).all()

    allowed.add(0.2)
    await_stand_in(user, 5)
    film = user.session.case.results.columns["central_film"][5]
    assert cell(user, 5, "central_film") == units().cell("central_film", film)
    assert list(np.isfinite(plots.curves[0].trace.y)) == [False] * 5 + [True]
    assert user.figure("central_film") == units().quantity(film, "nm", 3) != estimate
    assert "Provisional" not in trust.text()
    user.window.results.open("Curves")

    allowed.update({0.01, 0.02, 0.03, 0.04, 0.05})
    assert user.settle() is user.session.table
    assert not plots.is_provisional
    assert np.isnan(plots.pale[0].y).all()
    assert status.text().startswith("Up to date")


def test_nothing_provisional_leaves_the_window_or_outlasts_a_cancel(user, allowed, tmp_path):
    allowed.update({0.5, 0.05})
    user.session.start(project(**ROUGH, sweep=GRID))
    user.until(lambda: user.session.case.results)
    user.until(lambda: user.session.table is not user.session.case.results and not user.drawing())
    QApplication.clipboard().setText("before")
    plot = user.window.results.open("Map").plot
    user.until(lambda: plot.is_provisional)
    exports = user.window.exports
    for tab in ("Curves", "Map"):
        user.window.results.open(tab)
        for export in (exports.table, exports.copy_table, exports.plot, exports.copy_plot, exports.fields):
            with pytest.raises(InputError, match=r"provisional|no complete"):
                export()
    assert QApplication.clipboard().text() == "before"
    user.command("Save", tmp_path / "early.yaml")
    assert tribogui.load(tmp_path / "early.yaml").cases[0].results is None

    user.session.select_row(1)
    user.command("PDF report", tmp_path / "report.pdf")
    user.dialog().accept()
    user.click(user.window.jobs.cancel)
    table = user.settle()
    assert table is user.session.table
    assert np.isnan(table.columns["central_film"][~table.done]).all()
    assert (cell(user, 1), cell(user, 1, "central_film")) == ("", "")
    assert not plot.is_provisional
    assert user.window.results.open("Summary").answer.trust.line.text().startswith("Not solved yet")
    user.until(lambda: "No report" in "".join(user.told))

    allowed.add(0.2)
    user.command("Run")
    assert user.settle().complete


def test_the_formulas_follow_typing_while_the_solver_compiles(user, monkeypatch):
    def compile_forever(self, progress):
        while not threading.Event().wait(0.01):
            progress(Step(COMPILING))

    monkeypatch.setattr(Auto, "prepare", compile_forever)
    user.command("New contact")
    await_stand_in(user, 1)
    before = user.session.table.columns["central_film"][0]
    user.type("speed", "4")
    user.until(lambda: user.session.table and user.session.table.columns["central_film"][0] > 1.4 * before)
    user.until(lambda: COMPILING in user.window.jobs.text.text())
    assert user.session.case.results is None


def test_the_case_in_view_does_not_wait_for_one_that_was_only_looked_at(user, allowed):
    allowed.add(0.2)
    cases = [case(solver="auto", name="Stalled", srr="7 %"), case(solver="auto")]
    user.session.start(tribogui.from_dict({"format": 1, "cases": cases}))
    user.session.select(1)
    assert user.settle().complete


@pytest.mark.parametrize("solver", ["auto", "analytical", "fast", "tehl"])
def test_the_summary_shows_the_tables_film(user, solver):
    rollers = {side: SQUALANE_LINE[side] | {"roughness": "20 nm"} for side in ("body1", "body2")}
    user.session.start(project(**SQUALANE_LINE | rollers | {"solver": solver}))
    assert user.figure("minimum_film").startswith("≈")
    user.command("Run")
    columns = user.settle().columns
    assert user.figure("minimum_lambda_ratio") == f"{columns['minimum_lambda_ratio'][0]:.3g}"
    assert user.figure("minimum_film") == units().quantity(columns["minimum_film"][0], "nm", 3)
    assert user.figure("central_film") == units().quantity(columns["central_film"][0], "nm", 3)
