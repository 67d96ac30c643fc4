"""A table's failures and findings as the window, the terminal and the report list them."""

from collections.abc import Hashable, Iterable
from dataclasses import dataclass

from tribogui.project.results.display import Units
from tribogui.project.results.table import ResultTable
from tribosolvers.core.findings import Severity

UNUSABLE = Severity.UNUSABLE.word


@dataclass(frozen=True)
class Remark:
    status: str
    """failed, unusable or caution"""
    text: str
    points: int
    """How many it concerns."""


class Remarks:
    """Failures, then what is unusable, then cautions, each once. All notes make one line."""

    def __init__(self, table: ResultTable) -> None:
        self._table = table
        listed: dict[Hashable, Remark] = {
            error: Remark("failed", error, points) for error, points in table.error_counts().items()
        }
        notes = []
        for finding, points in table.finding_counts().items():
            if finding.severity is not Severity.NOTE:
                listed[finding.cause] = Remark(finding.severity.word, finding.text, points)
            elif points < len(table):
                notes.append(f"{finding.text.removesuffix('.')} ({points} of {len(table)} points).")
            else:
                notes.append(finding.text)
        self.listed = list(listed.values())
        self.notes = " ".join(notes)
        self._numbers = {key: number for number, key in enumerate(listed, 1)}

    def numbers(self, row: int) -> list[int]:
        """Of the listed remarks that concern a point, counted from 1."""
        keys = [self._table.errors[row], *(finding.cause for finding in self._table.findings[row])]
        return sorted(self._numbers[key] for key in keys if key in self._numbers)

    def status(self, row: int) -> str:
        """A point's status with its numbers, for print, where capitals stand in for colour."""
        status = self._table.status(row)
        word = status.upper() if status in ("failed", UNUSABLE) else status
        return " ".join([word, *(f"[{number}]" for number in self.numbers(row))])


def printed_cell(table: ResultTable, key: str, row: int, units: Units) -> str:
    """An unusable number is not printed, since a page or a line may be passed on without its remarks."""
    return UNUSABLE if table.is_unusable(key, row) else units.cell(key, table.columns[key][row])


def reading_of(table: ResultTable, row: int, keys: Iterable[str], units: Units) -> str:
    """Some of a point's values in words, for a cursor."""
    parts = []
    for key in dict.fromkeys(keys):
        words = units.place({key: table.columns[key][row]})
        parts.append(f"{words} ({UNUSABLE})" if table.is_unusable(key, row) else words)
    return ", ".join(parts)
