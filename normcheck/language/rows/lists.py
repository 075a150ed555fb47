"""The built-in functions over lists, for one subject."""

from __future__ import annotations

import itertools
from collections.abc import Callable
from typing import Any

from normcheck.core.quantity import Quantity
from normcheck.core.text import Text
from normcheck.core.tolerance import equal, less
from normcheck.core.units import parse_unit
from normcheck.language.faults import TooMuchWork, Undefined
from normcheck.language.logic import KNOWN, MOST_PIECES
from normcheck.language.rows.numbers import Numbers, holds
from normcheck.language.rows.values import (
    FALSE,
    TRUE,
    ListEntry,
    Slice,
    Value,
    every,
    negated,
    resting_on,
    some,
    undefined,
)

_EMPTY = Text("the list has no entries to take a value from", "в списке нет элементов, по которым ищется значение")
_NOT_WHOLE = Text("a position in a list is not a whole number", "номер элемента списка не является целым числом")


def certain(values: list[Value]) -> Value:
    return Value([ListEntry(value, TRUE) for value in values])


def _once(summarise: Callable[[Value], Value]) -> Callable[[Value], Value]:
    def remembered(collection: Value) -> Value:
        summaries = collection.summaries = collection.summaries or {}
        if summarise.__name__ not in summaries:
            summaries[summarise.__name__] = summarise(collection)
        return summaries[summarise.__name__]

    return remembered


@_once
def membership(collection: Value) -> Value:
    """Known if it is certain what is in the list."""
    return resting_on(
        [collection, *[each.belongs for each in collection.entries if each.belongs is not TRUE]], collection.data
    )


@_once
def contents(collection: Value) -> Value:
    """The plain data of a list, known only if all of it is."""
    entries = collection.entries
    values = [entry.value for entry in entries]
    doubts = [entry.belongs for entry in entries if entry.belongs is not TRUE]
    return resting_on([collection, *doubts, *values], [value.data for value in values])


def computed(function: Callable[..., Any], *arguments: Value) -> Value:
    """Apply a function to the data of values if they are all known."""
    result = resting_on(arguments)
    if result.state == KNOWN:
        try:
            result.data = function(*[argument.data for argument in arguments])
        except Undefined as error:
            return undefined(error.cause).noting(result.notes)
    return result


def exists(collection: Value, test: Callable[[Value], Value]) -> Value:
    result = some(
        test(entry.value) if entry.belongs is TRUE else every([test(entry.value), entry.belongs])
        for entry in collection.entries
    )
    return result.noting(collection.notes) if collection.state == KNOWN else result


def among_words(word: Value, collection: Value) -> Value | None:
    """A quick `in` where all is certain and rests on nothing. Otherwise None."""
    words = contents(collection)
    if word.state or word.notes or words.state or words.notes:
        return None
    return TRUE if word.data in words.data else FALSE


def indexed(numbers: Numbers, collection: Value, index: Value) -> Value:
    def pick(entries: list[ListEntry], position: Any) -> Value:
        whole = numbers.whole(position)
        if whole is None:
            raise Undefined(_NOT_WHOLE)
        if not -len(entries) <= whole < len(entries):
            raise Undefined(Text(f"the list has no entry number {whole}", f"в списке нет элемента с номером {whole}"))
        return entries[whole].value

    found = computed(pick, membership(collection), index)
    return found.data.noting(found.notes) if found.state == KNOWN else found


def reduced(numbers: Numbers, name: str, collection: Value) -> Value:
    if name == "any":
        return exists(collection, lambda value: value)
    if name == "all":
        return negated(exists(collection, negated))
    if name == "count":
        return computed(lambda entries: numbers.of(len(entries)), membership(collection))
    if name != "sum" and not collection.entries:
        return undefined(_EMPTY).noting(collection.notes)
    if name in ("first", "last"):
        entry = collection.entries[0 if name == "first" else -1]
        return resting_on([collection, entry.belongs, entry.value], entry.value.data)
    functions: dict[str, Callable[[list[Any]], Any]] = {
        "sum": numbers.total,
        "mean": lambda data: numbers.total(data) / len(data),
        "min": min,
        "max": max,
    }
    return computed(functions[name], contents(collection))


