"""What is kept of a passage: three numbers of each step, and a few dozen frames."""

import math
from dataclasses import replace

import numpy as np

from tribosolvers.core.arrays import Array
from tribosolvers.core.views import IN_TIME, Axis, Map, Movie, Profile, View
from tribosolvers.tehl.coupling import GridSolution
from tribosolvers.tehl.main_results import minimum_between_nodes
from tribosolvers.tehl.passage.schedule import Schedule
from tribosolvers.tehl.passage.stepping import MovingReynolds
from tribosolvers.tehl.views import Crop

_MOST_FRAMES = 60
_PIXELS = 140  # each way, of a frame from above; all frames then take about 10 MB
_FILM_CEILING = 3.0  # smooth central films; room for a dent's oil


class Record:
    def __init__(self, smooth: GridSolution, schedule: Schedule, steps: int) -> None:
        """`steps` is how many will be added."""
        self._problem, self._schedule = smooth.problem, schedule
        self._crop = Crop(smooth, _PIXELS)
        self._stride = math.ceil(steps / _MOST_FRAMES)
        self.times: list[float] = []
        self.central_films: list[float] = []
        self.minimum_films: list[float] = []
        self.highest_pressures: list[float] = []
        self.frames: dict[int, list[View]] = {}
        """By their steps."""
        self._is_cut_short = False

    def add(self, time: float, reynolds: MovingReynolds) -> None:
        self._last = reynolds.pressure, reynolds.film
        if len(self.times) % self._stride == 0:
            self.frames[len(self.times)] = self._frame(reynolds)
        self.times.append(time)
        self.central_films.append(reynolds.central_film)
        self.minimum_films.append(minimum_between_nodes(reynolds.film))
        self.highest_pressures.append(float(reynolds.pressure.max()))

    def cut_short(self, reynolds: MovingReynolds) -> None:
        """End on the last step that converged, and show that first."""
        self._is_cut_short = True
        if self.times:
            self.frames[len(self.times) - 1] = self._frame(reynolds)

    def _frame(self, reynolds: MovingReynolds) -> list[View]:
        """Of the last step that was added."""
        problem, crop, (pressure, film) = self._problem, self._crop, self._last
        p, smooth_p = (each * problem.pressure for each in (pressure, reynolds.smooth_pressure))
        h, smooth_h = (each * problem.film_scale for each in (film, reynolds.smooth_film))
        ceiling = _FILM_CEILING * reynolds.mesh.at_centre(smooth_h)
        near = smooth_h[0] < ceiling
        films = {"Film": np.where(near, h[0], np.nan), "Smooth": np.where(near, smooth_h[0], np.nan)}
        frame: list[View] = [
            crop.along("Film", "nm", films),
            crop.along("Pressure", "GPa", {"Pressure": p[0], "Smooth": smooth_p[0]}),
        ]
        if problem.is_line:
            return frame
        return [
            crop.from_above("Film", "Film", "nm", h, ceiling),
            crop.from_above("Pressure", "Pressure", "GPa", p),
            *frame,
        ]

    def take_other_side(self, other: "Record") -> None:
        """From the passage of what lies at negative y."""
        self.minimum_films = np.minimum(self.minimum_films, other.minimum_films).tolist()
        self.highest_pressures = np.maximum(self.highest_pressures, other.highest_pressures).tolist()
        for own_frame, other_frame in zip(self.frames.values(), other.frames.values(), strict=True):
            for own, theirs in zip(own_frame, other_frame, strict=True):
                if isinstance(own, Map) and isinstance(theirs, Map):
                    own_share = np.heaviside(own.vertical.values, 0.5)
                    own.values[:] = own_share * own.values + (1 - own_share) * theirs.values

    def _axis(self, times: Array) -> Axis:
        """A single feature's place says more than the time does."""
        problem, (first, *others) = self._problem, self._schedule.carried
        if first.passes_once and not others:
            places = np.array([self._schedule.place(first, time) for time in times])
            return Axis("The feature's centre at x", "µm", places * problem.length)
        return Axis("Time", "ms", (times - times[0]) * problem.length / problem.speed)

    def views(self) -> tuple[View, ...]:
        if not self.times:
            return ()
        axis, scale = self._axis(np.array(self.times)), self._problem.film_scale
        steps = list(self.frames)
        at_frames = replace(axis, values=axis.values[steps])
        first = len(steps) - 1 if self._is_cut_short else int(np.take(self.highest_pressures, steps).argmax())
        movies = [
            replace(frames[first], title=frames[0].title + IN_TIME, movie=Movie(at_frames, frames, first))
            for frames in zip(*self.frames.values(), strict=True)
        ]
        if len(self.times) == 1:
            return tuple(movies)
        films = {
            "At the centre": np.multiply(self.central_films, scale),
            "Thinnest": np.multiply(self.minimum_films, scale),
        }
        pressures = {"Highest": np.multiply(self.highest_pressures, self._problem.pressure)}
        return (
            *movies,
            Profile("Film over time", axis, "Film", "nm", films),
            Profile("Pressure over time", axis, "Pressure", "GPa", pressures),
        )
