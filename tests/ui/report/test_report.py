import unicodedata
from dataclasses import replace

import pytest
from builders import ball, case, points, project
from pypdf import PdfReader
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QPushButton

import tribogui
from tribogui.api import solve
from tribogui.export.report import compose
from tribogui.export.report_choices import Choices, Section
from tribogui.project.cases.case import with_solver
from tribogui.project.document import load_project
from tribogui.project.library.shelves import Library, built_in
from tribogui.project.results.display import SI
from tribogui.ui.report.pdf import write_report
from triboresources import folder
from tribosolvers.core.progress import unobserved


def text_of(path):
    text = " ".join(page.extract_text() for page in PdfReader(path).pages)
    return unicodedata.normalize("NFKC", " ".join(text.split()))  # parts the ligatures


@pytest.mark.slow
def test_the_report_of_a_mesh_has_its_inputs_path_stresses_and_sources(user):
    user.command("Add gear pair")
    user.command("Run all unsolved")
    user.settle()
    parts = compose(user.session.project, SI, unobserved, Choices(sections=frozenset(Section))).parts
    text = " ".join(part for part in parts if isinstance(part, str))
    for words in ("Teeth, pinion", "0.1817", "Efficiency", "GEARpie", "Sherrington"):
        assert words in text
    titles = [getattr(each, "title", "") for part in parts if isinstance(part, list) for each in part]
    assert sum(title.endswith("along the path of contact") for title in titles) == 7
    assert "Minimum λ over the plane of action" in titles


@pytest.mark.slow
def test_send_the_result_to_a_colleague(user, tmp_path):
    shelf = user.window.lubricants
    shelf.choose("squalane")
    shelf.commands["Duplicate"].trigger()
    dialog = user.dialog()
    user.type(dialog.name, "<b>House oil</b>")
    user.type(dialog.form.sections["limiting_stress"].controls["slope"], "0,05")
    user.click(dialog.save)
    user.click(shelf.buttons["lubricant"])
    table = user.settle()
    user.command("Title and notes")
    user.type(user.dialog().title, "For <i>Kim</i> & co")
    user.click(user.dialog().ok)
    user.command("Dark colours")
    user.command("PDF report", tmp_path / "report")
    for section in (Section.TABLES, Section.PARAMETERS):
        user.dialog().sections[section].setChecked(True)
    user.click(user.dialog().save)
    user.until((tmp_path / "report.pdf").exists)
    user.command("Save", tmp_path / "study")

    theirs = load_project(tmp_path / "study.yaml", Library())
    assert theirs.cases[0].is_solved
    again = [each["friction_coefficient"] for each in tribogui.run(theirs)[0].points]
    assert again == list(table.columns["friction_coefficient"])
    text = text_of(tmp_path / "report.pdf")
    for words in ("For <i>Kim</i> & co", "<b>House oil</b>", "Adapted from squalane", f"{again[-1]:.4g}"):
        assert words in text


def test_a_report_waits_for_its_slow_case_and_says_if_that_is_cancelled(user, tmp_path):
    user.session.start(project(solver="tehl", sweep={"srr": {"from": "1 %", "to": "50 %", "points": 40}}))
    user.command("PDF report")
    assert "Test will be solved first" in user.dialog().waiting.text()
    user.dialog().reject()
    assert not user.session.jobs.active
    user.command("PDF report", tmp_path / "never.pdf")
    user.click(user.dialog().save)
    user.command("Cancel")
    user.until(lambda: user.told and "No report was written" in user.told[-1])
    assert not list(tmp_path.iterdir())


def test_by_default_a_report_holds_the_current_case_at_its_selected_point(user, tmp_path):
    table = user.settle()
    user.session.select_row(5)
    user.report(tmp_path / "r.pdf")
    text = text_of(tmp_path / "r.pdf")
    assert len(PdfReader(tmp_path / "r.pdf").pages) <= 2
    assert SI.place(user.session.case.sweep.at(5)) in text
    assert SI.number(table.columns["friction_coefficient"][5], "", 3) in text
    assert "Inside one contact" not in text
    assert not user.session.project.cases[1].is_solved


def test_enter_accepts_wherever_the_focus_is_and_nothing_typed_is_lost(user, tmp_path):
    user.command("PDF report")
    dialog = user.dialog()
    user.type(dialog.title, "<u>Spindle")
    user.type(dialog.author, "Test lab")
    dialog.cases.item(0).setCheckState(Qt.CheckState.Unchecked)
    user.qtbot.keyClick(dialog.author, Qt.Key.Key_Return)
    assert dialog.error.text() == "Tick at least one case."
    dialog.cases.item(0).setCheckState(Qt.CheckState.Checked)
    for widget in (dialog.cases, dialog.sections[Section.TABLES], *dialog.findChildren(QPushButton)):
        user.answers.append("")  # the file dialog is cancelled
        widget.setFocus()
        user.qtbot.keyClick(widget, Qt.Key.Key_Return)
        assert dialog.isVisible()
        assert not user.answers
    user.answers.append(tmp_path / "r.pdf")
    user.qtbot.keyClick(dialog.title, Qt.Key.Key_Return)
    user.until((tmp_path / "r.pdf").exists)
    assert "<u>Spindle Test lab" in text_of(tmp_path / "r.pdf")
    assert PdfReader(tmp_path / "r.pdf").metadata.author == "Test lab"
    user.session.start(project())
    user.command("PDF report")
    assert (user.dialog().title.text(), user.dialog().author.text()) == ("", "Test lab")
    user.dialog().reject()


def test_measured_against_predicted_gives_the_deviation(user, tmp_path):
    srr = [0.02, 0.1, 0.3]
    true = [
        each["friction_coefficient"] for each in points(solver="auto", sweep={"srr": ["2 %", "10 %", "30 %"]})
    ]
    rows = "".join(f"{x},{1.25 * y},313.15\n" for x, y in zip(srr, true, strict=True))
    curve = {"name": "Synthetic", "kind": "traction", **ball(), "load": "30 N", "speed": "2 m/s"}
    curve["table"] = f"srr,friction_coefficient,temperature\n{rows}"
    user.session.start(tribogui.from_dict({"format": 1, "cases": [case()], "measurements": [curve]}))
    user.command("PDF report", tmp_path / "r.pdf")
    user.dialog().sections[Section.MEASURED].setChecked(True)
    user.click(user.dialog().save)
    user.until((tmp_path / "r.pdf").exists)
    assert "Synthetic no 20.0 % 20.0 %" in text_of(tmp_path / "r.pdf")


@pytest.mark.slow
@pytest.mark.parametrize("example", sorted(folder("examples").glob("*.yaml")), ids=lambda path: path.stem)
def test_each_case_of_an_example_takes_at_most_two_pages(example, qapp, tmp_path):
    """With the formulas, which are quick and have the most findings and sources."""
    study = tribogui.load(example)
    library = study.definitions.over(built_in())
    for each in study.cases:
        quick = each.rewritten(with_solver(each.written, "analytical"), library)
        one = replace(study, cases=(replace(quick, results=solve(quick).table),))
        write_report(compose(one, SI, unobserved), tmp_path / "r.pdf")
        assert len(PdfReader(tmp_path / "r.pdf").pages) <= 2
