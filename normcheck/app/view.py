"""What one tab is looking at. It is all in the page's address, so a reload and the Back button keep it."""

from __future__ import annotations

import dataclasses
from collections.abc import Mapping
from dataclasses import dataclass

from normcheck.core.text import LANGUAGES

NEXT, GENERAL, DOCUMENTS, REVIEW = "-next", "-general", "-documents", "-review"  # no field has such a name


@dataclass(frozen=True, slots=True)
class TabView:
    lang: str
    topic: str = ""  # or else the whole check
    at: str = NEXT  # one of the pages above, or the address of a group, a list or an item
    focus: str = ""  # the address of a field that must be shown
    all: str = ""  # if not empty, also the fields that no check needs
    kept: str = ""  # the addresses, with spaces between, that were just answered on the page of what is next
    rows: str = ""  # `address:position` of the first row to show of a long list
    show: str = ""  # which results are listed
    more: str = ""  # if not empty, all of them
    open: str = ""  # the key of the result that is open

    @staticmethod
    def of(query: Mapping[str, str], lang: str) -> TabView:
        given = {each.name: query[each.name] for each in dataclasses.fields(TabView) if query.get(each.name)}
        return TabView(**given | {"lang": given["lang"] if given.get("lang") in LANGUAGES else lang})
