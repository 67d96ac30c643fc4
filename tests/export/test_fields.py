import numpy as np
import pytest
from builders import ROLLERS, project
from pytest import approx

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


@pytest.mark.slow
@pytest.mark.parametrize("shape", [{}, ROLLERS])
def test_the_exported_pressure_carries_the_load(shape, tmp_path):
    (result,) = solve_rows(project(solver="tehl", **shape).cases[0], range(1), unobserved, views=True)
    for name in ("f.vtk", "f.npz"):
        write_fields(result, tmp_path / name)
    found = read_vtk(tmp_path / "f.vtk")
    x, y = found["X_COORDINATES"], found["Y_COORDINATES"]
    pressure = found["pressure"].reshape(len(y), len(x))
    per_length = np.trapezoid(pressure, x)
    assert (per_length[0] if shape else np.trapezoid(per_length, y)) == approx(1e5 if shape else 30, rel=0.01)
    with np.load(tmp_path / "f.npz") as arrays:
        key = "pressure_along_the_centre_line.pressure" if shape else "pressure_from_above.values"
        assert (pressure == arrays[key].T).all()
