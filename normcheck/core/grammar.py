"""Puts a title inside a sentence: its first letter, its number, and in Russian its accusative.

Titles are noun phrases for things, whose accusative differs from the nominative only in the feminine singular.
"""

from __future__ import annotations

import functools
import re
from collections.abc import Iterable

from normcheck.core.text import Text, joined

_ADJECTIVE = re.compile(r".+(ая|яя|ое|ее|ый|ий|ые|[гкхжшщ]ие|[гкхжшщ]ой|[внт]ой|(?:[лхжд]|ен|ет)ние|ённо|ьно|более)$")
_NOUNS = frozenset({"свая", "застой", "отстой", "простой", "критерий", "сценарий", "явление", "падение"})
_VERBAL_NOUN = re.compile(r".*(?<!утр)(?<!вн)ение$")
_NEUTER_PLURAL = re.compile(
    r".*([аея]ния|[яы]тия|стия|[ос]твия|овия|илия|ства|^места|^правила|^числа|^окна|^р[её]бра|^анкера|^кольца|^поля)$"
)
_CLAUSE = re.compile(
    r"(что|чем|как\w*|где|куда|откуда|когда|кто|\w+ ли|(?:на|в|с|из|для|к|по|от) (?:что|ч[её]\w+|как\w+))\b"
)
_PREPOSITION = re.compile(
    r"(в|во|на|под|над|у|с|со|из|по|при|за|до|после|для|без|между|через|от|к|о|вне|рядом|около|вблизи|только|не)\b"
)
_ENGLISH_CLAUSE = re.compile(r"(what|how|where|which|whether|when|who)\b")
_ENGLISH_TAIL = re.compile(
    r",| \(| (?:of|in|on|at|for|from|to|by|with|under|over|above|below|against|between|that|which|after|before|during"
    r"|per|made|done|taken|within|beside|along|\w+ed)\b"
)
_AGREEING = re.compile(r"(, [а-яё]+(?:нн|[аяую]щ|[еи]м|ят)| и их [а-яё]+)ая\b")  # stands after its noun, or beside it
_WORD = re.compile(r"[a-zа-яё]{2}|[aвукос] ")
_RAISED = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")
_SUBORDINATE = re.compile(r", (?![^()]*\))")


@functools.lru_cache(maxsize=4096)
def lowered(title: Text) -> Text:
    """A title as it goes inside a sentence. An abbreviation or a symbol keeps its capital."""
    return Text(_lower(title.en, r"[A-Z][a-z]|A [a-z]{2}"), _lower(title.ru, r"[А-ЯЁ][а-яё]|[ВУКСО] |[A-Z][a-z]{2}"))


def _lower(text: str, ordinary: str) -> str:
    return text[:1].lower() + text[1:] if re.match(ordinary, text) else text


@functools.lru_cache(maxsize=4096)
def capital(text: Text) -> Text:
    """A symbol that comes first, such as γ or h_св, stays as it is."""
    return Text(*[t[:1].upper() + t[1:] if _WORD.match(t) else t for t in (text.en, text.ru)])


def sentence(text: Text) -> Text:
    return Text(*(each if not each or each.endswith((".", "?", "…")) else f"{each}." for each in (text.en, text.ru)))


@functools.lru_cache(maxsize=4096)
def closed(title: Text) -> Text:
    """With the comma that ends a clause inside it, for when the sentence goes on."""
    return Text(*(each + "," * bool(_SUBORDINATE.search(each)) for each in (title.en, title.ru)))


def listed(parts: Iterable[Text | str], either: bool = False) -> Text:
    """«a, b и c». Semicolons part them if they have commas or conjunctions of their own."""
    texts = [Text.of(part) if isinstance(part, str) else part for part in parts if part]
    last = Text(" or ", " или ") if either else Text(" and ", " и ")
    return Text(*(_listed([each(lang) for each in texts], last(lang)) for lang in ("en", "ru")))


