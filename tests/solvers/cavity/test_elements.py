"""Elastoplastic elements against closed forms for a hole of radius 1 under a far stress of 800 kPa."""

import math

import numpy as np
import pytest
from covers import soil

from normcheck.solvers.cavity.elements.continuum import Continuum
from normcheck.solvers.cavity.elements.loading import Loading
from normcheck.solvers.cavity.elements.plasticity import Soils
from normcheck.solvers.cavity.grid import CellGrid

ELASTIC = soil(18, 1e6, 0, 25, 0.3)


def opened(material, plane, sideways=1.0, sectors=12):
    """The movement in mm of the crown and of the wall, and the radius of the plastic zone."""
    radii = np.concatenate([np.geomspace(1, 3.4, 36), np.geomspace(3.4, 300, 20)[1:]])
    polar, corners = CellGrid(radii, np.linspace(0, math.pi / 2, sectors + 1)).triangles()
    body = Continuum(polar[:, :1] * np.column_stack([np.cos(polar[:, 1]), np.sin(polar[:, 1])]), corners, plane)
    soils = Soils([material], np.zeros(len(body.points), int))
    stress = np.outer([-800 * sideways, -800, 0, -800 * sideways], np.ones(len(body.points)))
    radius = np.hypot(*body.nodes.T)
    fixed = (np.abs(body.nodes) < 1e-9) | (radius[:, None] > 290)
    loading = Loading(body, soils, stress, fixed.ravel())
    moved = loading.apply(-body.forces(stress), tolerance=1e-4).reshape(-1, 2)
    crown, wall = (np.hypot(*(body.nodes - at).T).argmin() for at in ((0, 1), (1, 0)))
    return -1000 * moved[crown, 1], -1000 * moved[wall, 0], np.hypot(*body.points[loading.yielding].T).max(initial=1)


def test_kirsch():
    assert opened(ELASTIC, plane=True, sideways=0.5, sectors=24)[:2] == pytest.approx((49.92, 12.48), rel=0.005)


def test_an_elastic_sphere():
    assert opened(ELASTIC, plane=False, sectors=24)[:2] == pytest.approx((20.80, 20.80), rel=0.005)


@pytest.mark.parametrize(
    ("plane", "dilatancy", "radius", "movement"),
    [(True, 0, 2.926, 200.7), (True, 20, 2.926, 479.9), (False, 0, 1.624, 62.29), (False, 20, 1.624, 135.06)],
)
def test_a_plastic_cylinder_and_sphere(plane, dilatancy, radius, movement):
    crown, wall, plastic = opened(soil(18, 80, 20, 25, 0.3, dilatancy=dilatancy), plane)
    assert plastic == pytest.approx(radius, rel=0.03)
    assert (crown, wall) == pytest.approx((movement, movement), rel=0.02)


def test_a_flexible_round_footing_settles_as_on_a_half_space():
    lines = np.concatenate([np.linspace(0, 1, 6), np.geomspace(1, 500, 24)[1:]])
    body = Continuum(*CellGrid(lines, -lines[::-1]).triangles(), plane=False)
    x, y = body.nodes.T
    fixed = np.column_stack([(x == 0) | (x > 499), y < -499]).ravel()
    loading = Loading(body, Soils([ELASTIC], np.zeros(len(body.points), int)), np.zeros((4, len(body.points))), fixed)
    moved = loading.apply(200 * body.pressed(lambda at: (at[1] == 0) & (at[0] < 1)), steps=1)
    assert -moved.min() == pytest.approx(2 * 200 * (1 - 0.3**2) / 25_000, rel=0.01)


def principal(stress):
    xx, yy, xy, out = stress
    radius = np.hypot((xx - yy) / 2, xy)
    return np.sort([(xx + yy) / 2 - radius, (xx + yy) / 2 + radius, out], axis=0)


@pytest.mark.parametrize("cut_off", [None, 0, 8])
@pytest.mark.parametrize(("friction", "dilatancy"), [(0, 0), (25, 0), (25, 25)])
def test_a_stress_returns_to_the_criterion_without_jumps(friction, dilatancy, cut_off):
    soils = Soils([soil(18, 30, friction, dilatancy=dilatancy, tensile_strength=cut_off)], np.zeros(4000, int))
    random = np.random.default_rng(1)
    trial = random.normal(0, 80, (4, 4000))
    stress = soils.returned(trial)
    least, _, most = principal(stress)
    sine = math.sin(math.radians(friction))
    beyond = (most - least + (most + least) * sine) / 2 - 30 * math.sqrt(1 - sine**2)
    beyond = beyond if cut_off is None else np.maximum(beyond, most - cut_off)
    moved = (stress != trial).any(axis=0)
    assert beyond.max() < 1e-6 and beyond[moved].min() > -1e-6 and 0 < moved.sum() < 4000
    assert np.abs(soils.returned(trial + random.normal(0, 0.1, trial.shape)) - stress).max() < 2
