import csv
import json
import os
import subprocess
import sys

import openpyxl
import pytest
from builders import project

import tribogui
from tribogui.cli import main
from triboresources import folder

EXAMPLE = str(folder("examples") / "first-contact.yaml")


def saved(tmp_path, **changes):
    tribogui.save(project(**changes), tmp_path / "p.yaml")
    return str(tmp_path / "p.yaml")


@pytest.mark.slow
def test_json_keeps_its_public_keys(capsys):
    assert main(["run", EXAMPLE, "--json"]) == 0
    out, err = capsys.readouterr()
    curves, single = json.loads(out)["cases"]
    assert list(single) == ["name", "solver", "seconds", "points"]
    public = """speed srr oil_temperature load load_per_length hertz_pressure mean_pressure semi_axis_x
    semi_axis_y friction_coefficient central_film minimum_film minimum_film_hamrock_dowson lambda_ratio
    minimum_lambda_ratio
    inlet_temperature contact_temperature max_temperature limiting_stress_share friction_power thermal_factor
    shear_thinning_factor moes_m moes_l thermal_loading weissenberg nahme peclet1 peclet2
    converged findings warnings error"""
    assert set(public.split()) <= set(single["points"][0])
    assert (curves["solver"], single["points"][0]["contact_temperature"]) == ("auto", None)
    assert "48 of 48 points" in err


def test_a_failed_point_gives_status_1_and_the_others_are_printed(tmp_path, capsys):
    assert main(["run", saved(tmp_path, sweep={"body2.radius": ["-1 mm", "flat"]})]) == 1
    _, _, _, bad, good, note = capsys.readouterr().out.splitlines()
    assert "FAILED [1]" in bad
    assert "0.04" in good
    assert "concave" in note


@pytest.mark.parametrize(
    ("words", "cause"),
    [
        (["nowhere.yaml"], "nowhere.yaml: cannot be read"),
        ([EXAMPLE, "--case", "traction curve"], "Did you mean 'Traction curves'"),
        ([EXAMPLE, "--output", "table.doc"], ".csv or .xlsx"),
        ([EXAMPLE, "--output", "no/folder.csv"], "does not exist"),
    ],
)
def test_bad_input_gives_status_2(words, cause, capsys):
    assert main(["run", *words]) == 2
    out, err = capsys.readouterr()
    assert not out
    assert cause in err


def test_spreadsheets_get_numbers_as_numbers_and_names_as_text(tmp_path):
    file = saved(tmp_path, name="=1+1", srr="-20 %")
    for suffix in ("csv", "xlsx"):
        assert main(["run", file, "--output", str(tmp_path / f"t.{suffix}")]) == 0
    (row,) = csv.DictReader((tmp_path / "t.csv").read_text("utf-8-sig").splitlines())
    assert (row["Case"], row["SRR (%)"], row["Oil temperature (°C)"]) == ("'=1+1", "-20.0", "40.0")
    cells = openpyxl.load_workbook(tmp_path / "t.xlsx").active[2]
    assert (cells[0].value, cells[0].data_type) == ("=1+1", "s")
    assert cells[2].value == float(row["Friction coefficient"]) < 0


@pytest.mark.slow
def test_run_needs_no_qt_and_survives_an_ascii_console():
    code = "import sys; from tribogui.cli import main; sys.exit(main() + 9 * ('PySide6' in sys.modules))"
    words = [sys.executable, "-c", code, "run", EXAMPLE, "--case", "TRACTION CURVES"]
    done = subprocess.run(
        words, env=os.environ | {"PYTHONIOENCODING": "ascii"}, capture_output=True, text=True
    )
    assert done.returncode == 0, done.stderr
    assert "Friction coefficient" in done.stdout
