"""Rolling bearings against closed forms, published values and their own equilibrium."""

import math
from dataclasses import replace

import numpy as np
import pytest
from pytest import approx

import tribogui
from tribogui.project.cases.bearing import KIND
from tribosolvers.contact.conditions import stack
from tribosolvers.contact.roller_profile import RollerProfile
from tribosolvers.core.findings import Severity
from tribosolvers.core.progress import unobserved
from tribosolvers.machines.bearings import motion, skf
from tribosolvers.machines.bearings.estimate import completed
from tribosolvers.machines.bearings.geometry import Bearing
from tribosolvers.machines.bearings.loads import distribution
from tribosolvers.machines.bearings.rolling import rolling_loss
from tribosolvers.machines.bearings.slip import Groove, curved_radius, slip_in
from tribosolvers.machines.bearings.views import FILM_AROUND
from tribosolvers.machines.bearings.viscosity_ratio import viscosity_ratio
from tribosolvers.registry import SOLVERS

MODULUS, DENSITY = 207e9 / 0.91, 7850.0
SIZE = {"elements": 9, "element_diameter": 7.94e-3, "pitch_diameter": 39e-3}
BALLS = {"elements": 9, "element_diameter": "7.94 mm", "pitch_diameter": "39 mm"}
BALLS |= {"radial_load": "2 kN", "speed": "3000 rpm"}
ROLLERS = {"type": "roller", "elements": 14, "element_diameter": "11 mm", "pitch_diameter": "70 mm"}
ROLLERS |= {"roller_length": "12 mm", "radial_load": "10 kN"}


def case_of(bearing=None, **changes):
    given = {key: value for key, value in (BALLS | (bearing or {})).items() if value is not None}
    written = KIND.start | {"solver": "analytical", "bearing": given} | changes
    return tribogui.from_dict({"format": 1, "cases": [written]}).cases[0]


def solved(bearing=None, views=False, **changes):
    case = case_of(bearing, **changes)
    return KIND.solve(case.solver, [case.problem(0)], case.options, unobserved, views)[0]


def codes(result, severity=Severity.CAUTION):
    return [finding.code for finding in result.findings if finding.severity is severity]


@pytest.mark.parametrize("seed", range(40))
def test_the_elements_balance_any_load(seed):
    random = np.random.default_rng(seed)
    radial, axial = 10 ** random.uniform(-1, 3.4, 2) * (random.random(2) > [0.15, 0.3])
    shape = [
        {"clearance": random.uniform(-15e-6, 80e-6), "axial_load": axial},
        {"free_angle": random.uniform(0.1, 1), "axial_load": axial + 100},
        {
            "type": "roller",
            "roller_length": 8e-3,
            "crowned": seed % 2,
            "clearance": random.uniform(-5e-6, 5e-5),
        },
    ][seed % 3]
    size = SIZE | {"elements": int(random.integers(6, 15))}
    bearing = Bearing(**size, **shape, radial_load=radial + 1e-3, speed=10 ** random.uniform(0, 2.8))
    found = distribution(bearing, MODULUS, DENSITY)
    along, across = np.cos(bearing.places), np.sin(bearing.places)
    assert found.load @ (np.cos(found.angle) * along) == approx(bearing.radial_load, rel=1e-5, abs=1e-5)
    assert found.load @ (np.cos(found.angle) * across) == approx(0, abs=1e-6)
    assert found.load @ np.sin(found.angle) == approx(bearing.axial_load, rel=1e-5)
    assert found.load[0] == approx(found.load.max())


@pytest.mark.parametrize(("shape", "factor"), [({}, 4.37), ({"type": "roller", "roller_length": 4e-3}, 4.08)])
def test_stribecks_factors(shape, factor):
    bearing = Bearing(
        elements=30, element_diameter=3e-3, pitch_diameter=0.04, radial_load=1e3, speed=1, **shape
    )
    assert distribution(bearing, MODULUS, DENSITY).load[0] * 30 / 1e3 == approx(factor, rel=3e-3)


