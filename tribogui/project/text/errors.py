"""The one error that bad input raises."""

from collections.abc import Iterable
from difflib import get_close_matches

_LONGEST_QUOTE = 60


class InputError(ValueError):
    """Bad input. `file`, `line` and `key` say where, as far as that is known, and `cause` says what."""

    def __init__(self, cause: str, file: str = "", line: int | None = None, key: str = "") -> None:
        place = ", ".join(filter(None, [file, f"line {line}" if line else "", key]))
        super().__init__(f"{place}: {cause}" if place else cause)
        self.cause = cause
        self.file = file
        self.line = line
        self.key = key


def quoted(text: str) -> str:
    """The user's text, short and on one line, for a message."""
    shown = "".join(letter if letter.isprintable() else " " for letter in text[:_LONGEST_QUOTE])
    if len(text) > _LONGEST_QUOTE:
        shown += "…"
    return f"'{shown}'"


def suggestion(word: str, known: Iterable[str]) -> str:
    """The nearest known word, or else the list of them."""
    names = {name.casefold(): name for name in known}
    word = word[:100].casefold()
    close = get_close_matches(word, names, n=1) or [name for name in names if len(word) > 2 and word in name]
    if close:
        return f"Did you mean '{names[close[0]]}'?"
    return f"Choose from: {', '.join(list(names.values())[:30])}."
