"""The limits of a small, elastic contact with a thin film, which hold for every solver."""

import numpy as np

from tribosolvers.contact.conditions import Conditions, Surface
from tribosolvers.contact.problem import Material
from tribosolvers.contact.result import EVERYTHING, FILM, LUBRICATION, OF_SLIDING, STRESS, TEMPERATURE
from tribosolvers.core.arrays import Array, Mask
from tribosolvers.core.findings import Flags, caution, minor_caution, note, unusable

_THINNEST_CONTINUUM, _TWO_MOLECULES = 5e-9, 1e-9  # m; the first is about ten layers of molecules
_THICKEST_FILM = 0.02  # of Rx; its pressure then builds up over a whole radius, where the gap is no parabola
# A semi-axis over the body's radius. A parabola is 2 %, 7 % and 14 % off the circle there, and at the last
# the contact spans 90°, about all of a bearing's groove.
_STEEP, _VERY_STEEP, _TOO_STEEP = 0.3, 0.5, 0.7
_SLIGHT_OVERHANG = 1.1  # the ellipse over the body's width; the cut-off ends then carry 1 % of the load
_SHORTEST_LINE = 4  # half-widths; a shorter strip leaks at its ends, and is not in plane strain
YIELD_PRESSURE = 4.2e9  # Pa, at which a ball bearing dents permanently
_HARDNESS = 8e9  # Pa, of hardened steel
_DISTANT_PECLET = 3.0  # uRx/2χ, from which motion carries a line's heat off before it has spread over Rx
_THICK_COATING = 0.1  # of the smaller semi-axis; a thinner coating hardly changes the deformation
# A layer's own compression, over the bodies' flattening. The first takes about 3 % off a ball's pressure, and
# the second over a third.
_SOFT_LAYER, _CUSHION = 0.04, 1.0
_LIKE_MODULI = 0.1  # a share of the modulus that moves the Hertz pressure by 3 % at most

NO_HERTZ_CONTACT = unusable(
    "no-hertz-contact",
    (),
    "Hertz's theory does not describe this contact, so do not use its results: {reasons}.",
)
WIDER_THAN_RADIUS = NO_HERTZ_CONTACT.because(
    EVERYTHING, "it is about as wide as the body itself, or wider, so check the radii and the load"
)
WIDER_THAN_ROLLER = NO_HERTZ_CONTACT.because(
    EVERYTHING,
    "the ellipse is wider than the roller, whose edges then take a higher pressure, so crown it more or "
    "solve it as a line contact",
)
CRUSHED = NO_HERTZ_CONTACT.because(
    EVERYTHING, "the pressure exceeds 8 GPa, the hardness of bearing steel, so check the load and the radii"
)
CUSHIONED = NO_HERTZ_CONTACT.because(
    EVERYTHING, "a soft coating yields more than the bodies do, and its yielding is left out"
)
HERTZ_APPROXIMATE = caution("hertz-approximate", (), "Hertz theory is only approximate here: {reasons}.")
VERY_LARGE_CONTACT = HERTZ_APPROXIMATE.because(STRESS + FILM, "a semi-axis exceeds half the body's radius")
REACHES_EDGES = HERTZ_APPROXIMATE.because(
    STRESS + FILM, "the ellipse is a little wider than the roller, so its edges are loaded"
)
SHORT_LINE = HERTZ_APPROXIMATE.because(STRESS + FILM, "the line contact is hardly longer than it is wide")
YIELDING = HERTZ_APPROXIMATE.because(STRESS, "the pressure exceeds 4.2 GPa, where even hardened steel yields")
THICK_COATING = HERTZ_APPROXIMATE.because(
    STRESS + FILM,
    "a coating is thicker than a tenth of the contact's half-width, and its own stiffness is left out",
)
SOFT_COATING = HERTZ_APPROXIMATE.because(
    STRESS + FILM, "a soft coating yields, which is left out, so the real contact is wider and less pressed"
)
LARGE_CONTACT = note(
    "large-contact", STRESS, "Hertz theory takes the bodies for parabolas, which is a few per cent off here."
)

