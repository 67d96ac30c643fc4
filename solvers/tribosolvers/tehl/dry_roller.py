"""The dry contact of a roller, in slices that each carry Hertz's pressure across the line.

    p(x, y) = p₀(y) √(1 − x²/b(y)²),    with p₀ and b those of a line contact under the slice's load w(y)
    gap(y) = drop(y) − approach + (2/πE′)∬p dA/r,    which is zero where w > 0

Every slice deforms all others through the half-space, which is what raises the pressure at an edge.
"""

import math
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from tribosolvers.contact.conditions import Conditions
from tribosolvers.contact.roller_profile import RollerProfile
from tribosolvers.core.arrays import Array

_STRIPS = 8  # across half of a slice, closest at its middle, where the influence is singular
_MOST_ROUNDS, _SETTLED = 60, 1e-3
_NARROWEST = 0.05  # of the mean b; the width that is tried for a slice without load
_SURVEYS = 30, 30  # slices; the second survey corrects the first where the contact is short


@dataclass(frozen=True)
class Roller:
    half_width: float
    """b of the same load, spread evenly over an endless roller."""
    film_scale: float
    length: float
    profiles: tuple[tuple[RollerProfile, float], ...]
    """Each with the radius x of its body."""

    @staticmethod
    def of(conditions: Conditions, index: int) -> "Roller | None":
        profiles = tuple(
            (surface.profile, float(surface.radius_x[index]))
            for surface in conditions.surfaces
            if surface.profile
        )
        b, radius = float(conditions.hertz.semi_axis_x[index]), float(conditions.hertz.radius_x[index])
        return Roller(b, b**2 / radius, float(conditions.length[index]), profiles) if profiles else None

    def drop(self, y: Array) -> Array:
        return np.sum([profile.drop_at(y, self.length, radius) for profile, radius in self.profiles], axis=0)


@dataclass(frozen=True)
class DryContact:
    """From the middle to one end, in metres."""

    edges: Array
    share: Array
    """Each slice's load per length, over the mean. Its p₀ and b go with the root of this."""
    gap: Array

    @property
    def y(self) -> Array:
        return (self.edges[1:] + self.edges[:-1]) / 2

    @property
    def reach(self) -> float:
        """Where the contact ends."""
        return float(self.edges[np.flatnonzero(self.share)[-1] + 1])

    @property
    def loads_the_end(self) -> bool:
        """Then the contact is cut off by a sharp edge, where the pressure has no bound."""
        return bool(self.share[-1] > 0)

    @property
    def peak(self) -> tuple[float, float]:
        """The highest p₀ over the mean load's, and where it lies."""
        index = int(self.share.argmax())
        return math.sqrt(self.share[index]), float(self.y[index]) if index else 0.0

    def opens_to(self, gap: float) -> float:
        """Where, beyond the contact, the gap is that wide; at the roller's end at the latest."""
        beyond = self.y > self.reach
        gaps = np.maximum.accumulate(np.append(0, self.gap[beyond]))
        return float(np.interp(gap, gaps, np.append(self.reach, self.y[beyond]), right=self.edges[-1]))


def _influence(edges: Array, half_widths: Array) -> Array:
    """[at, of]: ∬p dA/r at each slice's middle, for a unit load per length on a slice and its twin."""
    angles = math.pi / 2 * np.linspace(0, 1, _STRIPS + 1) ** 2
    loads = np.diff(2 * angles + np.sin(2 * angles)) / math.pi
    x = np.sin(angles)[:, np.newaxis, np.newaxis] * half_widths
    middles = (edges[1:] + edges[:-1])[:, np.newaxis] / 2

    def up_to(y: Array) -> Array:
        corner = x * np.arcsinh(y / np.maximum(x, 1e-30)) + y * np.arcsinh(x / np.abs(y))
        return np.tensordot(loads, np.diff(corner, axis=0) / np.diff(x, axis=0), 1)

    inner, outer = edges[:-1], edges[1:]
    return up_to(outer - middles) - up_to(inner - middles) + up_to(outer + middles) - up_to(inner + middles)


def _shares(compliance: Array, drop: Array, widths: Array) -> tuple[Array, Array]:
    """And the gap. Slices that would pull are let go, and those that would overlap are taken back."""
    touching = np.ones(len(drop), bool)
    for _ in range(len(drop)):
        count = int(touching.sum())
        matrix = np.block(
            [[compliance[np.ix_(touching, touching)], -np.ones((count, 1))], [widths[touching], np.zeros(1)]]
        )
        *loads, approach = np.linalg.solve(matrix, np.append(-drop[touching], widths.sum()))
        share = np.zeros(len(drop))
        share[touching] = loads
        gap = np.where(touching, 0, compliance @ share + drop - approach)
        if share.min() >= 0 and gap.min() >= 0:
            break
        touching = (share > 0) | (gap < 0)
    return np.maximum(share, 0), np.maximum(gap, 0)


def _on_slices(
    roller: Roller, edges: Array, start: DryContact | None, tick: Callable[[], None]
) -> DryContact:
    """In the mean contact's b and b²/R, in which 2w/πE′ is 1/4."""
    y = (edges[1:] + edges[:-1]) / 2
    scaled, drop = edges / roller.half_width, roller.drop(y) / roller.film_scale
    share: Array = np.interp(y, start.y, start.share) if start else np.ones(len(y))
    half_widths: Array = np.maximum(np.sqrt(share), _NARROWEST)
    for _ in range(_MOST_ROUNDS):
        tick()
        share, gap = _shares(_influence(scaled, half_widths) / 4, drop, np.diff(scaled))
        change = np.maximum(np.sqrt(share), _NARROWEST) - half_widths
        if np.abs(change).max() < _SETTLED:
            break
        half_widths += change / 2  # a slice that is shorter than wide would overshoot
    return DryContact(edges, share, gap * roller.film_scale)


def dry_contact(roller: Roller, slices: int, tick: Callable[[], None]) -> DryContact:
    """Surveys find where the contact ends, and the slices then close up there."""
    half = reach = roller.length / 2
    contact = None
    for count in (*_SURVEYS, slices):
        edges = reach * np.sin(np.linspace(0, math.pi / 2, count + 1))
        if reach < half:
            beyond = np.geomspace(min(edges[-1] - edges[-2], (half - reach) / 2), half - reach, count // 2)
            edges = np.append(edges, reach + beyond)
        contact = _on_slices(roller, edges, contact, tick)
        reach = half if contact.loads_the_end else contact.reach
    assert contact
    return contact
