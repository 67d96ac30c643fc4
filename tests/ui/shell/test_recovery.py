import os
import subprocess
import sys

import pytest
from builders import T9_BALL, project

import tribogui
from tribogui.project.folders import data_folder
from tribogui.project.recovery import orphans
from tribogui.ui.shell.application import dispose
from tribogui.ui.shell.main_window import MainWindow
from tribogui.ui.widgets.basic import Reply

CHILD = """
import sys
from pathlib import Path
from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QApplication, QMessageBox
from tribogui.ui.shell import application
from tribogui.ui.shell.main_window import MainWindow
QMessageBox.exec = lambda box: print("dialog:", *box.text().split(), flush=True) or QMessageBox.Discard
def every(condition, action):
    def poll():
        action() if condition() else QTimer.singleShot(20, poll)
    poll()
def script():
    window = next(each for each in QApplication.topLevelWidgets() if isinstance(each, MainWindow))
    every(lambda: window.session.path, lambda: exec(sys.argv[2], globals() | {"window": window}))
create = application.create_application
application.create_application = lambda: [create(), QTimer.singleShot(0, script)][0]
sys.exit(application.show_window(Path(sys.argv[1])))
"""
TYPE = "window.editor.fields['speed'].put('7 m/s'); window.editor.commit(); "


def child(path, script):
    """The real application on a project, with dialogs that print their text and answer Discard."""
    command = [sys.executable, "-c", CHILD, path, script]
    return subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True)


@pytest.fixture
def file(tmp_path):
    tribogui.save(project(), tmp_path / "study.yaml")
    return tmp_path / "study.yaml"


@pytest.mark.slow
def test_unsaved_work_is_recovered_after_a_kill(user, file):
    with child(
        file, TYPE + "every(window.autosaver.copy.file.exists, lambda: print('kept', flush=True))"
    ) as other:
        try:
            assert "kept\n" in other.stdout
            assert not user.window.autosaver.offer_recovery()  # its window is still open
        finally:
            other.kill()
    user.answers = [Reply.Cancel, Reply.Open]
    assert not user.window.autosaver.offer_recovery()
    assert user.window.autosaver.offer_recovery()
    assert "study.yaml" in user.told[-1]
    assert user.editor.fields["speed"].shown == "7 m/s"
    assert user.window.isWindowModified()
    user.until(lambda: not orphans())
    assert user.window.autosaver.copy.file.exists()
    user.settle()  # results that arrive after a save count as a change
    user.command("Save")
    assert tribogui.load(file).cases[0].inputs["speed"] == 7
    user.until(lambda: not list((data_folder() / "recovery").iterdir()))


@pytest.mark.slow
def test_an_unexpected_exception_is_shown_and_logged_and_the_project_stays(file):
    finish = "lambda: [print(window.session.case.inputs['speed']), window.close()]"
    with child(file, TYPE + f"QTimer.singleShot(500, {finish}); 1 / 0") as other:
        output = other.communicate(timeout=200)[0]
    assert other.returncode == 0, output
    assert "dialog: Something unexpected went wrong" in output
    assert "ZeroDivisionError" in output and "7.0\n" in output
    assert "ZeroDivisionError" in (data_folder() / "tribogui.log").read_text("utf-8")
    assert not orphans()


@pytest.mark.slow
def test_closing_during_a_solve_exits_cleanly_and_the_next_run_resumes(user, file):
    study = project(**T9_BALL, sweep={"srr": {"from": "5 %", "to": "50 %", "points": 12}})
    tribogui.save(study, file)
    with child(
        file, "window.session.run(); every(lambda: window.session.case.results, window.close)"
    ) as other:
        output = other.communicate(timeout=400)[0]
    assert other.returncode == 0, output
    assert "Traceback" not in output
    user.command("Open", file)
    user.command("Run")
    user.until(lambda: user.session.case.results)
    table = user.session.case.results
    assert set(table.done.nonzero()[0]) - table.views.keys()  # these were not solved here
    user.command("Cancel")


def test_a_file_changed_by_someone_else_is_never_lost(user, file, tmp_path):
    user.command("Open", file)
    user.type("speed", "3")
    tribogui.save(project(speed="9 m/s"), file)
    theirs = file.read_bytes()
    user.window.banner.check_file()
    assert "someone else" in user.window.banner.notices["file"].label.text()
    user.command("Save", Reply.Save, file, Reply.Cancel)
    assert file.read_bytes() == theirs
    assert user.window.isWindowModified()
    user.command("Save", Reply.Yes)
    assert (tmp_path / "study (their version).yaml").read_bytes() == theirs
    assert tribogui.load(file).cases[0].inputs["speed"] == 3
    told = len(user.told)
    user.command("Save")
    assert len(user.told) == told


@pytest.mark.slow
@pytest.mark.parametrize(
    "error", [OSError(28, "No space left on device"), PermissionError(13, "Permission denied")]
)
def test_a_save_that_fails_offers_another_place(user, file, tmp_path, monkeypatch, error):
    user.command("Open", file)
    user.type("speed", "3")
    before, real = file.read_bytes(), os.replace

    def replace(source, target):
        if target == file:
            raise error
        real(source, target)

    monkeypatch.setattr(os, "replace", replace)
    user.command("Quit", Reply.Save, Reply.Retry, Reply.Cancel)
    assert user.window.isVisible()
    assert error.strerror in user.told[-1]
    user.command("Save", Reply.Save, tmp_path / "elsewhere.yaml")
    assert file.read_bytes() == before
    assert tribogui.load(tmp_path / "elsewhere.yaml").cases[0].inputs["speed"] == 3


@pytest.mark.slow
def test_a_data_folder_that_cannot_be_written_is_reported(user, home):
    for name in ("recovery", "library"):
        (home / name).write_text("in the way")
    user.type("speed", "3")
    user.until(lambda: "autosave" in user.window.banner.notices)
    user.window.materials.choose("glass")
    user.window.materials.commands["Duplicate"].trigger()
    dialog, steps = user.dialog(), len(user.session.history.done)
    user.click(dialog.save)
    assert "cannot be written" in dialog.error.text()
    assert (len(user.session.history.done), bool(user.session.workspace.personal)) == (steps, False)
    dialog.reject()


def test_damaged_files_of_the_users_do_not_stop_the_start(user, home):
    for name, text in (
        ("library/bad.yaml", "format: 1\nlubricants: {broken: {viscosity: 3}}"),
        ("library/worse.yaml", "\0\1\2"),
        ("library/good.yaml", "format: 1\nmaterials: {mine: {based_on: glass}}"),
        ("recovery/0-a.yaml", "format: 1\ncases: ["),
        ("settings.ini", "[General]\ngeometry=@ByteArray(junk)\nunits=a,b\nrecent=@Size(1 2)\nscheduler=?"),
    ):
        (home / name).parent.mkdir(exist_ok=True)
        (home / name).write_text(text)
    window = MainWindow()
    assert "bad.yaml, line 2" in window.banner.notices["library"].label.text()
    assert list(window.session.workspace.personal.materials) == ["mine"]
    user.answers = [Reply.Yes]
    assert not window.autosaver.offer_recovery()
    assert (home / "recovery/0-a.yaml").exists() and (home / "library/bad.yaml").exists()
    window.close()
    dispose(window)
