"""Features that move through the contact."""

from dataclasses import replace

import numpy as np
import pytest
from builders import CHECK_CASE, WAVY_BALL, WAVY_LINE, grid, project
from pytest import approx

from tribosolvers.contact.features import Bump, Dent, Topography, Waviness
from tribosolvers.core.parameters import InvalidValue
from tribosolvers.registry import SOLVERS

HALF_WIDTH = 0.49425e-3  # of the line, whose M is 100 and whose L is 11
AMPLITUDE = 24.83e-9  # a tenth of its film
DRAFT = {"thermal": False, "accuracy": "draft"}


def solve(contact, features, progress=lambda step: None, side="body1", **changes):
    (case,) = project(**contact | changes).cases
    problem = case.problem(0)
    problem = replace(problem, **{side: replace(getattr(problem, side), **features)})
    return case.solver.solve(problem, case.options, progress)


def waves(half_widths, amplitude=AMPLITUDE):
    return {"waviness": Waviness(amplitude=amplitude, wavelength_x=half_widths * HALF_WIDTH)}


def view(result, title):
    return next(each for each in result.views if each.title == title)


@pytest.mark.slow
@pytest.mark.parametrize(("wavelength", "published"), [(1, 0.183), (0.5, 0.394), (0.25, 0.660)])
def test_a_wavy_line_flattens_as_venner_and_others_found(wavelength, published):
    """Venner, Couhier, Lubrecht and Greenwood (1997), Table 1, second-hand."""
    result = solve(WAVY_LINE, waves(wavelength))
    assert result.amplitude_ratio == approx(published, rel=0.04)
    assert result.step_error < 0.03


@pytest.mark.slow
def test_halving_the_step_changes_the_amplitude_ratio_little():
    coarse, fine = (
        solve(WAVY_LINE, waves(0.5), options={"thermal": False, "grid": grid(nodes, None, -3, 1.5, None)})
        for nodes in (577, 1153)
    )
    assert coarse.amplitude_ratio == approx(fine.amplitude_ratio, rel=0.03)


@pytest.mark.slow
def test_a_wavy_ball_flattens_as_venner_found():
    """Venner (2000), on 257 × 257 nodes, second-hand."""
    wavy = Waviness(amplitude=78e-9, wavelength_x=125e-6, wavelength_y=125e-6)
    assert solve(WAVY_BALL, {"waviness": wavy}).amplitude_ratio == approx(0.739, rel=0.04)


@pytest.mark.slow
@pytest.mark.parametrize(
    "changes", [{}, {"lubricant": "squalane", "load_per_length": "300 N/mm", "srr": "30 %", "options": {}}]
)
@pytest.mark.parametrize("features", [waves(1, amplitude=0), {"dent": Dent(depth=0, radius=2e-4)}])
def test_a_feature_of_zero_height_gives_the_steady_solution(changes, features):
    smooth, passed = solve(WAVY_LINE, {}, **changes), solve(WAVY_LINE, features, **changes)
    assert passed.central_film == smooth.central_film
    assert passed.thinnest_in_time == approx(smooth.minimum_film, rel=1e-3)
    history = view(passed, "Film over time").curves["At the centre"]
    assert np.ptp(history) < 1e-3 * smooth.central_film


@pytest.mark.slow
def test_the_oil_carries_the_waves_that_a_slower_surface_makes():
    """Inside the contact ρh moves at the entrainment speed, so its waves are u/u₁ times as long."""
    result = solve(WAVY_LINE, waves(0.25), srr="100 %", options=DRAFT)
    profile = view(result, "Film along the centre line, in time")
    inside = np.abs(profile.axis.values) < 0.75 * HALF_WIDTH
    ripple = (profile.curves["Film"] - profile.curves["Smooth"])[inside]
    x = profile.axis.values[inside] / HALF_WIDTH
    strength = {length: abs(ripple @ np.exp(2j * np.pi * x / length)) for length in (0.25, 0.5)}
    assert strength[0.5] > strength[0.25]


@pytest.mark.slow
def test_either_body_may_carry_the_waves():
    first = solve(WAVY_LINE, waves(1), srr="40 %", options=DRAFT)
    second = solve(WAVY_LINE, waves(1), side="body2", srr="-40 %", options=DRAFT)
    assert first.amplitude_ratio == approx(second.amplitude_ratio, rel=1e-3)


