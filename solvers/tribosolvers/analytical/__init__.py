"""The analytical solver of Echávarri Otero et al. (2016, 2022): one temperature for the whole contact.

1. Formulas give a uniform film h_c, and with it the shear shear_rate γ̇ = Δu/h_c.
2. `heating` finds the contact temperature T_c that agrees with its own friction.
3. `friction` integrates the oil's stress τ(p, T_c, γ̇) over the Hertz pressure.
"""

from collections.abc import Mapping
from importlib import import_module

import numpy as np

from tribosolvers.analytical.findings import closed_form_findings
from tribosolvers.analytical.friction import Friction
from tribosolvers.analytical.heating import contact_temperature, inlet_temperature
from tribosolvers.analytical.options import AnalyticalOptions
from tribosolvers.analytical.views import with_centre_line
from tribosolvers.contact.conditions import Conditions
from tribosolvers.contact.film_formulas import formula_film
from tribosolvers.contact.film_methods import film_methods
from tribosolvers.contact.limits.formulas import formula_failures, formula_findings, sliding_heat_findings
from tribosolvers.contact.limits.slip import left_out_findings
from tribosolvers.contact.limits.theory import coating_findings
from tribosolvers.contact.outcome import Outcome, film_outputs, summarise
from tribosolvers.contact.problem import Problem
from tribosolvers.contact.result import Result
from tribosolvers.contact.solver import Solver
from tribosolvers.contact.subsurface.hertzian import with_stress_views
from tribosolvers.core.parameters import InvalidValue
from tribosolvers.core.progress import Progress, unobserved
from tribosolvers.core.sources import ECHAVARRI_2016, ECHAVARRI_2022, Method


class Analytical(Solver[AnalyticalOptions]):
    name = "analytical"
    title = "Formulas"
    summary = "Formulas, with one temperature for the whole contact"
    options = AnalyticalOptions
    batch_size = 1000
    live_points = 20_000
    is_instant = True

    def check(self, problem: Problem, options: AnalyticalOptions) -> None:
        super().check(problem, options)
        if options.integration == "closed-form" and problem.lubricant.shear.power_law_exponent is None:
            raise InvalidValue(
                "options.integration", "the closed form needs a Carreau-type oil; use numerical"
            )
        if options.flash == "peclet" and not problem.is_line:
            raise InvalidValue("options.flash", "peclet is for line contacts; use tian-kennedy")

    def accuracy(self, result: Mapping[str, float]) -> str:
        return (
            "These are formulas: the film may be 20 % off, the friction more. The solver Automatic is closer."
        )

    def methods(self, problem: Problem, options: AnalyticalOptions) -> list[Method]:
        paper = (ECHAVARRI_2016 if problem.is_line else ECHAVARRI_2022,)
        methods = film_methods(problem, options)
        integration = f"{options.integration.capitalize()} integration over the Hertz pressure"
        methods.append(Method("Friction", integration, paper))
        if options.thermal:
            flash = "Peclet-number ranges" if options.flash == "peclet" else "Tian and Kennedy"
            methods.append(Method("Temperature", f"One for the contact; flash temperature by {flash}", paper))
        return methods

    def prepare(self, progress: Progress = unobserved) -> None:
        import_module("scipy.optimize.elementwise")

    def _solve(
        self, conditions: Conditions, options: AnalyticalOptions, progress: Progress, views: bool
    ) -> list[Result]:
        film = formula_film(conditions, options)
        friction = Friction(conditions.lubricant, conditions.hertz.is_line, options)
        shear_rate = conditions.sliding_speed / film.central
        inlet = contact = conditions.bulk_temperature
        if options.thermal:
            inlet = inlet_temperature(conditions, film, options)
            contact = contact_temperature(conditions, film, friction, inlet)
        findings = formula_findings(conditions, film, options)
        if options.thermal:
            findings |= coating_findings(conditions) | sliding_heat_findings(conditions, contact)
        if options.integration == "closed-form":
            findings |= closed_form_findings(conditions, friction, contact, shear_rate)
        failures = formula_failures(film) | {
            "No inlet temperature thins this oil as much as the thermal factor says.": np.isnan(inlet),
            "The contact temperature runs away: the oil's models do not shed the heat.": np.isnan(contact),
        }
        outputs = film_outputs(film, options) | {"inlet_temperature": inlet, "contact_temperature": contact}
        coefficient = film.asperities.with_film(friction(conditions.hertz.pressure, contact, shear_rate))
        findings |= left_out_findings(conditions, options, coefficient)
        outcome = Outcome(
            film.groups,
            coefficient,
            film.central,
            contact,
            outputs,
            findings,
            failures,
            film.asperities.friction,
            asperity_factor=options.asperity_factor,
        )
        results = summarise(conditions, outcome)
        if not views:
            return results
        results = [with_centre_line(each, friction) if each.converged else each for each in results]
        return with_stress_views(conditions, results)
