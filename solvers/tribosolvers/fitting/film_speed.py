"""The effective pressure-viscosity coefficient, from film thickness against speed.

The film formula gives h ∝ α^j at every speed. So it is evaluated once, for a Newtonian oil with a reference
α, and ln h = ln h_ref + j ln(α/α_ref) is fitted to the readings.
"""

from dataclasses import dataclass, replace

import numpy as np

from tribosolvers.contact.conditions import Conditions, stack
from tribosolvers.contact.film_formulas import central_fit, formula_film
from tribosolvers.contact.options import FilmOptions
from tribosolvers.contact.problem import Problem
from tribosolvers.core.arrays import Array
from tribosolvers.fitting.least_squares import CannotFit, FreeParameter, fit
from tribosolvers.lubricant import Lubricant
from tribosolvers.lubricant.shear import Newtonian
from tribosolvers.lubricant.viscosity import Barus

THINNEST = 15e-9  # below, boundary layers and the spacer's zero distort the reading
_ALPHA = FreeParameter("viscosity", "alpha", scale=3e-9)
_REFERENCE_ALPHA = 15e-9
_SMALLEST_ALPHA = 1e-10  # keeps ln α finite during the search
_LEAST_SPEED_RATIO = 1.5

# Signs of shear thinning in the inlet, which makes α too low.
_SLOPE_DEFICIT = 0.05  # of d ln h/d ln u, against the formula's
_THINNING_FACTOR = 0.95
_INLET_STRESS = 1e6


@dataclass(frozen=True)
class EffectiveAlpha:
    temperature: float
    alpha: float
    interval: float
    speed: Array
    measured: Array
    predicted: Array
    warnings: tuple[str, ...]


def _thinning_warnings(conditions: Conditions, film: Array, newtonian_film: Array) -> list[str]:
    log_speed = np.log(conditions.speed)
    slope = np.polyfit(log_speed, np.log(film), 1)[0]
    expected = np.polyfit(log_speed, np.log(newtonian_film), 1)[0]
    viscosity = conditions.lubricant.viscosity_at(0, conditions.oil_temperature)
    warnings = []
    if slope < expected - _SLOPE_DEFICIT:
        warnings.append(
            f"The film grows with speed^{slope:.2f} rather than speed^{expected:.2f}. "
            "Shear thinning or starvation would do that, and make α too low."
        )
    if formula_film(conditions, FilmOptions()).thinning_factor.min() < _THINNING_FACTOR:
        warnings.append("The oil's own flow curve thins in the inlet here, which makes α too low.")
    if (viscosity * conditions.speed / film).max() > _INLET_STRESS:
        warnings.append(
            "The inlet stress passes 1 MPa, where many oils shear-thin, which would make α too low."
        )
    return warnings


def effective_alpha(contact: Problem, speed: Array, film: Array) -> EffectiveAlpha:
    """The α with which Hamrock and Dowson's Newtonian film, with inlet heating, matches the readings."""
    usable = (film >= THINNEST) & (speed > 0)
    speed = speed[usable]
    film = film[usable]
    if len(speed) < 3 or speed.max() < _LEAST_SPEED_RATIO * speed.min():
        raise CannotFit(
            f"α needs three films above {THINNEST * 1e9:g} nm, over a factor of {_LEAST_SPEED_RATIO} in speed"
        )
    oil = contact.lubricant
    temperature = contact.oil_temperature
    conditions = stack([replace(contact, speed=u) for u in speed.tolist()])
    barus = Barus(
        eta0=float(oil.viscosity_at(0, temperature)),
        alpha=_REFERENCE_ALPHA,
        beta=float(oil.beta(temperature)),
        reference_temperature=temperature,
    )
    newtonian = replace(oil, viscosity=barus, shear=Newtonian())
    reference_film = formula_film(replace(conditions, lubricant=newtonian), FilmOptions()).central
    exponent = central_fit(contact.is_line).material

    def predict(trial: Lubricant) -> Array:
        alpha = max(getattr(trial.viscosity, _ALPHA.name), _SMALLEST_ALPHA)
        return np.log(reference_film) + exponent * np.log(alpha / _REFERENCE_ALPHA)

    found = fit(newtonian, [_ALPHA], np.log(film), predict, logarithmic=True)
    warnings = []
    if left_out := np.count_nonzero(~usable):
        warnings.append(f"{left_out} readings below {THINNEST * 1e9:g} nm or at rest are left out.")
    warnings += _thinning_warnings(conditions, film, reference_film)
    return EffectiveAlpha(
        temperature=temperature,
        alpha=found.value(_ALPHA),
        interval=found.intervals[_ALPHA],
        speed=speed,
        measured=film,
        predicted=film * (1 + found.residuals),
        warnings=tuple(warnings),
    )
