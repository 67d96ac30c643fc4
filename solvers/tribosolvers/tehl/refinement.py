"""The one way to an answer, for any model: from coarse grids to fine ones, until the estimated error is met.

The first grid starts from the dry contact, or from a neighbouring model's, and each other from the one
before. An attempt that stalls is made again with the next `Damping`. That can change the error of the grid,
and the coarser grid is then solved again with it too. Where the gap moves, each steady solution is followed
in time.
"""

import math
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from typing import NamedTuple

import psutil

from tribosolvers.tehl.gap import Guess, first_spacing
from tribosolvers.tehl.grid_error import ORDER_OF_THE_REST, Estimate, GridValues, Values, estimate
from tribosolvers.tehl.mesh import Mesh
from tribosolvers.tehl.model import Model
from tribosolvers.tehl.monitor import GaveUp, Monitor, Stalled, TooCoarse, TooLarge
from tribosolvers.tehl.moving import Features
from tribosolvers.tehl.options import Accuracy, Grid
from tribosolvers.tehl.steady import DAMPINGS, Damping, Solution
from tribosolvers.tehl.transient import Stopped, Transient, follow

# A finer grid is solved from this share of the promised error on, which leaves the rest to the domain and the
# layers. It counts in full from the promise itself, and in part between the two, so that a curve has no step.
_TARGET = 0.7
_LEAST_REFINEMENT = 1.3  # a smaller step would say little about the error
_LEAST_LATE_REFINEMENT = 1.5  # when two grids have nearly met the accuracy

_MISJUDGED = 1.25  # a film more than this much thicker than its guess gets a larger domain
_NEARBY = 3.0  # a neighbour whose film differs by more is no better a start than the dry pressure
_SURELY_STARVED = 0.25  # of the flooded film by the formulas, which can be twice the true one
_NEARLY_FLOODED = 0.8  # of a line's flow, from which the flooded solution is a better start than the dry one
_NEAR_MENISCUS = 4  # central films of gap; a line then passes about a tenth less than it could
_LEAST_RESOLVED = 0.7  # of the cells each way that a starved film needs; fewer only stall
_FINER_STARTS = 2
_SPARE_SPACING, _FEWEST_ROWS = 1.1, 17  # a half of the user's grid may be this much coarser than a first mesh

# The budget of any mesh
_LONGEST_LINE = 20_000  # nodes; the walls' memory costs their square
_MOST_STEPS, _MOST_NODE_STEPS = 50_000, 1e9  # in time; about five minutes
_WORK_FOR_ACCURACY = (
    600  # times the accuracy's most nodes, for a third or later mesh; ten seconds at standard
)
_BYTES_PER_NODE, _BYTES_PER_LAYER = 900, 24  # a little above the 1.15 kB measured with 17 layers
_USABLE_MEMORY = 0.8  # of what is free
_ALWAYS_FITS = 50e6  # bytes, below which it is not worth asking
_WORK_GROWTH = 2  # a mesh may take this many times the work for each node that the one before took

# A picture needs this many columns to the contact's length to show the spike, and this many times those of a
# first mesh for its film to lie near the extrapolated one. It gets them if it can.
_PICTURED_COLUMNS, _PICTURED_RATIO, _MOST_PICTURED_NODES = 200, 3, 120_000

_TOO_MANY_STEPS = (
    "Following these features would take {steps:,} steps on {mesh}, which is too many. Make them longer "
    "beside the contact, crop or filter a topography, or let their surface move faster."
)


class _Grid(NamedTuple):
    solution: Solution
    transient: Transient | None
    work: float

    @property
    def values(self) -> GridValues:
        solution = self.solution
        values = self.transient.values if self.transient else solution.values
        return GridValues(solution.mesh.dx, values, solution.ripple, solution.kink())


class Neighbour(NamedTuple):
    """A model that was solved before, on its first grid."""

    solution: Solution
    guess: Guess

    def suits(self, model: Model, guess: Guess) -> bool:
        is_alike = (
            self.solution.model.is_classical == model.is_classical and self.solution.damping is DAMPINGS[0]
        )
        return is_alike and 1 / _NEARBY < guess.central_film / self.guess.central_film < _NEARBY


