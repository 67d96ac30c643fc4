"""The fast thermal model of Liu (2020, chapter 6).

The pressure is Hertz's, the film is the formulas' and uniform, and the flow is Couette's. Across the film
(kT_z)_z + τ²/η* = 0, and the heat flows into both moving bodies. The friction is ∫τ dA over the load.
"""

from collections.abc import Mapping
from dataclasses import replace
from importlib import import_module

import numpy as np

from tribosolvers.contact.conditions import Conditions
from tribosolvers.contact.fields import Fields
from tribosolvers.contact.film_formulas import formula_film
from tribosolvers.contact.film_methods import film_methods, slip_methods
from tribosolvers.contact.limits.formulas import formula_failures, formula_findings, sliding_heat_findings
from tribosolvers.contact.limits.slip import spin_findings
from tribosolvers.contact.limits.theory import peclet_findings
from tribosolvers.contact.options import FilmOptions
from tribosolvers.contact.outcome import TRACTION_SIZE, Outcome, film_outputs, summarise
from tribosolvers.contact.problem import Problem
from tribosolvers.contact.result import Result
from tribosolvers.contact.solver import Solver
from tribosolvers.contact.subsurface.hertzian import with_stress_views
from tribosolvers.core.progress import Progress, Step, unobserved
from tribosolvers.core.sources import LIU, Method
from tribosolvers.core.views import View
from tribosolvers.fast.solution import Grid, solve_point
from tribosolvers.fast.traction import sliding_asperities, traction_at
from tribosolvers.fast.views import fields_of, views_of
from tribosolvers.numerics import compiling

_UNSETTLED = "The film temperature does not settle: the oil's models do not shed the heat."


class Fast(Solver[FilmOptions]):
    name = "fast"
    title = "Fast model"
    summary = "Temperature and shear resolved through the film, under the Hertz pressure"
    options = FilmOptions
    live_points = 2_000
    is_instant = True
    kernels = ("tribosolvers.fast.kernels",)

    def __init__(self, grid: Grid | None = None) -> None:
        self._grid = grid or Grid()

    def accuracy(self, result: Mapping[str, float]) -> str:
        return "The film is a formula's, and may be 20 % off. The solver Automatic is closer."

    def methods(self, problem: Problem, options: FilmOptions) -> list[Method]:
        heat = ", with heat conducted across the film into both bodies" if options.thermal else ""
        return [
            *film_methods(problem, options),
            Method("Friction", f"Couette flow under the Hertz pressure{heat}", (LIU,)),
            *slip_methods(problem, options),
        ]

    def prepare(self, progress: Progress = unobserved) -> None:
        compiling.load(self.kernels[0], progress)
        import_module("scipy.ndimage")  # for the views

    def _solve(
        self, conditions: Conditions, options: FilmOptions, progress: Progress, views: bool
    ) -> list[Result]:
        film = formula_film(conditions, options)
        stress, hottest, limited = np.full((3, len(film.central)), np.nan)
        rough = sliding_asperities(conditions, film.asperities, options)
        slipping: dict[int, tuple[float, float, float]] = {}
        found: dict[int, tuple[Fields, tuple[View, ...]]] = {}
        for index in np.flatnonzero(film.central > 0).tolist():
            progress(Step())
            central = float(film.central[index])
            if options.creep or conditions.spins[index]:
                traction = traction_at(conditions, index, central, options, self._grid, rough)
                solution = traction.solution
                slipping[index] = traction.friction, traction.torque, traction.size
            else:
                solution = solve_point(conditions, index, central, options.thermal, self._grid, rough)
            stress[index], limited[index] = solution.mean_stress, solution.limited_share
            hottest[index] = solution.temperature.max()
            if views and np.isfinite(stress[index]):
                fields = fields_of(conditions, index, solution, central)
                found[index] = fields, views_of(fields, solution.walls)
        outputs = {"max_temperature": hottest, "limiting_stress_share": np.minimum(limited, 1)}
        findings = formula_findings(conditions, film, options)
        friction = rough.with_film(stress / conditions.hertz.mean_pressure)
        if slipping:
            lever, size = np.zeros_like(friction), friction.copy()
            for index, parts in slipping.items():
                friction[index], lever[index], size[index] = parts
            outputs[TRACTION_SIZE] = size
            if conditions.spins.any():
                outputs["spin_torque"] = np.where(
                    conditions.spins, lever * conditions.force * np.sign(conditions.spin), np.nan
                )
                findings |= spin_findings(conditions, options, outputs["spin_torque"])
        if options.thermal:
            findings |= peclet_findings(conditions) | sliding_heat_findings(conditions, hottest)
        outcome = Outcome(
            groups=film.groups,
            friction=friction,
            central_film=film.central,
            hottest=hottest,
            outputs=film_outputs(film, options) | outputs,
            findings=findings,
            failures=formula_failures(film) | {_UNSETTLED: np.isnan(friction)},
            asperity_friction=rough.friction,
            asperity_factor=options.asperity_factor,
        )
        results = summarise(conditions, outcome)
        for index, (fields, shown) in found.items():
            results[index] = replace(results[index], fields=fields, views=shown)
        return with_stress_views(conditions, results) if views else results
