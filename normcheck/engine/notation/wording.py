"""The words around the equations: what a value is, where it was read, and why a branch was taken."""

from __future__ import annotations

import functools
import re
from pathlib import PurePath

from normcheck.core.quantity import DIGITS, in_unit
from normcheck.core.text import NO_TEXT, Text
from normcheck.engine.explain.inputs import refs_around
from normcheck.engine.explain.labels import in_sentence, item_name, over, whose
from normcheck.engine.explain.phrases import Phrasing
from normcheck.engine.notation import marks
from normcheck.engine.notation.marks import Math
from normcheck.engine.notation.origins import Follower, Origin, Pick, first_of, formula_of
from normcheck.engine.notation.plain import plain
from normcheck.language import tree, vocabulary
from normcheck.language.callees import Definition
from normcheck.language.logic import KNOWN
from normcheck.language.rows.display import value_text
from normcheck.language.rows.evaluator import RowFrame
from normcheck.language.rows.fields import row_of
from normcheck.language.rows.values import Slice, Value
from normcheck.language.types import Type
from normcheck.model.fields import list_around

ALL_DIGITS = 12  # a value that was typed is shown whole
_MOST_FACTS, _MOST_NAMED = 3, 8
_LONGEST_FACT = 200  # characters; a longer aside would bury the equation that it belongs to


