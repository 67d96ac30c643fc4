"""The stress under a plane wave of load, and what is made of a whole field of stress.

Under a surface load e^(iκl), every stress in an elastic half-space is a combination of e^(−κz) and
κz e^(−κz). Any load is a sum of such waves, and its stress is the same sum.
"""

from dataclasses import dataclass
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np

from tribosolvers.contact.fields import Fields
from tribosolvers.core.arrays import Array, Values
from tribosolvers.core.views import Axis, Map, View

BELOW = "below the surface"
STRESS_FIELDS = ("subsurface_x", "subsurface_z", "von_mises", "tresca")


class Wave(NamedTuple):
    """A load e^(iκl) along a direction l, times e^(−κz), and that times κz. Any sum of such will do."""

    plain: Any
    deep: Any


def wave_stress(pressure: Wave, traction: Wave, cosine: Values, poisson_ratio: float) -> Any:
    """σx, σy, σz and τxz, stacked and complex. The traction acts along x, and `cosine` is that from x to l.

    Along l the wave is in plane strain. The part of the traction across l is pure antiplane shear.
    """
    p = pressure
    q = traction
    c = cosine
    sine_squared = 1 - c * c
    along = p.deep - p.plain + 1j * c * (2 * q.plain - q.deep)
    normal = -p.plain - p.deep + 1j * c * q.deep
    across = poisson_ratio * (along + normal)
    twist = 2j * c * sine_squared * q.plain
    shear = c * (1j * p.deep - c * (q.plain - q.deep)) - sine_squared * q.plain
    return np.stack(
        [
            c * c * along + sine_squared * across + twist,
            sine_squared * along + c * c * across - twist,
            normal,
            shear,
        ]
    )


def tresca(stress: Array) -> Array:
    """Half the spread of the principal stresses. In this plane of symmetry, σy is one of them."""
    sx, sy, sz, shear = stress
    centre = (sx + sz) / 2  # of Mohr's circle in the x-z plane
    radius = np.sqrt(((sx - sz) / 2) ** 2 + shear**2)
    return (np.maximum(centre + radius, sy) - np.minimum(centre - radius, sy)) / 2


def von_mises(stress: Array) -> Array:
    sx, sy, sz, shear = stress
    return np.sqrt(((sx - sy) ** 2 + (sy - sz) ** 2 + (sz - sx) ** 2) / 2 + 3 * shear**2)


def _vertex(values: Array, index: int) -> tuple[float, float]:
    """The offset and the gain of the parabola through a largest value and its neighbours."""
    if not 0 < index < len(values) - 1:
        return 0.0, 0.0
    before, own, after = values[index - 1 : index + 2].tolist()
    offset = (after - before) / (2 * max(2 * own - before - after, 1e-300))
    return offset, offset * (after - before) / 4


def peak(values: Array, depths: Array) -> tuple[float, float]:
    """The largest of values[x, depth] and its depth, both found between the even nodes."""
    i, j = (int(index) for index in np.unravel_index(values.argmax(), values.shape))
    _, gain_along = _vertex(values[:, j], i)
    offset, gain_down = _vertex(values[i], j)
    return float(values[i, j]) + gain_along + gain_down, float(depths[j] + offset * (depths[1] - depths[0]))


@dataclass(frozen=True)
class Field:
    x: Array
    depths: Array
    stress: Array
    """[component, x, depth]"""

    @cached_property
    def peak(self) -> tuple[float, float]:
        return peak(tresca(self.stress), self.depths)

    def fields(self) -> Fields:
        return dict(
            zip(
                STRESS_FIELDS, (self.x, self.depths, von_mises(self.stress), tresca(self.stress)), strict=True
            )
        )

    def views(self) -> tuple[View, ...]:
        axes = Axis("x", "µm", self.x), Axis("z, into the body", "µm", -self.depths[::-1])
        return tuple(
            Map(f"{name} {BELOW}", *axes, name, "MPa", measure(self.stress)[:, ::-1].astype(np.float32))
            for name, measure in (("Von Mises stress", von_mises), ("Tresca shear stress", tresca))
        )
