"""The effective pressure-viscosity coefficient, from film thickness against speed."""

from dataclasses import dataclass, replace

import numpy as np

from tribosolvers.contact.conditions import stack
from tribosolvers.contact.film_formulas import central_fit, formula_film
from tribosolvers.contact.options import FilmOptions
from tribosolvers.contact.problem import Problem
from tribosolvers.core.arrays import Array
from tribosolvers.fitting.least_squares import CannotFit, Free, fit
from tribosolvers.lubricant import Lubricant
from tribosolvers.lubricant.shear import Newtonian
from tribosolvers.lubricant.viscosity import Barus

THINNEST = 15e-9  # below, boundary layers and the spacer's zero distort the reading
_ALPHA = Free("viscosity", "alpha", 3e-9)


@dataclass(frozen=True)
class EffectiveAlpha:
    temperature: float
    alpha: float
    interval: float
    speed: Array
    measured: Array
    predicted: Array
    warnings: tuple[str, ...]


def effective_alpha(contact: Problem, speed: Array, film: Array) -> EffectiveAlpha:
    """The α with which Hamrock and Dowson's Newtonian film, with inlet heating, matches the readings."""
    usable = (film >= THINNEST) & (speed > 0)
    if usable.sum() < 3 or speed[usable].max() < 1.5 * speed[usable].min():
        raise CannotFit(f"α needs three films above {THINNEST * 1e9:g} nm, over a factor of 1.5 in speed")
    oil, t, speed, film = contact.lubricant, contact.oil_temperature, speed[usable], film[usable]
    conditions = stack([replace(contact, speed=u) for u in speed.tolist()])
    barus = Barus(
        eta0=float(oil.viscosity_at(0, t)), alpha=15e-9, beta=float(oil.beta(t)), reference_temperature=t
    )

    def predict(trial: Lubricant) -> Array:
        alpha = max(getattr(trial.viscosity, _ALPHA.name), 1e-10)
        return np.log(unit.central) + exponent * np.log(alpha / barus.alpha)

    newtonian = replace(oil, viscosity=barus, shear=Newtonian())
    unit, exponent = (
        formula_film(replace(conditions, lubricant=newtonian), FilmOptions()),
        central_fit(contact.is_line).material,
    )
    found = fit(newtonian, [_ALPHA], np.log(film), predict, logarithmic=True)
    slope, expected = (np.polyfit(np.log(speed), np.log(h), 1)[0] for h in (film, unit.central))
    inlet_stress = barus.eta0 * speed / film
    flags = {
        f"{(~usable).sum()} readings below {THINNEST * 1e9:g} nm or at rest are left out.": not usable.all(),
        f"The film grows with speed^{slope:.2f} rather than "
        f"speed^{expected:.2f}. Shear thinning or starvation "
        "would do that, and make α too low.": slope < expected - 0.05,
        "The oil's own flow curve thins in the inlet here, which makes α too low.": (
            formula_film(conditions, FilmOptions()).thinning_factor.min() < 0.95
        ),
        "The inlet stress passes 1 MPa, where many oils "
        "shear-thin, which would make α too low.": inlet_stress.max() > 1e6,
    }
    warnings = tuple(text for text, raised in flags.items() if raised)
    return EffectiveAlpha(
        t, found.value(_ALPHA), found.intervals[_ALPHA], speed, film, film * (1 + found.residuals), warnings
    )
