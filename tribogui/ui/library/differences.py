"""How a project's entry differs from the local one of its name, and what to do about it."""

from collections.abc import Callable

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QDialog, QWidget

from tribogui.project.library.shelves import Shelf, built_in
from tribogui.project.text.errors import InputError
from tribogui.project.workspace import Workspace, differences
from tribogui.ui.state.session import Session
from tribogui.ui.widgets.basic import ErrorLabel, Label, across, button, down
from tribogui.ui.widgets.text_table import TextTable


class DifferencesDialog(QDialog):
    def __init__(self, parent: QWidget, session: Session, shelf: Shelf, key: str) -> None:
        super().__init__(parent)
        self._session = session
        self._shelf = shelf
        self._key = key
        own, local = (
            each.shelf(shelf)[key] for each in (session.project.definitions, session.workspace.local)
        )
        shipped = key in built_in().shelf(shelf)
        self.setWindowTitle("Differences")
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.table = TextTable("Key", "In this project", "Built in" if shipped else "In your library")
        self.error = ErrorLabel()
        self.table.put(differences(own, local))
        self.adopt = button(
            "Adopt the project's",
            f"Add it to your library as {own.name} adopted"
            if shipped
            else "It replaces yours in your library",
            lambda: self._settle("adopting", Workspace.adopt),
        )
        self.use_local = button(
            f"Use {'the built-in one' if shipped else 'mine'} here",
            "The project's results then change",
            lambda: self._settle("replacing", Workspace.delete),
        )
        keep = button("Leave both", "", self.reject)
        keep.setDefault(True)
        lead = Label(f"This project has its own {own.name}, and its results use that one.", wrap=True)
        self.setLayout(
            down(lead, (self.table, 1), self.error, across(self.adopt, self.use_local, None, keep), margin=8)
        )
        self.resize(760, 380)

    def _settle(self, name: str, edit: Callable[[Workspace, Shelf, str], Workspace]) -> None:
        try:
            self._session.apply(
                f"{name} a {self._shelf[:-1]}", edit(self._session.workspace, self._shelf, self._key)
            )
        except InputError as error:
            self.error.report(str(error))
        else:
            self.accept()
