import numpy as np
import pytest
from builders import ROLLERS, oil, point, points
from pytest import approx

QUICK = pytest.mark.parametrize("solver", ["analytical", "fast"])


def column(found, key):
    return np.array([each[key] for each in found])


@QUICK
@pytest.mark.parametrize("shape", [{}, ROLLERS])
def test_a_starved_film_lies_between_the_compressed_supply_and_the_flooded_film(solver, shape):
    flooded = point(solver=solver, **shape)
    found = points(
        solver=solver,
        **shape,
        sweep={"inlet_film": {"from": "5 nm", "to": "0.1 mm", "points": 30, "spacing": "log"}},
    )
    ambient, pressed = (oil("squalane").state(p, 313.15).density for p in (0, flooded["hertz_pressure"]))
    supply, film = column(found, "inlet_film") * ambient / pressed, column(found, "central_film")
    r = supply / flooded["central_film"]
    assert film == approx(flooded["central_film"] * r / (1 + r**3) ** (1 / 3))
    assert (film <= np.minimum(supply, flooded["central_film"])).all()
    assert (column(found, "minimum_film") <= film).all()
    assert found[-1]["friction_coefficient"] == approx(flooded["friction_coefficient"], rel=1e-4)
    assert found[5]["friction_coefficient"] > flooded["friction_coefficient"]
    assert ["starved" in " ".join(each["warnings"]) for each in (found[0], found[-1], flooded)] == [
        True,
        False,
        False,
    ]
