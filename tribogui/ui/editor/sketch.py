"""A sketch of the two bodies, seen from the side and along the rolling direction."""

import numpy as np
from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPaintEvent, QPen, QPolygonF
from PySide6.QtWidgets import QWidget

from tribogui.ui.widgets import theme
from tribosolvers.contact.problem import Problem

_HALF_WIDTH = 30
_HALF_HEIGHT = 32
_INTO_BODY = 22  # from the film to where a body bears its arrow or its number


class Sketch(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self._problem: Problem | None = None
        self.setFixedSize(4 * _HALF_WIDTH + 14, 2 * _HALF_HEIGHT + 18)
        self.setToolTip("Body 1 below and body 2 above, in (x) and across (y) the rolling direction")

    def put(self, problem: Problem | None) -> None:
        self._problem = problem
        self.update()

    def paintEvent(self, event: QPaintEvent) -> None:
        if not (problem := self._problem):
            return
        bodies = problem.body1, problem.body2
        curvatures = {name: [1 / getattr(body, f"radius_{name}") for body in bodies] for name in "xy"}
        strongest = max(abs(value) for pair in curvatures.values() for value in pair)
        with QPainter(self) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.translate(_HALF_WIDTH + 1, _HALF_HEIGHT + 1)
            for name, pair in curvatures.items():
                oil = QColor(230, 159, 0, 110)
                painter.fillRect(QRectF(-_HALF_WIDTH, -10, 2 * _HALF_WIDTH, 20), oil)
                for side, curvature in zip((1, -1), pair, strict=True):
                    self._draw_body(painter, side, curvature / strongest)
                    if name == "x":
                        self._draw_arrow(painter, side, 1 - side * problem.srr / 2)
                    else:
                        painter.drawText(QPointF(-4, _INTO_BODY * side + 5), "1" if side > 0 else "2")
                below = QRectF(-_HALF_WIDTH, _HALF_HEIGHT, 2 * _HALF_WIDTH, 17)
                painter.drawText(below, Qt.AlignmentFlag.AlignCenter, name)
                painter.translate(2 * _HALF_WIDTH + 8, 0)

    def _draw_body(self, painter: QPainter, side: int, curvature: float) -> None:
        x = np.linspace(-_HALF_WIDTH, _HALF_WIDTH, 31)
        bend = curvature / (1.1 * _HALF_WIDTH)
        sag = bend * x**2 / (1 + np.sqrt(1 - (bend * x) ** 2))
        outline = [QPointF(a, side * (b + 1.5)) for a, b in zip(x.tolist(), sag.tolist(), strict=True)]
        outline += [QPointF(_HALF_WIDTH, side * _HALF_HEIGHT), QPointF(-_HALF_WIDTH, side * _HALF_HEIGHT)]
        painter.setPen(Qt.PenStyle.NoPen)
        painter.setBrush(QColor("#5d6b79" if theme.is_dark() else "#b4c2cf"))
        painter.drawPolygon(QPolygonF(outline))
        painter.setPen(QPen(theme.text(), 1.2))

    def _draw_arrow(self, painter: QPainter, side: int, relative_speed: float) -> None:
        if relative_speed > 0.02:
            head = QPointF(11 * relative_speed, _INTO_BODY * side)
            for start in (QPointF(-head.x(), head.y()), head + QPointF(-4, -3), head + QPointF(-4, 3)):
                painter.drawLine(start, head)
