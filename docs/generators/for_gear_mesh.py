"""What the manual shows of a gear mesh: its picture, and its rows of the validation page."""

import math
from collections.abc import Iterator

from shipped_cases import STEEL, Row, solved

import tribogui
from triboresources import folder

_EXAMPLE = "fzg-type-c"
PICTURES = {"gears": _EXAMPLE}
"""The example that each picture of the whole window shows."""
VALIDATION_NOTE = "The gears are the FZG type C pair at 200 N m, with a Young's modulus of 206 GPa."


def validation_rows() -> Iterator[Row]:
    gear = tribogui.load(folder("examples") / f"{_EXAMPLE}.yaml").cases[0].written["gear"]
    pitch = solved(_EXAMPLE, solid=STEEL, gear=gear | {"position": f"{100 * 9.50 / 19.10} %"})
    yield "Contact ratio", 1.44, pitch["contact_ratio"][0], "GEARpie"
    yield "Load on one pair of teeth (N)", 5912.1, pitch["load"][0], "GEARpie"
    yield "Hertz pressure at the pitch point (MPa)", 1347.3, pitch["hertz_pressure"][0] / 1e6, "GEARpie"
    rough = {"material": "steel-16mncr5", "roughness": "1 mm"}
    dry = solved(_EXAMPLE, solver="fast", body1=rough, options={"mixed": True, "boundary_friction": 0.05})
    yield (
        "Mesh loss at 1500 rpm and a constant friction of 0.05 (W)",
        0.1950 * 0.05 * 200 * 50 * math.pi,
        dry["mesh_loss"][0],
        "Ohlendorf's loss factor 0.1950, from GEARpie",
    )
