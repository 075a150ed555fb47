"""Sets a sum out as a table: a row for each of its terms, and a column for each value that differs between them."""

from __future__ import annotations

import dataclasses
import math
from collections.abc import Callable, Hashable, Iterator
from dataclasses import dataclass, field

from normcheck.core.quantity import DIGITS
from normcheck.engine.explain.labels import item_title, opening
from normcheck.engine.notation import marks
from normcheck.engine.notation.marks import Math
from normcheck.engine.notation.origins import Origin
from normcheck.engine.notation.plain import plain
from normcheck.engine.notation.setting import Setter, Setting, rounded
from normcheck.engine.notation.sheet import Heading, Tabulation, Term
from normcheck.engine.notation.terms import Symbols, identity, wanted_symbol
from normcheck.engine.notation.wording import ALL_DIGITS, Wording
from normcheck.language import tree, vocabulary
from normcheck.language.rows.evaluator import RowFrame
from normcheck.language.rows.values import Value
from normcheck.language.types import Type

MOST_ROWS, _HEAD, _TAIL = 24, 14, 6
_MOST_COLUMNS, _MOST_MERGED, _MOST_FORMS = 7, 11, 3


@dataclass(slots=True, eq=False, repr=False)
class _Column:
    wanted: Math
    symbol: Math
    kind: Type
    meaning: str
    cells: dict[int, Origin] = field(default_factory=dict)
    forms: dict[Math, None] = field(default_factory=dict)


