"""Spin and creep, in the solvers that have them and in those that do not."""

import math
from dataclasses import replace

import numpy as np
import pytest
from pytest import approx

from tests.builders import ROLLERS, ball, material, point, points, problem, project, simple_oil
from tribogui.project.cases.case import with_solver
from tribogui.project.text.errors import InputError
from tribosolvers.contact.conditions import stack
from tribosolvers.contact.creep import creep_per_friction, kalker_c11
from tribosolvers.fitting.traction_curve import without_creep
from tribosolvers.lubricant.limiting_stress import Proportional
from tribosolvers.registry import SOLVERS

LIMIT = 0.1
PLASTIC = simple_oil(1.0, 40e-9, limiting_stress=Proportional(slope=LIMIT))
BOTH = pytest.mark.parametrize("solver", ["fast", "auto"])
STEEL = material()
SHEAR_MODULUS = STEEL.youngs_modulus / (2 * (1 + STEEL.poisson_ratio))
BALL_STIFFNESS = 3 * 4.30 / (2 * math.pi) * SHEAR_MODULUS  # Kalker's C₁₁ is 4.30 at ν = 0.3


def solve(contact, solver="fast", **options):
    return SOLVERS[solver].solve_many([contact], SOLVERS[solver].options(**options))[0]


def spinning(contact, radians_per_second):
    return replace(contact, spin=radians_per_second / math.tau)


def rough(contact, roughness):
    return replace(contact, body1=replace(contact.body1, roughness=roughness))


def codes(result):
    return {finding.code for finding in result.findings}


@pytest.mark.parametrize(
    ("pole", "friction", "torque"), [(0, 0, 3 * math.pi / 16), (0.5, 0.552, 0.456), (2, 0.974, 0.102)]
)
@pytest.mark.parametrize(("srr_sign", "spin_sign"), [(1, 1), (-1, 1), (1, -1)])
def test_a_circle_at_its_limiting_stress(pole, friction, torque, srr_sign, spin_sign):
    contact = problem(PLASTIC, hertz_pressure=3e9, speed=1.0)
    radius, spin = stack([contact]).hertz.semi_axis_x.item(), 150
    contact = spinning(replace(contact, srr=srr_sign * pole * spin * radius), spin_sign * spin)
    found = solve(contact, thermal=False)
    assert found.friction_coefficient / LIMIT == approx(srr_sign * friction, abs=2e-3)
    assert found.spin_torque / (LIMIT * found.load * radius) == approx(spin_sign * torque, abs=2e-3)


@pytest.mark.parametrize("ry", [0.004, 0.01, 0.3, math.inf])
def test_a_newtonian_film_resists_sliding_and_spin_apart(ry):
    contact = problem(simple_oil(alpha=0), ry=ry, srr=0.01, length=0.01)
    found = solve(spinning(contact, 80), thermal=False, film="moes")
    b, a = found.semi_axis_x, found.semi_axis_y or 0.005
    area, inertia = (4, 4 / 3) if math.isinf(ry) else (math.pi, math.pi / 4)
    force = 0.05 / found.central_film * 0.02 * area * a * b
    torque = 0.05 / found.central_film * 80 * inertia * a * b * (a**2 + b**2)
    assert found.friction_coefficient * found.load == approx(force, rel=2e-3)
    assert found.spin_torque == approx(torque, rel=3e-3)
    assert found.friction_power == approx(force * 0.02 + torque * 80, rel=3e-3)


@pytest.mark.parametrize("pole", [0.13, 0.5, 0.87])
def test_a_long_plastic_line_pulls_by_the_place_of_its_pole(pole):
    contact = problem(PLASTIC, ry=math.inf, length=0.1, hertz_pressure=2e9, speed=1.0, srr=pole * 0.05)
    found = solve(spinning(contact, 1), thermal=False)
    assert found.friction_coefficient == approx(LIMIT * pole, rel=5e-3)
    assert found.spin_torque == approx(LIMIT * found.load * 0.05 * (1 - pole**2) / 2, rel=5e-3)


@BOTH
def test_asperities_resist_pure_spin(solver):
    contact = rough(problem(speed=0.05, srr=0.0), 2e-6)
    found = solve(spinning(contact, 20), solver, mixed=True)
    assert found.friction_coefficient == 0
    assert found.spin_torque == approx(3 * math.pi / 16 * 0.12 * found.load * found.semi_axis_x, rel=0.01)


