"""The full solver on two coarse grids.

The coarser grid alone is a tenth to a fifth off. But that error is so nearly of second order that the
extrapolation from a second grid, only half as fine again, is good to a per cent or two.
"""

from dataclasses import replace

from tribosolvers.auto.findings import AS_TEHL, ON_COARSE_GRIDS
from tribosolvers.contact.conditions import Conditions
from tribosolvers.contact.film_formulas import Film
from tribosolvers.contact.options import Options
from tribosolvers.core.progress import Progress
from tribosolvers.tehl.findings import FAR_FRICTION, FRICTION_FOLLOWS_DOMAIN
from tribosolvers.tehl.guess import Guess
from tribosolvers.tehl.main_results import MainResults
from tribosolvers.tehl.operating_point import solve_point
from tribosolvers.tehl.options import ACCURACIES, TehlOptions
from tribosolvers.tehl.points import Point
from tribosolvers.tehl.scaled_problem import ScaledProblem

# Under a light load the friction depends on the domain, so that must be chosen just as `tehl` does.
_LIGHTLY_LOADED = replace(
    ACCURACIES["standard"],
    promised=MainResults(central_film=0.05, minimum_film=0.1, friction=0.1),
    most_nodes=500_000,  # about five seconds
    first_ratio=0.7,
    first_refinement=1.5,
)
_LOADED = replace(_LIGHTLY_LOADED, layers=9, tolerance=5e-3)
_LIGHT_LOAD = 0.2  # H by the formulas, which can be half of the true one in a hot inlet
_VERY_HOT_INLET = 0.5  # the thermal factor below which coarse grids miss the film by up to 5 and 15 %
_SHARP_SPIKE = 20  # Moes's L, above which they can step over the constriction, and miss it by 10 %
# Below this SRR, friction that arises far out is a small difference of two flows, and was up to 17 % off.
_LITTLE_SLIDING = 0.05


def on_coarse_grids(
    conditions: Conditions, estimate: Film, options: Options, progress: Progress, views: bool
) -> Point:
    problem = ScaledProblem.of(conditions, 0, TehlOptions(thermal=options.thermal))
    guess = Guess.of(estimate, 0, problem)
    if estimate.thermal_factor.item() > _VERY_HOT_INLET and estimate.groups.moes_l.item() < _SHARP_SPIKE:
        accuracy = _LIGHTLY_LOADED if guess.central_film > _LIGHT_LOAD else _LOADED
        point, _ = solve_point(replace(problem, accuracy=accuracy), guess, progress, views)
        slides_little = 0 < abs(conditions.srr.item()) < _LITTLE_SLIDING
        arises_far_out = FRICTION_FOLLOWS_DOMAIN in point.findings or FAR_FRICTION in point.findings
        if not (slides_little and arises_far_out):
            return replace(point, findings=(*point.findings, ON_COARSE_GRIDS))
    point, _ = solve_point(problem, guess, progress, views)
    return replace(point, findings=(*point.findings, AS_TEHL))
