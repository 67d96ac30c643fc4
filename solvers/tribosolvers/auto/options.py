"""Options of the automatic solver."""

from dataclasses import dataclass

from tribosolvers.contact.options import StarvationOptions


@dataclass(frozen=True, kw_only=True)
class AutoOptions(StarvationOptions):
    """It has nothing to tune."""
