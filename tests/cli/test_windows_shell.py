"""The command line under the conditions of Windows, each simulated."""

import os
import subprocess
import sys
from pathlib import Path

import pytest
from builders import project

import tribogui
from tribogui.cli import main
from tribogui.cli.rig_files import expanded

MAIN = "import sys; from tribogui.cli import main; sys.exit(main())"
CODE_PAGE = (
    "import sys; sys.stdout.reconfigure(encoding='cp1252'); sys.stderr.reconfigure(encoding='cp1252')\n"
)
INVALID = "import os\ndef write(*_): raise OSError(22, 'Invalid argument')\nos.write = write\n"


def run(tmp_path, condition, *words, **channels):
    tribogui.save(project(name="λ at 40 °C"), tmp_path / "p.yaml")
    environment = {key: value for key, value in os.environ.items() if key != "PYTHONIOENCODING"}
    command = [sys.executable, "-c", condition + MAIN, "run", tmp_path / "p.yaml", *words]
    return subprocess.run(command, env=environment, **channels)


@pytest.mark.slow
def test_redirected_output_is_utf_8_whatever_the_code_page(tmp_path):
    done = run(tmp_path, CODE_PAGE, capture_output=True)
    assert "λ at 40 °C".encode() in done.stdout
    assert "λ at 40 °C".encode() in done.stderr


@pytest.mark.slow
@pytest.mark.parametrize("condition", ["", INVALID], ids=["EPIPE", "EINVAL"])
def test_a_closed_pipe_is_no_error_and_loses_no_file(tmp_path, condition):
    reader, writer = os.pipe()
    os.close(reader)
    done = run(tmp_path, condition, "--json", "--output", tmp_path / "t.csv", stdout=writer, stderr=writer)
    os.close(writer)
    assert done.returncode == 0
    assert "Friction" in (tmp_path / "t.csv").read_text("utf-8")


@pytest.mark.slow
def test_output_that_a_file_refuses_is_not_taken_for_a_closed_pipe(tmp_path):
    with (tmp_path / "out.txt").open("wb") as file:
        assert run(tmp_path, INVALID, stdout=file, stderr=subprocess.DEVNULL).returncode != 0


def test_patterns_give_files_in_order_and_brackets_are_letters(tmp_path):
    (folder := tmp_path / "run [2]").mkdir()
    (folder / "folder.csv").mkdir()
    for name in ("b.csv", "a.csv", "c.txt"):
        (folder / name).touch()
    found = expanded([folder / "*.csv", folder / "?.txt", Path("missing.csv")])
    assert [path.name for path in found] == ["a.csv", "b.csv", "c.txt", "missing.csv"]


@pytest.mark.skipif(os.name == "nt", reason="no name holds a star there")
def test_a_file_that_is_named_like_a_pattern_wins(tmp_path):
    (tmp_path / "a.csv").touch()
    (tmp_path / "*.csv").touch()
    assert expanded([tmp_path / "*.csv"]) == [tmp_path / "*.csv"]


def test_fit_reads_what_a_pattern_matches_or_says_that_nothing_does(tmp_path, capsys):
    words = ["fit", "traction", str(tmp_path / "*.csv"), "--rig", "mtm", "--lubricant", "squalane"]
    assert main(words) == 2
    assert "*.csv: no file matches" in capsys.readouterr().err
    (tmp_path / "empty.csv").touch()
    assert main(words) == 2
    assert "empty.csv" in capsys.readouterr().err
