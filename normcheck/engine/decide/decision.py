"""Gives every subject of every check its status. Nothing is explained here."""

from __future__ import annotations

import contextlib
import dataclasses
import functools
import itertools
from collections.abc import Callable, Iterable
from dataclasses import dataclass

import numpy as np

from normcheck.core.collection import without_collection
from normcheck.core.errors import InputError, Place
from normcheck.engine.decide.readings import Readings, by_case, each_reading
from normcheck.engine.decide.truths import Common, Truths, by_columns, by_rows, condition, constant
from normcheck.engine.results import Signoff
from normcheck.engine.statuses import FAIL, MANUAL, MISSING, NOT_APPLICABLE, PASS, STATUSES, WARN
from normcheck.language.columns.arithmetic import both, either, negation
from normcheck.language.columns.evaluator import quiet
from normcheck.language.columns.values import Column
from normcheck.language.faults import TooMuchWork
from normcheck.language.logic import KNOWN, UNDEFINED, UNKNOWN
from normcheck.language.tree import Node
from normcheck.language.work import Work
from normcheck.model.dataset import Array, Dataset
from normcheck.rulebook.pack import Check, Pack
from normcheck.rulebook.replacements import id_key
from normcheck.rulebook.shelf import is_shipped

# Most checks have one subject, and numpy is slow to start.
_STATUS_OF_ONE = [np.broadcast_to(np.uint8(status), 1) for status in range(len(STATUSES))]
_TALLY_OF_ONE = [tuple(int(each == status) for each in STATUSES) for status in STATUSES]


@dataclass(eq=False)
class Decision:
    """`gate` is the condition that stopped a check before it came to any subject: its dates, or its pack's scope."""

    check: Check
    readings: list[tuple[Readings, Truths]]
    scope: Node | None = None
    gate: Node | None = None
    no_subjects: bool = False
    covered_by: Pack | None = None  # the pack that leaves this cross-check no subjects
    # The checks that replace this one, each with its own subject for each of ours, or -1.
    replacers: list[tuple[Decision, Array]] = dataclasses.field(default_factory=list)
    disputed: Array | None = None  # where exact arithmetic gives another status
    held: Array | None = None  # where the status rests on a contested value
    signoffs: dict[int, Signoff] = dataclasses.field(default_factory=dict)
    _statuses: Array | None = None

    @property
    def final(self) -> Array:
        """The statuses after contradictions and the reviewer's decisions."""
        if not self.signoffs and self.held is None:
            return self.statuses
        decided = {n: STATUSES.index(str(each.status)) for n, each in self.signoffs.items() if each.overrides}
        statuses = self.statuses.copy() if self.held is None else np.where(self.held, MANUAL, self.statuses)
        statuses[list(decided)] = list(decided.values())
        return statuses

    def tally(self) -> tuple[int, ...]:
        """How many results have each of the statuses."""
        final = self.final
        if len(final) == 1:
            return _TALLY_OF_ONE[int(final.item())]
        return tuple(np.bincount(final, minlength=len(STATUSES)).tolist())

    @property
    def size(self) -> int:
        return len(self.readings[0][1].applies.data)

    @functools.cached_property
    def applies(self) -> Column:
        """Undefined where the readings disagree about it."""
        columns = [truths.applies for _, truths in self.readings]
        if len(columns) == 1:
            return columns[0]
        always, ever = functools.reduce(both, columns), functools.reduce(either, columns)
        return ever.spoiled(always.state).undefined_where(ever.true & always.false)

    @functools.cached_property
    def replaced(self) -> Column:
        result = constant(self.size, False)
        for new, rows in self.replacers:
            applies = new.applies.followed_by(constant(1, False)).take(rows)
            if new.check.contests or new.check.answers:  # where it only may apply, this one must still speak
                applies = Column(applies.true, constant(self.size, False).state)
            result = either(result, applies)
        return result

    @property
    def statuses(self) -> Array:
        if self._statuses is None:  # `cached_property` takes a lock, which costs more than most statuses do
            agreed = self.agreed(self.readings)
            self._statuses = agreed if self.disputed is None else np.where(self.disputed, MANUAL, agreed)
        return self._statuses

    @functools.cached_property
    def questions(self) -> Array:
        """Where the status is `manual` only because the check is a question."""
        if self.check.require:
            return np.zeros(self.size, bool)
        asked = self.applies.true & self.replaced.false if self.replacers else self.applies.true
        return np.asarray(asked & (self.statuses == MANUAL))

    @functools.cached_property
    def contradicts(self) -> Array:
        """Where a cross-check finds the project at odds with itself."""
        found = np.asarray((self.statuses == MANUAL) & bool(self.check.contests))
        return found if self.disputed is None else found & ~self.disputed

    @functools.cached_property
    def breaches(self) -> Array:
        """The positions of the subjects that do not meet the check."""
        return np.flatnonzero((self.statuses == FAIL) | (self.statuses == WARN))

    def agreed(self, readings: list[tuple[Readings, Truths]]) -> Array:
        """A verdict stands only where every reading gives it. Of several cases, the worst stands."""
        if len(readings) == 1:
            return self.statuses_under(readings[0][1])
        with bounded_work(self.check.place):
            return np.asarray(np.min([self._agreed_in(case) for case in by_case(readings)], axis=0))

    def _agreed_in(self, case: list[tuple[Readings, Truths]]) -> Array:
        each = np.array([self.statuses_under(truths) for _, truths in case])
        if self.check.contests:
            return np.where((each == each[0]).all(0), each[0], NOT_APPLICABLE)
        return np.where((each == each[0]).all(0), each[0], np.where((each == MISSING).any(0), MISSING, MANUAL))

    def statuses_under(self, truths: Truths) -> Array:
        applies = both(truths.applies, negation(self.replaced)) if self.replacers else truths.applies
        check = self.check
        table = _statuses(check.level, check.require is None, bool(check.withdrawn), bool(check.contests))
        met = truths.met
        if check.answers:  # it asks for no data: without them the question is asked
            applies = Column(applies.true, constant(len(applies.data), False).state)
        if len(applies.data) == 1:
            at = ((applies.state.item() * 2 + applies.data.item()) * 3 + met.state.item()) * 2 + met.data.item()
            return _STATUS_OF_ONE[int(table.item(at))]
        return np.asarray(table.take(((applies.state * 2 + applies.data) * 3 + met.state) * 2 + met.data))


