"""Searches for single changes of a project that make a failure vanish while nothing else objects.

Everything is judged against the same project before the change, so the gaps and contradictions that an example has of
its own hide nothing.
"""

from __future__ import annotations

import functools
from collections.abc import Callable, Hashable, Iterable, Iterator
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np

from normcheck.authoring.changes import Edit, Vocabulary, changes_of, typed_fields, words_in
from normcheck.authoring.examples import everywhere, example_project
from normcheck.core.document import Document
from normcheck.core.errors import Fault, InputError, Place
from normcheck.engine.decide.contradictions import contradictions_in
from normcheck.engine.decide.decision import Decision, decide
from normcheck.engine.decide.truths import condition
from normcheck.engine.statuses import FAIL, MANUAL, MISSING, PASS, WARN
from normcheck.model.dataset import Dataset
from normcheck.project import read_project
from normcheck.rulebook.pack import Check, Pack

SCOPE = "scope"


@dataclass(frozen=True, slots=True)
class Design:
    """A project with the packs that it is checked by."""

    dataset: Dataset
    packs: list[Pack]
    place: Place


@dataclass(frozen=True, slots=True)
class Loophole:
    """`rule` is the check's `clause/id`, or `scope` if the change takes the project out of the whole pack."""

    rule: str
    path: str
    to: str
    check: Check
    passes: bool  # or else it no longer applies
    found_in: Place
    silent: tuple[str, ...]  # the cross-checks that contest the field, and let this change through


def short_id(check: Check) -> str:
    return check.id.partition(":")[2]


def loopholes(
    pack: Pack, beside: list[Pack], designs: Iterable[Design] = (), chosen: Callable[[Place], bool] = everywhere
) -> list[Loophole]:
    """One for each rule, field and change. The pack's examples are checked by it and by the packs `beside` it."""
    checks = [check for check in pack.checks if check.require and not check.contests and chosen(check.place)]
    found: dict[tuple[str, str, str], Loophole] = {}
    for design in designs:
        search, ids = _Search(design, found), {check.id for check in checks}
        for check in [check for check in search.rules.packs if check.id in ids]:
            search.run(check)
    for check in checks:
        for example in check.examples:
            if example.spec["expect"] in ("fail", "warn"):
                try:
                    dataset = read_project(Document(example_project(example)), pack.model, solved=True)
                except Fault as fault:
                    raise InputError([fault.at(example.place)]) from None
                except InputError as error:
                    faults = [Fault(each.message, each.hint) for each in error.problems]
                    raise InputError([fault.at(example.place) for fault in faults]) from None
                _Search(Design(dataset, [pack, *beside], example.place), found).run(check)
    order = {check.id: n for n, check in enumerate(checks)}
    return sorted(found.values(), key=lambda each: (each.rule != SCOPE, order[each.check.id], each.path))


@functools.lru_cache(maxsize=8192)
def _own_fields(check: Check) -> dict[str, None]:
    return typed_fields(filter(None, [check.in_force, *check.expressions]))


@functools.lru_cache(maxsize=64)
def _scope_fields(pack: Pack) -> dict[str, None]:
    return typed_fields(filter(None, [pack.scope]))


def _column(dataset: Dataset, path: str) -> object:
    """All that is stated in a field: in each item, and in the entries of a list."""
    parts = (path, f"{path}[]", f"{path}[].id")
    inside = [each for each in dataset.columns if each in parts or each.startswith(f"{path}.")]
    return [(each, dataset.columns[each].values.tolist(), dataset.columns[each].known.tolist()) for each in inside]


class _Rules:
    """Which checks of some packs a field can bear on."""

    def __init__(self, packs: tuple[Pack, ...]) -> None:
        self.packs = {check: pack for pack in packs for check in pack.checks}
        self.replacing = [check for check in self.packs if check.replaces]
        self.scopes: dict[Hashable, bool | None] = {}
        self.vocabulary = functools.cache(self._vocabulary)
        self.readers = functools.cache(self._readers)
        self.contesting: dict[str, list[str]] = {}
        for check in self.packs:
            for path in dict.fromkeys(contest.path for contest in check.contests):
                self.contesting.setdefault(path, []).append(check.id)

    @functools.cached_property
    def fields(self) -> dict[Check, dict[str, None]]:
        return {check: _own_fields(check) | _scope_fields(pack) for check, pack in self.packs.items()}

    def _vocabulary(self, check: Check) -> Vocabulary:
        checks = [check, *self.replacing]
        return Vocabulary(
            filter(None, (node for each in checks for node in (self.packs[each].scope, *each.expressions)))
        )

    def _readers(self, path: str) -> list[Check]:
        """Of the field, of anything inside it, or of a group around it, which is given only if it holds something."""
        known = {each for fields in self.fields.values() for each in fields}
        near = {
            each for each in known if f"{each}.".startswith((f"{path}.", f"{path}[]")) or path.startswith(f"{each}.")
        }
        return [check for check, fields in self.fields.items() if not near.isdisjoint(fields)]

    def decided(self, checks: Iterable[Check], dataset: Dataset) -> dict[Check, Decision]:
        pairs = [(self.packs[check], check) for check in dict.fromkeys([*checks, *self.replacing])]
        return {decision.check: decision for decision in decide(pairs, dataset)}


