import numpy as np
from pytest import approx

from tribosolvers.contact.regimes import traction_regimes


def test_regimes_of_a_known_curve():
    """f = x/(1 + x) has the slope 1/(1 + x), which is 0.9 at x = 1/9 and 0.04 at x = 24."""
    x = np.geomspace(1e-2, 1e3, 500)
    both = np.concatenate([-x, [0], x])
    bands = traction_regimes(both, both / (1 + abs(both)), thermal=True)
    assert [band.name for band in bands] == ["linear", "non-linear", "plateau"] * 2
    assert bands[4][:2] == approx((1 / 9, 24), rel=0.03)
    assert bands[1][:2] == approx((-24, -1 / 9), rel=0.03)
    assert [traction_regimes(x, 1 / x, thermal)[0].name for thermal in (True, False)] == [
        "thermal",
        "plateau",
    ]
