"""How long work reports its progress, and how it is cancelled."""

import math
from collections.abc import Callable
from dataclasses import dataclass
from typing import TypeAlias

from tribosolvers.core.views import View

_LONG = 1.5  # seconds, after which one starts to wonder


@dataclass(frozen=True)
class Step:
    """A sign of life."""

    announcement: str = ""
    """Why the user has to wait."""
    status: str = ""
    views: tuple[View, ...] = ()
    """A solution on its way."""
    share: float | None = None
    """How much of a long solve is done."""


Progress: TypeAlias = Callable[[Step], None]
"""Called often during long work. It cancels by raising an exception, which the solver lets pass."""


def time_left(share: float, seconds: float) -> str:
    """Words to end a status with, for work that has done a share in so long. None while it is short."""
    if seconds < _LONG or not 0 < share < 1:
        return ""
    left = seconds * (1 - share) / share
    count, unit = (left, "s") if left < 90 else (left / 60, "min") if left < 5400 else (left / 3600, "h")
    return f", about {math.ceil(count)} {unit} left"


def unobserved(step: Step) -> None:
    """The `Progress` of a caller that does not watch."""
