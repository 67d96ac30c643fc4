"""Shear stress and pressure along the centre line of a solved contact."""

from dataclasses import replace

import numpy as np

from tribosolvers.analytical.friction import Friction
from tribosolvers.contact.fields import Fields
from tribosolvers.contact.result import Result
from tribosolvers.core.views import Axis, Profile, View


def with_centre_line(result: Result, friction: Friction) -> Result:
    """x = −b cos θ and p = p_H sin θ, which puts the points closest where the pressure is steepest."""
    assert result.hertz_pressure and result.semi_axis_x and result.central_film and result.speed
    oil = friction.lubricant
    hertz_pressure = np.array(result.hertz_pressure)
    temperature = np.array(result.contact_temperature)
    shear_rate = np.array(abs(result.srr or 0) * result.speed / result.central_film)
    theta = np.linspace(0, np.pi, 181)
    p = hertz_pressure * np.sin(theta)
    fields = {
        "x": -result.semi_axis_x * np.cos(theta),
        "pressure": p,
        "film": np.full_like(p, result.central_film),
        "temperature": np.full_like(p, temperature),
        "shear_stress": friction.stress(p, hertz_pressure, temperature, shear_rate),
    }
    limit = oil.limiting_stress.limit(oil.state(p, temperature))
    if np.isfinite(limit).all():
        fields |= {"section_x": fields["x"], "section_limiting_stress": limit}
    return replace(result, fields=fields, views=_views(fields))


def _views(fields: Fields) -> tuple[View, ...]:
    axis, names = (
        Axis("x", "µm", fields["x"]),
        {"shear_stress": "Shear stress", "section_limiting_stress": "Limiting stress"},
    )
    stresses = {name: fields[key] for key, name in names.items() if key in fields}
    return (
        Profile("Shear stress along the centre line", axis, "Shear stress", "MPa", stresses),
        Profile(
            "Pressure along the centre line", axis, "Pressure", "GPa", {"Hertz pressure": fields["pressure"]}
        ),
    )
