"""Spin and the thermal resistance, from the form to the Summary."""

import pytest

from tribogui.export.answer import figure_keys


@pytest.mark.slow
def test_they_reach_the_summary_and_survive_a_change_of_solver(user):
    user.pick(user.editor.solver, "fast")
    user.type("spin", "-3000 rpm")
    user.type("thermal_resistance", "20 K/W")
    user.editor.commit()
    user.until(lambda: user.session.case.is_solved)
    case = user.session.case
    assert figure_keys(case, case.results)[-2:] == ["spin_torque", "bulk_temperature"]
    assert case.results.columns["spin_torque"][0] < 0

    for solver in ("analytical", "tehl", "auto"):
        user.pick(user.editor.solver, solver)
        written = user.session.case.written
        assert (written["spin"], written["thermal_resistance"]) == ("-3000 rpm", "20 K/W")


@pytest.mark.slow
def test_a_bearing_takes_a_thermal_resistance_and_gears_do_not(user):
    user.command("Add bearing")
    user.pick(user.editor.solver, "analytical")
    user.type("thermal_resistance", "1 K/W")
    user.editor.commit()
    results = user.settle()
    assert results.columns["bulk_temperature"][0] > 340
    assert "bulk_temperature" in figure_keys(user.session.case, results)
    user.command("Add gear pair")
    assert not user.editor.fields["thermal_resistance"].isVisibleTo(user.editor)
