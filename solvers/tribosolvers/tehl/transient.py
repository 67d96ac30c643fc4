"""Following a gap that moves, step by step from the steady solution on one mesh.

The equation is that of `reynolds_kernels`, with the oil upstream taken from the two times before. The oil's
`FlowLaw`, and with it all heat and shear thinning, stays that of the steady solution.
"""

import math
from dataclasses import dataclass, field

import numpy as np

from tribosolvers.contact.features import Waviness
from tribosolvers.core.arrays import Array
from tribosolvers.tehl.fields import Frames
from tribosolvers.tehl.grid_error import Values
from tribosolvers.tehl.monitor import Stalled
from tribosolvers.tehl.moving import Features
from tribosolvers.tehl.pressure.reynolds import Reynolds
from tribosolvers.tehl.steady import Solution
from tribosolvers.tehl.transfer_kernels import minimum_between_nodes

# What a step leaves of its Newton iteration adds up along the oil's path, so the tolerance is a small share
# of the features' height over the film. Single precision allows no less than the first limit.
_TOLERANCE, _TOLERANCE_LIMITS = 0.005, (2e-5, 2e-3)
_SETTLED = 1e-4  # of the steady film, which would otherwise drift as if a feature had moved it
_MOST_NEWTON_STEPS = 40  # a step in time usually takes one or two
_THINNEST_GUESS = 0.5  # of the film before the step; a guess that is thinner anywhere is lifted
_REMEMBERED = 4  # changes from step to step, from which the next is predicted; that is exact for two waves
_REGULARISATION = 1e-3  # keeps the prediction from amplifying what the iteration has left
_SAMPLES = 20  # to a step, at which a crest is looked for between the steps
_MOST_FRAMES = 60


@dataclass
class Transient:
    """What is kept: three numbers of each step, and a few dozen frames."""

    frames: Frames
    times: list[float] = field(default_factory=list)
    series: list[tuple[float, float, float]] = field(default_factory=list)
    """The central film, the minimum film and the highest pressure."""
    values: Values = field(default_factory=dict)
    pressure_gain: float = 1.0
    """The highest pressure of all times, over the steady one on this mesh."""


class Stopped(Stalled):
    """A step in time did not converge."""

    def __init__(self, stall: Stalled, transient: Transient, thinning: float) -> None:
        super().__init__(str(stall))
        self.transient = transient
        self.thinning = thinning
        """Of the last attempt's thinnest film, over the steady one's."""


class Stepper:
    def __init__(self, reynolds: Reynolds, earlier_gap: Array, gap: Array) -> None:
        """From a steady solution, with what the features add a step ago and now, far out in the inlet."""
        self._reynolds, self._gap, mesh = reynolds, gap, reynolds.mesh
        self._weight = (mesh.widths / mesh.dx)[:, np.newaxis]
        state = reynolds.linearise()
        density, oil = state.nodal.carried / reynolds.film, state.nodal.carried
        self._oil = oil + density * earlier_gap, oil + density * gap
        """ρH of the last two times."""
        opened = self._weight * density * (1.5 * gap - np.roll(earlier_gap, 1, axis=1) / 2)
        self._deficit = np.where(
            (state.deficit > 0) & (reynolds.pressure == 0), np.maximum(state.deficit + opened, 0), 0
        )
        self._now, self._changes = np.array([reynolds.pressure, reynolds.film]), list[Array]()
        """Of the pressure, and of the film without the features. The newest change is the first."""
        reynolds.film += gap
        reynolds.equation = reynolds.equation._replace(upstream=np.float32(0), tail=0)

    def _predicted_change(self) -> Array | float:
        """By the linear recurrence that best gives the last change of the pressure from those before it."""
        if len(self._changes) <= _REMEMBERED:
            return self._changes[0] if self._changes else 0.0
        pressures = np.array([each[0].ravel() for each in self._changes])
        gram = pressures @ pressures.T
        steady = np.eye(_REMEMBERED)[0]  # what a doubtful fit falls back on: the change goes on as it went
        penalty = _REGULARISATION * gram[1, 1] + 1e-300
        weights = np.linalg.solve(
            gram[1:, 1:] + penalty * np.eye(_REMEMBERED), gram[1:, 0] + penalty * steady
        )
        return np.asarray(sum(map(np.multiply, weights, self._changes)))

    def _predict(self, gap: Array) -> None:
        reynolds, (pressure, film) = self._reynolds, self._now + self._predicted_change()
        reynolds.pressure[:] = np.maximum(pressure, 0)
        film += gap + reynolds.elasticity.deform_quickly(reynolds.pressure - pressure)
        reynolds.film[:] = film + max(_THINNEST_GUESS * reynolds.film.min() - film.min(), 0)

    def advance(self, gap: Array, tolerance: float) -> None:
        """By one step, to where the features add this gap. Raises `Stalled`."""
        reynolds, (before, last), brought = self._reynolds, self._oil, self._reynolds.equation.brought
        brought[:, 1:2] = self._weight * last[:, :1]
        brought[:, 2:] = self._weight * (2 * last[:, 1:-1] - before[:, :-2] / 2) - self._deficit[:, 1:-1]
        self._predict(gap)
        reynolds.settle(tolerance, _MOST_NEWTON_STEPS)
        state, now = reynolds.linearise(), np.array([reynolds.pressure, reynolds.film - gap])
        self._oil, self._deficit = (last, state.nodal.carried.copy()), state.deficit.copy()
        self._now, self._changes = now, [now - self._now, *self._changes[:_REMEMBERED]]


