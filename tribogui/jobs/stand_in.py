"""The formulas' estimate, which the window shows while a solver's answers are on their way.

A stand-in is never a case's `results`. So it cannot be saved, exported or reported, nor be used by a study.
"""

from dataclasses import dataclass, fields, replace
from typing import Any

import numpy as np

from tribogui.jobs.executors import Threads
from tribogui.jobs.sweeps import Plan, solve_table
from tribogui.project.cases.case import Case
from tribogui.project.results.table import ResultTable
from tribosolvers.analytical.options import AnalyticalOptions
from tribosolvers.contact.limits.slip import SLIP_LEFT_OUT, SPIN_LEFT_OUT
from tribosolvers.contact.options import Options, shared_options
from tribosolvers.core.arrays import Mask
from tribosolvers.core.progress import Progress
from tribosolvers.registry import SOLVERS

_FORMULAS: dict[str, Any] = {"film": "moes", "inlet_heating": "wilson"}
"""The options that fail least: Moes also spans soft contacts, and Wilson's factor survives fast sliding."""

_OF_THE_FORMULAS_ALONE = ("contact_temperature", "inlet_temperature", "minimum_film_hamrock_dowson")


@dataclass(eq=False, kw_only=True)
class StandIn(ResultTable):
    """Rows that are `done` hold the solver's answer, and the others the formulas' estimate."""

    @property
    def provisional(self) -> Mask:
        return ~self.done

    def status(self, row: int) -> str:
        return super().status(row) if self.done[row] else "provisional"

    def messages(self, row: int) -> list[str]:
        if self.done[row]:
            return super().messages(row)
        return ["The formulas' estimate, until this point is solved. It can be far off."]

    def paste(self, start: int, block: ResultTable) -> None:
        """An answer leaves nothing of the estimate, even if the point failed."""
        for key in self.outputs:
            self.columns[key][start : start + len(block)] = np.nan
        super().paste(start, block)


def formula_options(options: Options) -> AnalyticalOptions:
    """Another solver's options for the formulas."""
    return AnalyticalOptions(**_FORMULAS | shared_options(options, AnalyticalOptions))


def stand_in_for(case: Case, progress: Progress) -> StandIn:
    """Without the formulas' findings and errors, which say nothing of the answer to come.

    They give no estimate of what depends on a spin or on creep, which they leave out.
    """
    formulas = replace(case, solver=SOLVERS["analytical"], options=formula_options(case.options))
    estimate = solve_table(formulas, progress, Plan(Threads(1)))
    columns = estimate.columns
    slips = [any(each.code == SLIP_LEFT_OUT.code for each in own) for own in estimate.findings]
    for key in SPIN_LEFT_OUT.affects:
        columns[key] = np.where(slips, np.nan, columns[key])
    columns["max_temperature"] = columns["contact_temperature"]  # the formulas have one for the whole film
    empty = case.empty_table()
    stand_in = StandIn(**{entry.name: getattr(empty, entry.name) for entry in fields(empty)})
    for key in stand_in.outputs:
        if key not in _OF_THE_FORMULAS_ALONE and not np.isnan(columns[key]).all():
            stand_in.columns[key] = columns[key]
            stand_in.filled.add(key)
    return stand_in
