"""Three results along a sweep, in one large plot and two small ones."""

import textwrap
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
import pyqtgraph as pg
from numpy.typing import NDArray
from PySide6.QtCore import QPointF

from tribogui.export.charts import regimes
from tribogui.export.remarks import reading_of
from tribogui.project.results.headline import OF_A_CONTACT, Headline
from tribogui.project.results.table import ResultTable
from tribogui.ui.plots.canvas import Canvas, draw_bands, label_axes, placed
from tribogui.ui.plots.provisional import Stamp, pale_trace
from tribogui.ui.plots.shade import Shade
from tribogui.ui.plots.traces import (
    MAX_DETAILED,
    Look,
    Trace,
    draw_traces,
    explain_crosses,
    keep_perspective,
    nearest,
)
from tribogui.ui.results.band_finder import BandFinder
from tribogui.ui.state.session import Session
from tribogui.ui.widgets import theme
from tribogui.ui.widgets.preferences import units
from tribosolvers.contact.regimes import Band
from tribosolvers.contact.result import TEMPERATURE, temperature_key
from tribosolvers.core.arrays import Array, Mask

_SYMBOLS = ("", "t", "d", "s")  # by style; the first leaves it to the colour
_FEW_POINTS = 10  # a curve with fewer has markers in the small plots too
_SMALL_LABEL = 21  # characters that fit beside a small plot
_AXIS_WIDTH = 66  # pixels, the same for all plots so that they line up


def usual_quantities(headline: Headline) -> tuple[str, ...]:
    """The first three of the headline's plots. The minimum film needs none beside the central film's."""
    keys = dict.fromkeys([*headline.plots, *headline.numbers, *OF_A_CONTACT.plots])
    if "central_film" in headline.plots:
        del keys["minimum_film"]
    return tuple(dict.fromkeys("max_temperature" if key in TEMPERATURE else key for key in keys))[:3]


@dataclass(frozen=True)
class Series:
    """The rows of one curve."""

    table: ResultTable
    rows: NDArray[np.intp]
    colour: int
    style: int = 0

    def key_of(self, quantity: str) -> str:
        """Of the film's mean and highest temperature, the one that the solver gives stands for both."""
        is_lacking = quantity in TEMPERATURE and quantity not in self.table.filled
        return temperature_key(self.table.filled) if is_lacking else quantity

    def placed(self, quantity: str, log: bool = False) -> Array:
        key = self.key_of(quantity)
        return placed(self.table.column(key)[self.rows], key, log)

    def unusable(self, quantity: str) -> Mask:
        return self.table.unusable(self.key_of(quantity))[self.rows]


@dataclass(frozen=True)
class Curve:
    quantity: str
    series: int
    trace: Trace
    look: Look


def _look(series: Series, detailed: bool, is_large: bool, is_companion: bool) -> Look:
    marked = detailed and (is_large or len(series.rows) < _FEW_POINTS)
    return Look(
        colour=series.colour,
        style=1 if is_companion else series.style,
        detailed=detailed,
        marker_size=5 + series.style if marked else 0,
        symbol=_SYMBOLS[series.style],
    )


