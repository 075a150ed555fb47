"""What a note is made of, in one language and for any format."""

from __future__ import annotations

from collections.abc import Collection, Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING, Literal, TypeAlias

from normcheck.core.text import Text
from normcheck.core.units import Unit
from normcheck.engine.notation import marks
from normcheck.engine.notation.marks import Math
from normcheck.engine.notation.sheet import Worksheet

if TYPE_CHECKING:
    from normcheck.report.drawings import Drawing

Words = Sequence[Math | str]  # a line of text, with symbols in it
Piece = Math | Text | str


@dataclass(frozen=True, slots=True)
class Headline:
    level: int  # 0 is the title of the note
    text: str


@dataclass(frozen=True, slots=True)
class Passage:
    words: Words
    style: Literal["plain", "strong", "point", "small"] = "plain"


@dataclass(frozen=True, slots=True)
class Grid:
    caption: str
    head: list[Words]
    rows: list[list[Words]]  # the last cell of a short row takes the rest of the width
    strong: Collection[int] = ()  # the rows to set in bold
    even: bool = False  # each column but the first is an item, and they are set alike


Portion: TypeAlias = "Headline | Passage | Grid | Worksheet | Drawing"


class Pen:
    """Gathers the parts, and numbers the headings and the tables."""

    def __init__(self, lang: str) -> None:
        self.lang = lang
        self.parts: list[Portion] = []
        self._numbers: list[int] = []
        self._tables = 0

    def words(self, *pieces: Piece) -> Words:
        return [piece(self.lang) if isinstance(piece, Text) else piece for piece in pieces if piece]

    def symbol(self, symbol: Text) -> Piece:
        return marks.symbol(symbol(self.lang)) if symbol else ""

    def unit(self, unit: Unit) -> str:
        """As it follows a column's title."""
        label = Text("deg", "град")(self.lang) if unit.name == "deg" else unit.label(self.lang)
        return f", {label}" * bool(label)

    def heading(self, level: int, text: Text) -> None:
        self._numbers = [*self._numbers, 0][:level]
        self._numbers[-1] += 1
        number = ".".join(map(str, self._numbers))
        self.parts.append(Headline(level, f"{number} {text(self.lang)}"))

    def say(self, *pieces: Piece, style: Literal["plain", "strong", "point", "small"] = "plain") -> None:
        """One or more sentences. The last gets its full stop."""
        words = list(self.words(*pieces))
        if words and not (isinstance(words[-1], str) and words[-1].endswith((".", ":", "?", "…"))):
            words.append(".")
        self.parts += [Passage(words, style)] * bool(words)

    def table(
        self,
        caption: Text,
        head: list[Words],
        rows: list[list[Words]],
        strong: Collection[int] = (),
        even: bool = False,
    ) -> None:
        self._tables += 1
        lead = Text(f"Table {self._tables}. ", f"Таблица {self._tables} — ")
        self.parts.append(Grid((lead + caption)(self.lang), head, rows, strong, even))
