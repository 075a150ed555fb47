"""Rounding for reports."""

from normcheck.core.tolerance import equal
from normcheck.engine.results import Comparison


def rounded_utilisation(comparison: Comparison) -> float | None:
    """To three decimals, or as many more as keep it on its own side of 1."""
    used = comparison.utilisation
    if used is None or equal(used, 1):
        return used and 1.0
    return next(rounded for places in range(3, 12) if (rounded := round(used, places)) != 1)
