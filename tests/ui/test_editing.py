import random
from contextlib import suppress

import numpy as np
import pytest
from builders import SQUALANE_LINE, TWIN_DISC, project
from PySide6.QtCore import QMimeData, QPointF, Qt, QUrl
from PySide6.QtGui import QDropEvent
from PySide6.QtWidgets import QApplication, QSplitter
from pytest import approx

import tribogui
from tribogui.project.document import save_project
from tribogui.project.library.shelves import built_in, read_entry
from tribogui.project.measurement import read_measurement
from tribogui.project.personal_library import load_personal
from tribogui.project.text.errors import InputError
from tribogui.project.text.nodes import from_python
from tribogui.ui.library.entry_dialog import EntryDialog
from tribogui.ui.shell.application import dispose
from tribogui.ui.shell.main_window import MainWindow
from tribogui.ui.widgets.basic import Answer


def snapshot(session):
    """All that edits can change, with the library as it is on disk."""
    document = session.project
    cases = [(case.written, case.fingerprint) for case in document.cases]
    measured = [each.with_table() for each in document.measurements]
    return document.name, cases, measured, document.definitions, load_personal()


def random_edit(user, pick):
    session, editor = user.session, user.editor
    steel = built_in().materials["steel-52100"].written
    own = list(session.workspace.personal.materials)

    def change(edit, *arguments):
        with suppress(InputError):
            session.apply("it", edit(session.workspace, "materials", *arguments))

    def measure():
        written = {"name": "Synthetic", "kind": "viscosity", "temperature": "40 °C"}
        columns = {"pressure": np.array([0, 1e8]), "viscosity": np.array([0.01, pick.uniform(0.05, 0.1)])}
        session.set_measurements(
            [*session.project.measurements[:1], read_measurement(from_python(written), built_in(), columns)]
        )

    kind = type(session.workspace)
    conductivity = {"conductivity": f"{pick.randint(10, 60)} W/(m K)"}
    edits = [
        lambda: user.type("oil_temperature", f"{pick.randint(30, 90)}"),
        lambda: user.type("body1.roughness", f"{pick.randint(5, 90)},5 nm"),
        lambda: user.type(editor.name, f"Case {pick.random()}"),
        lambda: user.pick(editor.lubricant, pick.choice(["pao-6", "squalane", "shell-t9"])),
        lambda: user.pick(
            editor.materials["body2"], session.library.materials[pick.choice([*own, "glass"])].name
        ),
        lambda: user.pick(editor.contact.rig, pick.choice(["mtm", "twin-disc", "wam"])),
        lambda: user.pick(editor.contact.speeds.way, pick.choice(["entrainment", "speed", "rotation"])),
        lambda: user.click(editor.sweep.add if len(editor.sweep.axes) < 2 else editor.sweep.axes[0].remove),
        lambda: user.command(pick.choice(["Add", "Duplicate", "Delete"])),
        lambda: session.select(pick.randrange(len(session.project.cases))),
        lambda: session.apply("it", session.with_project(name=f"Study {pick.random()}")),
        lambda: change(kind.create, f"Steel {pick.randint(1, 3)}", steel | conductivity),
        lambda: (
            own and change(kind.edit, pick.choice(own), f"Steel {pick.randint(1, 5)}", steel | conductivity)
        ),
        lambda: own and change(kind.delete, pick.choice(own)),
        lambda: user.command(pick.choice(["Undo", "Redo"])),
        measure,
    ]
    pick.choice(edits)()
    session.flushing.emit()
    session.drop_form()


@pytest.mark.parametrize("seed", [1, 2])
def test_random_edits_undo_to_the_start_and_survive_saving(user, tmp_path, seed):
    session, pick = user.session, random.Random(seed)
    start = snapshot(session)
    for _ in range(70):
        random_edit(user, pick)
    end, steps = snapshot(session), len(session.history.done)
    assert steps > 30
    for _ in range(steps):
        user.command("Undo")
    assert snapshot(session) == start
    assert not session.modified
    assert user.editor.fields["oil_temperature"].text() == "40 °C"
    for _ in range(steps):
        user.command("Redo")
    assert snapshot(session) == end
    user.command("Save", tmp_path / "random.yaml")
    user.command("Open", tmp_path / "random.yaml")
    assert snapshot(session)[:3] == end[:3]


