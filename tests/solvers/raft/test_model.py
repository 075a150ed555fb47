"""The plate with the hole at a given place, against closed forms and statics."""

import math
from dataclasses import replace

import numpy as np
import pytest
from pytest import approx

from normcheck.solvers.outcomes import NotConvergedError
from normcheck.solvers.raft import model as model_module
from normcheck.solvers.raft.effects import peaks
from normcheck.solvers.raft.limits import cell_sizes, rigidity
from normcheck.solvers.raft.model import RaftFallsError, RaftModel
from normcheck.solvers.raft.problem import ColumnLoad, Pile, Raft

RAFT = Raft(30, 18, 0.8, 30e6, 0.2, 20e3, 200, 6)
RIGID = Raft(6, 4, 5, 30e6, 0.2, 20e3, 200, 2)


def solved(raft, hole=None, cell=None, reach=None):
    model = RaftModel(raft, cell or cell_sizes(raft)[1], reach)
    found = peaks(model, model.with_hole(hole) if hole else model.intact)
    return {name: peak.value for name, peak in found.items()}


def test_an_endless_strip_over_a_gap():
    """So narrow that the circle cuts it straight across, and that it bends as a beam."""
    found = solved(replace(RAFT, length=60, width=0.15), (30, 0.075), 0.2, reach=60)
    assert found["sagging_moment"] == approx(1328.6, rel=1e-3)
    assert found["hogging_moment"] == approx(525.1, rel=1e-3)
    assert found["settlement"] == approx(0.026465, rel=1e-3)
    assert found["shear"] == approx(200 * 3 / 1.2, rel=0.02)  # in a thin plate the free edges carry the rest


@pytest.mark.parametrize("hole", [(24, 24), (24.13, 23.71)])
def test_an_endless_plate_over_a_round_hole(hole):
    found = solved(replace(RAFT, length=48, width=48), hole, 0.5)
    assert found["sagging_moment"] == approx(509.1, rel=0.02)
    assert found["hogging_moment"] == approx(129.1, rel=0.02)
    assert found["settlement"] == approx(0.014634, rel=0.005)
    assert 0.9 * 300 < found["shear"] < 300  # qR/2 at the very edge of the hole


def test_a_column_on_an_endless_plate():
    """Hertz's settlement, and Westergaard's moment under a disc with the square's mean logarithmic radius."""
    raft = replace(RAFT, length=36, width=36, pressure=20, columns=(ColumnLoad(18, 18, 1000, 0.4),))
    found, spread = solved(raft), (rigidity(raft) / 20e3) ** 0.25
    assert found["settlement"] - 20 / 20e3 == approx(1000 / (8 * 20e3 * spread**2), rel=0.03)
    radius = 0.5706 * 1.2
    assert found["sagging_moment"] == approx(1000 * 1.2 / (4 * math.pi) * (math.log(spread / radius) + 0.616), rel=0.03)


@pytest.mark.parametrize("rim, left", [(0, 0), (0.2, 0), (1, 0), (0, 0.4), (0.5, 0.4)])
def test_the_rim_and_the_trough_keep_their_share_of_the_bed(rim, left):
    """The stiffness lost is a truncated cone, whose base is the design circle."""
    lost = (1 - left) * math.pi / 3 * (1 + (1 - rim) + (1 - rim) ** 2)
    found = solved(replace(RIGID, rim=rim, remaining_stiffness=left), (3, 2))
    assert found["settlement"] == approx(200 * 24 / (20e3 * (24 - lost)), rel=1e-3)


@pytest.mark.parametrize("share", [0.1, 0.25, 0.35, 0.42])
@pytest.mark.parametrize("moment, side, other", [("moment_y", 6, 4), ("moment_x", 4, 6)])
def test_a_rigid_footing_lifts_off(share, moment, side, other):
    load, offset = 200 * 24, share * side
    touching = min(3 * (side / 2 - offset), side)
    pressure = 2 * load / (touching * other) if share > 1 / 6 else 200 * (1 + 6 * share)
    slope = pressure / touching if share > 1 / 6 else 200 * 12 * share / side
    found = solved(replace(RIGID, **{moment: load * offset}))
    assert found["bed_pressure"] == approx(pressure, rel=0.005)
    assert found["tilt"] == approx(slope / 20e3, rel=0.01)
    assert found["lifted_share"] == approx(1 - touching / side, abs=0.015)


