"""The limits of the film formulas, and of the simple models that go with them."""

import numpy as np

from tribosolvers.contact.conditions import Conditions
from tribosolvers.contact.film_formulas import Film
from tribosolvers.contact.limits.oil import estimate_findings
from tribosolvers.contact.options import FilmOptions
from tribosolvers.contact.result import FILM, FRICTION, MINIMUM_FILM, TEMPERATURE, Failures
from tribosolvers.core.arrays import Array, Mask
from tribosolvers.core.findings import Flags, caution, note

# The ranges over which each formula was fitted.
_HAMROCK_DOWSON_M, _PAN_HAMROCK_M, _HAMROCK_DOWSON_L = (25, 500), (4, 120), (3, 16)
_MOES_M, _MOES_L = (0, 1000), (0, 25)
_SPERKA_M, _SPERKA_L, _SPERKA_ALPHA = (2, 1000), (1, 30), (8.7e-9, 32.7e-9)

_NOTICEABLE = 0.03  # the share of load or film from which asperities or starvation are mentioned
_GUPTA_OVERCORRECTS, _COLLAPSED = 0.8, 0.5  # thermal factors, from comparing with tehl
_HIGHEST_GRAETZ = 0.15  # ρcuh²/kb, above which friction has been seen to part from tehl's
_THINNING_STARTS = 0.1  # inlet stress over the oil's characteristic stress

ASPERITY_LOAD = caution(
    "asperity-load",
    FRICTION + TEMPERATURE,
    "Asperities carry over 3 % of the load, by a simple model: check the boundary friction.",
)
ASPERITY_CREEP = caution(
    "asperity-creep",
    FRICTION,
    "The bodies only creep at this SRR, so the asperities' friction is overestimated.",
)
STARVED = caution(
    "starved",
    FILM,
    "The contact is starved. That relation is isothermal, and its minimum film is on the safe side.",
)
STARVED_WIDE = caution(
    "starved-wide-contact",
    FILM,
    "A wide ellipse or a line starves less than this says: raise the starvation exponent γ.",
)
BEYOND_HAMROCK_DOWSON = caution(
    "beyond-hamrock-dowson", FILM, "M or L lies outside the {fit}; compare the Moes film formula."
)
BEYOND_MOES = caution("beyond-moes", FILM, "M or L lies beyond the Moes fit (M to 1000, L to 25).")
ROUGH_MINIMUM = caution(
    "rough-minimum-film", MINIMUM_FILM, "The minimum film is rough: M or L lies outside the {fit}."
)
BEYOND_SPERKA = caution(
    "beyond-sperka",
    MINIMUM_FILM,
    "The minimum film lies outside Sperka's fit (M 2 to 1000, L 1 to 30, α 8.7 to 32.7 /GPa).",
)
SLENDER = caution(
    "slender-ellipse",
    FILM,
    "The ellipse is slender (Ry < Rx), where the film formulas are off, by 15 % at Rx/Ry = 3.",
)
HOT_INLET = caution(
    "hot-inlet",
    FILM,
    "The thermal factor is below 0.8, where Gupta's formula over-corrects: the real film is thicker.",
)
COLLAPSED_THERMAL_FACTOR = caution(
    "collapsed-thermal-factor",
    FILM + FRICTION,
    "The thermal factor has collapsed below 0.5: inlet heating is beyond the formula's range.",
)
WILSON_SLIDING = caution(
    "wilson-with-sliding",
    FILM,
    "Wilson's thermal factor is for pure rolling, and misses the inlet heating from this much sliding.",
)
CONVECTED_HEAT = caution(
    "convected-heat",
    FRICTION + TEMPERATURE,
    "The oil carries heat through the contact, which only tehl models: friction may be far off.",
)
INLET_THINNING = caution(
    "inlet-shear-thinning",
    FILM,
    "The oil shear-thins in the inlet, which the film formulas correct only for Carreau-type oils.",
)
SUPPLY_IGNORED = note(
    "supply-temperature-ignored",
    FILM + TEMPERATURE,
    "The bodies' temperatures set the inlet temperature here; the oil's has no effect.",
)


def _outside(values: Array, limits: tuple[float, float]) -> Mask:
    return (values < limits[0]) | (values > limits[1])


