"""Helical and internal pairs, elastic teeth, and what real gears lose."""

import math

import numpy as np
import pytest
from builders import H501, mesh, point, points, project
from pytest import approx

from tribogui import InputError
from tribogui.jobs.goal_seek import Goal, seek
from tribogui.project.cases.gear_mesh import GearMesh
from tribosolvers.contact.hertz import reduced_modulus
from tribosolvers.core.progress import unobserved
from tribosolvers.machines.element import Surroundings
from tribosolvers.machines.gears.load_sharing import single_stiffness
from tribosolvers.machines.gears.meshing import solve_meshes
from tribosolvers.machines.gears.tooth_contact import contact_at

INTERNAL = {"module": "3 mm", "teeth1": 30, "teeth2": -80, "shift1": 0, "shift2": 0}
WIDE = {"module": "2 mm", "teeth1": 25, "teeth2": 67, "shift1": 0, "shift2": 0, "helix_angle": "25 deg"}
WIDE |= {"face_width": "28 mm"}
ELASTIC = {"load_sharing": "elastic"}
RELIEVED = ELASTIC | {"tip_relief": "30 µm"}
PAO = {"lubricant": "pao-vg32"}
DRY = {"mixed": True, "boundary_friction": 0.05}


def contact_of(**gear):
    return project(**mesh(**gear)).cases[0].problem(0)


def load_at(sharing, positions):
    return sharing.peak_load(np.array(positions, dtype=float))


@pytest.mark.parametrize(
    ("gear", "ratio", "factor"), [(H501, 1.46, 0.1869), (INTERNAL, 1.938, 0.06338), (WIDE, 1.483, 0.13964)]
)
def test_contact_ratio_and_loss_factor_match_independent_values(gear, ratio, factor):
    found = point(**mesh(**gear))
    assert (found["contact_ratio"], found["loss_factor"]) == approx((ratio, factor), rel=4e-3)


@pytest.mark.parametrize("teeth", [{}, ELASTIC, RELIEVED, INTERNAL])
def test_a_helical_pair_tends_to_the_spur_one(teeth):
    least = 0.021 / contact_of(**teeth, helix_angle="1 deg").gears.overlap_ratio  # just counts as helical
    spur, slight, helical = (point(**mesh(**teeth, helix_angle=f"{each} deg")) for each in (0, 0.02, least))
    assert (spur["overlap_ratio"], helical["overlap_ratio"] > 0) == (None, True)
    for key in ("mesh_loss", "loss_factor", "lowest_lambda", "highest_pressure", "schlenk_friction"):
        assert slight[key] == approx(spur[key], rel=1e-4), key
    for key in ("mesh_loss", "loss_factor", "mean_friction", "schlenk_friction", "highest_pressure"):
        assert helical[key] == approx(spur[key], rel=0.01), key
    for key in ("lowest_lambda", "highest_temperature"):
        assert helical[key] == approx(spur[key], rel=0.01), key


def test_the_pressure_rises_steadily_to_that_of_a_corner_with_the_whole_force():
    found = points(**mesh(), sweep={"gear.helix_angle": {"from": "0 deg", "to": "8 deg", "points": 17}})
    pressures = np.array([each["highest_pressure"] for each in found])
    assert np.abs(np.diff(np.log(pressures))).max() < 0.06
    corner = contact_of(helix_angle="8 deg")
    gears, steel = corner.gears, corner.body1.material
    load = 200 / gears.base_radii[0] / gears.face_width
    modulus = reduced_modulus(steel, steel)
    assert pressures[-1] == approx(math.sqrt(load * modulus / (math.tau * gears.reduced_radius(0))), rel=2e-3)


@pytest.mark.parametrize(
    ("words", "with_it", "without"),
    [
        ("with a corner", mesh(**H501), mesh(**H501 | RELIEVED)),
        ("over three times", mesh(**ELASTIC, tip_relief="200 µm"), mesh(**RELIEVED)),
        ("oil factor", mesh("400 nm") | PAO, mesh("400 nm", schlenk_factor=0.8) | PAO),
        ("oil factor", mesh("400 nm") | PAO, mesh("400 nm") | {"lubricant": "mineral-vg150"}),
    ],
)
def test_findings_on_the_gears(words, with_it, without):
    assert words in " ".join(point(**with_it)["warnings"])
    assert words not in " ".join(point(**without)["warnings"])


