"""A passage on ever finer meshes, until halving the step no longer matters."""

import math
from collections.abc import Iterator, Sequence

from tribosolvers.core.findings import Finding
from tribosolvers.core.progress import Progress
from tribosolvers.tehl.coupling import GridSolution, Monitor
from tribosolvers.tehl.grids.mesh import Mesh
from tribosolvers.tehl.options import Accuracy
from tribosolvers.tehl.passage import findings
from tribosolvers.tehl.passage.march import Passed, Stopped, march, sides_of, steps_of
from tribosolvers.tehl.passage.mesh import first_mesh
from tribosolvers.tehl.passage.schedule import Carried, Schedule
from tribosolvers.tehl.points import Point
from tribosolvers.tehl.refinement import Answer
from tribosolvers.tehl.stalls import Damping, GaveUp, Stalled, with_gentlest

# Work is counted, not timed, so that no result depends on the computer.
_OVERHEAD = 1500  # nodes that take as long as the Python around an iteration
_MOST_NODE_STEPS = 1e9  # of a mesh that the features need; about a quarter of an hour
_ITERATIONS_FOR_ACCURACY = 1000  # times the accuracy's most nodes, for a third or later mesh; about a minute
_HALVING_COST = 8  # twice the steps, and four times the nodes or, for a line, their iterations
_MOST_STEPS = 50_000
_SMALL_RATIO = 0.1  # a smaller amplitude ratio's change counts against this
_PRESSURE_CHANGE = 0.1  # a spike grows with every grid, so the pressure is judged but not refined for
_CLOSED = 0.25  # of the smooth minimum film; a stall with less than this left is put down to contact
_NOTICEABLE_SLIDING = 0.01

_TOO_MUCH = (
    "Following these features would take {steps:,} steps on {mesh}, which is too many. Make them longer "
    "beside the contact, crop or filter a topography, or let their surface move faster."
)
_UNSETTLED = (
    "The solution in time did not converge: {stop}. Make the features lower or longer, give a topography a "
    "longer short cutoff, or switch off the thermal effects."
)
_COLLAPSE = (
    "The film collapses as the features pass, so the surfaces would touch. The solution stops there. "
    "Lower the features, or raise the speed or the viscosity."
)


def _is_feasible(schedule: Schedule, mesh: Mesh) -> bool:
    steps = steps_of(schedule, mesh)
    return steps <= _MOST_STEPS and steps * mesh.nodes * len(sides_of(schedule)) <= _MOST_NODE_STEPS


def _meshes(schedule: Schedule, smooth: GridSolution) -> Iterator[Mesh]:
    """One's own grid follows one of half its cells."""
    if smooth.problem.options.grid:
        yield from (smooth.mesh.scaled(0.5), smooth.mesh)
        return
    mesh = first_mesh(smooth.problem, smooth.central_film, [each.feature for each in schedule.carried])
    yield mesh
    while _is_feasible(schedule, mesh := mesh.scaled(2)):
        yield mesh


def _is_worth_halving(passed: Passed, change: float, accuracy: Accuracy) -> bool:
    if math.isnan(change):
        return True
    work = _HALVING_COST * passed.iterations * (passed.mesh.nodes + _OVERHEAD)
    return change > accuracy.promised.minimum_film and work <= _ITERATIONS_FOR_ACCURACY * accuracy.most_nodes


def _smooth_on(mesh: Mesh, smooth: GridSolution, monitor: Monitor) -> GridSolution:
    """With the gentlest damping that works. A mesh for short waves can need a firmer one than the smooth."""

    def solved(damping: Damping) -> GridSolution:
        solution = GridSolution(smooth.problem, mesh, damping, monitor)
        solution.start_from(smooth)
        solution.converge()
        return solution

    return with_gentlest(solved, smooth.damping)


def _change(coarse: Passed, fine: Passed) -> float:
    """The largest relative change of the thinnest film and the amplitude ratio."""
    changes = [abs(coarse.thinning / fine.thinning - 1)]
    if math.isfinite(fine.amplitude_ratio):
        apart = abs(coarse.amplitude_ratio - fine.amplitude_ratio)
        changes.append(apart / max(fine.amplitude_ratio, _SMALL_RATIO))
    return max(changes)


def _findings(
    schedule: Schedule, passed: Passed, change: float, pressure_change: float
) -> tuple[Finding, ...]:
    problem = schedule.problem
    limit = problem.accuracy.promised.minimum_film
    is_uneven = not all(each.feature.is_symmetric for each in schedule.carried)
    flags = {
        findings.HEAT_OF_THE_SMOOTH: True,
        findings.CENTRE_PROFILE if problem.is_line else findings.SIDES_APART: is_uneven,
        findings.SLIDING: not problem.is_classical
        and abs(problem.sliding) > _NOTICEABLE_SLIDING * problem.speed,
        findings.COARSE.saying(limit=f"{100 * limit:g}"): change > limit,
        findings.COARSE_PRESSURE: pressure_change > _PRESSURE_CHANGE,
        findings.UNCHECKED: math.isnan(change),
        **findings.of_the_positions(problem, schedule.carried),
        **findings.beside_the_smooth(passed.thinning, passed.pressure_gain),
    }
    return tuple(finding for finding, raised in flags.items() if raised)


def _failure(stop: Exception | None, views: bool) -> Point:
    shown = stop.record.views() if views and isinstance(stop, Stopped) else ()
    if isinstance(stop, Stopped) and stop.thinning < _CLOSED:
        return Point(error=_COLLAPSE, views=shown)
    return Point(error=_UNSETTLED.format(stop=stop), views=shown)


def solve_passage(
    answer: Answer, carried: Sequence[Carried], monitor: Monitor, progress: Progress, views: bool
) -> Point:
    """What the features add to the smooth contact's answer. A first mesh that stops gets a second."""
    smooth, problem = answer.solution, answer.solution.problem
    schedule = Schedule.of(problem, carried, smooth.central_film)
    passed: Passed | None = None
    change, pressure_change, stop = math.nan, math.nan, None
    for count, mesh in enumerate(_meshes(schedule, smooth)):
        if not _is_feasible(schedule, mesh):
            return Point(error=_TOO_MUCH.format(steps=steps_of(schedule, mesh), mesh=mesh))
        try:
            finer = march(_smooth_on(mesh, smooth, monitor), schedule, monitor.team, progress)
        except (Stopped, Stalled, GaveUp) as error:
            stop = error
            if isinstance(stop, Stopped):  # a coarser mesh may have stepped over what closes the film
                passed = None
            if count:
                break
            continue
        pressure_change = abs(passed.highest_pressure / finer.highest_pressure - 1) if passed else math.nan
        change, passed = _change(passed, finer) if passed else math.nan, finer
        if not _is_worth_halving(passed, change, problem.accuracy):
            break
    if passed is None:
        return _failure(stop, views)
    outputs = {
        # As a share of the smooth film, in which most of the grid's error cancels.
        "thinnest_in_time": passed.thinning * answer.values.minimum_film * problem.film_scale,
        "highest_pressure_in_time": passed.highest_pressure * problem.pressure,
        "amplitude_ratio": passed.amplitude_ratio,
        "step_error": change,
    }
    return Point(
        outputs,
        _findings(schedule, passed, change, pressure_change),
        views=passed.record.views() if views else (),
    )
