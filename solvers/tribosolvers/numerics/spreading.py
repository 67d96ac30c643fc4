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

from tribosolvers.core.arrays import Array, Waves, cosine_and_sine, wavenumbers
from tribosolvers.numerics.coating import impedance
from tribosolvers.numerics.walls import Wall

_SINK = 2 * math.exp(-np.euler_gamma)  # κᵧRx, for which K₀(κᵧx) = ln(Rx/x) near the line
_LONG_WAVES = 18  # each e times as long as the next; the last leaves out 10⁻⁴ of the memory
_MOST_WAVES = 96  # over the grid's length or width; more change the hottest rise by under 0.3 %
_MOST_ITERATIONS = 60  # of GMRES; what they leave, the next march shows
_PREDICTION = 0.03  # the share of the miss that may remain in the predicted flux


@dataclass(frozen=True)
class Patch:
    """Where the flux is given, as [row, column], with x in units of b and y in units of a."""

    x: Array
    """[row, column], or [column] if all rows are alike."""
    lengths: Array | float
    """What each node stands for along x."""
    y: Array | None
    """Of each row; None for a line. If none is negative, the other half mirrors this one."""

    @cached_property
    def along(self) -> tuple[Array, Array, Array]:
        """κₓ, its weights, and the cosine and sine of −κₓx in turn, as [..., column, 2 waves]."""
        span = float(self.x.max() - self.x.min())
        kappa, weights = wavenumbers(span, _LONG_WAVES, min(round(span / np.diff(self.x).max()), _MOST_WAVES))
        taper = np.sin(math.pi * np.minimum(1 - kappa / kappa[-1], 0.5)) ** 2  # a sharp end would ring
        return kappa, weights * taper, cosine_and_sine(-self.x, kappa).reshape(*self.x.shape, -1)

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
        kappa, weights = wavenumbers(
            2 * float(np.abs(edges).max()), _LONG_WAVES, min(4 * len(y), _MOST_WAVES)
        )
        centres, halves = (((edges[1:] + sign * edges[:-1]) / 2)[np.argsort(order)] for sign in (1, -1))
        sizes = 2 * cosine_and_sine(halves, kappa)[..., 1:] / kappa[:, np.newaxis]
        strips, rows = (
            cosine_and_sine(centres, kappa) * sizes,
            cosine_and_sine(y, kappa) * weights[:, np.newaxis],
        )
        if is_half:
            strips, rows = 2 * strips[..., 0], rows[..., 0]
        from_rows, to_rows = (each.reshape(len(y), -1).astype(np.float32) for each in (strips, rows))
        return kappa if is_half else np.repeat(kappa, 2), from_rows.T, to_rows


class Bodies:
    """Both walls under a patch. Fluxes and temperatures are [wall, row, column].

    `marched` gives the rise that each wall's memory makes of one flux.
    """

    def __init__(
        self,
        walls: tuple[Wall, Wall],
        patch: Patch,
        semi_axes: tuple[float, float],
        radius: float,
        marched: Callable[[Array], Array],
    ) -> None:
        self._walls, self._patch, self._semi_axes, self._radius = walls, patch, semi_axes, radius
        self._marched = marched
        self.spreads = any(wall.spreading for wall in walls)

    @cached_property
    def _impedances(self) -> tuple[Waves, Waves]:
        """What conduction along the surface adds, as [wall, κᵧ, κₓ]: within a row, and to the other rows."""
        patch, (length, width) = self._patch, self._semi_axes
        along, weights = (patch.along[0] / length).astype(np.float32), patch.along[1].astype(np.float32)
        sideways = np.array([_SINK / self._radius]) if patch.y is None else patch.across[0] / width
        square = along**2 + sideways[:, np.newaxis].astype(np.float32) ** 2
        own_row = np.zeros((2, 1, len(along)), np.complex64)
        other_rows = np.zeros((2, *square.shape), np.complex64)
        for index, wall in enumerate(self._walls):
            if wall.spreading:
                exact = impedance(wall.material, wall.coating, 1j * wall.speed * along, square)
                marched = impedance(wall.material, wall.coating, 1j * wall.marching_speed * along)
                # What is left at the shortest wave across stays within its own row.
                own_row[index] = wall.spreading * weights * (exact[-1] - marched)
                other_rows[index] = wall.spreading * weights * (exact - exact[-1])
        return own_row, other_rows

    def _spread(self, flux: Array, own_row: Waves, other_rows: Waves) -> Array:
        patch = self._patch
        basis, heat = patch.along[2], (flux * patch.lengths).astype(np.float32)
        waves = heat @ basis if basis.ndim == 2 else (heat[..., np.newaxis, :] @ basis)[..., 0, :]
        answer = (waves.view(np.complex64) * own_row).view(np.float32)
        if patch.y is not None:
            _, to_waves, to_rows = patch.across
            answer += to_rows @ ((to_waves @ waves).view(np.complex64) * other_rows).view(np.float32)
        return answer @ basis.T if basis.ndim == 2 else (basis @ answer[..., np.newaxis])[..., 0]

    def offsets(self, flux: Array) -> Array:
        """Of the walls' fluxes, or of one flux into each."""
        return self._spread(flux, *self._impedances)

    def rises(self, flux: Array) -> Array:
        """Of each wall, under one flux."""
        return self._marched(flux) + (self.offsets(flux) if self.spreads else 0.0)

    def rubbed(self, flux: Array, weights: Array) -> Array:
        """The rise under the asperities' heat, which divides so that it warms both walls alike in the mean.

        That is Jaeger's rule. The mean counts each node by its heat, which is its flux times its weight.
        """
        rises = self.rises(flux)
        first, second = (rises * (flux / flux.max() * weights)).sum(axis=(1, 2))
        share = first / (first + second)
        return share * (1 - share) * (rises[0] + rises[1])

    def step(self, miss: Array, film_resistance: Array, negligible: float) -> Array:
        """The change of the offsets that removes what they `miss`, once the heat has divided anew.

        Without that foresight, the marches would hand the heat back and forth between the bodies. It needs
        the flux from body 2 into body 1 that evens out their difference through the film.
        """
        from tribosolvers.numerics.gmres_kernels import gmres  # numba is slow to import

        difference = miss[1] - miss[0]
        if (largest := np.abs(difference).max()) <= negligible:
            return miss
        scale = 1 / (film_resistance + sum(wall.response(self._semi_axes[0]) for wall in self._walls))
        both = [each[0] + each[1] for each in self._impedances]

        def drop(scaled: Array) -> Array:
            flux = scale * scaled.reshape(difference.shape)
            marched = self._marched(flux)
            return (film_resistance * flux + marched[0] + marched[1] + self._spread(flux, *both)).ravel()

        scaled = gmres(drop, difference.ravel(), max(_PREDICTION, negligible / largest), _MOST_ITERATIONS)
        moved = self.offsets(scale * scaled.reshape(difference.shape))
        return miss + np.array([moved[0], -moved[1]])
