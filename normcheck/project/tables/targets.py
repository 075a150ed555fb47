"""The fields that a table's columns may give, and which of them a header names."""

from __future__ import annotations

import functools
import itertools
import re
from collections.abc import Iterator
from dataclasses import dataclass

from normcheck.core.text import Text
from normcheck.core.units import parse_unit
from normcheck.model.fields import Field, Model, alternatives, list_around
from normcheck.project.tables import synonyms
from normcheck.project.tables.headers import Header, in_russian_letters, words
from normcheck.project.tables.options import Options


@dataclass(frozen=True, slots=True, eq=False)
class Target:
    """A field that a column may give: of the list's `own` item, of its `parent`, or of a list within it."""

    field: Field
    name: str
    role: str

    @property
    def is_inner(self) -> bool:
        return self.role not in ("own", "parent")

    @property
    def full_name(self) -> str:
        return f"{self.role}.{self.name}" if self.is_inner else self.name


@dataclass(frozen=True, slots=True)
class Match:
    """`by` is "name" if every word is understood, "symbol" if there is only that, and "part" if words are left."""

    target: Target
    by: str


class Targets:
    def __init__(self, model: Model, path: str, options: Options) -> None:
        self.model, self.path, self.options = model, path, options
        entry = model.fields[f"{path}[]"]
        self.all = list(self._within(entry.path, "", "own")) if entry.kind == "object" else [Target(entry, "", "own")]
        if parent := list_around(path):
            self.all.append(Target(model.fields[f"{parent}[].id"], f"{parent}[].id", "parent"))
        of_marks = [each for each in self.all if "marks[]" in each.field.path]
        self.settlement = next((each for each in of_marks[::-1] if each.field.name == "settlement"), None)
        # A mark of such a list keeps no date, which only serves to choose among its readings.
        self.one_settlement = bool(self.settlement) and not any(each.field.name == "date" for each in self.all)
        if self.one_settlement:
            self.all.append(Target(Field(f"{entry.path}.date", "date", Text("Date", "Дата")), "date", "own"))
        self.matches = functools.lru_cache(maxsize=None)(self._matches)

    def _within(self, path: str, prefix: str, role: str) -> Iterator[Target]:
        members = [each for each in self.model.children(path).values() if not each.derived]
        members += alternatives(self.model, path)
        if path.endswith("[]") and self.model.fields[path[:-2]].layers:
            members.append(Field(f"{path}.interval", "number", Text("Depths", "Интервал глубин"), parse_unit("m")))
        for field in members:
            holds_items = field.kind == "list" and self.model.fields[f"{field.path}[]"].kind == "object"
            if field.kind == "object":
                yield from self._within(field.path, f"{prefix}{field.name}.", role)
            elif holds_items and role == "own":
                yield from self._within(f"{field.path}[]", "", prefix + field.name)
            elif not holds_items:
                yield Target(field, prefix + field.name, role)

    def named(self, name: str) -> Target | None:
        found = [each for each in self.all if name in (each.name, f"{each.role}.{each.name}")]
        return min(found, key=lambda each: each.is_inner, default=None)

    def name_of(self, target: Target) -> str:
        """The one column of a list of plain values goes by the list's name."""
        return target.name or target.field.name.removesuffix("[]")

    def normative(self, target: Target) -> Target | None:
        """The field for the normative value of this one, if the model keeps that too."""
        return self.named(synonyms.NORMATIVE + target.name)

    def likely(self, header: Header, index: int) -> list[Match]:
        """What a header seems to be, which is enough to find the header's rows."""
        if key := self.options.key_for(header, index):
            target = self.named((self.options.columns[key] or "").partition(",")[0].strip())
            return [Match(target, "name")] if target and self.options.columns[key] else []
        return self.matches(header.cells)

    def _matches(self, cells: tuple[str, ...]) -> list[Match]:
        header = Header(cells)
        if not cells:
            return []
        if header.key:
            keyed = [each for each in self.all if header.key == self.name_of(each)]
            return [Match(each, "name") for each in sorted(keyed, key=lambda each: each.is_inner)[:1]]
        if header.typed_date and self.settlement:
            return [Match(self.settlement, "part" if re.search(synonyms.OTHER_READING, header.undated) else "name")]
        found = [Match(each, by) for each in self.all if (by := _names(header, self._vocabulary(each)))]
        if re.search("[±∆]", str(header)):  # signs are no words, yet these make the number a deviation
            found = [Match(each.target, "part") for each in found]
        best = min((each.by for each in found), key=["name", "symbol", "part"].index, default="")
        spare = [self.normative(each.target) for each in found]
        found = [each for each in found if each.by == best and each.target not in spare]
        own = [each for each in found if each.target.role == "own"]
        nearest = [each for each in own if "." not in each.target.name] or own
        return nearest if nearest and len({each.target.field.name for each in found}) == 1 else found

    def _vocabulary(self, target: Target) -> _Vocabulary:
        field = target.field
        title = self.model.title(field.path) if field.path in self.model.fields else field.title
        return _vocabulary(self.name_of(target), title, field.path, field.refers, field.kind == "number")


