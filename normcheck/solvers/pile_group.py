"""Piles under a rigid cap, and the worst place for a circle in which they lose their ground.

The cap stays a plane, so a pile's load is its stiffness times a linear function of x and y. The three coefficients
follow from vertical equilibrium and that of both moments.
"""

from __future__ import annotations

import dataclasses
import itertools
from dataclasses import dataclass

import numpy as np

from normcheck.core.tolerance import PARTS
from normcheck.model.dataset import Array
from normcheck.solvers.geometry import Placements, placements

_SINGULAR = 1e-11  # an eigenvalue of the stiffness below this share of the largest is zero


@dataclass(frozen=True, slots=True)
class Group:
    """The load acts at the centroid of the piles. A positive `moment_x` presses the side of larger y, and a positive
    `moment_y` that of larger x. Inside the circle a pile keeps the share `stiffness` of its stiffness, hangs `drag`
    on the cap and has `capacity_inside`. One with no stiffness carries nothing.
    """

    points: Array
    load: float
    moment_x: float
    moment_y: float
    capacity: Array
    stiffness: Array
    drag: Array
    capacity_inside: Array


@dataclass(frozen=True, slots=True)
class Worst:
    """The governing place. If the cap is not supported there, no pile has a load."""

    centre: tuple[float, float]
    inside: list[int]
    pile: int | None = None
    load: float | None = None
    capacity: float | None = None
    least_load: float | None = None  # of any pile at any place; below zero it is pulled

    @property
    def supported(self) -> bool:
        return self.pile is not None


class Cap:
    def __init__(self, group: Group) -> None:
        # Survey coordinates are large, and their binary noise would decide who stands on the rim.
        self.group, self.local = group, (group.points - group.points[0]).round(7)
        centred = self.local - self.local.mean(axis=0)
        size = np.abs(centred).max() or 1.0
        self.shape = np.column_stack([np.ones(len(centred)), centred / size])
        self.forces = np.array([group.load, group.moment_y / size, group.moment_x / size])
        self.intact = self.shape.T @ self.shape
        self.rank = int(_stiff(np.linalg.eigvalsh(self.intact), len(centred)).sum())

    def planes(self, places: Placements) -> tuple[Array, Array]:
        """For each place, the three coefficients of the cap's plane, and whether the cap is supported at all."""
        shape, lost = self.shape[places.near], places.held * (1 - self.group.stiffness[places.near])
        stiffness = self.intact - _times(lost, (shape[:, :, None] * shape[:, None, :]).reshape(-1, 9)).reshape(-1, 3, 3)
        forces = self.forces + _times(places.held * self.group.drag[places.near], shape)
        values, axes = np.linalg.eigh(stiffness)
        stiff, along = _stiff(values, len(self.shape)), np.einsum("kij,ki->kj", axes, forces)
        balanced = (stiff | (np.abs(along) <= np.abs(forces).max(axis=1, keepdims=True) / PARTS)).all(axis=1)
        planes = np.einsum("kij,kj->ki", axes, np.divide(along, values, out=np.zeros_like(along), where=stiff))
        # A cap that has become free to rock is not supported, even if this one load happens to balance.
        return planes, balanced & (stiff.sum(axis=1) == self.rank)

    def contenders(self, places: Placements, planes: Array, most: float, least: float) -> Array:
        """The near piles, then those others that these planes might use beyond `most`, or load below `least`."""
        low, high = planes.min(axis=0), planes.max(axis=0)
        middle, spread = (self.shape * (high + low)).sum(axis=1), (np.abs(self.shape) * (high - low)).sum(axis=1)
        wanted = ((middle + spread) / 2 >= most * self.group.capacity) | ((middle - spread) / 2 <= least)
        wanted[places.near] = False
        return np.concatenate([places.near, np.flatnonzero(wanted)])

    def loads(self, places: Placements, planes: Array, piles: Array) -> tuple[Array, Array]:
        """For each place, the loads on piles that start with the near ones, and which of those piles are inside."""
        inside = np.zeros((len(planes), len(piles)), bool)
        inside[:, : len(places.near)] = places.held
        return _times(planes, self.shape[piles].T) * np.where(inside, self.group.stiffness[piles], 1.0), inside


def _times(a: Array, b: Array) -> Array:
    """A matrix product on one core. These are small, and BLAS threads make them far slower on a busy machine."""
    return np.asarray(np.einsum("ij,kj->ik", a, np.ascontiguousarray(b.T)))


def _stiff(eigenvalues: Array, piles: int) -> Array:
    return eigenvalues > _SINGULAR * piles


def worst_circle(group: Group, diameter: float) -> Worst:
    """The place at which some pile uses most of its capacity, over all places of the circle and none."""
    cap, radius = Cap(group), diameter / 2
    far_away = Placements(np.zeros(0, int), cap.local.max(axis=0)[None] + diameter + 1, np.zeros((1, 0), bool))
    worst, most, least = Worst((0, 0), []), -np.inf, np.inf
    for places in itertools.chain([far_away], placements(cap.local, radius) if radius else ()):
        planes, supported = cap.planes(places)
        if not supported.all():
            return Worst(*_describe(group, places, int(supported.argmin())))
        piles = cap.contenders(places, planes, most, least)
        loads, inside = cap.loads(places, planes, piles)
        capacities = np.where(inside, group.capacity_inside[piles], group.capacity[piles])
        used = loads / np.maximum(capacities, 1e-100)
        at = np.unravel_index(used.argmax(), used.shape)
        if not worst.supported or used[at] > most + abs(most) / PARTS:
            centre, held = _describe(group, places, int(at[0]))
            worst, most = Worst(centre, held, int(piles[at[1]]), float(loads[at]), float(capacities[at])), used[at]
        least = min(least, float(loads.min(where=~inside | (group.stiffness[piles] > 0), initial=np.inf)))
    return dataclasses.replace(worst, least_load=0.0 if abs(least) <= abs(worst.load or 0) / PARTS else least)


def _describe(group: Group, places: Placements, place: int) -> tuple[tuple[float, float], list[int]]:
    x, y = (places.centres[place] + group.points[0]).round(9).tolist()
    return (x + 0.0, y + 0.0), places.near[places.held[place]].tolist()
