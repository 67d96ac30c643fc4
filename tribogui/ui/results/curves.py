"""Friction, film and temperature along a sweep."""

from dataclasses import dataclass, replace
from typing import Any

import numpy as np
import pyqtgraph as pg
from numpy.typing import NDArray
from PySide6.QtCore import QPointF, QSignalBlocker, Qt
from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QCheckBox, QLabel, QWidget

from tribogui.export.charts import MAX_CURVES, families, is_logarithmic, longest_axis, regimes
from tribogui.project.results.table import COLUMNS, ResultTable
from tribogui.ui.plots.canvas import (
    MAX_MARKERS,
    STYLES,
    Canvas,
    draw_bands,
    empty,
    label_axes,
    legend_text,
    nearest,
    placed,
    thinned,
)
from tribogui.ui.plots.pictures import Picture
from tribogui.ui.plots.plot_panel import Turn
from tribogui.ui.state.session import Session
from tribogui.ui.widgets import theme
from tribogui.ui.widgets.basic import Choice, Label, across, down, panel
from tribogui.ui.widgets.preferences import units
from tribosolvers.contact.regimes import Band
from tribosolvers.core.arrays import Array


@dataclass(frozen=True)
class Series:
    table: ResultTable
    rows: NDArray[np.intp]
    colour: int
    style: int = 0


def _column(series: Series, key: str) -> str:
    return {"temperature": series.table.temperature_key, "friction": series.table.friction_key}.get(key, key)


def _values(series: Series, key: str, log: bool = False) -> Array:
    key = _column(series, key)
    return placed(series.table.columns[key][series.rows], key, log)


class _Trace:
    """A curve with its markers. These plain items are several times quicker than `PlotDataItem`."""

    def __init__(self, plot: Any, key: str, index: int) -> None:
        self.plot, self.key, self.index = plot, key, index
        self.line = pg.PlotCurveItem(connect="finite")
        self.markers: Any = None
        self.shown = -1
        plot.vb.addItem(self.line)

    def style(self, series: Series, detailed: bool, marked: bool) -> None:
        colour, style = theme.curve(series.colour), 1 if self.key == "minimum_film" else series.style
        bold = detailed and style == 0
        self.line.setData(
            pen=pg.mkPen(
                colour,
                width=1.6 if bold else 1,
                style=STYLES[style] if style else theme.dashes(series.colour),
            ),
            antialias=detailed,
        )
        self.line.setSegmentedLineMode("on" if bold else "off")
        if marked:
            self.markers = pg.ScatterPlotItem(
                symbol=(theme.marker(series.colour), "t", "x")[series.style],
                size=5 + series.style,
                pen=None,
                brush=colour,
            )
            self.plot.vb.addItem(self.markers)

    def put(self, x: Array, y: Array) -> None:
        """A failed point leaves a gap."""
        drawn = np.isfinite(x + y)
        if drawn.sum() != self.shown:
            self.shown = int(drawn.sum())
            along, up = thinned(x, y)
            on_axis = np.isfinite(along) & np.isfinite(up).any()
            self.line.setData(along[on_axis], up[on_axis])
            if self.markers:
                self.markers.setData(x[drawn], y[drawn])


