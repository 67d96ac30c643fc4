import math
from dataclasses import replace
from itertools import product

import numpy as np
import pytest
from builders import (
    CHECK_CASE,
    FLAT,
    OIL_KINDS,
    SQUALANE_LINE,
    T9_BALL,
    grid,
    material,
    oil,
    point,
    problem,
    project,
    simple_oil,
)
from pytest import approx
from scipy.integrate import cumulative_trapezoid
from scipy.optimize import brentq

import tribogui
from tribogui import InputError
from tribosolvers.contact.conditions import stack
from tribosolvers.contact.options import FilmOptions
from tribosolvers.lubricant.data_sheet import DataSheet
from tribosolvers.lubricant.limiting_stress import Proportional, Quadratic
from tribosolvers.lubricant.shear import Carreau, Cross, Eyring, EyringFromSlope, ModifiedCarreau
from tribosolvers.numerics.elementary_kernels import exp, log
from tribosolvers.registry import SOLVERS
from tribosolvers.tehl import steady
from tribosolvers.tehl.film import Film
from tribosolvers.tehl.mesh import Mesh, ellipse_rows
from tribosolvers.tehl.model import Model
from tribosolvers.tehl.monitor import Stalled, TooCoarse
from tribosolvers.tehl.options import Grid, TehlOptions
from tribosolvers.tehl.pressure.elasticity import Elasticity
from tribosolvers.tehl.steady import DAMPINGS

RIGID = material(youngs_modulus=1e15)


def solve(contact, **options):
    return SOLVERS["tehl"].solve(contact, TehlOptions(**options))


def view(result, title):
    return next(found for found in result.views if found.title.startswith(title))


@pytest.mark.parametrize("ry", [0.004, 0.01, 0.1, FLAT])
@pytest.mark.parametrize("grading", [None, ellipse_rows(1.2, 0.01, 0.1, (0.8, 1, 3))])
def test_the_hertz_pressure_flattens_the_gap(ry, grading):
    scaled = Model.of(stack([problem(ry=ry)]), 0, TehlOptions())
    mesh = Mesh(241, 1, -1.2, 1.2, 0) if scaled.is_line else Mesh(241, 121, -1.2, 1.2, 1.2, grading)
    radius = mesh.x**2 + mesh.y[:, None] ** 2
    gap = scaled.gap.heights(mesh) + Elasticity(scaled, mesh).deform(np.sqrt(np.maximum(1 - radius, 0)))
    assert np.ptp(gap[radius < 0.9]) < 1e-3


@pytest.mark.parametrize("columns", [17, 18, 25, 33, 41, 42, 65, 290])
def test_the_deformation_is_the_sum_over_all_cells_for_every_length_of_transform(columns):
    model, mesh = Model.of(stack([problem()]), 0, TehlOptions()), Mesh(columns, 5, -2, 1.5, 1.4)
    pressure = np.random.default_rng(columns).random(mesh.shape)
    pressure[:, [0, -1]] = pressure[-1] = 0

    def corner(x, y):
        return x * np.arcsinh(y / np.abs(x)) + y * np.arcsinh(x / np.abs(y))

    x, dy, direct = mesh.x[:, None] - mesh.x, mesh.dy[0], np.zeros(mesh.shape)
    for row, source in product(range(5), range(-4, 5)):
        signs = product((-1, 1), repeat=2)
        cell = sum(a * b * corner(x + a * mesh.dx / 2, (row - source + b / 2) * dy) for a, b in signs)
        direct[row] += 2 / math.pi**2 * cell @ pressure[abs(source)]
    assert Elasticity(model, mesh).deform(pressure) == approx(
        direct, abs=5e-5 * direct.max()
    )  # single precision


def test_the_compiled_exponential_and_logarithm_are_the_librarys():
    for x in np.random.default_rng(0).uniform(-690, 690, 500):
        assert exp(x) == approx(math.exp(x), rel=1e-10)
        assert log(math.exp(x / 10)) == approx(x / 10, abs=1e-10)
    assert all(map(math.isnan, (exp(math.nan), log(0.0), log(-1.0), log(math.nan))))


@pytest.mark.slow
@pytest.mark.parametrize("contact", [CHECK_CASE, T9_BALL], ids=["isothermal", "thermal"])
def test_the_scheme_of_automatic_grids_converges_with_second_order_to_their_answer(contact):
    options = contact.get("options", {})
    grids = [grid(n, n, -5.5, 1.5, 3) | {"faces": "logarithmic"} for n in (97, 193, 385)]
    found = [point(**contact | {"options": options | {"grid": each}}) for each in grids]
    automatic = point(**contact)
    for key in ("central_film", "minimum_film"):
        coarse, middle, fine = (each[key] for each in found)
        assert math.log2((middle - coarse) / (fine - middle)) == approx(2, abs=0.3)
        assert automatic[key] == approx(fine + (fine - middle) / 3, rel=0.015)


