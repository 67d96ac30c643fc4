"""How large a difference between two solved points must be to mean something."""

from tribogui.project.cases.case import Case
from tribogui.project.results.columns import COLUMNS
from tribogui.project.results.table import ResultTable
from tribosolvers.machines.element import following


def grid_noise(case: Case, table: ResultTable, key: str, row: int = 0) -> float:
    """In the result's own SI unit. It is zero for a smooth solver."""
    shares = [
        share
        for noisy, share in case.solver.grid_noise.items()
        if key == noisy or key in following(case.kind.result, (noisy,))
    ]
    if not shares:
        return 0.0
    size = table.column(key)[row]
    if COLUMNS[key].unit == "°C":  # only the rise is solved for
        size -= table.columns["oil_temperature"][row]
    elif key == "efficiency":  # and only the loss
        size = 1 - size
    return max(shares) * abs(float(size))
