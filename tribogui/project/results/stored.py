"""A result table inside a project file: comma-separated SI values, with each message stored once."""

import math

import numpy as np

from tribogui.project.cases.sweep import MAX_POINTS
from tribogui.project.inputs.keys import INPUTS
from tribogui.project.results.table import OUTPUTS, ResultTable
from tribogui.project.text.errors import InputError, quoted
from tribogui.project.text.nodes import Node
from tribogui.project.text.values import Written


def write_results(results: ResultTable, stale: bool) -> Written:
    numbers = {text: str(n) for n, text in enumerate([*results.warning_counts(), *results.error_counts()], 1)}
    keys = results.keys()
    pattern = "%.9g," * len(keys)
    values = np.array([results.columns[key] for key in keys]).reshape(len(keys), len(results)).T.tolist()
    rows = (
        f"{(pattern % tuple(row)).replace('nan', '')}{' '.join(map(numbers.__getitem__, warnings))},"
        f"{numbers[error] if error else ''}\n"
        for row, warnings, error in zip(values, results.warnings, results.errors, strict=True)
    )
    return {
        "stale": stale,
        "fingerprint": results.fingerprint,
        "swept": list(results.swept),
        "messages": {int(number): text for text, number in numbers.items()},
        "table": ",".join([*keys, "warnings", "error"]) + "\n" + "".join(rows),
    }


def read_results(node: Node) -> ResultTable:
    """`stale` is for people who read the file; the fingerprint decides."""
    given = node.fields(
        ["stale", "fingerprint", "swept", "messages", "table"], ["fingerprint", "swept", "table"]
    )
    swept = [item.one_of(INPUTS, "input") for item in given["swept"].items()]
    messages = {key: child.text() for key, child in given.get("messages", Node(None)).entries().items()}
    text = given["table"]

    def damaged(row: int, cause: str) -> InputError:
        advice = "Delete this case's `results` to compute them again."
        return InputError(f"{cause}. {advice}", text.file, text.line and text.line + row + 2, text.key)

    header, *lines = text.text().strip().split("\n", MAX_POINTS + 1)
    *keys, _, _ = f"{header}{',,' * (',' not in header)}".split(",")
    if not 0 < len(lines) <= MAX_POINTS:
        raise damaged(-1, f"the table needs between 1 and {MAX_POINTS:,} rows")
    if not set(swept) <= set(keys) <= {*swept, *OUTPUTS} or len(set(keys)) < len(keys):
        raise damaged(-1, "the table has unknown, repeated or missing columns")
    values = np.empty((len(keys), len(lines)))
    results = ResultTable.empty(given["fingerprint"].text(), dict.fromkeys(swept, np.empty(0)), len(lines))
    for row, line in enumerate(lines):
        try:
            *cells, warnings, error = line.split(",")
            if len(cells) != len(keys):
                raise ValueError
            values[:, row] = [float(cell) if cell else math.nan for cell in cells]
            results.warnings[row] = tuple(messages[number] for number in warnings.split())
            results.errors[row] = messages[error] if error else None
        except (ValueError, KeyError):
            raise damaged(row, f"the row {quoted(line)} is damaged") from None
    results.columns |= dict(zip(keys, values, strict=True))
    results.done[:] = True
    results.tally  # noqa: B018 (counted here, off the window's thread)
    return results