def _listed(parts: list[str], last: str) -> str:
    if len(parts) < 2:
        return "".join(parts)
    if any(re.search(r", | (и|или|and|or) ", part) for part in parts):
        return "; ".join(parts[:-1]) + (f";{last}" if last in (" or ", " или ") else "; ") + parts[-1]
    return ", ".join(parts[:-1]) + last + parts[-1]


def agreeing(title: Text, one: Text, many: Text) -> Text:
    """The form of a verb whose subject is this title."""
    return Text((many if _english_plural(title.en) else one).en, (many if _russian_plural(title.ru) else one).ru)


@functools.lru_cache(maxsize=4096)
def is_clause(title: Text) -> tuple[bool, bool]:
    """Whether the English and the Russian read like «Что учтено в модели», and name no thing."""
    return bool(_ENGLISH_CLAUSE.match(title.en.lower())), bool(_CLAUSE.match(title.ru.lower()))


@functools.lru_cache(maxsize=4096)
def is_fragment(title: Text) -> bool:
    """Whether the Russian reads like «в основании зоны», and cannot be the object of a verb."""
    return bool(_PREPOSITION.match(title.ru.lower()))


@functools.lru_cache(maxsize=4096)
def definite(title: Text) -> Text:
    """In lower case, and in English with its article."""
    low = lowered(title)
    bare = re.match(r"(the|an?|its|no|all|each|both|one)\b", low.en) or is_clause(low)[0]
    return Text(low.en if bare else f"the {low.en}", low.ru)


@functools.lru_cache(maxsize=4096)
def accusative(title: Text) -> Text:
    """«наибольшую ширину и длину полости». Words that it is not sure of stay as they are."""
    words, n = title.ru.split(" "), 0
    if is_clause(title)[1] or (_is_adjective(words[0].lower()) and _russian_plural(title.ru)):
        return title
    while n < len(words) and not _PREPOSITION.fullmatch(words[n].lower()):
        word = words[n].rstrip(",")
        is_head = not _is_adjective(word.lower()) and word not in ("и", "или")
        words[n] = "-".join(map(_accusative, word.split("-"))) + words[n][len(word) :]
        n += 1
        if is_head and words[n : n + 1] not in (["и"], ["или"]):
            break
    said = _AGREEING.sub(r"\1ую", " ".join(words))
    return Text(title.en, re.sub(r"(?<= и )(схем|систем)а\b", r"\1у", said))


def _accusative(word: str) -> str:
    low = word.lower()
    if not re.fullmatch(r"[а-яё]{3,}", low) or word.isupper() or low.endswith("мя") or _NEUTER_PLURAL.match(low):
        return word
    if _is_adjective(low):
        return re.sub("яя$", "юю", re.sub("ая$", "ую", word))
    return re.sub("я$", "ю", re.sub("а$", "у", word))


def _is_adjective(word: str) -> bool:
    return bool(_ADJECTIVE.match(word)) and word not in _NOUNS and not _VERBAL_NOUN.match(word)


@functools.lru_cache(maxsize=4096)
def _russian_plural(title: str) -> bool:
    first = title.lower().partition(" ")[0].rstrip(",")
    if _is_adjective(first):
        return first.endswith(("ые", "ие"))
    return bool(re.fullmatch(r"[а-яё-]{3,}[ыи]", first) or _NEUTER_PLURAL.match(first))


@functools.lru_cache(maxsize=4096)
def _english_plural(title: str) -> bool:
    head = _ENGLISH_TAIL.split(title.lower())[0]
    return bool(re.search(r"(?<![sui'])s$|\b(data|criteria)$", head))


def with_powers(figure: Text) -> Text:
    """«1,52·10¹³» for 1.52e+13, in Russian."""
    if "e" not in figure.ru:
        return figure
    return Text(figure.en, re.sub(r"(?<=\d)e([+-]\d+)", lambda e: "·10" + str(int(e[1])).translate(_RAISED), figure.ru))


def sentences(parts: Iterable[Text]) -> Text:
    """The last one has no full stop, as a reason has none."""
    return joined(". ", dict.fromkeys(capital(part) for part in parts))
