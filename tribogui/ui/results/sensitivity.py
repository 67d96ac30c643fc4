"""A tornado chart: how much each input moves a result at the selected point."""

import math
from collections.abc import Iterator
from html import escape

import numpy as np
import pyqtgraph as pg
from PySide6.QtCore import QPointF

from tribogui.jobs.grid_noise import grid_noise
from tribogui.jobs.manager import Job
from tribogui.jobs.sensitivity import Effect, effects, is_noise, variations
from tribogui.project.cases.variation import varied
from tribogui.project.inputs.sweep import Sweep
from tribogui.project.results.columns import COLUMNS
from tribogui.project.results.headline import OF_A_CONTACT
from tribogui.ui.plots.canvas import Canvas, empty, label_axes, legend_text, placed
from tribogui.ui.plots.plot_panel import PlotPanel
from tribogui.ui.state.session import Session
from tribogui.ui.widgets import theme
from tribogui.ui.widgets.basic import Choice, Label, across, button, down
from tribogui.ui.widgets.preferences import units
from tribosolvers.contact.result import TEMPERATURE, temperature_key


class Tornado(Canvas):
    def __init__(self) -> None:
        super().__init__()
        self.plot = self.add_plot()
        self.plot.showGrid(x=True, y=False)
        self.plot.setMouseEnabled(x=False, y=False)
        self.key = OF_A_CONTACT.friction
        self.base = math.nan
        self.bars: list[Effect] = []
        """The strongest first."""
        self.in_noise: set[str] = set()
        """The labels of the effects that are too small to tell from grid noise. They get no bar."""

    def put(self, key: str, found: list[Effect], in_noise: set[str]) -> None:
        self.key = key
        self.in_noise = in_noise
        self.base = found[0].values(key)[0] if found else math.nan
        self.bars = sorted(
            found[1:], key=lambda each: -np.nan_to_num(np.abs(np.subtract(each.values(key), self.base))).max()
        )
        self.bars.sort(key=lambda each: each.label in in_noise)
        self.redraw()

    def redraw(self) -> None:
        empty(self.plot)
        label_axes(self.plot, units().heading(self.key), "")
        bars = self.bars if math.isfinite(self.base) else []
        self.plot.getAxis("left").setTicks([[(-row, each.label) for row, each in enumerate(bars)], []])
        self.plot.getAxis("bottom").setTicks(None if bars else [[], []])
        if not bars:
            return
        widest = max(self.fontMetrics().horizontalAdvance(each.label) for each in bars)
        self.plot.getAxis("left").setWidth(widest + 16)
        base = float(placed(self.base, self.key))
        rows = -np.arange(len(bars), dtype=float)
        ends = placed(np.array([each.values(self.key) for each in bars]), self.key)
        for row, each in enumerate(bars):
            if each.label in self.in_noise:
                ends[row] = base
                text = pg.TextItem(
                    "too small to tell", self.palette().placeholderText().color(), anchor=(0, 0.5)
                )
                text.setPos(base, -row)
                self.plot.vb.addItem(text, ignoreBounds=True)
        for side, end in enumerate(np.nan_to_num(ends, nan=base).T):
            left = np.minimum(end, base)
            right = np.maximum(end, base)
            self.plot.vb.addItem(
                pg.BarGraphItem(
                    x0=left,
                    x1=right,
                    y=rows + 0.18 - 0.36 * side,
                    height=0.36,
                    brush=theme.curve(side),
                    pen=pg.mkPen(None),
                )
            )
        self.plot.vb.addItem(pg.InfiniteLine(base, pen=theme.text()))
        reach = max(np.nan_to_num(np.abs(ends - base)).max(), 1e-3 * abs(base), 1e-12)
        self.plot.vb.setRange(xRange=(base - reach, base + reach), yRange=(0.5 - len(bars), 0.5))

    def reading(self, position: QPointF) -> str:
        row = round(-self.plot.vb.mapSceneToView(position).y())
        if not 0 <= row < len(self.bars):
            return ""
        if self.bars[row].label in self.in_noise:
            return f"{self.bars[row].label}: too small to tell from the solver's grid noise"
        lowered, raised = (
            units().cell(self.key, value, True) or "no result" for value in self.bars[row].values(self.key)
        )
        return f"{self.bars[row].label}: lowered {lowered}, raised {raised}"


