"""One operating point of one contact."""

import math
from dataclasses import dataclass
from functools import cached_property

from tribosolvers.contact.features import Bump, Dent, Feature, Topography, Waviness
from tribosolvers.contact.roller_profile import RollerProfile
from tribosolvers.core.parameters import InvalidValue, Parameter, number, row, temperature
from tribosolvers.lubricant import Lubricant

LOADS = ("load", "load_per_length", "hertz_pressure")
OPPOSED = "means opposed motion, with the surfaces moving in opposite directions, which is not modelled"


@dataclass(frozen=True, kw_only=True)
class Material:
    youngs_modulus: float = number("Young's modulus E", "GPa", 1e5, 2e15, label="Young's modulus")
    poisson_ratio: float = number("Poisson's ratio ν", "", 0, 0.5, label="Poisson's ratio")
    conductivity: float = number("Thermal conductivity k", "W/(m K)", 0.01, 1e9, label="Conductivity")
    density: float = number("Density ρ", "kg/m3", 100, 3e4, label="Density")
    heat_capacity: float = number("Specific heat capacity c", "J/(kg K)", 50, 1e4, label="Heat capacity")
    estimated: bool = False

    @property
    def diffusivity(self) -> float:
        return self.conductivity / (self.density * self.heat_capacity)


@dataclass(frozen=True, kw_only=True)
class Coating:
    """One layer on a body. It changes how the body takes up heat, not how it deforms."""

    material: Material
    thickness: float = number("Thickness of the coating", "µm", 0, 1e-2, label="Thickness")


def _radius(label: str, direction: str) -> float:
    meaning = f"Radius of curvature {direction}: negative if concave, or the word flat"
    return row(Parameter(meaning, "mm", 1e-6, 1e4, "radius", label))


@dataclass(frozen=True, kw_only=True)
class Body:
    material: Material
    radius_x: float = _radius("Radius x", "in the rolling direction")
    radius_y: float = _radius("Radius y", "across the rolling direction")
    roughness: float | None = number(
        "RMS roughness Rq, for the lambda ratio", "nm", 0, 1e-3, None, "Roughness"
    )
    temperature: float | None = temperature("Bulk temperature; the oil's if left out", None, "Temperature")
    coating: Coating | None = None
    waviness: Waviness | None = None
    dent: Dent | None = None
    bump: Bump | None = None
    topography: Topography | None = None
    profile: RollerProfile | None = None

    @cached_property
    def features(self) -> tuple[Feature, ...]:
        given = (self.waviness, self.dent, self.bump, self.topography)
        return tuple(feature for feature in given if feature is not None)


@dataclass(frozen=True, kw_only=True)
class Problem:
    lubricant: Lubricant
    body1: Body
    body2: Body
    load: float | None = number("Normal force", "N", 1e-9, 1e9, None, "Load")
    load_per_length: float | None = number(
        "Normal force per length of a line contact", "N/mm", 1e-6, 1e9, None, "Load per length"
    )
    hertz_pressure: float | None = number(
        "Peak pressure of the dry contact, from which the load follows",
        "GPa",
        1e3,
        1e10,
        None,
        "Hertz pressure",
    )
    length: float | None = number(
        "Length of a line contact. For an ellipse, the width of the narrower body, which it must fit on",
        "mm",
        1e-6,
        100,
        None,
        "Length",
    )
    speed: float = number("Entrainment speed, (u₁ + u₂)/2", "m/s", 1e-9, 500, label="Speed")
    srr: float = row(
        Parameter(
            "Slide-to-roll ratio, (u₂ − u₁)/speed; at ±200 % one body is at rest",
            "%",
            -2,
            2,
            label="SRR",
            below=OPPOSED,
            above=OPPOSED,
        )
    )
    spin: float | None = number(
        "The bodies' relative rotation about the normal, of either sign. Only auto and fast have it",
        "rad/s",
        -2e4,
        2e4,
        None,
        "Spin",
    )
    """In turns per second, as every rotation is."""
    oil_temperature: float = temperature("Supply temperature of the oil", label="Oil temperature")
    inlet_film: float | None = number(
        "Total oil layer that the two surfaces bring; flooded if left out",
        "nm",
        1e-10,
        1,
        None,
        "Inlet film",
    )
    thermal_resistance: float | None = number(
        "From both bodies together to what cools them. They warm by this times the friction power",
        "K/W",
        0,
        1e6,
        None,
        "Thermal resistance",
    )

    def __post_init__(self) -> None:
        self._check_curvature("radius_x")
        if not self.is_line:
            self._check_curvature("radius_y")
        self._check_load()
        for side, body in (("body1", self.body1), ("body2", self.body2)):
            if body.waviness and body.waviness.wavelength_y and self.is_line:
                raise InvalidValue(f"{side}.waviness.wavelength_y", "a line contact has no waves across")
            for name, feature in (("dent", body.dent), ("bump", body.bump)):
                if feature and feature.offset and self.is_line:
                    raise InvalidValue(
                        f"{side}.{name}.offset", f"on a line contact, a {name} runs all the way across"
                    )
            if body.profile:
                self._check_profile(side, body.profile, body.radius_x)
        if self.is_line and self.length is None:
            if self.thermal_resistance is not None:
                raise InvalidValue("length", "a line contact needs its length beside a thermal resistance")
            if self.spin:
                raise InvalidValue("length", "a line contact needs its length beside a spin")

    def _check_curvature(self, key: str) -> None:
        first = getattr(self.body1, key)
        second = getattr(self.body2, key)
        if math.isinf(first) and math.isinf(second):
            raise InvalidValue(f"body1.{key}", "both bodies are flat along x; at least one must be curved")
        if 1 / first + 1 / second <= 0:
            raise InvalidValue(
                f"body{1 if first < 0 else 2}.{key}",
                "a concave surface needs a convex partner with a smaller radius",
            )

    def _check_profile(self, side: str, profile: RollerProfile, radius: float) -> None:
        if not self.is_line:
            raise InvalidValue(f"{side}.profile", "needs a line contact, in which both radii y are flat")
        if self.length is None:
            raise InvalidValue("length", "is missing; a roller with a profile needs its length")
        try:
            profile.check_fits(self.length, radius)
        except InvalidValue as error:
            raise InvalidValue(f"{side}.profile.{error.key}", str(error)) from None

    def _check_load(self) -> None:
        given = [key for key in LOADS if getattr(self, key) is not None]
        if not given:
            raise InvalidValue("load", "is missing; give load, hertz_pressure or load_per_length")
        if len(given) > 1:
            raise InvalidValue(given[1], f"give only one of {' and '.join(given)}")
        if self.is_line and self.load is not None and self.length is None:
            raise InvalidValue(
                "length", "a line contact needs its length beside the load, or else a load per length"
            )
        if not self.is_line and self.load_per_length is not None:
            raise InvalidValue(
                "load_per_length", "applies only to a line contact, in which both radii y are flat"
            )

    @property
    def is_line(self) -> bool:
        return math.isinf(self.body1.radius_y) and math.isinf(self.body2.radius_y)
