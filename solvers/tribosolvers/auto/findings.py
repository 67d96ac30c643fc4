"""What the automatic solver has to say of its route."""

from tribosolvers.contact.result import FILM, FRICTION, TEMPERATURE
from tribosolvers.core.findings import caution, note

ON_COARSE_GRIDS = note(
    "route-coarse-grids", FILM + FRICTION + TEMPERATURE, "Solved in full, on coarse grids and extrapolated."
)
AS_TEHL = note(
    "route-full", FILM + FRICTION + TEMPERATURE, "Solved in full on fine grids, which this thick film needs."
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
    FILM + FRICTION,
    "This film is too thin to solve the sides of the contact in full. The minimum film lies there and may be "
    "off by a fifth; central film and friction may be off by a tenth.",
)