@dataclass(frozen=True)
class Answer:
    values: Values
    errors: Values
    solution: Solution
    """On the finest grid."""
    transient: Transient | None
    guess: Guess
    as_neighbour: Neighbour | None


def _is_well_starved(line: Solution) -> bool:
    """Whether no other grid will find it flooded."""
    gaps, meniscus = line.reynolds.film[0], line.reynolds.meniscus[0]
    return bool(
        gaps[line.mesh.x.searchsorted(meniscus) - 1] < _NEAR_MENISCUS * line.central_film and meniscus < 0
    )


class _Refinement:
    def __init__(self, model: Model, guess: Guess, accuracy: Accuracy, monitor: Monitor) -> None:
        self._model, self._guess, self._accuracy, self._monitor = model, guess, accuracy, monitor
        self._features = model.part(Features)
        may_flood = model.is_line and not model.is_flooded and guess.supplied > _SURELY_STARVED
        self._flooded_line = replace(model, inlet_film=math.inf) if may_flood else None
        self._neighbour: Neighbour | None = None
        self._first_spacing = 0.0
        self._last: _Grid | None = None
        self._values: list[GridValues] = []
        """Of the grids of one domain and one smoothing."""

    def _layers(self, mesh: Mesh) -> int:
        (first, most), ratio = self._accuracy.layers, self._first_spacing / mesh.dx
        return min(round((first - 1) * max(ratio, 1)) + 1, most)

    def _cost(self, mesh: Mesh) -> float:
        return mesh.nodes * (self._features.steps(mesh) * len(self._features.sides) if self._features else 1)

    def _refusal(self, mesh: Mesh) -> str:
        """Why the mesh is beyond the budget, if it is."""
        if self._features and (
            self._features.steps(mesh) > _MOST_STEPS or self._cost(mesh) > _MOST_NODE_STEPS
        ):
            return _TOO_MANY_STEPS.format(steps=self._features.steps(mesh), mesh=mesh)
        needed = mesh.nodes * (_BYTES_PER_NODE + _BYTES_PER_LAYER * self._layers(mesh))
        if needed > _ALWAYS_FITS and needed > _USABLE_MEMORY * (free := psutil.virtual_memory().available):
            return (
                f"A grid of {mesh} needs {needed / 1e9:.3g} GB of memory, and {free / 1e9:.3g} GB are free."
            )
        return ""

    def _affordable_ratio(self, mesh: Mesh, share: float = 1.0) -> float:
        """By how much the mesh can be refined within a share of the most nodes."""
        if self._model.is_line:
            return _LONGEST_LINE / mesh.nodes
        return math.sqrt(share * self._accuracy.most_nodes / mesh.nodes)

    def _finer(self, mesh: Mesh, wanted: float) -> Mesh | None:
        ratio = min(wanted, self._affordable_ratio(mesh))
        finer = mesh.scaled(ratio).aligned()
        return finer if ratio > _LEAST_REFINEMENT and not self._refusal(finer) else None

    def _converged(
        self, model: Model, mesh: Mesh, damping: Damping, start: Solution | Neighbour | None
    ) -> Solution:
        solution = Solution(model, mesh, self._layers(mesh), self._accuracy, damping, self._monitor)
        if isinstance(start, Neighbour):
            solution.start_from(start.solution, self._guess.central_film / start.guess.central_film)
        elif start:
            solution.start_from(start)
        else:
            solution.start_from_dry(self._guess)
        solution.converge()
        return solution

    def _supplied(self, mesh: Mesh, damping: Damping, start: Solution | None) -> Solution:
        """A line sheds no oil at its sides, so it has a meniscus only if it could pass more than it gets."""
        if self._flooded_line and not (start and _is_well_starved(start)):
            flooded = self._converged(self._flooded_line, mesh, damping, start)
            if (supplied := self._model.supply / flooded.reynolds.line_flow) >= 1:
                return flooded
            start = start or (flooded if supplied > _NEARLY_FLOODED else None)
        return self._converged(self._model, mesh, damping, start)

    def _steady(self, mesh: Mesh, start: Solution | None, least: Damping) -> Solution:
        """From the neighbour if that works, and otherwise with the gentlest damping that does."""
        if self._neighbour and not start and not self._flooded_line:
            try:
                return self._converged(self._model, mesh, least, self._neighbour)
            except Stalled:
                self._neighbour = None
        for damping in DAMPINGS[DAMPINGS.index(least) : -1]:
            try:
                return self._supplied(mesh, damping, start)
            except TooCoarse:
                raise
            except Stalled:
                continue
        return self._supplied(mesh, DAMPINGS[-1], start)

    def _solve(
        self, mesh: Mesh, start: Solution | None, least: Damping | None = None, to_come: float = 0.0
    ) -> _Grid:
        if refusal := self._refusal(mesh):
            raise TooLarge(refusal)
        last, cost = self._last, self._cost(mesh)
        allowed = _WORK_GROWTH * last.work * cost / self._cost(last.solution.mesh) if last else 0.0
        self._monitor.begin_mesh(mesh.nodes, cost, to_come, allowed)
        solution = self._steady(mesh, start, least or (start.damping if start else DAMPINGS[0]))
        self._monitor.allow_all()
        transient = follow(solution, self._features) if self._features else None
        return _Grid(solution, transient, self._monitor.solved())

    def add(self, mesh: Mesh, start: Solution | None = None, to_come: Sequence[Mesh] = ()) -> _Grid:
        """From the grid before, if there is one."""
        coarse = self._last.solution if self._last else None
        fine = self._solve(mesh, coarse or start, to_come=sum(map(self._cost, to_come)))
        if coarse and fine.solution.damping.smoothing != coarse.damping.smoothing:
            self._values = [self._solve(coarse.mesh, coarse, fine.solution.damping).values]
        self._last = fine
        self._values.append(fine.values)
        return fine

    def _first(self, guess: Guess, start: Solution | None) -> Solution:
        """Where it stalls, a finer one is tried."""
        self._last, self._values = None, []
        accuracy, mesh = self._accuracy, self._model.gap.first_mesh(guess)
        if not self._features:  # which need all the cells that they ask for
            affordable = self._affordable_ratio(mesh, share=1 / 3)  # leaves room for a second
            if guess.supplied < 1 and affordable < _LEAST_RESOLVED * accuracy.first_ratio:
                raise GaveUp("it needs too fine a grid")
            # An even number of cells lets rows and columns grow alike.
            mesh = mesh.scaled(min(affordable, accuracy.first_ratio), 2).aligned()
        self._first_spacing = mesh.dx
        for _ in range(1 if self._features else _FINER_STARTS):
            try:
                return self.add(mesh, start, [mesh.scaled(accuracy.first_refinement)]).solution
            except Stalled:
                if (finer := self._finer(mesh, 2)) is None or self._monitor.has_wasted_too_much:
                    raise
                mesh = finer
        return self.add(mesh, start).solution

    def _next_mesh(self, excess: float) -> Mesh | None:
        """One that should meet the accuracy. None if that is met, or would take too long."""
        assert self._last
        last, mesh = self._last, self._last.solution.mesh
        if len(self._values) == 1:
            return self._finer(mesh, self._accuracy.first_refinement)
        if excess <= _TARGET or any(last.solution.ripple.values()):  # a finer grid only ripples more
            return None
        finer = self._finer(
            mesh, min(max((excess / _TARGET) ** (1 / ORDER_OF_THE_REST), _LEAST_LATE_REFINEMENT), 2)
        )
        most_work = _WORK_FOR_ACCURACY * self._accuracy.most_nodes
        return finer if finer and last.work * self._cost(finer) / self._cost(mesh) <= most_work else None

    def _refined(self) -> Estimate:
        found = estimate(self._values)
        excess = found.excess(self._accuracy)
        if len(self._values) == 2 and self._last and self._last.solution.damping is not DAMPINGS[0]:
            excess = max(excess, 1)  # what made it stall is not resolved, so two grids may agree by chance
        if (mesh := self._next_mesh(excess)) is None:
            return found
        try:
            self.add(mesh)
        except (Stalled, GaveUp) as stall:
            # A coarser mesh may have stepped over what closes the film in time.
            if math.isnan(excess) or isinstance(stall, Stopped):
                raise
            return found
        finer = self._refined()
        return found.towards(finer, (excess - _TARGET) / (1 - _TARGET)) if excess < 1 else finer

    def _answer(self, found: Estimate) -> Answer:
        assert self._last
        (solution, transient, _), (values, errors) = self._last, found
        if min(values.get(key, 1.0) for key in ("minimum_film", "thinning")) <= 0:
            raise Stalled("the film closes as the grid is refined")
        if "minimum_film" in errors and not self._model.options.grid:
            errors["minimum_film"] += solution.damping.constriction_bias
        return Answer(values, errors, solution, transient, self._guess, self._neighbour)

    def automatic(self, start: Solution | None, neighbour: Neighbour | None) -> Answer:
        """On the meshes that this model would have alone, so that it ends where it would alone."""
        guess = self._guess
        self._neighbour = neighbour if neighbour and neighbour.suits(self._model, guess) else None
        first = self._first(guess, start)
        if first.central_film > _MISJUDGED * guess.central_film:
            first = self._first(guess._replace(central_film=first.central_film / _MISJUDGED), first)
        self._neighbour = Neighbour(first, guess)
        return self._answer(self._refined())

    def on_grid(self, grid: Grid, start: Solution | None) -> Answer:
        """The values of the user's own grid. Their error is their distance from the extrapolation."""
        rows = 1 if self._model.is_line else (grid.ny or 1) // 2 + 1
        meshes = [Mesh(grid.nx, rows, grid.inlet, grid.outlet, grid.side or 0.0)]
        self._first_spacing = 2 * meshes[0].dx
        if refusal := self._refusal(meshes[0]):
            raise TooLarge(refusal)
        coarsest = (
            0
            if self._features
            else _SPARE_SPACING * first_spacing(self._guess.central_film, self._model.is_line)
        )
        while len(meshes) < 2 or (2 * meshes[0].dx < coarsest and not 1 < meshes[0].rows < _FEWEST_ROWS):
            meshes.insert(0, meshes[0].scaled(0.5))
        for index, mesh in enumerate(meshes, 1):
            try:
                self.add(mesh, start, meshes[index:])
            except Stalled as stall:
                if mesh is meshes[-1]:
                    stall.args = (f"{stall} on this grid, which may be too coarse",)
                    raise
                self._last, self._values = None, []
        return self._answer(estimate(self._values).at(self._values[-1].values))


