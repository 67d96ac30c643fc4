"""What the generators of the manual share."""

from collections.abc import Iterable, Sequence
from importlib import import_module
from pathlib import Path
from types import ModuleType

DOCS = Path(__file__).parents[1]


def kind_modules() -> list[ModuleType]:
    """A kind of case may have `for_<name>.py` here, with PICTURES, VALIDATION_NOTE and validation_rows."""
    return [import_module(path.stem) for path in sorted(Path(__file__).parent.glob("for_*.py"))]


def table(heads: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    lines = [heads, ["---"] * len(heads), *rows]
    return "\n".join(f"| {' | '.join(cell.replace('|', '∣') for cell in line)} |" for line in lines)


def write_page(name: str, sections: Iterable[str]) -> None:
    (DOCS / name).write_text("\n\n".join(sections) + "\n", "utf-8", newline="\n")
