from dataclasses import replace

import numpy as np
import pytest
from builders import FLAT, material, oil, problem, simple_oil
from pytest import approx

from tribosolvers.contact.formula_estimate import formula_estimate
from tribosolvers.contact.options import FilmOptions
from tribosolvers.fitting import viscometer
from tribosolvers.fitting.film_speed import effective_alpha
from tribosolvers.fitting.least_squares import CannotFit, FreeParameter, fit
from tribosolvers.fitting.viscometer import Readings
from tribosolvers.lubricant.bode import BodeDensity, BodeViscosity
from tribosolvers.lubricant.shear import Carreau
from tribosolvers.tehl import Tehl
from tribosolvers.tehl.options import TehlOptions

GRID = [values.ravel() for values in np.meshgrid(np.linspace(0, 6e8, 7), [303.15, 333.15, 373.15])]


def synthetic(lubricant, noise=0.01):
    return Readings(
        *GRID, lubricant.viscosity_at(*GRID) * np.random.default_rng(6).normal(1, noise, len(GRID[0]))
    )


@pytest.mark.parametrize("model", [name for name in viscometer.MODELS if name != "bode"])
def test_every_law_fits_squalane(model):
    found = viscometer.fit_viscosity(oil("squalane"), model, synthetic(oil("squalane-doolittle")))
    assert found.r_squared > 0.995
    assert found.is_poor if model == "roelands" else found.rms < (0.015 if model == "doolittle" else 0.07)
    assert not found.held


def test_tait():
    found = viscometer.fit_density(oil("pao-6"), Readings(*GRID, oil("squalane").state(*GRID).density))
    assert (found.oil.density.modulus, found.oil.density.modulus_slope) == approx((8.658e9, 11.74), rel=1e-3)


def test_one_isotherm_holds_the_temperature_terms_and_one_pressure_is_refused():
    data = synthetic(oil("squalane"))
    found = viscometer.fit_viscosity(
        oil("squalane"), "roelands", Readings(*(column[:7] for column in vars(data).values()))
    )
    assert [free.name for free in found.held] == ["beta"]
    with pytest.raises(CannotFit, match="2 pressures"):
        viscometer.fit_viscosity(
            oil("squalane"), "roelands", Readings(*(column[::7] for column in vars(data).values()))
        )


def test_alpha_star_from_the_points():
    assert [alpha for _, alpha, _ in viscometer.alpha_star(synthetic(simple_oil(), 0))] == approx(
        [15e-9] * 3, abs=0
    )
    p = np.linspace(0, 5e8, 101)
    ((_, alpha, tail),) = viscometer.alpha_star(
        Readings(p, 0 * p + 313.15, oil("squalane").viscosity_at(p, 313.15))
    )
    assert (alpha * 1e9, tail) == approx((19.5, 0), abs=0.1)


def test_confidence_intervals_cover_the_truth_95_times_in_100():
    random, alpha, p, covered = (
        np.random.default_rng(7),
        FreeParameter("viscosity", "alpha", 1e-9),
        np.linspace(0, 3e8, 6),
        0,
    )
    for _ in range(200):
        measured = np.log(0.05) + 15e-9 * p + random.normal(0, 0.03, 6)
        free = [alpha, FreeParameter("viscosity", "eta0", 0.01)]
        found = fit(
            simple_oil(),
            free,
            measured,
            lambda trial: trial.log_viscosity(trial.state(p, 313.15)),
            logarithmic=True,
        )
        covered += abs(found.value(alpha) - 15e-9) < found.intervals[alpha]
    assert 181 <= covered <= 198


def test_the_data_sheet_passes_through_its_two_viscosities():
    generic, t = oil("mineral-vg68"), np.array([313.15, 343.15, 373.15])
    nu = generic.viscosity_at(0, t) / generic.state(0, t).density * 1e6
    assert nu[[0, 2]] == approx([68, generic.viscosity.nu100 * 1e6])
    assert np.diff(np.log(np.log(nu + 0.7))) / np.diff(np.log(t)) == approx([-3.678] * 2, abs=0.01)
    assert oil("pao-vg32").alpha_star(313.15) * 1e9 == approx(11.5, rel=0.1)  # as measured for PAO-6


