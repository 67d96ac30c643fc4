"""Three everyday tasks, from the first click to the result."""

import numpy as np
from builders import ball, point, project
from pypdf import PdfReader
from PySide6.QtCore import QPointF, Qt
from pytest import approx

import tribogui
from tribogui.export.charts import Chart
from tribogui.project.document import load_project
from tribogui.project.library.shelves import Library
from tribogui.ui.widgets.basic import Answer

ROUGH = ball(roughness="40 nm")


def hover(canvas, plot, x, y):
    return canvas.reading(plot.vb.mapViewToScene(QPointF(x, y)))


def test_compare_two_oils_in_one_contact(user):
    user.session.start(project(sweep={"srr": ["5 %", "20 %", "50 %"]}))
    user.window.lubricants.choose("pao-6")
    user.click(user.window.lubricants.buttons["rival"])
    user.settle()
    overlay = user.window.results["Overlay"]
    assert overlay.isVisible()
    first, second = overlay.plot.chart.lines
    expected = [point(lubricant=name)["friction_coefficient"] for name in ("squalane", "pao-6")]
    assert (first.label, second.label) == ("Test (squalane)", "Test, other oil (pao-6)")
    assert [first.y[1], second.y[1]] == approx(expected)
    assert f"({100 * (second.y[2] / first.y[2] - 1):+.0f} %)" in overlay.numbers.item(0, 1).text()
    user.qtbot.wait(30)
    assert hover(overlay.plot, overlay.plot.plot, 20, expected[1]).endswith(f"{expected[1]:.4g}")

    user.pick(overlay.vertical, "central_film")
    user.click(overlay.log_y)
    user.type("speed", "4")
    user.settle()
    assert overlay.isVisible()
    assert overlay.plot.chart.lines[1].y[1] == approx(point(lubricant="pao-6", speed="4 m/s")["central_film"])
    user.pick(overlay.vertical, "max_temperature")
    assert "Test has no max. temperature" in overlay.legend.text()


def test_find_the_speed_at_which_lambda_reaches_2(user):
    user.session.start(project(**ROUGH, sweep={"speed": ["1 m/s", "3 m/s"]}))
    user.command("Goal seek")
    dialog = user.dialog()
    user.click(dialog.find_it)
    user.settle()
    speed = dialog.search.point.columns["speed"][0]
    assert point(**ROUGH, speed=f"{speed} m/s")["lambda_ratio"] == approx(2, rel=1e-6)
    assert f"{speed:.4g} m/s" in dialog.answer.text()
    user.click(dialog.use)
    assert user.settle().columns["lambda_ratio"] == approx([2], rel=1e-4)
    assert user.editor.fields["speed"].text() == f"{speed:.5g} m/s"


def test_a_goal_that_is_out_of_reach_says_so(user):
    user.session.start(project())
    user.command("Goal seek")
    dialog = user.dialog()
    user.click(dialog.find_it)
    user.settle()
    assert "roughness" in dialog.answer.text()
    user.pick(dialog.output, "central_film")
    user.click(dialog.find_it)
    assert "missing" in dialog.error.text()
    user.type(dialog.target, "1 mm")
    user.click(dialog.find_it)
    user.settle()
    assert "not reached" in dialog.answer.text()
    assert not dialog.use.isEnabled()
    dialog.reject()


def test_send_the_result_to_a_colleague(user, tmp_path):
    shelf = user.window.lubricants
    shelf.choose("squalane")
    shelf.commands["Duplicate"].trigger()
    dialog = user.dialog()
    user.type(dialog.name, "<b>House oil</b>")
    user.type(dialog.form.sections["limiting_stress"].controls["slope"], "0,05")
    user.click(dialog.save)
    user.click(shelf.buttons["lubricant"])
    table = user.settle()
    user.command("Title and notes")
    user.type(user.dialog().title, "For <i>Kim</i> & co")
    user.click(user.dialog().ok)
    user.command("Dark colours")
    user.command("PDF report", tmp_path / "report")
    user.until((tmp_path / "report.pdf").exists)
    user.command("Save", tmp_path / "study")

    theirs = load_project(tmp_path / "study.yaml", Library())
    assert all(case.is_solved for case in theirs.cases)
    again = [each["friction_coefficient"] for each in tribogui.run(theirs)[0].points]
    assert again == list(table.columns["friction_coefficient"])
    text = " ".join(
        " ".join(page.extract_text() for page in PdfReader(tmp_path / "report.pdf").pages).split()
    )
    for words in ("For <i>Kim</i> & co", "<b>House oil</b>", "Adapted from squalane", f"{again[-1]:.4g}"):
        assert words in text


