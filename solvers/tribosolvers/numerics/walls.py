"""The temperature in a cut through body, film and body."""

import math
from dataclasses import dataclass

import numpy as np

from tribosolvers.contact.problem import Material
from tribosolvers.core.arrays import Array
from tribosolvers.core.views import Axis, Map

_LAYERS = 40


@dataclass(frozen=True)
class Wall:
    bulk_temperature: float
    material: Material
    speed: float

    def response(self, length: float) -> float:
        """Turns ∫q dξ/√(ξₙ − ξ), with ξ in units of `length`, into a temperature rise."""
        return (
            math.sqrt(length * self.material.diffusivity / (math.pi * self.speed))
            / self.material.conductivity
        )

    def depth(self, length: float) -> float:
        """How far heat gets while the body passes `length`, generously."""
        return 1.5 * math.sqrt(self.material.diffusivity * length / self.speed)

    def interior(self, x: Array, surface: Array, depths: Array) -> Array:
        """Duhamel's sum of the responses to each step of the surface temperature."""
        from scipy.special import erfc

        steps = np.diff(surface, prepend=self.bulk_temperature)
        age = (x[:, np.newaxis] - x + (x[1] - x[0]) / 2) / self.speed
        reach = 2 * np.sqrt(self.material.diffusivity * np.maximum(age, 1e-300))
        return self.bulk_temperature + np.array([erfc(depth / reach) @ steps for depth in depths]).T


def temperature_section(
    x: Array, heights: Array, film_temperature: Array, walls: tuple[Wall, Wall], length: float
) -> Map:
    """`film_temperature` is [x, heights across the film]; `length` is the contact's.

    The film is a thousand times thinner than the heated layers, so each gets a third of the height.
    """
    even = np.linspace(x[0], x[-1], 161)
    along = np.array([np.interp(even, x, layer) for layer in film_temperature.T]).T
    share = (np.arange(_LAYERS) + 0.5) / _LAYERS
    film = np.array([np.interp(share, heights, column) for column in along])
    depths = [wall.depth(length) for wall in walls]
    lower = walls[0].interior(even, along[:, 0], depths[0] * share[::-1])
    upper = walls[1].interior(even, along[:, -1], depths[1] * share)
    marks = (
        (-0.5, f"Body 1\n{depths[0] * 1e6:.3g} µm"),
        (0.5, "Film"),
        (1.5, f"Body 2\n{depths[1] * 1e6:.3g} µm"),
    )
    height = Axis("", "", np.concatenate([share - 1, share, share + 1]), marks)
    title = "Temperature through body, film and body"
    return Map(title, Axis("x", "µm", even), height, "Temperature", "°C", np.hstack([lower, film, upper]))