class CurvePlots(Canvas):
    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session = session
        self.friction = self.add_plot(0, 0, rows=2)
        self.film, self.temperature = self.add_plot(0, 1), self.add_plot(1, 1)
        self.board.ci.layout.setColumnStretchFactor(0, 5)
        self.board.ci.layout.setColumnStretchFactor(1, 4)
        self.board.scene().sigMouseClicked.connect(self._clicked)
        self.series: list[Series] = []
        self.traces: list[_Trace] = []
        self._rings: list[tuple[str, Any]] = []
        self._along, self._log = "", False
        self.bands: tuple[Band, ...] = ()
        self._band_items: list[Any] = []
        self._layout: object = None

    def put(self, series: list[Series], along: str, log: bool) -> None:
        """The first series belongs to the current case."""
        self.series, self._along, self._log = series, along, log
        layout = along, log, units().name, [(each.rows.tobytes(), each.colour, each.style) for each in series]
        if layout != self._layout:
            self._layout = layout
            self.redraw()
        else:
            for trace in self.traces:
                trace.shown = -1
            self._show_all()

    def _positions(self, series: Series) -> Array:
        return _values(series, self._along, self._log)

    def redraw(self) -> None:
        self.traces, self._rings, self.bands, self._band_items = [], [], (), []
        few = sum(len(series.rows) for series in self.series) <= MAX_MARKERS
        dashes_free = not any(series.style for series in self.series)
        film = (f"{units().caption('Film', 'nm')}<br>dashed: minimum", ["central_film", "minimum_film"])
        for plot, label, keys in (
            (self.friction, "", ["friction"]),
            (self.film, *(film if dashes_free else (units().heading("central_film"), ["central_film"]))),
            (self.temperature, "", ["temperature"]),
        ):
            plot.vb.disableAutoRange()
            empty(plot)
            plot.getAxis("bottom").setLogMode(self._log)
            label_axes(plot, units().heading(self._along) if self._along else "", label)
            plot.getAxis("left").setWidth(66)
            for index, series in enumerate(self.series):
                for key in keys:
                    self.traces.append(trace := _Trace(plot, key, index))
                    trace.style(series, few, few and (plot is self.friction or len(series.rows) < 10))
            plot.vb.addItem(
                ring := pg.ScatterPlotItem(size=13, brush=None, pen=theme.text()), ignoreBounds=True
            )
            self._rings.append((keys[0], ring))
        self._show_all()

    def _show_all(self) -> None:
        self.update_values()
        for plot in (self.friction, self.film, self.temperature):
            plot.vb.enableAutoRange()

    def update_values(self) -> None:
        kinds = {table.temperature_key for table in {series.table for series in self.series}}
        label = (
            units().heading(kinds.pop())
            if len(kinds) == 1
            else f"{units().caption('Temperature', '°C')}<br>max.; analytical: mean"
        )
        friction = units().heading(self.series[0].table.friction_key) if self.series else ""
        for plot, text in ((self.temperature, label), (self.friction, friction)):
            if text != plot.getAxis("left").labelText:
                plot.getAxis("left").setLabel(text)
        positions = [self._positions(series) for series in self.series]
        for trace in self.traces:
            trace.put(positions[trace.index], _values(self.series[trace.index], trace.key))
        self.show_selection()

    def show_selection(self) -> None:
        if self.series and self._session.row < len(self.series[0].table):
            point = replace(self.series[0], rows=np.array([self._session.row]))
            for key, ring in self._rings:
                x, y = self._positions(point), _values(point, key)
                ring.setData(x[np.isfinite(x + y)], y[np.isfinite(x + y)])
        bands = regimes(self._session.case, self._along, self._session.row) if self.series else ()
        if bands != self.bands:
            for item in self._band_items:
                self.friction.vb.removeItem(item)
            self.bands, self._band_items = bands, draw_bands(self.friction, bands, self._along, self._log)

    def _point_at(self, position: QPointF) -> tuple[Series, str, int] | None:
        traces = [trace for trace in self.traces if trace.plot.vb.sceneBoundingRect().contains(position)]
        curves = [
            (t.plot, self._positions(self.series[t.index]), _values(self.series[t.index], t.key))
            for t in traces
        ]
        if not (found := nearest(position, curves)):
            return None
        series = self.series[traces[found[0]].index]
        return series, _column(series, traces[found[0]].key), int(series.rows[found[1]])

    def reading(self, position: QPointF) -> str:
        if not (found := self._point_at(position)):
            return ""
        series, key, row = found
        return units().place({each: series.table.columns[each][row] for each in (*series.table.swept, key)})

    def _clicked(self, event: Any) -> None:
        if found := self._point_at(event.scenePos()):
            self._session.select_row(found[2])


