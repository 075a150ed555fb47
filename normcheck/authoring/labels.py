"""Finds what a report could not show in the norm's notation: numbers with no symbol, and values with no title."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

from normcheck.core.text import Text
from normcheck.language.definitions import Formula, Table
from normcheck.language.symbols import symbol_of_name
from normcheck.language.tree import NO_LABEL
from normcheck.language.types import NUMBER, Type
from normcheck.model.fields import Model
from normcheck.rulebook.pack import Check


@dataclass(frozen=True, slots=True)
class Gap:
    address: tuple[str, ...]  # within the rule's entry
    key: str  # "symbol" or "title"


def gaps(rule: Check | Formula | Table) -> Iterator[Gap]:
    if isinstance(rule, Check):
        for display in rule.displays:
            yield from _gaps(("show", display.name), display.value.type, display.symbol, display.title)
    else:
        yield from _gaps((), rule.type, rule.symbol, rule.title)
        key = "parameters" if isinstance(rule, Formula) else "arguments"
        for each in rule.parameters:
            if each.field.kind != "object":
                yield from _gaps((key, each.name), each.type, each.field.symbol, each.field.title)
    if not isinstance(rule, Table):
        for name, node in rule.steps.items():
            label = rule.labels.get(name, NO_LABEL)
            yield from _gaps(("let", name), node.type, label.symbol, label.title)


def field_gaps(model: Model, path: str) -> list[str]:
    """The keys that a numeric field lacks. An entry of a list of numbers goes by the list's title."""
    field = model.fields.get(path)
    if field is None or field.kind not in ("number", "integer"):
        return []
    title = field.title or model.fields[path.removesuffix("[]")].title
    return [gap.key for gap in _gaps((field.name,), NUMBER, field.symbol, title)]


def _gaps(address: tuple[str, ...], kind: Type, symbol: Text, title: Text) -> Iterator[Gap]:
    if (kind.of or kind).kind == "number" and not (symbol or (address and symbol_of_name(address[-1]))):
        yield Gap(address, "symbol")
    if not title:
        yield Gap(address, "title")
