"""The raft on one mesh, in equilibrium with no hole and with a hole at a given place.

The intact raft is solved once on the whole mesh. What a hole adds is smooth away from it, so that is solved on a
mesh which keeps all the lines near the hole and ever fewer beyond. Its size hardly depends on the raft's.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from normcheck.core.text import Text
from normcheck.model.dataset import Array
from normcheck.solvers.outcomes import NotConvergedError
from normcheck.solvers.raft.balance import fall
from normcheck.solvers.raft.hole import bed_shares, piles_inside
from normcheck.solvers.raft.limits import cells_along, total_load
from normcheck.solvers.raft.plate import ILL_CONDITIONED, Plate
from normcheck.solvers.raft.problem import Raft
from normcheck.solvers.raft.result import RaftCollapse
from normcheck.solvers.raft.splines import Side

Centre = tuple[float, float]

MOST_ROUNDS = 60
_FEW_PILES = 40  # the loss of some changes the loads of all
_CHEAP_MESH, _BEARABLE_MESH = 40**4, 90**4  # cells along, times cells across cubed
_MISPLACED = 1e-6  # the share of the load that may be pulled by the bed or missed by it
_UNBALANCED = 1e-3
_STALLED = Text(
    "The area over which the raft lifts off its bed did not settle.",
    "Итерации по зоне отрыва плиты от основания не сошлись.",
)


class RaftFallsError(Exception):
    def __init__(self, collapse: RaftCollapse) -> None:
        super().__init__(collapse)
        self.collapse = collapse


@dataclass(frozen=True, slots=True)
class RaftState:
    """Fields are matrices over the sample points."""

    hole: Centre | None
    lines: tuple[Array, Array]
    bed: Array  # the subgrade modulus that is left
    inside: Array  # whether each pile is in the hole
    settlements: Array
    moments: tuple[Array, ...]  # as `Plate.moments` gives them
    pile_settlements: Array
    pile_loads: Array

    @property
    def pressures(self) -> Array:
        return np.asarray(self.bed * np.maximum(self.settlements, 0))


def _reach(raft: Raft, cell: float) -> float:
    """How far from the hole's centre the mesh keeps all its lines. The piles that take over the load need them too."""
    if not raft.piles:
        return 0.75 * raft.diameter
    fewer, more = sorted(cells_along(side, cell) for side in (raft.length, raft.width))
    spacing = (raft.length * raft.width / len(raft.piles)) ** 0.5
    if len(raft.piles) <= _FEW_PILES and more * fewer**3 <= (_CHEAP_MESH if raft.subgrade_modulus else _BEARABLE_MESH):
        return raft.length + raft.width + raft.diameter
    return max(0.75 * raft.diameter, min(raft.diameter / 2 + 2 * spacing, 24 * cell))


