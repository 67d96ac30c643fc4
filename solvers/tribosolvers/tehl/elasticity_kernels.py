"""A convolution across the rows with a sum of exponentials, for a pressure that is even in y."""

import numpy as np

from tribosolvers.core.arrays import Array
from tribosolvers.numerics.compiling import kernel


@kernel
def _carry(held: Array, decay: Array, left: Array, entered: Array, weights: Array, out: Array) -> None:
    """Carry each exponential over half of the row that is left, and half of the one that is entered."""
    for m in range(len(decay)):
        a, own, weight = decay[m], held[m], weights[m]
        for k in range(len(out)):
            value = own[k] = entered[k] + a * (left[k] - entered[k] + a * (own[k] - left[k]))
            out[k] += weight[k] * value


@kernel
def spread(waves: Array, weights: Array, decay: Array) -> Array:
    """Sweep inward, and then outward with what arrives from the mirror image.

    `decay[j]` is each exponential's over half the step from row j − 1 to row j.
    """
    rows = len(waves)
    out, held = np.zeros_like(waves), np.zeros_like(weights)
    beyond = np.zeros_like(waves[0])
    for j in range(rows - 1, -1, -1):
        _carry(held, decay[j + 1], waves[j + 1] if j + 1 < rows else beyond, waves[j], weights, out[j])
    for k in range(waves.shape[1]):
        out[0, k] += out[0, k]
    for j in range(1, rows):
        _carry(held, decay[j], waves[j - 1], waves[j], weights, out[j])
    return out