class SensitivityPanel(PlotPanel):
    def __init__(self, session: Session) -> None:
        self.plot = Tornado()
        super().__init__(session, self.plot)
        self.output = Choice("The result to look at")
        self.output.setMinimumContentsLength(18)
        self.start = button("Compute", "Solve the selected point twice for each input", self._compute)
        self.setLayout(
            down(
                across(Label("What moves"), self.output, None, self.start),
                self.legend,
                (self.plot, 1),
                self.reading,
                margin=4,
            )
        )
        self.found: list[Effect] = []
        self._point: tuple[str, int] | None = None
        self._job: Job | None = None
        self._kind = session.case.kind
        self._offer_results()
        self.output.activated.connect(self.update_if_changed)

    def _offer_results(self) -> None:
        headline = self._kind.headline
        keys = dict.fromkeys([*OF_A_CONTACT.numbers, *headline.numbers])
        self.output.offer((key, COLUMNS[key].label) for key in keys)
        self.output.choose(headline.friction)

    @property
    def _selected(self) -> tuple[str, int]:
        return self._session.case.fingerprint, self._session.row

    @property
    def _starts_unasked(self) -> bool:
        """If it takes a second or two. With many contacts to a point, that needs an instant solver."""
        case = self._session.case
        is_one_contact = case.kind.contacts_in(Sweep({})) == 1
        return case.solver.is_instant or (case.solver.live_points > 0 and is_one_contact)

    def _in_noise(self, key: str) -> set[str]:
        base = self.found[0].tables[0] if self.found else None
        case = self._session.case
        return {each.label for each in self.found[1:] if base and is_noise(case, each, base, key)}

    def signature(self) -> object:
        running = bool(self._job and self._job.active)
        stage = len(self.found) if running and not self._session.case.solver.is_instant else 0
        return self._selected, self.output.key, running, stage

    def _compute(self) -> None:
        base = varied(self._session.case, self._session.row, {})
        found: list[Effect] = []

        def work(job: Job) -> Iterator[Effect]:
            return effects(base, job.progress)

        def receive(effect: Effect) -> None:
            found.append(effect)
            job.done += 1

        self.found = found
        self._point = self._selected
        self._job = job = Job("sensitivity", "the sensitivity", work, receive, len(variations(base)) + 1)
        self._session.submit(job, f"studies {base.solver.name}")

    def _state(self, key: str) -> str:
        if self._job and self._job.active:
            return "Computing…"
        if not self.found:
            return "Press Compute. It solves this point about 25 times."
        base = self.found[0].tables[0]
        assert base and self._job
        if base.errors[0] or math.isnan(self.plot.base):
            return base.errors[0] or "This case does not give that result."
        case = self._session.case
        row = self._session.row
        place = units().place(
            case.place_of_contact(row) if key in OF_A_CONTACT.numbers else case.sweep.at(row)
        )
        value = units().cell(key, self.plot.base, with_unit=True)
        sentences = [f"{value} at {place}." if place else f"{value}."]
        if base.is_unusable(key, 0):
            sentences.append("That number is unusable, and so are its changes.")
        if noise := grid_noise(case, base, key):
            unit = COLUMNS[key].unit
            width = units().quantity(noise, "K" if unit == "°C" else unit, 1)
            sentences.append(f"Each bar is uncertain by the solver's grid noise, about ±{width}.")
        if gaps := [each.label for each in self.found[1:] if np.isnan(each.values(key)).any()]:
            sentences.append(f"One side is missing, since it fails or passes a limit: {', '.join(gaps)}.")
        if self._job.state != "finished":
            sentences.append("Cancelled, so some inputs are missing.")
        return " ".join(sentences)

    def rebuild(self) -> None:
        if self._session.case.kind is not self._kind:
            self._kind = self._session.case.kind
            self._offer_results()
        if self._point != self._selected:
            self._session.jobs.cancel("sensitivity")
            self.found = []
            self._job = None
            self._point = self._selected
            if self._starts_unasked:
                self._compute()
        if self.found and (base := self.found[0].tables[0]) and self.output.key in TEMPERATURE:
            self.output.choose(temperature_key(base.filled))
        self.start.setVisible(not (self._job and self._job.state in ("queued", "running", "finished")))
        self.plot.put(self.output.key, self.found, self._in_noise(self.output.key))
        self.legend.setText(
            f"{legend_text(['input lowered', 'input raised'])} &nbsp; {escape(self._state(self.output.key))}"
        )
