"""Solving one operating point, and saying how far to trust it."""

import math
import time
from collections.abc import Sequence

import numpy as np

from tribosolvers.contact.subsurface.field import Field
from tribosolvers.contact.subsurface.sampled import Loading, fields
from tribosolvers.core.findings import Finding
from tribosolvers.core.progress import Progress, Step
from tribosolvers.numerics.cores import Team
from tribosolvers.numerics.oil_tables import HOTTEST
from tribosolvers.tehl import findings
from tribosolvers.tehl.coupling import GridSolution
from tribosolvers.tehl.grids.domain import dry_gap
from tribosolvers.tehl.guess import Guess
from tribosolvers.tehl.main_results import NEGLIGIBLE_FRICTION
from tribosolvers.tehl.passage.refinement import solve_passage
from tribosolvers.tehl.passage.schedule import Carried
from tribosolvers.tehl.points import NOT_CONVERGED, Point
from tribosolvers.tehl.refinement import Answer, GridRefinement, Neighbour, TooLarge
from tribosolvers.tehl.scaled_problem import ScaledProblem
from tribosolvers.tehl.stalls import GaveUp, Stalled
from tribosolvers.tehl.views import views_of

_SECONDS_BETWEEN_VIEWS = 0.25
# Nodes times rounds beyond the usual, about 20 s. A clock would make the outcome depend on the computer.
_LONGEST_STRUGGLE = 8e6
_ROUND_OVERHEAD = 1500  # nodes that take as long as the Python around a round
_ROUNDING_FRICTION = 1e-5  # of pure rolling, from single precision and from bodies that warm unlike

_WORST_BALANCE = 0.02
_DOMAIN_FRICTION = 0.05  # the share of the friction that may depend on the domain unmentioned
_SHORT_INLET, _NARROW_SIDE = 15, 3  # central films of gap at the edge, below which the film starves

_RUNAWAY = "The film temperature runs away: the oil's models do not shed the heat."
_TOO_THIN = (
    "The film is too thin beside the bodies' flattening to be solved, and a real surface would run in "
    "boundary lubrication. Raise the speed or the viscosity, or lower the load."
)
_UNSTEADY = (
    "No steady film was found: the oil gets so hot, or is sheared so hard, that pressure and temperature "
    "keep chasing each other. Lower the speed or the sliding, or take a warmer or thinner oil."
)
_TOO_STARVED = (
    "The inlet film is too thin beside the bodies' flattening to be solved. The contact then passes nearly "
    "all of its oil, as the solvers auto and fast assume. Take one of them, or a thicker inlet film."
)
_THIN = 0.01  # the H below which a failure is put down to the thinness of the film


class _Reporter:
    """The `Monitor` that passes progress on, and keeps the time spent on a hopeless point in bounds."""

    def __init__(self, progress: Progress, views: bool, team: Team) -> None:
        self.team, self._progress, self._wants_views = team, progress, views
        self.residuals: list[float] = []
        self._step = Step()
        self._shown_at = -math.inf
        self._struggle = 0

    def tick(self) -> None:
        self._progress(self._step)

    def round_done(self, solution: GridSolution, residual: float) -> None:
        self.residuals.append(residual)
        views = self._step.views
        if self._wants_views and time.monotonic() - self._shown_at > _SECONDS_BETWEEN_VIEWS:
            views = views_of(solution, self.residuals)
            self._shown_at = time.monotonic()
        self._step = Step(status=f"{solution.mesh}, change {residual:.1e}", views=views)
        self.tick()

    def struggled(self, nodes: int) -> None:
        self._struggle += nodes + _ROUND_OVERHEAD
        if self._struggle > _LONGEST_STRUGGLE:
            raise GaveUp("it takes too many attempts")


def _stress_field(solution: GridSolution) -> Field:
    """Of the body with the larger peak. The traction points along +x."""
    problem, mesh = solution.problem, solution.mesh
    traction = -solution.traction if problem.sliding < 0 else solution.traction
    spread = math.sqrt(1 + 2 * solution.central_film)  # a light load spreads beyond the Hertz contact
    loading = Loading(
        x=mesh.x * problem.length,
        y=mesh.y * problem.width,
        widths=mesh.widths * problem.width,
        loads=np.array([solution.reynolds.pressure * problem.pressure, traction]),
        reach=(problem.length * spread, math.inf if problem.is_line else problem.width * spread),
    )
    found = fields(loading, {wall.material.poisson_ratio for wall in problem.walls})
    return max(found, key=lambda each: each.peak[0])


def _limited_share(solution: GridSolution) -> float:
    if not solution.film:
        return 0.0
    mesh = solution.mesh
    in_hertz = mesh.x**2 + mesh.y[:, np.newaxis] ** 2 < 1
    limited = in_hertz & (solution.film.columns["margin"] > 0) & (solution.reynolds.pressure > 0)
    return mesh.integral(limited) / max(mesh.integral(in_hertz), 1e-300)


