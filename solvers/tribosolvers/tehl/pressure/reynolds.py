"""Pressure and film on one mesh, for a given `FlowLaw`: the equation's arrays, and steps to its root.

    H = H₀₀ + gap + deformation(P),    ∫P dA = load,    and Reynolds' equation of `reynolds_kernels`

As a line's supply nears its flooded flow, the meniscus runs far upstream. The gap there conducts so well that
single precision loses the supply beside its flows. But a line's flow is known everywhere, so the pressure of
this **tail** needs no solver: ε ∂P/∂X = ρH − supply, from where it begins, upstream until P is spent.
"""

import math

import numpy as np

from tribosolvers.core.arrays import Array, Mask
from tribosolvers.numerics.gmres_kernels import new_krylov
from tribosolvers.tehl.mesh import Mesh
from tribosolvers.tehl.model import Model
from tribosolvers.tehl.monitor import Collapsed, Monitor, Stalled
from tribosolvers.tehl.pressure.elasticity import Elasticity
from tribosolvers.tehl.pressure.multigrid_kernels import new_hierarchy
from tribosolvers.tehl.pressure.newton_kernels import Newton, step
from tribosolvers.tehl.pressure.reynolds_kernels import Equation, Faces, FlowLaw, Linearised, Nodal, linearise

_KRYLOV_VECTORS = 80
_LINE_VECTORS = 400  # a line is resolved more finely, which takes more iterations
_NODES_BETWEEN_TICKS = 2_000_000  # times iterations; about 30 ms without a chance to cancel
_STEP_WORK = 5  # iterations that take as long as the rest of a step
_THINNEST_START = 0.1  # of the central film; a start that would be thinner anywhere is lifted
_COLLAPSED = 1e-3  # of the central film, from which Newton's method has not been seen to return
_ALIKE = 1e-3  # of ln ε; the logarithmic mean is then the arithmetic one, and would lose digits
_TAIL_GAP = 6  # central films; from there on, a step in the film hardly changes the pressure's fall
_MENISCUS_AT_REST = 0.003  # of the flow through the contact; a line's film is off by as much
_NEAR = 10  # central films of gap. Flows farther out dwarf the contact's, and hardly affect it.


