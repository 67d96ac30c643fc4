"""Set up TriboGUI's environment from pinned versions, and start it. Needs only the standard library.

python packaging/launch.py             open the window
python packaging/launch.py test        run ruff, mypy, the import rules and the tests
python packaging/launch.py benchmark   measure the speed targets
python packaging/launch.py ARGUMENTS   anything else goes to the tribogui command
"""

from __future__ import annotations  # so that an old Python gets as far as the message

import ctypes
import hashlib
import os
import shlex
import shutil
import subprocess
import sys
import venv
from pathlib import Path

ROOT = Path(__file__).absolute().parent.parent
ENVIRONMENT = ROOT / ".venv"
CONSTRAINTS = ROOT / "packaging" / "constraints.txt"
SCRIPTS = ENVIRONMENT / ("Scripts" if os.name == "nt" else "bin")
PYTHON = str(SCRIPTS / ("python.exe" if os.name == "nt" else "python"))

# What Qt loads on Linux, with the Debian package that holds it.
LIBRARIES = {
    "libEGL.so.1": "libegl1",
    "libGL.so.1": "libgl1",
    "libxkbcommon.so.0": "libxkbcommon0",
    "libdbus-1.so.3": "libdbus-1-3",
    "libfontconfig.so.1": "libfontconfig1",
    "libglib-2.0.so.0": "libglib2.0-0",
    "libxkbcommon-x11.so.0": "libxkbcommon-x11-0",
    "libX11-xcb.so.1": "libx11-xcb1",
    "libxcb-cursor.so.0": "libxcb-cursor0",
    "libxcb-icccm.so.4": "libxcb-icccm4",
    "libxcb-keysyms.so.1": "libxcb-keysyms1",
    "libxcb-image.so.0": "libxcb-image0",
    "libxcb-randr.so.0": "libxcb-randr0",
    "libxcb-render-util.so.0": "libxcb-render-util0",
    "libxcb-shape.so.0": "libxcb-shape0",
    "libxcb-util.so.1": "libxcb-util1",
    "libxcb-xkb.so.1": "libxcb-xkb1",
}
TEST_PROGRAMS = {"xvfb-run": "xvfb", "xauth": "xauth"}
ARCH_PACKAGES = (
    "libglvnd libxkbcommon-x11 dbus fontconfig glib2 libxcb xcb-util xcb-util-cursor xcb-util-wm "
    "xcb-util-keysyms xcb-util-image xcb-util-renderutil"
)


def loads(library: str) -> bool:
    try:
        ctypes.CDLL(library)
    except OSError:
        return False
    return True


def install_commands(libraries: list[str], programs: list[str]) -> list[list[str]]:
    """The commands of this system's package manager, or none if it is unknown."""
    if shutil.which("apt-get"):
        packages = [LIBRARIES[name] for name in libraries] + [TEST_PROGRAMS[name] for name in programs]
        return [["apt-get", "update"], ["apt-get", "install", "-y", *packages]]
    for manager in ("dnf", "zypper"):
        if shutil.which(manager):
            wanted = [f"{name}()(64bit)" for name in libraries] + [f"/usr/bin/{name}" for name in programs]
            return [[manager, "install", "-y", *wanted]]
    if shutil.which("pacman"):
        extra = ["xorg-server-xvfb", "xorg-xauth"] if programs else []
        return [["pacman", "-S", "--needed", "--noconfirm", *ARCH_PACKAGES.split(), *extra]]
    return []


def privilege() -> list[str] | None:
    """What to put before a command to run it as root without a password, if that is allowed."""
    if hasattr(os, "geteuid") and os.geteuid() == 0:
        return []
    if shutil.which("sudo") and subprocess.run(["sudo", "-n", "true"], capture_output=True).returncode == 0:
        return ["sudo", "-n"]
    return None


