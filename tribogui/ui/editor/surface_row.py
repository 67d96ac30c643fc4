"""The case editor's row that says what each body's surface has."""

from functools import partial

from PySide6.QtCore import QObject, Signal
from PySide6.QtWidgets import QPushButton, QSizePolicy, QWidget

from tribogui.project.inputs.keys import BODIES
from tribogui.project.inputs.parts import parts_of, sweepable_numbers
from tribogui.project.text.errors import InputError
from tribogui.project.text.values import Written
from tribogui.ui.editor.cards import Form
from tribogui.ui.state.session import Session
from tribogui.ui.widgets.basic import tip


class SurfaceRow(QObject):
    chosen = Signal(bool)
    """A dialog was accepted; with whether the user wants the Full solver."""

    keys = tuple(f"{side}.surface" for side in BODIES)

    def __init__(self, parent: QWidget, form: Form, session: Session) -> None:
        super().__init__(parent)
        self._form = form
        self._session = session
        self.buttons = {side: QPushButton() for side in BODIES}
        self.parts: dict[str, Written] = {side: {} for side in BODIES}
        for side, button in self.buttons.items():
            button.setAccessibleName(f"The surface of body {side[-1]}")
            button.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
            button.clicked.connect(partial(self._open, side))

    @property
    def variables(self) -> list[str]:
        """The numbers of the parts that can be swept."""
        return [key for side, parts in self.parts.items() for key in sweepable_numbers(side, parts)]

    def put(self, written: Written) -> None:
        for side in BODIES:
            self._put_parts(side, parts_of(written[side]))

    def _put_parts(self, side: str, parts: Written) -> None:
        self.parts[side] = parts
        first, *others = list(parts) or ["plain"]
        self.buttons[side].setText(f"{first.capitalize()}{f' + {len(others)}' if others else ''}…")
        about = f"It has: {', '.join(parts)}" if parts else "Add a coating, or a shape such as a dent"
        self.buttons[side].setToolTip(tip(about))
        self._form.fields[f"{side}.roughness"].setPlaceholderText(
            "measured" if "topography" in parts else "not known"
        )

    def add_to(self, written: Written) -> None:
        for side in BODIES:
            written[side] |= self.parts[side]

    def _check(self, side: str, parts: Written) -> None:
        """Refuse parts that misfit the case. What they need of its other inputs, the form will say."""
        case = self._session.case
        written = case.written | {side: case.written[side] | parts}
        try:
            case.rewritten(written, self._session.library)
        except InputError as error:
            key = error.key.removeprefix(f"{side}.")
            if key.partition(".")[0] in parts:
                raise InputError(error.cause, key=key) from None

    def _open(self, side: str) -> None:
        from tribogui.ui.editor.surface_dialog import SurfaceDialog

        session = self._session
        session.flushing.emit()
        dialog = SurfaceDialog(
            self._form, session.case, side, self.parts[side], session.library, partial(self._check, side)
        )

        def take() -> None:
            self._put_parts(side, dialog.parts)
            if dialog.wants_measured_rq:
                self._form.fields[f"{side}.roughness"].put("")
            self.chosen.emit(dialog.wants_full_solver)

        dialog.accepted.connect(take)
        dialog.finished.connect(dialog.deleteLater)
        dialog.open()
