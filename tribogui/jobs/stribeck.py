"""A case that draws the whole Stribeck curve of one point."""

import numpy as np

from tribogui.jobs.sweeps import solve_table
from tribogui.project.cases.case import Case, with_solver
from tribogui.project.cases.variation import unswept, varied, written_with
from tribogui.project.inputs.keys import BODIES, INPUTS
from tribogui.project.library.shelves import Library
from tribogui.project.text.errors import InputError
from tribogui.project.text.units import format_quantity
from tribogui.project.text.values import Written
from tribosolvers.core.progress import unobserved

_LAMBDAS = 0.05, 8


def stribeck_of(case: Case, row: int, library: Library) -> Written:
    """With mixed lubrication, over the speeds from boundary friction to a full film. Raises `InputError`."""
    case, key = unswept(case, row, library), case.kind.speed
    if not any(case.inputs.get(f"{side}.roughness") for side in BODIES):
        raise InputError("a Stribeck curve needs the roughness of a body")

    def mixed(solver: str, speed: str = "") -> Written:
        written = with_solver(written_with(case, 0, key, speed) if speed else case.written, solver)
        return written | {"options": written["options"] | {"mixed": True}}

    highest = min(INPUTS[key].high / 10, 500)
    speeds = np.geomspace(highest / 1e7, highest, 57)
    scan = varied(case.rewritten(mixed("analytical"), library), 0, {key: speeds})
    found = solve_table(scan, unobserved).columns
    if not np.nan_to_num(found["srr"]).any() and key == "speed":
        raise InputError("a Stribeck curve needs some sliding, but the SRR is zero")
    ratios = np.nan_to_num(found[case.kind.lambda_ratio])
    last = int(np.minimum(ratios, _LAMBDAS[1]).argmax())  # heat may stop the film from growing
    first = min(int((ratios > _LAMBDAS[0]).argmax()), max(last - 16, 0))
    low, high = (
        format_quantity(speeds[index], INPUTS[key].unit, 1) for index in (first, max(last, first + 16))
    )
    solver = case.solver.name if case.solver.live_points else "fast"
    return mixed(solver, high) | {"sweep": {key: {"from": low, "to": high, "points": 40, "spacing": "log"}}}
