"""What a solver returns for one operating point."""

from collections.abc import Container
from dataclasses import dataclass, field
from typing import Any, TypeAlias

from tribosolvers.contact.fields import Fields
from tribosolvers.core.arrays import Mask
from tribosolvers.core.findings import Finding
from tribosolvers.core.parameters import Parameter, row
from tribosolvers.core.views import View

# The results that stand or fall together, for a finding to name.
MINIMUM_FILM = ("minimum_film", "minimum_lambda_ratio", "minimum_film_hamrock_dowson")
FILM = ("central_film", "lambda_ratio", *MINIMUM_FILM)
FRICTION = ("friction_coefficient", "friction_power", "spin_torque")
TEMPERATURE = ("contact_temperature", "max_temperature")
STRESS = ("hertz_pressure", "mean_pressure", "max_pressure", "subsurface_shear", "subsurface_depth")
LAMBDAS = ("minimum_lambda_ratio", "lambda_ratio")
FILM_PRESSURE = ("max_pressure",)
SUBSURFACE = ("subsurface_shear", "subsurface_depth")
OF_SLIDING = (*FRICTION, *TEMPERATURE, "limiting_stress_share", "nahme")
"""The friction, and what follows from it."""
PASSAGE = ("thinnest_in_time", "highest_pressure_in_time", "amplitude_ratio")
"""Of features that move through the contact."""
ROLLER_PRESSURE = ("highest_pressure_along", "highest_pressure_place")
ROLLER_FILM = ("thinnest_along", "thinnest_place")
ROLLER = (*ROLLER_PRESSURE, *ROLLER_FILM)
"""Along a roller that has a profile."""
LUBRICATION = (
    *FILM,
    *ROLLER_FILM,
    *PASSAGE,
    *OF_SLIDING,
    "inlet_temperature",
    "bulk_temperature",
    "asperity_load_share",
    "weissenberg",
)
"""The film, and what follows from it."""
EVERYTHING = (*STRESS, *ROLLER_PRESSURE, "semi_axis_x", "semi_axis_y", *LUBRICATION)
_CONDITIONS = (
    *("speed", "srr", "sliding_speed", "oil_temperature", "load", "load_per_length"),
    *("hertz_pressure", "mean_pressure", "semi_axis_x", "semi_axis_y"),
)

Failures: TypeAlias = dict[str, Mask | bool]
"""Each error with the points that it concerns. The first that applies to a point becomes its own."""


def temperature_key(given: Container[str]) -> str:
    """Of the results that are `given`, the film's temperature. A solver finds its mean or its highest."""
    return "contact_temperature" if "contact_temperature" in given else "max_temperature"


def _output(label: str, unit: str, meaning: str) -> Any:
    return row(Parameter(meaning, unit, label=label, default=None))


