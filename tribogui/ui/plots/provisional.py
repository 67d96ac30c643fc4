"""How a plot shows numbers that only stand in for results: pale, and with a stamp that says so."""

from dataclasses import replace
from typing import Any

import numpy as np
import pyqtgraph as pg

from tribogui.ui.plots.traces import Look, Trace
from tribogui.ui.widgets import theme
from tribosolvers.core.arrays import Array, Mask

_OPACITY = 0.3  # of what is provisional: plainly paler than a result, and still legible
_VEIL_PIXELS = 200  # along each side of a map


class Stamp:
    """Words in the upper left corner of a plot. They take no room, so nothing moves as they come and go."""

    def __init__(self, plot: Any) -> None:
        self._text = pg.TextItem("Pale: provisional, from the formulas")
        self._text.setParentItem(plot.vb)
        self._text.setPos(4, 2)
        self._text.hide()

    def show(self, shown: bool) -> None:
        if shown and not self._text.isVisible():
            self._text.setColor(theme.warning())
        self._text.setVisible(shown)


def pale_trace(plot: Any, look: Look) -> Trace:
    trace = Trace(plot, replace(look, hollow=True))
    for item in (trace.line, trace.markers):
        if item is not None:
            item.setOpacity(_OPACITY)
    return trace


def _nearest(positions: Array) -> Any:
    pixels = np.linspace(positions[0], positions[-1], _VEIL_PIXELS)
    return np.interp(pixels, positions, np.arange(len(positions))).round().astype(int)


def veil(x: Array, y: Array, provisional: Mask) -> Any:
    """An image that pales a map around its provisional points [x, y]."""
    covered = provisional[np.ix_(_nearest(x), _nearest(y))]
    pixels = np.zeros((*covered.shape, 4), np.uint8)
    pixels[..., :3] = theme.base().getRgb()[:3]  # type: ignore[index]
    pixels[..., 3] = round(255 * (1 - _OPACITY)) * covered
    image = pg.ImageItem(pixels, levels=(0, 255))
    image.setRect(x[0], y[0], x[-1] - x[0], y[-1] - y[0])
    return image
