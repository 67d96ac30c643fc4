"""What the automatic solver has to say of its route."""

from tribosolvers.contact.result import FILM, FRICTION, MINIMUM_FILM, TEMPERATURE
from tribosolvers.core.findings import caution, note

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
ROUGH_SIDE_LOBES = caution(
    "rough-side-lobes",
    MINIMUM_FILM,
    "The minimum film lies at the sides of the contact. This film is too thin to solve them in full, so it "
    "may be off by a fifth.",
)
