import random
from contextlib import suppress

import numpy as np
import pytest
from builders import TWIN_DISC, project
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QApplication

from tribogui.project.library.shelves import built_in
from tribogui.project.measurement import read_measurement
from tribogui.project.personal_library import load_personal
from tribogui.project.text.errors import InputError
from tribogui.project.text.nodes import from_python
from tribogui.ui.widgets.basic import Reply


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
        lambda: user.pick(editor.rows["contact"].rig, pick.choice(["mtm", "twin-disc", "wam"])),
        lambda: user.pick(
            editor.rows["contact"].speeds.way, pick.choice(["entrainment", "speed", "rotation"])
        ),
        lambda: user.click(editor.sweep.add if len(editor.sweep.axes) < 2 else editor.sweep.axes[0].remove),
        lambda: user.command(pick.choice(["Add contact", "Duplicate", "Delete"])),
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


@pytest.mark.slow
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
    assert user.editor.fields["oil_temperature"].shown == "40 °C"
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
    user.answers = [Reply.Discard]
    for expected in (12, 2):
        user.qtbot.keyClick(QApplication.focusWidget(), Qt.Key.Key_Z, Qt.KeyboardModifier.ControlModifier)
        assert (user.session.case.inputs["speed"], field.entry) == (expected, f"{expected} m/s")
        assert user.editor.fields["oil_temperature"].shown == "40 °C"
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
