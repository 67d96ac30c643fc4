"""The results of a case, in columns."""

from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from operator import attrgetter
from typing import Any

import numpy as np

from tribogui.project.results.columns import OUTPUTS
from tribogui.project.results.headline import OF_A_CONTACT, Headline
from tribosolvers.contact.fields import Fields
from tribosolvers.contact.result import Result
from tribosolvers.core.arrays import Array, Mask, plain_rows
from tribosolvers.core.findings import Finding, Severity
from tribosolvers.core.ranking import merged, unusable_results
from tribosolvers.core.views import View

_LARGEST_KEPT_FIELDS = 20e6  # bytes; room for the frames of features that move


@dataclass(frozen=True)
class _Tally:
    """What the window asks of a table at every update. It grows with each block, not with the table."""

    filled: set[str]
    findings: Counter[tuple[Finding, ...]] = field(default_factory=Counter)
    errors: Counter[str] = field(default_factory=Counter)

    def add(self, other: "_Tally") -> None:
        self.filled.update(other.filled)
        self.findings.update(other.findings)
        self.errors.update(other.errors)


@dataclass(eq=False, kw_only=True)
class ResultTable:
    """One row for each point. Values are SI, and NaN where there is none."""

    fingerprint: str
    """Of the case that was solved."""
    swept: tuple[str, ...]
    columns: dict[str, Array]
    """The swept inputs, and the results of its kind of case."""
    done: Mask
    findings: list[tuple[Finding, ...]]
    errors: list[str | None]
    views: dict[int, tuple[View, ...]] = field(default_factory=dict)
    """By row, where they would be slow to compute again. They are not saved."""
    fields: dict[int, Fields] = field(default_factory=dict)
    """Likewise, unless they are large."""
    _headline: Headline
    _tally: _Tally
    _levels: dict[str, Array] = field(default_factory=dict)
    _unusable: dict[str, Mask] = field(default_factory=dict)
    """The rows in which a finding rules a result out, for the results that have any."""

    @staticmethod
    def empty(
        fingerprint: str, swept: dict[str, Array], rows: int, outputs: Iterable[str], headline: Headline
    ) -> "ResultTable":
        return ResultTable(
            fingerprint=fingerprint,
            swept=tuple(swept),
            columns=swept | {key: np.full(rows, np.nan) for key in outputs if key not in swept},
            done=np.zeros(rows, bool),
            findings=[()] * rows,
            errors=[None] * rows,
            _headline=headline,
            _tally=_Tally(filled=set(swept)),
        )

    def __len__(self) -> int:
        return len(self.done)

    @property
    def complete(self) -> bool:
        return bool(self.done.all())

    @property
    def provisional(self) -> Mask:
        """The rows that hold an estimate in the place of a result. A case's own table has none."""
        return np.zeros(len(self), bool)

    @property
    def outputs(self) -> list[str]:
        return [key for key in self.columns if key not in self.swept]

    @property
    def filled(self) -> set[str]:
        """The columns that hold something."""
        return self._tally.filled

    @property
    def headline(self) -> Headline:
        return self._headline.for_results(self.filled)

    def column(self, key: str) -> Array:
        """All NaN for a result of another kind of case."""
        return self.columns[key] if key in self.columns else np.full(len(self), np.nan)

    def levels(self, key: str) -> Array:
        """The finite values that a swept input takes, ascending."""
        if key not in self._levels:
            self._levels[key] = np.unique(self.columns[key][np.isfinite(self.columns[key])])
        return self._levels[key]

    def find_levels(self) -> None:
        """Ahead of time, for a worker that wants to spare the window the sorting."""
        for key in self.swept:
            self.levels(key)

    # Filling

    def fill(self, results: Sequence[Result]) -> None:
        """With one result for each row."""
        keys = self.outputs
        values = np.array(list(map(attrgetter(*keys), results)), dtype=float)
        self.fill_columns(
            dict(zip(keys, values.T, strict=True)),
            [result.findings for result in results],
            [result.error for result in results],
        )
        self.views = {row: result.views for row, result in enumerate(results) if result.views}
        sizes = {row: sum(each.nbytes for each in results[row].fields.values()) for row in self.views}
        self.fields = {row: results[row].fields for row, size in sizes.items() if size < _LARGEST_KEPT_FIELDS}

    def fill_columns(
        self, columns: Mapping[str, Array], findings: list[tuple[Finding, ...]], errors: list[str | None]
    ) -> None:
        self.columns.update(columns)
        self.findings = findings
        self.errors = errors
        self.done[:] = True
        self._recount()

    def paste(self, start: int, block: "ResultTable") -> None:
        rows = slice(start, start + len(block))
        overwrites = self.done[rows].any()
        for key in block.columns if overwrites else block.filled:
            self.columns[key][rows] = block.columns[key]
        self.done[rows] = block.done
        self.findings[rows] = block.findings
        self.errors[rows] = block.errors
        self.views |= {start + row: views for row, views in block.views.items()}
        self.fields |= {start + row: fields for row, fields in block.fields.items()}
        if overwrites:
            self._recount()
        else:
            self._tally.add(block._tally)
            for key, ruled_out in block._unusable.items():
                self._rule_out(key, rows, ruled_out)

    def _rule_out(self, key: str, rows: slice | list[int], ruled_out: Mask | bool = True) -> None:
        if key not in self._unusable:
            self._unusable[key] = np.zeros(len(self), bool)
        self._unusable[key][rows] = ruled_out

    def _recount(self) -> None:
        self._tally = _Tally(
            filled={key for key, values in self.columns.items() if not np.isnan(values).all()},
            findings=Counter(filter(None, self.findings)),
            errors=Counter(filter(None, self.errors)),
        )
        self._find_unusable()

    def _find_unusable(self) -> None:
        """A swept input is never unusable, though a result may share its key."""
        self._unusable = {}
        rows: dict[tuple[Finding, ...], list[int]] = {
            findings: [] for findings in self._tally.findings if unusable_results(findings)
        }
        if not rows:
            return
        for row, findings in enumerate(self.findings):
            if findings in rows:
                rows[findings].append(row)
        for findings, own in rows.items():
            for key in unusable_results(findings).intersection(self.outputs):
                self._rule_out(key, own)

    # Reading

    def shown_keys(self) -> list[str]:
        """The columns that hold something: swept inputs, the headline results, then the rest."""
        own = self._headline
        ordered = (*own.extremes, *own.numbers, *own.details, *OF_A_CONTACT.numbers, *self.columns)
        return list(dict.fromkeys([*self.swept, *(key for key in ordered if key in self.filled)]))

    def brief_keys(self) -> list[str]:
        """The columns that fit on a page or in a terminal."""
        wanted = {*self.swept, *self._headline.numbers, *self._headline.on_request, *self._headline.checks}
        return [key for key in self.shown_keys() if key in wanted]

    def warnings(self, row: int) -> list[str]:
        """The texts of a point's findings."""
        return [finding.text for finding in self.findings[row]]

    def messages(self, row: int) -> list[str]:
        """Why a point failed, if it did, and then its warnings."""
        error = self.errors[row]
        return [error, *self.warnings(row)] if error else self.warnings(row)

    def status(self, row: int) -> str:
        """One word on how far to trust a point, or none if it is not solved."""
        if not self.done[row]:
            return ""
        if self.errors[row]:
            return "failed"
        gravest = max((finding.severity for finding in self.findings[row]), default=Severity.NOTE)
        return "ok" if gravest is Severity.NOTE else gravest.word

    def unusable(self, key: str) -> Mask:
        """The rows in which a column holds a number that must not be used."""
        if key not in self._unusable:
            return np.zeros(len(self), bool)
        return self._unusable[key] & ~np.isnan(self.columns[key])

    def is_unusable(self, key: str, row: int) -> bool:
        return key in self._unusable and bool(
            self._unusable[key][row] and not np.isnan(self.columns[key][row])
        )

    def usable(self, key: str) -> Array:
        """A column with NaN in the place of its unusable numbers."""
        return (
            np.where(self._unusable[key], np.nan, self.columns[key])
            if key in self._unusable
            else self.column(key)
        )

    def distinct_findings(self) -> list[Finding]:
        """In the order of the points' own lists."""
        latest_place: dict[Finding, int] = {}
        for findings in self._tally.findings:
            for place, finding in enumerate(dict.fromkeys(findings)):
                latest_place[finding] = max(place, latest_place.get(finding, 0))
        return sorted(latest_place, key=latest_place.__getitem__)

    def finding_counts(self) -> Counter[Finding]:
        """Each cause once, with the reasons of all its points, and their number. The gravest come first."""
        by_cause: Counter[object] = Counter()
        for findings, rows in self._tally.findings.items():
            for cause in {finding.cause for finding in findings}:
                by_cause[cause] += rows
        return Counter({finding: by_cause[finding.cause] for finding in merged(self.distinct_findings())})

    def error_counts(self) -> Counter[str]:
        return self._tally.errors.copy()

    def points(self) -> list[dict[str, Any]]:
        """The rows as plain values. Each has the results of every kind of case, with None for the others'."""
        blank = dict.fromkeys([*self.swept, *OUTPUTS, "converged", "findings", "warnings", "error"])
        plain = {findings: [_plain(each) for each in findings] for findings in ((), *self._tally.findings)}
        points = []
        rows = plain_rows(list(self.columns.values()))
        for values, findings, error in zip(rows, self.findings, self.errors, strict=True):
            point: dict[str, Any] = blank.copy()
            point.update(zip(self.columns, values, strict=True))
            point["converged"] = error is None
            point["findings"] = plain[findings].copy()
            point["warnings"] = [finding.text for finding in findings]
            point["error"] = error
            points.append(point)
        return points


def _plain(finding: Finding) -> dict[str, Any]:
    return {
        "code": finding.code,
        "severity": finding.severity.word,
        "affects": list(finding.affects),
        "text": finding.text,
    }
