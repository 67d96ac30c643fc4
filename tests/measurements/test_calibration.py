"""Calibrating an oil to typed friction values. The values are synthetic."""

import json

import pytest
from builders import point, project
from pytest import approx

import tribogui
from tribogui import InputError, api
from tribogui.cli import main
from tribogui.jobs.band import solve_band
from tribogui.measurements.calibration import calibrate
from tribogui.project.library.shelves import built_in, read_entry
from tribosolvers.core.progress import unobserved
from tribosolvers.fitting.least_squares import CannotFit

FRICTION = "friction_coefficient"
AT = {"hertz_pressure": "1 GPa", "speed": "2 m/s", "srr": "20 %"}


def value(friction, degrees, **changes):
    return AT | {"rig": "mtm", "friction": friction, "oil_temperature": f"{degrees} °C"} | changes


def calibrated(base, *values):
    entry = built_in().lubricants[base] if isinstance(base, str) else read_entry("lubricants", "own", base)
    return calibrate(entry, values, built_in(), unobserved)


def solved(oil, degrees):
    (case,) = project(
        {"own": oil}, lubricant="own", solver="auto", load=None, oil_temperature=f"{degrees} °C", **AT
    ).cases
    table = api.solve(case).table
    return table, solve_band(case, table, unobserved)


@pytest.mark.slow
def test_the_oil_gives_back_its_values_in_a_narrower_range_with_a_like_film():
    found = calibrated("pao-vg68", value(0.04, 40), value(0.014, 100))
    assert not found.findings
    for degrees, friction in ((40, 0.04), (100, 0.014)):
        (table, band), (typical, wide) = (
            solved(oil, degrees) for oil in (found.written, {"based_on": "pao-vg68"})
        )
        assert table.columns[FRICTION][0] == approx(friction, rel=0.02)
        assert band.high[FRICTION] / band.low[FRICTION] < 0.7 * wide.high[FRICTION] / wide.low[FRICTION]
        assert table.columns["central_film"] == approx(typical.columns["central_film"], rel=0.05)


@pytest.mark.slow
def test_calibrating_again_starts_from_the_type():
    first = calibrated("mineral-vg68", value(0.03, 60))
    assert "30 K" in first.summary
    again, fresh = (calibrated(base, value(0.045, 60)).written for base in (first.written, "mineral-vg68"))
    assert all(again[key] == fresh[key] for key in ("viscosity", "shear", "limiting_stress", "calibrated_to"))


@pytest.mark.slow
def test_a_measured_viscosity_stays():
    found = calibrated("fva-3", value(0.05, 60))
    assert found.written["viscosity"] == built_in().lubricants["fva-3"].written["viscosity"]
    assert found.after == approx([0.05], rel=0.02)


@pytest.mark.slow
@pytest.mark.parametrize(
    ("values", "code"),
    [
        ([value(0.015, 60), value(0.03, 60)], "friction-values-missed"),
        ([value(0.008, 100, speed="0.4 m/s")], "friction-value-in-mixed-film"),
        ([value(0.017, 40), value(0.02, 70)], "friction-values-odd-trend"),
        ([value(0.045, 60)], "friction-far-from-type"),
        ([value(0.12, 60)], "implausible-fit"),
    ],
)
def test_doubtful_values_are_told_and_leave_the_range_wide(values, code):
    found = calibrated("pao-vg32", *values)
    assert code in [each.code for each in found.findings]
    assert "plausible" not in found.written["shear"]
    result = point(lubricants={"own": found.written}, lubricant="own")
    assert any(each["severity"] == "unusable" for each in result["findings"]) == (code == "implausible-fit")
    is_told = "doubtful-calibration" in [each["code"] for each in result["findings"]]
    assert is_told == code.startswith("friction-value")


@pytest.mark.slow
def test_another_oil_does_not_inherit_the_calibration():
    oils = {"first": calibrated("mineral-vg68", value(0.03, 60)).written}
    for changes, inherits in (
        ({"boundary_friction": 0.1}, True),
        ({"base_oil": "pao"}, False),
        ({"viscosity": {"nu40": "60 mm2/s"}}, False),
    ):
        oil = (
            project(oils | {"own": {"based_on": "first", **changes}}, lubricant="own")
            .cases[0]
            .lubricant.value
        )
        assert (oil.is_calibrated, oil.shear.factor != 1, bool(oil.stated_ranges)) == (inherits,) * 3


@pytest.mark.slow
@pytest.mark.parametrize(
    ("base", "values", "error", "said"),
    [
        ("squalane", [value(0.04, 40)], CannotFit, "flow curve of its own"),
        ("pao-vg32", [], CannotFit, "at least one"),
        ("pao-vg32", [value(0.04, 40)] * 13, InputError, "limit of 12"),
        ("pao-vg32", [value(0.04, 40, srr="0.5 %")], InputError, "too little sliding"),
        ("pao-vg32", [value(4, 40)], InputError, "more than any full film"),
        ("pao-vg32", [value(0.04, 40, rig="mtn")], InputError, "value 1, rig.*mtm"),
        ("pao-vg32", [value(0.08, 100, speed="0.05 m/s")], CannotFit, "value 1 is not one of a full film"),
        ("pao-vg320", [value(0.04, -80)], CannotFit, "value 1 cannot be predicted"),
    ],
)
def test_what_cannot_be_calibrated_is_refused(base, values, error, said):
    with pytest.raises(error, match=said):
        calibrated(base, *values)


@pytest.mark.slow
def test_the_command_line_writes_an_oil_and_adds_to_its_values(tmp_path, capsys):
    path = tmp_path / "ours.yaml"
    cool = ["--value", "0,04", "36 N", "2 m/s", "20 %", "40 C"]
    assert main(["calibrate", "--lubricant", "pao-vg68", *cool, "--output", str(path)]) == 0
    assert "calibrated 0.0" in capsys.readouterr().out
    hot = ["--value", "0.014", "1000 MPa", "2 m/s", "20 %", "212 degF"]
    assert main(["calibrate", "--lubricant", "ours", "--project", str(path), *hot, "--json"]) == 0
    printed = json.loads(capsys.readouterr().out)
    assert [each["after"] for each in printed["values"]] == approx([0.04, 0.014], rel=0.02)
    assert tribogui.run(project({"own": printed["lubricant"]}, lubricant="own"))[0].points[0]["converged"]

    assert main(["calibrate", "--lubricant", "pao-vg68", *cool, "--output", str(path)]) == 2
    assert main(["calibrate", "--lubricant", "pao-vg68", *cool[:-1], "40"]) == 2
    assert "--value 1.oil_temperature: '40' needs its unit" in capsys.readouterr().err
