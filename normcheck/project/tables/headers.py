"""Takes a column's header apart: its names, symbols, units, date and kind of value."""

from __future__ import annotations

import datetime
import functools
import re
from collections.abc import Iterator
from dataclasses import dataclass, field

from normcheck.core.errors import Fault
from normcheck.core.units import ONE, TIME, Unit, known_unit
from normcheck.model.values import read_date
from normcheck.project.tables.synonyms import CONFIDENCE, FOREIGN_UNITS, KINDS, ZERO_CYCLE

KEY = re.compile(r"\[([^\W\d][\w.]*(?:\[\]\.[\w.]+)*)\]\s*$")  # our own workbooks end each header with its field
_SYMBOL = re.compile(
    r"(?P<base>fi|Fi|(?i:phi|gamma|rho|ro|nu|[α-ωϕ?a-zсерухфк]))"
    r"(?P<index>(?i:cd|cu|sat|sb|oed|ref|[03a-hj-mo-suwфзкоспр])??)(?P<kind>(?i:ii|i|[12nн])?)"
)
_KIND_INDEX = {
    "ii": "design_II",
    "2": "design_II",
    "i": "design_I",
    "1": "design_I",
    "n": "normative",
    "н": "normative",
}
_MULTIPLIER = re.compile(
    r"(?i)(?:[×*·∙⋅]|(?<![^\W\d])[xх]) ?10\S*|\b10 ?(?:[⁻⁰¹²³⁴⁵⁶⁷⁸⁹^?]|[-−] ?\d\b)\S*|\b(?:тыс|млн)\w*|\b1e[-+]?\d+"
    r"|(?<=[,(]) ?(?:0[.,]0*1|10+)(?= ?[^\W\d]|\)|$)|/ ?10+\b"
)
_DATE = re.compile(r"(?<!\d)(\d{1,2}\.\d{1,2}\.\d{3,5}|\d{4}-\d\d-\d\d)(?!\d)(?: 0?0:00(?::00)?)?(?: ?г(?:ода)?\b\.?)?")
_SHORT_YEAR = re.compile(r"(?<![\d.])(\d\d\.\d\d\.)([0-6]\d)(?!\.?\d)")
_MONTHS = "января февраля марта апреля мая июня июля августа сентября октября ноября декабря".split()  # noqa: SIM905
_ORDINALS = "перв втор трет четверт пят шест седьм восьм девят десят".split()  # noqa: SIM905
_ROMAN = "i ii iii iv v vi vii viii ix x xi xii xiii xiv xv xvi xvii xviii xix xx".split()  # noqa: SIM905
_NUMERALS = {word: str(n) for each in (_ORDINALS, _ROMAN) for n, word in enumerate(each, 1)}
_NUMERAL = re.compile(rf"\b({'|'.join(_NUMERALS)})(?:[ыои]й)?\b(?= цикл)|(?<=цикл )({'|'.join(_ROMAN)})\b")
_LOOK_ALIKES = str.maketrans("aceopxykm", "асеорхукм")
_TO_LATIN = str.maketrans("сеорухкϕ", "ceopyxkφ")
_LOWERED = str.maketrans(dict(zip("₀₁₂ₙₛₚₗᵣᵢІіⅠⅡ", [*"012nsplriIiI", "II"], strict=True)))


@dataclass(frozen=True, slots=True)
class Measure:
    """A unit in a header. A file in cp1251 has ? for a raised digit, which leaves two units possible."""

    text: str
    units: tuple[Unit, ...]
    row: int
    bracketed: bool


@dataclass(frozen=True, slots=True)
class Symbol:
    typed: str
    plain: str  # in lower case and Latin letters, without the index that gives `kind`
    kind: str | None


@dataclass(slots=True)
class Parts:
    lines: list[str] = field(default_factory=list)  # the words of each row that has any, from the top down
    bare: str = ""  # all but the units
    symbols: list[Symbol] = field(default_factory=list)
    measures: list[Measure] = field(default_factory=list)
    strange: list[str] = field(default_factory=list)  # what stands where a unit would, and is none that we know


