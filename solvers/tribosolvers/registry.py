"""The solvers by name. Importing them is quick: each loads SciPy and numba when it is first used."""

from typing import Any

from tribosolvers.analytical import Analytical
from tribosolvers.auto import Auto
from tribosolvers.contact.solver import Solver
from tribosolvers.fast import Fast
from tribosolvers.tehl import Tehl

SOLVERS: dict[str, Solver[Any]] = {solver.name: solver for solver in (Auto(), Analytical(), Fast(), Tehl())}
