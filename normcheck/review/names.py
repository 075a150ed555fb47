"""Whether two names are those of one project. Numbers and letters tell buildings apart, so they must agree."""

import re

from normcheck.core.spelling import alike
from normcheck.core.text import composed

_REVISION = (
    r"(?:ред|редакци\w+|изм|изменени\w+|верси\w+|(?:от|с)?корректиров\w+|исправлен\w*"
    r"|rev|revision|revised|version|edition|corrected|amended|draft)"
)
# «(первая редакция)», «изм. 2», «rev. B»
_REMARKS = re.compile(
    rf"\((?:\w+ )?{_REVISION}\b\.?(?: ?№? ?\w{{1,2}})?\)|\b{_REVISION}(?:\b\.? ?№? ?(?:\d+|\w)|\d+)?\b", re.IGNORECASE
)
_SHORTEST_MISTYPED = 5
_NINE_AND_TEN = {alike("девя"), alike("деся")}  # one letter apart


def same_name(old: str, new: str) -> bool:
    """But for letter case, punctuation, look-alike letters and a remark on the revision."""
    return _words(old) == _words(new)


def corrected_name(old: str, new: str) -> bool:
    """But for one slip of the pen in each long word."""
    before, after = _words(old), _words(new)
    return len(before) == len(after) and all(a == b or _slip(a, b) for a, b in zip(before, after, strict=True))


def _words(name: str) -> list[str]:
    name = composed(name)
    return re.findall(r"\d+|[^\W\d_]+", alike(_REMARKS.sub(" ", name))) or [name]


def _slip(a: str, b: str) -> bool:
    """One letter added, dropped or changed, or two swapped."""
    if max(len(a), len(b)) < _SHORTEST_MISTYPED or not (a + b).isalpha() or {a[:4], b[:4]} == _NINE_AND_TEN:
        return False
    if set(a + b) <= set("ivxl"):
        return False
    at = next((n for n, (x, y) in enumerate(zip(a, b, strict=False)) if x != y), min(len(a), len(b)))
    a, b = a[at:], b[at:]
    return a[1:] in (b, b[1:]) or a == b[1:] or (a[:2] == b[1::-1] and a[2:] == b[2:])