THICK_FILM = unusable(
    "thick-film",
    LUBRICATION,
    "The film is not thin beside the bodies' radii, so do not use it or what follows from it. Check the "
    "load, the speed and the viscosity.",
)
NO_FILM = unusable(
    "no-film",
    FILM,
    "The film is thinner than 1 nm, about two molecules, so do not use its thickness. The contact runs in "
    "boundary lubrication.",
)
MOLECULAR_FILM = caution(
    "molecular-film", FILM, "The film is thinner than 5 nm, where the oil is no longer a continuum."
)
ESTIMATED_MATERIAL = note(
    "estimated-material", STRESS + TEMPERATURE, "A body's material has estimated properties."
)
_LESS_CERTAIN = minor_caution("slow-body", (), "The temperatures are less certain: {reasons}.")
LINE_AT_REST = _LESS_CERTAIN.because(
    TEMPERATURE,
    "body {number} is all but at rest under a line contact, and is taken to have its bulk temperature one "
    "reduced radius away",
)
COATING_LEFT_OUT = caution(
    "coating-left-out",
    OF_SLIDING,
    "This solver leaves out coatings: its numbers are those of the bare bodies. Use the solver "
    "Automatic (auto).",
)


def _is_stiffened(surface: Surface, half_width: Array) -> Mask:
    """Whether a coating changes how the body deforms."""
    if surface.coating is None:
        return np.zeros(half_width.shape, bool)
    own, below = (
        each.youngs_modulus / (1 - each.poisson_ratio**2)
        for each in (surface.coating.material, surface.material)
    )
    return (surface.coating.thickness > _THICK_COATING * half_width) & (abs(own / below - 1) > _LIKE_MODULI)


def _confined_compliance(material: Material) -> float:
    """Of a thin layer that cannot spread: (1 + ν)(1 − 2ν)/((1 − ν)E)"""
    ratio = material.poisson_ratio
    return (1 + ratio) * (1 - 2 * ratio) / ((1 - ratio) * material.youngs_modulus)


def _layers_yielding(conditions: Conditions) -> Array:
    """How much more the coatings yield than as much of their bodies would, over the flattening b²/Rx."""
    hertz = conditions.hertz
    compliance = sum(
        coating.thickness * (_confined_compliance(coating.material) - _confined_compliance(surface.material))
        for surface in conditions.surfaces
        if (coating := surface.coating)
    )
    return compliance * hertz.pressure * hertz.radius_x / hertz.semi_axis_x**2


def hertz_findings(conditions: Conditions) -> Flags:
    hertz, steepness = conditions.hertz, conditions.steepness
    half_width = hertz.semi_axis_x if hertz.is_line else np.minimum(hertz.semi_axis_x, hertz.semi_axis_y)
    first, second = conditions.surfaces
    materials = [first.material, second.material]
    materials += [surface.coating.material for surface in conditions.surfaces if surface.coating]
    yielding = _layers_yielding(conditions)
    flags: Flags = {
        CUSHIONED: yielding > _CUSHION,
        SOFT_COATING: yielding > _SOFT_LAYER,
        THICK_COATING: _is_stiffened(first, half_width) | _is_stiffened(second, half_width),
        WIDER_THAN_RADIUS: steepness > _TOO_STEEP,
        VERY_LARGE_CONTACT: steepness > _VERY_STEEP,
        LARGE_CONTACT: (steepness > _STEEP) & (steepness <= _VERY_STEEP),
        CRUSHED: hertz.pressure > _HARDNESS,
        YIELDING: hertz.pressure > YIELD_PRESSURE,
        ESTIMATED_MATERIAL: any(material.estimated for material in materials),
    }
    if hertz.is_line:
        return flags | {SHORT_LINE: conditions.length < _SHORTEST_LINE * hertz.semi_axis_x}
    overhang = 2 * hertz.semi_axis_y / conditions.length
    return flags | {WIDER_THAN_ROLLER: overhang > _SLIGHT_OVERHANG, REACHES_EDGES: overhang > 1}


def film_findings(conditions: Conditions, central_film: Array) -> Flags:
    return {
        THICK_FILM: central_film > _THICKEST_FILM * conditions.hertz.radius_x,
        NO_FILM: central_film < _TWO_MOLECULES,
        MOLECULAR_FILM: central_film < _THINNEST_CONTINUUM,
    }


def peclet_findings(conditions: Conditions) -> Flags:
    """For the numerical solvers. Pure rolling hardly heats the bodies."""
    hertz = conditions.hertz
    if not hertz.is_line:
        return {}
    least = _DISTANT_PECLET * hertz.semi_axis_x / hertz.radius_x
    return {
        LINE_AT_REST.saying(number=str(number)): (surface.peclet < least) & ~conditions.only_rolls
        for number, surface in enumerate(conditions.surfaces, 1)
    }


def coating_findings(conditions: Conditions) -> Flags:
    """For a solver that lacks coatings."""
    return {COATING_LEFT_OUT: any(surface.coating for surface in conditions.surfaces)}
