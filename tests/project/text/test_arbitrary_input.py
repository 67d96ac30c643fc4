"""Whatever the readers are given, they answer with a result or an `InputError`. The inputs are seeded."""

import math
import random
import re
from pathlib import Path

import pytest

from tribogui.project.document import read_project
from tribogui.project.library.shelves import built_in
from tribogui.project.text import files, yaml_text
from tribogui.project.text.errors import InputError
from tribogui.project.text.numbers import split_number
from tribogui.project.text.units import format_quantity, to_si
from triboresources import folder

LIKE = ["", "%", "mm", "°C", "deg", "N m", "mPa s", "1/GPa", "m/s", "rpm", "W/(m K)", "kg/m3"]
PIECES = [
    *"0123456789.,+-eE^*/() '%°µμ·×²³⁻−–\t\n\0\xa0\u202e\ufeff\ud800٣１½İßﬁ𝟗😀",
    *["1", "1e308", "1e-320", "e999999", "9" * 40, "10^", "nan", "inf", "mm", "GPa", "nm9", "GPa9", "nm-9"],
    *["K", "°F", "deg", "cSt", "rpm", "N", "s", "Pa", "lb", " GPa9" * 5, " nm9" * 5, "1/"],
]
ODD_VALUES = [
    *["", "~", "0", "-1", "1e308", "-1e308", "1e-320", "1e999", ".nan", ".inf", "9" * 400, "true", "flat"],
    *[
        "1e308 GPa",
        "1e-300 mm",
        "0 K",
        "0 mm",
        "1e308 %",
        "[]",
        "{}",
        "[[]]",
        "[~]",
        "[1, [2]]",
        "{a: {b: c}}",
    ],
    *[
        "''",
        "' '",
        "'\\0'",
        '"\\0"',
        '"\\ud800"',
        '"\\U00110000"',
        "٣",
        "İ",
        "{x}",
        "*a",
        "&a [*a]",
        "!!binary x",
    ],
    *["{<<: 1}", "{<<: [[]]}", "{[a]: b}", "{model: ~}", "{based_on: []}", "{from: 0, to: 0, points: 2}"],
]
YAML_PIECES = [
    *"[]{}:,-?&*!|>'\"#%@ \n\t\r\x85\u2028\ufeff",
    "a",
    "&a ",
    "*a",
    "<<: ",
    "1,5",
    "---\n",
    ": ",
    "- ",
]
SAMPLES = sorted(
    [*(Path(__file__).parents[2] / "samples").glob("format-*"), *folder("examples").glob("*.yaml")]
)


def jumble(chance, pieces, most):
    return "".join(chance.choices(pieces, k=chance.randint(0, most)))


def answers(read, *given):
    """The result, or None for an `InputError`. Any other failure shows its input."""
    try:
        return read(*given)
    except InputError:
        return None
    except Exception as error:
        error.add_note(f"given {given!a}"[:300])
        raise


def read_text(text):
    return read_project(yaml_text.parse(text, "any.yaml"), built_in())


def mutated(chance, text):
    lines = text.split("\n")
    row = chance.randrange(len(lines))
    how = chance.random()
    values = list(re.finditer(r"(?<=: )[^,{}\[\]\n]+|(?<=: )[\[{].*|(?<=[\[,])[^,:\]\n]+", text))
    if how < 0.7:
        spot = chance.choice(values)
        new = chance.choice(ODD_VALUES) if how < 0.5 else chance.choice(values)[0]
        return text[: spot.start()] + new + text[spot.end() :]
    if how < 0.8:
        del lines[row]
    elif how < 0.9:
        lines.insert(row, chance.choice(lines))
    else:
        cut = chance.randint(0, len(lines[row]))
        lines[row] = lines[row][:cut] + jumble(chance, YAML_PIECES + PIECES, 3) + lines[row][cut + 1 :]
    return "\n".join(lines)


