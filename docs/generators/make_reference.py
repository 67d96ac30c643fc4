"""Write docs/reference.md from the parameter tables. A test checks that the page is current."""

import inspect
import pkgutil
from collections.abc import Iterator, Mapping
from importlib import import_module

import pages

import tribogui.measurements
import tribosolvers
from tribogui.project.cases.registry import KINDS
from tribogui.project.inputs.parts import PARTS
from tribogui.project.library.shelves import built_in
from tribogui.project.results.columns import OUTPUTS
from tribogui.project.text.units import format_quantity
from tribogui.project.topography.embedded import SETTINGS
from tribosolvers.contact.fields import KEYS
from tribosolvers.contact.problem import Material
from tribosolvers.core.findings import DECLARED, REASONS
from tribosolvers.core.parameters import Parameter, table
from tribosolvers.lubricant import FAMILIES, Validity
from tribosolvers.lubricant.formulation import Formulation
from tribosolvers.lubricant.oil_types import OIL_TYPES
from tribosolvers.lubricant.plausible import DEFAULTS, WHERE_THEY_APPLY
from tribosolvers.registry import SOLVERS

_NAMED = {"coating": "`material`, the name of a material", "topography": "`file`, the measurement"}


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


def _findings() -> Iterator[str]:
    for package in (tribosolvers, tribogui.measurements):
        for module in pkgutil.walk_packages(package.__path__, f"{package.__name__}."):
            import_module(module.name)  # a finding is declared beside its check, which may be loaded late
    yield "## Findings"
    yield (
        "What a result says about itself. A `note` says where data came from. A `caution` means that a "
        "number may be off by more than its stated accuracy, or that the design is at risk. An `unusable` "
        "number must not be used. Codes stay the same from release to release. A word in braces is filled "
        "in. Of the reasons between slashes, a finding gives those that apply, and names only the results "
        "that they affect. In a machine element, it also affects the results that follow from those. "
        "Fits and rig files have findings too, whose texts are the `warnings` of `tribogui fit` and "
        "`tribogui data`. Those of a fit name the values or the models that it fits."
    )
    rows = []
    for code, finding in sorted(DECLARED.items()):
        reasons = REASONS.get(code, [])
        affects = dict.fromkeys(key for each in (finding, *reasons) for key in each.affects)
        text = finding.frame_with(" / ".join(each.reasons[0] for each in reasons))
        rows.append([f"`{code}`", finding.severity.word, ", ".join(f"`{key}`" for key in affects), text])
    yield pages.table(["Code", "Severity", "Affects", "Text"], rows)


def _plausible_ranges() -> Iterator[str]:
    yield "## Lubricant: `plausible`"
    yield (
        "The default [plausible ranges](plausible-ranges.md), as factors on the estimate. One applies if its "
        "whole model is marked as estimated, or one of the parameters named."
    )
    rows = []
    for each in DEFAULTS:
        parameters = ", ".join(f"`{name}`" for name in each.parameters)
        factors = f"{each.factors.low:g} to {each.factors.high:g}"
        rows.append([f"`{each.family}.plausible.{each.key}`", each.label, parameters, factors, each.reason])
    yield pages.table(["Key", "Meaning", "Parameters", "Default", "Reason"], rows)
    yield "These apply where a case needs them:"
    rows = [
        [each.label, f"{each.factors.low:g} to {each.factors.high:g}", each.reason]
        for each in WHERE_THEY_APPLY
    ]
    yield pages.table(["Meaning", "Factors", "Reason"], rows)


def _types() -> Iterator[str]:
    yield f"## Lubricant: its type\n\n{_parameters(table(Formulation))}"
    yield "The constants of the [typical laws](typical-oils.md), at 40 °C:"
    rows = []
    for name, each in OIL_TYPES.items():
        own = each.friction
        numbers = each.s, each.t, 1e9 * own.alpha, own.slope, each.boundary_on_gears, each.boundary_elsewhere
        rows.append([f"`{name}`", *(f"{number:.4g}" for number in numbers)])
    heads = ["Type", "s, 1/GPa", "t", "a, 1/GPa", "Λ", "Boundary friction on gears", "Elsewhere"]
    yield pages.table(heads, rows)
    own = OIL_TYPES["mineral"].friction
    yield (
        f"All types share τ₀ = {1e-6 * own.stress:g} MPa, w = {own.weakness:g} and the powers m = "
        f"{own.alpha_cooling:g}, n = {own.stress_warming:g} and k = {own.slope_cooling:g}."
    )


def sections() -> Iterator[str]:
    yield "# Reference\n\nGenerated from the parameter tables by `python docs/generators/make_reference.py`."
    for kind in KINDS.values():
        for title, entries in kind.reference.items():
            yield f"## {title}\n\n{_parameters(entries)}"
    for part, owner in PARTS.items():
        also = f"It also needs {_NAMED[part]}. " if part in _NAMED else ""
        entries = SETTINGS if part == "topography" else table(owner)
        yield f"## Body: `{part}`\n\n{also}See [Surfaces](surfaces.md).\n\n{_parameters(entries)}"
    yield f"## Material\n\n{_parameters(table(Material))}"
    for solver in SOLVERS.values():
        yield f"## Options of `{solver.name}`\n\n{_parameters(table(solver.options))}"
        for key, entry in table(solver.options).items():
            if entry.group:
                yield f"### `{key}`\n\n{_parameters(table(entry.group))}"
    yield "## Results\n\nJSON and the Python API give these in SI units and kelvin, and shares as fractions."
    yield pages.table(
        ["Key", "Name", "Meaning"], [[f"`{k}`", v.label, v.meaning] for k, v in OUTPUTS.items()]
    )
    yield "## Fields\n\nThe [inside of a point](automation.md#fields), as arrays in SI units and kelvin."
    yield pages.table(["Key", "Axes", "Meaning"], [[f"`{key}`", *words] for key, words in KEYS.items()])
    yield from _findings()
    yield f"## Lubricant: `valid`\n\n{_parameters(table(Validity))}"
    yield from _types()
    yield from _plausible_ranges()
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
