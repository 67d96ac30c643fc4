"""The validation page's table for a heat source on a slow body, and the solutions that it is checked with.

Rises are the highest on the centre line, in units of qb/k for the mean flux q.
"""

import math
from dataclasses import replace

import numpy as np
from pages import table
from scipy.integrate import quad
from scipy.special import k0e

from tribogui.project.library.shelves import built_in
from tribosolvers.contact.conditions import stack
from tribosolvers.contact.problem import Body, Problem
from tribosolvers.core.arrays import Array
from tribosolvers.fast.heating import RowWalls, positions
from tribosolvers.fast.rows import half_of_the_rows
from tribosolvers.fast.solution import Grid
from tribosolvers.numerics.walls import walls_of

PECLETS = 0, 0.1, 0.5, 1, 2, 5, 7.5, 10
_PLACES = np.linspace(0, 1, 41)


def jaeger_band(peclet: float) -> float:
    """Under a uniform band, summed from moving line sources."""

    def source(behind: float) -> float:
        return float(k0e(peclet * abs(behind))) * math.exp(peclet * (behind - abs(behind))) / math.pi

    return max(quad(source, x - 1, 0)[0] + quad(source, 0, x + 1)[0] for x in _PLACES[:-1].tolist())


def jaeger_circle(peclet: float) -> float:
    """Under a circle whose flux follows Hertz's pressure, summed from moving point sources."""
    cosine = np.cos((np.arange(200) + 0.5) * math.pi / 200)[:, np.newaxis]
    share = (np.arange(400) + 0.5) / 400

    def rise(x: float) -> float:
        reach = np.sqrt(1 - x**2 * (1 - cosine**2)) - x * cosine
        r = reach * share
        flux = 1.5 * np.sqrt(np.maximum(1 - x**2 - r**2 - 2 * x * r * cosine, 0))
        return float((flux * np.exp(-peclet * r * (1 + cosine)) * reach).mean())

    return max(map(rise, _PLACES.tolist()))


def tian_kennedy_circle(peclet: float) -> float:
    """Their fit for the same circle."""
    return 2.32 / math.sqrt(math.pi * (1.234 + peclet))


def ours(peclet: float, is_line: bool) -> float:
    """On the fast model's grid, for the moving body of a pair of which one is at rest."""
    steel, grid = built_in().materials["steel-52100"].value, Grid()
    body = Body(material=steel, radius_x=0.02, radius_y=math.inf if is_line else 0.02)
    oil = built_in().lubricants["squalane"].value
    problem = Problem(
        lubricant=oil, body1=body, body2=body, hertz_pressure=1e9, speed=1, srr=2, oil_temperature=300
    )
    b = stack([problem]).hertz.semi_axis_x.item()
    speed = 2 * steel.diffusivity * peclet / b
    conditions = stack([replace(problem, speed=speed / 2) if speed else problem])
    rows = half_of_the_rows(is_line, grid.rows)
    walls = RowWalls(walls_of(conditions, 0, True), rows, grid.columns, is_line, (b, b), 0.01)
    hertzian: Array = 1.5 * np.outer(rows.extent, np.sqrt(1 - positions(grid.columns) ** 2))
    flux = np.ones_like(hertzian) if is_line else hertzian
    return float(walls.bodies.rises(flux)[1 if peclet else 0, 0].max()) * steel.conductivity / b


def slow_bodies() -> dict[str, str]:
    """By its name in the template."""

    def row(peclet: float) -> list[str]:
        circle = ours(peclet, False), jaeger_circle(peclet), tian_kennedy_circle(peclet)
        band = [f"{ours(peclet, True):.3f}", f"{jaeger_band(peclet):.3f}" if peclet else "no limit"]
        return [f"{peclet:g}", *(f"{each:.3f}" for each in circle), *band]

    heads = ["Peclet number", "Circle", "Jaeger", "Tian and Kennedy", "Band", "Jaeger"]
    return {"slow_bodies": table(heads, map(row, PECLETS))}
