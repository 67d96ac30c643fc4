"""The inside of a contact as data: arrays in SI units under stable keys. Pictures are drawn from them."""

from typing import TypeAlias

from tribosolvers.core.arrays import Array

Fields: TypeAlias = dict[str, Array]

_OVER_THE_CONTACT = {
    "x": ("x", "In the rolling direction, from the centre"),
    "y": ("y", "Across it. Without y, a field is that of a line, or of the centre line"),
    "pressure": ("x, y", "Above the ambient one"),
    "film": ("x, y", "The gap between the bodies"),
    "shear_stress": ("x, y", "Of the film, as the mean of its two walls; positive along the sliding"),
    "temperature": ("x, y", "The highest across the film"),
    "body1_temperature": ("x, y", "Of its surface"),
    "body2_temperature": ("x, y", "Of its surface"),
    "section_x": ("section_x", "Along the centre line"),
    "height": ("height", "z/h, from body 1 to body 2"),
    "section_temperature": ("section_x, height", "In the film"),
    "section_velocity": ("section_x, height", "Along x"),
    "section_shear_stress": ("section_x", "In the fast model"),
    "section_limiting_stress": ("section_x", "In the fast model and the formulas, if the oil has one"),
}
_OF_THE_PLANE = ("minimum_lambda_ratio", "minimum_film", "hertz_pressure", "friction_coefficient")
_OF_THE_PATH = (*_OF_THE_PLANE, "lambda_ratio", "central_film", "speed", "sliding_speed", "load_per_length")
_TEMPERATURES = ("contact_temperature", "max_temperature")

KEYS = {
    **_OVER_THE_CONTACT,
    "meniscus": ("y", "The x at which a limited inlet film fills the gap; NaN where it does not"),
    "residuals": ("iteration", "What each outer iteration still changed, over all grids"),
    "subsurface_x": ("subsurface_x", "In the plane y = 0"),
    "subsurface_z": ("subsurface_z", "The depth"),
    "von_mises": ("subsurface_x, subsurface_z", "The stress in the body with the larger peak"),
    "tresca": ("subsurface_x, subsurface_z", "The largest shear stress there"),
    "roller_x": ("roller_x", "Under a roller that has a profile"),
    "roller_y": ("roller_y", "From its middle"),
    "roller_pressure": ("roller_x, roller_y", "Under it"),
    "roller_film": ("roller_x, roller_y", "Under it"),
    "roller_meniscus": ("roller_y", "As `meniscus`"),
    "slice_y": ("slice_y", "The middles of the slices of its dry contact"),
    "slice_pressure": ("slice_y", "Beneath the axis"),
    "slice_gap": ("slice_y", "Of the dry contact"),
    "slice_drop": ("slice_y", "Of the profile"),
    "slice_central_film": ("slice_y", "Without side leakage, where the whole roller's film is not found"),
    "slice_minimum_film": ("slice_y", "Likewise"),
    "time": ("time", "Of each step, while features pass"),
    "feature_position": ("time", "The x of a single feature's centre"),
    "central_film_in_time": ("time", "At x = y = 0"),
    "minimum_film_in_time": ("time", "Anywhere"),
    "highest_pressure_in_time": ("time", "Anywhere"),
    "frame_step": ("frame_step", "The index into `time` of each of up to 60 frames"),
    "centre_x": ("centre_x", "The nodes of the centre line near the contact"),
    "centre_pressure": ("frame_step, centre_x", "In time"),
    "centre_film": ("frame_step, centre_x", "In time"),
    "centre_steady_pressure": ("centre_x", "Without the features, on the same grid"),
    "centre_steady_film": ("centre_x", "Likewise"),
    "frame_x": ("frame_x", "At most 140 places"),
    "frame_y": ("frame_y", "141 even places"),
    "frame_pressure": ("frame_step, frame_x, frame_y", "In time"),
    "frame_film": ("frame_step, frame_x, frame_y", "In time"),
    "path_position": ("path_position", "On a gear's path of contact, from 0 to 1"),
    "plane_position": ("plane_position", "Likewise, evenly spaced"),
    "plane_across": ("plane_across", "Across the face"),
    "element_angle": ("element_angle", "Of each of a bearing's elements, from the load line"),
    **{f"path_{key}": ("path_position", "The size of that result") for key in _OF_THE_PATH + _TEMPERATURES},
    **{
        f"plane_{key}": ("plane_position, plane_across", "That result")
        for key in _OF_THE_PLANE + _TEMPERATURES
    },
    **{
        f"{race}_{key}": ("element_angle", "That result on this race")
        for race in ("inner", "outer")
        for key in ("load", *_OF_THE_PLANE[:3])
    },
    **{
        f"slip_{key}": (
            ", ".join(f"slip_{axis}" for axis in axes.split(", ")),
            "Of the fast model, where `auto` adds spin or creep",
        )
        for key, (axes, _) in _OVER_THE_CONTACT.items()
    },
}
"""Each with its axes and its meaning. A point has those that apply to it."""