def ensure_system_packages(testing: bool) -> None:
    libraries = [name for name in LIBRARIES if not loads(name)]
    programs = [name for name in TEST_PROGRAMS if testing and not shutil.which(name)]
    if not libraries and not programs:
        return
    missing = ", ".join(libraries + programs)
    commands = install_commands(libraries, programs)
    if not commands:
        sys.exit(f"Qt needs these from your system's packages: {missing}")
    if (prefix := privilege()) is not None:
        print(f"Installing system packages for: {missing}", file=sys.stderr)
        quiet = os.environ | {"DEBIAN_FRONTEND": "noninteractive"}
        outcomes = [subprocess.call([*prefix, *command], env=quiet, stdout=2) for command in commands]
        if outcomes[-1] == 0:
            return
    line = " && ".join(f"sudo {shlex.join(command)}" for command in commands)
    sys.exit(f"Qt needs system packages that are missing. Run this, then start again:\n\n    {line}\n")


def ensure_environment(testing: bool) -> None:
    """Install unless these very requirements have been installed here before."""
    wanted = (
        f"{ROOT} {sys.version}".encode() + CONSTRAINTS.read_bytes() + (ROOT / "pyproject.toml").read_bytes()
    )
    digest = hashlib.sha256(wanted).hexdigest()
    stamp = ENVIRONMENT / "installed"
    before = stamp.read_text().split() if stamp.exists() else []
    if digest in before and ("test" in before or not testing):
        return
    print(f"Installing TriboGUI into {ENVIRONMENT}. This happens once.", file=sys.stderr)
    try:
        if digest not in before:
            venv.create(ENVIRONMENT, with_pip=True, clear=True, symlinks=os.name != "nt")
        pip = [PYTHON, "-m", "pip", "install", "--quiet", "--constraint", str(CONSTRAINTS)]
        subprocess.run([*pip, "hatchling", "editables"], check=True, stdout=2)
        target = ".[test]" if testing else "."
        subprocess.run([*pip, "--no-build-isolation", "--editable", target], check=True, stdout=2, cwd=ROOT)
    except (OSError, subprocess.CalledProcessError) as error:
        sys.exit(f"The installation failed: {error}\nCheck the network, and that {ROOT} is writable.")
    subprocess.call([PYTHON, "-m", "compileall", "-q", "tribogui", "solvers"], cwd=ROOT, stdout=2)
    stamp.write_text(f"{digest} {'test' if testing else ''}")


def run_checks(arguments: list[str]) -> int:
    if "--quick" in arguments:
        arguments = ["-m", "not slow", *(each for each in arguments if each != "--quick")]
    checks = [
        [PYTHON, "-m", "ruff", "check", "."],
        [PYTHON, "-m", "ruff", "format", "--check", "."],
        [PYTHON, "-m", "mypy"],
        [str(SCRIPTS / "lint-imports"), "--no-cache"],
        [PYTHON, "-m", "pytest", "--numprocesses=auto", "--maxprocesses=4", "--dist=worksteal", *arguments],
    ]
    failed = [check for check in checks if subprocess.call(check, cwd=ROOT) != 0]
    for check in failed:
        print(f"Failed: {shlex.join(check)}", file=sys.stderr)
    return 1 if failed else 0


def main(arguments: list[str]) -> int:
    if sys.version_info < (3, 11):  # noqa: UP036
        sys.exit("TriboGUI needs Python 3.11 or newer.")
    command = arguments[0] if arguments else ""
    testing = command in ("test", "benchmark")
    if sys.platform == "linux" and command not in ("run", "data", "fit", "--help", "--version"):
        ensure_system_packages(testing)
    ensure_environment(testing)
    if command == "test":
        return run_checks(arguments[1:])
    if command == "benchmark":
        return subprocess.call([PYTHON, "-m", "benchmarks", *arguments[1:]], cwd=ROOT / "tests")
    return subprocess.call([PYTHON, "-m", "tribogui", *arguments])


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
