"""Film thickness, friction and temperature of elastohydrodynamic contacts.

The names below are the public API; see docs/automation.md. Every submodule is internal.
"""

from tribogui.api import CaseResult, from_dict, load, run, save
from tribogui.oils import lubricant
from tribogui.project.document import Project
from tribogui.project.text.errors import InputError
from tribogui.version import __version__

__all__ = [
    "CaseResult",
    "InputError",
    "Project",
    "__version__",
    "from_dict",
    "load",
    "lubricant",
    "run",
    "save",
]
