"""The solution on one mesh: Reynolds' equation and the film's state, iterated until they agree."""

import math
from typing import Protocol

import numpy as np

from tribosolvers.core.arrays import Array, Mask
from tribosolvers.tehl import film_kernels as planes
from tribosolvers.tehl.anderson import Anderson
from tribosolvers.tehl.film import march, new_film, refined_film, set_pressure
from tribosolvers.tehl.mesh import Mesh
from tribosolvers.tehl.reynolds import Reynolds, Stalled
from tribosolvers.tehl.reynolds_kernels import EXPONENT, OFFSET, RATIO
from tribosolvers.tehl.scaled_problem import ScaledProblem

_ROUGH = 0.05  # a Newton step after which the next would be negligible beside a round's change
_PATIENCE = 12  # rounds without a new best, after which the iteration turns cautious
_MOST_ROUNDS = 90


class Monitor(Protocol):
    def tick(self) -> None:
        """A chance to cancel."""

    def round_done(self, solution: "GridSolution", residual: float) -> None: ...


def _least(values: Array, index: int) -> float:
    """How far the parabola through a least value and its neighbours dips below it."""
    if index + 1 >= len(values):
        return 0.0
    before, own, after = values[abs(index - 1)], values[index], values[index + 1]
    return float((after - before) ** 2 / (8 * max(before - 2 * own + after, 1e-300)))


