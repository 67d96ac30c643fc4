"""The energy balance of one column of the film, layer by layer.

Each layer gains shear heat |τ|²/η*, conduction from its neighbours, and supply − drain·T from outside the
column. What the two outer layers have left over flows into the bodies.
"""

import math
from typing import NamedTuple

from tribosolvers.core.arrays import Array
from tribosolvers.numerics.compiling import kernel
from tribosolvers.numerics.layers import Records
from tribosolvers.numerics.shear_kernels import Column, centroid_of


class Surface(NamedTuple):
    """A body as one column sees it: its temperature is unheated + flux/conductance."""

    unheated: float
    conductance: float


class Feedback(NamedTuple):
    """How the column's shear heat answers a change of its temperatures."""

    local: float
    """The share of the rise of its fluidity by which a layer's own heat rises."""
    overall: float
    """How much all the heat falls with the mean ln(1/η*), because the stress drops."""
    softening: float
    """d ln(heat)/dT through the limiting stress, if that governs."""
    weakest: int
    """The layer whose limiting stress governs."""


@kernel
def surface_at(bulk: float, response: float, memory: Array, flux: Array) -> Surface:
    """From the flux upstream. The last weight of `memory` is this column's."""
    history = 0.0
    for j in range(len(memory) - 1):
        history += memory[j] * flux[j]
    return Surface(bulk + response * history, 1 / max(response * memory[-1], 1e-16))


@kernel
def share_heat(column: Column, couette: float, layers: Records) -> float:
    """Spread τ_CΔu and the pumping over the layers as |τ|²/η*. Returns the sliding's share of the total."""
    sliding = couette * abs(column.sliding) if column.shear_heating else 0.0
    pumping = column.pumping if column.shear_heating else 0.0
    centre, variance = centroid_of(layers), 0.0
    for j in range(len(layers)):
        variance += layers[j].share * (layers[j].height - centre) ** 2
    # |τ|² is a parabola over the height: sliding + cross·lever + square·lever².
    square = pumping / max(variance, 1e-12)
    cosine = column.push_x / math.sqrt(column.push_x**2 + column.push_y**2 + 1e-30)
    cross = 2 * math.sqrt(sliding) * math.sqrt(square) * (-cosine if column.sliding < 0 else cosine)
    for j in range(len(layers)):
        layer = layers[j]
        lever = layer.height - centre
        layer.heat = layer.share * (sliding + lever * (cross + square * lever))
    return sliding / (sliding + pumping + 1e-300)


@kernel
def connect_layers(film: float, layers: Records) -> None:
    """The conductance of each node to the one above and below: central, or upwind where flow dominates."""
    layers[0].down = 0.0
    layers[len(layers) - 1].up = 0.0
    for j in range(len(layers) - 1):
        lower, upper = layers[j], layers[j + 1]
        conductance = (lower.conductivity + upper.conductivity) / (2 * film * (upper.height - lower.height))
        lower.up = max(conductance - lower.rise / 2, -lower.rise, 0.0)
        upper.down = lower.up + lower.rise


@kernel
def surplus(layers: Records, j: int) -> float:
    """The heat that a layer gains. At a wall, that is the flux into the body."""
    layer, above, below = layers[j], layers[min(j + 1, len(layers) - 1)], layers[max(j - 1, 0)]
    gain = layer.heat + layer.supply - layer.drain * layer.temperature
    gain += layer.up * (above.temperature - layer.temperature)
    return gain + layer.down * (below.temperature - layer.temperature)


@kernel
def temperature_step(surfaces: tuple[Surface, Surface], feedback: Feedback, layers: Records) -> float:
    """Leave Newton's step in each layer's `step`.

    A layer that warms takes more of the shear, which adds to the diagonal of a tridiagonal system. The
    sliding speed is fixed, so the others take less and the stress drops: a term of rank one, which Sherman
    and Morrison's formula adds through a second right side, the `border`.

    Returns how much the mean ln γ̇ would grow with ln(heat), or NaN if the linearised column is unstable:
    then the step leads away from the solution.
    """
    last = len(layers) - 1
    total_heat, negative_pivots = 1e-300, 0
    for j in range(last + 1):
        layer = layers[j]
        pivot = layer.up + layer.down + layer.drain - layer.heat * feedback.local * layer.by_temperature
        residual, border = surplus(layers, j), layer.heat
        total_heat += layer.heat
        if j == 0 or j == last:
            surface = surfaces[0] if j == 0 else surfaces[1]
            pivot += surface.conductance
            residual += surface.conductance * (surface.unheated - layer.temperature)
        if j > 0:
            below = layers[j - 1]
            ratio = layer.down * below.pivot
            pivot -= ratio * below.up
            residual += ratio * below.step
            border += ratio * below.border
        if pivot < 0:
            negative_pivots += 1
        layer.pivot, layer.step, layer.border = 1 / pivot, residual, border
    step = border = fall_by_step = fall_by_border = 0.0
    for j in range(last, -1, -1):
        layer = layers[j]
        step = layer.step = (layer.step + layer.up * step) * layer.pivot
        border = layer.border = (layer.border + layer.up * border) * layer.pivot
        fall = feedback.overall * feedback.local * layer.by_temperature * layer.heat / total_heat
        if j == feedback.weakest:
            fall -= feedback.softening
        fall_by_step += fall * step
        fall_by_border += fall * border
    for j in range(last + 1):
        layers[j].step -= layers[j].border * (fall_by_step / (1 + fall_by_border))
    is_stable = negative_pivots == (1 if 1 + fall_by_border < 0 else 0)
    return fall_by_border / (1 + fall_by_border) / feedback.overall if is_stable else math.nan