_rules = functools.lru_cache(maxsize=16)(_Rules)


class _Objections(NamedTuple):
    """How many subjects of a check have each. `undecided` are contradictions, and calculations with no verdict."""

    fail: int
    missing: int
    undecided: int
    warn: int

    @staticmethod
    def of(decision: Decision) -> _Objections:
        statuses = decision.statuses.tolist()
        undecided = MANUAL in statuses and statuses.count(MANUAL) - int(np.count_nonzero(decision.questions))
        return _Objections(statuses.count(FAIL), statuses.count(MISSING), undecided, statuses.count(WARN))

    def exceed(self, before: _Objections, level: str) -> bool:
        """A new warning does not stand in for a failure, since it leaves the exit status at 0."""
        return any(now > was for now, was in list(zip(self, before, strict=True))[: 3 if level == "shall" else 4])


class _Search:
    def __init__(self, design: Design, found: dict[tuple[str, str, str], Loophole]) -> None:
        self.design, self.found, self.rules = design, found, _rules(tuple(design.packs))
        self._before: dict[Check, _Objections] = {}

    @functools.cached_property
    def project(self) -> dict[str, Any]:
        return self.design.dataset.plain()

    def before(self, checks: list[Check]) -> dict[Check, _Objections]:
        if new := [check for check in checks if check not in self._before]:
            decided = self.rules.decided(new, self.design.dataset)
            self._before |= {check: _Objections.of(decision) for check, decision in decided.items()}
        return self._before

    def run(self, check: Check) -> None:
        before, dataset, pack = self.before([check])[check], self.design.dataset, self.rules.packs[check]
        if not before.fail and not before.warn:
            return
        vocabulary, words, in_vain = self.rules.vocabulary(check), words_in(dataset), set()
        for change in self._changes(check):
            if (likeness := vocabulary.likeness(change, words)) in in_vain:
                continue
            if (changed := change.made_in(dataset, self.project)) is None:
                continue
            decision = self.rules.decided([check], changed)[check]
            after = _Objections.of(decision)
            if after.fail + after.warn >= before.fail + before.warn or after.exceed(before, check.level):
                in_vain.add(likeness)
                continue
            rule = SCOPE if decision.gate and decision.gate is pack.scope else short_id(check)
            if (rule, change.path, change.to) not in self.found and not self._is_noticed(change, changed, check.level):
                self.found[rule, change.path, change.to] = Loophole(
                    rule,
                    change.path,
                    change.to,
                    check,
                    passes=PASS in decision.statuses,
                    found_in=self.design.place,
                    silent=tuple(self.rules.contesting.get(change.path, ())),
                )

    def _changes(self, check: Check) -> Iterator[Edit]:
        """Without those that are already found, and those that the scope alone shows to be in vain."""
        pack, dataset = self.rules.packs[check], self.design.dataset
        own = dict.fromkeys(path for each in (check, *self.rules.replacing) for path in _own_fields(each))
        own |= {path: None for each in self.rules.replacing for path in _scope_fields(self.rules.packs[each])}
        of_scope = _scope_fields(pack)
        stated = repr([_column(dataset, path) for path in of_scope])
        for path in own | of_scope:
            for change in changes_of(path, dataset):
                if (short_id(check), path, change.to) in self.found:
                    continue
                in_scope = self._in_scope(pack, stated, change) if path in of_scope else True
                if (path in own) if in_scope else in_scope is False and (SCOPE, path, change.to) not in self.found:
                    yield change

    def _in_scope(self, pack: Pack, stated: str, change: Edit) -> bool | None:
        """None if it is not known. Most examples state the same of what the scope reads."""
        key = (pack, stated, change.path, change.row, repr(change.value))
        if key not in self.rules.scopes:
            if (changed := change.made_in(self.design.dataset, self.project)) is None:
                return None
            holds = condition(pack.scope, changed)
            self.rules.scopes[key] = None if holds.state.item() else bool(holds.data.item())
        return self.rules.scopes[key]

    def _is_noticed(self, change: Edit, changed: Dataset, level: str) -> bool:
        """Whether any check objects more than it did, or a cross-check puts the very value in doubt."""
        readers = self.rules.readers(change.path)
        for check, decision in self.rules.decided(readers, changed).items():
            after = _Objections.of(decision)
            if any(after) and after.exceed(self.before([*readers, check])[check], level):
                return True
            doubts = after.undecided and check.id in self.rules.contesting.get(change.path, ())
            if doubts and any((change.path, change.row) in each.cells for each in contradictions_in(decision, changed)):
                return True
        return False
