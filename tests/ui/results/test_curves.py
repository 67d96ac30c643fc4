import numpy as np
from builders import project
from plot_readings import friction_curves, hover
from PySide6.QtCore import QPointF, Qt
from pytest import approx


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
    assert curves.plots.bands[-1].name == "boundary, no full film here"


def test_a_traction_curve_marks_its_regimes_and_reads_off_values(user):
    sweep = {"srr": {"from": "0.01 %", "to": "100 %", "points": 60, "spacing": "log"}}
    user.session.start(project(sweep=sweep))
    plots, table = user.tab("Curves").plots, user.session.case.results
    assert [band.name for band in plots.bands] == ["linear", "non-linear", "plateau", "thermal"]
    peak = int(np.argmax(table.columns["friction_coefficient"]))
    assert plots.bands[2].start <= table.columns["srr"][peak] <= plots.bands[2].end
    user.qtbot.wait(30)
    last = table.columns["friction_coefficient"][-1]
    assert hover(plots, plots.friction, 100, last) == f"SRR 100 %, Friction coefficient {last:.4g}"


def test_a_point_chosen_on_a_curve_shows_its_inside(user):
    user.pick(user.editor.solver, "fast")
    table, plots, inside = user.settle(), user.window.results["Curves"].plots, user.window.results["Inside"]
    user.qtbot.wait(50)
    at = QPointF(table.columns["srr"][57] * 100, table.columns["friction_coefficient"][57])
    position = plots.board.mapFromScene(plots.friction.vb.mapViewToScene(at))
    user.qtbot.mouseClick(plots.board.viewport(), Qt.MouseButton.LeftButton, pos=position)
    user.settle()
    assert user.window.results.table.currentIndex().row() == 57
    user.window.results.open("Inside")
    user.settle()
    views = inside.finder.found["Fast model"].views
    assert views[1].curves["Hottest in the film"].max() == table.columns["max_temperature"][57]
    for view in views:
        user.pick(inside.choice, view.title)
        user.qtbot.wait(20)
        assert inside.canvas.reading(inside.canvas.plot.vb.sceneBoundingRect().center()).endswith(view.unit)


def test_axes_keep_their_true_numbers_in_dark_colours(user):
    user.command("Dark colours")
    user.qtbot.wait(50)
    assert user.window.results["Curves"].plots.board.backgroundBrush().color().lightness() < 60
    assert user.window.results["Curves"].plots.friction.getAxis("left").autoSIPrefixScale == 1


def test_a_failed_point_looks_failed(user):
    user.session.start(project(sweep={"body2.radius": ["-20 mm", "-5 mm", "20 mm"]}))
    user.settle()
    model = user.window.results.table.results
    assert [model.index(1, column).data() for column in range(3)] == ["failed", "-5", ""]
    assert np.isnan(friction_curves(user.window)[0]).sum() == 1
    assert user.window.results.status.text() == "1 of 3 points failed."
