from pytest import approx
from synthetic import write_stribeck

import tribogui
from tribogui.export.report import compose
from tribogui.project.results.display import SI
from tribosolvers.core.progress import unobserved


def titles(inside):
    return [inside.choice.itemText(row) for row in range(inside.choice.count())]


def test_a_gear_mesh_is_added_edited_swept_and_saved(user, tmp_path):
    user.command("Add a gear mesh")
    before, fields = user.settle().columns["mesh_loss"][0], user.editor.fields
    assert [fields[key].isVisible() for key in ("gear.module", "inlet_film", "load", "body1.radius_x")] == [
        True,
        True,
        False,
        False,
    ]
    assert "Centre distance 91.5 mm, contact ratio 1.44" in user.editor.gear.geometry.text()
    shown = titles(user.tab("Inside"))
    assert sum(title.endswith("along the path of contact") for title in shown) == 6
    user.until(lambda: user.tab("Inside").canvas.plot.width() > 400)
    assert "Von Mises stress below the surface" in shown

    user.type("gear.teeth1", "7")
    user.settle()
    assert "pinion" in user.editor.errors["gear.shift1"].text()
    user.type("gear.teeth1", "16")
    user.type("gear.torque", "300")
    assert user.settle().columns["mesh_loss"][0] > 1.4 * before

    user.click(user.editor.sweep.add)
    user.pick(user.editor.sweep.axes[0].input, "gear.shift1")
    assert user.settle().columns["gear.shift1"] == approx([0, 0.1, 0.2, 0.3, 0.4])
    assert user.tab("Curves").plots.friction.getAxis("left").labelText == "Mean friction"
    user.session.select_row(0)
    assert "contact ratio 1.50" in user.editor.gear.geometry.text()
    user.click(user.editor.sweep.add)
    table = user.settle()
    assert sorted(user.tab("Map").plot.map.lambda_ratio.flat) == sorted(table.columns["lowest_lambda"])
    user.command("Save", tmp_path / "gears.yaml")
    assert tribogui.load(tmp_path / "gears.yaml").cases[1].is_solved

    user.session.select(0)
    assert [fields[key].isVisible() for key in ("gear.module", "load")] == [False, True]
    user.type("oil_temperature", "45")
    assert user.settle().columns["oil_temperature"][0] == approx(318.15)
    user.session.select(1)
    assert user.editor.sweep.axes[1].end.text() == "0.4"


def test_every_input_of_a_mesh_can_be_swept_and_sought(user):
    user.command("Add a gear mesh")
    user.pick(user.editor.solver, "analytical")
    user.click(user.editor.sweep.add)
    for key in user.session.case.kind.variables:
        user.pick(user.editor.sweep.axes[0].input, key)
        assert (user.settle().swept, user.session.case.results.error_counts()) == ((key,), {})
    user.click(user.editor.sweep.axes[0].remove)
    user.command("Goal seek")
    goal = user.dialog()
    user.click(goal.find_it)
    user.settle()
    user.click(goal.use)
    assert user.settle().columns["lowest_lambda"][0] == approx(2, rel=1e-3)
    sensitivity = user.tab("Sensitivity")
    user.until(lambda: len(sensitivity.found) > 10 and not user.session.jobs.active)
    user.settle()
    assert sensitivity.output.key == "mean_friction"
    assert "Torque ±10 %" in [effect.label for effect in sensitivity.found]


def test_the_report_of_a_mesh_has_its_inputs_path_stresses_and_sources(user):
    user.command("Add a gear mesh")
    user.command("Run all unsolved")
    user.settle()
    parts = compose(user.session.project, SI, unobserved).parts
    text = " ".join(part for part in parts if isinstance(part, str))
    for words in ("Teeth, pinion", "0.1817", "Efficiency", "GEARpie", "Sherrington"):
        assert words in text
    assert [len(part) for part in parts if isinstance(part, list)][1] == 8


def test_a_stribeck_curve_is_one_command_away(user):
    for side in ("body1", "body2"):
        user.type(f"{side}.roughness", "")
    user.command("Add this point's Stribeck curve")
    assert "needs the roughness" in user.told[-1]
    user.type("body1.roughness", "20 nm")
    user.command("Add this point's Stribeck curve")
    table, curves = user.settle(), user.tab("Curves")
    assert [band.name for band in curves.plots.bands] == ["boundary", "mixed", "full film"]
    assert curves.log.isChecked()
    assert table.columns["friction_coefficient"][0] == approx(0.12, rel=0.06)
    assert table.columns["asperity_load_share"][-1] == 0
    user.type("inlet_film", "40")
    user.settle()
    assert curves.plots.bands[-1].name == "mixed, no full film here"


def test_the_inlet_film_thins_the_film_and_survives_other_edits(user):
    flooded = user.settle().columns["central_film"].min()
    user.type("inlet_film", "40")
    user.type("oil_temperature", "41")
    assert user.settle().columns["central_film"].max() < 40e-9 < flooded


def test_the_boundary_friction_is_fitted_and_used(user, tmp_path):
    user.command("Import measurements", [write_stribeck(tmp_path / "stribeck.csv")])
    user.settle()
    preview = user.dialog()
    user.pick(preview.rig, "mtm")
    user.click(preview.ok)
    validation = user.tab("Validation")
    user.pick(validation.lubricant, "pao-6")
    user.settle()
    assert validation.predictions[0].deviations.max() > 0.2
    user.click(validation.boundary.fit)
    user.settle()
    assert validation.predictions[0].deviations.max() < 0.04
    assert validation.table.text(0, 1) == "used for the fit"
    user.type("body1.roughness", "20 nm")
    user.click(validation.boundary.use)
    assert user.session.case.options.mixed
    assert user.session.case.options.boundary_friction == approx(0.09, abs=0.001)
