import threading

import pytest
from builders import project
from PySide6.QtCore import QMimeData, QPointF, Qt, QUrl
from PySide6.QtGui import QDropEvent

import tribogui
from tribogui.jobs import blocks
from tribogui.project.personal_library import load_personal
from tribogui.ui.widgets.basic import Reply


def drop(user, *paths):
    data = QMimeData()
    data.setUrls([QUrl.fromLocalFile(path) for path in paths])
    button, none = Qt.MouseButton.LeftButton, Qt.KeyboardModifier.NoModifier
    user.window.dropEvent(QDropEvent(QPointF(9, 9), Qt.DropAction.CopyAction, data, button, none))
    user.qtbot.wait(50)


def test_dropped_files_go_where_they_belong(user, tmp_path):
    tribogui.save(project(name="Dropped"), tmp_path / "p.YML")
    (tmp_path / "oil.yaml").write_text("format: 1\nlubricants: {Gift: {based_on: pao-6}}")
    (tmp_path / "rig.csv").write_text("SRR (%),Friction coefficient\n1,0.01\n2,0.02\n3,0.025\n")
    drop(user, tmp_path / "p.YML", tmp_path / "oil.yaml")
    user.until(lambda: user.told)
    assert user.session.project.case_names == ["Dropped"]
    assert "gift" in load_personal()[0].lubricants
    drop(user, tmp_path / "rig.csv")
    user.settle()
    assert user.dialog().windowTitle() == "Import measurements"
    user.dialog().reject()


def test_results_that_arrive_after_a_save_are_unsaved_changes(user, tmp_path, monkeypatch):
    saved, solve = threading.Event(), blocks.solve_rows

    def after_the_save(*arguments):
        if threading.current_thread() is not threading.main_thread():
            saved.wait(30)
        return solve(*arguments)

    monkeypatch.setattr(blocks, "solve_rows", after_the_save)
    user.type("speed", "3")
    user.command("Save", tmp_path / "early.yaml")
    assert not user.window.isWindowModified()
    saved.set()
    user.settle()
    assert user.window.isWindowModified()


def test_unsaved_changes_are_offered_for_saving(user, tmp_path):
    user.type("speed", "3")
    user.command("Quit", Reply.Cancel)
    user.command("New contact", Reply.Save, "")
    assert user.window.isVisible()
    assert user.session.case.inputs["speed"] == 3
    user.command("New contact", Reply.Save, tmp_path / "kept.yaml")
    assert user.session.project.case_names == ["Contact"]
    user.command("Open", tmp_path / "kept.yaml")
    assert user.editor.fields["speed"].shown == "3 m/s"
    assert user.window.windowTitle().startswith("kept.yaml")


def test_a_bad_file_or_a_failed_save_leaves_the_project_as_it_is(user, tmp_path):
    (tmp_path / "bad.yaml").write_text("format: 1\ncases:\n  - solvr: fast\n")
    user.type("speed", "3")
    user.command("Open", tmp_path / "bad.yaml", Reply.Discard)
    assert "bad.yaml, line 3, cases[0].solvr" in user.told[-1]
    user.command("Save as", tmp_path / "no" / "folder.yaml")
    assert "could not be saved" in user.told[-1]
    assert user.window.isWindowModified()
    assert user.session.case.inputs["speed"] == 3


@pytest.mark.slow
def test_examples_open_as_copies_and_the_form_returns_them_unchanged(user, tmp_path):
    user.window.menus.examples.aboutToShow.emit()
    for example in user.window.menus.examples.actions():
        example.trigger()
        assert (user.session.path, user.session.project.name) == (None, "")
        for row in range(len(user.session.project.cases)):
            user.window.cases.list.setCurrentRow(row)
            user.editor.commit()
            assert not user.session.modified and not user.session.form_invalid
    user.command("New contact")
    user.settle()
    user.command("Export the table", tmp_path / "table.csv")
    assert "Contact,auto" in (tmp_path / "table.csv").read_text("utf-8")
