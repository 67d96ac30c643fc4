"""Synthetic topographies, from an instrument's file to the body's heights and Rq."""

import numpy as np
import pytest
import sdfio
import x3pio

import tribogui
from tribogui.export.case_inputs import listed_inputs
from tribogui.project.cases.registry import KINDS
from tribogui.project.document import load_project, save_project
from tribogui.project.library.shelves import built_in
from tribogui.project.results.display import SI
from tribogui.project.text import yaml_text
from tribogui.project.text.errors import InputError
from tribogui.project.topography import files
from tribogui.project.topography.text_profile import ProfileUnits
from tribosolvers.contact.scan import MOST_KEPT, Preparation, Scan, prepared

X = (np.arange(400) + 0.5) * 1e-6
Y = (np.arange(100)[:, np.newaxis] + 0.5) * 2e-6
WAVE = 1e-7 * np.cos(2 * np.pi * X / 40e-6)
BALL = WAVE - ((X - 1e-4) ** 2 + Y**2) / 0.02 + 0.01 * X - 0.02 * Y
CUTOFFS = {"short_cutoff": "10 µm", "long_cutoff": "200 µm"}
RQ = 1e-7 / np.sqrt(2) * 0.5 ** (10 / 40) ** 2


def opened(folder, topography, **body):
    start = KINDS["contact"].start
    case = start | {"body1": {"material": "steel-52100", "radius": "10 mm", "topography": topography} | body}
    (folder / "p.yaml").write_text(yaml_text.dump({"format": 1, "cases": [case]}), "utf-8")
    return load_project(folder / "p.yaml", built_in())


def body_of(project):
    return project.cases[0].problem(0).body1


@pytest.mark.parametrize("cutoffs", [(40e-6, 1.0), (2e-6, 40e-6)])
def test_a_cutoff_halves_a_wave_of_its_length(cutoffs):
    short, long = cutoffs
    scan = Scan(WAVE[np.newaxis], (1e-6, 1e-6))
    found = prepared(scan, Preparation(form="plane", short_cutoff=short, long_cutoff=long))
    x = (np.arange(found.heights.shape[1]) + 0.5) * found.spacing[0]
    assert found.heights[0] == pytest.approx(5e-8 * np.cos(2 * np.pi * x / 40e-6), abs=2e-10)
    assert found.spacing[0] == pytest.approx(max(short / 5, 1e-6))


def test_a_plane_leaves_a_ball_curved():
    plane, curved = (
        prepared(Scan(BALL, (1e-6, 2e-6)), Preparation(form=f)) for f in ("plane", "second-order")
    )
    assert curved.heights.std() == pytest.approx(RQ, rel=0.01)
    assert plane.heights.std() > 3 * RQ


@pytest.mark.parametrize(("radius", "length"), [(9.525e-3, 4e-3), (3.175e-3, 2e-3), (1.5e-3, 1.5e-3)])
@pytest.mark.parametrize("across", [None, 1.0, np.inf, -4.0])
def test_a_true_circle_leaves_no_roughness_behind(radius, length, across):
    """A trace, a ball, a roller and a groove's saddle, each tilted and off its crest."""
    x = np.linspace(-0.45, 0.55, 800) * length
    y = np.zeros((1, 1)) if across is None else np.arange(-30, 30)[:, np.newaxis] * (x[1] - x[0]) * 2
    form = np.sqrt((radius - y**2 / (2 * radius * (across or 1))) ** 2 - x**2) + 0.02 * x
    rough = np.broadcast_to(1e-8 * np.cos(2 * np.pi * x / 50e-6), form.shape)
    spacing = (x[1] - x[0], (x[1] - x[0]) * (1 if across is None else 2))
    curved, flat = (prepared(Scan(each, spacing), Preparation()) for each in (form + rough, rough))
    assert curved.heights.std() == pytest.approx(flat.heights.std(), rel=0.01)


