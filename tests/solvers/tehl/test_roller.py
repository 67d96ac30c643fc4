"""Rollers of finite length."""

import math
from dataclasses import replace
from functools import cache

import numpy as np
import pytest
from builders import ROLLERS, point, points, project
from pytest import approx

from tribogui import InputError
from tribosolvers.contact.conditions import stack
from tribosolvers.contact.roller_profile import RollerProfile
from tribosolvers.core.parameters import InvalidValue
from tribosolvers.registry import SOLVERS
from tribosolvers.tehl.dry_roller import Roller, dry_contact
from tribosolvers.tehl.model import Model

(CASE,) = project(
    solver="tehl",
    lubricant="squalane",
    body1={"material": "steel-52100", "radius_x": "5 mm", "radius_y": "flat"},
    body2={"material": "steel-52100", "radius_x": "20 mm", "radius_y": "flat"},
    load="1500 N",
    length="10 mm",
    speed="3 m/s",
    srr="0 %",
    oil_temperature="30 °C",
    options={"thermal": False},
).cases
LINE = CASE.problem(0)
STRAIGHT, USUAL = RollerProfile(), RollerProfile(shape="logarithmic")
CROWNED = RollerProfile(shape="crowned", crown_radius=0.1)
ELLIPSE = replace(LINE, body1=replace(LINE.body1, radius_y=0.1), length=None)


def roller(profile, **changes):
    return replace(LINE, body1=replace(LINE.body1, profile=profile), **changes)


@cache
def solve(problem):
    return CASE.solver.solve(problem, CASE.options)


def dry(problem, slices=80):
    conditions = stack([problem])
    line = Model.of(conditions, 0, CASE.options)
    return line, dry_contact(Roller.of(conditions, 0), slices, lambda: None)


def lundberg(problem):
    """His drop is 2w/πE′."""
    hertz = stack([problem]).hertz
    return RollerProfile(shape="logarithmic", drop=2 * hertz.load.item() / (math.pi * hertz.modulus))


def view(result, title):
    return next(each for each in result.views if each.title == title)


