"""What a report says, as rich text and figures. `tribogui.ui.report.pdf` draws it."""

import datetime
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import TypeAlias

from tribogui.export import charts
from tribogui.export.answer import answer_of
from tribogui.export.markup import describe, paragraph, text
from tribogui.export.report_answer import headline_numbers, ranges_line, span, state, trust_line
from tribogui.export.report_case import findings_list, inputs_table, results_table
from tribogui.export.report_choices import Choices, Section
from tribogui.export.report_figures import CaseFigures, Figure, curves, figures_of
from tribogui.export.report_measured import measured_section
from tribogui.export.report_sources import sources_section
from tribogui.export.report_style import CAUTION, INKS, coloured, heading, quiet, ruled_markup
from tribogui.jobs.band import solve_band
from tribogui.project.cases.case import Case
from tribogui.project.document import Project
from tribogui.project.library.shelves import Library
from tribogui.project.results.columns import COLUMNS
from tribogui.project.results.display import Units
from tribogui.project.results.table import ResultTable
from tribogui.version import __version__
from tribosolvers.core.progress import Progress

DEFAULT_TITLE = "Lubrication report"
_MOST_CURVES_COMPARED = 3  # of one case; with more, a plot of several cases is unreadable
_DRAWN = frozenset({Section.PLOTS, Section.INSIDE, Section.STRESS})
_USUAL = Choices()

Solved: TypeAlias = Sequence[tuple[Case, ResultTable]]
Part: TypeAlias = str | list[Figure]


@dataclass(frozen=True)
class Report:
    title: str
    author: str
    parts: list[Part]
    units: Units


def _summaries(solved: Solved, units: Units) -> Iterator[str]:
    """One table for all the cases that have the same headline."""
    rows_by_keys: dict[tuple[str, ...], list[list[str]]] = {}
    for case, table in solved:
        keys = table.headline.summary
        cells = [case.name, case.lubricant.title, *(span(table, key, units) for key in keys)]
        status, severity = state(table)
        rows_by_keys.setdefault(keys, []).append([*map(text, cells), coloured(status, INKS[severity])])
    for keys, rows in rows_by_keys.items():
        yield ruled_markup(rows, list(map(text, ("Case", "Lubricant", *map(units.heading, keys), "Status"))))


def _comparison(solved: Solved, units: Units) -> Iterator[Part]:
    """The cases that are swept along the same input share a pair of plots."""
    yield heading("Comparison", 2)
    yield from _summaries(solved, units)
    alike: dict[str, list[Case]] = {}
    for case, table in solved:
        if table.swept:
            along = charts.longest_axis(table)
            if len(charts.families(table, along, units)) <= _MOST_CURVES_COMPARED:
                alike.setdefault(along, []).append(case)
    for along, cases in alike.items():
        if len(cases) > 1:
            plots: list[Figure] = [chart for chart in curves(cases, along, units) if chart.lines]
            yield from _titled(f"Against {COLUMNS[along].label}", plots[:2])


def _titled(title: str, figures: Sequence[Figure]) -> Iterator[Part]:
    if figures:
        yield heading(title)
        yield list(figures)


def _case_sections(
    case: Case, table: ResultTable, choices: Choices, units: Units, progress: Progress
) -> Iterator[Part]:
    """The trust line stays whatever is chosen, and tables bring the findings that their rows refer to."""
    chosen = choices.sections
    row = min(choices.rows.get(case.identity, len(table)), len(table) - 1)
    answer = answer_of(case, table, row, units, solve_band(case, table, progress, row))
    figures = figures_of(case, table, units, progress) if chosen & _DRAWN else CaseFigures()
    yield paragraph(case.written.get("notes", ""))
    if table.swept:
        yield paragraph(units.place(case.sweep.at(row)), "One point of the sweep: ")
    if Section.ANSWER in chosen:
        yield headline_numbers(table, answer, units)
    elif answer.has_ranges:
        yield ranges_line(answer)
    yield trust_line(table, answer)
    if Section.INPUTS in chosen:
        yield heading("Inputs") + inputs_table(case, units)
    if Section.PLOTS in chosen:
        yield from _titled("Plots", figures.main)
        yield quiet(figures.caption)
    has_tables = Section.TABLES in chosen
    if findings := findings_list(table, Section.FINDINGS in chosen or has_tables, numbered=has_tables):
        yield heading("Findings") + findings
    note = quiet(case.kind.report_note(table, units)) if len(table) == 1 else ""
    if Section.INSIDE in chosen:
        yield from _titled("Further plots", figures.further)
    if Section.STRESS in chosen and figures.stress:
        yield from _titled("Stress below the surface", figures.stress)
        yield note
    if has_tables:
        yield heading("Results") + note + results_table(table, units)


def _parameters(used: Library, units: Units) -> Iterator[str]:
    for title, shelf in (("Lubricants", used.lubricants), ("Materials", used.materials)):
        yield heading(title, 2)
        yield from (describe(entry, units, CAUTION) for entry in shelf.values())


def _in_use(project: Project, choices: Choices) -> Library:
    """The oils and materials behind the report's numbers."""
    validation = choices.validation
    if validation is None or Section.MEASURED not in choices.sections:
        return replace(project, measurements=()).in_use
    oil = validation.oil(project.cases[0])
    return replace(project, measurements=validation.measurements).in_use.with_entry(
        "lubricants", oil.key, oil
    )


def compose(project: Project, units: Units, progress: Progress, choices: Choices = _USUAL) -> Report:
    """Of all the project's cases, which must be solved."""
    solved = [(case, case.results) for case in project.cases if case.results is not None and case.is_solved]
    assert len(solved) == len(project.cases)
    chosen = choices.sections
    title = choices.title or project.name or DEFAULT_TITLE
    byline = (choices.author, str(datetime.date.today()), f"Calculated with TriboGUI {__version__}")
    parts: list[Part] = [
        heading(title, 1),
        quiet("  ·  ".join(filter(None, byline))),
        paragraph(project.notes),
    ]
    if Section.COMPARISON in chosen and len(solved) > 1:
        parts += _comparison(solved, units)
    is_page_full = any(isinstance(part, list) for part in parts)  # with the comparison's plots
    for number, (case, table) in enumerate(solved):
        parts.append(heading(case.name, 2, new_page=number > 0 or is_page_full))
        parts += _case_sections(case, table, choices, units, progress)
    if Section.MEASURED in chosen and choices.validation:
        above, plots, below = measured_section(choices.validation, project.cases[0], progress)
        parts += [above, [*plots], below]
    if Section.PARAMETERS in chosen:
        parts += _parameters(_in_use(project, choices), units)
    if Section.SOURCES in chosen:
        parts += sources_section(project.cases, _in_use(project, choices))
    return Report(title, choices.author, parts, units)
