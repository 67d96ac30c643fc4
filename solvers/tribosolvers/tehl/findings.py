"""What the full solver has to say of a solution, or of why there is none."""

import math
from typing import TYPE_CHECKING

from tribosolvers.contact.features import Bump, Dent, Waviness
from tribosolvers.contact.result import (
    FILM,
    FILM_PRESSURE,
    FRICTION,
    MINIMUM_FILM,
    PASSAGE,
    ROLLER,
    ROLLER_FILM,
    ROLLER_PRESSURE,
    STRESS,
    SUBSURFACE,
    TEMPERATURE,
)
from tribosolvers.core.findings import Doubt, Flags, caution, minor_caution, note
from tribosolvers.tehl.gap import Guess, dry_gap
from tribosolvers.tehl.grid_error import Values, apart, promised
from tribosolvers.tehl.model import Model
from tribosolvers.tehl.monitor import TooLarge
from tribosolvers.tehl.moving import Features
from tribosolvers.tehl.options import Accuracy

if TYPE_CHECKING:  # numba is slow to import
    from tribosolvers.tehl.refinement import Answer

NOTICEABLE = 0.1
_WORST_BALANCE = 0.02
_DOMAIN_FRICTION = 0.05  # the share of the friction that may depend on the domain unmentioned
_SHORT_INLET, _NARROW_SIDE = 15, 3  # central films of gap at the edge, below which the film starves
_SIDE_LOBE = 0.3  # semi-axes; about its width, so that of shorter waves a crest always lies in it
_NOTICEABLE_SLIDING = 0.01
_THIN = 0.01  # the H below which a failure is put down to the thinness of the film
_CLOSED = 0.25  # of the steady minimum film; a stall with less than this left is put down to contact

NOT_CONVERGED = "The solver did not converge"
_TOO_THIN = (
    "The film is too thin beside the bodies' flattening to be solved, and a real surface would run in "
    "boundary lubrication. Raise the speed or the viscosity, or lower the load."
)
_UNSTEADY = (
    "No steady film was found: the oil gets so hot, or is sheared so hard, that pressure and temperature "
    "keep chasing each other. Lower the speed or the sliding, or take a warmer or thinner oil."
)
_TOO_STARVED = (
    "The inlet film is too thin beside the bodies' flattening to be solved. The contact then passes nearly "
    "all of its oil, as the solvers auto and fast assume. Take one of them, or a thicker inlet film."
)
_UNSETTLED = (
    "The solution in time did not converge: {stop}. Make the features lower or longer, give a topography a "
    "longer short cutoff, or switch off the thermal effects."
)
_COLLAPSE = (
    "The film collapses as the features pass, so the surfaces would touch. The solution stops there. "
    "Lower the features, or raise the speed or the viscosity."
)

# Of the smooth contact
_GRID = "the estimated grid error of the {result} exceeds {{limit}} %"
INEXACT = caution(
    "numerical-error", (), "The full solution misses its accuracy: {reasons}.", Doubt.off_by(0.02, 0.02)
)
COARSE_CENTRAL_FILM = INEXACT.because(FILM, _GRID.format(result="central film"))
COARSE_MINIMUM_FILM = INEXACT.because(MINIMUM_FILM, _GRID.format(result="minimum film"))
COARSE_FRICTION = INEXACT.because(FRICTION, _GRID.format(result="friction"))
UNKNOWN_GRID_ERROR = INEXACT.because(
    FILM + FRICTION, "only one grid could be solved, so the grid error is unknown and may be large"
)
RIPPLE = INEXACT.because(
    FILM + FRICTION + TEMPERATURE, "it keeps swinging by up to 2 %, and its means are given"
)
UNBALANCED = INEXACT.because(FILM + FRICTION + TEMPERATURE, "the {balance} balance is off by over 2 %")

SMALL_DOMAIN = caution(
    "small-domain",
    FILM,
    "The domain is small for this film, which starves the contact: the flooded film is thicker.",
)
_REACH = minor_caution(
    "reach-of-the-oil",
    (),
    "The friction depends on how far the oil reaches: {reasons}.",
    Doubt.off_by(0, 0.05),
)
FAR_FRICTION = _REACH.because(FRICTION, "over 5 % of it arises far from the contact")

