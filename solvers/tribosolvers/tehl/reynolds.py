"""Newton's method for pressure and film together, with load balance and cavitation."""

import math
from collections.abc import Callable

import numpy as np

from tribosolvers.core.arrays import Array, Mask
from tribosolvers.tehl import multigrid_kernels as multigrid
from tribosolvers.tehl import reynolds_kernels as kernels
from tribosolvers.tehl.elasticity import Elasticity
from tribosolvers.tehl.gmres_kernels import gmres
from tribosolvers.tehl.mesh import Mesh
from tribosolvers.tehl.scaled_problem import ScaledProblem

_KRYLOV_VECTORS = 80
_LINE_VECTORS = 400  # a line is resolved more finely, which takes more iterations
_LINEAR_TOLERANCE = 0.02  # a tighter one saves fewer Newton steps than it costs


class Stalled(Exception):
    """The iteration does not converge. The text says how."""


class Reynolds:
    def __init__(self, problem: ScaledProblem, mesh: Mesh, tick: Callable[[], None]) -> None:
        self.problem, self.mesh, self._tick = problem, mesh, tick
        self._elasticity = Elasticity(problem, mesh)
        self._gap = (mesh.x**2 + problem.side_curvature * mesh.y[:, np.newaxis] ** 2) / 2
        self._inner = np.zeros(mesh.shape, bool)
        self._inner[: max(mesh.rows - 1, 1), 1:-1] = True
        self._storage, self._levels = multigrid.hierarchy(*mesh.shape)
        self._matrix = multigrid.level(self._storage, self._levels, 0)
        self._basis = np.empty(
            ((_LINE_VECTORS if problem.is_line else _KRYLOV_VECTORS) + 1, mesh.nodes + 1), np.float32
        )
        self._scratch = np.empty((3, *mesh.shape))
        self.pressure: Array = np.zeros(mesh.shape)
        self.film: Array = self.pressure
        self.drag: Array = self.pressure
        self.anchor: Array = self.pressure
        """The pressure at the last march, from which `drag` counts the change."""

    def start(self, pressure: Array, central_film: float) -> None:
        self.pressure = pressure * self._inner
        self.pressure *= self.problem.load / self.mesh.integral(self.pressure)
        film = self._gap + self._elasticity.deform(self.pressure)
        self.film = film + max(central_film - self.mesh.at_centre(film), 0.1 * central_film - film.min())

    def _linearise(self, oil: Array) -> kernels.Linearised:
        nodal = kernels.coefficients(self.problem.isotherm, oil, self.pressure, self.film)
        dx, across = self.mesh.dx, self.problem.side_flow / self.mesh.dy
        return kernels.Linearised(self.pressure, nodal, dx**-2, across, self.mesh.widths, 1 / dx, self.drag)

    def _direction(self, oil: Array) -> tuple[Array, float]:
        mesh, matrix, elasticity = self.mesh, self._matrix, self._elasticity
        state = self._linearise(oil)
        gathering = kernels.residual(state, self.pressure - self.anchor)
        free = self._inner & ((self.pressure > 0) | (gathering > 0))
        self._storage.fill(0)
        kernels.sparse_part(state, free, elasticity.local, matrix)
        multigrid.factorise(self._storage, self._levels)
        diagonal = matrix[multigrid.CENTRE]
        scale = free * mesh.widths[:, np.newaxis] / np.maximum(diagonal, 1e-300)
        # Scales that give the load's row and the column of H₀₀ about the size of the others.
        weight = mesh.dx * math.sqrt(mesh.nodes) / ((mesh.outlet - mesh.inlet) * max(mesh.side, 1))
        shift_scale = (25 * elasticity.local.mean() + 5 * self.film.min() / self.pressure.max()) / math.sqrt(
            mesh.nodes
        )

        def precondition(vector: Array) -> tuple[Array, float]:
            np.multiply(vector[:-1].reshape(mesh.shape), diagonal, out=matrix[multigrid.RIGHT_SIDE])
            multigrid.cycle(self._storage, self._levels)
            return matrix[multigrid.SOLUTION].astype(np.float32), float(vector[-1]) * shift_scale

        def apply(vector: Array, out: Array) -> None:
            self._tick()
            dp, shift = precondition(vector)
            kernels.response(state, dp, elasticity.deform(dp), shift, scale, self._scratch, out)
            out[-1] = weight * mesh.integral(dp)

        right_side = np.append(gathering * scale, weight * (self.problem.load - mesh.integral(self.pressure)))
        size = math.sqrt(np.square(right_side).sum())
        if not math.isfinite(size):
            raise Stalled("the pressure diverged")
        solution = gmres(apply, right_side / max(size, 1e-300), self._basis, _LINEAR_TOLERANCE)
        dp, shift = precondition(solution)
        return dp.astype(float) * size, shift * size

    def step(self, oil: Array) -> float:
        """One damped step. Returns the relative size of the full one, or the unbalanced load."""
        dp, shift = self._direction(oil)
        dp = np.maximum(dp, -self.pressure)
        dh = self._elasticity.deform(dp) + shift
        moved, thinned = np.abs(dp).max() / self.pressure.max(), dh / self.film
        if not math.isfinite(moved + shift):
            raise Stalled("the pressure diverged")
        damping = min(1, 0.25 / max(moved, 1e-9), 0.6 / max(-thinned.min(), 1e-9))
        self.pressure, self.film = self.pressure + damping * dp, self.film + damping * dh
        unbalanced = abs(self.mesh.integral(self.pressure) / self.problem.load - 1)
        return float(max(moved / 10, np.abs(thinned).max(), 4 * unbalanced))

    def mass_balance(self, oil: Array, where: Mask) -> float:
        """The oil gained or lost where there is pressure, over the flow through the contact."""
        state = self._linearise(oil)
        through = self.mesh.at_centre(state.nodal[kernels.CARRIED]) * (1 if self.problem.is_line else 2)
        gathering = kernels.residual(state, np.zeros(self.mesh.shape))
        return abs(self.mesh.integral(gathering * (self.pressure > 0) * where)) / through
