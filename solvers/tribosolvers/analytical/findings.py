"""Where the closed form for friction leaves its assumptions."""

import numpy as np

from tribosolvers.analytical.friction import Friction
from tribosolvers.contact.conditions import Conditions
from tribosolvers.contact.result import OF_SLIDING
from tribosolvers.core.arrays import Array
from tribosolvers.core.findings import Flags, caution

_LARGEST_GROWTH = 10  # of A = nαp_H
_FULLY_THINNED = 5  # the Weissenberg number μγ̇/τ_c from which the oil counts as a power-law fluid

_CLOSED_FORM = caution(
    "closed-form",
    (),
    "The closed form for friction does not suit here: {reasons}. Use numerical integration.",
)
CLOSED_FORM_STEEP = _CLOSED_FORM.because(OF_SLIDING, "nαp_H exceeds 10")
CLOSED_FORM_SLOW = _CLOSED_FORM.because(OF_SLIDING, "the SRR is too small for full shear thinning")
CLOSED_FORM_UNLIMITED = _CLOSED_FORM.because(
    OF_SLIDING, "it ignores the limiting stress, which the oil reaches"
)
CLOSED_FORM_PLATEAU = _CLOSED_FORM.because(OF_SLIDING, "it ignores the oil's second Newtonian plateau")


def closed_form_findings(
    conditions: Conditions, friction: Friction, temperature: Array, shear_rate: Array
) -> Flags:
    oil = conditions.lubricant
    pressure = conditions.hertz.pressure
    mean = oil.state(conditions.hertz.mean_pressure, temperature)
    newtonian_stress = np.exp(oil.log_viscosity(mean)) * shear_rate
    thinned = newtonian_stress > _FULLY_THINNED * oil.shear.characteristic_stress(mean)
    peak_stress = friction.stress(pressure, pressure, temperature, shear_rate)
    return {
        CLOSED_FORM_STEEP: friction.power_law(pressure, temperature, shear_rate).growth > _LARGEST_GROWTH,
        CLOSED_FORM_SLOW: ~thinned & (shear_rate > 0) & oil.shear.thins,
        CLOSED_FORM_UNLIMITED: peak_stress > oil.limiting_stress.limit(oil.state(pressure, temperature)),
        CLOSED_FORM_PLATEAU: getattr(oil.shear, "second_plateau", 0) > 0,
    }
