"""Few findings, honestly ranked: what is unusable says so, and an ordinary contact stays quiet."""

import statistics

import numpy as np
import pytest
from builders import FLAT, ROLLERS, ball, mesh, oil, point, points, problem, project, roelands

import tribogui
from tribosolvers.core.findings import Finding, Severity
from tribosolvers.core.ranking import ranked
from tribosolvers.registry import SOLVERS

OILS = ("squalane", "shell-t9", "pao-6", "fva-4", "mineral-vg32", "mineral-vg150", "pao-vg68", "ester-vg68")
SILICONE = {
    "youngs_modulus": "2 MPa",
    "poisson_ratio": 0.49,
    "conductivity": "0.2 W/(m K)",
    "density": "1100 kg/m3",
    "heat_capacity": "1400 J/(kg K)",
}
SOFT = {"materials": {"silicone": SILICONE}, **ball(other="silicone"), "load": "1 N", "speed": "0.1 m/s"}
DRAFT = {"solver": "tehl", "options": {"accuracy": "draft"}}


def codes(found, severity):
    return [each["code"] for each in found["findings"] if each["severity"] == severity]


def ruled_out(found):
    return {key for each in found["findings"] if each["severity"] == "unusable" for key in each["affects"]}


def ordinary_contacts(count):
    random = np.random.default_rng(12)

    def between(low, high):
        return float(np.exp(random.uniform(np.log(low), np.log(high))))

    for index in range(count):
        rx = between(4e-3, 30e-3)
        yield problem(
            oil(OILS[index % len(OILS)]),
            rx,
            (FLAT, rx, rx * between(2, 20))[index % 3],
            hertz_pressure=random.uniform(0.5e9, 2e9),
            speed=between(0.5, 25),
            srr=between(0.01, 1.5) if index % 7 else 0.0,
            oil_temperature=random.uniform(313.15, 373.15),
        )


@pytest.mark.slow
@pytest.mark.parametrize("name", SOLVERS)
def test_a_typical_contact_has_at_most_one_caution(name):
    """The formulas can add their own range to the oil's, and both are then worth saying."""
    solver = SOLVERS[name]
    uses_formulas = name in ("analytical", "fast")
    options = solver.options(accuracy="draft") if name == "tehl" else solver.options()
    results = solver.solve_many(list(ordinary_contacts(240 if uses_formulas else 24)), options)
    severities = [[each.severity for each in result.findings] for result in results]
    cautions = [each.count(Severity.CAUTION) for each in severities]
    assert statistics.median(cautions) <= 1
    assert np.mean(np.array(cautions) <= 1) >= (0.75 if uses_formulas else 0.9)
    assert max(cautions) <= 2
    assert np.mean([Severity.UNUSABLE in each for each in severities]) <= 0.15
    assert all(each == sorted(each, reverse=True) for each in severities)


def test_an_unusable_finding_supersedes_only_what_it_covers():
    wide = Finding("wide", Severity.UNUSABLE, ("a", "b"), "Wide.")
    narrow = Finding("narrow", Severity.UNUSABLE, ("a",), "Narrow.")
    source = Finding("source", Severity.NOTE, ("a",), "Source.")
    covered, first, second = (
        Finding("doubt", Severity.CAUTION, (key,), f"Doubt: {key}.", (key,)) for key in "bcd"
    )
    assert ranked([source, covered, first, narrow, second, wide]) == (
        wide,
        Finding("doubt", Severity.CAUTION, ("c", "d"), "Doubt: c; d.", ("c", "d")),
        source,
    )


def test_all_estimates_of_an_oil_make_one_note():
    (only,) = (each for each in point(lubricant="pao-vg68")["findings"] if "stimated" in each["text"])
    assert only["severity"] == "note"
    assert all(word in only["text"] for word in ("viscosity", "density", "flow curve", "conductivity"))
    assert "the friction is that of its type" in only["text"]


def test_an_oil_that_is_only_estimated_is_not_beyond_its_data():
    assert codes(point(lubricant="pao-vg68", **ball(roughness="60 nm")), "caution") == ["asperities-touch"]


