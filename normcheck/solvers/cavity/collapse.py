"""The ground over a cavity as a rigid-plastic body."""

from __future__ import annotations

import math

import numpy as np

from normcheck.solvers.cavity.ground import Skeleton
from normcheck.solvers.cavity.limit.body import RigidPlastic
from normcheck.solvers.cavity.limit.triangles import Triangles, neighbours, side_ends, strips

_REACH = 3.0  # of the model beyond the cavity's edge, in thicknesses of the cover


def first_mesh(ground: Skeleton, cavity: float) -> Triangles:
    return strips(ground.levels, cavity / 2, cavity / 2 + _REACH * ground.height, ground.edge)


def plastic_body(ground: Skeleton, mesh: Triangles, cavity: float, factor: float) -> RigidPlastic:
    """With the strength divided by `factor`. Lengths are in widths of the cavity, and stresses are of the order of 1.

    Around a footing of limited width the ground may not heave. Otherwise the footing's own failure in bearing, which
    owes nothing to the cavity, would often come first.
    """
    points = mesh.fitted(cavity / 2, ground.edge).points() / cavity
    slices = np.searchsorted(ground.levels, points[mesh.corners, 1].mean(axis=1) * cavity) - 1
    soils = [each.material for each in ground.slices]
    roof = ground.slices[0]
    overburden = roof.stress + roof.weight * roof.top + ground.pressure
    stress = min(overburden, max(roof.material.unit_weight * cavity, 0.1 * overburden))

    sides = neighbours(mesh.corners)[1]
    ends = points[side_ends(mesh.corners, sides)]
    x, y = ends.mean(axis=1).T
    top = np.isclose(ends[..., 1], points[:, 1].max(), rtol=1e-12, atol=0).all(axis=1)
    base = y == 0
    loaded = top | (base & (x < 0.5))
    return RigidPlastic(
        points,
        mesh.corners,
        ground.plane,
        weight=np.array([each.weight for each in ground.slices])[slices] * cavity / stress,
        cohesion=np.array([each.cohesion for each in soils])[slices] / factor / stress,
        friction=np.arctan(np.tan(np.radians([each.friction_angle for each in soils])) / factor)[slices],
        tension=np.array([math.inf if each.tensile_strength is None else each.tensile_strength for each in soils])[
            slices
        ]
        / factor
        / stress,
        sliding=sides[~top & ~base],
        loaded=sides[loaded],
        pressure=(top * np.where(x * cavity < ground.edge, ground.pressure, ground.surcharge))[loaded] / stress,
        lidded=top[loaded] & math.isfinite(ground.edge),
    )
