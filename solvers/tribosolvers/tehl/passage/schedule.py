"""Where the features are at each time, in the contact's scales, and for how long they are followed."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from tribosolvers.contact.conditions import Conditions
from tribosolvers.contact.features import Feature, fade_in
from tribosolvers.core.arrays import Array
from tribosolvers.tehl.grids import domain
from tribosolvers.tehl.grids.mesh import Mesh
from tribosolvers.tehl.scaled_problem import ScaledProblem

_STARTING_GAP = 10  # central films. Where the dry gap is that wide, a feature hardly moves the pressure yet.
_FRONT = 0.5  # semi-axes, over which a feature that does not arrive by itself rises from the smooth surface
_BEAT_SPANS = 2  # lengths of the contact; the crests that meet in the middle of that time pass all of it
_AT_REST = 1e-9  # of the entrainment speed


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
class Schedule:
    """What passes once starts in the inlet. The rest appears behind a front that moves with the oil."""

    problem: ScaledProblem
    carried: Sequence[Carried]
    entry: float
    outlet: float

    @staticmethod
    def of(problem: ScaledProblem, carried: Sequence[Carried], central_film: float) -> "Schedule":
        entry = -domain.reach(_STARTING_GAP * central_film)
        return Schedule(problem, carried, entry, domain.outlet(central_film))

    def _length(self, each: Carried) -> float:
        return each.feature.length / self.problem.length

    def place(self, each: Carried, time: float) -> float:
        """X of the feature's centre, or of a crest."""
        return each.speed * (time - self.meeting)

    def period(self, each: Carried) -> float:
        """Of a feature that does not pass once. Zero if the film comes to rest."""
        wavelength = each.feature.wavelengths[0] / self.problem.length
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

    def gap(self, mesh: Mesh, time: float, side: int) -> Array:
        """What the features add to H, on the side of the centre line with that sign."""
        problem, heights = self.problem, np.zeros(mesh.shape)
        for each in self.carried:
            x = (mesh.x - self.place(each, time)) * problem.length
            own = each.feature.height(x, side * mesh.y * problem.width)
            heights += own if each.passes_once else own * fade_in(self.entry + time - mesh.x, _FRONT)
        return -heights / problem.film_scale
