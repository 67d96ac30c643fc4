"""Creating or editing an entry of the library, with its properties drawn as they are typed."""

from collections.abc import Callable

from PySide6.QtCore import Qt, QTimer
from PySide6.QtWidgets import QDialog, QFormLayout, QLineEdit, QPlainTextEdit, QWidget

from tribogui.project.library.shelves import Shelf, read_entry
from tribogui.project.text.errors import InputError
from tribogui.project.text.values import Written
from tribogui.project.workspace import Workspace
from tribogui.ui.library.entry_forms import EntryForm, LubricantForm, MaterialForm, RigForm
from tribogui.ui.library.properties import OilPreview
from tribogui.ui.state.session import Session
from tribogui.ui.widgets.basic import ErrorLabel, Reply, across, ask, button, cancel_button, down, panel
from tribosolvers.lubricant import Lubricant

_FORMS: dict[Shelf, Callable[..., EntryForm]] = {
    "materials": MaterialForm,
    "lubricants": LubricantForm,
    "rigs": RigForm,
}
_ONE_LINE = ("title", "type", "description", "source")
_TYPING_PAUSE_MS = 200


class EntryDialog(QDialog):
    def __init__(
        self, parent: QWidget, session: Session, shelf: Shelf, name: str, written: Written, key: str = ""
    ) -> None:
        """`key` names the entry that is edited. Without it, saving adds one to the user's library."""
        super().__init__(parent)
        self._session = session
        self._shelf = shelf
        self._key = key
        self.setWindowTitle(f"{'Edit' if key else 'New'} {shelf[:-1]}")
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.name = QLineEdit(name)
        self.prose = {each: QLineEdit(written.get(each, "")) for each in _ONE_LINE}
        self.prose["title"].setPlaceholderText("Shown in lists in the place of the name; optional")
        self.prose["type"].setPlaceholderText("The group in the list; optional")
        self.prose["source"].setPlaceholderText("Where the values come from; reports print this")
        self.notes = QPlainTextEdit(written.get("notes", ""), tabChangesFocus=True)
        self.notes.setFixedHeight(52)
        self.form = _FORMS[shelf](written, session.library)
        self.caution = ErrorLabel("warning")
        self.error = ErrorLabel()
        self.preview = OilPreview() if shelf == "lubricants" else None
        self.save = button("Save", "", self._save)
        self.save.setDefault(True)
        self._pause = QTimer(self, singleShot=True, interval=_TYPING_PAUSE_MS)
        self._pause.timeout.connect(self.check)
        self.form.edited.connect(self._pause.start)
        self._lay_out()
        self._untouched = self.name.text(), self.written()
        self.check()

    def _lay_out(self) -> None:
        above = QFormLayout(holder := QWidget())
        above.setContentsMargins(0, 0, 0, 0)
        for label, field in (("name", self.name), *self.prose.items(), ("notes", self.notes)):
            above.addRow(label.capitalize(), field)
            if isinstance(field, QLineEdit):
                field.setCursorPosition(0)
        sides = across((panel(down(holder, (self.form, 1))), 6))
        if self.preview:
            sides.addWidget(self.preview, 5)
        ending = across(None, cancel_button(self), self.save)
        self.setLayout(down((panel(sides), 1), self.caution, self.error, ending, margin=8))
        if self.preview:
            self.resize(1180, 660)
        else:
            self.resize(640, 420)

    def written(self) -> Written:
        prose = {key: field.text() for key, field in self.prose.items()} | {"notes": self.notes.toPlainText()}
        return {key: text for key, text in prose.items() if text.strip()} | self.form.written()

    def _report(self, error: InputError) -> None:
        place = self.form.mark(error.key) if error.key != "name" else ""
        self.error.report(f"{place}: {error.cause}" if place else error.cause)

    def check(self) -> None:
        self._pause.stop()
        self.form.mark("")
        try:
            found = read_entry(self._shelf, "", self.written()).definition
            self.error.report("")
        except InputError as error:
            found = None
            self._report(error)
        if self.preview:
            self.preview.plots.family = self.form.family
            self.preview.put(found if isinstance(found, Lubricant) else None)

    def _changed(self) -> Workspace:
        workspace = self._session.workspace
        name = self.name.text()
        if self._key:
            return workspace.edit(self._shelf, self._key, name, self.written())
        return workspace.create(self._shelf, name, self.written())

    def _save(self) -> None:
        self._pause.stop()
        try:
            self._session.apply(
                f"{'editing' if self._key else 'adding'} a {self._shelf[:-1]}", self._changed()
            )
        except InputError as error:
            self._report(error)
        else:
            self.accept()

    def reject(self) -> None:
        untouched = (self.name.text(), self.written()) == self._untouched
        if (
            untouched
            or ask(self, "Discard what you have typed?", "", Reply.Discard | Reply.Cancel) == Reply.Discard
        ):
            super().reject()
