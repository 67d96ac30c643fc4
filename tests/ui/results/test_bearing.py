"""A bearing in the window: its form, its Summary's picture, the studies and the report."""

import pytest
from pypdf import PdfReader
from PySide6.QtCore import Qt
from pytest import approx

import tribogui
from tribosolvers.machines.bearings.race_contact import Place


def add_bearing(user):
    user.command("Add bearing")
    user.pick(user.editor.solver, "fast")
    return user.settle()


@pytest.mark.slow
def test_a_click_in_the_picture_looks_into_that_contact(user):
    assert user.tab("Summary").own_pictures.isHidden()
    before = add_bearing(user).columns
    assert user.editor.rows["bearing"].note.text().startswith("Estimated: 9 balls of 8.1 mm")
    picture = user.tab("Summary").own_pictures.picture
    assert picture.captions[0] == "Thinnest film: element 1, inner race"
    assert user.figure("thinnest_film") == picture.lines_of(Place(0, "inner"))[1]

    place = Place(8, "outer")
    user.qtbot.mouseClick(picture, Qt.MouseButton.LeftButton, pos=picture.spot(place).toPoint())
    after = user.settle().columns
    assert (picture.shown, user.editor.fields["bearing.element"].text()) == (place, "9")
    assert after["load"][0] < 0.8 * before["load"][0]
    assert after["thinnest_film"][0] == before["thinnest_film"][0]
    assert not user.window.grab().isNull()
    user.session.step(back=True)
    user.settle()
    assert picture.shown == Place(0, "inner")


@pytest.mark.slow
def test_it_has_studies_a_report_and_a_sweep(user, tmp_path):
    add_bearing(user)
    sensitivity = user.tab("Sensitivity")
    user.until(lambda: "Radial load ±10 %" in [effect.label for effect in sensitivity.found])
    user.command("Goal seek")
    goal = user.dialog()
    user.click(goal.find_it)
    user.settle()
    user.click(goal.use)
    assert user.settle().columns["lowest_minimum_lambda"][0] == approx(3, rel=1e-3)

    user.report(tmp_path / "bearing.pdf")
    text = " ".join(
        " ".join(page.extract_text() for page in PdfReader(tmp_path / "bearing.pdf").pages).split()
    )
    for words in (
        "thinnest at element 1, inner race",
        "Angle from the load line",
        "9 elements of 8.1 mm",
    ):
        assert words in text

    user.click(user.editor.sweep.add)
    table = user.settle()
    assert table.swept == ("bearing.speed",)
    assert table.columns["thinnest_film"][-1] > table.columns["thinnest_film"][0]
    user.command("Save", tmp_path / "bearing.yaml")
    assert tribogui.load(tmp_path / "bearing.yaml").cases[1].is_solved
