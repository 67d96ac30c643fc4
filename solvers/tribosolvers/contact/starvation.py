"""The film of a contact that gets too little oil, after Chevalier and Damiens."""

import numpy as np

from tribosolvers.contact.conditions import Conditions
from tribosolvers.core.arrays import Array


def starvation_factor(conditions: Conditions, flooded: Array, exponent: float) -> Array:
    """h_c/h_flooded = r/(1 + r^γ)^(1/γ), r = h_oil/(ρ̄ h_flooded). NaN where the supply is not limited."""
    supply = conditions.inlet_film / (conditions.compression * flooded)
    lesser = np.minimum(supply, 1 / supply)  # keeps the power finite
    return np.minimum(supply, 1) / (1 + lesser**exponent) ** (1 / exponent)
