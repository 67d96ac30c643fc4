"""Write docs/reference.md from the parameter tables. A test checks that the page is current."""

import inspect
from collections.abc import Iterator, Mapping

import pages

from tribogui.project.inputs.keys import BODY_INPUTS, GEAR
from tribogui.project.library.shelves import built_in
from tribogui.project.results.table import OUTPUTS
from tribogui.project.text.units import format_quantity
from tribosolvers.contact.problem import Material, Problem
from tribosolvers.core.parameters import Parameter, table
from tribosolvers.lubricant import FAMILIES, Validity
from tribosolvers.registry import SOLVERS


def _allowed(entry: Parameter) -> str:
    if entry.kind in ("choice", "switch"):
        return ", ".join(f"`{word}`" for word in entry.choices or ("true", "false"))
    if entry.group:
        return ", ".join(f"`{key}`" for key in table(entry.group))
    limits = f"{format_quantity(entry.low, entry.unit, 6)} to {format_quantity(entry.high, entry.unit, 6)}"
    return {"numbers": "list, ", "radius": "`flat`, or ± "}.get(entry.kind, "") + limits


def _default(entry: Parameter) -> str:
    if entry.required or entry.default in (None, (), float("inf")) or entry.default == 0 < entry.low:
        return "required" if entry.required else ""
    if isinstance(entry.default, str | bool):
        return f"`{str(entry.default).lower()}`"
    return format_quantity(entry.default, entry.unit, 6)


def _parameters(entries: Mapping[str, Parameter]) -> str:
    rows = [[f"`{key}`", entry.meaning, _allowed(entry), _default(entry)] for key, entry in entries.items()]
    return pages.table(["Key", "Meaning", "Allowed", "Default"], rows) if rows else "No parameters."


def sections() -> Iterator[str]:
    yield "# Reference\n\nGenerated from the parameter tables by `python docs/generators/make_reference.py`."
    for title, entries in (
        ("Case", table(Problem)),
        ("Body", BODY_INPUTS),
        ("Gear", GEAR),
        ("Material", table(Material)),
    ):
        yield f"## {title}\n\n{_parameters(entries)}"
    for solver in SOLVERS.values():
        yield f"## Options of `{solver.name}`\n\n{_parameters(table(solver.options))}"
        for key, entry in table(solver.options).items():
            if entry.group:
                yield f"### `{key}`\n\n{_parameters(table(entry.group))}"
    yield "## Results\n\nJSON and the Python API give these in SI units and kelvin, and shares as fractions."
    yield pages.table(
        ["Key", "Name", "Meaning"], [[f"`{k}`", v.label, v.meaning] for k, v in OUTPUTS.items()]
    )
    yield f"## Lubricant: `valid`\n\n{_parameters(table(Validity))}"
    for family, models in FAMILIES.items():
        yield f"## Lubricant: `{family}`"
        for name, model in models.items():
            source = f"Source: {model.source}. " if model.source else ""
            yield f"### `{name}`\n\n```text\n{inspect.getdoc(model)}\n```\n\n{source}Range: {model.validity}"
            yield _parameters(table(model))
    library = built_in()
    for title, shelf in vars(library).items():
        rows = [
            [f"`{name}`", entry.prose("description"), entry.prose("source")] for name, entry in shelf.items()
        ]
        yield f"## Built-in {title}\n\n{pages.table(['Name', 'Description', 'Source'], rows)}"


if __name__ == "__main__":
    pages.write_page("reference.md", sections())