def test_numbers_and_quantities_are_finite_or_refused():
    chance = random.Random(1)
    read = 0
    for _ in range(8000):
        text = chance.choice(["", "1 ", "1e308 ", "-2,5"]) + jumble(chance, PIECES, 5)
        number = answers(split_number, text)
        value = answers(to_si, text, chance.choice(LIKE), chance.choice([None, 850.0]))
        assert number is None or math.isfinite(number[0]), ascii(text)
        assert value is None or math.isfinite(value), ascii(text)
        read += value is not None
    assert read > 50


@pytest.mark.parametrize(
    "text", ["1e308 km", "1 m" + " GPa9" * 5 + "/" + " GPa9" * 5, "1 m" + " nm9" * 5 + " nm-9" * 5]
)
def test_a_quantity_past_floating_point_is_refused(text):
    with pytest.raises(InputError):
        to_si(text, "mm")


def test_a_written_quantity_reads_back():
    chance = random.Random(2)
    for _ in range(1000):
        like = chance.choice(LIKE)
        value = 10 ** chance.uniform(-3, 3) if like == "°C" else 10 ** chance.uniform(-30, 30)
        assert to_si(format_quantity(value, like, 14), like) == pytest.approx(value, rel=1e-6, abs=0)


def test_any_bytes_and_any_yaml():
    chance = random.Random(3)
    marks = [b"", b"\xef\xbb\xbf", b"\xff\xfe", b"\xfe\xff", b"format: 1\n"]
    for _ in range(150):
        answers(files.decode, chance.choice(marks) + chance.randbytes(chance.randint(0, 300)), "any.yaml")
    for _ in range(4000):
        answers(read_text, jumble(chance, YAML_PIECES + ODD_VALUES, 8))


@pytest.mark.parametrize("path", SAMPLES, ids=lambda path: path.stem)
def test_mutated_projects(path):
    chance = random.Random(path.name)
    text = path.read_text("utf-8")
    outcomes = {answers(read_text, mutated(chance, text)) is None for _ in range(60)}
    assert outcomes == {True, False}


@pytest.mark.slow
def test_mutated_oils():
    chance = random.Random(4)
    bodies = "srr: 5 %, body1: &b {material: steel-52100, radius: 9 mm}, body2: *b"
    case = f"{{solver: fast, lubricant: own, load: 9 N, speed: 1 m/s, oil_temperature: 40 °C, {bodies}}}"
    for entry in built_in().lubricants.values():
        text = yaml_text.dump({"lubricants": {"own": entry.written}})
        assert entry.definition is None or read_text(f"format: 1\ncases: [{case}]\n{text}")
        for _ in range(8):
            answers(read_text, f"format: 1\ncases: [{case}]\n{mutated(chance, text)}")


def test_a_comma_before_a_key_that_starts_with_a_digit():
    with pytest.raises(InputError, match="after each comma"):
        yaml_text.parse("a: {b: 1,5: c}", "any.yaml")


def chained(link, count):
    return "".join(f"  k{n}: &a{n} {link.format(f'*a{n - 1}' if n else '{}')}\n" for n in range(count))


@pytest.mark.parametrize(
    "body",
    [
        "  k: " + "[" * 100_000,
        "  k: " + "{a: " * 50_000,
        "  k:\n  " + "- " * 50_000 + "x",
        chained("[{0}, {0}, {0}, {0}]", 40),
        chained("[" * 14 + "{0}" + "]" * 14, 120),
        chained("{{<<: [{0}, {0}]}}", 60),
    ],
    ids=["lists", "groups", "dashes", "aliases-wide", "aliases-deep", "merges"],
)
def test_nesting_and_aliases_are_refused_at_their_limits(body):
    with pytest.raises(InputError, match="limit"):
        read_text(
            "format: 1\ncases: []\nlubricants:\n own:\n  template: x\n  viscosity:\n"
            + re.sub("(?m)^ ", "  ", body)
        )
