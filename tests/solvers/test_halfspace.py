"""The stress under loaded areas, against Boussinesq's point load summed over a fine grid."""

import numpy as np
import pytest

from normcheck.solvers.geometry import Footprints
from normcheck.solvers.halfspace import Load, fading_depth


def by_points(x, y, side_x, side_y, z, inside=lambda u, v: True):
    u, v = np.meshgrid(*(centre + side * (np.arange(600) - 299.5) / 600 for centre, side in ((x, side_x), (y, side_y))))
    return (inside(u, v) * 1.5 / np.pi * z**3 / (u**2 + v**2 + z**2) ** 2.5).mean() * side_x * side_y


@pytest.mark.parametrize(("x", "y"), [(0, 0), (0.5, -0.7), (1.5, 1), (4, 0), (-3, 5)])
@pytest.mark.parametrize("z", [0.5, 2, 9])
def test_a_rectangle_anywhere(x, y, z):
    assert Load.of_rectangles([(x, y, 3, 2, 1)]).stress(z) == pytest.approx(by_points(x, y, 3, 2, z), rel=1e-4)


def test_a_disc():
    expected = by_points(0, 0, 4, 4, 3, lambda u, v: u**2 + v**2 < 4)
    assert Load(discs=((2, 1),)).stress(3) == pytest.approx(expected, rel=1e-3)


def test_the_area_is_the_integral_of_the_stress():
    load = Load.of_rectangles([(0, 0, 3, 2, 200), (4, 1, 2, 2, 150)]) + Load(discs=((1, 50),))
    depths = np.linspace(0, 7, 5001)
    assert load.area(7) == pytest.approx(np.trapezoid([load.stress(z) for z in depths], depths), rel=1e-6)
    assert load.area(0) == pytest.approx(0, abs=1e-9)


def test_the_fading_depth():
    load, layers = Load.of_rectangles([(0, 0, 3, 2, 250)]), [(1, 17), (20, 20)]
    z = fading_depth(load, 0.5, 30, layers, 2, 10)
    assert load.stress(z) == pytest.approx(0.5 * (30 + 17 + 20 * (z - 1) - 10 * (z - 2)))
    assert fading_depth(load, 0.5, 30, layers[:1], 2, 10) == 1
    assert fading_depth(load, 0.5, 600, layers, 2, 10) == 0


@pytest.mark.parametrize("layers", [[(38, 19.2)], [(2, 19.2), (36, 19.2)], [(1, 19.2)] * 38])
def test_a_load_that_stands_aside_deepens_the_fading_depth_however_the_layers_are_cut(layers):
    load = Load.of_rectangles([(0, 0, 1, 1, 150), (12, 0, 18, 36, 400)])
    assert load.stress(2) < 0.5 * (36 + 19.2 * 2)
    z = fading_depth(load, 0.5, 36, layers, 99, 10)
    assert z > 10
    assert load.stress(z) == pytest.approx(0.5 * (36 + 19.2 * z))
    assert fading_depth(load, 0.5, 36, [(6, 19.2)], 99, 10) == 6
    assert fading_depth(load, 0.5, 600, layers, 99, 10) == 0


def test_the_nearest_footprints_are_those_of_a_full_search():
    random = np.random.default_rng(1)
    rectangles = np.column_stack([random.uniform(0, 300, (900, 2)), random.uniform(1, 12, (900, 2))])
    plan = Footprints(rectangles)
    for x, y in random.uniform(-20, 320, (40, 2)):
        gaps = np.hypot(*np.maximum(np.abs(rectangles[:, :2] - (x, y)) - rectangles[:, 2:] / 2, 0).T)
        assert plan.nearest(x, y, 7) == np.argsort(gaps, kind="stable")[:7].tolist()
    assert Footprints(rectangles[:2]).nearest(*rectangles[1, :2], 7) == [1, 0]
