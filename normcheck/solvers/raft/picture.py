"""The maps of the worst moments, made small enough to be stored."""

from __future__ import annotations

import numpy as np
from scipy.interpolate import make_interp_spline
from scipy.ndimage import maximum_filter1d

from normcheck.model.dataset import Array
from normcheck.solvers.raft.effects import principal_moments
from normcheck.solvers.raft.model import RaftModel, RaftState
from normcheck.solvers.raft.result import LEVELS, RaftEffects, RaftPeak, RaftPicture

_PIXELS, _MOST_ALONG, _FEWEST_ALONG = 11_000, 200, 8


def picture(model: RaftModel, worst: RaftEffects) -> RaftPicture:
    sagging, hogging = _state(model, worst.sagging_moment), _state(model, worst.hogging_moment)
    xs, ys = (sagging if worst.sagging_moment.value >= worst.hogging_moment.value else hogging).lines
    return RaftPicture(
        xs.round(3).tolist(),
        ys.round(3).tolist(),
        _map(model, principal_moments(sagging)[0]),
        _map(model, principal_moments(hogging)[1]),
    )


def _state(model: RaftModel, peak: RaftPeak) -> RaftState:
    return model.with_hole((peak.hole[0], peak.hole[1])) if peak.hole else model.intact


def _map(model: RaftModel, field: Array) -> list[str]:
    length, width, peak = model.x.length, model.y.length, max(field.max(), 1e-3)
    pixel = max((length * width / _PIXELS) ** 0.5, max(length, width) / _MOST_ALONG)
    for axis, side in enumerate((model.x, model.y)):
        count = max(round(side.length / pixel), _FEWEST_ALONG)
        # A pixel that covers several samples shows the greatest, so that no peak drops out.
        field = maximum_filter1d(field, max(round(2 * side.cells / count), 1), axis=axis)
        field = make_interp_spline(side.points, field, k=1, axis=axis)((np.arange(count) + 0.5) * side.length / count)
    levels = (field.T / peak * LEVELS).astype(int).clip(0, LEVELS - 1)
    return ["".join(map(str, row)) for row in levels.tolist()]
