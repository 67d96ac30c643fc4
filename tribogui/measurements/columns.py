"""From a column's cells to numbers in SI units, whichever decimal sign they have."""

import math
import re

import numpy as np

from tribogui.measurements.cells import MISSING
from tribogui.measurements.headings import Role, si_scale
from tribogui.measurements.tables import Table
from tribogui.project.text.errors import InputError, quoted
from tribogui.project.text.numbers import split_number
from tribosolvers.core.arrays import Array

_DOUBTFUL = re.compile(r"[-+−]?[1-9]\d{0,2}[.,]\d{3}(?![\d.,eE])")  # 1,500 and 1.500
_WITH_DECIMALS = re.compile(r"[-+−]?[\d.,' ]*([.,])\d+\s*%?")
_PLAIN = re.compile(r"[-+]?\d*\.?\d+(?:[eE][-+]?\d{1,2})?", re.ASCII)


def cell_at(cells: list[str], index: int) -> str:
    return cells[index].strip() if index < len(cells) else ""


def decimal_signs(table: Table, roles: list[Role]) -> set[str]:
    """Those of the numbers that can be read in only one way."""
    texts = {
        cell_at(cells, index)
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


def read_column(table: Table, index: int, role: Role, signs: set[str]) -> Array:
    texts = [cell_at(cells, index) for _, cells in table.rows]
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
            raise InputError(error.cause, table.file, table.rows[row].line, name) from None
    return values
