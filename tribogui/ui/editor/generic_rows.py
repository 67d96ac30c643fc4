"""The case editor's rows for a kind that has none of its own. They follow from its parameter table."""

from collections.abc import Sequence

from tribogui.project.cases.kind import Kind
from tribogui.project.text.units import format_quantity
from tribogui.project.text.values import Written
from tribogui.ui.editor.case_rows import Grid, KindRows
from tribogui.ui.state.session import Session
from tribogui.ui.widgets.basic import Choice, Label
from tribogui.ui.widgets.preferences import units
from tribosolvers.contact.problem import Problem
from tribosolvers.core.parameters import Parameter


def _choice_for(entry: Parameter) -> Choice:
    if entry.kind == "switch":
        return Choice(entry.meaning, (("false", "no"), ("true", "yes")))
    return Choice(entry.meaning, ((word, word) for word in entry.choices))


def _word(value: str | bool) -> str:
    """As a file spells a choice or a switch."""
    return str(value).lower() if isinstance(value, bool) else value


class GenericRows(KindRows):
    def __init__(self, kind: Kind, grid: Grid, session: Session) -> None:
        super().__init__(kind, grid, session)
        self.choices = {
            key: _choice_for(entry)
            for key, entry in kind.inputs.items()
            if entry.kind in ("choice", "switch")
        }
        self._numbers = [key for key in kind.inputs if key not in self.choices]
        self.note = Label(tone="quiet", wrap=True)
        self.widgets += [self.note, *self.choices.values()]
        for choice in self.choices.values():
            choice.activated.connect(grid.chosen)
        session.row_selected.connect(self.show_notes)

    def _placeholder(self, key: str) -> str:
        entry = self._kind.inputs[key]
        if key in self._kind.placeholders:
            return self._kind.placeholders[key]
        return format_quantity(entry.default, entry.unit) if isinstance(entry.default, int | float) else ""

    def lay_out(self) -> None:
        for label, keys in self._kind.paired.items():
            self._grid.inputs(label, *keys, placeholder=self._placeholder(keys[0]))
        for key, entry in self._kind.inputs.items():
            if key in self.choices:
                self.widgets.append(caption := Label(entry.label))
                self._grid.line(caption, [self.choices[key]], key)
            elif key not in self._grid.fields:
                self._grid.inputs(entry.label, key, placeholder=self._placeholder(key))
        self._grid.across(self.note)

    def put(self, written: Written) -> None:
        self._grid.put(written, self._numbers)
        for key, choice in self.choices.items():
            group, _, name = key.partition(".")
            choice.choose(_word(written[group].get(name, self._kind.inputs[key].default)))

    def add_to(self, written: Written) -> None:
        self._grid.add_to(written, self._numbers)
        for key, choice in self.choices.items():
            group, _, name = key.partition(".")
            was_given = name in self._session.case.written[group]
            if was_given or choice.key != _word(self._kind.inputs[key].default):
                written.setdefault(group, {})[name] = choice.key

    def in_use(self, axes: Sequence[str]) -> set[str]:
        return set(self._numbers)

    def show_notes(self) -> None:
        case = self._session.case
        problem = case.problem(self._session.row) if case.kind is self._kind else None
        self.note.say(case.kind.form_note(problem, units()) if isinstance(problem, Problem) else "")
