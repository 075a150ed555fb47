"""Turns loaded rules into plain data, and back. Only the classes listed here can come out of it.

All values stand in one pool, and refer to each other by their positions in it. They are made in batches of one kind,
each after all that it refers to, so that most of the work of reading them is done by `map`. Equal values are
stored once, equal expressions too, and so come back as one object: nothing that comes from here may be changed.
"""

from __future__ import annotations

import dataclasses
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Mapping
from fractions import Fraction
from operator import attrgetter
from typing import Any

from normcheck.core.document import Document
from normcheck.core.errors import Place
from normcheck.core.text import Text
from normcheck.core.units import Dimension, Unit
from normcheck.language import callees, definitions, tree
from normcheck.language.types import Type
from normcheck.model.fields import Field, Model
from normcheck.rulebook import pack
from normcheck.rulebook.periods import Period

_MODULES = (tree, callees, definitions, pack)
_DECLARED = [each for module in _MODULES for each in vars(module).values() if isinstance(each, type)]
_CLASSES = [Document, Place, Field, Text, Dimension, Unit, Type, Period, *filter(dataclasses.is_dataclass, _DECLARED)]
_FIELDS: dict[type, list[str]] = {each: [field.name for field in dataclasses.fields(each)] for each in _CLASSES}
_NODES = {each: ["type", "free", *names[3:]] for each, names in _FIELDS.items() if issubclass(each, tree.Node)}
_FIELDS |= _NODES  # only errors in loading need the positions of nodes
_FIELDS |= {Fraction: ["numerator", "denominator"], Model: ["fields"]}
_KINDS: dict[str, type] = {kind.__name__: kind for kind in (*_FIELDS, list, tuple, frozenset, dict)}
_SCALARS = {str, int, float, bool, type(None)}
_PARTS: dict[type, Callable[[Any], Iterable[Any]]] = {
    **{kind: attrgetter(*names) for kind, names in _FIELDS.items()},
    **{kind: lambda value, get=attrgetter(*names): [get(value)] for kind, names in _FIELDS.items() if len(names) == 1},
    **dict.fromkeys((list, tuple, frozenset), iter),
    dict: lambda value: [*value, *value.values()],
}
_DISTINCT = {definitions.Formula, definitions.Table, pack.Check, pack.Clause, pack.Pack, Document, Model}


def flattened(root: Any, outside: Mapping[int, list[str]]) -> dict[str, Any]:
    """`outside` names, by their `id`, the objects that are not stored but looked up again.

    Examples are looked up too, by their place in the list under "examples", so that they can be kept apart.
    """
    graph = _Graph(outside)
    top = graph.add(root)
    batches = sorted(graph.batches.items())
    position = {n: k for k, n in enumerate(n for _, batch in batches for n in batch)}.__getitem__
    data = []
    for (height, kind), batch in batches:
        rows = zip(*batch.values(), strict=True) if _KINDS.get(kind) in _FIELDS else batch.values()
        data.append([kind, [list(map(position, row)) for row in rows] if height else list(rows)])
    return {"batches": data, "root": position(top), "examples": graph.examples}


class _Graph:
    """Numbers each value, and puts it in the batch of its height and kind, as itself or as the numbers of its parts."""

    def __init__(self, outside: Mapping[int, list[str]]) -> None:
        self.outside = outside
        self.batches: defaultdict[tuple[int, str], dict[int, Any]] = defaultdict(dict)
        self.heights = [0]  # no value has the number 0
        self.by_identity: dict[int, int] = {}
        self.by_value: dict[object, int] = {}
        self.examples: list[str] = []

    def add(self, value: Any) -> int:
        kind, identity = type(value), id(value)
        if kind in _SCALARS:
            return self._numbered((kind, value), 0, "scalar", value)
        if identity in self.outside:
            number = self._numbered(identity, 0, "outside", self.outside[identity])
        elif kind is pack.Examples:
            number = self._numbered(identity, 0, "outside", ["examples", str(len(self.examples))])
            self.examples.append(value.text)
        else:
            known = self.by_identity.get
            parts = tuple([known(id(part)) or self.add(part) for part in _PARTS[kind](value)])
            height = 1 + max(map(self.heights.__getitem__, parts)) if parts else 1
            number = self._numbered(identity if kind in _DISTINCT else (kind, parts), height, kind.__name__, parts)
        self.by_identity[identity] = number
        return number

    def _numbered(self, key: object, height: int, kind: str, content: Any) -> int:
        number = self.by_value.setdefault(key, len(self.heights))
        if number == len(self.heights):
            self.heights.append(height)
            self.batches[height, kind][number] = content
            if kind == "scalar":
                self.by_identity[id(content)] = number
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
        elif kind in _NODES:
            pool += _nodes(kind, zip(*(map(at, column) for column in rows), strict=True))
        elif issubclass(kind, callees.Definition):  # its symbol can only be given by name
            values = zip(*(map(at, column) for column in rows), strict=True)
            pool += [kind(**dict(zip(_FIELDS[kind], each, strict=True))) for each in values]
        else:
            pool += map(kind, *(map(at, column) for column in rows))
    return pool[data["root"]]


def _nodes(kind: Any, rows: Iterable[tuple[Any, ...]]) -> Iterator[tree.Node]:
    """The fields that all nodes have come first, and can only be given by name."""
    return (kind(*own, type=type_, free=free) for type_, free, *own in rows)
