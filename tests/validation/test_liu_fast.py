"""The fast model on the cases of Liu's dissertation (Hannover, 2020)."""

import numpy as np
import pytest
from builders import TWIN_DISC, ball, point
from pytest import approx

import tribogui
from triboresources import folder
from tribosolvers.numerics import walls

WAM = ball("10.314 mm") | {"load": "80 N", "speed": "1.03 m/s", "srr": "50 %"}
DISCS = TWIN_DISC | {"lubricant": "squalane-bilinear"}


@pytest.mark.parametrize(
    ("changes", "friction", "film", "hottest"),
    [
        (WAM, 0.055711, 117.72, 352.70),
        (WAM | ball("10.314 mm", "steel-52100-annealed"), 0.061541, 117.72, 343.94),
        (WAM | {"options": {"thermal": False}}, 0.068867, 120.42, 313.15),
        (WAM | {"speed": "1.61 m/s", "srr": "0.2 %"}, 0.01652, 161.21, 313.25),
        (WAM | {"speed": "9.6 m/s"}, 0.029683, 386.92, 402.39),
        (DISCS | {"load": "4.3 kN", "speed": "5 m/s", "srr": "5 %"}, 0.056888, 440.72, 347.40),
        (DISCS | {"load": "11 kN", "speed": "15 m/s", "srr": "12.5 %"}, 0.034747, 615.35, 461.45),
    ],
)
def test_against_an_independent_grid_converged_implementation(changes, friction, film, hottest, monkeypatch):
    monkeypatch.setattr(walls, "_SLOW_BODY", (-2, -1))  # it conducts in depth alone
    found = point(solver="fast", **changes)
    assert found["friction_coefficient"] == approx(friction, rel=0.003)
    assert found["central_film"] * 1e9 == approx(film, rel=0.001)
    assert found["max_temperature"] == approx(hottest, abs=0.3)


def peaks(name):
    found = tribogui.run(tribogui.load(folder("examples") / "liu-twin-disc.yaml"), name)[0].points
    return np.reshape([entry["friction_coefficient"] for entry in found], (3, -1)).max(axis=1)


@pytest.mark.slow
def test_larger_radii_lower_the_peak_friction_only_with_heat():
    small, medium, large = peaks("Scale effect")
    assert small > 1.05 * medium > 1.05**2 * large
    plateau = peaks("Scale effect, isothermal")
    assert plateau == approx([plateau[0]] * 3, rel=0.04)
    assert 0.07 < plateau.min() < plateau.max() < 0.0751