def refine(
    model: Model,
    guess: Guess,
    accuracy: Accuracy,
    monitor: Monitor,
    start: Solution | None = None,
    neighbour: Neighbour | None = None,
) -> Answer:
    """`start` is a solution with the same scales. Raises `Stalled`, `GaveUp` or `TooLarge`."""
    refinement, grid = _Refinement(model, guess, accuracy, monitor), model.options.grid
    return refinement.on_grid(grid, start) if grid else refinement.automatic(start, neighbour)


def sharpened(solution: Solution) -> Solution:
    """On as many more columns as a smooth picture needs, as far as they are quickly solved."""
    model, mesh = solution.model, solution.mesh
    spacing = min(
        2 * math.sqrt(1 + solution.central_film) / _PICTURED_COLUMNS,
        first_spacing(solution.central_film, model.is_line) / _PICTURED_RATIO,
    )
    lacking = min(mesh.dx / spacing, _MOST_PICTURED_NODES / mesh.nodes)
    if model.options.grid or lacking < _LEAST_REFINEMENT:
        return solution
    accuracy = replace(solution.accuracy, layers=(solution.layers, solution.layers))
    refinement, count = (
        _Refinement(model, Guess(solution.central_film, supplied=0), accuracy, solution.monitor),
        math.ceil(math.log2(lacking)),
    )
    with suppress(Stalled, GaveUp, TooLarge):
        for step in range(1, count + 1):
            finer = replace(mesh, columns=round((mesh.columns - 1) * lacking ** (step / count)) + 1)
            solution = refinement.add(finer, solution).solution
    return solution