def test_the_published_scheme_has_its_check_values_converges_with_second_order_and_knows_its_error():
    options = ({"thermal": False, "grid": grid(n, n, -4.5, 1.5, 3)} for n in (65, 129, 257))
    cases = [tribogui.run(project(**CHECK_CASE | {"options": each}))[0] for each in options]
    found = [case.points[0] for case in cases]
    scale = found[0]["semi_axis_x"] ** 2 / 0.016
    central = np.array([each["central_film"] for each in found]) / scale
    minimum = np.array([case.fields(0)["film"].min() for case in cases]) / scale  # at a node, as published
    assert central == approx([0.41909, 0.42872, 0.43115], rel=5e-4)
    assert minimum == approx([0.28639, 0.29096, 0.29221], rel=5e-4)
    assert math.log2((central[1] - central[0]) / (central[2] - central[1])) == approx(2, abs=0.1)
    converged = central[2] + (central[2] - central[1]) / 3
    assert [each["central_film_error"] for each in found] == approx(converged / central - 1, rel=0.1)
    assert "grid error" in found[0]["warnings"][0]
    assert point(**CHECK_CASE)["central_film"] / scale == approx(converged, rel=0.015)


@pytest.mark.slow
def test_graded_rows_find_a_thin_side_lobe_with_fewer_nodes_than_even_ones():
    heavy = CHECK_CASE | {"load": "470 N"}  # M 1000
    found = point(**heavy)
    coarse, fine = (
        point(**heavy | {"options": {"thermal": False, "grid": grid(n, 2 * n - 1, -1.8, 1.2, 1.4)}})
        for n in (241, 481)
    )
    for key in ("central_film", "minimum_film"):
        assert found[key] == approx(fine[key] + (fine[key] - coarse[key]) / 3, rel=0.01)
    assert found["grid_nodes"] < coarse["grid_nodes"]


def test_a_finer_mesh_that_stalls_is_damped_and_so_is_the_coarser_one(monkeypatch):
    contact, real, attempts = problem(ry=FLAT), steady.Solution.converge, []
    expected = solve(contact)

    def stall_on_the_second(self):
        attempts.append((self.mesh.columns, DAMPINGS.index(self.damping)))
        if len(attempts) in (2, 3):
            raise Stalled("the test says so")
        return real(self)

    monkeypatch.setattr(steady.Solution, "converge", stall_on_the_second)
    assert solve(contact).central_film == approx(expected.central_film, rel=3e-3)
    coarse, fine = attempts[0][0], attempts[1][0]
    assert attempts[:5] == [(coarse, 0), (fine, 0), (fine, 1), (fine, 2), (coarse, 2)]


def test_a_thermal_line_converges_with_second_order():
    found = [
        point(
            **SQUALANE_LINE,
            options={
                "accuracy": "fine",
                "grid": {"nx": n, "inlet": -6, "outlet": 1.5, "faces": "logarithmic"},
            },
        )
        for n in (161, 321, 641)
    ]
    for key in ("central_film", "friction_coefficient"):
        coarse, middle, fine = (each[key] for each in found)
        assert math.log2((middle - coarse) / (fine - middle)) > 1.8


def test_a_rigid_isoviscous_line_has_martins_film():
    contact = problem(
        simple_oil(alpha=0), ry=FLAT, solid=RIGID, hertz_pressure=None, load_per_length=1e3, srr=0.0
    )
    assert solve(contact, thermal=False).minimum_film == approx(4.895 * 0.05 * 2 * 0.01 / 1e3, rel=0.015)


@pytest.mark.slow
def test_a_rigid_isoviscous_ball_stays_below_the_flooded_film_and_says_so():
    """Brewe, Hamrock and Taylor (1979): h/R = 128(ηuR φ/F)²(0.131 atan ½ + 1.683)², φ = 0.6."""
    stiff = material(youngs_modulus=2e13)  # any stiffer, and its Hertz pressure would be ruled out
    contact = problem(simple_oil(alpha=0), solid=stiff, hertz_pressure=None, load=1.0, srr=0.0)
    found, flooded = (
        solve(contact, thermal=False),
        1.28 * (1e-3 * 0.6 * (0.131 * math.atan(0.5) + 1.683)) ** 2,
    )
    assert 0.5 < (flooded / found.minimum_film - 1) / found.minimum_film_error < 2
    assert "starves" in " ".join(found.warnings)


