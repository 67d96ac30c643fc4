"""The command line. Only opening the window, and drawing a report, import Qt."""

import argparse
import io
import os
import sys
from collections.abc import Sequence
from importlib import import_module
from pathlib import Path

from tribogui.jobs.executors import ExecutorError
from tribogui.project.text.errors import InputError, quoted, suggestion
from tribogui.version import __version__

BAD_INPUT, INTERRUPTED = 2, 130

# Each command's module, which is imported on use to keep the window's start short.
_COMMANDS = {
    "run": "run",
    "report": "run",
    "data": "fit",
    "fit": "fit",
    "self-test": "self_test",
}


def _window(words: Sequence[str]) -> int:
    parser = argparse.ArgumentParser(
        prog="tribogui",
        description="Open the TriboGUI window.",
        epilog=f"Commands that need no display: {', '.join(_COMMANDS)}. See 'tribogui COMMAND --help'.",
    )
    parser.add_argument("file", type=Path, nargs="?", help="a project to open")
    parser.add_argument("--version", action="version", version=f"TriboGUI {__version__}")
    if len(words) > 1 and not words[0].startswith("-"):
        raise InputError(f"unknown command {quoted(words[0])}. {suggestion(words[0], _COMMANDS)}")
    arguments = parser.parse_args(words)
    displays = ("DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM")
    if sys.platform == "linux" and not any(map(os.environ.get, displays)):
        raise InputError("there is no display for the window; 'tribogui run FILE' needs none")
    from tribogui.ui.shell.application import show_window

    return show_window(arguments.file)


def main(words: Sequence[str] | None = None) -> int:
    words = sys.argv[1:] if words is None else words
    for channel in (sys.stdout, sys.stderr):
        if isinstance(channel, io.TextIOWrapper):
            channel.reconfigure(errors="backslashreplace")  # a legacy console has no λ
    try:
        if words and words[0] in _COMMANDS:
            return getattr(import_module(f"tribogui.cli.{_COMMANDS[words[0]]}"), words[0].replace("-", "_"))(
                words[1:]
            )
        return _window(words)
    except (InputError, ExecutorError) as error:
        print(f"tribogui: {error}", file=sys.stderr)
        return BAD_INPUT
    except KeyboardInterrupt:
        return INTERRUPTED
    except BrokenPipeError:  # the reader, such as `head`, has had enough
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 0
