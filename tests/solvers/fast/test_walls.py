"""Coatings, and bodies that are slow or at rest."""

import math
from dataclasses import replace

import numpy as np
import pytest
from builders import FLAT, material, problem, simple_oil
from pytest import approx
from scipy.special import erfc
from validate_slow_bodies import PECLETS, jaeger_band, jaeger_circle, ours, tian_kennedy_circle

import tribogui
from triboresources import folder
from tribosolvers.contact.conditions import stack
from tribosolvers.contact.problem import Coating
from tribosolvers.fast import Grid
from tribosolvers.fast.solution import solve_point
from tribosolvers.numerics.coating import insulation
from tribosolvers.numerics.section import temperature_section
from tribosolvers.numerics.walls import walls_of
from tribosolvers.registry import SOLVERS

STEEL = material()
INSULATOR = material(conductivity=2, density=2500, heat_capacity=1000)
ADIABATIC = material(conductivity=0.01, density=100, heat_capacity=50)
BULK = 313.15


def solve(point, solver="fast", **options):
    return SOLVERS[solver].solve(point, SOLVERS[solver].options(**options))


def coated(point, solid, thickness):
    coating = Coating(material=solid, thickness=thickness)
    first, second = (replace(body, coating=coating) for body in (point.body1, point.body2))
    return replace(point, body1=first, body2=second)


def heat_of(found):
    return found.friction_coefficient, found.max_temperature - BULK


def codes(found):
    return {finding.code for finding in found.findings}


@pytest.mark.parametrize("layer, body", [(INSULATOR, STEEL), (STEEL, INSULATOR)])
def test_a_step_of_flux_warms_a_coated_body_as_the_series_of_images_says(layer, body):
    upper, lower = (each.conductivity / math.sqrt(each.diffusivity) for each in (layer, body))
    age, n = np.geomspace(1e-9, 1, 28), np.arange(1, 200)[:, np.newaxis]
    depth = n * 3e-6 / np.sqrt(layer.diffusivity * age)
    images = ((upper - lower) / (upper + lower)) ** n * (
        np.exp(-(depth**2)) - math.sqrt(math.pi) * depth * erfc(depth)
    )
    found = insulation(body, Coating(material=layer, thickness=3e-6), age)
    assert found == approx(lower / upper * (1 + 2 * images.sum(axis=0)), rel=1e-4)


@pytest.mark.slow
@pytest.mark.parametrize("solver, ry", [("fast", 0.01), ("tehl", FLAT)])
@pytest.mark.parametrize("srr", [0.5, 2.0])
def test_a_coating_between_none_and_a_whole_body(solver, ry, srr):
    point = problem(ry=ry, srr=srr, speed=2.5)
    bare = heat_of(solve(point, solver))
    assert heat_of(solve(coated(point, INSULATOR, 0), solver)) == bare
    assert heat_of(solve(coated(point, INSULATOR, 1e-12), solver)) == approx(bare, rel=1e-3)
    assert heat_of(solve(coated(point, STEEL, 3e-6), solver)) == approx(bare, rel=1e-3)
    solid = heat_of(solve(problem(ry=ry, srr=srr, speed=2.5, solid=INSULATOR), solver))
    assert heat_of(solve(coated(point, INSULATOR, 1e-2), solver)) == approx(solid, rel=5e-3)
    friction, rise = heat_of(solve(coated(point, INSULATOR, 3e-6), solver))
    assert solid[0] < friction < bare[0] and rise > bare[1]


def test_the_asperities_heat_meets_the_coating_too():
    point = problem(speed=0.05, srr=2.0)
    point = replace(point, body1=replace(point.body1, roughness=1e-7))
    solid = replace(point, **{k: replace(getattr(point, k), material=INSULATOR) for k in ("body1", "body2")})
    thick = solve(coated(point, INSULATOR, 1e-2), mixed=True)
    assert thick.asperity_load_share > 0.3
    assert heat_of(thick) == approx(heat_of(solve(solid, mixed=True)), rel=0.01)


@pytest.mark.slow
def test_coated_and_bare_points_of_one_study_are_not_mixed_up():
    points = [coated(problem(), INSULATOR, thickness) for thickness in (0, 1e-6, 3e-6)]
    fast = SOLVERS["fast"]
    assert list(map(heat_of, fast.solve_many(points, fast.options()))) == [heat_of(solve(p)) for p in points]


@pytest.mark.slow
def test_findings_of_a_coating():
    point, stiff = problem(), replace(INSULATOR, youngs_modulus=5e11)
    assert "coating-left-out" in codes(solve(coated(point, stiff, 3e-6), "analytical"))
    assert "coating-left-out" not in codes(solve(point, "analytical")) | codes(
        solve(coated(point, stiff, 3e-6))
    )
    assert "hertz-approximate" in codes(solve(coated(point, stiff, 20e-6)))
    assert "hertz-approximate" not in codes(solve(coated(point, stiff, 10e-6)))
    assert "hertz-approximate" not in codes(solve(coated(point, INSULATOR, 20e-6)))