def test_the_usual_short_cutoff_keeps_within_the_size_limit():
    scan = Scan(np.zeros((2048, 2048)), (1e-6, 1e-6))
    assert 9.7e-6 < Preparation().settled_for(scan).short_cutoff < 11e-6
    with pytest.raises(ValueError, match=f"limit of {MOST_KEPT:,}"):
        prepared(scan, Preparation(short_cutoff=5e-6))


@pytest.mark.parametrize("kind", ["x3p", "BINARY", "ASCII"])
def test_an_area_with_holes_gives_its_rq_and_is_embedded(tmp_path, kind):
    heights = np.where(np.random.default_rng(1).random(BALL.shape) < 0.05, np.nan, BALL)
    path = tmp_path / ("a.x3p" if kind == "x3p" else "a.sdf")
    if kind == "x3p":
        x3pio.write(path, heights, x_scale=1e-6, y_scale=2e-6)
    else:
        sdfio.write(path, heights, x_scale=1e-6, y_scale=2e-6, format=sdfio.FileFormat[kind])
    project = opened(tmp_path, {"file": path.name} | CUTOFFS)
    assert body_of(project).roughness == pytest.approx(RQ, rel=0.01)
    assert body_of(project).topography.heights.shape == (100, 200)
    assert body_of(opened(tmp_path, {"file": path.name}, roughness_ra="8 nm")).roughness == pytest.approx(
        1e-8
    )
    assert ["Topography", path.name, "–"] in listed_inputs(project.cases[0], SI).bodies
    path.unlink()
    save_project(project, saved := tmp_path / "saved.yaml")
    again = load_project(saved, built_in())
    assert again.cases[0].fingerprint == project.cases[0].fingerprint
    assert np.array_equal(body_of(again).topography.heights, body_of(project).topography.heights)
    text = saved.read_text("utf-8")
    for old, new, cause in (("200 µm", "100 µm", "other settings"), (" eJ", " eJA", "damaged")):
        saved.write_text(text.replace(old, new), "utf-8")
        with pytest.raises(InputError, match=cause):
            load_project(saved, built_in())


def lines(separator, order=1):
    return "\n".join(
        f"{1e3 * x:.4f}{separator}{1e6 * z:.6f}" for x, z in zip(X[::order], WAVE[::order], strict=True)
    )


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        ("x (mm),z (µm)\n" + lines(","), "utf-8-sig"),
        ("x_mm, height_um\n" + lines(", ") + "\nEnd", "ascii"),
        ("Length 4 mm, cutoff 0.8 mm\n\nX;Z\n[mm];[µm]\n" + lines(";").replace(".", ","), "cp1252"),
        ("X in MM\tZ in microns\r\n" + lines("\t", -1).replace("\n", "\t\r\n"), "utf-16"),
        ("# x/mm  z/μm\n" + lines("   ").replace(".", ",").replace("-", "−"), "utf-8"),
        ('"x (mm)","z (um)"\n"' + lines('","').replace(".", ",").replace("\n", '"\n"') + '"', "utf-8"),
    ],
    ids=range(6),
)
def test_a_text_profile_as_people_save_it(tmp_path, text, encoding):
    (path := tmp_path / "a.txt").write_bytes(text.encode(encoding))
    scan = files.read_scan(path, ProfileUnits())
    assert scan.heights[0] == pytest.approx(WAVE, abs=1e-12)
    assert scan.spacing[0] == pytest.approx(1e-6)


@pytest.mark.parametrize(("cell", "is_missing"), [("-9999", True), ("99.999", True), ("0.0999", False)])
def test_a_row_of_nines_stands_for_a_missed_point(tmp_path, cell, is_missing):
    rows = lines(",").split("\n")
    rows[50] = f"{rows[50].split(',')[0]},{cell}"
    (path := tmp_path / "a.csv").write_text("\n".join(rows))
    heights = files.read_scan(path, ProfileUnits(x_unit="mm", height_unit="µm")).heights[0]
    assert np.flatnonzero(np.isnan(heights)).tolist() == ([50] if is_missing else [])