@pytest.mark.parametrize("teeth", [{}, ELASTIC, RELIEVED])
@pytest.mark.parametrize("gear", [{}, H501, WIDE, INTERNAL, INTERNAL | {"helix_angle": "20 deg"}])
def test_the_contact_lines_carry_the_torque_at_every_instant(gear, teeth):
    sharing = contact_of(**gear, **teeth).sharing
    gears, across = sharing.gears, (np.arange(400) + 0.5) / 400
    for phase in np.random.default_rng(0).random(4):
        carried = 0
        for tooth in range(-3, 3):
            positions = (phase + tooth + across * gears.overlap_ratio) / gears.contact_ratio
            loads = sharing.load(positions.clip(0, 1), across).diagonal()
            carried += (loads * (np.abs(positions - 0.5) < 0.5)).mean() * gears.face_width
        assert carried * gears.base_radii[0] == approx(200, rel=5e-3)


def test_a_whole_overlap_ratio_gives_an_even_load_and_its_closed_form():
    width = 0.023 / contact_of(**H501).gears.overlap_ratio
    gear = H501 | {"face_width": f"{2 * width} m"}
    gears, found = contact_of(**gear).gears, point(**mesh(**gear))
    assert found["load_per_length"] == approx(200 / gears.base_radii[0] / (2 * width * gears.contact_ratio))
    squares = gears.contact_ratio * (gears.pitch_point**2 + (1 - gears.pitch_point) ** 2)
    expected = math.pi * (1 / 20 + 1 / 30) * squares / math.cos(gears.base_helix_angle)
    assert found["loss_factor"] == approx(expected, rel=1e-6)


@pytest.mark.parametrize("gear", [H501, {"helix_angle": "8 deg"}, H501 | RELIEVED, WIDE | ELASTIC, RELIEVED])
def test_sums_and_maps_match_contacts_solved_all_over_the_plane(gear):
    case = project(**mesh("300 nm", **gear), options=DRY).cases[0]
    contact = case.problem(0)
    (found,) = solve_meshes(case.solver, [contact], case.options, views=True)
    maps = {view.label: view for view in found.views if view.title.endswith("plane of action")}
    gears, pressure = contact.gears, maps["Hertz pressure"]
    positions, across = pressure.horizontal.values, np.linspace(0, 1, 81)[::4]
    loads = contact.sharing.load(positions, across)
    loaded = np.isfinite(pressure.values[:, ::4])
    problems = [
        contact_at(contact.sharing, positions[along], loads[along, place], Surroundings.of(contact))
        for along, place in np.argwhere(loaded)
    ]
    results = case.solver.solve_many(problems, case.options)

    def column(key):
        return np.abs([getattr(result, key) for result in results])

    assert pressure.values[:, ::4][loaded] == approx(column("hertz_pressure"))
    assert maps["Minimum film"].values[:, ::4][loaded] == approx(column("minimum_film"), rel=0.08)
    weights = np.outer(np.where(positions % 1, 1, 0.5), np.where(across % 1, 1, 0.5))[loaded] / (160 * 20)
    length = gears.contact_ratio * gears.face_width / math.cos(gears.base_helix_angle)
    assert found.mesh_loss == approx(length * weights @ column("friction_power") / contact.length, rel=0.01)
    assert found.lowest_lambda == approx(column("lambda_ratio").min(), rel=0.02)
    assert found.highest_pressure == approx(column("hertz_pressure").max(), rel=0.01)
    assert found.hertz_pressure == approx(found.highest_pressure, rel=1e-3)


def test_an_internal_pair_has_a_concave_flank_and_rolls_at_its_pitch_point():
    gears = contact_of(**INTERNAL).gears
    pitch = contact_of(**INTERNAL, position=f"{100 * gears.pitch_point} %")
    sine = math.sin(math.radians(20))
    assert (pitch.body1.radius_x, pitch.body2.radius_x) == approx((0.045 * sine, -0.120 * sine))
    assert (pitch.srr, pitch.speed) == approx((0, 50 * math.pi * 0.045 * sine))