class CurvesPanel(QWidget):
    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session = session
        self.along = Choice("The swept input on the horizontal axis. The others give the family of curves.")
        self.along.setMinimumContentsLength(14)
        self.log = QCheckBox("Log")
        self.log.setToolTip("A logarithmic horizontal axis")
        self.legend = QLabel(wordWrap=True, textFormat=Qt.TextFormat.RichText)
        self.plots = CurvePlots(session)
        self.hint = Label(tone="quiet", wrap=True)
        self.hint.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self.reading = Label(" ", "quiet")
        self.reading.setMinimumWidth(1)
        above = across(Label("Against"), self.along, self.log, (self.legend, 1))
        self._content = panel(down(above, (self.plots, 1), self.reading))
        self.plots.hovered.connect(self.reading.setText)
        self.setLayout(down((self._content, 1), (self.hint, 1), margin=4))
        self._picked = ""
        self._scaled_for: object = None
        self._tables: list[ResultTable | None] = []
        self.along.activated.connect(self._along_chosen)
        self.log.toggled.connect(self.rebuild)
        session.results_changed.connect(Turn(self, session, self._results_changed).ask)
        session.row_selected.connect(self.plots.show_selection)
        self.rebuild()

    def restyle(self) -> None:
        self.rebuild()

    def picture(self) -> Picture:
        return Picture(self.plots, self.legend.text())

    def showEvent(self, event: QShowEvent) -> None:
        self._results_changed()

    def _along_chosen(self) -> None:
        self._picked = self.along.key
        self.rebuild()

    def _results_changed(self) -> None:
        if not self.isVisible():
            return
        if self.plots.series and [case.results for case in self._session.shown] == self._tables:
            self.plots.update_values()
        else:
            self.rebuild()

    def rebuild(self) -> None:
        case, self._tables = self._session.case, [each.results for each in self._session.shown]
        table = case.results if case.results is not None and case.results.swept else None
        self._content.setVisible(table is not None)
        self.hint.setVisible(table is None)
        if table is None:
            self.hint.say("No results yet." if case.sweep.axes else "Add a sweep to this case to see curves.")
            self.plots.put([], "", False)
            return
        along = self._picked if self._picked in table.swept else longest_axis(table)
        self.along.offer((key, COLUMNS[key].label) for key in table.swept)
        self.along.choose(along)
        self.log.setEnabled(bool(not (placed(table.columns[along], along) <= 0).any()))
        if (case.identity, along) != self._scaled_for:  # from then on the user decides
            self._scaled_for = case.identity, along
            with QSignalBlocker(self.log):
                self.log.setChecked(along != "srr" and is_logarithmic(table.levels(along)))
        found = families(table, along, units())
        names = ", ".join(COLUMNS[key].label for key in table.swept if key != along)
        more = f" &nbsp; The first {MAX_CURVES} curves; the table has all." * (len(found) > MAX_CURVES)
        labels, rows = zip(*found[:MAX_CURVES], strict=True)
        legend = f"{names}: {legend_text(labels)}{more}" if names else ""
        cases = self._session.shown if case.is_current else [case]
        solvers = [each.solver.name for each in cases]
        if len(cases) > 1:
            styles = (
                f"{line}&nbsp;{name}" for line, name in zip(("──", "– –", "····"), solvers, strict=True)
            )
            legend = f"{legend} &nbsp; {' &nbsp; '.join(styles)}" if names else legend_text(solvers)
        series = [
            Series(each.results, curve, *((family, rank) if names else (rank, 0)))
            for rank, each in enumerate(cases)
            for family, curve in enumerate(rows)
            if each.results is not None
        ]
        banded = along == "srr" or (along == case.kind.speed and case.options.mixed)
        legend += " &nbsp; Regimes: of the ringed curve." * (banded and len(found) > 1)
        legend += " &nbsp; Film and temperature: at one position of the path." * table.is_of_meshes
        self.legend.setText(legend)
        self.plots.put(series, along, self.log.isChecked() and self.log.isEnabled())