@dataclass(frozen=True)
class Header:
    """The cells above one column, from the top down."""

    cells: tuple[str, ...]
    title: str = ""  # what stands above the whole table

    def __str__(self) -> str:
        return " ".join(" ".join(self.cells).split())

    @functools.cached_property
    def key(self) -> str | None:
        return next((match[1] for cell in self.cells if (match := KEY.search(cell)) and not units_of(match[1])), None)

    @property
    def parts(self) -> Parts:
        return _parts(self.cells)

    @property
    def is_unit(self) -> bool:
        """A header that is nothing but a unit was cut off its name by a comma."""
        return (not str(self).isascii() and bool(units_of(str(self))) and len(str(self)) > 1) or str(self) == "м"

    @functools.cached_property
    def multiplier(self) -> str:
        found = _MULTIPLIER.search(_DATE.sub(" ", str(self)))
        return found[0].strip() if found else ""

    @functools.cached_property
    def kind(self) -> str | None:
        by_symbol = [symbol.kind for symbol in self.parts.symbols if symbol.kind]
        overall = [kind for kind in ("normative", "design") if re.search(KINDS[kind], plain(self.title))]
        return next(iter(by_symbol + kinds_in(str(self)) + overall * (len(overall) == 1)), None)

    @functools.cached_property
    def title_units(self) -> list[Unit]:
        pieces = [piece for line in self.title.splitlines() for piece, _ in list(_pieces(line))[1:]]
        return [unit for piece in pieces for unit in units_of(piece)]

    @functools.cached_property
    def _with_plain_dates(self) -> str:
        text = _SHORT_YEAR.sub(r"\g<1>20\2", plain(str(self)))
        for n, month in enumerate(_MONTHS, 1):
            text = re.sub(rf"\b(\d\d?) {month} (\d{{4}})", rf"\1.{n}.\2", text) if month in text else text
        return text

    @functools.cached_property
    def typed_date(self) -> str:
        return next(iter(_DATE.findall(self._with_plain_dates)[::-1]), "")

    @functools.cached_property
    def date(self) -> datetime.date | None:
        try:
            return read_date(self.typed_date) if self.typed_date else None
        except Fault:
            return None

    @functools.cached_property
    def undated(self) -> str:
        """Its words without the date, and with a cycle's number in digits."""
        text = words(_DATE.sub(" ", self._with_plain_dates).replace("∑", "σ").replace("∆", "δ"))
        text = re.sub(r"вертикальн\w+ (?:пере|с)мещени\w", "осадка", text)
        return _NUMERAL.sub(lambda m: _NUMERALS[m[1] or m[2]], text)

    @functools.cached_property
    def cycle_number(self) -> int | None:
        found = re.search(r"(?:цикл\w*|cycle) (?:[^\d ]+ ){0,4}?(\d{1,4})|(\d{1,4}) ?[ыои]?й? цикл", self.undated)
        return int(found[1] or found[2]) if found else 0 if re.search(ZERO_CYCLE, self.undated) else None


@functools.lru_cache(maxsize=4096)
def _parts(cells: tuple[str, ...]) -> Parts:
    parts, bare = Parts(), list[str]()
    for row, cell in enumerate(cells):
        line: list[str] = []
        for n, (piece, bracketed) in enumerate(_pieces(cell)):
            may_be_unit = n > 0 or len(cells) > 1
            name, _, last = ("", "", piece) if may_be_unit and units_of(piece) else piece.rpartition(" ")
            is_letter = len(last) == 1 and bool(_SYMBOL.fullmatch(last) or last in "гН") and last != "m"
            if not is_letter and (_is_measure(last) if name else may_be_unit and units_of(last)):
                parts.measures.append(Measure(last, units_of(last), row, bracketed))
                piece = name
            bare.append(piece)
            rest = _without_symbols(_without_kinds(piece), parts.symbols)
            short = n > 0 and rest and " " not in piece and (len(piece) < 5 or "/" in piece)
            if short or re.search(rf"\b(?:{FOREIGN_UNITS})\b", rest):
                parts.strange.append(piece)
            line.append(rest)
        parts.lines += filter(None, [" ".join(filter(None, line))])
    parts.bare = words(" ".join(bare))
    return parts