BUSY = replace(
    RAFT,
    pressure=15,
    rim=0.5,
    columns=(ColumnLoad(0, 0, 800), ColumnLoad(26, 14, 9000, 0.6), ColumnLoad(9.3, 18, 2000)),
    piles=(Pile(25, 15, 2e5, 0.5), Pile(30, 9, 1e5), Pile(4, 4, 3e5), Pile(21, 11, 2e5)),
    moment_x=9e3,
    moment_y=-2e4,
    hanging_load=300,
)


@pytest.mark.parametrize("raft", [BUSY, replace(BUSY, remaining_stiffness=0.3), replace(BUSY, subgrade_modulus=0)])
def test_the_reactions_balance_the_loads(raft):
    model = RaftModel(raft, 1.0)
    state = model.with_hole((26, 15))
    forces = state.pressures * model.areas
    on_bed = [forces.sum(), forces.sum(axis=1) @ model.x.points, forces.sum(axis=0) @ model.y.points]
    on_piles = state.pile_loads @ [(1, pile.x, pile.y) for pile in raft.piles]
    loads = [(15 * 540, 15, 9), (300, 25, 15), *((c.load, c.x, c.y) for c in raft.columns)]
    expected = sum(load * np.array([1, x, y]) for load, x, y in loads) + np.array([0, -2e4, 9e3])
    assert on_bed + on_piles == approx(expected, rel=1e-4)
    assert (state.pile_loads[0] == 0) == (raft.remaining_stiffness == 0)
    assert (state.settlements < 0).any() or not raft.subgrade_modulus


@pytest.mark.parametrize("raft", [RAFT, replace(BUSY, piles=()), BUSY])
def test_thinning_the_mesh_far_from_the_hole_changes_little(raft):
    graded, whole = solved(raft, (26, 15), 0.5), solved(raft, (26, 15), 0.5, reach=100)
    assert graded == approx(whole, rel=0.01, abs=1e-3 * graded["tilt"])


def test_the_sides_can_be_swapped():
    turned = replace(
        BUSY,
        length=18,
        width=30,
        columns=tuple(replace(c, x=c.y, y=c.x) for c in BUSY.columns),
        piles=tuple(replace(p, x=p.y, y=p.x) for p in BUSY.piles),
        moment_x=BUSY.moment_y,
        moment_y=BUSY.moment_x,
    )
    assert solved(turned, (15, 26), 1.0) == approx(solved(BUSY, (26, 15), 1.0), rel=1e-4)


def test_a_strip_tips_when_the_hole_passes_its_middle():
    strip = replace(RIGID, length=8, width=0.5, thickness=1, diameter=6)
    assert solved(strip, (0.5, 0.25), 0.1)["lifted_share"] > 0.3
    with pytest.raises(RaftFallsError, match="overturns"):
        solved(strip, (1.1, 0.25), 0.1)


def test_a_stall_gives_no_number(monkeypatch):
    monkeypatch.setattr(model_module, "MOST_ROUNDS", 2)
    with pytest.raises(NotConvergedError):
        solved(replace(RIGID, moment_y=200 * 24 * 2.5))


def test_the_shear_of_a_cap_settles_as_the_mesh_is_refined():
    """Neither a free corner nor the long cells far from the hole may add to it."""
    piles = tuple(Pile(1.2 + 3.6 * i, 1.2 + 3.6 * j, 5e4, 1) for i in range(7) for j in range(7))
    cap = Raft(24, 24, 1.8, 30e6, 0.2, 0, 380, 6, piles=piles)
    coarse, fine = (solved(cap, (21, 21), cell)["shear"] for cell in (0.5, 0.25))
    assert coarse == approx(fine, rel=0.06)
