"""One run of a solver on one problem: what is sent to a worker, and what is stored."""

from __future__ import annotations

import dataclasses
import hashlib
import importlib
import json
from collections.abc import Callable, Generator
from concurrent.futures import Executor, as_completed
from dataclasses import dataclass
from typing import Any

from normcheck.core.text import NO_TEXT, Text
from normcheck.solvers.cavity import problem as cavity
from normcheck.solvers.cavity.results import Arch, Bracket
from normcheck.solvers.outcomes import BeyondModelError, NoNumberError
from normcheck.solvers.raft import problem as raft
from normcheck.solvers.raft.result import RaftResult

# The module and function of each solver, its version, and how its result comes back from plain data.
_SOLVERS: dict[str, tuple[str, str, int, Callable[[Any], Any]]] = {
    "arch": ("cavity.arch", "solve_arch", cavity.VERSION, Arch.of),
    "stability": ("cavity.bounds", "solve_stability", cavity.VERSION, Bracket.of),
    "critical_cavity": ("cavity.bounds", "solve_critical_cavity", cavity.VERSION, Bracket.of),
    "raft": ("raft.sweep", "solve_raft", raft.VERSION, RaftResult.from_plain),
}
SOLVED, NOT_CONVERGED, REFUSED = "solved", "not_converged", "refused"


@dataclass(frozen=True, slots=True)
class SolverRun:
    solver: str
    problem: cavity.Cover | raft.Raft

    @property
    def key(self) -> str:
        """Of all that the result depends on."""
        stated = [self.solver, _SOLVERS[self.solver][2], dataclasses.asdict(self.problem)]
        return hashlib.sha256(json.dumps(stated, sort_keys=True).encode()).hexdigest()


@dataclass(frozen=True, slots=True)
class Ending:
    """A run that is not `solved` has no result, and says `why`."""

    status: str
    result: Any = None
    why: Text = NO_TEXT

    def plain(self) -> dict[str, Any]:
        if self.result is None:
            return {"status": self.status, "why": dataclasses.asdict(self.why)}
        return {"status": self.status, "result": dataclasses.asdict(self.result)}

    @staticmethod
    def of(solver: str, data: Any) -> Ending:
        """Raises `LookupError`, `TypeError` or `AttributeError` if the data are damaged."""
        if data["status"] == SOLVED:
            return Ending(SOLVED, _SOLVERS[solver][3](data["result"]))
        return Ending({REFUSED: REFUSED, NOT_CONVERGED: NOT_CONVERGED}[data["status"]], why=Text.of(data["why"]))


def carry_out(run: SolverRun) -> Ending:
    module, function, *_ = _SOLVERS[run.solver]
    solve = getattr(importlib.import_module(f"normcheck.solvers.{module}"), function)
    try:
        return Ending(SOLVED, solve(run.problem))
    except NoNumberError as error:
        return Ending(REFUSED if isinstance(error, BeyondModelError) else NOT_CONVERGED, why=error.why)


def each_ending(runs: list[SolverRun], executor: Executor | None) -> Generator[tuple[SolverRun, Ending]]:
    """As they finish. What has not started is cancelled if the caller stops."""
    if executor is None:
        yield from ((run, carry_out(run)) for run in runs)
        return
    futures = {executor.submit(carry_out, run): run for run in runs}
    try:
        yield from ((futures[future], future.result()) for future in as_completed(futures))
    finally:
        for future in futures:
            future.cancel()
