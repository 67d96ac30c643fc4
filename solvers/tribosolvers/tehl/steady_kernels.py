"""What Reynolds' `FlowLaw` misses of the coefficients that a march through the film has found."""

import math
from typing import NamedTuple

from tribosolvers.core.arrays import Array
from tribosolvers.numerics.compiling import kernel
from tribosolvers.numerics.elementary_kernels import exp
from tribosolvers.numerics.layers import Records
from tribosolvers.tehl.pressure.reynolds_kernels import Equation, Nodal

# ln(flow) regains at least this as the pressure falls to zero, or an outlet would jam.
_LEAST_THICKENING = 2.0
_EXPONENTS = 0.02, 1.5  # the range of α(T)/α(T_bulk) that is believed
_LARGEST_LOG = 50.0  # keeps an exponential finite


class Units(NamedTuple):
    """Turn the film's SI values into the equation's."""

    log_flow: float
    density: float
    pressure: float
    side_flow: float
    central_film: float


class Mismatch(NamedTuple):
    values: Array
    """Of the offset, and of the density ratio."""
    weights: Array
    """How much each matters."""
    exponent: Array
    drag: Array


@kernel
def _exponent(found: Records, thickened: float, bulk_alpha: float) -> float:
    """How weakly a sheared, heated film follows the low-shear viscosity at the bulk temperature.

        exponent = (d ln η*/d ln μ) · α(T)/α(T_bulk) / (1 + d ln (ρ/η)ₑ/d ln|∇p|)

    It only speeds the iteration up: the offset makes the law exact in the solution.
    """
    least = _LEAST_THICKENING / max(thickened, 2 * _LEAST_THICKENING)
    heated = min(max(found.alpha / max(bulk_alpha, 1e-15), _EXPONENTS[0]), _EXPONENTS[1])
    return float(min(max(found.sensitivity, least), 1.0) * heated / (1 + found.own_thinning))


@kernel
def _slope(equation: Equation, side_flow: float, j: int, i: int) -> float:
    """|∇P|, over the semi-axis along x."""
    p, (rows, columns) = equation.pressure, equation.pressure.shape
    west, east, south, north = max(i - 1, 0), min(i + 1, columns - 1), max(j - 1, 0), min(j + 1, rows - 1)
    along = (p[j, east] - p[j, west]) / ((east - west) * equation.dx)
    across = (p[north, i] - p[south, i]) / (max(north - south, 1) * equation.widths[j])
    return math.sqrt(along**2 + side_flow * across**2)


@kernel
def find_mismatch(equation: Equation, nodal: Nodal, columns: Records, units: Units, out: Mismatch) -> float:
    """The film's ln (ρ/η)ₑ and ρ*/ρ, less the law's. Returns their root mean square.

    A node's counts by h_c/h. That of the flow also counts by the share of the oil that the pressure pumps
    there, ε|∇P|/H, since a stiff film moves with the walls whatever its viscosity.
    """
    law, squares, weights = equation.law, 0.0, 1e-300
    for j in range(columns.shape[0]):
        for i in range(columns.shape[1]):
            found, isothermal, film = columns[j, i], nodal.isothermal_flow[j, i], equation.film[j, i]
            # In the inlet the flow of oil is given, so ∇p falls as the coefficient rises, and the oil thins
            # less.
            flow = found.log_flow + units.log_flow - law.offset[j, i] - law.exponent[j, i] * isothermal
            flow /= 1 + found.own_thinning
            density = (
                found.carried_density / (units.density * nodal.isothermal_density[j, i])
                - law.density_ratio[j, i]
            )
            growth, diffusion = exp(min(flow, _LARGEST_LOG)), nodal.diffusion[j, i]
            pumped = min(max(growth, 1.0) * diffusion / film * _slope(equation, units.side_flow, j, i), 1.0)
            nearness = min(units.central_film / film, 1.0) if equation.pressure[j, i] > 0 else 0.0
            out.values[0, j, i], out.values[1, j, i] = flow, density
            out.weights[0, j, i], out.weights[1, j, i] = pumped * nearness, nearness
            thickened, bulk_alpha = (
                equation.isotherm.log_flow - isothermal,
                -nodal.isothermal_slope[j, i] / units.pressure,
            )
            out.exponent[j, i] = _exponent(found, thickened, bulk_alpha)
            out.drag[j, i] = found.skew * min(growth, 1.0) * diffusion
            squares += nearness**2 * ((pumped * flow) ** 2 + density**2)
            weights += nearness**2
    return math.sqrt(squares / weights)
