"""From a table's cells to a curve in SI units. What is ambiguous raises an error that says so."""

import re
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Literal, TypeAlias

import numpy as np

from tribogui.measurements.cells import MISSING, from_file
from tribogui.measurements.columns import cell_at, decimal_signs, read_column
from tribogui.measurements.headings import Role
from tribogui.measurements.tables import Table, find_tables
from tribogui.project.measurement import KINDS, QUANTITIES
from tribogui.project.text.errors import InputError, quoted
from tribogui.project.text.units import format_quantity, unit
from tribosolvers.core.arrays import Array
from tribosolvers.core.findings import Finding, caution, note

Decimal: TypeAlias = Literal[".", ",", ""]
"""Empty to tell it from the numbers."""

_PROBES_AGREE = 2.0  # K
_MOST_LINES = 8  # that a message lists
_SWEPT = 0.3  # a column is swept if its range exceeds this share of its largest value
_SRR_JITTER = 0.01  # in a table with a time column, a smaller range of SRR is no sweep

SUMMARY_LEFT_OUT = note("summary-rows-left-out", (), "A summary of other rows is left out: {lines}.")
TEXT_LEFT_OUT = caution("text-rows-left-out", (), "Text among the rows is left out: {lines}.")
TABLE_LEFT_OUT = caution("table-left-out", (), "A table that is no known curve is left out: {lines}.")
COLUMNS_DIFFER = caution("columns-differ", (), "{used} is used, and {other} differs from it by up to {gap}.")
VALUES_MISSING = caution("values-missing", (), "No {quantity} on {lines}.")


@dataclass(frozen=True, eq=False)
class Curve:
    name: str
    kind: str
    columns: dict[str, Array]
    findings: tuple[Finding, ...]

    @property
    def needs_averaging(self) -> bool:
        """Whether it is a traction curve that shows its offset: it has both signs of SRR, or SRR 0."""
        srr = self.columns["srr"] if self.kind == "traction" else np.empty(0)
        return bool((srr <= 0).any() and (srr >= 0).any())


class NoCurve(InputError):
    """A table's columns make no kind of curve."""


@dataclass(frozen=True, eq=False)
class _Column:
    index: int
    role: Role
    values: Array


def _lines(numbers: list[int]) -> str:
    if len(numbers) == 1:
        return f"line {numbers[0]}"
    text = f"lines {', '.join(map(str, numbers[:_MOST_LINES]))}"
    if len(numbers) > _MOST_LINES:
        text += " and more"
    return text


def detected_roles(table: Table) -> list[Role]:
    """Empty columns get no role. Nor does the first of a PCS export's two copies, which is rounded."""
    roles = table.roles()
    for index, role in enumerate(roles):
        empty = role.quantity and all(cell_at(cells, index).casefold() in MISSING for _, cells in table.rows)
        if empty or (index < 2 and _repeats_plotted_pair(table)):
            roles[index] = Role()
    return roles


def _repeats_plotted_pair(table: Table) -> bool:
    """A PCS export starts with the two plotted columns, leaves six empty, and then lists them all."""
    names = table.headings
    return len(names) > 8 and not any(names[2:8]) and set(names[:2]) <= set(names[8:])


def _varies(values: Array | None, least: float = 0.0) -> bool:
    if values is None:
        return False
    return bool(np.nanmax(values) - np.nanmin(values) > max(_SWEPT * np.nanmax(np.abs(values)), least))


def _kind(table: Table, columns: dict[str, Array]) -> str | None:
    possible = [kind for kind, each in KINDS.items() if each.x in columns and each.y in columns]
    if _repeats_plotted_pair(table):
        plotted = tuple(role.quantity for role in table.roles()[:2])
        if kind := next((kind for kind in possible if KINDS[kind].axes == plotted), None):
            return kind
    likely = {
        "viscosity": True,
        "film": True,
        "traction": _varies(columns.get("srr"), _SRR_JITTER if "time" in columns else 0),
        "stribeck": _varies(columns.get("speed")),
        "timed": True,
    }
    for kind, is_likely in likely.items():
        if is_likely and kind in possible:
            return kind
    return possible[0] if possible else None


def _without_summary_rows(table: Table, findings: list[Finding]) -> Table:
    """Rows such as `Mean` or `Total`, which start with a word where a number belongs."""

    def is_summary(cells: list[str]) -> bool:
        label = next(cell.strip() for cell in cells if cell.strip())
        return bool(re.fullmatch(r"(?i)(mean|average|avg|total|sum|std|stdev|min|max|median)[.:]?", label))

    if summaries := [line for line, cells in table.rows if is_summary(cells)]:
        findings.append(SUMMARY_LEFT_OUT.saying(lines=_lines(summaries)))
    rows = [row for row in table.rows if row.line not in summaries]
    named = max((index for index, name in enumerate(table.headings) if name), default=len(table.headings))
    for line, cells in rows:
        if any(map(str.strip, cells[named + 1 :])) and re.match(r"\s*\d+\s*$", cells[named + 1]):
            cause = "this row has more values than there are headings; do decimal commas split its numbers?"
            raise InputError(cause, table.file, line)
    return replace(table, rows=rows)