def middle(result, title, curve):
    values = view(result, title).curves[curve]
    return values[len(values) // 2]


def codes(result):
    return {finding.code for finding in result.findings}


def test_a_dry_crown_is_hertzs_ellipse():
    line, contact = dry(roller(CROWNED))
    hertz = stack([ELLIPSE]).hertz
    a = hertz.semi_axis_y.item()
    assert contact.share[0] / LINE.length == approx(3 / (4 * a), rel=0.003)
    assert contact.reach == approx(a, rel=0.01)
    # A slice has the width of a line contact, which is not quite the ellipse's.
    assert contact.peak == approx((hertz.pressure.item() / line.pressure, 0), rel=0.01)


def test_lundbergs_profile_spreads_the_load_evenly():
    _, contact = dry(roller(lundberg(LINE)))
    assert contact.share[contact.y < 0.95 * LINE.length / 2] == approx(1, abs=0.02)


@pytest.mark.slow
def test_a_strong_crown_has_the_film_of_the_ellipse():
    found, ellipse = solve(roller(CROWNED)), solve(ELLIPSE)
    assert found.thinnest_along == approx(ellipse.minimum_film, rel=0.03)
    centre = middle(ellipse, "Pressure across the contact", "Through the centre")
    assert found.highest_pressure_along == approx(centre, rel=0.01)
    assert found.roller_error < 0.03
    assert "roller-uneven" in codes(found)


def test_the_pressure_under_a_roller_carries_its_load():
    pressure = view(solve(roller(USUAL)), "Pressure under the roller")
    cell = np.diff(pressure.horizontal.values)[0] * np.diff(pressure.vertical.values)[0]
    assert pressure.values.sum() * cell == approx(LINE.load, rel=0.01)


def test_the_middle_of_a_long_roller_is_a_line_contact():
    long = {"length": 0.05, "load": 5 * LINE.load}
    profile = replace(lundberg(LINE), drop=1.5 * lundberg(LINE).drop)
    found = solve(roller(profile, **long))
    line, contact = dry(roller(profile, **long))
    alike = solve(replace(LINE, load=contact.share[0] * LINE.load))
    assert middle(found, "Pressure along the roller", "Beneath the axis") == approx(
        alike.hertz_pressure, rel=0.02
    )
    # The views are those of the finest grid, which is not extrapolated.
    assert middle(found, "Film along the roller", "Beneath the axis") == approx(alike.central_film, rel=0.03)
    assert found.thinnest_place > 0.95 * 0.025
    assert found.thinnest_along < alike.minimum_film
    assert found.hertz_pressure == approx(line.pressure)


def test_a_profile_leaves_the_results_of_the_even_load():
    found, even = solve(roller(USUAL)), solve(LINE)
    assert (found.central_film, found.minimum_film) == (even.central_film, even.minimum_film)
    assert (even.thinnest_along, even.highest_pressure_along) == (None, None)


def test_a_sharp_edge_has_a_peak_without_a_number():
    found = solve(roller(STRAIGHT))
    pressure = view(found, "Pressure along the roller").curves["Dry, unbounded at the ends"]
    assert pressure[0] == pressure[-1] > 1.3 * found.hertz_pressure > 1.3 * pressure[len(pressure) // 2]
    assert (found.highest_pressure_along, found.thinnest_along) == (None, None)
    assert "roller-sharp-edge" in codes(found)
    assert dry(roller(STRAIGHT), 80)[1].peak[0] > 1.3 * dry(roller(STRAIGHT), 40)[1].peak[0]
    film = middle(found, "Film along the roller", "Central, without side leakage")
    assert found.central_film < film < 1.05 * found.central_film


@pytest.mark.slow
def test_where_the_film_closes_at_a_rounded_edge_only_the_dry_pressure_is_given():
    found = solve(roller(RollerProfile(edge_radius=1e-3), load=8000.0))
    assert found.highest_pressure_along > 1.5 * found.hertz_pressure
    assert found.highest_pressure_place == approx(4e-3, rel=0.02)
    assert found.thinnest_along is None
    assert "roller-dry-pressure" in codes(found)


@pytest.mark.slow
def test_a_table_or_two_bodies_give_the_crown_that_they_describe():
    positions = np.linspace(0, 5e-3, 21)
    table = RollerProfile(shape="table", positions=tuple(positions), drops=tuple(positions**2 / 0.2))
    half = RollerProfile(shape="crowned", crown_radius=0.2)
    for problem in (roller(table), roller(half, body2=replace(LINE.body2, profile=half))):
        assert dry(problem)[1].peak[0] == approx(dry(roller(CROWNED))[1].peak[0], rel=0.003)


def test_solving_along_the_roller_can_be_cancelled():
    def progress(step):
        if step.status.startswith("Along the roller:"):
            raise InterruptedError

    with pytest.raises(InterruptedError):
        CASE.solver.solve(roller(USUAL), CASE.options, progress)


@pytest.mark.parametrize("name", ["analytical", "fast", "auto"])
def test_other_solvers_say_that_they_lack_the_profile(name):
    solver = SOLVERS[name]
    plain, profiled = solver.solve_many([LINE, roller(USUAL)], solver.options())
    assert codes(profiled) - codes(plain) == {"profile-left-out"}
    assert profiled.thinnest_along is None


@pytest.mark.parametrize(
    ("given", "key"),
    [
        ({"shape": "crowned"}, "crown_radius"),
        ({"drop": 1e-6}, "drop"),
        ({"shape": "table", "positions": (0, 5e-3), "drops": (0,)}, "drops"),
        ({"shape": "table", "positions": (1e-3, 5e-3), "drops": (0, 1e-6)}, "positions"),
        ({"shape": "table", "positions": (0, 1e-2), "drops": (0, 1e-6)}, "body1.profile.positions"),
        ({"shape": "crowned", "crown_radius": 1e-3}, "body1.profile.crown_radius"),
        ({"edge_radius": 6e-3}, "body1.profile.edge_radius"),
    ],
)
def test_a_profile_that_does_not_fit_is_refused(given, key):
    with pytest.raises(InvalidValue) as refusal:
        roller(RollerProfile(**given))
    assert refusal.value.key == key


@pytest.mark.slow
def test_the_numbers_of_a_profile_can_be_swept():
    body = ROLLERS["body1"] | {"profile": {"shape": "crowned", "crown_radius": "300 mm"}}
    roller = ROLLERS | {"body1": body, "length": "10 mm", "solver": "tehl", "speed": "3 m/s"}
    roller |= {"options": {"thermal": False, "accuracy": "draft"}}
    strong, mild = points(**roller, sweep={"body1.profile.crown_radius": ["100 mm", "300 mm"]})
    assert mild["highest_pressure_along"] == approx(point(**roller)["highest_pressure_along"], rel=0.01)
    assert strong["highest_pressure_along"] > 1.1 * mild["highest_pressure_along"]
    with pytest.raises(InputError, match=r"has no body1\.profile\.drop"):
        points(**roller, sweep={"body1.profile.drop": ["1 µm", "2 µm"]})
