"""Turns the grounds of a verdict into facts about the design, each with what the rule wants of it."""

from __future__ import annotations

import dataclasses
import itertools
from dataclasses import dataclass
from typing import Literal

from normcheck.core.quantity import Quantity
from normcheck.core.text import NO_TEXT, Text
from normcheck.core.units import ONE
from normcheck.engine.explain.grounds import Ground, grounds
from normcheck.engine.explain.naming import Names
from normcheck.engine.results import Comparison
from normcheck.language import tree
from normcheck.language.definitions import Formula
from normcheck.language.logic import KNOWN
from normcheck.language.rows.display import value_text
from normcheck.language.rows.evaluator import RowEvaluator, RowFrame
from normcheck.language.rows.fields import row_of
from normcheck.language.rows.values import Value
from normcheck.language.types import Type
from normcheck.model.fields import Field

_MOST_EXPLAINED = 3


@dataclass(slots=True, unsafe_hash=True)  # never changed; a frozen class takes four times as long to make
class Fact:
    """One thing that the design has.

    number    `comparison` holds the value against its limit, which `wanted` names if it has a name;
              the `values` are the items, if it is a number of them
    count     the same for the entries of a list, which are the `values`; `because` says why they were counted
    word      it has one of the `values`; `wanted` are those that the rule allows
    flag      a yes or no that the project gives, perhaps with its sentence among the `values`;
              `condition` one that follows from its data
    entry     the list holds the `values`, or else lacks them
    given     the field has the `values`, or else is not given
    """

    kind: Literal["number", "count", "word", "flag", "condition", "entry", "given"]
    title: Text
    whose: str = ""
    values: tuple[Text, ...] = ()
    wanted: tuple[Text, ...] = ()
    holds: bool = True
    comparison: Comparison | None = None
    alternative: bool = False  # one of several unmet conditions, any of which would do
    path: str = ""  # of the field, if it is one
    filtered: bool = False  # a count of only some of its list
    because: tuple[Fact, ...] = ()