def test_hamrocks_ball_bearing():
    """NASA RP-1105 prints 4513 N."""
    size = {"elements": 9, "element_diameter": 12.7e-3, "pitch_diameter": 65e-3, "outer_conformity": 0.52}
    bearing = Bearing(**size, clearance=15e-6, radial_load=8900, speed=400 / math.tau)
    assert distribution(bearing, 200e9 / 0.91, DENSITY).load[0] == approx(4513, rel=5e-3)
    assert motion.entrainment_speed(bearing, 0.0) == approx(6.252, rel=1e-3)


def test_a_light_axial_load_leaves_the_free_angle():
    bearing = Bearing(**SIZE, free_angle=math.radians(25), axial_load=0.1, speed=1e-3)
    assert distribution(bearing, MODULUS, DENSITY).angle == approx(math.radians(25), rel=1e-3)


def test_centrifugal_force_loads_the_outer_race_and_relieves_a_preload():
    slow, fast = (distribution(Bearing(**SIZE, clearance=-8e-6, speed=n), MODULUS, DENSITY) for n in (1, 500))
    cage = math.pi * 500 * (1 - 7.94 / 39)
    force = DENSITY * math.pi / 6 * 7.94e-3**3 * 0.0195 * cage**2
    assert fast.load_on("outer") - fast.load_on("inner") == approx(force)
    assert slow.load[0] - fast.load[0] == approx(force / 2, rel=0.1)  # two like springs share it


def test_either_ring_gives_the_same_film_but_not_the_same_cage_speed():
    inner, outer = solved(), solved({"speed": "0 rpm", "outer_speed": "3000 rpm"})
    assert (outer.speed, outer.viscosity_ratio) == approx((inner.speed, inner.viscosity_ratio))
    assert outer.thinnest_film == approx(inner.thinnest_film, rel=1e-3)
    assert inner.cage_speed + outer.cage_speed == approx(50)
    assert outer.cage_speed > inner.cage_speed


def dry_slip(radius, spin):
    """Of a contact that is all asperities, with a friction of 0.1."""
    conditions = stack([case_of().problem(0)])
    groove = Groove(*np.array([[radius], [spin], [1e-7], [1.0]]), boundary_friction=0.1)
    return slip_in(conditions, groove), conditions


def test_heathcotes_closed_form():
    radius = curved_radius(7.94e-3, 0.52)
    slip, conditions = dry_slip(radius, 0)
    hertz = conditions.hertz
    resistance = 0.1612 * 0.1 * hertz.load * hertz.semi_axis_y**2 / (2 * hertz.radius_x * radius)
    assert slip.loss == approx(resistance * conditions.speed, rel=3e-3)
    assert slip.mean_stress == approx(0.1, rel=1e-4)


def test_pure_spin_has_the_torque_of_an_ellipse():
    from scipy.special import ellipe

    slip, conditions = dry_slip(math.inf, 50)
    hertz = conditions.hertz
    torque = 3 / 8 * 0.1 * hertz.load * hertz.semi_axis_y * ellipe(1 - hertz.ellipticity**-2)
    assert slip.loss == approx(50 * torque, rel=3e-3)


