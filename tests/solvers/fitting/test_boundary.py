import json

import pytest
from pytest import approx
from synthetic import write_stribeck

from tribogui.cli import main


@pytest.mark.slow
def test_the_boundary_friction_is_recovered_from_a_synthetic_curve(tmp_path, capsys):
    words = [
        "fit",
        "stribeck",
        str(write_stribeck(tmp_path / "s.csv")),
        "--rig",
        "mtm",
        "--lubricant",
        "pao-6",
    ]
    assert main([*words, "--json"]) == 0
    found = json.loads(capsys.readouterr().out)
    assert found["boundary_friction"] == approx(0.09, abs=0.001)
    assert 0 < found["confidence"] < 0.001
    assert found["r_squared"] > 0.99
    assert found["warnings"] == []
    write_stribeck(tmp_path / "s.csv", lowest="1.5 m/s")
    assert main(words) == 2
    assert "measure at lower speeds" in capsys.readouterr().err
