"""The entry point: a raft's worst forces and movements over all places of a hole."""

from __future__ import annotations

from normcheck.solvers.raft.limits import admit, cell_sizes, cells_along, smallest_patch
from normcheck.solvers.raft.problem import Raft
from normcheck.solvers.raft.result import RaftEffects, RaftResult


def solve_raft(raft: Raft) -> RaftResult:
    """Raises `BeyondModelError` for data that the model cannot take, and `NotConvergedError` for a stall."""
    admit(raft)
    coarse_cell, fine_cell = cell_sizes(raft)

    from normcheck.solvers.raft.model import RaftFallsError, RaftModel
    from normcheck.solvers.raft.picture import picture
    from normcheck.solvers.raft.search import HoleSearch

    cell, patch = max(side / cells_along(side, fine_cell) for side in (raft.length, raft.width)), smallest_patch(raft)
    try:
        fine = RaftModel(raft, fine_cell)
    except RaftFallsError as fall:
        return RaftResult(None, None, fall.collapse, cell, patch, 0, True, None)
    try:
        coarse = RaftModel(raft, coarse_cell) if coarse_cell > 1.2 * fine_cell else fine
    except RaftFallsError:  # so near to tipping that only the fine mesh can tell
        coarse = fine
    search = HoleSearch(coarse, fine)
    intact = RaftEffects(**search.intact)
    try:
        worst = RaftEffects(**search.run())
    except RaftFallsError as fall:
        return RaftResult(None, intact, fall.collapse, cell, patch, search.positions + 1, True, None)
    return RaftResult(worst, intact, None, cell, patch, search.positions, search.complete, picture(fine, worst))