@pytest.mark.parametrize("load", ["300 N", "2 kN", "10 kN"])
def test_rolling_resistance_is_the_work_of_the_full_solvers_pressure(load):
    """P = u∫(h − h_c) dp. Upstream of its views, Hertz's gap g adds 12ηu²∫g²/(h + g)³ dx."""
    contact = case_of(ROLLERS | {"radial_load": load}).problem(0)
    full = SOLVERS["tehl"].solve(contact, SOLVERS["tehl"].options(thermal=False))
    views = {view.title: view for view in full.views}
    pressure, film = (views[f"{name} along the centre line"] for name in ("Pressure", "Film"))
    p, h = (next(iter(view.curves.values())) for view in (pressure, film))
    seen, conditions, b = np.isfinite(h), stack([contact]), full.semi_axis_x
    work = contact.speed * np.trapezoid(h[seen] - full.central_film, p[seen])
    far = np.geomspace(-film.axis.values[seen][0] / b, 1e4, 2000)
    gap = b**2 / (2 * conditions.hertz.radius_x) * (far * np.sqrt(far**2 - 1) - np.arccosh(far))
    drag = 12 * conditions.ambient_viscosity * contact.speed**2 * gap**2 / (full.central_film + gap) ** 3
    formula = rolling_loss(conditions, np.array([full.central_film]), 11e-3, thermal=False).item()
    assert formula == approx(contact.length * (work + np.trapezoid(drag, b * far)), rel=0.06)


def test_skfs_moment_and_kappa():
    size = {"bore": 0.03, "outside_diameter": 0.062, "width": 0.016, "skf_series": "62"}
    bearing = completed(size | {"radial_load": 3000, "speed": 50})
    assert skf.skf_moment(bearing, 20e-6, 0.05) == approx((36.2e-3, 37.4e-3), rel=3e-3)
    assert viscosity_ratio(bearing, 20e-6) == approx(20 / 12.114, rel=1e-3)
    assert viscosity_ratio(replace(bearing, speed=100 / 60), 20e-6) == approx(20 / 145.15, rel=1e-3)


def test_skfs_moment_is_left_out_where_it_does_not_apply():
    size = {"bore": "25 mm", "outside_diameter": "52 mm", "skf_series": 62}
    steel = solved(size)
    assert 0.5 < steel.friction_moment / steel.skf_moment < 1.5
    ceramic = solved(size, body1={"material": "silicon-nitride"})
    for result in (solved(size | {"axial_load": "100 N"}), ceramic):
        assert result.skf_moment is None
        assert "no-skf-moment" in codes(result, Severity.NOTE)
    assert ceramic.highest_pressure > 1.08 * steel.highest_pressure


@pytest.mark.slow
def test_a_6205_is_estimated_closely_and_has_at_most_one_caution():
    case = tribogui.from_dict({"format": 1, "cases": [KIND.start]}).cases[0]
    bearing = case.problem(0).bearing
    assert (bearing.elements, bearing.element_diameter) == (9, approx(7.94e-3, rel=0.03))
    (result,) = KIND.solve(case.solver, [case.problem(0)], case.options, unobserved, False)
    assert "estimated-bearing" in codes(result, Severity.NOTE)
    assert len(codes(result)) <= 1
    assert not codes(result, Severity.UNUSABLE)
    warmer = solved({"clearance": "12 µm", "axial_load": "800 N"}, solver="auto", oil_temperature="70 °C")
    assert codes(warmer) == ["asperities-touch"]
    assert result.bearing_loss == approx((result.rolling_moment + result.sliding_moment) * 100 * math.pi)


def test_the_contact_that_is_looked_into_does_not_change_the_whole():
    whole, other = solved(views=True), solved({"element": 9, "race": "outer"})
    assert (whole.minimum_film, whole.shown_element, whole.shown_race) == (whole.thinnest_film, 1, 1)
    assert (other.shown_element, other.shown_race) == (9, 2)
    assert (other.thinnest_film, other.friction_moment) == (whole.thinnest_film, whole.friction_moment)
    (films,) = (view for view in whole.views if view.title == FILM_AROUND)
    assert films.curves["Outer race"][[3, 5]] == approx(other.minimum_film)
    assert np.isnan(films.curves["Inner race"][0])


def test_a_crown_raises_the_pressure_and_rollers_do_not_slip():
    straight, crowned = solved(ROLLERS), solved(ROLLERS | {"crowned": True})
    assert 1.05 < crowned.highest_pressure / straight.highest_pressure < 1.15
    assert straight.friction_moment == straight.rolling_moment > 0


