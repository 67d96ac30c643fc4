"""Curves and machines with the automatic solver, and what their plausible ranges cost."""

import time

from builders import H501, ball, case

import tribogui
from benchmarks.baseline import against_the_release
from benchmarks.measuring import Figure
from tribogui.api import solve
from tribogui.jobs.band import solve_band
from tribogui.project.cases.bearing import KIND as BEARING
from tribogui.project.cases.gear_mesh import GearMesh
from tribosolvers.core.progress import unobserved


def span(first, last, points, spacing="linear"):
    return {"from": first, "to": last, "points": points, "spacing": spacing}


POLISHED = {key: body | {"roughness": "15 nm"} for key, body in ball().items()}
# Its options are stated, since the release had other defaults.
HELICAL = GearMesh.start | {"name": "Helical", "gear": GearMesh.start["gear"] | H501}
HELICAL |= {"options": {"mixed": True, "boundary_friction": 0.065, "asperity_factor": 1}}
MAP = {"gear.torque": span("50 N m", "400 N m", 4), "gear.speed": span("500 rpm", "8000 rpm", 4)}
COMBINED = BEARING.start["bearing"] | {"radial_load": "2 kN", "axial_load": "800 N"}
JOBS = {
    "a traction curve": (case(solver="auto", sweep={"srr": span("0.1 %", "100 %", 30, "log")}), 4),
    "a Stribeck curve": (
        case(
            solver="auto",
            **POLISHED,
            srr="50 %",
            options={"mixed": True},
            sweep={"speed": span("2 mm/s", "4 m/s", 30, "log")},
        ),
        4,
    ),
    "a helical pair": (HELICAL, 3),
    "its map of 16 points": (HELICAL | {"sweep": MAP}, 6),
    "a ball bearing at 8 speeds": (
        BEARING.start
        | {
            "name": "Bearing",
            "bearing": COMBINED,
            "sweep": {"bearing.speed": span("500 rpm", "8000 rpm", 8)},
        },
        5,
    ),
}


def cost_of_the_range(job):
    (only,) = tribogui.from_dict({"format": 1, "cases": [job | {"lubricant": "mineral-vg68"}]}).cases
    solved, began = solve(only), time.perf_counter()
    solve_band(only, solved.table, unobserved)
    return (time.perf_counter() - began) / solved.seconds


def measure():
    for name, (job, target) in JOBS.items():
        yield against_the_release(f"auto, {name}", job, target)
    for name, (job, _) in JOBS.items():
        yield Figure(f"the plausible range of {name}", cost_of_the_range(job), "times its case", 2)
