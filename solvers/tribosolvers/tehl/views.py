"""Pictures of the full solver's fields, thinned out to what a screen can show."""

import math
from dataclasses import replace

import numpy as np

from tribosolvers.contact.fields import Fields
from tribosolvers.core.arrays import Array
from tribosolvers.core.views import IN_TIME, Axis, Map, Movie, Profile, View
from tribosolvers.numerics.section import temperature_section
from tribosolvers.tehl.fields import Crop, centre_line
from tribosolvers.tehl.gap import Profile as RollerProfile
from tribosolvers.tehl.model import Model

INLET_OIL = "Inlet film and meniscus"

_PIXELS = 300
_FILM_CEILING = 2.0  # times the central film; the gap outside the contact would swamp the scale
_CEILING_IN_TIME = 3.0  # room for a dent's oil
_PIXELS_ALONG, _PIXELS_ACROSS = 400, 150  # of a roller; the first over half of it
_SHOWN_INLET = 1.3  # times the domain's outlet
_NEAR_A_SHARP_EDGE = 0.2  # of b; nearer than this, the slices no longer stand for the dry contact
_ALONG_THE_ROLLER = "Along the roller, y"


def _along(title: str, unit: str, x: Array, curves: dict[str, Array]) -> Profile:
    return Profile(f"{title} along the centre line", Axis("x", "µm", x), title, unit, curves)


def _from_above(model: Model, title: str, unit: str, axes: tuple[Array, Array], values: Array) -> Map:
    outline = None if model.part(RollerProfile) else (model.length, model.width)
    label = title.removeprefix("Film ").capitalize()
    return Map(
        f"{title} from above",
        Axis("x", "µm", axes[0]),
        Axis("y", "µm", axes[1]),
        label,
        unit,
        values,
        outline,
    )


def _velocity(fields: Fields) -> Profile:
    gap, centre = centre_line(fields["film"]), int(np.abs(fields["x"]).argmin())
    places = {"At the centre": centre}
    for films in (2, 12):
        places[f"Inlet, {films} films wide"] = int(np.abs(gap[:centre] - films * gap[centre]).argmin())
    curves = {name: fields["section_velocity"][i] for name, i in places.items()}
    height = Axis("Height above body 1, z/h", "", fields["height"])
    return Profile("Velocity across the film", height, "Velocity", "m/s", curves)


