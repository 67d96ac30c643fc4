"""From a solver's arrays to results, with the numbers and findings that all solvers share."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from functools import lru_cache
from itertools import compress
from typing import TypeVar

import numpy as np

from tribosolvers.contact.conditions import Conditions
from tribosolvers.contact.film_formulas import Film, Groups
from tribosolvers.contact.limits.inputs import input_findings
from tribosolvers.contact.limits.oil import oil_range_findings, stress_findings
from tribosolvers.contact.limits.roughness import roughness_findings
from tribosolvers.contact.limits.theory import film_findings, hertz_findings
from tribosolvers.contact.options import FilmOptions
from tribosolvers.contact.result import FILM, FRICTION, Failures, Result
from tribosolvers.contact.subsurface.hertzian import largest_shear
from tribosolvers.core.arrays import Array, Mask, Values, plain_rows
from tribosolvers.core.findings import Finding, Flags, either
from tribosolvers.core.parameters import table
from tribosolvers.core.ranking import ranked

Message = TypeVar("Message")
TRACTION_SIZE = "traction_size"
"""Among a solver's outputs, ∫|τ|dA/F. With spin it exceeds the friction, and the stress is judged by it."""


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
    asperity_friction: Values = 0.0
    """The part of `friction` that is theirs, with mixed lubrication."""
    asperity_factor: float = field(kw_only=True)
    """Of the options. The findings need it also without mixed lubrication."""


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
    power = outcome.friction * conditions.force * sliding
    if "spin_torque" in outcome.outputs:
        power = power + np.where(conditions.spins, outcome.outputs["spin_torque"] * conditions.spin, 0)
    found = {
        "friction_coefficient": outcome.friction * np.where(conditions.srr < 0, -1, 1),
        "central_film": film,
        "minimum_lambda_ratio": outcome.outputs.get("minimum_film", np.nan) / conditions.roughness,
        "lambda_ratio": film / conditions.roughness,
        "friction_power": power,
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
    found |= outcome.outputs
    if (unsolved := np.isnan(found.get("subsurface_shear", np.nan))).any():
        hertzian = largest_shear(conditions, outcome.friction)
        found |= {key: np.where(unsolved, each, found.get(key, np.nan)) for key, each in hertzian.items()}
    return found


def _raised(flags: Mapping[Message, Mask | bool], count: int) -> tuple[list[list[Message]], list[int]]:
    """The distinct sets of messages, of which a sweep has few, and which of them each point has."""
    used = {message: flag for message, flag in flags.items() if np.count_nonzero(flag)}
    if count == 1 or not used:  # all points alike
        return [list(used)], [0] * count
    by_point = np.packbits([np.broadcast_to(flag, count) for flag in used.values()], axis=0).T
    patterns = np.ascontiguousarray(by_point).view(f"V{by_point.shape[1]}").ravel()
    _, firsts, numbers = np.unique(patterns, return_index=True, return_inverse=True)
    sets = [list(compress(used, np.unpackbits(by_point[first]))) for first in firsts]
    return sets, numbers.tolist()


def _checks(conditions: Conditions, outcome: Outcome, solved: Mask) -> Flags:
    """Root causes come before their symptoms, which is how `ranked` chooses between equals."""
    minimum_film = outcome.outputs.get("minimum_film", outcome.central_film)
    size = outcome.outputs.get(TRACTION_SIZE, np.nan)
    traction = np.where(np.isnan(size), outcome.friction, size)
    central, minimum, friction, hottest = (
        np.where(solved, values, np.nan)
        for values in (outcome.central_film, minimum_film, traction, outcome.hottest)
    )
    mixed = "asperity_load_share" in outcome.outputs
    share = outcome.outputs.get("asperity_load_share", 0.0)
    return either(
        input_findings(conditions, mixed),
        hertz_findings(conditions),
        oil_range_findings(conditions, hottest),
        roughness_findings(conditions, central, minimum, mixed, outcome.asperity_factor),
        outcome.findings,
        stress_findings(conditions, friction, share, outcome.asperity_friction),
        film_findings(conditions, central),
    )


def _in_pure_rolling(findings: Iterable[Finding]) -> list[Finding]:
    """There is no friction to doubt. A finding about it goes, unless it is about the film too."""
    kept = []
    for finding in findings:
        others = tuple(key for key in finding.affects if key not in FRICTION)
        if others == finding.affects or not set(others).isdisjoint(FILM):
            kept.append(replace(finding, affects=others))
    return kept


@lru_cache(maxsize=256)  # a sweep that is solved point by point meets the same few sets again and again
def _ranked(findings: tuple[Finding, ...], rolls: bool) -> tuple[Finding, ...]:
    return ranked(_in_pure_rolling(findings) if rolls else findings)


def _findings(conditions: Conditions, outcome: Outcome, solved: Mask) -> list[tuple[Finding, ...]]:
    """Of each point, ranked. Points with the same ones share a tuple."""
    sets, numbers = _raised(_checks(conditions, outcome, solved), len(solved))
    kinds = list(zip(numbers, conditions.only_rolls.tolist(), strict=True))
    found = {(number, rolls): _ranked(tuple(sets[number]), rolls) for number, rolls in set(kinds)}
    return [found[kind] for kind in kinds]


def summarise(conditions: Conditions, outcome: Outcome) -> list[Result]:
    count = len(conditions.speed)
    finite = np.isfinite(outcome.friction + outcome.central_film + outcome.hottest)
    sets, numbers = _raised(outcome.failures | {"The solver found no finite solution.": ~finite}, count)
    errors = [sets[number][0] if sets[number] else None for number in numbers]
    solved = np.array([error is None for error in errors])
    columns = _given(conditions) | {
        key: np.where(solved, found, np.nan) for key, found in _found(conditions, outcome).items()
    }
    if unknown := columns.keys() - table(Result).keys() - {TRACTION_SIZE}:
        raise KeyError(f"a result has no {', '.join(unknown)}")
    missing = np.full(count, np.nan)
    rows = plain_rows([columns.get(key, missing) for key in table(Result)])
    for row, findings, error in zip(rows, _findings(conditions, outcome, solved), errors, strict=True):
        row += findings, error
    return [Result(*row) for row in rows]
