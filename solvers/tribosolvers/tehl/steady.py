"""The steady solution on one mesh: Reynolds' equation and the film's state, iterated until they agree.

An outer iteration marches through the film at the present pressure, which gives Yang and Wen's coefficients
(ρ/η)ₑ and ρ*. Reynolds' `FlowLaw` is moved towards them, and Newton's method finds the pressure that follows.
"""

import math
import statistics
from dataclasses import dataclass

import numpy as np

from tribosolvers.core.arrays import Array, Mask
from tribosolvers.tehl.film import Film
from tribosolvers.tehl.gap import Guess, Profile
from tribosolvers.tehl.grid_error import Values, apart
from tribosolvers.tehl.mesh import Mesh
from tribosolvers.tehl.model import Model
from tribosolvers.tehl.monitor import Collapsed, Monitor, Stalled, TooCoarse
from tribosolvers.tehl.options import Accuracy
from tribosolvers.tehl.pressure.reynolds import Reynolds
from tribosolvers.tehl.steady_kernels import Mismatch, Units, find_mismatch
from tribosolvers.tehl.transfer_kernels import Transfer, minimum_between_nodes

_SMALL_STEP = (
    0.05  # a Newton step after which the next would be negligible beside an outer iteration's change
)
_NEWTON_GAIN = 10  # near the solution, the error that a step leaves is this many times smaller than the step

# The limits on steps and iterations are several times what ordinary contacts need. Between two marches, more
# steps would only settle the pressure on coefficients that are about to change.
_STEPS_BETWEEN_MARCHES, _STEPS_ON_A_NEW_MESH = 4, 40
_STEPS_FROM_DRY, _COLUMNS_PER_STEP = 60, 4  # the outlet's edge moves by about a cell in each step
_MOST_ITERATIONS = 120
# A film below this H has a constriction. A grid that shows none has missed it, which counts as this kink.
_FLATTENED, _NO_CONSTRICTION = 0.5, 0.2
_RIPPLE_ITERATIONS, _RIPPLE_MISMATCH = 12, 0.03  # about one period of a ripple, and the most that it may miss
_NEW_BEST = 0.9  # of the best residual so far

# Above this mismatch, or when it has grown this much at once, the iteration is not yet nearly linear.
_LARGE_MISMATCH, _SETBACK = 0.05, 2
_EARLY_RELAXATION = 0.8  # at most, until then
# The film's changes to come are taken to shrink as the mismatch did, within limits: to add at least the first
# share of the last one, and to halve each time. The friction waits for the flows that carry the heat, which
# the mismatch hardly shows, so its last change counts in full.
_LEAST_TO_COME, _SLOWEST_CONTRACTION = 0.15, 0.5

_ANDERSON_DEPTH = 4  # earlier candidates; more were no better
_REGULARISATION = 1e-3  # of the diagonal, since successive mismatches are nearly parallel
_LARGEST_SHARE = 2.0  # the marches are only nearly repeatable, and wild extrapolation amplifies that


@dataclass(frozen=True)
class Damping:
    relaxation: float
    """The share of what Reynolds' coefficients miss that one outer iteration makes up for."""
    flow_lag: float
    """The share of the old flow that carries the heat in the next march. A hot backflow would oscillate."""
    smoothing: float
    """Spreads the fall of pressure at the outlet over a few cells; see `Equation`. It is of second order.

    In a thick, hot film the pressure falls like a cliff. Left within one cell, the cliff and the heat that
    it makes chase each other from cell to cell.
    """
    largest_density_step: float
    """In a flattened contact ρH is constant, so a step of density in one cell sets off a pressure spike."""
    patience: int
    """Outer iterations without a new best, after which the attempt has stalled."""
    constriction_bias: float = 0.0
    """What the smoothing has been seen to take off the minimum film, beyond the grid's estimated error."""
    largest_ripple: float = 0.0
    """A stall is still an answer if film and friction vary by less than this. The result says so."""


# Each is tried when the one before has stalled. They were tuned on random thick-oil line contacts.
DAMPINGS = (
    Damping(relaxation=1.0, flow_lag=0.0, smoothing=0.0, largest_density_step=1.0, patience=5),
    Damping(relaxation=0.6, flow_lag=0.5, smoothing=0.0, largest_density_step=0.05, patience=8),
    Damping(
        relaxation=0.6,
        flow_lag=0.5,
        smoothing=8.0,
        largest_density_step=0.05,
        patience=10,
        constriction_bias=0.01,
    ),
    Damping(
        relaxation=0.6,
        flow_lag=0.7,
        smoothing=32.0,
        largest_density_step=0.02,
        patience=20,
        constriction_bias=0.015,
        largest_ripple=0.005,
    ),
    Damping(
        relaxation=0.4,
        flow_lag=0.8,
        smoothing=128.0,
        largest_density_step=0.01,
        patience=30,
        constriction_bias=0.25,
        largest_ripple=0.02,
    ),
)


