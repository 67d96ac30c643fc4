"""One passage on one mesh."""

import math
from dataclasses import dataclass

import numpy as np

from tribosolvers.contact.features import Waviness
from tribosolvers.core.arrays import Array
from tribosolvers.core.progress import Progress, Step
from tribosolvers.numerics.cores import Team
from tribosolvers.tehl.coupling import GridSolution
from tribosolvers.tehl.grids.mesh import Mesh
from tribosolvers.tehl.main_results import minimum_between_nodes
from tribosolvers.tehl.passage.record import Record
from tribosolvers.tehl.passage.schedule import Schedule
from tribosolvers.tehl.passage.stepping import MovingReynolds
from tribosolvers.tehl.stalls import Stalled

# What a step leaves of its Newton iteration adds up along the oil's path, so the tolerance is a small share
# of the features' height over the film. Single precision allows no less than the first limit.
_TOLERANCE, _TOLERANCE_LIMITS = 0.005, (2e-5, 2e-3)
_SAMPLES = 20  # to a step, at which a crest is looked for between the steps


@dataclass(frozen=True)
class Passed:
    record: Record
    mesh: Mesh
    iterations: int
    """Of the linear solver, as a measure of the work."""
    thinning: float
    """The thinnest film of all times, over the smooth one's on this mesh."""
    highest_pressure: float
    pressure_gain: float
    """That pressure, over the smooth contact's highest on this mesh."""
    amplitude_ratio: float
    """NaN unless one surface is wavy, and the centre sees its waves."""


class Stopped(Exception):
    """A step did not converge."""

    def __init__(self, stall: Stalled, record: Record, thinning: float) -> None:
        super().__init__(str(stall))
        self.record = record
        self.thinning = thinning
        """Of the last attempt's thinnest film, over the smooth one's."""


def steps_of(schedule: Schedule, mesh: Mesh) -> int:
    return math.ceil(schedule.end / mesh.dx) + 1


def sides_of(schedule: Schedule) -> tuple[int, ...]:
    """The solver holds half the contact. Unlike halves are each solved with their own mirror image."""
    is_symmetric = schedule.problem.is_line or all(each.feature.is_symmetric for each in schedule.carried)
    return (1,) if is_symmetric else (1, -1)


def _half_range(values: Array) -> float:
    from scipy.interpolate import CubicSpline

    between = CubicSpline(np.arange(len(values)), values)(
        np.linspace(0, len(values) - 1, _SAMPLES * len(values))
    )
    return float(np.ptp(between)) / 2


def _amplitude_ratio(schedule: Schedule, record: Record, reynolds: MovingReynolds) -> float:
    """Half the range of the film at the centre, over A. Waves that stand still are measured across."""
    problem, mesh, (wavy, *others) = schedule.problem, reynolds.mesh, schedule.carried
    if others or not isinstance(wavy.feature, Waviness) or wavy.feature.amplitude == 0:
        return math.nan
    if schedule.period(wavy):
        films = np.array(record.central_films)
    elif wavy.feature.wavelength_y and wavy.feature.wavelength_y < problem.width:
        centre = int(np.abs(mesh.x).argmin())
        rows = int(np.searchsorted(mesh.y, wavy.feature.wavelength_y / problem.width / 2)) + 2
        films = (reynolds.film - reynolds.smooth_film)[:rows, centre]
    else:
        return math.nan
    return _half_range(films) * problem.film_scale / wavy.feature.amplitude


def _tolerance(schedule: Schedule, smooth: GridSolution) -> float:
    times = np.linspace(0, schedule.end, 9)
    height = max(float(np.abs(schedule.gap(smooth.mesh, time, 1)).max()) for time in times)
    return float(np.clip(_TOLERANCE * height / smooth.central_film, *_TOLERANCE_LIMITS))


def _one_side(
    smooth: GridSolution, schedule: Schedule, side: int, team: Team, progress: Progress
) -> tuple[Record, MovingReynolds]:
    mesh, status = smooth.mesh, Step()
    steps, unrecorded = steps_of(schedule, mesh), math.floor(schedule.settled / mesh.dx)
    if schedule.end == schedule.settled:
        unrecorded = steps - 1
    reynolds = MovingReynolds(smooth, team, lambda: progress(status))
    reynolds.begin(schedule.gap(mesh, -mesh.dx, side), schedule.gap(mesh, 0.0, side))
    record, tolerance = Record(smooth, schedule, steps - unrecorded), _tolerance(schedule, smooth)
    for step in range(1, steps + 1):
        status = Step(status=f"{mesh}, step {step} of {steps} in time")
        try:
            reynolds.advance(schedule.gap(mesh, step * mesh.dx, side), tolerance)
        except Stalled as stall:
            record.cut_short(reynolds)
            raise Stopped(stall, record, float(reynolds.film.min() / reynolds.smooth_film.min())) from None
        if step > unrecorded:
            record.add(step * mesh.dx, reynolds)
    return record, reynolds


def march(smooth: GridSolution, schedule: Schedule, team: Team, progress: Progress) -> Passed:
    """Raises `Stopped`."""
    iterations = 0

    def counted(step: Step) -> None:
        nonlocal iterations
        iterations += 1
        progress(step)

    first, *others = sides_of(schedule)
    record, reynolds = _one_side(smooth, schedule, first, team, counted)
    for side in others:
        record.take_other_side(_one_side(smooth, schedule, side, team, counted)[0])
    return Passed(
        record,
        smooth.mesh,
        iterations,
        thinning=min(record.minimum_films) / minimum_between_nodes(reynolds.smooth_film),
        highest_pressure=max(record.highest_pressures),
        pressure_gain=max(record.highest_pressures) / float(reynolds.smooth_pressure.max()),
        amplitude_ratio=_amplitude_ratio(schedule, record, reynolds),
    )
