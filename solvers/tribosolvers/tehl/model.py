"""One operating point as the solver sees it: a gap, a supply and asperities, in Hertz's scales.

X = x/b,    Y = y/a,    P = p/p_H,    H = hRx/b²,    T = ut/b
"""

import math
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache
from typing import NamedTuple, TypeVar

import numpy as np

from tribosolvers.contact.asperities import load_share
from tribosolvers.contact.conditions import Conditions
from tribosolvers.contact.film_formulas import Film, central_fit, formula_film
from tribosolvers.contact.hertz import hertz
from tribosolvers.contact.options import FilmOptions, Options
from tribosolvers.core.arrays import Array, fading
from tribosolvers.lubricant import Lubricant
from tribosolvers.lubricant.limiting_stress import NoLimit
from tribosolvers.numerics.oil_tables import OilTables, tabulate
from tribosolvers.numerics.walls import Wall, walls_of
from tribosolvers.tehl.gap import Gap, Guess, Parabola, Part, Profile, Scales, inlet_reach
from tribosolvers.tehl.options import TehlOptions

PartT = TypeVar("PartT", bound=Part)

_ISOTHERM_END = 2e10  # Pa, above any pressure spike
_ISOTHERM_NODES = 8192
_TABLES_END = 4e9  # Pa at least, so that most points of a sweep share one table
_COOLING = 60.0  # K; more than the oil loses as it expands at the outlet

# Under a light load the domain widens from about this lightness on, but at most so many times.
_LIGHT, _LIGHT_PER_MOES_L, _WIDEST = 0.55, 0.1, 16
_WETTED = 4, 16  # films of supply, below which the meniscus lies well inside the usual domain
# Twice the domain thickens a film by this, times the far load's share and the film's exponent of the load.
# That is estimated from the doubled domains of 30 light contacts. The domain is widened to keep that below
# the second, and the result says where it cannot be.
_FAR_LOAD, _DOMAIN_LOSS = 0.6, 0.015
_LOAD_STEP = 1.05


class Isotherm(NamedTuple):
    """The oil were it Newtonian and at the bulk temperature: at P = n²·first_step, over that at P = 0."""

    log_fluidity: Array
    """Of ρ/η."""
    density: Array
    first_step: float
    log_flow: float
    """At P = 0."""


@lru_cache(maxsize=32)
def _isotherm(oil: Lubricant, temperature: float) -> tuple[Array, Array, float, float]:
    """Also ρ and η at ambient pressure."""
    state = oil.state(_ISOTHERM_END * np.linspace(0, 1, _ISOTHERM_NODES) ** 2, temperature)
    density, log_viscosity = state.density / state.density[0], oil.log_viscosity(state)
    log_fluidity = np.log(density) - log_viscosity + log_viscosity[0]
    return log_fluidity, density, float(state.density[0]), math.exp(log_viscosity[0])


class Overlap(NamedTuple):
    """Asperities that carry a share of the load by the central λ, and rub in proportion to the pressure."""

    roughness: float
    factor: float
    boundary_friction: float

    def share(self, central_film: float) -> float:
        return float(load_share(np.array(central_film / self.roughness), self.factor))


