"""The state of the oil across the film on one mesh, and marching through it on all cores.

`film_kernels` has the energy equation. This module gives it the pressure and film in SI units and the two
bodies, cuts the rows into blocks for the cores, and checks the heat balance.
"""

import math
from functools import cached_property, lru_cache

import numpy as np
from scipy.fft import irfft, next_fast_len, rfft

from tribosolvers.core.arrays import Array, Mask
from tribosolvers.numerics.cores import split
from tribosolvers.numerics.layers import Records, between_nodes, new_layers, nodes_across
from tribosolvers.numerics.spreading import Bodies, Patch
from tribosolvers.numerics.walls import Wall, flux_memory
from tribosolvers.tehl.film_kernels import COLUMN, FilmState, Flow, March, find_lost_heat, march_rows
from tribosolvers.tehl.mesh import Mesh
from tribosolvers.tehl.model import Model
from tribosolvers.tehl.monitor import Monitor
from tribosolvers.tehl.pressure.reynolds import Reynolds
from tribosolvers.tehl.transfer_kernels import Transfer

_TOLERANCE = 1.0  # K, for a column's last step; the marches that follow remove what its square leaves
# Blocks of rows are marched side by side. Their number depends on the mesh alone, so that every computer
# gets the same numbers. A block lags behind its neighbours, so it should not be narrow.
_BLOCK_COLUMNS, _FEWEST_BLOCK_ROWS = 1500, 5
# Conduction along the surfaces has settled when it misses less than this, plus this share of their rise.
_SETTLED_KELVIN, _SETTLED_SHARE = 0.02, 0.005
_LAYER_WORK = 5  # iterations of the linear solver that take as long as one layer


def _between_walls(model: Model, nodes: int) -> Array:
    """The temperatures across a film that makes no heat."""
    first, second = (wall.bulk_temperature for wall in model.walls)
    return first + (second - first) * nodes_across(nodes).height


@lru_cache(maxsize=256)
def _bare_memory(columns: int) -> Array:
    steps = np.arange(columns + 1.0)
    return flux_memory(steps, steps[-1:])[0]


def _memory(wall: Wall, columns: int, dx: float) -> Array:
    """The weights of the flux upstream, ending with the column's own."""
    steps = np.arange(columns + 1.0)
    return wall.memory(steps, steps[-1:], dx)[0] if wall.coating else _bare_memory(columns)


