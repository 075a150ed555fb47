"""A project checked against packs. Statuses are decided at once, and explained only when they are asked for."""

from __future__ import annotations

import functools
import hashlib
import json
from collections import Counter
from collections.abc import Iterator

import numpy as np

from normcheck.base.dataset import Dataset
from normcheck.engine.decision import decide
from normcheck.engine.explanation import Explainer
from normcheck.engine.results import ClauseResult, Replacement, Result
from normcheck.engine.statuses import STATUSES, outcome
from normcheck.engine.truths import condition
from normcheck.rulebook.pack import Pack


class Assessment:
    def __init__(self, packs: list[Pack], dataset: Dataset, exact: bool = False) -> None:
        self.packs, self.dataset = packs, dataset
        self.decisions = decide(((pack, check) for pack in packs for check in pack.checks), dataset, exact)

    @functools.cached_property
    def summary(self) -> Counter[str]:
        """The number of results of each status that occurs, worst first."""
        counts = np.bincount(np.concatenate([d.statuses for d in self.decisions]), minlength=len(STATUSES))
        return Counter({status: int(count) for status, count in zip(STATUSES, counts, strict=True) if count})

    @functools.cached_property
    def open_questions(self) -> int:
        """The number of results that are `manual` because their clause is a matter of judgement."""
        return sum(int(decision.questions.sum()) for decision in self.decisions if decision.check.require is None)

    @property
    def outcome(self) -> str:
        return outcome(self.summary, self.summary["manual"] > self.open_questions)

    @functools.cached_property
    def clauses(self) -> list[ClauseResult]:
        worst = {decision.check: int(decision.statuses.min()) for decision in self.decisions}
        return [
            ClauseResult(
                pack, clause, STATUSES[min(worst[c] for c in clause.checks)] if clause.checks else "informative"
            )
            for pack in self.packs
            for clause in pack.clauses
        ]

    @functools.cached_property
    def results(self) -> list[Result]:
        return list(self.results_of(*STATUSES))

    def results_of(self, *statuses: str) -> Iterator[Result]:
        """Only the results with these statuses, in the order of the packs."""
        wanted = [STATUSES.index(status) for status in statuses]
        for decision in self.decisions:
            explainer = Explainer(decision, self.dataset)
            yield from map(explainer.result, np.flatnonzero(np.isin(decision.statuses, wanted)).tolist())

    def explainer(self, check_id: str) -> Explainer:
        return Explainer(next(each for each in self.decisions if each.check.id == check_id), self.dataset)

    @functools.cached_property
    def replacements(self) -> list[Replacement]:
        checks = [
            Replacement(old.check.id, new.check.id, bool(new.check.withdrawn))
            for old in self.decisions
            for new, rows in old.replacers
            if new.applies.true[rows[rows >= 0]].any()
        ]
        selected = {pack.id for pack in self.packs}
        return checks + [
            Replacement(amendment.replaces, amendment.id)
            for pack in self.packs
            for amendment in pack.amendments
            if amendment.replaces.partition(":")[0] in selected
            and condition(amendment.period.condition(), self.dataset).true[0]
        ]

    @property
    def project_name(self) -> str | None:
        return self.dataset.get("name", 0)  # type: ignore[no-any-return]

    @functools.cached_property
    def project_sha256(self) -> str:
        """A hash of what the project says, whatever its file format, units and spelling."""
        return hashlib.sha256(json.dumps(self.dataset.plain(), sort_keys=True).encode()).hexdigest()