@dataclass(frozen=True, slots=True)
class Result:
    """What does not apply is None. A point that failed has its conditions, an error, and no outcome."""

    speed: float | None = _output("Speed", "m/s", "Entrainment speed")
    srr: float | None = _output("SRR", "%", "Slide-to-roll ratio")
    sliding_speed: float | None = _output("Sliding speed", "m/s", "|u₂ − u₁|")
    oil_temperature: float | None = _output("Oil temperature", "°C", "Supply temperature")
    load: float | None = _output("Load", "N", "Normal force")
    load_per_length: float | None = _output("Load per length", "N/mm", "Of a line contact")
    hertz_pressure: float | None = _output("Hertz pressure", "GPa", "Peak pressure of the dry contact")
    mean_pressure: float | None = _output("Mean pressure", "GPa", "Load over the Hertz area")
    semi_axis_x: float | None = _output(
        "Semi-axis x", "µm", "Half the contact's size in the rolling direction"
    )
    semi_axis_y: float | None = _output("Semi-axis y", "µm", "Half the size across it; none for a line")

    friction_coefficient: float | None = _output("Friction coefficient", "", "It has the sign of the SRR")
    central_film: float | None = _output("Central film", "nm", "Film thickness at the centre")
    minimum_film: float | None = _output("Minimum film", "nm", "Thinnest film")
    minimum_film_hamrock_dowson: float | None = _output(
        "Minimum film, H-D", "nm", "Hamrock and Dowson's value, to compare with Sperka's for a circle"
    )
    minimum_lambda_ratio: float | None = _output(
        "Minimum λ", "", "Minimum film over combined RMS roughness: the lambda ratio of bearings and gears"
    )
    lambda_ratio: float | None = _output("Central λ", "", "Central film over combined RMS roughness")
    inlet_temperature: float | None = _output("Inlet temperature", "°C", "Of the oil, after inlet heating")
    contact_temperature: float | None = _output("Contact temperature", "°C", "Mean temperature of the film")
    max_temperature: float | None = _output("Max. temperature", "°C", "Hottest place in the film")
    bulk_temperature: float | None = _output(
        "Bulk temperature", "°C", "Mean of the two bodies, where it follows from their friction"
    )
    limiting_stress_share: float | None = _output(
        "Area at limiting stress", "%", "Share of the Hertz area in which the stress is at its limit"
    )
    friction_power: float | None = _output(
        "Friction power", "W", "Friction force times sliding speed, plus spin torque times spin"
    )
    spin_torque: float | None = _output("Spin torque", "N mm", "About the normal, with the sign of the spin")
    thermal_factor: float | None = _output("Thermal factor", "", "Share of the film left by inlet heating")
    shear_thinning_factor: float | None = _output("Thinning factor", "", "Share left by shear thinning")
    starvation_factor: float | None = _output("Starvation factor", "", "Share left by a limited inlet film")
    meniscus_distance: float | None = _output(
        "Meniscus distance", "µm", "From the centre upstream to where a limited inlet film fills the gap"
    )
    asperity_load_share: float | None = _output("Asperity load share", "%", "With mixed lubrication")
    subsurface_shear: float | None = _output(
        "Subsurface shear", "MPa", "Largest Tresca shear stress in either body, with the surface traction"
    )
    subsurface_depth: float | None = _output("Subsurface depth", "µm", "Where that is; 0 at the surface")
    moes_m: float | None = _output("Moes M", "", "Load number")
    moes_l: float | None = _output("Moes L", "", "Viscosity number")
    thermal_loading: float | None = _output("Thermal loading", "", "βη₀u²/k; inlet heating matters above 0.1")
    weissenberg: float | None = _output(
        "Weissenberg", "", "μγ̇/τ_c at mean pressure and bulk temperature; the oil thins above 1"
    )
    nahme: float | None = _output(
        "Nahme-Griffith", "", "βτ²h²/kη at mean stress and pressure, η = τ/γ̇; isothermal below 0.2"
    )
    peclet1: float | None = _output("Peclet, body 1", "", "|u₁|b/2χ₁")
    peclet2: float | None = _output("Peclet, body 2", "", "|u₂|b/2χ₂")
    max_pressure: float | None = _output("Max. pressure", "GPa", "Highest film pressure on the finest grid")
    central_film_error: float | None = _output(
        "Grid error, central", "%", "Estimated error of the central film"
    )
    minimum_film_error: float | None = _output(
        "Grid error, minimum", "%", "Estimated error of the minimum film"
    )
    friction_error: float | None = _output("Grid error, friction", "%", "Estimated error of the friction")
    load_balance: float | None = _output("Load balance", "%", "Load that the pressure does not carry")
    mass_balance: float | None = _output(
        "Mass balance", "%", "Oil gained or lost, over the flow through the contact"
    )
    heat_balance: float | None = _output(
        "Heat balance", "%", "Shear heat that neither the oil nor the bodies take"
    )
    amplitude_ratio: float | None = _output(
        "Amplitude ratio",
        "",
        "What is left of a waviness at the contact's centre: half the film's range, over A",
    )
    thinnest_in_time: float | None = _output(
        "Thinnest film in time", "nm", "Anywhere, while the features pass"
    )
    highest_pressure_in_time: float | None = _output(
        "Highest pressure in time", "GPa", "Anywhere, while the features pass; on the finest grid"
    )
    step_error: float | None = _output(
        "Step error",
        "%",
        "Estimated error of the amplitude ratio or the thinnest film in time",
    )
    highest_pressure_along: float | None = _output(
        "Highest pressure along roller", "GPa", "Beneath its axis, so without the outlet's spike"
    )
    highest_pressure_place: float | None = _output("Highest pressure at", "mm", "From the roller's middle")
    thinnest_along: float | None = _output("Thinnest film along roller", "nm", "Anywhere, its ends included")
    thinnest_place: float | None = _output("Thinnest film at", "mm", "From the roller's middle")
    roller_error: float | None = _output(
        "Grid error, roller", "%", "The larger estimated error of that pressure and that film"
    )
    grid_nodes: float | None = _output("Grid nodes", "", "Nodes of the finest grid, over the full width")

    findings: tuple[Finding, ...] = ()
    error: str | None = None
    views: tuple[View, ...] = ()
    fields: Fields = field(default_factory=dict, compare=False)
    """The arrays that the views are drawn from."""

    def failed(self, error: str) -> "Result":
        """The same point without its outcome."""
        return Result(**{key: getattr(self, key) for key in _CONDITIONS}, error=error)

    @property
    def converged(self) -> bool:
        return self.error is None

    @property
    def warnings(self) -> tuple[str, ...]:
        return tuple(finding.text for finding in self.findings)
