"""The full thermal, non-Newtonian solver, after Liu (2020, section 2.4)."""

import math
from dataclasses import replace

import numpy as np

from tribosolvers.contact.conditions import Conditions
from tribosolvers.contact.film_formulas import formula_film
from tribosolvers.contact.limits.oil import estimate_findings
from tribosolvers.contact.limits.theory import peclet_findings
from tribosolvers.contact.options import FilmOptions
from tribosolvers.contact.outcome import Outcome, summarise
from tribosolvers.contact.problem import Problem
from tribosolvers.contact.result import Failures, Result
from tribosolvers.contact.solver import Solver
from tribosolvers.core.findings import Flags
from tribosolvers.core.progress import Progress, unobserved
from tribosolvers.core.sources import LIU, Method
from tribosolvers.lubricant import FAMILIES
from tribosolvers.numerics import compiling
from tribosolvers.tehl.findings import NOT_MIXED, NOT_STARVED
from tribosolvers.tehl.options import TehlOptions
from tribosolvers.tehl.scaled_problem import ScaledProblem


class Tehl(Solver[TehlOptions]):
    name = "tehl"
    summary = "Pressure, film, shear and temperature solved together; takes seconds"
    options = TehlOptions
    most_workers = 4
    kernels = ("tribosolvers.tehl.warm_up",)

    def check(self, problem: Problem, options: TehlOptions) -> None:
        super().check(problem, options)
        if options.grid and not problem.is_line:
            options.grid.check_for_ellipse()

    def methods(self, problem: Problem, options: TehlOptions) -> list[Method]:
        grid = (
            "The user's own" if options.grid else f"Refined to {options.accuracy} accuracy, and extrapolated"
        )
        return [
            Method(
                "Film and friction",
                "Yang and Wen's generalised Reynolds equation, with elastic bodies",
                (LIU,),
            ),
            *[Method("Temperature", "Energy equations of the film and both bodies", (LIU,))]
            * options.thermal,
            Method("Grid", grid),
            Method("Subsurface stress", "Elastic half-space under the solved pressure and traction"),
        ]

    def prepare(self, progress: Progress = unobserved) -> None:
        compiling.load(self.kernels[0], progress)

    def _solve(
        self, conditions: Conditions, options: TehlOptions, progress: Progress, views: bool
    ) -> list[Result]:
        from tribosolvers.tehl.operating_point import solve_point  # numba is slow to import

        guess = formula_film(
            replace(conditions, inlet_film=np.full_like(conditions.speed, np.nan)),
            FilmOptions(thermal=options.thermal, film="moes", inlet_heating="wilson"),
        )
        points = [
            solve_point(ScaledProblem.of(conditions, index, options), film, progress, views)
            for index, film in enumerate(guess.central.tolist())
        ]
        keys = {"friction_coefficient", "central_film", "max_temperature", "subsurface_shear"}.union(
            *(point.outputs for point in points)
        )
        outputs = {key: np.array([point.outputs.get(key, math.nan) for point in points]) for key in keys}
        findings: Flags = {NOT_STARVED: np.isfinite(conditions.inlet_film), NOT_MIXED: options.mixed}
        findings |= {
            text: np.array([text in point.findings for point in points])
            for own in points
            for text in own.findings
        }
        failures: Failures = {
            own.error: np.array([point.error == own.error for point in points]) for own in points if own.error
        }
        if options.thermal:
            findings |= peclet_findings(conditions)
        used = [name for name in FAMILIES if options.thermal or name not in ("conductivity", "heat_capacity")]
        outcome = Outcome(
            guess.groups,
            outputs.pop("friction_coefficient") * np.where(conditions.srr < 0, -1, 1),
            outputs.pop("central_film"),
            outputs["max_temperature"],
            outputs,
            findings | estimate_findings(conditions, used),
            failures,
        )
        results = summarise(conditions, outcome)
        return [replace(result, views=point.views) for result, point in zip(results, points, strict=True)]
