"""Perfectly plastic Mohr-Coulomb soil with a cut-off in tension: the exact return of a stress to the criterion.

Stresses are rows of xx, yy, xy and the one out of the plane, and tension is positive. In ordered principal stresses
the criterion is a few planes, so the return to each face, edge and corner is an affine map. They are tried in turn.
"""

from __future__ import annotations

import itertools
import math
from collections.abc import Sequence

import numpy as np

from normcheck.model.dataset import Array
from normcheck.solvers.cavity.problem import Material

_SHEAR = ((0, 2), (1, 2), (0, 1))  # the greater and the lesser stress of planes 0 to 2; planes 3 to 5 cut tension off
_ACTIVE = (
    (0,),
    (0, 1),
    (0, 2),
    (3,),
    (0, 3),
    (3, 4),
    *(each for each in itertools.combinations(range(5), 3) if each != (0, 1, 2)),
)
_SLACK = 1e-7  # kPa
_FAR = 1e9  # kPa: a cut-off that is never reached


class Soils:
    """The material at each point of integration."""

    def __init__(self, materials: Sequence[Material], which: Array) -> None:
        self.which = which
        self.lame, self.shear = np.array([_constants(each) for each in materials]).T[:, which]
        self.sine, self.strength, self.tension = np.array([_strength(each) for each in materials]).T[:, which]
        self._maps = np.array([_returns(each) for each in materials]).swapaxes(0, 1).copy()

    def elastic(self, strain: Array) -> Array:
        stress = 2 * self.shear * strain + self.lame * (strain[0] + strain[1] + strain[3])
        stress[2] = self.shear * strain[2]
        return np.asarray(stress)

    def excess(self, stress: Array) -> Array:
        """How far each stress is beyond the criterion, in kPa."""
        centre, radius = _circle(stress)
        return self._excess(np.maximum(centre + radius, stress[3]), np.minimum(centre - radius, stress[3]))

    def _excess(self, most: Array, least: Array) -> Array:
        return np.asarray(
            np.maximum((most - least + (most + least) * self.sine) / 2 - self.strength, most - self.tension)
        )

    def returned(self, trial: Array) -> Array:
        at = np.flatnonzero(self.excess(trial) > _SLACK)
        xx, yy, xy, out = part = trial[:, at]
        centre, radius = _circle(part)
        major, minor = centre + radius, centre - radius
        ordered = np.column_stack(
            [np.maximum(major, out), np.clip(out, minor, major), np.minimum(minor, out), np.ones(len(at))]
        )

        found = np.repeat(self.tension[at, None], 3, axis=1)  # the apex, unless something else fits
        left: Array = np.arange(len(at))
        for maps in self._maps:
            if not len(left):
                break
            image = np.einsum("pij,pj->ip", maps[self.which[at[left]]], ordered[left])
            fits = image[3:].min(axis=0) >= -_SLACK
            found[left[fits]] = image[:3, fits].T
            left = left[~fits]

        first, second, third = found.T
        above, below = out > major, out < minor
        major, minor = np.where([above, below], second, [first, third])
        shrunk = (major - minor) / 2 / np.maximum(radius, 1e-30)
        centre, half = (major + minor) / 2, shrunk * (xx - yy) / 2
        stress = trial.copy()
        out = np.where(above, first, np.where(below, third, second))
        stress[:, at] = np.array([centre + half, centre - half, shrunk * xy, out])
        return stress


def _circle(stress: Array) -> tuple[Array, Array]:
    return (stress[0] + stress[1]) / 2, np.sqrt((stress[0] - stress[1]) ** 2 / 4 + stress[2] ** 2)


def _constants(soil: Material) -> tuple[float, float]:
    shear = soil.modulus / (2 + 2 * soil.poisson_ratio)
    return 2 * shear * soil.poisson_ratio / (1 - 2 * soil.poisson_ratio), shear


def _strength(soil: Material) -> tuple[float, float, float]:
    friction = math.radians(soil.friction_angle)
    apex = soil.cohesion / math.tan(friction) if friction else _FAR
    cut_off = _FAR if soil.tensile_strength is None else soil.tensile_strength
    return math.sin(friction), soil.cohesion * math.cos(friction), min(apex, cut_off)


def _returns(soil: Material) -> Array:
    """For each set of active planes, a map from (σ1, σ2, σ3, 1) to the returned three and to what must not be negative:
    the plastic multipliers, the slack of the two outer planes, and the steps that keep the order.
    """

    def planes(sine: float) -> Array:
        axes = np.eye(3)
        return np.array([*((axes[i] * (1 + sine) - axes[j] * (1 - sine)) / 2 for i, j in _SHEAR), *axes])

    (lame, shear), (sine, strength, tension) = _constants(soil), _strength(soil)
    criterion = np.column_stack([planes(sine), np.repeat([-strength, -tension], 3)])
    flow = (lame + 2 * shear * np.eye(3)) @ planes(math.sin(math.radians(soil.dilatancy))).T / shear
    maps = np.zeros((len(_ACTIVE), 10, 4))
    for rows, active in zip(maps, map(list, _ACTIVE), strict=True):
        coupling = criterion[active, :3] @ flow[:, active]
        if np.linalg.matrix_rank(coupling) < len(active):
            rows[3, 3] = -1
            continue
        multipliers = np.linalg.solve(coupling, criterion[active])
        stress = np.eye(4)
        stress[:3] -= flow[:, active] @ multipliers
        rows[:3], rows[3 : 3 + len(active)] = stress[:3], multipliers
        rows[6:8], rows[8:] = -criterion[[0, 3]] @ stress, stress[:2] - stress[1:3]
        rows[6:8][[plane in active for plane in (0, 3)]] = 0
    return maps
