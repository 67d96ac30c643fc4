import math

import numpy as np
import pytest
from builders import FLAT, material, problem, simple_oil
from pytest import approx

from tribosolvers.analytical import AnalyticalOptions
from tribosolvers.contact.film_formulas import sperka_ratio
from tribosolvers.contact.formula_estimate import formula_estimate
from tribosolvers.contact.options import FilmOptions
from tribosolvers.lubricant.density import DowsonHigginson
from tribosolvers.lubricant.shear import Carreau
from tribosolvers.registry import SOLVERS

MODULUS = 210e9 / 0.91


def solve(point, **options):
    return SOLVERS["analytical"].solve(point, AnalyticalOptions(**{"thermal": False} | options))


def test_hamrock_dowson_ellipse():
    found = solve(problem(simple_oil(), ry=0.05, hertz_pressure=None, load=100))
    u, g, w, k = (
        0.1 / MODULUS / 0.01,
        15e-9 * MODULUS,
        100 / MODULUS / 1e-4,
        found.semi_axis_y / found.semi_axis_x,
    )
    assert found.central_film / 0.0269 == approx(
        u**0.67 * g**0.53 * w**-0.067 * (1 - 0.61 * math.exp(-0.73 * k))
    )
    assert found.minimum_film / 0.0363 == approx(u**0.68 * g**0.49 * w**-0.073 * (1 - math.exp(-0.68 * k)))
    assert (found.moes_m, found.moes_l) == approx((w * (2 * u) ** -0.75, g * (2 * u) ** 0.25))


def test_pan_hamrock_line():
    found = solve(problem(simple_oil(), ry=FLAT, hertz_pressure=None, load_per_length=3e5))
    u, g, w = 0.1 / MODULUS / 0.01, 15e-9 * MODULUS, 3e5 / MODULUS / 0.01
    assert found.central_film / 0.02922 == approx(u**0.692 * g**0.47 * w**-0.166)
    assert found.minimum_film / 0.01714 == approx(u**0.694 * g**0.568 * w**-0.128)


def test_both_corrections_apply_to_both_films():
    plain = solve(problem(simple_oil(), ry=0.05, speed=10, srr=-1))
    thinning = simple_oil(shear=Carreau(critical_stress=1e6, exponent=0.5))
    found = solve(problem(thinning, ry=0.05, speed=10, srr=-1), thermal=True)
    loading = 0.03 * 0.05 * 100 / 0.14
    gupta = (1 - 13.2e9 / MODULUS * loading**0.42) / (1 + 0.213 * 3.23 * loading**0.64)
    bair = (1 + 0.79 * (1 / (plain.central_film * gupta * 1e6)) ** (1 / 1.2)) ** (-3.6 * 0.5**1.7)
    assert found.central_film / plain.central_film == approx(gupta * bair)
    assert found.minimum_film / plain.minimum_film == approx(gupta * bair)
    wilson = solve(problem(simple_oil(), speed=10), thermal=True, inlet_heating="wilson")
    assert wilson.thermal_factor == approx(1 / (1 + 0.241 * loading**0.64))


def test_moes_tends_to_martin_for_a_rigid_isoviscous_line():
    rigid = material(youngs_modulus=1e15)
    point = problem(simple_oil(alpha=0), ry=FLAT, solid=rigid, hertz_pressure=None, load_per_length=1e3)
    assert solve(point, film="moes").central_film == approx(6 * 0.05 * 2 * 0.01 / 1e3, rel=1e-3)
    assert formula_estimate(point, FilmOptions(film="moes")).regime == "isoviscous-rigid"
    assert "moes" in solve(point).error


def test_moes_is_near_the_full_solution_at_m_20_l_10():
    compressible = simple_oil(0.04, 22e-9, density=DowsonHigginson(rho0=850, reference_temperature=313.15))
    solid = material(youngs_modulus=205.66e9)
    point = problem(compressible, 0.016, 0.016, solid, hertz_pressure=None, load=9.41424, speed=0.739629)
    found = solve(point, film="moes")
    assert (found.moes_m, found.moes_l) == approx((20, 10), rel=1e-3)
    assert found.central_film == approx(270e-9, rel=0.04)
    assert formula_estimate(point, FilmOptions()).regime == "piezoviscous-elastic"


@pytest.mark.parametrize(("m", "published"), [(10, 1.37), (50, 1.52), (200, 1.87), (500, 2.2)])
def test_sperka_ratio_follows_the_papers_solutions_at_l_1(m, published):
    assert sperka_ratio(np.array(m), np.array(1), np.array(22e-9)) == approx(published, abs=0.08)


def test_a_circle_takes_its_minimum_from_sperka():
    found = solve(problem(simple_oil(), speed=0.3))
    ratio = sperka_ratio(np.array(found.moes_m), np.array(found.moes_l), np.array(15e-9))
    assert found.central_film / found.minimum_film == approx(ratio)
    assert found.minimum_film_hamrock_dowson > 1.05 * found.minimum_film
