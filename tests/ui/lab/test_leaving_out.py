"""All measurements here are synthetic."""

import json

import numpy as np
import pytest
from builders import oil
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QApplication
from pytest import approx
from synthetic import write_curves, write_stribeck

import tribogui
from tribogui.cli.fit import main as fit
from tribogui.export.charts import Chart, overlay
from tribogui.export.report_choices import Validation
from tribogui.export.report_measured import measured_section
from tribogui.measurements.points import points_of
from tribogui.ui.widgets.preferences import units
from tribosolvers.core.progress import unobserved
from tribosolvers.fitting import film_speed
from tribosolvers.fitting.least_squares import CannotFit


def accept(user, preview, rig="mtm"):
    if rig:
        user.pick(preview.rig, rig)
    user.press(preview.ok)


def paste(user, headings, columns, rig="mtm"):
    rows = ("\t".join(f"{value:.6g}" for value in row) for row in np.broadcast(*columns))
    QApplication.clipboard().setText("\n".join([headings, *rows]))
    accept(user, user.open("Paste measurements"), rig)


def paste_film(user, at_1_m_s):
    speed = np.geomspace(0.2, 3, 16)
    film = at_1_m_s * speed**0.67 + 200 * np.isin(np.arange(16), [9, 10, 11])
    paste(user, "Speed (m/s)\tFilm (nm)\tLoad (N)\tSRR (%)\tT (°C)", (speed, film, 20, 0, 40))


def click_point(user, plot, measurement, point):
    points = next(
        each for each in plot._drawn if each.measurement is measurement and np.isfinite(each.x[point])
    )
    plot.board.grab()  # lays the axes out
    where = plot.board.mapFromScene(plot.position(points, point))
    user.qtbot.mouseClick(plot.board.viewport(), Qt.MouseButton.LeftButton, pos=where)
    user.settle()


def left_out(user, index=0):
    return user.session.project.measurements[index].written.get("left_out", [])


@pytest.mark.slow
def test_a_click_leaves_a_point_out_everywhere_and_keeps_the_data(user, tmp_path):
    paste_film(user, 120)
    panel = user.window.results["Validation"]
    user.pick(panel.solver, "analytical")
    user.settle()
    (raw,) = user.session.project.measurements
    assert "held out" not in (panel.summary.text() + panel.table.text(0, 1)).lower()
    assert "in 3 of the readings" in panel.table.text(0, 4)
    worst = panel.predictions[0].deviations.max()

    click_point(user, panel.plots, raw, 2)
    assert left_out(user) == [3]
    user.press(panel.plots.leave_jumps)
    assert left_out(user) == [3, 10, 11, 12]
    assert not panel.plots.leave_jumps.isVisible()
    assert len(panel.predictions[0].deviations) == 12
    assert panel.predictions[0].deviations.max() != worst
    click_point(user, panel.plots, user.session.project.measurements[0], 2)
    assert left_out(user) == [10, 11, 12]
    user.command("Undo")
    assert left_out(user) == [3, 10, 11, 12]

    user.command("Save", tmp_path / "lab.yaml")
    (saved,) = tribogui.load(tmp_path / "lab.yaml").measurements
    assert (saved.digest, saved.written["left_out"]) == (raw.digest, [3, 10, 11, 12])
    assert (saved.columns["central_film"] == raw.columns["central_film"]).all()
    library = user.session.library
    (line,) = overlay([saved], Chart("speed", "central_film", ()), units(), library).lines
    assert np.isfinite(line.y).sum() == 12
    _, _, table = measured_section(Validation((saved,), "squalane", library), user.session.case, unobserved)
    assert "4 rows left out" in table

    text = (tmp_path / "lab.yaml").read_text("utf-8")
    for rows, cause in (("[17]", "between 1 and 16"), (str(list(range(1, 17))), "at least one point")):
        (tmp_path / "bad.yaml").write_text(text.replace("[3, 10, 11, 12]", rows), "utf-8")
        with pytest.raises(tribogui.InputError, match=f"left_out.*{cause}"):
            tribogui.load(tmp_path / "bad.yaml")


@pytest.mark.slow
def test_an_alpha_that_oils_do_not_have_stays_with_the_oil(user, tmp_path):
    paste_film(user, 25)
    dialog = user.open("New from film thickness")
    user.pick(dialog.base, "mineral-vg68")
    user.pick(dialog.solver, "analytical")
    user.settle()
    assert "fringe" in dialog.remarks.text()
    user.press(dialog.plots.leave_jumps)
    assert dialog.found[0].measured.max() < 60e-9
    assert "more viscous" in dialog.implausible.text()
    user.type(dialog.name, "Doubtful")
    user.press(dialog.save)
    assert "Used for the fit" in user.window.results["Validation"].summary.text()
    user.pick(user.editor.lubricant, "Doubtful")
    user.settle()
    user.command("Save", tmp_path / "lab.yaml")
    first = tribogui.run(tribogui.load(tmp_path / "lab.yaml"))[0].points[0]["findings"][0]
    assert (first["code"], first["severity"]) == ("implausible-oil", "unusable")
    assert "more viscous" in first["text"]

    user.window.lubricants.choose("Doubtful")
    for keep in (True, False):
        user.window.lubricants.commands["Edit"].trigger()
        editing = user.dialog()
        if not keep:
            editing.form.pages["viscosity"].implausible.click()
        user.press(editing.save)
        assert bool(user.session.case.lubricant.value.implausible) == keep


