"""Unexpected exceptions go to a log and a dialog, and the window carries on."""

import faulthandler
import logging
import sys
import threading
import traceback
from contextlib import suppress
from logging.handlers import RotatingFileHandler
from pathlib import Path
from types import TracebackType

from PySide6.QtCore import QObject, Qt, Signal
from PySide6.QtWidgets import QWidget

from tribogui.project.folders import data_folder
from tribogui.ui.widgets.basic import ask
from tribogui.version import __version__

_log = logging.getLogger("tribogui")


def log_file() -> Path:
    return data_folder() / "tribogui.log"


def start_log() -> None:
    """Without a writable folder there is no log, and the dialog still appears."""
    with suppress(OSError):
        log_file().parent.mkdir(parents=True, exist_ok=True)
        handler = RotatingFileHandler(log_file(), maxBytes=10**6, backupCount=1, encoding="utf-8")
        handler.setFormatter(
            logging.Formatter(f"%(asctime)s {__version__} %(levelname)s %(name)s: %(message)s")
        )
        _log.addHandler(handler)
        _log.setLevel(logging.INFO)
        faulthandler.enable(log_file().with_name("crashes.log").open("a"))


class Faults(QObject):
    happened = Signal(str)

    def __init__(self, window: QWidget) -> None:
        super().__init__(window)
        self._window = window
        self._showing = False
        self._last: object = None
        self.happened.connect(self._show, Qt.ConnectionType.QueuedConnection)  # never inside a paint event

    def install(self) -> None:
        sys.excepthook = self.caught
        threading.excepthook = lambda each: self.caught(each.exc_type, each.exc_value, each.exc_traceback)

    def caught(
        self, kind: type[BaseException], error: BaseException | None, trace: TracebackType | None
    ) -> None:
        """A fault in painting recurs with every frame, so it is reported once."""
        frames = traceback.extract_tb(trace)
        place = [(frame.filename, frame.lineno) for frame in frames]
        if place != self._last or not any(frame.name.startswith("paint") for frame in frames):
            self._last = place
            _log.error("Unexpected exception", exc_info=(kind, error or kind(), trace))
            self.happened.emit(f"{kind.__name__}: {error}")

    def _show(self, what: str) -> None:
        if not self._showing:
            self._showing = True
            advice = (
                "Your project is still open. The last action may be incomplete, so check it before you go on."
            )
            ask(
                self._window,
                f"Something unexpected went wrong. {advice}",
                f"{what[:400]}\n\nThe details are in {log_file()}",
            )
            self._showing = False
