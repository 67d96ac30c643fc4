"""What all subcommands share: their names, their exit statuses, and messages beside their output."""

import sys

SUBCOMMANDS = ("run", "report", "data", "fit", "self-test")

SUCCESS = 0
FAILED = 1  # a point, or a check of the self-test
BAD_INPUT = 2
INTERRUPTED = 130  # what a shell reports after Ctrl+C


def tell(message: str) -> None:
    print(message, file=sys.stderr, flush=True)
