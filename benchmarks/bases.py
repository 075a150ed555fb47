"""How the time to check shallow foundations grows with ten times the boreholes, or the footings: `bases.py`."""

import math
import statistics
import time
from typing import Any

from common import case

import normcheck

GROWTHS = [((10, 4), (10, 40)), ((10, 40), (10, 400)), ((10, 4), (100, 4)), ((100, 4), (1000, 4))]


def project(footings: int, boreholes: int) -> dict[str, Any]:
    """The shipped footings on a square grid of 6 m, so that each has adjacent ones."""
    data, side = case("isolated-footings"), math.ceil(math.sqrt(footings))
    types, logs = data["foundations"], data["boreholes"]
    data["foundations"] = [
        types[n % len(types)] | {"id": f"F{n}", "x": n % side * 6, "y": n // side * 6} for n in range(footings)
    ]
    data["boreholes"] = [logs[n % len(logs)] | {"id": f"B{n}"} for n in range(boreholes)]
    return data


def seconds(checker: normcheck.Checker, size: tuple[int, int]) -> float:
    """Of the processor, the median of three."""
    data, times = project(*size), []
    for _ in range(3):
        start = time.process_time()
        assert checker.check(data).outcome
        times.append(time.process_time() - start)
    return statistics.median(times)


if __name__ == "__main__":
    loaded = normcheck.Checker()
    taken = {size: seconds(loaded, size) for size in dict.fromkeys(size for pair in GROWTHS for size in pair)}
    print(f"{'footings x boreholes':>28}{'from':>9}{'to':>9}{'ratio':>7}")
    for small, large in GROWTHS:
        sizes = " -> ".join(f"{footings} x {boreholes}" for footings, boreholes in (small, large))
        print(f"{sizes:>28}{taken[small]:7.2f} s{taken[large]:7.2f} s{taken[large] / taken[small]:7.1f}")
