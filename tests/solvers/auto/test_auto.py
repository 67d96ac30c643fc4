from dataclasses import fields, replace

import numpy as np
import pytest
from benchmarks.contacts import ORDINARY, contacts
from builders import FLAT, material, oil, problem, simple_oil
from pytest import approx

from tribosolvers.auto import make_ratio_table, ratio_table, routes, thin_film
from tribosolvers.auto.options import AutoOptions
from tribosolvers.contact.conditions import stack
from tribosolvers.contact.problem import Material
from tribosolvers.registry import SOLVERS
from tribosolvers.tehl import steady
from tribosolvers.tehl.options import TehlOptions

RUBBER = Material(youngs_modulus=5e6, poisson_ratio=0.49, conductivity=0.2, density=1100, heat_capacity=1900)
THIN_BALL = problem(hertz_pressure=1.8e9, speed=0.4)
CONTACTS = {
    "line": (problem(ry=FLAT), "coarse grids"),
    "ball": (problem(), "coarse grids"),
    "light ball": (problem(oil("mineral-vg68"), hertz_pressure=0.35e9, speed=5.0), "coarse grids"),
    "sharp spike": (problem(oil("mineral-vg150"), hertz_pressure=0.35e9, speed=5.0), "coarse grids"),
    "slender ellipse": (problem(ry=0.003), "coarse grids"),
    "hot ball": (problem(oil("mineral-vg32"), hertz_pressure=1.8e9, speed=12.0, srr=0.8), "coarse grids"),
    "very hot inlet": (
        problem(oil("mineral-vg150"), ry=FLAT, hertz_pressure=1.8e9, speed=17.0),
        "coarse grids",
    ),
    "rubber": (
        replace(problem(hertz_pressure=3e5, speed=0.2), body2=replace(problem().body2, material=RUBBER)),
        "coarse grids",
    ),
    "thin ball": (THIN_BALL, "carried over to the ellipse"),
    "thin wide ellipse": (problem(ry=0.15, hertz_pressure=1.8e9, speed=1.0), "Solved in full"),
    "very thin sliding line": (problem(rx=0.06, ry=FLAT, hertz_pressure=1.9e9, speed=0.1, srr=1.9), "grids"),
    "thin ball, one body hot": (
        replace(THIN_BALL, srr=1.9, speed=0.3, body1=replace(THIN_BALL.body1, temperature=353.15)),
        "Solved in full",
    ),
}


def solve(contact, **options):
    return SOLVERS["auto"].solve(contact, AutoOptions(**options))


def assert_keeps_its_promise(found, contact, thermal=True):
    (full,) = SOLVERS["tehl"].solve_many([contact], TehlOptions(thermal=thermal))
    assert found.central_film == approx(full.central_film, rel=0.05)
    assert found.minimum_film == approx(full.minimum_film, rel=0.1)
    assert found.friction_coefficient == approx(full.friction_coefficient, rel=0.1)
    bulk = contact.oil_temperature
    assert found.max_temperature - bulk == approx(full.max_temperature - bulk, rel=0.15, abs=1)


def rough(contact, roughness):
    return replace(contact, body1=replace(contact.body1, roughness=roughness))


@pytest.mark.slow
@pytest.mark.parametrize("thermal", [True, False])
@pytest.mark.parametrize("name", CONTACTS)
def test_each_route_gives_the_full_answer_with_views_and_names_itself(name, thermal):
    contact, route = CONTACTS[name]
    found = solve(contact, thermal=thermal)
    assert_keeps_its_promise(found, contact, thermal)
    (said,) = [each.text for each in found.findings if each.code.startswith("route")]
    assert route in said
    assert len({view.title for view in found.views}) == len(found.views) > 3
    assert found.subsurface_shear > 0


