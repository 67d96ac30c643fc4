import os
import subprocess
import sys
import unicodedata
from dataclasses import replace
from pathlib import Path

import pytest
import yaml
from builders import ball, case, project
from pypdf import PdfReader

import tribogui
from tribogui.api import solve
from tribogui.export.report import compose
from tribogui.export.report_choices import USUAL_SECTIONS, Choices, Section
from tribogui.project.library.shelves import built_in
from tribogui.project.results.display import SI
from tribosolvers.core.progress import unobserved

SAMPLE = Path(__file__).parents[1] / "samples" / "format-1.yaml"


def report(source, output, *flags):
    words = [sys.executable, "-m", "tribogui", "report", source, "--output", output, *flags]
    return subprocess.run(words, capture_output=True, text=True, encoding="utf-8")


@pytest.mark.slow
def test_the_report_needs_no_display_and_holds_what_justifies_the_numbers(tmp_path):
    grid = {
        "speed": {"from": "0.2 m/s", "to": "5 m/s", "points": 9},
        "srr": {"from": "1 %", "to": "50 %", "points": 8},
    }
    cases = [
        case(name="<img src=x> & co", sweep=grid, **ball(roughness="40 nm")),
        case(name="Inside", solver="fast", lubricant="mineral-vg68"),
        case(name="Broken", sweep={"body2.radius": ["-1 mm", "flat"]}),
    ]
    tribogui.save(study := tribogui.from_dict({"format": 1, "cases": cases}), tmp_path / "p.yaml")
    bare = {key: value for key, value in os.environ.items() if key not in ("DISPLAY", "QT_QPA_PLATFORM")}
    words = [sys.executable, "-m", "tribogui", "report", tmp_path / "p.yaml", "--output", tmp_path / "r.pdf"]
    done = subprocess.run([*words, "--with", "all"], env=bare, capture_output=True, text=True)
    assert (done.returncode, done.stderr.splitlines()[-1]) == (1, "1 of 75 points failed")
    text = " ".join(" ".join(page.extract_text() for page in PdfReader(tmp_path / "r.pdf").pages).split())
    text = unicodedata.normalize("NFKC", text)  # parts the ligatures
    inside = tribogui.run(study, "Inside")[0].points[0]
    for words in (
        "<img src=x> & co",
        f"TriboGUI {tribogui.__version__}",
        "9.525 mm",
        f"{inside['friction_coefficient']:.4g}",
        inside["warnings"][-1],
        "1 FAILED",
        "concave",
        "Minimum λ",
        "Hamrock and Dowson",
        "(estimated)",
        "Lubricants 6 (2018) 80",
        "Source: Liu",
    ):
        assert words in text


@pytest.mark.slow
def test_the_command_line_has_the_dialogs_choices(tmp_path):
    cases = [case(name=name) for name in ("Alpha", "Beta", "Gamma")]
    measurements = yaml.safe_load(SAMPLE.read_text("utf-8"))["measurements"]
    (tmp_path / "p.yaml").write_text(
        yaml.safe_dump({"format": 1, "cases": cases, "measurements": measurements})
    )
    flags = ["--case", "gamma", "--case", "Alpha", "--title", "Spindle", "--author", "Test lab"]
    flags += ["--with", "Tables", "--without", "sources,inputs", "--predict-with", "pao-6"]
    assert report(tmp_path / "p.yaml", tmp_path / "r.pdf", *flags).returncode == 0
    text = " ".join(" ".join(page.extract_text() for page in PdfReader(tmp_path / "r.pdf").pages).split())
    for words in (
        "Spindle",
        "Test lab",
        "Comparison",
        "Gamma",
        "Moes M",
        "Synthetic curve",
        f"oil {built_in().lubricants['pao-6'].title}",
    ):
        assert words in text
    assert not any(words in text for words in ("Beta", "Sources", "Inputs"))


@pytest.mark.slow
@pytest.mark.parametrize(
    ("flags", "cause"),
    [
        (["--with", "tabels"], "is not one of all, comparison"),
        (["--measurement", "Synthetic"], "there is no measurement"),
        (["--predict-with", "treacle"], "--predict-with"),
    ],
)
def test_a_wrong_choice_is_refused_before_anything_is_solved(flags, cause, tmp_path):
    done = report(SAMPLE, tmp_path / "r.pdf", *flags)
    assert done.returncode == 2
    assert cause in done.stderr
    assert " points" not in done.stderr


def test_a_report_gives_an_estimated_oils_ranges_with_or_without_its_headline_numbers():
    study = project(lubricant="mineral-vg68")
    study = replace(study, cases=tuple(replace(case, results=solve(case).table) for case in study.cases))
    for sections in (USUAL_SECTIONS, USUAL_SECTIONS - {Section.ANSWER}):
        parts = compose(study, SI, unobserved, Choices(sections=sections)).parts
        words = "".join(part for part in parts if isinstance(part, str))
        assert words.count("plausibly") == 4  # both films, the friction and the temperature
        assert "not a confidence interval" in words
