"""The part of the gap that moves: where the features are at each time, and for how long they are followed."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from tribosolvers.contact.conditions import Conditions
from tribosolvers.contact.features import Feature, fade_in
from tribosolvers.core.arrays import Array
from tribosolvers.tehl.gap import Guess, Part, Scales, outlet, reach
from tribosolvers.tehl.mesh import Mesh, at_most_apart

_STARTING_GAP = 10  # central films. Where the dry gap is that wide, a feature hardly moves the pressure yet.
_FRONT = 0.5  # semi-axes, over which a feature that does not arrive by itself rises from the smooth surface
_BEAT_SPANS = 2  # lengths of the contact; the crests that meet in the middle of that time pass all of it
_AT_REST = 1e-9  # of the entrainment speed
# Cells to a wavelength. Halving them changes the published amplitude ratios by under 3 %.
_ELLIPSE_CELLS, _LINE_CELLS = 8, 32


@dataclass(frozen=True)
class Carried:
    feature: Feature
    speed: float
    """Of its surface, over the entrainment speed."""

    @property
    def is_at_rest(self) -> bool:
        return self.speed <= _AT_REST

    @property
    def passes_once(self) -> bool:
        """Otherwise it repeats, or stays at the contact's centre."""
        return math.isfinite(self.feature.length) and not self.is_at_rest


def carried_by(conditions: Conditions, index: int) -> list[Carried]:
    return [
        Carried(feature, float(surface.speed[index] / conditions.speed[index]))
        for surface in conditions.surfaces
        for feature in surface.features
    ]


@dataclass(frozen=True)
class Features(Part):
    """What passes once starts in the inlet. The rest appears behind a front that moves with the oil."""

    carried: Sequence[Carried]
    scales: Scales
    are_ridges: bool
    """On a line or a roller, the profile along a feature's middle runs all the way across."""
    entry: float
    outlet: float

    @staticmethod
    def of(
        carried: Sequence[Carried], scales: Scales, are_ridges: bool, film: float, widest: float
    ) -> "Features":
        """For a central film of that H, in a contact whose half length is at most `widest`."""
        own = film / widest**2
        return Features(
            carried, scales, are_ridges, -widest * reach(_STARTING_GAP * own), widest * outlet(own)
        )

    @property
    def is_symmetric(self) -> bool:
        return all(each.feature.is_symmetric for each in self.carried)

    @property
    def sides(self) -> tuple[int, ...]:
        """The solver holds half the contact. Unlike halves are each solved with their own mirror image."""
        return (1,) if self.are_ridges or self.is_symmetric else (1, -1)

    def steps(self, mesh: Mesh) -> int:
        return math.ceil(self.end / mesh.dx) + 1

    def resolved(self, mesh: Mesh, guess: Guess) -> Mesh:
        along, across = np.min([each.feature.wavelengths for each in self.carried], axis=0)
        dx = min(mesh.dx, along / self.scales.length / (_LINE_CELLS if mesh.rows == 1 else _ELLIPSE_CELLS))
        mesh = replace(mesh, columns=math.ceil((mesh.outlet - mesh.inlet) / dx) + 1)
        if mesh.grading is None or self.are_ridges:
            return mesh
        grading = at_most_apart(mesh.grading, across / self.scales.width / _ELLIPSE_CELLS)
        return replace(mesh, rows=max(math.ceil(grading.rows_before[-1]) + 1, mesh.rows), grading=grading)

    def _length(self, each: Carried) -> float:
        return each.feature.length / self.scales.length

    def place(self, each: Carried, time: float) -> float:
        """X of the feature's centre, or of a crest."""
        return each.speed * (time - self.meeting)

    def period(self, each: Carried) -> float:
        """Of a feature that does not pass once. Zero if the film comes to rest."""
        wavelength = each.feature.wavelengths[0] / self.scales.length
        return wavelength / each.speed if not each.is_at_rest and math.isfinite(wavelength) else 0.0

    @property
    def settled(self) -> float:
        """The time from which the film counts: when the front, if there is one, has left the contact.

        What passes once is still upstream then.
        """
        if all(each.passes_once for each in self.carried):
            return 0.0
        return self.outlet - self.entry + _FRONT

    def _approach(self, each: Carried) -> float:
        """The time from a feature's entry until its centre reaches the contact's."""
        return (self._length(each) / 2 - self.entry) / each.speed

    def _stay(self, each: Carried) -> float:
        """From its entry until it has left, and so has the oil that it trapped."""
        return (self.outlet - self.entry + self._length(each)) / min(each.speed, 1)

    @cached_property
    def _cycle(self) -> float:
        """For how long waves are watched: a period, or a beat of two that move at unlike frequencies.

        Of a long beat, only the part counts in which crest meets crest.
        """
        periods = [period for each in self.carried if not each.passes_once and (period := self.period(each))]
        if len(periods) < 2:
            return sum(periods)
        first, second = periods
        slowest_beat = 1 / (_BEAT_SPANS * (self.outlet - self.entry))
        return max(first, second, 1 / max(abs(1 / first - 1 / second), slowest_beat))

    @cached_property
    def meeting(self) -> float:
        """When all centres and crests stand at the contact's centre together."""
        approaches = [self._approach(each) for each in self.carried if each.passes_once]
        return self.settled + max([self._cycle / 2, *approaches])

    @cached_property
    def end(self) -> float:
        stays = [self._stay(each) - self._approach(each) for each in self.carried if each.passes_once]
        return self.meeting + max([self._cycle / 2, *stays])

    def heights_at(self, mesh: Mesh, time: float, side: int) -> Array:
        """What they add to H, on the side of the centre line with that sign."""
        y, heights = (
            np.zeros(1) if self.are_ridges else side * mesh.y * self.scales.width,
            np.zeros(mesh.shape),
        )
        for each in self.carried:
            own = each.feature.height((mesh.x - self.place(each, time)) * self.scales.length, y)
            heights += own if each.passes_once else own * fade_in(self.entry + time - mesh.x, _FRONT)
        return heights / -self.scales.film
