"""From points that were solved one by one to results, with the findings that they share."""

import math
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from tribosolvers.contact.conditions import Conditions
from tribosolvers.contact.film_formulas import Groups
from tribosolvers.contact.limits.extremes import extreme_findings
from tribosolvers.contact.limits.oil import estimate_findings, is_too_cold
from tribosolvers.contact.limits.theory import peclet_findings
from tribosolvers.contact.options import Options
from tribosolvers.contact.outcome import Outcome, summarise
from tribosolvers.contact.result import Failures, Result
from tribosolvers.core.findings import Flags
from tribosolvers.lubricant import FAMILIES
from tribosolvers.tehl.findings import NOT_CONVERGED
from tribosolvers.tehl.point import Point

_ALWAYS = ("friction_coefficient", "central_film", "max_temperature")
_THERMAL_PROPERTIES = ("conductivity", "heat_capacity")
_TOO_COLD = (
    "The oil is far colder than its data, and may not even flow. Enter a viscosity that was measured at this "
    f"temperature, and check the pour point. ({NOT_CONVERGED}.)"
)


def _failures(points: Sequence[Point], conditions: Conditions) -> Failures:
    """Where the oil is too cold, that comes first: it is the cause, and the solver's complaint a symptom."""
    errors = np.array([point.error for point in points])
    failures: Failures = {error: errors == error for error in dict.fromkeys(errors.tolist()) if error}
    if not failures:
        return failures
    has_stalled = np.array([NOT_CONVERGED in point.error for point in points])
    return {_TOO_COLD: has_stalled & is_too_cold(conditions), **failures}


def results_of(
    points: Sequence[Point], conditions: Conditions, options: Options, groups: Groups, findings: Flags
) -> list[Result]:
    keys = set(_ALWAYS).union(*(point.outputs for point in points))
    outputs = {key: np.array([point.outputs.get(key, math.nan) for point in points]) for key in keys}
    own = dict.fromkeys(finding for point in points for finding in point.findings)
    findings = findings | {each: np.array([each in point.findings for point in points]) for each in own}
    if options.thermal:
        findings |= peclet_findings(conditions)
    used = [name for name in FAMILIES if options.thermal or name not in _THERMAL_PROPERTIES]
    outcome = Outcome(
        groups=groups,
        friction=outputs.pop("friction_coefficient") * np.where(conditions.srr < 0, -1, 1),
        central_film=outputs.pop("central_film"),
        hottest=outputs["max_temperature"],
        outputs=outputs,
        findings=findings | estimate_findings(conditions, used) | extreme_findings(conditions, outputs),
        failures=_failures(points, conditions),
        asperity_friction=outputs.get("asperity_load_share", 0.0) * options.boundary_friction,
        asperity_factor=options.asperity_factor,
    )
    results = summarise(conditions, outcome)
    return [
        replace(result, views=point.views, fields=point.fields)
        for result, point in zip(results, points, strict=True)
    ]
