import pytest
from builders import point, project
from pytest import approx


def test_the_sensitivity_chart_follows_the_selected_point(user):
    user.session.start(project(sweep={"srr": ["20 %", "200 %"]}))
    panel = user.tab("Sensitivity")
    assert "SRR ±10 %" in panel.legend.text()  # it cannot be raised
    user.session.select_row(0)
    user.pick(panel.output, "central_film")
    user.settle()
    assert panel.plot.base == approx(point()["central_film"])
    strongest = panel.plot.bars[0]
    assert strongest.label == "Oil temperature ±10 K"
    assert strongest.values("central_film")[1] == approx(point(oil_temperature="50 °C")["central_film"])


@pytest.mark.slow
def test_grid_noise_is_not_shown_as_an_effect(user):
    user.session.start(project(solver="auto"))
    panel = user.tab("Sensitivity")
    user.pick(panel.output, "minimum_film")
    assert {"Load ±10 %", "Bodies' conductivity ±10 %"} <= panel.plot.in_noise
    assert not {"Speed ±10 %", "Oil's α ±10 %"} & panel.plot.in_noise
    assert "grid noise" in panel.legend.text()
