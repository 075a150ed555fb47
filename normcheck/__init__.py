"""Checks a design against building codes, clause by clause."""

from normcheck.api import Checker, calc, check
from normcheck.base.errors import InputError, OutOfRange, Problem
from normcheck.base.quantity import Quantity
from normcheck.base.version import __version__
from normcheck.batch import check_many
from normcheck.engine.calculation import Calculation
from normcheck.report import Report
from normcheck.report.summary import Checked

__all__ = [
    "Calculation",
    "Checked",
    "Checker",
    "InputError",
    "OutOfRange",
    "Problem",
    "Quantity",
    "Report",
    "__version__",
    "calc",
    "check",
    "check_many",
]
