"""What a passage has to say of its results."""

from tribosolvers.contact.result import PASSAGE
from tribosolvers.core.findings import caution, note

HEAT_OF_THE_SMOOTH = note(
    "passage-smooth-heat",
    PASSAGE,
    "Heat and shear thinning are not solved in time: they, the friction and the central and minimum film are "
    "those of the smooth contact.",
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
ONE_MEETING = DOUBTFUL.because(
    PASSAGE, "the features are made to meet at the contact's centre, and other positions may be worse"
)
COARSE = DOUBTFUL.because(PASSAGE, "halving the step still changed them by over {limit} %")
COARSE_PRESSURE = DOUBTFUL.because(
    ("highest_pressure_in_time",), "halving the step still changed the highest pressure by over 10 %"
)
UNCHECKED = DOUBTFUL.because(PASSAGE, "they come from a single step size, so their error is not known")
