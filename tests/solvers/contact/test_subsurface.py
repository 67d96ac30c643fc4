import math

import numpy as np
import pytest
from builders import CHECK_CASE, ROLLERS, SQUALANE_LINE, ball, point, project
from pytest import approx

from tribosolvers.contact.subsurface.field import tresca, von_mises
from tribosolvers.contact.subsurface.hertzian import unit_stresses

SOLID = {"materials": {"steel-16mncr5": {"based_on": "steel-52100", "poisson_ratio": 0.3}}}


def relative(found):
    return found["subsurface_shear"] / found["hertz_pressure"], found["subsurface_depth"] / found[
        "semi_axis_x"
    ]


@pytest.mark.parametrize("solver", ["analytical", "fast"])
@pytest.mark.parametrize(
    ("shape", "expected"), [(ball(material="steel-16mncr5"), (0.310, 0.481)), (ROLLERS, (0.300, 0.786))]
)
def test_frictionless_peaks_are_the_classical_ones(solver, shape, expected):
    assert relative(point(solver=solver, srr="0 %", **shape, **SOLID)) == approx(expected, abs=6e-4)


def test_the_axis_of_a_circle_follows_huber():
    z = np.linspace(0.05, 3, 20)
    sx, sy, sz, shear = unit_stresses(1, 0.25, np.zeros(1), z)[0][:, 0]
    assert sz == approx(-1 / (1 + z**2))
    assert sx == approx(-1.25 * (1 - z * np.arctan(1 / z)) + 0.5 / (1 + z**2))
    assert (sy, shear) == (approx(sx), approx(0 * z))


def test_sliding_stretches_the_trailing_edge_as_the_closed_forms_say():
    """2f p_H for a line, and Hamilton's πf(4 + ν)/8 + (1 − 2ν)/3 for a circle."""
    edge = np.array([-1.0]), np.zeros(1)
    assert unit_stresses(math.inf, 0.3, *edge)[1][0].item() == approx(2, rel=1e-3)
    pressed, dragged = (each[0].item() for each in unit_stresses(1, 0.3, *edge))
    assert (pressed, dragged) == approx((0.4 / 3, math.pi * 4.3 / 8), rel=0.02)


@pytest.mark.parametrize("ellipticity", [0.4, 1, 3, math.inf])
def test_the_surface_carries_the_applied_loads(ellipticity):
    x = np.linspace(-0.9, 0.9, 7)
    pressed, dragged = (each[..., 0] for each in unit_stresses(ellipticity, 0.3, x, np.zeros(1)))
    shape = np.sqrt(1 - x**2)
    assert np.array([pressed[2], pressed[3], dragged[2], dragged[3]]) == approx(
        np.outer([-1, 0, 0, -1], shape), abs=1e-4
    )


@pytest.mark.parametrize("seed", range(6))
def test_the_reported_peak_is_that_of_the_whole_field(seed):
    random = np.random.default_rng(seed)
    shape = ball(material="steel-16mncr5", roughness="1 mm")
    shape["body1"] = shape["body1"] | {
        "radius": None,
        "radius_x": "10 mm",
        "radius_y": f"{10 * 30 ** random.uniform(-0.3, 1)} mm",
    }
    found = point(**shape, **SOLID, options={"mixed": True, "boundary_friction": random.uniform(0, 0.5)})
    k, depths = found["semi_axis_y"] / found["semi_axis_x"], np.linspace(0, 1.2, 61)
    pressed, dragged = unit_stresses(k, 0.3, np.linspace(-1.2, 1.2, 97), depths)
    stress = pressed + found["friction_coefficient"] * dragged
    assert relative(found)[0] == approx(tresca(stress).max(), rel=0.005)
    assert (3**0.5 * tresca(stress) <= von_mises(stress) + 1e-12).all()
    assert (von_mises(stress) <= 2 * tresca(stress) + 1e-12).all()


@pytest.mark.parametrize("given", [CHECK_CASE | {"load": "300 N"}, SQUALANE_LINE])
def test_a_heavily_loaded_film_stresses_the_bodies_like_a_dry_contact(given):
    case = project(**given).cases[0]
    full, dry = case.solver.solve(case.problem(0), case.options), point(**given | {"solver": "analytical"})
    assert full.subsurface_shear == approx(dry["subsurface_shear"], rel=0.02)
    assert full.subsurface_depth == approx(dry["subsurface_depth"], rel=0.05)
    shear = next(view for view in full.views if view.title.startswith("Tresca"))
    assert shear.values.max() == approx(full.subsurface_shear, rel=0.01)