def test_a_power_law_oil_in_a_rigid_line_has_its_closed_form():
    """With τ = Kγ̇ⁿ in pure rolling, dp/dx = (2K/h)[2(2n + 1)u(h − h₀)/(nh²)]ⁿ, where h = h_min(1 + s²)."""
    n, consistency = 0.7, 5**0.7 * 100**0.3
    thinning = simple_oil(eta0=5, alpha=0, shear=Carreau(critical_stress=100, exponent=n))
    contact = problem(thinning, ry=FLAT, solid=RIGID, hertz_pressure=None, load_per_length=5e3, srr=0.0)
    found = SOLVERS["tehl"].solve(
        contact, TehlOptions(thermal=False, grid=Grid(nx=4001, inlet=-2e4, outlet=2e3))
    )
    film, start = found.minimum_film, -2e4 * found.semi_axis_x / math.sqrt(0.02 * found.minimum_film)

    def pressure(end):
        s = np.linspace(start, end, 40001)
        drive = 2 * (2 * n + 1) * 2 * (s**2 - end**2) / (n * film * (1 + s**2) ** 2)
        slope = 2 * consistency / (film * (1 + s**2)) * np.sign(drive) * np.abs(drive) ** n
        return s, cumulative_trapezoid(slope, s, initial=0) * math.sqrt(0.02 * film)

    s, p = pressure(brentq(lambda end: pressure(end)[1][-1], 0.1, 2))
    assert np.trapezoid(p, s) * math.sqrt(0.02 * film) == approx(5e3, rel=0.005)


@pytest.mark.slow
@pytest.mark.parametrize(
    "lubricant",
    [
        *(oil(name) for name in OIL_KINDS if name != "water"),  # which builds no film between steels
        simple_oil(
            alpha=22e-9, shear=Eyring(stress=4e6), limiting_stress=Quadratic(c1=0.01, c2=6e-11, beta=-2e-3)
        ),
        simple_oil(shear=Cross(critical_stress=2e6, exponent=0.4)),
        simple_oil(shear=ModifiedCarreau(critical_stress=2e6, exponent=0.4)),
        simple_oil(alpha=10e-9),
    ],
)
def test_every_kind_of_oil_balances_and_has_about_the_friction_of_the_fast_solver(lubricant):
    contact = problem(lubricant, ry=FLAT, speed=0.5, srr=0.3)
    found = solve(contact)
    assert max(found.load_balance, found.mass_balance, found.heat_balance) < 3e-3
    quick = SOLVERS["fast"].solve(contact, FilmOptions(film="moes"))
    apart = abs(math.log(found.central_film / quick.central_film))  # friction is at most inverse to the film
    assert abs(math.log(found.friction_coefficient / quick.friction_coefficient)) < 0.2 + apart


def test_the_bodies_carry_off_the_sliding_power():
    """Their enthalpy at the outlet, from the surface temperature alone by Duhamel's integral."""
    found = solve(problem(ry=FLAT, hertz_pressure=1.5e9, speed=0.5, srr=0.4))
    profile, carried = view(found, "Temperature along"), 0
    x = profile.axis.values
    for speed, name in ((0.4, "Body 1"), (0.6, "Body 2")):
        ages = x[-1] - (x[1:] + x[:-1]) / 2
        carried += (
            2 * math.sqrt(21 * 7850 * 470 * speed / math.pi) * np.diff(profile.curves[name]) @ np.sqrt(ages)
        )
    assert carried == approx(found.friction_coefficient * found.load_per_length * 0.2, rel=0.02)


def test_the_heating_switches():
    contact = problem(ry=FLAT, speed=8.0)
    neither, cold = (
        solve(contact, shear_heating=False, compression_heating=False),
        solve(contact, thermal=False),
    )
    assert neither.max_temperature == approx(313.15, abs=1e-3)
    assert neither.central_film == approx(cold.central_film, rel=2e-3)
    compressed = view(solve(contact, shear_heating=False), "Temperature along").curves
    assert compressed["Hottest in the film"].max() > 314.15
    assert compressed["Body 1"].min() < 313.15  # the oil cools as it expands
    assert solve(contact, compression_heating=False).central_film < 0.97 * cold.central_film


def test_a_cold_supply_hardly_matters_beside_the_bodies():
    contact = problem(ry=FLAT)
    warm = replace(contact, oil_temperature=353.15)
    bodies = replace(
        contact,
        body1=replace(contact.body1, temperature=353.15),
        body2=replace(contact.body2, temperature=353.15),
    )
    assert solve(bodies).central_film == approx(solve(warm).central_film, rel=0.03)


def test_swapping_the_bodies_mirrors_the_result():
    contact = problem(ry=FLAT, hertz_pressure=0.6e9, srr=1.0)
    contact = replace(contact, body2=replace(contact.body2, material=material("glass")))
    one, mirror = solve(contact), solve(replace(contact, body1=contact.body2, body2=contact.body1, srr=-1.0))
    assert (mirror.central_film, -mirror.friction_coefficient) == approx(
        (one.central_film, one.friction_coefficient), rel=3e-3
    )
    assert (
        abs(solve(replace(contact, srr=-1.0)).central_film / one.central_film - 1) > 0.03
    )  # the viscosity wedge


