"""The subcommands that work on rig files: `tribogui data` and `tribogui fit`."""

import argparse
import json
import math
import sys
from collections.abc import Sequence
from dataclasses import asdict
from pathlib import Path
from typing import Any

from tribogui import api
from tribogui.measurements.contacts import measurements_of, traction_curve, unsteady
from tribogui.measurements.curves import Curve, read_curves
from tribogui.measurements.lubricants import parameter_rows
from tribogui.measurements.stribeck import fit_stribeck
from tribogui.project.library.definitions import Entry, look_up
from tribogui.project.library.shelves import Library
from tribogui.project.measurement import KINDS, QUANTITIES, Measurement
from tribogui.project.personal_library import local_library
from tribogui.project.text.errors import InputError, quoted
from tribogui.project.text.nodes import Node
from tribogui.project.text.units import format_quantity
from tribosolvers.core.arrays import plain_rows
from tribosolvers.core.progress import unobserved
from tribosolvers.fitting.least_squares import CannotFit, Fit
from tribosolvers.fitting.refinement import SHEAR_LAWS, Choices, refine
from tribosolvers.fitting.stress_models import LIMITS, fit_eyring_stress, fit_limiting_stress
from tribosolvers.fitting.traction_curve import Reading, read_curve
from tribosolvers.lubricant import Lubricant

_DECIMALS = {"point": ".", "comma": ",", None: ""}
_CONDITIONS = ("load", "speed", "srr", "temperature")


def _parser(name: str, description: str) -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(prog=f"tribogui {name}", description=description)
    parser.add_argument("--json", action="store_true", help="print JSON, in SI units and kelvin")
    parser.add_argument(
        "--decimal", choices=("point", "comma"), help="the decimal sign, if the file is ambiguous"
    )
    return parser


def _curves(path: Path, decimal: Any) -> list[Curve]:
    curves = read_curves(path, _DECIMALS[decimal])  # type: ignore[arg-type]
    warnings = [f"{quoted(curve.name)}: {text}" for curve in curves for text in curve.warnings]
    for line in [*warnings[:20], *[f"and {len(warnings) - 20} more warnings"] * (len(warnings) > 20)]:
        print(line, file=sys.stderr)
    return curves


def data(words: Sequence[str]) -> int:
    parser = _parser("data", "Read the curves in a rig's file.")
    parser.add_argument("file", type=Path)
    arguments = parser.parse_args(words)
    curves = _curves(arguments.file, arguments.decimal)
    if arguments.json:
        listed = [
            {"name": curve.name, "kind": curve.kind, **dict.fromkeys(QUANTITIES), "warnings": curve.warnings}
            | {key: [row[0] for row in plain_rows([values])] for key, values in curve.columns.items()}
            for curve in curves
        ]
        print(json.dumps({"curves": listed}, allow_nan=False))
    for curve in () if arguments.json else curves:
        print(f"{quoted(curve.name)}: {curve.kind}, {len(curve.columns[KINDS[curve.kind][0]])} rows")
        for key, values in curve.columns.items():
            known = [value for value in values.tolist() if not math.isnan(value)]
            print(
                f"  {key}: "
                f"{' to '.join(format_quantity(end(known), QUANTITIES[key].unit) for end in (min, max))}"
            )
    return 0


def _fit_parser() -> argparse.ArgumentParser:
    parser = _parser(
        "fit", "Fit an oil's stresses to traction curves, or the boundary friction to Stribeck curves."
    )
    parser.add_argument("what", choices=("traction", "stribeck"))
    parser.add_argument("files", type=Path, nargs="+", metavar="FILE")
    parser.add_argument("--rig", required=True, help="the rig, such as mtm")
    parser.add_argument(
        "--lubricant", required=True, metavar="NAME", help="the oil whose viscosity gives the film"
    )
    parser.add_argument("--project", type=Path, metavar="FILE", help="a project that defines that oil")
    for key in _CONDITIONS:
        parser.add_argument(f"--{key}", help=f"with its unit, where a file has no {key}")
    parser.add_argument("--creep", action="store_true", help="correct the SRR for the bodies' creep")
    parser.add_argument("--limit", choices=LIMITS, default=LIMITS[0], help="the form of the limiting stress")
    parser.add_argument("--no-temperature", action="store_true", help="leave out the temperature terms")
    parser.add_argument("--refine", choices=SHEAR_LAWS, help="fit whole curves through the fast solver")
    return parser