class Reynolds:
    """Its arrays are changed in place."""

    def __init__(self, model: Model, mesh: Mesh, smoothing: float, monitor: Monitor) -> None:
        self.model, self.mesh, self._monitor = model, mesh, monitor
        shape, nodes, elasticity = mesh.shape, mesh.nodes, Elasticity(model, mesh)
        doubles, singles = np.zeros((18, *shape)), np.zeros((13, *shape), np.float32)
        doubles[1:3] = 1
        self.law, self.corrected = FlowLaw(*doubles[:5]), doubles[:2]
        """The second is the offset and the density ratio together."""
        self.pressure, self.film, brought, flow_x, flow_y, residual, deficit = doubles[5:12]
        self.elasticity, self.load_balance = elasticity, 0.0
        self.equation = Equation(
            isotherm=model.isotherm,
            law=self.law,
            smoothing=smoothing,
            alike=math.inf if model.options.grid and model.options.grid.faces == "arithmetic" else _ALIKE,
            dx=mesh.dx,
            widths=mesh.widths,
            across=model.side_flow / mesh.dy[1:],
            supply=model.supply,
            upstream=np.float32(1),
            brought=brought,
            tail=0,
            pressure=self.pressure,
            film=self.film,
        )
        faces = Faces(flow_x, *singles[:4]), Faces(flow_y, *singles[4:8])
        kept, free = np.empty((2, *shape), bool)
        self.state = Linearised(
            Nodal(*doubles[12:]), *faces, singles[8], singles[9], residual, deficit, kept, free
        )
        """As of the last linearisation."""
        self._newton = Newton(
            load=model.load,
            load_scale=math.sqrt(nodes) / ((mesh.columns - 1) * max(mesh.side, 1)),
            exact=elasticity.exact,
            rough=elasticity.rough,
            compliance=elasticity.compliance,
            mean_compliance=float(elasticity.compliance.mean()),
            elastic_scratch=elasticity.scratch,
            hierarchy=new_hierarchy(*shape),
            krylov=new_krylov(nodes + 1, _LINE_VECTORS if model.is_line else _KRYLOV_VECTORS),
            changes=singles[10:],
            scratch=np.zeros((3, nodes + mesh.columns), np.float32),
        )

    @property
    def central_film(self) -> float:
        return self.mesh.at_centre(self.film)

    @property
    def near(self) -> Mask:
        """Where the balances are taken."""
        return self.film < _NEAR * self.central_film

    @property
    def meniscus(self) -> Array:
        """For each row, the X at which the oil first fills the gap. NaN if it always or never does.

        It lies in the cell before a row's first pressure, by the share of it that the backflow fills.
        """
        mesh, rows = self.mesh, np.arange(self.mesh.rows)
        if self.model.is_flooded:
            return np.full(mesh.rows, np.nan)
        first = (self.pressure > 0).argmax(axis=1)
        backflow = self.state.along.flow[rows, first - 1] * mesh.widths / mesh.dx**2
        deficit = np.maximum(self.state.deficit[rows, first - 1], 0)
        share = backflow / np.maximum(backflow + deficit, 1e-300)
        return np.where((first > 1) | ((first == 1) & (deficit > 0)), mesh.x[first] - mesh.dx * share, np.nan)

    @property
    def line_flow(self) -> float:
        """ρH − ε ∂P/∂X, which is the same all along a solved line contact."""
        state, centre = self.linearise(), round(-self.mesh.inlet / self.mesh.dx)
        before, own = state.nodal.carried[0, centre - 1 : centre + 1]
        return float(own + (own - before) / 2 - state.along.flow[0, centre] / self.mesh.dx)

    def start(self, pressure: Array, central_film: float) -> None:
        """From a pressure of the right shape, which is scaled to carry the load."""
        mesh, inner = self.mesh, np.s_[: max(self.mesh.rows - 1, 1), 1:-1]
        self.pressure[inner] = pressure[inner]
        self.pressure *= self.model.load / mesh.integral(self.pressure)
        film = self.model.gap.heights(mesh) + self.elasticity.deform(self.pressure)
        self.film[:] = film + max(
            central_film - mesh.at_centre(film), _THINNEST_START * central_film - film.min()
        )
        self._find_tail()

    def linearise(self) -> Linearised:
        linearise(self.equation, self.state)
        return self.state

    def _find_tail(self) -> None:
        if self.model.is_line and not self.model.is_flooded:
            is_wide = (self.film[0] > _TAIL_GAP * self.central_film) & (self.mesh.x < 0)
            self.equation = self.equation._replace(tail=max(int(is_wide.sum()), 1))

    def _integrate_tail(self) -> None:
        self._find_tail()
        nodal, tail, pressure = self.linearise().nodal, self.equation.tail, self.pressure.copy()
        carried, diffusion = nodal.carried[0, : tail + 1], nodal.diffusion[0, : tail + 1]
        excess = (carried[1:] + carried[:-1]) / 2 - self.model.supply
        fall = self.mesh.dx * np.maximum(excess, 0) / np.sqrt(diffusion[1:] * diffusion[:-1])
        self.pressure[0, 1:tail] = np.maximum(pressure[0, tail] - fall[::-1].cumsum()[::-1], 0)[1:]
        self.film += self.elasticity.deform_quickly(self.pressure - pressure)
        self.load_balance = abs(self.mesh.integral(self.pressure) / self.model.load - 1)

    def _step(self) -> float:
        """One damped step. Returns the relative size of the full one."""
        count, size, nodes = -1, -1.0, self.mesh.nodes
        while size < 0:
            before, pause = count, count + math.ceil(_NODES_BETWEEN_TICKS / nodes)
            count, size, thinnest, self.load_balance = step(
                self.equation, self.state, self._newton, count, pause
            )
            self._monitor.worked(nodes * (count - before + (_STEP_WORK if before < 0 else 0)))
        if math.isnan(size):
            raise Stalled("the pressure diverges")
        if thinnest < _COLLAPSED * self.central_film:
            raise Collapsed("the film collapses")
        if self.equation.tail:
            self._integrate_tail()
        return max(size, self.load_balance)

    def _meniscus_moves(self) -> bool:
        """It can go on creeping when film and pressure hardly show it any more."""
        if self.model.is_flooded or not self.equation.upstream:
            return False
        is_unbalanced, first = self.mass_balance() > _MENISCUS_AT_REST, int((self.pressure[0] > 0).argmax())
        return is_unbalanced or bool(self.state.free[0, :first].any())

    def steps(self, tolerance: float, most: int) -> list[float]:
        """Until one is smaller than `tolerance`. Returns their sizes."""
        sizes = [self._step()]
        while len(sizes) < most and (sizes[-1] >= tolerance or self._meniscus_moves()):
            sizes.append(self._step())
        return sizes

    def settle(self, tolerance: float, most: int) -> float:
        """Returns the size of the last step."""
        if (last := self.steps(tolerance, most)[-1]) >= tolerance:
            raise Stalled("the pressure does not settle")
        return last

    def mass_balance(self) -> float:
        """The oil gained or lost, over the flow through the contact.

        Of a limited supply, what is lost far from the contact, or is still to gather, counts too.
        """
        state, is_flooded = self.state, self.model.is_flooded
        linearise(self.equation._replace(law=self.law._replace(anchor=self.pressure)), state)
        near = self.near & (self.pressure > 0) if is_flooded else self.near
        gathered = max(abs(state.residual[near].sum()), 0 if is_flooded else abs(state.residual.sum()))
        width = 1 if self.model.is_line else 2
        return float(2 * self.mesh.dx * gathered / (width * self.mesh.at_centre(state.nodal.carried)))
