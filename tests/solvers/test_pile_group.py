"""The sinkhole search against statics worked out directly, equilibrium and brute force."""

import numpy as np
import pytest
from support import evaluate

from normcheck.solvers.geometry import nearest_distances, placements
from normcheck.solvers.pile_group import Cap, Group, worst_circle


def grid(columns, rows, step):
    return np.array([(x * step, y * step) for x in range(columns) for y in range(rows)], float)


def group(points, load=900.0, mx=0.0, my=0.0, capacity=1000.0, stiffness=0.0, drag=0.0, inside=1000.0):
    each = [np.full(len(points), value, float) for value in (capacity, stiffness, drag, inside)]
    return Group(np.array(points, float), load, mx, my, *each)


def held_sets(points, radius):
    return {frozenset(p.near[row].tolist()) for p in placements(points, radius) for row in p.held} - {frozenset()}


def plain_statics(piles, inside):
    """The three equations of equilibrium, solved directly."""
    shape = np.column_stack([np.ones(len(piles.points)), piles.points - piles.points.mean(axis=0)])
    springs = np.where(inside, piles.stiffness, 1.0)
    forces = np.array([piles.load, piles.moment_y, piles.moment_x]) + (inside * piles.drag) @ shape
    return springs * (shape @ np.linalg.solve(shape.T @ (springs[:, None] * shape), forces))


def test_an_intact_group_shares_the_load_by_the_usual_formula():
    # 900 / 6 + 120 * 1 / 6 + 320 * 2 / 16 = 210, and the opposite corner has 90.
    worst = worst_circle(group(grid(3, 2, 2), mx=120, my=320), 0)
    assert (worst.pile, worst.inside) == (5, [])
    assert (worst.load, worst.least_load) == pytest.approx((210, 90))


def test_losing_a_corner_of_four_leaves_the_load_on_the_diagonal():
    worst = worst_circle(group(grid(2, 2, 2)), 1)
    assert (len(worst.inside), worst.load, worst.least_load) == (1, pytest.approx(450), 0)


def test_drag_hangs_on_the_cap_where_the_lost_pile_stands():
    # By moments about the diagonal the far pile is pulled by the drag of 100; the other two share 900 + 2 * 100.
    worst = worst_circle(group(grid(2, 2, 2), drag=100), 1)
    assert (worst.load, worst.least_load) == pytest.approx((550, -100))


def test_a_softened_pile_is_checked_against_its_own_capacity():
    # Three in a row with the middle one at half stiffness: it takes 0.5 / 2.5 of 900.
    worst = worst_circle(group(grid(3, 1, 2), stiffness=0.5, inside=[1000, 100, 1000]), 1)
    assert (worst.pile, worst.inside, worst.capacity) == (1, [1], 100)
    assert worst.load == pytest.approx(180)


@pytest.mark.parametrize(
    ("points", "diameter", "mx"),
    [
        (grid(2, 2, 2), 2, 0),
        (grid(2, 2, 2), 3, 0),
        (grid(1, 1, 1), 0.1, 0),
        (grid(4, 1, 2), 0, 10),
        (grid(2, 1, 3), 1, 0),
    ],
)
def test_a_cap_without_enough_support(points, diameter, mx):
    worst = worst_circle(group(points, mx=mx), diameter)
    assert (worst.supported, worst.load) == (False, None)


def test_a_pile_on_the_rim_is_inside_even_in_survey_coordinates():
    points = grid(2, 2, 2.1) + np.array([7412345.1, 6181234.3])
    assert not worst_circle(group(points), 2.1).supported
    assert worst_circle(group(points), 2.0999).supported


def test_every_set_that_a_circle_can_hold_is_found():
    singles, sides = {frozenset({n}) for n in range(4)}, {frozenset(pair) for pair in ((0, 1), (0, 2), (1, 3), (2, 3))}
    assert held_sets(grid(2, 2, 2), 0.9) == singles
    assert held_sets(grid(2, 2, 2), 1.0) == singles | sides
    # At exactly the circumscribed circle it holds all four, and can never hold just three.
    assert held_sets(grid(2, 2, 2), 2**0.5) == singles | sides | {frozenset(range(4))}
    assert len(held_sets(grid(2, 2, 2), 1.5)) == 13


