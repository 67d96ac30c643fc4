"""From a table's cells to a curve in SI units. What is ambiguous raises an error that says so."""

import math
import re
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Literal, TypeAlias

import numpy as np

from tribogui.measurements.cells import MISSING, from_file
from tribogui.measurements.headings import Role, si_scale
from tribogui.measurements.tables import Table, find_tables
from tribogui.project.measurement import KINDS, QUANTITIES
from tribogui.project.text.errors import InputError, quoted
from tribogui.project.text.numbers import split_number
from tribogui.project.text.units import format_quantity, unit
from tribosolvers.core.arrays import Array

Decimal: TypeAlias = Literal[".", ",", ""]
"""Empty to tell it from the numbers."""

_DOUBTFUL = re.compile(r"[-+−]?[1-9]\d{0,2}[.,]\d{3}(?![\d.,eE])")
_WITH_DECIMALS = re.compile(r"[-+−]?[\d.,' ]*([.,])\d+\s*%?")
_PLAIN = re.compile(r"[-+]?\d*\.?\d+(?:[eE][-+]?\d{1,2})?", re.ASCII)
_PROBES_AGREE = 2.0  # K


@dataclass(frozen=True, eq=False)
class Curve:
    name: str
    kind: str
    columns: dict[str, Array]
    warnings: tuple[str, ...]

    @property
    def needs_averaging(self) -> bool:
        """Whether it is a traction curve that shows its offset: it has both signs of SRR, or SRR 0."""
        srr = self.columns["srr"] if self.kind == "traction" else np.empty(0)
        return bool((srr <= 0).any() and (srr >= 0).any())


class NoCurve(InputError):
    """A table's columns make no kind of curve."""


def _cell(cells: list[str], index: int) -> str:
    return cells[index].strip() if index < len(cells) else ""


def _lines(numbers: list[int]) -> str:
    return (
        f"line{'s' * (len(numbers) > 1)} {', '.join(map(str, numbers[:8]))}{' and more' * (len(numbers) > 8)}"
    )


def _decimal_signs(table: Table, roles: list[Role]) -> set[str]:
    """Those of the numbers that can be read in only one way."""
    texts = {
        _cell(cells, index)
        for _, cells in table.rows[:200]
        for index, role in enumerate(roles)
        if role.quantity
    }
    found = (_WITH_DECIMALS.fullmatch(text) for text in texts if not _DOUBTFUL.match(text))
    return {each[1] for each in found if each and each[0].count(each[1]) == 1}


def _number(text: str, role: Role, signs: set[str]) -> float:
    """In the role's unit, unless the cell has its own."""
    if text.casefold() in MISSING:
        return math.nan
    if found := _DOUBTFUL.match(text):
        if len(signs) != 1:
            reason = "has both decimal points and commas" if signs else "does not show its decimal sign"
            raise InputError(f"{quoted(text)} is ambiguous, since the table {reason}; state which it is")
        grouped = not signs & set(found[0])
        text = re.sub("[.,]", "" if grouped else ".", text, count=1)
    value, own = split_number(text)
    factor, zero = si_scale(Role(role.quantity, own or role.unit))
    return value * factor + zero


def _column(table: Table, index: int, role: Role, signs: set[str]) -> Array:
    texts = [_cell(cells, index) for _, cells in table.rows]
    name = table.headings[index] or f"column {index + 1}"
    if (signs == {"."} or not any(map(_DOUBTFUL.match, texts))) and all(map(_PLAIN.fullmatch, texts)):
        try:
            factor, zero = si_scale(role)
        except InputError as error:
            raise InputError(error.cause, table.file, table.line, name) from None
        return np.array(texts, dtype=float) * factor + zero
    values = np.empty(len(texts))
    for row, text in enumerate(texts):
        try:
            values[row] = _number(text, role, signs)
        except InputError as error:
            raise InputError(error.cause, table.file, table.rows[row][0], name) from None
    return values


def detected_roles(table: Table) -> list[Role]:
    """Empty columns get no role. Nor does the first of a PCS export's two copies, which is rounded."""
    roles = table.roles()
    for index, role in enumerate(roles):
        empty = role.quantity and all(_cell(cells, index).casefold() in MISSING for _, cells in table.rows)
        if empty or (index < 2 and _repeats_plotted_pair(table)):
            roles[index] = Role()
    return roles


def _repeats_plotted_pair(table: Table) -> bool:
    names = table.headings
    return len(names) > 8 and not any(names[2:8]) and set(names[:2]) <= set(names[8:])


def _varies(values: Array | None, least: float = 0.0) -> bool:
    if values is None:
        return False
    return bool(np.nanmax(values) - np.nanmin(values) > max(0.3 * np.nanmax(np.abs(values)), least))


def _kind(table: Table, columns: dict[str, Array]) -> str | None:
    possible = [kind for kind, (x, y, _) in KINDS.items() if x in columns and y in columns]
    if _repeats_plotted_pair(table):
        plotted = tuple(role.quantity for role in table.roles()[:2])
        if kind := next((kind for kind in possible if KINDS[kind][:2] == plotted), None):
            return kind
    likely = {
        "viscosity": True,
        "film": True,
        "traction": _varies(columns.get("srr"), 0.01 * ("time" in columns)),
        "stribeck": _varies(columns.get("speed")),
        "timed": True,
    }
    return next(
        (kind for kind, fits in likely.items() if fits and kind in possible), next(iter(possible), None)
    )