def test_nines_within_the_range_of_a_curved_trace_are_missed_points_and_other_spikes_warn(tmp_path):
    x = np.arange(-4000, 4000) * 0.5
    z = np.sqrt(9525**2 - x**2) - 9525 + 0.02 * np.cos(x / 5)
    found = []
    for value in (z[3000], -99.99, 0):
        heights = np.where(np.arange(len(z)) == 3000, value, z)
        text = "\n".join(f"{a},{b:.4f}" for a, b in zip(x, heights, strict=True))
        (tmp_path / "a.csv").write_text(f"x (um),z (um)\n{text}")
        (point,) = tribogui.run(opened(tmp_path, {"file": "a.csv"}))[0].points
        found.append(
            (point["lambda_ratio"], "spiky-topography" in [each["code"] for each in point["findings"]])
        )
    assert found[1][0] == pytest.approx(found[0][0], rel=0.01)
    assert [is_spiky for _, is_spiky in found] == [False, False, True]


def test_an_x_that_is_rounded_to_fewer_digits_than_its_step_is_still_even(tmp_path):
    (path := tmp_path / "a.csv").write_text(
        "\n".join(f"{1e3 * x:.2f},{1e6 * z:.6f}" for x, z in zip(X, WAVE, strict=True))
    )
    scan = files.read_scan(path, ProfileUnits(x_unit="mm", height_unit="µm"))
    assert scan.heights[0] == pytest.approx(WAVE, abs=1e-12)
    assert scan.spacing[0] == pytest.approx(1e-6, rel=0.01)


def test_lines_that_are_left_out_are_a_gap(tmp_path):
    rows = lines(",").split("\n")
    (path := tmp_path / "a.csv").write_text("\n".join(rows[:100] + rows[120:]))
    heights = files.read_scan(path, ProfileUnits(x_unit="mm", height_unit="µm")).heights[0]
    assert np.isnan(heights[102:118]).all()
    assert heights[120:] == pytest.approx(WAVE[120:], abs=1e-11)


@pytest.mark.parametrize(
    ("text", "more", "key", "cause"),
    [
        (lines(","), {}, "x_unit", "is missing"),
        ("Length 4 mm, cutoff 0.8 mm\n" + lines(","), {"x_unit": "mm"}, "height_unit", "is missing"),
        ("mm,nm\n" + lines(","), {"height_unit": "µm"}, "height_unit", "heading says nm"),
        ("mm,mm,nm\n" + lines(",0,"), {}, "file", "line 2: expected two columns"),
        ("mm,nm\n" + lines(",") + "\n" + lines(","), {}, "file", "line 402: x, in the first"),
        ("mm,nm\n" + lines(",") + "\n0.5,oops\n0.6,1", {}, "file", "line 402: expected x and a height"),
        ("mm,nm\nn/a,0.1\n" + lines(","), {}, "file", "line 2: expected x and a height"),
        ("z (nm),x (mm)\n" + lines(","), {}, "file", "x must be the first"),
        ("m,m\n" + lines(","), {}, "file", "check its units"),
        ("mm,nm\n" + lines(","), {"short_cutoff": "1 µm"}, "short_cutoff", "two spacings"),
        ("mm,nm\n" + lines(","), {"long_cutoff": "6 µm"}, "long_cutoff", "twice the short"),
        ("aISO-1.0\nNumPoints = 9000\nNumProfiles = 9000\n", {}, "file", "limit of 5,000,000"),
        ("aISO-1.0\nNumPoints = 90\n", {}, "file", "cannot be read"),
        ("PK and no more", {}, "file", "no X3P file"),
        ("", {}, "file", "expected X3P, SDF"),
        ("", {"file": "gone.x3p"}, "file", "cannot be read"),
    ],
    ids=range(16),
)
def test_a_fault_is_named_with_its_place(tmp_path, text, more, key, cause):
    (tmp_path / "a.txt").write_text(text)
    with pytest.raises(InputError, match=cause) as caught:
        opened(tmp_path, {"file": "a.txt"} | more)
    assert caught.value.key == f"cases[0].body1.topography.{key}"
