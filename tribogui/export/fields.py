"""The fields and pictures of one point as NPZ or VTK, in SI units and kelvin."""

import io
import re
from collections.abc import Sequence
from pathlib import Path
from typing import Any

import numpy as np

from tribogui.project.text.files import write_atomically
from tribogui.version import __version__
from tribosolvers.contact.result import Result
from tribosolvers.core.arrays import Array
from tribosolvers.core.views import Axis, Map, Profile, View

SUFFIXES = (".npz", ".vtk")
# A VTK file has these under their pictures' names and under their fields' keys.
_AS_FIELDS = {
    "film_temperature": "temperature",
    "temperature_hottest_in_the_film": "temperature",
    "temperature_body_1": "body1_temperature",
    "temperature_body_2": "body2_temperature",
}


def _key(text: str) -> str:
    return re.sub("[^a-z0-9]+", "_", text.lower()).strip("_")


def _arrays(view: View) -> dict[str, Array]:
    """A map's values are [horizontal, vertical]. Those of a movie have the frame as their first index."""
    frames = view.movie.frames if view.movie else (view,)
    if isinstance(view, Map):
        axes = {"horizontal": view.horizontal.values, "vertical": view.vertical.values}
        values = {"values": np.array([frame.values for frame in frames if isinstance(frame, Map)])}
    else:
        axes = {"axis": view.axis.values}
        curves = [frame.curves for frame in frames if isinstance(frame, Profile)]
        values = {name: np.array([each[name] for each in curves]) for name in view.curves}
    if view.movie:
        return axes | values | {"frames": view.movie.axis.values}
    return axes | {name: only for name, (only,) in values.items()}


def _npz(result: Result) -> bytes:
    """The fields under their keys, and the pictures under `view.array`."""
    arrays: dict[str, Any] = dict(result.fields)
    for view in result.views:
        arrays |= {f"{_key(view.title)}.{_key(name)}": values for name, values in _arrays(view).items()}
    data = io.BytesIO()
    np.savez_compressed(data, **arrays)
    return data.getvalue()


def _same(first: Axis, second: Axis) -> bool:
    return first.label == second.label and np.array_equal(first.values, second.values)


def _on_one_grid(views: Sequence[View]) -> tuple[list[Array], dict[str, Array]]:
    """The maps from above, or where there are none, the profiles along the contact."""
    if maps := [view for view in views if isinstance(view, Map) and view.outline]:
        x, y = maps[0].horizontal, maps[0].vertical
        maps = [view for view in maps if _same(view.horizontal, x) and _same(view.vertical, y)]
        return [x.values, y.values], {view.title.removesuffix(" from above"): view.values.T for view in maps}
    profiles = [view for view in views if isinstance(view, Profile) and view.axis.label == "x"]
    fields = {
        name if name.lower().endswith(view.label.lower()) else f"{view.label} {name}": values
        for view in profiles
        if _same(view.axis, profiles[0].axis)
        for name, values in view.curves.items()
    }
    return [profiles[0].axis.values, np.zeros(1)], fields


def _vtk(views: Sequence[View]) -> bytes:
    """The legacy format, in binary because its text form has no NaN."""
    axes, fields = _on_one_grid(views)
    axes.append(np.zeros(1))
    fields = {_key(name): values for name, values in fields.items()}
    fields |= {_AS_FIELDS[name]: values for name, values in fields.items() if name in _AS_FIELDS}
    parts = [
        f"# vtk DataFile Version 3.0\nTriboGUI {__version__}, SI units and kelvin\nBINARY\n"
        f"DATASET RECTILINEAR_GRID\nDIMENSIONS {' '.join(str(len(axis)) for axis in axes)}".encode()
    ]
    for name, axis in zip("XYZ", axes, strict=True):
        parts += f"{name}_COORDINATES {len(axis)} double".encode(), axis.astype(">f8").tobytes()
    count = len(axes[0]) * len(axes[1])
    parts.append(f"POINT_DATA {count}\nFIELD FieldData {len(fields)}".encode())
    for name, values in fields.items():
        parts += f"{name} 1 {count} double".encode(), values.astype(">f8").tobytes()
    return b"\n".join(parts) + b"\n"


def write_fields(result: Result, path: Path) -> None:
    """A VTK file holds one time. So frames become numbered files beside it, which ParaView opens as one."""
    views = result.views
    if path.suffix.lower() != ".vtk":
        write_atomically(path, _npz(result))
        return
    write_atomically(path, _vtk([view for view in views if not view.movie]))
    for number, frame in enumerate(zip(*(view.movie.frames for view in views if view.movie), strict=True)):
        write_atomically(path.with_stem(f"{path.stem}_frame_{number:03}"), _vtk(frame))
