"""The search for the worst places of the hole: a coarse mesh scouts, and a fine one has the last word."""

from __future__ import annotations

import math

from normcheck.solvers.raft.effects import Peaks, peaks
from normcheck.solvers.raft.hole import piles_inside
from normcheck.solvers.raft.model import Centre, RaftFallsError, RaftModel
from normcheck.solvers.raft.places import STEP, Places

# What each stage may spend, in the units of `RaftModel.work`.
_FIRST_PASS, _CLIMBING, _CONFIRMING = 9.0, 4.0, 3.0
_STARTS, _RIVALS = 3, 16  # for each effect: places to climb from, and places to try on the fine mesh
# A place is a rival of the worst one if it reaches this share of it. A coarse mesh ranks shears poorly.
_CLOSE, _CLOSE_IN_SHEAR = 0.85, 0.5
_COMPASS = ((1, 0), (-1, 0), (0, 1), (0, -1), (1, 1), (-1, -1), (1, -1), (-1, 1))
_MOST_MOVES, _MOST_HOPS, _SETS_A_HOP = 40, 4, 24


def severity(found: Peaks, name: str) -> float:
    if name not in found:
        return -math.inf
    return -found[name].value if name == "least_pile_load" else found[name].value


class Survey:
    """The places tried on one mesh."""

    def __init__(self, model: RaftModel, places: Places, finer: Survey | None = None) -> None:
        self.model, self.places, self._finer = model, places, finer
        self.tried: dict[Centre, Peaks] = {}
        self._by_piles: dict[bytes, Centre] = {}
        self._limit = math.inf

    def at(self, centre: Centre) -> Peaks:
        if not self.model.raft.subgrade_modulus:
            held = piles_inside(self.model.raft, self.model.piles, centre).tobytes()
            centre = self._by_piles.setdefault(held, centre)
        if centre not in self.tried:
            try:
                self.tried[centre] = peaks(self.model, self.model.with_hole(centre))
            except RaftFallsError:
                if self._finer is None:
                    raise
                self.tried[centre] = self._finer.at(centre)
        return self.tried[centre]

    def allow(self, work: float) -> None:
        self._limit = self.model.work + work

    @property
    def spent(self) -> bool:
        return self.model.work > self._limit

    def leaders(self, name: str, count: int, apart: float) -> list[Centre]:
        """The worst place and its rivals, no two of them nearer than `apart`."""
        ranked = sorted(self.tried, key=lambda centre: -severity(self.tried[centre], name))
        best, chosen = severity(self.tried[ranked[0]], name), ranked[:1]
        floor = best - (1 - (_CLOSE_IN_SHEAR if name == "shear" else _CLOSE)) * abs(best)
        for centre in ranked[1:]:
            if len(chosen) == count or severity(self.tried[centre], name) <= floor:
                break
            if all(math.dist(centre, other) > apart for other in chosen):
                chosen.append(centre)
        return chosen

    def hop(self, name: str, centre: Centre) -> Centre:
        """Move to the worst of the full sets of piles close by, while that is worse."""
        for _ in range(_MOST_HOPS):
            start = centre
            for other in self.places.fullest_near(start, _SETS_A_HOP):
                if self.spent:
                    return centre
                if severity(self.at(other), name) > severity(self.at(centre), name):
                    centre = other
            if centre == start:
                break
        return centre

    def climb(self, name: str, centre: Centre, step: float, last_step: float) -> None:
        """Move to a worse neighbour while there is one, then halve the step."""
        for _ in range(_MOST_MOVES):
            if step < last_step:
                return
            here = severity(self.at(centre), name)
            for dx, dy in _COMPASS if self._finer is None or self.model.raft.piles else _COMPASS[:4]:
                if self.spent:
                    return
                other = self.places.folded(centre[0] + dx * step, centre[1] + dy * step)
                if severity(self.at(other), name) > here + 1e-5 * abs(here):
                    centre = other
                    break
            else:
                step /= 2


class HoleSearch:
    def __init__(self, coarse: RaftModel, fine: RaftModel) -> None:
        self.raft, self.places = fine.raft, Places(fine.raft)
        self.fine = Survey(fine, self.places)
        self.scout = self.fine if coarse is fine else Survey(coarse, self.places, self.fine)
        self.intact = peaks(fine, fine.intact)
        self.complete = self._every_set = True

    @property
    def positions(self) -> int:
        return len(self.scout.tried.keys() | self.fine.tried.keys())

    def run(self) -> Peaks:
        """The worst of each effect. Raises `RaftFallsError` at the first place where the raft falls."""
        self._first_pass()
        self._refine()
        self._confirm()
        everything = [self.intact, *self.fine.tried.values()]
        return {name: max(everything, key=lambda found: severity(found, name))[name] for name in self.intact}

    def _first_pass(self) -> None:
        raft, scout, places = self.raft, self.scout, self.places
        before, near = scout.model.work, min(raft.diameter / 3, raft.width / 2, raft.length / 2)
        for centre in ((raft.length / 2, raft.width / 2), (raft.length / 2, near), (near, near)):
            scout.at(places.folded(*centre))
        most = max(int(_FIRST_PASS * len(scout.tried) / (scout.model.work - before)), 50)
        sets = places.pile_sets(most)
        self._every_set = sets is not None
        centres = sets or []
        # With no bed, only the piles in the hole matter.
        if raft.subgrade_modulus or sets is None:
            columns = places.under_columns()
            grid, whole = places.grid(max(most - len(centres) - min(len(columns), most // 2), most // 2))
            centres = [*grid, *sorted(columns[: most // 2]), *centres]
            # Away from the edges of a bare raft, one place is like the next.
            bare = not raft.columns and not raft.piles
            self.complete = self._every_set and (bare or whole) and len(columns) <= most // 2
        scout.allow(2 * _FIRST_PASS)
        for centre in centres:
            if scout.spent:
                self.complete = False
                break
            scout.at(centre)

    def _refine(self) -> None:
        scout, step = self.scout, STEP * self.raft.diameter
        if self._every_set and not self.raft.subgrade_modulus:
            return
        scout.allow(_CLIMBING)
        for rank, name, centre in self._in_turn(_STARTS, 1.5 * step):
            if scout.spent:
                self.complete &= rank > 0
                return
            if not self._every_set:
                centre = scout.hop(name, centre)
            scout.climb(name, centre, step / 2, step / (20 if self.raft.piles else 10))

    def _confirm(self) -> None:
        if self.scout is self.fine:
            return
        self.fine.allow(_CONFIRMING)
        step = STEP * self.raft.diameter
        for name in self.intact:
            self.fine.at(self.scout.leaders(name, 1, 0)[0])
        rivals = self._in_turn(_RIVALS // 2, step) if self.raft.subgrade_modulus else self._in_turn(_RIVALS, 0)
        for _, _, centre in rivals:
            if not self.fine.spent:
                self.fine.at(centre)
        for name in self._sought() if self.raft.subgrade_modulus else ():
            self.fine.climb(name, self.fine.leaders(name, 1, 0)[0], step / 8, step / 20)

    def _in_turn(self, count: int, apart: float) -> list[tuple[int, str, Centre]]:
        """The worst place for each effect, then the second worst for each, and so on."""
        ranked = [(n, name, c) for name in self._sought() for n, c in enumerate(self.scout.leaders(name, count, apart))]
        return sorted(ranked, key=lambda each: each[0])

    def _sought(self) -> list[str]:
        return [name for name in self.intact if name != "piles_dropped"]
