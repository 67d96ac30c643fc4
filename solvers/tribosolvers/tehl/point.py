"""Solving one operating point, and saying how far to trust it.

`refine` is called for the smooth contact. Where the gap has more parts, it is called again with each: a
roller's profile, and then the features that move. Each call adds its own results.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass, field, replace

import numpy as np

from tribosolvers.contact.fields import Fields
from tribosolvers.contact.subsurface.sampled import Loading, field_under
from tribosolvers.core.findings import Finding, Flags
from tribosolvers.core.progress import Progress
from tribosolvers.core.views import View
from tribosolvers.numerics.cores import Team
from tribosolvers.numerics.oil_tables import HOTTEST
from tribosolvers.tehl import findings
from tribosolvers.tehl.dry_roller import DryContact, Roller, dry_contact
from tribosolvers.tehl.fields import fields_of, pressure_and_film
from tribosolvers.tehl.gap import Guess, Profile
from tribosolvers.tehl.model import Model
from tribosolvers.tehl.monitor import GaveUp, Monitor, Stalled, TooLarge
from tribosolvers.tehl.moving import Carried, Features
from tribosolvers.tehl.options import Accuracy
from tribosolvers.tehl.refinement import Answer, Neighbour, refine, sharpened
from tribosolvers.tehl.steady import Solution
from tribosolvers.tehl.transient import Stopped, Transient
from tribosolvers.tehl.views import roller_views, views_in_time, views_of

_ROUNDING_FRICTION = 1e-5  # of pure rolling, from single precision and from bodies that warm unlike
_SLICES = 80  # of half a roller's dry contact
_SOLVED_SHARES = 0.25, 0.5, 2.0, 4.0  # of the mean load; the film is nearly a power of the load between them
_CUT_OFF = (
    0.01  # of a roller's highest pressure. Beside a light contact, a trace of it trails far downstream.
)
_RUNAWAY = "The film temperature runs away: the oil's models do not shed the heat."


@dataclass(frozen=True)
class Point:
    outputs: dict[str, float] = field(default_factory=dict)
    """By their keys in `Result`."""
    findings: tuple[Finding, ...] = ()
    error: str = ""
    fields: Fields = field(default_factory=dict)
    views: tuple[View, ...] = ()

    def __add__(self, more: "Point") -> "Point":
        """The later views are shown first."""
        if more.error:
            return more
        found = self.outputs | more.outputs, self.findings + more.findings
        return Point(*found, fields=self.fields | more.fields, views=more.views + self.views)


def raised(flags: Flags) -> tuple[Finding, ...]:
    return tuple(finding for finding, is_raised in flags.items() if is_raised)


def _loading(solution: Solution, share: float) -> Loading:
    """Of film and asperities together. The traction points along +x."""
    model, mesh, pressure = (
        solution.model,
        solution.mesh,
        solution.reynolds.pressure * solution.model.pressure,
    )
    traction = (1 - share) * solution.traction + share * model.boundary_friction * pressure
    spread = math.sqrt(1 + 2 * solution.central_film)  # a light load spreads beyond the Hertz contact
    return Loading(
        x=mesh.x * model.length,
        y=mesh.y * model.width,
        widths=mesh.widths * model.width,
        loads=np.array([pressure, -traction if model.sliding < 0 else traction]),
        reach=(model.length * spread, math.inf if model.is_line else model.width * spread),
    )


def _limited_share(solution: Solution) -> float:
    if not solution.film:
        return 0.0
    mesh = solution.mesh
    in_hertz = mesh.x**2 + mesh.y[:, np.newaxis] ** 2 < 1
    limited = in_hertz & (solution.film.columns["margin"] > 0) & (solution.reynolds.pressure > 0)
    return mesh.integral(limited) / max(mesh.integral(in_hertz), 1e-300)


def _outputs(answer: Answer) -> dict[str, float]:
    solution, values, errors = answer.solution, answer.values, answer.errors
    model, mesh, reynolds = solution.model, solution.mesh, solution.reynolds
    heated, share = (
        solution.film if model.options.thermal else None,
        model.asperity_share(values["central_film"]),
    )
    friction = (
        0.0 if model.sliding == 0 and abs(values["friction"]) < _ROUNDING_FRICTION else values["friction"]
    )
    outputs = {
        "central_film": values["central_film"] * model.film_scale,
        "minimum_film": min(values["minimum_film"], values["central_film"]) * model.film_scale,
        "friction_coefficient": share * model.boundary_friction + (1 - share) * friction,
        "max_temperature": values.get("hottest", model.bulk_temperature),
        "max_pressure": float(reynolds.pressure.max()) * model.pressure,
        "limiting_stress_share": _limited_share(solution),
        "central_film_error": errors["central_film"] + answer.guess.shortfall,
        "minimum_film_error": errors["minimum_film"] + answer.guess.shortfall,
        "friction_error": errors["friction"],
        "mass_balance": reynolds.mass_balance(),
        "meniscus_distance": -float(reynolds.meniscus[0]) * model.length,
        "load_balance": reynolds.load_balance,
        "heat_balance": heated.heat_balance(reynolds.near) if heated else math.nan,
        "grid_nodes": mesh.columns * (2 * mesh.rows - 1),
    }
    return outputs | {"asperity_load_share": share} if model.options.mixed else outputs


class PointSolver:
    """Solves points in turn, each from the one before where that is alike."""

    def __init__(self, accuracy: Accuracy, progress: Progress, team: Team) -> None:
        self._accuracy, self._progress, self._team, self._keeps_fields = accuracy, progress, team, False
        self._neighbours: dict[tuple[bool, bool], Neighbour | None] = {}

    def _smooth(self, answer: Answer) -> Point:
        model, outputs = answer.solution.model, _outputs(answer)
        if outputs["max_temperature"] >= HOTTEST:
            return Point(error=_RUNAWAY)
        share, ratios = (
            outputs.get("asperity_load_share", 0.0),
            {wall.material.poisson_ratio for wall in model.walls},
        )
        stress = field_under(_loading(answer.solution, share), ratios)
        outputs["subsurface_shear"], outputs["subsurface_depth"] = stress.peak
        point = Point(outputs, raised(findings.of_the_smooth(answer, outputs)))
        if not self._keeps_fields:
            return point
        answer.solution.monitor.begin("For the picture: ")
        fields = fields_of(sharpened(answer.solution)) | stress.fields()
        return replace(point, fields=fields, views=views_of(fields, model) + stress.views())

    def _films_of_slices(self, even: Answer, dry: DryContact, monitor: Monitor) -> Fields:
        """Those of line contacts under their loads. NaN beyond the loads that could be solved."""
        line, solved = even.solution.model, {1.0: even.values}
        for share in _SOLVED_SHARES:
            root, automatic = math.sqrt(share), replace(line.options, grid=None)
            loaded = replace(
                line, pressure=root * line.pressure, length=root * line.length, options=automatic
            )
            guess = even.guess._replace(central_film=even.values["central_film"] / share)
            try:
                solved[share] = refine(loaded, guess, self._accuracy, monitor).values
            except (Stalled, GaveUp, TooLarge):
                continue
        shares, fields = sorted(solved), {}
        for key in ("central_film", "minimum_film") if len(solved) > 1 else ():
            known = np.log([solved[share][key] * share * line.film_scale for share in shares])
            fields[f"slice_{key}"] = np.exp(
                np.interp(np.log(dry.share), np.log(shares), known, math.nan, math.nan)
            )
        return fields

    def _along(self, even: Answer, roller: Roller, monitor: Monitor) -> tuple[Point, Answer | None]:
        """Where a sharp edge carries load, or the film closes, the pressure is that of the dry contact."""
        monitor.begin("Along the roller: ")
        line, dry, along = even.solution.model, dry_contact(roller, _SLICES, monitor.tick), None
        if not dry.loads_the_end:
            guess = even.guess._replace(central_film=even.values["central_film"])
            try:
                along = refine(line.along(Profile(roller, dry)), guess, self._accuracy, monitor)
            except (Stalled, GaveUp, TooLarge):
                monitor.begin("Along the roller: ")
        if (along and along.solution.reynolds.pressure[:, -2].max() > _CUT_OFF) or (
            along and math.isnan(along.errors["minimum_film"])
        ):
            along = None
        outputs = _of_the_roller(along) if along else _of_the_dry_roller(roller, dry, line, monitor)
        flags = findings.of_the_roller(outputs, along.errors if along else {}, even, self._accuracy)
        if not self._keeps_fields:
            return Point(outputs, raised(flags)), along
        halves = {
            "slice_pressure": line.pressure * np.sqrt(dry.share),
            "slice_gap": dry.gap,
            "slice_drop": roller.drop(dry.y),
        }
        halves |= {} if along else self._films_of_slices(even, dry, monitor)
        fields = {key: np.concatenate([half[::-1], half]) for key, half in halves.items()}
        fields["slice_y"] = np.concatenate([-dry.y[::-1], dry.y])
        fields |= (
            {f"roller_{key}": each for key, each in pressure_and_film(along.solution).items()}
            if along
            else {}
        )
        return Point(
            outputs, raised(flags), fields=fields, views=roller_views(fields, line, roller.length)
        ), along

    def _shown_in_time(
        self, transient: Transient, model: Model, features: Features, error: str = ""
    ) -> Point:
        if not self._keeps_fields:
            return Point(error=error)
        fields = transient.frames.fields(features, transient.times, np.array(transient.series))
        return Point(error=error, fields=fields, views=views_in_time(fields, model, bool(error)))

    def _in_time(self, steady: Answer, carried: Sequence[Carried], monitor: Monitor) -> Point:
        monitor.begin("In time: ")
        model, film = steady.solution.model, steady.solution.central_film
        profile = model.part(Profile)
        features = Features.of(
            carried, model.scales, model.is_line or bool(profile), film, profile.dry.peak[0] if profile else 1
        )
        guess = steady.guess._replace(central_film=film)
        try:
            answer = refine(
                replace(model, gap=model.gap + features), guess, self._accuracy, monitor, steady.solution
            )
        except Stopped as stop:
            return self._shown_in_time(
                stop.transient, model, features, findings.failure_in_time(stop, stop.thinning)
            )
        except (Stalled, GaveUp, TooLarge) as stall:
            return Point(error=findings.failure_in_time(stall))
        assert answer.transient
        values, errors = answer.values, answer.errors
        outputs = {
            "thinnest_in_time": values["thinning"] * steady.values["minimum_film"] * model.film_scale,
            "highest_pressure_in_time": answer.transient.values["highest_pressure"] * model.pressure,
            "amplitude_ratio": values.get("amplitude_ratio", math.nan),
            "step_error": max(errors["thinning"], errors.get("amplitude_ratio", 0.0)),
        }
        flags = findings.of_the_transient(
            answer, features, outputs["step_error"], answer.transient.pressure_gain
        )
        return Point(outputs, raised(flags)) + self._shown_in_time(answer.transient, model, features)

    def solve(
        self,
        model: Model,
        guess: Guess,
        keeps_fields: bool,
        roller: Roller | None = None,
        carried: Sequence[Carried] = (),
    ) -> Point:
        self._keeps_fields = keeps_fields
        draw = (lambda solution: views_of(fields_of(solution), model)) if self._keeps_fields else None
        monitor, kind = Monitor(self._progress, self._team, draw), (model.is_line, model.is_flooded)
        with np.errstate(all="ignore"):  # a diverging attempt overflows, and is then abandoned
            try:
                answer = refine(
                    model, guess, self._accuracy, monitor, neighbour=self._neighbours.pop(kind, None)
                )
            except (Stalled, GaveUp, TooLarge) as stall:
                return Point(error=findings.failure(model, guess, stall))
            self._neighbours[kind] = answer.as_neighbour
            point = self._smooth(answer)
            if roller and not point.error:
                more, along = self._along(answer, roller, monitor)
                point, answer = point + more, along or answer
            return point + self._in_time(answer, carried, monitor) if carried and not point.error else point


def _of_the_roller(along: Answer) -> dict[str, float]:
    model, mesh, reynolds = along.solution.model, along.solution.mesh, along.solution.reynolds
    return {
        "highest_pressure_along": along.values["axis_pressure"] * model.pressure,
        "highest_pressure_place": float(mesh.y[mesh.beneath_the_axis(reynolds.pressure).argmax()])
        * model.width,
        "thinnest_along": along.values["minimum_film"] * model.film_scale,
        "thinnest_place": float(mesh.y[reynolds.film.min(axis=1).argmin()]) * model.width,
        "roller_error": max(along.errors.values()),
    }


def _of_the_dry_roller(roller: Roller, dry: DryContact, line: Model, monitor: Monitor) -> dict[str, float]:
    if dry.loads_the_end:
        return {}
    peak, place = dry.peak
    error = abs(dry_contact(roller, _SLICES // 2, monitor.tick).peak[0] / peak - 1)
    return {
        "highest_pressure_along": peak * line.pressure,
        "highest_pressure_place": place,
        "roller_error": error,
    }
