"""The ranges that a new sweep and a goal seek start with: something that solves, for the user to change."""

import math
from dataclasses import dataclass

from tribogui.project.inputs.keys import PART_KEYS
from tribogui.project.text.values import Written


@dataclass(frozen=True, kw_only=True)
class Ranges:
    sweep: tuple[float, float] | None = None
    """In the input's customary unit. A new sweep takes it where the input has no value to start from."""
    is_whole_curve: bool = False
    """Whether a new sweep takes it in any case, widened to reach the present value."""
    points: int = 5
    spacing: str = "linear"
    goal: tuple[float, float] | None = None
    """In SI units. Without one, a goal seek looks around the present value."""
    is_narrow: bool = False
    """Whether few values are possible, so that a goal seek starts with the range of a new sweep."""

    def written_sweep(self, unit: str) -> Written:
        """Without a range, its ends are left for the user to type."""
        start, end = (f"{number:g} {unit}".strip() for number in self.sweep) if self.sweep else ("", "")
        return {"from": start, "to": end, "points": self.points, "spacing": self.spacing}


BY_UNIT = {
    "%": Ranges(sweep=(0.1, 50), goal=(0.001, 1.9)),
    "GPa": Ranges(sweep=(0.8, 1.6), goal=(3e8, 3e9)),
    "m/s": Ranges(sweep=(1, 5), goal=(0.01, 20)),
    "°C": Ranges(sweep=(40, 100), goal=(293.15, 413.15)),
    "N": Ranges(sweep=(20, 100)),
    "N/mm": Ranges(sweep=(100, 300)),
    "mm": Ranges(sweep=(10, 50)),
    "nm": Ranges(sweep=(10, 100)),
    "µm": Ranges(sweep=(50, 500)),
    "rpm": Ranges(sweep=(500, 3000), goal=(1, 200)),
    "rad/s": Ranges(sweep=(0, 500), goal=(0.1, 500)),
    "K/W": Ranges(sweep=(0.1, 10), spacing="log", goal=(0.001, 100)),
    "N m": Ranges(sweep=(50, 300)),
    "deg": Ranges(sweep=(20, 25), goal=(math.radians(15), math.radians(28))),
    "": Ranges(sweep=(0, 0.4), goal=(0, 0.5)),
}
BY_KEY = {
    "srr": Ranges(sweep=(0.1, 50), is_whole_curve=True, points=30, spacing="log", goal=(0.001, 1.9)),
    "inlet_film": Ranges(sweep=(50, 1000)),
    **{key: Ranges(sweep=(0, 150), points=6) for key in PART_KEYS if key.endswith(".offset")},
}
