"""Runs a numerical model in other processes, so that the page goes on answering."""

from __future__ import annotations

import multiprocessing
import os
import signal
import threading
from concurrent.futures import ProcessPoolExecutor

from normcheck.core.errors import InputError, Place, Problem
from normcheck.core.failures import failure
from normcheck.report.solutions import Solution

_MOST_JOBS = 8


class SolverJob:
    """The runs that finish are kept beside the project at once, so stopping loses only those under way.

    `edition` is that of the project's data when it started.
    """

    def __init__(self, solution: Solution, edition: int) -> None:
        self.edition = edition
        self.model, self.done, self.total = solution.model, 0, len(solution.waiting)
        self.problems: list[Problem] = []
        self._stopped = False
        self._thread = threading.Thread(target=self._solve, args=(solution,), daemon=True)
        self._thread.start()

    @property
    def is_running(self) -> bool:
        return self._thread.is_alive()

    def wait(self, seconds: float | None = None) -> None:
        self._thread.join(seconds)

    def stop(self) -> None:
        self._stopped = True
        while self.is_running:
            for worker in multiprocessing.active_children():
                worker.terminate()
            self.wait(0.1)

    def _solve(self, solution: Solution) -> None:
        jobs = max(1, min((os.cpu_count() or 1) - 1, _MOST_JOBS, self.total))  # a core is left for the page
        context = multiprocessing.get_context("spawn")  # a fork would copy the locks that other threads hold
        try:
            with ProcessPoolExecutor(jobs, context, signal.signal, (signal.SIGINT, signal.SIG_IGN)) as pool:
                solution.solve(pool, self._count)
            solution.refuse_if_empty()
        except InputError as error:
            self.problems = error.problems
        except Exception as error:  # the page must hear of it, since nobody reads this thread's traceback
            self.problems = [] if self._stopped else [Problem(Place(), failure(error))]

    def _count(self, done: int, total: int) -> None:
        self.done, self.total = done, total
