"""The search for the stability factor or the width at which the multiplier on the loads is 1.

Only what a solved bound shows is kept: the cover stands where the lower bound is at least 1, and falls where the upper
one is at most 1. Secants on logarithms merely choose where to try, and the gap between the bounds where to refine.
"""

from __future__ import annotations

import math
from collections.abc import Callable

from normcheck.core.text import Text
from normcheck.solvers.cavity.collapse import first_mesh, plastic_body
from normcheck.solvers.cavity.ground import Skeleton
from normcheck.solvers.cavity.limit.body import RigidPlastic
from normcheck.solvers.cavity.limit.conic import UnsolvedError
from normcheck.solvers.cavity.limit.lower import Static, lower_bound
from normcheck.solvers.cavity.limit.marking import marked
from normcheck.solvers.cavity.limit.upper import Kinematic, upper_bound
from normcheck.solvers.outcomes import NotConvergedError

APART = 1.05
_GAP, _GAP_IF_LARGE, _LARGE = (
    0.03,
    0.042,
    500,
)  # the gap at which a mesh is fine enough, and the triangles of a large one
_CROSSED = 0.01  # for a round body the upper side is an estimate, which may fall this far below the lower bound
_MARGIN = 0.002  # a trial stands this far on the safe side of the root that is expected
_STRIDE, _PROBE = math.log(3), 0.2  # the longest step, and the longest over which a slope is measured
_FLAT = 0.6  # a slope below this magnifies the gap, so it is measured again as the gap closes
_STRETCH = math.log(1.5)  # beyond it a mesh is made anew
_ROUGH = 0.35  # a slope that was measured at a wider gap is measured again
_MOST_ROUNDS, _MOST_WORK = 60, 20_000  # work is triangles, summed over the solves

_STALLED = Text(
    "Limit analysis did not bring its bounds within 5 % of each other. This says nothing about the cover.",
    "Нижняя и верхняя оценки предельного анализа не сошлись до 5 %. Об устойчивости покровной толщи это не говорит.",
)


class RootSearch:
    """For the factor over a given cavity, or for the width if none is given. `x` is the logarithm of what is sought."""

    def __init__(self, ground: Skeleton, cavity: float | None, start: float) -> None:
        self.ground, self.cavity = ground, cavity
        # With no friction, dividing the strength is the same as multiplying the loads, so every solve gives a bound.
        self.proportional = cavity is not None and not any(each.material.friction_angle for each in ground.slices)
        self.low, self.high = -math.inf, math.inf
        self.slope = 1.0  # how fast the multiplier's logarithm falls with x
        self.probed_gap = math.inf  # between the bounds, where the slope was last measured
        self.x = self.meshed_at = math.log(start)
        self.mesh = first_mesh(ground, cavity or start)
        self.step = 0.0  # the last one
        self.work = 0
        self.mechanism: tuple[RigidPlastic, Kinematic] | None = None

    def run(self, least: float, most: float) -> tuple[float, float | None]:
        floor, ceiling = math.log(least), math.log(most)
        for _ in range(_MOST_ROUNDS):
            try:
                self._round(floor, ceiling)
            except UnsolvedError:
                raise NotConvergedError(_STALLED) from None
            if self.low - self.high > _CROSSED:
                break
            if self._closed():
                return math.exp(min(self.low, self.high)), math.exp(max(self.low, self.high))
            if self.low >= ceiling:
                return most, None
            if self.high <= floor:
                return 0.0, least
        raise NotConvergedError(_STALLED)

    def _closed(self) -> bool:
        return abs(self.high - self.low) <= math.log(APART) - 1e-3

    def _round(self, floor: float, ceiling: float) -> None:
        x = self.x
        if self.cavity is None and abs(x - self.meshed_at) > _STRETCH:
            self.mesh, self.meshed_at = first_mesh(self.ground, math.exp(x)), x
        body = self._body(x)
        static, kinematic = self._lower(x, body), self._upper(x, body)
        below, above = _log(static.multiplier), _log(kinematic.multiplier)
        self.mechanism = body, kinematic
        if self.low >= ceiling or self.high <= floor:
            return
        middle, gap = (below + above) / 2, above - below
        near = abs(middle) <= max(gap, 0.02 * self.slope)
        if not near or self.probed_gap > _ROUGH or (self.slope < _FLAT and self.probed_gap > 2.5 * gap):
            self.probed_gap = gap if near else math.inf
            step = math.copysign(min(max(abs(middle) / self.slope, 0.05), _PROBE), middle)
            self._learn(step, _log(self._upper(x + step).multiplier) - above)
        if near and gap / self.slope <= (_GAP if len(self.mesh) < _LARGE else _GAP_IF_LARGE):
            self._approach(self._lower, x, below, -1)
            if len(self.mesh) < _LARGE or not self._closed():
                self._approach(self._upper, x, above, 1)
        if near:
            self.mesh = self.mesh.refined(marked(body, static, kinematic))
        longest = max(abs(self.step) / 2, 0.05) if middle * self.step < 0 else _STRIDE  # so that it cannot swing
        self.step = min(max(middle / self.slope, -longest), longest)
        x += self.step
        if not self.low < x < self.high and math.isfinite(self.high - self.low):
            x = (self.low + self.high) / 2
        self.x = min(max(x, self.low, floor), self.high, ceiling)

    def _approach(self, bound: Callable[[float], Static | Kinematic], x: float, value: float, side: int) -> None:
        """Try just beyond this bound's root, on the side where it proves something."""
        for attempt in (1, 2, 3):
            trial = x + value / self.slope + side * attempt * _MARGIN
            if side * ((self.high if side > 0 else self.low) - trial) <= _MARGIN:
                return
            found = _log(bound(trial).multiplier)
            self._learn(trial - x, found - value)
            x, value = trial, found
            if side * value <= 0 and self._closed():
                return

    def _learn(self, step: float, change: float) -> None:
        if abs(step) > 2 * _MARGIN and change / step < 0:
            self.slope = max(-change / step, 0.05)

    def _body(self, x: float) -> RigidPlastic:
        cavity, factor = (math.exp(x), 1.0) if self.cavity is None else (self.cavity, math.exp(x))
        return plastic_body(self.ground, self.mesh, cavity, factor)

    def _lower(self, x: float, body: RigidPlastic | None = None) -> Static:
        self._spend()
        static = lower_bound(body or self._body(x))
        if static.multiplier >= 1:
            self.low = max(self.low, x)
        elif self.proportional and static.multiplier > 0.5:
            self.low = max(self.low, x + math.log(static.multiplier))
        return static

    def _upper(self, x: float, body: RigidPlastic | None = None) -> Kinematic:
        self._spend()
        kinematic = upper_bound(body or self._body(x))
        if kinematic.multiplier <= 1:
            self.high = min(self.high, x)
        elif self.proportional and kinematic.multiplier < 2:
            self.high = min(self.high, x + math.log(kinematic.multiplier))
        return kinematic

    def _spend(self) -> None:
        self.work += len(self.mesh)
        if self.work > _MOST_WORK:
            raise NotConvergedError(_STALLED)


def _log(multiplier: float) -> float:
    return math.log(max(multiplier, 1e-3))
