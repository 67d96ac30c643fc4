"""Options of the analytical solver."""

from dataclasses import dataclass

from tribosolvers.contact.options import FilmOptions
from tribosolvers.core.parameters import choice, integer


@dataclass(frozen=True, kw_only=True)
class AnalyticalOptions(FilmOptions):
    integration: str = choice(
        "Integration",
        "Numerical suits every oil; the closed form is for Carreau oils at high shear rate",
        "numerical",
        "closed-form",
    )
    flash: str = choice(
        "Flash temperature", "Tian-Kennedy suits every shape; Peclet is for lines", "tian-kennedy", "peclet"
    )
    terms: int = integer("Terms", "Terms in the closed form for a line", 1, 200, 6)
    friction_alpha: str = choice(
        "α for the closed form", "The secant up to the Hertz pressure, or α*", "secant", "star"
    )
