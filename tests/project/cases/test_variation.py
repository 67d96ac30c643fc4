import numpy as np
import pytest
from builders import TWIN_DISC, project
from pytest import approx

from tribogui.jobs.sweeps import solve_table
from tribogui.project.cases.variation import varied, written_with
from tribogui.project.inputs.keys import INPUTS
from tribogui.project.library.shelves import built_in
from tribogui.project.text.units import format_quantity
from tribosolvers.core.progress import unobserved

TURNING = {side: body | {"rotation": "300 rpm"} for side, body in TWIN_DISC.items()} | {
    "speed": None,
    "srr": None,
}


@pytest.mark.parametrize(
    "changes",
    [
        {"sweep": {"hertz_pressure": ["1 GPa", "2 GPa"], "body1.radius": ["8 mm", "9 mm"]}},
        {"sweep": {"srr": ["1 %", "9 %"], "body_temperature": ["50 °C", "60 °C"]}},
        TURNING,
        TURNING | {"sweep": {"srr": ["1 %", "9 %"]}},
        TURNING | {"sweep": {"body2.speed": ["1 m/s", "2 m/s"]}},
    ],
)
@pytest.mark.parametrize(
    ("key", "value"),
    [
        ("speed", 3),
        ("srr", 0.3),
        ("load", 50),
        ("body1.radius_x", 0.02),
        ("body1.rotation", 9),
        ("body2.temperature", 340),
    ],
)
def test_a_value_that_is_put_into_the_case_gives_the_point_that_was_tried(changes, key, value):
    case = project(**changes).cases[0]
    row = len(case.sweep) - 1
    tried = solve_table(varied(case, row, {key: np.array([value])}), unobserved)
    put = case.rewritten(
        written_with(case, row, key, format_quantity(value, INPUTS[key].unit, 9)), built_in()
    )
    found = solve_table(put, unobserved)
    for output in ("speed", "srr", "central_film", "friction_coefficient"):
        assert found.columns[output][-1] == approx(tried.columns[output][0], rel=1e-4, abs=1e-12)
