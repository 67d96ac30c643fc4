"""`tribogui self-test`: whether this installation gives the published numbers and can draw its window."""

import argparse
import os
import sys
import tempfile
import traceback
from collections.abc import Callable, Iterator, Sequence
from functools import partial
from pathlib import Path

from tribogui.project.results.display import SI
from tribogui.project.results.table import COLUMNS
from tribogui.published import compare
from tribogui.version import __version__
from tribosolvers.core.progress import Step

_CASES = ("Roller on ring, PAO-6, 100 N/mm", "Ball on disc, squalane, 1.03 m/s", "Ball on disc, Shell T9")

Check = tuple[bool, str]


def _published(name: str, told: set[str]) -> Iterator[Check]:
    def progress(step: Step) -> None:
        if step.announcement not in told:
            told.add(step.announcement)
            print(step.announcement, file=sys.stderr, flush=True)

    for each in compare(name, progress):
        ours, published = (
            SI.cell(each.key, value, True) or "nothing" for value in (each.ours, each.published)
        )
        found = f"{COLUMNS[each.key].label} {ours}, against {published} ({each.deviation})"
        yield each.agrees, f"{each.solver}: {found}; {each.source}"


def _window(folder: Path) -> Iterator[Check]:
    from tribogui.ui.shell.self_test import rehearse

    return rehearse(folder)


def _guarded(checks: Callable[[], Iterator[Check]]) -> Iterator[Check]:
    try:
        yield from checks()
    except Exception:
        yield False, traceback.format_exc()


def self_test(words: Sequence[str]) -> int:
    argparse.ArgumentParser(
        prog="tribogui self-test",
        description="Check this installation. It leaves your library and settings alone.",
    ).parse_args(words)
    print(f"TriboGUI {__version__}", flush=True)
    failed, told = 0, {""}
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as os.environ["TRIBOGUI_HOME"]:
        parts = [partial(_published, name, told) for name in _CASES]
        for part in (*parts, partial(_window, Path(os.environ["TRIBOGUI_HOME"]))):
            for passed, text in _guarded(part):
                print(f"{'ok' if passed else 'FAILED':7}{text}", flush=True)
                failed += not passed
    print(f"{failed} checks FAILED. Do not rely on this installation." if failed else "All checks passed.")
    return 1 if failed else 0
