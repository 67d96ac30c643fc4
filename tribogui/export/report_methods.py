"""The last section of a report: the models that its cases use, and their references."""

from collections.abc import Iterator, Sequence

from tribogui.export.markup import family_label, grid, paragraph
from tribogui.project.cases.case import Case
from tribosolvers.contact.problem import Problem
from tribosolvers.core.sources import Method, cited_in
from tribosolvers.lubricant import FAMILIES


def methods_section(cases: Sequence[Case]) -> Iterator[str]:
    users: dict[Method, list[str]] = {}
    for case in cases:
        problem = next(each for each in case.problems(range(len(case.sweep))) if isinstance(each, Problem))
        models = {family: getattr(problem.lubricant, family) for family in FAMILIES}
        for method in (
            *case.kind.methods,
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
