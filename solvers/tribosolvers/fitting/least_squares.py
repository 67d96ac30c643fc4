"""Fitting parameters of a lubricant within the limits of their tables, with confidence intervals."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace

import numpy as np

from tribosolvers.core.arrays import Array
from tribosolvers.core.parameters import table
from tribosolvers.lubricant import Lubricant


class CannotFit(ValueError):
    """The data does not determine what was asked for. The text says what is lacking."""


@dataclass(frozen=True)
class Free:
    family: str
    name: str
    scale: float
    """A change that would matter."""


@dataclass(frozen=True)
class Fit:
    oil: Lubricant
    intervals: dict[Free, float]
    """Half the width of each 95 % confidence interval; infinite if the data does not bound it."""
    residuals: Array
    """Predicted over measured, less one."""
    r_squared: float
    held: tuple[Free, ...] = ()
    """Parameters that keep a typical value, because the data has no bearing on them."""

    @property
    def rms(self) -> float:
        return math.sqrt(np.square(self.residuals).mean())

    @property
    def is_poor(self) -> bool:
        return self.rms > 0.05

    @property
    def families(self) -> list[str]:
        return list(dict.fromkeys(free.family for free in self.intervals))

    def value(self, free: Free) -> float:
        return float(getattr(getattr(self.oil, free.family), free.name))


def r_squared(measured: Array, predicted: Array) -> float:
    return float(
        1 - np.square(predicted - measured).sum() / max(np.square(measured - measured.mean()).sum(), 1e-300)
    )


def distinct(values: Array, gap: float) -> int:
    """How many levels there are, counting values within `gap` of their neighbour as one."""
    return int((np.diff(np.sort(values)) > gap).sum()) + 1 if len(values) else 0


def intervals(jacobian: Array, residuals: Array) -> Array:
    from scipy.special import stdtrit

    spare = len(residuals) - jacobian.shape[1]
    _, strengths, directions = np.linalg.svd(jacobian, full_matrices=False)
    variances = np.square(directions.T / np.maximum(strengths, 1e-9 * strengths[0] + 1e-300)).sum(axis=1)
    widths = stdtrit(spare, 0.975) * np.sqrt(variances * np.square(residuals).sum() / spare)
    return np.where(variances * strengths[0] ** 2 < 1e16, widths, np.inf)


def fit(
    oil: Lubricant,
    free: Sequence[Free],
    measured: Array,
    predict: Callable[[Lubricant], Array],
    logarithmic: bool = False,
    costly: bool = False,
) -> Fit:
    """Least squares of the relative deviation. A `costly` prediction is slow and slightly rough.

    With `logarithmic`, both `measured` and the prediction are logarithms.
    """
    from scipy.optimize import least_squares

    if len(measured) <= len(free):
        raise CannotFit(
            f"{len(free)} parameters need at least {len(free) + 1} values, and there are {len(measured)}"
        )
    start = np.array([getattr(getattr(oil, each.family), each.name) for each in free])
    scale = np.array([each.scale for each in free])
    limits = [table(getattr(oil, each.family))[each.name] for each in free]
    low, high = np.array([entry.low for entry in limits]), np.array([entry.high for entry in limits])
    size = (
        np.ones_like(measured) if logarithmic else np.maximum(np.abs(measured), 0.2 * np.abs(measured).max())
    )

    def changed(steps: Array) -> Lubricant:
        """The steps start at 1, which sets the size of SciPy's first trust region."""
        result = oil
        for each, value in zip(free, np.clip(start + (steps - 1) * scale, low, high).tolist(), strict=True):
            result = replace(
                result, **{each.family: replace(getattr(result, each.family), **{each.name: value})}
            )
        return result

    def deviations(steps: Array) -> Array:
        return np.nan_to_num((predict(changed(steps)) - measured) / size, nan=10, posinf=1e3, neginf=-1e3)

    bounds = (low - start) / scale + 1, (high - start) / scale + 1
    latest: dict[bytes, Array] = {}

    def remembered(steps: Array) -> Array:
        latest.clear()
        return latest.setdefault(steps.tobytes(), deviations(steps))

    def coarse_slopes(steps: Array) -> Array:
        here, sizes = latest.get(steps.tobytes()), np.where(steps + 0.02 < bounds[1], 0.02, -0.02)
        here = deviations(steps) if here is None else here
        return np.array([(deviations(steps + nudge) - here) / nudge.sum() for nudge in np.diag(sizes)]).T

    effort = (
        {"jac": coarse_slopes, "ftol": 3e-3, "xtol": 1e-3, "max_nfev": 40} if costly else {"max_nfev": 3000}
    )
    found = least_squares(remembered, np.clip(np.ones(len(free)), *bounds), bounds=bounds, **effort)
    if costly and not found.success:
        raise CannotFit("the fit did not settle; start from a closer model, or leave out odd curves")
    predicted = measured + found.fun * size
    residuals = np.expm1(found.fun) if logarithmic else found.fun
    widths = dict(zip(free, (intervals(found.jac, found.fun) * scale).tolist(), strict=True))
    return Fit(changed(found.x), widths, residuals, r_squared(measured, predicted))
