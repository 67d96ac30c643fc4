"""The Curves tab: which results and curves of a sweep are shown, against what, and their legend."""

from PySide6.QtCore import QSignalBlocker, Qt
from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QCheckBox, QLabel, QWidget

from tribogui.export.charts import MAX_CURVES, families, is_logarithmic, longest_axis
from tribogui.jobs.band import band_keys, has_band
from tribogui.project.cases.case import Case
from tribogui.project.results.columns import COLUMNS
from tribogui.project.results.table import ResultTable
from tribogui.ui.plots.canvas import legend_text, placed
from tribogui.ui.plots.pictures import Picture
from tribogui.ui.plots.plot_panel import DeferredRedraw
from tribogui.ui.results.band_finder import BandFinder
from tribogui.ui.results.curve_plots import CurvePlots, Series, usual_quantities
from tribogui.ui.state.session import Session
from tribogui.ui.widgets.basic import Choice, Label, across, down, panel
from tribogui.ui.widgets.preferences import units
from tribosolvers.contact.result import Result
from tribosolvers.core import parameters

_SOLVER_LINES = ("──", "– –", "····", "–··–")  # as in `STYLES`


def _legend(
    cases: list[Case], table: ResultTable, along: str, labels: list[str], quantities: tuple[str, ...]
) -> str:
    """Colours tell a family's curves apart and dashes the solvers. Without a family, colours do that too."""
    parts = []
    names = ", ".join(COLUMNS[key].label for key in table.swept if key != along)
    solvers = [case.solver.title for case in cases]
    if names:
        parts.append(f"{names}: {legend_text(labels[:MAX_CURVES])}")
        if len(labels) > MAX_CURVES:
            parts.append(f"The first {MAX_CURVES} curves; the table has all.")
        if len(cases) > 1:
            parts += [
                f"{line} {name}".replace(" ", "&nbsp;")
                for line, name in zip(_SOLVER_LINES, solvers, strict=False)
            ]
    elif len(cases) > 1:
        parts.append(legend_text(solvers))
    has_regimes = along == "srr" or (along == cases[0].kind.speed and cases[0].options.mixed)
    if has_regimes and len(labels) > 1:
        parts.append("The named zones apply to the curve of the selected point (○).")
    if has_band(cases[0]) and not set(quantities).isdisjoint(band_keys(cases[0])):
        whose = ", for the curve of the selected point" if len(labels) > 1 else ""
        parts.append(
            f"Shaded: the plausible range from the oil's estimates{whose}. Not a confidence interval."
        )
    if table.headline.caveat and not set(quantities).isdisjoint(parameters.table(Result)):
        parts.append(table.headline.caveat)
    return " &nbsp; ".join(parts)


class CurvesPanel(QWidget):
    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session = session
        self.along = Choice("The swept input on the horizontal axis. The others give the family of curves.")
        places = ("large", "upper right", "lower right")
        self.choices = [Choice(f"The result in the {place} plot") for place in places]
        self._chosen: dict[tuple[str, ...], tuple[str, ...]] = {}
        """What the user plots in the place of a kind's usual results."""
        self._offered: object = None
        self.log = QCheckBox("Log")
        self.log.setToolTip("A logarithmic horizontal axis")
        self.legend = QLabel(wordWrap=True, textFormat=Qt.TextFormat.RichText)
        self.plots = CurvePlots(session)
        self.hint = Label(tone="quiet", wrap=True)
        self.hint.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self.reading = Label(" ", "quiet")
        self.reading.setMinimumWidth(1)
        large, upper, lower = self.choices
        above = across((large, 6), Label("against"), (self.along, 4), self.log, (upper, 6), (lower, 6))
        self._content = panel(down(above, self.legend, (self.plots, 1), self.reading))
        self.plots.hovered.connect(self.reading.setText)
        self.setLayout(down((self._content, 1), (self.hint, 1), margin=4))
        self._picked = ""
        self._scaled_for: object = None
        self._tables: list[ResultTable | None] = []
        self.along.activated.connect(self._along_chosen)
        for choice in self.choices:
            choice.activated.connect(self._quantity_chosen)
        self.log.toggled.connect(self.rebuild)
        redraw = DeferredRedraw(self, session, self._results_changed)
        session.results_changed.connect(redraw.ask)
        BandFinder.of(session).changed.connect(redraw.ask)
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

    def _quantity_chosen(self) -> None:
        usual = usual_quantities(self.plots.series[0].table.headline)
        self._chosen[usual] = tuple(choice.key for choice in self.choices)
        self.rebuild()

    def _offer_quantities(self) -> None:
        """Those in view, and every other result that a solver has given so far."""
        series, quantities = self.plots.series, self.plots.quantities
        tables = dict.fromkeys(each.table for each in series)
        given = [key for table in tables for key in table.shown_keys() if key not in table.swept]
        by_column = {series[0].key_of(key): key for key in (*given, *quantities)}
        labels = {key: COLUMNS[column].label for column, key in by_column.items()}
        labels |= {key: COLUMNS[series[0].key_of(key)].label for key in quantities}
        if (labels, quantities) != self._offered:
            self._offered = labels, quantities
            for choice, key in zip(self.choices, quantities, strict=True):
                choice.offer(labels.items())
                choice.choose(key)

    @property
    def _shown_tables(self) -> list[ResultTable | None]:
        return [self._session.table, *(case.results for case in self._session.compared)]

    def _results_changed(self) -> None:
        if not self.isVisible():
            return
        if self.plots.series and self._shown_tables == self._tables:
            self.plots.update_values()
            self._offer_quantities()
        else:
            self.rebuild()

    def rebuild(self) -> None:
        case = self._session.case
        self._tables = self._shown_tables
        table = self._tables[0] if self._tables[0] is not None and self._tables[0].swept else None
        self._content.setVisible(table is not None)
        self.hint.setVisible(table is None)
        if table is None:
            self.hint.say("No results yet." if case.sweep.axes else "Add a sweep to this case to see curves.")
            self.plots.put([], self.plots.quantities, "", False)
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
        cases = self._session.shown if case.is_current or table is not case.results else [case]
        series = []
        for rank, results in enumerate(self._tables[: len(cases)]):
            if results is None:
                continue
            for family, (_, rows) in enumerate(found[:MAX_CURVES]):
                if len(table.swept) > 1:
                    series.append(Series(results, rows, colour=family, style=rank))
                else:
                    series.append(Series(results, rows, colour=rank))
        usual = usual_quantities(table.headline)
        quantities = self._chosen.get(usual, usual)
        self.legend.setText(_legend(cases, table, along, [label for label, _ in found], quantities))
        self.legend.setVisible(bool(self.legend.text()))
        self.plots.put(series, quantities, along, self.log.isChecked() and self.log.isEnabled())
        self._offer_quantities()
