"""What the full solver has to say about a solution."""

from tribosolvers.contact.result import FILM, FRICTION, MINIMUM_FILM, TEMPERATURE
from tribosolvers.core.findings import caution

_GRID = "The estimated grid error of the {result} exceeds {{limit}} %; a finer grid would change it."

NOT_STARVED = caution(
    "starvation-left-out",
    FILM + FRICTION,
    "tehl does not model starvation: these are the flooded numbers, without inlet_film.",
)
NOT_MIXED = caution(
    "mixed-left-out",
    FRICTION + TEMPERATURE,
    "tehl does not model mixed lubrication: these numbers are for smooth surfaces.",
)
COARSE_CENTRAL_FILM = caution("grid-error-central-film", FILM, _GRID.format(result="central film"))
COARSE_MINIMUM_FILM = caution("grid-error-minimum-film", MINIMUM_FILM, _GRID.format(result="minimum film"))
COARSE_FRICTION = caution("grid-error-friction", FRICTION, _GRID.format(result="friction"))
UNKNOWN_GRID_ERROR = caution(
    "grid-error-unknown",
    FILM + FRICTION,
    "Only one grid could be solved, so the grid error is unknown and may be large.",
)
RIPPLE = caution(
    "ripple",
    FILM + FRICTION + TEMPERATURE,
    "The solution does not come fully to rest: film and friction keep swinging by up to 2 %, "
    "and their means are given.",
)
UNBALANCED = caution(
    "unbalanced",
    FILM + FRICTION + TEMPERATURE,
    "The {balance} balance is off by over 2 %, so the solution is not fully converged everywhere.",
)
SMALL_DOMAIN = caution(
    "small-domain",
    FILM,
    "The domain is small for this film, which starves the contact: the flooded film is thicker.",
)
FRICTION_FOLLOWS_DOMAIN = caution(
    "friction-follows-domain", FRICTION, "The friction changes by over 5 % if the oil reaches twice as far."
)
FAR_FRICTION = caution(
    "far-friction",
    FRICTION,
    "Over 5 % of the friction arises far from the contact, so it depends on how far the oil reaches.",
)
