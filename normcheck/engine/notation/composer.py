"""Puts the equations, tables and terms of one calculation in order, so that each comes after those that it uses."""

from __future__ import annotations

import dataclasses
import functools
import math
from collections.abc import Hashable, Iterator

from normcheck.core.quantity import DIGITS
from normcheck.core.text import Text
from normcheck.core.units import ONE
from normcheck.engine.explain.grounds import Ground
from normcheck.engine.explain.labels import in_sentence, opening, parameter_label
from normcheck.engine.notation import marks, sums
from normcheck.engine.notation.marks import Math
from normcheck.engine.notation.origins import Follower, Origin, Spot, first_of
from normcheck.engine.notation.setting import Setter, Setting, rounded
from normcheck.engine.notation.sheet import Block, Equation, Statement, Tabulation, Term, Worksheet
from normcheck.engine.notation.terms import Symbols, identity, wanted_symbol
from normcheck.engine.notation.wording import ALL_DIGITS, Wording, relation
from normcheck.language import tree, vocabulary
from normcheck.language.logic import KNOWN
from normcheck.language.rows.evaluator import RowEvaluator, RowFrame
from normcheck.language.rows.numbers import holds
from normcheck.language.rows.values import Value
from normcheck.language.types import Type

_MOST_BLOCKS, _MOST_DEPTH, _MOST_FACTS, _MOST_ARGUMENTS = 80, 24, 8, 9


