import os
import shutil
import subprocess
import sys
import threading

import numpy as np
import pytest
from builders import project
from PySide6.QtCore import QPointF, Qt
from pytest import approx

import tribogui
from tribogui.project.library.shelves import built_in
from tribogui.ui.widgets.basic import Answer
from tribosolvers.core.progress import Step
from tribosolvers.fast import Fast
from tribosolvers.numerics.compiling import COMPILING


def friction_curves(window):
    return [
        trace.line.getData()[1] for trace in window.results["Curves"].plots.traces if trace.key == "friction"
    ]


def test_it_opens_on_a_solved_example_that_fits_a_small_screen(user):
    assert [len(curve) for curve in friction_curves(user.window)] == [30, 30, 30]
    assert user.window.results.currency.text().startswith("Up to date")
    assert user.window.readout.values["Hertz"].text() == "1.19 GPa at 60 N"
    assert not user.window.isWindowModified()
    assert user.window.minimumSizeHint().width() <= 1366
    assert user.window.minimumSizeHint().height() <= 700
    assert all(field.toolTip() for field in user.editor.fields.values())


def test_the_main_job_from_a_new_project_to_a_saved_file(user, tmp_path):
    editor = user.editor
    user.command("New")
    user.pick(editor.contact.rig, "twin-disc")
    user.pick(editor.lubricant, "squalane")
    user.pick(editor.solver, "fast")
    user.type("speed", "5")
    user.click(editor.sweep.add)
    user.type(editor.sweep.axes[0].end, "12,5")
    user.click(editor.sweep.add)
    pressures = editor.sweep.axes[0]
    for field, text in ((pressures.start, "1.25"), (pressures.end, "2660 MPa"), (pressures.points, "7")):
        user.type(field, text)
    table = user.settle()
    assert table.columns["hertz_pressure"][[0, -1]] == approx([1.25e9, 2.66e9])
    assert np.concatenate(friction_curves(user.window)) == approx(table.columns["friction_coefficient"])
    assert len(table) == 210
    assert "2.66 GPa" in user.window.results["Curves"].legend.text().replace("&nbsp;", " ")
    assert "glassy" in user.window.results.warnings.toPlainText()

    user.command("Save", tmp_path / "study")
    assert not user.window.isWindowModified()
    again = tribogui.load(tmp_path / "study.yaml")
    assert again.cases[0].is_solved
    assert [p["friction_coefficient"] for p in tribogui.run(again)[0].points] == list(
        table.columns["friction_coefficient"]
    )


def test_typing_recomputes_by_itself(user):
    before = friction_curves(user.window)[0].copy()
    user.type("oil_temperature", "176 degF")
    user.until(lambda: user.session.modified and user.session.case.is_solved)
    assert (friction_curves(user.window)[0] < before).all()
    user.qtbot.keyClick(user.editor.fields["oil_temperature"], Qt.Key.Key_Return)
    user.type("oil_temperature", "104")
    user.settle()
    assert user.session.case.written["oil_temperature"] == "104 degF"
    assert friction_curves(user.window)[0] == approx(before)


@pytest.mark.parametrize(
    ("key", "text", "words"),
    [
        ("speed", "1,500 m/s", "ambiguous"),
        ("speed", "", "missing"),
        ("body1.radius_x", "3 kg", "wrong unit"),
        ("body2.radius_y", "-3 mm", "concave"),
    ],
)
def test_a_bad_input_is_explained_beside_it_and_changes_nothing(user, key, text, words):
    before, good = user.session.case, user.editor.fields[key].text()
    user.type(key, text)
    user.settle()
    assert user.editor.errors[key].isVisible()
    assert words in user.editor.errors[key].text()
    assert user.session.case is before
    assert "last valid inputs" in user.window.results.currency.text()
    user.type(key, good)
    user.settle()
    assert not user.editor.errors[key].isVisible()
    assert user.window.results.currency.text().startswith("Up to date")


def test_sweep_lists_and_their_errors(user):
    loads = user.editor.sweep.axes[0]
    user.type(loads.values, "0,02; 0.04, 0.05 kN")
    assert list(np.unique(user.settle().columns["load"])) == [20, 40, 50]
    user.type(user.editor.sweep.axes[1].start, "0")
    user.settle()
    assert "cannot include zero" in user.editor.sweep.axes[1].error.text()
    user.pick(user.editor.sweep.axes[1].mode, "linear")
    user.click(loads.remove)
    assert len(user.settle()) == 30
    assert user.editor.fields["load"].text() == "30 N"