def test_the_undo_key_in_a_field_undoes_its_whole_typing_and_an_error_first(user):
    user.window.activateWindow()
    user.until(user.window.isActiveWindow)
    field = user.editor.fields["speed"]
    user.type(field, "1")
    user.settle()
    user.qtbot.keyClicks(field, "2")
    user.settle()
    user.type("oil_temperature", "hot")
    user.answers = [Answer.Discard]
    for expected in (12, 2):
        user.qtbot.keyClick(QApplication.focusWidget(), Qt.Key.Key_Z, Qt.KeyboardModifier.ControlModifier)
        assert (user.session.case.inputs["speed"], field.entry) == (expected, f"{expected} m/s")
        assert user.editor.fields["oil_temperature"].text() == "40 °C"
    assert user.settle().columns["speed"][0] == 2


def test_undo_brings_back_slow_results(user):
    user.session.start(
        project(solver="tehl", **TWIN_DISC | {"options": {"accuracy": "draft"}, "load": "500 N"})
    )
    user.command("Run")
    friction = user.settle().columns["friction_coefficient"][0]
    user.type("speed", "3")
    user.command("Run")
    assert user.settle().columns["friction_coefficient"][0] != friction
    user.command("Undo")
    assert user.session.case.is_solved
    assert user.session.case.results.columns["friction_coefficient"][0] == friction


def test_speeds_are_restated_as_surface_speeds_and_rpm(user):
    user.session.start(project(**TWIN_DISC))
    fields, before = user.editor.fields, user.settle().columns["friction_coefficient"]
    user.pick(user.editor.contact.speeds.way, "speed")
    assert [fields[f"body{n}.speed"].text() for n in (1, 2)] == ["1.8 m/s", "2.2 m/s"]
    user.pick(user.editor.contact.speeds.way, "rotation")
    assert fields["body1.speed"].text() == "286.479 rpm"
    assert user.settle().columns["friction_coefficient"] == approx(before, rel=1e-4)
    user.type("body2.speed", "286.479")
    assert user.settle().columns["srr"] == approx(0)
    assert not fields["srr"].isVisible()
    user.pick(user.editor.contact.rig, "mtm")
    assert "flat disc needs it" in user.editor.errors["body2.track_radius"].text()
    user.type("body2.track_radius", "9.525")
    assert user.settle().columns["speed"] == approx(286.479 / 60 * 2 * np.pi * 9.525e-3)


def test_us_units_change_what_is_shown_but_not_what_is_written(user, tmp_path):
    user.command("New")
    written = user.session.case.written
    user.command("US units")
    film = user.settle().columns["central_film"][0]
    assert [user.editor.fields[key].text() for key in ("load", "oil_temperature")] == ["6.7443 lbf", "104 °F"]
    assert user.window.readout.values["Central film"].text() == f"{film / 25.4e-9:.3g} µin"
    user.command("Copy the table")
    assert "Central film (µin)\t" in QApplication.clipboard().text()
    user.type("load", "10")
    user.settle()
    assert user.session.case.written == written | {"load": "10 lbf"}
    user.command("SI units")
    assert user.editor.fields["load"].text() == "44.482 N"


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
    assert again.editor.fields["speed"].text().endswith("ft/s")
    again.menus.recent.aboutToShow.emit()
    again.menus.recent.actions()[0].trigger()
    assert again.session.path == tmp_path / "a & b.yaml"
    again.close()
    dispose(again)


def test_tab_follows_the_form(user):
    user.window.activateWindow()
    user.until(user.window.isActiveWindow)
    editor = user.editor
    user.click(editor.sweep.add)
    user.settle()
    user.until(editor.sweep.axes[0].isVisible)
    editor.contact.speeds.way.setFocus()  # speed and SRR are swept
    axis = editor.sweep.axes[0]
    expected = [
        editor.fields["oil_temperature"],
        editor.fields["inlet_film"],
        editor.sweep.add,
        axis.input,
        axis.mode,
        axis.remove,
        axis.start,
    ]
    for widget in expected:
        user.qtbot.keyClick(QApplication.focusWidget(), Qt.Key.Key_Tab)
        assert QApplication.focusWidget() is widget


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


def test_the_forms_return_every_built_in_entry_unchanged(user):
    for shelf in ("materials", "lubricants", "rigs"):
        for entry in built_in().shelf(shelf).values():
            if entry.definition and not entry.name.endswith(("68", "150", "320")):
                dialog = EntryDialog(user.window, user.session, shelf, entry.name, entry.written)
                assert dialog.error.text() == ""
                assert read_entry(shelf, entry.name, dialog.written()).definition == entry.definition
                dialog.reject()


