"""The analytical solver of Echávarri Otero et al. (2016, 2022): one temperature for the whole contact."""

from collections.abc import Callable
from dataclasses import replace
from importlib import import_module

import numpy as np

from tribosolvers.analytical.friction import Friction
from tribosolvers.analytical.options import AnalyticalOptions
from tribosolvers.contact import temperature_rise as heating
from tribosolvers.contact.conditions import Conditions
from tribosolvers.contact.film_formulas import Film, central_fit, film_alpha, formula_film
from tribosolvers.contact.film_methods import film_methods
from tribosolvers.contact.limits.formulas import formula_failures, formula_findings
from tribosolvers.contact.outcome import Outcome, film_outputs, summarise
from tribosolvers.contact.problem import Problem
from tribosolvers.contact.result import FRICTION, TEMPERATURE, Result
from tribosolvers.contact.solver import Solver
from tribosolvers.contact.subsurface.hertzian import with_stress_views
from tribosolvers.core.arrays import Array
from tribosolvers.core.findings import Flags, caution
from tribosolvers.core.parameters import InvalidValue
from tribosolvers.core.progress import Progress, unobserved
from tribosolvers.core.sources import ECHAVARRI_2016, ECHAVARRI_2022, Method
from tribosolvers.core.views import Axis, Profile, View
from tribosolvers.numerics.oil_tables import HOTTEST

CLOSED_FORM_STEEP = caution(
    "closed-form-steep",
    FRICTION + TEMPERATURE,
    "nαp_H exceeds 10, beyond the range of the closed form: use numerical integration.",
)
CLOSED_FORM_SLOW = caution(
    "closed-form-low-srr",
    FRICTION + TEMPERATURE,
    "The SRR is too small for the closed form, which assumes full shear thinning: use numerical integration.",
)
CLOSED_FORM_UNLIMITED = caution(
    "closed-form-no-limit",
    FRICTION + TEMPERATURE,
    "The closed form ignores the limiting stress, which this oil reaches here: use numerical integration.",
)
CLOSED_FORM_PLATEAU = caution(
    "closed-form-no-plateau",
    FRICTION + TEMPERATURE,
    "The closed form ignores the oil's second Newtonian plateau: use numerical integration.",
)


def _heated(excess: Callable[..., Array], start: Array, *arguments: Array) -> Array:
    """The temperature above `start` at which `excess(T, start, *arguments)` falls to zero, or NaN.

    The search brackets the root, since plain substitution oscillates. It works on ln(1 + rise),
    which resolves a thousandth of a kelvin and a thousand kelvin alike.
    """
    from scipy.optimize.elementwise import find_root

    def residual(log_rise: Array, origin: Array, *others: Array) -> Array:
        return excess(origin + np.expm1(log_rise), origin, *others)

    bracket = np.zeros_like(start), np.log1p(HOTTEST - start)
    root = find_root(residual, bracket, args=(start, *arguments), tolerances={"xatol": 1e-7, "fatol": 1e-9})
    unheated = excess(start, start, *arguments) <= 0  # the search may return any root of a flat function
    return np.where(unheated, start, np.where(root.success, start + np.expm1(root.x), np.nan))


def _inlet_temperature(conditions: Conditions, film: Film, options: AnalyticalOptions) -> Array:
    """η₀(T_in)^i α(T_in)^j = φ_T η₀(T_b)^i α(T_b)^j, with the exponents of the central film."""
    oil, fit = conditions.lubricant, central_fit(conditions.hertz.is_line)

    def log_film(t: Array) -> Array:
        alpha = np.maximum(film_alpha(oil, t, options), 1e-30)
        return fit.speed * oil.log_viscosity(oil.state(0, t)) + fit.material * np.log(alpha)

    bulk = conditions.bulk_temperature
    target = log_film(bulk) + np.log(np.where(film.thermal_factor > 0, film.thermal_factor, np.nan))
    return _heated(lambda t, _, goal: log_film(t) - goal, bulk, target)


def _contact_temperature(conditions: Conditions, film: Film, friction: Friction, inlet: Array) -> Array:
    """T_c = T_in + ΔT_f + ΔT_L. All friction heats the surfaces, and the film's also heats the film."""
    flash = heating.peclet_bands if friction.options.flash == "peclet" else heating.tian_kennedy
    power, surfaces = conditions.hertz.load * conditions.sliding_speed, flash(conditions)
    gain = (1 - film.asperities.share) * power * (surfaces + heating.across_film(conditions, film.central))

    def excess(t: Array, start: Array, pressure: Array, rate: Array, kelvin_per_friction: Array) -> Array:
        return np.log1p(kelvin_per_friction * friction(pressure, t, rate)) - np.log1p(t - start)

    rubbed = inlet + film.asperities.friction * power * surfaces
    rubbed = np.where(rubbed < HOTTEST, rubbed, np.nan)
    return _heated(excess, rubbed, conditions.hertz.pressure, conditions.sliding_speed / film.central, gain)