@pytest.mark.slow
def test_a_sampled_bump_passes_as_the_bump_itself():
    bump = Bump(peak=100e-9, radius=100e-6)
    x = np.linspace(-6e-4, 6e-4, 241)
    sampled = Topography(heights=bump.height(x, np.zeros(1)), spacing=(5e-6, 5e-6), shortest_wave=120e-6)
    exact, measured = (
        solve(WAVY_LINE, each, options=DRAFT) for each in ({"bump": bump}, {"topography": sampled})
    )
    assert exact.thinnest_in_time < 0.95 * exact.minimum_film
    assert measured.thinnest_in_time == approx(exact.thinnest_in_time, rel=0.01)


@pytest.mark.slow
def test_the_cut_ends_of_a_topography_make_no_step():
    wavy = waves(1, amplitude=100e-9)
    x = np.linspace(-2, 2, 401) * HALF_WIDTH  # it ends on crests
    heights = wavy["waviness"].height(x, np.zeros(1))
    cut = Topography(heights=heights, spacing=(x[1] - x[0],) * 2, shortest_wave=HALF_WIDTH / 8)
    exact, measured = (solve(WAVY_LINE, each, options=DRAFT) for each in (wavy, {"topography": cut}))
    assert measured.thinnest_in_time == approx(exact.thinnest_in_time, rel=0.02)
    assert measured.highest_pressure_in_time == approx(exact.highest_pressure_in_time, rel=0.02)


@pytest.mark.slow
def test_a_dent_of_no_depth_adds_nothing_to_a_waviness():
    wavy = waves(0.5, amplitude=150e-9)
    both = wavy | {"dent": Dent(depth=0, radius=2e-4)}
    alone, together = (solve(WAVY_LINE, each, options=DRAFT) for each in (wavy, both))
    assert together.thinnest_in_time == approx(alone.thinnest_in_time, rel=0.01)
    assert together.highest_pressure_in_time == approx(alone.highest_pressure_in_time, rel=0.01)


@pytest.mark.slow
@pytest.mark.parametrize("second", [0.5, 0.502, 0.53])
def test_waves_on_both_bodies_are_watched_where_crest_meets_crest(second):
    """In rolling, two like waves add to one of twice the amplitude, at some time in their beat."""
    wavy = WAVY_LINE["body2"] | {
        "waviness": {"amplitude": "60 nm", "wavelength_x": f"{second * HALF_WIDTH} m"}
    }
    both = solve(WAVY_LINE, waves(0.5, amplitude=60e-9), body2=wavy, options=DRAFT)
    double = solve(WAVY_LINE, waves((0.5 + second) / 2, amplitude=120e-9), options=DRAFT)
    assert both.thinnest_in_time == approx(double.thinnest_in_time, rel=0.02)
    assert both.highest_pressure_in_time == approx(double.highest_pressure_in_time, rel=0.02)


@pytest.mark.slow
def test_bumps_on_both_bodies_meet_and_say_that_other_positions_are_not_solved():
    bump = {"bump": Bump(peak=100e-9, radius=100e-6)}
    wider = WAVY_LINE["body2"] | {"bump": {"peak": "100 nm", "radius": "200 µm"}}
    one, two = solve(WAVY_LINE, bump, options=DRAFT), solve(WAVY_LINE, bump, body2=wider, options=DRAFT)
    assert two.thinnest_in_time < 0.97 * one.thinnest_in_time
    assert "Other positions" in " ".join(two.warnings)
    assert "Other positions" not in " ".join(one.warnings)


@pytest.mark.slow
def test_a_bump_is_worse_over_the_side_lobe_and_says_so_until_it_has_an_offset():
    smooth = solve(CHECK_CASE, {}, options=DRAFT)
    centred, aside = (
        solve(CHECK_CASE, {"bump": Bump(peak=80e-9, radius=40e-6, offset=offset)}, options=DRAFT)
        for offset in (None, 0.75 * smooth.semi_axis_y)
    )
    assert aside.thinnest_in_time < 0.85 * centred.thinnest_in_time
    assert "sweep its offset" in " ".join(centred.warnings)
    assert "Other positions" not in " ".join(aside.warnings)
    (worse,) = (each for each in aside.findings if each.code == "passage-worse")
    assert "minimum_film" in worse.affects
    with pytest.raises(InvalidValue, match="all the way across"):
        solve(WAVY_LINE, {"bump": Bump(peak=80e-9, radius=40e-6, offset=1e-5)})