def test_every_rig_solves_and_the_load_can_be_restated(user):
    user.command("New")
    for rig in built_in().rigs:
        user.pick(user.editor.contact.rig, rig)
        pressure = user.settle().columns["hertz_pressure"][0]
        assert user.editor.contact.rig.key == rig
        assert user.editor.fields["length"].isVisible() == (rig == "mpr")
        for kind in ("hertz_pressure", "load"):
            user.pick(user.editor.contact.load_kind, kind)
            assert user.settle().columns["hertz_pressure"][0] == approx(pressure, rel=1e-4)
            assert kind in user.session.case.inputs


def test_options_follow_the_solver(user):
    user.editor.more.click()
    user.pick(user.editor.options.controls["integration"], "closed-form")
    user.editor.options.controls["thermal"].click()
    assert user.settle().columns["contact_temperature"] == approx(313.15)
    user.pick(user.editor.solver, "fast")
    assert user.settle().columns["max_temperature"] == approx(313.15)
    assert user.session.case.written["options"] == {"thermal": False}
    user.pick(user.editor.solver, "analytical")
    assert user.session.case.options.integration == "closed-form"


def test_leaving_a_case_with_an_error_asks_first(user):
    user.type("speed", "abc")
    user.answers = [Answer.Cancel, Answer.Discard]
    user.window.cases.list.setCurrentRow(1)
    assert (user.window.cases.list.currentRow(), user.editor.fields["speed"].text()) == (0, "abc")
    user.window.cases.list.setCurrentRow(1)
    assert user.editor.name.text() == "Inside one contact"


def test_a_rig_keeps_typed_temperatures_and_mentions_a_swept_load(user):
    user.type("body1.temperature", "90")
    user.pick(user.editor.contact.rig, "twin-disc")
    assert user.session.case.written["body1"]["temperature"] == "90 °C"
    assert "4.3 kN" in user.editor.contact.rig_limits.text()


def test_results_that_arrive_after_a_save_are_unsaved_changes(user, tmp_path):
    user.type("speed", "3")
    user.command("Save", tmp_path / "early.yaml")
    assert not user.window.isWindowModified()
    user.settle()
    assert user.window.isWindowModified()


def test_cases_are_added_renamed_and_deleted(user):
    user.click(user.window.cases.duplicate)
    user.type(user.editor.name, "traction CURVES")
    user.settle()
    assert "Another case" in user.editor.errors["name"].text()
    user.type(user.editor.name, "<b>Hot</b>")
    user.window.cases.list.setCurrentRow(0)
    assert user.session.project.case_names == ["Traction curves", "<b>Hot</b>", "Inside one contact"]
    user.command("Delete")
    assert user.editor.name.text() == user.window.cases.list.currentItem().text() == "<b>Hot</b>"


def test_the_library_is_searched_inspected_and_used(user):
    panel = user.window.lubricants
    user.type(panel.search, "TURBINE mineral")
    assert [panel.list.item(row).text() for row in range(panel.list.count())] == ["shell-t9"]
    panel.list.setCurrentRow(0)
    assert "Hannover" in user.window.results["Properties"].text.toPlainText()
    assert user.window.results["Properties"].plots.flow.listDataItems()[0].yData.max() == approx(83)
    user.click(panel.buttons["lubricant"])
    assert user.session.case.lubricant.name == "shell-t9"
    panel.search.clear()
    for shelf in (panel, user.window.materials):
        for row in range(shelf.list.count()):
            shelf.list.setCurrentRow(row)
            assert shelf.entry.name in user.window.results["Properties"].text.toPlainText()
    shelf.buttons["body2"].click()
    assert user.session.case.materials[1].name == "tungsten-carbide"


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
    views = inside.insides.found["fast"].views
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


def test_a_large_sweep_waits_for_run_streams_and_can_be_cancelled(user):
    user.pick(user.editor.solver, "fast")
    user.settle()
    user.type(user.editor.sweep.axes[1].points, "30000")
    user.settle()
    assert "Out of date" in user.window.results.currency.text()
    user.click(user.editor.run)
    user.until(lambda: user.window.jobs.bar.value() > 5)
    user.click(user.window.jobs.cancel)
    done = user.session.case.results.done.sum()
    user.qtbot.wait(200)
    assert user.window.results.currency.text().startswith(f"Cancelled after {done} of 90000")
    assert user.session.case.results.done.sum() == done


