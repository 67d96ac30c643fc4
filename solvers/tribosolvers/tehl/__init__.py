"""The full thermal, non-Newtonian solver, after Liu (2020, section 2.4).

    ∇·((ρ/η)ₑ h³∇p)/12 = u ∂(θρ*h)/∂x + ∂(θρ*h)/∂t       Yang and Wen's Reynolds equation; p ≥ 0, θ ≤ 1
    h = h₀₀ + gap(x, y, t) + (2/πE′)∬p dA/r               the elastic gap, with ∬p dA = F
    ρc DT/Dt − (kT_z)_z = compression heat + shear heat    the film's energy, between two moving bodies

A `model` holds the gap, the supply and the asperities. `pressure` solves the first two equations and `film`
the third. `steady` makes them agree on one mesh, `transient` goes on from there in time, and `refinement`
goes from mesh to mesh. docs/architecture.md follows one point through them.
"""

import math
from collections.abc import Mapping
from dataclasses import replace

import numpy as np

from tribosolvers.contact.conditions import Conditions
from tribosolvers.contact.film_methods import extension_methods
from tribosolvers.contact.limits.slip import left_out_findings
from tribosolvers.contact.problem import Problem
from tribosolvers.contact.result import Result
from tribosolvers.contact.solver import Solver
from tribosolvers.core.progress import Progress, unobserved
from tribosolvers.core.sources import LIU, Method
from tribosolvers.numerics import compiling
from tribosolvers.numerics.cores import Team
from tribosolvers.tehl import findings as findings  # declared at once, for the manual
from tribosolvers.tehl.dry_roller import Roller
from tribosolvers.tehl.model import Model, flooded_estimate, guess_of
from tribosolvers.tehl.moving import carried_by
from tribosolvers.tehl.options import ACCURACIES, TehlOptions

STARVATION = Method("Starvation", "Elrod and Adams's film fraction, with equal layers on both surfaces")


class Tehl(Solver[TehlOptions]):
    name = "tehl"
    title = "Full solver"
    summary = "Pressure, film, shear and temperature solved together; takes seconds"
    options = TehlOptions
    most_workers = 4
    follows_features = True
    kernels = ("tribosolvers.tehl.warm_up",)

    def check(self, problem: Problem, options: TehlOptions) -> None:
        super().check(problem, options)
        if options.grid and not problem.is_line:
            options.grid.check_for_ellipse()

    def neighbours(self, options: TehlOptions) -> int:
        """Few, so that results keep coming in. Beside a fine grid, the start costs nothing worth saving."""
        return 1 if options.grid or options.accuracy == "fine" else 5

    def accuracy(self, result: Mapping[str, float]) -> str:
        names = {
            "central_film_error": "central film",
            "minimum_film_error": "minimum film",
            "friction_error": "friction",
            "step_error": "results in time",
            "roller_error": "along the roller",
        }
        errors = [
            f"{name} {100 * result[key]:.1f} %" for key, name in names.items() if math.isfinite(result[key])
        ]
        if not errors:
            return "Solved in full on one grid, so its grid error is not known."
        return f"Solved in full. Estimated grid error: {', '.join(errors)}."

    def methods(self, problem: Problem, options: TehlOptions) -> list[Method]:
        grid = (
            "The user's own" if options.grid else f"Refined to {options.accuracy} accuracy, and extrapolated"
        )
        reynolds = "Yang and Wen's generalised Reynolds equation, with elastic bodies"
        methods = [Method("Film and friction", reynolds, (LIU,))]
        if problem.body1.features or problem.body2.features:
            in_time = "Reynolds' equation with the squeeze term, differenced along the oil's path"
            methods.append(Method("Moving features", f"{in_time}; heat from the smooth contact"))
        if problem.body1.profile or problem.body2.profile:
            whole = "The same equations over its whole length, with both bodies as half-spaces"
            methods.append(Method("Along the roller", whole))
        if problem.inlet_film is not None:
            methods.append(STARVATION)
        if options.thermal:
            methods.append(Method("Temperature", "Energy equations of the film and both bodies", (LIU,)))
        methods += [*extension_methods(replace(problem, inlet_film=None), options), Method("Grid", grid)]
        methods.append(
            Method("Subsurface stress", "Elastic half-space under the solved pressure and traction")
        )
        return methods

    def prepare(self, progress: Progress = unobserved) -> None:
        compiling.load(self.kernels[0], progress)

    def _solve(
        self, conditions: Conditions, options: TehlOptions, progress: Progress, views: bool
    ) -> list[Result]:
        from tribosolvers.tehl.point import PointSolver  # numba is slow to import
        from tribosolvers.tehl.results import results_of

        flooded, points = flooded_estimate(conditions, options), []
        with Team() as team:
            solver = PointSolver(ACCURACIES[options.accuracy], progress, team)
            for index in range(len(conditions.speed)):
                model, roller = Model.of(conditions, index, options), Roller.of(conditions, index)
                points.append(
                    solver.solve(
                        model,
                        guess_of(model, conditions, flooded, index),
                        views,
                        roller,
                        carried_by(conditions, index),
                    )
                )
        friction = np.array([point.outputs.get("friction_coefficient", math.nan) for point in points])
        return results_of(
            points, conditions, options, flooded.groups, left_out_findings(conditions, options, friction)
        )
