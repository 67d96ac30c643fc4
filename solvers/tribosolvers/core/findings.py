"""What a result has to say about itself: where its data came from, and how far to trust it."""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from enum import IntEnum
from typing import TypeAlias

from tribosolvers.core.arrays import Mask


class Severity(IntEnum):
    NOTE = 1
    """Says where data came from."""
    CAUTION = 2
    """A number may be off by more than its stated accuracy, or the design is at risk."""
    UNUSABLE = 3
    """A number must not be used."""

    @property
    def word(self) -> str:
        """As files and the JSON spell it."""
        return self.name.lower()


@dataclass(frozen=True)
class Finding:
    """Its text holds no value of one point, so that a sweep can state it once."""

    code: str
    """Stays the same from release to release, while the text may be reworded."""
    severity: Severity
    affects: tuple[str, ...]
    """The keys of the results that it is about."""
    text: str

    def saying(self, **words: str) -> "Finding":
        """With the {blanks} of its text filled in."""
        return replace(self, text=self.text.format(**words))


Flags: TypeAlias = dict[Finding, Mask | bool]
"""Each finding with the points that it concerns."""

DECLARED: dict[str, Finding] = {}
"""Every finding by its code, for the manual."""


def declare(code: str, severity: Severity, affects: Iterable[str], text: str) -> Finding:
    """Define a finding, once, beside the check that raises it."""
    if code in DECLARED:
        raise ValueError(f"two findings have the code {code}")
    DECLARED[code] = Finding(code, severity, tuple(affects), text)
    return DECLARED[code]


def note(code: str, affects: Iterable[str], text: str) -> Finding:
    return declare(code, Severity.NOTE, affects, text)


def caution(code: str, affects: Iterable[str], text: str) -> Finding:
    return declare(code, Severity.CAUTION, affects, text)


def unusable(code: str, affects: Iterable[str], text: str) -> Finding:
    return declare(code, Severity.UNUSABLE, affects, text)
