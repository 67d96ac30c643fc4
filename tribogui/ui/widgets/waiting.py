"""Slow work that the user has to wait for, done on a worker so that the window goes on painting."""

from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor, wait
from typing import TypeVar

from PySide6.QtCore import QEventLoop, Qt, QTimer
from PySide6.QtWidgets import QApplication

T = TypeVar("T")


def wait_for(work: Callable[[], T]) -> T:
    """Clicks and keys wait until it is over. What `work` raises is raised here."""
    with ThreadPoolExecutor(1, "waiting") as pool:
        future = pool.submit(work)
        if not wait([future], 0.003).done:
            loop = QEventLoop()
            timer = QTimer(interval=10)
            timer.timeout.connect(lambda: loop.quit() if future.done() else None)
            timer.start()
            QApplication.setOverrideCursor(Qt.CursorShape.WaitCursor)
            loop.exec(QEventLoop.ProcessEventsFlag.ExcludeUserInputEvents)
            QApplication.restoreOverrideCursor()
            timer.stop()
    return future.result()