class GridSolution:
    def __init__(self, problem: ScaledProblem, mesh: Mesh, monitor: Monitor) -> None:
        self.problem, self.mesh, self._monitor = problem, mesh, monitor
        self.reynolds = Reynolds(problem, mesh, monitor.tick)
        self.oil = np.ones((3, *mesh.shape))
        self.oil[OFFSET] = 0
        self.film: planes.Film
        self._last_step = math.inf

    @property
    def central_film(self) -> float:
        return self.mesh.at_centre(self.reynolds.film)

    @property
    def near(self) -> Mask:
        """Where the balances are taken. Flows farther out dwarf the contact's, and hardly affect it."""
        return self.reynolds.film < 10 * self.central_film

    def minimum_film(self, between_nodes: bool) -> float:
        film = self.reynolds.film
        row, column = (int(index) for index in np.unravel_index(film.argmin(), film.shape))
        dip = _least(film[row], column) + _least(film[:, column], row)
        return float(film[row, column] - between_nodes * min(dip, 0.05 * film[row, column]))

    def friction(self, where: Array | float = 1.0) -> float:
        stress = self.film.found[planes.STRESS] * (self.reynolds.pressure > 0) * where
        return self.mesh.integral(stress) / (self.problem.pressure * self.problem.load)

    def start_fresh(self, central_film: float, nodes: int) -> None:
        """From the Hertz pressure, spread out if the load is light, to a solution without heat."""
        mesh = self.mesh
        squared = 1 - (mesh.x**2 + mesh.y[:, np.newaxis] ** 2) / (1 + central_film)
        self.reynolds.start(np.sqrt(np.maximum(squared, 0)), central_film)
        self.film = new_film(self.problem, mesh, nodes)
        self._settle_pressure(0.01, 60 + mesh.columns // 4)
        if self.problem.options.thermal:
            self.couple(_ROUGH, cold=True)

    def start_from(self, other: "GridSolution") -> None:
        """From a solution on another mesh of the same domain, or at another load. The central film stays."""
        mesh, problem = self.mesh, self.problem
        film = other.central_film * other.problem.film_scale / problem.film_scale
        self.reynolds.start(mesh.adopt(other.reynolds.pressure), film)
        self.film = refined_film(other.film, mesh)
        self.oil[RATIO], self.oil[EXPONENT] = mesh.adopt(other.oil[RATIO]), mesh.adopt(other.oil[EXPONENT])
        isothermal = other._isothermal(1)
        rescaled = (1 - self.oil[EXPONENT]) * math.log(problem.flow_scale / other.problem.flow_scale)
        log_flow = mesh.adopt(other.oil[OFFSET] + other.oil[EXPONENT] * isothermal)
        self.oil[OFFSET] = log_flow - self.oil[EXPONENT] * mesh.adopt(isothermal) + rescaled
        self._settle_pressure(_ROUGH, 40)

    def _isothermal(self, which: int) -> Array:
        table = self.problem.isotherm
        return np.interp(self.reynolds.pressure, table[0], table[which])

    def _settle_pressure(self, tolerance: float, most: int) -> float:
        """Returns the size of the first step."""
        sizes = []
        for _ in range(most):
            sizes.append(self.reynolds.step(self.oil))
            if self.reynolds.film.min() < 1e-3 * self.central_film:
                raise Stalled("the film collapses")
            if sizes[-1] < tolerance:
                self._last_step = sizes[-1]
                return sizes[0]
        raise Stalled("the pressure does not settle")

    def _march(self, heated: bool) -> tuple[Array, Array, int]:
        """What Reynolds' coefficients miss, how much each matters, and the unsettled columns."""
        problem, reynolds, oil, film = self.problem, self.reynolds, self.oil, self.film
        log_flow = oil[OFFSET] + oil[EXPONENT] * self._isothermal(1)
        set_pressure(film, problem, self.mesh, reynolds.pressure, reynolds.film, np.exp(log_flow))
        unsettled = march(film, problem, self.mesh, heated, self._monitor.tick)
        target = film.found[planes.LOG_FLOW] + math.log(problem.flow_scale)
        reynolds.anchor = reynolds.pressure
        reynolds.drag = film.found[planes.SKEW] * np.exp(np.minimum(log_flow, target)) * reynolds.film**3
        ratio = film.found[planes.CARRIED] / (problem.density * self._isothermal(2))
        slope = (
            np.hypot(film.given[planes.SLOPE_X], film.given[planes.SLOPE_Y])
            * problem.length
            / problem.pressure
        )
        pumped_share = np.exp(np.minimum(np.maximum(log_flow, target), 50)) * reynolds.film**2 * slope
        nearness = np.minimum(self.central_film / reynolds.film, 1) * (reynolds.pressure > 0)
        weight = np.array([np.minimum(pumped_share, 1) * nearness, nearness]) / math.sqrt(
            np.square(nearness).sum()
        )
        return np.array([target - log_flow, ratio - oil[RATIO]]), weight, unsettled

    def _adopt_exponent(self) -> None:
        """Let Newton's method see how weakly a sheared, heated film follows the low-shear viscosity."""
        isothermal = self._isothermal(1)
        least = 2 / np.maximum(self.problem.isotherm[1, 0] - isothermal, 4)
        exponent = np.clip(self.film.found[planes.SENSITIVITY], least, 1)
        self.oil[OFFSET] += (self.oil[EXPONENT] - exponent) * isothermal
        self.oil[EXPONENT] = exponent

    def _follow(self, miss: Array, weight: Array, mixer: Anderson) -> float:
        """Solve for the pressure with new coefficients, or as far towards them as it will go."""
        reynolds, old = self.reynolds, self.oil[:2].copy()
        pressure, film = reynolds.pressure, reynolds.film
        for caution in (1, 4, 16, 64):
            self.oil[:2] = old + miss / caution if caution > 1 else mixer.next(old, miss, weight)
            try:
                return self._settle_pressure(_ROUGH, 15) * caution
            except Stalled as stall:
                reynolds.pressure, reynolds.film, reason = pressure, film, str(stall)
                mixer.forget()
        raise Stalled(reason)

    def couple(self, tolerance: float, cold: bool = False) -> None:
        """Iterate until the coefficients, the film and the friction all change by less than `tolerance`."""
        if self.problem.is_classical:
            self._settle_pressure(tolerance / 2, 40)
            self._march(heated=False)
            self._monitor.round_done(self, self._last_step)
            return
        mixer, heated = Anderson(0.6, 4), self.problem.options.thermal and not cold
        moved = friction = before = best = math.inf
        since_best = 0
        for count in range(_MOST_ROUNDS):
            miss, weight, unsettled = self._march(heated)
            mismatch, (last, friction) = (
                math.sqrt(np.square(miss * weight).sum()),
                (friction, self.friction()),
            )
            if not math.isfinite(mismatch + friction):
                raise Stalled("the film temperature diverges")
            residual = max(mismatch, moved, 0 if cold else abs(friction - last) / max(abs(friction), 1e-3))
            self._monitor.round_done(self, residual if count else mismatch)
            if residual < tolerance and not unsettled:
                return
            best, since_best = (residual, 0) if residual < 0.9 * best else (best, since_best + 1)
            if since_best == 3 * _PATIENCE:
                break
            if since_best == _PATIENCE:
                mixer = Anderson(0.3, 1)
            if mismatch > _ROUGH or count == 0:
                self._adopt_exponent()
            if mismatch > min(_ROUGH, 2 * before):
                mixer.forget()
            before, moved = mismatch, self._follow(miss, weight, mixer)
        raise Stalled(
            "pressure and temperature do not come to agree" if heated else "the shear does not settle"
        )

    def heat_balance(self) -> float:
        """Shear heat that is not accounted for when every column sees its neighbours' final temperatures."""
        self._march(heated=False)
        found, flux = self.film.found, np.abs(self.film.flux).sum(0)
        generated, exchanged, lost = (
            self.mesh.integral(heat * self.near)
            for heat in (found[planes.GENERATED], flux, found[planes.LOST])
        )
        return abs(lost) / max(generated, exchanged, 1e-300)