class CurvePlots(Canvas):
    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session = session
        self.large = self.add_plot(0, 0, rows=2)
        self.all = self.large, self.add_plot(0, 1), self.add_plot(1, 1)
        self.quantities = usual_quantities(OF_A_CONTACT)
        self.board.ci.layout.setColumnStretchFactor(0, 5)
        self.board.ci.layout.setColumnStretchFactor(1, 4)
        self.board.scene().sigMouseClicked.connect(self._clicked)
        self.series: list[Series] = []
        self.curves: list[Curve] = []
        self.pale: dict[int, Trace] = {}
        """The provisional part of each curve that has had one."""
        self._stamp = Stamp(self.large)
        self.bands: tuple[Band, ...] = ()
        self._rings: list[Any] = []
        self._along = ""
        self._log = False
        self._band_items: list[Any] = []
        self._layout: object = None
        self.shades: list[tuple[str, Shade]] = []
        """For each quantity, the plausible band of the selected point's curve."""
        self._band_finder = BandFinder.of(session)

    def put(self, series: list[Series], quantities: tuple[str, ...], along: str, log: bool) -> None:
        """The first series belongs to the current case. Each plot has a quantity."""
        self.quantities = quantities
        self.series = series
        self._along = along
        self._log = log
        layout = (
            quantities,
            along,
            log,
            units().name,
            [(each.rows.tobytes(), each.colour, each.style) for each in series],
        )
        if layout != self._layout:
            self._layout = layout
            self.redraw()
        else:
            self._show_all()

    def redraw(self) -> None:
        self.curves = []
        self.pale = {}
        self._rings = []
        self.shades = []
        self.bands = ()
        self._band_items = []
        for plot, quantity in zip(self.all, self.quantities, strict=True):
            self._draw(plot, [quantity, "minimum_film"] if self._shows_both_films(quantity) else [quantity])
        self._show_all()

    def _shows_both_films(self, quantity: str) -> bool:
        """Not while dashes tell solvers apart."""
        return quantity == "central_film" and not any(series.style for series in self.series)

    def _label(self, plot: Any, quantity: str) -> str:
        """Which temperature a solver gives is known only once its results arrive."""
        if self._shows_both_films(quantity):
            return f"{units().caption('Film', 'nm')}<br>dashed: minimum"
        keys = {series.key_of(quantity) for series in self.series} or {quantity}
        if len(keys) > 1:
            return f"{units().caption('Temperature', '°C')}<br>max.; formulas: mean"
        heading = units().heading(keys.pop())
        return heading if plot is self.large else "<br>".join(textwrap.wrap(heading, _SMALL_LABEL))

    def _draw(self, plot: Any, quantities: list[str]) -> None:
        detailed = sum(len(series.rows) for series in self.series) <= MAX_DETAILED
        wanted = [(quantity, index) for index in range(len(self.series)) for quantity in quantities]
        looks = [
            _look(self.series[index], detailed, plot is self.large, quantity != quantities[0])
            for quantity, index in wanted
        ]
        traces = draw_traces(plot, looks, self._log)
        keep_perspective(plot, quantities[0])
        for (quantity, index), trace, look in zip(wanted, traces, looks, strict=True):
            self.curves.append(Curve(quantity, index, trace, look))
        self.shades += [(quantity, Shade(plot)) for quantity in quantities]
        label_axes(
            plot, units().heading(self._along) if self._along else "", self._label(plot, quantities[0])
        )
        plot.getAxis("left").setWidth(_AXIS_WIDTH)
        ring = pg.ScatterPlotItem(size=13, brush=None, pen=theme.text())
        plot.vb.addItem(ring, ignoreBounds=True)
        self._rings.append(ring)

    def _show_all(self) -> None:
        self.update_values()
        for plot in self.all:
            plot.vb.enableAutoRange()

    def update_values(self) -> None:
        for plot, quantity in zip(self.all, self.quantities, strict=True):
            if (text := self._label(plot, quantity)) != plot.getAxis("left").labelText:
                plot.getAxis("left").setLabel(text)
        positions = [series.placed(self._along, self._log) for series in self.series]
        for number, curve in enumerate(self.curves):
            series = self.series[curve.series]
            x, y = positions[curve.series], series.placed(curve.quantity)
            provisional = series.table.provisional[series.rows]
            curve.trace.put(x, np.where(provisional, np.nan, y), series.unusable(curve.quantity))
            if number not in self.pale and provisional.any():
                self.pale[number] = pale_trace(curve.trace.plot, curve.look)
            if number in self.pale:
                self.pale[number].put(x, np.where(provisional, y, np.nan))
        self.is_provisional = bool(self.series and self.series[0].table.provisional.any())
        self._stamp.show(self.is_provisional)
        for plot in self.all:
            explain_crosses(plot, [curve.trace for curve in self.curves])
        self.show_selection()

    def _show_shades(self) -> None:
        """Of one curve, since those of a whole family would cover each other."""
        band, results, row = self._band_finder.band, self._session.case.results, self._session.row
        series = next((each for each in self.series if each.table is results and row in each.rows), None)
        for quantity, shade in self.shades:
            if band and series and (key := series.key_of(quantity)) in band.low:
                low, high = (placed(ends[key][series.rows], key) for ends in (band.low, band.high))
                shade.put(series.placed(self._along, self._log), low, high, series.colour)
            else:
                shade.put(np.empty(0), np.empty(0), np.empty(0), 0)

    def show_selection(self) -> None:
        self._show_shades()
        if self.series and self._session.row < len(self.series[0].table):
            point = replace(self.series[0], rows=np.array([self._session.row]))
            x = point.placed(self._along, self._log)
            for quantity, ring in zip(self.quantities, self._rings, strict=True):
                y = point.placed(quantity)
                ring.setData(x[np.isfinite(x + y)], y[np.isfinite(x + y)])
        bands = regimes(self._session.case, self._along, self._session.row) if self.series else ()
        if bands != self.bands:
            for item in self._band_items:
                self.large.vb.removeItem(item)
            self.bands = bands
            self._band_items = draw_bands(self.large, bands, self._along, self._log)

    def _point_at(self, position: QPointF) -> tuple[Curve, int] | None:
        """A curve, and the row of its table."""
        hit = nearest(position, [curve.trace for curve in self.curves])
        if hit is None:
            return None
        curve = self.curves[hit.trace]
        return curve, int(self.series[curve.series].rows[hit.point])

    def reading(self, position: QPointF) -> str:
        if not (found := self._point_at(position)):
            return ""
        curve, row = found
        series = self.series[curve.series]
        keys = (*series.table.swept, series.key_of(curve.quantity))
        return reading_of(series.table, row, keys, units())

    def _clicked(self, event: Any) -> None:
        if found := self._point_at(event.scenePos()):
            _, row = found
            self._session.select_row(row)
