"""Where to try the hole first."""

from __future__ import annotations

import functools
import itertools
import math

import numpy as np

from normcheck.model.dataset import Array
from normcheck.solvers.geometry import placements
from normcheck.solvers.raft.model import Centre
from normcheck.solvers.raft.problem import Raft

STEP = 0.25  # of the grid, in diameters
_MOST_NEAR = 80


class Places:
    """Of places that mirror each other in a symmetric raft, only the one nearest to the origin is given."""

    def __init__(self, raft: Raft) -> None:
        self.raft, self.radius, self._sides = raft, raft.diameter / 2, (raft.length, raft.width)
        self._piles = np.array([(pile.x, pile.y) for pile in raft.piles], float).reshape(-1, 2)
        columns = np.array([(c.x, c.y, c.load, c.size) for c in raft.columns], float).reshape(-1, 4)
        piles = np.array([(p.x, p.y, p.stiffness, p.size) for p in raft.piles], float).reshape(-1, 4)
        self.fullest_near = functools.cache(self._fullest_near)
        self._mirrors = [
            not moment and _mirrored(columns, axis, side) and _mirrored(piles, axis, side)
            for axis, (side, moment) in enumerate(zip(self._sides, (raft.moment_y, raft.moment_x), strict=True))
        ]

    def folded(self, x: float, y: float) -> Centre:
        x, y = (
            round(float(min(value, side - value) if mirror else value), 10) + 0.0
            for value, side, mirror in zip((x, y), self._sides, self._mirrors, strict=True)
        )
        return x, y

    def grid(self, most: int) -> tuple[list[Centre], bool]:
        """Over the plan and a step beyond it, and whether it is whole. The middle is thinned first, then the edges."""
        for skip in itertools.count(1):
            xs, ys = (self._lines(side, mirror, skip) for side, mirror in zip(self._sides, self._mirrors, strict=True))
            if len(xs) * len(ys) <= most or skip * STEP * self.raft.diameter > max(self._sides):
                break
        return [self.folded(x, y) for x in xs for y in ys], skip == 1

    def _lines(self, side: float, mirror: bool, skip: int) -> list[float]:
        steps = math.ceil(side / 2 / (STEP * self.raft.diameter))
        edge = range(-1, 5) if skip <= 4 else range(1, 3)
        half = [side / 2 * n / steps for n in range(-1, steps + 1) if n in edge or n % skip == 0 or n == steps]
        return half if mirror else half + [side - value for value in half[-2::-1]]

    def under_columns(self) -> list[Centre]:
        """The heaviest first."""
        columns = sorted(self.raft.columns, key=lambda column: -abs(column.load))
        return list(dict.fromkeys(self.folded(column.x, column.y) for column in columns))

    def pile_sets(self, most: int) -> list[Centre] | None:
        """A place for every set of piles that the hole can hold, or None if there are too many."""
        found: dict[bytes, Centre] = {}
        middle = np.where(self._mirrors, np.array(self._sides) / 2 + 1e-9, np.inf)
        for group in placements(self._piles, self.radius):
            wanted = (group.centres <= middle).all(axis=1) & group.held.any(axis=1)
            for centre, held in zip(group.centres[wanted], group.held[wanted], strict=True):
                if (key := group.near[held].tobytes()) not in found:
                    found[key] = self.folded(*centre)
            if len(found) > most:
                return None
        return sorted(found.values())

    def _fullest_near(self, centre: Centre, most: int) -> list[Centre]:
        """Places within a step of the grid, nearest first, whose piles are not all in some fuller hole close by."""
        reach = STEP * self.raft.diameter
        piles = self._piles[np.hypot(*(self._piles - centre).T) <= self.radius + reach]
        if len(piles) > _MOST_NEAR:  # among so many, one pile more or less matters little
            return []
        found: dict[frozenset[int], Array] = {}
        for group in placements(piles, self.radius):
            for n in np.flatnonzero(np.hypot(*(group.centres - centre).T) <= reach):
                found.setdefault(frozenset(group.near[group.held[n]].tolist()), group.centres[n])
        fullest: list[frozenset[int]] = []
        for held in sorted(found, key=len, reverse=True):
            if not any(held < other for other in fullest):
                fullest.append(held)
        nearest = sorted((found[held] for held in fullest), key=lambda place: math.dist(place, centre))
        return [self.folded(*place) for place in nearest[:most]]


def _mirrored(points: Array, axis: int, side: float) -> bool:
    images = points.copy()
    images[:, axis] = side - images[:, axis]
    return sorted(points.round(9).tolist()) == sorted(images.round(9).tolist())