def _inlet_oil(fields: Fields, model: Model, ceiling: float) -> dict[str, Array]:
    """The layer that arrives on the centre line, rising to the gap at the meniscus."""
    gap, meniscus = centre_line(fields["film"]), fields.get("meniscus", [math.nan])
    first_full = int(np.searchsorted(fields["x"], meniscus[len(meniscus) // 2]))
    if first_full >= len(gap):
        return {}
    oil = np.full(len(gap), np.nan)
    oil[:first_full] = min(model.inlet_film, ceiling)
    oil[first_full] = min(gap[first_full], ceiling)
    return {INLET_OIL: oil}


def views_of(fields: Fields, model: Model) -> tuple[View, ...]:
    crop, x, film = Crop(fields, model, _PIXELS), fields["x"], fields["film"]
    ceiling = _FILM_CEILING * crop.central_film
    near, hertz = (
        np.where(film < 2 * ceiling, film, np.nan),
        np.sqrt(np.maximum(1 - (x / model.length) ** 2, 0)),
    )

    def along(title: str, unit: str, curves: dict[str, Array]) -> Profile:
        return _along(
            title, unit, crop.x, {name: centre_line(each)[crop.columns] for name, each in curves.items()}
        )

    def above(title: str, unit: str, key: str) -> Map:
        return _from_above(model, title, unit, (crop.even_x, crop.even_y), crop.evenly(fields[key]))

    def sideways(title: str, unit: str, curves: dict[str, Array]) -> Profile:
        shown = {name: each[crop.rows].astype(float) for name, each in curves.items()}
        return Profile(f"{title} across the contact", Axis("y", "µm", crop.y), title, unit, shown)

    walls = {"Body 1": fields["body1_temperature"], "Body 2": fields["body2_temperature"]}
    section, residuals = fields["section_temperature"][crop.columns], np.maximum(fields["residuals"], 1e-9)
    iterations = Axis("Iteration, over all grids", "", np.arange(1.0, len(residuals) + 1))
    views: list[View] = [
        along("Pressure", "GPa", {"Pressure": fields["pressure"], "Hertz pressure": model.pressure * hertz}),
        along("Film", "nm", {"Film": near, **_inlet_oil(fields, model, 2 * ceiling)}),
        along("Temperature", "°C", {"Hottest in the film": fields["temperature"], **walls}),
        along("Shear stress", "MPa", {"Shear stress": fields["shear_stress"]}),
        temperature_section(crop.x, fields["height"], section, model.walls, 2 * model.length),
        _velocity(fields),
        Profile("Convergence", iterations, "Change in an iteration", "", {"Change": residuals}, True),
    ]
    if model.is_line:
        return tuple(views)
    centre, thinnest = int(np.abs(x).argmin()), int(film.min(axis=1).argmin())
    meniscus = (fields["meniscus"], fields["y"]) if "meniscus" in fields else None
    return (
        replace(above("Film", "nm", "film"), ceiling=ceiling, meniscus=meniscus),
        above("Pressure", "GPa", "pressure"),
        above("Film temperature", "°C", "temperature"),
        above("Shear stress", "MPa", "shear_stress"),
        sideways("Pressure", "GPa", {"Through the centre": fields["pressure"][centre]}),
        sideways("Film", "nm", {"Through the centre": near[centre], "Through the minimum": near[thinnest]}),
        sideways("Temperature", "°C", {"Hottest in the film": fields["temperature"][centre]}),
        *views,
    )


def _frame(fields: Fields, model: Model, number: int) -> list[View]:
    x, steady = fields["centre_x"], fields["centre_steady_film"]
    ceiling = _CEILING_IN_TIME * float(np.interp(0, x, steady))
    films = {
        name: np.where(steady < ceiling, each, np.nan)
        for name, each in (("Film", fields["centre_film"][number]), ("Smooth", steady))
    }
    pressures = {"Pressure": fields["centre_pressure"][number], "Smooth": fields["centre_steady_pressure"]}
    frame: list[View] = [_along("Film", "nm", x, films), _along("Pressure", "GPa", x, pressures)]
    if model.is_line:
        return frame
    axes = fields["frame_x"], fields["frame_y"]
    film = replace(_from_above(model, "Film", "nm", axes, fields["frame_film"][number]), ceiling=ceiling)
    return [film, _from_above(model, "Pressure", "GPa", axes, fields["frame_pressure"][number]), *frame]


def views_in_time(fields: Fields, model: Model, is_cut_short: bool = False) -> tuple[View, ...]:
    """The movies open where the pressure is highest, or else at their end."""
    if "time" not in fields:
        return ()
    axis, steps, pressures = (
        Axis("Time", "ms", fields["time"]),
        fields["frame_step"].astype(int),
        fields["highest_pressure_in_time"],
    )
    if "feature_position" in fields:  # a single feature's place says more than the time does
        axis = Axis("The feature's centre at x", "µm", fields["feature_position"])
    first, at_frames = (
        len(steps) - 1 if is_cut_short else int(pressures[steps].argmax()),
        replace(axis, values=axis.values[steps]),
    )
    movies = tuple(
        replace(frames[first], title=frames[0].title + IN_TIME, movie=Movie(at_frames, frames, first))
        for frames in zip(*(_frame(fields, model, number) for number in range(len(steps))), strict=True)
    )
    if len(pressures) == 1:
        return movies
    films = {"At the centre": fields["central_film_in_time"], "Thinnest": fields["minimum_film_in_time"]}
    return (
        *movies,
        Profile("Film over time", axis, "Film", "nm", films),
        Profile("Pressure over time", axis, "Pressure", "GPa", {"Highest": pressures}),
    )


def _along_the_roller(quantity: str, unit: str, y: Array, curves: dict[str, Array]) -> Profile:
    return Profile(f"{quantity} along the roller", Axis(_ALONG_THE_ROLLER, "mm", y), quantity, unit, curves)


def _under_the_roller(fields: Fields, quantity: str, unit: str, ceiling: float = math.inf) -> Map:
    x, y, values = fields["roller_x"], fields["roller_y"], fields[f"roller_{quantity.lower()}"]
    columns = np.flatnonzero(x > -_SHOWN_INLET * x[-1])
    columns, even = (
        columns[:: math.ceil(len(columns) / _PIXELS_ACROSS)],
        np.linspace(y[0], y[-1], 2 * _PIXELS_ALONG + 1),
    )
    image = np.array([np.interp(even, y, values[i]) for i in columns], np.float32).T
    axes = Axis(_ALONG_THE_ROLLER, "mm", even), Axis("x", "µm", x[columns])
    return Map(f"{quantity} under the roller", *axes, quantity, unit, image, ceiling=ceiling)


def _lubricated_roller(fields: Fields, line: Model) -> list[View]:
    y, gaps = fields["roller_y"], fields["roller_film"]
    pressure, film = (
        np.array([np.interp(0, fields["roller_x"], row) for row in each.T])
        for each in (fields["roller_pressure"], gaps)
    )
    dry = np.interp(y, fields["slice_y"], fields["slice_pressure"])
    pressures = {
        "Beneath the axis": pressure,
        "Dry contact": dry,
        "Even load": np.full_like(y, line.pressure),
    }
    ceiling = _FILM_CEILING * max(film[len(y) // 2], film[pressure.argmax()])
    films = {"Beneath the axis": film, "Thinnest": gaps.min(axis=0).astype(float)}
    return [
        _along_the_roller("Pressure", "GPa", y, pressures),
        _along_the_roller(
            "Film", "nm", y, {name: np.where(h < ceiling, h, np.nan) for name, h in films.items()}
        ),
        _under_the_roller(fields, "Pressure", "GPa"),
        _under_the_roller(fields, "Film", "nm", ceiling),
    ]


def _dry_roller(fields: Fields, line: Model, length: float) -> list[View]:
    y, pressure = fields["slice_y"], fields["slice_pressure"]
    is_sharp = pressure[-1] > 0
    shown = np.abs(y) <= max(length / 2 - is_sharp * _NEAR_A_SHARP_EDGE * line.length, np.abs(y).min())
    name = "Dry, unbounded at the ends" if is_sharp else "Dry contact"
    pressures = {name: pressure[shown], "Even load": np.full(shown.sum(), line.pressure)}
    views: list[View] = [_along_the_roller("Pressure", "GPa", y[shown], pressures)]
    if "slice_central_film" in fields:
        films = {
            f"{name}, without side leakage": fields[f"slice_{name.lower()}_film"][shown]
            for name in ("Central", "Minimum")
        }
        views.append(_along_the_roller("Film", "nm", y[shown], films))
    return views


def roller_views(fields: Fields, line: Model, length: float) -> tuple[View, ...]:
    """From end to end. The drop ends a little beyond the contact; a rounded edge would swamp the scale."""
    shown = fields["slice_gap"] < line.film_scale
    drop = _along_the_roller("Drop", "µm", fields["slice_y"][shown], {"Drop": fields["slice_drop"][shown]})
    return *(
        _lubricated_roller(fields, line) if "roller_film" in fields else _dry_roller(fields, line, length)
    ), drop
