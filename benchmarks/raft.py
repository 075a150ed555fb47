"""The raft over a sinkhole: time and memory (of the rafts named, or all), or with `--meshes` the mesh study."""

import os

os.environ["OPENBLAS_NUM_THREADS"] = "1"

import dataclasses
import multiprocessing
import resource
import sys
import time
from concurrent.futures import ProcessPoolExecutor

import numpy as np
from common import megabytes

from normcheck.solvers.raft.effects import peaks
from normcheck.solvers.raft.model import RaftModel
from normcheck.solvers.raft.problem import ColumnLoad, Pile, Raft
from normcheck.solvers.raft.sweep import solve_raft


def grid(along: int, across: int, spacing: float, edge: float, scatter: float = 0.0) -> list[list[float]]:
    points = edge + spacing * np.array([(i, j) for i in range(along) for j in range(across)], float)
    return (points + np.random.default_rng(1).uniform(-scatter, scatter, points.shape)).tolist()


def columns(points: list[list[float]], load: float) -> tuple[ColumnLoad, ...]:
    return tuple(ColumnLoad(x, y, load, 0.5) for x, y in points)


def piles(points: list[list[float]], stiffness: float, size: float) -> tuple[Pile, ...]:
    return tuple(Pile(x, y, stiffness, size) for x, y in points)


PLAIN = Raft(30, 18, 0.8, 30e6, 0.2, 20e3, 200, 6)
TOWER = Raft(27.6, 27.6, 1.8, 34.5e6, 0.2, 0, 378, 6, moment_x=95e3, moment_y=80e3, hanging_load=650)
TOWER = dataclasses.replace(TOWER, piles=piles(grid(8, 8, 3.6, 1.2), 50e3, 1.05))
RAFTS = {
    "plain": PLAIN,
    "long": Raft(48, 18, 1.0, 30e6, 0.2, 3400, 290, 6.5, rim=0.5),
    "columns": dataclasses.replace(
        PLAIN, pressure=20, columns=columns(grid(5, 3, 6, 3), 6000), moment_x=2e4, moment_y=3e4
    ),
    "lifting": dataclasses.replace(PLAIN, moment_x=3.5e5, moment_y=2e5),
    "tower": TOWER,
    "tower-on-bed": dataclasses.replace(TOWER, subgrade_modulus=1000),
    "huge": dataclasses.replace(PLAIN, length=200, width=100),
    "huge-lifting": dataclasses.replace(PLAIN, length=200, width=100, moment_x=1e8),
    "huge-columns": Raft(200, 100, 0.8, 30e6, 0.2, 20e3, 20, 6, columns=columns(grid(33, 16, 6, 4, 0.5), 6000)),
    "2000-piles": Raft(75, 60, 1.0, 30e6, 0.2, 0, 300, 6, piles=piles(grid(50, 40, 1.5, 0.75, 0.1), 40e3, 0.35)),
}


def measure(name: str) -> str:
    start = time.process_time()
    result = solve_raft(RAFTS[name])
    seconds, memory = time.process_time() - start, megabytes(resource.getrusage(resource.RUSAGE_SELF))
    return (
        f"{name}: {seconds:.1f} s of CPU, {memory:.0f} MB, {result.positions} positions"
        f"{'' if result.complete else ' (thinned)'}, cell {result.cell:.2f} m, "
        f"sagging {result.worst.sagging_moment.value:.0f}, hogging {result.worst.hogging_moment.value:.0f}"
    )


def meshes() -> None:
    """Each effect with the hole where it is worst. The last mesh keeps all its lines, far from the hole as well."""
    for name in ("plain", "columns", "tower"):
        raft, result = RAFTS[name], solve_raft(RAFTS[name])
        names = ["sagging_moment", "hogging_moment", "shear", "settlement"]
        print(f"{name}, solved with cells of {result.cell:.2f} m:", *names)
        for parts, reach in ((6, None), (12, None), (24, None), (24, 1000)):
            model = RaftModel(raft, raft.diameter / parts, reach)
            holes = {each: tuple(getattr(result.worst, each).hole) for each in names}
            values = [peaks(model, model.with_hole(hole))[each].value for each, hole in holes.items()]
            print(f"  D/{parts}{' whole' * bool(reach)}:", *(f"{value:.5g}" for value in values))
        print("  reported:", *(f"{getattr(result.worst, each).value:.5g}" for each in names))


def main() -> None:
    if sys.argv[1:] == ["--meshes"]:
        return meshes()
    with ProcessPoolExecutor(1, multiprocessing.get_context("spawn"), max_tasks_per_child=1) as pool:
        for line in pool.map(measure, sys.argv[1:] or RAFTS):
            print(line, flush=True)


if __name__ == "__main__":
    main()