@pytest.mark.slow
def test_the_full_solver_follows_the_chosen_roller_along_its_crown():
    chosen = ROLLERS | {"crowned": True, "element": 1, "race": "inner"}
    full = {"solver": "tehl", "options": {"thermal": False, "accuracy": "draft"}}
    found, case = solved(chosen, views=True, **full), case_of(chosen, **full)
    contact = case.problem(0)
    body = replace(contact.body1, profile=RollerProfile(shape="logarithmic", drop=0.00035 * 11e-3))
    alone = case.solver.solve(replace(contact, body1=body, length=12e-3), case.options)
    assert found.highest_pressure_along == approx(alone.highest_pressure_along)
    assert found.thinnest_along == approx(alone.thinnest_along)
    assert found.hertz_pressure == approx(solved(chosen).hertz_pressure)
    titles = [view.title for view in found.views]
    assert {"Pressure along the roller", "Film along the roller"} < set(titles)
    assert len(titles) == len(set(titles))
    assert solved(chosen).highest_pressure_along is None
    straight = solved(chosen | {"crowned": False}, **full)
    assert ["crown-assumed" in [each.code for each in one.findings] for one in (found, straight)] == [
        False,
        True,
    ]


def test_asperities_add_to_the_slip_or_are_said_to_be_missing():
    slow = {"speed": "100 rpm"}
    mixed, smooth = solved(slow), solved(slow, options={"mixed": False})
    assert mixed.sliding_moment > 1.5 * smooth.sliding_moment
    (left_out,) = (each for each in smooth.findings if each.code == "boundary-friction-left-out")
    assert "friction_moment" in left_out.affects
    assert "thinnest_film" not in left_out.affects


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"speed": "30000 rpm"}, "1 million"),
        ({"speed": "20000 rpm", "radial_load": "50 N"}, "may skid"),
        (
            {"speed": "20000 rpm", "radial_load": None, "free_angle": "40 deg", "axial_load": "700 N"},
            "3° apart",
        ),
        ({"clearance": "60 µm", "axial_load": "12 kN"}, "passes the shoulder"),
        ({"free_angle": "15 deg", "axial_load": "50 N"}, "open side"),
    ],
)
def test_cautions(changes, words):
    assert words in " ".join(solved(changes, options={"thermal": False}).warnings)
    assert words not in " ".join(solved().warnings)


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        (ROLLERS | {"axial_load": "1 N"}, "axial_load: .* carry no axial load"),
        (ROLLERS | {"roller_length": None}, "roller_length: is missing"),
        ({"elements": 16}, "elements: the balls overlap; at most 15"),
        ({"element_diameter": "40 mm"}, "leaves no inner ring"),
        ({"bore": "35 mm"}, "reach into the bore"),
        ({"bore": "25 mm", "outside_diameter": "20 mm"}, "larger than the bore"),
        ({"clearance": "1 mm"}, "leave the grooves"),
        ({"clearance": "-1 mm"}, "would crush"),
        ({"free_angle": "25 deg"}, "comes apart"),
        ({"free_angle": "25 deg", "clearance": "5 µm"}, "only one of the two"),
        ({"radial_load": "2000 kN"}, "radial_load: the bearing cannot carry"),
        ({"axial_load": "2000 kN"}, "axial_load: the bearing cannot carry"),
        ({"radial_load": None}, "carries nothing"),
        ({"outer_speed": "3000 rpm"}, "nothing rolls"),
        ({"element": 5}, "next to no load"),
        ({"element": 10}, "only 9 elements"),
    ],
)
def test_refusals(changes, message):
    with pytest.raises(tribogui.InputError, match=message):
        case_of(changes)


def test_the_full_solver_gives_a_greased_roller_bearing_its_starved_films():
    found = solved(
        ROLLERS, solver="tehl", inlet_film="100 nm", options={"thermal": False, "accuracy": "draft"}
    )
    assert 60e-9 < found.thinnest_film < 100e-9
    assert 0.6 * found.thinnest_film < found.thinnest_along < 100e-9
