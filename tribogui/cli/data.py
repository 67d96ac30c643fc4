"""`tribogui data`: show the curves in a rig's file."""

import json
import math
from collections.abc import Sequence
from pathlib import Path
from typing import Any

from tribogui.cli.console import SUCCESS
from tribogui.cli.rig_files import read_and_warn, rig_file_parser
from tribogui.measurements.curves import Curve
from tribogui.project.measurement import KINDS, QUANTITIES
from tribogui.project.text.errors import quoted
from tribogui.project.text.units import format_quantity
from tribosolvers.core.arrays import plain_rows
from tribosolvers.core.findings import texts


def _as_json(curve: Curve) -> dict[str, Any]:
    """Every quantity has its key, with null where the curve lacks it."""
    listed = {
        "name": curve.name,
        "kind": curve.kind,
        **dict.fromkeys(QUANTITIES),
        "warnings": texts(curve.findings),
    }
    return listed | {key: [row[0] for row in plain_rows([values])] for key, values in curve.columns.items()}


def _print_ranges(curve: Curve) -> None:
    print(f"{quoted(curve.name)}: {curve.kind}, {len(curve.columns[KINDS[curve.kind].x])} rows")
    for key, values in curve.columns.items():
        known = [value for value in values.tolist() if not math.isnan(value)]
        unit = QUANTITIES[key].unit
        print(f"  {key}: {format_quantity(min(known), unit)} to {format_quantity(max(known), unit)}")


def main(words: Sequence[str]) -> int:
    parser = rig_file_parser("data", "Read the curves in a rig's file.")
    parser.add_argument("file", type=Path)
    arguments = parser.parse_args(words)
    curves = read_and_warn(arguments.file, arguments.decimal)
    if arguments.json:
        print(json.dumps({"curves": [_as_json(curve) for curve in curves]}, allow_nan=False))
    else:
        for curve in curves:
            _print_ranges(curve)
    return SUCCESS
