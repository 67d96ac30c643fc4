"""Results as data, in Python."""

import pickle
import runpy
import sys
from dataclasses import asdict
from pathlib import Path

import numpy as np
import pytest
from builders import ROLLERS, case, project
from pytest import approx

import tribogui
from triboresources import folder
from tribosolvers.contact.fields import KEYS
from tribosolvers.registry import SOLVERS

SWEEP = {"sweep": {"srr": ["10 %", "50 %"]}}


def run(**changes):
    return tribogui.run(project(**changes))[0]


def test_the_table_has_arrays_of_the_columns_that_apply():
    result = run(solver="fast", **SWEEP)
    assert result.table["srr"] == approx([0.1, 0.5])
    assert result.table["friction_coefficient"].tolist() == [
        each["friction_coefficient"] for each in result.points
    ]
    assert not {"amplitude_ratio", "efficiency", "warnings"} & result.table.keys()
    assert all(values.shape == (2,) and np.isfinite(values).all() for values in result.table.values())


def test_unusable_and_failed_numbers_are_nan_in_the_table():
    cold = run(solver="fast", lubricant="mineral-vg320", sweep={"oil_temperature": ["40 °C", "-20 °C"]})
    assert cold.points[1]["central_film"] > 0
    assert np.isnan(cold.table["central_film"]).tolist() == [False, True]
    assert cold.table["oil_temperature"] == approx([313.15, 253.15])
    with pytest.warns(UserWarning, match="colder"):
        cold.fields(1)
    failed = run(solver="tehl", inlet_film="0.2 nm")
    assert np.isnan(failed.table["central_film"]).all()
    with pytest.raises(ValueError, match="too thin"):
        failed.fields(0)


@pytest.mark.slow
def test_a_data_frame_has_the_table_and_the_warnings(monkeypatch):
    result = run(solver="fast", **SWEEP)
    frame = result.to_pandas()
    assert frame["central_film"].to_numpy() == approx(result.table["central_film"])
    assert frame["warnings"][0] == " ".join(result.points[0]["warnings"])
    monkeypatch.setitem(sys.modules, "pandas", None)
    with pytest.raises(ImportError, match="pip install pandas"):
        result.to_pandas()


def test_a_result_still_holds_its_four_values_and_no_more():
    result = run(solver="analytical")
    assert list(vars(result)) == list(asdict(result)) == ["name", "solver", "seconds", "points"]
    copy = pickle.loads(pickle.dumps(result))
    assert copy == result == tribogui.CaseResult(**vars(result))
    assert copy.table.keys() == result.table.keys()


@pytest.mark.parametrize("shape", [{}, ROLLERS], ids=["ball", "line"])
@pytest.mark.parametrize("solver", SOLVERS)
def test_the_fields_are_in_si_units_and_agree_with_the_numbers(solver, shape):
    result = run(solver=solver, **shape)
    fields, (point,) = result.fields(0), result.points
    assert fields.keys() <= KEYS.keys()
    x, pressure = fields["x"], fields["pressure"]
    assert pressure.shape == fields["film"].shape == fields["temperature"].shape
    if shape or "y" in fields:
        load, force = (
            np.trapezoid(np.nan_to_num(each), x, axis=0) for each in (pressure, fields["shear_stress"])
        )
        if not shape:
            load, force = (np.trapezoid(each, fields["y"]) for each in (load, force))
        assert load == approx(1e5 if shape else 30, rel=0.01)
        assert force / load == approx(point["friction_coefficient"], rel=0.04)
    centre = np.unravel_index(np.nanargmin(np.add.outer(x**2, fields.get("y", 0) ** 2)), pressure.shape)
    assert fields["film"][centre] == approx(point["central_film"], rel=0.03)
    hottest = point["max_temperature"] or point["contact_temperature"]
    assert np.nanmax(fields["temperature"]) == approx(hottest, abs=1.5)
    with pytest.raises(IndexError, match="no point 1"):
        result.fields(1)


@pytest.mark.slow
@pytest.mark.parametrize("example", sorted(path.name for path in folder("examples").glob("*.yaml")))
def test_every_field_of_the_examples_has_a_documented_key(example):
    study = tribogui.load(folder("examples") / example)
    for each in study.cases:
        (result,) = each.kind.solve(each.solver, [each.problem(0)], each.options, lambda step: None, True)
        assert result.fields.keys() <= KEYS.keys()
        assert result.fields


def test_progress_goes_to_standard_error_only_if_asked(capsys):
    tribogui.run(project(solver="fast", **SWEEP))
    assert capsys.readouterr() == ("", "")
    tribogui.run(project(solver="fast", **SWEEP), progress=True)
    assert capsys.readouterr().err.endswith("2 of 2 points\n")


def test_the_fields_of_an_equivalent_line_say_so():
    thin = run(solver="auto", load="1000 N", speed="0.03 m/s")
    with pytest.warns(UserWarning) as caught:
        assert "y" not in thin.fields(0)
    assert any("those of a line contact" in str(each.message) for each in caught)


def test_a_lubricant_gives_its_laws_for_numbers_and_arrays():
    squalane = tribogui.lubricant("Squalane")
    assert squalane.viscosity(temperature=313.15) == approx(0.0141, rel=0.005)  # of Liu's correlation
    assert isinstance(squalane.viscosity(pressure=1e9, temperature=313.15), float)
    grid = squalane.viscosity(pressure=[0, 5e8], temperature=np.array([[313.15], [353.15]]))
    assert (np.diff(grid, axis=1) > 0).all()
    assert (np.diff(grid, axis=0) < 0).all()
    assert squalane.density(temperature=313.15) == approx(795, rel=0.01)


def test_a_lubricant_refuses_other_units_and_warns_beyond_its_data():
    squalane = tribogui.lubricant("squalane")
    with pytest.raises(ValueError, match="kelvin"):
        squalane.viscosity(temperature=40)
    with pytest.raises(ValueError, match="pascals"):
        squalane.viscosity(pressure=-1, temperature=313.15)
    with pytest.warns(UserWarning, match="beyond its data"):
        squalane.viscosity(temperature=600)
    with pytest.raises(tribogui.InputError, match="squalane"):
        tribogui.lubricant("sqalane")


def test_a_projects_own_lubricant_comes_first():
    own = {"based_on": "mineral-vg100"}
    study = tribogui.from_dict({"format": 1, "lubricants": {"squalane": own}, "cases": [case()]})
    assert tribogui.lubricant("squalane", study).viscosity(temperature=313.15) == approx(0.087, rel=0.03)


def test_the_notebook_runs(capsys):
    found = runpy.run_path(str(Path(__file__).parents[1] / "docs" / "notebook.py"))
    assert found["load"] == approx(30, rel=0.01)
    assert found["peak_friction"] == found["table"]["friction_coefficient"].max()
    assert "friction_coefficient" in capsys.readouterr().out
