"""Says what to do about a breach, from the facts that make it one."""

from __future__ import annotations

import dataclasses

from normcheck.core.grammar import accusative, closed, definite, is_clause, is_fragment, listed, lowered
from normcheck.core.text import NO_TEXT, Text, joined
from normcheck.engine.decide.decision import Decision, bounded_work
from normcheck.engine.decide.truths import Subjects
from normcheck.engine.explain.facts import Fact, Facts
from normcheck.engine.explain.findings import DOCUMENTS, bound, is_for_none, is_only_for_some, named
from normcheck.engine.explain.grounds import grounds
from normcheck.language.rows.evaluator import RowEvaluator
from normcheck.model.dataset import Dataset

_MOST_FACTS = 6
_OF_THE_SITE = ("site.", "soils[].")  # no designer can change these


def breach_facts(decision: Decision, dataset: Dataset, positions: list[int]) -> list[list[Fact]]:
    """For each of these subjects, what breaks the requirement under the first reading that it is broken by."""
    check, found = decision.check, dict[int, list[Fact]]()
    with bounded_work(check.place):
        for readings, _ in decision.readings if check.require else ():
            subjects = Subjects(check, RowEvaluator(dataset, readings))
            for n in (n for n in positions if n not in found):
                frame = subjects.frame(n)
                if check.require and subjects.met(frame).false:
                    deciding = grounds(subjects.evaluator, check.require, frame)
                    found[n] = Facts(subjects.evaluator, subjects.name(n)).of(deciding, _MOST_FACTS, check.actual)
    return [found.get(n, []) for n in positions]


def action(facts: list[Fact], with_figures: bool = True) -> Text:
    """In Russian an infinitive and in English an imperative, in lower case. Empty if the facts suggest nothing.

    Without figures, it suits subjects whose limits differ.
    """
    needed = dict.fromkeys(_action(each, with_figures) for each in facts if not each.alternative)
    options = dict.fromkeys(filter(None, (_action(each, with_figures) for each in facts if each.alternative)))
    either = Text("; or ".join(each.en for each in options), " либо ".join(closed(each).ru for each in options))
    return joined("; ", [*needed, Text(either.en, either.ru.rstrip(","))])


def in_general(facts: list[Fact]) -> list[Fact]:
    """Without the items that they are about, for an action that serves several subjects."""
    return [dataclasses.replace(each, whose="") for each in facts]


def _action(fact: Fact, with_figures: bool) -> Text:
    what, comparison = accusative(definite(named(fact))), fact.comparison
    if fact.path.startswith(_OF_THE_SITE) and fact.kind != "entry":
        return NO_TEXT
    if is_clause(fact.title)[1] and fact.kind != "entry":
        return Text("review ", "пересмотреть в проекте, ") + what
    match fact.kind:
        case "number" if comparison and not (fact.alternative and is_for_none(comparison)):
            return _moved(fact, what, with_figures)
        case "count" if comparison and is_for_none(comparison):
            return NO_TEXT if fact.alternative or fact.filtered else Text("exclude ", "исключить ") + what
        case "count" if comparison and is_only_for_some(comparison):
            return Text("provide for ", "предусмотреть в проекте ") + what
        case "count" if comparison:
            if not with_figures:
                return Text("provide for the required number of ", "предусмотреть в требуемом количестве ") + what
            limit = bound(comparison.relation, comparison.limit)
            return (
                Text("provide for ", "предусмотреть ") + closed(what) + Text(", in number ", " в количестве ") + limit
            )
        case "entry":
            return _entries(fact, what)
        case "word" if fact.wanted:
            return Text("change ", "изменить ") + what + Text(" to ", ", приняв: ") + listed(fact.wanted, either=True)
        case "word" if fact.path and fact.values:
            return Text("change ", "изменить ") + what
        case "flag" | "condition" if not fact.holds and not fact.alternative:
            return Text("meet this condition: ", "обеспечить выполнение условия: ") + named(fact)
        case "given" if not fact.holds:
            return Text("state ", "указать в проекте ") + what
    return NO_TEXT


def _moved(fact: Fact, what: Text, with_figures: bool) -> Text:
    comparison = fact.comparison
    assert comparison
    if comparison.relation[0] not in "<>":
        return Text("correct ", "исправить ") + what
    verb = Text("increase ", "увеличить ") if comparison.relation[0] == ">" else Text("reduce ", "уменьшить ")
    limit = bound(comparison.relation, comparison.limit, comparison.digits)
    target = Text(" to ", " до значения ") + limit if with_figures else Text(" to the limit", " до требуемого значения")
    by_design = NO_TEXT if fact.path else Text("revise the design so as to ", "изменить проектные решения так, чтобы ")
    return by_design + verb + closed(what) + target


def _entries(fact: Fact, where: Text) -> Text:
    either = fact.alternative and not fact.holds
    if is_clause(fact.title)[1] or any(map(is_fragment, fact.values)):
        verb = Text("exclude this: ", "исключить следующее: ") if fact.holds else _ADD_THIS
        return verb + listed(fact.values, either)
    what = listed((accusative(lowered(each)) for each in fact.values), either)
    if fact.holds:
        return Text("exclude ", "исключить ") + what
    if fact.path == DOCUMENTS:
        return Text("submit ", "представить ") + listed((accusative(definite(each)) for each in fact.values), either)
    return Text(f"add {what.en} to {where.en}", f"включить в {closed(where).ru} {what.ru}")


_ADD_THIS = Text("add this to the design: ", "дополнить проект, включив в него следующее: ")
