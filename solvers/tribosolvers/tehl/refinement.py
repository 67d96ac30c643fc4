"""From coarse grids to fine ones: starting, widening the domain, refining, and recovering from a stall.

Each grid starts from the one before. An attempt that stalls is made again with the next `Damping`. That
changes the error of the grid, so the coarser grid is then solved again with it too.
"""

import math
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np
import psutil

from tribosolvers.tehl.coupling import GridSolution, Monitor
from tribosolvers.tehl.grids import domain
from tribosolvers.tehl.grids.grid_error import ORDER_OF_THE_REST, GridValues, estimate
from tribosolvers.tehl.grids.mesh import Mesh
from tribosolvers.tehl.guess import Guess
from tribosolvers.tehl.main_results import MainResults
from tribosolvers.tehl.options import Grid
from tribosolvers.tehl.pressure.starved_line import line_flow
from tribosolvers.tehl.scaled_problem import ScaledProblem
from tribosolvers.tehl.stalls import DAMPINGS, Damping, GaveUp, Stalled, with_gentlest

_LIGHT_LOAD = 0.4  # the H above which the far field may carry load, so that the domain is put to the test
_SURELY_LOADED = 0.3  # a thicker film's first grid chooses the domain, so it is the same at every accuracy
_UNTESTED_GROWTH = 0.25  # assumed if no wider domain can be solved; that of a rigid, isoviscous ball
_WIDEST_START = 30_000  # nodes
_LONGEST_LINE = 20_000  # nodes; the walls' memory costs their square
_MISJUDGED = 1.4  # a film this much thicker than its estimate needs a larger domain
_NEARBY = 1.5  # a neighbour whose film differs by more is no better a start than Hertz's pressure
_SURELY_STARVED = 0.25  # of the flooded film by the formulas, which can be twice the true one
_NEARLY_FLOODED = 0.8  # of a line's flow, from which the flooded solution is a better start than Hertz's
_LEAST_RESOLVED = 0.7  # of the cells each way that a starved film needs; fewer only stall, for minutes
_NEAR_MENISCUS = 4  # central films of gap; a line then passes about a tenth less than it could
_FINER_STARTS = 2
_FEWEST_ROWS = 17  # of a grid that is halved for a start
_LEAST_REFINEMENT = 1.3  # a smaller step would say little about the error
_LEAST_LATE_REFINEMENT = 1.5  # when two grids have nearly met the accuracy
_AFFORDABLE_ROUNDS = 2  # on the largest grid; a solution that needs many more stops at a smaller one
_BYTES_PER_NODE, _BYTES_PER_LAYER = 900, 24  # a little above the 1.15 kB measured with 17 layers
_USABLE_MEMORY = 0.8  # of what is free
_ALWAYS_FITS = 50e6  # bytes, below which it is not worth asking


class TooLarge(Exception):
    """The mesh does not fit in memory."""


def _values_on(solution: GridSolution) -> GridValues:
    return GridValues(solution.mesh.dx, solution.values, solution.ripple)


def _is_well_starved(line: GridSolution) -> bool:
    """Whether no other grid will find it flooded."""
    gap = np.interp(line.reynolds.meniscus[0], line.mesh.x, line.reynolds.film[0])
    return bool(gap < _NEAR_MENISCUS * line.central_film)


class _Grids(NamedTuple):
    """Grids of one domain and one damping."""

    finest: GridSolution
    values: tuple[GridValues, ...]

    @staticmethod
    def of(solution: GridSolution, *coarser: GridValues) -> "_Grids":
        return _Grids(solution, (*coarser, _values_on(solution)))


class Neighbour(NamedTuple):
    """A problem that was solved before, on its first grid."""

    solution: GridSolution
    guess: Guess


@dataclass(frozen=True)
class Answer:
    solution: GridSolution
    """On the finest grid."""
    values: MainResults
    errors: MainResults
    as_neighbour: Neighbour | None = None
    starvation: float = 0.0
    """If the film still grew with the largest domain, its likely shortfall: twice that last gain."""
    drift: float = 0.0
    """How much the friction changed when the domain was last doubled."""


