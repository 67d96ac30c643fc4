"""The subcommands that solve a project: `tribogui run` and `tribogui report`."""

import argparse
import json
import sys
import time
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path

from tribogui import api
from tribogui.export import tables
from tribogui.jobs.cluster import Cluster
from tribogui.jobs.executors import Threads
from tribogui.jobs.journal import Journal
from tribogui.jobs.sweeps import Plan
from tribogui.project.cases.case import Case
from tribogui.project.document import Project
from tribogui.project.results.display import SYSTEMS
from tribogui.project.text.errors import InputError, quoted
from tribosolvers.core.progress import Step, unobserved

POINT_FAILED = 1


def tell(message: str) -> None:
    print(message, file=sys.stderr, flush=True)


def _parser(name: str, description: str) -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(prog=f"tribogui {name}", description=description)
    parser.add_argument("file", type=Path, help="the project file")
    parser.add_argument("--case", metavar="NAME", help="only this case")
    parser.add_argument(
        "--units", type=str.upper, choices=SYSTEMS, default="SI", help="of tables and reports"
    )
    parser.add_argument("--scheduler", metavar="ADDRESS", help="solve on this Dask cluster")
    parser.add_argument("--restart", action="store_true", help="do not resume an interrupted run")
    return parser


def _solve_aloud(case: Case, plan: Plan, told: set[str]) -> api.Solved:
    last = time.monotonic()

    def once(message: str) -> None:
        if message and message not in told:
            told.add(message)
            tell(message)

    def progress(step: Step) -> None:
        nonlocal last
        once(step.announcement)
        if step.status and time.monotonic() - last > 2:
            last = time.monotonic()
            tell(f"{quoted(case.name)}: {step.status}")

    def counted(done: int) -> None:
        nonlocal last
        once(plan.journal.trouble if plan.journal else "")
        if done == len(case.sweep) or time.monotonic() - last > 1:
            last = time.monotonic()
            tell(f"{quoted(case.name)}: {done} of {len(case.sweep)} points")

    return api.solve(case, progress, counted, plan)


def _check_output(output: Path | None, suffixes: tuple[str, ...]) -> None:
    if output and output.suffix.lower() not in suffixes:
        raise InputError(f"the name must end in {' or '.join(suffixes)}", str(output))
    if output and not output.parent.is_dir():
        raise InputError("cannot be written: its folder does not exist", str(output))


@contextmanager
def _solved(arguments: argparse.Namespace, views: bool = False) -> Iterator[tuple[Project, list[api.Solved]]]:
    """Finished points stay on disk until the body has delivered them."""
    executor = Cluster(arguments.scheduler) if arguments.scheduler else Threads()
    project = api.load(arguments.file)
    for notice in project.notices:
        tell(notice)
    try:
        cases = project.select(arguments.case)
    except InputError as error:
        raise InputError(error.cause, str(arguments.file), key="--case") from None
    journals, told = [Journal(case) for case in cases], set[str]()
    for journal in journals if arguments.restart else ():
        journal.discard()
    solved: list[api.Solved] = []
    for case, journal in zip(cases, journals, strict=True):
        twin = any(
            case.fingerprint == other.case.fingerprint for other in solved
        )  # it has not been interrupted
        plan = Plan(executor, views and len(case.sweep) == 1, journal=None if twin else journal)
        solved.append(_solve_aloud(case, plan, told))
    try:
        yield project, solved
    except OSError as error:
        if isinstance(error, BrokenPipeError) or not arguments.output:
            raise
        raise InputError(f"cannot be written: {error.strerror}", str(arguments.output)) from None
    finally:
        for journal in () if isinstance(sys.exception(), InputError | KeyboardInterrupt) else journals:
            journal.discard()


def _status(solved: list[api.Solved]) -> int:
    if failed := sum(item.table.error_counts().total() for item in solved):
        tell(f"{failed} of {sum(len(item.table) for item in solved)} points failed")
    return POINT_FAILED if failed else 0


def run(words: Sequence[str]) -> int:
    parser = _parser("run", "Solve the cases of a project.")
    parser.add_argument("--json", action="store_true", help="print JSON, in SI units and kelvin")
    parser.add_argument("--output", type=Path, metavar="FILE", help="write the table to a .csv or .xlsx file")
    arguments = parser.parse_args(words)
    _check_output(output := arguments.output, tables.SUFFIXES)
    units = SYSTEMS[arguments.units]
    with _solved(arguments) as (_, solved):
        if arguments.json:
            print(json.dumps({"cases": [vars(item.public()) for item in solved]}, allow_nan=False))
        elif not output:
            print("\n".join(tables.as_text(item.case, item.table, units) for item in solved), end="")
        if output:
            tables.write_tables([(item.case, item.table) for item in solved], output, units)
    return _status(solved)


def report(words: Sequence[str]) -> int:
    from tribogui.export.report import compose

    parser = _parser("report", "Solve the cases of a project, and write a report.")
    parser.add_argument("--output", type=Path, metavar="FILE", required=True, help="the .pdf file to write")
    arguments = parser.parse_args(words)
    _check_output(arguments.output, (".pdf",))
    with _solved(arguments, views=True) as (project, solved):
        from tribogui.ui.report.pdf import write_report
        from tribogui.ui.shell.application import windowless

        cases = tuple(replace(item.case, results=item.table) for item in solved)
        content = compose(replace(project, cases=cases), SYSTEMS[arguments.units], unobserved)
        with windowless():
            write_report(content, arguments.output)
    return _status(solved)