def test_a_map_has_contours_and_the_full_film_boundary(user):
    speeds = {"from": "0.1 m/s", "to": "10 m/s", "points": 25, "spacing": "log"}
    user.session.start(
        project(**ROUGH, sweep={"srr": {"from": "1 %", "to": "50 %", "points": 8}, "speed": speeds})
    )
    panel = user.tab("Map")
    assert panel.plot.map.axes == Chart("speed", "srr", (), True, False)
    (boundary,) = panel.plot.map.boundary
    for log_speed, srr in boundary[::3]:
        assert point(**ROUGH, speed=f"{10**log_speed} m/s", srr=f"{srr} %")["lambda_ratio"] == approx(
            2, rel=0.01
        )
    user.qtbot.wait(30)
    assert hover(panel.plot, panel.plot.plot, 0, 22).startswith("Speed 1 m/s, SRR 22 %, Friction")
    position = panel.plot.board.mapFromScene(panel.plot.plot.vb.mapViewToScene(QPointF(0, 22)))
    user.qtbot.mouseClick(panel.plot.board.viewport(), Qt.MouseButton.LeftButton, pos=position)
    assert user.session.case.sweep.at(user.session.row) == approx({"speed": 1, "srr": 0.22})
    user.pick(panel.vertical, "speed")
    user.settle()
    assert panel.plot.map.axes == Chart("srr", "speed", (), False, True)


def test_the_sensitivity_chart_follows_the_selected_point(user):
    user.session.start(project(sweep={"srr": ["20 %", "200 %"]}))
    panel = user.tab("Sensitivity")
    assert "SRR ±10 %" in panel.legend.text()  # it cannot be raised
    user.session.select_row(0)
    user.pick(panel.output, "central_film")
    user.settle()
    assert panel.plot.base == approx(point()["central_film"])
    strongest = panel.plot.bars[0]
    assert strongest.label == "Oil temperature ±10 K"
    assert strongest.values("central_film")[1] == approx(point(oil_temperature="50 °C")["central_film"])


def test_a_traction_curve_marks_its_regimes_and_reads_off_values(user):
    sweep = {"srr": {"from": "0.01 %", "to": "100 %", "points": 60, "spacing": "log"}}
    user.session.start(project(sweep=sweep))
    plots, table = user.tab("Curves").plots, user.session.case.results
    assert [band.name for band in plots.bands] == ["linear", "non-linear", "plateau", "thermal"]
    peak = int(np.argmax(table.columns["friction_coefficient"]))
    assert plots.bands[2].start <= table.columns["srr"][peak] <= plots.bands[2].end
    user.qtbot.wait(30)
    last = table.columns["friction_coefficient"][-1]
    assert hover(plots, plots.friction, 100, last) == f"SRR 100 %, Friction coefficient {last:.4g}"


def test_a_report_waits_for_a_slow_case_only_if_asked(user, tmp_path):
    user.session.start(project(solver="tehl"))
    user.command("PDF report", Answer.Cancel)
    assert not user.session.jobs.active
    user.command("PDF report", Answer.Yes, tmp_path / "never.pdf")
    user.command("Cancel")
    user.until(lambda: "No report was written" in user.told[-1])
    assert not list(tmp_path.iterdir())


def test_colour_bars_show_true_numbers_after_every_redraw(user):
    panel = user.tab("Map")
    for key in ("friction_coefficient", "central_film", "friction_coefficient"):
        user.pick(panel.value, key)
        user.settle()
        axis = panel.plot._bar.getAxis("right")
        assert axis.autoSIPrefixScale == 1
        assert axis.range == approx([panel.plot.map.image.min(), panel.plot.map.image.max()])


def test_the_overlay_says_when_an_input_has_an_error(user):
    overlay = user.tab("Overlay")
    user.type("speed", "5 kg")
    user.settle()
    assert "last valid inputs" in overlay.picture().legend
