"""Gathers each rule's examples: those written in it, and those that `examples_of` gives for it elsewhere."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from typing import Any

from normcheck.core.errors import Fault
from normcheck.core.spelling import alike, quoted, suggestion
from normcheck.core.text import Text
from normcheck.rulebook.entries import Entry, repeated
from normcheck.rulebook.pack import Examples


class ExampleIndex:
    """A formula or a table goes by its name, and a check by `clause/id`."""

    def __init__(self, roots: list[Entry], base: Mapping[str, Any] | None) -> None:
        self.base = base
        self.apart: dict[str, Entry] = {}
        names = dict.fromkeys(_rule_names(roots))
        look_alikes = {alike(name): name for name in names if "/" in name}
        for written, entry in (pair for root in roots for pair in root["examples_of"].items()):
            name = written if written in names else look_alikes.get(alike(written))
            if name is None:
                entry.report(_no_such_rule(written, names))
            elif self.apart.setdefault(name, entry) is not entry:
                entry.report(repeated(name, self.apart[name]))

    def of(self, name: str, rule: Entry) -> Examples:
        bases = [self.base, rule["base"].data] if "/" in name else []
        groups = [(rule["examples"], bases)]
        if (apart := self.apart.get(name)) is not None:
            groups.append((apart["examples"], [*bases, apart["base"].data]))
        return Examples.of(as_written(*group) for group in groups)


def as_written(entries: Entry, bases: list[Any]) -> tuple[list[tuple[Any, int | None]], str, list[Any]]:
    return [(each.data, each.document.lines.get(each.address)) for each in entries], entries.document.file, bases


def _rule_names(roots: list[Entry]) -> Iterable[str]:
    """A rule that is at fault counts too, so that its examples are not refused as well."""
    for root in roots:
        yield from (name for key in ("formulas", "tables") for name, _ in root[key].items())
        for clause in root["clauses"]:
            yield from (f"{clause['clause'].data}/{check['id'].data}" for check in clause["checks"])


def _no_such_rule(name: str, names: Iterable[str]) -> Fault:
    message = Text(
        f"the pack has no check, formula or table '{quoted(name)}'",
        f"в пакете нет проверки, формулы или таблицы «{quoted(name)}»",
    )
    return Fault(message, suggestion(name, names) or Text("Remove these examples.", "Удалите эти примеры."))
