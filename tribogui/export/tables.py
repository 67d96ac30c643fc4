"""Result tables for the terminal and for spreadsheets, in customary units."""

import csv
import io
import math
from collections.abc import Iterator, Sequence
from pathlib import Path

from tribogui.project.cases.case import Case
from tribogui.project.results.display import Units
from tribogui.project.results.table import COLUMNS, HEADLINE, MESH_HEADLINE, ResultTable
from tribogui.project.text.files import write_atomically
from tribogui.project.text.units import scale_of

Tables = Sequence[tuple[Case, ResultTable]]
SUFFIXES = (".csv", ".xlsx")
_SHEET_ROWS = 2**20


def headline_keys(table: ResultTable) -> list[str]:
    results = MESH_HEADLINE if table.is_of_meshes else (*HEADLINE, "hertz_pressure", "central_film_error")
    wanted = {*table.swept, *results}
    return [key for key in table.keys() if key in wanted]  # noqa: SIM118


def as_text(case: Case, table: ResultTable, units: Units) -> str:
    """The headline results, with numbered notes below."""
    keys = headline_keys(table)
    notes = [*table.error_counts(), *table.warning_counts()]
    rows = [[COLUMNS[key].label for key in keys], [units.unit(COLUMNS[key].unit) for key in keys]]
    rows += [[units.cell(key, table.columns[key][row]) or "-" for key in keys] for row in range(len(table))]
    remarks = ["Notes", ""] + [
        " ".join(
            ["FAILED"] * bool(error) + [f"[{notes.index(note) + 1}]" for note in (error, *warnings) if note]
        )
        for error, warnings in zip(table.errors, table.warnings, strict=True)
    ]
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    lines = [
        "  ".join([*(cell.rjust(width) for cell, width in zip(row, widths, strict=True)), remark]).rstrip()
        for row, remark in zip(rows, remarks, strict=True)
    ]
    title = "".join(letter for letter in f"{case.name} ({case.solver.name})" if letter.isprintable())
    return "\n".join([title, *lines, *(f"[{number}] {note}" for number, note in enumerate(notes, 1)), ""])


def _rows(tables: Tables, units: Units) -> Iterator[list[str | float | None]]:
    keys = list(dict.fromkeys(key for _, table in tables for key in table.keys()))  # noqa: SIM118
    yield ["Case", "Solver", *map(units.heading, keys), "Converged", "Warnings", "Error"]
    scales = [scale_of(units.unit(COLUMNS[key].unit)) for key in keys]

    def cell(value: float, factor: float, zero: float) -> str | float | None:
        if not math.isfinite(value):
            return "flat" if math.isinf(value) else None
        return float(f"{(value - zero) / factor:.9g}")

    for case, table in tables:
        columns = [
            table.columns[key].tolist() if key in table.columns else [math.nan] * len(table) for key in keys
        ]
        for row, (warnings, error) in enumerate(zip(table.warnings, table.errors, strict=True)):
            if table.done[row]:
                numbers = (cell(column[row], *scale) for column, scale in zip(columns, scales, strict=True))
                yield [
                    case.name,
                    case.solver.name,
                    *numbers,
                    "no" if error else "yes",
                    " ".join(warnings),
                    error,
                ]


def _as_literal(text: str) -> str:
    """A spreadsheet would run text that starts like a formula, so that gets a leading apostrophe."""
    return f"'{text}" if text.lstrip(" ").startswith(tuple("=+-@\t\r")) else text


def delimited(tables: Tables, units: Units, delimiter: str = ",", decimal: str = ".") -> str:
    text = io.StringIO()
    csv.writer(text, delimiter=delimiter).writerows(
        [
            _as_literal(cell)
            if isinstance(cell, str)
            else str(cell or 0.0).replace(".", decimal) * (cell is not None)
            for cell in row
        ]
        for row in _rows(tables, units)
    )
    return text.getvalue()


def _xlsx(tables: Tables, units: Units) -> bytes:
    from openpyxl import Workbook
    from openpyxl.cell.cell import ILLEGAL_CHARACTERS_RE, WriteOnlyCell

    book = Workbook(write_only=True)
    sheet = book.create_sheet("Results")
    sheet.freeze_panes = "B2"

    def as_string(text: str) -> object:
        cell = WriteOnlyCell(sheet, ILLEGAL_CHARACTERS_RE.sub(" ", text))
        cell.data_type = "s"
        return cell

    for row in _rows(tables, units):
        sheet.append([as_string(cell) if isinstance(cell, str) else cell for cell in row])
    data = io.BytesIO()
    book.save(data)
    return data.getvalue()


def write_tables(tables: Tables, path: Path, units: Units) -> None:
    if path.suffix.lower() != ".xlsx":
        write_atomically(path, delimited(tables, units).encode("utf-8-sig"))  # Excel needs the mark
    elif sum(len(table) for _, table in tables) >= _SHEET_ROWS:
        raise OSError(0, f"A sheet holds at most {_SHEET_ROWS:,} rows; write CSV")
    else:
        write_atomically(path, _xlsx(tables, units))
