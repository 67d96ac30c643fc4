import numpy as np
import pytest

import tribogui
from tribogui import InputError
from tribogui.project import document
from triboresources import folder

TEXT = """\
format: 1
name: Prüfstand
cases:
  - name: One
    solver: analytical
    lubricant: squalane
    body1: {material: steel-52100, radius_x: 9.5 mm, radius_y: 9.5 mm, roughness: 0.01 µm}
    body2: {material: steel-52100, radius_x: flat, radius_y: flat}
    load: 30 N
    speed: 2 m/s
    srr: 20 %
    oil_temperature: 40 °C
"""


@pytest.fixture
def load(tmp_path):
    def load(text, encoding="utf-8"):
        (tmp_path / "p.yaml").write_bytes(text if isinstance(text, bytes) else text.encode(encoding))
        return tribogui.load(tmp_path / "p.yaml")

    return load


@pytest.mark.parametrize(
    "encoding", ["utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252", "cp850"]
)
@pytest.mark.parametrize("newline", ["\r\n", "\r"])
def test_encodings(load, encoding, newline):
    found = load(TEXT.replace("\n", newline), encoding)
    assert (found.name, found.cases[0].inputs) == ("Prüfstand", load(TEXT).cases[0].inputs)
    assert bool(found.notices) == encoding.startswith("cp")


def test_a_cyrillic_code_page(load):
    assert load(TEXT.replace("Prüfstand", "Испытание масла"), "cp1251").name == "Испытание масла"


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("9.5 mm", "9,5 mm"),
        ("0.01 µm", "0,01 µm"),
        ("40 °C", "104 degF"),
        ("squalane", "SQUALANE"),
        ("steel-52100", "Steel-52100"),
        ("solver: analytical", "Solver: Analytical"),
        ("flat", "Flat"),
        ("radius_x: flat, radius_y: flat", "radius: flat"),
        ("format: 1", "---\nformat: 1"),
    ],
)
def test_spellings(load, old, new):
    assert load(TEXT.replace(old, new)).cases[0].inputs == load(TEXT).cases[0].inputs


def test_decimal_commas_in_a_list(load):
    found = load(TEXT + "    sweep: {hertz_pressure: [1,25 GPa, 1,5 GPa,2 GPa]}\n")
    assert list(found.cases[0].sweep.axes["hertz_pressure"]) == [1.25e9, 1.5e9, 2e9]


def test_names_stay_text(load):
    text = TEXT.replace("One", "NO").replace("material: steel-52100", "material: 52100")
    found = load(text + "materials:\n  52100: {based_on: steel-52100, density: 7.8 g/cm3}\n")
    assert (found.case_names, found.cases[0].materials[0].name) == (["NO"], "52100")


@pytest.mark.parametrize(
    ("old", "new", "line", "key", "words"),
    [
        ("30 N", "30", 9, "load", "needs its unit"),
        ("30 N", "30 mm", 9, "load", "wrong unit"),
        ("30 N", "-30 N", 9, "load", "greater than zero"),
        ("30 N", "1,500 N", 9, "load", "ambiguous"),
        ("30 N", "[30 N]", 9, "load", "one value"),
        ("radius_x: 9.5 mm", "radius_x: 9,525 mm", 7, "body1.radius_x", "ambiguous"),
        ("20 %", "0.2", 11, "srr", "needs its unit"),
        ("20 %", "201 %", 11, "srr", "between -200 % and 200 %"),
        ("40 °C", "40 K", 12, "oil_temperature", "out of range"),
        ("2 m/s", "0 m/s", 10, "speed", "greater than zero"),
        ("speed:", "sped:", 10, "sped", "Did you mean 'speed'"),
        ("squalane", "squalan", 6, "lubricant", "Did you mean 'squalane'"),
        ("squalane", "pao-650", 6, "lubricant", "template"),
        ("analytical", "analytic", 5, "solver", "Did you mean 'analytical'"),
        ("    speed: 2 m/s\n", "", 4, "speed", "is missing"),
        ("    srr", "    Load: 5 N\n    srr", 11, "Load", "duplicate key 'Load'; it is also on line 9"),
        ("    srr", "    hertz_pressure: 1 GPa\n    srr", 11, "hertz_pressure", "only one"),
        ("    srr", "    load_per_length: 1 N/mm\n    srr", 11, "load_per_length", "only one"),
        ("radius_y: 9.5 mm", "radius_y: flat", 4, "length", "needs its length"),
        ("radius_x: 9.5 mm", "radius_x: flat", 7, "body1.radius_x", "must be curved"),
        ("radius_x: 9.5 mm", "radius_x: 0 mm", 7, "body1.radius_x", "write flat"),
        ("radius_y: flat", "radius_y: -9 mm", 8, "body2.radius_y", "concave"),
        ("    srr", "    options: {flash: peclet}\n    srr", 11, "options.flash", "line contacts"),
        (
            "analytical",
            "fast\n    options: {terms: 3}",
            6,
            "options.terms",
            "option of the solver analytical",
        ),
        ("    srr", "    options: {thermal: maybe}\n    srr", 11, "options.thermal", "true or false"),
        ("    srr", "    sweep: {speed: [1,5 m/s]}\n    srr", 11, "sweep.speed[0]", "ambiguous"),
        ("    srr", "    sweep: {load: [50 100 N]}\n    srr", 11, "sweep.load[0]", "ambiguous"),
        ("    srr", "    sweep: {load: [100,200,300 N, 1 kN]}\n    srr", 11, "sweep.load[0]", "ambiguous"),
        ("    srr", "    sweep: {speed: []}\n    srr", 11, "sweep.speed", "between 1 and"),
        (
            "    srr",
            "    sweep: {load: 1 N, hertz_pressure: 1 GPa}\n    srr",
            11,
            "sweep.hertz_pressure",
            "same input",
        ),
        (
            "srr: 20 %",
            "sweep: {srr: {from: 0 %, to: 1 %, points: 3, spacing: log}}",
            11,
            "sweep.srr.spacing",
            "zero",
        ),
        ("srr: 20 %", "sweep: {srr: {from: 0 %, to: 1 %, points: 1e12}}", 11, "sweep.srr.points", "100000"),
        ("30 N", "!!python/object/apply:os.getcwd []", 9, "load", "not allowed"),
        ("30 N", "&a [*a]", 9, "load[0]", "no finished anchor"),
    ],
)
def test_errors_name_file_line_key_and_cause(load, old, new, line, key, words):
    with pytest.raises(InputError) as caught:
        load(TEXT.replace(old, new))
    assert f"p.yaml, line {line}, cases[0].{key}: " in str(caught.value)
    assert words in caught.value.cause