def _outputs(answer: Answer) -> dict[str, float]:
    solution, values, errors = answer.solution, answer.values, answer.errors
    problem, mesh, reynolds, film = solution.problem, solution.mesh, solution.reynolds, solution.film
    heated = film if problem.options.thermal else None
    mass_balance = solution.mass_balance()
    is_frictionless = problem.sliding == 0 and abs(values.friction) < _ROUNDING_FRICTION
    return {
        "central_film": values.central_film * problem.film_scale,
        "minimum_film": min(values.minimum_film, values.central_film) * problem.film_scale,
        "friction_coefficient": 0.0 if is_frictionless else values.friction,
        "max_temperature": float(heated.state.temperature.max()) if heated else problem.bulk_temperature,
        "max_pressure": float(reynolds.pressure.max()) * problem.pressure,
        "limiting_stress_share": _limited_share(solution),
        "central_film_error": errors.central_film + answer.starvation,
        "minimum_film_error": errors.minimum_film + answer.starvation,
        "friction_error": errors.friction,
        "meniscus_distance": -float(reynolds.meniscus[0]) * problem.length,
        "load_balance": reynolds.load_balance,
        "mass_balance": mass_balance,
        "heat_balance": heated.heat_balance(solution.near) if heated else math.nan,
        "grid_nodes": mesh.columns * (2 * mesh.rows - 1),
    }


def _has_small_domain(solution: GridSolution) -> bool:
    problem, mesh, film = solution.problem, solution.mesh, solution.central_film
    is_narrow = not problem.is_line and problem.side_curvature * dry_gap(mesh.side) < _NARROW_SIDE * film
    is_short = dry_gap(-mesh.inlet) < _SHORT_INLET * film and math.isnan(solution.reynolds.meniscus[0])
    is_cut_off = solution.reynolds.pressure[0, -2] > 0
    return bool(is_narrow or is_short or is_cut_off)


def _findings(answer: Answer, outputs: dict[str, float]) -> tuple[Finding, ...]:
    solution = answer.solution
    promised = solution.problem.accuracy.promised
    coarse = findings.COARSE_CENTRAL_FILM, findings.COARSE_MINIMUM_FILM, findings.COARSE_FRICTION
    flags = {
        finding.saying(limit=f"{100 * limit:g}"): error > limit
        for finding, error, limit in zip(coarse, answer.errors, promised, strict=True)
    }
    for name in ("load", "mass", "heat"):
        flags[findings.UNBALANCED.saying(balance=name)] = outputs[f"{name}_balance"] > _WORST_BALANCE
    far_share = abs(solution.friction(~solution.near)) / max(abs(answer.values.friction), NEGLIGIBLE_FRICTION)
    flags |= {
        findings.UNKNOWN_GRID_ERROR: math.isnan(answer.errors.central_film),
        findings.RIPPLE: any(solution.ripple),
        findings.SMALL_DOMAIN: _has_small_domain(solution) or answer.starvation > 0,
        findings.FRICTION_FOLLOWS_DOMAIN: answer.drift > _DOMAIN_FRICTION,
        findings.FAR_FRICTION: far_share > _DOMAIN_FRICTION,
    }
    return tuple(finding for finding, raised in flags.items() if raised)


def _failure(problem: ScaledProblem, guess: Guess, stall: Exception) -> str:
    if problem.options.grid:
        return f"{NOT_CONVERGED}: {stall}."
    reason = _UNSTEADY
    if guess.central_film < _THIN:
        reason = _TOO_STARVED if guess.supplied < 1 else _TOO_THIN
    return f"{reason} ({NOT_CONVERGED}: {stall}.)"


def _with_passage(smooth: Point, passage: Point) -> Point:
    if passage.error:
        return passage
    return Point(
        smooth.outputs | passage.outputs,
        smooth.findings + passage.findings,
        views=passage.views + smooth.views,
    )


def solve_point(
    problem: ScaledProblem,
    guess: Guess,
    progress: Progress,
    views: bool,
    neighbour: Neighbour | None = None,
    carried: Sequence[Carried] = (),
) -> tuple[Point, Neighbour | None]:
    """Also returns a start for the next point of a sweep."""
    with Team() as team:
        reporter = _Reporter(progress, views, team)
        refinement, grid = GridRefinement(problem, guess, reporter), problem.options.grid
        try:
            with np.errstate(all="ignore"):  # a diverging attempt overflows, and is then abandoned
                answer = refinement.on_grid(grid) if grid else refinement.automatic(neighbour)
        except TooLarge as refusal:
            return Point(error=str(refusal)), None
        except (Stalled, GaveUp) as stall:
            return Point(error=_failure(problem, guess, stall)), None
        outputs = _outputs(answer)
        if outputs["max_temperature"] >= HOTTEST:
            return Point(error=_RUNAWAY), None
        stress = _stress_field(answer.solution)
        outputs["subsurface_shear"], outputs["subsurface_depth"] = stress.peak
        shown = views_of(answer.solution, reporter.residuals) + stress.views() if views else ()
        point = Point(outputs, _findings(answer, outputs), views=shown)
        if carried:
            with np.errstate(all="ignore"):
                point = _with_passage(point, solve_passage(answer, carried, reporter, progress, views))
        return point, answer.as_neighbour
