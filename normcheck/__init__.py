"""Checks a design against building codes, clause by clause."""

from normcheck.api import Checker, calc, check
from normcheck.base.errors import InputError, OutOfRange, Problem
from normcheck.base.quantity import Quantity
from normcheck.base.version import __version__
from normcheck.engine.calculation import Calculation
from normcheck.report import Report

__all__ = [
    "Calculation",
    "Checker",
    "InputError",
    "OutOfRange",
    "Problem",
    "Quantity",
    "Report",
    "__version__",
    "calc",
    "check",
]
