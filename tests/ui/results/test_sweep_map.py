from builders import ball, point, project
from plot_readings import hover
from PySide6.QtCore import QPointF, Qt
from pytest import approx

from tribogui.export.charts import Chart

ROUGH = ball(roughness="40 nm")


def test_a_map_has_contours_and_the_full_film_boundary(user):
    speeds = {"from": "0.1 m/s", "to": "10 m/s", "points": 25, "spacing": "log"}
    user.session.start(
        project(**ROUGH, sweep={"srr": {"from": "1 %", "to": "50 %", "points": 8}, "speed": speeds})
    )
    panel = user.tab("Map")
    assert panel.plot.map.axes == Chart("speed", "srr", (), True, False)
    (boundary,) = panel.plot.map.boundary
    for log_speed, srr in boundary[::3]:
        assert point(**ROUGH, speed=f"{10**log_speed} m/s", srr=f"{srr} %")["minimum_lambda_ratio"] == approx(
            3, rel=0.01
        )
    user.qtbot.wait(30)
    assert hover(panel.plot, panel.plot.plot, 0, 22).startswith("Speed 1 m/s, SRR 22 %, Friction")
    position = panel.plot.board.mapFromScene(panel.plot.plot.vb.mapViewToScene(QPointF(0, 22)))
    user.qtbot.mouseClick(panel.plot.board.viewport(), Qt.MouseButton.LeftButton, pos=position)
    assert user.session.case.sweep.at(user.session.row) == approx({"speed": 1, "srr": 0.22})
    user.pick(panel.vertical, "speed")
    user.settle()
    assert panel.plot.map.axes == Chart("srr", "speed", (), False, True)


def test_colour_bars_show_true_numbers_after_every_redraw(user):
    panel = user.tab("Map")
    for key in ("friction_coefficient", "central_film", "friction_coefficient"):
        user.pick(panel.value, key)
        user.settle()
        axis = panel.plot._bar.getAxis("right")
        assert axis.autoSIPrefixScale == 1
        assert axis.range == approx([panel.plot.map.image.min(), panel.plot.map.image.max()])
