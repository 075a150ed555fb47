"""One elastoplastic run: the ground at rest, then the footing, then the roof's release over the cavity."""

from __future__ import annotations

import contextlib
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
from scipy import ndimage

from normcheck.core.text import NO_TEXT, Text, joined
from normcheck.model.dataset import Array
from normcheck.solvers.cavity.elements.continuum import POINTS, Continuum
from normcheck.solvers.cavity.elements.loading import Loading, StalledError
from normcheck.solvers.cavity.elements.plasticity import Soils
from normcheck.solvers.cavity.grid import CellGrid, cell_grid
from normcheck.solvers.cavity.ground import Skeleton
from normcheck.solvers.cavity.results import ArchPicture, MeshRun
from normcheck.solvers.outcomes import NotConvergedError

_AT_LIMIT = 1e-3  # a stress this near the criterion, as a share of the overburden, is at the limit
_NO_COLLAPSE = Text(
    "That does not prove a collapse: see the stability factor.",
    "Это не доказывает обрушения: см. коэффициент запаса устойчивости.",
)


@dataclass(frozen=True, slots=True)
class Opened:
    run: MeshRun
    grid: CellGrid
    plastic: Array  # [row, column]
    arch: Array  # those of them that are joined to the roof

    def picture(self, roof: float) -> ArchPicture:
        return {
            "xs": self.grid.xs.round(4).tolist(),
            "depths": ((roof - self.grid.ys).round(4) + 0.0).tolist(),
            "arch": _runs(self.arch),
            "plastic": _runs(self.plastic & ~self.arch),
        }


def open_cavity(ground: Skeleton, cavity: float, division: int, fine_height: float, rough: bool = True) -> Opened:
    """`rough` is whether the rock holds the soil horizontally too."""
    grid = cell_grid(ground, cavity, division, fine_height)
    body = Continuum(*grid.triangles(), ground.plane)
    heights = body.points[:, 1]
    which = np.searchsorted(ground.levels, heights) - 1
    slices = np.array([(each.top, each.weight, each.stress, each.material.at_rest) for each in ground.slices])
    top, weight, above, at_rest = slices[which].T
    overburden = above + weight * (top - heights)
    soils = Soils([each.material for each in ground.slices], which)
    stress = -overburden * np.array([at_rest, np.ones(len(which)), np.zeros(len(which)), at_rest])

    x, y = body.nodes.T
    base, surface = y == 0, np.isclose(y, ground.height, rtol=1e-12, atol=0)
    roof = base & (x < cavity / 2 * (1 - 1e-9))
    fixed = np.column_stack([(x == 0) | np.isclose(x, grid.xs[-1]) | (base & rough), base])
    if added := ground.pressure - ground.surcharge:
        under = body.pressed(lambda at: np.isclose(at[1], ground.height, rtol=1e-12, atol=0) & (at[0] < ground.edge))
        loading = Loading(body, soils, stress, fixed.ravel())
        with _stage(Text("the foundation's load", "нагрузки от фундамента"), NO_TEXT):
            loading.apply(added * under, steps=4, tolerance=1e-2, longest=ground.height)
        stress = loading.stress

    support = body.forces(stress).reshape(-1, 2)  # what the rock exerts
    support[:, 1] += body.spread(weight)
    fixed[roof, 1] = fixed[roof & (x > 0), 0] = False
    loading = Loading(body, soils, stress, fixed.ravel())
    with _stage(Text("the roof's release", "разгрузки кровли"), _NO_COLLAPSE):
        down = -loading.apply(-(support * roof[:, None]).ravel(), longest=cavity)[1::2]

    shape = len(grid.ys) - 1, len(grid.xs) - 1
    at_limit = (loading.yielding | (soils.excess(loading.stress) > -_AT_LIMIT * overburden)).reshape(*shape, 2 * POINTS)
    plastic = at_limit.any(axis=2)
    clusters = ndimage.label(plastic, np.ones((3, 3)))[0]
    arch = plastic & np.isin(clusters, clusters[0, grid.xs[:-1] <= cavity / 2])
    height = heights.reshape(at_limit.shape).max(where=at_limit & arch[..., None], initial=0.0)
    if arch[-1].any() and height >= heights.max() - (grid.ys[-1] - grid.ys[-2]) / 4:
        height = ground.height
    values = height, down[roof].max(), max(down[surface].max(), 0.0)
    return Opened(MeshRun(cavity / division, int((~fixed).sum()), *map(float, values)), grid, plastic, arch)


@contextlib.contextmanager
def _stage(what: Text, advice: Text) -> Iterator[None]:
    try:
        yield
    except StalledError as stall:
        share = int(100 * stall.share)
        why = Text(
            f"The elastoplastic model found no equilibrium at small movements beyond {share} % of {what.en}.",
            f"Упругопластический расчёт не нашёл равновесия при малых перемещениях после {share} % {what.ru}.",
        )
        raise NotConvergedError(joined(" ", [why, advice])) from None


def _runs(cells: Array) -> list[list[int]]:
    rows, columns = np.nonzero(np.diff(cells, axis=1, prepend=False, append=False))
    return list(np.column_stack([rows[::2], columns[::2], columns[1::2]]).tolist())
