"""How long work reports its progress, and how it is cancelled."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import TypeAlias

from tribosolvers.core.views import View


@dataclass(frozen=True)
class Step:
    """A sign of life."""

    announcement: str = ""
    """Why the user has to wait."""
    status: str = ""
    views: tuple[View, ...] = ()
    """A solution on its way."""


Progress: TypeAlias = Callable[[Step], None]
"""Called often during long work. It cancels by raising an exception, which the solver lets pass."""


def unobserved(step: Step) -> None:
    """The `Progress` of a caller that does not watch."""
