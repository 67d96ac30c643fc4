"""The limits of a smooth, elastic, full-film contact, which hold for every solver."""

import numpy as np

from tribosolvers.contact.conditions import Conditions
from tribosolvers.contact.lambda_ratio import FULL_FILM_LAMBDA
from tribosolvers.contact.result import FILM, FRICTION, STRESS, TEMPERATURE
from tribosolvers.core.arrays import Array
from tribosolvers.core.findings import Flags, caution, note

_SHOWN_AS_EQUAL = 5e-4  # a λ that rounds to the threshold is not called below it
_THINNEST_CONTINUUM = 5e-9  # m, about ten layers of molecules
_STEEPEST = 0.3  # semi-axis over radius, where a parabola is 2 % off the circle
_YIELD_PRESSURE = 4.2e9  # Pa, at which a ball bearing dents permanently
_HIGHEST_FILM_FRICTION = 0.15  # above that of traction fluids
_FEW_ASPERITIES = 0.1  # of the load; with more, a high friction may be theirs
_FAST_PECLET = 5.0  # from here on, conduction along the surface is negligible

ASPERITIES_TOUCH = caution(
    "asperities-touch",
    FRICTION + TEMPERATURE,
    f"The minimum λ is below {FULL_FILM_LAMBDA:g}: asperities touch, which this friction leaves out.",
)
MOLECULAR_FILM = caution(
    "molecular-film",
    FILM + FRICTION,
    "The film is thinner than 5 nm, where the oil is no longer a continuum.",
)
LARGE_CONTACT = caution(
    "large-contact",
    STRESS + FILM,
    "The contact is not small beside the bodies' radii, so Hertz theory is only approximate.",
)
YIELDING = caution(
    "yielding",
    STRESS,
    "The Hertz pressure exceeds 4.2 GPa, where even hardened steel yields; the model is elastic.",
)
EXCESSIVE_FRICTION = caution(
    "excessive-friction",
    FRICTION + TEMPERATURE,
    "Friction exceeds 0.15, more than an oil film transmits: check shear thinning and limiting stress.",
)
ESTIMATED_MATERIAL = note(
    "estimated-material", STRESS + TEMPERATURE, "A body's material has estimated properties."
)
SLOW_BODY = caution(
    "slow-body",
    TEMPERATURE,
    "The Peclet number of body {number} is below 5: conduction along its surface is only approximated, "
    "so the temperatures are less certain.",
)


def contact_findings(
    conditions: Conditions,
    central_film: Array,
    minimum_film: Array,
    friction: Array,
    asperity_share: Array | None,
) -> Flags:
    """`asperity_share` is their share of the load, if they are modelled."""
    touching = minimum_film / conditions.roughness < FULL_FILM_LAMBDA - _SHOWN_AS_EQUAL
    excessive = np.abs(friction) > _HIGHEST_FILM_FRICTION
    if asperity_share is not None:
        excessive &= asperity_share < _FEW_ASPERITIES
    return {
        ASPERITIES_TOUCH: touching & (asperity_share is None),
        MOLECULAR_FILM: central_film < _THINNEST_CONTINUUM,
        LARGE_CONTACT: conditions.steepness > _STEEPEST,
        YIELDING: conditions.hertz.pressure > _YIELD_PRESSURE,
        EXCESSIVE_FRICTION: excessive,
        ESTIMATED_MATERIAL: any(surface.material.estimated for surface in conditions.surfaces),
    }


def peclet_findings(conditions: Conditions) -> Flags:
    """For solvers whose bodies carry heat along x but do not conduct it."""
    return {
        SLOW_BODY.saying(number=str(number)): surface.peclet < _FAST_PECLET
        for number, surface in enumerate(conditions.surfaces, 1)
    }