class Summation:
    """`common` gives the term of a value that is the same in all the rows."""

    def __init__(
        self, wording: Wording, symbols: Symbols, common: Callable[[Origin], Term], listed: tree.Node, frame: RowFrame
    ) -> None:
        self.wording, self.follower, self.symbols, self.common = wording, wording.follower, symbols, common
        self.listed, self.frame = listed, frame
        self.entries = wording.evaluator.value(listed, frame).entries
        count = len(self.entries)
        self.shown = list(range(count)) if count <= MOST_ROWS else [*range(_HEAD), *range(count - _TAIL, count)]
        self.items = [wording.items(listed, frame, n) for n in self.shown]
        self.labels = [", ".join(wording.item(each.value, each.kind) for each in items) for items in self.items]
        self.index = symbols.index((*self.labels, self._owner()))
        self._outside = {id(each.variables) for each in _around(frame.at(listed.level))}
        self._columns: dict[Hashable, _Column] = {}
        self._by_value: dict[tuple[int, Hashable], _Column] = {}
        self._terms: dict[Term, Term] = {}  # each with the digits that the table needs
        self._row, self._digits = 0, DIGITS
        self._bounds = list(self._terms_of_bounds())
        self.forms: dict[Math, None] = self._summands()
        self._derive()
        self._name_columns()
        is_one = len(self.forms) == 1  # where it differs from row to row, the table says how
        holder = (listed, *(each.value.data for each in self.entries))
        self.summand = next(iter(self.forms)) if is_one else symbols.claim(marks.symbol("u", self.index), holder)

    def table(self, kind: Type, total: Value) -> Tabulation:
        """`kind` has the unit in which the terms are shown."""
        say, summand = self.wording.say, self.summand
        columns = [each for each in self._columns.values() if each.symbol != summand]
        columns.sort(key=lambda each: bool(each.forms))
        headings = [Heading(marks.symbol(self.index), ""), Heading(None, self._what_rows_are())]
        headings += [Heading(each.symbol, self._unit(each.kind)) for each in columns]
        headings.append(Heading(summand, self._unit(kind)))
        rows: list[tuple[str, ...]] = []
        for n, label in zip(self.shown, self.labels, strict=True):
            if n > len(rows) and len(rows) == _HEAD:
                rows.append(self._cut(kind))
            cells = [self._cell(each, n) for each in columns]
            rows.append((str(n + 1), label, *cells, self._bare(self.entries[n].value, kind, DIGITS + 1)))
        rows.append(("", say("Total", "Итого"), *[""] * len(columns), self._bare(total, kind, DIGITS + 1)))
        terms = [
            *map(self._term, sorted(self._columns.values(), key=lambda each: bool(each.forms))),
            *self._terms.values(),
        ]
        terms += self._bounds
        if len(self.forms) > 1:
            terms.insert(
                0,
                Term(
                    summand,
                    "",
                    say("a term of the sum", "слагаемое"),
                    say("worked out", "по расчёту"),
                    tuple(self.forms)[:_MOST_FORMS],
                ),
            )
        over = self.wording.over(self.listed, self.frame, 0)
        caption = opening(f"{say('summation', 'суммирование')} {over}") + self._owner()
        return Tabulation(caption, tuple(headings), tuple(rows), tuple(terms))

    def _terms_of_bounds(self) -> Iterator[Term]:
        """The depths between which the layers are cut, unless they are mere numbers."""
        cut = self.wording.items(self.listed, self.frame, 0)[-1:]
        if not (cut and isinstance(node := cut[0].node, tree.Call) and node.name == "sublayers"):
            return
        for label, depth in zip(vocabulary.BOUNDS, node.arguments[1:], strict=False):
            found = self.follower.origin(depth, cut[0].frame)
            found.labels.append(label)
            if found.how != "constant" and (term := self.common(found)).symbol:
                role = label.title(self.wording.lang)
                yield dataclasses.replace(term, meaning=role if term.meaning == role else f"{role}: {term.meaning}")

    def _name_columns(self) -> None:
        """Until all its values are known, a column has a stand-in for its symbol."""
        names = {}
        for column in self._columns.values():
            entries: dict[int | None, object] = {n: found.value.data for n, found in column.cells.items()}
            names[column.symbol] = self.symbols.claim_for_entries(column.wanted, column.meaning, entries)
            column.symbol = names[column.symbol]
        self.forms = dict.fromkeys(marks.substituted(each, names) for each in self.forms)
        for column in self._columns.values():
            column.forms = dict.fromkeys(marks.substituted(each, names) for each in column.forms)

    def _summands(self) -> dict[Math, None]:
        """With as many digits in the cells as it takes for each row to give its term."""
        origins = [self.follower.origin(self.listed, self.frame, n) for n in self.shown]
        for self._digits in (DIGITS, DIGITS + 2, DIGITS + 5):
            settings = []
            for self._row, found in zip(self.shown, origins, strict=True):  # noqa: B020
                settings.append(self._setter().of_origin(found))
            pairs = zip(settings, origins, strict=True)
            if not any(abs(got.value - each.value.data) > 1e-3 * abs(each.value.data) for got, each in pairs):
                break
        return dict.fromkeys(each.symbols for each in settings)

    def _derive(self) -> None:
        """Adds the columns from which others are worked out, for as long as there is room."""
        waiting = list(self._columns.values())
        for column in waiting:
            cells = [(n, found) for n, found in column.cells.items() if found.how == "expression"]
            if not cells or any(map(_sums, (found.node for _, found in cells))):
                continue
            needs = {key for _, found in cells for key in self._needs(found)}
            if len(needs | self._columns.keys()) > _MOST_COLUMNS:
                continue
            for self._row, found in cells:
                column.forms[self._setter().set(found.node, found.frame).symbols] = None
            waiting += [each for each in self._columns.values() if each not in waiting]

    def _needs(self, found: Origin) -> list[Hashable]:
        keys: list[Hashable] = []

        def note(used: Origin) -> Setting:
            if self._varies(used) and not any((n, identity(used)) in self._by_value for n in self.shown):
                keys.append(self._key(used))
            return _NOTHING

        Setter(self.follower, self.wording.lang, note, lambda *_: _NOTHING).set(found.node, found.frame)
        return keys

    def _setter(self) -> Setter:
        return Setter(self.follower, self.wording.lang, self._named, self._inner_sum)

    def _inner_sum(self, node: tree.Call, frame: RowFrame) -> Setting:
        value = self.wording.evaluator.value(node, frame)
        label = tree.Label(vocabulary.INNER_SUM)
        return self._named(Origin(value, node.type, node, frame, labels=[label], homes=[frame.at(node.level)]))

    def _key(self, found: Origin) -> Hashable:
        return wanted_symbol(found, self.wording, self.index), self.wording.meaning(found)

    def _named(self, found: Origin) -> Setting:
        if not self._varies(found):
            term = self.common(found)
            digits = ALL_DIGITS if found.is_typed else self._digits
            shown = self.wording.text(found.value, found.kind, digits)
            self._terms[term] = term if shown == term.value else dataclasses.replace(term, value=shown)
            symbol = term.symbol or marks.words(term.meaning)
            return Setting(symbol, symbol, rounded(found.value, found.kind, digits))
        key = self._key(found)
        same = self._by_value.get((self._row, identity(found))) if found.how != "constant" else None
        column = self._columns.get(key) or same
        while column and self._row in column.cells and column.cells[self._row].value.data != found.value.data:
            key = (key, "another")
            column = self._columns.get(key)
        if column is None:
            wanted, meaning = wanted_symbol(found, self.wording, self.index), self.wording.meaning(found)
            stand_in = wanted._replace(lower=f"\0{len(self._columns)}", upper="")
            column = self._columns[key] = _Column(wanted, stand_in, found.kind, meaning)
        column.cells.setdefault(self._row, found)
        self._by_value[self._row, identity(found)] = column
        digits = ALL_DIGITS if found.is_typed else self._digits
        return Setting(column.symbol, column.symbol, rounded(found.value, column.kind, digits))

    def _varies(self, found: Origin) -> bool:
        """Whether it may differ between the rows: no name on the way to it stands outside their loops."""
        return all(any(f.loop and id(f.variables) not in self._outside for f in _around(home)) for home in found.homes)

    def _cell(self, column: _Column, n: int) -> str:
        if (found := column.cells.get(n)) is None:
            return "—"
        return self._bare(found.value, column.kind, ALL_DIGITS if found.is_typed else self._digits)

    def _bare(self, value: Value, kind: Type, digits: int) -> str:
        return plain(self.wording.figure(value, kind, digits)._replace(lower=""))

    def _unit(self, kind: Type) -> str:
        return kind.unit.label(self.wording.lang)

    def _cut(self, kind: Type) -> tuple[str]:
        first, last = _HEAD + 1, len(self.entries) - _TAIL
        part = self.wording.text(
            Value(math.fsum(each.value.data for each in self.entries[_HEAD:last])), kind, DIGITS + 1
        )
        en, ru = f"rows {first}–{last} are left out; their sum is", f"строки {first}–{last} опущены; их сумма"
        return (f"{self.wording.say(en, ru)} {part}",)

    def _what_rows_are(self) -> str:
        kinds = [each.kind for each in self.items[0] if each.kind.kind == "item"]
        model = self.wording.dataset.model
        return opening(", ".join(item_title(model, kind.path[:-2])(self.wording.lang) for kind in kinds))

    def _owner(self) -> str:
        owners = {self.wording.owner(items[0].value, items[0].kind) for items in self.items if items}
        return f", {owners.pop()}" if len(owners) == 1 and all(owners) else ""

    def _term(self, column: _Column) -> Term:
        wording, cells = self.wording, list(column.cells.values())
        parts = [text for found in cells for text in [*wording.citations(found), wording.method(found)]]
        if any(found.how == "argument" for found in cells):
            parts.append(wording.say("given", "задано"))
        if any(found.is_assumed for found in cells):
            parts.append(wording.say("assumed where it is not given", "где не указано, принято по умолчанию"))
        parts.append(wording.places([found.cell for found in cells if found.cell and not found.is_assumed]))
        origin = "; ".join(dict.fromkeys(filter(None, parts))) or wording.say("worked out", "по расчёту")
        return Term(column.symbol, "", column.meaning, origin, tuple(column.forms)[:_MOST_FORMS])


