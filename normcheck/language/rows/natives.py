"""Calls a native function for one subject."""

from typing import Any

from normcheck.language.faults import Undefined
from normcheck.language.native import Native
from normcheck.language.natives import NO_SUCH_PART
from normcheck.language.rows.lists import certain, computed, contents
from normcheck.language.rows.numbers import Numbers
from normcheck.language.rows.values import Value
from normcheck.language.tree import Call
from normcheck.language.types import Type
from normcheck.language.work import Work


def call(numbers: Numbers, native: Native, node: Call, values: list[Value], work: Work) -> Value:
    def run(*data: Any) -> Any:
        plain = tuple(_plain(each, argument.type) for each, argument in zip(data, node.arguments, strict=True))
        native.pay(work, plain)
        result = native.run(plain)
        return result if native.result.kind == "record" else _data(numbers, result)

    pairs = zip(node.arguments, values, strict=True)
    return computed(run, *(contents(value) if argument.type.of else value for argument, value in pairs))


def part(numbers: Numbers, record: Value, name: str) -> Value:
    return computed(lambda parts: _data(numbers, parts[name]), record)


def _plain(data: Any, kind: Type) -> Any:
    return data if kind.kind == "record" else tuple(map(float, data)) if kind.of else float(data)


def _data(numbers: Numbers, plain: Any) -> Any:
    if plain is None:
        raise Undefined(NO_SUCH_PART)
    if isinstance(plain, tuple):
        return certain([Value(numbers.of(entry)) for entry in plain]).data
    return plain if isinstance(plain, bool) else numbers.of(plain)