def _closed_form_findings(conditions: Conditions, friction: Friction, contact: Array, rate: Array) -> Flags:
    oil, pressure = conditions.lubricant, conditions.hertz.pressure
    mean = oil.state(conditions.hertz.mean_pressure, contact)
    thinned = np.exp(oil.log_viscosity(mean)) * rate > 5 * oil.shear.characteristic_stress(mean)
    peak_stress = friction.stress(pressure, pressure, contact, rate)
    return {
        CLOSED_FORM_STEEP: friction.power_law(pressure, contact, rate)[1] > 10,
        CLOSED_FORM_SLOW: ~thinned & (rate > 0) & oil.shear.thins,
        CLOSED_FORM_UNLIMITED: peak_stress > oil.limiting_stress.limit(oil.state(pressure, contact)),
        CLOSED_FORM_PLATEAU: getattr(oil.shear, "second_plateau", 0) > 0,
    }


def _views(result: Result, friction: Friction) -> tuple[View, ...]:
    assert result.hertz_pressure and result.semi_axis_x and result.central_film and result.speed
    peak, t = np.array(result.hertz_pressure), np.array(result.contact_temperature)
    theta = np.linspace(0, np.pi, 181)
    axis, p = Axis("x", "µm", -result.semi_axis_x * np.cos(theta)), peak * np.sin(theta)
    rate = np.array(abs(result.srr or 0) * result.speed / result.central_film)
    stresses = {"Shear stress": friction.stress(p, peak, t, rate)}
    limit = friction.lubricant.limiting_stress.limit(friction.lubricant.state(p, t))
    if np.isfinite(limit).all():
        stresses["Limiting stress"] = limit
    return (
        Profile("Shear stress along the centre line", axis, "Shear stress", "MPa", stresses),
        Profile("Pressure along the centre line", axis, "Pressure", "GPa", {"Hertz pressure": p}),
    )


class Analytical(Solver[AnalyticalOptions]):
    name = "analytical"
    summary = "Formulas, with one temperature for the whole contact"
    options = AnalyticalOptions
    batch_size = 1000
    live_points = 20_000

    def check(self, problem: Problem, options: AnalyticalOptions) -> None:
        super().check(problem, options)
        if options.integration == "closed-form" and problem.lubricant.shear.power_law_exponent is None:
            raise InvalidValue(
                "options.integration", "the closed form needs a Carreau-type oil; use numerical"
            )
        if options.flash == "peclet" and not problem.is_line:
            raise InvalidValue("options.flash", "peclet is for line contacts; use tian-kennedy")

    def methods(self, problem: Problem, options: AnalyticalOptions) -> list[Method]:
        paper = (ECHAVARRI_2016 if problem.is_line else ECHAVARRI_2022,)
        flash = "Peclet-number ranges" if options.flash == "peclet" else "Tian and Kennedy"
        return [
            *film_methods(problem, options),
            Method(
                "Friction", f"{options.integration.capitalize()} integration over the Hertz pressure", paper
            ),
            *[Method("Temperature", f"One for the contact; flash temperature by {flash}", paper)]
            * options.thermal,
        ]

    def prepare(self, progress: Progress = unobserved) -> None:
        import_module("scipy.optimize.elementwise")

    def _solve(
        self, conditions: Conditions, options: AnalyticalOptions, progress: Progress, views: bool
    ) -> list[Result]:
        film = formula_film(conditions, options)
        friction = Friction(conditions.lubricant, conditions.hertz.is_line, options)
        rate = conditions.sliding_speed / film.central
        inlet = contact = conditions.bulk_temperature
        if options.thermal:
            inlet = _inlet_temperature(conditions, film, options)
            contact = _contact_temperature(conditions, film, friction, inlet)
        findings = formula_findings(conditions, film, options)
        if options.integration == "closed-form":
            findings |= _closed_form_findings(conditions, friction, contact, rate)
        failures = formula_failures(film) | {
            "No inlet temperature thins this oil as much as the thermal factor says.": np.isnan(inlet),
            "The contact temperature runs away: the oil's models do not shed the heat.": np.isnan(contact),
        }
        outputs = film_outputs(film, options) | {"inlet_temperature": inlet, "contact_temperature": contact}
        coefficient = film.asperities.with_film(friction(conditions.hertz.pressure, contact, rate))
        outcome = Outcome(film.groups, coefficient, film.central, contact, outputs, findings, failures)
        results = summarise(conditions, outcome)
        if not views:
            return results
        results = [
            replace(each, views=_views(each, friction)) if each.converged else each for each in results
        ]
        return with_stress_views(conditions, results)
