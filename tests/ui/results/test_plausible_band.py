"""The plausible band in the Summary and the curves."""

import pytest
from builders import project
from pytest import approx

from tribogui.ui.results.band_finder import BAND, BandFinder

SPEEDS = {"speed": ["1 m/s", "2 m/s", "4 m/s"]}

WITH_PLAUSIBLE_BANDS = True


def ranges(user):
    tiles = user.window.results["Summary"].answer.tiles
    return {key: tile.plausible.text().strip() for key, tile in tiles.items()}


@pytest.mark.slow
def test_the_summary_has_ranges_for_its_own_inputs_alone_and_no_green_tick(user):
    user.session.start(project(solver="auto", lubricant="mineral-vg68"))
    film = 1e9 * user.settle().columns["central_film"][0]
    before = ranges(user)
    _, low, _, high = before["central_film"].split()
    assert float(low) < film < float(high)
    assert before["hertz_pressure"] == ""
    assert user.window.results["Summary"].answer.trust.is_neutral

    user.type("load", "300 N")
    user.session.flushing.emit()
    assert not any(ranges(user).values())
    assert not user.session.jobs.running(BAND)  # the answer comes first
    user.settle()
    assert ranges(user)["friction_coefficient"] not in ("", before["friction_coefficient"])


def test_a_measured_oil_has_no_band(user):
    user.session.start(project(lubricant="squalane"))
    user.settle()
    assert BandFinder.of(user.session).band is None
    assert not user.window.results["Summary"].answer.trust.is_neutral


def test_a_cancelled_band_stays_away_until_the_case_is_run(user):
    def cancel_the_band():
        if user.session.jobs.running(BAND):
            user.session.cancel()

    user.session.jobs_changed.connect(cancel_the_band)
    user.session.start(project(lubricant="mineral-vg68"))
    user.settle()
    user.session.jobs_changed.disconnect(cancel_the_band)
    assert not any(ranges(user).values())
    assert "Press Run" in user.window.results["Summary"].answer.trust.line.text()
    user.session.run()
    user.settle()
    assert ranges(user)["central_film"]


def test_the_curves_shade_the_band_until_the_oil_changes(user):
    user.session.start(project(lubricant="mineral-vg68", sweep=SPEEDS))
    curves = user.tab("Curves")
    band = BandFinder.of(user.session).band
    box = dict(curves.plots.shades)["central_film"].item.path().boundingRect()
    films = 1e9 * band.low["central_film"][0], 1e9 * band.high["central_film"][-1]
    assert (box.top(), box.bottom()) == approx(films)
    assert "Shaded" in curves.legend.text()

    user.session.start(project(lubricant="squalane", sweep=SPEEDS))
    user.tab("Curves")
    assert not any(shade.item.isVisible() for _, shade in curves.plots.shades)
