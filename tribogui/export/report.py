"""What a report says, as rich text and figures. `tribogui.ui.report.pdf` draws it."""

import datetime
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import TypeAlias

import numpy as np

from tribogui.export import charts
from tribogui.export.charts import Chart
from tribogui.export.markup import as_typed, bodies, describe, family_label, grid, paragraph, text
from tribogui.export.sweep_map import SweepMap, sweep_map
from tribogui.export.tables import headline_keys
from tribogui.jobs.blocks import solve_rows
from tribogui.project.cases.case import Case
from tribogui.project.cases.sweep import unused_beside
from tribogui.project.document import Project
from tribogui.project.inputs.keys import ALL_BODY_SPEEDS, BODIES, INPUTS
from tribogui.project.inputs.motion import ENTRAINMENT
from tribogui.project.library.shelves import Library
from tribogui.project.results.display import Units
from tribogui.project.results.table import COLUMNS, ResultTable
from tribogui.project.text.values import as_text
from tribogui.version import __version__
from tribosolvers.contact.problem import Problem
from tribosolvers.contact.subsurface.field import BELOW
from tribosolvers.core.parameters import table as parameters
from tribosolvers.core.progress import Progress
from tribosolvers.core.sources import Method, cited_in
from tribosolvers.core.views import View
from tribosolvers.lubricant import FAMILIES
from tribosolvers.machines.gears.meshing import ALONG

_MOST_ROWS, _MOST_VIEWS = 40, 4
_WARNING, _ERROR = "#8a5a00", "#b3261e"
_SUMMARIES = {  # by whether the rows are whole gear meshes
    False: ("friction_coefficient", "central_film", "lambda_ratio"),
    True: ("mean_friction", "mesh_loss", "efficiency", "lowest_lambda"),
}

Figure: TypeAlias = Chart | SweepMap | View
Part: TypeAlias = str | list[Figure]


@dataclass(frozen=True)
class Report:
    title: str
    parts: list[Part]
    units: Units


def _span(table: ResultTable, key: str, units: Units) -> str:
    values = table.columns[key][np.isfinite(table.columns[key])]
    ends = dict.fromkeys(
        units.number(float(end(values)), COLUMNS[key].unit, 3) for end in (np.min, np.max) if len(values)
    )
    return " to ".join(ends) or "–"


def _state(table: ResultTable) -> str:
    failed, warnings = table.error_counts().total(), len(table.warning_counts())
    remarks = [f"{failed} FAILED"] * bool(failed) + [f"{warnings} warning{'s' * (warnings > 1)}"] * bool(
        warnings
    )
    return ", ".join([f"{len(table)} point{'s' * (len(table) > 1)}", *remarks])


def _values(written: object, customary: str, units: Units) -> str:
    if isinstance(written, dict):
        start, end = (units.restated(as_text(written[key]), customary) for key in ("from", "to"))
        return f"{start} to {end}, {written['points']} points, {written['spacing']}"
    assert isinstance(written, list)
    first = [units.restated(as_text(each), customary) for each in written[:12]]
    return as_typed(first) + f" … ({len(written)} values)" * (len(written) > 12)


