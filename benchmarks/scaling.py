"""Time and memory as one list of the piled tower grows tenfold: `scaling.py [LIST...]`."""

import copy
import functools
import gc
import math
import sys
import time
import tracemalloc
from collections.abc import Callable
from typing import Any

from common import case

import normcheck
from normcheck.report.formats import rendered
from normcheck.report.page import Page

SIZES = (100, 1000, 10_000)
Project = dict[str, Any]


def grid(count: int, step: float) -> list[dict[str, float]]:
    side = math.ceil(math.sqrt(count))
    return [{"x": n % side * step, "y": n // side * step} for n in range(count)]


def boreholes(project: Project, count: int) -> None:
    given = project["boreholes"]
    places = grid(count, 16)[len(given) :]
    given += [given[n % len(given)] | place | {"id": f"B{n}"} for n, place in enumerate(places)]


def layers(project: Project, count: int) -> None:
    """The layers of one borehole, cut thinner."""
    hole = project["boreholes"][0]
    tops, parts = [0, *(layer["bottom"] for layer in hole["layers"])], count // len(hole["layers"])
    hole["layers"] = [
        layer | {"bottom": round(top + (layer["bottom"] - top) * (n + 1) / parts, 6)}
        for top, layer in zip(tops, hole["layers"], strict=False)
        for n in range(parts)
    ]


def piles(project: Project, count: int) -> None:
    """Under a flexible raft, so with no search for the sinkhole: `sinkhole.py` measures that."""
    [foundation] = project["foundations"]
    side = 3.6 * math.ceil(math.sqrt(count))
    foundation |= {"rigid_cap": False, "width": side, "length": side}
    foundation["piles"] |= {"count": count, "layout": grid(count, 3.6)}


def neighbours(project: Project, count: int) -> None:
    given = project["neighbours"]
    given += [given[n % len(given)] | {"id": f"N{n}"} for n in range(count - len(given))]


def measured(work: Callable[[], object]) -> tuple[float, float]:
    """The least processor time of up to five runs, and the peak of the memory that one run allocates."""
    times: list[float] = []
    while len(times) < 5 and sum(times) < 5:
        gc.collect()
        start = time.process_time()
        work()
        times.append(time.process_time() - start)
    tracemalloc.start()
    work()
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return min(times), peak / 1e6


def main() -> None:
    checker, tower = normcheck.Checker(), case("piled-tower")

    def run(project: Project, form: str) -> object:
        report = checker.check(project)
        return report.summary if form == "check" else rendered(report, form, Page("ru"))

    for grow in [
        each for each in (boreholes, layers, piles, neighbours) if each.__name__ in sys.argv or not sys.argv[1:]
    ]:
        projects = [copy.deepcopy(tower) for _ in SIZES]
        for project, size in zip(projects, SIZES, strict=True):
            grow(project, size)
        for form in ("check", "json", "html"):
            run(tower, form)
            times, peaks = zip(*(measured(functools.partial(run, project, form)) for project in projects), strict=True)
            cells = [
                " / ".join(f"{value:.3g}" for value in row) + f" {unit}, ×{row[1] / row[0]:.1f} ×{row[2] / row[1]:.1f}"
                for row, unit in ((times, "s"), (peaks, "MB"))
            ]
            print(f"{grow.__name__:11} {form:6} {cells[0]:42} {cells[1]}", flush=True)


if __name__ == "__main__":
    main()
