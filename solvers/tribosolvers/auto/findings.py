"""What the automatic solver has to say of its route."""

from tribosolvers.contact.result import FILM, FRICTION, OF_SLIDING, TEMPERATURE
from tribosolvers.core.findings import Doubt, caution, note, unusable

ON_COARSE_GRIDS = note(
    "route-coarse-grids", FILM + FRICTION + TEMPERATURE, "Solved in full, on coarse grids and extrapolated."
)
BY_EQUIVALENT_LINE = note(
    "route-equivalent-line",
    FILM + FRICTION + TEMPERATURE,
    "Solved in full along the centre line, and carried over to the ellipse.",
)
FROM_HIGHER_SPEED = note(
    "route-higher-speed",
    FILM + FRICTION + TEMPERATURE,
    "Solved in full along the centre line at a higher speed, and scaled down to this very thin film.",
)
TOO_THIN = caution(
    "too-thin-to-solve",
    FILM + FRICTION,
    "This film is too thin beside the bodies' flattening to be solved in full. It may be off by a fifth, and "
    "the friction by a tenth.",
    Doubt.off_by(0.2, 0.1),
)
STARVED_BY_RELATION = caution(
    "starved-too-thin",
    FILM,
    "This starved film is too thin to be solved quickly, and comes from a fit to the full solver. Its "
    "minimum may be off by a fifth.",
    Doubt.off_by(0.2, 0),
)
STARVED_FRICTION = caution(
    "starved-friction",
    OF_SLIDING,
    "Friction and temperature of this starved film are estimates, between those of the flooded contact and "
    "of a film under Hertz's pressure, which differ by over a quarter.",
    Doubt.off_by(0, 0.25),
)
SLIP_FROM_FAST = note(
    "route-slip",
    OF_SLIDING,
    "Spin or creep is the fast model's in the solved film, scaled to the full solution's friction.",
)
SLIP_ESTIMATED = caution(
    "spin-estimated",
    OF_SLIDING,
    "Friction and temperature with spin are estimates: the model that has spin differs from the full "
    "solution by over a quarter here, as it does under a light load.",
    Doubt.off_by(0, 0.25),
)
SLIP_UNKNOWN = unusable(
    "spin-unknown",
    OF_SLIDING,
    "Do not use the friction or the temperature: spin is modelled under Hertz's pressure, which does not "
    "describe the friction of this contact. Leave out the spin to get that of sliding alone.",
)
