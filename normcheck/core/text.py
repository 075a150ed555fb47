"""Text in the two languages that users read."""

from __future__ import annotations

import locale
import os
import re
import unicodedata
from collections.abc import Iterable, Mapping
from dataclasses import dataclass

LANGUAGES = ("ru", "en")


@dataclass(frozen=True, slots=True, order=True, init=False)
class Text:
    en: str
    ru: str

    def __init__(self, en: str, ru: str) -> None:
        """Reports make texts by the hundred thousand, and this takes half the time of a frozen class's own."""
        _SET_EN(self, en)
        _SET_RU(self, ru)

    @staticmethod
    def of(value: str | Mapping[str, str] | None) -> Text:
        """Read a string or `{ru: ..., en: ...}`. A language that is not given borrows the other."""
        if value is None or isinstance(value, str):
            plain = (value or "").strip()
            return Text(plain, plain)
        en, ru = (value.get("en") or "").strip(), (value.get("ru") or "").strip()
        return Text(en or ru, ru or en)

    def __call__(self, lang: str) -> str:
        return self.ru if lang == "ru" else self.en

    def __hash__(self) -> int:
        return hash(self.ru)

    def __bool__(self) -> bool:
        return bool(self.en)

    def __add__(self, other: Text | str) -> Text:
        if isinstance(other, str):
            return Text(self.en + other, self.ru + other) if self.en else Text(other, other)
        return self if not other.en else Text(self.en + other.en, self.ru + other.ru) if self.en else other

    def __radd__(self, other: str) -> Text:
        return Text(other + self.en, other + self.ru) if self.en else Text(other, other)


_SET_EN, _SET_RU = (vars(Text)[name].__set__ for name in ("en", "ru"))
NO_TEXT = Text("", "")


def joined(separator: str, parts: Iterable[Text | str]) -> Text:
    """Join the parts that are not empty."""
    en, ru = [], []
    for part in parts:
        if isinstance(part, str):
            if part:
                en.append(part)
                ru.append(part)
        elif part.en:
            en.append(part.en)
            ru.append(part.ru)
    return Text(separator.join(en), separator.join(ru))


def language(chosen: str | None = None) -> str:
    """The language asked for, or else that of the user's locale."""
    if chosen is not None:
        if chosen not in LANGUAGES:
            raise ValueError(f"lang must be one of {LANGUAGES}, not {chosen!r}")
        return chosen
    names = (os.environ.get(name) for name in ("LC_ALL", "LC_MESSAGES", "LANG"))
    name = next(filter(None, names), None)
    if name is None:
        try:
            name = locale.getlocale()[0]  # "Russian_Russia" on Windows
        except ValueError:
            name = None
    return "ru" if (name or "").lower().startswith("ru") else "en"


_MAY_COMBINE = re.compile("([^\0-\u02ff\u0400-\u0482]{32})")


def composed(text: str) -> str:
    """macOS may write й as two signs. A long run of combining marks takes quadratic time, so it goes in pieces."""
    return text if text.isascii() else "".join(unicodedata.normalize("NFC", part) for part in _MAY_COMBINE.split(text))


_CONTROLS = re.compile(r"[\x00-\x09\x0b-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff]")


def harmless(text: str) -> str:
    """Without the control characters that a terminal would obey and XML would refuse."""
    return _CONTROLS.sub(" ", text)
