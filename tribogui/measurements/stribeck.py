"""Fitting the boundary friction to measured Stribeck curves."""

from collections.abc import Sequence

import numpy as np

from tribogui.measurements.contacts import away_from_zero, case_of
from tribogui.project.library.shelves import Library
from tribogui.project.measurement import Measurement
from tribosolvers.contact.problem import Problem
from tribosolvers.core.progress import Progress
from tribosolvers.fitting.boundary import BoundaryFit, fit_boundary_friction

_MOST_POINTS = 100  # of each curve


def fit_stribeck(
    curves: Sequence[Measurement], lubricant: str, library: Library, progress: Progress
) -> BoundaryFit:
    """Raises `CannotFit` or `InputError`."""
    problems = []
    measured = []
    for curve in curves:
        speeds, friction = away_from_zero(curve)
        stride = len(speeds) // _MOST_POINTS + 1
        speeds = speeds[::stride]
        friction = friction[::stride]
        if len(speeds):
            points = case_of(curve, lubricant, library, sweep=speeds).problems(range(len(speeds)))
            problems += [each for each in points if isinstance(each, Problem)]
            measured += friction.tolist()
    return fit_boundary_friction(problems, np.array(measured), progress)
