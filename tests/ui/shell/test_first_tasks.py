"""What a new user comes to do, from the start page and without the manual."""

import pytest
from builders import ball, point
from pypdf import PdfReader
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QApplication, QPushButton

import tribogui
from tribogui.project.cases.registry import starts

MOST_CLICKS = 8


class Newcomer:
    """Has only a mouse, whose clicks are counted, and a keyboard that types wherever the cursor is."""

    def __init__(self, user):
        self.user, self.window, self.clicks = user, user.window, 0
        self.window.show_start()
        self._activate(self.window)

    def _activate(self, window):
        window.activateWindow()
        self.user.until(window.isActiveWindow)

    def click(self, widget):
        assert widget.isVisible()
        assert widget.isEnabled()
        self.clicks += 1
        self.user.click(widget)

    def open_dialog(self, command):
        self.click(self.window.toolbar.buttons[command])
        self._activate(dialog := self.user.dialog())
        return dialog

    def type(self, text):
        for letter in text:
            key = {"\t": Qt.Key.Key_Tab, "\n": Qt.Key.Key_Return}.get(letter, letter)
            self.user.qtbot.keyClick(QApplication.focusWidget(), key)

    def fill(self, key, text):
        self.click(field := self.window.editor.fields[key])
        field.selectAll()
        self.type(text)


@pytest.fixture
def newcomer(user):
    return Newcomer(user)


def test_the_film_and_lambda_of_ones_own_contact(user, newcomer):
    newcomer.click(user.window.start_page.cards["Contact"])
    newcomer.type("6\t\t6")  # the cursor waits in the first radius
    for key, text in {
        "body2.roughness": "35",
        "load": "120",
        "speed": "4,5",
        "oil_temperature": "70",
    }.items():
        newcomer.fill(key, text)
    user.settle()
    bodies = ball("6 mm", roughness="20 nm")
    bodies["body2"]["roughness"] = "35 nm"
    running = {"load": "120 N", "speed": "4.5 m/s", "srr": "5 %", "oil_temperature": "70 °C"}
    expected = point(solver="auto", lubricant="mineral-vg68", **bodies, **running)
    assert user.figure("minimum_film") == f"{1e9 * expected['minimum_film']:.3g} nm"
    assert user.figure("minimum_lambda_ratio") == f"{expected['minimum_lambda_ratio']:.3g}"
    assert user.window.results["Summary"].canvas.drawn.film.curves["Film"].size > 20
    assert newcomer.clicks <= MOST_CLICKS


@pytest.mark.slow
def test_two_data_sheet_oils_compared_on_the_mtm(user, newcomer):
    newcomer.click(user.window.start_page.cards["Rig test"])
    newcomer.open_dialog("New from a data sheet")
    newcomer.type("Ours\t\t46\t6.8\t\t875\n")
    second = newcomer.open_dialog("New from a data sheet")
    newcomer.type("Theirs\tP\t100\t14\t\t845")
    newcomer.click(second.compare)
    user.settle()
    assert user.editor.rows["contact"].rig.key == "mtm"
    assert user.window.results.title == "Overlay"
    ours, theirs = user.window.results["Overlay"].plot.chart.lines
    assert (ours.label, theirs.label) == ("Rig test (Ours)", "Theirs")
    assert "friction of Ours and Theirs is estimated" in user.window.results["Overlay"].legend.text()
    assert len(ours.y) == 16
    assert (ours.y > 0).all()
    assert (ours.y != theirs.y).all()
    assert newcomer.clicks <= MOST_CLICKS


@pytest.mark.slow
@pytest.mark.parametrize("card", [start.name for start in starts()])
def test_a_one_case_report(user, newcomer, tmp_path, card):
    path = tmp_path / "report.pdf"
    newcomer.click(user.window.start_page.cards[card])
    dialog = newcomer.open_dialog("PDF report")
    user.answers.append(path)
    newcomer.click(next(each for each in dialog.findChildren(QPushButton) if each.isDefault()))
    newcomer.clicks += 1  # Save, in the system's file dialog
    user.until(path.exists)
    pages = PdfReader(path).pages
    assert len(pages) <= 2
    assert card in " ".join(pages[0].extract_text().split())
    assert newcomer.clicks <= MOST_CLICKS


def test_the_start_page_keeps_commands_from_the_hidden_project(user, newcomer):
    window = user.window
    assert not any(window.commands[name].isEnabled() for name in ("Save", "Run", "Undo", "PDF report"))
    assert not window.start_page.back.isVisible()
    newcomer.type("\n")
    assert user.session.project.case_names == ["Contact"]
    user.type("load", "77")
    user.command("Start page")
    newcomer.click(window.start_page.back)
    assert window.commands["Save"].isEnabled()
    assert user.session.case.written["load"] == "77 N"


def test_an_example_explains_itself_once_and_leaves_no_title_behind(user, newcomer, tmp_path):
    examples = user.window.start_page.examples
    first = examples.visualItemRect(examples.item(0)).center()
    user.qtbot.mouseClick(examples.viewport(), Qt.MouseButton.LeftButton, pos=first)
    assert user.window.results.title == "Summary"
    assert "A steel ball on a steel disc" in user.window.banner.notices["example"].label.text()
    user.command("Save", tmp_path / "mine.yaml")
    saved = tribogui.load(tmp_path / "mine.yaml")
    assert (saved.name, saved.notes, len(saved.cases)) == ("", "", 2)


def test_new_and_add_offer_the_start_pages_choices(user):
    names = [start.name for start in starts()]
    assert list(user.window.start_page.cards)[: len(names)] == names
    for menu in (user.window.toolbar.buttons["New"].menu(), user.window.cases.add.menu()):
        assert [command.text() for command in menu.actions()[: len(names)]] == names


def test_added_cases_have_short_names_and_no_sweep_of_anothers(user):
    user.command("Add contact")
    assert not user.session.case.sweep.axes
    assert user.window.focusWidget() is user.editor.fields["body1.radius_x"]
    for command in ("Duplicate", "Duplicate", "This point's Stribeck curve"):
        user.command(command)
    assert user.session.project.case_names[1:5] == ["Contact", "Contact 2", "Contact 3", "Stribeck curve"]
    assert user.window.results.title == "Curves"
