"""The ground over a cavity: time and memory (of the covers named, or all), or with `--meshes` the mesh study."""

import os

os.environ["OPENBLAS_NUM_THREADS"] = "1"

import math
import multiprocessing
import resource
import sys
import time
from concurrent.futures import ProcessPoolExecutor
from dataclasses import replace

from common import megabytes

from normcheck.solvers.cavity.arch import solve_arch
from normcheck.solvers.cavity.bounds import solve_critical_cavity, solve_stability
from normcheck.solvers.cavity.collapse import first_mesh, plastic_body
from normcheck.solvers.cavity.ground import skeleton
from normcheck.solvers.cavity.limit.lower import lower_bound
from normcheck.solvers.cavity.limit.marking import marked
from normcheck.solvers.cavity.limit.upper import upper_bound
from normcheck.solvers.cavity.problem import Cover, Footing, Material, Stratum


def soil(weight: float, cohesion: float, friction: float, megapascals: float, poisson: float) -> Material:
    return Material(weight, cohesion, friction, 1000 * megapascals, poisson, 1 - math.sin(math.radians(friction)))


SAND, LOAM, CLAY = soil(18, 0, 30, 30, 0.3), soil(20, 20, 22, 18, 0.35), soil(19, 30, 18, 20, 0.35)
GROUT = replace(soil(20, 300, 35, 300, 0.25), tensile_strength=60)
LAYERED = Cover((Stratum(10, SAND), Stratum(14, LOAM), Stratum(20, CLAY)), 3)
COVERS = {
    "deep": Cover((Stratum(45, replace(soil(18, 80, 20, 25, 0.4), at_rest=0.6667)),), 2.9),
    "trapdoor": Cover((Stratum(6, soil(18, 30, 0, 20, 0.45)),), 6),
    "layered": LAYERED,
    "plane": replace(LAYERED, plane=True),
    "seepage": replace(LAYERED, water_depth=3, cavity_head_depth=15, seal_depth=10),
    "footing": replace(LAYERED, footing=Footing(300, 2, 4)),
    "grouted": Cover((Stratum(15, SAND), Stratum(18, GROUT)), 5),
    "39-layers": Cover(tuple(Stratum(n + 1, (SAND, LOAM, CLAY)[n % 3]) for n in range(39)), 3),
}


def measure(name: str) -> str:
    cover, start = COVERS[name], time.process_time()
    arch, middle = solve_arch(cover), time.process_time()
    factor, width, end = solve_stability(cover), solve_critical_cavity(cover), time.process_time()
    memory = megabytes(resource.getrusage(resource.RUSAGE_SELF))
    return (
        f"{name:10} arch {middle - start:4.1f} s, bounds {end - middle:4.1f} s, {memory:3.0f} MB: "
        f"arch {arch.arch_height:.2f} m, factor {factor.low} to {factor.high}, width {width.low} to {width.high} m"
    )


def study() -> None:
    for name in ("deep", "trapdoor", "layered"):
        cover = COVERS[name]
        for run in solve_arch(cover, divisions=(12, 24, 32, 48, 64)).meshes:
            print(
                f"{name:10} B/{cover.cavity / run.cell:.0f}, {run.unknowns} unknowns: arch {run.arch_height:.2f} m, "
                f"roof {1000 * run.roof_movement:.1f} mm, surface {1000 * run.surface_settlement:.2f} mm"
            )
    ground = skeleton(COVERS["trapdoor"])
    mesh = first_mesh(ground, 6)
    while len(mesh) < 1200:
        body = plastic_body(ground, mesh, 6, 1)
        static, kinematic = lower_bound(body), upper_bound(body)
        print(
            f"trapdoor, {len(mesh)} triangles: γH/c {3.6 * static.multiplier:.3f} to {3.6 * kinematic.multiplier:.3f}"
        )
        mesh = mesh.refined(marked(body, static, kinematic))


def main() -> None:
    if sys.argv[1:] == ["--meshes"]:
        return study()
    for name in sys.argv[1:] or COVERS:  # each in a fresh process, whose time includes loading scipy
        with ProcessPoolExecutor(1, multiprocessing.get_context("spawn")) as pool:
            print(pool.submit(measure, name).result(), flush=True)


if __name__ == "__main__":
    main()
