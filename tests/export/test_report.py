import os
import subprocess
import sys
import unicodedata

from builders import ball, case
from pypdf import PdfReader

import tribogui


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
    done = subprocess.run(words, env=bare, capture_output=True, text=True)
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
        "minimum λ",
        "Hamrock and Dowson",
        "(estimated)",
        "Lubricants 6 (2018) 80",
        "Source: Liu",
    ):
        assert words in text
