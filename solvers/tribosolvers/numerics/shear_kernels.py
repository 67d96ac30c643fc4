"""The shear across one column of the film, at given temperatures.

With Z = z/h, the stress is τ = τ_C + h∇p (Z − Z_c). The fluidity 1/η* follows its size |τ|. Two conditions
fix the Couette stress τ_C and the centroid Z_c:

    τ_C ∫dZ/η* = Δu/h          the surfaces slide by Δu
    ∫(Z − Z_c) dZ/η* = 0       the pressure flow does not move them

Newton's method solves them for ln τ_C and Z_c, since the fluidity spans many decades.
"""

import math
from typing import NamedTuple

from tribosolvers.core.arrays import Array
from tribosolvers.numerics.compiling import kernel
from tribosolvers.numerics.layers import Records
from tribosolvers.numerics.oil_kernels import thinning_at

_RATE_TOLERANCE = 3e-3  # of ln γ̇; the last Newton step is still taken, which leaves about its square
_CENTRE_TOLERANCE = 1e-3
_NEWTON_ITERATIONS = 8  # more than a sound start needs; after these, Z_c is found by bisection
_MOST_ITERATIONS = 200
_LARGEST_CENTRE_STEP = 0.15
_LARGEST_RISE = 1.5  # of ln τ_C in one step, since a flow curve can steepen abruptly
_NEGLIGIBLE_STRESS = 0.05  # of h|∇p|; up to there τ_C hardly thins the oil, and may rise freely
_LARGEST_LOG_STRESS = 300.0  # keeps τ² within floating point


class Column(NamedTuple):
    pressure: float
    film: float
    sliding: float
    """u₂ − u₁"""
    push_x: float
    """h ∂p/∂x"""
    push_y: float
    pumping: float
    """What the pressure flow dissipates per area. Holding this rather than ∇p prevents a false runaway."""
    shear_heating: bool
    tolerance: float
    """For the temperature; infinite to leave it as it is."""


class Stress(NamedTuple):
    log_couette: float
    """ln |τ_C|, were it not limited."""
    centre: float
    stiffness: float
    """d ln Δu/d ln τ_C"""
    balanced: bool


class _Misses(NamedTuple):
    """What the two conditions miss, and the derivatives of that."""

    rate: float
    centre: float
    rate_by_stress: float
    rate_by_centre: float
    centre_by_stress: float
    centre_by_centre: float


@kernel
def log_shear_rate(column: Column) -> float:
    """Pure rolling gets a trace of sliding, so that the fluidity is always γ̇/τ_C."""
    return math.log(max(abs(column.sliding) / column.film, 1e-200))


@kernel
def unlimited_stress(log_couette: float) -> float:
    return math.exp(min(log_couette, _LARGEST_LOG_STRESS))


@kernel
def _log_fluidities(
    thinning: Array, column: Column, log_couette: float, centre: float, layers: Records
) -> float:
    """Leave ln(1/η*) in each layer's `share`, with its derivatives. Returns the largest."""
    push_x = -column.push_x if column.sliding < 0 else column.push_x  # counted along τ_C
    is_pushed = push_x != 0 or column.push_y != 0
    couette, largest = unlimited_stress(log_couette), -math.inf
    for j in range(len(layers)):
        layer = layers[j]
        log_stress, by_stress, by_centre = log_couette, 1.0, 0.0
        if is_pushed:
            lever = layer.height - centre
            along, sideways = couette + push_x * lever, column.push_y * lever
            square = along * along + sideways * sideways + 1e-20
            log_stress = 0.5 * math.log(square)
            by_stress = along * couette / square
            by_centre = -(along * push_x + sideways * column.push_y) / square
        thinned, layer.thinning = thinning_at(thinning, log_stress - layer.log_stress_scale)
        layer.share = thinned - layer.log_viscosity
        layer.by_stress = layer.thinning * by_stress
        layer.by_centre = layer.thinning * by_centre
        layer.by_temperature = layer.beta - layer.thinning * layer.stress_scale_slope
        largest = max(largest, layer.share)
    return largest


@kernel
def _misses(thinning: Array, column: Column, log_couette: float, centre: float, layers: Records) -> _Misses:
    """Also leaves each layer's share of the fluidity."""
    largest = _log_fluidities(thinning, column, log_couette, centre, layers)
    total = 0.0
    for j in range(len(layers)):
        layer = layers[j]
        layer.share = math.exp(layer.share - largest) * layer.weight
        total += layer.share
    centroid = by_stress = by_centre = moment_by_stress = moment_by_centre = 0.0
    for j in range(len(layers)):
        layer = layers[j]
        layer.share /= total
        centroid += layer.share * layer.height
        by_stress += layer.share * layer.by_stress
        by_centre += layer.share * layer.by_centre
        moment_by_stress += layer.share * layer.by_stress * layer.height
        moment_by_centre += layer.share * layer.by_centre * layer.height
    return _Misses(
        log_couette + largest + math.log(total) - log_shear_rate(column),
        centre - centroid,
        max(1 + by_stress, 1.0),
        by_centre,
        centroid * by_stress - moment_by_stress,
        max(1 + centroid * by_centre - moment_by_centre, 1.0),
    )


@kernel
def balance_shear(
    thinning: Array, column: Column, log_couette: float, centre: float, layers: Records
) -> Stress:
    """From a guess of ln τ_C and Z_c."""
    push = abs(column.push_x) + abs(column.push_y)
    low, high, stiffness = 0.0, 1.0, 1.0
    for iteration in range(_MOST_ITERATIONS):
        miss = _misses(thinning, column, log_couette, centre, layers)
        stiffness = miss.rate_by_stress
        determinant = max(
            stiffness * miss.centre_by_centre - miss.rate_by_centre * miss.centre_by_stress, 1.0
        )
        stress_step = (miss.rate_by_centre * miss.centre - miss.centre_by_centre * miss.rate) / determinant
        centre_step = (miss.centre_by_stress * miss.rate - stiffness * miss.centre) / determinant
        rate_is_met = abs(miss.rate) < _RATE_TOLERANCE
        centre_is_met = abs(miss.centre) < _CENTRE_TOLERANCE or high - low < 1e-6 or push == 0
        if push == 0:
            centre_step = -miss.centre
        elif iteration < _NEWTON_ITERATIONS:
            centre_step = min(max(centre_step, -_LARGEST_CENTRE_STEP), _LARGEST_CENTRE_STEP)
        elif rate_is_met:
            low, high = (low, centre) if miss.centre > 0 else (centre, high)
            stress_step, centre_step = 0.0, 0.0 if centre_is_met else (low + high) / 2 - centre
        else:
            stress_step, centre_step = -miss.rate / stiffness, 0.0
            if iteration % 4 == 0:  # breaks a cycle over a bend of the flow curve
                stress_step /= 2
        if stress_step > _LARGEST_RISE:
            free_rise = math.log(_NEGLIGIBLE_STRESS * (push + 1)) - log_couette
            stress_step = min(stress_step, max(free_rise, 0.0) + _LARGEST_RISE)
        log_couette += stress_step
        centre = min(max(centre + centre_step, 0.0), 1.0)
        if rate_is_met and centre_is_met:
            return Stress(log_couette, centre, stiffness, True)
    return Stress(log_couette, centre, stiffness, False)


@kernel
def centroid_of(layers: Records) -> float:
    centroid = 0.0
    for j in range(len(layers)):
        centroid += layers[j].share * layers[j].height
    return centroid
