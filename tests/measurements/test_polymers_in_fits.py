"""What a viscometer fit makes of an oil's polymers. The readings are synthetic."""

from types import SimpleNamespace

import numpy as np
import pytest
from builders import project
from pytest import approx

from tribogui import InputError
from tribogui.measurements.lubricants import from_film, from_viscometer
from tribogui.measurements.polymers import after_viscometer_fit
from tribogui.project.library.shelves import built_in
from tribosolvers.fitting import viscometer
from tribosolvers.lubricant.plausible import POLYMERS, plausible_ranges

LAWS = ["doolittle", "yasutomi", "roelands"]


def entry(name, written):
    return project({name: written}, lubricant=name).cases[0].lubricant


def sheet(name, base, nu40, nu100):
    return entry(name, {"based_on": base, "viscosity": {"nu40": f"{nu40} mm2/s", "nu100": f"{nu100} mm2/s"}})


def fitted(true, law, start=None, lowest=0, temperatures=(313.15, 333.15, 353.15, 373.15)):
    p, t = (each.ravel() for each in np.meshgrid(np.linspace(lowest, 2e8, 5), temperatures))
    data = viscometer.Readings(p, t, true.value.viscosity_at(p, t))
    base = built_in().lubricants[start] if start else true
    fits = [viscometer.fit_viscosity(base.value, law, data)]
    return entry(true.name, from_viscometer(base, start is None, fits, data, [])).value


@pytest.mark.parametrize("law", LAWS)
def test_the_base_oils_share_does_not_depend_on_the_law(law):
    engine = built_in().lubricants["engine-5w-30"]
    found = fitted(engine, law)
    assert found.base_share == approx(engine.value.base_share, rel=1e-3)
    assert POLYMERS in plausible_ranges(found)


@pytest.mark.slow
@pytest.mark.parametrize("law", LAWS)
@pytest.mark.parametrize("is_same_oil", [True, False])
@pytest.mark.parametrize(
    ("name", "base", "nu40", "nu100", "is_suspected"),
    [
        ("Plain", "pao-vg32", 32, 6, False),
        ("Axle 80W-90", "mineral-vg150", 136, 14.5, False),
        ("Hydraulic", "mineral-vg46", 46, 8, True),
        ("Engine 5W-30", "pao-vg68", 64, 10.9, True),
    ],
)
def test_a_fit_suspects_the_oils_that_their_data_sheets_do(
    name, base, nu40, nu100, is_suspected, is_same_oil, law
):
    true = sheet(name, base, nu40, nu100)
    found = fitted(true, law, None if is_same_oil else base)
    assert (true.value.suspected_base_share < 1) == (found.suspected_base_share < 1) == is_suspected


@pytest.mark.parametrize("law", LAWS)
def test_polymers_that_a_film_fit_took_into_its_alpha_come_back(law):
    engine = built_in().lubricants["engine-5w-30"]
    films = [
        SimpleNamespace(temperature=t, alpha=5e-9, by_formula=True, findings=()) for t in (313.15, 373.15)
    ]
    of_films = entry("Ours", from_film(engine, films, []))
    assert of_films.value.suspected_base_share == of_films.value.base_share == 1
    assert fitted(of_films, law).suspected_base_share < 1
    assert fitted(of_films, "roelands", temperatures=[373.15]).suspected_base_share < 1


def test_readings_without_ambient_ones_still_betray_polymers():
    true = sheet("Ours", "group-iii-vg46", 61.7, 11)
    assert fitted(true, "doolittle", "group-iii-vg46", lowest=25e6).suspected_base_share < 1


def test_confirming_polymers_keeps_the_inherited_hths_viscosity_and_denying_them_drops_it():
    likely, none = (
        entry("Ours", {"based_on": "engine-5w-30", "polymers": word}).value for word in ("likely", "none")
    )
    assert (likely.formulation.hths, none.formulation.hths) == (approx(3.1e-3), None)


@pytest.mark.parametrize("law", ["doolittle", "roelands"])
@pytest.mark.parametrize(
    "readings", [{"temperatures": [313.15]}, {"temperatures": [353.15, 373.15]}, {"lowest": 25e6}]
)
@pytest.mark.parametrize("name", ["mineral-vg46", "pao-vg32", "pao-vg68", "group-iii-vg46"])
def test_scant_readings_raise_no_caution_on_a_plain_oil(name, readings, law):
    assert fitted(built_in().lubricants[name], law, **readings).suspected_base_share == 1


def test_one_isotherm_leaves_it_to_the_name():
    true = sheet("Ours 5W-30", "group-iii-vg46", 61.7, 11)
    assert fitted(true, "roelands", "group-iii-vg46", temperatures=[373.15]).suspected_base_share < 1


@pytest.mark.parametrize("lowest", [25e6, 50e6])
@pytest.mark.parametrize("name", ["engine-5w-30", "mineral-vg46", "pao-vg68"])
def test_scattered_repeats_without_ambient_readings_give_no_wrong_verdict(name, lowest):
    true, random = built_in().lubricants[name].value, np.random.default_rng(1)
    start = built_in().lubricants[f"{true.base_oil}-vg46"].value
    p, t = (
        each.ravel() for each in np.meshgrid(np.linspace(lowest, 2e8, 4).repeat(2), [313.15, 343.15, 373.15])
    )
    for _ in range(30):
        logged = p + random.normal(0, 3e5, len(p))
        data = viscometer.Readings(logged, t, true.viscosity_at(logged, t) * random.normal(1, 0.01, len(p)))
        verdict = after_viscometer_fit(start, true, data, same_oil=False).get("polymers")
        assert verdict == ("likely" if true.holds_polymers and lowest < 30e6 else None)


def test_a_data_sheets_alpha_cannot_hold_the_polymers():
    with pytest.raises(InputError, match=r"polymers.*measured films"):
        entry("Ours", {"based_on": "engine-5w-30", "polymers": "in-alpha"})


@pytest.mark.parametrize("megapascals", [range(10, 160, 10), range(5, 105, 5), (10, 20, 50), (25, 50, 75)])
def test_any_steps_of_pressure_on_isotherms_30_k_apart_give_an_index(megapascals):
    true, start = (built_in().lubricants[name].value for name in ("engine-5w-30", "group-iii-vg46"))
    p, t = (each.ravel() for each in np.meshgrid(1e6 * np.array(megapascals), [313.15, 343.15]))
    data = viscometer.Readings(p, t, true.viscosity_at(p, t))
    assert after_viscometer_fit(start, true, data, same_oil=False) == {"polymers": "likely"}