def test_a_new_oil_is_drawn_as_it_is_typed_and_is_there_next_time(user, tmp_path):
    user.command("New from model parameters")
    dialog = user.dialog()
    assert "η₀" in dialog.error.text()
    user.pick(dialog.form.pages["viscosity"].model, "barus")
    for key, text in (("eta0", "100 cSt"), ("alpha", "20"), ("beta", "0,04")):
        user.type(dialog.form.sections["viscosity"].controls[key], text)
    user.until(dialog.preview.plots.against_temperature.listDataItems)
    assert dialog.preview.plots.against_temperature.listDataItems()[0].yData[0] == approx(
        87 * (1 - 25 * 0.00065)
    )
    user.type(dialog.name, "PAO-6")
    user.click(dialog.save)
    assert "not taken" in dialog.error.text()
    user.answers = [Answer.Cancel]
    dialog.reject()
    user.type(dialog.name, "Gear oil")
    user.click(dialog.save)
    shelf = user.window.lubricants
    assert shelf.list.item(0).text() == "Gear oil (mine)"
    assert tribogui.run(project(lubricant="gear oil"))[0].points[0]["converged"]

    user.answers = [tmp_path / "oil", Answer.Yes, tmp_path / "oil.yaml"]
    for name in ("Export", "Delete"):
        shelf.commands[name].trigger()
    assert not load_personal()[0]
    shelf.commands["Import"].trigger()
    assert list(load_personal()[0].lubricants) == ["gear oil"]
    shelf.choose("pao-6")
    assert not shelf.commands["Edit"].isEnabled() and not shelf.commands["Delete"].isEnabled()


def test_a_new_rig_starts_from_the_case_and_is_offered(user):
    user.window.rigs.commands["New"].trigger()
    dialog = user.dialog()
    user.type(dialog.name, "Our Rig")
    user.type(dialog.form.sections[""].controls["max_load"], "20")
    user.click(dialog.save)
    user.click(user.window.rigs.buttons["rig"])
    assert "reaches only 20 N" in user.editor.contact.rig_limits.text()
    assert user.editor.contact.rig.currentText() == "Our Rig"


@pytest.mark.parametrize(
    ("choice", "in_library", "in_case"), [("adopt", 0.05, 0.05), ("use_local", 0.06, 0.06)]
)
def test_a_received_oil_wins_and_its_difference_can_be_settled(user, tmp_path, choice, in_library, in_case):
    def oil(slope):
        return built_in().lubricants["squalane"].written | {
            "limiting_stress": {"model": "proportional", "slope": slope}
        }

    save_project(project(lubricants={"House": oil(0.05)}, lubricant="house"), tmp_path / "theirs.yaml")
    user.session.apply("it", user.session.workspace.create("lubricants", "house", oil(0.06)))
    user.command("Open", tmp_path / "theirs.yaml")
    assert user.session.case.lubricant.value.limiting_stress.slope == 0.05
    user.click(user.window.banner.notices["conflicts"].offer)
    dialog = user.dialog()
    assert [dialog.table.text(0, column) for column in range(3)] == ["limiting_stress.slope", "0.05", "0.06"]
    user.click(getattr(dialog, choice))
    assert load_personal()[0].lubricants["house"].value.limiting_stress.slope == in_library
    assert user.session.case.lubricant.value.limiting_stress.slope == in_case
    assert not user.window.banner.isVisible()


def test_the_form_says_what_a_sweep_leaves_of_the_bodies_speeds(user):
    user.pick(user.editor.contact.speeds.way, "speed")
    assert user.editor.contact.speed_note.text() == "The SRR is swept, so these set only the mean speed."
    user.pick(user.editor.contact.speeds.way, "rotation")
    user.type("body2.track_radius", "21")
    user.type("body2.speed", "100")
    user.settle()
    assert user.session.case.written["body2"]["rotation"] == "100 rpm"


def test_slow_results_survive_another_solver_and_an_edit_of_prose(user):
    user.session.start(
        project(**SQUALANE_LINE, lubricants={"own": {"based_on": "squalane"}}, lubricant="own")
    )
    user.command("Run")
    user.settle()
    for solver in ("analytical", "tehl"):
        user.pick(user.editor.solver, solver)
        user.settle()
    written = user.session.case.lubricant.written | {"notes": "Checked"}
    user.session.apply("it", user.session.workspace.edit("lubricants", "own", "own", written))
    assert user.session.case.is_solved
