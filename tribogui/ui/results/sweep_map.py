"""The map of a two-input sweep."""

from collections.abc import Iterator
from functools import partial
from html import escape
from typing import Any

import numpy as np
import pyqtgraph as pg
from PySide6.QtCore import QPointF, Qt, Signal
from PySide6.QtWidgets import QCheckBox

from tribogui.export.charts import Chart, is_logarithmic, longest_axis
from tribogui.export.remarks import reading_of
from tribogui.export.sweep_map import SweepMap, sweep_map
from tribogui.jobs.manager import Job
from tribogui.project.results.columns import COLUMNS
from tribogui.project.results.table import ResultTable
from tribogui.ui.plots.canvas import Canvas, coloured, empty, label_axes, style_axis
from tribogui.ui.plots.plot_panel import PlotPanel
from tribogui.ui.plots.provisional import Stamp, veil
from tribogui.ui.state.session import Session
from tribogui.ui.widgets import theme
from tribogui.ui.widgets.basic import Choice, Label, across, down, panel
from tribogui.ui.widgets.preferences import units
from tribosolvers.contact.lambda_ratio import FULL_FILM_LAMBDA
from tribosolvers.core.arrays import Array, Mask

_HATCH_PIXELS = 15


def _on_longest(lines: list[Array], share: float) -> Array:
    longest = max(lines, key=len)
    return longest[round(share * (len(longest) - 1))]


def _hatched(area: Mask) -> Any:
    """An image that is clear outside the area."""
    stripes = np.indices(area.shape).sum(axis=0) % _HATCH_PIXELS < _HATCH_PIXELS / 5
    pixels = np.zeros((*area.shape, 4), np.uint8)
    pixels[..., :3] = theme.error().getRgb()[:3]  # type: ignore[index]
    pixels[..., 3] = np.where(stripes, 200, 30) * area
    return pg.ImageItem(pixels, levels=(0, 255))


