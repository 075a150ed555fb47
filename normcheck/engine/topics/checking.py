"""Runs the checks of a topic's conclusion, and the cross-checks that bear on what it reads."""

from __future__ import annotations

import dataclasses
import functools
from collections.abc import Collection, Iterator
from dataclasses import dataclass

import numpy as np

from normcheck.core.text import NO_TEXT, Text
from normcheck.engine.assessment import Assessment
from normcheck.engine.decide.contradictions import Cell, Contradiction, contradictions_in
from normcheck.engine.results import Result
from normcheck.engine.statuses import NOT_APPLICABLE
from normcheck.engine.topics.turns import Turns, with_bottoms
from normcheck.language.rows.evaluator import RowEvaluator, RowFrame
from normcheck.language.rows.values import Value, every, resting_on
from normcheck.model.dataset import Dataset
from normcheck.rulebook.pack import Check, Pack
from normcheck.rulebook.replacements import id_key
from normcheck.rulebook.survey import fields_read
from normcheck.rulebook.topic import Compared, Topic

_CONTESTED = Text("It rests on contradictory data", "Вывод опирается на противоречивые данные")


@dataclass(slots=True)
class Verdict:
    """A result that enters the conclusion. `choice` is the alternative that it presumes, if the project names none."""

    result: Result
    report: Assessment
    working: bool
    cells: Collection[Cell]
    choice: str = ""
    doubt: Text = NO_TEXT  # why the result does not stand

    @property
    def status(self) -> str:
        return "manual" if self.doubt else self.result.status


def checks_of(topic: Topic, packs: list[Pack]) -> dict[Check, Compared]:
    """The topic's checks, each followed by those of any pack that replace it."""
    every = [check for pack in packs for check in pack.checks]
    found = {check: each for each in topic.checks for check in every if check.id == each.check}
    replacing = [check for check in every if check.replaces]
    for old in (waiting := list(found)):
        for new in replacing:
            if new not in found and id_key(old.id) in map(id_key, new.replaces):
                same_subjects = [loop.names for loop in new.loops] == [loop.names for loop in old.loops]
                is_sought = any(method.limit_of == old.id for method in topic.methods)  # only it gives the number now
                found[new] = Compared(new.id, found[old].when if same_subjects and not is_sought else None, True)
                waiting.append(new)
    return found


def assessed(topic: Topic, packs: list[Pack], checks: Collection[Check], dataset: Dataset) -> Assessment:
    """Only these checks. The scope of the topic's own pack is not theirs to ask about, and no pack covers another."""
    cut = []
    for pack in packs:
        clauses = [
            dataclasses.replace(clause, checks=kept)
            for clause in pack.clauses
            if (kept := [_uncovered(check) for check in clause.checks if check in checks])
        ]
        cut.append(dataclasses.replace(pack, clauses=clauses, scope=None if pack.id == topic.pack else pack.scope))
    return Assessment(cut, dataset)


def _uncovered(check: Check) -> Check:
    return dataclasses.replace(check, covered_by=()) if check.covered_by else check


def verdicts(
    report: Assessment, checks: dict[Check, Compared], stating: Turns, choice: str, contested: set[Cell]
) -> Iterator[Verdict]:
    """The results for the subjects of which the project, that of `stating`, states what is compared.

    One that does not apply is left out, unless a contested value may be what switches it off.
    """
    decisions, paths = {each.check.id: each for each in report.decisions}, {path for path, _ in contested}
    for check, compared in checks.items():
        decision, explainer, shared = decisions[check.id], report.explainer(check.id), Turns(report.dataset)
        read = fields_read(check.expressions) if paths else []
        doubtful = not paths.isdisjoint([*read, *(f"{path}[].bottom" for path in read)])
        wanted = np.flatnonzero((decision.final != NOT_APPLICABLE) | doubtful).tolist()
        subjects = {turn.name: turn for turn in shared.within(shared.project, check.loops)} if wanted else {}
        stated = {name for name, turn in subjects.items() if stating.holds(turn, compared.when).true}
        for n in wanted if stated else ():
            result = report.result(check.id, n, explainer)
            name, is_idle = result.subject or "", result.status == "not_applicable"
            if (name in subjects and name not in stated) or not (check.require or result.is_question or is_idle):
                continue
            # Subjects share what is worked out, and so what is read, unless it matters which of them read a value.
            turns = Turns(report.dataset) if doubtful else shared
            if name in subjects:
                turns.ask(subjects[name], functools.partial(_asked, check))
            doubted = contested.intersection(with_bottoms(report.dataset, turns.cells)) if doubtful else set()
            if doubted or not is_idle:
                doubt = _CONTESTED if doubted and result.status in ("pass", "not_applicable") else NO_TEXT
                yield Verdict(result, report, compared.working, doubted if is_idle else turns.cells, choice, doubt)


def _asked(check: Check, evaluator: RowEvaluator, frame: RowFrame) -> Value:
    applies = every(evaluator.value(node, frame) for node in (check.in_force, check.when) if node)
    valid = evaluator.validity(check.guards, frame) if applies.true else applies
    met = evaluator.value(check.require, frame) if check.require and valid.true else valid
    return resting_on([applies, valid, met])


def contradictions(report: Assessment) -> Iterator[Contradiction]:
    for decision in report.decisions:
        yield from contradictions_in(decision, report.dataset) if decision.contradicts.any() else ()
