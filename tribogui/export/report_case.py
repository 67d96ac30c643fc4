"""The tables of one case in a report: its inputs, its failures and findings, and its results."""

import numpy as np

from tribogui.export.markup import as_typed, bodies, grid, paragraph, text
from tribogui.export.remarks import Remarks, printed_cell
from tribogui.project.cases.case import Case
from tribogui.project.inputs.keys import ALL_BODY_SPEEDS, BODIES, INPUTS
from tribogui.project.inputs.motion import ENTRAINMENT
from tribogui.project.inputs.sweep import unused_beside
from tribogui.project.results.columns import COLUMNS
from tribogui.project.results.display import Units
from tribogui.project.results.table import ResultTable
from tribogui.project.text.values import Written, as_text
from tribosolvers.core.parameters import table as parameters

WARNING_COLOUR = "#8a5a00"
_ERROR_COLOUR = "#b3261e"
_NOTE_COLOUR = "#555555"
_MOST_ROWS = 40  # of results, which then fit on a page
_MOST_VALUES = 12  # of a swept list, which then fit on a line or two


def _swept_values(written: Written | list[str | float], customary: str, units: Units) -> str:
    if isinstance(written, dict):
        start, end = (units.restated(as_text(written[key]), customary) for key in ("from", "to"))
        return f"{start} to {end}, {written['points']} points, {written['spacing']}"
    first = as_typed([units.restated(as_text(each), customary) for each in written[:_MOST_VALUES]])
    return f"{first} … ({len(written)} values)" if len(written) > _MOST_VALUES else first


def _is_partly_swept(key: str, replaced: set[str]) -> bool:
    """Whether the speeds are given in one way, and the sweep changes them in the other."""
    if key in ALL_BODY_SPEEDS:
        return not replaced.isdisjoint(ENTRAINMENT)
    return key in ENTRAINMENT and not replaced.isdisjoint(ALL_BODY_SPEEDS)


def inputs_table(case: Case, units: Units) -> str:
    written = case.written
    sweep = written.get("sweep", {})
    replaced = unused_beside(sweep)

    def shown(key: str, value: str | float) -> str:
        if key in replaced:
            return "swept"
        if isinstance(value, bool):
            return as_typed(value)
        restated = units.restated(as_text(value), INPUTS[key].unit if key in INPUTS else "")
        return f"{restated} (before the sweep)" if _is_partly_swept(key, replaced) else restated

    flat = dict(written)
    if group := case.kind.group:
        flat |= {f"{group}.{key}": value for key, value in written[group].items()}
    rows = [["Solver", case.solver.name], ["Lubricant", case.lubricant.name]]
    for key, entry in INPUTS.items():
        if key in flat and key not in replaced:
            rows.append([entry.label, shown(key, flat[key])])
    for key, values in sweep.items():
        rows.append([f"{INPUTS[key].label}, swept", _swept_values(values, INPUTS[key].unit, units)])
    for key, value in written.get("options", {}).items():
        rows.append([parameters(case.options)[key].label, as_typed(value)])
    sides = {
        side: {key: shown(f"{side}.{key}", each) for key, each in written[side].items()} for side in BODIES
    }
    left = grid(rows, ("Input", "Value"))
    right = grid(bodies(sides), ("", "Body 1", "Body 2"))
    cells = f'<td width="50%" style="padding-right: 12px">{left}</td><td>{right}</td>'
    return f'<table width="100%"><tr>{cells}</tr></table>'


def messages_list(table: ResultTable) -> str:
    """Failures and findings, under the numbers that the table of results refers to."""
    remarks = Remarks(table)
    lines = []
    for number, remark in enumerate(remarks.listed, 1):
        lead = remark.status.capitalize()
        if len(table) > 1:
            lead += f", {remark.points} of {len(table)} points"
        colour = WARNING_COLOUR if remark.status == "caution" else _ERROR_COLOUR
        lines.append(f'[{number}] <b style="color: {colour}">{lead}:</b> {text(remark.text)}')
    if not lines:
        lines.append("No cautions.")
    if remarks.notes:
        lines.append(f'<span style="color: {_NOTE_COLOUR}">Notes: {text(remarks.notes)}</span>')
    return f"<p>{'<br>'.join(lines)}</p>"


def _point_results(table: ResultTable, units: Units) -> str:
    """In two columns."""
    cells = [[units.heading(key), printed_cell(table, key, 0, units)] for key in table.shown_keys()]
    half = (len(cells) + 1) // 2
    pairs = zip(cells[:half], [*cells[half:], ["", ""]], strict=False)
    return grid([left + right for left, right in pairs], ("Result", "Value", "Result", "Value"))


def _sweep_results(table: ResultTable, units: Units) -> str:
    keys = table.brief_keys()
    remarks = Remarks(table)
    chosen = np.unique(np.linspace(0, len(table) - 1, _MOST_ROWS).round().astype(int)).tolist()
    rows = []
    for row in chosen:
        cells = [printed_cell(table, key, row, units) or "–" for key in keys]
        rows.append([*cells, remarks.status(row).replace(" ", "\N{NO-BREAK SPACE}")])
    heads = [f"{COLUMNS[key].label}\n{units.unit(COLUMNS[key].unit)}".strip() for key in keys]
    shown = grid(rows, [*heads, "Status"], numbers=True)
    if len(chosen) == len(table):
        return shown
    excerpt = f"{len(chosen)} of the {len(table)} points, evenly picked. The exported table has them all."
    return paragraph(excerpt) + shown


def results_table(case: Case, table: ResultTable, units: Units) -> str:
    if len(table) == 1:
        return paragraph(case.kind.report_note(table, units)) + _point_results(table, units)
    return _sweep_results(table, units)
