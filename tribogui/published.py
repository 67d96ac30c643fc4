"""Values from the literature for the cases in `checks/published.yaml`, beside ours."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

from tribogui.jobs.sweeps import solve_table
from tribogui.project.document import load_project
from tribogui.project.library.shelves import built_in
from tribogui.project.results.columns import COLUMNS
from tribogui.project.text.units import to_si
from triboresources import folder
from tribosolvers.core.progress import Progress


class Value(NamedTuple):
    key: str
    text: str
    tolerance: float
    """In kelvin for a temperature, and else a share."""
    source: str


_HERTZ = "Echávarri Otero (2022), Table 6"
_WORKED = "Echávarri Otero (2016), Table IV"
_TABLE_B1 = "Liu (2020), Table B-1"
_VENNER = "Venner and Bos (1994), second-hand"
_HEAVY = "Venner (2000), Tables 1 to 3, second-hand"
_MEASURED = "Ciulli, Draexl and Stadler (2008), Fig. 13, second-hand"
_RECOMPUTED = "Liu's (2020) case, from an unpublished second implementation"

VALUES = {  # by case
    "Steel ball on steel, 20 N": [Value("hertz_pressure", "0.83 GPa", 0.01, _HERTZ)],
    "Steel ball on steel, 50 N": [Value("hertz_pressure", "1.12 GPa", 0.01, _HERTZ)],
    "Steel ball on copper, 20 N": [Value("hertz_pressure", "0.67 GPa", 0.01, _HERTZ)],
    "Roller on ring, PAO-6, 150 N/mm": [Value("hertz_pressure", "1.06 GPa", 0.01, _HERTZ)],
    "Roller on ring, PAO-6, 100 N/mm": [
        Value("hertz_pressure", "0.86 GPa", 0.01, _HERTZ),
        Value("friction_coefficient", "0.0294", 0.01, _WORKED),
        Value("contact_temperature", "110.65 °C", 0.3, _WORKED),
    ],
    "Ball on disc, squalane, fast rolling": [
        Value("friction_coefficient", "0.029683", 0.003, _RECOMPUTED),
        Value("central_film", "386.92 nm", 0.001, _RECOMPUTED),
        Value("max_temperature", "402.39 K", 0.3, _RECOMPUTED),
    ],
    "Twin discs, squalane, 1.96 GPa": [
        Value("friction_coefficient", "0.056888", 0.003, _RECOMPUTED),
        Value("max_temperature", "347.40 K", 0.3, _RECOMPUTED),
    ],
    "Ball on disc, Shell T9": [
        Value("friction_coefficient", "0.0327", 0.025, _TABLE_B1),
        Value("central_film", "275 nm", 0.035, _TABLE_B1),
        Value("minimum_film", "163 nm", 0.04, _TABLE_B1),
        Value("max_temperature", "356.9 K", 1.5, _TABLE_B1),
    ],
    "Ball on disc, Shell T9, automatic": [  # within the accuracy that this solver states
        Value("friction_coefficient", "0.0327", 0.1, _TABLE_B1),
        Value("central_film", "275 nm", 0.05, _TABLE_B1),
        Value("minimum_film", "163 nm", 0.1, _TABLE_B1),
    ],
    "Ball on disc, squalane, 9.6 m/s": [
        Value("central_film", "505.1 nm", 0.045, "Liu (2020), section 5.3.1")
    ],
    "Line, M 20, L 10": [
        Value("central_film", "191.24 nm", 0.01, _VENNER),
        Value("minimum_film", "167.63 nm", 0.01, _VENNER),
    ],
    **{
        f"Heavy load, Ry/Rx {radius_ratio}": [
            Value("central_film", f"{central} nm", 0.02, _HEAVY),
            Value("minimum_film", f"{central / central_over_minimum} nm", 0.02, _HEAVY),
        ]
        for radius_ratio, central, central_over_minimum in (
            (1, 377.2, 2.827),
            (2, 420, 1.858),
            (4, 450, 1.379),
            (8, 480, 1.144),
        )
    },
    "Ball on glass, SN 500, measured": [
        Value("central_film", "460 nm", 0.04, _MEASURED),
        Value("minimum_film", "260 nm", 0.1, _MEASURED),
    ],
}


@dataclass(frozen=True)
class Comparison:
    solver: str
    key: str
    published: float
    ours: float
    """NaN if the point failed."""
    tolerance: float
    source: str

    @property
    def _in_kelvin(self) -> bool:
        return COLUMNS[self.key].unit == "°C"

    @property
    def _deviation(self) -> float:
        return self.ours - self.published if self._in_kelvin else self.ours / self.published - 1

    @property
    def agrees(self) -> bool:
        return abs(self._deviation) <= self.tolerance

    @property
    def deviation(self) -> str:
        return f"{self._deviation:+.1f} K" if self._in_kelvin else f"{100 * self._deviation:+.1f} %"


def compare(name: str, progress: Progress) -> Iterator[Comparison]:
    (case,) = load_project(folder("checks") / "published.yaml", built_in()).select(name)
    columns = solve_table(case, progress).columns
    for key, text, tolerance, source in VALUES[name]:
        yield Comparison(
            solver=case.solver.name,
            key=key,
            published=to_si(text, COLUMNS[key].unit),
            ours=float(columns[key][0]),
            tolerance=tolerance,
            source=source,
        )
