"""Turns loaded rules into plain data, and back. Only the classes listed here can come out of it.

All values stand in one pool, and refer to each other by their positions in it. They are made in batches of one kind,
each after all that it refers to, so that most of the work of reading them is done by `map`.
"""

from __future__ import annotations

import dataclasses
from collections.abc import Callable, Iterable, Iterator, Mapping
from fractions import Fraction
from typing import Any

from normcheck.base.document import Document
from normcheck.base.errors import Place
from normcheck.base.model import Field, Model
from normcheck.base.text import Text
from normcheck.base.units import Dimension, Unit
from normcheck.language import definitions, tree
from normcheck.language.types import Type
from normcheck.rulebook import pack
from normcheck.rulebook.periods import Period

_DECLARED = [each for module in (tree, definitions, pack) for each in vars(module).values() if isinstance(each, type)]
_CLASSES = [Document, Place, Field, Text, Dimension, Unit, Type, Period, *filter(dataclasses.is_dataclass, _DECLARED)]
_FIELDS: dict[type, list[str]] = {each: [field.name for field in dataclasses.fields(each)] for each in _CLASSES}
_FIELDS |= {Fraction: ["numerator", "denominator"], Model: ["fields"]}
_KINDS: dict[str, type] = {kind.__name__: kind for kind in (*_FIELDS, list, tuple, frozenset, dict)}
_SCALARS = (str, int, float, bool, type(None))
_UNCHANGING = {tuple, frozenset, dict, Fraction, Field, Text, Dimension, Unit, Type, Period}  # equal ones are shared


def flattened(root: Any, outside: Mapping[int, list[str]]) -> dict[str, Any]:
    """`outside` names, by their `id`, the objects that are not stored but looked up again."""
    graph = _Graph(outside)
    top = graph.add(root)
    batches: dict[tuple[int, str], list[int]] = {}
    for n, (height, kind, _) in enumerate(graph.entries):
        batches.setdefault((height, kind), []).append(n)
    ordered = sorted(batches.items())
    position = {n: k for k, n in enumerate(n for _, members in ordered for n in members)}
    data = []
    for (height, kind), members in ordered:
        rows = [graph.entries[n][2] for n in members]
        rows = [[position[part] for part in row] for row in rows] if height else rows
        data.append([kind, list(zip(*rows, strict=True)) if _KINDS.get(kind) in _FIELDS else rows])
    return {"batches": data, "root": position[top]}


class _Graph:
    def __init__(self, outside: Mapping[int, list[str]]) -> None:
        self.outside = outside
        self.entries: list[tuple[int, str, Any]] = []  # the height, the kind, and the value or its parts
        self.numbers: dict[object, int] = {}
        self.seen: dict[int, int] = {}

    def add(self, value: Any) -> int:
        kind = type(value)
        if kind in _SCALARS:
            return self._numbered((kind, value), (0, "scalar", value))
        if (number := self.seen.get(id(value))) is not None:
            return number
        if id(value) in self.outside:
            return self._numbered(id(value), (0, "outside", self.outside[id(value)]))
        if kind in _FIELDS:
            members = [getattr(value, name) for name in _FIELDS[kind]]
        elif _KINDS.get(kind.__name__) is kind:
            members = [*value, *value.values()] if kind is dict else value
        else:
            raise TypeError(f"{kind.__name__} cannot be flattened")
        parts = tuple(map(self.add, members))
        height = 1 + max([self.entries[part][0] for part in parts], default=0)
        key = (kind, parts) if kind in _UNCHANGING else id(value)
        number = self.seen[id(value)] = self._numbered(key, (height, kind.__name__, parts))
        return number

    def _numbered(self, key: object, entry: tuple[int, str, Any]) -> int:
        number = self.numbers.setdefault(key, len(self.entries))
        if number == len(self.entries):
            self.entries.append(entry)
        return number


def restored(data: Mapping[str, Any], look_up: Callable[[list[str]], Any]) -> Any:
    pool: list[Any] = []
    at = pool.__getitem__
    for name, rows in data["batches"]:
        if name in ("scalar", "outside"):
            pool += rows if name == "scalar" else map(look_up, rows)
        elif (kind := _KINDS[name]) is dict:
            pool += [dict(zip(map(at, row), map(at, row[len(row) // 2 :]), strict=False)) for row in rows]
        elif kind not in _FIELDS:
            pool += [kind(map(at, row)) for row in rows]
        elif issubclass(kind, tree.Node):
            pool += _nodes(kind, zip(*(map(at, column) for column in rows), strict=True))
        else:
            pool += map(kind, *(map(at, column) for column in rows))
    return pool[data["root"]]


def _nodes(kind: Any, rows: Iterable[tuple[Any, ...]]) -> Iterator[tree.Node]:
    """The fields that all nodes have come first, and can only be given by name."""
    return (kind(*own, position=position, type=type_, free=free) for position, type_, free, *own in rows)
