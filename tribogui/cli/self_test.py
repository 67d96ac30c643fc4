"""`tribogui self-test`: whether this installation gives the published numbers and can draw its window."""

import argparse
import os
import tempfile
import traceback
from collections.abc import Callable, Iterator, Sequence
from functools import partial
from pathlib import Path

from tribogui.cli.console import FAILED, SUCCESS, tell
from tribogui.project.results.columns import COLUMNS
from tribogui.project.results.display import SI
from tribogui.published import compare
from tribogui.version import __version__
from tribosolvers.core.progress import Step

_CASES = (
    "Roller on ring, PAO-6, 100 N/mm",
    "Ball on disc, squalane, fast rolling",
    "Ball on disc, Shell T9",
    "Ball on disc, Shell T9, automatic",
)

Check = tuple[bool, str]
"""Whether it passed, and what was checked."""


def _published(name: str, told: set[str]) -> Iterator[Check]:
    def progress(step: Step) -> None:
        if step.announcement and step.announcement not in told:
            told.add(step.announcement)
            tell(step.announcement)

    for each in compare(name, progress):
        ours = SI.cell(each.key, each.ours, True) or "nothing"
        published = SI.cell(each.key, each.published, True) or "nothing"
        found = f"{COLUMNS[each.key].label} {ours}, against {published} ({each.deviation})"
        yield each.agrees, f"{each.solver}: {found}; {each.source}"


def _window(folder: Path) -> Iterator[Check]:
    from tribogui.ui.shell.self_test import check_window

    return check_window(folder)


def _guarded(checks: Callable[[], Iterator[Check]]) -> Iterator[Check]:
    try:
        yield from checks()
    except Exception:
        yield False, traceback.format_exc()


def main(words: Sequence[str]) -> int:
    argparse.ArgumentParser(
        prog="tribogui self-test",
        description="Check this installation. It leaves your library and settings alone.",
    ).parse_args(words)
    print(f"TriboGUI {__version__}", flush=True)
    failed = 0
    told: set[str] = set()
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as home:
        os.environ["TRIBOGUI_HOME"] = home
        parts = [partial(_published, name, told) for name in _CASES]
        parts.append(partial(_window, Path(home)))
        for part in parts:
            for passed, text in _guarded(part):
                print(f"{'ok' if passed else 'FAILED':7}{text}", flush=True)
                if not passed:
                    failed += 1
    if failed:
        print(f"{failed} checks FAILED. Do not rely on this installation.")
        return FAILED
    print("All checks passed.")
    return SUCCESS
