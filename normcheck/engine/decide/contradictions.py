"""Finds the values that cross-checks contest, and the results that rest on them.

A result rests on a value if it could not be given without it. So the checks are decided once more with the contested
values undefined, and a `pass` or `not_applicable` that does not come out again is held back.
"""

from __future__ import annotations

import dataclasses
import functools
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from normcheck.engine.decide.decision import Decision, bounded_work, decide
from normcheck.engine.decide.truths import Subjects
from normcheck.engine.statuses import NOT_APPLICABLE, PASS
from normcheck.language.logic import KNOWN
from normcheck.language.rows.fields import row_of
from normcheck.language.rows.tracing import Reads, TracingEvaluator
from normcheck.model.dataset import Array, Dataset
from normcheck.model.fields import list_around
from normcheck.rulebook.pack import Check, Contest, Pack
from normcheck.rulebook.survey import fields_read

Cell = tuple[str, int]  # a field's path, and the row of its item


@dataclass(frozen=True, slots=True, eq=False)
class Contradiction:
    """One subject of a cross-check that does not hold. `cells` start with the one to look at first."""

    decision: Decision
    index: int
    subject: str | None
    cells: list[Cell]

    @property
    def is_open(self) -> bool:
        signoff = self.decision.signoffs.get(self.index)
        return not (signoff and signoff.status == "accepted")


def contradictions_in(decision: Decision, dataset: Dataset) -> Iterator[Contradiction]:
    evaluator = TracingEvaluator(dataset)
    evaluator.reads = Reads()
    with bounded_work(decision.check.place):
        subjects = Subjects(decision.check, evaluator)
        for n in np.flatnonzero(decision.contradicts).tolist():
            cells = [cell for contest in decision.check.contests for cell in _cells(contest, subjects, evaluator, n)]
            yield Contradiction(decision, n, subjects.name(n), list(dict.fromkeys(cells)))


def _cells(contest: Contest, subjects: Subjects, evaluator: TracingEvaluator, n: int) -> list[Cell]:
    frame, around = subjects.frame(n), list_around(contest.path)
    if contest.read:
        owner = evaluator.owner(contest.read, frame)
        return [(contest.path, row_of(owner.data))] * (owner.state == KNOWN)
    own = [
        row_of(value.data) for value, kind in subjects.parts(n) if kind.kind == "item" and kind.path == f"{around}[]"
    ]
    if own or not around:
        return [(contest.path, row) for row in own or [0]]
    evaluator.reads = Reads()
    subjects.applies(n, frame), subjects.met(frame)
    return [cell for cell in evaluator.reads if cell[0] == contest.path]


def hold_back(decisions: list[Decision], packs: list[Pack], dataset: Dataset, cells: set[Cell]) -> None:
    """Marks in each decision the results that rest on these cells. Cross-checks stand on their own."""
    for decision in decisions:
        decision.held = None
    if not cells:
        return
    doubted: dict[str, Array] = {}
    for path, row in _with_extents(cells, dataset):
        if column := dataset.columns.get(path):
            doubted.setdefault(path, np.zeros(len(column.known), bool))[row] = True
    by_id = {pack.id: pack for pack in packs}
    readers = [each for each in decisions if not each.check.contests and _may_read(each, by_id, doubted)]
    pairs = [(by_id[each.check.pack], each.check) for each in readers]
    for first, second in zip(readers, decide(pairs, dataclasses.replace(dataset, doubted=doubted)), strict=True):
        cleared = (first.statuses == PASS) | (first.statuses == NOT_APPLICABLE)
        held = cleared & (first.statuses != _by_subject(first, second))
        first.held = held if held.any() else None


def _with_extents(cells: set[Cell], dataset: Dataset) -> Iterator[Cell]:
    for path, row in cells:
        yield path, row
        if path.endswith("[].bottom") and dataset.model.fields[list_around(path)].layers:
            yield from ((path.removesuffix("bottom") + name, row) for name in ("middle", "thickness"))


def _may_read(decision: Decision, packs: dict[str, Pack], doubted: dict[str, Array]) -> bool:
    check = decision.check
    if check.replaces or decision.replacers:
        return True
    return not _paths_read(packs[check.pack], check).isdisjoint(doubted)


@functools.lru_cache(maxsize=4096)
def _paths_read(pack: Pack, check: Check) -> frozenset[str]:
    paths = fields_read(filter(None, [pack.scope, check.in_force, *check.expressions]))
    return frozenset([*paths, *(f"{path}[]" for path in paths)])


def _by_subject(first: Decision, second: Decision) -> Array:
    """A value in doubt may let in more subjects, or leave it open which there are."""
    if first.gate or first.no_subjects or second.gate or second.no_subjects:
        return np.full(first.size, second.statuses.min())
    if not first.check.loops:
        return second.statuses
    again = dict(zip(second.readings[0][1].subjects(), second.statuses.tolist(), strict=True))
    return np.array([again.get(subject, -1) for subject in first.readings[0][1].subjects()])
