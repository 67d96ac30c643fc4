"""The full solver's speed and memory."""

import subprocess
import sys
import threading

import psutil
from builders import CHECK_CASE, T9_BALL, WAVY_BALL, grid, project

import tribogui
from benchmarks.baseline import against_the_release
from benchmarks.measuring import Figure, seconds

HEAVY = WAVY_BALL | {"options": {"thermal": False, "grid": grid(513, 513, -2.5, 1.5, 2)}}


def isothermal(n):
    return CHECK_CASE | {"options": {"thermal": False, "grid": grid(n, n, -4.5, 1.5, 3)}}


def thermal(nx, ny):
    return T9_BALL | {"options": {"grid": grid(nx, ny, -6.5, 1.5, 1.8)}}


def solve(changes):
    for point in tribogui.run(project(**changes))[0].points:
        assert point["converged"], point["error"]


def timed(changes, repeats=3):
    study = project(**changes)
    solve(changes)
    return seconds(lambda: tribogui.run(study), repeats)


def megabytes(nx, ny):
    """The peak memory of a fresh process, and its growth during the solve."""
    command = [sys.executable, "-m", "benchmarks.tehl", str(nx), str(ny)]
    return map(float, subprocess.run(command, stdout=subprocess.PIPE, check=True).stdout.split())


def measure():
    yield against_the_release("tehl, isothermal, M 20, 257 × 257", isothermal(257), 1.4)
    yield against_the_release("tehl, isothermal, M 1008, 513 × 513", HEAVY, 1.6)
    yield against_the_release("tehl, thermal, 257 × 193", thermal(257, 193), 1.5)
    growth = {}
    for nx, ny in ((257, 193), (513, 385), (813, 611)):
        taken, (peak, grown) = timed(thermal(nx, ny), 5 if nx < 800 else 1), megabytes(nx, ny)
        growth[nx, ny] = taken, grown
        yield Figure(f"tehl, thermal, {nx} × {ny}", taken, "s")
        yield Figure(f"  peak memory, of which {grown:.0f} MB for the solve", peak, "MB", 1000)
    for index, (what, limit) in enumerate((("time", 5), ("memory of the solve", 4.4))):
        yield Figure(
            f"{what} for four times the nodes",
            growth[513, 385][index] / growth[257, 193][index],
            "times",
            limit,
        )


if __name__ == "__main__":
    process, sizes, done = psutil.Process(), [], threading.Event()

    def watch():
        while not done.wait(0.002):
            sizes.append(process.memory_info().rss / 1e6)

    solve(thermal(65, 49))
    threading.Thread(target=watch).start()
    solve(thermal(*map(int, sys.argv[1:])))
    done.set()
    print(max(sizes), max(sizes) - sizes[0])
