import numpy as np
import pytest
from builders import ball, project
from pytest import approx

from tribosolvers.core.progress import unobserved
from tribosolvers.fitting.boundary import FACTOR_UNDETERMINED, fit_boundary_friction


def fitted(factor, slowest, fastest, **choices):
    """To a synthetic curve with 1 % of noise."""
    sweep = {"speed": {"from": slowest, "to": fastest, "points": 30, "spacing": "log"}}
    options = {"mixed": True, "boundary_friction": 0.09, "asperity_factor": factor}
    case = project(**ball(roughness="20 nm"), solver="fast", options=options, sweep=sweep).cases[0]
    problems = list(case.problems(range(30)))
    exact = np.array([each.friction_coefficient for each in case.solver.solve_many(problems, case.options)])
    noisy = exact * np.random.default_rng(1).normal(1, 0.01, 30)
    return fit_boundary_friction(problems, noisy, unobserved, **choices)


@pytest.mark.slow
@pytest.mark.parametrize("factor", [0.3, 1.2])
def test_a_whole_curve_gives_back_both_values(factor):
    found = fitted(factor, "1 mm/s", "3 m/s", fit_factor=True)
    assert (found.friction, found.asperity_factor) == approx((0.09, factor), rel=0.05)
    assert abs(found.asperity_factor - factor) < 1.5 * found.factor_interval
    assert not found.findings
    assert "asperity factor" in str(found)


@pytest.mark.slow
def test_a_curve_without_its_fall_keeps_the_factor_and_says_so():
    found = fitted(1.2, "0.1 mm/s", "1 mm/s", fit_factor=True)
    assert (found.asperity_factor, found.factor_interval) == (0.5, None)
    assert FACTOR_UNDETERMINED in found.findings


@pytest.mark.slow
def test_a_held_factor_is_used():
    found = fitted(1.2, "1 mm/s", "3 m/s", asperity_factor=1.2)
    assert (found.friction, found.asperity_factor) == approx((0.09, 1.2), rel=0.01)