@dataclass(frozen=True, kw_only=True)
class Model:
    gap: Gap
    inlet_film: float = math.inf
    """The supply, as a layer at the bodies' temperature. Infinite if the contact is flooded."""
    asperities: Overlap | None = None
    oil: Lubricant
    options: TehlOptions
    walls: tuple[Wall, Wall]
    is_line: bool
    load: float
    """∫P dA"""
    pressure: float
    """p_H"""
    length: float
    """b, the semi-axis along the rolling direction."""
    width: float
    """a, the semi-axis across; 1 m for a line."""
    radius_x: float
    modulus: float
    speed: float
    sliding: float
    """u₂ − u₁"""
    supply_temperature: float

    @staticmethod
    def of(conditions: Conditions, index: int, options: TehlOptions) -> "Model":
        """Of smooth bodies, and for a line of an endless one."""
        dry, roughness = conditions.hertz, float(conditions.roughness[index])
        length, radius = float(dry.semi_axis_x[index]), float(dry.radius_x[index])
        width = 1.0 if dry.is_line else float(dry.semi_axis_y[index])
        supply, is_rough = float(conditions.inlet_film[index]), options.mixed and roughness > 0
        return Model(
            gap=Gap((Parabola((width / length) ** 2 * radius / float(dry.radius_y[index]), length / width),)),
            inlet_film=math.inf if math.isnan(supply) else supply,
            asperities=Overlap(roughness, options.asperity_factor, options.boundary_friction)
            if is_rough
            else None,
            oil=conditions.lubricant,
            options=options,
            walls=walls_of(conditions, index, options.thermal),
            is_line=dry.is_line,
            load=math.pi / 2 if dry.is_line else 2 * math.pi / 3,
            pressure=float(dry.pressure[index]),
            length=length,
            width=width,
            radius_x=radius,
            modulus=dry.modulus,
            speed=float(conditions.speed[index]),
            sliding=float(conditions.speed[index] * conditions.srr[index]),
            supply_temperature=float(conditions.oil_temperature[index]),
        )

    def along(self, profile: Profile) -> "Model":
        """The whole roller, in the scales of this evenly loaded line. One's own grid is that of the line."""
        width, automatic = profile.dry.reach, replace(self.options, grid=None)
        load = self.load * profile.roller.length / width
        return replace(self, gap=self.gap + profile, is_line=False, width=width, load=load, options=automatic)

    def part(self, kind: type[PartT]) -> PartT | None:
        """Of its gap."""
        return next((part for part in self.gap.parts if isinstance(part, kind)), None)

    @property
    def is_classical(self) -> bool:
        """Whether the viscosity is the same across the film, so that Reynolds' equation stands alone."""
        capped = self.sliding != 0 and not isinstance(self.oil.limiting_stress, NoLimit)
        return not (self.options.thermal or self.oil.flow.thins or capped)

    @property
    def is_flooded(self) -> bool:
        return math.isinf(self.inlet_film)

    @property
    def film_scale(self) -> float:
        return self.length**2 / self.radius_x

    @property
    def scales(self) -> Scales:
        return Scales(self.length, self.width, self.film_scale)

    @property
    def supply(self) -> float:
        """θρH at the inlet."""
        return self.inlet_film / self.film_scale

    @property
    def side_flow(self) -> float:
        """The weight of ∂/∂Y(ε ∂P/∂Y) in Reynolds' equation."""
        return 0.0 if self.is_line else (self.length / self.width) ** 2

    @property
    def bulk_temperature(self) -> float:
        return (self.walls[0].bulk_temperature + self.walls[1].bulk_temperature) / 2

    @cached_property
    def density(self) -> float:
        """The scale of all densities."""
        return _isotherm(self.oil, self.bulk_temperature)[2]

    @property
    def flow_scale(self) -> float:
        """Reynolds' equation is ∇·(flow·H³∇P) = ∂(density·H)/∂X, with flow = (ρ/η)ₑ times this."""
        return self.film_scale**2 * self.pressure / (12 * self.speed * self.length * self.density)

    @cached_property
    def isotherm(self) -> Isotherm:
        log_fluidity, compression, density, viscosity = _isotherm(self.oil, self.bulk_temperature)
        first_step = _ISOTHERM_END / self.pressure / (_ISOTHERM_NODES - 1) ** 2
        return Isotherm(
            log_fluidity, compression, first_step, math.log(self.flow_scale * density / viscosity)
        )

    @cached_property
    def tables(self) -> OilTables:
        coldest = min(self.supply_temperature, *(wall.bulk_temperature for wall in self.walls))
        return tabulate(self.oil, max(2 * self.pressure, _TABLES_END), coldest - _COOLING)

    def asperity_share(self, central_film: float) -> float:
        """Of the load, at that H."""
        return self.asperities.share(central_film * self.film_scale) if self.asperities else 0.0

    @property
    def boundary_friction(self) -> float:
        """Coulomb's law, so asperities have none in pure rolling."""
        return (
            math.copysign(self.asperities.boundary_friction, self.sliding)
            if self.asperities and self.sliding
            else 0.0
        )


def as_flooded(conditions: Conditions) -> Conditions:
    return replace(conditions, inlet_film=np.full_like(conditions.speed, np.nan))


def flooded_estimate(conditions: Conditions, options: Options) -> Film:
    """Moes's formula spans all regimes, and Wilson's thermal factor never falls to zero."""
    flooded = as_flooded(conditions)
    return formula_film(flooded, FilmOptions(thermal=options.thermal, film="moes", inlet_heating="wilson"))


def _load_exponent(point: Conditions, options: Options) -> float:
    """−d ln h/d ln F, by Moes's formula."""
    dry = point.hertz
    heavier = hertz(dry.modulus, dry.radius_x, dry.radius_y, _LOAD_STEP * dry.load, np.array([np.nan]))
    films = [flooded_estimate(replace(point, hertz=each), options).central.item() for each in (dry, heavier)]
    return math.log(films[0] / films[1], _LOAD_STEP)


def _widened(guess: Guess, model: Model, moes_l: float, conditions: Conditions, index: int) -> Guess:
    """An ellipse's pressure falls off as Kapitza's, so the share 1/(flow·X) of its load lies beyond X.

    That matters if the film is thick too. It matters less if a hot inlet thins the oil out there, or if the
    oil's stiffening sets the film in the near inlet.
    """
    film, far_load = guess.central_film, math.exp(-model.isotherm.log_flow)
    wetted = 1 - fading(model.supply / film, *_WETTED)
    lightness = wetted * math.cbrt(guess.inlet_viscosity) / math.hypot(1 / far_load, 1 / (1.5 * film))
    wanted = (1 + (lightness / (_LIGHT + _LIGHT_PER_MOES_L * moes_l)) ** 3) ** (2 / 3)
    loss = wetted * _FAR_LOAD * far_load / inlet_reach(film, is_line=False)
    if loss > _DOMAIN_LOSS / 3:  # less would widen it by nothing
        loss *= _load_exponent(conditions.only(index), model.options)
    wanted = (wanted**4 + (loss / _DOMAIN_LOSS) ** 4) ** (1 / 4)
    widening = math.hypot(1, 1 / _WIDEST) / math.hypot(1 / wanted, 1 / _WIDEST)
    loss /= widening
    # Each further doubling would gain half as much.
    return guess._replace(widening=widening, shortfall=2 * loss if loss > _DOMAIN_LOSS else 0.0)


def guess_of(model: Model, conditions: Conditions, flooded: Film, index: int) -> Guess:
    """A line keeps the usual domain, which starves it by under 1 %."""
    thinned = float(flooded.thermal_factor[index] * flooded.thinning_factor[index])
    film, isotherm = float(flooded.central[index]) / model.film_scale, model.isotherm
    compression = float(isotherm.density[round(isotherm.first_step**-0.5)])
    supplied = min(model.supply / compression / film, 1.0)
    guess = Guess(supplied * film, thinned ** (1 / central_fit(model.is_line).speed), supplied)
    return (
        guess
        if model.is_line
        else _widened(guess, model, float(flooded.groups.moes_l[index]), conditions, index)
    )
