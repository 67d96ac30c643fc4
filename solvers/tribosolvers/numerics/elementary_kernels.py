"""The exponential and the logarithm to about ten digits, as series that the compiler can vectorise.

Those of the system's library are calls, which keep a loop to one value at a time.
"""

import math

import numpy as np

from tribosolvers.numerics.compiling import kernel

_LN2 = math.log(2)
_MANTISSA_BITS, _BIAS = 52, 1023
_ROOT_OF_A_HALF = int(np.float64(math.sqrt(0.5)).view(np.int64))
_LARGEST = 700.0  # beyond, and below its negative, the result stays what it is there


@kernel
def exp(x: float) -> float:
    """2ᵏeʳ, with |r| ≤ ½ ln 2."""
    bounded = _LARGEST if x > _LARGEST else -_LARGEST if x < -_LARGEST else x
    k = np.rint(bounded / _LN2)
    r = bounded - k * _LN2
    square = r * r
    even = 1 + square * (1 / 2 + square * (1 / 24 + square * (1 / 720 + square / 40320)))
    odd = 1 + square * (1 / 6 + square * (1 / 120 + square * (1 / 5040 + square / 362880)))
    power = np.int64(np.int64(np.int32(k) + _BIAS) << _MANTISSA_BITS)
    return float((even + r * odd) * power.view(np.float64))


@kernel
def log(x: float) -> float:
    """k ln 2 + 2 artanh s, for x = 2ᵏ(1 + s)/(1 − s). NaN unless x is positive."""
    bits = np.float64(x).view(np.int64)
    k = (bits - _ROOT_OF_A_HALF) >> _MANTISSA_BITS
    mantissa = np.int64(bits - (k << _MANTISSA_BITS)).view(np.float64)
    s = (mantissa - 1) / (mantissa + 1)
    square = s * s
    series = 1 + square * (1 / 3 + square * (1 / 5 + square * (1 / 7 + square * (1 / 9 + square / 11))))
    return float(np.int32(k) * _LN2 + 2 * s * series) if x > 0 else math.nan
