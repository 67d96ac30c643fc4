import numpy as np
import pytest
from pytest import approx

import tribogui


def titles(inside):
    return [inside.choice.itemText(row) for row in range(inside.choice.count())]


@pytest.mark.slow
def test_a_gear_mesh_is_added_edited_swept_and_saved(user, tmp_path):
    user.command("Add gear pair")
    before, fields = user.settle().columns["mesh_loss"][0], user.editor.fields
    assert [
        fields[key].isVisible() for key in ("gear.module", "oil_temperature", "load", "body1.radius_x")
    ] == [
        True,
        True,
        False,
        False,
    ]
    assert "Centre distance 91.5 mm, contact ratio 1.44" in user.editor.rows["gear_mesh"].note.text()
    assert user.figure("schlenk_friction") == "0.0512"
    shown = titles(user.tab("Inside"))
    assert sum(title.endswith("along the path of contact") for title in shown) == 7
    assert sum(title.endswith("over the plane of action") for title in shown) == 5
    user.until(lambda: user.tab("Inside").canvas.plot.width() > 400)
    assert "Von Mises stress below the surface" in shown

    user.type("gear.teeth1", "7")
    user.settle()
    assert "pinion" in user.editor.errors["gear.shift1"].text()
    user.type("gear.teeth1", "16")
    user.type("gear.torque", "300")
    assert user.settle().columns["mesh_loss"][0] > 1.4 * before

    user.pick(user.editor.solver, "fast")
    user.click(user.editor.sweep.add)
    user.pick(user.editor.sweep.axes[0].input, "gear.shift1")
    assert user.settle().columns["gear.shift1"] == approx(np.linspace(-0.018, 0.38, 5))
    assert user.tab("Curves").plots.large.getAxis("left").labelText == "Mean friction"
    user.session.select_row(0)
    assert "contact ratio 1.50" in user.editor.rows["gear_mesh"].note.text()
    user.click(user.editor.sweep.add)
    table = user.settle()
    mapped = np.sort(user.tab("Map").plot.map.lambda_ratio, axis=None)
    assert np.isfinite(mapped).sum() > len(mapped) / 2
    assert np.array_equal(mapped, np.sort(table.usable("lowest_minimum_lambda")), equal_nan=True)
    user.command("Save", tmp_path / "gears.yaml")
    assert tribogui.load(tmp_path / "gears.yaml").cases[1].is_solved

    user.session.select(0)
    assert [fields[key].isVisible() for key in ("gear.module", "load")] == [False, True]
    user.type("oil_temperature", "45")
    assert user.settle().columns["oil_temperature"][0] == approx(318.15)
    user.session.select(1)
    assert user.editor.sweep.axes[1].end.text() == "0.38"


@pytest.mark.slow
def test_every_input_of_a_mesh_can_be_swept_and_sought(user):
    user.command("Add gear pair")
    user.pick(user.editor.solver, "analytical")
    user.click(user.editor.sweep.add)
    for key in user.session.case.kind.variables:
        user.pick(user.editor.sweep.axes[0].input, key)
        assert (user.settle().swept, user.session.case.results.error_counts()) == ((key,), {})
    user.click(user.editor.sweep.axes[0].remove)
    user.command("Goal seek")
    goal = user.dialog()
    user.type(goal.target, "0.4")
    user.click(goal.find_it)
    user.settle()
    user.click(goal.use)
    assert user.settle().columns["lowest_minimum_lambda"][0] == approx(0.4, rel=1e-3)
    sensitivity = user.tab("Sensitivity")
    user.until(lambda: len(sensitivity.found) > 10 and not user.session.jobs.active)
    user.settle()
    assert sensitivity.output.key == "mean_friction"
    assert "Torque ±10 %" in [effect.label for effect in sensitivity.found]


@pytest.mark.slow
def test_a_goal_seek_finds_a_whole_number_of_teeth(user):
    user.command("Add gear pair")
    user.pick(user.editor.solver, "analytical")
    user.type("gear.teeth1", "21")
    wanted = user.settle().columns["lowest_minimum_lambda"][0]
    user.type("gear.teeth1", "16")
    user.settle()
    user.command("Goal seek")
    goal = user.dialog()
    user.pick(goal.input, "gear.teeth1")
    assert (goal.low.entry, goal.high.entry) == ("8", "32")
    user.type(goal.target, f"{1.01 * wanted:.4f}")
    user.click(goal.find_it)
    user.settle()
    user.click(goal.use)
    user.settle()
    assert user.session.case.written["gear"]["teeth1"] == 21
