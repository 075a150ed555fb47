"""Works out what a column's header says: which field, in which unit, and which kind of value."""

from __future__ import annotations

import contextlib
import datetime
import functools
import re
from dataclasses import dataclass

from normcheck.core.errors import Fault
from normcheck.core.text import Text
from normcheck.core.units import TIME, Unit, known_unit, parse_unit
from normcheck.model.fields import Field, Model
from normcheck.model.values import read_date
from normcheck.project.tables.synonyms import DISTINGUISHING, KINDS, SYNONYMS

KEY = re.compile(r"\[([^\W\d][\w.]*(?:\[\]\.[\w.]+)*)\]\s*$")  # our own workbooks end each header with its field
_SYMBOL = re.compile(r"(?:[α-ω]|[a-zсе])(?:_?(?:ii|i|[a-zнрп0-9]))?|il|ip|sr")
_SYMBOL_KIND = re.compile(r"\b(?:[α-ωa-hj-zсе])_? ?(?:(?P<design_II>ii)|(?P<design_I>i)|(?P<normative>[nн]))\b")
_DATE = re.compile(r"\d{1,2}\.\d{1,2}\.\d{4}|\d{4}-\d\d-\d\d")
_SHORT_YEAR = re.compile(r"(?<![\d.])(\d\d\.\d\d\.)([0-6]\d)(?!\.?\d)")
_MONTHS = "января февраля марта апреля мая июня июля августа сентября октября ноября декабря".split()  # noqa: SIM905
_LOOK_ALIKES = str.maketrans("aceopxykm", "асеорхукм")


@dataclass(frozen=True)
class Header:
    """The cells above one column, from the top down."""

    cells: tuple[str, ...]
    title: str = ""  # what stands above the whole table

    def __str__(self) -> str:
        return " ".join(" ".join(self.cells).split())

    @functools.cached_property
    def key(self) -> str | None:
        return next((match[1] for cell in self.cells if (match := KEY.search(cell)) and not _unit(match[1])), None)

    @property
    def is_unit(self) -> bool:
        """A header that is nothing but a unit was cut off its name by a comma."""
        return (not str(self).isascii() and _unit(str(self)) is not None and len(str(self)) > 1) or str(self) == "м"

    @functools.cached_property
    def units(self) -> list[tuple[str, Unit]]:
        """Whatever reads as a unit, the lowest first. A single letter may be a symbol instead."""
        pieces = [piece for cell in self.cells for piece in _pieces(cell)[len(self.cells) == 1 :]]
        pieces += [
            words[-1]
            for cell in self.cells
            if len(words := _pieces(cell)[0].split()) > 1 and words[-1][1:] and _is_measure(words[-1])
        ]
        return [(piece, unit) for piece in reversed(pieces) if (unit := _unit(piece))]

    @functools.cached_property
    def kind(self) -> str | None:
        text = _plain(str(self))
        by_symbol = _SYMBOL_KIND.search(text)
        named = [kind for kind, pattern in KINDS.items() if re.search(pattern, text)]
        overall = [kind for kind in ("normative", "design") if re.search(KINDS[kind], _plain(self.title))]
        return by_symbol.lastgroup if by_symbol else next(iter(named + overall * (len(overall) == 1)), None)

    @functools.cached_property
    def title_units(self) -> list[Unit]:
        return [unit for line in self.title.splitlines() for piece in _pieces(line)[1:] if (unit := _unit(piece))]

    @functools.cached_property
    def with_plain_dates(self) -> str:
        text = _SHORT_YEAR.sub(r"\g<1>20\2", _plain(str(self)))
        for n, month in enumerate(_MONTHS, 1):
            text = re.sub(rf"\b(\d\d?) {month} (\d{{4}})", rf"\1.{n}.\2", text)
        return text

    @functools.cached_property
    def date(self) -> datetime.date | None:
        with contextlib.suppress(Fault):
            found = _DATE.findall(self.with_plain_dates)
            return read_date(found[-1]) if found else None
        return None

    @functools.cached_property
    def names(self) -> list[str]:
        """What the column may be called: its lowest header, alone or with those above it."""
        rows = [name for cell in self.cells if (name := self._name(cell))]
        distinct = [n for n, name in enumerate(rows) if re.search(DISTINGUISHING, name)]
        names = [" ".join(rows[n:]) for n in range(distinct[0] + 1 if distinct else len(rows))]
        if not names:  # nothing but a symbol, such as x or qc
            names = [words(piece) for cell in self.cells for piece in _pieces(cell) if piece and not _unit(piece)][-1:]
        elif not distinct and _SYMBOL.fullmatch(symbol := _plain(_pieces(self.cells[-1])[0])) and len(self.cells) > 1:
            names.insert(0, f"{names[-1]} {symbol}")
        return names

    def _name(self, cell: str) -> str:
        units = {piece for piece, _ in self.units}
        text = " ".join(
            word for piece in _pieces(cell) if piece not in units for word in piece.split() if word not in units
        )
        text = re.sub("|".join([*KINDS.values(), r"при доверительной вероятности|\bпри [αa]\b"]), " ", _plain(text))
        kept = words(text).split()
        while kept and (_SYMBOL.fullmatch(kept[-1]) or kept[-1] == "при") and not (len(kept) > 1 and kept[-1] in "xy"):
            kept.pop()
        return " ".join(kept)

    def names_field(self, field: Field, name: str, model: Model) -> bool:
        """`name` is the field's path within its item."""
        if self.key:
            return self.key == name
        own, patterns = _names_of(name, model.title(field.path), field.path, field.refers)
        return not own.isdisjoint(self._spellings) or any(map(patterns.fullmatch, self._spellings))

    @functools.cached_property
    def _spellings(self) -> set[str]:
        return {each for text in [words(str(self)), *self.names] for each in (text, in_russian_letters(text))}