def _choose(table: Table, candidates: list[_Column], findings: list[Finding]) -> Array:
    """One of several columns for a quantity."""
    best, *others = sorted(candidates, key=lambda column: column.role.rank)
    quantity = best.role.quantity
    name = quoted(table.headings[best.index])
    for other in others:
        if other.role.rank == best.role.rank and not np.array_equal(
            best.values, other.values, equal_nan=True
        ):
            cause = (
                f"columns {best.index + 1} and {other.index + 1} both hold the {quantity.replace('_', ' ')}, "
                "with different values; choose one in the window, or keep one curve in a table"
            )
            raise InputError(cause, table.file, table.line, name)
        apart = float(np.nanmax(np.append(np.abs(best.values - other.values), 0)))
        is_temperature = quantity == "temperature"
        if apart > (_PROBES_AGREE if is_temperature else 0):
            gap = format_quantity(apart, "K" if is_temperature else QUANTITIES[quantity].unit, 2)
            other_name = quoted(table.headings[other.index])
            findings.append(COLUMNS_DIFFER.saying(used=name, other=other_name, gap=gap))
    return best.values


def _check_values(table: Table, columns: dict[str, Array], findings: list[Finding]) -> None:
    """An impossible value is an error, and a gap a finding."""
    lines = np.array([row.line for row in table.rows])
    for key, values in columns.items():
        entry = QUANTITIES[key]
        if (wild := (values < entry.low) | (values > entry.high)).any():
            cause = (
                f"{format_quantity(values[wild][0], entry.unit)} is impossible; "
                "check the column's unit and decimal sign"
            )
            raise InputError(cause, table.file, int(lines[wild][0]), key)
        if np.isnan(values).any():
            gaps = _lines(lines[np.isnan(values)].tolist())
            findings.append(VALUES_MISSING.saying(quantity=entry.label.lower(), lines=gaps))


def read_table(table: Table, roles: list[Role] | None = None, decimal: Decimal = "") -> Curve:
    """`roles` and `decimal` are the user's corrections."""
    roles = roles or detected_roles(table)
    findings = []
    if table.interruptions:
        findings.append(TEXT_LEFT_OUT.saying(lines=_lines(sorted(table.interruptions))))
    table = _without_summary_rows(table, findings)
    signs: set[str] = {decimal} if decimal else decimal_signs(table, roles) or set(table.likely_decimal)
    found: dict[str, list[_Column]] = {}
    for index, role in enumerate(roles):
        if role.quantity and not np.isnan(values := read_column(table, index, role, signs)).all():
            found.setdefault(role.quantity, []).append(_Column(index, role, values))
    columns = {
        key: np.array([float(f"{v:.12g}") for v in _choose(table, found[key], findings)])
        for key in QUANTITIES
        if key in found
    }
    if (kind := _kind(table, columns)) is None:
        seen = ", ".join(columns) or "nothing"
        cause = "expected friction with SRR, speed or time; film with speed; or viscosity with pressure"
        raise NoCurve(
            f"{cause}. The headings name {seen}; rename them, or choose in the window", table.file, table.line
        )
    if kind == "viscosity" and unit(found["viscosity"][0].role.unit).dimension == unit("cSt").dimension:
        if "density" not in columns:
            raise InputError("a kinematic viscosity needs a column of densities", table.file, table.line)
        columns["viscosity"] = columns["viscosity"] * columns["density"]
    if "load" in columns and np.nanmedian(columns["load"]) < 0:
        columns["load"] = -columns["load"]  # the sensor points into the specimen
    _check_values(table, columns, findings)
    name = " ".join(filter(None, [Path(table.file).stem, table.title.replace('"', "")]))
    return Curve(name, kind, columns, tuple(findings))


def read_curves(path: Path, decimal: Decimal = "") -> list[Curve]:
    """Every table of a file. One that is no curve, beside others that are, is reported and left out."""
    source = from_file(path)
    curves: list[Curve] = []
    skipped: list[NoCurve] = []
    for table in find_tables(source):
        try:
            curves.append(read_table(table, decimal=decimal))
        except NoCurve as error:
            skipped.append(error)
    if not curves:
        raise skipped[-1]
    of_the_file = list(source.findings)
    if skipped:
        lines = [error.line or 0 for error in skipped]
        of_the_file.append(TABLE_LEFT_OUT.saying(lines=_lines(lines)))
    first, *others = curves
    return [replace(first, findings=(*of_the_file, *first.findings)), *others]