def test_a_wider_centre_distance_raises_the_pressure_angle_and_shortens_the_path():
    tight, given, wide = (contact_of(centre_distance=each).gears for each in (None, "91.5 mm", "92.5 mm"))
    assert given.contact_ratio == approx(tight.contact_ratio, rel=1e-3)
    assert math.cos(wide.working_angle) == approx(90 * math.cos(math.radians(20)) / 92.5)
    assert tight.path_length - wide.path_length == approx(wide.line_of_action - tight.line_of_action)


def test_elastic_teeth_take_up_a_third_and_with_adequate_relief_nothing():
    plain = contact_of(**ELASTIC).sharing
    gears = plain.gears
    assert single_stiffness(contact_of(teeth1=20, teeth2=40, shift1=0, shift2=0).gears) == approx(
        0.8e9 / (0.04723 + 0.15551 / 20 + 0.25791 / 40)
    )
    whole, ends = gears.normal_force / gears.face_width, [0, gears.handovers[0] - 1e-6]
    assert load_at(plain, ends) / whole == approx([1 / 3, 2 / 3], abs=0.03)
    relieved = contact_of(**ELASTIC, tip_relief=f"{plain.deflection} m").sharing
    assert load_at(relieved, ends) / whole == approx([0, 1], abs=1e-3)


def test_far_too_much_relief_leaves_one_pair_for_one_pitch():
    gear = ELASTIC | {"tip_relief": "1 mm", "torque": "10 N m"}
    gears = contact_of(**gear).gears
    off_centre = (gears.pitch_point - 0.5) * gears.contact_ratio
    expected = math.pi * (1 / 16 + 1 / 24) * (0.5 + 2 * off_centre**2)
    assert point(**mesh(**gear))["loss_factor"] == approx(expected, rel=2e-3)


@pytest.mark.parametrize(
    ("gear", "message"),
    [
        ({"centre_distance": "91 mm"}, "gear.centre_distance: is too small, so the teeth jam"),
        ({"centre_distance": "95 mm"}, "gear.centre_distance: the contact ratio is 0."),
        (INTERNAL | {"centre_distance": "76 mm"}, "gear.centre_distance: is too large"),
        (INTERNAL | {"centre_distance": "60 mm"}, "too small for the teeth to mesh"),
        (INTERNAL | {"teeth2": -30}, "gear.teeth2: an internal gear needs more teeth"),
        (INTERNAL | {"teeth1": 50, "teeth2": -57}, "gear.teeth2: the tips collide"),
        (INTERNAL | {"teeth1": 15, "teeth2": -30}, "the wheel's tips lie inside its base circle"),
        (INTERNAL | {"teeth1": 17}, "cut into the pinion's roots"),
        ({"teeth2": 0}, "gear.teeth2: a gear needs at least 5 teeth"),
        ({"addendum": 0.5, "helix_angle": "3 deg"}, "the total contact ratio is 0."),
        ({"tip_relief": "20 µm"}, "gear.tip_relief: needs elastic teeth"),
        (ELASTIC | {"tip_relief": "2 mm"}, "gear.tip_relief: would cut the tips away"),
        (RELIEVED | {"relief_length": "12 mm"}, "more than half the path"),
        (ELASTIC | {"tip_relief": "80 µm", "position": "2 %"}, "gear.position: the tip relief leaves"),
    ],
)
def test_impossible_pairs_are_refused(gear, message):
    with pytest.raises(InputError) as caught:
        project(**mesh(**gear))
    assert message in str(caught.value)


def test_nine_more_teeth_in_the_ring_let_the_tips_pass():
    assert contact_of(**INTERNAL | {"teeth1": 50, "teeth2": -59}).gears.contact_ratio > 2


