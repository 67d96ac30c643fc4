import json
from dataclasses import replace

import numpy as np
import pytest
from builders import TWIN_DISC, oil, points, problem
from pytest import approx
from synthetic import SRR, at_mean_pressure, fva4_stresses, write_curves

from tribogui.cli import main
from tribogui.project.text.units import format_quantity
from tribosolvers.core.parameters import table
from tribosolvers.fitting.planner import plan_tests
from tribosolvers.fitting.traction_curve import TractionCurve, four_step_average, without_creep
from tribosolvers.fitting.traction_reading import HEATED_PEAK, HEATED_STRAIGHT_PART, NO_PEAK, read_curve
from tribosolvers.lubricant import FAMILIES


def fitted(capsys, paths, *options, lubricant="mineral-vg320", status=0):
    assert (
        main(
            [
                "fit",
                "traction",
                *map(str, paths),
                "--rig",
                "mtm",
                "--lubricant",
                lubricant,
                "--json",
                *options,
            ]
        )
        == status
    )
    return json.loads(capsys.readouterr().out)


def as_lubricant(base, models):
    written = {"based_on": base}
    for family, model in models.items():
        units = {
            key: entry.unit for key, entry in table(FAMILIES[family][model["model"]]).items() if key in model
        }
        written[family] = {"model": model["model"]} | {
            key: model[key] if isinstance(model[key], str) else format_quantity(model[key], unit, 9)
            for key, unit in units.items()
        }
    return written


@pytest.mark.slow
@pytest.mark.parametrize("seed", [1, 2, 3])
def test_noisy_curves_return_the_fva_4_stresses(tmp_path, capsys, seed):
    paths = write_curves(tmp_path, law=at_mean_pressure, seed=seed)
    paths += write_curves(tmp_path, pressures=(0.936, 0.985, 1.1), speed=1.0, law=at_mean_pressure, seed=seed)
    found = fitted(capsys, paths, lubricant="fva-4")
    shear, limit = found["models"]["shear"], found["models"]["limiting_stress"]
    for curve in found["curves"]:
        p, t = curve["mean_pressure"], curve["temperature"]
        eyring, highest = fva4_stresses(p, t)
        assert (curve["eyring_stress"], curve["max_shear_stress"]) == approx((eyring, highest), rel=0.05)
        assert shear["stress"] * (
            1 + shear["a1"] * p + shear["beta"] * (t - shear["reference_temperature"])
        ) == approx(eyring, rel=0.05)
        assert (limit["c1"] * p + limit["c2"] * p**2) * (
            1 + limit["beta"] * (t - limit["reference_temperature"])
        ) == approx(highest, rel=0.05)
    assert min(shear["r_squared"], limit["r_squared"]) > 0.95
    assert 0 < shear["confidence"]["beta"] < 0.3 * shear["beta"]


EYRING = {
    "based_on": "squalane",
    "shear": {"model": "eyring-additive", "stress": "5 MPa", "a1": "1.5 /GPa", "beta": "0.004 /K"},
}


@pytest.mark.slow
@pytest.mark.parametrize(
    ("truth", "base", "options"),
    [
        ({"based_on": "fva-4"}, "fva-4", ("--refine", "eyring")),
        ({"based_on": "shell-t9"}, "shell-t9", ("--refine", "carreau", "--limit", "proportional")),
        (EYRING, "squalane", ("--refine", "eyring", "--limit", "proportional")),
    ],
)
def test_a_fit_through_the_solver_on_the_mtm_predicts_the_twin_disc(tmp_path, capsys, truth, base, options):
    pressures = (0.7, 0.936, 1.1) if base == "fva-4" else (1.0, 1.4, 1.9)
    paths = write_curves(
        tmp_path, "truth", pressures, 1.0 if base == "fva-4" else 2.5, lubricants={"truth": truth}
    )
    oils = {
        "truth": truth,
        "fit": as_lubricant(base, fitted(capsys, paths, *options, lubricant=base)["models"]),
    }
    discs = TWIN_DISC | {
        "load": None,
        "solver": "fast",
        "speed": "5 m/s",
        "oil_temperature": "70 °C",
        "lubricants": oils,
    }
    sweep = {"hertz_pressure": [f"{p} GPa" for p in pressures[1:]], "srr": ["0.2 %", "1 %", "5 %", "12.5 %"]}
    real, predicted = (
        [each["friction_coefficient"] for each in points(**discs, lubricant=name, sweep=sweep)]
        for name in oils
    )
    assert predicted == approx(real, rel=0.05)


