"""The layers across the film, and what is known of each while its column is being solved."""

from functools import cache
from typing import Any, NamedTuple, TypeAlias

import numpy as np

from tribosolvers.core.arrays import Array, lobatto

Records: TypeAlias = Any
"""A NumPy array of records, or one of them. Compiled code reads a field as `layers[j].heat`."""

_FIELDS = (
    # Where it lies, as in `Nodes`
    "height",
    "weight",
    "below",
    # The oil at its temperature
    "temperature",
    "log_viscosity",  # ln μ at low shear
    "alpha",  # ∂ln μ/∂p
    "beta",  # −∂ln μ/∂T
    "log_stress_scale",  # ln τ_c
    "stress_scale_slope",  # ∂ln τ_c/∂T
    "conductivity",
    "density",
    "density_slope",  # ∂ρ/∂T
    "heat_capacity",
    # Its shear
    "share",  # of the column's fluidity ∫dZ/η*
    "thinning",  # d ln(μ/η*)/d ln|τ|
    "by_stress",  # ∂ln(1/η*)/∂ln τ_C
    "by_centre",  # ∂ln(1/η*)/∂Z_c
    "by_temperature",  # ∂ln(1/η*)/∂T
    # Its heat, per area. From outside the column it gains supply − drain·T.
    "heat",
    "supply",
    "drain",
    "rise",  # c times the mass flux through its upper face
    "up",  # the conductance to the node above
    "down",
    # Newton's method for the temperatures
    "pivot",
    "step",
    "border",
    "last_step",
)
_LAYER = np.dtype([(name, np.float64) for name in _FIELDS])


class Nodes(NamedTuple):
    """From body 1 to body 2."""

    height: Array
    """Z = z/h"""
    weight: Array
    """The thickness of the layer around each node, over h."""
    below: Array
    """The share of that layer below its node."""


@cache
def nodes_across(count: int) -> Nodes:
    """Gauss-Lobatto nodes integrate the steep fluidity of a shear-thinned film accurately with few layers."""
    height, weight = lobatto(count)
    floor = np.cumsum(weight) - weight
    return Nodes(height, weight, (height - floor) / weight)


@cache
def between_nodes(count: int, other: int) -> Array:
    """[node, other node]: the polynomial through values at so many nodes, taken at the other ones."""
    known, wanted = (
        np.polynomial.legendre.legvander(2 * nodes_across(each).height - 1, count - 1)
        for each in (count, other)
    )
    return np.linalg.solve(known.T, wanted.T).astype(np.float32)


def new_layers(count: int) -> Records:
    """Room to solve one column at a time. Each thread needs its own."""
    layers = np.zeros(count, _LAYER)
    layers["height"], layers["weight"], layers["below"] = nodes_across(count)
    return layers


def running_total(shares: Array) -> Array:
    """The sum of the layers' shares from body 1 up to each node."""
    return np.cumsum(shares) - shares * (1 - nodes_across(len(shares)).below)
