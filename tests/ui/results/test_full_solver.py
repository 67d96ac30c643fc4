import pytest
from builders import SQUALANE_LINE, T9_BALL, project

import tribogui
from tribogui.ui.widgets.basic import Reply


@pytest.mark.slow
def test_it_runs_on_request_and_draws_while_it_converges(user):
    user.session.start(project(**T9_BALL))
    inside, seen = user.window.results.open("Inside"), []
    assert not user.session.jobs.running(user.session.case.identity)
    assert "Press Run" in inside.status.text()
    inside.finder.changed.connect(lambda: seen.append((inside.status.text(), inside.canvas.view)))
    user.command("Run")
    user.settle()
    assert any(view and text.startswith("Not converged yet") for text, view in seen)
    assert (inside.status.text(), inside.canvas.view.title) == ("", "Film from above")
    assert user.window.isWindowModified()
    for row in range(inside.choice.count()):
        user.pick(inside.choice, inside.choice.itemData(row))
        user.qtbot.wait(10)
        assert inside.canvas.view.title == inside.choice.currentText()
    user.type("speed", "5")
    user.settle()
    assert inside.canvas.view is None
    assert "Out of date" in user.window.results.status.text()


def test_each_point_of_a_sweep_shows_its_fields_also_after_loading(user, tmp_path):
    def peak(row):
        user.window.results.open("Inside")
        user.window.results.table.selectRow(row)
        user.settle()
        return user.window.results["Inside"].canvas.view.curves["Hertz pressure"].max()

    user.session.start(project(**SQUALANE_LINE, sweep={"hertz_pressure": ["0.6 GPa", "1.2 GPa"]}))
    user.command("Run")
    user.settle()
    assert [peak(0), peak(1)] == pytest.approx([0.6e9, 1.2e9], rel=1e-4)
    user.command("Save", tmp_path / "fields.yaml")
    user.command("Open", tmp_path / "fields.yaml")
    assert user.window.results.status.text().startswith("Up to date")
    assert [peak(0), peak(1)] == pytest.approx([0.6e9, 1.2e9], rel=1e-4)


@pytest.mark.slow
def test_compare_overlays_all_four_solvers_until_an_input_changes(user):
    user.session.start(project(**SQUALANE_LINE | {"solver": "fast"}, sweep={"srr": ["5 %", "20 %", "50 %"]}))
    user.command("Compare solvers")
    user.settle()
    traces = [
        curve.trace
        for curve in user.window.results["Curves"].plots.curves
        if curve.quantity == "friction_coefficient"
    ]
    fast, auto, analytical, full = (trace.line.getData()[1] for trace in traces)
    assert len({fast[1], auto[1], analytical[1], full[1]}) == 4
    assert list(fast) == list(user.session.case.results.columns["friction_coefficient"])
    assert user.window.results["Solvers"].item(0, 3).text() == f"{full[-1]:.4g}"
    user.window.results.open("Inside")
    user.settle()
    user.pick(user.window.results["Inside"].choice, "Shear stress along the centre line")
    assert len(user.window.results["Inside"].canvas.plot.listDataItems()) == 4
    user.type("speed", "2")
    user.settle()
    assert not user.window.commands["Compare solvers"].isChecked()
    assert len(user.window.results.open("Curves").plots.series) == 1


def test_an_own_grid_in_the_form(user, tmp_path):
    user.session.start(project(**T9_BALL))
    user.editor.more.click()
    group = user.editor.options.controls["grid"]
    group.box.click()
    user.type(group.form.controls["ny"], "64")
    user.settle()
    assert "must be odd" in user.editor.errors[""].text()
    user.type(group.form.controls["ny"], "65")
    user.command("New contact", Reply.Save, tmp_path / "grid.yaml")
    assert tribogui.load(tmp_path / "grid.yaml").cases[0].options.grid.ny == 65
