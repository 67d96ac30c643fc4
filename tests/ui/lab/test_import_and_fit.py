import numpy as np
import pytest
from builders import ball, oil, problem, project, simple_oil
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QApplication
from pytest import approx
from synthetic import at_mean_pressure, write_curves

import tribogui
from tribosolvers.contact.formula_estimate import formula_estimate
from tribosolvers.contact.options import FilmOptions


def paste(user, text):
    QApplication.clipboard().setText(text)
    return user.open("Paste measurements")


@pytest.mark.slow
def test_from_import_to_a_saved_lubricant_and_a_prediction(user, tmp_path):
    preview = user.open("Import measurements", write_curves(tmp_path, pressures=(0.7, 0.936, 1.1), speed=1.0))
    assert preview.summary.text() == "Read as a traction curve."
    user.press(preview.ok)
    assert preview.error.text() == "Choose the rig"
    user.pick(preview.rig, "mtm")
    user.press(preview.ok)
    assert len(user.session.project.measurements) == 9

    sheet = user.open("New from a data sheet")
    for field, text in zip(
        (sheet.name, *map(sheet.fields.get, ("nu40", "nu100", "rho0"))),
        ("Gear oil", "460", "30", "0,905 g/cm3"),
        strict=True,
    ):
        user.type(field, text)
    user.press(sheet.save)
    validation = user.window.results["Validation"]
    assert validation.solver.key == "auto"
    user.pick(validation.solver, "fast")  # which made the curves
    user.settle()
    (estimate,) = (
        each for each in validation.predictions[0].findings if "friction is that of its type" in each.text
    )
    assert f"{estimate.severity.word.capitalize()}: {estimate.text}" in validation.table.text(0, 4)
    guessed = np.concatenate([each.deviations for each in validation.predictions]).mean()

    flow = user.open("New from traction curves")
    user.pick(flow.base, "Gear oil")
    user.settle()
    user.until(lambda: flow.curve.plot.width() > 0.9 * flow.curve.width())
    flow.list.item(4).setCheckState(Qt.CheckState.Unchecked)
    user.pick(flow.method, "eyring")
    user.press(flow.next)
    user.press(flow.save)
    assert "name" in flow.error.text()
    user.type(flow.name, "Gear oil, fitted")
    user.press(flow.save)

    assert validation.lubricant.key == "Gear oil, fitted"
    assert [each.fitted for each in validation.predictions] == [True] * 4 + [False] + [True] * 4
    assert validation.table.text(4, 1) == "held out"
    assert validation.predictions[4].deviations.mean() < 0.02 < 0.1 < guessed
    user.pick(user.editor.lubricant, "Gear oil, fitted")
    user.settle()
    user.command("Save", tmp_path / "lab.yaml")
    saved = tribogui.load(tmp_path / "lab.yaml")
    for before, after in zip(user.session.project.measurements, saved.measurements, strict=True):
        assert (after.digest, after.written) == (before.digest, before.written)
    entry = saved.cases[0].lubricant
    assert "60 C 0.7 GPa" in entry.prose("source")
    assert entry.value.validity.max_pressure == approx(1.11e9, rel=0.01)
    assert "typical values" not in " ".join(tribogui.run(saved)[0].points[0]["warnings"])


@pytest.mark.slow
def test_the_straight_part_can_be_dragged_and_a_fit_stopped(user, tmp_path):
    preview = user.open("Import measurements", write_curves(tmp_path, law=at_mean_pressure))
    user.pick(preview.rig, "mtm")
    user.press(preview.ok)
    flow = user.open("New from traction curves")
    user.pick(flow.base, "fva-4")
    user.settle()
    automatic = flow.readings[0].eyring_stress
    flow.region.setRegion([0, 1.6])  # into the plateau
    assert flow.readings[0].eyring_stress < 0.7 * automatic
    user.press(flow.next)
    assert [fit.families for fit in flow.fits] == [["shear"], ["limiting_stress"]]
    user.pick(flow.method, "carreau")
    user.until(lambda: flow.status.text().startswith("Trial"))
    user.press(flow.stop)
    assert (flow.fits, flow.status.text()) == ([], "No fit.")
    flow.steps.setCurrentIndex(0)
    user.settle()
    assert flow.plan.table.rowCount() == 18
    flow.reject()


