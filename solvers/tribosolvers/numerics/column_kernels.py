"""One column through the film: its shear and its temperature together. Both numerical solvers march with it.

Each iteration balances the shear at the present temperatures, and takes one damped Newton step of the
energy balance. Where τ_C would pass the limiting stress, η* is scaled down across the whole column.
"""

import math
from typing import NamedTuple

from tribosolvers.numerics.compiling import kernel
from tribosolvers.numerics.energy_kernels import (
    Feedback,
    Surface,
    connect_layers,
    share_heat,
    temperature_step,
)
from tribosolvers.numerics.layers import Records
from tribosolvers.numerics.oil_kernels import Limit, look_up_oil
from tribosolvers.numerics.oil_tables import HOTTEST, OilTables
from tribosolvers.numerics.shear_kernels import Column, balance_shear, unlimited_stress

_MOST_ITERATIONS = 200
_MOST_WEAKENINGS = 40  # halvings of the feedback, after which none is left
_LARGEST_THINNING = 1.5  # of ln μ in one step; the linearised heat is of no use beyond
_SMALLEST_BETA = 0.005  # 1/K; limits the step of an oil that hardly thins to 300 K
_LEAST_RELAXATION = 0.05
_PATIENCE = 12  # iterations, after which two of three steps are cut short to break a cycle
_SHORT_STEP = 0.4


class Shear(NamedTuple):
    """The solution of a column. Its layers hold the temperatures, and the shares of fluidity and heat."""

    log_couette: float
    """ln |τ_C|, were it not limited."""
    centre: float
    couette: float
    """|τ_C|"""
    margin: float
    """ln(τ_C/τ_L), were the stress not limited. It is positive at the limit."""
    sensitivity: float
    """d ln η*/d ln μ of the whole column, which shear thinning, heat and the limit all reduce."""
    settled: bool


@kernel
def _stable_step(surfaces: tuple[Surface, Surface], feedback: Feedback, layers: Records) -> float:
    """`temperature_step`, with the feedback weakened until the step leads towards the solution."""
    local = feedback.local
    for _ in range(_MOST_WEAKENINGS):
        weakened = Feedback(local, feedback.overall, feedback.softening, feedback.weakest)
        runaway = temperature_step(surfaces, weakened, layers)
        if not math.isnan(runaway):
            return runaway
        local /= 2
    return math.nan


@kernel
def _damping(iteration: int, last_damping: float, layers: Records) -> float:
    """Aitken's relaxation stops steps that hop back and forth, as they do over the onset of the limit."""
    thinning = overlap = change = 0.0
    for j in range(len(layers)):
        layer = layers[j]
        thinning = max(thinning, abs(layer.step) * max(abs(layer.beta), _SMALLEST_BETA))
        overlap += layer.last_step * (layer.last_step - layer.step)
        change += (layer.last_step - layer.step) ** 2
        layer.last_step = layer.step
    damping = min(1.0, _LARGEST_THINNING / max(thinning, 1e-9))
    if iteration > 1 and overlap > 0:
        damping = min(damping, max(last_damping * overlap / change, _LEAST_RELAXATION))
    if iteration >= _PATIENCE and iteration % 3 != 0:
        damping = min(damping, _SHORT_STEP)
    return damping


@kernel
def _follow_last_step(damping: float, layers: Records) -> float:
    """Let density and fluidity follow a small step to first order. Returns the rise of ln ∫dZ/η*."""
    total = 0.0
    for j in range(len(layers)):
        layer = layers[j]
        layer.density += layer.density_slope * damping * layer.step
        layer.share *= max(1 + layer.by_temperature * damping * layer.step, 0.5)
        total += layer.share
    for j in range(len(layers)):
        layers[j].share /= total
    return math.log(total)


@kernel
def solve_column(
    tables: OilTables,
    column: Column,
    surfaces: tuple[Surface, Surface],
    limit: Limit,
    guess: tuple[float, float],
    layers: Records,
) -> Shear:
    """From a guess of ln τ_C and Z_c. `look_up_oil` prepares the layers, and gives `limit`."""
    log_couette, centre = guess
    damping = sensitivity = 1.0
    settled = False
    for iteration in range(_MOST_ITERATIONS):
        log_couette, centre, stiffness, balanced = balance_shear(
            tables.thinning, column, log_couette, centre, layers
        )
        couette = unlimited_stress(log_couette)
        is_limited = couette > limit.stress
        sliding_share = share_heat(column, min(couette, limit.stress), layers)
        connect_layers(column.film, layers)
        sensitivity = 0.0 if is_limited else 1 / stiffness
        if math.isinf(column.tolerance):
            settled = balanced
            break
        # Only the heat of sliding gathers in a warm layer. That of pumping moves away from it, if anything.
        softening = sliding_share * limit.softening if is_limited else 0.0
        feedback = Feedback(sliding_share, 1 + sliding_share * sensitivity, softening, limit.layer)
        sensitivity *= 1 - sliding_share * sensitivity * _stable_step(surfaces, feedback, layers)
        damping, largest = _damping(iteration, damping, layers), 0.0
        for j in range(len(layers)):
            layer = layers[j]
            layer.temperature = min(max(layer.temperature + damping * layer.step, tables.coldest), HOTTEST)
            largest = max(largest, abs(layer.step))
        if largest < column.tolerance:
            log_couette -= _follow_last_step(damping, layers) / stiffness
            settled = balanced
            break
        limit = look_up_oil(tables, column.pressure, layers)
    couette = min(unlimited_stress(log_couette), limit.stress)
    return Shear(log_couette, centre, couette, log_couette - math.log(limit.stress), sensitivity, settled)
