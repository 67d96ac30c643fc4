"""What the window remembers between starts. A value that is damaged counts as missing."""

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from PySide6.QtCore import QByteArray, QSettings

from tribogui.project.folders import data_folder
from tribogui.project.results.display import SI, SYSTEMS, Units

_MOST_RECENT = 10
_units = SI


def _settings() -> QSettings:
    return QSettings(str(data_folder() / "settings.ini"), QSettings.Format.IniFormat)


def remember(key: str, value: str | QByteArray) -> None:
    _settings().setValue(key, value)


def text(key: str) -> str:
    return value if isinstance(value := _settings().value(key), str) else ""


def layout(key: str) -> QByteArray:
    return value if isinstance(value := _settings().value(key), QByteArray) else QByteArray()


def units() -> Units:
    """In which everything is shown."""
    return _units


def use_units(name: str) -> None:
    global _units
    _units = SYSTEMS.get(name, SI)


@contextmanager
def showing(other: Units) -> Iterator[None]:
    before = _units
    use_units(other.name)
    try:
        yield
    finally:
        use_units(before.name)


def recent_files() -> list[Path]:
    return [Path(line) for line in text("recent").split("\n") if line]


def add_recent(path: Path) -> None:
    paths = list(dict.fromkeys([path.absolute(), *recent_files()]))
    remember("recent", "\n".join(map(str, paths[:_MOST_RECENT])))