class Film:
    """The oil across the film, and the two bodies under it."""

    def __init__(self, model: Model, mesh: Mesh, state: FilmState, is_heated: bool) -> None:
        self._model, self.mesh, self.state, self._is_heated = model, mesh, state, is_heated
        dx = mesh.dx * model.length
        self._memory = np.array([_memory(wall, mesh.columns, dx) for wall in model.walls])
        self._response = np.array([wall.response(dx) for wall in model.walls])
        self._spreading: Array = np.zeros((2, *mesh.shape))
        """What conduction along the surfaces adds to their temperatures."""
        self._asperity_share = 0.0
        self.flow: Flow
        """The pressure and film of the last march."""

    @staticmethod
    def unheated(model: Model, mesh: Mesh, nodes: int) -> "Film":
        """Oil at the walls' temperatures."""
        temperature = np.empty((*mesh.shape, nodes), np.float32)
        temperature[:] = _between_walls(model, nodes)
        columns = np.zeros(mesh.shape, COLUMN)
        columns["centre"] = 0.5
        flows, new_flows = np.zeros((2, *mesh.shape, 2, nodes), np.float32)
        return Film(
            model, mesh, FilmState(columns, temperature, np.zeros((2, *mesh.shape)), flows, new_flows), False
        )

    def transferred(self, model: Model, mesh: Mesh, nodes: int, transfer: Transfer) -> "Film":
        """As a start on another mesh, or for a neighbouring model."""
        old, shape, across = self.state, self.mesh.shape, between_nodes(self.nodes, nodes)
        columns = (
            transfer.linear(old.columns.view(np.float64).reshape(*shape, -1)).view(COLUMN).reshape(mesh.shape)
        )
        flows, temperature = (
            transfer.linear((each.reshape(-1, self.nodes) @ across).reshape(*shape, -1))
            for each in (old.flows, old.temperature)
        )
        if model is not self._model:
            temperature += _between_walls(model, nodes) - _between_walls(self._model, nodes)
        flows, of_walls = (
            flows.reshape(*mesh.shape, 2, nodes),
            transfer.planes(*old.wall_flux, *self._spreading),
        )
        film = Film(
            model,
            mesh,
            FilmState(columns, temperature, of_walls[:2], flows, np.empty_like(flows)),
            self._is_heated,
        )
        if film._bodies.spreads:
            film._spreading = of_walls[2:]
        return film

    @property
    def nodes(self) -> int:
        return self.state.temperature.shape[2]

    @property
    def columns(self) -> Records:
        return self.state.columns

    @cached_property
    def _spectra(self) -> tuple[int, Array]:
        size = next_fast_len(2 * self.mesh.columns, real=True)
        return size, rfft(
            self._memory[:, np.newaxis, :0:-1] * self._response[:, np.newaxis, np.newaxis], size
        )

    def _marched(self, flux: Array) -> Array:
        size, spectra = self._spectra
        return np.asarray(irfft(rfft(flux, size) * spectra, size)[..., : self.mesh.columns])

    @cached_property
    def _bodies(self) -> Bodies:
        model, mesh = self._model, self.mesh
        patch = Patch(mesh.x, mesh.dx, None if model.is_line else mesh.y)
        return Bodies(model.walls, patch, (model.length, model.width), model.radius_x, self._marched)

    def take(self, reynolds: Reynolds) -> None:
        """Take the pressure and film for the next march."""
        model, mesh, state = self._model, self.mesh, reynolds.linearise()
        mass_flow = model.density * model.speed * model.film_scale
        self.flow = Flow(
            pressure=reynolds.pressure * model.pressure,
            film=reynolds.film * model.film_scale,
            flow_x=state.along.flow * (mass_flow / mesh.dx),
            flow_y=state.across.flow * (mass_flow * model.length / model.width / mesh.dy[1:, np.newaxis]),
            dx=mesh.dx * model.length,
            dy=mesh.dy * model.width,
        )
        self._asperity_share = model.asperity_share(reynolds.central_film)

    @cached_property
    def _rubbing(self) -> Array:
        """The walls' rise if the asperities carried all the load, under the pressure of the first march."""
        flux = self._model.boundary_friction * self._model.sliding * self.flow.pressure
        return self._bodies.rubbed(flux, self.mesh.widths[:, np.newaxis])

    def _plan(self, heat: bool, flow_lag: float) -> March:
        """The film's heat counts by its share of the load."""
        model, share = self._model, self._asperity_share
        first, second = model.walls
        rubs = heat and model.options.shear_heating and share * model.boundary_friction
        return March(
            memory=self._memory,
            offsets=self._spreading + share * self._rubbing if rubs else self._spreading,
            bulk_temperature=(first.bulk_temperature, second.bulk_temperature),
            response=((1 - share) * float(self._response[0]), (1 - share) * float(self._response[1])),
            supply_temperature=model.supply_temperature,
            speed=model.speed,
            sliding=model.sliding,
            shear_heating=model.options.shear_heating,
            compression_heating=model.options.compression_heating,
            tolerance=_TOLERANCE if heat else math.inf,
            is_first=not self._is_heated and (heat or not self.columns["log_couette"].any()),
            flow_lag=flow_lag,
        )

    def _spread(self) -> bool:
        """Renew the conduction along the surfaces from the last march. Returns whether it held."""
        model, walls, film_share = (
            self._model,
            self.state.temperature[..., :: self.nodes - 1],
            1 - self._asperity_share,
        )
        miss = self._bodies.offsets(film_share * self.state.wall_flux) - self._spreading
        rise = np.abs(walls - np.array([wall.bulk_temperature for wall in model.walls], np.float32)).max()
        largest, settled = np.abs(miss).max(), _SETTLED_KELVIN + _SETTLED_SHARE * rise
        if math.isfinite(largest):
            resistance = self.flow.film / (self._conductivity * max(film_share, 1e-6))
            self._spreading = self._spreading + self._bodies.step(miss, resistance, settled / 2)
        return bool(largest < settled)

    @cached_property
    def _conductivity(self) -> Array:
        oil = self._model.oil
        return oil.conductivity.conductivity(oil.state(self.flow.pressure, self._model.bulk_temperature))

    def march(self, monitor: Monitor, heat: bool, flow_lag: float = 0.0) -> bool:
        """Without `heat` the temperatures stay as they are. Returns whether columns and bodies settled."""
        plan, state, (rows, columns) = self._plan(heat, flow_lag), self.state, self.mesh.shape
        blocks = split(
            rows, min(2 * round(rows * columns / (2 * _BLOCK_COLUMNS)), rows // _FEWEST_BLOCK_ROWS)
        )
        edges = {
            block: state.temperature[[max(block.start - 1, 0), min(block.stop, rows - 1)]] for block in blocks
        }
        tables, unsettled = self._model.tables, []

        def march_block(block: range) -> None:
            monitor.tick()
            ends, layers = (block.start, block.stop), new_layers(self.nodes)
            unsettled.append(march_rows(tables, plan, self.flow, state, ends, edges[block], layers))

        monitor.team.share(march_block, blocks)
        self.state = state._replace(flows=state.new_flows, new_flows=state.flows)
        self._is_heated |= heat
        monitor.worked(rows * columns * self.nodes * _LAYER_WORK)
        return (not (heat and self._bodies.spreads) or self._spread()) and not any(unsettled)

    def heat_balance(self, where: Mask) -> float:
        """The share of the heat that is not accounted for, with every neighbour at its final temperature."""
        plan, lost = self._plan(True, 0.0), np.zeros(self.mesh.shape)
        find_lost_heat(self._model.tables, plan, self.flow, self.state, where, new_layers(self.nodes), lost)
        generated = self.mesh.integral(self.columns["heat"] * where)
        exchanged = self.mesh.integral(np.abs(self.state.wall_flux).sum(axis=0) * where)
        return abs(self.mesh.integral(lost)) / max(generated, exchanged, 1e-300)
