import sys
from importlib import import_module

GROUPS = (
    "formulas",
    "curves",
    "tehl",
    "surfaces",
    "bearings",
    "fitting",
    "reading",
    "window",
    "accuracy",
    "robustness",
)

missed = 0
for group in sys.argv[1:] or GROUPS:
    for figure in import_module(f"benchmarks.{group}").measure():
        print(figure, flush=True)
        missed += not figure.met
sys.exit(1 if missed else 0)
