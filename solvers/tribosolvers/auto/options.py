"""Options of the automatic solver."""

from dataclasses import dataclass

from tribosolvers.contact.options import Options
from tribosolvers.core.parameters import number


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
