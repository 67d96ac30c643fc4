"""Options of the full solver."""

from dataclasses import dataclass
from typing import ClassVar

from tribosolvers.contact.options import Options
from tribosolvers.core.parameters import InvalidValue, Parameter, choice, integer, number, row, switch


@dataclass(frozen=True, kw_only=True)
class Grid:
    suggestion: ClassVar[dict[str, float]] = {"nx": 129, "ny": 129, "inlet": -4.5, "outlet": 1.5, "side": 3}

    nx: int = integer("Nodes along x", "Nodes in the rolling direction", 17, 1_000_000)
    ny: int | None = integer(
        "Nodes along y", "Nodes over the full width; odd. Lines need none", 1, 1_000_000, None
    )
    inlet: float = number("Start of the domain, in semi-axes", "", -1e5, -1.01, label="Inlet")
    outlet: float = number("End of the domain, in semi-axes", "", 1.01, 1e5, label="Outlet")
    side: float | None = number("Half its width, in semi-axes. Lines need none", "", 1.01, 1e5, None, "Side")
    faces: str = choice(
        "Mean at faces",
        "Of the flow between two nodes. Published solutions take the arithmetic mean, and automatic grids "
        "the logarithmic one, which halves the error",
        "arithmetic",
        "logarithmic",
    )

    def check_for_ellipse(self) -> None:
        if self.ny is None or self.ny < 17 or self.ny % 2 == 0:
            raise InvalidValue(
                "options.grid.ny", "must be odd and at least 17, so that a row lies on the centre line"
            )
        if self.side is None:
            raise InvalidValue("options.grid.side", "is missing")


@dataclass(frozen=True, kw_only=True)
class TehlOptions(Options):
    shear_heating: bool = switch("Shear heating", "Heat from shearing the oil", True)
    compression_heating: bool = switch(
        "Compression heating", "Heating and cooling as the pressure changes", True
    )
    accuracy: str = choice("Accuracy", "How far the automatic grid is refined", "standard", "draft", "fine")
    grid: Grid | None = row(
        Parameter(
            "Your own grid, whose values are returned as they are",
            kind="group",
            label="Own grid",
            group=Grid,
            default=None,
        )
    )


@dataclass(frozen=True)
class Accuracy:
    """The first three are the relative errors beyond which a result says so."""

    central_film: float
    minimum_film: float
    friction: float
    layers: tuple[int, int]
    """Nodes across the film on the first grid, and at most. They grow with the mesh, so that their error is
    extrapolated and estimated with its."""
    tolerance: float
    """Of the iteration on each grid, well below the grid's own error."""
    most_nodes: int
    """Over half the width."""
    first_ratio: float = 1.0
    """The cells of the first grid each way, over those of the usual one."""
    first_refinement: float = 2.0


ACCURACIES = {
    "draft": Accuracy(0.08, 0.15, 0.08, layers=(7, 13), tolerance=5e-3, most_nodes=250_000),
    "standard": Accuracy(0.015, 0.03, 0.015, layers=(9, 25), tolerance=2e-3, most_nodes=1_500_000),
    "fine": Accuracy(0.005, 0.01, 0.005, layers=(13, 33), tolerance=7e-4, most_nodes=4_000_000),
}
