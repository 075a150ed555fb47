"""The two bounds against Prandtl's footing, turned upside down so that it presses on the base of the strips."""

import math

import numpy as np
import pytest

from normcheck.solvers.cavity.limit.body import RigidPlastic
from normcheck.solvers.cavity.limit.lower import lower_bound
from normcheck.solvers.cavity.limit.marking import gaps, marked
from normcheck.solvers.cavity.limit.triangles import neighbours, side_ends, strips
from normcheck.solvers.cavity.limit.upper import upper_bound


def footing(mesh, friction):
    points, sides, ones = mesh.points(), neighbours(mesh.corners)[1], np.ones(len(mesh))
    x, y = points[side_ends(mesh.corners, sides)].mean(axis=1).T
    soil = 0 * ones, ones, math.radians(friction) * ones, math.inf * ones
    loads = sides[y == 0], 1.0 * (x[y == 0] < 0.5), np.zeros((y == 0).sum(), bool)
    return RigidPlastic(points, mesh.corners, True, *soil, sides[x == 0], *loads)


@pytest.mark.parametrize(("friction", "exact"), [(0, 2 + math.pi), (20, 14.835)])
def test_the_bounds_enclose_the_bearing_capacity(friction, exact):
    mesh = strips([0, 3], 0.5, 5)
    for _ in range(12):
        body = footing(mesh, friction)
        static, kinematic = lower_bound(body), upper_bound(body)
        assert static.multiplier <= exact <= kinematic.multiplier
        parts = gaps(body, static, kinematic)
        assert parts.sum() == pytest.approx(kinematic.multiplier - static.multiplier, rel=0.05)
        if kinematic.multiplier <= 1.02 * static.multiplier:
            break
        mesh = mesh.refined(marked(body, static, kinematic))
    assert kinematic.multiplier <= 1.02 * static.multiplier


def test_a_refined_mesh_stays_whole_when_it_is_fitted_to_another_opening_and_a_footing():
    mesh, random = strips([0, 0.01, 2, 2.002, 9], 1, 20), np.random.default_rng(1)
    for _ in range(4):
        mesh = mesh.refined(random.choice(len(mesh), 30))
    mesh = mesh.fitted(1.5, 4.321)
    areas = footing(mesh, 0).geometry()[0]
    assert areas.min() > 0 and areas.sum() == pytest.approx(30 * 9)
    outline = mesh.points()[side_ends(mesh.corners, neighbours(mesh.corners)[1])]
    assert np.abs(np.diff(outline, axis=1)).sum() == pytest.approx(2 * (30 + 9))  # so no node hangs
    assert [4.321, 9] in mesh.points().tolist() and [1.5, 0] in mesh.points().tolist()
