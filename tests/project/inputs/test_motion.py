import math

import pytest
from builders import TWIN_DISC, point, points, project
from pytest import approx

from tribogui import InputError


def moving(first, second, **changes):
    bodies = {"body1": TWIN_DISC["body1"] | first, "body2": TWIN_DISC["body2"] | second}
    return {"speed": None, "srr": None} | bodies | changes


def test_surface_speeds_and_rotations_give_speed_and_srr():
    turns = f"{2.2 / (2 * math.pi * 0.06) * 60!r} 1/min"
    found = point(**moving({"speed": "1.8 m/s"}, {"rotation": turns}))
    assert found["friction_coefficient"] == approx(point(**TWIN_DISC)["friction_coefficient"])
    assert point(**moving({"rotation": "30 rad/s"}, {"speed": "0 m/s"}))["speed"] == approx(0.9)
    swept = points(**moving({"speed": "1 m/s"}, {}, sweep={"body2.speed": ["1 m/s", "3 m/s"]}))
    assert [(each["speed"], each["srr"]) for each in swept] == [(1, 0), (2, 1)]


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        (moving({"speed": "1 m/s"}, {}), "body2.speed: is missing"),
        (moving({"speed": "1 m/s"}, {"speed": "1 m/s"}, srr="5 %"), "srr: give either"),
        (moving({"speed": "0 m/s"}, {"speed": "0 m/s"}), "must be above 0"),
        (moving({"speed": "1 m/s", "rotation": "1 rpm"}, {}), "either speed or rotation"),
        ({"speed": "1500 rpm"}, "a rotation belongs to one body"),
    ],
)
def test_speeds_that_say_too_little_or_too_much_are_refused(changes, words):
    with pytest.raises(InputError, match=words):
        project(**changes)
