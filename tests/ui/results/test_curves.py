import numpy as np
import pytest
from builders import project
from plot_readings import friction_curves, hover
from PySide6.QtCore import QPointF, Qt
from PySide6.QtWidgets import QAbstractItemView, QApplication
from pytest import approx

from tribogui.project.document import load_project
from tribogui.project.library.shelves import built_in
from tribogui.ui.results.table import ResultsTable
from tribogui.ui.widgets import theme
from triboresources import folder


@pytest.mark.slow
def test_a_stribeck_curve_is_one_command_away(user):
    for side in ("body1", "body2"):
        user.type(f"{side}.roughness", "")
    user.command("This point's Stribeck curve")
    assert "needs the roughness" in user.told[-1]
    user.type("body1.roughness", "20 nm")
    user.command("This point's Stribeck curve")
    table, curves = user.settle(), user.tab("Curves")
    assert [band.name for band in curves.plots.bands] == ["boundary", "mixed", "full film"]
    assert curves.log.isChecked()
    assert table.columns["friction_coefficient"][0] == approx(0.12, rel=0.06)
    assert table.columns["asperity_load_share"][-1] == 0
    user.type("inlet_film", "40")
    user.settle()
    assert curves.plots.bands[-1].name == "mixed, no full film here"  # the supply allows a λ below 2


def test_a_traction_curve_marks_its_regimes_and_reads_off_values(user):
    sweep = {"srr": {"from": "0.01 %", "to": "100 %", "points": 60, "spacing": "log"}}
    user.session.start(project(sweep=sweep))
    plots, table = user.tab("Curves").plots, user.session.case.results
    assert [band.name for band in plots.bands] == ["linear", "non-linear", "plateau", "thermal"]
    peak = int(np.argmax(table.columns["friction_coefficient"]))
    assert plots.bands[2].start <= table.columns["srr"][peak] <= plots.bands[2].end
    user.qtbot.wait(30)
    last = table.columns["friction_coefficient"][-1]
    assert hover(plots, plots.large, 100, last) == f"SRR 100 %, Friction coefficient {last:.4g}"


@pytest.mark.slow
def test_a_point_chosen_on_a_curve_shows_its_inside(user):
    user.pick(user.editor.solver, "fast")
    table, plots, inside = user.settle(), user.tab("Curves").plots, user.window.results["Inside"]
    user.qtbot.wait(50)
    at = QPointF(table.columns["srr"][57] * 100, table.columns["friction_coefficient"][57])
    position = plots.board.mapFromScene(plots.large.vb.mapViewToScene(at))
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
    assert user.window.results["Curves"].plots.large.getAxis("left").autoSIPrefixScale == 1


def test_a_failed_point_looks_failed(user):
    user.session.start(project(sweep={"body2.radius": ["-20 mm", "-5 mm", "20 mm"]}))
    user.settle()
    model = user.window.results.table.results
    assert [model.index(1, column).data() for column in range(3)] == ["failed", "-5", ""]
    assert np.isnan(friction_curves(user.window)[0]).sum() == 1
    assert user.window.results.status.text() == "1 of 3 points failed."


def test_each_plot_can_show_any_result(user):
    table, curves = user.settle(), user.tab("Curves")
    assert [each.currentText() for each in curves.choices] == [
        "Friction coefficient",
        "Central film",
        "Contact temperature",
    ]
    user.pick(curves.choices[2], "hertz_pressure")
    user.type("speed", "3")
    table = user.settle()
    assert curves.plots.all[2].getAxis("left").labelText == "Hertz pressure (GPa)"
    assert curves.plots.curves[-1].trace.y == approx(table.columns["hertz_pressure"][-30:] / 1e9)


def test_a_gear_plots_its_efficiency(user):
    user.session.start(load_project(folder("examples") / "fzg-type-c.yaml", built_in()))
    gear = user.session.case.written | {
        "solver": "analytical",
        "sweep": {"gear.torque": ["100 N m", "200 N m"]},
    }
    user.session.insert_case(gear, "Two torques")
    table, curves = user.settle(), user.tab("Curves")
    (trace,) = (each.trace for each in curves.plots.curves if each.quantity == "efficiency")
    assert trace.y == approx(100 * table.columns["efficiency"])


def test_the_table_starts_short_and_remembers_the_chosen_columns(user):
    user.tab("Curves")

    def shown(table):
        return [key for column, key in enumerate(table.results.keys, 1) if not table.isColumnHidden(column)]

    view, menu = user.window.results.table, user.window.results.table.column_menu
    usual = user.settle().brief_keys()
    assert shown(view) == usual and view.columns.isVisible() and view.columns.menu() is menu
    menu.aboutToShow.emit()
    for text, state in (("Moes M", Qt.CheckState.Checked), ("Central λ", Qt.CheckState.Unchecked)):
        menu.list.findItems(text, Qt.MatchFlag.MatchExactly)[0].setCheckState(state)
    assert set(shown(view)) ^ set(usual) == {"moes_m", "lambda_ratio"}
    next_time = ResultsTable(user.session)
    next_time.setParent(user.window)
    next_time.restyle()
    assert shown(next_time) == shown(view)
    menu.everything.trigger()
    assert shown(view) == view.results.keys
    menu.usual.trigger()
    assert shown(view) == usual


def test_every_list_follows_the_colours_of_the_system(user):
    for title in ("Overlay", "Validation", "Properties"):
        user.tab(title)
    user.window.lubricants.choose("mineral-vg68")
    for appearance, is_dark in (("Light", False), ("System", True)):
        theme.apply(appearance)
        QApplication.styleHints().colorSchemeChanged.emit(Qt.ColorScheme.Dark)
        user.qtbot.wait(20)
        for view in user.window.findChildren(QAbstractItemView):
            assert (view.viewport().palette().base().color().lightness() < 128) == is_dark
    assert theme.warning().name() in user.window.results["Properties"].text.toHtml()
