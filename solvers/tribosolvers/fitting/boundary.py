"""The boundary friction coefficient that best explains a Stribeck curve."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from tribosolvers.contact.options import Options
from tribosolvers.contact.problem import Problem
from tribosolvers.core.arrays import Array
from tribosolvers.core.parameters import table
from tribosolvers.core.progress import Progress
from tribosolvers.fitting.least_squares import CannotFit, intervals, r_squared
from tribosolvers.registry import SOLVERS

_LEAST_SHARE = 0.2


@dataclass(frozen=True)
class BoundaryFit:
    friction: float
    interval: float
    """Half the width of its 95 % confidence interval."""
    r_squared: float
    warnings: tuple[str, ...]

    def __str__(self) -> str:
        return f"Boundary friction {self.friction:.4f} ± {self.interval:.4f} (95 %), R² {self.r_squared:.3f}."


def fit_boundary_friction(problems: Sequence[Problem], measured: Array, progress: Progress) -> BoundaryFit:
    """Least squares through the `fast` solver, so that the asperities' heat counts."""
    from scipy.optimize import least_squares

    solver, limits = SOLVERS["fast"], table(Options)["boundary_friction"]

    def predicted(boundary: float, key: str = "friction_coefficient") -> Array:
        results = solver.solve_many(
            problems, solver.options(mixed=True, boundary_friction=boundary), progress
        )
        return np.abs(np.array([getattr(result, key) for result in results], dtype=float))

    if not all(problem.srr and (problem.body1.roughness or problem.body2.roughness) for problem in problems):
        raise CannotFit("this needs some sliding, and a rig whose bodies have a roughness")
    share = predicted(limits.default, "asperity_load_share")
    if (solved := np.isfinite(share)).sum() < 3:
        raise CannotFit("this needs at least three points that the solver can solve")
    if share[solved].max() < _LEAST_SHARE:
        raise CannotFit(
            f"asperities never carry {_LEAST_SHARE:.0%} of the load here; measure at lower speeds"
        )

    def deviations(boundary: Array) -> Array:
        return np.nan_to_num(predicted(float(boundary[0])) - measured, nan=1)[solved]

    found = least_squares(
        deviations, [limits.default], bounds=(limits.low, limits.high), diff_step=0.01, xtol=1e-4
    )
    explained = r_squared(measured[solved], measured[solved] + found.fun)
    flags = {
        "The model misses the curve's shape. Check the roughness, and the oil's full-film friction.": (
            np.sqrt(np.square(found.fun).mean()) > 0.1 * measured[solved].mean()
        ),
        "The curve does not reach the boundary regime, so the value rests on the roughness.": share[
            solved
        ].max()
        < 0.7,
        "The value lies at the limit of its range.": bool(found.active_mask[0]),
    }
    warnings = tuple(text for text, raised in flags.items() if raised)
    return BoundaryFit(float(found.x[0]), float(intervals(found.jac, found.fun)[0]), explained, warnings)
