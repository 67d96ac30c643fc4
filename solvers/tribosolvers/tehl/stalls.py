"""How an iteration fails, and the ever firmer ways to make it succeed."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import TypeVar

Solution = TypeVar("Solution")


class Stalled(Exception):
    """An attempt does not converge. The text says how."""


class Collapsed(Stalled):
    """The film has closed somewhere."""


class TooCoarse(Stalled):
    """Even without heat the film collapses, as it does between nodes that lie too far apart."""


class GaveUp(Exception):
    """More attempts would take too long."""


@dataclass(frozen=True)
class Damping:
    relaxation: float
    """The share of what Reynolds' coefficients miss that one round makes up for."""
    flow_lag: float
    """The share of the old flow that carries the heat in the next round. A hot backflow would oscillate."""
    smoothing: float
    """Spreads the fall of pressure at the outlet over a few cells; see `FlowLaw`. It is of second order.

    In a thick, hot film the pressure falls like a cliff. Left within one cell, the cliff and the heat that
    it makes chase each other from cell to cell.
    """
    largest_density_step: float
    """In a flattened contact ρH is constant, so a step of density in one cell sets off a pressure spike."""
    patience: int
    """Rounds without a new best, after which the attempt has stalled."""
    constriction_bias: float = 0.0
    """What the smoothing has been seen to take off the minimum film, beyond the grid's estimated error."""
    largest_ripple: float = 0.0
    """A stall is still an answer if film and friction vary by less than this. The result says so."""


# Each is tried when the one before has stalled. They were tuned on random thick-oil line contacts.
DAMPINGS = (
    Damping(relaxation=0.8, flow_lag=0.0, smoothing=0.0, largest_density_step=1.0, patience=5),
    Damping(
        relaxation=0.6,
        flow_lag=0.5,
        smoothing=8.0,
        largest_density_step=0.05,
        patience=10,
        constriction_bias=0.01,
    ),
    Damping(
        relaxation=0.6,
        flow_lag=0.7,
        smoothing=32.0,
        largest_density_step=0.02,
        patience=20,
        constriction_bias=0.015,
        largest_ripple=0.005,
    ),
    Damping(
        relaxation=0.4,
        flow_lag=0.8,
        smoothing=128.0,
        largest_density_step=0.01,
        patience=30,
        constriction_bias=0.015,
        largest_ripple=0.02,
    ),
)


def with_gentlest(solve: Callable[[Damping], Solution], least: Damping = DAMPINGS[0]) -> Solution:
    """Try ever firmer dampings, from `least` on. Raises what the last attempt does."""
    *gentler, firmest = DAMPINGS[DAMPINGS.index(least) :]
    for damping in gentler:
        try:
            return solve(damping)
        except TooCoarse:
            raise
        except Stalled:
            continue
    return solve(firmest)
