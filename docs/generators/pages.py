"""What the generators of the manual share."""

from collections.abc import Iterable, Sequence
from pathlib import Path

DOCS = Path(__file__).parents[1]


def table(heads: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    lines = [heads, ["---"] * len(heads), *rows]
    return "\n".join(f"| {' | '.join(cell.replace('|', '∣') for cell in line)} |" for line in lines)


def write_page(name: str, sections: Iterable[str]) -> None:
    (DOCS / name).write_text("\n\n".join(sections) + "\n", "utf-8", newline="\n")