@dataclass(frozen=True, slots=True)
class _Vocabulary:
    whole: set[str]  # the field's name and titles
    names: re.Pattern[str]
    start: re.Pattern[str]
    symbols: re.Pattern[str] | None
    numeric: bool


@functools.lru_cache(maxsize=4096)
def _vocabulary(name: str, title: Text, path: str, refers: str, numeric: bool) -> _Vocabulary:
    def entries(table: dict[str, str]) -> list[str]:
        return [each for end, each in table.items() if path.endswith(end) or f"{refers}[].id".endswith(end)]

    whole = {words(text) for text in (name, title.en, title.ru)}
    names = "|".join([*map(re.escape, sorted(whole, reverse=True)), *entries(synonyms.SYNONYMS)])
    qualified = rf"(?:(?:{synonyms.QUALIFIERS}) )*(?:{names})(?: (?:{synonyms.QUALIFIERS}))*" if numeric else names
    symbols = "|".join(entries(synonyms.SYMBOLS))
    return _Vocabulary(
        whole,
        re.compile(qualified),
        re.compile(rf"(?:^| )(?:{names})(?: |$)"),
        re.compile(symbols) if symbols else None,
        numeric,
    )


def _names(header: Header, known: _Vocabulary) -> str | None:
    """How the header names a field. See `Match`."""
    parts = header.parts
    if not known.whole.isdisjoint([words(str(header)), parts.bare, in_russian_letters(parts.bare)]):
        return "name"
    lines, symbols = [in_russian_letters(line) for line in parts.lines], [each.plain for each in parts.symbols]
    symbols = [each for each in symbols if each and not each.startswith("?")]
    if not known.numeric:  # a row of codes such as soil_name, and an N that stands for №
        lines, symbols = lines[:1] + [line for line in lines[1:] if not line.isascii()], []
        lines = lines or [parts.bare]
    fitting = known.symbols is None or all(map(known.symbols.fullmatch, symbols))
    count = len(lines)
    for first, last in itertools.combinations(range(count + 1), 2):
        name, others = " ".join(lines[first:last]), _only_group_titles(lines[:first] + lines[last:])
        shared = known.symbols and symbols and re.fullmatch(synonyms.SHARED_NAMES, name)
        if fitting and others and (shared or known.names.fullmatch(name)) and (known.numeric or last == count):
            return "name"
    if known.numeric and known.start.search(" ".join(lines)):
        return "name" if known.names.fullmatch(parts.bare) else "part"
    if symbols and known.symbols and fitting:
        if known.names.fullmatch(parts.bare):
            return "name"
        return "symbol" if _only_group_titles(lines) else "part" if len(lines) < len(header.cells) else None
    return "part" if not known.numeric and lines and known.names.fullmatch(lines[-1]) else None


def _only_group_titles(lines: list[str]) -> bool:
    return all(re.fullmatch(synonyms.GROUP_TITLES, word) for line in lines for word in line.split())
