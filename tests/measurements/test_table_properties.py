"""Seeded: written tables read back the same, and any bytes get a curve or an `InputError`."""

import csv
import io
import random
from contextlib import suppress

import openpyxl
import pytest
from builders import project
from pytest import approx

from tribogui import InputError
from tribogui.api import solve
from tribogui.export.tables import CsvStyle, write_tables
from tribogui.measurements.curves import read_curves
from tribogui.project.results.display import SI, US

ENCODINGS = ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252"]
STYLES = [(",", "."), (";", ","), (";", "."), ("\t", "."), ("\t", ","), ("|", "."), (",", ",")]
COLUMNS = {  # names, units with their SI values, and a range
    "srr": (["SRR", "Slide-roll ratio", "Schlupf"], {"%": 0.01, "-": 1}, (0.01, 1)),
    "friction_coefficient": (["COF", "Traction Coeff.", "Reibwert", "µ"], {"-": 1}, (0.01, 0.2)),
    "speed": (["Speed", "Rolling speed", "Geschwindigkeit"], {"m/s": 1, "mm/s": 1e-3}, (0.01, 5)),
    "load": (["Load", "Normalkraft", "Fz"], {"N": 1, "kN": 1e3, "lbf": 4.4482216152605}, (5, 2000)),
    "temperature": (["Temp.", "Öltemperatur", "Oil temperature"], {"°C": 1, "K": 1}, (280, 400)),
    "central_film": (["Film", "Filmdicke", "Central film"], {"nm": 1e-9, "µm": 1e-6}, (1e-8, 1e-6)),
    "pressure": (["Pressure", "Druck", "p"], {"MPa": 1e6, "bar": 1e5}, (1e5, 1e9)),
    "viscosity": (["Viscosity", "Viskosität", "eta"], {"mPa s": 1e-3, "Pa·s": 1, "cP": 1e-3}, (0.01, 50)),
    "time": (["Time", "Zeit"], {"s": 1, "min": 60}, (1, 5000)),
}
SETS = [
    ["srr", "friction_coefficient", "load", "speed", "temperature"],
    ["speed", "central_film", "load"],
    ["pressure", "viscosity", "temperature"],
    ["time", "friction_coefficient"],
]


def random_table(pick):
    """Its rows of cells, and what they hold in SI units."""
    keys = pick.choice(SETS)
    count = pick.randint(2, 12)
    form = pick.choice(["{} ({})", "{} [{}]", "{}"])
    expected, columns = {}, []
    for key in pick.sample(keys, len(keys)):
        names, units, limits = COLUMNS[key]
        unit = pick.choice(list(units))
        zero = 273.15 if unit == "°C" else 0
        expected[key] = sorted(pick.uniform(*limits) for _ in range(count))
        head = [form.format(pick.choice(names), unit), *([f"[{unit}]"] if form == "{}" else [])]
        columns.append([*head, *((value - zero) / units[unit] for value in expected[key])])
    if pick.random() < 0.5:
        columns.insert(pick.randint(0, len(columns)), ["Remark", *[""] * (len(head) - 1), *["good"] * count])
    preamble = pick.sample(
        [["Prüfstand 3"], [], ["Operator", "A"], ["Date", "01.02.2024"], ["Gain", 2, 5]], 3
    )
    return [*preamble[: pick.randint(0, 3)], *zip(*columns, strict=True)], expected


def saved(rows, pick):
    if pick.random() < 0.1:
        book = openpyxl.Workbook()
        for row in rows:
            book.active.append(row)
        book.save(data := io.BytesIO())
        return data.getvalue()
    separator, decimal = pick.choice(STYLES)
    spelling = pick.choice(["{:.10f}", "{:.9E}"])
    text = io.StringIO()
    csv.writer(text, delimiter=separator, lineterminator=pick.choice(["\n", "\r\n", "\r"])).writerows(
        [spelling.format(cell).replace(".", decimal) if isinstance(cell, float) else cell for cell in row]
        for row in rows
    )
    return text.getvalue().encode(pick.choice(ENCODINGS))


@pytest.mark.parametrize("seed", range(4))
def test_a_rig_table_reads_back_however_it_is_saved(curves_of, seed):
    pick = random.Random(seed)
    for _ in range(60):
        rows, expected = random_table(pick)
        (curve,) = curves_of(saved(rows, pick))
        assert {key: values.tolist() for key, values in curve.columns.items()} == {
            key: approx(values, rel=1e-7) for key, values in expected.items()
        }
        assert curve.unused == (("Remark",) if any("Remark" in row for row in rows) else ())


@pytest.mark.parametrize("units", [SI, US])
@pytest.mark.parametrize("style", [None, *STYLES])
def test_our_own_exports_read_back(tmp_path, units, style):
    pick = random.Random(str(style))
    speeds = sorted(round(pick.uniform(0.5, 3), 3) for _ in range(5))
    (case,) = project(sweep={"speed": [f"{speed} m/s" for speed in speeds]}).cases
    table = solve(case).table
    path = tmp_path / ("t.csv" if style else "t.xlsx")
    write_tables([(case, table)], path, units, CsvStyle(*style or ()))
    if style:
        path.write_bytes(path.read_text("utf-8-sig").encode(pick.choice(ENCODINGS[:-1])))
    (curve,) = read_curves(path)
    assert curve.columns.keys() >= {"speed", "central_film", "friction_coefficient"}
    for key, values in curve.columns.items():
        assert values == approx(table.column({"temperature": "oil_temperature"}.get(key, key)), rel=1e-7)


SCRAPS = [b"\0", b'"', b",", b";", b"\t", b"\n", b"\r", b"\xff", b"1e999", b"-", b"nan", b"0", b"(", b" "]
SCRAPS += [b"Mean", b"12:00:00", b"Step 1", b"\nTIME;FF\n", b"COF", b"Speed (rpm)", b"PK\x03\x04", b"9" * 400]


@pytest.mark.slow
@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize("seed", range(4))
def test_any_bytes_get_curves_or_an_input_error(curves_of, seed):
    pick = random.Random(seed)
    outcomes = 0
    for _ in range(150):
        data = bytearray(saved(random_table(pick)[0], pick) if pick.random() < 0.9 else pick.randbytes(300))
        for _ in range(pick.randint(1, 8)):
            place = pick.randint(0, len(data))
            data[place : place + pick.choice([0, 1, 5, 40])] = pick.choice(SCRAPS)
        with suppress(InputError):
            for curve in curves_of(bytes(data)):
                assert len({len(values) for values in curve.columns.values()}) == 1
                outcomes += 1
    assert outcomes  # or the damage would be too heavy to reach the later stages
