"""A seeded random walk through the real window. pytest-qt fails a test on any exception in a slot."""

import os
import random

import pytest
from PySide6.QtCore import QPoint, Qt
from PySide6.QtWidgets import (
    QAbstractButton,
    QAbstractItemView,
    QAbstractSlider,
    QApplication,
    QComboBox,
    QDialog,
    QFileDialog,
    QHeaderView,
    QLineEdit,
    QMessageBox,
    QTabBar,
    QWidget,
)

from tribogui.ui.plots.canvas import Canvas

STEPS = 150
SEEDS = range(int(os.environ.get("TRIBOGUI_WALKS", "2")))
TYPED = ["", "0", "-1", "1", "2,5", "7", "40", "1e-9", "1e99", "flat", "3 kN", "50 %", "<b>x", "1; 2", "nan"]
LEFT_OUT = ("Quit", "Cluster", "About TriboGUI")  # they end the walk, reach for a network, or block
CURVE = "SRR (%),Friction coefficient,Speed (m/s),Load (N),Temperature (°C)\n" + "".join(
    f"{srr},{0.04 * srr / (srr + 5):.5f},2,30,40\n" for srr in (0, 1, 2, 4, 8, 16, 32)
)

WITH_PLAUSIBLE_BANDS = True


class Walk:
    def __init__(self, user, seed, folder, monkeypatch):
        self.user, self.random, self.done = user, random.Random(seed), []
        (folder / "curve.csv").write_text(CURVE, "utf-8")
        monkeypatch.setattr(QFileDialog, "getSaveFileName", lambda *_: (str(folder / "saved"), ""))
        monkeypatch.setattr(QFileDialog, "getOpenFileName", lambda *_: (str(folder / "saved.yaml"), ""))
        monkeypatch.setattr(QFileDialog, "getOpenFileNames", lambda *_: ([str(folder / "curve.csv")], ""))
        monkeypatch.setattr(user, "answer", self._answer)

    def _answer(self, box):
        assert "unexpected" not in box.text(), box.text()
        return box.standardButton(self.random.choice(box.buttons()))

    def dialogs(self):
        return [each for each in self.user.window.findChildren(QDialog) if each.isVisible()]

    def _command(self):
        commands = self.user.window.commands
        self.user.window.menus.examples.aboutToShow.emit()
        name = self.random.choice([key for key in commands if key not in LEFT_OUT])
        self.done.append(name)
        commands[name].trigger()

    def _somewhere_in(self, widget):
        return QPoint(self.random.randrange(widget.width() + 1), self.random.randrange(widget.height() + 1))

    def _use(self, widget):
        pick, qtbot = self.random.choice, self.user.qtbot
        if isinstance(widget, QAbstractButton):
            menu = widget.menu() if hasattr(widget, "menu") else None
            if menu:
                menu.aboutToShow.emit()
            pick(menu.actions()).trigger() if menu and menu.actions() else menu or widget.click()
        elif isinstance(widget, QComboBox) and widget.count():
            widget.setCurrentIndex(self.random.randrange(widget.count()))
            widget.activated.emit(widget.currentIndex())
        elif isinstance(widget, QLineEdit):
            self.user.type(widget, pick(TYPED))
            self.user.session.flushing.emit()
        elif isinstance(widget, QTabBar):
            widget.setCurrentIndex(pick([tab for tab in range(widget.count()) if widget.isTabVisible(tab)]))
        elif isinstance(widget, QAbstractSlider):
            widget.setValue(self.random.randint(widget.minimum(), widget.maximum()))
        elif isinstance(widget, QAbstractItemView | Canvas):
            area = (widget.board if isinstance(widget, Canvas) else widget).viewport()
            qtbot.mouseMove(area, at := self._somewhere_in(area))
            qtbot.mouseClick(area, Qt.MouseButton.LeftButton, pos=at)

    def _widget(self, within):
        """Each sort of widget gets the same chance, however many there are of it."""
        sorts = (QAbstractButton, QComboBox, QLineEdit, QTabBar, QAbstractSlider, QAbstractItemView, Canvas)
        usable = [
            each
            for each in within.findChildren(QWidget)
            if each.isVisible() and each.isEnabled() and not isinstance(each, QHeaderView)
        ]
        groups = [[each for each in usable if isinstance(each, sort)] for sort in sorts]
        widget = self.random.choice(self.random.choice([group for group in groups if group]))
        self.done.append(type(widget).__name__)
        self._use(widget)

    def step(self):
        dialogs = self.dialogs()
        if dialogs and self.random.random() < 0.15:
            dialogs[-1].reject()
        elif dialogs:
            self._widget(dialogs[-1])
        elif self.random.random() < 0.4:
            self._command()
        else:
            self._widget(self.user.window)
        self.user.qtbot.wait(self.random.choice([1, 1, 30]))
        if popup := QApplication.activePopupWidget():
            popup.close()


@pytest.mark.slow
@pytest.mark.parametrize("seed", SEEDS)
def test_a_random_walk_raises_no_exception(user, seed, tmp_path, monkeypatch):
    walk = Walk(user, seed, tmp_path, monkeypatch)
    user.window.show_start()
    for _ in range(STEPS):
        walk.step()
    while dialogs := walk.dialogs():
        dialogs[-1].reject()
    user.session.cancel()
    monkeypatch.setattr(user, "answer", lambda box: QMessageBox.StandardButton.Discard)
    assert len(set(walk.done)) > 20, walk.done
