"""The full thermal, non-Newtonian solver, after Liu (2020, section 2.4).

    ∇·((ρ/η)ₑ h³∇p) = 12u ∂(ρ*h)/∂x                       Yang and Wen's Reynolds equation, with p ≥ 0
    h = h₀₀ + x²/2Rx + y²/2Ry + (2/πE′)∬p dA/r            the elastic gap, with ∬p dA = F
    ρc DT/Dt − (kT_z)_z = compression heat + shear heat    the film's energy, between two moving bodies

`pressure` solves the first two and `film` the third. `coupling` makes them agree on one mesh, and
`refinement` goes from mesh to mesh until `grids.grid_error` is small enough. `pressure.starved` limits the
supply of oil.
"""

import math
from collections.abc import Mapping

import numpy as np

from tribosolvers.contact.conditions import Conditions
from tribosolvers.contact.film_methods import bulk_methods
from tribosolvers.contact.limits.slip import left_out_findings
from tribosolvers.contact.problem import Problem
from tribosolvers.contact.result import Result
from tribosolvers.contact.solver import Solver
from tribosolvers.core.findings import Flags
from tribosolvers.core.parameters import InvalidValue
from tribosolvers.core.progress import Progress, unobserved
from tribosolvers.core.sources import LIU, Method
from tribosolvers.numerics import compiling
from tribosolvers.tehl.findings import NOT_MIXED
from tribosolvers.tehl.guess import Guess, flooded_estimate
from tribosolvers.tehl.options import TehlOptions
from tribosolvers.tehl.passage import findings as findings_in_time  # noqa: F401  (declared at once, for the manual)
from tribosolvers.tehl.passage.schedule import carried_by
from tribosolvers.tehl.points import results_of
from tribosolvers.tehl.roller import findings as findings_of_rollers  # noqa: F401  (likewise)
from tribosolvers.tehl.roller.dry import Roller
from tribosolvers.tehl.scaled_problem import ScaledProblem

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
        has_features = bool(problem.body1.features or problem.body2.features)
        has_profile = bool(problem.body1.profile or problem.body2.profile)
        if problem.inlet_film is not None and (has_features or has_profile):
            raise InvalidValue(
                "inlet_film",
                "cannot be solved with waviness, a dent, a topography or a roller's profile; leave one out",
            )
        if has_features and has_profile:
            raise InvalidValue(
                "body1.profile" if problem.body1.profile else "body2.profile",
                "cannot be solved together with waviness, a dent or a topography; leave one out",
            )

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
        methods += [*bulk_methods(problem), Method("Grid", grid)]
        methods.append(
            Method("Subsurface stress", "Elastic half-space under the solved pressure and traction")
        )
        return methods

    def prepare(self, progress: Progress = unobserved) -> None:
        compiling.load(self.kernels[0], progress)

    def _solve(
        self, conditions: Conditions, options: TehlOptions, progress: Progress, views: bool
    ) -> list[Result]:
        from tribosolvers.tehl.operating_point import solve_point  # numba is slow to import
        from tribosolvers.tehl.roller.solving import with_roller

        flooded = flooded_estimate(conditions, options)
        points, neighbour = [], None
        for index in range(len(conditions.speed)):
            problem = ScaledProblem.of(conditions, index, options)
            guess, carried = Guess.of(flooded, index, problem), carried_by(conditions, index)
            point, neighbour = solve_point(problem, guess, progress, views, neighbour, carried)
            if roller := Roller.of(problem, conditions, index):
                point = with_roller(point, roller, guess, progress, views)
            points.append(point)
        left_out: Flags = {NOT_MIXED: options.mixed}
        friction = np.array([point.outputs.get("friction_coefficient", math.nan) for point in points])
        left_out |= left_out_findings(conditions, options, friction)
        return results_of(points, conditions, options, flooded.groups, left_out)
