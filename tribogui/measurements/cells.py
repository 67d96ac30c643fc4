"""A text file, a workbook or pasted text as rows of cells."""

import csv
import io
import re
import warnings
import zipfile
from dataclasses import dataclass
from pathlib import Path
from typing import Any, TypeAlias

from tribogui.project.text.errors import InputError
from tribogui.project.text.files import decode, read_bytes

MAX_BYTES = 20_000_000
MAX_CELLS = 5_000_000
MAX_WORKBOOK_BYTES = 60_000_000  # unpacked

Row: TypeAlias = tuple[int, list[str]]
"""A line number and its cells."""

MISSING = {"", "-", "--", "–", "—", "nan", "na", "n/a", "#n/a", "#nv", "null", "none"}
MISSING |= {"#div/0!", "#value!", "#ref!", "#num!", "#name?", "#null!"}
NUMBER = re.compile(
    r"\s*[-+−–]?(?:\d[\d.,'’ \xa0\u202f]*|[.,]\d+)(?:[eE][-+−]?\d+)?\s*(?:%|°?[^\W\d][\w/°·]{0,6})?\s*"
)


@dataclass(frozen=True)
class Sheet:
    name: str
    rows: list[Row]
    likely_decimal: str = ""
    """The decimal sign, if the separator gives it away."""


@dataclass(frozen=True)
class Source:
    file: str
    sheets: list[Sheet]
    notices: tuple[str, ...] = ()


def numbers_in(cells: list[str], enough: int = 2) -> int:
    found = 0
    for cell in cells:
        found += bool(cell and len(cell) < 50 and NUMBER.fullmatch(cell))
        if found == enough:
            break
    return found


def _split(lines: list[str], separator: str) -> list[Row]:
    if separator == " ":
        return [
            (number, re.findall(r"\S+(?: [(\[][^)\]]*[)\]])?", line)) for number, line in enumerate(lines, 1)
        ]
    if separator == "  ":
        return [(number, re.split(r" {2,}", line.strip())) for number, line in enumerate(lines, 1)]
    rows = []
    for number, line in enumerate(lines, 1):  # line by line, so that a stray quote cannot swallow rows
        quoted = '"' in line and len(line) < 100_000
        rows.append(
            (
                number,
                next(csv.reader([line], delimiter=separator, skipinitialspace=True))
                if quoted
                else line.split(separator),
            )
        )
    return rows


def from_text(text: str, file: str) -> Source:
    """The separator is the first that splits numbers on about as many lines as any does."""
    lines = re.split(r"\r\n|\n|\r", text.replace("\0", "").rstrip("\x1a"), maxsplit=MAX_CELLS // 4)
    if len(lines) > MAX_CELLS // 4 or sum(map(text.count, "\t;,|")) > MAX_CELLS:
        raise InputError(f"more than the limit of {MAX_CELLS:,} cells or {MAX_CELLS // 4:,} lines", file)
    sample = [line[:2000] for line in lines[:: max(len(lines) // 300, 1)]]
    separators = ("\t", ";", "|", "  ", ",", " ")
    scores = [sum(numbers_in(cells) == 2 for _, cells in _split(sample, each)) for each in separators]
    separator = next(
        each
        for each, score in zip(separators, scores, strict=True)
        if score > max(scores) / 2 or not max(scores)
    )
    return Source(file, [Sheet("", _split(lines, separator), "." if separator == "," else "")])


def _cell_text(cell: Any) -> str:
    value = cell.value
    if isinstance(value, int | float) and not isinstance(value, bool):
        return (
            f"{value * 100:.12g} %"
            if "%" in re.sub(r'"[^"]*"|\\.', "", cell.number_format)
            else f"{value:.14e}"
        )
    return "" if value is None else str(value)


def _from_workbook(data: bytes, file: str) -> Source:
    from openpyxl import load_workbook

    sheets, cells = [], 0
    try:
        archive = zipfile.ZipFile(io.BytesIO(data))
        if sum(part.file_size for part in archive.infolist()) > MAX_WORKBOOK_BYTES:
            raise InputError(
                f"the workbook unpacks to more than the limit of {MAX_WORKBOOK_BYTES // 10**6} MB", file
            )
        parts = (archive.read(name) for name in archive.namelist() if "worksheets/" in name)
        if any(
            re.search(rb"</f>(<v ?/>|<v></v>)?</c>", re.sub(rb'<c [^>]*t="str".*?</c>', b"", part))
            for part in parts
        ):
            raise InputError(
                "it has formulas without saved values; open and save it in a spreadsheet first", file
            )
        with warnings.catch_warnings(action="ignore"):  # about styles and extensions, which do not matter
            for sheet in load_workbook(io.BytesIO(data), read_only=True, data_only=True).worksheets:
                sheet.reset_dimensions()
                rows = []
                for number, row in enumerate(sheet.iter_rows(), 1):
                    if (cells := cells + len(row) + 4) > MAX_CELLS:
                        raise InputError(f"more than the limit of {MAX_CELLS:,} cells", file)
                    rows.append((number, [_cell_text(cell) for cell in row]))
                sheets.append(Sheet(sheet.title, rows))
    except InputError:
        raise
    except Exception as error:  # openpyxl passes on whatever its parsers raise
        raise InputError(f"this is not a readable XLSX workbook ({type(error).__name__})", file) from None
    return Source(file, sheets)


def from_file(path: Path) -> Source:
    data, file = read_bytes(path, MAX_BYTES), str(path)
    if data.startswith(b"PK\x03\x04"):
        return _from_workbook(data, file)
    if data.startswith(b"\xd0\xcf\x11\xe0"):
        raise InputError("this is an old or protected Excel workbook; save it as XLSX or CSV", file)
    text, notice = decode(data, file)
    return Source(file, from_text(text, file).sheets, (notice,) if notice else ())
