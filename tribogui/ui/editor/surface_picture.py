"""A small picture of one part of a surface. Heights are stretched to fill it."""

import math
from typing import Any

import numpy as np
from PySide6.QtCore import QPointF, QRectF, QSizeF, Qt
from PySide6.QtGui import QColor, QImage, QPainter, QPaintEvent, QPen, QPolygonF
from PySide6.QtWidgets import QWidget

from tribogui.ui.widgets import theme
from tribogui.ui.widgets.preferences import units
from tribosolvers.contact.features import Topography
from tribosolvers.contact.problem import Coating
from tribosolvers.contact.roller_profile import RollerProfile
from tribosolvers.core.arrays import Array

_POINTS = 601
_WAVES = 3  # that are drawn of a waviness
_GREY_SPAN = 3  # Rq to either side, from black to white


def _section(part: Any, roller: tuple[float, float] | None) -> tuple[Array, str] | None:
    """Heights along the picture, and its caption."""
    along = np.linspace(-0.5, 0.5, _POINTS)
    if isinstance(part, Coating):
        return np.zeros(_POINTS), f"A layer of {units().quantity(part.thickness, 'µm', 3)} on the body"
    if isinstance(part, RollerProfile):
        if roller is None:
            return None
        inside = np.abs(along[1:-1]) * roller[0]  # a logarithmic profile has no drop at its very end
        return -part.drop_at(inside, *roller), f"{units().quantity(roller[0], 'mm', 3)} along the roller"
    if isinstance(part, Topography):
        span, way, heights = part.length, "in the rolling direction", part.heights[len(part.heights) // 2]
    elif math.isinf(part.wavelengths[0]):
        span, way = _WAVES * part.wavelengths[1], "across the rolling direction"
        heights = part.height(np.zeros(1), along * span)[:, 0]
    else:
        span = _WAVES * part.wavelengths[0] if math.isinf(part.length) else part.length
        path = np.array([getattr(part, "offset", None) or 0.0])
        way, heights = "in the rolling direction", part.height(along * span, path)[0]
    height = float(np.ptp(heights))
    high = units().quantity(height, "nm" if height < 1e-6 else "µm", 3)
    return (
        heights,
        f"{units().quantity(span, 'µm' if span < 1e-3 else 'mm', 3)} {way}, {high} from valley to crest",
    )


def _from_above(heights: Array) -> QImage:
    shades = 0.5 + heights[::-1] / (2 * _GREY_SPAN * heights.std() or 1)
    greys = np.ascontiguousarray(255 * np.clip(shades, 0, 1), np.uint8)
    rows, columns = greys.shape
    return QImage(greys.tobytes(), columns, rows, columns, QImage.Format.Format_Grayscale8).copy()


class SurfacePicture(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.setMinimumHeight(130)
        self.section: tuple[Array, str] | None = None
        self._map: QImage | None = None
        self._extent = QSizeF()
        self._is_layer = False

    def show_part(self, part: Any, roller: tuple[float, float] | None) -> None:
        """`roller` is the length and the radius that a profile needs. None for a part draws nothing."""
        self.section = _section(part, roller) if part else None
        is_area = isinstance(part, Topography) and not part.is_symmetric
        self._map = _from_above(part.heights) if is_area else None
        if is_area:
            self._extent = QSizeF(*(1e6 * np.multiply(part.heights.shape[::-1], part.spacing)))
        self._is_layer = isinstance(part, Coating)
        self.update()

    def paintEvent(self, event: QPaintEvent) -> None:
        if self.section is None:
            return
        heights, caption = self.section
        area = QRectF(self.rect()).adjusted(2, 8, -2, -self.fontMetrics().height() - 4)
        with QPainter(self) as painter:
            painter.setRenderHints(
                QPainter.RenderHint.Antialiasing | QPainter.RenderHint.SmoothPixmapTransform
            )
            if self._map is not None:
                size = self._extent.scaled(
                    area.width() / 2, area.height(), Qt.AspectRatioMode.KeepAspectRatio
                )
                painter.drawImage(QRectF(area.topLeft(), size), self._map)
                area.setLeft(area.left() + size.width() + 8)
            heights = heights[:: max(len(heights) // (4 * _POINTS), 1)]
            depths = (heights.max() - heights) / np.ptp(heights) if np.ptp(heights) else 0 * heights + 0.3
            xs = np.linspace(area.left(), area.right(), len(heights))
            outline = list(map(QPointF, xs.tolist(), (area.top() + 0.7 * area.height() * depths).tolist()))
            body = QColor(theme.text())
            body.setAlpha(45)
            painter.setPen(Qt.PenStyle.NoPen)
            painter.setBrush(body)
            painter.drawPolygon(QPolygonF([*outline, area.bottomRight(), area.bottomLeft()]))
            painter.setPen(QPen(theme.curve(0), 10 if self._is_layer else 1, c=Qt.PenCapStyle.FlatCap))
            painter.drawPolyline(QPolygonF(outline))
            painter.setPen(theme.text())
            painter.drawText(self.rect(), Qt.AlignmentFlag.AlignBottom | Qt.AlignmentFlag.AlignRight, caption)
