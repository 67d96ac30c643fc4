"""The plot of measurements and fits."""

import pyqtgraph as pg

from tribogui.ui.plots.canvas import Canvas, caption, label_axes, shown
from tribogui.ui.widgets import theme
from tribosolvers.core.arrays import Array


class Scatter(Canvas):
    """Measured points with model lines."""

    def __init__(self) -> None:
        super().__init__()
        self.plot = self.add_plot()
        self.plot.hide()
        self._x_unit = ""
        self._y_unit = ""

    def redraw(self) -> None:
        label_axes(self.plot, *(self.plot.getAxis(side).labelText for side in ("bottom", "left")))

    def begin(self, x: tuple[str, str], y: tuple[str, str], log_x: bool = False, log_y: bool = False) -> None:
        """Each axis has its label and unit."""
        self.plot.clear()
        self.plot.show()
        self.plot.setLogMode(x=log_x, y=log_y)
        label_axes(self.plot, caption(*x), caption(*y))
        _, self._x_unit = x
        _, self._y_unit = y
        self.plot.enableAutoRange()

    def _shown(self, x: Array, y: Array) -> tuple[Array, Array]:
        return shown(x, self._x_unit), shown(y, self._y_unit)

    def points(self, x: Array, y: Array, index: int = 0, hollow: bool = False) -> None:
        colour = theme.curve(index)
        look = (
            {"symbol": "t1", "symbolSize": 8, "symbolBrush": None}
            if hollow
            else {"symbol": theme.marker(index), "symbolSize": 5, "symbolBrush": colour}
        )
        self.plot.plot(*self._shown(x, y), pen=None, symbolPen=colour, **look)

    def line(self, x: Array, y: Array, index: int = 0) -> None:
        self.plot.plot(
            *self._shown(x, y),
            pen=pg.mkPen(theme.curve(index), width=1.5, style=theme.dashes(index)),
            antialias=True,
            connect="finite",
        )
