"""A self-contained folder, as a tarball and as a Debian package."""

import platform
import re
import shutil
from importlib.metadata import distributions
from pathlib import Path

import notices
from workshop import (
    DIST,
    ICON,
    PACKAGING,
    PYTHON,
    VERSION,
    built_wheel,
    freeze,
    megabytes,
    require,
    run,
    site_packages,
)

_CONTROL = """\
Package: tribogui
Version: {version}
Architecture: {architecture}
Maintainer: TriboGUI developers
Installed-Size: {kilobytes}
Depends: {depends}
Section: science
Priority: optional
Description: Film, friction and temperature of elastohydrodynamic contacts
 A desktop application for tribology engineers. It carries its own Python.
"""


def _owner(library: str) -> str | None:
    """The Debian package that holds a library of this name."""
    for line in run("sh", "-c", 'dpkg-query --search "*/$0" 2>/dev/null; true', library).splitlines():
        package, _, path = line.partition(": ")
        if re.fullmatch(rf"(/usr)?/lib(64)?/({platform.machine()}-linux-gnu/)?[^/]+", path):
            return package.split(":")[0]
    return None


def _system_packages(bundle: Path) -> list[str]:
    """Those that hold what the bundle's libraries link to, and it does not carry."""
    files = [
        path
        for path in bundle.rglob("*")
        if path.is_file() and re.search(r"\.so(\.|$)|^tribogui$", path.name)
    ]
    needed = set(re.findall(r"NEEDED\s+(\S+)", run("objdump", "--private-headers", *files)))
    owners = {name: _owner(name) for name in needed - {path.name for path in files}}
    if lacking := [name for name, owner in owners.items() if not owner]:
        raise SystemExit(f"No installed package holds {', '.join(lacking)}.")
    packages = set(filter(None, owners.values())) - {"libc6"}
    # Ubuntu 24.04 and Debian 13 renamed some packages, with the ending t64.
    names = (
        f"{name} | {name.removesuffix('t64')}" if name.endswith("t64") else name for name in sorted(packages)
    )
    return [f"libc6 (>= {platform.libc_ver()[1]})", *names, "fontconfig-config"]


def _bundle(work: Path) -> Path:
    built_wheel(work)
    freeze(work)
    inner = (bundle := work / "tribogui") / "_internal"
    for link in [path for path in inner.iterdir() if path.is_symlink() and not path.exists()]:
        link.unlink()
    for pattern in (
        "llvmlite/binding/*.so",
        "libpython*",
        "**/lib-dynload/*.so",
    ):  # wheels' others break if stripped
        for library in inner.glob(pattern):
            run("strip", "--strip-unneeded", library)
    run(
        PYTHON,
        "-m",
        "compileall",
        "-q",
        "--invalidation-mode",
        "unchecked-hash",
        "-s",
        work,
        inner / "tribosolvers",
    )
    carried = {_owner(path.name) for path in inner.glob("lib*.so*") if not path.is_symlink()}
    others = {name: Path("/usr/share/doc") / name / "copyright" for name in sorted(filter(None, carried))}
    bootloader = distributions(name="pyinstaller", path=[str(site_packages())])
    packages = [*notices.needed_by_tribogui(site_packages()), *bootloader]
    notices.write_notices(bundle, packages, {"Python": notices.host_python_licence(), **others})
    for path in (ICON, *(PACKAGING / "linux").iterdir()):
        shutil.copy(path, bundle)
    return bundle


def _debian_package(work: Path, bundle: Path, depends: list[str]) -> Path:
    root = work / "deb"
    architecture = run("dpkg", "--print-architecture").strip()
    shutil.copytree(
        bundle, root / "opt/tribogui", symlinks=True, ignore=shutil.ignore_patterns("add-to-menu")
    )
    for source, target in (
        ("tribogui.desktop", "usr/share/applications/tribogui.desktop"),
        ("tribogui.svg", "usr/share/icons/hicolor/scalable/apps/tribogui.svg"),
        (notices.FILE, "usr/share/doc/tribogui/copyright"),
    ):
        (root / target).parent.mkdir(parents=True)
        shutil.copy(bundle / source, root / target)
    for folder in ("usr/bin", "DEBIAN"):
        (root / folder).mkdir()
    (root / "usr/bin/tribogui").symlink_to("/opt/tribogui/tribogui")
    size = round(megabytes(root) * 1e6 / 1024)
    control = _CONTROL.format(
        version=VERSION, architecture=architecture, kilobytes=size, depends=", ".join(depends)
    )
    (root / "DEBIAN/control").write_text(control, "utf-8")
    run("chmod", "-R", "u+rwX,go+rX,go-w", root)
    package = DIST / f"tribogui_{VERSION}_{architecture}.deb"
    run("dpkg-deb", "--root-owner-group", "-Zxz", "-z2", "--build", root, package)
    return package


def build(work: Path) -> list[Path]:
    for program, package in (("dpkg-deb", "dpkg"), ("objdump", "binutils")):
        require(program, package)
    bundle = _bundle(work)
    depends = _system_packages(bundle)
    lines = ["TriboGUI needs these system libraries, as Debian names them:", *depends, ""]
    (bundle / "SYSTEM-LIBRARIES.txt").write_text("\n".join(lines), "utf-8")
    tarball = DIST / f"tribogui-{VERSION}-linux-{platform.machine()}.tar.gz"
    run(
        "tar",
        "--create",
        "--gzip",
        "--owner=0",
        "--group=0",
        "--mode=go+rX",
        "--file",
        tarball,
        bundle.name,
        cwd=work,
    )
    return [bundle, tarball, _debian_package(work, bundle, depends)]