def _measurements(arguments: argparse.Namespace, library: Library) -> list[Measurement]:
    rig = look_up(Node(arguments.rig, key="--rig"), library.rigs, "rig").value
    setting = rig.contact | {"creep": arguments.creep}
    setting |= {key: getattr(arguments, key) for key in _CONDITIONS}
    found: list[Measurement] = []
    for path in arguments.files:
        curves = [curve for curve in _curves(path, arguments.decimal) if curve.kind == arguments.what]
        if not curves:
            raise InputError(f"holds no {arguments.what} curve", str(path))
        for curve in curves:
            for key in curve.columns.keys() & set(_CONDITIONS):
                if setting[key]:
                    print(f"{quoted(curve.name)} has its own {key}, so --{key} is not used.", file=sys.stderr)
            try:
                found += measurements_of(curve, setting | {"average": curve.needs_averaging}, library)
            except InputError as error:
                advice = f"; the file lacks it, so give --{error.key}" * (error.cause == "is missing")
                raise InputError(error.cause + advice, str(path), key=error.key) from None
    return found


def _described(reading: Reading, measurement: Measurement) -> dict[str, Any]:
    curve, contact = reading.curve, reading.curve.contact
    return {
        "name": curve.name,
        "mean_pressure": curve.mean_pressure,
        "temperature": contact.oil_temperature,
        "speed": contact.speed,
        "eyring_stress": reading.eyring_stress,
        "r_squared": reading.r_squared,
        "max_shear_stress": reading.max_shear_stress,
        "peak_temperature": reading.peak_temperature if reading.max_shear_stress else None,
        "warnings": [*reading.warnings, *unsteady(measurement)],
    }


def _model(fit: Fit, family: str) -> dict[str, Any]:
    model = getattr(fit.oil, family)
    intervals = {
        free.name: width if math.isfinite(width) else None
        for free, width in fit.intervals.items()
        if free.family == family
    }
    parameters = {key: value for key, value in asdict(model).items() if value is not None}
    return {"model": model.name, **parameters, "r_squared": fit.r_squared, "confidence": intervals}


def fit(words: Sequence[str]) -> int:
    arguments = _fit_parser().parse_args(words)
    library = local_library()[0]
    if arguments.project:
        library = api.load(arguments.project).definitions.over(library)
    entry = look_up(Node(arguments.lubricant, key="--lubricant"), library.lubricants, "lubricant")
    measurements = _measurements(arguments, library)
    return (_fit_traction if arguments.what == "traction" else _fit_stribeck)(
        arguments, measurements, entry, library
    )


def _fit_stribeck(
    arguments: argparse.Namespace, measurements: list[Measurement], entry: Entry[Lubricant], library: Library
) -> int:
    try:
        found = fit_stribeck(measurements, entry.name, library, unobserved)
    except CannotFit as error:
        raise InputError(str(error)) from None
    if arguments.json:
        interval = found.interval if math.isfinite(found.interval) else None
        numbers = {"boundary_friction": found.friction, "confidence": interval, "r_squared": found.r_squared}
        print(json.dumps(numbers | {"warnings": found.warnings}, allow_nan=False))
    else:
        print(found, *found.warnings, sep="\n")
    return 0


def _fit_traction(
    arguments: argparse.Namespace, measurements: list[Measurement], entry: Entry[Lubricant], library: Library
) -> int:
    readings = [read_curve(traction_curve(each, entry.name, library)) for each in measurements]
    oil, thermal = entry.value, not arguments.no_temperature
    if arguments.refine:
        attempts = [
            lambda: refine(oil, readings, Choices(arguments.refine, arguments.limit, thermal), unobserved)
        ]
    else:
        attempts = [
            lambda: fit_eyring_stress(oil, readings, thermal),
            lambda: fit_limiting_stress(oil, readings, arguments.limit, thermal),
        ]
    fits, errors = [], []
    for attempt in attempts:
        try:
            fits.append(attempt())  # type: ignore[no-untyped-call]
        except CannotFit as error:
            errors.append(f"{error}.")
            print(f"tribogui: {error}.", file=sys.stderr)
    curves = [_described(*pair) for pair in zip(readings, measurements, strict=True)]
    if arguments.json:
        models = {"shear": None, "limiting_stress": None} | {
            key: _model(each, key) for each in fits for key in each.families
        }
        print(json.dumps({"curves": curves, "models": models, "errors": errors}, allow_nan=False))
    else:
        for curve in curves:
            units = {
                "mean_pressure": "GPa",
                "temperature": "°C",
                "eyring_stress": "MPa",
                "max_shear_stress": "MPa",
            }
            values = (
                f"{key} {format_quantity(curve[key], unit)}" for key, unit in units.items() if curve[key]
            )
            print(f"{quoted(curve['name'])}: {', '.join(values)}", *curve["warnings"], sep="\n  ")
        for each in fits:
            print(
                f"\nR² {each.r_squared:.4f}, with 95 % intervals",
                *map(" ".join, parameter_rows(each)),
                sep="\n  ",
            )
    return 0 if fits else 2