def test_a_coating_is_not_dropped_in_silence(user):
    user.session.start(project(**ball(coating={"material": "dlc", "thickness": "2 µm"})))
    preview = paste(
        user, "SRR (%)\tFriction\tLoad (N)\tSpeed (m/s)\tT (°C)\n1\t0.02\t30\t2\t40\n9\t0.05\t30\t2\t40\n"
    )
    assert "coating" not in preview.cautions.text()
    user.pick(preview.rig, "case")
    assert "coating will be left out" in preview.cautions.text()
    preview.reject()
    user.window.rigs.commands["New"].trigger()
    assert "coating will be left out" in user.dialog().caution.text()
    user.dialog().reject()


def test_pasted_cells_without_headings_are_corrected_and_completed(user):
    preview = paste(user, "-10\t-0,046\n-1\t-0,016\n1\t0,024\n10\t0,054\n")
    assert "headings name nothing" in preview.error.text()
    user.pick(preview.preview.columns[0][0], "srr")
    user.pick(preview.preview.columns[1][0], "friction_coefficient")
    assert "no unit" in preview.error.text()
    user.type(preview.preview.columns[0][1], "%")
    user.pick(preview.rig, "case")
    user.press(preview.ok)
    assert "oad: is missing" in preview.error.text()
    for key, text in (("load", "30"), ("speed", "2"), ("temperature", "40")):
        assert preview.conditions[key].isVisible()
        user.type(preview.conditions[key], text)
    user.press(preview.ok)
    validation = user.window.results["Validation"]
    assert validation.predictions[0].measured == approx([0.02, 0.05])
    creeps = []
    for formula in ("kalker", "liu"):
        user.pick(validation.creep, formula)
        user.settle()
        assert user.session.project.measurements[0].written["creep"] == formula
        creeps.append(0.01 - validation.predictions[0].x[0])
    assert creeps[1] == approx(2.05 * creeps[0], rel=0.01)
    assert creeps[0] > 1e-4
    assert list(user.session.project.measurements[0].columns["friction_coefficient"]) == [
        -0.046,
        -0.016,
        0.024,
        0.054,
    ]


@pytest.mark.slow
@pytest.mark.parametrize("model", ["yasutomi", "modulus", "bode"])
def test_viscometer_data_becomes_a_lubricant(user, model):
    p, t = (values.ravel() for values in np.meshgrid(np.linspace(0, 5e8, 6), [303.15, 333.15, 363.15]))
    rows = zip(p, t, oil("shell-t9").viscosity_at(p, t), oil("shell-t9").state(p, t).density, strict=True)
    user.press(
        paste(
            user,
            "p (Pa)\tT (K)\teta (Pa s)\trho (kg/m3)\n" + "\n".join("\t".join(map(str, row)) for row in rows),
        ).ok,
    )
    fitting = user.open("New from viscometer data")
    user.pick(fitting.model, model)
    user.settle()
    user.pick(fitting.view, "Viscosity")
    assert "α* from the points" in fitting.results.text(2, 0)
    shown = np.abs(fitting.fits[0].residuals)
    assert shown.max() < 0.01 or model != "yasutomi"  # which is the oil's own law
    user.type(fitting.name, "T9 again")
    user.press(fitting.save)
    assert user.window.results["Validation"].predictions[0].deviations == pytest.approx(shown, abs=1e-3)
    assert user.session.library.lubricants["t9 again"].value.viscosity.name == model
    assert ("shear", ()) in user.session.library.lubricants["t9 again"].value.estimates


@pytest.mark.slow
def test_film_against_speed_becomes_a_lubricant(user):
    real = simple_oil(float(oil("squalane").viscosity_at(0, 313.15)), 17e-9)
    speeds = np.geomspace(0.2, 1, 6)
    films = [
        formula_estimate(
            problem(real, 0.009525, 0.009525, speed=u, srr=0.0, hertz_pressure=None, load=20), FilmOptions()
        ).central_film
        for u in speeds
    ]
    preview = paste(
        user,
        "Speed (m/s)\tFilm (m)\tLoad (N)\tSRR (%)\tT (°C)\n"
        + "\n".join(f"{u}\t{h}\t20\t0\t40" for u, h in zip(speeds, films, strict=True)),
    )
    user.pick(preview.rig, "mtm")
    user.press(preview.ok)
    fitting = user.open("New from film thickness")
    assert not fitting.found[0].by_formula
    user.pick(fitting.solver, "analytical")
    assert fitting.remarks.text() == "Fitting…"
    user.settle()
    user.type(fitting.name, "By film")
    user.press(fitting.save)
    assert user.session.library.lubricants["by film"].value.alpha_film(313.15) * 1e9 == approx(17, rel=0.01)