def _half_range(values: Array) -> float:
    from scipy.interpolate import CubicSpline

    places = np.linspace(0, len(values) - 1, _SAMPLES * len(values))
    return float(np.ptp(CubicSpline(np.arange(len(values)), values)(places))) / 2


def _amplitude_ratio(
    features: Features, transient: Transient, solution: Solution, steady_film: Array
) -> Values:
    """Half the range of the film at the centre, over A. Waves that stand still are measured across.

    There is none unless one surface is wavy, and the centre sees its waves.
    """
    mesh, width, (wavy, *others) = solution.mesh, features.scales.width, features.carried
    if others or not isinstance(wavy.feature, Waviness) or wavy.feature.amplitude == 0:
        return {}
    if features.period(wavy):
        films = np.array(transient.series)[:, 0]
    elif wavy.feature.wavelength_y and wavy.feature.wavelength_y < width:
        rows = int(np.searchsorted(mesh.y, wavy.feature.wavelength_y / width / 2)) + 2
        films = mesh.beneath_the_axis(solution.reynolds.film - steady_film)[:rows]
    else:
        return {}
    return {"amplitude_ratio": _half_range(films) * features.scales.film / wavy.feature.amplitude}


def _one_side(solution: Solution, features: Features, side: int) -> Transient:
    """Leaves the solution as it was."""
    mesh, reynolds, monitor, sides = solution.mesh, solution.reynolds, solution.monitor, features.sides
    equation, pressure, film = reynolds.equation, reynolds.pressure.copy(), reynolds.film.copy()
    steps, height = (
        features.steps(mesh),
        max(np.abs(features.heights_at(mesh, time, side)).max() for time in np.linspace(0, features.end, 9)),
    )
    tolerance = float(np.clip(_TOLERANCE * height / reynolds.central_film, *_TOLERANCE_LIMITS))
    unrecorded = steps - 1 if features.end == features.settled else math.floor(features.settled / mesh.dx)
    transient, stride = Transient(Frames(solution)), math.ceil((steps - unrecorded) / _MOST_FRAMES)
    stepper = Stepper(reynolds, *(features.heights_at(mesh, time, side) for time in (-mesh.dx, 0.0)))
    for step in range(1, steps + 1):
        monitor.say(
            f"{mesh}, step {step} of {steps} in time", (sides.index(side) + step / steps) / len(sides)
        )
        last = reynolds.pressure.copy(), reynolds.film.copy()
        try:
            stepper.advance(features.heights_at(mesh, step * mesh.dx, side), tolerance)
        except Stalled as stall:
            if transient.times:  # end on the last step that converged
                transient.frames.add(len(transient.times) - 1, *last)
            raise Stopped(stall, transient, float(reynolds.film.min() / film.min())) from None
        if step > unrecorded:
            if len(transient.times) % stride == 0:
                transient.frames.add(len(transient.times), reynolds.pressure, reynolds.film)
            transient.times.append(step * mesh.dx)
            transient.series.append(
                (reynolds.central_film, minimum_between_nodes(reynolds.film), reynolds.pressure.max())
            )
    transient.values = _amplitude_ratio(features, transient, solution, film)
    reynolds.equation, reynolds.pressure[:], reynolds.film[:], equation.brought[:] = (
        equation,
        pressure,
        film,
        0,
    )
    reynolds.linearise()
    return transient


def follow(solution: Solution, features: Features) -> Transient:
    """The thinnest film is a share of the steady one, in which most of the grid's error cancels."""
    reynolds = solution.reynolds
    reynolds.law.drag[:] = 0
    reynolds.settle(_SETTLED, _MOST_NEWTON_STEPS)
    transient, *others = (_one_side(solution, features, side) for side in features.sides)
    for other in others:
        transient.frames.take_other_side(other.frames)
        pairs = zip(transient.series, other.series, strict=True)
        transient.series = [(own[0], min(own[1], new[1]), max(own[2], new[2])) for own, new in pairs]
    _, films, pressures = np.transpose(transient.series)
    transient.values |= {
        "thinning": films.min() / minimum_between_nodes(reynolds.film),
        "highest_pressure": pressures.max(),
    }
    transient.pressure_gain = pressures.max() / reynolds.pressure.max()
    return transient
