"""A lubricant's prediction of a measurement, and how far apart the two are."""

from dataclasses import dataclass

import numpy as np

from tribogui.jobs.sweeps import solve_table
from tribogui.measurements.contacts import away_from_zero, case_of, readings_of, traction_curve, unsteady
from tribogui.project.inputs.keys import BODIES
from tribogui.project.library.shelves import Library
from tribogui.project.measurement import KINDS, Measurement
from tribosolvers.core.arrays import Array
from tribosolvers.core.progress import Progress
from tribosolvers.registry import SOLVERS

_MOST_POINTS, _MOST_SLOW_POINTS = 200, 6


@dataclass(frozen=True, eq=False)
class Prediction:
    measurement: Measurement
    fitted: bool
    """The lubricant was fitted to this very data, so agreement does not validate it."""
    x: Array
    measured: Array
    rows: Array
    """Which of the points are predicted."""
    predicted: Array
    warnings: tuple[str, ...] = ()

    @property
    def deviations(self) -> Array:
        """Relative to the measured value; for friction at least to a fifth of the curve's peak, as noise
        rules below.
        """
        measured = self.measured[self.rows.astype(int)]
        floor = 0.2 * self.measured.max() * (self.measurement.kind == "traction") if len(measured) else 0
        deviations = np.abs(self.predicted - measured) / np.maximum(measured, max(floor, 1e-300))
        return deviations[np.isfinite(deviations)]


def predict(
    measurement: Measurement,
    lubricant: str,
    library: Library,
    solver: str,
    progress: Progress,
    boundary_friction: float | None = None,
) -> Prediction:
    """With a boundary friction, a Stribeck curve of rough bodies is predicted with mixed lubrication."""
    entry, kind, none = library.lubricants[lubricant.casefold()], measurement.kind, np.empty(0)
    fitted = measurement.digest in entry.written.get("fitted_to", ())
    x, y = measurement.axes()
    if kind == "timed":
        return Prediction(
            measurement,
            fitted,
            x,
            y,
            none,
            none,
            ("The solvers are steady, and do not predict a timed step.",),
        )
    if kind == "viscosity":
        data = readings_of([measurement], "viscosity")
        predicted = entry.value.viscosity_at(data.pressure, data.temperature)
        return Prediction(
            measurement, fitted, data.pressure, data.values, np.arange(len(predicted), dtype=float), predicted
        )
    if kind == "traction":
        curve = traction_curve(measurement, lubricant, library)
        x, y = curve.srr, curve.friction
    else:
        x, y = away_from_zero(measurement)
    if not len(x):
        return Prediction(measurement, fitted, x, y, none, none, ("It has no point away from zero.",))
    most = _MOST_POINTS if SOLVERS[solver].live_points else _MOST_SLOW_POINTS
    rows = np.unique(np.linspace(0, len(x) - 1, min(most, len(x))).round())
    rough = any("roughness" in measurement.written[side] for side in BODIES)
    mixed = kind == "stribeck" and rough and boundary_friction is not None
    options = {"mixed": True, "boundary_friction": boundary_friction} if mixed else None
    case = case_of(measurement, lubricant, library, solver, x[rows.astype(int)], options)
    table = solve_table(case, progress)
    warnings = (*table.error_counts(), *unsteady(measurement), *table.warning_counts())
    return Prediction(measurement, fitted, x, y, rows, table.columns[KINDS[kind][1]], warnings)
