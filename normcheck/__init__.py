"""Checks a design against building codes, clause by clause."""

import importlib
from typing import TYPE_CHECKING, Any

from normcheck.core.version import __version__

if TYPE_CHECKING:
    from normcheck.api import Checker, calc, check, note, solve
    from normcheck.batch import check_many
    from normcheck.core.errors import InputError, OutOfRange, Problem
    from normcheck.core.quantity import Quantity
    from normcheck.engine.calculation import Calculation
    from normcheck.report import Report
    from normcheck.report.notes import Note
    from normcheck.report.summary import Checked

__all__ = [
    "Calculation",
    "Checked",
    "Checker",
    "InputError",
    "Note",
    "OutOfRange",
    "Problem",
    "Quantity",
    "Report",
    "__version__",
    "calc",
    "check",
    "check_many",
    "note",
    "solve",
]
_HOMES = ("core.errors", "core.quantity", "api", "batch", "engine.calculation", "report.notes")


def __getattr__(name: str) -> Any:
    """Each name is imported when it is first used, so that a command loads only what it needs."""
    for home in _HOMES if name in __all__ else ():
        if found := getattr(importlib.import_module(f"normcheck.{home}"), name, None):
            return found
    raise AttributeError(f"module 'normcheck' has no attribute '{name}'")


def __dir__() -> list[str]:
    return __all__
