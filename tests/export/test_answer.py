"""The headline numbers, the line of trust, and the picture that goes with them."""

from dataclasses import replace

import numpy as np
import pytest
from builders import ball, mesh, project

from tribogui.api import solve
from tribogui.export.answer import answer_of
from tribogui.export.pressure_and_film import pressure_and_film
from tribogui.jobs.blocks import solve_rows
from tribogui.project.results.display import SI, US
from tribosolvers.core.findings import Severity
from tribosolvers.core.progress import unobserved


def solved(**changes):
    (case,) = project(**changes).cases
    return replace(case, results=solve(case).table)


def answer(units=SI, **changes):
    case = solved(**changes)
    found = answer_of(case, case.results, 0, units)
    return found, {figure.key: figure for figure in found.figures}, case.results


def picture(**changes):
    case = solved(**changes)
    (result,) = solve_rows(case, range(1), unobserved, views=True)
    return pressure_and_film(case.results, 0, result.views), result


def test_a_sound_contact_states_its_solvers_accuracy():
    found, figures, table = answer(solver="auto", **ball(roughness="5 nm"))
    assert found.severity is Severity.NOTE
    assert found.trust.startswith("No cautions. Film within 5 %")
    film = figures["minimum_film"]
    assert (film.number, film.unit) == (f"{1e9 * table.columns['minimum_film'][0]:.3g}", "nm")
    assert "max_temperature" in figures


def test_an_estimated_oil_is_named_in_the_line():
    found, _, _ = answer(solver="auto", lubricant="mineral-vg68", srr="5 %")
    assert found.trust == "The oil is partly estimated or extrapolated: go by the plausible ranges."
    assert found.has_ranges
    assert found.accuracy.startswith("Film within 5 %")


def test_the_full_solver_states_its_own_grid_error():
    found, _, table = answer(solver="tehl", options={"accuracy": "draft"})
    assert f"central film {100 * table.columns['central_film_error'][0]:.1f} %" in found.trust


def test_the_formulas_show_their_own_temperature_in_the_users_units():
    _, figures, table = answer(US)
    fahrenheit = 1.8 * table.columns["contact_temperature"][0] - 459.67
    assert (figures["contact_temperature"].number, figures["contact_temperature"].unit) == (
        f"{fahrenheit:.3g}",
        "°F",
    )
    assert figures["minimum_lambda_ratio"].why == "Give a roughness to get λ."


def test_an_unusable_number_is_not_shown_and_the_line_names_it():
    found, figures, _ = answer(solver="auto", speed="0.01 m/s", **ball(roughness="100 nm"))
    assert found.severity is Severity.UNUSABLE
    assert found.trust.startswith("Do not use the friction coefficient and temperature. Take care with the")
    assert figures["friction_coefficient"].number == "unusable"
    assert "Turn on mixed lubrication" in figures["friction_coefficient"].why
    assert figures["minimum_lambda_ratio"].severity is Severity.CAUTION
    assert figures["hertz_pressure"].severity is Severity.NOTE


def test_an_efficiency_keeps_the_digits_that_tell_gears_apart():
    _, figures, table = answer(**mesh(), options={"mixed": True})
    assert float(figures["efficiency"].number) == round(100 * table.columns["efficiency"][0], 2)


@pytest.mark.slow
@pytest.mark.parametrize(
    "changes",
    [
        {"solver": "analytical"},
        {"solver": "fast"},
        {"solver": "auto"},
        {"solver": "auto", "load": "300 N", "speed": "0.3 m/s", "srr": "1 %"},  # by the equivalent line
    ],
)
def test_the_picture_agrees_with_the_numbers(changes):
    drawn, result = picture(**changes)
    x = drawn.film.axis.values
    film = next(iter(drawn.film.curves.values()))
    assert np.interp(0, x, film) == pytest.approx(result.central_film, rel=0.03)
    thinnest = min(np.nanmin(curve) for curve in drawn.film.curves.values())
    assert thinnest == pytest.approx(result.minimum_film, rel=0.03)
    pressure = next(iter(drawn.pressure.curves.values()))
    assert np.interp(0, x, pressure) == pytest.approx(result.hertz_pressure, rel=0.05)
    assert ("not solved" in drawn.caption) == (changes["solver"] != "auto")


def test_an_unusable_film_is_not_drawn():
    assert picture(lubricant="pao-6", speed="0.5 m/s", oil_temperature="-25 °C")[0] is None