def test_effective_alpha_and_its_warning():
    speed = np.geomspace(0.02, 1, 12)

    def found(real):
        film = np.array(
            [formula_estimate(problem(real, speed=u, srr=0.0), FilmOptions()).central_film for u in speed]
        )
        return effective_alpha(problem(simple_oil(alpha=30e-9), srr=0.0), speed, film, by_formula=True)

    assert found(simple_oil()).alpha * 1e9 == approx(15, rel=1e-4)
    assert not [each for each in found(simple_oil()).findings if "alpha" in each.affects]
    biased = found(simple_oil(shear=Carreau(critical_stress=1e5, exponent=0.5)))
    assert biased.alpha < 12e-9
    assert "film-grows-slowly" in [each.code for each in biased.findings]


@pytest.mark.slow
@pytest.mark.parametrize(("alpha", "ry"), [(22e-9, 0.01), (11e-9, FLAT)])
def test_the_film_fit_recovers_alpha_from_the_full_solver(alpha, ry):
    speed = np.geomspace(0.15, 3, 4)
    contact = problem(simple_oil(alpha=alpha), ry=ry, srr=0.0, hertz_pressure=0.55e9)
    results = Tehl().solve_many([replace(contact, speed=u) for u in speed], TehlOptions())
    film = np.array([result.central_film for result in results])
    found = effective_alpha(replace(contact, lubricant=simple_oil(alpha=40e-9)), speed, film)
    by_formula = effective_alpha(contact, speed, film, by_formula=True)
    assert found.alpha == approx(alpha, rel=0.02)
    assert abs(found.alpha - alpha) < abs(by_formula.alpha - alpha)
    assert "film-grows-slowly" not in [each.code for each in found.findings]


def test_the_film_fit_can_be_cancelled_and_refuses_a_film_that_alpha_does_not_set():
    def cancel(step):
        raise KeyboardInterrupt

    speed = np.geomspace(0.1, 1, 4)
    with pytest.raises(KeyboardInterrupt):
        effective_alpha(problem(simple_oil(), srr=0.0), speed, 2e-7 * speed**0.67, cancel)
    soft = problem(simple_oil(), solid=material(youngs_modulus=1e7), srr=0.0, hertz_pressure=5e5)
    with pytest.raises(CannotFit, match="hardly depends"):
        effective_alpha(soft, speed, 5e-6 * speed**0.65)


NO_READINGS = Readings(*np.empty((3, 0)))


def test_the_modulus_equation_recovers_the_constants_of_fva_3():
    real = oil("fva-3").viscosity
    (found,) = viscometer.fit_laws(oil("squalane"), "modulus", synthetic(oil("fva-3"), 0), NO_READINGS)
    for name in ("k", "b", "c", "a1", "a2", "b1", "b2"):
        assert getattr(found.oil.viscosity, name) == approx(getattr(real, name), rel=1e-4)


BODE = replace(
    oil("fva-3"),
    density=BodeDensity(rho0=1050, expansivity=5.7e-4, a1=0.08, a2=4e8, a3=-1.3e6, a4=1200),
    viscosity=BodeViscosity(a1=2e-5, a2=2.6, a3=1010, a4=6e-4),
)


def test_bodes_laws_recover_their_constants():
    densities = Readings(*GRID, BODE.state(*GRID).density)
    found, _ = viscometer.fit_laws(oil("squalane"), "bode", synthetic(BODE, 0), densities)
    assert vars(found.oil.viscosity) == approx(vars(BODE.viscosity), rel=1e-3)
    assert vars(found.oil.density) == approx(vars(BODE.density), rel=1e-3)


def test_without_densities_bodes_viscosity_gets_the_oils_own_density_in_bodes_form():
    (found,) = viscometer.fit_laws(oil("fva-3"), "bode", synthetic(BODE, 0), NO_READINGS)
    assert found.oil.density.name == "bode"
    assert found.oil.state(*GRID).density == approx(oil("fva-3").state(*GRID).density, rel=2e-3)
    assert not found.is_poor
