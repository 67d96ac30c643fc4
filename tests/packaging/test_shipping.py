import runpy
import subprocess
import sys
import sysconfig
import zipfile
from pathlib import Path

import notices
import pytest

from tribogui import published
from tribogui.cli import self_test
from tribosolvers.core.progress import unobserved

ROOT = Path(__file__).parents[2]


def test_the_wheel_holds_the_data_and_the_manual_without_its_generators(tmp_path):
    subprocess.run(
        [sys.executable, "-m", "hatchling", "build", "-t", "wheel", "-d", tmp_path], cwd=ROOT, check=True
    )
    with zipfile.ZipFile(next(tmp_path.glob("*.whl"))) as wheel:
        names = set(wheel.namelist())
    data = [path.relative_to(ROOT / "resources") for path in (ROOT / "resources").rglob("*.yaml")]
    pages = [path.relative_to(ROOT / "docs") for path in (ROOT / "docs").rglob("*.*")]
    manual = ["triboresources/manual" / page for page in pages if page.parts[0] != "generators"]
    assert {path.as_posix() for path in data + manual} <= names
    assert {"tribogui/api.py", "tribosolvers/registry.py", "triboresources/__init__.py"} <= names
    assert not [name for name in names if "generators" in name]


@pytest.mark.parametrize("name", published.VALUES)
def test_published_values(name):
    assert [each for each in published.compare(name, unobserved) if not each.agrees] == []


@pytest.mark.parametrize("fault", ["deviation", "exception"])
def test_the_self_test_can_fail(fault, monkeypatch, capsys):
    name = "Roller on ring, PAO-6, 100 N/mm"
    monkeypatch.setattr(self_test, "_CASES", [name])
    monkeypatch.setattr(
        self_test, "_window", lambda folder: iter([(True, "fine") if fault == "deviation" else 1 / 0])
    )
    if fault == "deviation":
        monkeypatch.setitem(published.VALUES, name, [("friction_coefficient", "0.03", 0.01, "Made up")])
    assert self_test.main([]) == 1
    assert "1 checks FAILED" in capsys.readouterr().out


def test_the_notices_cover_what_tribogui_needs(tmp_path):
    packages = notices.needed_by_tribogui(Path(sysconfig.get_path("purelib")))
    notices.write_notices(tmp_path, packages, {})
    text = (tmp_path / notices.FILE).read_text("utf-8")
    assert all(
        words in text for words in ("GNU LESSER GENERAL PUBLIC LICENSE", "OpenBLAS", "llvmlite", "et_xmlfile")
    )
    assert "pytest" not in [each.name for each in packages]


def test_the_users_path_on_windows_gains_and_loses_only_our_folder():
    changed = runpy.run_path(str(ROOT / "packaging" / "windows" / "user_path.py"))["changed"]
    before = ";".join([r"%USERPROFILE%\bin", *(rf"C:\Tool {n}" for n in range(300))])
    added = changed(changed(before, "add", r"C:\T\bin"), "add", r"C:\T\bin")
    assert added == before + r";C:\T\bin"
    assert changed(added.replace(r"T\bin", "t\\BIN\\"), "remove", r"C:\T\bin") == before
