from dataclasses import replace

import numpy as np
import pytest
from builders import FLAT, grid, oil, point, problem, simple_oil
from pytest import approx
from scipy.integrate import cumulative_trapezoid, trapezoid
from scipy.optimize import brentq

from tribosolvers.contact.conditions import stack
from tribosolvers.contact.problem import Material
from tribosolvers.registry import SOLVERS
from tribosolvers.tehl.options import TehlOptions
from tribosolvers.tehl.views import INLET_OIL

ROLLING_BALL = problem(oil("squalane"), srr=0)


def solve(contact, supply=None, **options):
    return SOLVERS["tehl"].solve(replace(contact, inlet_film=supply), TehlOptions(**options))


def flooded_flow(contact, **options):
    """As a layer at ambient pressure."""
    return solve(contact, **options).central_film * stack([contact]).compression.item()


@pytest.mark.parametrize("share", [0.05, 0.35, 0.9, 0.99])
def test_a_line_passes_all_its_oil(share):
    line = problem(oil("squalane"), ry=FLAT, srr=0)
    supply = share * flooded_flow(line, thermal=False)
    found = solve(line, supply, thermal=False)
    assert found.central_film * stack([line]).compression.item() == approx(supply, rel=0.007)
    assert found.mass_balance < 0.005
    assert found.meniscus_distance > 0.99 * found.semi_axis_x


@pytest.mark.parametrize("supply", [2e-6, 4e-6])
def test_a_rigid_isoviscous_line_has_the_film_and_meniscus_of_reynolds_integral(supply):
    rigid = Material(youngs_modulus=1e15, poisson_ratio=0.3, conductivity=40, density=7800, heat_capacity=460)
    line = problem(simple_oil(alpha=0), ry=FLAT, solid=rigid, hertz_pressure=None, load_per_length=1e3, srr=0)

    def load_and_meniscus(film):
        x = np.linspace(np.sqrt(2 * 0.01 * (supply - film)), -5e-3, 50_001)  # from the outlet, upstream
        gap = film + x**2 / (2 * 0.01)
        pressure = cumulative_trapezoid(12 * 0.05 * 2 * (gap - supply) / gap**3, x, initial=0).clip(0)
        return -trapezoid(pressure, x), -x[pressure > 0].min()

    film = brentq(lambda film: load_and_meniscus(film)[0] - 1e3, 0.8 * supply, 0.999 * supply)
    found = solve(line, supply, thermal=False)
    assert found.minimum_film == approx(film, rel=0.01)
    assert found.meniscus_distance == approx(load_and_meniscus(film)[1], rel=0.03)


@pytest.mark.slow
def test_a_circle_follows_chevaliers_relation_and_its_meniscus_recedes():
    flooded = solve(ROLLING_BALL, thermal=False)
    r = np.array([0.3, 0.6, 1, 2, 4])
    found = [
        solve(ROLLING_BALL, each, thermal=False) for each in r * flooded_flow(ROLLING_BALL, thermal=False)
    ]
    left = [each.central_film / flooded.central_film for each in found]
    assert left == approx(r / (1 + r**3) ** (1 / 3), rel=0.04)
    for key in ("central_film", "minimum_film", "meniscus_distance"):
        assert (np.diff([getattr(each, key) for each in found]) > 0).all()
    assert max(each.mass_balance for each in found) < 0.005


@pytest.mark.slow
@pytest.mark.parametrize("ry", [0.01, FLAT])
def test_an_ample_supply_floods_a_hot_sliding_contact(ry):
    contact = problem(ry=ry, srr=0.5)
    flooded, ample = solve(contact), solve(contact, 1e-3)
    for key in ("central_film", "friction_coefficient", "max_temperature"):
        assert getattr(ample, key) == approx(getattr(flooded, key), rel=3e-3)
    assert ample.meniscus_distance is flooded.meniscus_distance is None


@pytest.mark.slow
def test_the_error_estimate_holds_against_a_finer_solution():
    contact = problem(srr=0.5)
    found, fine = (solve(contact, 150e-9, accuracy=each) for each in ("standard", "fine"))
    assert found.central_film == approx(fine.central_film, rel=found.central_film_error)
    assert found.minimum_film == approx(fine.minimum_film, rel=found.minimum_film_error)
    assert found.friction_coefficient == approx(fine.friction_coefficient, rel=found.friction_error)


def test_the_meniscus_is_drawn_and_nothing_is_sheared_before_it():
    found = solve(problem(srr=0.5), 150e-9)
    views = {view.title: view for view in found.views}
    x, y = views["Film from above"].meniscus
    assert x[y == 0] == approx(-found.meniscus_distance, rel=0.01)  # the picture has a grid of its own
    film = views["Film along the centre line"]
    before = film.axis.values < x[y == 0]
    assert before.any()
    assert film.curves[INLET_OIL][before] == approx(150e-9)
    assert not views["Shear stress along the centre line"].curves["Shear stress"][before].any()


def test_a_short_domain_that_holds_the_meniscus_is_large_enough():
    given = {"solver": "tehl", "inlet_film": "100 nm", "srr": "0 %"}
    own = point(**given, options={"thermal": False, "grid": grid(129, 129, -1.6, 1.4, 1.5)})
    assert own["central_film"] == approx(point(**given, options={"thermal": False})["central_film"], rel=0.02)
    assert "small-domain" not in [each["code"] for each in own["findings"]]


def test_a_supply_too_thin_to_solve_says_so():
    found = solve(ROLLING_BALL, 0.3e-9)
    assert "inlet film is too thin" in found.error
    assert found.central_film is None
