import pytest
from builders import project
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QApplication, QDialog, QLineEdit, QPushButton, QWidget
from synthetic import write_curves

from tribogui.project.library.shelves import built_in
from tribogui.ui.lab.calibration_dialog import CalibrationDialog
from tribogui.ui.lab.data_sheet_dialog import DataSheetDialog
from tribogui.ui.lab.oil_dialogs import FilmDialog, ViscometerDialog
from tribogui.ui.lab.traction_dialog import TractionDialog
from tribogui.ui.library.differences import DifferencesDialog
from tribogui.ui.library.entry_dialog import EntryDialog
from tribogui.ui.results.goal_dialog import GoalDialog
from tribogui.ui.shell.project_dialogs import ClusterDialog, TitleDialog

TAB, ENTER = Qt.Key.Key_Tab, Qt.Key.Key_Return


def focused(user, dialog):
    dialog.open()
    dialog.activateWindow()
    user.until(dialog.isActiveWindow)
    return dialog


def keys(user, *strokes):
    for stroke in strokes:
        press = user.qtbot.keyClicks if isinstance(stroke, str) else user.qtbot.keyClick
        press(QApplication.focusWidget(), stroke)


def importing(user, folder):
    user.window.measurements.preview(write_curves(folder, pressures=(0.7,), speed=1.0)[:1])
    user.settle()
    return user.dialog()


@pytest.mark.parametrize(
    ("ending", "use"), [((ENTER,), "lubricant"), ((TAB, TAB, TAB, TAB, ENTER), "compare")]
)
def test_a_data_sheet_is_entered_from_the_keyboard(user, ending, use):
    sheet = focused(user, DataSheetDialog(user.window, user.session))
    chosen = []
    sheet.chosen.connect(lambda *told: chosen.append((*told, "gear oil" in user.session.library.lubricants)))
    keys(user, "Gear  oil", TAB, "e", TAB, "220", ENTER)
    assert sheet.fields["nu100"].hasFocus() and "missing" in sheet.error.text() and not chosen
    keys(user, "19", TAB, TAB, "890", *ending)
    assert chosen == [(use, "Gear oil", True)]
    oil = user.session.library.lubricants["gear oil"]
    assert (oil.title, oil.type, oil.written["viscosity"]["nu100"]) == ("Gear oil", "Ester", "19 mm2/s")


@pytest.mark.slow
def test_enter_cancels_no_dialog_wherever_the_focus_is(user, tmp_path):
    window, session = user.window, user.session
    squalane = built_in().lubricants["squalane"].written
    session.start(project(lubricants={"pao-6": squalane}, lubricant="pao-6"))
    plain = (
        DataSheetDialog,
        CalibrationDialog,
        FilmDialog,
        ViscometerDialog,
        TractionDialog,
        GoalDialog,
        TitleDialog,
        ClusterDialog,
    )
    for make in (
        *(lambda kind=kind: kind(window, session) for kind in plain),
        lambda: EntryDialog(window, session, "lubricants", "", squalane),
        lambda: DifferencesDialog(window, session, "lubricants", "pao-6"),
        lambda: importing(user, tmp_path),
    ):
        dialog = focused(user, make())
        pressed = set()
        for button in dialog.findChildren(QPushButton):
            button.clicked.disconnect()
            button.clicked.connect(lambda _=False, button=button, pressed=pressed: pressed.add(button.text()))
        fields = [
            each for each in dialog.findChildren(QWidget) if each.focusPolicy() & Qt.FocusPolicy.TabFocus
        ]
        for field in fields:
            if field.isVisible() and field.isEnabled() and not isinstance(field, QPushButton):
                field.setFocus()
                before = field.text() if isinstance(field, QLineEdit) else None
                keys(user, ENTER)
                assert before is None or field.text() == before
        main = {
            "Use in this case",
            "Calibrate",
            "Save lubricant",
            "Save",
            "Find",
            "OK",
            "Import",
            "Leave both",
        }
        assert dialog.isVisible() and pressed <= main, type(dialog)
        assert pressed or isinstance(dialog, TractionDialog), type(dialog)  # its first steps save nothing
        for button in fields:
            if isinstance(button, QPushButton) and button.isVisible() and button.isEnabled():
                button.setFocus()
                keys(user, ENTER)
        assert not pressed & {"Cancel", "Close"}, type(dialog)
        dialog.done(QDialog.DialogCode.Rejected)
        user.settle()


@pytest.mark.slow
def test_the_focus_on_the_measurements_leaves_the_results_in_view(user, tmp_path):
    preview = importing(user, tmp_path)
    user.pick(preview.rig, "mtm")
    user.click(preview.ok)
    user.settle()
    measurements = user.window.measurements.list
    user.tab("Curves")
    user.editor.name.setFocus()
    user.window.activateWindow()
    measurements.setFocus(Qt.FocusReason.TabFocusReason)
    user.until(measurements.hasFocus)
    keys(user, TAB)
    assert measurements.count() and user.window.results.title == "Curves"