@BOTH
@pytest.mark.parametrize("srr", [0.05, -0.05])
def test_a_slight_spin_changes_nothing(solver, srr):
    contact = rough(problem(srr=srr), 40e-9)
    plain, slight = (solve(each, solver, mixed=True) for each in (contact, spinning(contact, 0.5)))
    assert slight.friction_coefficient == approx(plain.friction_coefficient, rel=1e-3)
    assert slight.max_temperature == approx(plain.max_temperature, abs=0.05)
    assert slight.central_film == plain.central_film
    assert plain.spin_torque is None


@BOTH
def test_pure_spin_heats_the_film_and_feeds_the_bulk(solver):
    contact = spinning(problem(hertz_pressure=1.5e9, srr=0.0), 3000)
    warm, isothermal = solve(contact, solver), solve(contact, solver, thermal=False)
    assert warm.max_temperature > 313.15 + 5
    assert 0.7 * isothermal.spin_torque < warm.spin_torque < isothermal.spin_torque
    heated = solve(replace(contact, thermal_resistance=20), solver)
    assert heated.bulk_temperature == approx(313.15 + 20 * heated.spin_torque * 3000)


@pytest.mark.slow
def test_auto_scales_the_closed_values_to_its_own_limiting_friction():
    contact = spinning(problem(PLASTIC, hertz_pressure=2e9, speed=1.0, srr=0.02), 146.91)
    found = solve(contact, "auto", thermal=False)
    limit = solve(replace(contact, spin=None), "auto", thermal=False).friction_coefficient
    assert found.friction_coefficient == approx(0.552 * limit, rel=0.01)
    assert found.spin_torque == approx(0.456 * limit * found.load * found.semi_axis_x, rel=0.01)


@pytest.mark.parametrize("ry", [0.01, math.inf])
@pytest.mark.parametrize("spin", [500, -500])
def test_the_side_that_slips_more_is_drawn_hotter(ry, spin):
    contact = spinning(problem(ry=ry, length=0.002, srr=0.05), spin)
    views = SOLVERS["fast"].solve(contact, SOLVERS["fast"].options()).views
    image = next(view for view in views if view.title == "Film temperature from above").values
    assert (image[80, 40] > image[80, 120]) == (spin > 0)


def test_a_stress_beyond_any_oil_is_found_in_pure_spin():
    found = solve(spinning(problem(simple_oil(alpha=25e-9), srr=0.0), 100), thermal=False)
    assert any(each.severity.word == "unusable" and "spin_torque" in each.affects for each in found.findings)


@pytest.mark.parametrize(("spin", "code"), [(2e4, "strong-spin"), (1e5, "spin-outruns-rolling")])
def test_spin_that_rivals_the_rolling_is_flagged(spin, code):
    assert code in codes(solve(spinning(problem(), spin)))


@pytest.mark.slow
@BOTH
@pytest.mark.parametrize("srr", [5e-4, -5e-4])
def test_a_film_that_sticks_leaves_the_slip_to_the_bodies(solver, srr):
    found = solve(problem(PLASTIC, hertz_pressure=2e9, speed=1.0, srr=srr), solver, creep=True)
    assert found.friction_coefficient == approx(srr * BALL_STIFFNESS / 2e9, rel=1e-3)


@BOTH
def test_a_line_that_sticks_follows_carter(solver):
    contact = problem(PLASTIC, ry=math.inf, hertz_pressure=2e9, speed=1.0, srr=1e-4)
    found = solve(contact, solver, creep=True)
    assert found.friction_coefficient == approx(1e-4 * SHEAR_MODULUS / (0.7 * 2e9), rel=1e-3)


@pytest.mark.parametrize(
    ("axis_ratio", "poisson_ratio", "published"),
    [(1, 0.25, 4.12), (0.5, 0, 2.88), (0.3, 0.5, 4.80), (2, 0.25, 5.10), (1 / 0.7, 0.5, 5.58)],
)
def test_c11_meets_kalkers_table_also_between_our_rows(axis_ratio, poisson_ratio, published):
    assert kalker_c11(np.array([axis_ratio]), poisson_ratio) == approx(published, rel=0.005)


