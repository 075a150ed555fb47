"""What the benchmarks share."""

import statistics
import sys
import time
from collections.abc import Callable, Mapping
from pathlib import Path
from typing import Any

import normcheck

ROOT = Path(__file__).resolve().parent.parent


def case(name: str) -> dict[str, Any]:
    """A shipped case as plain data."""
    return normcheck.Checker().load(ROOT / "cases" / name / "project.yaml").dataset.plain()


def side_by_side(works: Mapping[str, Callable[[], object]], rounds: int) -> dict[str, float]:
    """The median seconds of each. They take turns, so that a busy spell slows them all alike."""
    times: dict[str, list[float]] = {name: [] for name in works}
    for _ in range(rounds):
        for name, work in works.items():
            start = time.perf_counter()
            work()
            times[name].append(time.perf_counter() - start)
    return {name: statistics.median(each) for name, each in times.items()}


def megabytes(usage: Any) -> float:
    """The peak memory in a process's resource usage."""
    return float(usage.ru_maxrss / (1e6 if sys.platform == "darwin" else 1e3))