def test_compiling_is_announced_while_other_solvers_go_on(user, monkeypatch):
    never = threading.Event()

    def compile_forever(self, progress):
        while not never.wait(0.01):
            progress(Step(COMPILING))

    monkeypatch.setattr(Fast, "prepare", compile_forever)
    user.window.cases.list.setCurrentRow(1)
    user.until(lambda: user.window.jobs.text.text() == COMPILING)
    user.window.cases.list.setCurrentRow(0)
    user.type("speed", "3")
    user.until(lambda: user.session.modified and user.session.case.is_solved)
    assert COMPILING in user.window.jobs.text.text()


def test_a_failed_point_looks_failed(user):
    user.session.start(project(sweep={"body2.radius": ["-20 mm", "-5 mm", "20 mm"]}))
    user.settle()
    model = user.window.results.table.results
    assert [model.index(1, column).data() for column in range(3)] == ["failed", "-5", ""]
    assert np.isnan(friction_curves(user.window)[0]).sum() == 1
    assert user.window.results.currency.text() == "1 of 3 points failed."


def test_unsaved_changes_are_offered_for_saving(user, tmp_path):
    user.type("speed", "3")
    user.command("Quit", Answer.Cancel)
    user.command("New", Answer.Save, "")
    assert user.window.isVisible()
    assert user.session.case.inputs["speed"] == 3
    user.command("New", Answer.Save, tmp_path / "kept.yaml")
    assert user.session.project.case_names == ["Case 1"]
    user.command("Open", tmp_path / "kept.yaml")
    assert user.editor.fields["speed"].text() == "3 m/s"
    assert user.window.windowTitle().startswith("kept.yaml")


def test_a_bad_file_or_a_failed_save_leaves_the_project_as_it_is(user, tmp_path):
    (tmp_path / "bad.yaml").write_text("format: 1\ncases:\n  - solvr: fast\n")
    user.type("speed", "3")
    user.command("Open", tmp_path / "bad.yaml", Answer.Discard)
    assert "bad.yaml, line 3, cases[0].solvr" in user.told[-1]
    user.command("Save as", tmp_path / "no" / "folder.yaml")
    assert "could not be saved" in user.told[-1]
    assert user.window.isWindowModified()
    assert user.session.case.inputs["speed"] == 3


def test_examples_open_as_copies_and_the_form_returns_them_unchanged(user, tmp_path):
    user.window.menus.examples.aboutToShow.emit()
    for example in user.window.menus.examples.actions():
        example.trigger()
        assert (user.session.path, user.session.project.name) == (None, example.text())
        for row in range(len(user.session.project.cases)):
            user.window.cases.list.setCurrentRow(row)
            user.editor.commit()
            assert not user.session.modified and not user.session.form_invalid
    user.command("New")
    user.settle()
    user.command("Export the table", tmp_path / "table")
    assert "Case 1,analytical" in (tmp_path / "table.csv").read_text("utf-8")


SOAK = """
import sys
from PySide6.QtCore import QTimer
from tribogui.ui.shell.application import create_application, dispose
from tribogui.ui.shell.main_window import MainWindow
application, window = create_application(), MainWindow()
window.show()
nones = []
def step():
    if window.session.case.is_solved:
        nones.append(sys.getrefcount(None))
        window.editor.fields["speed"].put(f"{1 + len(nones) / 100} m/s")
        window.editor.commit()
    if len(nones) == 100:
        window.session.modified = False
        window.close()
timer = QTimer(interval=1)
timer.timeout.connect(step)
timer.start()
status = application.exec()
dispose(window)
sys.exit(status or nones[-1] < nones[10] - 3000)
"""


def test_a_real_window_survives_many_live_plots_and_exits_cleanly_during_a_solve():
    screen = ["xvfb-run", "-a"] if shutil.which("xvfb-run") else []
    environment = os.environ | ({"QT_QPA_PLATFORM": "xcb"} if screen else {})
    done = subprocess.run(
        [*screen, sys.executable, "-c", SOAK], env=environment, capture_output=True, text=True
    )
    assert done.returncode == 0, done.stderr
    assert "Traceback" not in done.stderr
