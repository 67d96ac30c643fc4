"""A roller of finite length in the window."""

from builders import ROLLERS, project

from tribogui.export.tables import as_text
from tribogui.project.results.display import SI


def test_the_inside_shows_pressure_and_film_along_the_roller(user):
    body = ROLLERS["body1"] | {"profile": {"shape": "logarithmic"}}
    roller = ROLLERS | {"body1": body, "length": "10 mm", "load_per_length": "400 N/mm", "speed": "3 m/s"}
    user.session.start(project(**roller, solver="tehl", options={"thermal": False, "accuracy": "draft"}))
    user.command("Run")
    user.settle()
    assert user.figure("highest_pressure_along")
    table = user.session.case.results
    assert table.headline.plots[:2] == ("thinnest_along", "highest_pressure_along")
    assert "Thinnest film along roller" in as_text(user.session.case, table, SI)
    assert user.tab("Summary").canvas.drawn.pressure.title == "Pressure along the roller"
    inside = user.tab("Inside")
    for title in ("Pressure along", "Film along", "Pressure under", "Film under", "Drop along"):
        user.pick(inside.choice, f"{title} the roller")
        user.settle()
        assert inside.canvas.view.title == f"{title} the roller"
