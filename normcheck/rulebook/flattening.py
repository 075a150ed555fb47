"""Turns loaded rules into plain data, and back. Only the classes listed here can come out of it.

All values stand in one pool, and refer to each other by their positions in it. All the objects of a class are made
blank and then filled in one field at a time, so that `map` does the work of reading them, and no constructor runs.
Equal values are stored once, equal expressions too, and so come back as one object: nothing that comes from here may
be changed.
"""

from __future__ import annotations

import binascii
import dataclasses
import itertools
from array import array
from collections import defaultdict, deque
from collections.abc import Callable, Iterable, Mapping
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
from normcheck.rulebook import pack, topic
from normcheck.rulebook.periods import Period

_MODULES = (tree, callees, definitions, pack, topic)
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
_FROZEN: dict[str, Callable[[Any], Any]] = {  # these cannot be filled in later, so their parts are made first
    "tuple": tuple,
    "frozenset": frozenset,
    "Fraction": lambda parts: Fraction(*parts),
}


def flattened(root: Any, outside: Mapping[int, list[str]]) -> dict[str, Any]:
    """`outside` names, by their `id`, the objects that are not stored but looked up again.

    Examples are looked up too, by their place in the list under "examples", so that they can be kept apart.
    """
    graph = _Graph(outside)
    top = graph.add(root)
    batches = sorted(graph.batches.items())
    position = {n: k for k, n in enumerate(n for _, batch in batches for n in batch)}.__getitem__
    data, links = list[tuple[str, Any]](), array("I")
    for (_, kind), batch in batches:
        rows = list(batch.values())
        if kind in ("scalar", "outside"):
            data.append((kind, rows))
        elif kind in _FROZEN:
            data.append((kind, [list(map(position, row)) for row in rows]))
        else:
            is_object = _KINDS[kind] in _FIELDS
            data.append((kind, len(rows) if is_object else list(map(len, rows))))
            links.extend(map(position, itertools.chain(*(zip(*rows, strict=True) if is_object else rows))))
    packed = binascii.b2a_base64(links.tobytes(), newline=False).decode()
    return {"batches": data, "links": packed, "root": position(top), "examples": graph.examples}


class _Graph:
    """Numbers each value, and puts it in the batch of its height and kind, as itself or as the numbers of its parts.

    Only frozen containers have a height: one more than that of their parts.
    """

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
            height = 1 + max(map(self.heights.__getitem__, parts), default=0) if kind.__name__ in _FROZEN else 0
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
    at, blanks = pool.__getitem__, []
    for name, rows in data["batches"]:
        if name in ("scalar", "outside"):
            pool += rows if name == "scalar" else map(look_up, rows)
        elif name in _FROZEN:
            pool += [_FROZEN[name](map(at, row)) for row in rows]
        else:
            kind: Any = _KINDS[name]
            made = list(map(kind.__new__, [kind] * (rows if kind in _FIELDS else len(rows))))
            blanks.append((kind, made, rows))
            pool += made
    parts = map(at, array("I", binascii.a2b_base64(data["links"])))
    for kind, made, sizes in blanks:
        if kind is list:
            deque(map(list.extend, made, map(itertools.islice, itertools.repeat(parts), sizes)), 0)
        elif kind is dict:
            for each, size in zip(made, sizes, strict=True):
                keys = list(itertools.islice(parts, size // 2))
                each.update(zip(keys, parts, strict=False))
        else:
            for name in _FIELDS[kind]:
                deque(_putting(kind, name, made, parts), 0)
    for model in (each for kind, made, _ in blanks if kind is Model for each in made):
        Model.__init__(model, model.fields)
    return pool[data["root"]]


def _putting(kind: type, name: str, made: list[Any], parts: Iterable[Any]) -> Iterable[None]:
    """Sets one field of each of the objects, by the quickest way that gets past `frozen`."""
    if "__setattr__" not in vars(kind):
        return map(setattr, made, itertools.repeat(name), parts)
    if "__slots__" in vars(kind):
        return map(getattr(kind, name).__set__, made, parts)
    return map(object.__setattr__, made, itertools.repeat(name), parts)