def _anderson(candidates: list[Array], mismatches: list[Array], weights: Array) -> Array:
    """The blend of the candidates, the newest first, whose blended mismatch is least."""
    if len(candidates) == 1:
        return candidates[0]
    changes = ((mismatches[0] - np.array(mismatches[1:])) * weights).reshape(len(mismatches) - 1, -1)
    gram = changes @ changes.T
    gram += np.diag(_REGULARISATION * gram.diagonal() + 1e-300)
    shares = np.linalg.solve(gram, changes @ (mismatches[0] * weights).ravel())
    shares /= max(1, np.abs(shares).max() / _LARGEST_SHARE)
    return np.asarray(sum(map(np.multiply, [1 - shares.sum(), *shares], candidates)))


class Solution:
    def __init__(
        self, model: Model, mesh: Mesh, layers: int, accuracy: Accuracy, damping: Damping, monitor: Monitor
    ) -> None:
        self.model, self.mesh, self.accuracy, self.damping, self.monitor = (
            model,
            mesh,
            accuracy,
            damping,
            monitor,
        )
        self.layers = layers
        self.reynolds = Reynolds(model, mesh, damping.smoothing, monitor)
        self.film: Film | None = None
        """None while the model is classical, or before the first march."""
        self.values: Values = {}
        self.ripple: Values = {}
        """By what share the values still went up and down, if the iteration did not come to rest."""

    @property
    def central_film(self) -> float:
        return self.reynolds.central_film

    @property
    def traction(self) -> Array:
        """The mean of the film's two wall stresses in Pa, wherever there is pressure."""
        model, reynolds = self.model, self.reynolds
        if self.film:
            stress = self.film.columns["stress"]
        elif model.sliding:
            viscosity = model.oil.viscosity_at(reynolds.pressure * model.pressure, model.bulk_temperature)
            stress = viscosity * model.sliding / (reynolds.film * model.film_scale)
        else:
            stress = 0.0
        return np.where(reynolds.pressure > 0, stress, 0.0)

    def friction(self, where: Mask | None = None) -> float:
        """The film's."""
        traction = self.traction if where is None else self.traction * where
        return self.mesh.integral(traction) / (self.model.pressure * self.model.load)

    def kink(self) -> float:
        """By what share the two nodes around the outlet's constriction lie above it, in the mean.

        A starved film is flat up to its outlet, and a roller's minimum lies at its end, so they have none.
        """
        if not self.model.is_flooded or self.model.part(Profile):
            return 0.0
        row = self.reynolds.film.min(axis=1).argmin()
        film, fall = self.reynolds.film[row], max(int(np.diff(self.reynolds.pressure[row]).argmin()), 1)
        end = fall + film[fall:-1].argmin()
        if film[end] > film.min() and self.central_film < _FLATTENED:
            return _NO_CONSTRICTION
        return float((film[end - 1] + film[end + 1]) / (2 * film[end]) - 1)

    def marched_film(self) -> Film:
        """The film's state. A classical model needs it only to be looked at."""
        if self.film:
            return self.film
        film = Film.unheated(self.model, self.mesh, self.layers)
        film.take(self.reynolds)
        film.march(self.monitor, heat=False)
        return film

    def start_from_dry(self, guess: Guess) -> None:
        """Solve for a Newtonian oil whose viscosity is a share of the bulk's, as in a heated inlet."""
        self.reynolds.start(self.model.gap.dry_pressure(self.mesh, guess.central_film), guess.central_film)
        self.reynolds.law.offset[:] = -math.log(guess.inlet_viscosity)
        try:
            self.reynolds.settle(_SMALL_STEP, _STEPS_FROM_DRY + self.mesh.columns // _COLUMNS_PER_STEP)
        except Collapsed as stall:
            raise TooCoarse(str(stall)) from None
        if not self.model.is_classical:
            self.film = self.marched_film()

    def start_from(self, other: "Solution", growth: float = 1.0) -> None:
        """From a solution on another mesh, or of a neighbouring model whose film is to grow so."""
        transfer, old, law = Transfer(other.mesh, self.mesh), other.reynolds.law, self.reynolds.law
        self.reynolds.start(
            np.maximum(transfer.cubic(other.reynolds.pressure), 0), growth * other.central_film
        )
        if other.film:
            self.film = other.film.transferred(self.model, self.mesh, self.layers, transfer)
            isothermal = other.reynolds.state.nodal.isothermal_flow
            ambient_gain = self.model.isotherm.log_flow - other.model.isotherm.log_flow
            log_flow, isothermal, law.exponent[:], law.density_ratio[:] = transfer.planes(
                old.offset + old.exponent * isothermal, isothermal, old.exponent, old.density_ratio
            )
            law.offset[:] = log_flow + ambient_gain - law.exponent * (isothermal + ambient_gain)
        self.reynolds.settle(_SMALL_STEP, _STEPS_ON_A_NEW_MESH)

    def _present_values(self) -> Values:
        minimum = minimum_between_nodes(self.reynolds.film)
        if self.model.part(Profile):  # of a roller, the even load gives the rest
            return {
                "minimum_film": minimum,
                "axis_pressure": self.mesh.beneath_the_axis(self.reynolds.pressure).max(),
            }
        return {"central_film": self.central_film, "minimum_film": minimum, "friction": self.friction()}

    def _report(self, residual: float) -> None:
        self.monitor.say(f"{self.mesh}, change {residual:.1e}")
        self.monitor.iterated(residual, self)

    def converge(self) -> None:
        """Iterate until the coefficients agree, and film and friction have little left to change."""
        if self.film:
            self._couple(self.film, self.accuracy.tolerance)
            if self.model.options.thermal and not self.model.part(Profile):
                self.values["hottest"] = float(self.film.state.temperature.max())
            return
        # At least one more step: the first on a new mesh may have mended only the noise of interpolating.
        last_step = self.reynolds.settle(_NEWTON_GAIN * self.accuracy.tolerance / 2, _STEPS_ON_A_NEW_MESH)
        self.values = self._present_values()
        self._report(last_step / _NEWTON_GAIN)

    def _march(self, film: Film) -> tuple[Mismatch, float, bool]:
        """What the law then misses, its size, and whether the march settled."""
        model, reynolds, planes = self.model, self.reynolds, np.empty((6, *self.mesh.shape))
        film.take(reynolds)
        is_settled = film.march(self.monitor, model.options.thermal, self.damping.flow_lag)
        units = Units(
            math.log(model.flow_scale), model.density, model.pressure, model.side_flow, self.central_film
        )
        mismatch = Mismatch(planes[:2], planes[2:4], planes[4], planes[5])
        size = find_mismatch(reynolds.equation, reynolds.state.nodal, film.columns, units, mismatch)
        return mismatch, size, is_settled

    def _candidate(self, mismatch: Mismatch, size: float, renews_exponent: bool) -> Array:
        """Renew the rest of the law, and return its offset and density ratio as far as they are relaxed."""
        reynolds, law, largest = self.reynolds, self.reynolds.law, self.damping.largest_density_step
        if renews_exponent:
            law.offset[:] += (law.exponent - mismatch.exponent) * reynolds.state.nodal.isothermal_flow
            law.exponent[:] = mismatch.exponent
        law.drag[:], law.anchor[:] = mismatch.drag, reynolds.pressure
        np.minimum(np.maximum(mismatch.values[1], -largest), largest, out=mismatch.values[1])
        return (
            reynolds.corrected
            + min(self.damping.relaxation, 1 if size < _LARGE_MISMATCH else _EARLY_RELAXATION)
            * mismatch.values
        )

    def _couple(self, film: Film, tolerance: float) -> None:
        moved = last_friction = last_size = best = math.inf
        best_count, history, candidates, mismatches = 0, [], list[Array](), list[Array]()
        for count in range(_MOST_ITERATIONS):
            mismatch, size, is_settled = self._march(film)
            self.values = self._present_values()
            history.append((self.values, size))
            if not math.isfinite(size + (friction := self.values.get("friction", 0.0))):
                raise Stalled("the film temperature diverges")
            contraction = min(size / max(last_size, 1e-300), _SLOWEST_CONTRACTION)
            to_come = moved * max(contraction / (1 - contraction), _LEAST_TO_COME)
            residual = max(
                size, to_come, apart("friction", last_friction, friction), self.reynolds.load_balance
            )
            self._report(residual if count else size)
            if residual < tolerance and is_settled:
                return
            if residual < _NEW_BEST * best:
                best, best_count = residual, count
            if count - best_count >= self.damping.patience:
                break
            depth = 0 if size > min(_LARGE_MISMATCH, _SETBACK * last_size) else _ANDERSON_DEPTH
            candidates = [
                self._candidate(mismatch, size, size > _LARGE_MISMATCH or count == 0),
                *candidates[:depth],
            ]
            mismatches = [mismatch.values, *mismatches[:depth]]
            self.reynolds.corrected[:] = _anderson(candidates, mismatches, mismatch.weights)
            moved = self.reynolds.steps(_SMALL_STEP, _STEPS_BETWEEN_MARCHES)[0]
            last_friction, last_size = friction, size
        self._accept_ripple(history[-_RIPPLE_ITERATIONS:])

    def _accept_ripple(self, history: list[tuple[Values, float]]) -> None:
        """A firmly damped iteration may go on circling close to its solution. Raises `Stalled` otherwise."""
        series = {key: [values[key] for values, _ in history] for key in self.values}
        means = {key: statistics.fmean(each) for key, each in series.items()}
        ripple = {key: apart(key, max(each), means[key]) for key, each in series.items()}
        is_small = max(ripple.values()) <= self.damping.largest_ripple
        is_near = statistics.median(size for _, size in history) < _RIPPLE_MISMATCH
        if len(history) < _RIPPLE_ITERATIONS or not (is_small and is_near):
            what = "pressure and temperature keep" if self.model.options.thermal else "the shear keeps"
            raise Stalled(f"{what} oscillating")
        self.values, self.ripple = means, ripple
