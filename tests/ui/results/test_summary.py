"""The first thing shown of a case."""

import numpy as np
import pytest
from builders import ball, mesh, project
from PySide6.QtWidgets import QScrollArea
from pytest import approx

WITH_PLAUSIBLE_BANDS = True


def test_a_single_point_has_numbers_a_line_of_trust_and_a_picture(user):
    user.session.start(project(solver="auto", **ball(roughness="5 nm")))
    columns = user.settle().columns
    summary = user.window.results["Summary"]
    assert user.figure("central_film") == f"{1e9 * columns['central_film'][0]:.3g} nm"
    assert summary.answer.trust.line.text().startswith("No cautions")
    assert not summary.point.isVisible()

    # Read off the screen: the film's curve, by the axis on the right.
    _, _, film, minimum = summary.canvas.plot.listDataItems()
    scale = summary.canvas.plot.getAxis("right").scale
    assert scale * np.interp(0, film.xData, film.yData) == approx(1e9 * columns["central_film"][0], rel=1e-3)
    assert scale * minimum.yData[0] == approx(1e9 * columns["minimum_film"][0])


def test_the_slider_walks_through_a_sweep(user):
    user.session.start(project(sweep={"speed": ["1 m/s", "2 m/s", "4 m/s"]}))
    films = user.settle().columns["central_film"]
    summary = user.window.results["Summary"]
    summary.point.setValue(0)
    assert (user.session.row, summary.place.text()) == (0, "At Speed 1 m/s")
    assert user.figure("central_film") == f"{1e9 * films[0]:.3g} nm"
    assert user.figure("minimum_lambda_ratio") == "– needs a roughness"


def test_no_number_stays_while_an_input_has_an_error(user):
    user.session.start(project())
    user.settle()
    user.type("load", "heavy")
    user.settle()
    summary = user.window.results["Summary"]
    assert {tile.text for tile in summary.answer.tiles.values()} == {"–"}
    assert summary.canvas.drawn is None
    assert "input has an error" in summary.answer.trust.line.text()


def test_a_gear_pair_leads_with_its_efficiency_and_is_drawn_along_its_path(user):
    user.session.start(project(**mesh(), options={"mixed": True}))
    columns = user.settle().columns
    summary = user.window.results["Summary"]
    assert next(iter(summary.answer.tiles)) == "efficiency"
    assert user.figure("lowest_minimum_lambda") == f"{columns['lowest_minimum_lambda'][0]:.3g}"
    assert summary.caption.text() == "Pressure and film along the path of contact."
    assert "Asperities touch" in summary.findings.toPlainText()


@pytest.mark.slow
def test_a_roughness_that_is_left_out_does_not_silently_raise_lambda(user):
    user.command("New contact")
    user.type("body1.roughness", "")
    user.settle()
    summary = user.window.results["Summary"]
    assert summary.answer.trust.line.text().startswith("Take care with the λ")
    assert "counts as perfectly smooth" in summary.findings.toPlainText()
    user.type("body1.roughness", "0")
    user.settle()
    assert "Caution" not in summary.findings.toPlainText()


@pytest.mark.slow
def test_a_new_sweep_keeps_the_answer_at_the_design_point(user):
    user.session.start(project(**mesh(), options={"mixed": True}))
    user.settle()
    before = user.figure("lowest_minimum_lambda")
    user.click(user.editor.sweep.add)
    assert len(user.settle()) == 5
    assert user.figure("lowest_minimum_lambda") == before
    assert user.window.results["Summary"].place.text() == "At Pinion speed 1500 rpm"


def test_notes_are_folded_into_one_line(user):
    user.command("New contact")
    user.settle()
    findings = user.window.results["Summary"].findings
    assert findings.height() < 2 * findings.fontMetrics().lineSpacing()
    assert "heat capacity" not in findings.toPlainText()
    findings.anchorClicked.emit("#")
    assert "heat capacity" in findings.toPlainText()


@pytest.mark.slow
@pytest.mark.parametrize("start", ["contact", "rig test", "gear pair", "bearing"])
def test_it_fits_a_small_screen_without_scrolling(user, start):
    user.window.resize(1280, 720)
    user.command(f"New {start}")
    user.settle()
    assert user.window.height() == 720
    assert user.window.results["Summary"].findChild(QScrollArea).verticalScrollBar().maximum() == 0
