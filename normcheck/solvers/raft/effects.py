"""The greatest forces and movements of one state of the raft."""

from __future__ import annotations

import numpy as np

from normcheck.model.dataset import Array
from normcheck.solvers.raft.model import RaftModel, RaftState
from normcheck.solvers.raft.result import RaftPeak

Peaks = dict[str, RaftPeak]  # by the names of `RaftEffects`


def principal_moments(state: RaftState) -> tuple[Array, Array]:
    """The sagging and the hogging one, each positive where it exists."""
    mean, difference, twisting = state.moments
    radius = np.sqrt(difference * difference + twisting * twisting)
    return radius + mean, radius - mean


def peaks(model: RaftModel, state: RaftState) -> Peaks:
    raft, xs, ys = model.raft, model.x.points, model.y.points
    hole, dropped = list(state.hole) if state.hole else None, np.flatnonzero(state.inside).tolist()

    def peak(value: float, at: list[float] | None = None) -> RaftPeak:
        return RaftPeak(float(value), hole, at, dropped)

    def greatest(field: Array, xs: Array = xs, ys: Array = ys) -> RaftPeak:
        row, column = divmod(int(field.argmax()), len(ys))
        return peak(max(0.0, field[row, column]), [round(float(xs[row]), 3), round(float(ys[column]), 3)])

    sagging, hogging = principal_moments(state)
    found = {
        "sagging_moment": greatest(sagging),
        "hogging_moment": greatest(hogging),
        "shear": greatest(*_shears(model, state)),
        "settlement": greatest(state.settlements),
        "tilt": peak(_tilt(model, state)),
    }
    if raft.subgrade_modulus:
        found["bed_pressure"] = greatest(state.pressures)
        lifted = model.areas[(state.settlements < 0) & (state.bed > 0)].sum()
        found["lifted_share"] = peak(lifted / (raft.length * raft.width))
    if raft.piles:
        found["piles_dropped"] = peak(len(dropped))
        working = np.flatnonzero(~state.inside | (raft.remaining_stiffness > 0))
        for name, pick in (("greatest_pile_load", np.argmax), ("least_pile_load", np.argmin)) if len(working) else ():
            pile = working[pick(state.pile_loads[working])]
            found[name] = peak(state.pile_loads[pile], model.piles[pile].tolist())
    return found


def _shears(model: RaftModel, state: RaftState) -> tuple[Array, Array, Array]:
    """The slope of (Mx + My)/(1 + ν) amid each four Gauss points. A cubic's own third derivative is far rougher.

    A thin plate's shear grows without limit towards a free corner, so a thickness from each corner is left out.
    """
    xs, ys, mean = model.x.points[1:-1], model.y.points[1:-1], state.moments[0][1:-1, 1:-1]
    scale = 1 / (1 + model.raft.poisson_ratio)
    along = np.diff(mean[:, 1:] + mean[:, :-1], axis=0) * (scale / np.diff(xs))[:, None]
    across = np.diff(mean[1:] + mean[:-1], axis=1) * (scale / np.diff(ys))
    shears, xs, ys = np.sqrt(along * along + across * across), (xs[1:] + xs[:-1]) / 2, (ys[1:] + ys[:-1]) / 2
    ends = (
        np.minimum(points, side.length - points) < min(model.raft.thickness, side.length / 4)
        for points, side in ((xs, model.x), (ys, model.y))
    )
    shears[np.ix_(*ends)] = 0
    return shears, xs, ys


def _tilt(model: RaftModel, state: RaftState) -> float:
    x, y = model.x, model.y
    along = (x.weights * (x.points - x.length / 2)) @ state.settlements @ y.weights / x.length**2
    across = x.weights @ state.settlements @ (y.weights * (y.points - y.length / 2)) / y.length**2
    return float(12 * np.hypot(along, across) / (x.length * y.length))
