"""Solving the shipped cases with changes, for the validation page."""

import math
from typing import Any

import numpy as np

import tribogui
from tribogui.project.results.columns import COLUMNS
from triboresources import folder
from tribosolvers.core.arrays import Array

Row = tuple[str, float, float, str]
"""Of the validation page: what, the reference, our value, and the source."""

STEEL = {"youngs_modulus": "206 GPa", "poisson_ratio": 0.3}


def solved(
    file: str, name: str | None = None, solid: dict[str, Any] | None = None, **changes: Any
) -> dict[str, Array]:
    """The columns of a shipped case, with some of its keys, or its materials' (`solid`), replaced."""
    path = folder("checks" if file == "published" else "examples") / f"{file}.yaml"
    project = tribogui.load(path)
    own = project.in_use
    shelves = {
        key: {e.name: e.written for e in own.shelf(key).values()} for key in ("materials", "lubricants")
    }
    shelves["materials"] = {key: each | (solid or {}) for key, each in shelves["materials"].items()}
    case = project.select(name)[0].written | changes
    points = tribogui.run(tribogui.from_dict({"format": 1, **shelves, "cases": [case]}))[0].points
    columns = {key: np.array([point[key] for point in points], float) for key in points[0] if key in COLUMNS}
    return columns | {"warned": np.array([" ".join(point["warnings"]) for point in points])}


def percent(ours: float, reference: float, digits: int = 1) -> str:
    return (
        f"{round(100 * (ours / reference - 1), digits) + 0:+.{digits}f} %" if math.isfinite(ours) else "fails"
    )
