"""A plot of any result against any other, with a cursor readout."""

from html import escape
from typing import Any

import numpy as np
import pyqtgraph as pg
from PySide6.QtCore import QPointF, Signal

from tribogui.export.charts import Chart, Line
from tribogui.project.results.table import COLUMNS
from tribogui.ui.plots.canvas import (
    MAX_MARKERS,
    Canvas,
    draw_bands,
    empty,
    label_axes,
    legend_text,
    nearest,
    placed,
    thinned,
)
from tribogui.ui.widgets import theme
from tribogui.ui.widgets.preferences import units
from tribosolvers.core.arrays import Array


class ChartPlot(Canvas):
    picked = Signal(object, int)
    """A case and its row."""

    def __init__(self) -> None:
        super().__init__()
        self.plot = self.add_plot()
        self.chart: Chart | None = None
        self.board.scene().sigMouseClicked.connect(self._clicked)

    def put(self, chart: Chart) -> None:
        self.chart = chart
        self.redraw()

    @property
    def legend(self) -> str:
        lines, remarks = (self.chart.lines, self.chart.remarks) if self.chart else ((), ())
        warning = f' <span style="color: {theme.warning().name()}">{escape(" ".join(remarks[:4]))}</span>'
        return legend_text(line.label for line in lines if line.label) + warning * bool(remarks)

    def _placed(self, chart: Chart, line: Line) -> tuple[Array, Array]:
        return placed(line.x, chart.x, chart.log_x), placed(line.y, chart.y, chart.log_y)

    def redraw(self) -> None:
        empty(self.plot)
        if not (chart := self.chart):
            return
        self.plot.vb.disableAutoRange()
        self.plot.getAxis("bottom").setLogMode(chart.log_x)
        self.plot.getAxis("left").setLogMode(chart.log_y)
        label_axes(self.plot, units().heading(chart.x), units().heading(chart.y))
        few = sum(len(line.x) for line in chart.lines if not line.measured) <= MAX_MARKERS
        for index, line in enumerate(chart.lines):
            (x, y), colour = thinned(*self._placed(chart, line)), theme.curve(index)
            drawn = np.isfinite(x + y)
            if not line.measured and drawn.sum() > 1:
                pen = pg.mkPen(colour, width=1.6 if few else 1, style=theme.dashes(index))
                self.plot.vb.addItem(pg.PlotCurveItem(x, y, pen=pen, antialias=few, connect="finite"))
            if line.measured or few:
                look = {"pen": colour, "brush": None} if line.measured else {"pen": None, "brush": colour}
                size = 5 if drawn.sum() > 1 and not line.measured else 8
                self.plot.vb.addItem(
                    pg.ScatterPlotItem(x[drawn], y[drawn], symbol=theme.marker(index), size=size, **look)
                )
        draw_bands(self.plot, chart.bands, chart.x, chart.log_x)
        self.plot.vb.enableAutoRange()

    def _point_at(self, position: QPointF) -> tuple[Line, int] | None:
        lines = self.chart.lines if self.chart else ()
        found = nearest(
            position, [(self.plot, *self._placed(self.chart, line)) for line in lines if self.chart]
        )
        return (lines[found[0]], found[1]) if found else None

    def _clicked(self, event: Any) -> None:
        if (found := self._point_at(event.scenePos())) and (origin := found[0].origin):
            self.picked.emit(origin[0], int(origin[1][found[1]]))

    def reading(self, position: QPointF) -> str:
        if not (chart := self.chart) or not (found := self._point_at(position)):
            return ""
        line, index = found
        x, y = units().cell(chart.x, line.x[index], True), units().cell(chart.y, line.y[index], True)
        return f"{line.label}: {COLUMNS[chart.x].label} {x}, {COLUMNS[chart.y].label} {y}"
