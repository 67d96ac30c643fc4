"""A solved mesh as fields along the path of contact and over the plane of action, and their pictures."""

import math

import numpy as np

from tribosolvers.contact.fields import Fields
from tribosolvers.contact.result import FILM, TEMPERATURE, Result
from tribosolvers.core.arrays import Array
from tribosolvers.core.parameters import table
from tribosolvers.core.views import Axis, Map, Profile, View
from tribosolvers.machines.gears.path import Path

ALONG = "along the path of contact"
OVER = "over the plane of action"
_POSITION = "Position, from the pinion's root to its tip"
_MAP_POSITIONS, _MAP_PLACES = 161, 81
_COLOURED_FILM = 0.9  # of the plane; the thick film at a relieved tip would take up all the colours

_PROFILES = (
    ("Lambda ratio", "", {"Minimum λ": "minimum_lambda_ratio", "Central λ": "lambda_ratio"}),
    ("Hertz pressure", "GPa", {"Hertz pressure": "hertz_pressure"}),
    ("Speed", "m/s", {"Sliding": "sliding_speed", "Entrainment": "speed"}),
    ("Film", "nm", {"Central": "central_film", "Minimum": "minimum_film"}),
    ("Temperature", "°C", {table(Result)[key].label: key for key in TEMPERATURE}),
    ("Friction coefficient", "", {"Friction coefficient": "friction_coefficient"}),
    ("Load per length", "N/mm", {"Load per length": "load_per_length"}),
)
_MAPS = (
    ("Minimum λ", "", "minimum_lambda_ratio"),
    ("Minimum film", "nm", "minimum_film"),
    ("Hertz pressure", "GPa", "hertz_pressure"),
    *(("Temperature", "°C", key) for key in TEMPERATURE),
    ("Friction coefficient", "", "friction_coefficient"),
)


def _between_stations(path: Path, key: str, positions: Array, loads: Array) -> Array:
    """Each place takes from the two stations beside it what they give at its own load."""
    values = np.zeros_like(loads)
    for station, only_this in enumerate(np.eye(len(path.stations))):
        shares = np.interp(positions, path.positions, only_this)
        near = shares > 0
        values[near] += shares[near, None] * path.at_loads(key, station, loads[near])
    return values


def _hertz_pressure(path: Path, positions: Array, loads: Array) -> Array:
    """It goes with √(w/R)."""
    radius = path.sharing.gears.reduced_radius
    known = path.column("load_per_length")[0] / radius(path.positions[0])
    radii = np.array([radius(position) for position in positions])
    return path.column("hertz_pressure")[0] * np.sqrt(loads / radii[:, None] / known)


def fields_of(path: Path) -> Fields:
    """Along the path, a helical pair's are at the highest load. Over the plane, unloaded flanks are NaN."""
    positions, across = np.linspace(0, 1, _MAP_POSITIONS), np.linspace(0, 1, _MAP_PLACES)
    loads = path.sharing.load(positions, across)
    fields = {
        "path_position": path.positions,
        "plane_position": positions,
        "plane_across": across * path.sharing.gears.face_width,
    }
    for key in (key for _, _, curves in _PROFILES for key in curves.values() if path.has(key)):
        fields[f"path_{key}"] = np.abs(path.column(key))
    for key in (key for _, _, key in _MAPS if path.has(key)):
        values = (
            _hertz_pressure(path, positions, loads)
            if key == "hertz_pressure"
            else _between_stations(path, key, positions, loads)
        )
        fields[f"plane_{key}"] = np.where(loads < path.sharing.lightest_load, np.nan, values)
    return fields


def views_of(fields: Fields) -> tuple[View, ...]:
    views, axis = list[View](), Axis(_POSITION, "%", fields["path_position"])
    for label, unit, keys in _PROFILES:
        if curves := {name: fields[f"path_{key}"] for name, key in keys.items() if f"path_{key}" in fields}:
            views.append(Profile(f"{label} {ALONG}", axis, label, unit, curves))
    axes = (
        Axis(_POSITION, "%", fields["plane_position"]),
        Axis("Across the face", "mm", fields["plane_across"]),
    )
    for label, unit, key in _MAPS:
        if (values := fields.get(f"plane_{key}")) is not None:
            ceiling = float(np.nanquantile(values, _COLOURED_FILM)) if key in FILM else math.inf
            views.append(Map(f"{label} {OVER}", *axes, label, unit, values, ceiling=ceiling))
    return tuple(views)
