"""A lubricant's laws, for the Python API."""

import warnings
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from tribogui.project.document import Project
from tribogui.project.library.definitions import look_up
from tribogui.project.personal_library import local_library
from tribogui.project.text.nodes import from_python
from tribosolvers.core.arrays import Array
from tribosolvers.lubricant import Lubricant
from tribosolvers.lubricant.plausible import measured_pressure

_COLDEST, _HOTTEST, _HIGHEST_PRESSURE = 180.0, 2500.0, 2e10  # K and Pa; no law means anything beyond


@dataclass(frozen=True)
class Oil:
    """Pressures are in Pa above the ambient one, and temperatures in K. Both may be arrays."""

    name: str
    _laws: Lubricant

    def __repr__(self) -> str:
        return f"lubricant({self.name!r})"

    def _state(self, pressure: ArrayLike, temperature: ArrayLike) -> tuple[Array, Array]:
        p, t = np.broadcast_arrays(np.asarray(pressure, float), np.asarray(temperature, float))
        if not ((p >= 0) & (p <= _HIGHEST_PRESSURE)).all():
            raise ValueError(f"pressure: must be in pascals, from 0 to {_HIGHEST_PRESSURE:g}")
        if not ((t >= _COLDEST) & (t <= _HOTTEST)).all():
            raise ValueError(f"temperature: must be in kelvin, from {_COLDEST:g} to {_HOTTEST:g}")
        (low, high), reach = self._laws.temperature_range, measured_pressure(self._laws)
        if ((t < low) | (t > high)).any():
            warnings.warn(
                f"{self.name} is extrapolated beyond its data, of {low:g} to {high:g} K", stacklevel=3
            )
        elif (p > min(reach, self._laws.validity.max_pressure)).any():
            reach = min(reach, self._laws.validity.max_pressure)
            warnings.warn(
                f"{self.name} is extrapolated beyond its data, which reach {reach:g} Pa", stacklevel=3
            )
        return p, t

    def viscosity(self, *, pressure: ArrayLike = 0.0, temperature: ArrayLike) -> Any:
        """In Pa s, at low shear."""
        p, t = self._state(pressure, temperature)
        return (self._laws.viscosity_at(p, t) + 0 * p)[()]

    def density(self, *, pressure: ArrayLike = 0.0, temperature: ArrayLike) -> Any:
        """In kg/m³."""
        p, t = self._state(pressure, temperature)
        return (self._laws.state(p, t).density + 0 * p)[()]


def lubricant(name: str, project: Project | None = None) -> Oil:
    """Of the library, or first of that project. Raises `InputError`."""
    library = local_library()[0]
    library = project.in_use.over(project.definitions).over(library) if project else library
    entry = look_up(from_python(name), library.lubricants, "lubricant")
    return Oil(entry.name, entry.value)
