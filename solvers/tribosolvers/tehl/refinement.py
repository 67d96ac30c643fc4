"""From coarse meshes to fine ones: starting, recovering from a stall, and estimating the grid error."""

import math
from contextlib import suppress
from dataclasses import dataclass

import numpy as np
import psutil

from tribosolvers.core.arrays import Array
from tribosolvers.tehl import domain
from tribosolvers.tehl.coupling import GridSolution, Monitor
from tribosolvers.tehl.mesh import Mesh
from tribosolvers.tehl.options import ACCURACIES, Grid
from tribosolvers.tehl.reynolds import Stalled
from tribosolvers.tehl.scaled_problem import ScaledProblem

_LIGHT_LOAD = 0.4  # the H above which the far field may carry load, so that the domain is put to the test
_UNTESTED_GROWTH = 0.25  # assumed if no wider domain can be solved; that of a rigid, isoviscous ball
_WIDEST_START = 30_000  # nodes
_LONGEST_LINE = 20_000  # nodes; the walls' memory costs their square


class TooLarge(Exception):
    """The mesh does not fit in memory."""


@dataclass(frozen=True)
class Answer:
    """`values` and `errors` hold central film, minimum film and friction. Errors are relative, or NaN."""

    solution: GridSolution
    values: Array
    errors: Array
    starvation: float = 0.0
    """If the film still grew with the largest domain, its likely shortfall: twice that last gain."""
    drift: float = 0.0
    """How much the friction changed when the domain was last doubled."""


def bytes_needed(mesh: Mesh, layers: int) -> int:
    return mesh.nodes * (1250 + 32 * layers)


def _relative(change: Array, values: Array) -> Array:
    """Friction that is nearly zero counts as 0.001."""
    return np.abs(change) / np.maximum(np.abs(values), [0, 0, 1e-3])


