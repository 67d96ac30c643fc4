"""The march along one row of the contact: Couette flow between two heated walls."""

import math
from typing import NamedTuple

import numpy as np

from tribosolvers.core.arrays import Array
from tribosolvers.numerics.column_kernels import (
    SHARE,
    WORK_ROWS,
    Column,
    couette_stress,
    set_wall,
    solve_column,
    surplus,
)
from tribosolvers.numerics.compiling import kernel
from tribosolvers.numerics.layers import HEIGHT, layers
from tribosolvers.numerics.oil_tables import Tables

_TOLERANCE = 2e-3  # K


class Row(NamedTuple):
    pressure: Array
    memory: Array
    """[n, j]: the weight of the heat flux at column j in the wall temperature at column n."""
    bulk_temperature: tuple[float, float]
    rubbing: Array
    """How much the asperities have warmed both walls at each column."""
    response: tuple[float, float]
    """Turns the weighted flux into each wall's temperature rise."""
    film: float
    sliding_speed: float
    thermal: bool


class RowSolution(NamedTuple):
    stress: Array
    margin: Array
    """ln(τ/τ_L), were the stress not limited. It is positive at the limit."""
    temperature: Array
    """[column, node across the film]"""
    shear_share: Array
    """[column, node]: the share of the sliding speed that is taken up around each node."""
    flux: Array
    """[wall, column]: heat flux into each body."""


@kernel
def march(tables: Tables, across: Array, row: Row, out: RowSolution) -> None:
    """Solve a row from inlet to outlet. From a column that fails onwards, the stress is left as it was."""
    columns, nodes = out.temperature.shape
    work, walls = np.zeros((WORK_ROWS, nodes)), np.empty((2, 2))
    first, second = row.bulk_temperature
    tolerance, guess = _TOLERANCE if row.thermal else math.inf, (10.0, 0.5)
    for n in range(columns):
        t = out.temperature[n]
        for j in range(nodes):
            t[j] = out.temperature[n - 1, j] if n else first + (second - first) * across[HEIGHT, j]
        for wall in range(2):
            set_wall(
                walls,
                wall,
                row.bulk_temperature[wall] + row.rubbing[n],
                row.response[wall],
                row.memory[n, : n + 1],
                out.flux[wall],
            )
        column = Column(row.pressure[n], row.film, row.sliding_speed, 0.0, 0.0, 0.0, True, tolerance)
        shear = solve_column(tables, across, column, walls, t, guess, work)
        if not shear.settled:
            return
        guess = shear.log_stress, shear.centre
        out.stress[n] = couette_stress(shear) if row.sliding_speed > 0 else 0.0
        out.margin[n] = shear.log_stress - math.log(shear.limit)
        for j in range(nodes):
            out.shear_share[n, j] = work[SHARE, j]
        out.flux[0, n], out.flux[1, n] = surplus(t, 0, work), surplus(t, nodes - 1, work)


def exercise() -> None:
    empty, none = np.zeros(0), np.zeros((0, 3))
    row = Row(empty, none, (1.0, 1.0), empty, (1.0, 1.0), 1.0, 1.0, True)
    march(
        Tables(np.ones((2, 2, 6)), empty, 1.0, 1.0),
        layers(3),
        row,
        RowSolution(empty, empty, none, none, none),
    )
