"""A convolution across the rows with a sum of exponentials, for a pressure that is even in y.

Each exponential obeys dv/dy = s(P − v), which is solved exactly over each half cell. One sweep runs from
the side to the centre line, and one from there outward with what arrives from the mirror image.
"""

from tribosolvers.core.arrays import Array
from tribosolvers.numerics.compiling import kernel

BLOCK = 128  # waves that are swept together, so that their exponentials stay in the fastest cache


@kernel
def _carry(held: Array, decay: Array, left: Array, entered: Array, weights: Array, out: Array) -> None:
    """Carry each exponential over half of the row that is left, and half of the one that is entered."""
    for m in range(len(decay)):
        a, own, weight = decay[m], held[m], weights[m]
        for k in range(len(out)):
            value = own[k] = entered[k] + a * (left[k] - entered[k] + a * (own[k] - left[k]))
            out[k] += weight[k] * value


@kernel
def spread(
    waves: Array, weights: Array, decay: Array, blocks: tuple[int, int], held: Array, out: Array
) -> None:
    """Convolve some blocks of waves. `held` is room for one block of each exponential, and one more.

    `weights` is [block, exponential, wave], and `decay[j]` each exponential's over half the step from row
    j − 1 to row j.
    """
    rows, nothing = len(waves), held[-1]
    for block in range(blocks[0], blocks[1]):
        first, end = block * BLOCK, min((block + 1) * BLOCK, waves.shape[1])
        held.fill(0)
        for j in range(rows - 1, -1, -1):
            left = waves[j + 1][first:end] if j + 1 < rows else nothing
            out[j][first:end].fill(0)
            _carry(held, decay[j + 1], left, waves[j][first:end], weights[block], out[j][first:end])
        for k in range(first, end):
            out[0, k] += out[0, k]
        for j in range(1, rows):
            _carry(
                held,
                decay[j],
                waves[j - 1][first:end],
                waves[j][first:end],
                weights[block],
                out[j][first:end],
            )
