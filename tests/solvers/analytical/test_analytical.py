import math

import numpy as np
import pytest
from builders import FLAT, oil, problem, simple_oil
from pytest import approx
from scipy.integrate import quad
from scipy.special import iv, modstruve

from tribosolvers.analytical import AnalyticalOptions
from tribosolvers.lubricant.shear import Carreau
from tribosolvers.registry import SOLVERS

CARREAU = simple_oil(alpha=10e-9, shear=Carreau(critical_stress=1e4, exponent=0.5))


def solve(point, **options):
    return SOLVERS["analytical"].solve(point, AnalyticalOptions(**options))


@pytest.mark.parametrize("ry", [0.01, 0.04, FLAT])
def test_numerical_integration_agrees_with_the_closed_form_at_high_shear(ry):
    point = problem(CARREAU, ry=ry, srr=1.0)
    closed = solve(point, integration="closed-form", terms=100)
    assert solve(point).friction_coefficient == approx(closed.friction_coefficient, rel=1e-4)


def test_six_terms_are_three_percent_above_the_exact_bracket_at_a_10():
    found = solve(problem(CARREAU, ry=FLAT, hertz_pressure=2e9), integration="closed-form", thermal=False)
    level = (0.05 * 0.4 / found.central_film * 1e4) ** 0.5 / 2e9
    exact = level * (4 / math.pi + 2 * (iv(1, 10) + modstruve(1, 10)))
    assert found.friction_coefficient / exact == approx(1.030, abs=0.002)


def test_integration_across_the_kink_of_the_limiting_stress():
    squalane = oil("squalane-bilinear")
    found = solve(problem(squalane, hertz_pressure=1.5e9, srr=0.02), thermal=False)

    def ring(r):
        state = squalane.state(1.5e9 * math.sqrt(1 - r * r), 313.15)
        return 2 * r * float(squalane.shear_stress(state, 0.04 / found.central_film))

    assert found.friction_coefficient == approx(quad(ring, 0, 1, limit=200)[0] / 1e9, rel=5e-4)
    assert found.contact_temperature == found.inlet_temperature == 313.15


def test_temperature_of_an_ellipse_balances_its_heat():
    found = solve(problem(CARREAU, ry=0.04, srr=1.0))
    a, b, heat = found.semi_axis_y, found.semi_axis_x, found.friction_power
    s = sum(math.sqrt(21 * (1.74 * 21 + b * u * 7850 * 470)) for u in (1, 3))
    rise = 0.37 * heat / (a * s) + heat * found.central_film / (8 * math.pi * a * b * 0.14)
    assert found.contact_temperature - found.inlet_temperature == approx(rise, rel=1e-5)
    assert found.inlet_temperature - 313.15 == approx(
        -math.log(found.thermal_factor) / (0.67 * 0.03), rel=1e-5
    )


def test_a_body_at_rest_drops_out_of_the_peclet_model():
    found = solve(problem(CARREAU, ry=FLAT, srr=2.0), flash="peclet")
    heat = found.friction_coefficient * found.load_per_length * 4
    rise = 0.376 * heat / 21 / math.sqrt(found.peclet2) + heat * found.central_film / (
        16 * found.semi_axis_x * 0.14
    )
    assert found.contact_temperature - found.inlet_temperature == approx(rise, rel=1e-5)


def test_alpha_star_overestimates_the_closed_form_friction():
    point = problem(oil("pao-100"), oil_temperature=343.15)
    secant, star = (solve(point, integration="closed-form", friction_alpha=a) for a in ("secant", "star"))
    assert star.friction_coefficient > 1.5 * secant.friction_coefficient


@pytest.mark.parametrize("integration", ["numerical", "closed-form"])
def test_the_stress_profile_of_a_line_adds_up_to_the_friction(integration):
    found = solve(problem(CARREAU, ry=FLAT), integration=integration, terms=100)
    profile = found.views[0]
    force = np.trapezoid(profile.curves["Shear stress"], profile.axis.values)
    assert force / found.load_per_length == approx(found.friction_coefficient, rel=1e-3)


def test_an_oil_that_ignores_temperature_is_not_heated_in_the_inlet():
    found = solve(problem(simple_oil(beta=0), srr=0.0))
    assert found.inlet_temperature == found.contact_temperature == 313.15