@pytest.mark.parametrize("solver", [{}, {"solver": "fast", "options": {"mixed": True}}, DRAFT])
def test_a_ball_bearing_in_pure_rolling_hears_only_of_its_lambda(solver):
    found = point(
        lubricant="mineral-vg68",
        body1={"material": "steel-52100", "radius": "4 mm", "roughness": "20 nm"},
        body2={"material": "steel-52100", "radius_x": "16 mm", "radius_y": "-4.16 mm", "roughness": "80 nm"},
        load="900 N",
        speed="4 m/s",
        srr="0 %",
        oil_temperature="70 °C",
        **solver,
    )
    assert (codes(found, "unusable"), codes(found, "caution")) == ([], ["asperities-touch"])
    assert "friction" not in str(found["findings"]).lower()
    assert found["warnings"] == [each["text"] for each in found["findings"]]


@pytest.mark.parametrize("solver", ["analytical", "fast"])
@pytest.mark.parametrize(
    "changes",
    [SOFT, SOFT | ROLLERS | {"body2": SOFT["body2"], "load_per_length": "0.2 N/mm"}, {"load": "0.05 N"}],
)
def test_the_formula_is_unusable_in_another_regime(solver, changes):
    found = point(solver=solver, **changes)
    assert codes(found, "unusable") == ["formulas-fail"]
    assert {"central_film", "minimum_lambda_ratio", "friction_coefficient"} <= ruled_out(found)
    assert "Automatic" in found["warnings"][0]


def test_moes_and_the_full_solver_suit_a_soft_contact_but_a_rigid_one_has_no_simple_friction():
    assert not ruled_out(point(**SOFT, options={"film": "moes"})) | ruled_out(point(**SOFT, **DRAFT))
    rigid = ruled_out(point(load="0.05 N", options={"film": "moes"}))
    assert "friction_coefficient" in rigid
    assert "central_film" not in rigid


def test_an_ellipse_must_fit_on_its_roller():
    crowned = {"body1": {"material": "steel-52100", "radius_x": "8 mm", "radius_y": "900 mm"}, "load": "2 kN"}
    endless = point(**crowned)
    widths = [f"{2 * share * endless['semi_axis_y']} m" for share in (0.7, 0.95, 1.05)]
    narrow, tight, wide = points(**crowned, sweep={"length": widths})
    assert {"hertz_pressure", "minimum_film"} <= ruled_out(narrow)
    assert "wider than the roller" in narrow["warnings"][0]
    assert "hertz-approximate" in codes(tight, "caution")
    assert wide == endless | {"length": wide["length"]}


def test_a_contact_as_wide_as_its_ball_is_unusable():
    groove = {"material": "steel-52100", "radius_x": "25 mm", "radius_y": "-5.005 mm"}
    found = point(**ball("5 mm") | {"body2": groove}, load="2 kN")
    assert codes(found, "unusable") == ["no-hertz-contact"]
    assert {"semi_axis_y", "hertz_pressure", "central_film"} <= ruled_out(found)
    assert not codes(found, "caution")


@pytest.mark.parametrize("solver", ["analytical", "fast", "auto"])
@pytest.mark.parametrize("mixed", [False, True])
def test_sliding_needs_a_limiting_stress_with_mixed_lubrication_or_without(solver, mixed):
    pin = {**ball("4 mm", roughness="15 nm"), "load": "20 N", "speed": "0.15 m/s", "srr": "200 %"}
    pin |= {"solver": solver, "options": {"mixed": mixed}, "oil_temperature": "30 °C"}
    found = point(lubricant="pao-6", **pin)
    assert "no-limiting-stress" in codes(found, "unusable")
    assert "friction_coefficient" in ruled_out(found)
    assert "central_film" not in ruled_out(found)
    assert "no-limiting-stress" not in codes(point(lubricant="pao-vg68", **pin), "unusable")