class MapPlot(Canvas):
    picked = Signal(int)

    def __init__(self) -> None:
        super().__init__()
        self.plot = self.add_plot()
        self._bar = self.add_colour_bar("viridis")
        self.plot.showGrid(x=False, y=False)
        self.map: SweepMap | None = None
        self._provisional: Mask = np.empty(0, bool)
        self._stamp = Stamp(self.plot)
        self._ring = pg.ScatterPlotItem(size=13, brush=None, pen=pg.mkPen("w", width=2))
        self.board.scene().sigMouseClicked.connect(self._clicked)

    def put(self, found: SweepMap, provisional: Mask | None = None) -> None:
        """`provisional` marks the rows that were so before the map was computed."""
        self.map = found
        self._provisional = (found.table.provisional if provisional is None else provisional)[found.rows]
        self.is_provisional = bool(self._provisional.any())
        self.redraw()

    @property
    def legend(self) -> str:
        if not self.map:
            return ""
        if self.is_provisional:
            return "Solving. Pale areas are the formulas' estimate."
        ratio = self.map.lambda_ratio
        gaps = " Red hatching: unusable." if self.map.unusable.any() else ""
        if (np.isnan(self.map.image) & ~self.map.unusable).any():
            gaps += " Blank: no result."
        if self.map.boundary:
            return f"Dashed: a minimum λ of {FULL_FILM_LAMBDA:g}, below which asperities touch.{gaps}"
        if np.isnan(ratio).all() and self.map.table.unusable(self.map.table.headline.lambda_ratio).any():
            return f"λ is unusable at every solved point.{gaps}"
        if np.isnan(ratio).all():
            return f"The boundary of the full film needs a roughness.{gaps}"
        side = "above" if np.nanmin(ratio) > FULL_FILM_LAMBDA else "below"
        return f"The minimum λ is {side} {FULL_FILM_LAMBDA:g} at every usable point.{gaps}"

    def _draw(self, lines: list[Array], pen: Any) -> None:
        if lines:
            x, y = np.vstack([part for line in lines for part in (line, np.full((1, 2), np.nan))]).T
            curve = pg.PlotCurveItem(x, y, pen=pen, antialias=len(x) < 500, connect="finite")
            self.plot.vb.addItem(curve, ignoreBounds=True)

    def _write(self, label: str, position: Any, anchor: tuple[float, float] = (0.5, 0.5)) -> None:
        text = pg.TextItem(label, "k", anchor=anchor, fill=(255, 255, 255, 190))
        text.textItem.document().setDocumentMargin(1)
        text.setPos(*position)
        self.plot.vb.addItem(text, ignoreBounds=True)

    def redraw(self) -> None:
        empty(self.plot)
        self._stamp.show(self.is_provisional)
        if not (found := self.map) or (np.isnan(found.image) & ~found.unusable).all():
            return
        x = found.x
        y = found.y
        axes = found.axes
        self.plot.getAxis("bottom").setLogMode(axes.log_x)
        self.plot.getAxis("left").setLogMode(axes.log_y)
        label_axes(self.plot, units().heading(axes.x), units().heading(axes.y))
        style_axis(self._bar.getAxis("right"), units().heading(found.value))
        self.plot.vb.setRange(xRange=(x[0], x[-1]), yRange=(y[0], y[-1]), padding=0.01)
        has_values = not np.isnan(found.image).all()
        self._bar.setVisible(has_values)
        images = [coloured(found.image, self._bar)] if has_values else []
        if found.unusable.any():
            images.append(_hatched(found.unusable))
        for image in images:
            image.setRect(x[0], y[0], x[-1] - x[0], y[-1] - y[0])
            self.plot.vb.addItem(image)
        self._draw(
            [line for lines in found.contours.values() for line in lines], pg.mkPen((255, 255, 255, 170))
        )
        self._draw(found.boundary, pg.mkPen("k", width=4))
        self._draw(found.boundary, pg.mkPen("#ff9d3c", width=2, style=Qt.PenStyle.DashLine))
        for number, (level, lines) in enumerate(found.contours.items()):
            if lines and found.table.complete:
                self._write(f"{level + 0:.4g}", _on_longest(lines, (0.4, 0.6)[number % 2]))
        if found.boundary:
            self._write(f"min. λ = {FULL_FILM_LAMBDA:g}", _on_longest(found.boundary, 0.25))
            i, j = np.unravel_index(np.nanargmin(found.lambda_ratio), found.rows.shape)
            corner = float(i >= len(x) / 2), float(j < len(y) / 2)
            self._write(f"min. λ < {FULL_FILM_LAMBDA:g}", (x[i], y[j]), corner)
        if self.is_provisional:
            self.plot.vb.addItem(veil(x, y, self._provisional))
        self._ring.setData([], [])
        self.plot.vb.addItem(self._ring, ignoreBounds=True)

    def mark(self, row: int) -> None:
        if self.map:
            i, j = np.nonzero(self.map.rows == row)
            self._ring.setData(self.map.x[i], self.map.y[j])

    def _row_at(self, position: QPointF) -> int | None:
        if not self.map or not self.plot.vb.sceneBoundingRect().contains(position):
            return None
        at = self.plot.vb.mapSceneToView(position)
        return int(self.map.rows[np.abs(self.map.x - at.x()).argmin(), np.abs(self.map.y - at.y()).argmin()])

    def _clicked(self, event: Any) -> None:
        if (row := self._row_at(event.scenePos())) is not None:
            self.picked.emit(row)

    def reading(self, position: QPointF) -> str:
        if not self.map or (row := self._row_at(position)) is None:
            return ""
        columns = self.map.table.columns
        keys = (self.map.axes.x, self.map.axes.y, self.map.value, self.map.table.headline.lambda_ratio)
        known = [key for key in keys if np.isfinite(columns[key][row])]
        reading = reading_of(self.map.table, row, known, units())
        return f"{reading} (provisional)" if self.map.table.provisional[row] else reading


