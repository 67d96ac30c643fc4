import json
import math
from pathlib import Path

import numpy as np
import pytest
from builders import ROLLERS, mesh, point, points, project
from pytest import approx

import tribogui
from tribogui import InputError
from tribogui.cli import main


def ohlendorf(gears):
    whole = gears.contact_ratio
    before, after = whole * gears.pitch_point, whole * (1 - gears.pitch_point)
    return math.pi * (1 / gears.teeth1 + 1 / gears.teeth2) * (1 - whole + before**2 + after**2)


def gears_of(**changes):
    return project(**mesh(**changes)).cases[0].problem(0).gears


def test_the_fzg_pair_has_the_geometry_that_gearpie_reports():
    gears = gears_of()
    assert (gears.working_distance, gears.line_of_action) == approx((91.5e-3, 34.93e-3), abs=6e-6)
    along = np.array([gears.handovers[0], gears.pitch_point, 1]) * gears.path_length
    assert along == approx([5.81e-3, 9.50e-3, 19.10e-3], abs=1e-5)
    steel = {"steel-52100": {"based_on": "steel-52100", "youngs_modulus": "206 GPa", "poisson_ratio": 0.3}}
    pitch = point(**mesh(position=f"{100 * gears.pitch_point} %"), materials=steel)
    assert (pitch["load"], pitch["hertz_pressure"], pitch["loss_factor"]) == approx(
        (5912.1, 1347.3e6, 0.1950), rel=3e-4
    )
    assert pitch["srr"] == pitch["friction_coefficient"] == 0


@pytest.mark.parametrize("seed", range(8))
@pytest.mark.parametrize("solver", ["analytical", "fast"])
def test_a_constant_friction_loses_what_ohlendorf_says(solver, seed):
    random = np.random.default_rng(seed)
    teeth1, teeth2 = random.integers(18, 80, 2).tolist()
    shift1, shift2 = random.uniform(0, 0.25, 2).tolist()
    given = mesh("1 mm", teeth1=teeth1, teeth2=teeth2, shift1=shift1, shift2=shift2, speed="100 rpm")
    found = point(**given, solver=solver, options={"mixed": True, "boundary_friction": 0.05})
    power, factor = 200 * 100 * math.pi / 30, ohlendorf(gears_of(**given["gear"]))
    assert found["mesh_loss"] == approx(0.05 * factor * power, rel=1e-3)
    assert (found["mean_friction"], 1 - found["efficiency"]) == approx((0.05, 0.05 * factor), rel=1e-3)


@pytest.mark.slow
@pytest.mark.parametrize(
    "changes",
    [
        {},
        {"teeth1": 24, "teeth2": 16},
        {"teeth1": 19, "teeth2": 54, "shift1": 0, "shift2": 0},
        {"teeth1": 60, "teeth2": 90, "addendum": 1.3},
        {"shift1": 0.6, "shift2": -0.9, "teeth2": 60},
    ],
)
def test_the_mesh_results_are_the_sums_over_its_contacts(changes):
    positions = [f"{100 * (index + 0.5) / 2000} %" for index in range(2000)]
    found, gears = points(**mesh(**changes), sweep={"gear": {"position": positions}}), gears_of(**changes)
    assert gears.contact_ratio * np.mean([each["friction_power"] for each in found]) == approx(
        found[0]["mesh_loss"], rel=5e-3
    )
    assert gears.contact_ratio * np.mean([each["load"] for each in found]) == approx(
        200 / gears.base_radii[0], rel=2e-3
    )
    whole = point(**mesh(**changes))
    for key, of in (
        ("highest_pressure", "hertz_pressure"),
        ("subsurface_shear",) * 2,
        ("hertz_pressure",) * 2,
    ):
        assert whole[key] == approx(max(each[of] for each in found), rel=0.02)
    assert whole["highest_temperature"] == approx(max(each["contact_temperature"] for each in found), abs=2)
    thinnest = min(found, key=lambda each: each["lambda_ratio"])
    assert found[0]["lowest_lambda"] == approx(thinnest["lambda_ratio"], rel=5e-3)
    assert found[0]["lowest_lambda_position"] == approx(thinnest["gear.position"], abs=5e-3)


def test_a_tooth_contact_is_the_line_contact_of_its_flanks():
    gears = gears_of()
    first = gears.ends[0] + 0.9 * gears.path_length
    radii = {"body1": first, "body2": gears.line_of_action - first}
    bodies = {
        side: {"material": "steel-52100", "radius_x": f"{radius} m", "radius_y": "flat", "rotation": turns}
        for (side, radius), turns in zip(radii.items(), ("1500 rpm", "1000 rpm"), strict=True)
    }
    load = {"load_per_length": f"{100 / gears.base_radii[0] / 0.014} N/m", "speed": None, "srr": None}
    plain, tooth = point(**ROLLERS | bodies | load), point(**mesh(position="90 %"))
    for key in ("srr", "central_film", "friction_coefficient", "contact_temperature"):
        assert tooth[key] == approx(plain[key])