BOMB = "a0: &a0 [x, x, x]\n" + "".join(f"a{n + 1}: &a{n + 1} [{f'*a{n}, ' * 9}]\n" for n in range(30))

BIG_SWEEP = (
    "    sweep: {srr: &r {from: 1 %, to: 2 %, points: 1000}, speed: {from: 1 m/s, to: 2 m/s, points: 1000}}"
)


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("", "not a TriboGUI project"),
        ("- 1", "not a TriboGUI project"),
        (TEXT.replace("format: 1", "format: 2\nnovelty: 1"), "newer"),
        (TEXT.replace("format: 1\n", ""), "format: is missing"),
        (TEXT.replace("    load", "\tload"), "not tabs"),
        (TEXT.replace("flat}", "flat"), "not valid YAML"),
        (TEXT + "---\n" + TEXT, "second YAML document"),
        (TEXT + TEXT[TEXT.index("  - name") :], "another case is called"),
        (TEXT + "\0", "control character"),
        (TEXT + BOMB, "limit of 200,000 values"),
        (TEXT + "notes: " + "[" * 10**5, "limit of 20 levels"),
        (TEXT + BIG_SWEEP, "1,000,000 points"),
        (TEXT + "lubricants: {a: {based_on: b}, b: {based_on: a}}", "circle"),
        (
            TEXT + "lubricants: {a: {based_on: pao-6, shear: {exponent: 2}}}",
            "line 13, lubricants.a.shear.exponent",
        ),
        (TEXT + "lubricants: {a: {based_on: pao-6, viscosity: {eta0: [1 cP]}}}", "needs 5 values"),
        (TEXT + "lubricants: {a: {shear: {model: carreau}}}", "lubricants.a.viscosity: is missing"),
        (b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR\xff" * 3, "not text"),
    ],
    ids=lambda value: str(value)[-25:],
)
def test_files_that_are_refused(load, text, words):
    with pytest.raises(InputError, match=words):
        load(text)


def test_missing_and_oversized_files(tmp_path):
    with (tmp_path / "big.yaml").open("wb") as file:
        file.truncate(document.MAX_BYTES + 1)
    for name, words in (("big.yaml", "limit of 50 MB"), ("none.yaml", "cannot be read"), ("", "not a file")):
        with pytest.raises(InputError, match=words):
            tribogui.load(tmp_path / name)


@pytest.mark.slow
def test_damage_anywhere_gives_an_input_error_or_a_project(load, tmp_path):
    tribogui.save(tribogui.load(folder("examples") / "echavarri-mpr.yaml"), tmp_path / "whole.yaml")
    whole, random, refused = (tmp_path / "whole.yaml").read_text("utf-8"), np.random.default_rng(4), 0
    for _ in range(400):
        at = random.integers(len(whole))
        junk = random.choice(["", "[]", "{}", ": ", ",", "0", "-", "*x", "? ", "\n", "~", "e9", "é"])
        try:
            load(whole[:at] + junk + whole[at + random.integers(12) :])
        except InputError as error:
            refused += bool(error.line)
    assert refused > 250
