"""Findings stay objects in a result table, in a saved file and in the journal."""

from csv import DictReader
from dataclasses import replace
from pathlib import Path

import pytest
import yaml
from builders import mesh, project

import tribogui
from tribogui.api import solve
from tribogui.jobs.journal import Journal
from tribogui.jobs.sweeps import Plan
from tribosolvers.core.findings import Severity

SAMPLE = Path(__file__).parents[2] / "samples" / "format-1-gears.yaml"


@pytest.fixture
def study():
    """An impossible point, an undercut one and a sound one, all with rough flanks."""
    unsolved = project(**mesh("1 µm"), sweep={"gear.shift1": [1.6, 0.03, 0.3]})
    (case,) = unsolved.cases
    table = solve(case, plan=Plan(journal=Journal(case))).table
    return replace(unsolved, cases=(replace(case, results=table),))


def test_a_finding_on_a_contact_names_the_results_of_the_mesh_that_follow(study):
    findings = study.cases[0].results.findings[2]
    (touching,) = (each for each in findings if each.code == "asperities-touch")
    assert touching.affects == ("minimum_lambda_ratio", "lowest_minimum_lambda")
    (boundary,) = (each for each in findings if each.code == "boundary-friction-left-out")
    assert {"friction_coefficient", "mesh_loss", "highest_temperature"} <= set(boundary.affects)
    assert "lowest_lambda" not in boundary.affects


def test_a_finding_from_elsewhere_on_the_path_names_only_results_of_the_mesh():
    findings = solve(tribogui.load(SAMPLE).cases[0]).table.finding_counts()
    elsewhere = [each for each in findings if each.text.startswith("Elsewhere on the path")]
    assert any("mesh_loss" in finding.affects for finding in elsewhere)
    for finding in elsewhere:
        assert finding.code
        assert {"mesh_loss", "lowest_minimum_lambda"} & set(finding.affects)
        assert {"friction_coefficient", "minimum_lambda_ratio"}.isdisjoint(finding.affects)


def test_a_saved_file_and_the_journal_keep_them(study, tmp_path):
    (case,) = study.cases
    tribogui.save(study, tmp_path / "p.yaml")
    ((_, journalled),) = Journal(case).read()
    for table in (tribogui.load(tmp_path / "p.yaml").cases[0].results, journalled):
        assert (table.findings, table.errors) == (case.results.findings, case.results.errors)
        assert [(each.code, each.severity) for each in table.findings[1][:2]] == [
            ("boundary-friction-left-out", Severity.UNUSABLE),
            ("undercut", Severity.CAUTION),
        ]
        assert table.unusable("mesh_loss").tolist() == [False, True, True]


def test_a_file_with_texts_alone_opens_and_is_saved_as_it_was(tmp_path):
    tribogui.save(tribogui.load(SAMPLE), tmp_path / "p.yaml")
    before, after = (yaml.safe_load(path.read_text("utf-8")) for path in (SAMPLE, tmp_path / "p.yaml"))
    for old, new in zip(before["cases"], after["cases"], strict=True):
        assert "findings" not in new["results"]
        assert new["results"]["messages"] == old["results"]["messages"]
        new_rows, old_rows = (list(DictReader(each["results"]["table"].splitlines())) for each in (new, old))
        assert new_rows == old_rows


def test_an_unknown_severity_is_refused_with_its_place(study, tmp_path):
    tribogui.save(study, path := tmp_path / "p.yaml")
    path.write_text(path.read_text("utf-8").replace("severity: caution", "severity: grave"), "utf-8")
    with pytest.raises(tribogui.InputError, match=r"results\.findings\.\d+\.severity: unknown severity"):
        tribogui.load(path)
