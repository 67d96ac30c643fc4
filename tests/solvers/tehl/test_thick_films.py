"""Thick, cold oils, whose inlets run very hot."""

from dataclasses import replace

import numpy as np
import pytest
from builders import FLAT, oil, problem
from pytest import approx

from tribosolvers.registry import SOLVERS
from tribosolvers.tehl import monitor, refinement, steady
from tribosolvers.tehl.monitor import Stalled
from tribosolvers.tehl.options import TehlOptions
from tribosolvers.tehl.steady import DAMPINGS


def solve(contact, **options):
    return SOLVERS["tehl"].solve_many([contact], TehlOptions(**options))[0]


def thick_line(seed):
    random = np.random.default_rng(seed)
    return problem(
        oil(random.choice(["fva-4", "mineral-vg320", "mineral-vg150", "pao-100"])),
        rx=random.uniform(5e-3, 30e-3),
        ry=FLAT,
        hertz_pressure=random.uniform(0.5e9, 2e9),
        speed=np.exp(random.uniform(np.log(0.5), np.log(10))),
        srr=np.exp(random.uniform(np.log(0.01), 0)),
        oil_temperature=273.15 + random.uniform(0, 50),
    )


@pytest.mark.slow
@pytest.mark.parametrize("seed", range(12))
def test_a_thick_line_converges_balances_and_is_thinned_by_its_heat(seed):
    contact = thick_line(seed)
    found = solve(contact)
    assert found.converged, found.error
    assert max(found.load_balance, found.mass_balance, found.heat_balance) < 0.02
    assert found.central_film < solve(replace(contact, srr=0.0), thermal=False).central_film


@pytest.mark.slow
def test_a_thick_cold_ball_converges_and_balances():
    found = solve(problem(oil("fva-4"), speed=3.0, srr=0.1, oil_temperature=293.15))
    assert max(found.load_balance, found.mass_balance, found.heat_balance) < 0.02


@pytest.mark.parametrize("stage", range(1, len(DAMPINGS)))
def test_damping_moves_the_answer_by_no_more_than_its_stated_error(stage, monkeypatch):
    contact = problem(oil("mineral-vg150"), ry=FLAT)
    expected = solve(contact, accuracy="fine")
    monkeypatch.setattr(refinement, "DAMPINGS", DAMPINGS[stage:])
    found = solve(contact)
    assert found.central_film == approx(expected.central_film, rel=0.015)
    assert found.minimum_film == approx(expected.minimum_film, rel=found.minimum_film_error)
    assert found.minimum_film_error < 0.025 + max(DAMPINGS[stage].constriction_bias, 0.015)
    assert found.friction_coefficient == approx(expected.friction_coefficient, rel=0.015)


@pytest.mark.slow
@pytest.mark.parametrize(("swing", "is_answered"), [(0.01, True), (0.05, False)])
def test_a_small_ripple_is_an_answer_that_says_so_and_a_large_one_is_none(swing, is_answered, monkeypatch):
    contact, real = problem(ry=FLAT), steady.Solution.friction
    at_rest = solve(contact)

    def swinging(self, where=None):
        return real(self, where) * (1 + swing * (-1) ** len(self.monitor.residuals))

    monkeypatch.setattr(steady.Solution, "friction", swinging)
    found = solve(contact)
    assert found.converged == is_answered
    if is_answered:
        assert found.friction_coefficient == approx(at_rest.friction_coefficient, rel=0.015)
        assert "keeps swinging" in " ".join(found.warnings)
    else:
        assert "No steady film was found" in found.error


def test_a_hopeless_point_is_given_up_after_a_bounded_effort(monkeypatch):
    attempts = []

    def struggle_in_vain(self):
        attempts.append(self)
        for _ in range(100):
            self.monitor.worked(100 * self.mesh.nodes)
        raise Stalled("the test says so")

    monkeypatch.setattr(steady.Solution, "converge", struggle_in_vain)
    monkeypatch.setattr(monitor, "_MOST_WASTED", 2e7)
    found = solve(problem(ry=FLAT, speed=0.05, hertz_pressure=2e9))
    assert len(attempts) <= 2
    assert "Raise the speed or the viscosity" in found.error
    assert found.central_film is None


@pytest.mark.parametrize(
    ("kelvin", "cause"), [(253.15, "far colder than its data"), (293.15, "No steady film")]
)
def test_a_failure_in_a_frozen_oil_names_the_cold(monkeypatch, kelvin, cause):
    monkeypatch.setattr(steady, "_MOST_ITERATIONS", 1)
    found = solve(problem(oil("mineral-vg100"), ry=FLAT, oil_temperature=kelvin))
    assert cause in found.error
    assert "did not converge" in found.error
