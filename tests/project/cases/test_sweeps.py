from builders import ball, point, points
from pytest import approx


def test_sweeps_are_a_product_with_the_last_fastest_and_replace_the_plain_input():
    found = points(
        sweep={"hertz_pressure": ["1 GPa", "2 GPa"], "srr": {"from": "-3 %", "to": "3 %", "points": 3}}
    )
    assert [(p["hertz_pressure"], p["srr"]) for p in found] == [
        (p, s) for p in (1e9, 2e9) for s in (-0.03, 0, 0.03)
    ]
    assert found[-1]["load"] == approx(8 * found[0]["load"])


def test_a_bodys_inputs_can_be_swept():
    flat, nested = (
        points(sweep=sweep) for sweep in ({"body1.radius": ["20 mm"]}, {"body1": {"radius": "20 mm"}})
    )
    assert flat == nested == [point(**ball("20 mm")) | {"body1.radius": 0.02}]