def transformed(numbers: Numbers, name: str, collection: Value) -> Value:
    def running_sum(data: list[Any]) -> list[Any]:
        gains, losses = (itertools.accumulate([pick(value, numbers.of(0)) for value in data]) for pick in (max, min))
        return [numbers.add(gain, loss) for gain, loss in zip(gains, losses, strict=True)]

    functions: dict[str, Any] = {"running_sum": running_sum, "sorted": sorted, "distinct": dict.fromkeys}
    return computed(lambda data: _entries(functions[name](data)), contents(collection))


def whole_numbers(numbers: Numbers, start: Any, stop: Any) -> list[ListEntry]:
    low, high = numbers.whole(start), numbers.whole(stop)
    if low is None or high is None:
        raise Undefined(_NOT_WHOLE)
    if high - low > MOST_PIECES:
        raise TooMuchWork
    return _entries(map(numbers.of, range(low, high)))


def interpolated(x: Any, xs: list[Any], ys: list[Any]) -> Any:
    if len(xs) != len(ys) or not all(less(a, b) for a, b in itertools.pairwise(xs)):
        raise Undefined(Text("the series is not in increasing order", "ряд значений не упорядочен по возрастанию"))
    for n, key in enumerate(xs):
        if equal(x, key):
            return ys[n]
        if n and xs[n - 1] < x < key:
            return ys[n - 1] + (ys[n] - ys[n - 1]) * (x - xs[n - 1]) / (key - xs[n - 1])
    raise Undefined(Text("the point is outside the series", "точка лежит за пределами ряда значений"))


def average(numbers: Numbers, xs: list[Any], ys: list[Any], start: Any, end: Any) -> Any:
    if not less(start, end):
        raise Undefined(Text("the range to average over is empty", "интервал осреднения пуст"))
    inner = [(x, y) for x, y in zip(xs, ys, strict=False) if start < x < end]
    points = [(start, interpolated(start, xs, ys)), *inner, (end, interpolated(end, xs, ys))]
    return numbers.total([(b[0] - a[0]) * (a[1] + b[1]) for a, b in itertools.pairwise(points)]) / (end - start) / 2


def sublayers(numbers: Numbers, layers: Value, extent: Callable[[Value, str], Value], span: list[Value]) -> Value:
    needed, crossed = list(span), []
    for entry in layers.entries:
        upper, lower = extent(entry.value, "top"), extent(entry.value, "bottom")
        if not (upper.state or lower.state or span[0].state or span[1].state):
            if less(upper.data, span[1].data) and less(span[0].data, lower.data):
                needed += [entry.belongs, upper, lower]
                crossed.append((entry.value.data, upper.data, lower.data))
            continue
        inside = every([computed(less, upper, span[1]), computed(less, span[0], lower)])
        if not inside.false:
            needed += [entry.belongs, upper, lower]
            crossed.append((entry.value.data, upper.data, lower.data))
    return computed(lambda _: _cut(numbers, crossed, *(part.data for part in span)), resting_on(needed))


def _cut(
    numbers: Numbers, crossed: list[tuple[Any, Any, Any]], top: Any, bottom: Any, step: Any = None
) -> list[ListEntry]:
    parts = [(layer, max(upper, top), min(lower, bottom)) for layer, upper, lower in crossed]
    parts = [(layer, start, end) for layer, start, end in parts if less(start, end)]
    if holds(">", top, bottom) or not equal(top + sum(end - start for _, start, end in parts), bottom):
        first, last = (Quantity(float(depth), parse_unit("m")).text() for depth in (top, bottom))
        raise Undefined(
            Text("the layers do not span the depths ", "слои не охватывают глубины ") + first + " – " + last
        )
    if step is not None and step <= 0:
        raise Undefined(Text("sublayers must be thicker than zero", "толщина подслоя должна быть больше нуля"))
    pieces = []
    for layer, start, end in parts:
        if step is not None and end - start > step * MOST_PIECES:
            raise TooMuchWork
        count = 1 if step is None else int(numbers.function("ceil", (end - start) / step))
        edges = [start + (end - start) * n / count for n in range(count + 1)]
        row = layer.row if isinstance(layer, Slice) else layer
        pieces += [Slice(row, upper, lower) for upper, lower in itertools.pairwise(edges)]
    return _entries(pieces)


def _entries(data: Any) -> list[ListEntry]:
    return [ListEntry(Value(item), TRUE) for item in data]