# Along a roller
EVEN_LOAD = note(
    "roller-even-load",
    ROLLER,
    "Only the results along the roller follow its profile. All others are for its load spread evenly.",
)
_UNEVEN = caution("roller-uneven", (), "The roller is worse off than an even load suggests: {reasons}.")
HIGHER_PRESSURE = _UNEVEN.because(STRESS, "its highest pressure is over 10 % above the Hertz pressure")
THINNER_FILM = _UNEVEN.because(MINIMUM_FILM, "its thinnest film is over 10 % below the minimum film")
SHARP_EDGE = caution(
    "roller-sharp-edge",
    ROLLER + MINIMUM_FILM + FILM_PRESSURE + SUBSURFACE,
    "The load reaches the roller's sharp ends, where the elastic pressure has no bound and the film may "
    "close, so neither has a number. The plots show the dry pressure short of the ends, and the film without "
    "side leakage. Give the roller more crown.",
)
DRY_ONLY = caution(
    "roller-dry-pressure",
    ROLLER + MINIMUM_FILM,
    "No film was found for the whole roller: it may close at the ends. The pressure along it is the dry one, "
    "and the plotted film lacks the side leakage that thins it at the ends. A gentler profile there helps.",
)
_INEXACT_ALONG = caution("roller-numerical-error", (), "The results along the roller may be off: {reasons}.")
_COARSE_ALONG = _INEXACT_ALONG.because(
    ROLLER_PRESSURE, "the pressure's estimated grid error exceeds {limit} %"
)
_COARSE_FILM_ALONG = _INEXACT_ALONG.because(ROLLER_FILM, "the film's estimated grid error exceeds {limit} %")

OF_THE_SOLUTION = (SHARP_EDGE.code, DRY_ONLY.code, _INEXACT_ALONG.code)
"""The codes that say how far the roller could be solved."""

# In time
HEAT_OF_THE_SMOOTH = note(
    "passage-smooth-heat",
    PASSAGE,
    "Heat and shear thinning are not solved in time. They, and all results but those in time, are the smooth "
    "contact's.",
)
SIDES_APART = note(
    "passage-sides-apart", PASSAGE, "Each side of the centre line was solved with its own mirror image."
)
CENTRE_PROFILE = note(
    "passage-centre-profile", PASSAGE, "A line contact takes the topography's profile along its middle."
)
DOUBTFUL = caution("passage-doubtful", (), "The results in time may be off: {reasons}.")
SLIDING = DOUBTFUL.because(
    PASSAGE, "in sliding, the features would change the heat and the shear thinning, which is left out"
)
COARSE = DOUBTFUL.because(PASSAGE, "their estimated error exceeds {limit} %")
COARSE_PRESSURE = DOUBTFUL.because(
    ("highest_pressure_in_time",), "the highest pressure's estimated error exceeds {limit} %"
)
UNCHECKED = DOUBTFUL.because(PASSAGE, "they come from a single step size, so their error is not known")

_EXTREMES = ("thinnest_in_time", "highest_pressure_in_time")
_ONE_POSITION = caution(
    "passage-one-position", (), "Other positions of the features may be worse: {reasons}."
)
_ONE_MEETING = _ONE_POSITION.because(_EXTREMES, "they are made to meet at the contact's centre")
_AT_REST = _ONE_POSITION.because(_EXTREMES, "those of a body at rest stand at the contact's centre")
_ON_THE_CENTRE_LINE = _ONE_POSITION.because(
    ("thinnest_in_time",),
    "a dent or a bump passes along the centre line, so sweep its offset towards the thinner sides",
)
_CREST_IN_THE_MIDDLE = _ONE_POSITION.because(
    ("thinnest_in_time",), "long waves across have a crest on the centre line, and maybe none at the sides"
)

_WORSE = caution("passage-worse", (), "The contact is worse off than its smooth results suggest: {reasons}.")
_HIGHER_PRESSURE = _WORSE.because(
    FILM_PRESSURE + SUBSURFACE, "the features raise the highest pressure by over 10 %"
)
_THINNER_FILM = _WORSE.because(MINIMUM_FILM, "the features thin the minimum film by over 10 %")


def _limit(accuracy: Accuracy, key: str) -> str:
    return f"{100 * promised(accuracy, key):g}"


def _has_small_domain(answer: "Answer") -> bool:
    model, mesh, reynolds = answer.solution.model, answer.solution.mesh, answer.solution.reynolds
    film = reynolds.central_film
    is_narrow = not model.is_line and mesh.beneath_the_axis(reynolds.film)[-1] < (1 + _NARROW_SIDE) * film
    is_short = dry_gap(-mesh.inlet) < _SHORT_INLET * film and math.isnan(reynolds.meniscus[0])
    return bool(is_narrow or is_short or reynolds.pressure[0, -2] > 0)