@pytest.mark.slow
def test_views_show_reverse_flow_and_a_horseshoe():
    found = solve(problem(hertz_pressure=0.7e9, speed=5.0))
    film = view(found, "Film from above")
    i, j = np.unravel_index(film.values.argmin(), film.values.shape)
    assert film.horizontal.values[i] > 0
    assert abs(film.vertical.values[j]) > 0.3 * found.semi_axis_y
    assert film.values.min() == approx(found.minimum_film, rel=0.03)
    velocity = view(found, "Velocity").curves
    assert velocity["At the centre"][[0, -1]] == approx([4.5, 5.5], rel=1e-3)
    # Far upstream, Kapitza's pressure leaves a tenth of the speed in the middle; before a line it reverses.
    assert velocity["Inlet, 12 films wide"].min() == approx(0.5, abs=0.1)
    assert view(solve(problem(ry=FLAT)), "Velocity").curves["Inlet, 12 films wide"].min() < 0
    assert view(found, "Convergence").curves["Change"][-1] < 2e-3


def test_it_reports_views_on_its_way_and_can_be_cancelled():
    class Stop(BaseException):
        pass

    def progress(step):
        if step.views and "nodes" in step.status:
            raise Stop

    with pytest.raises(Stop):
        SOLVERS["tehl"].solve(problem(), TehlOptions(), progress)


def test_a_grid_that_is_too_coarse_or_too_large_gives_a_reason_and_no_numbers():
    for size, words in ((17, "too coarse"), (999_999, "GB of memory")):
        found = point(
            **T9_BALL | {"load": "2 kN", "speed": "0.1 m/s"}, options={"grid": grid(size, size, -4, 2, 3)}
        )
        assert not found["converged"]
        assert words in found["error"]
        assert found["central_film"] is found["friction_coefficient"] is found["max_temperature"] is None


def test_a_short_domain_is_called_starved_and_an_even_width_is_refused():
    assert "starves" in " ".join(point(**T9_BALL, options={"grid": grid(65, 65, -1.6, 1.4, 1.5)})["warnings"])
    with pytest.raises(InputError, match=r"options\.grid\.ny: must be odd"):
        project(**T9_BALL, options={"grid": grid(65, 64, -4, 2, 3)})


@pytest.mark.parametrize(("stall", "is_finer", "damping"), [(TooCoarse, True, 0), (Stalled, False, 1)])
def test_a_stalled_start_recovers_by_a_finer_mesh_or_by_damping(stall, is_finer, damping, monkeypatch):
    contact, real, seen = problem(oil("shell-t9"), ry=FLAT), steady.Solution.start_from_dry, []
    expected = solve(contact)

    def stall_once(self, *arguments):
        seen.append(self)
        if len(seen) == 1:
            raise stall("the test says so")
        return real(self, *arguments)

    monkeypatch.setattr(steady.Solution, "start_from_dry", stall_once)
    assert solve(contact).central_film == approx(expected.central_film, rel=3e-3)
    assert (seen[1].mesh.columns > seen[0].mesh.columns, seen[1].damping) == (is_finer, DAMPINGS[damping])


def test_when_nothing_helps_it_says_why(monkeypatch):
    monkeypatch.setattr(steady, "_MOST_ITERATIONS", 1)
    found = solve(problem(ry=FLAT))
    assert "did not converge" in found.error
    assert (found.central_film, found.views) == (None, ())


def test_a_line_at_rest_says_what_it_assumes():
    found = solve(problem(ry=FLAT, srr=2.0))
    assert found.converged
    assert "body 1 is all but at rest" in " ".join(found.warnings)


def test_an_eyring_oil_at_high_sliding_converges_without_heat():
    """Its pressure gradient moves far more oil by skewing the fluidity than by Poiseuille flow."""
    straight = DataSheet(nu40=150e-6, nu100=14.5e-6, base_oil="mineral")
    stresses = {"shear": EyringFromSlope(slope=0.047), "limiting_stress": Proportional(slope=0.047)}
    contact = problem(
        replace(oil("mineral-vg150"), viscosity=straight, **stresses),
        0.01,
        FLAT,
        hertz_pressure=1.5e9,
        speed=28.0,
        srr=1.1,
        oil_temperature=351.0,
    )
    assert solve(contact, thermal=False).friction_coefficient == approx(
        contact.lubricant.limiting_stress.slope, rel=0.05
    )


def test_a_poor_balance_warns(monkeypatch):
    monkeypatch.setattr(Film, "heat_balance", lambda self, where: 0.05)
    assert "heat balance is off" in " ".join(solve(problem(ry=FLAT)).warnings)
