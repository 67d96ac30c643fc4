"""Moving through the frames of a passage, and exporting them."""

import numpy as np
import pytest
from builders import WAVY_LINE, project

DENTED = WAVY_LINE | {
    "body1": WAVY_LINE["body1"] | {"dent": {"depth": "200 nm", "radius": "150 µm"}},
    "options": {"thermal": False, "accuracy": "draft"},
}


@pytest.fixture
def columns(user):
    user.session.start(project(**DENTED))
    user.command("Run")
    return user.settle().columns


@pytest.mark.slow
def test_the_summary_adds_what_happens_in_time(user, columns):
    assert user.figure("thinnest_in_time") == f"{1e9 * columns['thinnest_in_time'][0]:.3g} nm"
    assert list(user.window.results["Summary"].canvas.drawn.film.curves) == ["Film", "Smooth"]


@pytest.mark.slow
def test_the_slider_and_the_button_move_the_dent_on_a_fixed_scale(user, columns):
    inside = user.tab("Inside")
    player, scales, places, stated = inside.player, [], [], []
    for frame in (28, 34):
        player.slider.setValue(frame)
        view = inside.canvas.view
        places.append(view.axis.values[np.nanargmax(view.curves["Film"] - view.curves["Smooth"])])
        scales.append(inside.canvas.plot.vb.viewRange()[1])
        stated.append(1e-6 * float(player.place.text().split()[-2]))
    assert places[1] - places[0] == pytest.approx(stated[1] - stated[0], rel=0.05)
    assert scales[0] == scales[1]
    user.click(player.play)
    user.until(lambda: player.slider.value() != 34)
    user.pick(inside.choice, "Film over time")
    assert not player.isVisible()
    assert not player.play.isChecked()


@pytest.mark.slow
def test_the_frames_are_exported(user, columns, tmp_path):
    user.command("Export the point's fields", tmp_path / "dent.npz")
    user.command("Export the point's fields", tmp_path / "dent.vtk")
    user.settle()
    with np.load(tmp_path / "dent.npz") as saved:
        name = "film_along_the_centre_line_in_time"
        film, frames, x = (saved[f"{name}.{key}"] for key in ("film", "frames", "axis"))
    assert film.shape == (len(frames), len(x))
    assert len(list(tmp_path.glob("dent_frame_*.vtk"))) == len(frames)
