"""The automatic domain and first mesh, from an estimate of the film."""

import math
from dataclasses import replace

import numpy as np

from tribosolvers.core.arrays import Array, Values
from tribosolvers.tehl.mesh import Grading, Mesh
from tribosolvers.tehl.scaled_problem import ScaledProblem


def dry_gap(x: Values) -> Array:
    """H beside a dry line contact. An ellipse's differs little."""
    return (x * np.sqrt(x * x - 1) - np.arccosh(x)) / 2


def _reach(gap: float) -> float:
    x = 1 + np.geomspace(1e-4, 1e6, 400)
    return float(np.interp(gap, dry_gap(x), x))


def _widest_spacing(film: float) -> float:
    return 0.11 * math.sqrt(1 + film)


def spacing(problem: ScaledProblem, film: float) -> float:
    """The coarsest useful ΔX. A loaded contact builds its pressure over H^⅔, and a light one over √H."""
    return min(0.45 * film ** (2 / 3), _widest_spacing(film)) / (2 if problem.is_line else 1)


def first_mesh(problem: ScaledProblem, film: float) -> Mesh:
    """A short inlet silently starves the contact, so each edge lies where the gap is many films wide."""
    dx = spacing(problem, film)
    before = math.ceil(_reach(film * (200 if problem.is_line else 40)) / dx)
    after = math.ceil((1.08 + 0.7 * math.sqrt(film)) / dx)
    if problem.is_line:
        return Mesh(before + after + 1, 1, -before * dx, after * dx, 0.0)
    side = _reach(11 * film / problem.side_curvature)
    rim = min(film ** (2 / 3), math.sqrt(film))
    grading = Grading(
        rim, dx / _widest_spacing(film), 0.6 / math.cbrt(min(film, 1))
    )  # thin films have deep lobes
    rows = max(math.ceil(grading.count(side)[1][-1] / (1.25 * dx)), 12) + 1
    return Mesh(before + after + 1, rows, -before * dx, after * dx, side, grading)


def widened(mesh: Mesh) -> Mesh:
    """Twice the inlet and width, with the same spacing."""
    more, rows = round(-mesh.inlet / mesh.dx), mesh.rows
    if mesh.grading:
        narrow, wide = (mesh.grading.count(side)[1][-1] for side in (mesh.side, 2 * mesh.side))
        rows = round((rows - 1) * wide / narrow) + 1
    return replace(mesh, columns=mesh.columns + more, rows=rows, inlet=2 * mesh.inlet, side=2 * mesh.side)
