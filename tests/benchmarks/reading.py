"""How the time and the memory of `tribogui data` grow up to the limit of a synthetic rig file's size."""

import subprocess
import sys
import tempfile
from pathlib import Path

from benchmarks.measuring import Figure

HEAD = "Time (s),Friction force (N),Load (N),Sliding speed (mm/s),Temp. (°C),Wear (µm)\n"
ROW = "{:010.2f},2.{:06d},20.012345,150.012345,40.123456,-12.3456\n"
COMMAND = """
import pathlib, sys, time
from tribogui.cli import main
assert main(["data", sys.argv[1]]) == 0
peak = pathlib.Path("/proc/self/status").read_text().split("VmHWM:")[1].split()[0]
print(time.process_time(), int(peak) / 1e3)
"""


def cost(path, size):
    """The processor time and the peak of memory of a new process, on Linux.

    `getrusage` would give the parent's peak, if that is higher.
    """
    with path.open("w", encoding="utf-8") as file:
        file.write(HEAD)
        file.writelines(ROW.format(row / 100, row) for row in range((size - 100) // len(ROW.format(0, 0))))
    printed = subprocess.run([sys.executable, "-c", COMMAND, path], capture_output=True, check=True).stdout
    return [float(word) for word in printed.split()[-2:]]


def measure():
    with tempfile.TemporaryDirectory() as name:
        small, large = (cost(Path(name) / "log.csv", size) for size in (2_000_000, 20_000_000))
    for what, unit, little, much in zip(("time", "memory"), ("s", "MB"), small, large, strict=True):
        yield Figure(f"{what} for 2 MB", little, unit)
        yield Figure(f"{what} for 20 MB", much, unit)
        yield Figure(f"growth of the {what}", much / little, "times", 10)
