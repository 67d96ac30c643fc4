"""Solving a project on the command line, which `run` and `report` share."""

import argparse
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from tribogui import api
from tribogui.cli.console import FAILED, SUCCESS, tell
from tribogui.jobs.cluster import Cluster
from tribogui.jobs.executors import Threads
from tribogui.jobs.journal import Journal
from tribogui.jobs.progress_lines import ProgressLines
from tribogui.jobs.sweeps import Plan
from tribogui.project.document import Project
from tribogui.project.results.display import SYSTEMS
from tribogui.project.text.errors import InputError


def project_parser(name: str, description: str, several_cases: bool = False) -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(prog=f"tribogui {name}", description=description)
    parser.add_argument("file", type=Path, help="the project file")
    if several_cases:
        parser.add_argument("--case", metavar="NAME", action="append", help="only this case; may be repeated")
    else:
        parser.add_argument("--case", metavar="NAME", help="only this case")
    parser.add_argument(
        "--units", type=str.upper, choices=SYSTEMS, default="SI", help="of tables and reports"
    )
    parser.add_argument("--scheduler", metavar="ADDRESS", help="solve on this Dask cluster")
    parser.add_argument("--restart", action="store_true", help="do not resume an interrupted run")
    return parser


def check_output(output: Path | None, suffixes: tuple[str, ...]) -> None:
    if output and output.suffix.lower() not in suffixes:
        raise InputError(f"the name must end in {' or '.join(suffixes)}", str(output))
    if output and not output.parent.is_dir():
        raise InputError("cannot be written: its folder does not exist", str(output))


@contextmanager
def solved_project(
    arguments: argparse.Namespace, views: bool = False, project: Project | None = None
) -> Iterator[tuple[Project, list[api.Solved]]]:
    """Finished points stay on disk until the body has delivered them. The file is read unless given."""
    executor = Cluster(arguments.scheduler) if arguments.scheduler else Threads()
    project = project or api.load(arguments.file)
    for notice in project.notices:
        tell(notice)
    names = arguments.case if isinstance(arguments.case, list) else [arguments.case]
    try:
        cases = list({case.identity: case for name in names for case in project.select(name)}.values())
    except InputError as error:
        raise InputError(error.cause, str(arguments.file), key="--case") from None
    journals = [Journal(case) for case in cases]
    if arguments.restart:
        for journal in journals:
            journal.discard()
    told: set[str] = set()
    solved: list[api.Solved] = []
    for case, journal in zip(cases, journals, strict=True):
        # A case with the inputs of an earlier one would take that one's journal for an interrupted run.
        is_repeat = any(case.fingerprint == other.case.fingerprint for other in solved)
        plan = Plan(executor, views and len(case.sweep) == 1, journal=None if is_repeat else journal)
        lines = ProgressLines(case, told, plan.journal)
        solved.append(api.solve(case, lines.step, lines.counted, plan))
    try:
        yield project, solved
    except OSError as error:
        if not arguments.output:
            raise
        raise InputError(f"cannot be written: {error.strerror}", str(arguments.output)) from None
    finally:
        if not isinstance(sys.exception(), InputError | KeyboardInterrupt):
            for journal in journals:
                journal.discard()


def exit_status(solved: list[api.Solved]) -> int:
    failed = sum(item.table.error_counts().total() for item in solved)
    if not failed:
        return SUCCESS
    tell(f"{failed} of {sum(len(item.table) for item in solved)} points failed")
    return FAILED
