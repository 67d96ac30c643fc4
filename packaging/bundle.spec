"""PyInstaller's recipe for the Linux folder and the macOS application. build.py runs it."""

import re
import sys
from pathlib import Path

from PyInstaller.utils.hooks import collect_data_files, collect_submodules, copy_metadata

from tribogui.version import __version__

UNUSED_MODULES = [
    *("numba.np.ufunc.tbbpool", "numba.np.ufunc.omppool"),  # no kernel is parallel
    *("dask", "distributed", "matplotlib", "pandas", "IPython", "PIL", "setuptools", "pkg_resources", "pip", "pytest"),
    *("tkinter", "sqlite3", "curses", "readline", "ssl", "_ssl", "_hashlib", "pydoc_data", "lib2to3"),
    *(f"scipy.{name}" for name in ("stats", "signal", "io", "cluster", "odr", "datasets", "fftpack")),
    *(f"PySide6.Qt{name}" for name in ("Network", "Qml", "Quick", "DBus", "Test", "UiTools", "PrintSupport")),
    *("pyqtgraph.examples", "pyqtgraph.opengl", "pyqtgraph.jupyter"),
]
ICONS = collect_data_files("qtawesome", includes=["fonts/materialdesignicons6-*"])
PLUGINS = r"platforms/libq(xcb|offscreen|cocoa)\.|imageformats/libqsvg|iconengines/|styles/|compose|ibus|xdgdesktop"
# Of the build system's libraries, only those that a desktop may lack. The rest must match its drivers.
CARRIED = r"lib(python|xcb-(cursor|icccm|image|keysyms|render-util|util|xkb)|xkbcommon|ffi|bz2|lzma|expat|uuid)"


def is_used(target, source):
    if "/Qt/plugins/" in target:
        return bool(re.search(PLUGINS, target))
    if re.search(r"/Qt/translations/|libQt6(Network|Qml|Quick|Wayland|Wl|Egl|Pdf|Virtual)|pyqtgraph/examples", target):
        return False
    from_system = sys.platform == "linux" and re.match(r"(/usr)?/lib(64)?/(?!python)", source)
    return not from_system or bool(re.match(CARRIED, Path(target).name))


analysis = Analysis(
    ["entry.py"],
    hiddenimports=[*collect_submodules("tribogui"), *collect_submodules("tribosolvers"), "scipy.optimize.elementwise"],
    datas=[*collect_data_files("triboresources"), *copy_metadata("numba"), *ICONS],
    excludes=UNUSED_MODULES,
    module_collection_mode={"tribosolvers": "py"},  # numba's cache needs the sources as files
)
binaries, datas = (
    [entry for entry in entries if is_used(*entry[:2]) and (entry[2] != "SYMLINK" or is_used(entry[1], ""))]
    for entries in (analysis.binaries, analysis.datas)
)
program = EXE(PYZ(analysis.pure), analysis.scripts, exclude_binaries=True, name="tribogui", console=sys.platform == "linux")
folder = COLLECT(program, binaries, datas, name="tribogui")

if sys.platform == "darwin":
    projects = {"CFBundleTypeName": "TriboGUI project", "CFBundleTypeExtensions": ["yaml", "yml"]}
    BUNDLE(
        folder,
        name="TriboGUI.app",
        icon=str(Path(DISTPATH) / "tribogui.icns"),
        bundle_identifier="TriboGUI",
        version=__version__,
        info_plist={
            "LSMinimumSystemVersion": "14.0",  # that of the NumPy and SciPy wheels
            "NSHighResolutionCapable": True,
            "CFBundleDocumentTypes": [projects | {"CFBundleTypeRole": "Editor", "LSHandlerRank": "Alternate"}],
        },
    )
