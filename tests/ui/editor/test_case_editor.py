import numpy as np
import pytest
from plot_readings import friction_curves
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QApplication
from pytest import approx

from tribogui.project.library.shelves import built_in
from tribogui.ui.widgets.basic import Reply


def test_the_inlet_film_thins_the_film_and_survives_other_edits(user):
    flooded = user.settle().columns["central_film"].min()
    user.type("inlet_film", "40")
    user.type("oil_temperature", "41")
    assert user.settle().columns["central_film"].max() < 40e-9 < flooded


@pytest.mark.slow
def test_us_units_change_what_is_shown_but_not_what_is_written(user, tmp_path):
    user.command("New contact")
    written = user.session.case.written
    user.command("US units")
    film = user.settle().columns["central_film"][0]
    assert [user.editor.fields[key].shown for key in ("load", "oil_temperature")] == ["6.7443 lbf", "122 °F"]
    assert user.figure("central_film") == f"{film / 25.4e-9:.3g} µin"
    user.command("Copy the table")
    assert "Central film (µin)\t" in QApplication.clipboard().text()
    user.type("load", "10")
    user.settle()
    assert user.session.case.written == written | {"load": "10 lbf"}
    user.command("SI units")
    assert user.editor.fields["load"].shown == "44.482 N"


def test_tab_follows_the_form(user):
    user.window.activateWindow()
    user.until(user.window.isActiveWindow)
    editor = user.editor
    user.click(editor.sweep.add)
    user.settle()
    user.until(editor.sweep.axes[0].isVisible)
    editor.rows["contact"].speeds.way.setFocus()  # speed and SRR are swept
    axis = editor.sweep.axes[0]
    expected = [
        editor.lubricant.parent().more,
        editor.lubricant,
        editor.fields["oil_temperature"],
        editor.sweep.add,
        axis.input,
        axis.mode,
        axis.remove,
        axis.start,
    ]
    for widget in expected:
        user.qtbot.keyClick(QApplication.focusWidget(), Qt.Key.Key_Tab)
        assert QApplication.focusWidget() is widget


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
    before, good = user.session.case, user.editor.fields[key].shown
    user.type(key, text)
    user.settle()
    assert user.editor.errors[key].isVisible()
    assert words in user.editor.errors[key].text()
    assert user.session.case is before
    assert "last valid inputs" in user.window.results.status.text()
    user.type(key, good)
    user.settle()
    assert not user.editor.errors[key].isVisible()
    assert user.window.results.status.text().startswith("Up to date")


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
    assert user.editor.fields["load"].shown == "30 N"


@pytest.mark.slow
def test_every_rig_solves_and_the_load_can_be_restated(user):
    user.command("New contact")
    for rig in built_in().rigs:
        user.pick(user.editor.rows["contact"].rig, rig)
        pressure = user.settle().columns["hertz_pressure"][0]
        assert user.editor.rows["contact"].rig.key == rig
        assert user.editor.fields["length"].isVisible() or rig != "mpr"
        assert user.editor.rows["contact"].length_label.text() == (
            "Contact length" if rig == "mpr" else "Body width"
        )
        assert ("length" in user.session.case.written) == (rig == "mpr")
        for kind in ("hertz_pressure", "load"):
            user.pick(user.editor.rows["contact"].load_kind, kind)
            assert user.settle().columns["hertz_pressure"][0] == approx(pressure, rel=1e-4)
            assert kind in user.session.case.inputs


@pytest.mark.slow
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
    user.answers = [Reply.Cancel, Reply.Discard]
    user.window.cases.list.setCurrentRow(1)
    assert (user.window.cases.list.currentRow(), user.editor.fields["speed"].shown) == (0, "abc")
    user.window.cases.list.setCurrentRow(1)
    assert user.editor.name.text() == "Inside one contact"


def test_a_rig_keeps_typed_temperatures_and_mentions_a_swept_load(user):
    user.type("body1.temperature", "90")
    user.pick(user.editor.rows["contact"].rig, "twin-disc")
    assert user.session.case.written["body1"]["temperature"] == "90 °C"
    assert "4.3 kN" in user.editor.rows["contact"].rig_limits.text()


def test_the_cursor_goes_to_the_first_quantity(user):
    user.editor.focus_form()
    field = user.editor.fields["body1.radius_x"]
    assert user.editor.focusWidget() is field
    assert field.selectedText() == field.text() != ""
