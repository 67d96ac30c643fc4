"""What a report says, as rich text and figures. `tribogui.ui.report.pdf` draws it."""

import datetime
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import TypeAlias

import numpy as np

from tribogui.export import charts
from tribogui.export.markup import counted, describe, grid, paragraph, text
from tribogui.export.remarks import UNUSABLE
from tribogui.export.report_case import WARNING_COLOUR, inputs_table, messages_list, results_table
from tribogui.export.report_figures import Figure, curves, figures_of
from tribogui.export.report_methods import methods_section
from tribogui.project.cases.case import Case
from tribogui.project.document import Project
from tribogui.project.results.columns import COLUMNS
from tribogui.project.results.display import Units
from tribogui.project.results.headline import OF_A_CONTACT
from tribogui.project.results.table import ResultTable
from tribogui.version import __version__
from tribosolvers.core.progress import Progress

_MOST_CURVES_COMPARED = 3  # of one case; with more, a plot of several cases is unreadable

Solved: TypeAlias = Sequence[tuple[Case, ResultTable]]
Part: TypeAlias = str | list[Figure]


@dataclass(frozen=True)
class Report:
    title: str
    parts: list[Part]
    units: Units


def _span(table: ResultTable, key: str, units: Units) -> str:
    """Of the numbers that may be used."""
    values = table.usable(key)
    values = values[np.isfinite(values)]
    if not len(values):
        return UNUSABLE if table.unusable(key).any() else "–"
    ends = dict.fromkeys(
        units.number(float(end), COLUMNS[key].unit, 3) for end in (values.min(), values.max())
    )
    return " to ".join(ends) + ("; the rest unusable" if table.unusable(key).any() else "")


def _state(table: ResultTable) -> str:
    counts = Counter(map(table.status, range(len(table))))
    words = {"failed": "FAILED", UNUSABLE: "UNUSABLE", "caution": "caution", "ok": "ok"}
    if len(table) == 1:
        return words[table.status(0)]
    shares = ", ".join(f"{counts[status]} {word}" for status, word in words.items() if counts[status])
    return f"{counted(len(table), 'point')}: {shares}"


def _summaries(solved: Solved, units: Units) -> Iterator[str]:
    """One table for all the cases that have the same headline, the plain contacts first."""
    rows_by_keys: dict[tuple[str, ...], list[list[str]]] = {OF_A_CONTACT.summary: []}
    for case, table in solved:
        keys = case.headline.summary
        spans = [_span(table, key, units) for key in keys]
        row = [case.name, case.solver.name, case.lubricant.name, *spans, _state(table)]
        rows_by_keys.setdefault(keys, []).append(row)
    for keys, rows in rows_by_keys.items():
        if rows:
            yield grid(rows, ("Case", "Solver", "Lubricant", *map(units.heading, keys), "Status"))


def _comparisons(solved: Solved, units: Units) -> Iterator[Part]:
    """The cases that are swept along the same input, in one pair of plots."""
    alike: dict[str, list[Case]] = {}
    for case, table in solved:
        if table.swept:
            along = charts.longest_axis(table)
            if len(charts.families(table, along, units)) <= _MOST_CURVES_COMPARED:
                alike.setdefault(along, []).append(case)
    for along, cases in alike.items():
        if len(cases) > 1:
            plots: list[Figure] = [chart for chart in curves(cases, along, units) if chart.lines]
            yield f"<h2>The cases against {text(COLUMNS[along].label)}</h2>"
            yield plots[:2]


def _case_section(case: Case, table: ResultTable, units: Units, progress: Progress) -> Iterator[Part]:
    yield f"<h2>{text(case.name)}</h2>"
    yield paragraph(case.written.get("notes", ""))
    yield inputs_table(case, units)
    yield messages_list(table)
    if len(table) > 1 or table.status(0) != UNUSABLE:  # a point's figures would show its unusable numbers
        yield figures_of(case, table, units, progress)
    yield results_table(case, table, units)


def _library_section(project: Project, units: Units) -> Iterator[str]:
    used = replace(project, measurements=()).in_use
    for heading, shelf in (("Lubricants", used.lubricants), ("Materials", used.materials)):
        yield f"<h2>{heading}</h2>"
        for entry in shelf.values():
            description = describe(entry, units, WARNING_COLOUR)
            if not entry.prose("source"):
                description += paragraph("No source is recorded.")
            yield description


def compose(project: Project, units: Units, progress: Progress) -> Report:
    """Every case must be solved."""
    solved = [(case, case.results) for case in project.cases if case.results is not None and case.is_solved]
    assert len(solved) == len(project.cases)
    title = project.name or "EHL contact report"
    parts: list[Part] = [
        f"<h1>{text(title)}</h1>",
        paragraph(f"Calculated with TriboGUI {__version__} on {datetime.date.today()}."),
        paragraph(project.notes),
        *_summaries(solved, units),
        *_comparisons(solved, units),
    ]
    for case, table in solved:
        parts += _case_section(case, table, units, progress)
    parts += _library_section(project, units)
    parts += methods_section(project.cases)
    return Report(title, parts, units)
