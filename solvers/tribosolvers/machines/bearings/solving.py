"""Solving a bearing with any solver: each loaded contact once, and what follows for the whole."""

import math
from collections.abc import Iterable, Mapping
from dataclasses import replace
from typing import Any

from tribosolvers.contact.conditions import stack
from tribosolvers.contact.options import Options
from tribosolvers.contact.result import Result
from tribosolvers.contact.solver import Solver
from tribosolvers.core.progress import Progress, unobserved
from tribosolvers.core.ranking import ranked
from tribosolvers.core.sources import Method
from tribosolvers.machines.bearings import skf
from tribosolvers.machines.bearings.friction import Moment, friction_moment
from tribosolvers.machines.bearings.geometry import RACES
from tribosolvers.machines.bearings.limits import bearing_findings
from tribosolvers.machines.bearings.moment_limits import moment_findings
from tribosolvers.machines.bearings.motion import cage_speed, relative_speed
from tribosolvers.machines.bearings.race_contact import Place, RaceContact, first_alike, is_loaded, touching
from tribosolvers.machines.bearings.result import BearingResult
from tribosolvers.machines.bearings.roller import with_roller
from tribosolvers.machines.bearings.views import fields_around, views_around
from tribosolvers.machines.bearings.viscosity_ratio import kinematic_viscosity, viscosity_ratio
from tribosolvers.machines.bearings.warming import at_its_bulk_temperature
from tribosolvers.machines.contacts import solve_contacts

METHODS = (
    Method("Bearing loads", "Elastic elements between rigid rings that do not tilt, with centrifugal force"),
    Method(
        "Friction moment",
        "Rolling resistance of flooded inlets, after Biboulet and Houpert with Aihara's thermal factor (both "
        "second-hand); Heathcote slip and spin with the oil's flow curve. No cage, ribs, seals or churning",
    ),
)


def _solve_loaded(
    solver: Solver[Any], contact: RaceContact, options: Options, progress: Progress
) -> dict[Place, Result]:
    """One of each set that symmetry makes equal."""
    loaded = (place for place in touching(contact.loads) if is_loaded(contact.loads, place.element))
    places = sorted({first_alike(contact.bearing, place) for place in loaded}, key=lambda each: each[::-1])
    contacts = {place: contact.moved_to(place) for place in places}
    return dict(
        zip(contacts, solve_contacts(solver, [*contacts.values()], options, progress, {}), strict=True)
    )


def _thinnest(places: Iterable[Place], solved: Mapping[Place, Result]) -> Place:
    return min(places, key=lambda place: solved[place].minimum_film or math.inf)


def _shown(contact: RaceContact, solved: Mapping[Place, Result]) -> Place:
    element, race = contact.choice
    own = first_alike(contact.bearing, contact.place).element
    open_to = [
        place for place in solved if race in (None, place.race) and (element is None or place.element == own)
    ]
    thinnest = _thinnest(open_to, solved)
    return thinnest if element is None else Place(element, thinnest.race)


def _of_the_loads(contact: RaceContact) -> dict[str, float]:
    """The element on the load line carries most."""
    loads = contact.loads
    return {
        "highest_element_load": float(loads.load[0]),
        "contact_angle": float(loads.angle[0]),
        "centrifugal_force": float(loads.centrifugal[0]),
        "radial_displacement": loads.radial_displacement,
        "axial_displacement": loads.axial_displacement,
        "cage_speed": float(cage_speed(contact.bearing, loads.angle[0])) / math.tau,
    }


def _of_the_oil(contact: RaceContact, moment: Moment, viscosity: float) -> dict[str, float]:
    bearing, oil, total = contact.bearing, contact.lubricant, moment.rolling + moment.sliding
    found = {
        "viscosity_ratio": viscosity_ratio(bearing, viscosity),
        "friction_moment": total,
        "rolling_moment": moment.rolling,
        "sliding_moment": moment.sliding,
        "bearing_loss": total * relative_speed(bearing),
    }
    if skf.skf_applies(bearing, contact.body1.material):
        found["skf_moment"] = sum(skf.skf_moment(bearing, viscosity, skf.full_film_friction(oil)))
    return found


def _whole(
    contact: RaceContact, shown: Place, solved: Mapping[Place, Result], options: Options
) -> BearingResult:
    """The whole is judged by its thinnest and its hardest pressed contact, whichever one is looked into."""
    own, thinnest = solved[first_alike(contact.bearing, shown)], _thinnest(solved, solved)
    pressed = max(solved.values(), key=lambda result: result.hertz_pressure or 0)
    moment = friction_moment(contact, solved, options)
    viscosity = kinematic_viscosity(contact.lubricant, stack([contact]).bulk_temperature.item())
    result = BearingResult.around(
        own,
        thinnest_film=solved[thinnest].minimum_film,
        thinnest_film_element=thinnest.element + 1,
        thinnest_film_race=RACES.index(thinnest.race) + 1,
        lowest_minimum_lambda=solved[thinnest].minimum_lambda_ratio,
        highest_pressure=pressed.hertz_pressure,
        elements=contact.bearing.elements,
        element_diameter=contact.bearing.element_diameter,
        pitch_diameter=contact.bearing.pitch_diameter,
        shown_element=shown.element + 1,
        shown_race=RACES.index(shown.race) + 1,
        **_of_the_loads(contact),
        **_of_the_oil(contact, moment, viscosity),
    )
    result = replace(result, findings=own.findings)
    result = result.with_findings_from(
        solved[thinnest].findings + pressed.findings, "Elsewhere in the bearing"
    )
    result = result.with_findings_from(moment.findings, "Where the balls slip")
    of_the_bearing = bearing_findings(contact, solved, options) + moment_findings(contact, result, viscosity)
    return replace(result, findings=ranked(of_the_bearing + result.findings))


def _failure(solved: Mapping[Place, Result]) -> BearingResult | None:
    errors = (f"At {place}: {result.error}" for place, result in solved.items() if result.error)
    return BearingResult(error=error) if (error := next(errors, None)) else None


def _solve_as_given(
    solver: Solver[Any], contact: RaceContact, options: Options, progress: Progress, views: bool
) -> BearingResult:
    solved = _solve_loaded(solver, contact, options, progress)
    if failure := _failure(solved):
        return failure
    shown = _shown(contact, solved)
    whole = _whole(contact, shown, solved, options)
    whole = with_roller(whole, solver, contact.moved_to(shown), options, progress, views)
    if whole.error or not views:
        return whole
    inside, around = (
        solver.solve(contact.moved_to(shown), options, progress),
        fields_around(contact.loads, solved),
    )
    fields = inside.fields | whole.fields | around
    return replace(whole, fields=fields, views=views_around(around) + whole.views + inside.views)


def solve_bearing(
    solver: Solver[Any],
    contact: RaceContact,
    options: Options,
    progress: Progress = unobserved,
    views: bool = False,
) -> BearingResult:
    def trial(warm: RaceContact) -> BearingResult:
        solved = _solve_loaded(solver, warm, options, progress)
        return _failure(solved) or _whole(warm, _shown(warm, solved), solved, options)

    def solve(given: RaceContact) -> BearingResult:
        return _solve_as_given(solver, given, options, progress, views)

    if contact.thermal_resistance is None:
        return solve(contact)
    return at_its_bulk_temperature(contact, trial, solve)
