"""Take the manual's screenshots from the real window. Needs a display of at least 1280 × 720."""

import os
import tempfile
import time

from pages import DOCS, kind_modules
from PySide6.QtGui import QImage
from PySide6.QtWidgets import QApplication, QDialog, QWidget

from tribogui.ui.results.goal_dialog import GoalDialog
from tribogui.ui.shell.application import create_application, dispose
from tribogui.ui.shell.main_window import MainWindow
from triboresources import folder

PICTURES = DOCS / "pictures"
_STARVED_ROW = 9  # about as much oil as the flooded contact passes


def _wait(window: MainWindow) -> None:
    idle_since = time.monotonic()
    while time.monotonic() < idle_since + 0.5:
        QApplication.processEvents()
        time.sleep(0.01)
        idle_since = time.monotonic() if window.session.jobs.active else idle_since


def _take(window: MainWindow, name: str, part: QWidget | None = None) -> None:
    _wait(window)
    image = (part or window).grab().toImage().convertToFormat(QImage.Format.Format_RGB888)
    image.save(str(PICTURES / f"{name}.png"))


def _example(window: MainWindow, name: str, case: int = 0) -> None:
    window.session.modified = False
    window.files.open_example(folder("examples") / f"{name}.yaml")
    window.banner.post("example")
    window.session.select(case)


def _dialog(window: MainWindow) -> QDialog:
    return next(each for each in window.findChildren(QDialog) if each.isVisible())


def _take_all(window: MainWindow) -> None:
    window.show_start()
    _take(window, "start")
    window.start_page.cards["Contact"].click()
    _take(window, "window")
    for module in kind_modules():
        for picture, example in module.PICTURES.items():
            _example(window, example)
            _take(window, picture)
    _example(window, "dent")
    window.session.run()
    window.results.open("Inside")
    _take(window, "dent", window.results.tabs)
    _example(window, "roller-profiles", 1)
    window.session.run()
    window.results.open("Summary")
    _take(window, "roller", window.results.tabs)
    _example(window, "stribeck", 1)
    window.session.select_row(_STARVED_ROW)
    inside = window.results.open("Inside")
    _wait(window)
    inside.choice.choose("Film from above")
    inside.choice.activated.emit(inside.choice.currentIndex())
    _take(window, "starved", window.results.tabs)
    _example(window, "stribeck")
    window.results.open("Curves")
    _take(window, "stribeck", window.results.tabs)
    _example(window, "design-study")
    window.results.open("Map")
    _take(window, "map", window.results.tabs)
    window.session.select(1)
    window.lubricants.choose("pao-vg68")
    window.lubricants.buttons["compare"].click()
    _take(window, "overlay")
    window.results.open("Sensitivity")
    _take(window, "sensitivity", window.results.tabs)
    goal = GoalDialog(window, window.session)
    goal.open()
    goal.find_it.click()
    _take(window, "goal-seek", goal)
    goal.reject()
    window.lubricants.choose("squalane")
    window.lubricants.commands["Duplicate"].trigger()
    _take(window, "lubricant", _dialog(window))
    _dialog(window).reject()


def main() -> None:
    with tempfile.TemporaryDirectory() as os.environ["TRIBOGUI_HOME"]:
        create_application()
        window = MainWindow()
        window.resize(1280, 720)
        window.show()
        _take_all(window)
        window.session.modified = False
        window.close()
        dispose(window)


if __name__ == "__main__":
    main()
