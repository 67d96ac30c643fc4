import math

import numpy as np
import pytest
from builders import FLAT, ROLLERS, TWIN_DISC, ball, point, problem
from pytest import approx
from scipy.special import ellipe, ellipk

from tribosolvers.contact.conditions import stack


@pytest.mark.parametrize(
    ("changes", "pressure"),
    [
        (ball(other="copper") | {"load": "20 N"}, 0.67e9),
        ({"load": "20 N"}, 0.83e9),
        ({"load": "50 N"}, 1.12e9),
        (ROLLERS | {"load": "100 N", "length": "1 mm", "load_per_length": None}, 0.86e9),
        (ROLLERS | {"load_per_length": "150 N/mm"}, 1.06e9),
    ],
)
def test_pressures_of_echavarri_2022_table_6(changes, pressure):
    assert point(**changes)["hertz_pressure"] == approx(pressure, rel=0.01)


def test_twin_disc_ellipse():
    found = point(**TWIN_DISC, load="4.3 kN")
    assert found["hertz_pressure"] == approx(1.9615e9, rel=1e-4)
    assert found["semi_axis_y"] / found["semi_axis_x"] == approx(1.405, abs=1e-3)


@pytest.mark.parametrize("ratio", [1e-3, 0.05, 0.5, 0.999, 1.001, 3, 50, 1e4])
def test_ellipse_satisfies_the_equations_in_legendre_form(ratio):
    hertz = stack([problem(rx=0.01, ry=0.01 * ratio)]).hertz
    minor, major = sorted([hertz.semi_axis_x.item(), hertz.semi_axis_y.item()])
    m = 1 - (minor / major) ** 2
    gentle = 4 * 1e9 / hertz.modulus * minor / (m * major**2) * (ellipk(m) - ellipe(m))
    sharp = 4 * 1e9 / hertz.modulus * minor / (m * major**2) * (ellipe(m) / (1 - m) - ellipk(m))
    assert sorted([1 / sharp, 1 / gentle]) == approx(sorted([0.01, 0.01 * ratio]), rel=1e-7)
    assert (hertz.semi_axis_y > hertz.semi_axis_x) == (ratio > 1)
    assert hertz.load == approx(2 / 3 * math.pi * minor * major * 1e9)


def test_load_and_pressure_are_inverse():
    random = np.random.default_rng(1)
    for _ in range(30):
        shape = {"rx": 10 ** random.uniform(-3, 0), "ry": random.choice([FLAT, 10 ** random.uniform(-3, 0)])}
        pressure = random.uniform(1e8, 4e9)
        hertz = stack([problem(**shape, hertz_pressure=pressure)]).hertz
        load = {"load_per_length" if hertz.is_line else "load": hertz.load.item()}
        assert stack([problem(**shape, hertz_pressure=None, **load)]).hertz.pressure == approx(pressure)


def test_ball_in_a_groove_is_its_equivalent_body_on_a_flat():
    groove = {"material": "steel-52100", "radius_x": "-40 mm", "radius_y": "-12.5 mm"}
    equivalent = {"material": "steel-52100", "radius_x": f"{40 / 3} mm", "radius_y": "50 mm"}
    real, plain = point(**ball("10 mm") | {"body2": groove}), point(body1=equivalent)
    for key in ("hertz_pressure", "semi_axis_x", "semi_axis_y", "central_film"):
        assert real[key] == approx(plain[key], rel=1e-9)