@pytest.mark.slow
@pytest.mark.parametrize(
    ("label", "contact"),
    list(contacts(replace(ORDINARY, speed=(1, 10), pressure=(0.4e9, 1.5e9)), 16, seed=7)),
)
def test_random_contacts_keep_the_promise(label, contact):
    assert_keeps_its_promise(SOLVERS["auto"].solve_many([contact], AutoOptions())[0], contact)


@pytest.mark.slow
@pytest.mark.slow
def test_a_hot_constriction_that_is_narrower_than_the_first_cells_is_found():
    contact = problem(oil("pao-vg220"), hertz_pressure=2.2e9, speed=25.0, oil_temperature=306.15)
    assert_keeps_its_promise(SOLVERS["auto"].solve_many([contact], AutoOptions())[0], contact)


@pytest.mark.slow
def test_a_constriction_that_only_the_strongest_smoothing_holds_has_a_caution():
    found = solve(problem(oil("naphthenic-vg220"), ry=FLAT, hertz_pressure=2.5e9, speed=21.0, srr=0.006))
    assert found.minimum_film < 0.8 * found.central_film
    assert "numerical-error" in [each.code for each in found.findings]


@pytest.mark.parametrize("contact", [problem(), THIN_BALL])
def test_friction_vanishes_in_pure_rolling_and_turns_with_the_sliding(contact):
    assert solve(replace(contact, srr=0.0)).friction_coefficient == 0
    forward, backward = solve(contact), solve(replace(contact, srr=-contact.srr))
    assert backward.friction_coefficient == approx(-forward.friction_coefficient, rel=3e-3)


@pytest.mark.slow
@pytest.mark.parametrize(
    ("contact", "slowest", "fastest", "route_count"),
    [
        (THIN_BALL, 0.2, 4, 2),
        (problem(ry=0.15, hertz_pressure=1.8e9, srr=0.02), 0.3, 8, 2),
        (problem(srr=0.5), 0.3, 8, 1),
        (problem(oil("mineral-vg100"), ry=FLAT, srr=0.3, oil_temperature=333.15), 0.3, 8, 1),
        (problem(oil("pao-vg320"), 0.009525, 0.009525, hertz_pressure=None, load=10.0), 0.1, 2, 1),
    ],
    ids=["thin ball", "wide ellipse", "ball", "line", "thick film"],
)
def test_a_curve_over_speed_is_smooth(contact, slowest, fastest, route_count):
    sweep = [replace(contact, speed=speed) for speed in np.geomspace(slowest, fastest, 40)]
    found = SOLVERS["auto"].solve_many(sweep, AutoOptions())
    assert (
        len({each.code for result in found for each in result.findings if "route" in each.code})
        == route_count
    )
    for key, limit in (("central_film", 0.005), ("friction_coefficient", 0.005), ("minimum_film", 0.015)):
        assert np.abs(np.diff(np.log([getattr(each, key) for each in found]), 2)).max() / 2 < limit, key


def test_friction_falls_steadily_where_the_oil_ceases_to_stiffen():
    light = problem(oil("pao-vg320"), 0.009525, 0.009525, hertz_pressure=None, load=10.0)
    sweep = [replace(light, speed=speed) for speed in np.geomspace(1.9, 3.4, 20)]
    found = SOLVERS["auto"].solve_many(sweep, AutoOptions())
    assert (np.diff([each.friction_coefficient for each in found]) < 0).all()
    assert (np.diff([each.central_film for each in found]) > 0).all()


def _given(result):
    return [each.name for each in fields(result) if getattr(result, each.name) is not None]


def test_a_point_has_the_same_results_and_findings_among_others_of_any_route_as_alone():
    sweep = [THIN_BALL, problem(), replace(problem(), spin=500.0), replace(problem(), srr=0.0)]
    for contact, found in zip(sweep, SOLVERS["auto"].solve_many(sweep, AutoOptions()), strict=True):
        (alone,) = SOLVERS["auto"].solve_many([contact], AutoOptions())
        assert found.findings == alone.findings
        assert found.subsurface_shear == approx(alone.subsurface_shear, rel=0.01)
        assert _given(found) == _given(alone)