class MapPanel(PlotPanel):
    def __init__(self, session: Session) -> None:
        self.plot = MapPlot()
        super().__init__(session, self.plot)
        self.value, self.horizontal, self.vertical = map(
            Choice, ("The colours", "Horizontal axis", "Vertical axis")
        )
        self.logs = first, second = QCheckBox("Log"), QCheckBox("Log")
        self.hint = Label("Sweep two inputs, such as speed and SRR, to see a map.", "quiet", wrap=True)
        self.hint.setAlignment(Qt.AlignmentFlag.AlignCenter)
        axes = Label("over"), (self.horizontal, 3), first, Label("and"), (self.vertical, 3), second
        self._content = panel(down(across((self.value, 4), *axes), self.legend, (self.plot, 1), self.reading))
        self.setLayout(down((self._content, 1), (self.hint, 1), margin=4))
        self._axes = ("", False), ("", False)
        """The last inputs on the axes, and whether their steps were logarithmic."""
        for signal in (
            self.value.activated,
            self.horizontal.activated,
            self.vertical.activated,
            first.clicked,
            second.clicked,
        ):
            signal.connect(self.update_if_changed)
        self.plot.picked.connect(session.select_row)
        session.row_selected.connect(self._mark)

    def _held(self, table: ResultTable | None) -> dict[str, float]:
        others = set(table.swept) - {self.horizontal.key, self.vertical.key} if table else ()
        return {key: table.columns[key][min(self._session.row, len(table) - 1)] for key in others if table}

    def signature(self) -> object:
        choices = (
            self.value.key,
            self.horizontal.key,
            self.vertical.key,
            [box.isChecked() for box in self.logs],
        )
        table = self._session.table
        return self.progress_of(self._session.case), table, choices, self._held(table)

    def _mark(self) -> None:
        self.plot.mark(self._session.row)

    def _settle_axes(self, table: ResultTable, keys: list[str]) -> Chart:
        """Keep the user's choices where they still make sense."""
        choices = x, y = self.horizontal, self.vertical
        if [x.itemData(row) for row in range(x.count())] != keys:
            for choice in choices:
                choice.offer((key, COLUMNS[key].label) for key in keys)
            x.choose(longest_axis(table))
        if x.key == y.key:
            kept, other = (y, x) if self._axes[0][0] == x.key else (x, y)
            other.choose(next(key for key in keys if key != kept.key))
        first, second = ((each.key, is_logarithmic(table.levels(each.key))) for each in choices)
        for box, (key, natural), before in zip(self.logs, (first, second), self._axes, strict=True):
            box.setEnabled(bool(units().placed(table.levels(key), key)[0] > 0))
            box.setChecked(box.isEnabled() and (box.isChecked() if (key, natural) == before else natural))
        self._axes = first, second
        return Chart(x.key, y.key, (), self.logs[0].isChecked(), self.logs[1].isChecked())

    def rebuild(self) -> None:
        table = self._session.table
        keys = [key for key in table.swept if len(table.levels(key)) > 1] if table else []
        self._content.setVisible(len(keys) > 1)
        self.hint.setVisible(len(keys) < 2)
        if table is None or len(keys) < 2:
            self._session.jobs.cancel("map")
            return
        outputs = [key for key in table.shown_keys() if key not in table.swept]
        self.value.offer((key, COLUMNS[key].label) for key in outputs or ["friction_coefficient"])
        axes = self._settle_axes(table, keys)
        row = min(self._session.row, len(table) - 1)
        compute = partial(sweep_map, table, axes, self.value.key, row, units())
        held = self._held(table)
        provisional = table.provisional
        self._drawn = self.signature()

        def work(job: Job) -> Iterator[SweepMap]:
            yield compute()

        def draw(found: SweepMap) -> None:
            self.plot.put(found, provisional)
            self._mark()
            place = f"At {escape(units().place(held))}. " if held else ""
            self.legend.setText(place + self.plot.legend)

        self._session.submit(Job("map", "", work, draw), "drawing")
