"""The solved contacts along the path of contact, and their sums.

A pair of teeth passes every base pitch p_b, so the mesh loses P = (1/p_b) ∫ |f| F |Δu| ds. The mean friction
is the constant f that loses as much, and the loss factor is H_V = P/(f P_in).
"""

from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise

import numpy as np

from tribosolvers.contact.result import TEMPERATURE, Result, temperature_key
from tribosolvers.core.arrays import Array, lobatto
from tribosolvers.core.findings import Finding
from tribosolvers.core.parameters import table
from tribosolvers.core.ranking import merged
from tribosolvers.core.views import Axis, Profile, View
from tribosolvers.machines.gears.geometry import GearPair

ALONG = "along the path of contact"
_NODES = 9  # Gauss-Lobatto, in each stretch between the handovers and the pitch point
_INSET = 1e-7  # of the path; a stretch's end nodes stay on its own side of a jump in the load
_SHORTEST_STRETCH = 1e-6  # of the path; it must be longer than its two insets
_POSITION_DECIMALS = 6  # hides the inset
_ROLLING_SRR = 1e-4  # below this, a node counts as the pitch point


def quadrature(gears: GearPair) -> tuple[Array, Array]:
    """Positions and weights. Load and sliding have kinks, so each stretch has its own nodes, with ends."""
    edges = sorted({0.0, 1.0, min(max(gears.pitch_point, 0), 1), *gears.handovers})
    stretches = [
        (start + _INSET, end - start - 2 * _INSET)
        for start, end in pairwise(edges)
        if end - start > _SHORTEST_STRETCH
    ]
    nodes, weights = lobatto(_NODES)
    return (
        np.concatenate([start + length * nodes for start, length in stretches]),
        np.concatenate([length * weights for _, length in stretches]),
    )


@dataclass(frozen=True)
class Path:
    gears: GearPair
    positions: Array
    weights: Array
    results: list[Result]

    def column(self, key: str) -> Array:
        return np.array([getattr(result, key) for result in self.results], dtype=float)

    def _has(self, key: str) -> bool:
        return getattr(self.results[0], key) is not None

    def _position(self, node: int) -> float:
        return round(float(self.positions[node]), _POSITION_DECIMALS)

    @property
    def _temperature(self) -> str:
        return temperature_key([key for key in TEMPERATURE if self._has(key)])

    @cached_property
    def findings(self) -> list[Finding]:
        """One for each cause. Those of the pitch point are left out, since it loses nothing."""
        sliding = [result for result in self.results if abs(result.srr or 0) > _ROLLING_SRR]
        return merged(dict.fromkeys(finding for result in sliding for finding in result.findings))

    @property
    def error(self) -> str | None:
        for position, result in zip(self.positions, self.results, strict=True):
            if result.error:
                return f"At {100 * position:.0f} % of the path of contact: {result.error}"
        return None

    def outputs(self) -> dict[str, float | None]:
        sliding_power = (
            self.gears.contact_ratio * self.weights * self.column("load") * self.column("sliding_speed")
        )
        loss = float(sliding_power @ np.abs(self.column("friction_coefficient")))
        thinnest_minimum = int(self.column("minimum_film").argmin())
        thinnest_central = int(self.column("central_film").argmin())
        return {
            "mean_friction": loss / float(sliding_power.sum()),
            "mesh_loss": loss,
            "efficiency": 1 - loss / self.gears.power,
            "lowest_minimum_lambda": self.results[thinnest_minimum].minimum_lambda_ratio,
            "lowest_minimum_lambda_position": self._position(thinnest_minimum),
            "lowest_lambda": self.results[thinnest_central].lambda_ratio,
            "lowest_lambda_position": self._position(thinnest_central),
            "highest_pressure": float(self.column("hertz_pressure").max()),
            "highest_temperature": float(self.column(self._temperature).max()),
            "loss_factor": float(sliding_power.sum()) / self.gears.power,
            "contact_ratio": self.gears.contact_ratio,
        }

    def views(self) -> tuple[View, ...]:
        axis = Axis("Position, from the pinion's root to its tip", "%", self.positions)

        def profile(label: str, unit: str, keys: dict[str, str]) -> Profile:
            curves = {name: np.abs(self.column(key)) for name, key in keys.items()}
            return Profile(f"{label} {ALONG}", axis, label, unit, curves)

        profiles = (
            profile("Hertz pressure", "GPa", {"Hertz pressure": "hertz_pressure"}),
            profile("Speed", "m/s", {"Sliding": "sliding_speed", "Entrainment": "speed"}),
            profile("Film", "nm", {"Central": "central_film", "Minimum": "minimum_film"}),
            profile("Temperature", "°C", {table(Result)[self._temperature].label: self._temperature}),
            profile("Friction coefficient", "", {"Friction coefficient": "friction_coefficient"}),
        )
        if self._has("lambda_ratio"):
            ratios = {"Minimum λ": "minimum_lambda_ratio", "Central λ": "lambda_ratio"}
            return profile("Lambda ratio", "", ratios), *profiles
        return profiles