@pytest.mark.parametrize("solver", ["analytical", "auto"])
def test_a_high_boundary_friction_is_not_blamed_on_the_oil(solver):
    options = {"mixed": True, "boundary_friction": 0.3}
    found = point(
        **ball(roughness="1 µm"), lubricant="pao-6", oil_temperature="80 °C", solver=solver, options=options
    )
    assert found["friction_coefficient"] > 0.25
    assert not ruled_out(found)


@pytest.mark.parametrize("lubricant", ["pao-6", "mineral-vg150", "own"])
@pytest.mark.parametrize("options", [{}, {"film": "moes"}])
def test_a_cold_start_gets_one_statement(lubricant, options):
    sheet = {"model": "data-sheet", "nu40": "46 mm2/s", "nu100": "6.8 mm2/s", "base_oil": "mineral"}
    own = {"own": roelands("1 Pa s", "20 1/GPa") | {"viscosity": sheet}}
    given = {"lubricants": own, "lubricant": lubricant, "options": options}
    found = point(**given, solver="fast", speed="0.2 m/s", oil_temperature="-28 °C")
    assert (codes(found, "unusable"), codes(found, "caution")) == (["oil-too-cold"], [])
    assert {"central_film", "friction_coefficient"} <= ruled_out(found)


def with_oil(eta0, alpha):
    own = roelands(eta0, alpha)
    own["viscosity"]["model"] = "barus"
    return {"lubricants": {"own": own}, "lubricant": "own"}


@pytest.mark.parametrize(
    ("changes", "code", "key"),
    [
        (ball(roughness="0.03 nm"), "impossible-roughness", "minimum_lambda_ratio"),
        (ball(roughness="0.4 nm"), "impossible-roughness", "lambda_ratio"),
        (ball(roughness="0.4 nm") | {"options": {"mixed": True}}, "impossible-asperities", "friction_power"),
        (with_oil("30 mPa s", "0.9 1/GPa"), "impossible-oil", "central_film"),
        (with_oil("30 mPa s", "95 1/GPa"), "impossible-oil", "central_film"),
        (with_oil("0.1 mPa s", "15 1/GPa") | {"oil_temperature": "90 °C"}, "impossible-oil", "central_film"),
        ({"oil_temperature": "330 °C"}, "oil-too-hot", "central_film"),
        (
            {"materials": {"slip": {"based_on": "steel-52100", "youngs_modulus": "210 MPa"}}}
            | ball(material="slip"),
            "impossible-material",
            "hertz_pressure",
        ),
        (ball("0.1 mm"), "no-hertz-contact", "hertz_pressure"),
    ],
)
def test_an_input_that_is_surely_wrong_rules_out_what_follows(changes, code, key):
    found = point(**changes)
    assert codes(found, "unusable")[0] == code
    assert key in ruled_out(found)


def test_an_input_that_is_only_unusual_gets_a_caution():
    for changes in (
        ball(roughness="1.2 nm"),
        ball(roughness="20 µm"),
        with_oil("30 mPa s", "3.5 1/GPa"),
    ):
        assert "unusual-input" in codes(point(**changes), "caution")


@pytest.mark.parametrize(
    "changes",
    [
        {"srr": "250 %"},
        {"sweep": {"srr": {"from": "-300 %", "to": "0 %", "points": 4}}},
        {"body1": ball(speed="1 m/s")["body1"], "body2": ball(speed="-0.2 m/s")["body2"]},
        {"body1": ball(rotation="-100 rpm")["body1"], "body2": ball(speed="2 m/s")["body2"]},
    ],
)
def test_opposed_motion_is_refused_in_plain_words(changes):
    by_bodies = {"speed": None, "srr": None} if "body1" in changes else {}
    with pytest.raises(tribogui.InputError, match=r"opposed motion.* not modelled"):
        project(**by_bodies, **changes)


@pytest.mark.parametrize("speed", ["300 rpm", "1500 rpm", "9000 rpm"])
def test_a_gear_mesh_states_each_finding_once(speed):
    found = point(**mesh(speed=speed), lubricant="mineral-vg150", oil_temperature="70 °C")
    listed = [each["code"] for each in found["findings"]]
    assert len(listed) == len(set(listed))
    assert len(codes(found, "caution")) <= 3