def _without_summary_rows(table: Table, warnings: list[str]) -> Table:
    """Rows such as `Mean` or `Total`, which start with a word where a number belongs."""

    def is_summary(cells: list[str]) -> bool:
        label = next(cell.strip() for cell in cells if cell.strip())
        return bool(re.fullmatch(r"(?i)(mean|average|avg|total|sum|std|stdev|min|max|median)[.:]?", label))

    if summaries := [line for line, cells in table.rows if is_summary(cells)]:
        warnings.append(f"A summary of other rows is left out: {_lines(summaries)}.")
    rows = [row for row in table.rows if row[0] not in summaries]
    named = max((index for index, name in enumerate(table.headings) if name), default=len(table.headings))
    for line, cells in rows:
        if any(map(str.strip, cells[named + 1 :])) and re.match(r"\s*\d+\s*$", cells[named + 1]):
            cause = "this row has more values than there are headings; do decimal commas split its numbers?"
            raise InputError(cause, table.file, line)
    return replace(table, rows=rows)


def _choose(table: Table, found: list[tuple[int, Role, Array]], warnings: list[str]) -> Array:
    """One of several columns for a quantity."""
    (index, role, values), *others = sorted(found, key=lambda item: item[1].rank)
    for other, other_role, other_values in others:
        names = quoted(table.headings[index]), quoted(table.headings[other])
        apart = float(np.nanmax(np.append(np.abs(values - other_values), 0)))
        if other_role.rank == role.rank and not np.array_equal(values, other_values, equal_nan=True):
            cause = (
                f"columns {index + 1} and {other + 1} both hold the "
                f"{role.quantity.replace('_', ' ')}, with different values"
            )
            raise InputError(
                f"{cause}; choose one in the window, or keep one curve in a table",
                table.file,
                table.line,
                names[0],
            )
        if apart > (_PROBES_AGREE if role.quantity == "temperature" else 0):
            gap = format_quantity(
                apart, "K" if role.quantity == "temperature" else QUANTITIES[role.quantity].unit, 2
            )
            warnings.append(f"{names[0]} is used, and {names[1]} differs from it by up to {gap}.")
    return values


def read_table(table: Table, roles: list[Role] | None = None, decimal: Decimal = "") -> Curve:
    """`roles` and `decimal` are the user's corrections."""
    roles, warnings = roles or detected_roles(table), []
    if table.interruptions:
        warnings.append(f"Text among the rows is left out: {_lines(sorted(table.interruptions))}.")
    table = _without_summary_rows(table, warnings)
    signs: set[str] = {decimal} if decimal else _decimal_signs(table, roles) or set(table.likely_decimal)
    found: dict[str, list[tuple[int, Role, Array]]] = {}
    for index, role in enumerate(roles):
        if role.quantity and not np.isnan(values := _column(table, index, role, signs)).all():
            found.setdefault(role.quantity, []).append((index, role, values))
    columns = {
        key: np.array([float(f"{v:.12g}") for v in _choose(table, found[key], warnings)])
        for key in QUANTITIES
        if key in found
    }
    if (kind := _kind(table, columns)) is None:
        seen = ", ".join(columns) or "nothing"
        cause = "expected friction with SRR, speed or time; film with speed; or viscosity with pressure"
        raise NoCurve(
            f"{cause}. The headings name {seen}; rename them, or choose in the window", table.file, table.line
        )
    if kind == "viscosity" and unit(found["viscosity"][0][1].unit).dimension == unit("cSt").dimension:
        if "density" not in columns:
            raise InputError("a kinematic viscosity needs a column of densities", table.file, table.line)
        columns["viscosity"] = columns["viscosity"] * columns["density"]
    if "load" in columns and np.nanmedian(columns["load"]) < 0:
        columns["load"] = -columns["load"]  # the sensor points into the specimen
    lines = np.array([line for line, _ in table.rows])
    for key, values in columns.items():
        entry = QUANTITIES[key]
        if (wild := (values < entry.low) | (values > entry.high)).any():
            cause = (
                f"{format_quantity(values[wild][0], entry.unit)} is impossible; "
                "check the column's unit and decimal sign"
            )
            raise InputError(cause, table.file, int(lines[wild][0]), key)
        if np.isnan(values).any():
            warnings.append(f"No {entry.label.lower()} on {_lines(lines[np.isnan(values)].tolist())}.")
    name = " ".join(filter(None, [Path(table.file).stem, table.title.replace('"', "")]))
    return Curve(name, kind, columns, tuple(warnings))


def read_curves(path: Path, decimal: Decimal = "") -> list[Curve]:
    """Every table of a file. One that is no curve, beside others that are, is reported and left out."""
    source, curves, skipped = from_file(path), [], list[NoCurve]()
    for table in find_tables(source):
        try:
            curves.append(read_table(table, decimal=decimal))
        except NoCurve as error:
            skipped.append(error)
    if not curves:
        raise skipped[-1]
    lines = [error.line or 0 for error in skipped]
    notices = (
        *source.notices,
        *[f"A table that is no known curve is left out: {_lines(lines)}."] * bool(lines),
    )
    return [replace(curves[0], warnings=notices + curves[0].warnings), *curves[1:]]