class Wording:
    """`pack` is the one whose formulas are cited without the designation of their document."""

    def __init__(self, follower: Follower, lang: str, pack: str | None) -> None:
        self.follower, self.lang, self.pack = follower, lang, pack
        self.evaluator, self.dataset = follower.evaluator, follower.evaluator.dataset

    def say(self, en: str, ru: str) -> str:
        return ru if self.lang == "ru" else en

    def phrasing(self, frame: RowFrame) -> Phrasing:
        return Phrasing(self.dataset.model, self.lang, frame)

    def figure(self, value: Value, kind: Type, digits: int = DIGITS) -> Math:
        if value.state != KNOWN or kind.kind != "number":
            return marks.words(self.text(value, kind))
        return marks.number(in_unit(value.data, kind.unit), kind.unit, digits, self.lang)

    def text(self, value: Value, kind: Type, digits: int = DIGITS) -> str:
        if value.state != KNOWN:
            return "?"
        if kind.kind == "number":
            return plain(self.figure(value, kind, digits))
        if kind.kind == "list":
            shown = [self._entry(entry.value, kind.element, digits) for entry in value.entries[:_MOST_NAMED]]
            return "; ".join(shown + ["…"] * (len(value.entries) > _MOST_NAMED)) or self.say("none", "нет")
        if kind.kind == "item":
            return item_name(self.dataset, kind.path[:-2], row_of(value.data))(self.lang)
        return value_text(value, kind, self.dataset)(self.lang)

    def _entry(self, value: Value, kind: Type, digits: int) -> str:
        """In a list, an item goes by its bare id."""
        has_id = (
            value.state == KNOWN and kind.kind == "item" and self.dataset.get(f"{kind.path}.id", row_of(value.data))
        )
        return has_id or self.text(value, kind, digits)

    def meaning(self, found: Origin) -> str:
        if title := first_of([label.title for label in found.labels], self.lang):
            return in_sentence(title)
        node = found.node
        if isinstance(node, tree.Call) and node.name == "count" and (counted := self._counted(node, found.frame)):
            return self.say("number of entries ", "число значений ") + counted
        if found.how == "method":
            return self.phrasing(found.frame).of(found.node)
        return ""

    def _counted(self, node: tree.Call, frame: RowFrame) -> str:
        """The items that a list of numbers stands for."""
        listed = node.arguments[0]
        value = self.evaluator.value(listed, frame)
        if (
            listed.type.element.kind != "number"
            or isinstance(listed, tree.Comprehension)
            or not (value.state == KNOWN and value.data)
        ):
            return ""
        items = self.items(listed, frame, 0)
        is_item = items and items[-1].kind.kind == "item"
        return over(self.dataset.model, items[-1].kind.path[:-2])(self.lang) if is_item else ""

    def citation(self, definition: Definition) -> str:
        source, pack = cited(definition.source(self.lang), self.lang), definition.id.partition(":")[0]
        self.pack = self.pack or pack
        is_numbered = any(map(str.isdigit, source)) and definition.document[:5] not in source
        return f"{source} {definition.document}" if pack != self.pack and is_numbered else in_sentence(source)

    def citations(self, found: Origin) -> list[str]:
        """The innermost source, and for a bare number that of the formula which has it."""
        if found.definitions:
            return [self.citation(found.definitions[-1])]
        around = formula_of(found.frame)
        return [self.citation(around)] if found.how == "constant" and around and around.source else []

    def places(self, cells: list[tuple[str, int]]) -> str:
        """Where the values of a column stand: the file and the span of its lines or cells."""
        if not cells:
            return ""
        cells = [self._typed(*cell) for cell in dict.fromkeys(cells)]
        places = [self.dataset.locate(*cell) for cell in cells]
        refs = dict.fromkeys(next(refs_around(self.dataset, *cell), "") for cell in cells)
        lines = sorted({place.line for place in places if place.line and not place.cell})
        spots = list(dict.fromkeys(place.cell for place in places if place.cell)) or list(map(str, lines))
        word = "" if not lines else self.say("lines ", "строки ") if lines[1:] else self.say("line ", "строка ")
        span = word + (", ".join(spots) if len(spots) <= _MOST_FACTS else f"{spots[0]}–{spots[-1]}")
        files = ", ".join(filter(None, [*dict.fromkeys(_file_name(place.file) for place in places), span]))
        return "; ".join(filter(None, [files or self.say("from the project", "по данным проекта"), *list(refs)[:2]]))

    def _typed(self, path: str, row: int) -> tuple[str, int]:
        """The extents of a layer come from its bottom."""
        return f"{list_around(path)}[].bottom" if self.dataset.model.fields[path].derived else path, row

    def method(self, found: Origin) -> str:
        """How a built-in function came by the value."""
        if found.how != "method" or found.value.state != KNOWN:
            return ""
        node = tree.resolved(found.node.owner) if isinstance(found.node, tree.Part) else found.node
        if isinstance(node, tree.Call) and node.name == "count":
            listed = self.evaluator.value(node.arguments[0], found.frame)
            named = (
                self.text(listed, node.arguments[0].type)
                if listed.entries and node.arguments[0].type.element.kind != "number"
                else ""
            )
            what = self.phrasing(found.frame).of(node.arguments[0]) if found.labels else ""
            return ": ".join(filter(None, [what, named])) or self.say("from the project", "по данным проекта")
        name = node.type.path if node.type.kind == "record" else node.name if isinstance(node, tree.Call) else ""
        if isinstance(node, tree.Operation) and node.op == "-":
            name = "elapsed"
        return vocabulary.METHODS.get(name, NO_TEXT)(self.lang)

    def owner(self, value: Value, kind: Type) -> str:
        """The item that holds another, as a borehole does its layers."""
        if value.state != KNOWN or kind.kind != "item":
            return ""
        path = kind.path[:-2]
        return whose(self.dataset, path, int(self.dataset.owners[path][row_of(value.data)]))(self.lang)

    def cell(self, found: Origin, meaning: str) -> list[str]:
        """Whose value it is and where it stands. The field is named if the formula calls it something else."""
        assert found.cell
        if (key := (self.lang, found.cell)) not in self.dataset.wordings:
            title = in_sentence(self.dataset.model.title(found.cell[0])(self.lang))
            self.dataset.wordings[key] = title, whose(self.dataset, *found.cell)(self.lang), self.places([found.cell])
        title, owner, place = self.dataset.wordings[key]
        named = ", ".join(filter(None, [title * (not title.startswith(meaning[:12])), owner]))
        if found.is_assumed:
            return [named, self.say("not given, so assumed", "не указано, принято по умолчанию")]
        if found.value.state != KNOWN:
            return [named, self.say("not given", "не указано")]
        return [named, place]

    def choices(self, found: Origin) -> list[str]:
        """Of a constant, all that chose it is worth saying. Of the rest, only what is so."""
        if not (found.picks or found.conditions):
            return []
        picks = [self.pick(each, named=found.how != "cell") for each in found.picks[:2]]
        in_full = found.how == "constant"
        stated = (fact for node, frame in found.conditions for fact in self._facts(node, frame, in_full))
        facts = dict.fromkeys(fact for fact in stated if len(fact) <= _LONGEST_FACT)
        because = self.say("as ", "поскольку ") + self.say(" and ", " и ").join(list(facts)[:_MOST_FACTS])
        return [*filter(None, picks), *[because] * bool(facts)]

    def pick(self, pick: Pick, named: bool) -> str:
        """«наибольшее по скважинам: скважина С-3»."""
        item = self.turn_of(pick.among, pick.frame, pick.position) if named else ""
        if not pick.word or len(self.evaluator.value(pick.among, pick.frame).entries) == 1:
            return item
        among = self.over(pick.among, pick.frame, pick.position)
        return f"{vocabulary.PICKS[pick.word](self.lang)} {among}" + f": {item}" * bool(item)

    def over(self, among: tree.Node, frame: RowFrame, position: int) -> str:
        """By the items that its entries belong to, where a list of numbers only mirrors a list of them."""
        inner = tree.resolved(among)
        if isinstance(inner, tree.Comprehension) and any(loop.conditions for loop in inner.loops):
            return self.phrasing(frame).over(among)
        items = self.items(among, frame, position)
        return self.phrasing(frame).over(tree.Node(type=Type("list", of=items[-1].kind)) if items else among)

    def turn_of(self, among: tree.Node, frame: RowFrame, position: int) -> str:
        return ", ".join(self.item(each.value, each.kind) for each in self.items(among, frame, position))

    def items(self, among: tree.Node, frame: RowFrame, position: int) -> list[Origin]:
        """The items of the project that an entry of a list was worked out for."""
        found = self.follower.origin(among, frame, position)
        if found.kind.kind == "item":
            return [found]
        if found.turn is None:
            node = found.node
            same_rows = isinstance(node, tree.Call) and node.name in ("running_sum", "nearest_distances")
            return self.items(node.children()[0], found.frame, position) if same_rows else []
        listed, inside = found.turn
        turns = [inside.at(level) for level in range(listed.first_level, inside.level + 1)]
        return [each for turn in turns for each in self.items_of_turn(turn)]

    def items_of_turn(self, turn: RowFrame) -> list[Origin]:
        assert turn.loop and turn.around
        for source in turn.loop.sources:
            if source.type.element.kind in ("item", "text"):
                return [self.follower.origin(source, turn.around, turn.position)]
        return self.items(turn.loop.sources[0], turn.around, turn.position)

    def item(self, value: Value, kind: Type) -> str:
        """A layer goes by its depths and by what it refers to."""
        fields, path = self.dataset.model.fields, kind.path
        if value.state != KNOWN or kind.kind != "item" or not fields[path[:-2]].layers:
            return self.text(value, kind)
        row, get = row_of(value.data), self.dataset.get
        cut = isinstance(value.data, Slice)
        ends = (value.data.top, value.data.bottom) if cut else (get(f"{path}.top", row), get(f"{path}.bottom", row))
        if None in ends:
            return self.text(value, kind)
        depth = Type("number", fields[f"{path}.bottom"].unit)
        top, bottom = (self.figure(Value(end), depth) for end in ends)
        named = [get(each.path, row) for each in self.dataset.model.children(path).values() if each.refers]
        return f"{top.text}–{plain(bottom)}" + "".join(f" ({name})" for name in named[:1] if name)

    def _facts(self, node: tree.Node, frame: RowFrame, in_full: bool) -> list[str]:
        """What decided a condition. That a value is given, or a shift is nil, goes without saying."""
        value, phrasing = self.evaluator.value(node, frame), self.phrasing(frame)
        match node:
            case _ if value.state != KNOWN:
                return []
            case tree.Constant() | tree.Call(name="given" | "known"):
                return []
            case tree.Operation(op="not"):
                return self._facts(node.operands[0], frame, in_full)
            case tree.Operation(op="and" | "or"):
                parts = (each for each in node.operands if self.evaluator.value(each, frame).data == value.data)
                deciding = list(parts) if (node.op == "and") == bool(value.data) else [next(parts)]
                return [fact for each in deciding for fact in self._facts(each, frame, in_full)]
            case tree.Compare() if node.operands[0].type.kind == "number":
                of_a_sign = any(isinstance(each, tree.Number) and not each.amount for each in node.operands)
                return [] if of_a_sign and not in_full else self._comparison(node, frame, bool(value.data))
            case tree.Compare() | tree.Operation(op="in" | "not in") if node.children()[0].type.choices:
                subject = node.children()[0]
                if not isinstance(subject, tree.Constant):
                    return [f"{phrasing.of(subject)} — {self.text(self.evaluator.value(subject, frame), subject.type)}"]
            case tree.Variable() if self.follower.origin(node, frame).how == "constant":
                return []
        return [phrasing.of(node)] if value.data else [phrasing.denied(node)] * in_full

    def _comparison(self, node: tree.Compare, frame: RowFrame, holds: bool) -> list[str]:
        if any(self.follower.is_nil(each, frame) for each in node.operands):
            return []
        phrasing, sides = self.phrasing(frame), []
        for each in node.operands:
            shown = self.text(self.evaluator.value(each, frame), each.type)
            sides.append(shown if isinstance(each, tree.Number) else f"{phrasing.of(each)} ({shown})")
        links = [n for n in range(len(node.ops)) if holds or self.evaluator.link(node, n, frame).false]
        return [f"{sides[n]} {relation(node.ops[n], holds)} {sides[n + 1]}" for n in links]


@functools.lru_cache(maxsize=256)
def _file_name(path: str) -> str:
    return PurePath(path).name


def relation(op: str, holds: bool) -> str:
    """The sign that is true."""
    return vocabulary.SIGNS[op if holds else vocabulary.DENIED[op]]


def cited(source: str, lang: str) -> str:
    """A bare number in brackets is that of a formula."""
    if not source.startswith("("):
        return source
    several = re.match(r"\([^)]*\)\s*[–,-]\s*\(", source)
    return (Text("formulas ", "формулы ") if several else Text("formula ", "формула "))(lang) + source
