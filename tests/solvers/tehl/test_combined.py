"""Gap, supply, time and asperities are parts of one equation, so any of them go together."""

from dataclasses import replace

import numpy as np
import pytest
from builders import CHECK_CASE, FLAT, WAVY_LINE, oil, problem, project
from pytest import approx

from tribosolvers.contact.conditions import stack
from tribosolvers.contact.features import Dent, Waviness
from tribosolvers.contact.roller_profile import RollerProfile
from tribosolvers.registry import SOLVERS
from tribosolvers.tehl.options import TehlOptions
from tribosolvers.tehl.transient import Stepper

DRAFT = TehlOptions(thermal=False, accuracy="draft")
LINE, BALL = (project(**each).cases[0].problem(0) for each in (WAVY_LINE, CHECK_CASE))
ROLLER = problem(
    oil("squalane"), 0.004, FLAT, hertz_pressure=None, load=1500.0, length=0.01, speed=3.0, srr=0.0
)
CROWN = RollerProfile(shape="crowned", crown_radius=0.1)


def solve(contact, options=DRAFT, supply=None, **surface):
    contact = replace(contact, inlet_film=supply, body1=replace(contact.body1, **surface))
    found = SOLVERS["tehl"].solve(contact, options)
    assert found.converged, found.error
    return found


@pytest.fixture
def oil_in_time(monkeypatch):
    """Of each step on the last mesh, θρH through the faces after all cells of a line."""
    flows, real = [], Stepper.advance

    def advance(self, gap, tolerance):
        reynolds, before = self._reynolds, self._oil[1][0]
        real(self, gap, tolerance)
        if flows and len(flows[0]) != len(before) - 2:
            flows.clear()
        state, dx = reynolds.state, reynolds.mesh.dx
        carried = 1.5 * state.nodal.carried[0, 1:-1] - before[:-2] / 2
        deficit = state.deficit[0, 1:-1] * dx / reynolds.mesh.widths[0]
        flows.append((carried - deficit - state.along.flow[0, 1:-1] / dx) * reynolds.model.film_scale)

    monkeypatch.setattr(Stepper, "advance", advance)
    return flows


@pytest.mark.slow
@pytest.mark.parametrize("srr", [0.0, 0.5])
def test_a_dent_in_a_starved_line_neither_makes_nor_loses_oil(srr, oil_in_time):
    """A dent full of oil would bring 40 % more than the supply while it passes."""
    found = solve(replace(LINE, srr=srr), supply=150e-9, dent=Dent(depth=600e-9, radius=100e-6))
    leaving = np.array(oil_in_time)[:, -1]
    assert leaving.mean() == approx(150e-9, rel=0.003)
    assert found.thinnest_in_time < 0.95 * found.minimum_film


def test_a_flooded_dent_carries_its_oil_through_and_out_of_the_contact(oil_in_time):
    found = solve(LINE, dent=Dent(depth=600e-9, radius=100e-6))
    flows = np.array(oil_in_time)
    gained = (flows - flows[0]).sum(axis=0)
    x = found.fields["x"]
    first, last = (round((at * found.semi_axis_x - x[0]) / np.ptp(x) * len(gained)) for at in (-0.8, 0.6))
    still_inside = (flows[-1] - flows[0])[first:last].sum()  # a step moves the oil by one cell
    assert flows[:, last].max() > 1.1 * flows[0, last]
    assert gained[last] + still_inside == approx(gained[first], rel=0.01)
    assert found.step_error < 0.15


@pytest.mark.slow
@pytest.mark.parametrize("contact", [LINE, BALL], ids=["line", "ball"])
def test_a_dent_of_no_depth_leaves_a_starved_contact_as_it_is(contact):
    found = solve(contact, supply=150e-9, dent=Dent(depth=0, radius=1e-4))
    assert found.meniscus_distance
    assert found.thinnest_in_time == approx(found.minimum_film, rel=3e-3)
    assert np.ptp(found.fields["central_film_in_time"]) < 3e-3 * found.central_film


@pytest.mark.slow
def test_a_starved_ball_with_a_dent_is_worse_off_than_a_flooded_one():
    dent = Dent(depth=100e-9, radius=40e-6)
    starved, flooded = (solve(BALL, supply=supply, dent=dent) for supply in (150e-9, None))
    assert starved.thinnest_in_time < 0.7 * flooded.thinnest_in_time
    assert starved.fields["central_film_in_time"].max() < 0.6 * flooded.fields["central_film_in_time"].max()


@pytest.mark.slow
def test_a_starved_roller_with_a_strong_crown_is_the_starved_ellipse():
    ellipse = replace(ROLLER, body1=replace(ROLLER.body1, radius_y=0.1), length=None)
    supply = 0.7 * solve(ellipse).central_film * stack([ellipse]).compression.item()
    roller, alike = solve(ROLLER, supply=supply, profile=CROWN), solve(ellipse, supply=supply)
    assert roller.thinnest_along == approx(alike.minimum_film, rel=0.05)
    assert roller.thinnest_along < 0.9 * solve(ROLLER, profile=CROWN).thinnest_along


@pytest.mark.slow
def test_a_wavy_roller_with_a_strong_crown_is_the_wavy_ellipse():
    ellipse = replace(ROLLER, body1=replace(ROLLER.body1, radius_y=0.1), length=None)
    waves = Waviness(amplitude=60e-9, wavelength_x=100e-6)
    roller, alike = solve(ROLLER, profile=CROWN, waviness=waves), solve(ellipse, waviness=waves)
    assert roller.amplitude_ratio == approx(alike.amplitude_ratio, rel=0.08)
    assert roller.thinnest_in_time == approx(alike.thinnest_in_time, rel=0.05)
    assert roller.thinnest_in_time < roller.thinnest_along
    assert {"Film along the roller", "Film from above, in time"} <= {view.title for view in roller.views}


@pytest.mark.parametrize("ry", [0.01, FLAT])
def test_asperities_share_the_load_and_heat_the_film_as_in_the_fast_model(ry):
    contact, options = problem(ry=ry, srr=0.8), {"mixed": True}
    contact = replace(contact, body1=replace(contact.body1, roughness=250e-9))
    smooth, rough = (SOLVERS["tehl"].solve_many([contact], TehlOptions(**each))[0] for each in ({}, options))
    fast = SOLVERS["fast"].solve_many([contact], SOLVERS["fast"].options(**options))[0]
    assert 0.2 < rough.asperity_load_share < 0.8
    assert rough.friction_coefficient == approx(fast.friction_coefficient, rel=0.1)
    assert rough.max_temperature - 313.15 == approx(fast.max_temperature - 313.15, rel=0.15)
    assert rough.max_temperature > smooth.max_temperature + 10