def test_beyond_the_table_c11_grows_as_kalkers_asymptote_does():
    ratios = np.array([10.0, 30.0])
    log = np.log(16 * ratios**2) - 0.6
    asymptote = ratios / log * (1 + (3 - math.log(4)) / log)
    ours = kalker_c11(ratios, 0.3)
    assert ours[1] / ours[0] == approx(asymptote[1] / asymptote[0], rel=0.02)


def test_a_wide_ellipse_creeps_more_than_a_ball_and_a_slender_one_less():
    wide, ball, slender = (creep_per_friction(stack([problem(ry=ry)])).item() for ry in (0.1, 0.01, 0.003))
    assert wide > ball > slender


@BOTH
def test_asperities_that_stick_do_so_too(solver):
    contact = rough(problem(speed=0.05, srr=2e-4), 200e-9)
    found, rigid = (solve(contact, solver, mixed=True, creep=creep) for creep in (True, False))
    assert found.friction_coefficient == approx(2e-4 * BALL_STIFFNESS / 1e9, rel=1e-3)
    assert "turn on the option Creep" in " ".join(rigid.warnings)
    assert "creep" not in " ".join(found.warnings).replace("Spin or creep", "")


@BOTH
def test_creep_fades_at_a_high_srr(solver):
    creeping, rigid = (solve(problem(srr=0.3), solver, creep=creep) for creep in (True, False))
    assert creeping.friction_coefficient == approx(rigid.friction_coefficient, rel=1e-3)


@pytest.mark.slow
def test_correcting_a_creeping_curve_gives_back_the_rigid_one():
    random = np.random.default_rng(2)
    for _ in range(12):
        contact = problem(hertz_pressure=random.uniform(0.5e9, 2.5e9), srr=10 ** random.uniform(-3, -1))
        contact = spinning(rough(contact, 25e-9), random.choice([0, 300]))
        creeping = solve(contact, creep=True, mixed=True)
        own = without_creep(contact, np.array([contact.srr]), np.array([creeping.friction_coefficient]))
        if own.item() > 0.01 * contact.srr:
            rigid = solve(replace(contact, srr=own.item()), mixed=True)
            assert rigid.friction_coefficient == approx(creeping.friction_coefficient, rel=5e-3)
        assert own.item() > -1e-3 * contact.srr


def test_a_creeping_spin_is_flagged():
    contact = problem(PLASTIC, hertz_pressure=2e9, srr=0.0)
    assert "creeping-spin" in codes(solve(spinning(contact, 5), creep=True))
    assert "creeping-spin" not in codes(solve(spinning(contact, 1000), creep=True))


@pytest.mark.parametrize("solver", ["analytical", "tehl"])
def test_a_solver_that_lacks_them_says_so_once(solver):
    contact = problem(ry=math.inf, length=0.01, srr=1e-3, hertz_pressure=1.2e9)
    found = solve(spinning(contact, 10), solver, creep=True, thermal=False)
    (finding,) = (each for each in found.findings if each.severity.word == "unusable")
    assert all(word in finding.text for word in ("spin", "creep", "(auto)"))
    assert {"friction_coefficient", "max_temperature"} <= set(finding.affects)
    assert "central_film" not in finding.affects
    assert "slip-left-out" in codes(solve(spinning(replace(contact, srr=0.0), 10), solver, thermal=False))
    assert "slight-creep-left-out" in codes(solve(replace(contact, srr=0.2), solver, creep=True))


def test_spin_is_read_in_either_unit_and_swept_through_zero():
    back, none, forth = points(solver="fast", **ball(), sweep={"spin": ["-600 rpm", "0 rpm", "62.832 rad/s"]})
    assert back["spin_torque"] == approx(-forth["spin_torque"], rel=1e-4)
    assert none["friction_power"] == point(solver="fast")["friction_power"]


@pytest.mark.parametrize("solver", SOLVERS)
def test_another_solver_keeps_both(solver):
    written = with_solver({"spin": "5 rad/s", "options": {"creep": True}}, solver)
    assert written == {"solver": solver, "spin": "5 rad/s", "options": {"creep": True}}


def test_a_spinning_line_needs_its_length():
    with pytest.raises(InputError, match="needs its length beside a spin"):
        project(**ROLLERS, spin="10 rad/s")
