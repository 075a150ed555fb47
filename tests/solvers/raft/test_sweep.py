"""The search over the plan, and what the entry point promises."""

import dataclasses
import json
import math
import pickle
import subprocess
import sys
from dataclasses import replace

import numpy as np
import pytest
from pytest import approx
from support import ROOT

from normcheck.solvers import pile_group
from normcheck.solvers.outcomes import BeyondModelError, NotConvergedError
from normcheck.solvers.raft import search
from normcheck.solvers.raft.effects import peaks
from normcheck.solvers.raft.limits import cell_sizes
from normcheck.solvers.raft.model import RaftModel
from normcheck.solvers.raft.problem import ColumnLoad, Pile, Raft
from normcheck.solvers.raft.result import RaftResult
from normcheck.solvers.raft.sweep import solve_raft

RAFT = Raft(30, 18, 0.8, 30e6, 0.2, 20e3, 200, 6)
PILES = tuple(Pile(1 + 3 * i, 1 + 3 * j, 2e5, 0.4) for i in range(5) for j in range(4))
CAP = Raft(14, 11, 0.8, 30e6, 0.2, 0, 200, 4.5, piles=PILES, moment_x=4e3, moment_y=-6e3, hanging_load=120)


@pytest.fixture(scope="module")
def plain():
    return solve_raft(RAFT)


def test_the_worst_hole_is_near_a_corner_but_not_on_it(plain):
    hogging = plain.worst.hogging_moment
    assert 930 <= hogging.value <= 1000 and plain.worst.settlement.value >= 0.0445
    assert all(1.5 < each < 3 for each in hogging.hole)
    model = RaftModel(RAFT, plain.cell)
    assert peaks(model, model.with_hole((0, 0)))["hogging_moment"].value == approx(361, rel=0.03)
    assert plain.complete and plain.collapse is None and plain.patch is None


def test_with_no_hole_an_evenly_loaded_raft_stays_flat(plain):
    intact = plain.intact
    assert (intact.settlement.value, intact.bed_pressure.value) == approx((0.01, 200))
    assert max(intact.sagging_moment.value, intact.hogging_moment.value, intact.shear.value) < 1e-3
    assert intact.settlement.hole is None and intact.greatest_pile_load is None


def test_the_result_is_small_plain_data_and_always_the_same(plain):
    stored = json.dumps(dataclasses.asdict(plain), allow_nan=False)
    assert len(stored) < 30_000 and "np." not in repr(plain)
    assert RaftResult.from_plain(json.loads(stored)) == plain == pickle.loads(pickle.dumps(solve_raft))(RAFT)


def test_scipy_waits_until_a_raft_is_solved():
    code = "import sys, normcheck.solvers.raft.sweep, normcheck.report.drawings.raft; sys.exit('scipy' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", code], cwd=ROOT).returncode == 0


@pytest.mark.parametrize(
    "raft",
    [
        Raft(14, 9, 0.6, 30e6, 0.2, 3e4, 20, 4, 0.4, columns=(ColumnLoad(11.2, 6.1, 4000), ColumnLoad(3, 2, 3000))),
        Raft(9, 6, 0.6, 30e6, 0.2, 5e3, 150, 4, piles=tuple(Pile(x, y, 1e5) for x in (1, 4, 8) for y in (1, 5))),
    ],
    ids=["columns", "piles on a bed"],
)
def test_no_random_place_is_worse(raft):
    worst, model = solve_raft(raft).worst, RaftModel(raft, cell_sizes(raft)[1])
    for centre in np.random.default_rng(1).uniform((-1, -1), (raft.length + 1, raft.width + 1), (120, 2)):
        found = peaks(model, model.with_hole(tuple(centre)))
        for name in ("sagging_moment", "hogging_moment", "shear", "settlement", "tilt"):
            assert found[name].value <= getattr(worst, name).value * 1.005, (name, centre)


