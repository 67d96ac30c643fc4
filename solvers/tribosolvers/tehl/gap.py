"""The gap between the rigid bodies as a sum of parts, and the first mesh that each part needs.

A short inlet silently starves the contact, so each edge of the domain lies where the dry gap is many films
wide. Domain and spacing follow the film without steps, so that the results do too.
"""

import math
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from tribosolvers.core.arrays import Array, Values
from tribosolvers.tehl.dry_roller import DryContact, Roller
from tribosolvers.tehl.mesh import Mesh, ellipse_rows, roller_rows

# The gap at the edges, in central films. An ellipse's are those of the published solutions. A line has no
# side leakage, so its pressure reaches farther upstream.
_INLET_GAP, _LINE_INLET_GAP, _SIDE_GAP, _ROLLER_END_GAP = 40, 200, 11, 30
_OUTLET, _OUTLET_PER_ROOT_FILM = 1.08, 0.7  # the film has cavitated by X = 1.08 + 0.7√H

# A loaded contact builds its pressure over a distance H^⅔, and a light one over √H. A first mesh with these
# shares of them is about the coarsest that converges.
_LOADED_SPACING, _LIGHT_SPACING = 0.45, 0.11
# Of those, for a line. It is cheap, its constriction is narrow, and a thick one can be hottest in its spike.
_LOADED_LINE, _LIGHT_LINE = 0.5, 0.25
# In Grubin's inlet, a film starved to the share s builds its pressure over about √s of that distance.
# Below this share the contact passes all of its oil, wherever the meniscus lies.
_LEAST_SUPPLIED = 0.25
_ROW_SPACING, _FEWEST_ROWS = 1.25, 13  # graded rows may lie this much wider than columns
_ROWS_PER_COLUMN = 0.4  # about, in a thin film
_LOBE_CLOSENESS, _LOBE_POWER = (
    0.6,
    0.6,
)  # over ∛H, and times that power of b/a: thin, slender films have deep lobes
_REACHES = 1 + np.geomspace(1e-4, 1e6, 400)  # from the thinnest film to a rigid contact, in steps of 6 %


class Scales(NamedTuple):
    """Of X, Y and H, in metres."""

    length: float
    width: float
    film: float


class Guess(NamedTuple):
    """What is expected of a contact before it is solved."""

    central_film: float
    """H"""
    inlet_viscosity: float = 1.0
    """The share of the bulk's viscosity that would give a Newtonian, isothermal oil this film."""
    supplied: float = 1.0
    """The share of the flooded film that a limited supply leaves."""
    widening: float = 1.0
    """Of the usual domain, for a light load that draws on a wide field."""
    shortfall: float = 0.0
    """The share of the film that even this domain is likely to starve it of."""


def dry_gap(x: Values) -> Array:
    """H beside a dry line contact. An ellipse's differs little."""
    return (x * np.sqrt(x * x - 1) - np.arccosh(x)) / 2


_GAPS = dry_gap(_REACHES)


def reach(gap: float) -> float:
    """The X at which the dry gap is that wide."""
    return float(np.interp(gap, _GAPS, _REACHES))


def outlet(film: float) -> float:
    return _OUTLET + _OUTLET_PER_ROOT_FILM * math.sqrt(film)


def inlet_reach(film: float, is_line: bool) -> float:
    """Of the usual domain."""
    return reach(film * (_LINE_INLET_GAP if is_line else _INLET_GAP))


def _light_spacing(film: float) -> float:
    return _LIGHT_SPACING * math.sqrt(1 + film)


def first_spacing(film: float, is_line: bool) -> float:
    loaded, light = _LOADED_SPACING * film ** (2 / 3), _light_spacing(film)
    return min(_LOADED_LINE * loaded, _LIGHT_LINE * light) if is_line else min(loaded, light)


def _spacing(guess: Guess, is_line: bool) -> float:
    return first_spacing(guess.central_film, is_line) * math.sqrt(max(guess.supplied, _LEAST_SUPPLIED))


def _centre_line(guess: Guess, is_line: bool) -> Mesh:
    inlet, end = -guess.widening * inlet_reach(guess.central_film, is_line), outlet(guess.central_film)
    return Mesh(round((end - inlet) / _spacing(guess, is_line)) + 1, 1, inlet, end, 0.0)


def usual_nodes(guess: Guess, is_line: bool) -> float:
    """About those of the first mesh, but without the steps of whole rows and columns."""
    film = guess.central_film
    columns = (inlet_reach(film, is_line) + outlet(film)) / _spacing(guess, is_line)
    return columns if is_line else _ROWS_PER_COLUMN * columns**2


