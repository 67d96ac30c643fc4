"""One point: on the grids of the full solver, or as a `thin_film` where those would take long.

The approximation counts in full where the grids are dear and its own doubt is small. Between the limits both
are solved and blended, so that no curve has a step.
"""

import math
from dataclasses import replace

from tribosolvers.auto.findings import ON_COARSE_GRIDS, TOO_THIN
from tribosolvers.auto.options import AutoOptions
from tribosolvers.auto.thin_film import thin_film
from tribosolvers.contact.conditions import Conditions
from tribosolvers.contact.film_formulas import Film
from tribosolvers.contact.options import shared_options
from tribosolvers.core.arrays import fading
from tribosolvers.core.progress import Progress
from tribosolvers.numerics.cores import Team
from tribosolvers.tehl.gap import Guess, usual_nodes
from tribosolvers.tehl.model import Model, as_flooded, flooded_estimate, guess_of
from tribosolvers.tehl.options import Accuracy, TehlOptions
from tribosolvers.tehl.point import Point, PointSolver

# Nodes of a first grid. From the first pair on a line is quicker, and from the second the grids take seconds.
_DEAR, _TOO_DEAR, _TOO_DEAR_FOR_A_LINE = (3_000, 8_000), (120_000, 300_000), (4_000, 8_000)
_DOUBTFUL = 0.07, 0.12  # so that what is blended in stays within the promise of a tenth


def _blend(grids: Point, thin: Point, share: float) -> Point:
    """It has the findings of the one that counts more."""
    main = thin if share > 0.5 else grids
    both = grids.outputs.keys() & thin.outputs.keys()
    blended = {key: grids.outputs[key] + share * (thin.outputs[key] - grids.outputs[key]) for key in both}
    return replace(grids, outputs=main.outputs | blended, findings=main.findings)


class Routes:
    def __init__(self, options: AutoOptions, accuracy: Accuracy, progress: Progress, team: Team) -> None:
        self._options, self._solver = options, PointSolver(accuracy, progress, team)
        self._of_the_grids = TehlOptions(**shared_options(options, TehlOptions))

    def _model(self, conditions: Conditions, index: int, estimate: Film) -> tuple[Model, Guess]:
        model = Model.of(conditions, index, self._of_the_grids)
        return model, guess_of(model, conditions, estimate, index)

    def _on_grids(self, model: Model, guess: Guess, keeps_fields: bool) -> Point:
        point = self._solver.solve(model, guess, keeps_fields)
        return point + Point(findings=(ON_COARSE_GRIDS,)) if not point.error else point

    def _by_route(self, conditions: Conditions, index: int, estimate: Film, keeps_fields: bool) -> Point:
        model, guess = self._model(conditions, index, estimate)
        cost = math.log(usual_nodes(guess, model.is_line))
        forced = 1 - fading(cost, *map(math.log, _TOO_DEAR_FOR_A_LINE if model.is_line else _TOO_DEAR))
        dear = forced if model.is_line else 1 - fading(cost, *map(math.log, _DEAR))
        if not dear:
            return self._on_grids(model, guess, keeps_fields)

        def solve_line(line: Conditions) -> Point:
            return self._solver.solve(
                *self._model(line, 0, flooded_estimate(line, self._options)), keeps_fields and forced > 0
            )

        thin, doubt = thin_film(conditions.only(index), self._options, solve_line)
        share = max(forced, dear * fading(doubt, *_DOUBTFUL))
        too_thin = thin + Point(findings=(TOO_THIN,)) if not thin.error else thin
        if forced == 1 or (share == 1 and not keeps_fields):
            return too_thin if forced > 0.5 else thin
        grids = self._on_grids(model, guess, keeps_fields)
        if grids.error or thin.error:
            return grids if thin.error else thin if share == 1 else too_thin
        return _blend(grids, too_thin if forced > 0.5 else thin, share)

    def solve(self, conditions: Conditions, index: int, estimate: Film, keeps_fields: bool) -> Point:
        """A starved film is also set against the flooded one."""
        point = self._by_route(conditions, index, estimate, keeps_fields)
        if point.error or math.isnan(conditions.inlet_film[index]) or "starvation_factor" in point.outputs:
            return point
        flooded = point
        if not math.isnan(point.outputs["meniscus_distance"]):
            flooded = self._by_route(as_flooded(conditions), index, estimate, keeps_fields=False)
        left = point.outputs["central_film"] / flooded.outputs.get("central_film", math.nan)
        return point + Point({"starvation_factor": min(left, 1.0)})

    def alone(self, point: Conditions, keeps_fields: bool) -> Point:
        return self.solve(point, 0, flooded_estimate(point, self._options), keeps_fields)
