"""The results of a case, in columns."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cached_property
from operator import attrgetter
from typing import Any, NamedTuple

import numpy as np

from tribogui.project.inputs.keys import INPUTS
from tribosolvers.contact.result import Result
from tribosolvers.core.arrays import Array, Mask, plain_rows
from tribosolvers.core.parameters import Parameter, table
from tribosolvers.core.views import View

OUTPUTS = table(Result)
COLUMNS: dict[str, Parameter] = {**INPUTS, **OUTPUTS}
HEADLINE = (
    "friction_coefficient",
    "central_film",
    "minimum_film",
    "lambda_ratio",
    "contact_temperature",
    "max_temperature",
    "asperity_load_share",
)
MESH_HEADLINE = (
    "mean_friction",
    "mesh_loss",
    "efficiency",
    "lowest_lambda",
    "lowest_lambda_position",
    "highest_pressure",
    "highest_temperature",
)
_outputs_of = attrgetter(*OUTPUTS)


class _Tally(NamedTuple):
    """What the window asks of a table at every update. It grows with each block, not with the table."""

    filled: set[str]
    warnings: Counter[tuple[str, ...]]
    errors: Counter[str]


@dataclass(eq=False)
class ResultTable:
    """One row for each point. Values are SI, and NaN where there is none."""

    fingerprint: str
    """Of the case that was solved."""
    swept: tuple[str, ...]
    columns: dict[str, Array]
    done: Mask
    warnings: list[tuple[str, ...]]
    errors: list[str | None]
    views: dict[int, tuple[View, ...]] = field(default_factory=dict)
    """By row, where they would be slow to compute again. They are not saved."""
    _levels: dict[str, Array] = field(default_factory=dict)

    @staticmethod
    def empty(fingerprint: str, swept: dict[str, Array], rows: int) -> "ResultTable":
        columns = swept | {key: np.full(rows, np.nan) for key in OUTPUTS if key not in swept}
        return ResultTable(
            fingerprint, tuple(swept), columns, np.zeros(rows, bool), [()] * rows, [None] * rows
        )

    @cached_property
    def tally(self) -> _Tally:
        """First asked for when the table is filled, or before blocks are pasted."""
        filled = {key for key, values in self.columns.items() if not np.isnan(values).all()}
        return _Tally(filled, Counter(filter(None, self.warnings)), Counter(filter(None, self.errors)))

    def levels(self, key: str) -> Array:
        """The finite values that a swept input takes, ascending."""
        if key not in self._levels:
            self._levels[key] = np.unique(self.columns[key][np.isfinite(self.columns[key])])
        return self._levels[key]

    def __len__(self) -> int:
        return len(self.done)

    @property
    def complete(self) -> bool:
        return bool(self.done.all())

    @property
    def temperature_key(self) -> str:
        """The kind of temperature that the solver gives."""
        return "contact_temperature" if "contact_temperature" in self.tally.filled else "max_temperature"

    @property
    def is_of_meshes(self) -> bool:
        """Whether each row stands for a whole gear mesh."""
        return "mean_friction" in self.tally.filled and "gear.position" not in self.swept

    @property
    def friction_key(self) -> str:
        return "mean_friction" if self.is_of_meshes else "friction_coefficient"

    @property
    def lambda_key(self) -> str:
        return "lowest_lambda" if self.is_of_meshes else "lambda_ratio"

    def fill(self, results: Sequence[Result]) -> None:
        values = np.array([_outputs_of(result) for result in results], dtype=float)
        self.columns |= {
            key: column for key, column in zip(OUTPUTS, values.T, strict=True) if key not in self.swept
        }
        self.done[:] = True
        self.warnings = [result.warnings for result in results]
        self.errors = [result.error for result in results]
        self.views = {row: result.views for row, result in enumerate(results) if result.views}

    def paste(self, start: int, block: "ResultTable") -> None:
        rows = slice(start, start + len(block))
        tally, fresh = self.tally, not self.done[rows].any()
        self.views |= {start + row: views for row, views in block.views.items()}
        for key in block.tally.filled if fresh else block.columns:
            self.columns[key][rows] = block.columns[key]
        self.done[rows], self.warnings[rows], self.errors[rows] = block.done, block.warnings, block.errors
        if fresh:
            for own, more in zip(tally, block.tally, strict=True):
                own.update(more)  # type: ignore[attr-defined]
        else:
            del self.tally

    def keys(self) -> list[str]:
        """The columns that hold something: swept inputs, the headline results, then the rest."""
        first = (*MESH_HEADLINE, "loss_factor", "contact_ratio", "path_position") * self.is_of_meshes
        filled = (key for key in (*first, *HEADLINE, *self.columns) if key in self.tally.filled)
        return list(dict.fromkeys([*self.swept, *filled]))

    def warning_counts(self) -> Counter[str]:
        """The gravest first, as in each point's own list."""
        counts: Counter[str] = Counter()
        rank: dict[str, int] = {}
        for messages, rows in self.tally.warnings.items():
            counts.update(dict.fromkeys(messages, rows))
            rank |= {text: max(place, rank.get(text, 0)) for place, text in enumerate(messages)}
        return Counter({text: counts[text] for text in sorted(counts, key=rank.__getitem__)})

    def error_counts(self) -> Counter[str]:
        return self.tally.errors.copy()

    def points(self) -> list[dict[str, Any]]:
        """The rows as plain values, with None for what does not apply."""
        rows = plain_rows(list(self.columns.values()))
        return [
            dict(
                zip(self.columns, row, strict=True),
                converged=error is None,
                warnings=list(warnings),
                error=error,
            )
            for row, warnings, error in zip(rows, self.warnings, self.errors, strict=True)
        ]