@pytest.mark.parametrize("left", [0, 0.3])
def test_a_cap_tends_to_the_rigid_one_as_it_stiffens(left):
    ones, points = np.ones(len(PILES)), np.array([(pile.x, pile.y) for pile in PILES], float)
    group = pile_group.Group(points, 200 * 14 * 11, 4e3, -6e3, ones, left * ones, 120 * ones, ones)
    rigid, gaps = pile_group.worst_circle(group, 4.5), []
    for times in (1, 30, 10_000):
        worst = solve_raft(replace(CAP, modulus=30e6 * times, remaining_stiffness=left)).worst
        greatest, least = worst.greatest_pile_load.value, worst.least_pile_load.value
        gaps.append(max(abs(greatest - rigid.load), abs(least - rigid.least_load)) / rigid.load)
    assert gaps[0] > 0.02 and gaps[0] > gaps[1] > gaps[2] and gaps[2] < 1e-3
    assert worst.greatest_pile_load.dropped == rigid.inside
    assert worst.greatest_pile_load.at == points[rigid.pile].tolist()
    assert worst.piles_dropped.value == 4 and worst.bed_pressure is None


def test_a_thinned_sweep_says_so_and_still_climbs(monkeypatch):
    piles = tuple(Pile(0.75 + 1.5 * i, 0.75 + 1.5 * j, 1e5) for i in range(7) for j in range(5))
    raft = replace(CAP, length=10.5, width=7.5, diameter=3.5, piles=piles)
    whole = solve_raft(raft)
    monkeypatch.setattr(search, "_FIRST_PASS", 0.3)
    thinned = solve_raft(raft)
    assert whole.complete and not thinned.complete
    assert thinned.worst.greatest_pile_load.value == approx(whole.worst.greatest_pile_load.value, rel=0.01)


@pytest.mark.parametrize(
    "raft, kind",
    [
        (replace(RAFT, length=3, width=3), "unsupported"),
        (replace(RAFT, length=9, width=2), "overturns"),
        (replace(CAP, length=5, width=5, diameter=3.2, piles=(*PILES[:2], *PILES[4:6])), "overturns"),
    ],
)
def test_a_fall_is_a_finding_with_its_place_and_no_figures(raft, kind):
    result = solve_raft(raft)
    assert result.collapse.kind == kind and len(result.collapse.hole) == 2
    assert result.worst is None and result.picture is None and result.intact.settlement.value > 0
    assert len(result.collapse.dropped) == (2 if raft.piles else 0)
    assert RaftResult.from_plain(json.loads(json.dumps(dataclasses.asdict(result)))) == result


def test_a_raft_may_overturn_with_no_hole():
    result = solve_raft(replace(RAFT, moment_x=200 * 540 * 9.1))
    assert (result.collapse.kind, result.collapse.hole, result.intact) == ("overturns", None, None)


def test_a_trough_holds_a_footing_that_a_sinkhole_would_swallow():
    result = solve_raft(replace(RAFT, length=3, width=3, remaining_stiffness=0.25))
    assert result.worst.settlement.value >= 200 / 5e3 * 0.999


@pytest.mark.parametrize(
    "change, words",
    [
        ({"thickness": 0}, "thickness"),
        ({"diameter": 0}, "diameter"),
        ({"pressure": math.nan}, "finite"),
        ({"pressure": 0}, "downwards"),
        ({"modulus": 0}, "modulus"),
        ({"modulus": 30}, "too flexible"),
        ({"poisson_ratio": 0.5}, "Poisson"),
        ({"rim": 3.1}, "weakened"),
        ({"remaining_stiffness": 1.2}, "100 %"),
        ({"subgrade_modulus": 0}, "three piles"),
        ({"subgrade_modulus": 0, "piles": PILES[:4]}, "one row"),
        ({"piles": (Pile(1, 1, 0),)}, "stiffness of each pile"),
        ({"piles": PILES * 251}, "at most 5000"),
        ({"columns": (ColumnLoad(1, 1, 5), ColumnLoad(31, 1, 5))}, "column no. 2"),
        ({"length": 200, "width": 100, "diameter": 3}, "400 × 200 cells"),
    ],
)
def test_refusals(change, words):
    with pytest.raises(BeyondModelError) as refusal:
        solve_raft(replace(RAFT, **change))
    assert words in refusal.value.why.en and refusal.value.why.ru != refusal.value.why.en


def test_equations_lost_in_rounding_give_no_number():
    with pytest.raises(NotConvergedError):
        solve_raft(replace(RAFT, modulus=1e17, subgrade_modulus=1e-3))
