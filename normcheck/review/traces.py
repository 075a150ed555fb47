"""What is kept of a finding, so that a later revision alone can show whether it was met or merely went away."""

from __future__ import annotations

import base64
import functools
import hashlib
import json
from collections.abc import Iterable, Iterator
from dataclasses import dataclass

from normcheck.core.text import NO_TEXT, Text
from normcheck.engine.assessment import Assessment
from normcheck.engine.explain.inputs import describe, everything
from normcheck.engine.results import Input, Result
from normcheck.model.dataset import Dataset
from normcheck.review.canonical import rule_sha256
from normcheck.rulebook.survey import definitions_used

MARK = 8  # characters


@dataclass(frozen=True, slots=True)
class Trace:
    """A mark stands for one value or item being there. Reviews store these hashes, so their form must not change."""

    id: str
    subject: str | None
    status: str
    rule: str = ""
    inputs: str = ""
    marks: frozenset[str] = frozenset()  # of all that it read
    peers: frozenset[str] = frozenset()  # of the length of each list in which its subject is known only by position
    rejected: bool = False  # it stood on a reviewer's word alone


def is_accepted(result: Result) -> bool:
    return bool(result.signoff and result.signoff.decision == "accept" and result.signoff.status)


class Evidence:
    """One revision, as far as it bears on findings of earlier ones."""

    def __init__(self, report: Assessment) -> None:
        self.report, self.dataset = report, report.dataset
        self._run = {decision.check.id for decision in report.decisions}
        self._replaced = {replacement.old for replacement in report.replacements}
        self._positions: dict[str, dict[str | None, int]] = {}

    def trace(self, result: Result) -> Trace:
        given = [each for each in self.report.inputs(result) if each.data is not None]
        marks = frozenset(mark for each in given for mark in _marks(self.dataset, each))
        rejected = result.found != result.status != "waived" and (result.found == "pass" or not result.check.require)
        peers = frozenset(self._peers(result))
        return Trace(result.id, result.subject, result.status, self._rule(result), _sum(given), marks, peers, rejected)

    def result(self, old: Trace) -> Result | None:
        if old.id not in self._run:
            return None
        if old.id not in self._positions:
            self._positions[old.id] = self.report.explainer(old.id).subjects()
        n = self._positions[old.id].get(old.subject)
        return None if n is None else self.report.result(old.id, n)

    def doubt(self, old: Trace, new: Result | None) -> Text:
        """Why a finding that went away cannot be called met. Empty if it can."""
        if old.id not in self._run:
            return Text("The check is no longer run", "Эта проверка больше не выполняется")
        if new is None and old.subject is not None:
            return Text("Its subject was deleted or renamed", "Объект замечания удалён или переименован")
        if new and old.rejected and not is_accepted(new):
            return Text(
                "A reviewer rejected it before, and has not decided on it anew",
                "Прежнее решение эксперта утратило силу, а нового решения нет",
            )
        supplied = old.status == "missing" and new and new.status == "manual" and not new.contested_by
        if new and new.status in ("missing", "manual") and not supplied:
            return Text("The check now gives no verdict. ", "Теперь проверка не даёт вывода. ") + new.reason
        if not old.peers <= self._marks:
            return Text(
                "It has no id, and its list is now shorter", "У объекта нет обозначения, а его список стал короче"
            )
        if new and old.rule != self._rule(new):
            return Text("The rule has changed", "Правило изменилось")
        if not old.marks <= self._marks:
            return Text("Data that it rested on were deleted", "Удалены данные, на которых оно основано")
        if new is None or is_accepted(new):
            return NO_TEXT
        if new.status == "not_applicable" and (old.id in self._replaced or self.report.explainer(new.id).decision.gate):
            return new.reason
        if old.inputs == _sum(self.report.inputs(new)):
            return Text("None of its inputs changed", "Исходные данные замечания не менялись")
        return NO_TEXT

    @functools.cached_property
    def _marks(self) -> frozenset[str]:
        values = [*everything(self.dataset), *_solved(self.dataset)]
        return frozenset(mark for each in values for mark in _marks(self.dataset, each, whole=True))

    def _rule(self, result: Result) -> str:
        amendments = self.report.replacements
        used = {each.id for each in definitions_used(result.check.expressions)} if amendments else set()
        return _hash([rule_sha256(result.check), sorted((e.old, e.new) for e in amendments if e.old in used)], 12)

    def _peers(self, result: Result) -> Iterator[str]:
        """An item that is known only by its position passes that on to the next when it is deleted."""
        for path, row in self.report.items(result):
            if self.dataset.get(f"{path}.id", row) is None:
                around = path.removesuffix("[]")
                items = describe(self.dataset, around, int(self.dataset.owners[around][row]))
                yield _hash([items.name, self.dataset.get(around, items.row)])


def _solved(dataset: Dataset) -> Iterator[Input]:
    """The results of the numerical models, which a revision that is not solved yet lacks."""
    for path, column in dataset.columns.items():
        if dataset.model.fields[path].solved:
            yield from (describe(dataset, path, row) for row in column.known.nonzero()[0].tolist())


def _marks(dataset: Dataset, value: Input, whole: bool = False) -> Iterator[str]:
    """A word that leaves a list of choices is a change of design, and loses no data."""
    yield _hash(value.name)
    entry = dataset.model.fields.get(f"{value.path}[]")
    if entry is None or entry.choices or not isinstance(value.data, list):
        return
    if entry.kind == "object":
        yield from (_hash([value.name, label]) for label in value.data)
    if whole:
        yield from (_hash([value.name, length]) for length in range(len(value.data) + 1))
    elif entry.kind != "object":
        yield _hash([value.name, len(value.data)])


def _sum(inputs: Iterable[Input]) -> str:
    return _hash({each.name: each.data for each in inputs if each.data is not None}, 12)


def _hash(data: object, length: int = MARK) -> str:
    digest = hashlib.sha256(json.dumps(data, sort_keys=True).encode()).digest()
    return base64.urlsafe_b64encode(digest).decode()[:length]
