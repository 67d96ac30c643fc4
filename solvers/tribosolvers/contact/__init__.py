"""One contact: its problem and result, Hertz's solution, the formulas, and the interface of a solver."""
