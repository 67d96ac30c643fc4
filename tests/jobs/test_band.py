"""The band of results that follows from an oil's plausible ranges."""

import json

import numpy as np
import pytest
from builders import ball, mesh, oil, project, roelands
from pytest import approx

from tribogui import api
from tribogui.cli.run import main
from tribogui.export.answer import answer_of
from tribogui.export.plausible import UNKNOWN, range_in_words
from tribogui.jobs.band import band_solver, solve_band
from tribogui.project.results.display import SI, US
from tribogui.project.text.errors import InputError
from tribosolvers.core.progress import unobserved
from tribosolvers.lubricant.corners import corners, varied
from tribosolvers.lubricant.plausible import plausible_ranges

FILM, FRICTION = "central_film", "friction_coefficient"


def banded(lubricants=None, lubricant="mineral-vg68", **changes):
    (case,) = project(lubricants, lubricant=lubricant, **changes).cases
    table = api.solve(case).table
    return case, table, solve_band(case, table, unobserved)


def own(**sections):
    return {"lubricants": {"own": {"based_on": "squalane", **sections}}, "lubricant": "own"}


def test_ranges_go_by_what_is_estimated():
    assert (len(plausible_ranges(oil("mineral-vg68"))), len(corners(oil("mineral-vg68")))) == (5, 4)
    assert [each.key for each in plausible_ranges(oil("fva-4"))] == ["viscosity", "alpha"]
    assert len(corners(oil("fva-4"))) == 2
    assert banded(lubricant="squalane")[2] is None
    assert not plausible_ranges(oil("pao-6"))  # only its density and heat capacity are estimates


def test_the_range_covers_the_extrapolation_of_a_viscosity_law():
    """Two laws with the same μ and α part by a factor of five at 1.1 GPa, and each range holds the other."""
    law = {
        "eta0": "10.6 mPa s",
        "alpha": "9.68 1/GPa",
        "beta": "0.022 1/K",
        "reference_temperature": "100 °C",
    }
    hot = {"solver": "auto", "load": "48 N", "speed": "3 m/s", "oil_temperature": "100 °C"}
    (_, bent, low), (_, straight, high) = (
        banded({"own": {"based_on": "pao-vg100", "viscosity": law | {"model": name}}}, "own", **hot)
        for name in ("roelands", "barus")
    )
    assert 4 * bent.columns[FRICTION] < straight.columns[FRICTION] < low.high[FRICTION]
    assert high.low[FRICTION] < 1.5 * bent.columns[FRICTION]


@pytest.mark.parametrize("beyond", [{"load": ["30 N", "200 N"]}, {"oil_temperature": ["110 °C", "140 °C"]}])
def test_a_measured_oil_has_a_range_only_beyond_its_data(beyond):
    _, _, band = banded(
        lubricant="squalane", solver="fast", srr="0.2 %", oil_temperature="110 °C", sweep=beyond
    )
    inside, outside = band.high[FRICTION] / band.low[FRICTION]
    assert inside == approx(1, abs=1e-3) and outside > 1.01


def test_a_range_is_never_narrower_than_a_caution_says():
    narrow = own(viscosity={"plausible": {"viscosity": [0.99, 1.01]}})
    _, table, band = banded(**narrow, solver="fast", speed="12 m/s")
    assert "over 20 %" in " ".join(table.warnings(0))
    for key in (FILM, FRICTION):
        assert np.array(band.ends(key, 0)) / table.columns[key] == approx([0.8, 1.25])
    rises = np.array([*band.ends("max_temperature", 0), table.columns["max_temperature"][0]]) - 313.15
    assert rises[:2] / rises[2] == approx([0.8, 1.25])


def test_the_films_band_follows_hamrock_and_dowsons_exponents():
    stated = roelands("40 mPa s", "20 1/GPa")["viscosity"] | {"model": "barus"}
    stated["plausible"] = {"viscosity": [0.9, 1.1], "alpha": [0.8, 1.5]}
    _, table, band = banded(**own(viscosity=stated), srr="0 %", speed="0.1 m/s", options={"thermal": False})
    ratios = np.array(band.ends(FILM, 0)) / table.columns[FILM][0]
    assert ratios == approx([0.9**0.67 * 0.8**0.53, 1.1**0.67 * 1.5**0.53], rel=0.01)


