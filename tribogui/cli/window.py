"""`tribogui [FILE]`: open the window."""

import argparse
import os
import sys
from collections.abc import Sequence
from pathlib import Path

from tribogui.cli.console import SUBCOMMANDS
from tribogui.project.text.errors import InputError, quoted, suggestion
from tribogui.version import __version__


def _has_display() -> bool:
    if sys.platform == "linux":
        return any(os.environ.get(name) for name in ("DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM"))
    return True


def main(words: Sequence[str]) -> int:
    parser = argparse.ArgumentParser(
        prog="tribogui",
        description="Open the TriboGUI window.",
        epilog=f"Commands that need no display: {', '.join(SUBCOMMANDS)}. See 'tribogui COMMAND --help'.",
    )
    parser.add_argument("file", type=Path, nargs="?", help="a project to open")
    parser.add_argument("--version", action="version", version=f"TriboGUI {__version__}")
    if len(words) > 1 and not words[0].startswith("-"):
        raise InputError(f"unknown command {quoted(words[0])}. {suggestion(words[0], SUBCOMMANDS)}")
    arguments = parser.parse_args(words)
    if not _has_display():
        raise InputError("there is no display for the window; 'tribogui run FILE' needs none")
    from tribogui.ui.shell.application import show_window

    return show_window(arguments.file)
