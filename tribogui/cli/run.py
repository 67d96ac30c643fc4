"""`tribogui run`: solve a project, and print or export its tables."""

import json
from collections.abc import Sequence
from pathlib import Path

from tribogui.cli.solving import check_output, exit_status, project_parser, solved_project
from tribogui.export import tables
from tribogui.project.results.display import SYSTEMS


def main(words: Sequence[str]) -> int:
    parser = project_parser("run", "Solve the cases of a project.")
    parser.add_argument("--json", action="store_true", help="print JSON, in SI units and kelvin")
    parser.add_argument("--output", type=Path, metavar="FILE", help="write the table to a .csv or .xlsx file")
    arguments = parser.parse_args(words)
    output = arguments.output
    check_output(output, tables.SUFFIXES)
    units = SYSTEMS[arguments.units]
    with solved_project(arguments) as (_, solved):
        if arguments.json:
            print(json.dumps({"cases": [vars(item.public()) for item in solved]}, allow_nan=False))
        elif not output:
            print("\n".join(tables.as_text(item.case, item.table, units) for item in solved), end="")
        if output:
            tables.write_tables([(item.case, item.table) for item in solved], output, units)
    return exit_status(solved)
