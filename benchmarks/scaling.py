"""Time and memory as one list of the piled tower grows tenfold: `scaling.py [LIST|FORM...]`. Linux and macOS."""

import itertools
import math
import resource
import sys
import time
from collections.abc import Callable
from concurrent.futures import ProcessPoolExecutor
from typing import Any

from common import case, megabytes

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


def measured(grow: Callable[[Project, int], None], size: int, form: str) -> tuple[float, float]:
    """The least processor time of up to five runs, and the peak memory of the process in MB."""
    checker, project = normcheck.Checker(), case("piled-tower")

    def run() -> object:
        report = checker.check(project)
        return report.summary if form == "check" else rendered(report, form, Page("ru"))

    run()
    grow(project, size)
    times: list[float] = []
    while len(times) < 5 and sum(times) < 5:
        start = time.process_time()
        run()
        times.append(time.process_time() - start)
    return min(times), megabytes(resource.getrusage(resource.RUSAGE_SELF))


def main() -> None:
    lists = {each.__name__: each for each in (boreholes, layers, piles, neighbours)}
    with ProcessPoolExecutor(1, max_tasks_per_child=1) as fresh:
        asked = [[each for each in known if each in sys.argv] or known for known in (lists, ("check", "json", "html"))]
        for name, form in itertools.product(*asked):
            times, peaks = zip(*(fresh.submit(measured, lists[name], n, form).result() for n in SIZES), strict=True)
            cells = [
                " / ".join(f"{value:.{digits}f}" for value in row)
                + f" {unit}, ×{row[1] / row[0]:.1f} ×{row[2] / row[1]:.1f}"
                for row, unit, digits in ((times, "s", 2), (peaks, "MB", 0))
            ]
            print(f"{name:11} {form:6} {cells[0]:42} {cells[1]}", flush=True)


if __name__ == "__main__":
    main()
