"""What a passage has to say of its results."""

import math
from collections.abc import Sequence

from tribosolvers.contact.features import Bump, Dent, Waviness
from tribosolvers.contact.result import FILM_PRESSURE, MINIMUM_FILM, PASSAGE, SUBSURFACE
from tribosolvers.core.findings import Flags, caution, note
from tribosolvers.tehl.passage.schedule import Carried
from tribosolvers.tehl.scaled_problem import ScaledProblem

_NOTICEABLE = 0.1
_SIDE_LOBE = 0.3  # semi-axes; about its width, so that of shorter waves a crest always lies in it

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
COARSE = DOUBTFUL.because(PASSAGE, "halving the step still changed them by over {limit} %")
COARSE_PRESSURE = DOUBTFUL.because(
    ("highest_pressure_in_time",), "halving the step still changed the highest pressure by over 10 %"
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


def of_the_positions(problem: ScaledProblem, carried: Sequence[Carried]) -> Flags:
    """Two wavinesses meet in every way within their beat."""
    features = [each.feature for each in carried]
    are_waves = all(isinstance(each, Waviness) for each in features)
    on_the_centre_line = any(isinstance(each, Dent | Bump) and each.offset is None for each in features)
    across = [each.wavelength_y or 0.0 for each in features if isinstance(each, Waviness)]
    return {
        _ONE_MEETING: len(features) > 1 and not are_waves,
        _AT_REST: any(each.is_at_rest and math.isfinite(each.feature.wavelengths[0]) for each in carried),
        _ON_THE_CENTRE_LINE: on_the_centre_line and not problem.is_line,
        _CREST_IN_THE_MIDDLE: max(across, default=0.0) > _SIDE_LOBE * problem.width,
    }


def beside_the_smooth(thinning: float, pressure_gain: float) -> Flags:
    return {_THINNER_FILM: thinning < 1 - _NOTICEABLE, _HIGHER_PRESSURE: pressure_gain > 1 + _NOTICEABLE}
