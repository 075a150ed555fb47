"""Gives each value of one calculation a symbol of its own."""

from __future__ import annotations

from collections.abc import Hashable, Mapping

from normcheck.engine.notation import marks
from normcheck.engine.notation.marks import Math
from normcheck.engine.notation.origins import Origin, first_of, formula_of
from normcheck.engine.notation.wording import Wording
from normcheck.language import tree, vocabulary

_INDICES = "ijklmn"


def identity(found: Origin) -> Hashable:
    """The same for one value, by whatever names it was reached."""
    data = found.value.data if found.kind.kind != "list" else None
    return (found.cell, data) if found.cell else (found.node, formula_of(found.frame), data)


def wanted_symbol(found: Origin, wording: Wording, index: str = "") -> Math:
    """The symbol that the pack gives a value, or else its title, or else its name."""
    written = first_of([label.symbol for label in found.labels], wording.lang)
    if not (written or found.labels) and found.how == "method":
        name = found.node.name if isinstance(found.node, tree.Call) else "elapsed"
        written = vocabulary.RESULTS.get(name, tree.NO_LABEL).symbol(wording.lang)
    if written:
        return marks.symbol(written, index or found.index)
    return marks.words(wording.meaning(found) or found.name)


class Symbols:
    """A second value that wants a symbol gets it with the upper index (2), and so on."""

    def __init__(self) -> None:
        self._holders: dict[Math, list[Hashable]] = {}
        self._lists: dict[Math, list[tuple[str, dict[int | None, object]]]] = {}
        self._rows: list[Hashable] = []

    def index(self, rows: Hashable) -> str:
        """Sums over different rows count them with different letters."""
        if rows not in self._rows:
            self._rows.append(rows)
        return _INDICES[self._rows.index(rows) % len(_INDICES)]

    def claim(self, wanted: Math, holder: Hashable) -> Math:
        holders = self._holders.setdefault(wanted, [])
        if holder not in holders:
            holders.append(holder)
        return _numbered(wanted, holders.index(holder))

    def claim_for_entries(self, wanted: Math, meaning: str, entries: Mapping[int | None, object]) -> Math:
        """Entries of one list, by their positions, share a symbol. None is the place of the one that stands alone."""
        lists = self._lists.setdefault(wanted, [])
        for its_meaning, known in lists:
            shared = (known.keys() & entries.keys()) - {None}
            if (shared or its_meaning == meaning) and all(known.get(n, each) == each for n, each in entries.items()):
                break
        else:
            lists.append((meaning, known := {}))
        known.update(entries)
        return self.claim(wanted, id(known))


def _numbered(wanted: Math, n: int) -> Math:
    if not n:
        return wanted
    if wanted.kind == "words":
        return marks.words(f"{wanted.text} ({n + 1})")
    return wanted._replace(upper=f"{wanted.upper}({n + 1})")