def of_the_smooth(answer: "Answer", outputs: dict[str, float]) -> Flags:
    solution, accuracy, friction = answer.solution, answer.solution.accuracy, answer.values["friction"]
    coarse = {
        "central_film": COARSE_CENTRAL_FILM,
        "minimum_film": COARSE_MINIMUM_FILM,
        "friction": COARSE_FRICTION,
    }
    flags: Flags = {
        each.saying(limit=_limit(accuracy, key)): answer.errors[key] > promised(accuracy, key)
        for key, each in coarse.items()
    }
    flags |= {
        UNBALANCED.saying(balance=name): outputs[f"{name}_balance"] > _WORST_BALANCE
        for name in ("load", "mass", "heat")
    }
    far_friction = solution.friction(~solution.reynolds.near)
    return flags | {
        UNKNOWN_GRID_ERROR: math.isnan(answer.errors["central_film"]),
        RIPPLE: any(solution.ripple.values()),
        SMALL_DOMAIN: _has_small_domain(answer) or answer.guess.shortfall > 0,
        FAR_FRICTION: apart("friction", friction - far_friction, friction) > _DOMAIN_FRICTION,
    }


def of_the_roller(outputs: dict[str, float], errors: Values, even: "Answer", accuracy: Accuracy) -> Flags:
    """`errors` are those of its film's solution, if there is one."""
    line, limit, is_dry = even.solution.model, _limit(accuracy, "minimum_film"), not errors
    pressure = outputs.get("highest_pressure_along", math.nan) / line.pressure
    film = outputs.get("thinnest_along", math.nan) / (even.values["minimum_film"] * line.film_scale)
    return {
        SHARP_EDGE: not outputs,
        DRY_ONLY: is_dry and bool(outputs),
        _COARSE_ALONG.saying(limit=limit): errors.get("axis_pressure", outputs.get("roller_error", 0))
        > accuracy.minimum_film,
        _COARSE_FILM_ALONG.saying(limit=limit): errors.get("minimum_film", 0) > accuracy.minimum_film,
        EVEN_LOAD: True,
        HIGHER_PRESSURE: pressure > 1 + NOTICEABLE,
        THINNER_FILM: film < 1 - NOTICEABLE,
    }


def of_the_transient(answer: "Answer", moving: Features, error: float, pressure_gain: float) -> Flags:
    """Two wavinesses meet in every way within their beat."""
    model, accuracy, features = (
        answer.solution.model,
        answer.solution.accuracy,
        [each.feature for each in moving.carried],
    )
    on_the_centre_line = any(isinstance(each, Dent | Bump) and each.offset is None for each in features)
    across = [each.wavelength_y or 0.0 for each in features if isinstance(each, Waviness)]
    limit = _limit(accuracy, "thinning")
    return {
        HEAT_OF_THE_SMOOTH: True,
        CENTRE_PROFILE if moving.are_ridges else SIDES_APART: not moving.is_symmetric,
        SLIDING: not model.is_classical and abs(model.sliding) > _NOTICEABLE_SLIDING * model.speed,
        COARSE.saying(limit=limit): error > accuracy.minimum_film,
        COARSE_PRESSURE.saying(limit=limit): answer.errors["highest_pressure"] > accuracy.minimum_film,
        UNCHECKED: math.isnan(error),
        _ONE_MEETING: len(features) > 1 and not all(isinstance(each, Waviness) for each in features),
        _AT_REST: any(
            each.is_at_rest and math.isfinite(each.feature.wavelengths[0]) for each in moving.carried
        ),
        _ON_THE_CENTRE_LINE: on_the_centre_line and not moving.are_ridges,
        _CREST_IN_THE_MIDDLE: max(across, default=0.0) > _SIDE_LOBE * model.width,
        _THINNER_FILM: answer.values["thinning"] < 1 - NOTICEABLE,
        _HIGHER_PRESSURE: pressure_gain > 1 + NOTICEABLE,
    }


def failure(model: Model, guess: Guess, stall: Exception) -> str:
    if isinstance(stall, TooLarge):
        return str(stall)
    if model.options.grid:
        return f"{NOT_CONVERGED}: {stall}."
    reason = _UNSTEADY
    if guess.central_film < _THIN:
        reason = _TOO_STARVED if guess.supplied < 1 else _TOO_THIN
    return f"{reason} ({NOT_CONVERGED}: {stall}.)"


def failure_in_time(stall: Exception, thinning: float = 1.0) -> str:
    """`thinning` is what was left of the minimum film."""
    if isinstance(stall, TooLarge):
        return str(stall)
    return _COLLAPSE if thinning < _CLOSED else _UNSETTLED.format(stop=stall)