@pytest.mark.slow
def test_the_full_solver_follows_the_path_too():
    given = mesh(torque="40 N m", speed="3000 rpm") | {"lubricant": "shell-t9", "solver": "tehl"}
    positions = [f"{100 * (index + 0.5) / 23} %" for index in range(23)]  # the handovers lie at 7 and 16
    found = points(**given, options={"accuracy": "draft"}, sweep={"gear.position": positions})
    losses = [each["friction_power"] for each in found]
    assert found[0]["mesh_loss"] == approx(gears_of().contact_ratio * np.mean(losses), rel=0.01)
    assert found[0]["lowest_minimum_lambda"] < min(each["minimum_lambda_ratio"] for each in found)
    assert found[0]["lowest_minimum_lambda"] < found[0]["lowest_lambda"]
    assert found[0]["lowest_lambda"] < min(each["lambda_ratio"] for each in found)


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        (
            mesh(teeth1=8, shift1=0, shift2=0),
            "gear.shift1: the other gear's tips cut into the pinion's roots",
        ),
        (mesh(teeth1=10, shift1=1.2, shift2=-0.5), "gear.shift1: the pinion's teeth come to a point"),
        (mesh(addendum=0.55), "gear.addendum: the contact ratio is 0.8"),
        (mesh(shift1=-1, shift2=-1), "gear.shift2: the profile shifts are so negative"),
        (mesh(teeth1=16.5), "gear.teeth1: '16.5' is not a whole number"),
        (mesh(pressure_angle="20"), "needs its unit, as in '20 deg'"),
        (mesh(pressure_angle="20 %"), "expected deg or rad"),
        (mesh(torque="200 N"), "gear.torque: '200 N' has the wrong unit"),
        (mesh(module=None), "gear.module: is missing"),
        (mesh() | {"load": "1 kN"}, "load: does not apply to a gear pair"),
        (mesh() | {"body1": ROLLERS["body1"]}, "body1.radius_x: unknown key"),
        (mesh() | {"sweep": {"srr": ["1 %"]}}, "sweep.srr: cannot be swept in this case"),
        (mesh() | {"sweep": {"gear.teeth1": [17, 18.5]}}, "is not a whole number"),
        ({"sweep": {"gear.torque": ["1 N m"]}}, "cannot be swept in this case"),
    ],
)
def test_what_cannot_be_a_mesh_is_refused(changes, message):
    with pytest.raises(InputError) as caught:
        project(**changes)
    assert message in str(caught.value)


@pytest.mark.parametrize(
    ("key", "text"),
    [
        ("torque", "200Nm"),
        ("torque", "0,2 kN·m"),
        ("torque", "147.5124 lbf ft"),
        ("torque", "147.5124 ft-lb"),
        ("pressure_angle", "20°"),
        ("pressure_angle", "0.349066 rad"),
        ("speed", "1500 1/min"),
    ],
)
def test_gear_data_may_be_typed_in_the_usual_ways(key, text):
    assert point(**mesh(**{key: text}))["mesh_loss"] == approx(point(**mesh())["mesh_loss"], rel=1e-5)


def test_an_impossible_point_of_a_sweep_fails_alone_and_undercut_warns():
    pointed, undercut, sound = points(**mesh(), sweep={"gear.shift1": [1.6, 0.03, 0.3]})
    assert not pointed["converged"]
    assert pointed["mesh_loss"] is None
    assert ["undercut" in " ".join(each["warnings"]) for each in (undercut, sound)] == [True, False]


def test_the_sample_of_a_saved_mesh_opens_with_its_numbers(tmp_path, capsys):
    """It left the asperity factor out, which then meant 0.5 for gears too."""
    saved = (Path(__file__).parents[2] / "samples" / "format-1-gears.yaml").read_text("utf-8")
    path = tmp_path / "gears.yaml"
    path.write_text(saved.replace("{mixed: true,", "{mixed: true, asperity_factor: 0.5,"), "utf-8")
    assert main(["run", str(path), "--json"]) == 0
    for case, fresh in zip(
        tribogui.load(path).cases, json.loads(capsys.readouterr().out)["cases"], strict=True
    ):
        for stored, now in zip(case.results.points(), fresh["points"], strict=True):
            for key in (
                "mesh_loss",
                "lowest_lambda",
                "asperity_load_share",
                "starvation_factor",
                "subsurface_shear",
            ):
                assert now[key] == approx(stored[key], rel=2e-3)
