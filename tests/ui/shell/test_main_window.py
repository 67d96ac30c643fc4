import os
import shutil
import subprocess
import sys

import numpy as np
import pytest
from plot_readings import friction_curves
from PySide6.QtWidgets import QSplitter
from pytest import approx

import tribogui
from tribogui.ui.shell.application import dispose
from tribogui.ui.shell.main_window import MainWindow


def test_layout_units_and_recent_files_are_remembered(user, tmp_path):
    user.command("Save", tmp_path / "a & b.yaml")
    user.command("US units")
    user.window.findChild(QSplitter, "left").setSizes([450, 250])
    sizes = user.window.findChild(QSplitter, "left").sizes()
    user.window.close()
    again = MainWindow()
    again.resize(user.window.size())
    again.show()
    assert again.findChild(QSplitter, "left").sizes() == approx(sizes, abs=25)
    assert again.editor.fields["speed"].shown.endswith("ft/s")
    again.menus.recent.aboutToShow.emit()
    again.menus.recent.actions()[0].trigger()
    assert again.session.path == tmp_path / "a & b.yaml"
    again.close()
    dispose(again)


def test_a_solved_example_fits_a_small_screen(user):
    user.tab("Curves")
    assert [len(curve) for curve in friction_curves(user.window)] == [30, 30, 30]
    assert user.window.results.status.text().startswith("Up to date")
    assert user.editor.overview.values["Hertz pressure"].text() == "1.19 GPa at 60 N"
    assert not user.window.isWindowModified()
    assert user.window.minimumSizeHint().width() <= 1280
    assert user.window.minimumSizeHint().height() <= 700
    assert all(field.toolTip() for field in user.editor.fields.values())


@pytest.mark.slow
def test_the_main_job_from_a_new_project_to_a_saved_file(user, tmp_path):
    editor = user.editor
    user.command("New contact")
    user.pick(editor.rows["contact"].rig, "twin-disc")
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
    assert "glassy" in user.window.results.findings.toPlainText()

    user.command("Save", tmp_path / "study")
    assert not user.window.isWindowModified()
    again = tribogui.load(tmp_path / "study.yaml")
    assert again.cases[0].is_solved
    assert [p["friction_coefficient"] for p in tribogui.run(again)[0].points] == list(
        table.columns["friction_coefficient"]
    )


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


@pytest.mark.slow
def test_a_large_sweep_waits_for_run_streams_and_can_be_cancelled(user):
    user.pick(user.editor.solver, "fast")
    user.settle()
    user.type(user.editor.sweep.axes[1].points, "30000")
    user.settle()
    assert "Out of date" in user.window.results.status.text()
    user.command("Run")
    user.until(lambda: user.window.jobs.bar.value() > 5)
    user.click(user.window.jobs.cancel)
    done = user.session.case.results.done.sum()
    user.qtbot.wait(200)
    assert user.window.results.status.text().startswith(f"Cancelled after {done} of 90000")
    assert user.session.case.results.done.sum() == done


SOAK = """
import sys
from PySide6.QtCore import QTimer
from tribogui.ui.shell.application import create_application, dispose
from tribogui.ui.shell.main_window import MainWindow
application, window = create_application(), MainWindow()
window.show()
nones = []
def step():
    if window.session.case.is_current:  # its first answers have joined the provisional curves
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


@pytest.mark.slow
def test_a_real_window_survives_many_live_plots_and_exits_cleanly_during_a_solve():
    screen = ["xvfb-run", "-a"] if shutil.which("xvfb-run") else []
    environment = os.environ | ({"QT_QPA_PLATFORM": "xcb"} if screen else {})
    done = subprocess.run(
        [*screen, sys.executable, "-c", SOAK], env=environment, capture_output=True, text=True
    )
    assert done.returncode == 0, done.stderr
    assert "Traceback" not in done.stderr
