"""Conduction along the surface of a body that is slow or at rest.

A march knows only the flux upstream, but in a slow body heat also spreads against the motion and sideways.
A wave of flux exp(iκₓx + iκᵧy) warms a bare body by

    1/(k√(iuκₓ/χ + κₓ² + κᵧ²))

where the march's memory has 1/(k√(iuκₓ/χ)). The difference, summed over the waves of the last march's flux,
is an offset to the walls' temperatures in the next. Waves shorter than the grid resolves stay the memory's.

A line at rest would warm a half-space without end. It is taken to reach the bulk temperature one reduced
radius Rx away, through a least κᵧ.
"""

import math
from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from tribosolvers.core.arrays import Array, Waves, complex_exp
from tribosolvers.numerics.coating import impedance
from tribosolvers.numerics.walls import Wall

_SINK = 2 * math.exp(-np.euler_gamma)  # κᵧRx, for which K₀(κᵧx) = ln(Rx/x) near the line
_LONG_WAVES = 18  # each e times as long as the next; the last leaves out 10⁻⁴ of the memory
_MOST_WAVES = 96  # over the grid's length or width; more change the hottest rise by under 0.3 %
_MOST_ITERATIONS = 60  # of GMRES; what they leave, the next march shows
_PREDICTION = 0.01  # the share of the miss that may remain in the predicted flux


def _wavenumbers(span: float, count: int) -> tuple[Array, Array]:
    """Nodes and weights for ∫dκ/π: evenly spaced, but ever closer towards the pole at κ = 0."""
    step = np.arange(-_LONG_WAVES, min(count, _MOST_WAVES) + 1.0)
    return math.pi / span * np.logaddexp(0, step), 1 / (span * (1 + np.exp(-step)))


@dataclass(frozen=True)
class Patch:
    """Where the flux is given, as [row, column], with x in units of b and y in units of a."""

    x: Array
    """[row, column], or [column] if all rows are alike."""
    lengths: Array
    """What each node stands for along x."""
    y: Array | None
    """Of each row; None for a line. If none is negative, the other half mirrors this one."""

    @cached_property
    def along(self) -> tuple[Array, Array, Array]:
        """κₓ, its weights, and the cosine and sine of κₓx in turn, as [..., column, 2 waves]."""
        span = float(np.ptp(self.x))
        kappa, weights = _wavenumbers(span, round(span / np.diff(self.x).max()))
        taper = np.sin(math.pi * np.minimum(1 - kappa / kappa[-1], 0.5)) ** 2  # a sharp end would ring
        return kappa, weights * taper, complex_exp(-1j * self.x[..., np.newaxis] * kappa).view(np.float64)

    @cached_property
    def across(self) -> tuple[Array, Array, Array]:
        """κᵧ, and the matrices from rows to waves and back. Each row stands for a strip of even flux."""
        y = self.y
        assert y is not None
        order, is_half = np.argsort(y), y.min() >= 0
        rising = y[order]
        middles = (rising[1:] + rising[:-1]) / 2
        first = 0.0 if is_half else 2 * rising[0] - middles[0]
        edges = np.concatenate([[first], middles, [2 * rising[-1] - middles[-1]]])
        kappa, weights = _wavenumbers(2 * float(np.abs(edges).max()), 4 * len(y))
        column = kappa[:, np.newaxis]
        strips = np.diff(complex_exp(1j * column * edges))[:, np.argsort(order)] / (1j * column)
        rows = complex_exp(1j * y[:, np.newaxis] * kappa) * weights
        if is_half:
            return kappa, 2 * strips.real, rows.real.copy()
        return np.tile(kappa, 2), np.vstack([strips.real, strips.imag]), np.hstack([rows.real, rows.imag])


class Spreading:
    """What conduction along the surface adds to the temperature of one wall."""

    def __init__(self, wall: Wall, patch: Patch, semi_axes: tuple[float, float], radius: float) -> None:
        self._patch = patch
        kappa, weights, _ = patch.along
        along, weights = kappa / semi_axes[0], weights * wall.spreading
        body = wall.material, wall.coating
        sideways = np.array([_SINK / radius]) if patch.y is None else patch.across[0] / semi_axes[1]
        exact = impedance(*body, 1j * wall.speed * along, along**2 + sideways[:, np.newaxis] ** 2)
        # What is left at the shortest wave across stays within its own row.
        self._own_row: Waves = weights * (exact[-1] - impedance(*body, 1j * wall.marching_speed * along))
        self._other_rows: Waves = weights * (exact - exact[-1])

    def __call__(self, flux: Array) -> Array:
        patch = self._patch
        basis, heat = patch.along[2], flux * patch.lengths
        waves = heat @ basis if basis.ndim == 2 else (heat[:, np.newaxis] @ basis)[:, 0]
        answer = (waves.view(np.complex128) * self._own_row).view(np.float64)
        if patch.y is not None:
            _, to_waves, to_rows = patch.across
            answer += to_rows @ ((to_waves @ waves).view(np.complex128) * self._other_rows).view(np.float64)
        return answer @ basis.T if basis.ndim == 2 else (basis @ answer[..., np.newaxis])[..., 0]


class Bodies:
    """Both walls under a patch. Fluxes and temperatures are [wall, row, column].

    `marched` gives the rise that a wall's memory makes of its flux.
    """

    def __init__(
        self,
        walls: tuple[Wall, Wall],
        patch: Patch,
        semi_axes: tuple[float, float],
        radius: float,
        marched: Callable[[int, Array], Array],
    ) -> None:
        self._marched = marched
        self._spreading = [Spreading(w, patch, semi_axes, radius) if w.spreading else None for w in walls]
        self._resistance = sum(wall.response(semi_axes[0]) for wall in walls)

    def offsets(self, flux: Array) -> Array:
        pairs = zip(self._spreading, flux, strict=True)
        return np.array([spreading(each) if spreading else np.zeros_like(each) for spreading, each in pairs])

    def rise(self, wall: int, flux: Array) -> Array:
        spreading = self._spreading[wall]
        return self._marched(wall, flux) + (spreading(flux) if spreading else 0.0)

    def exchange(self, difference: Array, film_resistance: Array, tolerance: float) -> Array:
        """The flux from body 2 into body 1 that evens out a difference T₂ − T₁, through a film."""
        from scipy.sparse.linalg import LinearOperator, gmres

        scale = 1 / (film_resistance + self._resistance)

        def drop(scaled: Array) -> Array:
            flux = scale * scaled.reshape(difference.shape)
            return (film_resistance * flux + self.rise(0, flux) + self.rise(1, flux)).ravel()

        operator = LinearOperator((difference.size,) * 2, drop, dtype=float)
        scaled, _ = gmres(operator, difference.ravel(), rtol=tolerance, restart=_MOST_ITERATIONS, maxiter=1)
        return scale * scaled.reshape(difference.shape)

    def step(self, miss: Array, film_resistance: Array) -> Array:
        """The change of the offsets that removes what they `miss`, once the heat has divided anew.

        Without that foresight, the marches would hand the heat back and forth between the bodies.
        """
        flux = self.exchange(miss[1] - miss[0], film_resistance, _PREDICTION)
        return miss + self.offsets(np.array([flux, -flux]))