def _inputs(case: Case, units: Units) -> str:
    written, sweep = case.written, case.written.get("sweep", {})
    replaced = unused_beside(sweep)

    def shown(key: str, value: str | float) -> str:
        partly = key in ALL_BODY_SPEEDS and replaced & set(ENTRAINMENT)
        partly = partly or (key in ENTRAINMENT and replaced & ALL_BODY_SPEEDS)
        restated = units.restated(as_text(value), INPUTS[key].unit if key in INPUTS else "")
        return "swept" if key in replaced else restated + " (before the sweep)" * bool(partly)

    rows = [["Solver", case.solver.name], ["Lubricant", case.lubricant.name]]
    flat = written | {f"gear.{key}": value for key, value in written.get("gear", {}).items()}
    rows += [[INPUTS[key].label, shown(key, flat[key])] for key in INPUTS if key in flat.keys() - replaced]
    rows += [
        [f"{INPUTS[key].label}, swept", _values(each, INPUTS[key].unit, units)] for key, each in sweep.items()
    ]
    rows += [
        [parameters(case.options)[key].label, as_typed(each)]
        for key, each in written.get("options", {}).items()
    ]
    sides = {
        side: {key: shown(f"{side}.{key}", each) for key, each in written[side].items()} for side in BODIES
    }
    left, right = grid(rows, ("Input", "Value")), grid(bodies(sides), ("", "Body 1", "Body 2"))
    cells = f'<td width="50%" style="padding-right: 12px">{left}</td><td>{right}</td>'
    return f'<table width="100%"><tr>{cells}</tr></table>'


def _messages(table: ResultTable) -> tuple[str, list[str]]:
    """Numbered failures and warnings, and their texts in that order."""
    counts = [("Failed", _ERROR, *item) for item in table.error_counts().items()]
    counts += [("Warning", _WARNING, *item) for item in table.warning_counts().items()]
    lines = [
        f'[{number}] <b style="color: {colour}">{kind}'
        + f", {count} of {len(table)} points" * (len(table) > 1)
        + ":</b> "
        + text(message)
        for number, (kind, colour, message, count) in enumerate(counts, 1)
    ]
    return f"<p>{'<br>'.join(lines) or 'No warnings.'}</p>", [message for _, _, message, _ in counts]


def _results(table: ResultTable, units: Units, notes: list[str]) -> str:
    if len(table) == 1:
        cells = [[units.heading(key), units.cell(key, table.columns[key][0])] for key in table.keys()]  # noqa: SIM118
        half = (len(cells) + 1) // 2
        pairs = zip(cells[:half], [*cells[half:], ["", ""]], strict=False)
        where = units.cell("path_position", table.columns["path_position"][0], True)
        place = f"The stress maps, and the results after “At position”, hold at {where} of the path alone."
        return paragraph(place * table.is_of_meshes) + grid(
            [left + right for left, right in pairs], ("Result", "Value") * 2
        )
    keys = headline_keys(table)
    chosen = np.unique(np.linspace(0, len(table) - 1, _MOST_ROWS).round().astype(int)).tolist()
    rows = [
        [
            *(units.cell(key, table.columns[key][row]) or "–" for key in keys),
            "FAILED " * bool(table.errors[row])
            + " ".join(
                str(notes.index(note) + 1) for note in (table.errors[row], *table.warnings[row]) if note
            ),
        ]
        for row in chosen
    ]
    heads = [f"{COLUMNS[key].label}\n{units.unit(COLUMNS[key].unit)}".strip() for key in keys]
    excerpt = f"{len(chosen)} of the {len(table)} points, evenly picked. The exported table has them all."
    return paragraph(excerpt * (len(chosen) < len(table))) + grid(rows, [*heads, "Notes"], True)


def _curves(cases: Sequence[Case], along: str, units: Units) -> list[Figure]:
    tables = [case.results for case in cases if case.results is not None]
    log = all(charts.is_logarithmic(table.levels(along)) for table in tables)
    keys = ["friction_coefficient", "central_film", "minimum_film"]
    keys += dict.fromkeys(table.temperature_key for table in tables)
    keys += ["asperity_load_share", "subsurface_shear"]
    if all(table.is_of_meshes for table in tables):
        keys = ["mean_friction", "lowest_lambda", "efficiency", "mesh_loss"]
    found = [charts.overlay(cases, Chart(along, key, (), log), units, Library()) for key in keys]
    if len(cases) == 1:
        name = cases[0].name
        found = [
            replace(
                each, lines=tuple(replace(line, label=line.label[len(name) + 2 :]) for line in each.lines)
            )
            for each in found
        ]
        if len(found[0].lines) == 1:
            found[0] = replace(found[0], bands=charts.regimes(cases[0], along, 0))
    return [each for each in found if each.lines]


