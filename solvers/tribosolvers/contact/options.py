"""Options that several solvers share."""

from dataclasses import dataclass
from typing import Any

from tribosolvers.core.parameters import choice, number, switch, table


@dataclass(frozen=True, kw_only=True)
class Options:
    thermal: bool = switch("Thermal effects", "Let friction and shear in the inlet heat the oil", True)
    mixed: bool = switch("Mixed lubrication", "Let asperities share the load. It needs a roughness", False)
    creep: bool = switch(
        "Creep", "Let the bodies take up part of the SRR elastically. Only auto and fast have it", False
    )
    boundary_friction: float = number(
        "Friction coefficient of the asperities; the oil's if left out", "", 0, 1, 0.12, "Boundary friction"
    )
    asperity_factor: float = number(
        "k in the asperities' load share erfc(kλ): if left out, 1 for gears and else 0.5",
        "",
        0.1,
        5,
        0.5,
        "Asperity factor",
    )


@dataclass(frozen=True, kw_only=True)
class FilmOptions(Options):
    starvation_exponent: float = number(
        "γ for a limited inlet film: about 3 for a circle, and up to 15 for a wide ellipse",
        "",
        2,
        15,
        3.0,
        "Starvation γ",
    )
    film: str = choice(
        "Film formula",
        "Hamrock-Dowson suits stiff, loaded contacts; Moes spans all four regimes",
        "hamrock-dowson",
        "moes",
    )
    inlet_heating: str = choice(
        "Inlet heating", "Gupta includes sliding; Wilson is for pure rolling", "gupta", "wilson"
    )
    film_alpha: str = choice("α for the film", "Pressure-viscosity coefficient: α_film or α*", "film", "star")


def shared_options(options: Options, other: type[Options]) -> dict[str, Any]:
    """The values that another solver's options have too. What is left empty takes that solver's default."""
    shared = table(type(options)).keys() & table(other).keys()
    return {key: value for key in shared if (value := getattr(options, key)) is not None}
