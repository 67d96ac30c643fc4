"""A solution of the fast model as fields, and the pictures of those."""

import math

import numpy as np

from tribosolvers.contact.conditions import Conditions
from tribosolvers.contact.fields import Fields
from tribosolvers.core.arrays import Array
from tribosolvers.core.views import Axis, Map, Profile, View
from tribosolvers.fast.solution import Solution
from tribosolvers.numerics.layers import nodes_across, running_total
from tribosolvers.numerics.section import temperature_section
from tribosolvers.numerics.walls import Wall

_EVEN = np.linspace(-1, 1, 161)


def _from_above(values: Array, solution: Solution, side: int, is_line: bool) -> Array:
    """NaN outside. `side` is −1 to mirror the solution, and 0 if it holds one of two like halves."""
    from scipy.ndimage import map_coordinates

    rows, (x, y) = solution.rows, np.meshgrid(_EVEN, _EVEN, indexing="ij")
    extent = np.ones_like(y) if is_line else np.sqrt(1 - y**2)
    inside = np.abs(x) < extent if is_line else x**2 + y**2 < 1
    order = np.argsort(rows.across)
    across = side * y[inside] if side else np.abs(y[inside])
    row = np.interp(np.arcsin(across), np.arcsin(rows.across[order]), np.arange(len(order)))
    column = np.arccos(-x[inside] / extent[inside]) * (values.shape[1] - 1) / math.pi
    image = np.full(x.shape, np.nan)
    image[inside] = map_coordinates(values[order], [row, column], order=1, mode="nearest")
    return image


def fields_of(conditions: Conditions, index: int, solution: Solution, film: float) -> Fields:
    """A line without spin has its centre line alone."""
    oil, hertz, section = conditions.lubricant, conditions.hertz, solution.temperature[0]
    slow, quick = (float(surface.speed[index]) for surface in conditions.surfaces)
    fields = {
        "section_x": solution.position * hertz.semi_axis_x[index],
        "height": nodes_across(section.shape[1]).height.copy(),
        "section_temperature": section,
        "section_velocity": slow
        + (quick - slow) * np.array([running_total(each) for each in solution.shear_share[0]]),
        "section_shear_stress": solution.stress[0],
    }
    limit = oil.limiting_stress.limit(oil.state(solution.pressure[0][:, np.newaxis], section)).min(axis=1)
    fields |= {"section_limiting_stress": limit} if np.isfinite(limit).all() else {}
    planes = {
        "pressure": solution.pressure,
        "film": np.full_like(solution.pressure, film),
        "shear_stress": solution.stress,
        "temperature": solution.temperature.max(axis=2),
        "body1_temperature": solution.temperature[..., 0],
        "body2_temperature": solution.temperature[..., -1],
    }
    side = int(np.sign(conditions.spin[index])) * (-1 if conditions.srr[index] < 0 else 1)
    if hertz.is_line and not side:
        return fields | {"x": fields["section_x"]} | {key: each[0] for key, each in planes.items()}
    fields |= {"x": _EVEN * hertz.semi_axis_x[index], "y": _EVEN * conditions.half_width[index]}
    fields |= {key: _from_above(each, solution, side, hertz.is_line) for key, each in planes.items()}
    return fields | {"pressure": np.nan_to_num(fields["pressure"])}


def views_of(fields: Fields, walls: tuple[Wall, Wall]) -> tuple[View, ...]:
    x, t = Axis("x", "µm", fields["section_x"]), fields["section_temperature"]
    temperatures = {"Hottest in the film": t.max(axis=1), "Body 1": t[:, 0], "Body 2": t[:, -1]}
    names = {"section_shear_stress": "Shear stress", "section_limiting_stress": "Limiting stress"}
    stresses = {name: fields[key] for key, name in names.items() if key in fields}
    height = Axis("Height above body 1, z/h", "", fields["height"])
    velocity = {"At the centre": fields["section_velocity"][len(t) // 2]}
    views = (
        temperature_section(x.values, height.values, t, walls, 2 * x.values[-1]),
        Profile("Temperature along the centre line", x, "Temperature", "°C", temperatures),
        Profile("Shear stress along the centre line", x, "Shear stress", "MPa", stresses),
        Profile("Velocity across the film", height, "Velocity", "m/s", velocity),
    )
    if "y" not in fields:
        return views
    axes, hottest = (Axis("x", "µm", fields["x"]), Axis("y", "µm", fields["y"])), fields["temperature"]
    outline = (
        (float(fields["x"][-1]), float(fields["y"][-1])) if np.isnan(hottest[1, 1]) else None
    )  # of an ellipse
    return (
        *views,
        Map("Film temperature from above", *axes, "Temperature", "°C", hottest, outline),
        Map("Shear stress from above", *axes, "Shear stress", "MPa", fields["shear_stress"], outline),
    )