def kinds_in(text: str) -> list[str]:
    return [kind for kind, pattern in KINDS.items() if re.search(pattern, plain(text))]


def _without_kinds(piece: str) -> str:
    return re.sub("(?i)" + "|".join([*KINDS.values(), CONFIDENCE]), " ", piece.replace("ё", "е"))


def _without_symbols(piece: str, symbols: list[Symbol]) -> str:
    """A symbol ends a name, and its index may stand apart from it."""
    tokens = re.sub(r"(?<=[^\W\d]{3})[¹²³⁴⁵*]+", "", piece).replace("=", " ").split()
    while tokens and tokens[-1] == "при":
        tokens.pop()
    for count in range(min(len(tokens), 3), 0, -1):
        if symbol := _symbol("".join(tokens[-count:])):
            symbols.append(symbol)
            return words(" ".join(tokens[:-count]))
    return words(" ".join(tokens))


def _symbol(typed: str) -> Symbol | None:
    text = re.sub(r"[_'′^]", "", typed)
    if text in ("I", "II"):
        return Symbol(typed, "", _KIND_INDEX[text.lower()])
    if not (match := _SYMBOL.fullmatch(text)) or re.fullmatch(r"(?i)[а-я]{3,}|(?:ко|со|ус|ср|id|no|to|of)", text):
        return None
    base, index, kind = (match[part].lower() for part in ("base", "index", "kind"))
    if index == "р" and base not in "ij":  # расчётное
        return Symbol(typed, base.translate(_TO_LATIN), "design")
    return Symbol(typed, (base.replace("ф", "φ") + index).translate(_TO_LATIN), _KIND_INDEX.get(kind))


def words(text: str) -> str:
    return " ".join(re.findall(r"[^\W_]+|№+", plain(text)))


def plain(text: str) -> str:
    return " ".join(_unbroken(text).casefold().replace("ё", "е").split())


def _unbroken(text: str) -> str:
    return re.sub(r"(?<=\w)-\s*\n\s*|\u00ad", "", text[:2000])


def in_russian_letters(text: str) -> str:
    """Latin look-alikes inside Russian words."""
    return " ".join(word if word.isascii() else word.translate(_LOOK_ALIKES) for word in text.split())


def _pieces(cell: str) -> Iterator[tuple[str, bool]]:
    """What commas and brackets part, and whether each stands in brackets."""
    text = re.sub(r"(?<=/[^\W\d])([^\W\d]?) +\^?([23])\b", r"\1\2", _unbroken(cell).translate(_LOWERED))  # г/см 3
    text = re.sub(
        r"_([^\s_]+)$", lambda m: f", {m[1]}" if m[1] == "m" or (m[1][1:] and _is_measure(m[1])) else m[0], text
    )
    text = re.sub(r"(?<=[^\W\d])°$", ", °", text)
    parts = re.split(r"(,(?!\d)|[\[\];]|(?<!/)\(|\)\s*(?=$|[,(]|\s)|\n(?=\S+\s*$))", text)
    for before, part in zip(["", *parts[1::2]], parts[::2], strict=True):
        piece = " ".join(part.split())
        inside = re.fullmatch(r"(?i)(.*?) ?\b(?:в|in) (\S+(?: ед\S*)?)", piece)  # «осадка в см»
        for each in inside.groups() if inside and _is_measure(inside[2]) else [piece]:
            if each:
                yield each, before in ("(", "[")


def _is_measure(word: str) -> bool:
    """A unit, but not one of time: «в месяц» is part of a name."""
    return any(unit.dimension != TIME for unit in units_of(word))


@functools.lru_cache(maxsize=1024)
def units_of(piece: str) -> tuple[Unit, ...]:
    if re.fullmatch(r"(?i)д\.? ?ед?\.?|дол(?:[ия]|ях|\.) ?ед\w*\.?|б/р|безразм\w*\.?|отн\. ?ед\.?|[-–—]", piece):
        return (ONE,)
    spellings = {piece.replace("?", power) for power in "23"} if piece[1:] else {piece}
    found = [known_unit(each + ")" * ("(" in each)) for each in sorted(spellings) if each and not each.isdigit()]
    return tuple(filter(None, found))
