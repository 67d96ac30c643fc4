"""The pressure and film along the roller that is looked into."""

from dataclasses import replace
from typing import Any

from tribosolvers.contact.options import Options
from tribosolvers.contact.result import ROLLER, Result
from tribosolvers.contact.roller_profile import RollerProfile
from tribosolvers.contact.solver import Solver
from tribosolvers.core.findings import caution, note
from tribosolvers.core.progress import Progress
from tribosolvers.core.ranking import ranked
from tribosolvers.machines.bearings.race_contact import RaceContact
from tribosolvers.machines.bearings.result import BearingResult
from tribosolvers.tehl.findings import NOTICEABLE, OF_THE_SOLUTION, THINNER_FILM

USUAL_CROWN = note(
    "usual-crown",
    ROLLER,
    "The results and plots along the roller are for the usual logarithmic crown.",
)
CROWN_ASSUMED = caution(
    "crown-assumed",
    ROLLER,
    "The results along the roller assume the usual logarithmic crown, since the pressure at the sharp ends "
    "of straight rollers has no bound. If yours are crowned, as most are, tick Crowned rollers.",
)


def _solve_along(
    solver: Solver[Any], contact: RaceContact, options: Options, progress: Progress, views: bool
) -> Result:
    """The roller with the usual crown and its whole length."""
    body = replace(contact.body1, profile=RollerProfile(shape="logarithmic"))
    roller = replace(contact, body1=body, length=contact.bearing.roller_length)
    return solver.solve_many([roller], options, progress, views)[0]


def _with_results(whole: BearingResult, along: Result, is_crowned: bool) -> BearingResult:
    """Its results, the findings about them, and its views along the roller."""
    findings = [USUAL_CROWN if is_crowned else CROWN_ASSUMED]
    findings += [each for each in along.findings if each.code in OF_THE_SOLUTION]
    if along.thinnest_along and along.thinnest_along < (1 - NOTICEABLE) * (whole.minimum_film or 0):
        findings.append(THINNER_FILM)
    doubts = BearingResult.around(replace(along, findings=tuple(findings))).findings
    return replace(
        whole,
        **{key: getattr(along, key) for key in (*ROLLER, "roller_error")},
        findings=ranked(whole.findings + doubts),
        views=tuple(view for view in along.views if view.title.endswith("the roller")),
        fields={key: each for key, each in along.fields.items() if key.startswith(("roller_", "slice_"))},
    )


def with_roller(
    whole: BearingResult,
    solver: Solver[Any],
    contact: RaceContact,
    options: Options,
    progress: Progress,
    views: bool,
) -> BearingResult:
    """The bearing stays as it is if it has balls, or if the solver knows no profiles."""
    if contact.bearing.has_balls or not solver.follows_features:
        return whole
    along = _solve_along(solver, contact, options, progress, views)
    if along.error:
        return BearingResult(error=f"Along the roller at {contact.place}: {along.error}")
    return _with_results(whole, along, contact.bearing.crowned)
