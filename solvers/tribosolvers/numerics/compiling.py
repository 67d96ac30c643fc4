"""Compiling the numba kernels once, into a cache for each user.

A child process does the compiling. That keeps the interpreter lock free for the window,
and makes the wait something that can be abandoned.
"""

import atexit
import hashlib
import os
import shutil
import subprocess
import sys
import tempfile
import threading
import time
from collections.abc import Callable, Sequence
from functools import cache
from importlib import import_module
from pathlib import Path
from typing import TypeVar, cast

import platformdirs

from tribosolvers.core.progress import Progress, Step

Function = TypeVar("Function", bound=Callable[..., object])

COMPILING = "Compiling the solvers for this computer. This happens once."
CHILD_FLAG = "--compile-kernels"
_UNUSED_SECONDS = 30 * 86400

_lock = threading.Lock()
_children: dict[str, subprocess.Popen[bytes]] = {}
_loaded: set[str] = set()


def _processor() -> str:
    """What numba's cache tells processors apart by, found without the slow import of numba."""
    import llvmlite.binding as llvm

    try:
        features = llvm.get_host_cpu_features().flatten()
    except RuntimeError:  # LLVM cannot list them on every system
        features = ""
    overrides = [os.environ.get(f"NUMBA_{name}") for name in ("CPU_NAME", "CPU_FEATURES", "ENABLE_AVX")]
    return f"{llvm.get_process_triple()} {llvm.get_host_cpu_name()} {features} {overrides}"


@cache
def cache_folder() -> Path:
    """A folder for this exact source, because numba misses an edit to a callee in another file.

    It is also for this processor, because several computers may share a home folder.
    """
    from importlib.metadata import version

    digest = hashlib.sha256(f"{sys.version} {version('numba')} {_processor()}".encode())
    for path in sorted(Path(__file__).parents[1].rglob("*.py")):
        if "kernel" in path.name or path.name in ("oil_tables.py", "layers.py", "compiling.py"):
            digest.update(f"{path} {path.stat().st_mtime_ns}".encode() + path.read_bytes())
    base = os.environ.get("NUMBA_CACHE_DIR") or platformdirs.user_cache_dir("TriboGUI", appauthor=False)
    folder = Path(base) / "kernels" / digest.hexdigest()[:16]
    try:
        folder.mkdir(parents=True, exist_ok=True)
        os.utime(folder)
        tempfile.TemporaryFile(dir=folder).close()
        for other in folder.parent.iterdir():
            if time.time() - other.stat().st_mtime > _UNUSED_SECONDS:
                shutil.rmtree(other, ignore_errors=True)
    except OSError:
        folder = Path(tempfile.mkdtemp(prefix="tribogui-"))
        atexit.register(shutil.rmtree, folder, ignore_errors=True)
        os.environ["NUMBA_CACHE_DIR"] = str(folder)  # the child must choose the same
        return cache_folder.__wrapped__()
    return folder


@cache
def _compiler() -> type:
    from numba.core.compiler import Compiler

    class WithoutOverlap(Compiler):  # type: ignore[misc]
        def define_pipelines(self) -> object:
            self.state.flags.noalias = True
            return super().define_pipelines()

    return WithoutOverlap


def kernel(function: Function) -> Function:
    """Compile a function. Kernels are serial and release the interpreter lock, so threads can share work.

    A kernel cannot allocate an array. In return numba counts no references to them (`_nrt`), which would
    take a quarter of the time. Pasting each kernel into its callers saves another third.

    What a kernel writes through one argument, it must not reach through another. In return its loops are
    vectorised however short they are. Python cannot call one whose name begins with an underscore.
    """
    import numba

    before = numba.config.CACHE_DIR
    numba.config.CACHE_DIR = str(cache_folder())
    try:
        arithmetic = {"contract", "reassoc", "arcp", "nsz"}  # NaN and infinity keep their meaning
        is_private = function.__name__.startswith("_")
        compiled = numba.njit(
            function,
            nogil=True,
            cache=not is_private,
            no_cpython_wrapper=is_private,
            no_cfunc_wrapper=True,
            pipeline_class=_compiler(),
            error_model="numpy",
            fastmath=arithmetic,
            forceinline=True,
            _nrt=False,
        )
        return cast(Function, compiled)
    finally:
        numba.config.CACHE_DIR = before


def inlined(function: Function) -> Function:
    """A helper that is pasted into the kernels that call it, and so may return part of an array."""
    import numba

    return cast(Function, numba.njit(function, inline="always"))


def _stamp(module: str) -> Path:
    return cache_folder() / f"{module}.done"


def await_compiled(modules: Sequence[str], progress: Progress) -> None:
    """Have a child compile what is missing, in this order. It goes on if the wait is abandoned."""
    with _lock:
        if missing := [
            module for module in modules if not _stamp(module).exists() and module not in _children
        ]:
            _children.update(dict.fromkeys(missing, _start_child(missing)))
    for module in modules:
        while not _stamp(module).exists() and module in _children and _children[module].poll() is None:
            progress(Step(COMPILING))
            time.sleep(0.03)


def load(module: str, progress: Progress) -> None:
    """Make a module's kernels ready. Its `exercise()` must call each with the types of real use."""
    if module not in _loaded:
        await_compiled([module], progress)
        import_module(module).exercise()  # compiles here if the child could not
        _loaded.add(module)


def compile_now(*modules: str) -> None:
    """One process at a time, since numba's cache is not safe against two writers."""
    from filelock import FileLock

    for module in modules:
        with FileLock(cache_folder() / "lock"):
            if not _stamp(module).exists():
                import_module(module).exercise()
                _stamp(module).touch()


def _start_child(modules: list[str]) -> subprocess.Popen[bytes]:
    root = str(Path(__file__).parents[2])
    code = f"import sys; sys.path.insert(0, {root!r}); import {__name__} as c; c.compile_now(*sys.argv[1:])"
    child = subprocess.Popen(
        [sys.executable, *([CHILD_FLAG] if getattr(sys, "frozen", False) else ["-P", "-c", code]), *modules],
        stdin=subprocess.DEVNULL,
        stdout=subprocess.DEVNULL,
        stderr=subprocess.DEVNULL,
        creationflags=getattr(subprocess, "CREATE_NO_WINDOW", 0),
    )
    atexit.register(child.wait)
    atexit.register(child.kill)
    return child
