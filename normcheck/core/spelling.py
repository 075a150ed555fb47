"""Matching words as people type them, and suggesting the nearest known one."""

from __future__ import annotations

import functools
import heapq
import itertools
import re
from collections.abc import Iterable
from typing import TYPE_CHECKING

from normcheck.core.text import NO_TEXT, Text

if TYPE_CHECKING:
    import difflib

_TO_LATIN = str.maketrans("авекмнорстухіё–—−‑", "abekmhopctyxie----")
_ID_WORDING = re.compile(r"(?i)^(?:(?:игэ|ргэ|скв(?:ажина)?|тсз|марка|свая)\b|игэ|скв|№)[\s.№–—-]*(?=\w)")
_MOST_LISTED = 20
_MOST_COMPARED, _MOST_ALIGNED = 3000, 12  # a file may hold a thousand slips and any number of names


def alike(word: str) -> str:
    """A key that ignores letter case, kinds of dash and Cyrillic look-alikes of Latin letters."""
    return word.casefold().translate(_TO_LATIN)


def folded(word: str) -> str:
    """A key that also ignores spaces, dashes and the decimal sign."""
    return re.sub(r"[\s_-]+", "", alike(word)).replace(",", ".")


def bare_id(name: str) -> str:
    """A key under which «ИГЭ-1» is 1, «Скв. 12» is 12, and «м-3» is «М3»."""
    return re.sub(r"(?<=\D)[\s.-]+(?=\d)|(?<=\d)[\s-]+(?=\D)", "", alike(_ID_WORDING.sub("", name.strip())))


def same_id(name: str, known: Iterable[str]) -> str | None:
    """The one known id that differs from this only in its wording."""
    key = bare_id(name)
    found = [each for each in known if bare_id(each) == key]
    return found[0] if len(found) == 1 else None


def nearest(word: str, known: Iterable[str]) -> str | None:
    import difflib  # only a slip needs it

    names = list(itertools.islice(known, _MOST_COMPARED + 1))
    if len(names) > _MOST_COMPARED:
        return None
    typed, by_key = word[:100].casefold(), {name[:100].casefold(): name for name in names}
    likely = heapq.nlargest(_MOST_ALIGNED, by_key, key=functools.partial(_at_best, difflib.SequenceMatcher(b=typed)))
    matches = difflib.get_close_matches(typed, likely, n=1, cutoff=0.6)
    return by_key[matches[0]] if matches else None


def _at_best(matcher: difflib.SequenceMatcher[str], name: str) -> float:
    matcher.set_seq1(name)
    return matcher.quick_ratio()


def suggestion(word: str, known: Iterable[str]) -> Text:
    """Name the nearest known word, or else list the known ones."""
    names = list(itertools.islice(known, _MOST_COMPARED + 1))
    if match := nearest(word, names):
        match = quoted(match, 100)
        return Text(f"Did you mean '{match}'?", f"Возможно, имелось в виду «{match}».")
    if not names:
        return NO_TEXT
    listed = ", ".join(quoted(name, 100) for name in names[:_MOST_LISTED]) + (
        ", ..." if len(names) > _MOST_LISTED else ""
    )
    return Text(f"Use one of: {listed}.", f"Допустимо: {listed}.")


def quoted(value: object, most: int = 60) -> str:
    """A user's value, short enough for a message."""
    text = str(value) if not isinstance(value, int) or value.bit_length() < 1000 else "..."
    return text if len(text) <= most else text[: most - 3] + "..."


def natural_key(text: str) -> list[tuple[int, str]]:
    """Sorts 4.2 before 4.10, and numbers before letters."""
    parts = re.findall(r"[0-9]{1,18}|[^0-9]+", text)
    return [(int(part), "") if part[0] in "0123456789" else (10**18, part) for part in parts]
