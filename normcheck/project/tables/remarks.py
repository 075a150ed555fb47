"""Where the faults and the notices of one table go."""

from __future__ import annotations

from collections.abc import Iterable

from normcheck.core.document import Document
from normcheck.core.errors import Fault, Place, Problem
from normcheck.core.text import Text

_MOST_LISTED = 12


class Remarks:
    def __init__(self, document: Document) -> None:
        self.document, self.refusals = document, 0
        self._said: set[tuple[Text, Place | None]] = set()

    def refuse(self, fault: Fault, place: Place) -> None:
        self.refusals += 1
        self.document.add(fault.at(place))

    def notice(self, text: Text, place: Place, each_place: bool = False) -> None:
        """Every block of a table would say the same of its columns."""
        if (key := (text, place if each_place else None)) not in self._said:
            self._said.add(key)
            self.document.notices.append(Problem(place, text))


def listed(names: Iterable[object], separator: str = ", ") -> Text:
    everything = list(dict.fromkeys(map(str, names)))
    rest = len(everything) - _MOST_LISTED
    return separator.join(everything[:_MOST_LISTED]) + (
        Text(f" and {rest} more", f" и ещё {rest}") if rest > 0 else Text("", "")
    )