class Facts:
    def __init__(self, evaluator: RowEvaluator, subject: str | None) -> None:
        self.evaluator, self.dataset, self.names = evaluator, evaluator.dataset, Names(evaluator, subject)

    def of(self, deciding: list[Ground], most: int, actual: Text = NO_TEXT, nested: bool = False) -> list[Fact]:
        """Up to `most` and one more, with those on one list or field gathered. `actual` names an untitled number."""
        found: dict[object, Fact] = {}
        for ground in deciding:
            for fact in self._facts(ground, nested):
                fact = dataclasses.replace(fact, alternative=True) if ground.alternative else fact
                if actual and ground.comparison and not self.names.own_title(ground.node.children()[0], ground.frame):
                    fact = dataclasses.replace(fact, title=actual)
                value = fact.comparison and fact.comparison.actual
                key = (fact.title, fact.whose, fact.kind, fact.holds, fact.kind == "entry" and fact.alternative, value)
                found[key] = _merged(found[key], fact) if key in found else fact
            if len(found) > most:
                break
        facts = list(found.values())
        if told := [each for each in facts if each.kind != "given"]:  # what is left unstated then adds nothing
            known = {title for each in told for title in (each.title, *each.wanted)}
            facts = [each for each in facts if each.kind != "given" or (each.holds and each.title not in known)]
        if len({each.title for each in facts if each.alternative}) > 1:  # one of them may be what the clause is for
            return [dataclasses.replace(e, wanted=()) if e.alternative and e.kind == "word" else e for e in facts]
        return facts

    def _facts(self, ground: Ground, nested: bool) -> list[Fact]:
        node, frame = ground.node, ground.frame
        if ground.comparison:
            return [self._comparison(node.children(), frame, ground.comparison, nested)]
        value = self.evaluator.value(node, frame)
        match node:
            case tree.Constant():
                return []
            case tree.Call(name="given", arguments=[field]) if field.type.of and field.type.of.kind == "item":
                return [self._fact("given", field, frame, holds=bool(value.data))]
            case tree.Call(name="given" | "known", arguments=[field]):
                values = self._values(field, frame) if value.data and field.type.kind != "group" else ()
                return [self._fact("given", field, frame, values=values, holds=bool(value.data))]
            case tree.Call(name="all" | "any", arguments=[over]) if not self.evaluator.value(over, frame).entries:
                return [self._none_of(over, frame)]
            case tree.Operation(op="in" | "not in", operands=[item, among]):
                present = bool(value.data) == (node.op == "in")
                if self._is_fixed(among, frame):
                    return self._word(item, frame, () if present else self._choices(among, item.type, frame))
                sought = self._text(self.evaluator.value(item, frame), item.type, among.type.element)
                fact = self._fact("entry", among, frame, values=(sought,), holds=present)
                return [dataclasses.replace(fact, title=self.names.entries_title(among, frame))]
            case tree.Compare(ops=["==" | "!=" as op], operands=[left, right]) if self._is_fixed(right, frame):
                same = bool(value.data) == (op == "==")
                return self._word(left, frame, () if same else self._choices(right, left.type, frame))
        return self._read_by(node, frame) or [self._fact("condition", node, frame, holds=bool(value.data))]

    def _fact(self, kind: str, node: tree.Node, frame: RowFrame, **more: object) -> Fact:
        path = field.path if (field := _field(node)) else ""
        return Fact(kind, self.names.title(node, frame), self.names.whose(node, frame), path=path, **more)  # type: ignore[arg-type]

    def _comparison(self, sides: list[tree.Node], frame: RowFrame, comparison: Comparison, nested: bool) -> Fact:
        actual, limit = sides
        named = tuple(filter(None, [self.names.own_title(limit, frame)]))
        counted = tree.resolved(actual)
        if not (isinstance(counted, tree.Call) and counted.name == "count" and comparison.actual):
            items = self._counted_by(actual, frame) if comparison.actual else ()
            return self._fact("number", actual, frame, comparison=comparison, wanted=named, values=items)
        entries = counted.arguments[0]
        over = tree.resolved(entries)
        filtered = isinstance(over, tree.Comprehension) and any(loop.conditions for loop in over.loops)
        filtered &= not self.names.own_title(entries, frame)
        too_many = comparison.relation in ("<", "<=", "==") and filtered and not nested
        return Fact(
            "count",
            self.names.entries_title(entries, frame),
            self.names.whose(entries, frame),
            self._values(entries, frame),
            comparison=comparison,
            path=over.source.path if isinstance(over, tree.Read) else "",
            filtered=filtered,
            because=self._why_counted(over, frame) if too_many and isinstance(over, tree.Comprehension) else (),
        )

    def _counted_by(self, node: tree.Node, frame: RowFrame) -> tuple[Text, ...]:
        """The items whose number a step or a formula gives."""
        match node := tree.resolved(node):
            case tree.Apply(target=Formula() as formula):
                return self._counted_by(self.evaluator.body(formula), self.evaluator.inside(node, frame))
            case tree.Operation(op="if", operands=[test, chosen, other]):
                return self._counted_by(chosen if self.evaluator.value(test, frame).data else other, frame)
            case tree.Call(name="count", arguments=[entries]) if entries.type.element.kind in ("item", "text"):
                return self._values(entries, frame)
        return ()

    def _none_of(self, entries: tree.Node, frame: RowFrame) -> Fact:
        """A loop that made no turn."""
        over = tree.resolved(entries)
        source = over.loops[0].sources[0] if isinstance(over, tree.Comprehension) else entries
        some = Comparison(Quantity(0, ONE), ">", Quantity(0, ONE))
        filtered = bool(self.evaluator.value(source, frame).entries)
        title, whose = self.names.entries_title(source, frame), self.names.whose(source, frame)
        return Fact("count", title, whose, comparison=some, filtered=filtered)

    def _why_counted(self, over: tree.Comprehension, frame: RowFrame) -> tuple[Fact, ...]:
        turns = self.evaluator.expand(over.loops, frame.at(over.level), over.first_level)
        why = [
            ground
            for inside, _ in itertools.islice(turns, _MOST_EXPLAINED)
            for condition in over.loops[-1].conditions
            for ground in grounds(self.evaluator, condition, inside)[:2]
        ]
        return tuple(self.of(why, 2 * _MOST_EXPLAINED, nested=True))

    def _word(self, node: tree.Node, frame: RowFrame, wanted: tuple[Text, ...]) -> list[Fact]:
        if self.evaluator.value(node, frame).state != KNOWN:
            return []
        if node.type.kind == "boolean":
            return self._read_by(node, frame)
        return [self._fact("word", node, frame, values=self._values(node, frame), wanted=wanted)]

    def _is_fixed(self, node: tree.Node, frame: RowFrame) -> bool:
        """Whether the rule itself spells the value out."""
        node = tree.resolved(node)
        if isinstance(node, tree.Operation) and node.op == "if":
            return all(self._is_fixed(each, frame) for each in node.operands[1:])
        return isinstance(node, tree.Constant | tree.Number) or (isinstance(node, tree.Operation) and node.op == "list")

    def _choices(self, node: tree.Node, kind: Type, frame: RowFrame) -> tuple[Text, ...]:
        value = self.evaluator.value(node, frame)
        values = [each.value for each in value.entries] if node.type.of else [value]
        return tuple(dict.fromkeys(self._text(each, kind, node.type.of or node.type) for each in values))

    def _read_by(self, written: tree.Node, frame: RowFrame) -> list[Fact]:
        """The values of the fields that a condition reads, and the lists that its loops go through."""
        node = tree.resolved(written)
        if _field(node) or (node.type.kind not in ("item", "record") and self.names.own_title(written, frame)):
            if (value := self.evaluator.value(written, frame)).state != KNOWN:
                return []
            if node.type.kind == "boolean":
                return [self._truth(written, frame, bool(value.data))]
            return [self._fact("word", written, frame, values=self._values(written, frame))]
        parts = node.loops[0].sources if isinstance(node, tree.Comprehension) else node.children()
        return [fact for part in parts for fact in self._read_by(part, frame)]

    def _truth(self, node: tree.Node, frame: RowFrame, holds: bool) -> Fact:
        if not (field := _field(node)):
            return self._fact("condition", node, frame, holds=holds)
        said = field.said(holds)
        return self._fact("flag", node, frame, holds=holds, values=(said,) if said else ())

    def _values(self, node: tree.Node, frame: RowFrame) -> tuple[Text, ...]:
        value, kind = self.evaluator.value(node, frame), node.type
        if kind.of is None or value.state != KNOWN:
            return (self._text(value, kind),)
        return tuple(self._text(entry.value, kind.of) for entry in value.entries)

    def _text(self, value: Value, kind: Type, beside: Type | None = None) -> Text:
        """A word that the rule spells out takes its title from what it is compared with."""
        if value.state == KNOWN and kind.kind == "item":
            path, row = kind.path[:-2], row_of(value.data)
            return Text.of(self.names.item(path, row) or self.dataset.label(path, row))
        if beside and kind.kind == "text" and value.data in beside.choices:
            word = kind.choices.get(value.data, NO_TEXT)
            return word if word and word.ru != value.data else beside.choices[value.data]
        return value_text(value, kind, self.dataset)


def _field(node: tree.Node) -> Field | None:
    node = tree.resolved(node)
    node = node.arguments[0] if isinstance(node, tree.Call) and node.name == "default" else node
    return node.source if isinstance(node, tree.Read) else None


def _merged(first: Fact, second: Fact) -> Fact:
    if first.kind == "entry":
        return dataclasses.replace(first, values=tuple(dict.fromkeys(first.values + second.values)))
    if first.kind == "word":
        return dataclasses.replace(first, wanted=tuple(dict.fromkeys(first.wanted + second.wanted)))
    return first
