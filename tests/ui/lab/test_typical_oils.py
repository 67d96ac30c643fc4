"""From a data sheet and two friction values to an oil, and from an old project to the present laws."""

from pathlib import Path

import numpy as np
import pytest
from pytest import approx

from tribogui.project.cases.registry import starts

SAMPLES = Path(__file__).parents[2] / "samples"


def fill(user, row, *texts):
    for field, text in zip(row.fields, texts, strict=True):
        user.type(field, text)


@pytest.mark.slow
def test_a_new_contacts_traction_curve_falls_as_the_oil_warms(user):
    user.session.new(starts()[0])
    written = user.session.case.written | {"sweep": {"srr": ["2 %", "10 %", "50 %"]}}
    user.session.insert_case(written, "Traction")
    curves = []
    for degrees in ("40", "70", "100"):
        user.type("oil_temperature", degrees)
        curves.append(user.settle().columns["friction_coefficient"])
    assert user.session.case.lubricant.name == "mineral-vg68"
    assert (np.diff(curves, axis=0) < -0.004).all()


def test_a_data_sheet_needs_no_density_and_is_asked_for_its_polymers(user):
    dialog = user.open("New from a data sheet")
    user.type(dialog.fields["nu40"], "75")
    user.type(dialog.fields["viscosity_index"], "120")
    assert not dialog.doubt.isVisible()
    user.type(dialog.name, "Ours 15W40")
    assert "probably holds polymers" in dialog.doubt.text()
    user.type(dialog.name, "Ours")
    user.type(dialog.fields["viscosity_index"], "185")
    assert "index is too high" in dialog.doubt.text()
    user.type(dialog.fields["hths"], "37")
    user.click(dialog.save)
    assert dialog.error.text().startswith("HTHS viscosity: does not suit")
    user.type(dialog.fields["hths"], "3,7")
    user.press(dialog.save)
    oil = user.session.case.lubricant.value
    assert oil.kinematic_viscosity(373.15) == approx(13.5e-6, rel=0.01)
    assert 0.3 < oil.base_share < 0.8


@pytest.mark.slow
def test_typed_values_calibrate_the_cases_oil_and_come_back(user):
    user.editor.use("lubricant", "pao-vg68")
    dialog = user.open("Calibrate to friction values")
    fill(user, dialog.rows[0], "0,04", "1", "2", "20", "")
    user.press(dialog.start)
    assert dialog.error.text() == "Value 1, Oil temperature: is missing"
    user.type(dialog.rows[0].fields[-1], "40")
    user.pick(dialog.rows[1].loaded_by, "load")
    fill(user, dialog.rows[1], "0.14", "36", "2", "20", "100")
    user.press(dialog.start)
    assert dialog.implausible.isVisible()
    user.type(dialog.rows[1].fields[0], "0.014")
    assert not dialog.save.isEnabled() and not dialog.implausible.isVisible()
    user.press(dialog.start)
    assert [float(row.after.text()) for row in dialog.rows] == approx([0.04, 0.014], rel=0.02)
    user.press(dialog.save)
    assert user.session.case.lubricant.name == "PAO, ISO VG 68, calibrated"

    dialog = user.open("Calibrate to friction values")
    assert [row.fields[1].entry for row in dialog.rows] == ["1 GPa", "36 N"]
    dialog.reject()
    before = user.session.case.lubricant
    user.window.lubricants.choose(before.name)
    user.window.lubricants.commands["Edit"].trigger()
    user.press(user.dialog().save)
    after = user.session.case.lubricant
    assert (after.value, after.written["calibrated_to"]) == (before.value, before.written["calibrated_to"])


def test_one_click_upgrades_an_old_project_and_undo_takes_it_back(user):
    user.window.files.open_path(SAMPLES / "format-1-superseded-oils.yaml")
    old = user.settle().columns["friction_coefficient"][0]
    notices = user.window.banner.notices
    assert list(notices) == ["superseded"]
    user.press(notices["superseded"].offer)
    assert not notices
    assert user.settle().columns["friction_coefficient"][0] != approx(old, rel=0.01)
    user.command("Undo")
    assert user.settle().columns["friction_coefficient"][0] == old
    assert list(notices) == ["superseded"]


def test_the_form_shows_the_oils_boundary_friction_and_keeps_a_typed_one(user):
    user.session.new(next(each for each in starts() if "gear" in each.case))
    field = user.editor.options.controls["boundary_friction"]
    assert field.placeholderText() == "0.065"
    user.editor.use("lubricant", "polyglycol-vg150")
    assert field.placeholderText() == "0.045"
    user.type(field, "0.12")
    user.settle()
    assert user.session.case.options.boundary_friction == 0.12