class RaftModel:
    """`work` estimates the seconds spent from the sizes of the matrices, so it is the same on every machine."""

    def __init__(self, raft: Raft, cell: float, reach: float | None = None) -> None:
        self.raft, self.work, self._reach = raft, 0.0, reach or _reach(raft, cell)
        piles = np.array([(p.x, p.y, p.stiffness, p.size + raft.thickness) for p in raft.piles], float).reshape(-1, 4)
        self.piles, self._springs = piles[:, :2], piles[:, 2]
        self.x = Side(raft.length, cells_along(raft.length, cell), piles[:, 0], piles[:, 3])
        self.y = Side(raft.width, cells_along(raft.width, cell), piles[:, 1], piles[:, 3])
        self.areas = np.outer(self.x.weights, self.y.weights)
        self._columns = np.array([(c.x, c.y, c.load, c.size) for c in raft.columns], float).reshape(-1, 4)
        spread = raft.pressure * raft.length * raft.width * np.array([raft.length, raft.width]) / 2
        turning = spread + self._columns[:, 2] @ self._columns[:, :2] + (raft.moment_y, raft.moment_x)
        self._statics = np.r_[total_load(raft), turning]  # the load, and its moments about the two axes
        self.intact = self._solve_intact()
        self._reactions = self.intact.pressures * self.areas

    def with_hole(self, centre: Centre) -> RaftState:
        raft, inside = self.raft, piles_inside(self.raft, self.piles, centre)
        bed = self.intact.bed
        if raft.subgrade_modulus:
            bed = raft.subgrade_modulus * bed_shares(raft, self.x, self.y, centre)
        plate = Plate(raft, self.x.around(centre[0], self._reach), self.y.around(centre[1], self._reach))
        # The intact plate is in balance with its old reactions, so they stand for the loads.
        return self._settle(plate, self.intact, centre, bed, inside, self._reactions, self.intact.pile_loads, 0.0)

    def _solve_intact(self) -> RaftState:
        raft, plate = self.raft, Plate(self.raft, self.x.whole(), self.y.whole())
        along = 12 * raft.moment_y * (self.x.points - raft.length / 2) / (raft.width * raft.length**3)
        across = 12 * raft.moment_x * (self.y.points - raft.width / 2) / (raft.length * raft.width**3)
        forces = (raft.pressure + along[:, None] + across) * self.areas
        xs, ys, loads, sizes = self._columns.T
        columns = (plate.x.means(xs, sizes + raft.thickness).T * loads) @ plate.y.means(ys, sizes + raft.thickness)
        flat, idle = np.zeros_like(self.areas), np.zeros(len(self.piles))
        bed, inside = flat + raft.subgrade_modulus, idle.astype(bool)
        unloaded = RaftState(None, (idle, idle), bed, inside, flat, (flat, flat, flat), idle, idle)
        return self._settle(plate, unloaded, None, bed, inside, forces, idle, columns)

    def _settle(
        self,
        plate: Plate,
        start: RaftState,
        hole: Centre | None,
        bed: Array,
        inside: Array,
        on_points: Array,
        on_piles: Array,
        other_loads: Array | float,
    ) -> RaftState:
        """Add to `start` what balances the loads. Newton's method: each round drops the springs that were pulled."""
        springs, hanging = bed * self.areas, self.raft.hanging_load * inside
        piles = self._springs * np.where(inside, self.raft.remaining_stiffness, 1.0)
        statics = self._statics + np.r_[hanging.sum(), hanging @ self.piles]
        if kind := fall(self.x, self.y, springs > 0, self.piles[piles > 0], statics[1:] / statics[0]):
            raise RaftFallsError(RaftCollapse(kind, list(hole) if hole else None, np.flatnonzero(inside).tolist()))
        loads = other_loads + plate.from_piles(on_piles + hanging - piles * start.pile_settlements)
        touching = start.settlements >= 0
        if not touching.all() and fall(
            self.x, self.y, touching & (springs > 0), self.piles[piles > 0], statics[1:] / statics[0]
        ):
            touching[:] = True
        for _ in range(MOST_ROUNDS):
            working = springs * touching
            added = plate.solve(working, piles, loads + plate.from_points(on_points - working * start.settlements))
            self._count(plate)
            settlements = start.settlements + plate.at_points(added)
            wrong = touching != (settlements >= 0)
            if springs[wrong] @ np.abs(settlements[wrong]) <= _MISPLACED * statics[0]:
                break
            touching ^= wrong
        else:
            raise NotConvergedError(_STALLED)
        sunk = start.pile_settlements + plate.at_piles(added)
        if not abs(np.vdot(working, settlements) + piles @ sunk - statics[0]) <= _UNBALANCED * statics[0]:
            raise NotConvergedError(ILL_CONDITIONED)
        moments = tuple(old + new for old, new in zip(start.moments, plate.moments(added), strict=True))
        return RaftState(hole, (plate.x.nodes, plate.y.nodes), bed, inside, settlements, moments, sunk, piles * sunk)

    def _count(self, plate: Plate) -> None:
        fewer, more = sorted(plate.shape)
        equations = 1e-3 + 3e-10 * more * fewer**3 + 4e-8 * self.areas.size
        self.work += equations * (2 if len(self.piles) else 1) + 2e-6 * len(self.piles)
