"""How a point's results change when one input at a time is lowered and raised."""

import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from functools import partial

import numpy as np

from tribogui.jobs.grid_noise import grid_noise
from tribogui.jobs.sweeps import solve_table
from tribogui.project.cases.case import Case
from tribogui.project.cases.variation import varied
from tribogui.project.inputs.keys import BODIES, INPUTS, spread
from tribogui.project.results.table import ResultTable
from tribosolvers.core.progress import Progress
from tribosolvers.lubricant.viscosity import Scaled

SHARE = 0.1  # by which an input is lowered and raised
KELVIN = 10.0  # likewise for a temperature, of which a share has no meaning


@dataclass(frozen=True)
class Effect:
    label: str
    tables: tuple[ResultTable | None, ...]
    """With the input lowered and raised. None where that would pass its limit."""

    def values(self, key: str) -> list[float]:
        return [math.nan if table is None else float(table.column(key)[0]) for table in self.tables]


Variation = Callable[[int], Case | None]
"""Takes −1 or 1."""


def _input(base: Case, key: str, sign: int) -> Case | None:
    entry = INPUTS[key]
    value = base.inputs[spread(key)[0]]
    value = value + sign * KELVIN if entry.unit == "°C" else value * (1 + sign * SHARE)
    allowed = entry.low <= (abs(value) if entry.kind == "radius" else value) <= entry.high
    return varied(base, 0, {key: np.array([value])}) if allowed else None


def _oil(base: Case, name: str, sign: int) -> Case:
    oil = base.lubricant.value
    return base.with_oil(oil.with_viscosity(Scaled(original=oil.viscosity, **{name: 1 + sign * SHARE})))


def _solids(base: Case, name: str, sign: int) -> Case:
    first, second = (
        replace(
            each, definition=replace(each.value, **{name: getattr(each.value, name) * (1 + sign * SHARE)})
        )
        for each in base.materials
    )
    return replace(base, materials=(first, second))


def variations(base: Case) -> dict[str, Variation]:
    """By label. A ball stays a ball."""
    keys = [
        key
        for key, value in base.inputs.items()
        if key in base.variables and value and math.isfinite(value) and INPUTS[key].kind != "integer"
    ]
    for ball in (f"{side}.radius" for side in BODIES):
        along, across = spread(ball)
        if along in keys and base.inputs[along] == base.inputs[across]:
            keys = [ball, *(key for key in keys if key not in (along, across))]
    share = f"±{100 * SHARE:g} %"
    found: dict[str, Variation] = {}
    for key in keys:
        step = f"±{KELVIN:g} K" if INPUTS[key].unit == "°C" else share
        found[f"{INPUTS[key].label} {step}"] = partial(_input, base, key)
    return found | {
        f"Oil viscosity {share}": partial(_oil, base, "factor"),
        f"Oil's α {share}": partial(_oil, base, "alpha_factor"),
        f"Young's moduli {share}": partial(_solids, base, "youngs_modulus"),
        f"Bodies' conductivity {share}": partial(_solids, base, "conductivity"),
    }


def is_noise(case: Case, effect: Effect, base: ResultTable, key: str) -> bool:
    """Whether the solver's grids may account for most of the result's swing with this input."""
    values = [value for value in (base.column(key)[0], *effect.values(key)) if math.isfinite(value)]
    return len(values) > 1 and max(values) - min(values) < 2 * grid_noise(case, base, key)


def effects(base: Case, progress: Progress) -> Iterator[Effect]:
    """`base` is a single point, and comes first, without a label."""
    yield Effect("", (solve_table(base, progress),))
    for label, vary in variations(base).items():
        yield Effect(
            label, tuple(solve_table(case, progress) if case else None for case in map(vary, (-1, 1)))
        )