@functools.lru_cache(maxsize=4096)
def _names_of(name: str, title: Text, path: str, refers: str) -> tuple[set[str], re.Pattern[str]]:
    patterns = [each for end, each in SYNONYMS.items() if path.endswith(end) or f"{refers}[].id".endswith(end)]
    return {words(text) for text in (name, title.en, title.ru)}, re.compile("|".join(patterns) or "(?!)")


def words(text: str) -> str:
    return " ".join(re.findall(r"[^\W_]+|№+", _plain(text)))


def _plain(text: str) -> str:
    return " ".join(re.sub(r"(?<=\w)-\s*\n\s*|\u00ad", "", text).casefold().replace("ё", "е").split())


def in_russian_letters(text: str) -> str:
    """Latin look-alikes inside Russian words."""
    return " ".join(word if word.isascii() else word.translate(_LOOK_ALIKES) for word in text.split())


def _pieces(cell: str) -> list[str]:
    parts = re.split(r",(?!\d)|[\[\]]|(?<!/)\(|\)\s*(?=$|,)|\n(?=\S+\s*$)", re.sub(r"(?<=\w)-\s*\n\s*", "", cell))
    pieces = [" ".join(part.split()) for part in parts if part.strip()] or [""]
    split = [re.fullmatch(r"(?i)(.*?) ?\b(?:в|in) (\S+)", piece) for piece in pieces]  # «осадка в см»
    return [
        each
        for piece, match in zip(pieces, split, strict=True)
        for each in (filter(None, match.groups()) if match and _is_measure(match[2]) else [piece])
    ]


def _is_measure(word: str) -> bool:
    """A unit, but not one of time: «в месяц» is part of a name."""
    return (unit := _unit(word)) is not None and unit.dimension != TIME


@functools.lru_cache(maxsize=1024)
def _unit(piece: str) -> Unit | None:
    if re.fullmatch(r"(?i)д\.? ?ед?\.?|дол[ия] ед\w*\.?", piece):
        return parse_unit("")
    return known_unit(piece + ")" * ("(" in piece)) if piece and not piece.isdigit() else None