class GridRefinement:
    def __init__(self, problem: ScaledProblem, guess: Guess, monitor: Monitor) -> None:
        self._problem, self._guess, self._monitor = problem, guess, monitor
        self._accuracy = problem.accuracy
        may_flood = problem.is_line and problem.has_limited_supply and guess.supplied > _SURELY_STARVED
        self._flooded_line = replace(problem, inlet_film=math.nan) if may_flood else None

    def _bytes_needed(self, mesh: Mesh) -> int:
        return mesh.nodes * (_BYTES_PER_NODE + _BYTES_PER_LAYER * self._accuracy.layers)

    def _fits(self, mesh: Mesh) -> bool:
        needed = self._bytes_needed(mesh)
        return needed < _ALWAYS_FITS or needed < _USABLE_MEMORY * psutil.virtual_memory().available

    def _require_room(self, mesh: Mesh) -> None:
        if not self._fits(mesh):
            needed, free = self._bytes_needed(mesh) / 1e9, psutil.virtual_memory().available / 1e9
            raise TooLarge(f"A grid of {mesh} needs {needed:.3g} GB of memory, and {free:.3g} GB are free.")

    def _solve(self, mesh: Mesh, damping: Damping, start: GridSolution | None) -> GridSolution:
        """A line sheds no oil at its sides, so it has a meniscus only if it could pass more than it gets."""
        if self._flooded_line and not (start and _is_well_starved(start)):
            flooded = self._solve_as(self._flooded_line, mesh, damping, start)
            supplied = self._problem.supply / line_flow(flooded.reynolds, flooded.law)
            if supplied >= 1:
                return flooded
            start = start or (flooded if supplied > _NEARLY_FLOODED else None)
        return self._solve_as(self._problem, mesh, damping, start)

    def _solve_as(
        self, problem: ScaledProblem, mesh: Mesh, damping: Damping, start: GridSolution | None
    ) -> GridSolution:
        solution = GridSolution(problem, mesh, damping, self._monitor)
        if start:
            solution.start_from(start)
        else:
            solution.start_from_hertz(self._guess.central_film, self._guess.inlet_viscosity)
        solution.converge()
        return solution

    def _solve_firmly(self, mesh: Mesh, start: GridSolution | None = None) -> GridSolution:
        """With the gentlest damping that works, and none gentler than the start's."""
        self._require_room(mesh)
        least = start.damping if start else DAMPINGS[0]
        return with_gentlest(lambda damping: self._solve(mesh, damping, start), least)

    def _refine(self, grids: _Grids, mesh: Mesh) -> _Grids:
        coarse = grids.finest
        fine = self._solve_firmly(mesh, coarse)
        if fine.damping == coarse.damping:
            return _Grids.of(fine, *grids.values)
        return _Grids.of(fine, _values_on(self._solve(coarse.mesh, fine.damping, coarse)))

    def on_grid(self, grid: Grid) -> Answer:
        """The values of the user's own grid. Their error is their distance from the extrapolation."""
        rows = 1 if self._problem.is_line else (grid.ny or 1) // 2 + 1
        meshes = [Mesh(grid.nx, rows, grid.inlet, grid.outlet, grid.side or 0.0)]
        self._require_room(meshes[0])
        coarsest = domain.coarsest_spacing(self._problem, self._guess.central_film)
        while len(meshes) < 2 or (2 * meshes[0].dx < coarsest and not 1 < meshes[0].rows < _FEWEST_ROWS):
            meshes.insert(0, meshes[0].scaled(0.5))
        grids = None
        for mesh in meshes:
            try:
                grids = self._refine(grids, mesh) if grids else _Grids.of(self._solve_firmly(mesh))
            except Stalled as stall:
                grids, reason = None, str(stall)
        if grids is None:
            raise Stalled(f"{reason} on this grid, which may be too coarse")
        values, best = grids.values[-1].values, estimate(grids.values)
        errors = best.values.apart_from(values) if len(grids.values) > 1 else best.errors
        return Answer(grids.finest, values, errors)

    def _affordable_ratio(self, mesh: Mesh, share: float = 1.0) -> float:
        """By how much the mesh can be refined within a share of the most nodes."""
        if self._problem.is_line:
            return _LONGEST_LINE / mesh.nodes
        return math.sqrt(share * self._accuracy.most_nodes / mesh.nodes)

    def _finer(self, mesh: Mesh, wanted: float = 2.0) -> Mesh | None:
        ratio = min(wanted, self._affordable_ratio(mesh))
        finer = mesh.scaled(ratio)
        return finer if ratio > _LEAST_REFINEMENT and self._fits(finer) else None

    def _first_mesh(self, film: float) -> Mesh:
        """For a central film of about that H."""
        mesh = domain.first_mesh(self._problem, film, self._guess.supplied)
        ratio = self._accuracy.first_ratio if film < _SURELY_LOADED else 1.0
        if self._guess.supplied < 1 and self._affordable_ratio(mesh, share=1 / 3) < _LEAST_RESOLVED * ratio:
            raise GaveUp("it needs too fine a grid")
        return mesh.scaled(min(self._affordable_ratio(mesh, share=1 / 3), ratio))  # leaves room for a second

    def _first_grid(self, film: float, start: GridSolution | None = None) -> GridSolution:
        """Where it stalls, a finer one is tried."""
        mesh = self._first_mesh(film)
        for _ in range(_FINER_STARTS):
            try:
                return self._solve_firmly(mesh, start)
            except Stalled:
                if (finer := self._finer(mesh)) is None:
                    raise
                mesh = finer
        return self._solve_firmly(mesh, start)

    def _on_ample_domain(self, solution: GridSolution) -> tuple[GridSolution, float, float]:
        """Under a light load, widen the domain until the film stops growing.

        Also returns how much the film grew, and the friction changed, with the last doubling.
        """
        growth = drift = 0.0
        while solution.central_film > _LIGHT_LOAD and solution.mesh.nodes < _WIDEST_START:
            try:
                wider = self._solve_firmly(domain.widened(solution.mesh), solution)
            except Stalled:
                return solution, growth or _UNTESTED_GROWTH, drift
            growth = wider.central_film / solution.central_film - 1
            drift = wider.values.apart_from(solution.values).friction
            if abs(growth) < self._accuracy.domain_tolerance:
                break
            solution = wider
        return solution, growth, drift

    def _next_mesh(self, grids: _Grids) -> Mesh | None:
        """One that should meet the accuracy. None if that is met, or would take too long."""
        finest = grids.finest
        if len(grids.values) == 1:
            return self._finer(finest.mesh, self._accuracy.first_refinement)
        errors, targets = estimate(grids.values).errors, self._accuracy.targets
        excess = max(error / target for error, target in zip(errors, targets, strict=True))
        if excess <= 1 or any(finest.ripple):  # a finer grid only ripples more
            return None
        mesh = self._finer(
            finest.mesh, min(max(excess ** (1 / ORDER_OF_THE_REST), _LEAST_LATE_REFINEMENT), 2)
        )
        if mesh and mesh.nodes * finest.rounds > _AFFORDABLE_ROUNDS * self._accuracy.most_nodes:
            return None
        return mesh

    def _from_neighbour(self, neighbour: Neighbour) -> GridSolution | None:
        """On the mesh that this problem would have alone, so that it ends where it would alone."""
        problem, start, film = self._problem, neighbour.solution, self._guess.central_film
        growth = film / neighbour.guess.central_film
        is_alike = start.problem.is_classical == problem.is_classical and 1 / _NEARBY < growth < _NEARBY
        if not is_alike or start.damping != DAMPINGS[0] or film > _SURELY_LOADED:
            return None
        solution = GridSolution(problem, self._first_mesh(film), start.damping, self._monitor)
        try:
            solution.start_from(start, growth * start.central_film)
            solution.converge()
        except Stalled:
            return None
        return solution

    def automatic(self, neighbour: Neighbour | None = None) -> Answer:
        first = self._from_neighbour(neighbour) if neighbour and not self._flooded_line else None
        first = first or self._first_grid(self._guess.central_film)
        if first.central_film > _MISJUDGED * self._guess.central_film:
            first = self._first_grid(first.central_film, first)
        first, growth, drift = self._on_ample_domain(first)
        grids = _Grids.of(first)
        while mesh := self._next_mesh(grids):
            try:
                grids = self._refine(grids, mesh)
            except (Stalled, GaveUp):
                if len(grids.values) < 2:
                    raise
                break
        starvation = 2 * growth if growth > self._accuracy.domain_tolerance else 0.0
        values, errors = estimate(grids.values)
        errors = errors._replace(minimum_film=errors.minimum_film + grids.finest.damping.constriction_bias)
        return Answer(grids.finest, values, errors, Neighbour(first, self._guess), starvation, drift)