def test_too_few_conditions_are_an_error(tmp_path, capsys):
    paths = write_curves(tmp_path, law=at_mean_pressure)
    for chosen, words in (
        (paths[:3], "two temperatures"),
        (paths[::3], "two pressures"),
        (paths[::4], "change together"),
    ):
        found = fitted(capsys, chosen, status=2)
        assert found["models"] == {"shear": None, "limiting_stress": None}
        assert words in found["errors"][0]
    assert fitted(capsys, paths[:3], "--no-temperature")["models"]["shear"]["beta"] == 0


def reading(friction, **changes):
    return read_curve(TractionCurve("", problem(**{"speed": 0.3} | changes), SRR, friction))


def test_flags():
    rising = 0.005 * np.arcsinh(SRR * 500)
    assert reading(rising).max_shear_stress is None
    assert NO_PEAK in reading(rising).findings
    assert reading(rising).eyring_stress == approx(0.005 * 2e9 / 3, rel=0.02)
    for row, factor in ((29, 0.8), (25, 1.5)):
        assert reading(rising * np.where(np.arange(30) == row, factor, 1)).max_shear_stress is None
    assert reading(SRR * 0.01).eyring_stress is reading(np.full(30, 0.05)).eyring_stress is None
    hot = reading(np.minimum(3 * rising, 0.08), speed=8.0)
    assert hot.peak_temperature > 313.15 + 2
    assert {HEATED_PEAK, HEATED_STRAIGHT_PART} & set(hot.findings)
    rough = problem(speed=0.3)
    assert reading(rising, body1=replace(rough.body1, roughness=1e-7)).mixed


def test_four_step_average_removes_the_offset():
    up = np.linspace(0, 0.2, 11)
    srr = np.concatenate([up, up[::-1], -up, -up[::-1]])
    hysteresis = np.repeat([1, -1, -1, 1], 11) * 1e-3 * (srr != 0)
    x, f = four_step_average(srr, 0.05 * np.tanh(30 * srr) + 0.004 + hysteresis)
    assert (x, f) == (approx(up), approx(0.05 * np.tanh(30 * up), abs=1e-4))


@pytest.mark.parametrize(("formula", "stiffness"), [("liu", 1), ("kalker", 3 * 4.30 / (2 * np.pi))])
def test_creep(formula, stiffness):
    creep = 0.01 - without_creep(problem(), np.array([0.01]), np.array([0.05]), formula)
    assert creep == approx(0.05e9 / (stiffness * 210e9 / 2.6), rel=1e-3)


def test_the_planner_keeps_to_the_rig_and_to_a_full_film():
    def plan(name, max_load):
        contact = problem(oil(name), 0.009525, 0.009525)
        return plan_tests(replace(contact, body1=replace(contact.body1, roughness=14e-9)), max_load, 4)

    thick, thin = plan("fva-4", 75), plan("squalane", 20)
    assert [test.speed for test in thick] == [0.5] * 9 + [1.0] * 9
    assert [test.hertz_pressure for test in thick[:3]] == [0.7e9, 0.81e9, 0.936e9]
    assert max(test.load for test in thin) == approx(20)
    assert min(test.lambda_ratio for test in thin) > 2
    assert thin[0].speed > 0.5
    assert 0 < thick[-1].isothermal_srr < thick[0].isothermal_srr
