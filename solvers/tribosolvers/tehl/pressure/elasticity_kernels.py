"""The convolution of a pressure that is even in y: by a Fourier transform along x, and exponentials across.

**Along x,** a row with its padding of zeros is a polynomial modulo z²ⁿ + 1, or a complex one modulo zⁿ − i.
Each halving splits zᵏ − c into z^(k/2) ∓ √c, until the polynomial is known at n points of the unit circle.
There a convolution is a product. The points stay in the order in which they arise, and an array of them holds
all real parts, and then all imaginary ones. No library's FFT can be called from compiled code.

**Across,** each exponential obeys dv/dy = s(P − v), which is solved exactly over each half cell. One sweep
runs from the side to the centre line, and one from there outward with what arrives from the mirror image.
"""

from typing import NamedTuple, TypeAlias

import numpy as np

from tribosolvers.core.arrays import Array
from tribosolvers.numerics.compiling import inlined, kernel

BLOCK = 256  # waves that are swept together, so that their exponentials stay in the fastest cache

Complex: TypeAlias = tuple[Array, Array]
"""Real and imaginary parts."""


class Transform(NamedTuple):
    roots: Array
    """[halving, 2 × n/2]: √c for each pair of coefficients."""
    powers: Array
    """[point, coefficient, 2 × n/m]: zᵏ, which evaluates the polynomials of m coefficients that are left."""


class Influence(NamedTuple):
    transform: Transform
    own: Array
    """Of each wave, if all rows had the same pressure."""
    weights: Array
    """[exponential, wave]"""
    decay: Array
    """[row, exponential]: over half the step from the row before. The last is that beyond the side."""


class Scratch(NamedTuple):
    loads: Array
    """[row, wave], with a last row of zeros."""
    answers: Array
    rows: Array
    """Two, between which a transform goes back and forth."""
    lags: Array
    """v − P of each exponential, for one block of waves."""


@inlined
def _parts(values: Array, start: int, count: int) -> Complex:
    imaginary = len(values) // 2 + start
    return values[start : start + count], values[imaginary : imaginary + count]


@kernel
def _halve(lower: Complex, upper: Complex, roots: Complex, pairs: Complex, is_back: bool) -> None:
    """The coefficients (a, b) become the pair a ± √c b, or back again but for a factor of 2."""
    for k in range(len(roots[0])):
        cosine, sine, first, second = roots[0][k], roots[1][k], 2 * k, 2 * k + 1
        if is_back:
            real, imaginary = pairs[0][first] - pairs[0][second], pairs[1][first] - pairs[1][second]
            lower[0][k], lower[1][k] = pairs[0][first] + pairs[0][second], pairs[1][first] + pairs[1][second]
            upper[0][k], upper[1][k] = cosine * real + sine * imaginary, cosine * imaginary - sine * real
        else:
            real, imaginary = (
                cosine * upper[0][k] - sine * upper[1][k],
                cosine * upper[1][k] + sine * upper[0][k],
            )
            pairs[0][first], pairs[0][second] = lower[0][k] + real, lower[0][k] - real
            pairs[1][first], pairs[1][second] = lower[1][k] + imaginary, lower[1][k] - imaginary


@kernel
def _halving(coefficients: Array, roots: Array, pairs: Array, is_back: bool) -> None:
    half = len(roots) // 2
    lower, upper = _parts(coefficients, 0, half), _parts(coefficients, half, half)
    _halve(lower, upper, _parts(roots, 0, half), _parts(pairs, 0, 2 * half), is_back)


@kernel
def _add_product(values: Complex, powers: Complex, out: Complex, is_back: bool) -> None:
    for k in range(len(out[0])):
        cosine, sine = powers[0][k], -powers[1][k] if is_back else powers[1][k]
        out[0][k] += cosine * values[0][k] - sine * values[1][k]
        out[1][k] += cosine * values[1][k] + sine * values[0][k]


@kernel
def _evaluate(source: Array, powers: Array, out: Array, is_back: bool) -> None:
    """From coefficients to points, or back again but for a factor of m."""
    size = powers.shape[2] // 2
    out.fill(0)
    for point in range(len(powers)):
        for coefficient in range(len(powers)):
            read, written = (point, coefficient) if is_back else (coefficient, point)
            power = _parts(powers[point, coefficient], 0, size)
            _add_product(_parts(source, read * size, size), power, _parts(out, written * size, size), is_back)


@kernel
def to_waves(transform: Transform, values: Array, rows: Array, waves: Array) -> None:
    source, out = rows[0], rows[1]
    source.fill(0)
    for i in range(len(values)):
        source[i] = values[i]
    for halving in range(len(transform.roots)):
        _halving(source, transform.roots[halving], out, False)
        source, out = out, source
    _evaluate(source, transform.powers, waves, False)


@kernel
def _from_waves(
    transform: Transform, waves: Array, rows: Array, shift: float | np.float32, values: Array
) -> None:
    source, out = rows[0], rows[1]
    _evaluate(waves, transform.powers, source, True)
    for halving in range(len(transform.roots) - 1, -1, -1):
        _halving(out, transform.roots[halving], source, True)
        source, out = out, source
    for i in range(len(values)):
        values[i] = source[i] + shift


@kernel
def _carry(
    left: Array,
    entered: Array,
    decay: Array,
    weights: tuple[Array, Array],
    lags: tuple[Array, Array],
    out: Array,
) -> None:
    """Carry two exponentials over half of the row that is left, and half of the one that is entered."""
    for k in range(len(out)):
        jump = left[k] - entered[k]
        one = lags[0][k] = decay[0] * (jump + decay[0] * lags[0][k])
        other = lags[1][k] = decay[1] * (jump + decay[1] * lags[1][k])
        out[k] += weights[0][k] * one + weights[1][k] * other


@kernel
def _sweep(influence: Influence, loads: Array, first: int, lags: Array, answers: Array) -> None:
    """The block of waves from `first` on, inward and outward."""
    rows, weights = len(loads) - 1, influence.weights
    lags.fill(0)
    for count in range(2 * rows - 1):
        entered = abs(rows - 1 - count)
        left = entered + 1 if count < rows else entered - 1
        decay, out = influence.decay[max(left, entered)], answers[entered][first : first + BLOCK]
        for m in range(0, len(weights), 2):
            pair = weights[m][first:], weights[m + 1][first:]
            _carry(loads[left][first:], loads[entered][first:], decay[m:], pair, (lags[m], lags[m + 1]), out)


@kernel
def deform(
    influence: Influence, pressure: Array, shift: float | np.float32, scratch: Scratch, out: Array
) -> None:
    """Leave H for P, plus `shift`, in `out`. All are of one precision."""
    loads, answers, own = scratch.loads, scratch.answers, influence.own
    answers.fill(0)
    for j in range(len(pressure)):
        to_waves(influence.transform, pressure[j], scratch.rows, loads[j])
    for first in range(0, len(own) if len(influence.weights) else 0, BLOCK):
        _sweep(influence, loads, first, scratch.lags, answers)
    for k in range(len(own)):
        answers[0, k] += answers[0, k]  # the mirror image brings as much to the centre line
    for j in range(len(pressure)):
        for k in range(len(own)):
            answers[j, k] += own[k] * loads[j, k]
        _from_waves(influence.transform, answers[j], scratch.rows, shift, out[j])