@pytest.mark.parametrize("seed", range(12))
def test_against_a_brute_force_search(seed):
    rng = np.random.default_rng(seed)
    points = grid(6, 5, 1.5) + rng.normal(0, 0.3, (30, 2)) * (seed % 2)
    options = {"stiffness": rng.choice([0, 0.4]), "drag": rng.uniform(0, 90), "inside": rng.uniform(300, 900, 30)}
    piles, diameter = (
        group(points, 9000, *rng.uniform(-3000, 3000, 2), **options),
        rng.choice([3, 4.5, rng.uniform(1, 5)]),
    )

    def used(inside):
        return (plain_statics(piles, inside) / np.where(inside, piles.capacity_inside, piles.capacity)).max()

    centres = rng.uniform(-3, 11, (60_000, 1, 2))
    tried = np.unique(np.linalg.norm(points - centres, axis=2) <= diameter / 2, axis=0)
    assert {frozenset(np.flatnonzero(row).tolist()) for row in tried if row.any()} <= held_sets(points, diameter / 2)

    worst = worst_circle(piles, diameter)
    inside = np.linalg.norm(points - worst.centre, axis=1) <= diameter / 2 + 1e-6
    assert np.flatnonzero(inside).tolist() == worst.inside
    assert worst.load / worst.capacity == pytest.approx(used(inside))
    assert worst.load / worst.capacity >= max(map(used, tried)) - 1e-6
    working = [plain_statics(piles, row)[~row | (piles.stiffness > 0)] for row in tried]
    assert worst.least_load <= np.concatenate(working).min() + 1e-3  # coordinates are rounded to 1e-7 m


def test_loads_balance_at_every_place():
    piles = group(grid(5, 4, 1.5), 9000, 700, -1200, stiffness=0.3, drag=50)
    cap, centred = Cap(piles), piles.points - piles.points.mean(axis=0)
    for places in placements(piles.points, 2):
        planes, supported = cap.planes(places)
        everyone = np.concatenate([places.near, np.delete(np.arange(20), places.near)])
        loads, inside = cap.loads(places, planes, everyone)
        assert supported.all()
        assert loads.sum(axis=1) == pytest.approx(9000 + 50 * inside.sum(axis=1))
        assert (loads - 50 * inside) @ centred[everyone] - [-1200, 700] == pytest.approx(0, abs=1e-6)


@pytest.mark.parametrize("points", [np.random.default_rng(0).uniform(0, 99, (200, 2)), grid(9, 7, 3), np.zeros((2, 2))])
def test_nearest_distances(points):
    distances = np.linalg.norm(points[:, None] - points, axis=2) + np.diag(np.full(len(points), np.inf))
    assert nearest_distances(points) == pytest.approx(distances.min(axis=1))


@pytest.mark.parametrize(
    ("diameter", "part", "expected"),
    [
        ("1 m", "load", pytest.approx(450)),
        ("1 m", "supported", True),
        ("2 m", "supported", False),
        ("2 m", "load", "undefined"),
        ("0 m", "inside", []),
        ("x * 1 m", "inside", ["perhaps (unknown)"]),
        ("-1 m", "x", "undefined"),
    ],
)
def test_rules_can_call_it(diameter, part, expected):
    plan = "[0 m, 0 m, 2 m, 2 m], [0 m, 2 m, 0 m, 2 m]"
    assert evaluate(f"worst_circle({plan}, {diameter}, 900 kN, 0, 0, 1 MN, [0, 0, 0, 0], 0, 0).{part}") == expected
    assert evaluate(f"nearest_distances({plan})") == [2, 2, 2, 2]


def test_too_many_piles_give_no_verdict():
    xs = "[n * 1 m for n in range(0, 5001)]"
    assert evaluate(f"worst_circle({xs}, {xs}, 1 m, 900 kN, 0, 0, 1 MN, 0, 0, 0).supported") == "undefined"
