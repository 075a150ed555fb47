"""Gives every subject of every check its status. Nothing is explained here."""

from __future__ import annotations

import contextlib
import dataclasses
import functools
from collections.abc import Iterable, Iterator
from dataclasses import dataclass

import numpy as np

from normcheck.base.dataset import Array, Dataset
from normcheck.base.errors import InputError, Place
from normcheck.engine.readings import Readings, each_reading
from normcheck.engine.results import Signoff
from normcheck.engine.statuses import FAIL, MANUAL, MISSING, NOT_APPLICABLE, PASS, STATUSES, WARN
from normcheck.engine.truths import Truths, by_columns, by_rows, condition, constant
from normcheck.language.columns.arithmetic import both, either, negation
from normcheck.language.columns.values import Column
from normcheck.language.faults import TooMuchWork
from normcheck.language.logic import UNDEFINED, UNKNOWN
from normcheck.language.tree import Node
from normcheck.rulebook.pack import Check, Pack
from normcheck.rulebook.replacements import id_key


@dataclass(eq=False)
class Decision:
    """`gate` is the condition that stopped a check before it came to any subject: its dates, or its pack's scope."""

    check: Check
    readings: list[tuple[Readings, Truths]]
    scope: Node | None = None
    gate: Node | None = None
    no_subjects: bool = False
    # The checks that replace this one, each with its own subject for each of ours, or -1.
    replacers: list[tuple[Decision, Array]] = dataclasses.field(default_factory=list)
    disputed: Array | None = None  # where exact arithmetic gives another status
    signoffs: dict[int, Signoff] = dataclasses.field(default_factory=dict)

    @property
    def final(self) -> Array:
        """The statuses after the reviewer's decisions."""
        decided = {n: STATUSES.index(each.status) for n, each in self.signoffs.items() if each.status}
        statuses = self.statuses.copy() if decided else self.statuses
        statuses[list(decided)] = list(decided.values())
        return statuses

    @property
    def size(self) -> int:
        return len(self.readings[0][1].applies.data)

    @functools.cached_property
    def applies(self) -> Column:
        """Undefined where the readings disagree about it."""
        columns = [truths.applies for _, truths in self.readings]
        always, ever = functools.reduce(both, columns), functools.reduce(either, columns)
        return ever.spoiled(always.state).undefined_where(ever.true & always.false)

    @functools.cached_property
    def replaced(self) -> Column:
        result = constant(self.size, False)
        for new, rows in self.replacers:
            result = either(result, new.applies.followed_by(constant(1, False)).take(rows))
        return result

    @functools.cached_property
    def statuses(self) -> Array:
        agreed = self.agreed([truths for _, truths in self.readings])
        return agreed if self.disputed is None else np.where(self.disputed, MANUAL, agreed)

    @functools.cached_property
    def questions(self) -> Array:
        """Where the status is `manual` only because the check is a question."""
        asked = self.applies.true & self.replaced.false & (self.check.require is None)
        return np.asarray(asked & (self.statuses == MANUAL))

    def agreed(self, readings: list[Truths]) -> Array:
        """A verdict stands only where every reading gives it."""
        each = np.array([self.statuses_under(truths) for truths in readings])
        return np.where((each == each[0]).all(0), each[0], np.where((each == MISSING).any(0), MISSING, MANUAL))

    def statuses_under(self, truths: Truths) -> Array:
        applies = both(truths.applies, negation(self.replaced)) if self.replacers else truths.applies
        state = np.where(applies.true, truths.met.state, applies.state)
        result = np.where(truths.met.data, PASS, FAIL if self.check.level == "shall" else WARN)
        result[(state == UNDEFINED) | (self.check.require is None)] = MANUAL
        result[state == UNKNOWN] = MISSING
        result[applies.false | (applies.true & bool(self.check.withdrawn))] = NOT_APPLICABLE
        return result


def decide(pairs: Iterable[tuple[Pack, Check]], dataset: Dataset, exact: bool = False) -> list[Decision]:
    scopes: dict[Pack, Column] = {}
    decisions = []
    for pack, check in pairs:
        with bounded_work(check.place):
            if pack not in scopes:
                scopes[pack] = condition(pack.scope, dataset)
            decisions.append(_decide(check, pack.scope, scopes[pack], dataset))
    _link_replacements(decisions)
    for decision in decisions if exact else ():
        with bounded_work(decision.check.place):
            _second_opinion(decision, dataset)
    return decisions


@contextlib.contextmanager
def bounded_work(place: Place) -> Iterator[None]:
    try:
        yield
    except (TooMuchWork, RecursionError):
        raise InputError([TooMuchWork().at(place)]) from None


def _decide(check: Check, scope: Node | None, in_scope: Column, dataset: Dataset) -> Decision:
    def alone(applies: Column) -> list[tuple[Readings, Truths]]:
        return [({}, Truths(applies, constant(1, True)))]

    if check.in_force and (in_force := condition(check.in_force, dataset)).false[0]:
        return Decision(check, alone(in_force), gate=check.in_force)
    if not in_scope.true[0]:
        return Decision(check, alone(in_scope), gate=scope)
    decision = Decision(check, each_reading(functools.partial(by_columns, check, dataset)), scope)
    return decision if decision.size else Decision(check, alone(constant(1, False)), no_subjects=True)


def _link_replacements(decisions: list[Decision]) -> None:
    replacing = [decision for decision in decisions if decision.check.replaces]
    by_id = {id_key(decision.check.id): decision for decision in decisions} if replacing else {}
    for new in replacing:
        for old in filter(None, (by_id.get(id_key(full_id)) for full_id in new.check.replaces)):
            if new.gate or new.no_subjects or not new.check.loops:
                rows = np.zeros(old.size, int)
            else:
                theirs = {subject: n for n, subject in enumerate(new.readings[0][1].subjects())}
                ours = old.readings[0][1].subjects() or [()]
                rows = np.array([theirs.get(subject, -1) for subject in ours])
            old.replacers.append((new, rows))


def _second_opinion(decision: Decision, dataset: Dataset) -> None:
    from normcheck.language.rows.exact import ExactNumbers  # sympy is slow to import

    if decision.gate or decision.no_subjects:
        return
    exact = [truths for _, truths in each_reading(functools.partial(by_rows, decision.check, dataset, ExactNumbers()))]
    if len(exact[0].applies.data) != decision.size:
        decision.disputed = np.ones(decision.size, bool)
    else:
        decision.disputed = decision.agreed(exact) != decision.agreed([truths for _, truths in decision.readings])
