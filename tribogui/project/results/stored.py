"""A result table inside a project file: comma-separated SI values, with each message stored once.

`messages` holds the texts of findings and errors by number. `findings` adds, under the same numbers, each
finding's code, severity, the results that it affects, and the parts of its text that are its reasons.
A file may lack it.
"""

import math
from collections.abc import Callable, Iterable

import numpy as np

from tribogui.project.inputs.keys import INPUTS
from tribogui.project.inputs.sweep import MAX_POINTS
from tribogui.project.results.columns import OUTPUTS
from tribogui.project.results.headline import Headline
from tribogui.project.results.table import ResultTable
from tribogui.project.text.errors import InputError, quoted
from tribogui.project.text.nodes import Node
from tribogui.project.text.values import Written
from tribosolvers.core.arrays import Array
from tribosolvers.core.findings import Finding, Severity

SEVERITIES = {severity.word: severity for severity in Severity}
_KEYS = ("stale", "fingerprint", "swept", "messages", "findings", "table")
_FINDING_KEYS = ("code", "severity", "affects")


def write_results(results: ResultTable, stale: bool) -> Written:
    findings = {finding: number for number, finding in enumerate(results.distinct_findings(), 1)}
    errors = {error: number for number, error in enumerate(results.error_counts(), len(findings) + 1)}
    keys = results.shown_keys()
    pattern = "%.9g," * len(keys)
    values = np.array([results.columns[key] for key in keys]).reshape(len(keys), len(results)).T.tolist()
    lines = [",".join([*keys, "warnings", "error"])]
    for row, own, error in zip(values, results.findings, results.errors, strict=True):
        cells = (pattern % tuple(row)).replace("nan", "")
        numbers = " ".join([str(findings[finding]) for finding in own])
        lines.append(f"{cells}{numbers},{errors[error] if error else ''}")

    messages = {number: finding.text for finding, number in findings.items()}
    messages |= {number: error for error, number in errors.items()}
    written: Written = {
        "stale": stale,
        "fingerprint": results.fingerprint,
        "swept": list(results.swept),
        "messages": messages,
    }
    if coded := {number: _write_finding(finding) for finding, number in findings.items() if finding.code}:
        written["findings"] = coded
    written["table"] = "\n".join(lines) + "\n"
    return written


def _write_finding(finding: Finding) -> Written:
    written = {"code": finding.code, "severity": finding.severity.word, "affects": list(finding.affects)}
    return written | {"reasons": list(finding.reasons)} if finding.reasons else written


def _read_finding(text: str, node: Node | None) -> Finding:
    """A text that stands alone is taken for a caution, without a code."""
    if node is None:
        return Finding("", Severity.CAUTION, (), text)
    given = node.fields((*_FINDING_KEYS, "reasons"), required=_FINDING_KEYS)
    severity = SEVERITIES[given["severity"].one_of(SEVERITIES, "severity")]
    affects = tuple(item.text() for item in given["affects"].items())
    reasons = tuple(item.text() for item in given["reasons"].items()) if "reasons" in given else ()
    return Finding(given["code"].text(), severity, affects, text, reasons)


def read_results(
    node: Node, outputs: Iterable[str], headline_for: Callable[[list[str]], Headline]
) -> ResultTable:
    """`headline_for` takes the swept inputs. `stale` is only for people; the fingerprint decides."""
    given = node.fields(_KEYS, required=["fingerprint", "swept", "table"])
    swept = [item.one_of(INPUTS, "input") for item in given["swept"].items()]
    messages = {key: child.text() for key, child in given.get("messages", Node(None)).entries().items()}
    details = given.get("findings", Node(None)).entries()
    by_number = {number: _read_finding(text, details.get(number)) for number, text in messages.items()}
    text = given["table"]

    def damaged(row: int, cause: str) -> InputError:
        advice = "Delete this case's `results` to compute them again."
        return InputError(f"{cause}. {advice}", text.file, text.line and text.line + row + 2, text.key)

    header, *lines = text.text().strip().split("\n", MAX_POINTS + 1)
    keys = header.split(",")[:-2]  # the last two are the warnings and the error
    if not 0 < len(lines) <= MAX_POINTS:
        raise damaged(-1, f"the table needs between 1 and {MAX_POINTS:,} rows")
    if not set(swept) <= set(keys) <= {*swept, *OUTPUTS} or len(set(keys)) < len(keys):
        raise damaged(-1, "the table has unknown, repeated or missing columns")

    values = np.empty((len(keys), len(lines)))
    findings: list[tuple[Finding, ...]] = []
    errors: list[str | None] = []
    for row, line in enumerate(lines):
        try:
            *cells, numbers, error = line.split(",")
            if len(cells) != len(keys):
                raise ValueError
            values[:, row] = [float(cell) if cell else math.nan for cell in cells]
            findings.append(tuple(by_number[number] for number in numbers.split()))
            errors.append(messages[error] if error else None)
        except (ValueError, KeyError):
            raise damaged(row, f"the row {quoted(line)} is damaged") from None

    columns = dict(zip(keys, values, strict=True))
    swept_columns: dict[str, Array] = {key: columns[key] for key in swept}
    fingerprint = given["fingerprint"].text()
    results = ResultTable.empty(fingerprint, swept_columns, len(lines), outputs, headline_for(swept))
    results.fill_columns(columns, findings, errors)
    return results