_NOTHING = Setting(marks.words(""), marks.words(""), math.nan)


def merged(first: Tabulation, second: Tabulation) -> Tabulation | None:
    """One table for two sums over the same rows, if it is not too wide."""
    new = [n for n, heading in enumerate(second.headings) if heading not in first.headings]
    if len(first.headings) + len(new) > _MOST_MERGED or first.caption != second.caption:
        return None
    if [row[:2] for row in first.rows] != [row[:2] for row in second.rows] or any(not row[1:] for row in first.rows):
        return None
    rows = [(*old, *(row[n] for n in new)) for old, row in zip(first.rows, second.rows, strict=True)]
    if second.headings[-1] in first.headings:
        at = first.headings.index(second.headings[-1])
        rows[-1] = (*rows[-1][:at], second.rows[-1][-1], *rows[-1][at + 1 :])
    known = {term.symbol for term in first.terms}
    terms = (*first.terms, *(term for term in second.terms if term.symbol not in known))
    return Tabulation(first.caption, (*first.headings, *(second.headings[n] for n in new)), tuple(rows), terms)


def _sums(node: tree.Node) -> bool:
    return any(isinstance(each, tree.Call) and each.name in ("sum", "mean") for each in tree.walk(node))


def _around(frame: RowFrame | None) -> list[RowFrame]:
    """A frame, those around it and those that called it."""
    frames = []
    while frame:
        frames.append(frame)
        frame = frame.caller[1] if frame.caller else frame.around
    return frames