def test_on_the_plateau_the_friction_follows_the_limiting_stress():
    stated = {"slope": 0.02, "plausible": {"stress": [0.5, 1.2]}}
    _, table, band = banded(
        **own(limiting_stress=stated), solver="fast", load="200 N", srr="-50 %", options={"thermal": False}
    )
    assert np.array(band.ends(FRICTION, 0)) / table.columns[FRICTION][0] == approx([1.2, 0.5], rel=0.02)


@pytest.mark.slow
def test_oils_inside_the_ranges_stay_inside_the_band_from_boundary_to_full_film():
    sweep = {"speed": ["0.05 m/s", "0.3 m/s", "3 m/s"], "srr": ["2 %", "50 %"]}
    case, _, band = banded(solver="fast", **ball(roughness="50 nm"), options={"mixed": True}, sweep=sweep)
    random = np.random.default_rng(1)
    for _ in range(8):
        factors = {
            each.label: random.uniform(*each.factors) for each in plausible_ranges(oil("mineral-vg68"))
        }
        columns = api.solve(case.with_oil(varied(oil("mineral-vg68"), factors))).table.columns
        for key in (FILM, FRICTION, "minimum_lambda_ratio"):
            assert ((band.low[key] <= columns[key]) & (columns[key] <= band.high[key])).all()


@pytest.mark.slow
def test_the_full_solver_takes_its_ratios_from_the_automatic_one():
    case, table, band = banded(solver="tehl", options={"accuracy": "draft"})
    _, quick_table, quick = banded(solver="auto")
    assert band_solver(case).name == "auto"
    for key in (FILM, FRICTION):
        assert band.high[key] / table.columns[key] == approx(quick.high[key] / quick_table.columns[key])


def test_a_gears_efficiency_has_a_range_and_its_pressure_none():
    case, table, band = banded(**mesh(), options={"mixed": True})
    low, high = band.ends("efficiency", 0)
    assert low < table.columns["efficiency"][0] < high < 1
    assert band.ends("highest_pressure", 0) is None
    assert answer_of(case, table, 0, SI, band).figures[0].plausible.startswith("plausibly 9")


def test_an_end_that_is_unusable_leaves_the_range_unknown():
    case, table, band = banded(
        **own(limiting_stress={"plausible": {"stress": [1, 5]}}, shear={"model": "newtonian"}),
        solver="fast",
        load="200 N",
        options={"thermal": False},
    )
    figures = {each.key: each for each in answer_of(case, table, 0, SI, band).figures}
    assert figures[FRICTION].plausible == UNKNOWN


def test_a_range_is_rounded_outwards_in_the_users_units():
    assert range_in_words(FRICTION, (0.0359, 0.0551), 2, SI) == "plausibly 0.035 to 0.056"
    assert range_in_words(FRICTION, (-0.0551, -0.035), 2, SI) == "plausibly -0.056 to -0.035"
    assert range_in_words(FILM, (254e-9, 508e-9), 2, US) == "plausibly 10 to 20"
    assert range_in_words(FRICTION, (0.0, 0.0), 2, SI) == ""


@pytest.mark.parametrize(
    ("stated", "cause"),
    [
        ({"stress": 2}, "lowest and the highest"),
        ({"stress": [2, 0.5]}, "between"),
        ({"alpha": [1, 2]}, "alpha"),
    ],
)
def test_a_bad_range_is_refused(stated, cause):
    with pytest.raises(InputError, match=cause):
        project(**own(shear={"plausible": stated}))


def test_the_command_line_gives_a_saved_oils_band_only_when_asked(tmp_path, capsys):
    path = str(tmp_path / "study.yaml")
    changes = own(viscosity={"plausible": {"alpha": [0.8, 1.5]}})
    api.save(project(**changes), path)

    def printed(*flags):
        assert main([path, *flags]) == 0
        return capsys.readouterr().out

    assert "plausib" not in printed() + printed("--json")
    assert "plausibly" in printed("--band")
    (case,) = json.loads(printed("--band", "--json"))["cases"]
    assert case["points"][0]["plausible"][FILM] == approx(banded(**changes)[2].ends(FILM, 0))
    assert case["band_solver"] == case["solver"]
