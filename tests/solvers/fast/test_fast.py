import math
from dataclasses import replace

import numpy as np
import pytest
from builders import FLAT, material, oil, problem, simple_oil
from pytest import approx
from scipy.integrate import quad

from tribosolvers.analytical import AnalyticalOptions
from tribosolvers.contact.conditions import stack
from tribosolvers.contact.options import FilmOptions
from tribosolvers.fast import Fast, Grid
from tribosolvers.fast.solution import solve_point
from tribosolvers.lubricant.limiting_stress import Bilinear, Proportional
from tribosolvers.lubricant.shear import Cross, Eyring, ModifiedCarreau
from tribosolvers.registry import SOLVERS

FAST = SOLVERS["fast"]
HEAT_SINK = material(conductivity=1e9)


def solution(point, film=2e-7):
    FAST.prepare()
    return solve_point(stack([point]), 0, film, True, Grid())


def test_couette_flow_with_exponential_viscosity_has_its_closed_form():
    found = solution(problem(simple_oil(eta0=5, alpha=0), ry=FLAT, solid=HEAT_SINK, srr=2.0))
    nahme = 0.03 * 5 * 4**2 / (8 * 0.14)
    assert found.temperature.max() - 313.15 == approx(math.log1p(nahme) / 0.03, rel=3e-3)
    drop = math.asinh(math.sqrt(nahme)) / math.sqrt(nahme * (1 + nahme))
    assert found.stress[0, 24] == approx(5 * 4 / 2e-7 * drop, rel=3e-3)


def test_a_uniform_source_gives_bloks_flash_temperature():
    point = problem(simple_oil(alpha=0, beta=0), ry=FLAT, speed=20, srr=0.01)
    length, flux = 2 * stack([point]).hertz.semi_axis_x.item(), 0.05 * 0.2**2 / 2e-7 / 2
    blok = 2 * flux * math.sqrt(length / (math.pi * 21 * 7850 * 470 * 20))
    assert solution(point).temperature[0, -1, [0, -1]].mean() - 313.15 == approx(blok, rel=1e-3)


def test_all_friction_heat_enters_the_bodies_and_the_cold_one_takes_more():
    point = problem(hertz_pressure=2e9, srr=0.5)
    point = replace(point, body2=replace(point.body2, temperature=373.15))
    found = solution(point)
    assert found.flux.sum(axis=1)[:, 1:] == approx(found.stress[:, 1:] * 1.0, rel=1e-3)
    assert found.temperature[0, 0, [0, -1]] == approx([313.15, 373.15])
    assert (found.flux[:, 0] > found.flux[:, 1]).all()


@pytest.mark.parametrize("ry", [0.01, FLAT])
@pytest.mark.parametrize(
    "lubricant",
    [
        oil("squalane-bilinear"),
        oil("shell-t9"),
        oil("pao-6"),
        simple_oil(alpha=25e-9, shear=Eyring(stress=4e6, a1=1e-9)),
        simple_oil(shear=Cross(critical_stress=2e6, exponent=0.3)),
        simple_oil(shear=ModifiedCarreau(critical_stress=2e6, exponent=0.3)),
    ],
)
def test_without_heat_it_agrees_with_the_analytical_integral(lubricant, ry):
    point = problem(lubricant, ry=ry, hertz_pressure=1.4e9, srr=0.03)
    exact = SOLVERS["analytical"].solve(point, AnalyticalOptions(thermal=False)).friction_coefficient
    assert FAST.solve(point, FilmOptions(thermal=False)).friction_coefficient == approx(exact, rel=2e-3)


def test_the_limited_area_of_a_newtonian_oil():
    capped = simple_oil(limiting_stress=Proportional(slope=0.0, floor=3e7))
    found = FAST.solve(problem(capped, srr=0.01), FilmOptions(thermal=False))
    onset = math.log(3e7 * found.central_film / (0.05 * 0.02)) / 15
    assert found.limiting_stress_share == approx(1 - onset**2, abs=0.01)
    inside = quad(lambda p: 2 * p * min(0.05 * math.exp(15 * p) * 0.02 / found.central_film, 3e7), 0, 1)[0]
    assert found.friction_coefficient == approx(inside / (2e9 / 3), rel=2e-3)


def test_a_limit_that_falls_with_temperature_holds_at_the_hottest_node():
    limit = Bilinear(slope=0.08785, onset_pressure=437e6, beta=5e5, reference_temperature=313.15)
    found = solution(problem(replace(oil("squalane"), limiting_stress=limit), hertz_pressure=2e9, srr=0.1))
    rise = found.temperature[0, 24].max() - 313.15
    assert rise > 10
    assert found.stress[0, 24] == approx(0.08785 * (2e9 - 437e6) - 5e5 * rise, rel=1e-3)


@pytest.mark.slow
def test_the_grid_is_within_half_a_percent_of_convergence():
    random, fine = np.random.default_rng(2), Fast(Grid(145, 30, 97))
    for name in ("squalane", "squalane-bilinear", "shell-t9", "pao-6", "pao-100") * 3:
        point = problem(
            oil(name),
            ry=random.choice([0.01, 0.05, FLAT]),
            hertz_pressure=random.uniform(0.4e9, 3e9),
            speed=10 ** random.uniform(-1, 0.7),
            srr=10 ** random.uniform(-3, 0.3),
        )
        usual, converged = (solver.solve_many([point], FilmOptions())[0] for solver in (FAST, fine))
        assert usual.friction_coefficient == approx(converged.friction_coefficient, rel=0.005)


def test_a_hot_body_beside_a_good_conductor_does_not_ring():
    point = problem(solid=material("copper"), speed=0.03, srr=0.03)
    point = replace(point, body1=replace(point.body1, material=material("glass"), temperature=353.15))
    line = replace(point, body1=replace(point.body1, radius_y=FLAT))
    assert 333.15 < FAST.solve(line, FilmOptions()).max_temperature < 353.15
    glass = solution(point, film=1e-8).temperature[:, 1:, 0]  # the contact also cools the glass ahead of it
    assert glass.min() > 313.15 - 0.05 and glass.max() < 353.15


def test_views():
    found = FAST.solve(problem(hertz_pressure=2e9, speed=5, srr=0.5), FilmOptions())
    views = {view.title: view for view in found.views}
    profile = views["Velocity across the film"]
    velocity = profile.curves["At the centre"]
    rate = np.diff(velocity) / np.diff(profile.axis.values)
    assert velocity[[0, -1]] == approx([3.75, 6.25])
    assert rate[16] > 2 * rate[0] > 0  # the hot middle takes the shear
    section = views["Temperature through body, film and body"].values
    assert section.max() == approx(found.max_temperature, abs=1)
    assert section[:, 39] == approx(section[:, 40], abs=12)
    assert section[:, [0, -1]].max() - 313.15 < 0.3 * (section[:, 39].max() - 313.15)
    stress = views["Shear stress from above"].values
    assert np.nanmean(stress) == approx(found.friction_coefficient * found.mean_pressure, rel=0.01)
