import pytest
from builders import project
from PySide6.QtCore import Qt
from pytest import approx

import tribogui
from tribogui.project.document import save_project
from tribogui.project.library.shelves import built_in, read_entry
from tribogui.project.personal_library import load_personal
from tribogui.ui.library.entry_dialog import EntryDialog
from tribogui.ui.widgets.basic import Reply


@pytest.mark.slow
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
    user.answers = [Reply.Cancel]
    dialog.reject()
    user.type(dialog.name, "Gear oil")
    user.click(dialog.save)
    shelf = user.window.lubricants
    assert [shelf.list.item(row).text() for row in range(2)] == ["Other", "○ Gear oil (mine)"]
    assert tribogui.run(project(lubricant="gear oil"))[0].points[0]["converged"]

    user.answers = [tmp_path / "oil", Reply.Yes, tmp_path / "oil.yaml"]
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
    assert "reaches only 20 N" in user.editor.rows["contact"].rig_limits.text()
    assert user.editor.rows["contact"].rig.currentText() == "Our Rig"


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


@pytest.mark.slow
def test_the_library_is_searched_inspected_and_used(user):
    panel = user.window.lubricants
    user.type(panel.search, "TURBINE mineral")
    assert [panel.list.item(row).text() for row in range(panel.list.count())] == [
        "Mineral oil",
        "● Shell Turbo T9",
    ]
    panel.list.setCurrentRow(1)
    assert "Hannover" in user.window.results["Properties"].text.toPlainText()
    assert user.window.results["Properties"].plots.flow.listDataItems()[0].yData.max() == approx(83)
    user.click(panel.buttons["lubricant"])
    assert user.session.case.lubricant.name == "shell-t9"
    panel.search.clear()
    for shelf in (panel, user.window.materials):
        for key in user.session.library.shelf(shelf.shelf):
            shelf.choose(key)
            assert shelf.entry.name in user.window.results["Properties"].text.toPlainText()
    shelf.buttons["body2"].click()
    assert user.session.case.materials[1].name == "tungsten-carbide"


def test_an_oil_is_marked_by_its_data_and_not_by_its_name(user):
    def marks():
        return {key: item.text()[0] for key, item in user.window.lubricants.list.items_by_key.items()}

    assert [marks()[key] for key in ("mineral-vg68", "totm", "pao-6", "squalane-bilinear")] == [*"○○●●"]
    measured = built_in().lubricants["mineral-vg68"].untitled | {
        "shear": {"model": "eyring", "stress": "5 MPa"}
    }
    user.session.define_lubricant("Measured", measured)
    user.session.define_lubricant("Unbent", measured | {"shear": {"model": "newtonian"}})
    assert (marks()["measured"], marks()["unbent"]) == ("●", "○")


def test_the_focus_on_a_list_leaves_the_results_in_view(user):
    window = user.window
    for panel in (window.lubricants, window.materials, window.rigs):
        window.libraries.setCurrentWidget(panel)
        window.activateWindow()
        panel.search.setFocus()
        user.until(panel.search.hasFocus)
        user.qtbot.keyClick(panel.search, Qt.Key.Key_Tab)
        assert panel.list.hasFocus()
        user.qtbot.keyClick(panel.list, Qt.Key.Key_Tab)
        assert (window.results.title, panel.entry) == ("Summary", None)
    user.qtbot.keyClick(panel.list, Qt.Key.Key_Down)
    assert window.results.title == "Properties"


def test_properties_keep_their_numbers_on_one_line(user):
    user.window.resize(1280, 720)
    for name in ("mineral-vg320", "squalane", "fva-4"):
        user.window.lubricants.choose(name)
        user.qtbot.wait(20)
        block = user.window.results["Properties"].text.document().begin()
        lines = []
        while block.isValid():
            if block.text()[:1].isdigit():
                block.document().documentLayout().blockBoundingRect(block)
                lines.append(block.layout().lineCount())
            block = block.next()
        assert len(lines) > 20 and set(lines) == {1}
