"""Vertical stress on one vertical of an elastic half-space whose surface carries uniform loads."""

from __future__ import annotations

import bisect
import math
from collections import defaultdict
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass

_MOST_TRIALS = 100
_STRIDE, _STRIDES = 0.8, 25


@dataclass(frozen=True, slots=True)
class Load:
    """Rectangles that have a corner on the vertical, and discs that are centred on it. A pressure may be negative."""

    corners: tuple[tuple[float, float, float], ...] = ()  # the two sides and the pressure
    discs: tuple[tuple[float, float], ...] = ()  # the radius and the pressure

    @staticmethod
    def of_rectangles(rectangles: Iterable[Sequence[float]]) -> Load:
        """Each is the offsets of its centre along x and y, its sides along them, and its pressure."""
        merged: dict[tuple[float, float], float] = defaultdict(float)
        for x, y, side_x, side_y, pressure in rectangles:
            for a in (side_x / 2 + x, side_x / 2 - x):
                for b in (side_y / 2 + y, side_y / 2 - y):
                    merged[min(abs(a), abs(b)), max(abs(a), abs(b))] += pressure if a * b > 0 else -pressure
        return Load(tuple((a, b, pressure) for (a, b), pressure in merged.items() if a and pressure))

    def __add__(self, other: Load) -> Load:
        return Load(self.corners + other.corners, self.discs + other.discs)

    def __len__(self) -> int:
        return len(self.corners) + len(self.discs)

    def stress(self, z: float) -> float:
        total = 0.0
        for a, b, pressure in self.corners:
            slant = math.hypot(a, b, z)
            edges = a * b * z / slant * (1 / (a * a + z * z) + 1 / (b * b + z * z))
            total += pressure * (math.atan2(a * b, z * slant) + edges)
        return total / math.tau + sum(pressure * (1 - (z / math.hypot(r, z)) ** 3) for r, pressure in self.discs)

    def area(self, z: float) -> float:
        """The integral of the stress from the surface down to `z`."""
        total = 0.0
        for a, b, pressure in self.corners:
            flat, slant = math.hypot(a, b), math.hypot(a, b, z)
            along_a = a * math.log((b + flat) / (b + slant) * math.hypot(a, z) / a)
            along_b = b * math.log((a + flat) / (a + slant) * math.hypot(b, z) / b)
            total += pressure * (z * math.atan2(a * b, z * slant) + 2 * (along_a + along_b))
        discs = sum(pressure * (z + 2 * r - (z * z + 2 * r * r) / math.hypot(r, z)) for r, pressure in self.discs)
        return total / math.tau + discs


def fading_depth(
    load: Load, share: float, start: float, layers: Iterable[tuple[float, float]], water: float, buoyancy: float
) -> float:
    """The depth below which the load's stress stays under a share of the soil's own, or else the foot of the layers.

    The soil's own stress is `start` at the top. A layer is a thickness and a unit weight, which is less by `buoyancy`
    below the depth `water`.
    """
    tops, totals, weights = [0.0], [start], []
    for thickness, weight in layers:
        tops.append(tops[-1] + thickness)
        totals.append(totals[-1] + thickness * weight)
        weights.append(weight)
    weights.append(0.0)

    def bound(z: float) -> float:
        n = bisect.bisect_right(tops, z) - 1
        return share * (totals[n] + weights[n] * (z - tops[n]) - buoyancy * max(z - max(water, 0), 0))

    def excess(z: float) -> float:
        return load.stress(z) - bound(z)

    if all(pressure > 0 for *_, pressure in load.corners):  # the stress only falls
        faded = next((n for n, z in enumerate(tops) if excess(z) <= 0), None)
        return tops[-1] if faded is None else _root(excess, tops[faded - 1], tops[faded]) if faded else 0.0

    # The stress from a load that stands aside grows at first, so it may cross the bound again: search from below.
    force = sum(a * b * pressure for a, b, pressure in load.corners) + sum(math.pi * r * r * p for r, p in load.discs)
    below = tops[-1]
    for z in [*(tops[-1] * _STRIDE**n for n in range(_STRIDES)), 0.0]:
        if 3 * force > math.tau * z * z * bound(z) and excess(z) > 0:  # no load presses more than its resultant would
            return z if z == below else _root(excess, z, below)
        below = z
    return 0.0


def _root(function: Callable[[float], float], low: float, high: float) -> float:
    """False position, Illinois variant: scipy's solvers take longer to import than a whole check takes."""
    at_low, at_high = function(low), function(high)
    for _ in range(_MOST_TRIALS):
        if at_high in (0, at_low) or math.isclose(low, high, rel_tol=1e-11):
            break
        trial = high - at_high * (high - low) / (at_high - at_low)
        at_trial = function(trial)
        low, at_low = (high, at_high) if at_trial * at_high < 0 else (low, at_low / 2)
        high, at_high = trial, at_trial
    return high