class Composer:
    """What it has worked out once it cites, also in the later sheets that are taken from it."""

    def __init__(self, evaluator: RowEvaluator, lang: str, pack: str | None = None) -> None:
        self.evaluator, self.lang = evaluator, lang
        self.follower = Follower(evaluator)
        self.wording = Wording(self.follower, lang, pack)
        self._blocks: list[Block] = []
        self._symbols = Symbols()
        self._terms: dict[Hashable, Term] = {}
        self._first_terms: dict[Hashable, Term] = {}  # of each value, under the symbol that it got first
        self._sums: dict[Hashable, Math] = {}
        self._written: dict[Hashable, Math] = {}  # the symbol of each equation, by its right side
        self._depth = 0

    def sheet(self) -> Worksheet:
        """All that has been added since the last sheet."""
        blocks, self._blocks = self._blocks, []
        return Worksheet(self.lang, blocks)

    def add_value(self, found: Origin) -> None:
        """A value that needs no equation, such as one read from a table, is stated with its origin."""
        before = len(self._blocks)
        term = self.term(found)
        if found.how != "expression" or len(self._blocks) == before:
            self._blocks.append(Statement("", (term,)))

    def add_ground(self, ground: Ground) -> None:
        comparison, say = ground.comparison, self.wording.say
        if comparison is None or not (comparison.actual or comparison.limit):
            self._add_facts(ground)
            return
        sides = ground.node.children()
        values = [self.evaluator.value(side, ground.frame) for side in sides]
        unit = (comparison.actual or comparison.limit).unit  # type: ignore[union-attr]
        terms: dict[Term, None] = {}
        remarks: list[str] = []
        kind = Type("number", unit)
        left, right = (self._set(side, ground.frame, kind, terms, remarks, comparison.digits) for side in sides)
        outcome = [self.wording.figure(value, kind, comparison.digits) for value in values]
        sign = true = marks.sign(vocabulary.SIGNS[comparison.relation])
        verdict = say("there is no verdict", "вывод не получен")
        if comparison.actual and comparison.limit:
            met = holds(comparison.relation, values[0].data, values[1].data)
            true = marks.sign(relation(comparison.relation, met))
            verdict = say("met", "условие выполнено") if met else say("not met", "условие не выполнено")
        parts = [marks.row(marks.RELATION, left.symbols, sign, right.symbols)]
        if any(side.figures.kind not in ("number", "words") for side in (left, right)):
            parts.append(marks.row(marks.RELATION, left.figures, true, right.figures))
        parts.append(marks.row(marks.RELATION, outcome[0], true, outcome[1]))
        turn = ", ".join(self._turn(ground))
        caption = say("Condition", "Условие") + _bracketed([turn, *remarks])
        self._blocks.append(Equation(caption, tuple(dict.fromkeys(parts)), tuple(terms), verdict))

    def term(self, found: Origin) -> Term:
        own = identity(found)
        first = self._first_terms.get(own) if found.how != "constant" or found.cell else None
        if first and not found.is_fixed:
            return first
        wanted = wanted_symbol(found, self.wording)
        if (known := self._terms.get((own, wanted))) is None:
            known = self._terms[own, wanted] = self._new_term(found, wanted, first)
            self._first_terms.setdefault(own, known)
        return known

    def _new_term(self, found: Origin, wanted: Math, first: Term | None) -> Term:
        wording, meaning = self.wording, self.wording.meaning(found)
        value = wording.text(found.value, found.kind, ALL_DIGITS if found.is_typed else DIGITS)
        is_worked = found.how == "expression" and found.value.state == KNOWN
        if is_worked and first:
            symbol = self._claim(wanted, found)
            equals = (first.symbol,) if first.symbol and symbol.kind != "words" else ()
            return dataclasses.replace(
                _term(symbol, value, meaning, [first.origin]), equals=equals, is_worked=first.is_worked
            )
        if is_worked and self._depth < _MOST_DEPTH and len(self._blocks) < _MOST_BLOCKS:
            symbol = self._equation(found, wanted, meaning)
            assumed = wording.cell(found, meaning) if found.cell else []
            origin = [*assumed, *wording.citations(found)]
            worked = _term(symbol, value, meaning, origin)
            worked.is_worked = True
            return self._terms.setdefault((symbol, value), worked)
        has_arguments = found.how in ("table", "method") and self._depth < _MOST_DEPTH
        arguments = tuple(self._arguments(found)) if has_arguments else ()
        cited, chosen = [*wording.citations(found), wording.method(found)], wording.choices(found)
        chosen = [each for each in chosen if not any(each.endswith(f" — {given.value}") for given in arguments)]
        origin = [*(wording.cell(found, meaning) if found.cell else []), *cited, *chosen]
        if arguments:  # they follow the table or the method
            origin = [*origin[: -len(cited) - len(chosen)], *chosen, *cited]
        if found.value.state != KNOWN and not found.cell:
            origin = [*origin, wording.say("cannot be worked out", "определить не удаётся")]
        elif not any(origin):
            origin = [_ORIGINS[found.how](self.lang)]
        symbol = self._claim(wanted, found) if found.kind.kind == "number" else marks.words(meaning or found.name)
        term = _term(symbol, value, meaning, origin)
        term.arguments, term.is_input = arguments, bool(found.cell) or found.how == "argument"
        return term

    def _claim(self, wanted: Math, found: Origin) -> Math:
        if found.index == "i" and found.position is not None:
            entries = dict.fromkeys((found.position, None), found.value.data)
            return self._symbols.claim_for_entries(wanted, self.wording.meaning(found), entries)
        return self._symbols.claim(wanted, (found.value.data, found.kind.unit.name, found.how == "cell" and found.cell))

    def _equation(self, found: Origin, wanted: Math, meaning: str) -> Math:
        wording, terms, remarks = self.wording, dict[Term, None](), self.wording.choices(found)
        symbol = self._claim(wanted, found)  # before its operands, so that the norm's own formula keeps its symbols
        self._depth += 1
        setting = self._set(found.node, found.frame, found.kind, terms, remarks)
        self._depth -= 1
        earlier = self._written.get(same := (setting.symbols, found.value.data))
        if earlier == symbol or (earlier and not (found.is_fixed or found.definitions)):
            return earlier
        self._written[same] = symbol
        named = [symbol] * (symbol.kind != "words" or not meaning)
        parts = [*named, setting.symbols, setting.figures, wording.figure(found.value, found.kind)]
        if setting.figures.kind == "number" and setting.symbols.kind != "number":
            del parts[-2]
        title = first_of([each.title for each in found.definitions[-1:]], self.lang) or meaning
        caption = ", ".join(filter(None, [in_sentence(title), *wording.citations(found)]))
        caption = opening(caption + _bracketed(remarks)).strip()
        self._blocks.append(Equation(caption, tuple(dict.fromkeys(parts)), tuple(terms), cites=bool(found.definitions)))
        return symbol

    def _set(
        self,
        node: tree.Node,
        frame: RowFrame,
        kind: Type,
        terms: dict[Term, None],
        remarks: list[str],
        digits: int = DIGITS,
    ) -> Setting:
        """With as many digits as it takes for the printed numbers to give the printed result."""
        exact = self.evaluator.value(node, frame)
        for shown in (digits, digits + 2, digits + 5, ALL_DIGITS):
            named = functools.partial(self._named, terms, shown)
            setter = Setter(self.follower, self.lang, named, functools.partial(self._summed, kind, shown))
            setting = setter.set(node, frame)
            if exact.state != KNOWN or math.isclose(setting.value, exact.data, rel_tol=3 * 10.0**-digits):
                break
        remarks += [remark for found in setter.inlined for remark in self.wording.choices(found)]
        return setting

    def _named(self, terms: dict[Term, None], digits: int, found: Origin) -> Setting:
        term, digits = self.term(found), ALL_DIGITS if found.is_typed else digits
        terms[term] = None
        figure = self.wording.figure(found.value, found.kind, digits)
        return Setting(term.symbol or marks.words(term.meaning), figure, rounded(found.value, found.kind, digits))

    def _summed(self, around: Type, digits: int, node: tree.Call, frame: RowFrame) -> Setting:
        """The sum is given in the unit of the result around it, if it is a quantity of that kind."""
        listed, value = node.arguments[0], self.evaluator.value(node, frame)
        kind = around if around.dimension == node.type.dimension and around.unit.name else node.type
        entries = self.evaluator.value(listed, frame).entries
        if value.state != KNOWN or not entries or self._depth >= _MOST_DEPTH:
            words = marks.words(self.wording.phrasing(frame).of(node))
            return Setting(marks.fenced(words), self.wording.figure(value, kind, digits), rounded(value, kind, digits))
        total = Value(value.data * len(entries)) if node.name == "mean" else value
        if (key := (listed, total.data, len(entries))) not in self._sums:
            self._depth += 1
            summation = sums.Summation(self.wording, self._symbols, self.term, listed, frame)
            self._add_table(summation.table(kind, total))
            self._sums[key], self._depth = marks.total(summation.summand), self._depth - 1
        setting = Setting(self._sums[key], self.wording.figure(total, kind, digits), rounded(total, kind, digits))
        if node.name == "sum":
            return setting
        count = marks.number(len(entries), ONE, DIGITS, self.lang)
        symbols, figures = (marks.operation("/", each, count) for each in setting[:2])
        return Setting(symbols, figures, setting.value / len(entries))

    def _add_table(self, table: Tabulation) -> None:
        """It joins an earlier one over the same rows, unless it uses what was worked out since."""
        for n in range(len(self._blocks) - 1, -1, -1):
            block = self._blocks[n]
            if isinstance(block, Tabulation) and (both := sums.merged(block, table)):
                self._blocks[n] = both
                return
            if isinstance(block, Equation) and any(term.symbol == block.parts[0] for term in table.terms):
                break
        self._blocks.append(table)

    def _arguments(self, found: Origin) -> Iterator[Term]:
        """Those of a table of the norm or of a built-in method."""
        node, kinds = found.node, list[Type]()
        if found.how == "table" and isinstance(node, tree.Apply):
            labels = [parameter_label(node.target, each.name) for each in node.target.parameters]
            pairs = [(label, (each, found.frame)) for label, each in zip(labels, node.arguments, strict=True)]
            kinds = [each.type for each in node.target.parameters]
        else:
            pairs = self._of_method(node, found.frame) if found.how == "method" else []
        self._depth += 1
        for n, (label, spot) in enumerate(pairs[:_MOST_ARGUMENTS]):
            argument = self.follower.origin(*spot)
            argument.labels.append(label)
            argument.name = argument.name or getattr(node, "name", "")
            if kinds and argument.kind.kind == "text":
                argument.kind = _with_labels(argument.kind, kinds[n])
            only_selects = argument.how == "constant" and argument.kind.kind != "number" and not argument.conditions
            if argument.value.state == KNOWN and not (argument.kind.of or only_selects):
                yield self.term(argument)
        self._depth -= 1

    def _of_method(self, node: tree.Node, frame: RowFrame) -> list[tuple[tree.Label, Spot]]:
        if isinstance(node, tree.Part) or (node.type.kind == "record" and not isinstance(node, tree.Call)):
            inner = self.follower.origin(node.owner if isinstance(node, tree.Part) else node, frame)
            return self._of_method(inner.node, inner.frame) if isinstance(inner.node, tree.Call) else []
        is_span = isinstance(node, tree.Operation) and node.op == "-"
        arguments = node.children()[::-1] if is_span else node.children()
        labels = vocabulary.ARGUMENTS.get("elapsed" if is_span else getattr(node, "name", ""), [])
        pairs = [(label, (each, frame)) for label, each in zip(labels, arguments, strict=False) if label.title]
        loads = [each for each in arguments[:1] if each.type.kind == "record"]
        return [*pairs, *(pair for each in loads for pair in self._of_method(each, frame))]

    def _add_facts(self, ground: Ground) -> None:
        terms = list(dict.fromkeys(self._facts(ground.node, ground.frame)))[:_MOST_FACTS]
        last = self._blocks[-1] if self._blocks else None
        if isinstance(last, Statement):
            self._blocks[-1] = Statement("", (*last.terms, *terms))
        elif terms:
            self._blocks.append(Statement("", tuple(terms)))

    def _facts(self, node: tree.Node, frame: RowFrame) -> Iterator[Term]:
        """The values that a condition reads by name."""
        if isinstance(node, tree.Read | tree.Part | tree.Apply | tree.Variable | tree.Step):
            if (
                node.type.kind not in ("group", "record") and not isinstance(node, tree.Variable)
            ) or node.type.kind == "text":
                found = self.follower.origin(node, frame)
                is_spelled_out = found.how == "constant" or (found.kind.of and not found.cell and found.kind.of.written)
                if found.value.state == KNOWN and not is_spelled_out:
                    yield self.term(found)
        else:
            for part in node.loops[0].sources if isinstance(node, tree.Comprehension) else node.children():
                yield from self._facts(part, frame)

    def _turn(self, ground: Ground) -> Iterator[str]:
        for turn in {id(frame): frame for _, _, frame in ground.turn}.values():
            yield from (self.wording.item(each.value, each.kind) for each in self.wording.items_of_turn(turn))


_ORIGINS = {
    "constant": Text("as the rule sets it", "принято в правиле"),
    "argument": Text("given", "задано"),
    "table": Text("from a table", "по таблице"),
    **dict.fromkeys(("expression", "method", "cell"), Text("worked out", "по расчёту")),
}


def _term(symbol: Math, value: str, meaning: str, origin: list[str]) -> Term:
    """Words that stand in place of a symbol are the meaning."""
    where = "; ".join(filter(None, origin))
    return Term(None, value, symbol.text, where) if symbol.kind == "words" else Term(symbol, value, meaning, where)


def _with_labels(kind: Type, other: Type) -> Type:
    """A word that a rule spells out takes its label from the table that it is looked up in."""
    own = {word: label for word, label in kind.choices.items() if label.ru != word}
    return dataclasses.replace(kind, choices={**other.choices, **own})


def _bracketed(remarks: list[str]) -> str:
    return f" ({text})" if (text := "; ".join(dict.fromkeys(filter(None, remarks)))) else ""