@pytest.mark.parametrize(
    ("contact", "waviness", "srr", "reason"),
    [
        (WAVY_LINE, waves(1)["waviness"], "200 %", "at rest"),
        (CHECK_CASE, Waviness(amplitude=2e-8, wavelength_y=2e-4), "0 %", "long waves across"),
    ],
)
def test_waves_that_stand_in_one_position_say_so(contact, waviness, srr, reason):
    assert reason in " ".join(solve(contact, {"waviness": waviness}, srr=srr, options=DRAFT).warnings)


@pytest.mark.slow
def test_short_waves_converge_in_a_heated_mineral_oil():
    """The smooth film, on their fine mesh, stalls with the gentlest damping."""
    roller = {"material": "steel-52100", "radius_x": "20 mm", "radius_y": "flat"}
    contact = WAVY_LINE | {"body1": roller, "body2": roller, "lubricant": "mineral-vg32", "options": {}}
    running = {"load_per_length": "400 N/mm", "speed": "5 m/s", "oil_temperature": "50 °C"}
    found = solve(contact | running, {"waviness": Waviness(amplitude=0, wavelength_x=40e-6)})
    assert found.thinnest_in_time == approx(found.minimum_film, rel=1e-3)


@pytest.mark.slow
def test_a_bump_that_takes_the_film_down_to_the_roughness_has_a_caution():
    features = {"bump": Bump(peak=500e-9, radius=100e-6), "roughness": 65e-9}
    result = solve(WAVY_LINE, features, options=DRAFT)
    assert result.thinnest_in_time / 65e-9 < 3 < result.minimum_lambda_ratio
    assert "the thinnest film in time is below 3 times" in " ".join(result.warnings)


@pytest.mark.slow
def test_a_topography_is_felt_on_either_side_of_a_ball():
    x = np.linspace(-2e-4, 2e-4, 81)
    heights = Bump(peak=80e-9, radius=40e-6).height(x, x - 7e-5)
    left, right = (
        solve(
            CHECK_CASE,
            {"topography": Topography(heights=each, spacing=(5e-6, 5e-6), shortest_wave=6e-5)},
            options=DRAFT,
        )
        for each in (heights, heights[::-1])
    )
    assert left.thinnest_in_time == approx(right.thinnest_in_time, rel=1e-3)
    assert left.thinnest_in_time < 0.9 * left.minimum_film
    seen = [view(each, "Film from above, in time").values for each in (left, right)]
    assert seen[0] == approx(seen[1][:, ::-1], rel=0.01)
    assert seen[0] != approx(seen[1], rel=0.01)


def test_a_film_that_collapses_stops_and_says_so():
    result = solve(CHECK_CASE, {"bump": Bump(peak=5e-6, radius=40e-6)}, options=DRAFT)
    assert result.error.startswith("The film collapses")
    assert (result.central_film, result.thinnest_in_time) == (None, None)
    assert view(result, "Film over time").curves["Thinnest"].min() > 0
    movie = view(result, "Film from above, in time").movie
    assert movie.first_shown == len(movie.frames) - 1
    assert movie.axis.values[-1] == view(result, "Film over time").axis.values[-1]


def test_too_many_steps_are_refused_before_the_first():
    steps = []
    result = solve(WAVY_LINE, waves(1e-3), lambda step: steps.append(step.status))
    assert "too many" in result.error
    assert not any("in time" in status for status in steps)


@pytest.mark.slow
def test_it_reports_its_steps_and_keeps_few_frames():
    steps = set()
    result = solve(WAVY_LINE, {"dent": Dent(depth=1e-7, radius=1e-4)}, lambda step: steps.add(step.status))
    assert len(steps) > 500
    assert len(view(result, "Film along the centre line, in time").movie.frames) <= 60
    assert "not solved in time" in " ".join(result.warnings)


@pytest.mark.parametrize("solver", [name for name in SOLVERS if name != "tehl"])
def test_the_other_solvers_say_that_they_leave_features_out(solver):
    result = solve(WAVY_LINE, waves(1), solver=solver)
    assert "features-left-out" in [finding.code for finding in result.findings]
    assert result.amplitude_ratio is None


def test_a_line_has_no_waves_across():
    with pytest.raises(InvalidValue, match="no waves across"):
        solve(WAVY_LINE, {"waviness": Waviness(amplitude=1e-8, wavelength_y=1e-4)})
