"""Shear stress and pressure along the centre line of a solved contact."""

import numpy as np

from tribosolvers.analytical.friction import Friction
from tribosolvers.contact.result import Result
from tribosolvers.core.views import Axis, Profile, View


def centre_line_views(result: Result, friction: Friction) -> tuple[View, ...]:
    """x = −b cos θ and p = p_H sin θ, which puts the points closest where the pressure is steepest."""
    assert result.hertz_pressure and result.semi_axis_x and result.central_film and result.speed
    oil = friction.lubricant
    hertz_pressure = np.array(result.hertz_pressure)
    temperature = np.array(result.contact_temperature)
    shear_rate = np.array(abs(result.srr or 0) * result.speed / result.central_film)
    theta = np.linspace(0, np.pi, 181)
    axis = Axis("x", "µm", -result.semi_axis_x * np.cos(theta))
    p = hertz_pressure * np.sin(theta)
    stresses = {"Shear stress": friction.stress(p, hertz_pressure, temperature, shear_rate)}
    limit = oil.limiting_stress.limit(oil.state(p, temperature))
    if np.isfinite(limit).all():
        stresses["Limiting stress"] = limit
    return (
        Profile("Shear stress along the centre line", axis, "Shear stress", "MPa", stresses),
        Profile("Pressure along the centre line", axis, "Pressure", "GPa", {"Hertz pressure": p}),
    )
