"""The arch over a cavity, the roof's movement and the surface's settlement, by elastoplastic elements on two meshes."""

from __future__ import annotations

from normcheck.core.text import Text
from normcheck.solvers.cavity.ground import check_at_rest, check_cavity, is_loose, skeleton
from normcheck.solvers.cavity.problem import Cover
from normcheck.solvers.cavity.results import Arch
from normcheck.solvers.outcomes import BeyondModelError

DIVISIONS = (24, 32)  # cells across the cavity
_PILOT = 8  # a first run finds how far up the cells must be fine
_HEADROOM = 1.25


def solve_arch(cover: Cover, divisions: tuple[int, ...] = DIVISIONS) -> Arch:
    ground = skeleton(cover)
    check_cavity(cover)
    if is_loose(ground):
        raise BeyondModelError(
            Text(
                "The soil right over the cavity has no cohesion, so it runs in and forms no standing arch.",
                "Грунт над полостью не имеет сцепления: он осыпается в полость, и устойчивый свод не образуется.",
            )
        )
    check_at_rest(ground, cover.strata[-1].bottom)
    from normcheck.solvers.cavity.opening import open_cavity

    opened = open_cavity(ground, cover.cavity, _PILOT, 2 * cover.cavity)
    runs = []
    for division in divisions:
        fine = _HEADROOM * opened.run.arch_height + cover.cavity / _PILOT
        opened = open_cavity(ground, cover.cavity, division, fine)
        runs.append(opened.run)
    height = max(run.arch_height for run in runs)
    return Arch(
        arch_height=height,
        roof_movement=max(run.roof_movement for run in runs),
        surface_settlement=max(run.surface_settlement for run in runs),
        reaches_surface=height >= ground.height,
        meshes=runs,
        picture=opened.picture(cover.strata[-1].bottom),
    )
