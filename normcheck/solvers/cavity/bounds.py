"""The stability factor and the critical cavity, each between the bounds of limit analysis."""

from __future__ import annotations

import math

from normcheck.solvers.cavity.ground import check_cavity, is_loose, skeleton
from normcheck.solvers.cavity.problem import Cover
from normcheck.solvers.cavity.results import Bracket

FACTORS = (0.2, 20.0)  # the ranges that are searched
WIDTHS = (0.1, 100.0)


def solve_stability(cover: Cover) -> Bracket:
    """What cohesion, tensile strength and the tangent of the angle of friction must be divided by for a collapse."""
    ground = skeleton(cover)
    check_cavity(cover)
    if is_loose(ground):
        return Bracket(0.0, 0.0)
    from normcheck.solvers.cavity.mechanism import mechanism_picture
    from normcheck.solvers.cavity.search import RootSearch

    search = RootSearch(ground, cover.cavity, start=1.5)
    bracket = _rounded(*search.run(*FACTORS))
    if bracket.high is None or search.mechanism is None:
        return bracket
    return Bracket(bracket.low, bracket.high, mechanism_picture(*search.mechanism, cover))


def solve_critical_cavity(cover: Cover) -> Bracket:
    """The width at which the stability factor is 1. The cover's own cavity plays no part."""
    ground = skeleton(cover)
    if is_loose(ground):
        return Bracket(0.0, 0.0)
    from normcheck.solvers.cavity.search import RootSearch

    roof = ground.slices[0].material
    guess = 5 * roof.cohesion / roof.unit_weight
    return _rounded(*RootSearch(ground, None, start=min(max(guess, 1.0), 30.0)).run(*WIDTHS))


def _rounded(low: float, high: float | None) -> Bracket:
    """Outwards, to the digits that the solver's tolerance leaves."""
    if low == 0 or high is None:
        return Bracket(low, high)
    scale = 10 ** (3 - math.floor(math.log10(low) - 0.3))
    return Bracket(math.floor(low * scale) / scale, math.ceil(high * scale) / scale)
