"""The full solver's answer, by the cheapest route that gives it.

It is meant to lie within 5 % of `tehl` in central film, and within 10 % in minimum film and friction.

- A thick or moderate film is solved as `tehl` does, on two coarse grids: `coarse_grids`.
- A thin film would need fine grids, and is nearly a line contact along each row: `equivalent_line`.

`routes` chooses. Either gives a smooth, flooded contact. `starved` solves it again if the supply is limited.
`rough_and_starved` then adds asperities, and a supply too thin for that; `spin_and_creep` what its name says.
"""

import math
from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import ClassVar

from tribosolvers.auto import findings as findings  # declared at once, for the manual
from tribosolvers.auto.options import AutoOptions
from tribosolvers.contact.conditions import Conditions
from tribosolvers.contact.film_formulas import Film
from tribosolvers.contact.film_methods import extension_methods, slip_methods
from tribosolvers.contact.problem import Problem
from tribosolvers.contact.result import FILM, FRICTION, MINIMUM_FILM, TEMPERATURE, Result
from tribosolvers.contact.solver import Solver
from tribosolvers.contact.subsurface.hertzian import with_stress_views
from tribosolvers.core.progress import Progress, unobserved
from tribosolvers.core.sources import DAMIENS, LIU, Method
from tribosolvers.fast import Fast
from tribosolvers.tehl import STARVATION, Tehl
from tribosolvers.tehl.guess import as_flooded, flooded_estimate
from tribosolvers.tehl.points import Point, results_of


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

    def accuracy(self, result: Mapping[str, float]) -> str:
        return "Film within 5 % (minimum 10 %) and friction within 10 % of the full solution for this oil."

    def methods(self, problem: Problem, options: AutoOptions) -> list[Method]:
        how = (
            "Reynolds' equation with elastic bodies, on two coarse grids and extrapolated; for a thin film, "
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

    def solve_many(
        self,
        problems: Sequence[Problem],
        options: AutoOptions,
        progress: Progress = unobserved,
        views: bool = False,
    ) -> list[Result]:
        """Each point on its own, so that it gives the same numbers in any sweep."""
        results = []
        for problem in problems:
            results += super().solve_many([problem], options, progress, views)
        return results

    def _solve(
        self, conditions: Conditions, options: AutoOptions, progress: Progress, views: bool
    ) -> list[Result]:
        # numba is slow to import
        from tribosolvers.auto.film_views import with_reported_film
        from tribosolvers.auto.rough_and_starved import rough_and_starved
        from tribosolvers.auto.routes import solve_flooded
        from tribosolvers.auto.spin_and_creep import spin_and_creep
        from tribosolvers.auto.starved import solve_starved

        def solve(sliding: Conditions, estimate: Film, views: bool) -> Point:
            flooded = as_flooded(sliding)
            point = solve_flooded(flooded, estimate, options, progress, views)
            is_limited = not math.isnan(sliding.inlet_film.item())
            if is_limited and (starved := solve_starved(point, sliding, estimate, options, progress, views)):
                return rough_and_starved(with_reported_film(starved), flooded, options, views)
            return rough_and_starved(with_reported_film(point), sliding, options, views)

        estimate = flooded_estimate(conditions, options)
        spinless = conditions.only_sliding(conditions.srr.item()) if conditions.spins.item() else conditions
        point = spin_and_creep(
            solve(spinless, estimate, views),
            conditions,
            options,
            views,
            lambda alike: solve(alike, flooded_estimate(alike, options), views=False),
        )
        results = results_of([point], conditions, options, estimate.groups, {})
        has_own_stress = "subsurface_shear" in point.outputs
        return with_stress_views(conditions, results) if views and not has_own_stress else results