@functools.cache
def _statuses(level: str, is_question: bool, withdraws: bool, contests: bool) -> Array:
    """The status by the state and the value of whether a check applies, and those of whether it is met."""

    def status(applies_state: int, applies: bool, met_state: int, met: bool) -> int:
        if applies_state == KNOWN and (withdraws or not applies):
            return NOT_APPLICABLE
        state = met_state if applies_state == KNOWN else applies_state
        if contests:
            return NOT_APPLICABLE if state != KNOWN else PASS if met else MANUAL
        if state == UNKNOWN:
            return MISSING
        if state == UNDEFINED or is_question:
            return MANUAL
        return PASS if met else FAIL if level == "shall" else WARN

    truths = list(itertools.product((KNOWN, UNDEFINED, UNKNOWN), (False, True)))
    return np.array([status(*applies, *met) for applies in truths for met in truths], np.uint8).reshape(3, 2, 3, 2)


def decide(
    pairs: Iterable[tuple[Pack, Check]], dataset: Dataset, exact: bool = False, work: Work | None = None
) -> list[Decision]:
    with quiet(), without_collection():
        decisions = _decide_each(pairs, Common(dataset, work or Work(dataset.size)))
    _link_replacements(decisions)
    allowed = allowances(dataset)
    for decision in decisions if exact else ():
        with bounded_work(decision.check.place):
            _second_opinion(decision, dataset, allowed(decision.check))
    return decisions


def allowances(dataset: Dataset) -> Callable[[Check], Work]:
    """For a stage that goes value by value. Shipped checks pair the items of two lists, and so get more."""
    common, larger = Work(dataset.size), Work(dataset.size, dataset.pairs)
    return lambda check: larger if is_shipped(check) else common


class _BoundedWork:
    """Each result is explained in one, and a generator would take several times as long to enter."""

    def __init__(self, place: Place) -> None:
        self.place = place

    def __enter__(self) -> None:
        pass

    def __exit__(self, _: object, error: BaseException | None, __: object) -> None:
        if error and isinstance(error, TooMuchWork | RecursionError):
            raise _too_much(self.place) from None


def bounded_work(place: Place) -> contextlib.AbstractContextManager[None]:
    return _BoundedWork(place)


def _too_much(place: Place) -> InputError:
    return InputError([TooMuchWork().at(place)])


def _decide_each(pairs: Iterable[tuple[Pack, Check]], common: Common) -> list[Decision]:
    scopes: dict[Pack, Column] = {}
    decisions = []
    pairs = list(pairs)
    packs = {pack.id: pack for pack, _ in pairs}

    def in_scope(pack: Pack) -> Column:
        if pack not in scopes:
            scopes[pack] = condition(pack.scope, common.dataset)
        return scopes[pack]

    for pack, check in pairs:
        try:
            for name in check.covered_by:
                if name in packs and in_scope(packs[name]).count_of(True):
                    nothing = _alone(constant(1, False))
                    decisions.append(Decision(check, nothing, no_subjects=True, covered_by=packs[name]))
                    break
            else:
                decisions.append(_decide(check, pack.scope, in_scope(pack), common))
        except (TooMuchWork, RecursionError):
            raise _too_much(check.place) from None
    return decisions


def _decide(check: Check, scope: Node | None, in_scope: Column, common: Common) -> Decision:
    if check.in_force and (in_force := condition(check.in_force, common.dataset)).false[0]:
        return Decision(check, _alone(in_force), gate=check.in_force)
    if not in_scope.count_of(True):
        return Decision(check, _alone(in_scope), gate=scope)
    readings = each_reading(functools.partial(by_columns, check, common))
    if not len(readings[0][1].applies.data):
        return Decision(check, _alone(constant(1, False)), no_subjects=True)
    return Decision(check, readings, scope)


def _alone(applies: Column) -> list[tuple[Readings, Truths]]:
    return [({}, Truths(applies, constant(1, True)))]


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


def _second_opinion(decision: Decision, dataset: Dataset, work: Work) -> None:
    from normcheck.language.rows.exact import ExactNumbers  # sympy is slow to import

    if decision.gate or decision.no_subjects:
        return
    exact = each_reading(functools.partial(by_rows, decision.check, dataset, ExactNumbers(), work))
    if len(exact[0][1].applies.data) != decision.size:
        decision.disputed = np.ones(decision.size, bool)
    else:
        decision.disputed = decision.agreed(exact) != decision.agreed(decision.readings)
