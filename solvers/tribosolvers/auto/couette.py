"""The fast model as a yardstick. It misses some of the physics, but about alike in two similar contacts.

So a full solution is carried from one to the other by the ratio of the fast model's frictions, and by the
difference of its temperatures.
"""

from tribosolvers.contact.asperities import Asperities
from tribosolvers.contact.conditions import Conditions
from tribosolvers.contact.options import Options
from tribosolvers.fast.solution import Grid, Solution, solve_point

GRID = Grid(columns=33, rows=8, nodes=17)  # its error of some tenths of a per cent cancels in a ratio


def couette(
    conditions: Conditions, film: float, options: Options, rough: Asperities | None = None
) -> Solution:
    return solve_point(conditions, 0, film, options.thermal, GRID, rough)


def friction_gain(friction: float, fast: Solution) -> float:
    """A friction over the fast model's, which has none in pure rolling."""
    return friction / fast.friction if fast.friction else 1.0
