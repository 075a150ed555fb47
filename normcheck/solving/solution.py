"""One model over all of a project's boreholes or foundations."""

from __future__ import annotations

import contextlib
from collections.abc import Callable, Mapping
from concurrent.futures import Executor
from dataclasses import dataclass
from typing import Any

from normcheck.engine.decide.decision import bounded_work
from normcheck.language.definitions import Formula, Table
from normcheck.language.rows.evaluator import RowEvaluator
from normcheck.model.dataset import Dataset
from normcheck.solving.asking import Asker, LackingError, Posed
from normcheck.solving.covers import pose_cover
from normcheck.solving.rafts import pose_raft
from normcheck.solving.runs import SOLVED, Ending, SolverRun, each_ending
from normcheck.solving.store import ResultStore

# For each model: the list that it goes through, how an item becomes a problem, and the solvers that take that.
_MODELS = {
    "cavity": ("boreholes", pose_cover, ("arch", "stability", "critical_cavity")),
    "raft": ("foundations", pose_raft, ("raft",)),
}
Progress = Callable[[int, int], None]  # is told how many runs are done, and of how many


@dataclass(slots=True)
class Modelled:
    """One borehole or foundation. A run that has not been made yet has no ending."""

    posed: Posed
    runs: dict[str, SolverRun]
    endings: dict[str, Ending]

    def result(self, solver: str) -> Any:
        """None if that run gave no number."""
        return self.endings[solver].result if solver in self.endings else None

    @property
    def has_numbers(self) -> bool:
        return any(ending.status == SOLVED for ending in self.endings.values())


class ModelStudy:
    """Poses the problems and takes the results that the store has. Only `solve` takes time."""

    def __init__(
        self, model: str, dataset: Dataset, formulas: Mapping[str, Formula | Table], store: ResultStore
    ) -> None:
        self.model, self.dataset, self._store = model, dataset, store
        path, pose, solvers = _MODELS[model]
        self.subjects: list[Modelled] = []
        evaluator = RowEvaluator(dataset)
        for row in dataset.rows(path, 0) if dataset.get(path, 0) else ():
            asker, posed, taken = Asker(evaluator, formulas), Posed(path, row, dataset.label(path, row)), True
            with contextlib.suppress(LackingError), bounded_work(formulas[f"{model}_model"].place):
                taken = pose(asker, posed)
            if taken:
                problem = (posed := asker.finished(posed)).problem
                self.subjects.append(
                    Modelled(posed, {name: SolverRun(name, problem) for name in solvers} if problem else {}, {})
                )
        self._take_stored()

    @property
    def waiting(self) -> list[SolverRun]:
        """Equal problems are one run."""
        runs = (run for each in self.subjects for name, run in each.runs.items() if name not in each.endings)
        return list(dict.fromkeys(runs))

    def solve(self, executor: Executor | None = None, progress: Progress | None = None) -> None:
        if not (runs := self.waiting):
            return
        self._store.require_own()
        report = progress or (lambda done, total: None)
        report(0, len(runs))
        try:
            with contextlib.closing(each_ending(runs, executor)) as endings:
                for done, (run, ending) in enumerate(endings, 1):
                    self._store.put(run, ending)
                    report(done, len(runs))
        finally:
            self._take_stored()

    def _take_stored(self) -> None:
        for each in self.subjects:
            each.endings = {name: found for name, run in each.runs.items() if (found := self._store.get(run))}