def test_a_viscometer_reading_is_left_out_among_the_residuals(user):
    p, t = (values.ravel() for values in np.meshgrid(np.linspace(0, 3e8, 6), [303.15, 333.15, 363.15]))
    viscosity = oil("squalane-doolittle").viscosity_at(p, t) * np.where(np.arange(18) == 8, 2, 1)
    paste(user, "p (Pa)\tT (K)\teta (Pa s)", (p, t, viscosity), rig="")
    dialog = user.open("New from viscometer data")
    assert dialog.fits[0].rms > 0.08
    click_point(user, dialog.plots, dialog.used[0], 8)
    assert (left_out(user), dialog.implausible.text()) == ([9], "")
    assert dialog.fits[0].rms < 0.02
    user.press(dialog.plots.take_back)
    assert len(dialog.fits[0].residuals) == 18
    dialog.reject()


def test_an_averaged_traction_point_takes_its_rows_with_it(user):
    srr = np.array([-20, -10, -5, -2, -1, 1, 2, 5, 10, 20])
    headings = "SRR (%)\tFriction coefficient\tLoad (N)\tSpeed (m/s)\tT (°C)"
    paste(user, headings, (srr, 0.01 * np.arcsinh(srr) + 0.002, 30, 2, 40))
    dialog = user.open("New from traction curves")
    click_point(user, dialog.curve, user.session.project.measurements[0], 2)
    assert left_out(user) == [3, 8]
    assert dialog.readings[0].curve.srr == approx([0.01, 0.02, 0.1, 0.2])
    (measurement,) = user.session.project.measurements
    points = points_of(measurement, "squalane", user.session.library)
    assert (points.x[points.left_out], points.y[points.left_out]) == (
        approx([0.05]),
        approx([0.01 * np.arcsinh(5)], rel=1e-4),
    )
    click_point(user, dialog.curve, measurement, 4)
    assert left_out(user) == []
    dialog.reject()


@pytest.mark.slow
def test_the_other_curves_stay_selected(user, tmp_path):
    accept(user, user.open("Import measurements", write_curves(tmp_path, pressures=(0.7,), speed=1.0)))
    panel = user.window.results["Validation"]
    user.pick(panel.solver, "analytical")
    click_point(user, panel.plots, user.session.project.measurements[0], 5)
    assert sum(bool(left_out(user, index)) for index in range(3)) == 1
    assert len(panel.predictions) == 3


@pytest.mark.slow
def test_the_command_line_leaves_rows_out(tmp_path, home, capsys):
    path = tmp_path / "stribeck.csv"
    write_stribeck(path)
    words = ["stribeck", str(path), "--rig", "mtm", "--lubricant", "pao-6", "--json"]

    def r_squared(*more):
        assert fit([*words, *more]) == 0
        return json.loads(capsys.readouterr().out)["r_squared"]

    heading, first, *rest = path.read_text("utf-8").splitlines()
    column = next(index for index, name in enumerate(heading.lower().split(",")) if "coef" in name)
    cells = first.split(",")
    cells[column] = "0.5"
    path.write_text("\n".join([heading, ",".join(cells), *rest]), "utf-8")
    assert r_squared() < 0.8 < 0.98 < r_squared("--leave-out", "1:1-2")
    for choice in ("2:1", "1:0", "1:999", "1:3-2", "first"):
        with pytest.raises(tribogui.InputError, match="--leave-out"):
            fit([*words, "--leave-out", choice])


@pytest.mark.parametrize("at_1_m_s", [25, 250])
def test_a_film_that_the_solver_cannot_fit_ends_in_a_loud_fit_or_in_advice(user, monkeypatch, at_1_m_s):
    def give_up(*_):
        raise CannotFit("α does not settle")

    monkeypatch.setattr(film_speed, "_fit_through_solver", give_up)
    user.pick(user.window.results["Validation"].solver, "analytical")
    paste_film(user, at_1_m_s)
    dialog = user.open("New from film thickness")
    user.pick(dialog.base, "mineral-vg68")
    user.settle()
    if at_1_m_s == 25:
        assert dialog.results.rowCount() == 1 and not dialog.error.text()
        assert "Unusable" in dialog.implausible.text() and "formulas" in dialog.remarks.text()
    else:
        assert "choose Formulas" in dialog.error.text()
    dialog.reject()
