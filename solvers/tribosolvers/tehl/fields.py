"""A solution as arrays in SI units, over the whole width, under the keys of `contact.fields`."""

import math
from collections.abc import Sequence

import numpy as np

from tribosolvers.contact.fields import Fields
from tribosolvers.core.arrays import Array
from tribosolvers.numerics.layers import nodes_across
from tribosolvers.tehl.model import Model
from tribosolvers.tehl.moving import Features
from tribosolvers.tehl.steady import Solution

_REACH, _REACH_PER_ROOT_FILM = 1.3, 2.5  # the pressure is next to nothing before X = −1.3 − 2.5√H
_FARTHEST_MENISCUS, _BEFORE_MENISCUS = 2, 1.15  # the view widens to show one within two reaches
_FRAME_PIXELS = 140  # each way; all frames then take about 10 MB


def whole(half: Array) -> Array:
    """[row, column] over half the width becomes [x, y], or [x] for a line."""
    return (
        half[0].astype(np.float32)
        if len(half) == 1
        else np.concatenate([half[:0:-1], half], dtype=np.float32).T
    )


def centre_line(values: Array) -> Array:
    return (values if values.ndim == 1 else values[:, values.shape[1] // 2]).astype(float)


def pressure_and_film(solution: Solution) -> Fields:
    model, mesh, reynolds = solution.model, solution.mesh, solution.reynolds
    fields = {
        "x": mesh.x * model.length,
        "pressure": whole(reynolds.pressure * model.pressure),
        "film": whole(reynolds.film * model.film_scale),
    }
    if not model.is_line:
        fields["y"] = np.concatenate([-mesh.y[:0:-1], mesh.y]) * model.width
    if not np.isnan(meniscus := reynolds.meniscus).all():
        fields["meniscus"] = np.concatenate([meniscus[:0:-1], meniscus]) * model.length
    return fields


def fields_of(solution: Solution) -> Fields:
    """Of the film. Its stress has the sign of the sliding taken out."""
    model, film = solution.model, solution.marched_film()
    temperature, (pressure, gap) = film.state.temperature, (each[0, :, np.newaxis] for each in film.flow[:2])
    return pressure_and_film(solution) | {
        "shear_stress": whole(-solution.traction if model.sliding < 0 else solution.traction),
        "temperature": whole(temperature.max(axis=2)),
        "body1_temperature": whole(temperature[..., 0]),
        "body2_temperature": whole(temperature[..., -1]),
        "section_x": solution.mesh.x * model.length,
        "height": nodes_across(film.nodes).height.copy(),
        "section_temperature": temperature[0].copy(),
        "section_velocity": film.state.flows[0, :, 0]
        / (model.oil.state(pressure, temperature[0]).density * gap),
        "residuals": np.array(solution.monitor.residuals),
    }


class Crop:
    """The part of some fields that is worth showing, and an even grid of at most so many pixels over it."""

    def __init__(self, fields: Fields, model: Model, pixels: int) -> None:
        x, y = fields["x"], fields.get("y", np.zeros(1))
        self.central_film = float(np.interp(0, x, centre_line(fields["film"])))
        reach = _REACH + _REACH_PER_ROOT_FILM * math.sqrt(self.central_film / model.film_scale)
        meniscus = -fields["meniscus"][len(y) // 2] / model.length if "meniscus" in fields else math.nan
        if meniscus < _FARTHEST_MENISCUS * reach:
            reach = max(reach, _BEFORE_MENISCUS * meniscus)
        side = (1 + reach) / 2 * model.width  # the pressure reaches half as far beyond the sides
        hidden = max(int(np.searchsorted(y, -side, "right")) - 1, 0)
        self.columns, self.rows = (
            slice(int(np.searchsorted(x, -reach * model.length)), None),
            slice(hidden, len(y) - hidden),
        )
        self.x, self.y = x[self.columns], y[self.rows]
        self._stride = math.ceil(len(self.x) / pixels)
        self.even_x, self.even_y = self.x[:: self._stride], np.linspace(self.y[0], self.y[-1], pixels + 1)

    def evenly(self, values: Array) -> Array:
        shown = values[self.columns, self.rows][:: self._stride]
        return np.array([np.interp(self.even_y, self.y, column) for column in shown], np.float32)


class Frames:
    """Pressure and film at some steps in time: the centre line at every node, and the rest thinned out."""

    def __init__(self, steady: Solution) -> None:
        self._model, self._steady = steady.model, pressure_and_film(steady)
        self._crop = Crop(self._steady, steady.model, _FRAME_PIXELS)
        self._frames: dict[int, Fields] = {}

    def add(self, step: int, pressure: Array, film: Array) -> None:
        model, crop, frame = self._model, self._crop, self._frames.setdefault(step, {})
        for name, values in (("pressure", pressure * model.pressure), ("film", film * model.film_scale)):
            frame[f"centre_{name}"] = values[0, crop.columns]
            if not model.is_line:
                frame[f"frame_{name}"] = crop.evenly(whole(values))

    def take_other_side(self, other: "Frames") -> None:
        """From the passage of what lies at negative y."""
        share = np.heaviside(self._crop.even_y, 0.5)
        for own, theirs in zip(self._frames.values(), other._frames.values(), strict=True):
            for key in ("frame_pressure", "frame_film"):
                own[key][:] = share * own[key] + (1 - share) * theirs[key]

    def fields(self, features: Features, times: Sequence[float], series: Array) -> Fields:
        """`series` holds the central film, the minimum film and the highest pressure of each step."""
        if not self._frames:
            return {}
        model, crop, steps, (first, *others) = self._model, self._crop, list(self._frames), features.carried
        fields = {
            key: np.array([frame[key] for frame in self._frames.values()]) for key in self._frames[steps[0]]
        }
        fields |= {
            "time": (np.array(times) - times[0]) * model.length / model.speed,
            "central_film_in_time": series[:, 0] * model.film_scale,
            "minimum_film_in_time": series[:, 1] * model.film_scale,
            "highest_pressure_in_time": series[:, 2] * model.pressure,
            "frame_step": np.array(steps),
            "centre_x": crop.x,
            "centre_steady_pressure": centre_line(self._steady["pressure"])[crop.columns],
            "centre_steady_film": centre_line(self._steady["film"])[crop.columns],
        }
        if first.passes_once and not others:
            fields["feature_position"] = (
                np.array([features.place(first, time) for time in times]) * model.length
            )
        return fields if model.is_line else fields | {"frame_x": crop.even_x, "frame_y": crop.even_y}