@pytest.mark.slow
@pytest.mark.parametrize("solver", ["fast", "analytical"])
def test_the_formula_film_warns_where_the_heat_of_sliding_thins_it(solver):
    pin = coated(problem(hertz_pressure=1.1e9, speed=1.0, srr=2.0), material("dlc"), 3e-6)
    formula, full = solve(pin, solver), solve(pin, "auto")
    assert formula.minimum_film > 1.2 * full.minimum_film
    assert "heat of sliding" in " ".join(formula.warnings)
    assert "heat of sliding" not in " ".join(solve(replace(pin, srr=0.3), solver).warnings)


def test_a_soft_coating_warns_though_it_is_thin():
    point, peek = problem(hertz_pressure=1.1e9), material("peek")
    assert "hertz-approximate" not in codes(solve(coated(point, peek, 0.05e-6)))
    assert "a soft coating yields, which" in " ".join(solve(coated(point, peek, 2e-6)).warnings)
    assert "no-hertz-contact" in codes(solve(coated(point, peek, 30e-6)))


def test_the_section_shows_a_bare_bodys_error_function_and_a_coatings_drop():
    def below_surface(point):
        walls = walls_of(stack([point]), 0, True)
        section = temperature_section(
            np.array([0, 3e-4]), np.array([0, 1]), np.full((2, 2), BULK + 1), walls, 3e-4
        )
        return section.values[-1, -40:] - BULK

    point = problem(speed=5)
    assert below_surface(point) == approx(erfc(0.75 * (np.arange(40) + 0.5) / 40), abs=2e-3)
    assert below_surface(coated(point, INSULATOR, 3e-6))[5] < below_surface(point)[5] / 2


@pytest.mark.parametrize("peclet", PECLETS)
def test_a_slow_body_warms_as_jaeger_and_tian_and_kennedy_say(peclet):
    circle = ours(peclet, is_line=False)
    assert circle == approx(jaeger_circle(peclet), rel=5e-3)
    assert circle == approx(tian_kennedy_circle(peclet), rel=0.015)
    if peclet:
        assert ours(peclet, is_line=True) == approx(jaeger_band(peclet), rel=0.01)


def test_a_line_at_rest_has_its_bulk_temperature_one_radius_away():
    b = stack([problem(ry=FLAT)]).hertz.semi_axis_x.item()
    assert ours(0, is_line=True) == approx(2 / math.pi * (1 + math.log(0.01 / b)), rel=0.01)


@pytest.mark.parametrize("thickness", [0, 1e-6])
def test_a_pin_that_takes_a_uniform_flux_warms_by_qb_over_k_and_its_coatings_drop(thickness):
    point = coated(problem(simple_oil(alpha=0, beta=0), speed=0.1, srr=2.0), INSULATOR, thickness)
    conditions = stack([replace(point, body2=replace(point.body2, material=ADIABATIC, coating=None))])
    SOLVERS["fast"].prepare()
    found = solve_point(conditions, 0, 2e-8, True, Grid())
    flux, b = 0.05 * 0.2**2 / 2e-8, conditions.hertz.semi_axis_x.item()
    resistance = b / 21 + thickness / 2 * (1 - (2 / 21) ** 2)
    assert found.temperature[0, 24, 0] - BULK == approx(flux * resistance, rel=0.01)


@pytest.mark.slow
def test_results_are_continuous_in_speed_and_alike_for_either_body_at_rest():
    rises = [solve(problem(speed=1.0, srr=srr)).max_temperature for srr in np.linspace(-2, -0.8, 41)]
    assert np.abs(np.diff(rises, 2)).max() < 0.5
    at_rest = solve(problem(speed=1.0, srr=2.0)).max_temperature
    assert at_rest == approx(rises[0], abs=0.05)
    assert at_rest == approx(solve(problem(speed=1.0, srr=1.99999)).max_temperature, abs=0.05)


@pytest.mark.slow
def test_a_slight_spin_changes_a_slow_body_slightly():
    point = problem(speed=0.5, srr=2.0)
    assert heat_of(solve(replace(point, spin=1e-3))) == approx(heat_of(solve(point)), rel=5e-3)


def test_a_slow_line_heats_alike_in_the_fast_model_and_the_solver():
    point = problem(ry=FLAT, speed=0.5, srr=1.0)
    fast, solved = solve(point), solve(point, "auto")
    assert heat_of(fast) == approx(heat_of(solved), rel=0.1)
    assert "slow-body" not in codes(fast) | codes(solved)


@pytest.mark.slow
def test_the_coated_example_has_less_friction_and_a_hotter_film():
    bare, dlc = (
        case.points[-1] for case in tribogui.run(tribogui.load(folder("examples") / "dlc-coating.yaml"))
    )
    assert dlc["friction_coefficient"] < 0.85 * bare["friction_coefficient"]
    assert dlc["max_temperature"] > bare["max_temperature"] + 10


@pytest.mark.parametrize("solver", ["tehl", "auto"])
def test_pin_on_disc_needs_no_warning_and_the_solvers_agree(solver):
    point = problem(rx=0.003, ry=0.003, hertz_pressure=1.2e9, speed=0.6, srr=2.0)
    found, fast = solve(point, solver), solve(point)
    assert "slow-body" not in codes(found) | codes(fast)
    assert heat_of(found) == approx(heat_of(fast), rel=0.06)
