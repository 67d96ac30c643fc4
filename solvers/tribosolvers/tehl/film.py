"""The state of the oil film on one mesh, and marching through it on all cores."""

import math
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from itertools import pairwise

import numpy as np

from tribosolvers.core.arrays import Array
from tribosolvers.numerics.layers import HEIGHT, flux_memory, layers
from tribosolvers.tehl import film_kernels as kernels
from tribosolvers.tehl.mesh import Mesh
from tribosolvers.tehl.scaled_problem import ScaledProblem

_TOLERANCE = 0.1  # K, for one column in one march; the marches that follow remove the rest
_BLOCK = 8000  # columns between two chances to cancel


def new_film(problem: ScaledProblem, mesh: Mesh, nodes: int) -> kernels.Film:
    """Oil at the walls' temperatures."""
    first, second = (wall.bulk_temperature for wall in problem.walls)
    found = np.zeros((10, *mesh.shape))
    found[kernels.CENTRE] = 0.5
    temperature = np.tile(first + (second - first) * layers(nodes)[HEIGHT], (*mesh.shape, 1))
    flows = np.zeros((2, 2, *mesh.shape, nodes), np.float32)
    return kernels.Film(
        np.zeros((5, *mesh.shape)), found, temperature, np.zeros((2, *mesh.shape)), flows[0], flows[1]
    )


def refined_film(coarse: kernels.Film, mesh: Mesh) -> kernels.Film:
    found, flux, flows = (
        np.array([mesh.adopt(plane) for plane in planes])
        for planes in (coarse.found, coarse.flux, coarse.flows)
    )
    return kernels.Film(
        np.zeros((5, *mesh.shape)), found, mesh.adopt(coarse.temperature), flux, flows, np.empty_like(flows)
    )


def set_pressure(
    film: kernels.Film, problem: ScaledProblem, mesh: Mesh, pressure: Array, thickness: Array, flow: Array
) -> None:
    """Hand over a solution of Reynolds' equation, in its own scales."""
    given = film.given
    given[kernels.PRESSURE], given[kernels.THICKNESS] = (
        pressure * problem.pressure,
        thickness * problem.film_scale,
    )
    given[kernels.FLOW] = flow / problem.flow_scale
    given[kernels.SLOPE_X] = np.gradient(given[kernels.PRESSURE], mesh.dx * problem.length, axis=1)
    if mesh.rows > 1:
        given[kernels.SLOPE_Y, 1:] = np.gradient(given[kernels.PRESSURE], mesh.y * problem.width, axis=0)[1:]


def march(
    film: kernels.Film, problem: ScaledProblem, mesh: Mesh, heated: bool, tick: Callable[[], None]
) -> int:
    """Update the film in place. Returns how many columns did not settle."""
    (first, second), options, dx = problem.walls, problem.options, mesh.dx * problem.length
    steps = np.arange(mesh.columns + 1.0)
    plan = kernels.March(
        flux_memory(steps, steps[-1:])[0],
        (first.bulk_temperature, second.bulk_temperature),
        (first.response(dx), second.response(dx)),
        problem.supply_temperature,
        problem.speed,
        problem.sliding,
        dx,
        mesh.dy * problem.width,
        options.thermal,
        options.shear_heating,
        options.compression_heating,
        _TOLERANCE if heated else math.inf,
        heated and not film.flux.any(),
    )
    blocks = min(2 * math.ceil(mesh.nodes / (2 * _BLOCK)), mesh.rows)
    spans = list(pairwise(np.linspace(0, mesh.rows, blocks + 1).astype(int).tolist()))
    edges = [film.temperature[[max(start - 1, 0), min(end, mesh.rows - 1)]] for start, end in spans]
    tables, across = problem.tables, layers(film.temperature.shape[2])

    def block(span: tuple[int, int], beside: Array) -> int:
        tick()
        return kernels.march_rows(tables, across, plan, film, *span, beside)

    if blocks == 1:
        unsettled = block(spans[0], edges[0])
    else:
        with ThreadPoolExecutor(2, "march") as pool:
            unsettled = sum(pool.map(block, spans, edges))
    film.flows[:] = film.new_flows
    return unsettled
