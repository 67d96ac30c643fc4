"""`tribogui report`: solve a project, and write its report."""

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from tribogui.cli.solving import check_output, exit_status, project_parser, solved_project
from tribogui.export.report import compose
from tribogui.project.results.display import SYSTEMS
from tribosolvers.core.progress import unobserved


def main(words: Sequence[str]) -> int:
    parser = project_parser("report", "Solve the cases of a project, and write a report.")
    parser.add_argument("--output", type=Path, metavar="FILE", required=True, help="the .pdf file to write")
    arguments = parser.parse_args(words)
    check_output(arguments.output, (".pdf",))
    with solved_project(arguments, views=True) as (project, solved):
        from tribogui.ui.report.pdf import write_report
        from tribogui.ui.shell.application import windowless

        cases = tuple(replace(item.case, results=item.table) for item in solved)
        content = compose(replace(project, cases=cases), SYSTEMS[arguments.units], unobserved)
        with windowless():
            write_report(content, arguments.output)
    return exit_status(solved)
