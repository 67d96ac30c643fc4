"""The finished blocks of a batch, kept on disk until the batch is complete.

A record is its length and checksum, a line of JSON, and the outputs as raw doubles. A record that a
crash cut short fails its checksum, and is dropped with whatever follows it.
"""

import json
import logging
import struct
import time
import zlib
from collections.abc import Iterator
from contextlib import suppress

import numpy as np

from tribogui.jobs.executors import Piece
from tribogui.project.cases.case import Case
from tribogui.project.folders import data_folder
from tribogui.project.results.table import OUTPUTS, ResultTable

_HEAD = struct.Struct("<II")
_ABANDONED_SECONDS = 30 * 86400

_log = logging.getLogger(__name__)


class Journal:
    """Its file is named after the case's fingerprint, so it is never used for other inputs."""

    def __init__(self, case: Case) -> None:
        self._case, self._keys = case, [key for key in OUTPUTS if key not in case.sweep.axes]
        layout = zlib.crc32(" ".join(self._keys).encode())
        self.file = data_folder() / "unfinished" / f"{case.fingerprint}-{layout:08x}.bin"
        self.trouble = ""
        """Why nothing can be kept."""

    def _decoded(self, record: bytes) -> Piece:
        line, _, numbers = record.partition(b"\n")
        start, messages, chosen = json.loads(line)
        block = self._case.empty_table(range(start, start + len(chosen)))
        block.columns |= zip(
            self._keys, np.frombuffer(numbers, "<f8").reshape(len(self._keys), -1), strict=True
        )
        notes = [(error, tuple(warnings)) for error, *warnings in messages]
        block.errors, block.warnings = (
            [notes[each][0] for each in chosen],
            [notes[each][1] for each in chosen],
        )
        block.done[:] = True
        return start, block

    def read(self) -> Iterator[Piece]:
        with suppress(OSError), self.file.open("r+b") as file:
            whole = 0
            while len(head := file.read(_HEAD.size)) == _HEAD.size:
                length, checksum = _HEAD.unpack(head)
                record = file.read(min(length, 10**8))
                if not record or zlib.crc32(record) != checksum:
                    break
                whole = file.tell()
                yield self._decoded(record)
            if file.tell() > whole:
                file.truncate(whole)

    def append(self, start: int, block: ResultTable) -> None:
        """A disk that is full or read-only does not stop the batch."""
        notes: dict[tuple[str | None, ...], int] = {}
        pairs = zip(block.errors, block.warnings, strict=True)
        chosen = [notes.setdefault((error, *warnings), len(notes)) for error, warnings in pairs]
        numbers = np.array([block.columns[key] for key in self._keys], "<f8").tobytes()
        record = json.dumps([start, list(notes), chosen]).encode() + b"\n" + numbers
        try:
            if not self.trouble:
                self.file.parent.mkdir(parents=True, exist_ok=True)
                with self.file.open("ab") as file:
                    file.write(_HEAD.pack(len(record), zlib.crc32(record)) + record)
        except OSError as error:
            self.trouble = (
                f"This run cannot be resumed if it is interrupted. {self.file.parent}: {error.strerror}."
            )
            _log.warning(self.trouble)

    def discard(self) -> None:
        """Also those of batches that were given up a month ago."""
        with suppress(OSError):
            self.file.unlink(missing_ok=True)
            for other in self.file.parent.glob("*.bin"):
                if time.time() - other.stat().st_mtime > _ABANDONED_SECONDS:
                    other.unlink()
