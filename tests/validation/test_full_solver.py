"""The full solver against published solutions, and the findings of Liu's dissertation (Hannover, 2020)."""

import numpy as np
import pytest
from builders import CHECK_CASE, SQUALANE_LINE, T9_BALL, TWIN_DISC, ball, grid, point, roelands
from pytest import approx

import tribogui
from triboresources import folder


def example(name, key, file="liu-full-solver.yaml"):
    return np.array(
        [entry[key] for entry in tribogui.run(tribogui.load(folder("examples") / file), name)[0].points]
    )


def test_liu_table_b1():
    found = point(**T9_BALL)
    assert found["friction_coefficient"] == approx(0.0327, rel=0.025)
    assert found["central_film"] * 1e9 == approx(275, rel=0.035)
    assert found["minimum_film"] * 1e9 == approx(163, rel=0.04)
    assert found["max_temperature"] == approx(356.9, abs=1.5)
    assert found["warnings"] == []


def test_liu_table_b1_on_lius_domain():
    found = point(**T9_BALL, options={"grid": grid(257, 193, -6.5, 1.5, 1.8)})
    assert found["friction_coefficient"] == approx(0.0327, rel=0.01)


def test_line_contact_of_venner_and_bos_1994():
    body = {"material": "solid", "radius_x": "10 mm", "radius_y": "flat"}
    found = point(
        **SQUALANE_LINE
        | {"body1": body, "body2": body | {"radius_x": "flat"}, "load_per_length": "248725 N/m"}
        | {"speed": "3.51812 m/s", "srr": "0 %", "options": {"thermal": False}, "lubricant": "oil"},
        materials={"solid": {"based_on": "steel-52100", "youngs_modulus": "253.194 GPa"}},
        lubricants={"oil": roelands("0.0079 Pa s", "17 1/GPa")},
    )
    assert (found["central_film"] * 1e9, found["minimum_film"] * 1e9) == approx((191.24, 167.63), rel=0.01)


@pytest.mark.parametrize(("m", "published"), [(10, 1.37), (20, 1.39), (50, 1.52), (200, 1.87)])
def test_film_ratios_of_sperka_2018_at_l_1(m, published):
    found = point(**CHECK_CASE | {"load": f"{4.70712e-4 * m} N", "speed": "7.39629e-5 m/s"})
    assert found["central_film"] / found["minimum_film"] == approx(published, rel=0.03)


def test_the_sperka_example_follows_his_formula():
    study = tribogui.load(folder("examples") / "sperka-film-ratio.yaml")
    for found in tribogui.run(study)[0].points:
        formula = point(**CHECK_CASE | {"solver": "analytical", "load": f"{found['load']} N"})
        ratios = [each["central_film"] / each["minimum_film"] for each in (found, formula)]
        assert ratios[0] == approx(ratios[1], abs=0.1)


@pytest.mark.parametrize(
    ("changes", "friction", "film", "hottest"),
    [
        (SQUALANE_LINE, 0.04442, 284.8, 343.15),
        (
            TWIN_DISC | {"solver": "tehl", "load": "4.3 kN", "speed": "5 m/s", "srr": "5 %"},
            0.0648,
            422,
            351.75,
        ),
        (
            ball("10.314 mm") | {"solver": "tehl", "load": "80 N", "speed": "9.6 m/s", "srr": "50 %"},
            0.0261,
            None,
            404.95,
        ),
    ],
)
def test_against_an_independent_implementation(changes, friction, film, hottest):
    found = point(**changes)
    assert found["friction_coefficient"] == approx(friction, rel=0.01)
    assert found["central_film"] * 1e9 == (
        approx(film, rel=0.01) if film else approx(505, rel=0.045)
    )  # Liu's
    assert found["max_temperature"] == approx(hottest, abs=0.5)


def test_hot_bodies_thin_the_film():
    film = example("Bulk temperature", "central_film")
    assert film / film[0] == approx([1, 0.738, 0.572], abs=0.012)


def test_lower_conductivities_lower_the_friction():
    hardened, annealed, constant = (
        example(name, "friction_coefficient")
        for name in ("Hardened steel, 21 W/(m K)", "Annealed steel, 46 W/(m K)", "Constant oil conductivity")
    )
    by_steel, by_oil = annealed - hardened, hardened - constant
    assert by_steel.min() > 0
    assert by_oil.min() > 0
    assert (by_steel.argmax(), by_oil.argmax()) == (1, 2)  # at moderate speed, and at high speed


@pytest.mark.slow
def test_a_larger_radius_lowers_peak_friction_only_with_heat():
    small, medium, large = example("Scale effect", "friction_coefficient").reshape(3, -1).max(axis=1)
    assert small > 1.05 * medium > 1.05**2 * large
    plateau = example("Scale effect, isothermal", "friction_coefficient").reshape(3, -1).max(axis=1)
    assert plateau == approx([plateau[0]] * 3, rel=0.04)
