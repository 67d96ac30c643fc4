"""Views of a solution of the full solver, thinned out to what a screen can show."""

import math

import numpy as np

from tribosolvers.core.arrays import Array
from tribosolvers.core.views import Axis, Map, Profile, View
from tribosolvers.numerics.layers import HEIGHT, layers
from tribosolvers.numerics.walls import temperature_section
from tribosolvers.tehl import film_kernels as planes
from tribosolvers.tehl.coupling import GridSolution
from tribosolvers.tehl.mesh import resample

_PIXELS = 300
_FILM_CEILING = 2.0  # times the central film; the gap outside the contact would swamp the scale


def _mirrored(half: Array) -> Array:
    return np.concatenate([half[:0:-1], half])


class _Window:
    """The part of the mesh that is worth showing."""

    def __init__(self, solution: GridSolution) -> None:
        mesh, problem = solution.mesh, solution.problem
        reach = 1.3 + 2.5 * math.sqrt(solution.central_film)
        first, self.rows = (
            int(np.searchsorted(mesh.x, -reach)),
            slice(0, int(np.searchsorted(mesh.y, 0.5 + reach / 2) + 1)),
        )
        self.columns = slice(first, None)
        self.x = Axis("x", "µm", mesh.x[self.columns] * problem.length)
        half = mesh.y[self.rows] * problem.width
        self.y = Axis("y", "µm", np.concatenate([-half[:0:-1], half]))
        self._half, self._outline = half, (problem.length, problem.width)

    def along(self, title: str, unit: str, curves: dict[str, Array]) -> Profile:
        shown = {name: values[self.columns].copy() for name, values in curves.items()}
        return Profile(f"{title} along the centre line", self.x, title, unit, shown)

    def sideways(self, title: str, unit: str, curves: dict[str, Array]) -> Profile:
        shown = {name: _mirrored(values[self.rows]) for name, values in curves.items()}
        return Profile(f"{title} across the contact", self.y, title, unit, shown)

    def from_above(self, title: str, label: str, unit: str, values: Array, ceiling: float = math.inf) -> Map:
        along, even = (
            math.ceil(len(self.x.values) / _PIXELS),
            np.linspace(0, self._half[-1], _PIXELS // 2 + 1),
        )
        axes = Axis("x", "µm", self.x.values[::along]), Axis("y", "µm", np.concatenate([-even[:0:-1], even]))
        rows = np.interp(even, self._half, np.arange(len(self._half)))
        image = _mirrored(resample(values[self.rows, self.columns][:, ::along], rows, 0)).T.astype(np.float32)
        return Map(f"{title} from above", *axes, label, unit, image, self._outline, ceiling)


def _velocity(solution: GridSolution) -> Profile:
    film, problem, mesh = solution.film, solution.problem, solution.mesh
    curves = {}
    gap, centre = solution.reynolds.film[0], int(np.abs(mesh.x).argmin())
    places = {
        "At the centre": centre,
        "Inlet, 2 films wide": int(np.abs(gap[:centre] - 2 * gap[centre]).argmin()),
        "Inlet, 12 films wide": int(np.abs(gap[:centre] - 12 * gap[centre]).argmin()),
    }
    for name, i in places.items():
        density = problem.oil.state(film.given[planes.PRESSURE, 0, i], film.temperature[0, i]).density
        curves[name] = film.flows[0, 0, i] / (density * film.given[planes.THICKNESS, 0, i])
    height = Axis("Height above body 1, z/h", "", layers(film.temperature.shape[2])[HEIGHT])
    return Profile("Velocity across the film", height, "Velocity", "m/s", curves)


def views_of(solution: GridSolution, residuals: list[float]) -> tuple[View, ...]:
    problem, mesh, film, window = solution.problem, solution.mesh, solution.film, _Window(solution)
    p, h, t = film.given[planes.PRESSURE], film.given[planes.THICKNESS], film.temperature
    stress = film.found[planes.STRESS] * (p > 0) * (-1 if problem.sliding < 0 else 1)
    ceiling = _FILM_CEILING * mesh.at_centre(h)
    near = np.where(h < 2 * ceiling, h, np.nan)
    hertz = problem.pressure * np.sqrt(np.maximum(1 - mesh.x**2, 0))
    temperatures = {"Hottest in the film": t[0].max(axis=1), "Body 1": t[0, :, 0], "Body 2": t[0, :, -1]}
    velocity = _velocity(solution)
    rounds = Axis("Round, over all grids", "", np.arange(1.0, len(residuals) + 1))
    views: list[View] = [
        window.along("Pressure", "GPa", {"Pressure": p[0], "Hertz pressure": hertz}),
        window.along("Film", "nm", {"Film": near[0]}),
        window.along("Temperature", "°C", temperatures),
        window.along("Shear stress", "MPa", {"Shear stress": stress[0]}),
        temperature_section(
            window.x.values, velocity.axis.values, t[0, window.columns], problem.walls, 2 * problem.length
        ),
        velocity,
        Profile(
            "Convergence", rounds, "Change in a round", "", {"Change": np.maximum(residuals, 1e-9)}, True
        ),
    ]
    if problem.is_line:
        return tuple(views)
    centre, thinnest = int(np.abs(mesh.x).argmin()), int(h.min(axis=0).argmin())
    return (
        window.from_above("Film", "Film", "nm", h, ceiling),
        window.from_above("Pressure", "Pressure", "GPa", p),
        window.from_above("Film temperature", "Temperature", "°C", t.max(axis=2)),
        window.from_above("Shear stress", "Shear stress", "MPa", stress),
        window.sideways("Pressure", "GPa", {"Through the centre": p[:, centre]}),
        window.sideways(
            "Film", "nm", {"Through the centre": near[:, centre], "Through the minimum": near[:, thinnest]}
        ),
        window.sideways("Temperature", "°C", {"Hottest in the film": t[:, centre].max(axis=1)}),
        *views,
    )
