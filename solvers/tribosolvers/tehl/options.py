"""Options of the full solver."""

from dataclasses import dataclass
from typing import ClassVar

from tribosolvers.contact.options import Options
from tribosolvers.core.parameters import InvalidValue, Parameter, choice, integer, number, row, switch
from tribosolvers.tehl.main_results import MainResults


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


_GRID_SHARE = 0.7  # of the promised error; the rest is left to the domain and the layers


@dataclass(frozen=True)
class Accuracy:
    promised: MainResults
    """The relative errors beyond which a result says so."""
    layers: int
    tolerance: float
    """Of the iteration on each grid, well below the grid's own error."""
    most_nodes: int
    """Over half the width."""
    domain_tolerance: float
    """Under a light load, the domain is doubled while that thickens the film by more than this."""
    first_ratio: float = 1.0
    """The cells of the first grid each way, over those of the usual one."""
    first_refinement: float = 2.0

    @property
    def targets(self) -> MainResults:
        return MainResults(*(_GRID_SHARE * error for error in self.promised))


ACCURACIES = {
    "draft": Accuracy(
        MainResults(0.08, 0.15, 0.08), layers=11, tolerance=5e-3, most_nodes=250_000, domain_tolerance=0.08
    ),
    "standard": Accuracy(
        MainResults(0.015, 0.03, 0.015),
        layers=17,
        tolerance=2e-3,
        most_nodes=1_500_000,
        domain_tolerance=0.015,
    ),
    "fine": Accuracy(
        MainResults(0.005, 0.01, 0.005),
        layers=25,
        tolerance=7e-4,
        most_nodes=4_000_000,
        domain_tolerance=0.005,
    ),
}
