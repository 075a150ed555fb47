"""Lines for a terminal: wrapped, coloured, and free of any control characters from the input."""

from __future__ import annotations

import re
import textwrap
from collections.abc import Iterable
from typing import Any

import click

from normcheck.core.text import Text, harmless, joined

_ENDLESS = re.compile(r"(?<![^ ])[^ ]{1000,}|(?<! ) {1000,}")  # textwrap takes quadratic time over such a word or gap


class Page:
    def __init__(self, lang: str, width: int = 110, colour: bool = False) -> None:
        self.lang, self.width, self.colour = lang, width, colour
        self.lines: list[str] = []

    def add(self, text: Text | str = "", indent: int = 0, hang: int = 2, **style: Any) -> None:
        plain = " ".join(harmless(text if isinstance(text, str) else text(self.lang)).splitlines())
        plain = _ENDLESS.sub(lambda run: " ".join(re.findall(f"[^ ]{{1,{self.width}}}", run[0])) or " ", plain)
        first, rest = " " * indent, " " * (indent + hang)
        wrapped = textwrap.wrap(plain, self.width, initial_indent=first, subsequent_indent=rest, break_on_hyphens=False)
        self.lines += [click.style(line, **style) if self.colour and style else line for line in wrapped or [""]]

    def add_unwrapped(self, text: str, indent: int) -> None:
        self.lines.append(" " * indent + " ".join(harmless(text).splitlines()).rstrip())

    def heading(self, text: Text | str, **style: Any) -> None:
        self.add()
        self.add(text, bold=True, **style)

    def __str__(self) -> str:
        return "\n".join(self.lines) + "\n"


def some(texts: Iterable[Text | str], most: int = 6) -> Text:
    everything = list(texts)
    rest = len(everything) - most
    return joined(", ", everything[:most]) + (Text(f" and {rest} more", f" и ещё {rest}") if rest > 0 else "")
