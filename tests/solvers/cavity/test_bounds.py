import dataclasses
import json
import math
from dataclasses import replace

import pytest
from covers import CLAY, DEEP, LAYERED, SAND, TRAPDOOR, UNDRAINED, cover, soil

from normcheck.solvers.cavity import search
from normcheck.solvers.cavity.bounds import solve_critical_cavity, solve_stability
from normcheck.solvers.cavity.limit.upper import upper_bound
from normcheck.solvers.cavity.problem import Footing
from normcheck.solvers.cavity.results import Bracket
from normcheck.solvers.outcomes import NotConvergedError

TRAPDOOR_NUMBER = (3.910, 3.981)  # the stress that drives a round trapdoor with H = B, over c, at collapse


def overlaps(found, low, high):
    return found.low <= high and low <= found.high and found.low <= found.high <= 1.05 * found.low


def test_a_deep_cavity_in_clay():
    assert overlaps(solve_stability(DEEP), 3.36, 3.41)


def test_sand_loam_and_clay():
    assert overlaps(solve_stability(LAYERED), 1.96, 1.99)
    assert overlaps(solve_critical_cavity(LAYERED), 8.0, 8.18)


@pytest.mark.parametrize(
    ("changes", "driving"),
    [
        ({}, 108),
        ({"water_depth": 2}, 108 - 40),
        ({"water_depth": 0, "cavity_head_depth": 4.5, "seal_depth": 3}, 108 - 15),
        ({"water_depth": 4, "cavity_head_depth": 1}, 108 - 50),
        ({"footing": Footing(150)}, 108 + 150),
        ({"footing": Footing(150, width=30)}, 108 + 150),
        ({"strata": cover(6, (8, UNDRAINED)).strata, "footing": Footing(150, 2), "water_depth": 1}, 108 + 150 - 70),
    ],
    ids=["dry", "still water", "seepage", "artesian", "endless footing", "wide footing", "buried footing in water"],
)
def test_undrained_clay_feels_only_the_overburden_less_the_pressure_in_the_cavity(changes, driving):
    low, high = (30 * number / driving for number in TRAPDOOR_NUMBER)
    assert overlaps(solve_stability(replace(TRAPDOOR, **changes)), low, high)


def test_a_narrow_footing_lies_between_none_and_an_endless_one():
    plane = replace(TRAPDOOR, plane=True)
    bare, narrow, endless = (
        solve_stability(replace(plane, footing=each)) for each in (None, Footing(100, width=1), Footing(100))
    )
    assert endless.high < narrow.low and narrow.high < bare.low
    assert overlaps(endless, bare.low * 108 / 208, bare.high * 108 / 208)


def test_a_footing_does_not_fail_in_bearing():
    """An even pressure on bare sand would, at its edge, whatever the cavity."""
    assert solve_stability(cover(1, (2, SAND), (4, CLAY), plane=True, footing=Footing(100, width=4))).low > 1


def test_a_footing_as_wide_as_the_cavity_punches_through():
    """A plug with upright sides is a mechanism, and for so stout a slab nearly the true one."""
    plug = 4 * 30 * 3 / 6 / (18 * 3 + 100)
    found = solve_stability(cover(6, (3, UNDRAINED), footing=Footing(100, width=6)))
    assert 0.9 * plug < found.low <= plug


@pytest.mark.parametrize(("plane", "coefficient"), [(True, 16), (False, 4 * 11.26)])
def test_a_thin_grouted_layer_fails_as_a_clamped_plate(plane, coefficient):
    """Slurry only loads it. Its stresses are hundreds of times the load, which tries the solver's accuracy."""
    moment, pressure = 5000 * 0.3**2 / 2, 18 * 1 + 20 * 0.3
    found = solve_stability(cover(12, (1, soil(18, 0.01, 0)), (1.3, soil(20, 5000, 0)), plane=plane))
    assert (found.low + found.high) / 2 == pytest.approx(coefficient * moment / 12**2 / pressure, rel=0.05)


def test_a_cut_off_in_tension_weakens_the_roof():
    assert solve_stability(cover(3, (20, replace(CLAY, tensile_strength=3)))).high < 0.75 * 1.96


def test_the_factor_at_the_critical_width_is_one():
    layered = cover(2, (3, SAND), (3.004, soil(17, 5, 5)), (6, CLAY), plane=True, water_depth=1)
    width = solve_critical_cavity(layered)
    assert overlaps(solve_stability(replace(layered, cavity=math.sqrt(width.low * width.high))), 0.985, 1.015)


def test_the_width_is_found_where_the_factor_hardly_depends_on_it():
    assert overlaps(solve_critical_cavity(cover(2, (40, soil(18, 50, 0)))), 4.2, 4.45)


@pytest.mark.parametrize("solve", [solve_stability, solve_critical_cavity])
def test_sand_on_the_cavity(solve):
    assert solve(cover(3, (10, CLAY), (10.1, SAND))) == Bracket(0, 0)


def test_beyond_the_range_one_end_is_open():
    rock, slurry = cover(2, (20, soil(24, 5000, 40))), cover(2, (20, soil(18, 0.5, 0)))
    assert solve_stability(rock) == Bracket(20, None) and solve_critical_cavity(rock) == Bracket(100, None)
    assert dataclasses.astuple(solve_stability(slurry))[:2] == (0, 0.2)
    assert solve_critical_cavity(slurry) == Bracket(0, 0.1)


def test_a_result_is_repeatable_and_small_and_survives_json():
    found = solve_stability(TRAPDOOR)
    stored = json.dumps(dataclasses.asdict(found))
    assert Bracket.of(json.loads(stored)) == solve_stability(TRAPDOOR) and len(stored) < 20_000
    assert all(downwards > 0 for x, _, _, downwards in found.picture["arrows"] if x < 3)


def test_bounds_that_stay_apart_give_no_number(monkeypatch):
    monkeypatch.setattr(search, "_MOST_WORK", 300)
    with pytest.raises(NotConvergedError, match="5 %"):
        solve_stability(LAYERED)


def test_bounds_that_cross_give_no_number(monkeypatch):
    def understated(body):
        return replace(upper_bound(body), multiplier=0.97 * search.lower_bound(body).multiplier)

    monkeypatch.setattr(search, "upper_bound", understated)
    with pytest.raises(NotConvergedError):
        solve_stability(TRAPDOOR)
