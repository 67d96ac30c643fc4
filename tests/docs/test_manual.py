"""The manual's examples and commands, run as they are written."""

import json
import os
import re
import shlex
import shutil
import socket
import subprocess
import sys
import sysconfig
from contextlib import ExitStack, suppress
from pathlib import Path

import build
import check
import jsonschema
import make_schema
import psutil
import pytest
import yaml
from builders import problem, simple_oil
from synthetic import write_curves

import tribogui
from triboresources import folder
from tribosolvers.registry import SOLVERS

ROOT = Path(__file__).parents[2]
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
EXAMPLES = sorted(folder("examples").glob("*.yaml"))
NUMBER = r"[-+]?\d+\.?\d*(?:e[-+]?\d+)?"


def blocks(page, language):
    return re.findall(rf"```{language}\n(.*?)```", (ROOT / "docs" / page).read_text("utf-8"), re.DOTALL)


def commands(page):
    return [shlex.split(line, comments=True) for block in blocks(page, "sh") for line in block.splitlines()]


@pytest.fixture
def workplace(tmp_path, monkeypatch):
    """The files that the manual's examples name."""
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("PATH", sysconfig.get_path("scripts") + os.pathsep + os.environ["PATH"])
    Path("study.yaml").write_text(blocks("project-format.md", "yaml")[0], "utf-8")
    (curves := tmp_path / "synthetic").mkdir()
    Path("curves.csv").write_text(
        "\n".join(path.read_text("utf-8") for path in write_curves(curves)), "utf-8"
    )
    return tmp_path


def is_for_developers(words):
    """These install, build or time things, which takes too long here."""
    return words[0] == "pip" or words[1].startswith("packaging/")


@pytest.mark.parametrize(
    "page", [page for page in PAGES if any(c[0] == "tribogui" for c in commands(page))], ids=lambda p: p.name
)
def test_a_users_commands_run(page, workplace):
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        port = str(probe.getsockname()[1])

    def stop(process):
        for each in [*psutil.Process(process.pid).children(recursive=True), process]:
            with suppress(psutil.NoSuchProcess):
                each.kill()

    with ExitStack() as stack:
        for words in (
            [word.replace("8786", port) for word in each]
            for each in commands(page)
            if not is_for_developers(each)
        ):
            if words[-1] == "&":
                stack.callback(
                    stop, stack.enter_context(subprocess.Popen(words[:-1], stderr=subprocess.DEVNULL))
                )
                continue
            done = subprocess.run(words, capture_output=True, text=True, timeout=400)
            assert done.returncode == 0, done.stdout + done.stderr
            assert (
                Path(words[words.index("--output") + 1]).stat().st_size
                if "--output" in words
                else done.stdout
            )


def test_a_developers_commands_exist():
    extras = re.findall(r"(?m)^(\w+) = \[", (ROOT / "pyproject.toml").read_text("utf-8"))
    for words in (each for page in PAGES for each in commands(page) if is_for_developers(each)):
        if words[0] == "pip":
            assert words[2] == "." or words[2].strip(".[]") in extras
        elif words[1] == "packaging/launch.py":
            assert words[2:3] in ([], ["test"], ["benchmark"])
            assert all((ROOT / "tests" / "benchmarks" / f"{group}.py").exists() for group in words[3:])
        else:
            {"packaging/build.py": build, "packaging/check.py": check}[words[1]].parser().parse_args(
                words[2:]
            )


@pytest.mark.slow
@pytest.mark.parametrize("words", commands("architecture.md"), ids=lambda words: words[1])
def test_the_generated_pages_are_current(words, tmp_path):
    """The last digit of a computed number may differ between processors."""
    shutil.copytree(ROOT / "docs" / "generators", tmp_path / "docs" / "generators")
    (tmp_path / "docs" / "pictures").mkdir(parents=True)
    subprocess.run([sys.executable, *words[1:]], cwd=tmp_path, check=True, capture_output=True)
    written = [path for pattern in ("*.*", "pictures/*") for path in (tmp_path / "docs").glob(pattern)]
    assert written
    for path in written:
        kept = (ROOT / path.relative_to(tmp_path)).read_bytes()
        if path.name == "validation.md":
            old, new = (text.decode() for text in (kept, path.read_bytes()))
            assert re.sub(NUMBER, "", old) == re.sub(NUMBER, "", new)
            for before, now in zip(re.findall(NUMBER, old), re.findall(NUMBER, new), strict=True):
                assert float(now) == pytest.approx(
                    float(before), rel=2e-3, abs=1.5 * 10 ** -len(before.partition(".")[2])
                )
        elif path.suffix != ".png":
            assert kept == path.read_bytes()


def test_the_python_examples_run(workplace):
    exec("\n".join(blocks("automation.md", "python")), {})
    assert all(point["converged"] for point in tribogui.run(tribogui.load("ball.yaml"))[0].points)


def test_the_example_of_a_new_model_solves():
    exec(blocks("architecture.md", "python")[0], found := {"__name__": "__main__"})
    oil = simple_oil(viscosity=found["Arrhenius"](a=1e-7, b=4000, alpha=1e-8))
    assert all(
        solver.solve(problem(oil, ry=float("inf")), solver.options()).converged for solver in SOLVERS.values()
    )


@pytest.mark.parametrize(
    "text", [block for page in PAGES for block in blocks(page, "yaml")], ids=lambda text: "yaml"
)
def test_the_manuals_projects_solve_and_fit_the_schema(text, tmp_path):
    (tmp_path / "p.yaml").write_text(text, "utf-8")
    assert all(
        point["converged"]
        for case in tribogui.run(tribogui.load(tmp_path / "p.yaml"))
        for point in case.points
    )
    jsonschema.validate(yaml.safe_load(text), make_schema.schema())


@pytest.mark.parametrize("example", EXAMPLES, ids=lambda path: path.stem)
def test_every_shipped_example_solves_and_fits_the_schema(example, tmp_path):
    study = tribogui.load(example)
    assert all(point["converged"] for case in tribogui.run(study) for point in case.points)
    tribogui.save(study, tmp_path / "saved.yaml")
    for path in (example, tmp_path / "saved.yaml"):
        jsonschema.validate(yaml.safe_load(path.read_text("utf-8")), make_schema.schema())


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("format: 1", "format: 2"),
        ("solver: fast", "solver: quick"),
        ("critical_stress", "stress"),
        ("oil_temperature", "oil_temp"),
        ("integration", "integral"),
    ],
)
def test_the_schema_takes_a_saved_file_but_not_a_slip(old, new):
    schema = json.loads((ROOT / "docs" / "project.schema.json").read_text("utf-8"))
    text = (ROOT / "tests" / "samples" / "format-1.yaml").read_text("utf-8")
    jsonschema.validate(yaml.safe_load(text), schema)
    with pytest.raises(jsonschema.ValidationError):
        jsonschema.validate(yaml.safe_load(text.replace(old, new)), schema)


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    for target, anchor in re.findall(r"\]\(([\w./-]*)(?:#([\w-]+))?\)", page.read_text("utf-8")):
        found = page.parent / (target or page.name)
        assert found.exists()
        if anchor:
            headings = re.findall(r"(?m)^#+ (.+)", found.read_text("utf-8"))
            assert anchor in [re.sub(r"[^\w-]", "", each.lower().replace(" ", "-")) for each in headings]
