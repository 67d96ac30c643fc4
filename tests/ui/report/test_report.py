from builders import project
from pypdf import PdfReader

import tribogui
from tribogui.export.report import compose
from tribogui.project.document import load_project
from tribogui.project.library.shelves import Library
from tribogui.project.results.display import SI
from tribogui.ui.widgets.basic import Answer
from tribosolvers.core.progress import unobserved


def test_the_report_of_a_mesh_has_its_inputs_path_stresses_and_sources(user):
    user.command("Add a gear mesh")
    user.command("Run all unsolved")
    user.settle()
    parts = compose(user.session.project, SI, unobserved).parts
    text = " ".join(part for part in parts if isinstance(part, str))
    for words in ("Teeth, pinion", "0.1817", "Efficiency", "GEARpie", "Sherrington"):
        assert words in text
    assert [len(part) for part in parts if isinstance(part, list)][1] == 8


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
    user.until((tmp_path / "report.pdf").exists)
    user.command("Save", tmp_path / "study")

    theirs = load_project(tmp_path / "study.yaml", Library())
    assert all(case.is_solved for case in theirs.cases)
    again = [each["friction_coefficient"] for each in tribogui.run(theirs)[0].points]
    assert again == list(table.columns["friction_coefficient"])
    text = " ".join(
        " ".join(page.extract_text() for page in PdfReader(tmp_path / "report.pdf").pages).split()
    )
    for words in ("For <i>Kim</i> & co", "<b>House oil</b>", "Adapted from squalane", f"{again[-1]:.4g}"):
        assert words in text


def test_a_report_waits_for_a_slow_case_only_if_asked(user, tmp_path):
    user.session.start(project(solver="tehl"))
    user.command("PDF report", Answer.Cancel)
    assert not user.session.jobs.active
    user.command("PDF report", Answer.Yes, tmp_path / "never.pdf")
    user.command("Cancel")
    user.until(lambda: "No report was written" in user.told[-1])
    assert not list(tmp_path.iterdir())
