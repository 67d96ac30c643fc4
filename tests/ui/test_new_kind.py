"""The recipe for a new kind of case in docs/architecture.md, run as it is written."""

import json
import re
from pathlib import Path

import jsonschema
import make_reference
import make_schema
import pytest
import yaml
from pypdf import PdfReader
from pytest import approx

import tribogui
from tribogui.cli import main
from tribogui.project.cases.registry import register, unregister
from tribogui.project.results.columns import COLUMNS

ROOT = Path(__file__).parents[2]


@pytest.fixture(autouse=True)
def kind():
    """Registered before the window opens."""
    page = (ROOT / "docs" / "architecture.md").read_text("utf-8")
    (recipe,) = (code for code in re.findall(r"```python\n(.*?)```", page, re.DOTALL) if "KIND =" in code)
    exec(recipe, names := {"__name__": "__main__"})
    before = dict(COLUMNS)
    register(names["KIND"])
    yield names["KIND"]
    unregister(names["KIND"])
    assert dict(COLUMNS) == before


def document(kind, **changes):
    return {"format": 1, "cases": [kind.start | changes]}


def test_its_file_gives_json_and_a_table(kind, tmp_path, capsys):
    written = document(kind, sweep={"drive": {"force": ["100 N", "400 N"]}}, oil_temperature="150 °C")
    jsonschema.validate(written, make_schema.schema())
    (path := tmp_path / "drive.yaml").write_text(yaml.safe_dump(written), "utf-8")
    assert main(["run", str(path), "--json"]) == 0
    light, heavy = json.loads(capsys.readouterr().out)["cases"][0]["points"]
    assert (light["drive.force"], heavy["load"], heavy["mesh_loss"]) == (100, 400, None)
    assert heavy["output_torque"] == approx(heavy["friction_coefficient"] * 400 * 0.02)
    assert main(["run", str(path)]) == 0
    assert re.search("Clamping force +Output torque", capsys.readouterr().out)

    findings = tribogui.api.solve(tribogui.load(path).cases[0]).table.findings[0]
    (touching,) = (each for each in findings if each.code == "asperities-touch")
    assert "output_torque" in touching.affects
    assert "| `slip` | Speed that the driven roller loses |" in "".join(make_reference.sections())


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"load": "1 N"}, "load: does not apply to a traction drive"),
        ({"gear": {"module": "1 mm"}}, "drive: does not apply to a gear pair"),
        ({"drive": {"radius": "20 mm"}}, "drive.force: is missing"),
        ({"drive": {"shape": "square"}}, "drive.shape: unknown choice"),
        ({"sweep": {"drive.shape": ["spherical"]}}, "cannot be swept in this case"),
    ],
)
def test_its_slips_are_refused(kind, changes, message):
    with pytest.raises(tribogui.InputError, match=message):
        tribogui.from_dict(document(kind, **changes))


def test_it_cannot_take_the_place_of_another(kind):
    with pytest.raises(ValueError, match="another kind"):
        register(kind)


@pytest.mark.slow
def test_it_has_a_form_plots_studies_and_a_report(user, tmp_path):
    user.command("Add traction drive")
    before = user.settle().columns["output_torque"][0]
    shown = [key for key, field in user.editor.fields.items() if field.isVisible()]
    assert [key for key in shown if key.startswith(("drive", "gear", "load"))] == [
        "drive.radius",
        "drive.force",
        "drive.speed",
        "drive.slip",
    ]
    assert user.window.results.table.results.keys[0] == "output_torque"
    user.type("drive.force", "400")
    assert user.settle().columns["output_torque"][0] > 2 * before
    user.pick(user.editor.rows["traction_drive"].choices["drive.shape"], "cylindrical")
    table = user.settle()
    assert table.columns["semi_axis_y"][0] > 1.3 * table.columns["semi_axis_x"][0]

    sensitivity = user.tab("Sensitivity")
    user.until(lambda: "Clamping force ±10 %" in [effect.label for effect in sensitivity.found])
    assert sensitivity.output.findData("output_torque") >= 0
    user.pick(user.editor.solver, "fast")  # which is smooth
    user.command("Goal seek")
    goal = user.dialog()
    user.click(goal.find_it)
    user.settle()
    user.click(goal.use)
    assert user.settle().columns["minimum_lambda_ratio"][0] == approx(3, rel=1e-3)

    user.click(user.editor.sweep.add)
    assert user.settle().swept == ("drive.speed",)
    assert len(user.tab("Curves").plots.series) == 1
    user.command("Save", tmp_path / "drive.yaml")
    saved = tribogui.load(tmp_path / "drive.yaml").cases[1]
    assert saved.is_solved
    assert saved.written["drive"]["shape"] == "cylindrical"

    user.report(tmp_path / "drive.pdf")
    text = " ".join(" ".join(page.extract_text() for page in PdfReader(tmp_path / "drive.pdf").pages).split())
    for words in ("Traction drive", "Clamping force", "cylindrical", "Output torque (N m)"):
        assert words in text
