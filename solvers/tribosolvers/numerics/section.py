"""The view of the temperature in a cut through body, film and body.

Inside a body, a step ΔT of the surface temperature arrives at the depth z after a time t as
ΔT erfc(z/2√(χt)). The field is Duhamel's sum of these.
"""

import math

import numpy as np

from tribosolvers.core.arrays import Array
from tribosolvers.core.views import Axis, Map
from tribosolvers.numerics.walls import Wall

_PIXELS_ALONG = 161
_PIXELS_ACROSS = 40  # of each body, and of the film
_SHOWN_DEPTH = 1.5  # times √(χt), where a step has faded to a quarter


def _heated_depth(wall: Wall, length: float) -> float:
    return _SHOWN_DEPTH * math.sqrt(wall.material.diffusivity * length / wall.speed)


def _interior(wall: Wall, x: Array, surface: Array, depths: Array) -> Array:
    from scipy.special import erfc

    steps = np.diff(surface, prepend=wall.bulk_temperature)
    age = (x[:, np.newaxis] - x + (x[1] - x[0]) / 2) / wall.speed
    reach = 2 * np.sqrt(wall.material.diffusivity * np.maximum(age, 1e-300))
    return wall.bulk_temperature + np.array([erfc(depth / reach) @ steps for depth in depths]).T


def temperature_section(
    x: Array, heights: Array, film_temperature: Array, walls: tuple[Wall, Wall], length: float
) -> Map:
    """`film_temperature` is [x, heights across the film]; `length` is the contact's.

    The film is a thousand times thinner than the heated layers, so each gets a third of the height.
    """
    even = np.linspace(x[0], x[-1], _PIXELS_ALONG)
    along = np.array([np.interp(even, x, layer) for layer in film_temperature.T]).T
    share = (np.arange(_PIXELS_ACROSS) + 0.5) / _PIXELS_ACROSS
    film = np.array([np.interp(share, heights, column) for column in along])
    depths = [_heated_depth(wall, length) for wall in walls]
    lower = _interior(walls[0], even, along[:, 0], depths[0] * share[::-1])
    upper = _interior(walls[1], even, along[:, -1], depths[1] * share)
    marks = (
        (-0.5, f"Body 1\n{depths[0] * 1e6:.3g} µm"),
        (0.5, "Film"),
        (1.5, f"Body 2\n{depths[1] * 1e6:.3g} µm"),
    )
    height = Axis("", "", np.concatenate([share - 1, share, share + 1]), marks)
    title = "Temperature through body, film and body"
    return Map(title, Axis("x", "µm", even), height, "Temperature", "°C", np.hstack([lower, film, upper]))
