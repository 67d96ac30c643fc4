"""The march along one row of the contact: Couette flow between two heated walls.

In each column (kT_z)_z + τ²/η* = 0, with one stress τ across the film. The oil carries no heat along x,
so a column knows those upstream only through the temperature of the walls.
"""

import math
from typing import NamedTuple

import numpy as np

from tribosolvers.core.arrays import Array
from tribosolvers.numerics.column_kernels import solve_column
from tribosolvers.numerics.compiling import kernel
from tribosolvers.numerics.energy_kernels import surface_at, surplus
from tribosolvers.numerics.gmres_kernels import gmres
from tribosolvers.numerics.layers import Records, new_layers
from tribosolvers.numerics.oil_kernels import look_up_oil
from tribosolvers.numerics.oil_tables import OilTables
from tribosolvers.numerics.shear_kernels import Column

_TOLERANCE = 2e-3  # K, a ten-thousandth of the viscosity
_FIRST_GUESS = 10.0, 0.5  # ln τ in Pa, and the centroid: an ordinary oil at ambient pressure


class Row(NamedTuple):
    pressure: Array
    memory: tuple[Array, Array]
    """[n, j] of each wall: the weight of the heat flux at column j in its temperature at column n."""
    bulk_temperature: tuple[float, float]
    offsets: Array
    """[wall, column]: the warming by the asperities, and by conduction along the surface."""
    response: tuple[float, float]
    """Turns the weighted flux into each wall's temperature rise."""
    film: float
    slip: Array
    """The size of the sliding velocity at each column."""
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
def march(tables: OilTables, row: Row, layers: Records, out: RowSolution) -> None:
    """Solve a row from inlet to outlet. From a column that fails onwards, `out` is left as it was."""
    first, second = row.bulk_temperature
    for j in range(len(layers)):
        layers[j].temperature = first + (second - first) * layers[j].height
    tolerance = _TOLERANCE if row.thermal else math.inf
    guess = _FIRST_GUESS
    for n in range(len(row.pressure)):
        surfaces = (
            surface_at(first + row.offsets[0, n], row.response[0], row.memory[0][n, : n + 1], out.flux[0]),
            surface_at(second + row.offsets[1, n], row.response[1], row.memory[1][n, : n + 1], out.flux[1]),
        )
        column = Column(row.pressure[n], row.film, row.slip[n], 0.0, 0.0, 0.0, True, tolerance)
        limit = look_up_oil(tables, column.pressure, layers)
        shear = solve_column(tables, column, surfaces, limit, guess, layers)
        if not shear.settled:
            return
        guess = shear.log_couette, shear.centre
        out.stress[n] = shear.couette if row.slip[n] > 0 else 0.0
        out.margin[n] = shear.margin
        for j in range(len(layers)):
            out.temperature[n, j] = layers[j].temperature
            out.shear_share[n, j] = layers[j].share
        out.flux[0, n] = surplus(layers, 0)
        out.flux[1, n] = surplus(layers, len(layers) - 1)


def exercise() -> None:
    """March an empty row, and solve a system of one equation."""
    gmres(lambda vector: vector, np.ones(1), 0.1, 1)
    empty, none = np.zeros(0), np.zeros((0, 3))
    row = Row(empty, (none, none), (1.0, 1.0), none, (1.0, 1.0), 1.0, empty, True)
    tables = OilTables(np.ones((2, 2, 6)), empty, 1.0, 1.0)
    march(tables, row, new_layers(3), RowSolution(empty, empty, none, none, none))