class Part:
    """Of the gap. Each knows what the parts before it asked for, and may ask for more."""

    def heights(self, mesh: Mesh) -> Values:
        """What it adds to H at all times."""
        return 0.0

    def resolved(self, mesh: Mesh, guess: Guess) -> Mesh:
        """The coarsest mesh that is worth solving."""
        return mesh

    def loads(self, mesh: Mesh, film: float, loads: Array) -> Array:
        """The square of each row's half length under pressure, for a start."""
        return loads


@dataclass(frozen=True)
class Parabola(Part):
    """H = (X² + side_curvature·Y²)/2"""

    side_curvature: float
    slenderness: float
    """b/a. Little oil flows sideways in a wide ellipse, so its rows may lie farther apart."""

    def heights(self, mesh: Mesh) -> Array:
        return (mesh.x**2 + self.side_curvature * mesh.y[:, np.newaxis] ** 2) / 2

    def resolved(self, mesh: Mesh, guess: Guess) -> Mesh:
        film, line = guess.central_film, _centre_line(guess, not self.side_curvature)
        if not self.side_curvature:
            return line
        side = guess.widening * reach(_SIDE_GAP * film / self.side_curvature)
        dx, slenderness = _spacing(guess, is_line=False), min(self.slenderness, 1)
        centre, lobe = (
            dx / _light_spacing(film),
            _LOBE_CLOSENESS / math.cbrt(min(film, 1)) * slenderness**_LOBE_POWER,
        )
        closeness = centre, max(slenderness, centre), lobe
        grading = ellipse_rows(side, _ROW_SPACING * dx, min(film ** (2 / 3), math.sqrt(film)), closeness)
        rows = max(math.ceil(grading.rows_before[-1]) + 1, _FEWEST_ROWS)
        return Mesh(line.columns, rows, line.inlet, line.outlet, side, grading)

    def loads(self, mesh: Mesh, film: float, loads: Array) -> Array:
        return 1 + film - mesh.y**2  # a light load spreads beyond the Hertz contact


@dataclass(frozen=True)
class Profile(Part):
    """A roller's drop, with Y = 1 where its dry contact ends. No pressure reaches its end."""

    roller: Roller
    dry: DryContact

    def heights(self, mesh: Mesh) -> Array:
        return self.roller.drop(mesh.y * self.dry.reach)[:, np.newaxis] / self.roller.film_scale

    def resolved(self, mesh: Mesh, guess: Guess) -> Mesh:
        """Its columns suit the widest slice. The rim reaches to where the dry gap is one film wide."""
        roller, dry, film, (widest, _) = self.roller, self.dry, guess.central_film, self.dry.peak
        of_the_slice = guess._replace(central_film=film / widest**2)
        line = _centre_line(of_the_slice, is_line=True)
        line = line.scaled(line.dx / _spacing(of_the_slice, is_line=False))
        side = dry.opens_to(_ROLLER_END_GAP * film * roller.film_scale) / dry.reach
        rim = max(dry.opens_to(film * roller.film_scale) - dry.reach, film ** (2 / 3) * roller.half_width)
        grading = roller_rows(side, rim / dry.reach)
        rows = math.ceil(grading.rows_before[-1]) + 1
        return Mesh(line.columns, rows, widest * line.inlet, widest * line.outlet, side, grading)

    def loads(self, mesh: Mesh, film: float, loads: Array) -> Array:
        return (1 + film) * np.interp(mesh.y * self.dry.reach, self.dry.y, self.dry.share)


@dataclass(frozen=True)
class Gap:
    parts: tuple[Part, ...]

    def __add__(self, part: Part) -> "Gap":
        return Gap((*self.parts, part))

    def heights(self, mesh: Mesh) -> Array:
        return np.asarray(sum(part.heights(mesh) for part in self.parts))

    def first_mesh(self, guess: Guess) -> Mesh:
        mesh = Mesh(1, 1, 0.0, 0.0, 0.0)
        for part in self.parts:
            mesh = part.resolved(mesh, guess)
        return mesh

    def dry_pressure(self, mesh: Mesh, film: float) -> Array:
        """Its shape, for a start."""
        loads: Array = np.ones(mesh.rows)
        for part in self.parts:
            loads = part.loads(mesh, film, loads)
        return np.sqrt(np.maximum(loads[:, np.newaxis] - mesh.x**2, 0))
