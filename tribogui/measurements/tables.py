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
    return sum(map(bool, map(str.strip, cells))) >= 2 and not numbers_in(cells, 1)


def _open_table(file: str, title: str, before: list[Row], first: Row) -> Table:
    """Of the last two lines of text, the upper may be the names and the lower their units."""
    above = [row for row in before[-2:] if _is_heading(row[1])]
    width = min(max(len(first[1]), *(len(cells) for _, cells in above), 0), _MAX_COLUMNS)

    def padded(cells: list[str]) -> tuple[str, ...]:
        return tuple(cell.strip() for cell in [*cells, *[""] * width][:width])

    def table(names: Row, units: list[str]) -> Table:
        return Table(file, title, names[0], padded(names[1]), padded(units))

    options = [table(row, []) for row in above[-1:]]
    if len(before) > 1 and _is_heading(before[-2][1]):
        options.append(table(before[-2], before[-1][1]))

    def score(option: Table) -> int:
        return sum(bool(role.quantity) + bool(role.quantity and role.unit) for role in option.roles())

    return max(options, key=score, default=table((first[0], []), []))


def _starts_anew(table: Table, new: Table, text: list[Row]) -> bool:
    """Text between rows is a remark, unless it names known columns or is a heading after a gap."""
    line, cells = text[-1]
    return new.is_known or (_is_heading(cells) and line > table.rows[-1][0] + 1)


def _tables_of(sheet: Sheet, file: str) -> list[Table]:
    tables: list[Table] = []
    text: list[Row] = []
    title = sheet.name
    for row in sheet.rows:
        line, cells = row
        first = next((cell.strip() for cell in cells if cell.strip()), None)
        if first is None:
            continue
        numbers, follows_row = numbers_in(cells), bool(tables) and tables[-1].rows[-1][0] == line - 1
        numbers += 2 * all(cell.strip().casefold() in ("n/a", "na", "nan") for cell in cells)
        gaps = numbers == 1 and sum(cell.strip().casefold() not in MISSING for cell in cells) == 1
        follows_heading = gaps and bool(text) and _open_table(file, "", text, row).is_known
        continues = bool(tables) and (follows_row or numbers_in([first], 1))
        if not (numbers > 1 or follows_heading or (numbers == 1 and continues)) or first.startswith("# "):
            if follows_row or (tables and numbers == 1 and len(cells) == len(tables[-1].rows[-1][1])):
                tables[-1].interruptions.add(line)
            if step := _STEP.match(first):
                title = step[1]
            text.append(row)
            continue
        if text or not tables:
            new = _open_table(file, title, text, row)
            if tables and not _starts_anew(tables[-1], new, text):
                tables[-1].interruptions.update(number for number, _ in text)
            else:
                for earlier in tables[-1:]:
                    earlier.interruptions.discard(new.line)
                new.likely_decimal = sheet.likely_decimal
                tables.append(new)
            text = []
        tables[-1].rows.append(row)
        if len(tables) > MAX_TABLES:
            raise InputError(f"more than the limit of {MAX_TABLES:,} tables", file, line)
    return tables


def find_tables(source: Source) -> list[Table]:
    """A title that happens to hold two numbers is no table."""
    tables = [table for sheet in source.sheets for table in _tables_of(sheet, source.file)]
    tables = list(dropwhile(lambda table: len(table.rows) == 1 and not table.is_known, tables))
    if not tables:
        raise InputError("there is no table with two columns of numbers", source.file)
    return tables
