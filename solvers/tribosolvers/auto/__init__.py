"""The full solver at an accuracy of its own, for everyday work.

It is meant to lie within 5 % of `tehl` in central film, and within 10 % in minimum film and friction.
`routes` solves a point on coarse grids, or a very thin film as one line contact. `spin_and_creep` adds what
its name says.
"""

import math
from collections.abc import Mapping
from dataclasses import replace
from typing import ClassVar

import numpy as np

from tribosolvers.auto import findings as findings  # declared at once, for the manual
from tribosolvers.auto.options import ACCURACY, AutoOptions
from tribosolvers.contact.asperities import asperities
from tribosolvers.contact.conditions import Conditions
from tribosolvers.contact.film_methods import extension_methods, slip_methods
from tribosolvers.contact.limits.formulas import creep_findings
from tribosolvers.contact.problem import Problem
from tribosolvers.contact.result import FILM, FRICTION, MINIMUM_FILM, TEMPERATURE, Result
from tribosolvers.contact.solver import Solver
from tribosolvers.contact.subsurface.hertzian import with_stress_views
from tribosolvers.core.progress import Progress, unobserved
from tribosolvers.core.sources import DAMIENS, LIU, Method
from tribosolvers.fast import Fast
from tribosolvers.numerics.cores import Team
from tribosolvers.tehl import STARVATION, Tehl
from tribosolvers.tehl.model import flooded_estimate
from tribosolvers.tehl.options import Accuracy


class Auto(Solver[AutoOptions]):
    name = "auto"
    title = "Automatic"
    summary = "The full solution's film and friction, by the quickest route that gives them"
    options = AutoOptions
    live_points = 400
    # The widest scatter about a smooth curve, over ±15 % of speed and of load in six contacts, rounded up.
    # The asperities' share goes with up to the fifth power of the central film where it matters.
    grid_noise: ClassVar = {
        **dict.fromkeys((*FILM, *FRICTION, *TEMPERATURE), 0.01),
        **dict.fromkeys(MINIMUM_FILM, 0.025),
        "asperity_load_share": 0.05,
    }
    kernels = (*Fast.kernels, *Tehl.kernels)

    def __init__(self, accuracy: Accuracy = ACCURACY) -> None:
        self._accuracy = accuracy

    def neighbours(self, options: AutoOptions) -> int:
        """A run of them takes about a fifth of a second, so results keep coming in."""
        return 20

    def accuracy(self, result: Mapping[str, float]) -> str:
        return "Film within 5 % (minimum 10 %) and friction within 10 % of the full solution for this oil."

    def methods(self, problem: Problem, options: AutoOptions) -> list[Method]:
        how = (
            "Reynolds' equation with elastic bodies, on coarse grids and extrapolated; for a very thin film, "
            "on a line contact of the same pressure and length"
        )
        methods = [Method("Film and friction", how, (LIU,))]
        if options.thermal:
            methods.append(Method("Temperature", "Energy equations of the film and both bodies", (LIU,)))
        methods += slip_methods(problem, options)
        if problem.inlet_film is not None:
            how = f"{STARVATION.how}; for a very thin film, Chevalier and Damiens's relation, fitted to it"
            methods.append(Method("Starvation", how, (DAMIENS,)))
        extensions = extension_methods(replace(problem, inlet_film=None), options)
        stress = "Elastic half-space under the solved pressure and traction, or under Hertz's for a thin film"
        return [*methods, *extensions, Method("Subsurface stress", stress)]

    def prepare(self, progress: Progress = unobserved) -> None:
        Fast().prepare(progress)
        Tehl().prepare(progress)

    def _solve(
        self, conditions: Conditions, options: AutoOptions, progress: Progress, views: bool
    ) -> list[Result]:
        # numba is slow to import
        from tribosolvers.auto.routes import Routes
        from tribosolvers.auto.spin_and_creep import spin_and_creep
        from tribosolvers.tehl.results import results_of

        estimate, points = flooded_estimate(conditions, options), []
        with Team() as team:
            routes = Routes(options, self._accuracy, progress, team)
            for index in range(len(conditions.speed)):
                if conditions.spins[index] or (options.creep and conditions.srr[index]):
                    points.append(spin_and_creep(conditions.only(index), options, views, routes.alone))
                else:
                    points.append(routes.solve(conditions, index, estimate, views))
        films = np.array([point.outputs.get("central_film", math.nan) for point in points])
        flags = creep_findings(conditions, asperities(conditions, films, options), options)
        results = results_of(points, conditions, options, estimate.groups, flags)
        return with_stress_views(conditions, results) if views else results
