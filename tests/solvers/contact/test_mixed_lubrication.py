import math

import numpy as np
import pytest
from builders import ball, point, points
from pytest import approx
from scipy.stats import norm

from tribogui import InputError
from tribosolvers.contact.asperities import load_share

QUICK = pytest.mark.parametrize("solver", ["analytical", "fast"])

MIXED = {"mixed": True, "boundary_friction": 0.11}


def column(found, key):
    return np.array([each[key] for each in found])


@pytest.mark.parametrize("ratio", [0, 0.5, 1, 2, 3])
def test_the_load_share_is_the_overlap_of_two_gaussian_surfaces(ratio):
    z, spread = np.linspace(-8, 12, 40001), 0.5**0.5
    overlap = np.minimum(norm.pdf(z, 0, spread), norm.pdf(z, ratio, spread)).sum() * (z[1] - z[0])
    assert load_share(np.array(ratio), 0.5) == approx(overlap, abs=5e-4)


@pytest.mark.slow
@QUICK
def test_friction_goes_from_the_boundary_value_to_the_full_film_without_a_jump(solver):
    sweep = {"speed": {"from": "0.01 mm/s", "to": "4 m/s", "points": 150, "spacing": "log"}}
    given = {**ball(roughness="12 nm"), "solver": solver, "sweep": sweep}
    mixed, smooth = points(**given, options=MIXED), points(**given)
    ratio, friction, share = (
        column(mixed, key) for key in ("lambda_ratio", "friction_coefficient", "asperity_load_share")
    )
    assert ratio[0] < 0.01 < 6 < ratio[-1]
    assert friction[0] == approx(0.11, rel=0.01)
    assert friction[ratio > 5] == approx(column(smooth, "friction_coefficient")[ratio > 5], rel=1e-9)
    assert np.abs(np.diff(friction)).max() < 0.003
    assert (np.diff(share) <= 0).all()
    assert smooth[0]["asperity_load_share"] is None


@pytest.mark.parametrize(
    ("solver", "key"), [("analytical", "contact_temperature"), ("fast", "max_temperature")]
)
def test_the_asperities_heat_the_contact_in_proportion_to_their_friction(solver, key):
    given = {**ball(roughness="20 µm"), "solver": solver, "srr": "100 %", "speed": "1 m/s"}
    none, low, high = (point(**given, options=MIXED | {"boundary_friction": f})[key] for f in (0, 0.06, 0.12))
    assert high - none > 30
    assert high - none == approx(2 * (low - none), rel=0.05)
    assert point(**given, options=MIXED | {"thermal": False})[key] == approx(313.15)


@QUICK
def test_mixed_friction_is_odd_in_the_srr(solver):
    sweep = {"srr": ["-30 %", "0 %", "30 %"]}
    back, none, forth = column(
        points(**ball(roughness="200 nm"), solver=solver, options=MIXED, sweep=sweep), "friction_coefficient"
    )
    assert (back, none) == approx((-forth, 0))


def test_mixed_lubrication_without_a_roughness_is_refused():
    with pytest.raises(InputError, match=r"body1.roughness: is missing"):
        point(options=MIXED)


def test_the_full_solver_shares_the_load_with_the_asperities_as_the_automatic_one_does():
    given = ball(roughness="50 nm") | {"solver": "tehl"}
    found = point(**given, options=MIXED | {"thermal": False, "accuracy": "draft"})
    automatic = point(**given | {"solver": "auto"}, options=MIXED | {"thermal": False})
    assert found["asperity_load_share"] == approx(automatic["asperity_load_share"], rel=0.15)
    assert found["asperity_load_share"] > 0


@pytest.mark.parametrize("solver", ["analytical", "fast", "auto"])
def test_the_asperity_factor_is_the_k_of_the_load_share(solver):
    found = point(**ball(roughness="150 nm"), solver=solver, options=MIXED | {"asperity_factor": 0.8})
    assert 0.02 < found["asperity_load_share"] < 0.9
    assert found["asperity_load_share"] == approx(math.erfc(0.8 * found["lambda_ratio"]), abs=5e-4)


@QUICK
def test_the_findings_follow_the_asperity_factor_without_mixed_lubrication(solver):
    film = point(solver=solver)["central_film"]
    given = {**ball(roughness=f"{film / 0.7 / 2**0.5} m"), "solver": solver}
    warned = [" ".join(point(**given, options={"asperity_factor": k})["warnings"]) for k in (0.3, 2)]
    assert ["over half the load" in each for each in warned] == [True, False]
