"""Finding the tables among a file's rows. Rig exports put titles, steps and remarks between them."""

import re
from dataclasses import dataclass, field
from itertools import dropwhile

from tribogui.measurements.cells import MISSING, Row, Sheet, Source, numbers_in
from tribogui.measurements.headings import Role, recognise
from tribogui.project.text.errors import InputError

MAX_TABLES = 2000
_MAX_COLUMNS = 500
_STEP = re.compile(r"(Step (?:No\. )?\d.*?)(?: started at|$)")


@dataclass(eq=False)
class Table:
    file: str
    title: str
    line: int
    headings: tuple[str, ...]
    units: tuple[str, ...]
    rows: list[Row] = field(default_factory=list)
    interruptions: set[int] = field(default_factory=set)
    """Lines of text between its rows, or after them if they look like one."""
    likely_decimal: str = ""

    @property
    def is_known(self) -> bool:
        return any(role.quantity for role in self.roles())

    def roles(self) -> list[Role]:
        return [recognise(heading, unit) for heading, unit in zip(self.headings, self.units, strict=True)]


def _is_heading(cells: list[str]) -> bool:
    return len([cell for cell in cells if cell.strip()]) >= 2 and not numbers_in(cells, 1)


def _open_table(file: str, title: str, before: list[Row], first: Row) -> Table:
    """Of the last two lines of text, the upper may be the names and the lower their units."""
    above = [row for row in before[-2:] if _is_heading(row.cells)]
    width = min(max(len(row.cells) for row in (first, *above)), _MAX_COLUMNS)

    def padded(cells: list[str]) -> tuple[str, ...]:
        return tuple(cell.strip() for cell in cells[:width]) + ("",) * (width - len(cells))

    def table(names: Row, units: list[str]) -> Table:
        return Table(file, title, names.line, padded(names.cells), padded(units))

    def score(option: Table) -> int:
        """A point for each known quantity, and another for its unit."""
        known = [role for role in option.roles() if role.quantity]
        return len(known) + len([role for role in known if role.unit])

    options = []
    if above:
        options.append(table(above[-1], units=[]))
    if len(before) > 1 and _is_heading(before[-2].cells):
        options.append(table(before[-2], units=before[-1].cells))
    return max(options, key=score, default=table(Row(first.line, []), units=[]))


def _starts_anew(table: Table, new: Table, text: list[Row]) -> bool:
    """Text between rows is a remark, unless it names known columns or is a heading after a gap."""
    return new.is_known or (_is_heading(text[-1].cells) and text[-1].line > table.rows[-1].line + 1)


def _follows(row: Row, table: Table | None) -> bool:
    return table is not None and table.rows[-1].line == row.line - 1


def _is_data(row: Row, first_cell: str, table: Table | None, text: list[Row]) -> bool:
    """Two numbers make a row of data. One does only within a table, or with gaps under a known heading."""
    if first_cell.startswith("# "):
        return False
    numbers = numbers_in(row.cells)
    if numbers > 1 or all(cell.strip().casefold() in ("n/a", "na", "nan") for cell in row.cells):
        return True
    if numbers == 0:
        return False
    if table and (_follows(row, table) or numbers_in([first_cell], 1)):
        return True
    filled = [cell for cell in row.cells if cell.strip().casefold() not in MISSING]
    return len(filled) == 1 and bool(text) and _open_table("", "", text, row).is_known


def _interrupts(row: Row, table: Table) -> bool:
    """Whether a line of text comes straight after the table's rows, or looks like one of them."""
    looks_like_row = numbers_in(row.cells) == 1 and len(row.cells) == len(table.rows[-1].cells)
    return _follows(row, table) or looks_like_row


def _tables_of(sheet: Sheet, file: str) -> list[Table]:
    tables: list[Table] = []
    current: Table | None = None
    text: list[Row] = []  # the lines since the last row of data
    title = sheet.name
    for row in sheet.rows:
        first_cell = next((cell.strip() for cell in row.cells if cell.strip()), None)
        if first_cell is None:
            continue
        if not _is_data(row, first_cell, current, text):
            if current and _interrupts(row, current):
                current.interruptions.add(row.line)
            if step := _STEP.match(first_cell):
                title = step[1]
            text.append(row)
            continue
        if text or current is None:
            new = _open_table(file, title, text, row)
            if current and not _starts_anew(current, new, text):
                current.interruptions.update(remark.line for remark in text)
            else:
                if current:
                    current.interruptions.discard(new.line)
                new.likely_decimal = sheet.likely_decimal
                tables.append(new)
                current = new
            text = []
        current.rows.append(row)
        if len(tables) > MAX_TABLES:
            raise InputError(f"more than the limit of {MAX_TABLES:,} tables", file, row.line)
    return tables


def find_tables(source: Source) -> list[Table]:
    """A title that happens to hold two numbers is no table."""
    tables = [table for sheet in source.sheets for table in _tables_of(sheet, source.file)]
    tables = list(dropwhile(lambda table: len(table.rows) == 1 and not table.is_known, tables))
    if not tables:
        raise InputError("there is no table with two columns of numbers", source.file)
    return tables
