"""Solving one operating point, and saying how far to trust it."""

import math
import time
from dataclasses import dataclass, field

import numpy as np

from tribosolvers.contact.subsurface.field import Field
from tribosolvers.contact.subsurface.sampled import Loading, fields
from tribosolvers.core.findings import Finding
from tribosolvers.core.progress import Progress, Step
from tribosolvers.core.views import View
from tribosolvers.numerics.oil_tables import HOTTEST
from tribosolvers.tehl import film_kernels as planes
from tribosolvers.tehl import findings
from tribosolvers.tehl.coupling import GridSolution
from tribosolvers.tehl.domain import dry_gap
from tribosolvers.tehl.options import ACCURACIES
from tribosolvers.tehl.refinement import Answer, GridRefinement, TooLarge
from tribosolvers.tehl.reynolds import Stalled
from tribosolvers.tehl.scaled_problem import ScaledProblem
from tribosolvers.tehl.views import views_of

_SECONDS_BETWEEN_VIEWS = 0.25


@dataclass(frozen=True)
class Point:
    outputs: dict[str, float] = field(default_factory=dict)
    findings: tuple[Finding, ...] = ()
    error: str = ""
    views: tuple[View, ...] = ()


class _Reporter:
    def __init__(self, progress: Progress, views: bool) -> None:
        self._progress, self._views = progress, views
        self._step, self._shown = Step(), -math.inf
        self.residuals: list[float] = []

    def tick(self) -> None:
        self._progress(self._step)

    def round_done(self, solution: GridSolution, residual: float) -> None:
        self.residuals.append(residual)
        views = self._step.views
        if self._views and time.monotonic() - self._shown > _SECONDS_BETWEEN_VIEWS:
            views, self._shown = views_of(solution, self.residuals), time.monotonic()
        self._step = Step(status=f"{solution.mesh}, change {residual:.1e}", views=views)
        self.tick()


def _stress_field(solution: GridSolution) -> Field:
    """Of the body with the larger peak. The traction points along +x."""
    problem, mesh, pressure = solution.problem, solution.mesh, solution.reynolds.pressure
    traction = solution.film.found[planes.STRESS] * (pressure > 0) * (-1 if problem.sliding < 0 else 1)
    spread = math.sqrt(1 + 2 * solution.central_film)
    reach = problem.length * spread, math.inf if problem.is_line else problem.width * spread
    axes = mesh.x * problem.length, mesh.y * problem.width, mesh.widths * problem.width
    loading = Loading(*axes, np.array([pressure * problem.pressure, traction]), reach)
    found = fields(loading, {wall.material.poisson_ratio for wall in problem.walls})
    return max(found, key=lambda each: each.peak[0])


def _outputs(answer: Answer) -> dict[str, float]:
    solution, (central, minimum, friction) = answer.solution, answer.values.tolist()
    problem, mesh, pressure = solution.problem, solution.mesh, solution.reynolds.pressure
    heat_balance = solution.heat_balance() if problem.options.thermal else math.nan
    in_hertz = mesh.x**2 + mesh.y[:, np.newaxis] ** 2 < 1
    limited = in_hertz * (solution.film.found[planes.MARGIN] > 0) * (pressure > 0) * 1.0
    return {
        "central_film": central * problem.film_scale,
        "minimum_film": min(minimum, central) * problem.film_scale,
        "friction_coefficient": friction,
        "max_temperature": float(solution.film.temperature.max()),
        "max_pressure": float(pressure.max()) * problem.pressure,
        "limiting_stress_share": mesh.integral(limited) / max(mesh.integral(in_hertz * 1.0), 1e-300),
        **dict(
            zip(
                ("central_film_error", "minimum_film_error", "friction_error"),
                (answer.errors + answer.starvation * np.array([1, 1, 0])).tolist(),
                strict=True,
            )
        ),
        "load_balance": abs(mesh.integral(pressure) / problem.load - 1),
        "mass_balance": solution.reynolds.mass_balance(solution.oil, solution.near),
        "heat_balance": heat_balance,
        "grid_nodes": mesh.columns * (2 * mesh.rows - 1),
    }


def _findings(answer: Answer, outputs: dict[str, float]) -> tuple[Finding, ...]:
    solution = answer.solution
    problem, mesh, film = solution.problem, solution.mesh, solution.central_film
    promised = ACCURACIES[problem.options.accuracy].promised
    narrow = not problem.is_line and problem.side_curvature * dry_gap(mesh.side) < 3 * film
    short = dry_gap(-mesh.inlet) < 15 * film or narrow or solution.reynolds.pressure[0, -2] > 0
    far_friction = solution.friction(1.0 * ~solution.near)
    coarse = findings.COARSE_CENTRAL_FILM, findings.COARSE_MINIMUM_FILM, findings.COARSE_FRICTION
    flags = {
        finding.saying(limit=f"{100 * limit:g}"): error > limit
        for finding, error, limit in zip(coarse, answer.errors, promised, strict=True)
    }
    for name in ("load", "mass", "heat"):
        flags[findings.UNBALANCED.saying(balance=name)] = outputs[f"{name}_balance"] > 0.02
    flags |= {
        findings.UNKNOWN_GRID_ERROR: np.isnan(answer.errors[0]),
        findings.SMALL_DOMAIN: short or answer.starvation > 0,
        findings.FRICTION_FOLLOWS_DOMAIN: answer.drift > 0.05,
        findings.FAR_FRICTION: abs(far_friction) > 0.05 * max(abs(answer.values[2]), 1e-3),
    }
    return tuple(finding for finding, raised in flags.items() if raised)


def solve_point(problem: ScaledProblem, film: float, progress: Progress, views: bool) -> Point:
    """`film` is an estimate of the central film, in metres."""
    reporter = _Reporter(progress, views)
    ladder = GridRefinement(problem, film / problem.film_scale, reporter)
    try:
        with np.errstate(all="ignore"):  # a diverging attempt overflows, and is then abandoned
            answer = ladder.on_grid(problem.options.grid) if problem.options.grid else ladder.automatic()
    except TooLarge as refusal:
        return Point(error=str(refusal))
    except Stalled as stall:
        return Point(error=f"The solver did not converge: {stall}.")
    outputs = _outputs(answer)
    if outputs["max_temperature"] >= HOTTEST:
        return Point(error="The film temperature runs away: the oil's models do not shed the heat.")
    stress = _stress_field(answer.solution)
    outputs["subsurface_shear"], outputs["subsurface_depth"] = stress.peak
    shown = views_of(answer.solution, reporter.residuals) + stress.views() if views else ()
    return Point(outputs, _findings(answer, outputs), views=shown)
