"""Searches for single changes of a project that make a failure vanish while nothing else objects.

Everything is judged against the same project before the change, so the gaps and contradictions that an example has of
its own hide nothing.
"""

from __future__ import annotations

import functools
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np

from normcheck.authoring.changes import Edit, changes_of, typed_fields
from normcheck.authoring.examples import everywhere, example_project
from normcheck.core.document import Document
from normcheck.core.errors import Fault, InputError, Place
from normcheck.engine.decide.contradictions import contradictions_in
from normcheck.engine.decide.decision import Decision, decide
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
    field: str  # as users see it, with its item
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
                    dataset = read_project(Document(example_project(example)), pack.model)
                except Fault as fault:
                    raise InputError([fault.at(example.place)]) from None
                except InputError as error:
                    faults = [Fault(each.message, each.hint) for each in error.problems]
                    raise InputError([fault.at(example.place) for fault in faults]) from None
                _Search(Design(dataset, [pack, *beside], example.place), found).run(check)
    order = {check.id: n for n, check in enumerate(checks)}
    return sorted(found.values(), key=lambda each: (each.rule != SCOPE, order[each.check.id], each.path))


class _Rules:
    """Which checks of some packs a field can bear on."""

    def __init__(self, packs: tuple[Pack, ...]) -> None:
        self.packs = {check: pack for pack in packs for check in pack.checks}
        self.replacing = [check for check in self.packs if check.replaces]
        self.fields = {
            check: typed_fields(filter(None, [pack.scope, check.in_force, *check.expressions]))
            for check, pack in self.packs.items()
        }
        self.readers = functools.cache(self._readers)
        self.contesting: dict[str, list[str]] = {}
        for check in self.packs:
            for path in dict.fromkeys(contest.path for contest in check.contests):
                self.contesting.setdefault(path, []).append(check.id)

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
        before, dataset = self.before([check])[check], self.design.dataset
        for change in self._changes(check) if before.fail or before.warn else ():
            try:
                changed = read_project(Document(change.made_in(self.project, dataset)), dataset.model)
            except InputError:
                continue
            decision = self.rules.decided([check], changed)[check]
            after = _Objections.of(decision)
            if after.fail + after.warn >= before.fail + before.warn or after.exceed(before, check.level):
                continue
            rule = SCOPE if decision.gate and decision.gate is self.rules.packs[check].scope else short_id(check)
            if (rule, change.path, change.to) not in self.found and not self._is_noticed(change, changed, check.level):
                self.found[rule, change.path, change.to] = Loophole(
                    rule,
                    change.path,
                    change.to,
                    check,
                    passes=PASS in decision.statuses,
                    field=dataset.name(change.path, change.row),
                    found_in=self.design.place,
                    silent=tuple(self.rules.contesting.get(change.path, ())),
                )

    def _changes(self, check: Check) -> Iterator[Edit]:
        for path in dict.fromkeys(path for each in (check, *self.rules.replacing) for path in self.rules.fields[each]):
            for change in changes_of(path, self.design.dataset):
                if (short_id(check), path, change.to) not in self.found:
                    yield change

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