@pytest.mark.slow
@pytest.mark.parametrize("name", ["ball", "line", "thin ball", "light ball"])
def test_the_picture_is_a_smooth_solved_profile_that_changes_no_number(name):
    contact = CONTACTS[name][0]
    found, (bare,) = solve(contact), SOLVERS["auto"].solve_many([contact], AutoOptions())
    assert replace(found, views=()) == bare
    x, film = (
        found.fields["x"],
        next(each for each in found.views if each.title == "Film along the centre line"),
    )
    pressure = found.fields["pressure"].reshape(len(x), -1).max(axis=1)
    assert np.abs(np.diff(pressure[x < 0])).max() < 0.1 * pressure.max()
    assert np.count_nonzero(np.abs(x) < found.semi_axis_x) > 120 or name == "light ball"
    assert np.interp(0, film.axis.values, film.curves["Film"]) == approx(found.central_film, rel=0.03)
    assert np.nanmin(film.curves["Film"]) < found.central_film or name == "thin ball"


@pytest.mark.slow
@pytest.mark.parametrize("contact", [problem(), THIN_BALL, problem(ry=FLAT)])
def test_mixed_friction_runs_from_the_film_to_the_boundary(contact):
    smooth = solve(contact)
    polished, ground, coarse = (solve(rough(contact, each), mixed=True) for each in (2e-9, 60e-9, 3e-6))
    assert polished.friction_coefficient == approx(smooth.friction_coefficient, rel=1e-3)
    assert polished.asperity_load_share < ground.asperity_load_share < coarse.asperity_load_share
    assert smooth.friction_coefficient < ground.friction_coefficient < coarse.friction_coefficient
    assert coarse.friction_coefficient == approx(AutoOptions().boundary_friction, rel=0.15)


@pytest.mark.slow
def test_a_thin_ball_in_hard_sliding_is_solved_whole():
    """Its heat thins the side lobes, which an equivalent line does not have."""
    contact = replace(THIN_BALL, srr=1.2, speed=0.3)
    found = solve(contact)
    assert_keeps_its_promise(found, contact)
    assert "route-coarse-grids" in [each.code for each in found.findings]


def test_friction_that_arises_far_out_at_little_sliding_keeps_the_promise():
    soft = replace(RUBBER, youngs_modulus=5.4e7, poisson_ratio=0.45)
    contact = problem(
        oil("polyglycol-vg320"),
        0.0152,
        0.0137,
        material("glass"),
        hertz_pressure=3.8e6,
        speed=0.64,
        srr=0.009,
    )
    cold, warm = (
        replace(contact.body1, temperature=304.7),
        replace(contact.body2, material=soft, temperature=317.2),
    )
    contact = replace(contact, body1=cold, body2=warm, oil_temperature=311.0)
    assert_keeps_its_promise(solve(contact), contact)


@pytest.mark.slow
def test_a_starved_line_passes_all_its_oil_and_an_ample_supply_changes_nothing():
    contact = problem(simple_oil(alpha=20e-9), ry=FLAT)
    flooded = solve(contact)
    supply = 0.2 * flooded.central_film
    starved = solve(replace(contact, inlet_film=supply))
    assert starved.central_film == approx(supply, rel=0.02)
    assert starved.friction_coefficient != flooded.friction_coefficient
    assert starved.starvation_factor == approx(0.2, rel=0.02)
    ample = solve(replace(contact, inlet_film=100 * flooded.central_film))
    assert ample.central_film == approx(flooded.central_film, rel=1e-3)


def test_a_rigid_isoviscous_line_has_martins_film():
    contact = problem(
        simple_oil(alpha=0),
        ry=FLAT,
        solid=material(youngs_modulus=1e15),
        hertz_pressure=None,
        load_per_length=1e3,
    )
    assert solve(contact, thermal=False).minimum_film == approx(4.895 * 0.05 * 2 * 0.01 / 1e3, rel=0.02)