class GridRefinement:
    def __init__(self, problem: ScaledProblem, film: float, monitor: Monitor) -> None:
        """`film` is an estimate of the central H."""
        self._problem, self._film, self._monitor = problem, film, monitor
        self._accuracy = ACCURACIES[problem.options.accuracy]
        self._rungs: list[tuple[float, Array]] = []
        self._drift = 0.0

    def _fits(self, mesh: Mesh) -> bool:
        return bytes_needed(mesh, self._accuracy.layers) < 0.8 * psutil.virtual_memory().available

    def _require_room(self, mesh: Mesh) -> None:
        if not self._fits(mesh):
            needed, free = bytes_needed(mesh, self._accuracy.layers), psutil.virtual_memory().available
            raise TooLarge(
                f"A grid of {mesh} needs {needed / 1e9:.3g} GB of memory, and {free / 1e9:.3g} GB are free."
            )

    def _fresh(self, problem: ScaledProblem, mesh: Mesh, film: float) -> GridSolution:
        solution = GridSolution(problem, mesh, self._monitor)
        solution.start_fresh(film, 7 if problem.is_classical else self._accuracy.layers)
        return solution

    def _from(
        self, other: GridSolution, problem: ScaledProblem, mesh: Mesh, tolerance: float
    ) -> GridSolution:
        solution = GridSolution(problem, mesh, self._monitor)
        solution.start_from(other)
        solution.couple(tolerance)
        return solution

    def _by_continuation(self, mesh: Mesh) -> GridSolution:
        """Raise the load from a benign one, in steps that shrink when one fails."""
        share, step = 0.35, 0.1
        solution = self._fresh(self._problem.lightened(share), mesh, self._film / share**2)
        solution.couple(0.02)
        while share < 1:
            trial = min(share + step, 1)
            try:
                tolerance = self._accuracy.tolerance if trial == 1 else 0.02
                solution, share = self._from(solution, self._problem.lightened(trial), mesh, tolerance), trial
            except Stalled:
                step = (trial - share) / 2
                if step < 0.02:
                    raise
        return solution

    def _begin(self, mesh: Mesh) -> GridSolution:
        """A mesh that fails even without heat is too coarse, which continuation cannot mend."""
        self._require_room(mesh)
        solution = self._fresh(self._problem, mesh, self._film)
        try:
            solution.couple(self._accuracy.tolerance)
        except Stalled:
            return self._by_continuation(mesh)
        return solution

    def _record(self, solution: GridSolution) -> None:
        between_nodes = self._problem.options.grid is None
        values = np.array([solution.central_film, solution.minimum_film(between_nodes), solution.friction()])
        self._rungs.append((solution.mesh.dx, values))

    def _extrapolated(self, last: int) -> Array:
        """Richardson's value from two rungs, for an error of second order."""
        (coarse_dx, coarse), (fine_dx, fine) = self._rungs[last - 1], self._rungs[last]
        return fine + (fine - coarse) / ((coarse_dx / fine_dx) ** 2 - 1)

    def _best(self) -> tuple[Array, Array]:
        """The extrapolated values and their errors.

        With three rungs, the error follows from the change in the extrapolation. With two, it is the share
        of the extrapolation that a third rung has been seen to correct. For the minimum film that share grows
        with the extrapolation, because a large one means that the constriction is barely resolved.
        """
        values = self._rungs[-1][1]
        if len(self._rungs) == 1:
            return values, np.full(3, np.nan)
        best = self._extrapolated(-1)
        error = _relative(best - values, best)
        if len(self._rungs) > 2:
            return best, np.maximum(_relative(best - self._extrapolated(-2), best) / 2, error / 6)
        return best, error * [0.2, 0.15 + 10 * error[1], 0.3] + [0.002, 0.004, 0.004]

    def on_grid(self, grid: Grid) -> Answer:
        rows = 1 if self._problem.is_line else (grid.ny or 1) // 2 + 1
        meshes = [Mesh(grid.nx, rows, grid.inlet, grid.outlet, grid.side or 0.0)]
        self._require_room(meshes[0])
        coarsest = 1.1 * domain.spacing(self._problem, self._film)
        while len(meshes) < 2 or (2 * meshes[0].dx < coarsest and not 1 < meshes[0].rows < 17):
            meshes.insert(0, meshes[0].scaled(0.5))
        solution = None
        for mesh in meshes:
            try:
                solution = self._climb(solution, mesh)
            except Stalled as stall:
                solution, reason = None, str(stall)
        if solution is None:
            raise Stalled(f"{reason} on this grid, which may be too coarse")
        values = self._rungs[-1][1]
        best, best_errors = self._best()
        errors = np.where(np.isfinite(best_errors), _relative(best - values, values), np.nan)
        return Answer(solution, values, errors)

    def _climb(self, solution: GridSolution | None, mesh: Mesh) -> GridSolution:
        solution = (
            self._from(solution, self._problem, mesh, self._accuracy.tolerance)
            if solution
            else self._begin(mesh)
        )
        self._record(solution)
        return solution

    def _next_mesh(self, mesh: Mesh) -> Mesh | None:
        """Twice as fine, or as fine as is affordable."""
        if self._problem.is_line:
            ratio = _LONGEST_LINE / mesh.nodes
        else:
            ratio = math.sqrt(self._accuracy.most_nodes / mesh.nodes)
        finer = mesh.scaled(min(ratio, 2))
        return finer if ratio > 1.3 and self._fits(finer) else None

    def _first_rung(self) -> GridSolution:
        """Start finer, twice at most, where a start stalls."""
        self._rungs = []
        mesh = domain.first_mesh(self._problem, self._film)
        most = _LONGEST_LINE if self._problem.is_line else self._accuracy.most_nodes / 3
        mesh = mesh.scaled(min((most / mesh.nodes) ** (1 if self._problem.is_line else 0.5), 1))
        for attempts_left in (2, 1, 0):
            try:
                return self._climb(None, mesh)
            except Stalled as stall:
                finer = self._next_mesh(mesh)
                if finer is None or not attempts_left:
                    raise Stalled(
                        f"{stall}, also from a finer start and with the load raised in steps"
                    ) from None
                mesh = finer
        raise AssertionError

    def _on_ample_domain(self, solution: GridSolution) -> tuple[GridSolution, float]:
        """Under a light load, widen the domain until the film stops growing."""
        growth, ample = 0.0, self._accuracy.promised[0]
        while solution.central_film > _LIGHT_LOAD and solution.mesh.nodes < _WIDEST_START:
            rungs, self._rungs, self._film = self._rungs, [], solution.central_film
            try:
                wider = self._climb(None, domain.widened(solution.mesh))
                growth = wider.central_film / solution.central_film - 1
                self._drift = float(_relative(self._rungs[-1][1] - rungs[-1][1], rungs[-1][1])[2])
            except Stalled:
                wider, growth = None, growth or _UNTESTED_GROWTH
            if wider is None or abs(growth) < ample:
                self._rungs = rungs
                break
            solution = wider
        return solution, growth

    def _next_rung(self, solution: GridSolution, mesh: Mesh) -> GridSolution:
        """A pressure spike can hop between the cells of one mesh and rest on another, so try several."""
        attempts = [(solution, mesh), *[(None, mesh)] * (len(self._rungs) < 2)]
        attempts += [
            (solution, solution.mesh.scaled(ratio))
            for ratio in (1.65, 1.35)
            if ratio * solution.mesh.columns < 0.95 * mesh.columns
        ]
        for attempt in attempts[:-1]:
            with suppress(Stalled):
                return self._climb(*attempt)
        return self._climb(*attempts[-1])

    def automatic(self) -> Answer:
        solution = self._first_rung()
        if solution.central_film > 1.4 * self._film:  # the domain was cut for too thin a film
            self._film = solution.central_film
            solution = self._first_rung()
        solution, growth = self._on_ample_domain(solution)
        while not (self._best()[1] <= self._accuracy.targets).all() and (
            mesh := self._next_mesh(solution.mesh)
        ):
            try:
                solution = self._next_rung(solution, mesh)
            except Stalled:
                if len(self._rungs) < 2:
                    raise
                break
        return Answer(
            solution, *self._best(), 2 * growth * (growth > self._accuracy.promised[0]), self._drift
        )