@pytest.mark.slow
def test_teeth_are_swept_and_sought_in_whole_numbers():
    found = points(**mesh(), sweep={"gear.teeth1": {"from": 16, "to": 19, "points": 9}})
    assert [each["gear.teeth1"] for each in found] == [16, 17, 18, 19]
    assert found[2]["mesh_loss"] == point(**mesh(teeth1=18))["mesh_loss"]
    target = 1.001 * point(**mesh(teeth1=101))["mesh_loss"]
    goal = Goal("gear.teeth1", 16, 400, "mesh_loss", target)
    assert seek(project(**mesh()).cases[0], 0, goal, unobserved).point.columns["gear.teeth1"] == [101]


def test_schlenks_friction_matches_a_worked_example():
    oil = {"viscosity": {"model": "barus", "eta0": "13.28 mPa s", "alpha": "20 1/GPa", "beta": "0 1/K"}}
    oil["viscosity"]["reference_temperature"] = "40 °C"
    found = point(
        **mesh("443.75 nm", schlenk_factor=0.85),
        lubricant="thin",
        lubricants={"thin": {"based_on": "mineral-vg32", **oil}},
    )
    assert found["schlenk_friction"] == approx(0.045, abs=2e-4)


@pytest.mark.parametrize("temperature", ["60 °C", "90 °C"])
@pytest.mark.parametrize("gear", [{}, H501])
def test_ground_gears_lose_within_40_per_cent_of_schlenk(gear, temperature):
    start = GearMesh.start | {"load": None, "speed": None, "srr": None, "oil_temperature": temperature}
    given = start | {"solver": "fast", "gear": start["gear"] | gear}
    for found in points(**given, sweep={"gear.speed": ["500 rpm", "1500 rpm", "4000 rpm"]}):
        assert found["mean_friction"] == approx(found["schlenk_friction"], rel=0.4)


@pytest.mark.parametrize(("oiling", "factor"), [("spray", 1.2), ("dip", 1), ("submerged", 0.2)])
def test_the_bulk_temperature_follows_bloks_mean_flash(oiling, factor):
    sweep = {"gear.position": [f"{(index + 0.5) / 2} %" for index in range(200)]}
    found = points(**mesh("400 nm", bulk_heating=oiling), options=DRY, sweep=sweep)
    steel = contact_of().body1.material
    flashes = [
        1.11
        * abs(each["friction_coefficient"])
        * each["load_per_length"]
        * abs(math.sqrt(1 + each["srr"] / 2) - math.sqrt(1 - each["srr"] / 2))
        * math.sqrt(each["speed"] / (2 * each["semi_axis_x"]))
        / math.sqrt(steel.conductivity * steel.density * steel.heat_capacity)
        for each in found
    ]
    bulk = found[0]["bulk_temperature"]
    assert "has no effect" not in " ".join(found[0]["warnings"])
    assert bulk - found[0]["oil_temperature"] == approx(0.47 * factor * np.mean(flashes), rel=0.015)

    given = mesh("400 nm", position="0.25 %")
    warm = given["body1"] | {"temperature": f"{bulk} K"}
    same = point(**given | {"body1": warm, "body2": warm}, options=DRY)
    assert same["bulk_temperature"] is None
    for key in ("mesh_loss", "central_film"):
        assert found[0][key] == approx(same[key], rel=1e-6)


def test_a_thermal_runaway_is_reported_and_a_given_temperature_refused():
    hot = mesh("1 mm", bulk_heating="spray", torque="600 N m", speed="9000 rpm")
    found = point(**hot, options={"mixed": True, "boundary_friction": 0.3})
    assert (found["converged"], found["mesh_loss"]) == (False, None)
    assert "runaway" in found["error"]
    with pytest.raises(InputError, match="finds the gears' temperatures itself"):
        project(**hot | {"body1": hot["body1"] | {"temperature": "80 °C"}})


def test_deeply_relieved_helical_teeth_still_carry_the_force():
    sharing = contact_of(**ELASTIC, tip_relief="0.2 mm", torque="20 N m", helix_angle="1.5 deg").sharing
    gears, (across, shares) = sharing.gears, sharing.face
    mean_load = (sharing.load((np.arange(3000) + 0.5) / 3000, across) @ shares).mean()
    assert mean_load * gears.contact_ratio * gears.face_width * gears.base_radii[0] == approx(20, rel=0.01)
