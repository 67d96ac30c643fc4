"""A profile as text: two columns, x and height, under any number of title lines."""

import csv
import re
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from tribogui.project.text.errors import InputError, quoted
from tribosolvers.contact.scan import FEWEST_POINTS, Scan
from tribosolvers.core.arrays import Array
from tribosolvers.core.parameters import Parameter, row

MAX_LINES = 500_000
_METRES = {"nm": 1e-9, "µm": 1e-6, "mm": 1e-3, "m": 1.0, "µin": 2.54e-8, "in": 0.0254}
_SPELLINGS = {  # in lower case and with the letter u for micro
    "nm": r"nm|nanomet(?:er|re)s?",
    "µm": r"um|microns?|micromet(?:er|re)s?",
    "mm": r"mm|millimet(?:er|re)s?",
    "m": r"m|met(?:er|re)s?",
    "µin": r"uin(?:ch)?|microinch(?:es)?",
    "in": r"inch(?:es)?|(?<=[(\[/_])in",  # a bare "in" is the word, as in "x in mm"
}
_UNIT = re.compile(
    rf"(?<![^\W_])(?<!\?)(?:{'|'.join(f'({each})' for each in _SPELLINGS.values())})(?![^\W_])"
)
_NUMBER = re.compile(r"[-+]?(?:\d[\d.,]*|[.,]\d+)(?:[eE][-+]?\d+)?")
_NOT_MEASURED = re.compile(r"|-+|\*+|nan|na|n/a|#n/a|#nv|bad|null", re.IGNORECASE)
_NINES = re.compile(r"[-+]?(?:9[.,]?){3,}0*(?:[eE][-+]?\d+)?")
_HEIGHT_FIRST = re.compile(r"\W*(z|height)(?![a-z]).*(?<![a-z])(x|position|distance)(?![a-z])", re.IGNORECASE)
_SEPARATORS = ("\t", ";", "|", " ", ",")  # the least ambiguous first
_SAMPLE_LINES = 200  # about this many, spread over the file, decide the separator


def _unit(label: str, of: str) -> Parameter:
    meaning = f"Of the {of} of a text profile whose headings name none"
    return Parameter(meaning, kind="choice", label=label, choices=tuple(_METRES), default=None)


@dataclass(frozen=True, kw_only=True)
class ProfileUnits:
    x_unit: str | None = row(_unit("Unit of x", "first column"))
    height_unit: str | None = row(_unit("Unit of height", "second column"))


def _cells(line: str, separator: str) -> list[str]:
    if separator == " ":
        return [cell.strip('"') for cell in line.split()]
    cells = next(csv.reader([line], delimiter=separator)) if '"' in line else line.split(separator)
    return [cell.strip() for cell in cells]


def _numbers(line: str, separator: str) -> list[str]:
    """The cells of a line of data, with "nan" for a height that was not measured. Empty for other lines."""
    cells = _cells(line[:500], separator)
    while len(cells) > 2 and not cells[0]:
        del cells[0]
    while len(cells) > 2 and not cells[-1]:
        del cells[-1]
    if len(cells) < 2 or not _NUMBER.fullmatch(cells[0]) or cells[0].endswith(","):
        return []
    if len(cells) == 2 and _NOT_MEASURED.fullmatch(cells[1]):
        return [cells[0], "nan"]
    return cells if all(map(_NUMBER.fullmatch, cells[1:])) else []


