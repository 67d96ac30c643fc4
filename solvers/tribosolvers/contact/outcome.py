"""From a solver's arrays to results, with the numbers and findings that all solvers share."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import TypeVar

import numpy as np

from tribosolvers.contact.conditions import Conditions
from tribosolvers.contact.film_formulas import Film, Groups
from tribosolvers.contact.limits.oil import oil_range_findings
from tribosolvers.contact.limits.theory import contact_findings
from tribosolvers.contact.options import FilmOptions
from tribosolvers.contact.result import Failures, Result
from tribosolvers.contact.subsurface.hertzian import largest_shear
from tribosolvers.core.arrays import Array, Mask, plain_rows
from tribosolvers.core.findings import Flags
from tribosolvers.core.parameters import table

Message = TypeVar("Message")


@dataclass(frozen=True)
class Outcome:
    groups: Groups
    friction: Array
    """Its magnitude."""
    central_film: Array
    hottest: Array
    outputs: dict[str, Array]
    """The solver's own fields of `Result`."""
    findings: Flags = field(default_factory=dict)
    failures: Failures = field(default_factory=dict)


def film_outputs(film: Film, options: FilmOptions) -> dict[str, Array]:
    outputs = {
        "minimum_film": film.minimum,
        "minimum_film_hamrock_dowson": film.minimum_hamrock_dowson,
        "thermal_factor": film.thermal_factor,
        "shear_thinning_factor": film.thinning_factor,
        "starvation_factor": film.starvation_factor,
    }
    if options.mixed:
        outputs["asperity_load_share"] = film.asperities.share
    return outputs


def _given(conditions: Conditions) -> dict[str, Array]:
    """The inputs and the dry contact, which a failed point also has."""
    hertz = conditions.hertz
    given = {
        "speed": conditions.speed,
        "srr": conditions.srr,
        "sliding_speed": conditions.sliding_speed,
        "oil_temperature": conditions.oil_temperature,
        "load": conditions.force,
        "hertz_pressure": hertz.pressure,
        "mean_pressure": hertz.mean_pressure,
        "semi_axis_x": hertz.semi_axis_x,
    }
    if hertz.is_line:
        given["load_per_length"] = hertz.load
    else:
        given["semi_axis_y"] = hertz.semi_axis_y
    return given


def _found(conditions: Conditions, outcome: Outcome) -> dict[str, Array]:
    oil = conditions.lubricant
    film = outcome.central_film
    sliding = conditions.sliding_speed
    mean = oil.state(conditions.hertz.mean_pressure, conditions.bulk_temperature)
    heat_flux = outcome.friction * conditions.hertz.mean_pressure * sliding
    found = {
        "friction_coefficient": outcome.friction * np.where(conditions.srr < 0, -1, 1),
        "central_film": film,
        "minimum_lambda_ratio": outcome.outputs.get("minimum_film", np.nan) / conditions.roughness,
        "lambda_ratio": film / conditions.roughness,
        "friction_power": outcome.friction * conditions.force * sliding,
        "moes_m": outcome.groups.moes_m,
        "moes_l": outcome.groups.moes_l,
        "thermal_loading": conditions.thermal_loading,
        "nahme": conditions.beta * heat_flux * film / oil.conductivity.conductivity(mean),
        "peclet1": conditions.surfaces[0].peclet,
        "peclet2": conditions.surfaces[1].peclet,
    }
    if oil.shear.thins:
        stress = np.exp(oil.log_viscosity(mean)) * sliding / film
        found["weissenberg"] = stress / oil.shear.characteristic_stress(mean)
    if "subsurface_shear" not in outcome.outputs:
        found |= largest_shear(conditions, outcome.friction)
    return found | outcome.outputs


def _raised(flags: Mapping[Message, Mask | bool], count: int) -> list[tuple[Message, ...]]:
    """The messages of each point. Points with the same ones share a tuple, since a sweep has few kinds."""
    by_point = np.array([np.broadcast_to(flag, count) for flag in flags.values()]).T
    patterns = [row.tobytes() for row in by_point]
    messages = {
        pattern: tuple(message for message, is_raised in zip(flags, pattern, strict=True) if is_raised)
        for pattern in set(patterns)
    }
    return [messages[pattern] for pattern in patterns]


def summarise(conditions: Conditions, outcome: Outcome) -> list[Result]:
    count = len(conditions.speed)
    finite = np.isfinite(outcome.friction + outcome.central_film + outcome.hottest)
    errors = _raised(outcome.failures | {"The solver found no finite solution.": ~finite}, count)
    solved = np.array([not error for error in errors])

    def if_solved(values: Array) -> Array:
        return np.where(solved, values, np.nan)

    findings = _raised(
        contact_findings(
            conditions,
            if_solved(outcome.central_film),
            if_solved(outcome.outputs.get("minimum_film", outcome.central_film)),
            if_solved(outcome.friction),
            outcome.outputs.get("asperity_load_share"),
        )
        | outcome.findings
        | oil_range_findings(conditions, if_solved(outcome.hottest)),
        count,
    )
    columns = _given(conditions) | {
        key: if_solved(found) for key, found in _found(conditions, outcome).items()
    }
    missing = np.full(count, np.nan)
    rows = plain_rows([columns.get(key, missing) for key in table(Result)])
    for row, notes, error in zip(rows, findings, errors, strict=True):
        row += notes, error[0] if error else None
    return [Result(*row) for row in rows]
