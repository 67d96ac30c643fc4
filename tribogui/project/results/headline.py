"""Which of a case's results are shown first, and which stand for its friction and λ."""

from collections.abc import Collection
from dataclasses import dataclass, replace

from tribosolvers.contact.result import PASSAGE, ROLLER, TEMPERATURE, temperature_key

_ALONG_THE_ROLLER = "Pressure along the roller", "Film along the roller"


@dataclass(frozen=True, kw_only=True)
class Headline:
    """Keys of results, unless said otherwise. The first three are the contact's unless a kind has its own."""

    friction: str = "friction_coefficient"
    lambda_ratio: str = "minimum_lambda_ratio"
    unswept_axis: str = "central_film"
    """The horizontal axis that an overlay suggests for a case without a sweep."""
    numbers: tuple[str, ...]
    """What this kind of case is asked for. They lead every table."""
    large: tuple[str, ...] = ()
    """The Summary's numbers, if not the first six of `numbers`."""
    on_request: tuple[str, ...] = ()
    """They join the Summary's numbers and a brief table where a case has them."""
    extremes: tuple[str, ...] = ()
    """Those of them that lead the plots, since the rest are blind to a dent or a roller's profile."""
    pictured: tuple[str, str] = ("Pressure along the centre line", "Film along the centre line")
    """The titles of the two profiles that the Summary draws."""
    details: tuple[str, ...] = ()
    """They follow the numbers in a full table."""
    checks: tuple[str, ...] = ()
    """They follow the numbers in a brief table."""
    compared: tuple[str, ...] = ()
    """The numbers whose difference between two cases makes sense in per cent."""
    summary: tuple[str, ...]
    """The case's line on the first page of a report."""
    plots: tuple[str, ...]
    """What a report plots along a sweep. The first two also compare cases."""
    caveat: str = ""
    """Said beside curves of the contact's film and temperature."""

    @property
    def figures(self) -> tuple[str, ...]:
        return self.large or self.numbers[:6]

    def for_results(self, filled: Collection[str]) -> "Headline":
        """With the film's temperature that the solver gives, and led by the extremes that the case has."""
        temperature = temperature_key(filled)
        extremes = tuple(key for key in self.extremes if key in filled)
        return replace(
            self,
            plots=(*extremes, *(temperature if key in TEMPERATURE else key for key in self.plots)),
            summary=(*self.summary, *extremes),
            pictured=_ALONG_THE_ROLLER if "highest_pressure_along" in extremes else self.pictured,
        )


OF_A_CONTACT = Headline(
    numbers=(
        "friction_coefficient",
        "central_film",
        "minimum_film",
        "minimum_lambda_ratio",
        "lambda_ratio",
        "contact_temperature",
        "max_temperature",
        "bulk_temperature",
        "spin_torque",
        "asperity_load_share",
        "meniscus_distance",
    ),
    large=(
        "minimum_film",
        "central_film",
        "minimum_lambda_ratio",
        "friction_coefficient",
        "max_temperature",
        "hertz_pressure",
    ),
    on_request=(*PASSAGE, *ROLLER, "spin_torque", "bulk_temperature"),
    extremes=("thinnest_in_time", "highest_pressure_in_time", "thinnest_along", "highest_pressure_along"),
    checks=("hertz_pressure", "central_film_error"),
    compared=("friction_coefficient", "central_film", "minimum_film", "minimum_lambda_ratio", "lambda_ratio"),
    summary=("friction_coefficient", "central_film", "minimum_lambda_ratio"),
    plots=(
        "friction_coefficient",
        "central_film",
        "minimum_film",
        "max_temperature",
        "asperity_load_share",
        "subsurface_shear",
    ),
)
"""Every kind of case has these results too, of the contact that is looked into."""