def _separator(lines: Sequence[str]) -> str:
    sample = lines[:: max(len(lines) // _SAMPLE_LINES, 1)]
    counts = {each: sum(bool(_numbers(line, each)) for line in sample) for each in _SEPARATORS}
    return next(each for each, count in counts.items() if count >= max(counts.values()) / 2)


def _rows(lines: Sequence[str]) -> dict[int, list[str]]:
    """By the number of their line."""
    separator = _separator(lines)
    rows = {number: cells for number, line in enumerate(lines, 1) if (cells := _numbers(line, separator))}
    if len(rows) < FEWEST_POINTS:
        raise InputError(
            f"expected X3P, SDF, or at least {FEWEST_POINTS} lines of just two numbers, x and height"
        )
    for number in range(min(rows), max(rows) + 1):
        line = lines[number - 1]
        if number in rows and len(rows[number]) != 2:
            cause = (
                f"expected two columns, x and height, found {len(rows[number])}. Save an area as X3P or SDF"
            )
            raise InputError(cause, line=number)
        if number not in rows and line.strip(" \t,;") and not line.lstrip().startswith("#"):
            raise InputError(f"expected x and a height, found {quoted(line)}", line=number)
    return rows


def _values(rows: dict[int, list[str]]) -> Array:
    has_point = any("." in cell for cells in rows.values() for cell in cells)
    values = []
    for number, cells in rows.items():
        try:
            values.append([float(cell if has_point else cell.replace(",", ".")) for cell in cells])
        except ValueError:
            cause = "is ambiguous: use one decimal sign throughout, and none for thousands"
            raise InputError(f"{quoted(' '.join(cells))} {cause}", line=number) from None
    return np.array(values)


def _without_placeholders(heights: Array, cells: Sequence[str]) -> Array:
    """Instruments write a row of nines for a point that they missed. It counts so if it leaves the trace."""
    suspect = np.array([bool(_NINES.fullmatch(cell)) for cell in cells])
    sound = np.flatnonzero(~suspect & np.isfinite(heights))
    if not suspect.any() or len(sound) < FEWEST_POINTS:
        return heights
    trace = np.interp(np.arange(len(heights)), sound, heights[sound])
    largest_bend = np.percentile(np.abs(np.diff(heights[sound], 2)), 99)
    return np.where(suspect & (np.abs(heights - trace) > 2 * largest_bend), np.nan, heights)


def _units_in(line: str) -> list[str]:
    """Of both columns, or none. A line with a number in it is a title, not their headings."""
    plain = re.sub("[µμ]", "u", line[:500].lower())
    found = [list(_SPELLINGS)[(each.lastindex or 1) - 1] for each in _UNIT.finditer(plain)]
    return found if len(found) == 2 and not re.search(r"(?<![^\W_])\d", plain) else []


def _stated_units(above: Sequence[str], units: ProfileUnits) -> Sequence[str | None]:
    """Those of the last line of text above the data."""
    texts = [(number, line) for number, line in enumerate(above, 1) if re.search(r"[^\W_]", line)]
    if not texts:
        return None, None
    number, last = texts[-1]
    if _HEIGHT_FIRST.match(last[:500]):
        raise InputError("x must be the first column, and the height the second", line=number)
    follows_headings = len(texts) > 1 and _units_in(texts[-2][1])
    if follows_headings and not _units_in(last) and units == ProfileUnits() and re.search(r"\d", last):
        raise InputError(f"expected x and a height, found {quoted(last)}", line=number)
    return _units_in(last) or (None, None)


def _metres(key: str, given: str | None, stated: str | None) -> float:
    if given and stated and given != stated:
        raise InputError(f"is {given}, but the file's heading says {stated}", key=key)
    if not (unit := given or stated):
        raise InputError("is missing, and the file's headings do not name both columns' units", key=key)
    return _METRES[unit]


def _evenly_spaced(x: Array, heights: Array) -> tuple[Array, float]:
    """x may be rounded to few digits, uneven, or have gaps, which count as not measured."""
    step = float(x[-1] - x[0]) / (len(x) - 1)
    last_digit = float(np.diff(np.unique(x)).min())
    if np.abs(x - np.linspace(x[0], x[-1], len(x))).max() <= max(step, last_digit):
        return heights, step
    usual = max(float(np.median(np.diff(x))), step / 4)
    even = np.linspace(x[0], x[-1], round((x[-1] - x[0]) / usual) + 1)
    after = np.clip(np.searchsorted(x, even), 1, len(x) - 1)
    in_a_gap = np.minimum(even - x[after - 1], x[after] - even) > 1.5 * usual
    return np.where(in_a_gap, np.nan, np.interp(even, x, heights)), float(even[1] - even[0])


def read_profile(text: str, units: ProfileUnits) -> Scan:
    tidy = text.replace("−", "-").replace("\xa0", " ").replace("\0", "").rstrip("\x1a")
    lines = re.split(r"\r\n|\n|\r", tidy, maxsplit=MAX_LINES)
    if len(lines) > MAX_LINES:
        raise InputError(f"it has more than the limit of {MAX_LINES:,} lines")
    rows = _rows(lines)
    along, up = _stated_units(lines[: min(rows) - 1], units)
    x, heights = _values(rows).T
    heights = _without_placeholders(heights, [cells[1] for cells in rows.values()])
    direction = 1 if x[-1] > x[0] else -1
    if (turns := ~(direction * np.diff(x) >= 0) | np.isinf(x[1:] + x[0])).any() or x[-1] == x[0]:
        cause = "x, in the first column, must rise or fall throughout"
        raise InputError(cause, line=list(rows)[turns.argmax() + 1])
    x = x * _metres("x_unit", units.x_unit, along)
    heights = heights * _metres("height_unit", units.height_unit, up)
    heights, step = _evenly_spaced(x[::direction], heights[::direction])
    return Scan(heights[np.newaxis], (step, step))