def _beyond_a_flooded_film(conditions: Conditions, film: Film, options: FilmOptions) -> Flags:
    hertz = conditions.hertz
    creep = options.boundary_friction * hertz.semi_axis_x / hertz.radius_x
    starved = film.starvation_factor < 1 - _NOTICEABLE
    return {
        ASPERITY_LOAD: film.asperities.share > _NOTICEABLE,
        ASPERITY_CREEP: (film.asperities.friction > 1e-4) & (np.abs(conditions.srr) < creep),
        STARVED: starved,
        STARVED_WIDE: starved & (hertz.ellipticity > 2) & (options.starvation_exponent <= 3),
    }


def _beyond_the_fits(conditions: Conditions, film: Film, options: FilmOptions) -> Flags:
    hertz, moes_m, moes_l = conditions.hertz, film.groups.moes_m, film.groups.moes_l
    alpha = conditions.lubricant.alpha_film(conditions.bulk_temperature)
    uses_moes = options.film == "moes"
    fitted_m = _PAN_HAMROCK_M if hertz.is_line else _HAMROCK_DOWSON_M
    fit = f"Hamrock-Dowson fit (M {fitted_m[0]} to {fitted_m[1]}, L 3 to 16)"
    beyond_fit = _outside(moes_m, fitted_m) | _outside(moes_l, _HAMROCK_DOWSON_L)
    beyond_sperka = _outside(moes_m, _SPERKA_M) | _outside(moes_l, _SPERKA_L) | _outside(alpha, _SPERKA_ALPHA)
    return {
        BEYOND_HAMROCK_DOWSON.saying(fit=fit): beyond_fit & (not uses_moes),
        BEYOND_MOES: (_outside(moes_m, _MOES_M) | _outside(moes_l, _MOES_L)) & uses_moes,
        ROUGH_MINIMUM.saying(fit=fit): beyond_fit & uses_moes & ~hertz.is_circle,
        BEYOND_SPERKA: beyond_sperka & hertz.is_circle,
        SLENDER: (hertz.radius_y < hertz.radius_x) & ~hertz.is_circle,
    }


def _in_the_inlet(conditions: Conditions, film: Film, options: FilmOptions) -> Flags:
    oil, factor = conditions.lubricant, film.thermal_factor
    gupta = options.thermal and options.inlet_heating == "gupta"
    wilson = options.thermal and not gupta
    ambient = oil.state(0, conditions.bulk_temperature)
    capacity = ambient.density * oil.heat_capacity.heat_capacity(ambient)
    conduction = conditions.ambient_conductivity * conditions.hertz.semi_axis_x
    graetz = capacity * conditions.speed * film.central**2 / conduction
    inlet_stress = conditions.ambient_viscosity * conditions.speed / film.central
    thins = inlet_stress > _THINNING_STARTS * oil.shear.characteristic_stress(ambient)
    first, second = (surface.temperature != conditions.oil_temperature for surface in conditions.surfaces)
    return {
        HOT_INLET: (factor < _GUPTA_OVERCORRECTS) & (factor >= _COLLAPSED) & gupta,
        COLLAPSED_THERMAL_FACTOR: factor < _COLLAPSED,
        WILSON_SLIDING: (np.abs(conditions.srr) > 0.2) & (factor < 0.98) & wilson,
        CONVECTED_HEAT: (graetz > _HIGHEST_GRAETZ) & options.thermal,
        INLET_THINNING: thins & (oil.shear.power_law_exponent is None),
        SUPPLY_IGNORED: first & second,
    }


def formula_findings(conditions: Conditions, film: Film, options: FilmOptions) -> Flags:
    """The range of the film formulas, and the estimates that a solver built on them uses."""
    used = ["viscosity", "shear", "limiting_stress"]
    if options.thermal:
        used.append("conductivity")
    if options.film == "moes":
        used.append("density")
    return (
        _beyond_a_flooded_film(conditions, film, options)
        | _beyond_the_fits(conditions, film, options)
        | _in_the_inlet(conditions, film, options)
        | estimate_findings(conditions, used)
    )


def formula_failures(film: Film) -> Failures:
    return {
        "Gupta's thermal factor is negative here, so the formula leaves no film. "
        "Lower the speed, or choose inlet_heating: wilson.": film.thermal_factor <= 0,
        "Hamrock-Dowson gives no film for an oil with α = 0. Choose film: moes.": np.isnan(film.central),
    }