def _figures(case: Case, table: ResultTable, units: Units, progress: Progress) -> list[Figure]:
    if len(table) == 1:
        views = (
            ()
            if table.errors[0]
            else table.views.get(0) or solve_rows(case, range(1), progress, True)[0].views
        )
        first = [view for view in views if view.title.endswith(ALONG)] or views[:_MOST_VIEWS]
        return [*first, *(view for view in views if view.title.endswith(BELOW) and view not in first)]
    along = charts.longest_axis(table)
    found = _curves([case], along, units)
    if len(table.swept) == 2 and min(len(table.levels(key)) for key in table.swept) > 4:
        keys = along, next(key for key in table.swept if key != along)
        axes = Chart(*keys, (), *(charts.is_logarithmic(table.levels(key)) for key in keys))  # type: ignore[arg-type]
        found.append(sweep_map(table, axes, table.friction_key, 0, units))
    return found


def _methods(cases: Sequence[Case]) -> Iterator[str]:
    users: dict[Method, list[str]] = {}
    for case in cases:
        problem = next(each for each in case.problems(range(len(case.sweep))) if isinstance(each, Problem))
        models = {family: getattr(problem.lubricant, family) for family in FAMILIES}
        for method in (
            *case.solver.methods(problem, case.options),
            *(
                Method(family_label(family), f"{model.name} ({model.source})", cited_in(model.source))
                for family, model in models.items()
                if model.source
            ),
        ):
            users.setdefault(method, []).append(case.name)
    references = list(dict.fromkeys(reference for method in users for reference in method.references))
    rows = [
        [
            method.step,
            method.how + "".join(f" [{references.index(each) + 1}]" for each in method.references),
            "all" if len(names) == len(cases) else "; ".join(names),
        ]
        for method, names in users.items()
    ]
    yield "<h2>Models</h2>" + grid(rows, ("Step", "Method", "Cases"))
    yield "<h2>References</h2>"
    yield from (paragraph(reference, f"[{number}] ") for number, reference in enumerate(references, 1))


def _summaries(solved: Sequence[tuple[Case, ResultTable]], units: Units) -> Iterator[str]:
    for of_meshes, keys in _SUMMARIES.items():
        rows = [
            [
                case.name,
                case.solver.name,
                case.lubricant.name,
                *(_span(table, key, units) for key in keys),
                _state(table),
            ]
            for case, table in solved
            if table.is_of_meshes == of_meshes
        ]
        if rows:
            yield grid(rows, ("Case", "Solver", "Lubricant", *map(units.heading, keys), "State"))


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
    ]
    alike: dict[str, list[Case]] = {}
    for case, table in solved:
        if table.swept and len(charts.families(table, charts.longest_axis(table), units)) < 4:
            alike.setdefault(charts.longest_axis(table), []).append(case)
    for along, cases in alike.items():
        if len(cases) > 1:
            parts += (
                f"<h2>The cases against {text(COLUMNS[along].label)}</h2>",
                _curves(cases, along, units)[:2],
            )
    for case, table in solved:
        messages, notes = _messages(table)
        parts += (
            f"<h2>{text(case.name)}</h2>",
            paragraph(case.written.get("notes", "")),
            _inputs(case, units),
            messages,
        )
        parts += _figures(case, table, units, progress), _results(table, units, notes)
    used = replace(project, measurements=()).in_use
    for heading, shelf in (("Lubricants", used.lubricants), ("Materials", used.materials)):
        parts.append(f"<h2>{heading}</h2>")
        for entry in shelf.values():
            unsourced = paragraph("No source is recorded." * (not entry.prose("source")))
            parts.append(describe(entry, units, _WARNING) + unsourced)
    return Report(title, [*parts, *_methods(project.cases)], units)