@pytest.mark.parametrize(("ry", "speed"), [(0.01, 0.01), (FLAT, 0.0003)])
def test_a_film_too_thin_to_solve_says_so(ry, speed):
    found = solve(problem(ry=ry, hertz_pressure=3e9, speed=speed))
    assert "too-thin-to-solve" in [each.code for each in found.findings]
    assert 0 < found.minimum_film <= found.central_film < 5e-9


@pytest.mark.slow
@pytest.mark.parametrize("name", ["line", "ball", "light ball", "thin wide ellipse"])
def test_a_starved_contact_is_solved_and_needs_no_exponent(name):
    contact = CONTACTS[name][0]
    contact = replace(contact, inlet_film=0.9 * solve(contact).central_film)
    found = solve(contact)
    assert_keeps_its_promise(found, contact)
    assert found.meniscus_distance > found.semi_axis_x
    assert solve(contact, starvation_exponent=10).central_film == found.central_film


@pytest.mark.slow
@pytest.mark.parametrize(
    ("name", "share"), [("thin ball", 0.7), ("thin ball", 1.6), ("thin wide ellipse", 1.2)]
)
def test_the_relation_for_thin_starved_films_needs_no_exponent_either(name, share, monkeypatch):
    contact = CONTACTS[name][0]
    contact = replace(contact, inlet_film=share * solve(contact).central_film)
    solved = solve(contact)
    monkeypatch.setattr(routes, "_TOO_DEAR", (1, 2))
    related = solve(contact)
    assert related.meniscus_distance is None
    assert related.central_film == approx(solved.central_film, rel=0.04)
    assert related.minimum_film == approx(solved.minimum_film, rel=0.1)
    assert related.friction_coefficient == approx(solved.friction_coefficient, rel=0.05)


@pytest.mark.slow
def test_a_thin_film_with_ample_oil_is_not_solved_twice():
    contact = replace(THIN_BALL, speed=0.3)
    flooded = solve(contact)
    ample = solve(replace(contact, inlet_film=8 * flooded.central_film))
    assert ample.grid_nodes is None
    assert ample.central_film == approx(flooded.central_film, rel=1e-3)
    assert ample.findings == flooded.findings


def test_a_supply_too_thin_for_the_grids_passes_whole():
    contact = problem(inlet_film=1.5e-9)
    found = solve(contact)
    assert found.central_film == approx(1.5e-9 / stack([contact]).compression.item(), rel=1e-3)
    assert "starved-too-thin" in [each.code for each in found.findings]
    assert found.max_pressure is None  # the flooded solution's would be wrong


@pytest.mark.slow
@pytest.mark.parametrize("contact", [problem(), THIN_BALL])
def test_a_rough_and_starved_contact_is_the_same_either_way_round(contact):
    contact = replace(rough(contact, 60e-9), inlet_film=100e-9)
    forward, backward = (solve(replace(contact, srr=srr), mixed=True) for srr in (0.2, -0.2))
    assert backward.friction_coefficient == approx(-forward.friction_coefficient, rel=3e-3)
    assert backward.findings == forward.findings


@pytest.mark.slow
@pytest.mark.parametrize("contact", [problem(), THIN_BALL])
def test_a_point_that_does_not_converge_has_no_numbers(contact, monkeypatch):
    monkeypatch.setattr(steady, "_MOST_ITERATIONS", 1)
    found = solve(contact)
    assert "did not converge" in found.error
    assert (found.central_film, found.friction_coefficient) == (None, None)


@pytest.mark.parametrize("place", [(0.016, 25.0, 1.0), (0.012, 15.0, 3.0)])
def test_the_ratio_table_is_what_the_full_solver_gives(place):
    tolerance = 3e-3 if place[0] in ratio_table.LINE_FILMS else 0.02
    assert thin_film.film_ratios(*place) == approx(make_ratio_table.ratios(*place), rel=tolerance)
