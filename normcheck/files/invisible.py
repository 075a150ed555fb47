"""Names the characters that break a file's syntax and cannot be seen. They come with text pasted from Word or a PDF."""

from __future__ import annotations

import re
import unicodedata

from normcheck.core.text import NO_TEXT, Text

_NAMES = {
    "\t": Text("tab", "табуляция"),
    "\xa0": Text("no-break space", "неразрывный пробел"),
    "\u202f": Text("narrow no-break space", "узкий неразрывный пробел"),
    "\u2009": Text("thin space", "тонкий пробел"),
    "\u200b": Text("zero-width space", "пробел нулевой ширины"),
    "\ufeff": Text("zero-width no-break space", "неразрывный пробел нулевой ширины"),
    "\xad": Text("soft hyphen", "мягкий перенос"),
    "\u2028": Text("line separator", "разделитель строк"),
    "\u2029": Text("paragraph separator", "разделитель абзацев"),
}
_UNSEEN = ("Zs", "Zl", "Zp", "Cc", "Cf")
_MOST_LOOKED_AT = 10_000


def _is_invisible(sign: str) -> bool:
    return sign not in " \n" and unicodedata.category(sign) in _UNSEEN


def invisible_between(text: str, start: int, end: int) -> list[int]:
    """Their positions."""
    start = max(start, end - _MOST_LOOKED_AT, 0)
    return [start + sign.start() for sign in re.finditer("[^ -~]", text[start:end]) if _is_invisible(sign[0])]


def line_of(text: str, position: int) -> int:
    return text.count("\n", 0, position) + 1


def named(text: str, position: int) -> Text:
    """What stands there, and in which column."""
    sign, column = text[position], position - text.rfind("\n", 0, position)
    if not (name := _NAMES.get(sign, NO_TEXT)):
        space = unicodedata.category(sign) == "Zs"
        english = unicodedata.name(sign, "control character").lower()
        name = Text(english, "особый пробел" if space else "управляющий символ")
    code = f"U+{ord(sign):04X}"
    return Text(
        f"an invisible character in column {column}, {name.en} ({code})",
        f"невидимый символ в позиции {column} — {name.ru} ({code})",
    )


RETYPE = Text(
    "Delete it, or type an ordinary space in its place. There may be more of them.",
    "Удалите его или замените обычным пробелом. Таких символов может быть несколько.",
)
