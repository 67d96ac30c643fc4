import os
import subprocess
import sys

import numpy as np
import pytest
from builders import ROLLERS, ball, case, project
from pypdf import PdfReader
from pytest import approx

import tribogui
from tribogui.export.fields import write_fields
from tribogui.jobs.blocks import solve_rows
from tribosolvers.core.progress import unobserved


def read_vtk(path):
    arrays = {}
    with path.open("rb") as file:
        head = [file.readline().decode().strip() for _ in range(5)]
        assert head[2:4] == ["BINARY", "DATASET RECTILINEAR_GRID"]
        while line := file.readline():
            if (words := line.decode().split())[-1:] == ["double"]:
                arrays[words[0]] = np.frombuffer(file.read(8 * int(words[-2])), ">f8")
    assert [int(n) for n in head[4].split()[1:]] == [len(arrays[f"{axis}_COORDINATES"]) for axis in "XYZ"]
    return arrays


@pytest.mark.parametrize("shape", [{}, ROLLERS])
def test_the_exported_pressure_carries_the_load(shape, tmp_path):
    (result,) = solve_rows(project(solver="tehl", **shape).cases[0], range(1), unobserved, views=True)
    for name in ("f.vtk", "f.npz"):
        write_fields(result.views, tmp_path / name)
    found = read_vtk(tmp_path / "f.vtk")
    x, y = found["X_COORDINATES"], found["Y_COORDINATES"]
    pressure = found["pressure"].reshape(len(y), len(x))
    per_length = np.trapezoid(pressure, x)
    assert (per_length[0] if shape else np.trapezoid(per_length, y)) == approx(1e5 if shape else 30, rel=0.01)
    with np.load(tmp_path / "f.npz") as arrays:
        key = "pressure_along_the_centre_line.pressure" if shape else "pressure_from_above.values"
        assert (pressure == arrays[key].T).all()


def test_the_report_needs_no_display_and_holds_what_justifies_the_numbers(tmp_path):
    grid = {
        "speed": {"from": "0.2 m/s", "to": "5 m/s", "points": 9},
        "srr": {"from": "1 %", "to": "50 %", "points": 8},
    }
    cases = [
        case(name="<img src=x> & co", sweep=grid, **ball(roughness="40 nm")),
        case(name="Inside", solver="fast", lubricant="mineral-vg68"),
        case(name="Broken", sweep={"body2.radius": ["-1 mm", "flat"]}),
    ]
    tribogui.save(study := tribogui.from_dict({"format": 1, "cases": cases}), tmp_path / "p.yaml")
    bare = {key: value for key, value in os.environ.items() if key not in ("DISPLAY", "QT_QPA_PLATFORM")}
    words = [sys.executable, "-m", "tribogui", "report", tmp_path / "p.yaml", "--output", tmp_path / "r.pdf"]
    done = subprocess.run(words, env=bare, capture_output=True, text=True)
    assert (done.returncode, done.stderr.splitlines()[-1]) == (1, "1 of 75 points failed")
    text = " ".join(" ".join(page.extract_text() for page in PdfReader(tmp_path / "r.pdf").pages).split())
    inside = tribogui.run(study, "Inside")[0].points[0]
    for words in (
        "<img src=x> & co",
        f"TriboGUI {tribogui.__version__}",
        "9.525 mm",
        f"{inside['friction_coefficient']:.4g}",
        inside["warnings"][-1],
        "1 FAILED",
        "concave",
        "λ = 2",
        "Hamrock and Dowson",
        "(estimated)",
        "Lubricants 6 (2018) 80",
        "Source: Liu",
    ):
        assert words in text
