"""Options of the automatic solver."""

from dataclasses import dataclass, replace

from tribosolvers.contact.options import Options
from tribosolvers.core.parameters import number
from tribosolvers.tehl.options import Accuracy

# The coarser grid alone is a tenth to a fifth off. But that error is so nearly of second order that the
# extrapolation from a second grid, only half as fine again, is good to a per cent or two.
ACCURACY = Accuracy(
    0.05, 0.1, 0.1, layers=(7, 25), tolerance=2e-3, most_nodes=500_000, first_ratio=0.7, first_refinement=1.5
)
SKETCH = replace(ACCURACY, first_refinement=1)
"""The first grid alone. Like contacts are about equally far off on it, so it serves for their ratios."""


@dataclass(frozen=True, kw_only=True)
class AutoOptions(Options):
    starvation_exponent: float | None = number(
        "Leave it empty, and it is worked out. Only a starved film too thin for the grids uses a γ",
        "",
        2,
        15,
        None,
        "Starvation γ",
    )
