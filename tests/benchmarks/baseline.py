"""Times as ratios to an earlier release, which runs in turns with this build so that both meet the same load.

The release is taken from git, and runs with the same Python and libraries. Each time is that of a new
process, in which another contact has loaded the solvers.
"""

import io
import json
import os
import statistics
import subprocess
import sys
import tarfile
import tempfile
from functools import cache
from pathlib import Path

from builders import case

from benchmarks.measuring import Figure

RELEASE, COMMIT, PAIRS = "0.2.0", "d7ec470", 3
ROOT = Path(__file__).parents[2]
PACKAGES = ("tribogui", "solvers", "resources")
TIMING = """
import json, sys, tribogui
other, timed = map(tribogui.from_dict, json.load(sys.stdin))
tribogui.run(other)
(result,) = tribogui.run(timed)
assert all(point["converged"] for point in result.points)
print(result.seconds)
"""


@cache
def _release():
    """Its place stays the same, so that it is compiled once."""
    folder = ROOT / "build" / f"release-{COMMIT}"
    if not folder.exists():
        archive = subprocess.check_output(["git", "archive", COMMIT, *PACKAGES], cwd=ROOT)
        with tarfile.open(fileobj=io.BytesIO(archive)) as files:
            files.extractall(folder, filter="data")
    return folder


def _seconds(root, document):
    other = {"format": 1, "cases": [case(solver="auto", lubricant="shell-t9", speed="3 m/s")]}
    with tempfile.TemporaryDirectory() as home:
        paths = os.pathsep.join(map(str, [root, *(root / each for each in PACKAGES[1:])]))
        environment = os.environ | {"PYTHONPATH": paths, "TRIBOGUI_HOME": home}
        given = json.dumps([other, document])
        return float(
            subprocess.check_output(
                [sys.executable, "-c", TIMING], input=given, text=True, cwd=home, env=environment
            )
        )


def against_the_release(name, changes, target=0.0):
    """`changes` are those of `builders.project`, or a whole case with its name."""
    definitions = {key: changes[key] for key in ("lubricants", "materials") if key in changes}
    own = {key: value for key, value in changes.items() if key not in definitions}
    document = {"format": 1, **definitions, "cases": [own if "name" in own else case(**own)]}
    pairs = [(_seconds(_release(), document), _seconds(ROOT, document)) for _ in range(PAIRS)]
    taken, ratio = (
        statistics.median(now for _, now in pairs),
        statistics.median(before / now for before, now in pairs),
    )
    return Figure(f"{name} ({taken:.3g} s)", ratio, f"times as fast as {RELEASE}", least=target)
