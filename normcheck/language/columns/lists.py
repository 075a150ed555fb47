"""The built-in functions over lists, for whole columns."""

from collections.abc import Callable, Sequence
from typing import Any

import numpy as np

from normcheck.language.columns.arithmetic import add, both, close, compare, finite, negation, snapped
from normcheck.language.columns.values import ONE_TRUTH, SLICE, Column, Lists, spread, states, worst, worst_by
from normcheck.language.faults import TooMuchWork
from normcheck.language.logic import KNOWN, MOST_PIECES, UNDEFINED
from normcheck.language.types import NUMBER, Type
from normcheck.model.dataset import Array


def literal(*entries: Column) -> Lists:
    size, length = len(entries[0].data), len(entries)
    items = Column(np.concatenate([each.data for each in entries]), np.concatenate([each.state for each in entries]))
    if size > 1:
        items = items.take(np.arange(size * length).reshape(length, size).T.ravel())
    return Lists.gathered(size, np.arange(size).repeat(length), items)


def concatenated(a: Lists, b: Lists) -> Lists:
    (a_owners, a_items, a_doubt), (b_owners, b_items, b_doubt) = a.flat(), b.flat()
    owners = np.concatenate([a_owners, b_owners])
    order = np.argsort(owners, kind="stable")
    doubt = np.concatenate([a_doubt, b_doubt])[order]
    return Lists.gathered(len(a.counts), owners[order], a_items.followed_by(b_items).take(order), doubt)


def contains(value: Column, lists: Lists) -> Column:
    owners, items, doubt = lists.flat()
    is_one_word = len(value.data) == 1 and value.data.dtype == object and not value.state.item()
    if is_one_word and not np.count_nonzero(doubt) and not np.count_nonzero(items.state):
        return ONE_TRUTH[KNOWN][value.data.item() in items.data.tolist()]
    return _some(len(lists.counts), owners, compare("==", value.take(owners), items), doubt)


def indexed(lists: Lists, index: Column) -> Column:
    position = snapped(index.data)
    position = np.where(position < 0, position + lists.counts, position)
    state = worst(index.state, lists.certainty())
    inside = (position == np.round(position)) & (position >= 0) & (position < lists.counts) & (state == KNOWN)
    return _entry(lists.items, lists.starts + np.where(inside, position, 0).astype(int), inside).spoiled(state)


def _entry(items: Column, rows: Array, present: Array) -> Column:
    result = Column(np.zeros(len(rows), items.data.dtype), states(len(rows), UNDEFINED))
    result.data[present], result.state[present] = items.data[rows[present]], items.state[rows[present]]
    return result


def _some(size: int, owners: Array, items: Column, doubt: Array) -> Column:
    state, found = np.maximum(items.state, doubt), np.zeros(size, bool)
    found[owners[items.data > state]] = True
    doubtful = np.count_nonzero(state)
    return Column(found, worst_by(owners, state * ~items.false, size) * ~found if doubtful else states(size))


def _any(lists: Lists) -> Column:
    return _some(len(lists.counts), *lists.flat())


def _all(lists: Lists) -> Column:
    owners, items, doubt = lists.flat()
    return negation(_some(len(lists.counts), owners, negation(items), doubt))


def _count(lists: Lists) -> Column:
    return Column(lists.counts.astype(float), lists.certainty())


def _sum(lists: Lists) -> Column:
    owners, items, _ = lists.flat()
    gains, losses = (np.bincount(owners, part(items.data, 0), len(lists.counts)) for part in (np.maximum, np.minimum))
    total = add(gains, losses)
    return finite(total, Column(total, lists.completeness()))


def _mean(lists: Lists) -> Column:
    total = _sum(lists)
    return finite(total.data / lists.counts, total)


def _extreme(pick: np.ufunc, start: float) -> Callable[[Lists], Column]:
    def extreme(lists: Lists) -> Column:
        owners, items, _ = lists.flat()
        result = np.full(len(lists.counts), start)
        pick.at(result, owners, items.data)
        return finite(result, Column(result, lists.completeness()))

    return extreme


def _end(last: bool) -> Callable[[Lists], Column]:
    def end(lists: Lists) -> Column:
        rows, present = lists.starts + (lists.counts - 1) * last, lists.counts > 0
        doubtful = _entry(Column(lists.doubt, lists.doubt), rows, present).state
        return _entry(lists.items, rows, present).spoiled(doubtful)

    return end


def _each(change: Callable[[Array], Array]) -> Callable[[Lists, Type], Lists]:
    """A function that needs each list whole, and makes another of it."""

    def each(lists: Lists, element: Type) -> Lists:
        state = lists.completeness()
        parts = [
            change(lists.items.data[start : start + count * (bad == KNOWN)])
            for start, count, bad in zip(lists.starts.tolist(), lists.counts.tolist(), state.tolist(), strict=True)
        ]
        data = np.concatenate([lists.items.data[:0], *parts])
        owners, _ = spread(np.array([len(part) for part in parts], int))
        items = Column(data, states(len(data)))
        items = finite(data, items) if data.dtype == float else items
        return Lists.gathered(len(state), owners, items).spoiled(state, element)

    return each


def _running_sum(data: Array) -> Array:
    return add(np.cumsum(np.maximum(data, 0)), np.cumsum(np.minimum(data, 0)))


def _distinct(data: Array) -> Array:
    return np.array(list(dict.fromkeys(data.tolist())), data.dtype)


def whole_numbers(start: Column, stop: Column) -> Lists:
    low, high = snapped(start.data), snapped(stop.data)
    state = start.spoiled(stop.state).undefined_where((low != np.round(low)) | (high != np.round(high))).state
    owners, positions = _pieces(np.where(state == KNOWN, np.maximum(high - low, 0), 0))
    items = Column(low[owners] + positions, states(len(owners)))
    return Lists.gathered(len(state), owners, items).spoiled(state, NUMBER)


def _pieces(counts: Array) -> tuple[Array, Array]:
    if not (counts <= MOST_PIECES).all():
        raise TooMuchWork
    return spread(counts.astype(int))


def interpolated(x: Column, xs: Lists, ys: Lists) -> Column:
    result = Column(np.zeros(len(x.data)), worst(x.state, xs.completeness(), ys.completeness()))
    for row in np.flatnonzero(result.state == KNOWN):
        keys, values = (part.items.data[part.starts[row] : part.starts[row] + part.counts[row]] for part in (xs, ys))
        on = np.flatnonzero(close(keys, x.data[row]))
        at = keys[on[0]] if len(on) else x.data[row]
        if len(keys) == len(values) > 0 and (add(keys[1:], -keys[:-1]) > 0).all() and keys[0] <= at <= keys[-1]:
            result.data[row] = np.interp(at, keys, values)
        else:
            result.state[row] = UNDEFINED
    return result


def average(xs: Lists, ys: Lists, start: Column, end: Column) -> Column:
    ends = interpolated(start, xs, ys), interpolated(end, xs, ys)
    state = worst(ends[0].state, ends[1].state)
    result = Column(np.zeros(len(state)), state).undefined_where(~compare("<", start, end).data)
    for row in np.flatnonzero(result.state == KNOWN):
        keys, values = (part.items.data[part.starts[row] : part.starts[row] + part.counts[row]] for part in (xs, ys))
        inner = (start.data[row] < keys) & (keys < end.data[row])
        at = np.concatenate([start.data[row : row + 1], keys[inner], end.data[row : row + 1]])
        heights = np.concatenate([ends[0].data[row : row + 1], values[inner], ends[1].data[row : row + 1]])
        result.data[row] = _running_sum(np.diff(at) * (heights[1:] + heights[:-1]))[-1] / (at[-1] - at[0]) / 2
    return finite(result.data, result)


def sublayers(layers: Lists, extent: Callable[[Column, str], Column], span: Sequence[Column], element: Type) -> Lists:
    """The parts of the layers between two depths, which they must cover, cut no thicker than an optional step."""
    top, bottom, size = span[0], span[1], len(layers.counts)
    owners, items, doubt = layers.flat()
    upper, lower = extent(items, "top"), extent(items, "bottom")
    inside = both(compare("<", upper, bottom.take(owners)), compare(">", lower, top.take(owners)))
    needed = worst_by(owners, worst(doubt, upper.state, lower.state) * ~inside.false, size)
    state = worst(needed, *(part.state for part in span))
    starts, ends = np.maximum(upper.data, top.data[owners]), np.minimum(lower.data, bottom.data[owners])
    thickness = np.where(inside.true, add(ends, -starts), 0.0)
    uncovered = ~close(top.data + np.bincount(owners, thickness, size), bottom.data) | compare(">", top, bottom).data
    state = Column(uncovered, state).undefined_where(uncovered | (span[2].data <= 0 if span[2:] else False)).state
    cuts = np.ceil(snapped(thickness / span[2].data[owners])) if span[2:] else thickness > 0
    counts = np.where((state[owners] == KNOWN) & (thickness > 0), cuts, 0)
    layer, position = _pieces(counts)
    pieces = np.zeros(len(layer), SLICE)
    pieces["row"] = (items.data["row"] if items.data.dtype == SLICE else items.data)[layer]
    for name, offset in (("top", 0), ("bottom", 1)):
        pieces[name] = starts[layer] + thickness[layer] * (position + offset) / counts[layer]
    return Lists.gathered(size, owners[layer], Column(pieces, states(len(layer)))).spoiled(state, element)


REDUCTIONS: dict[str, Callable[[Lists], Any]] = {
    "all": _all,
    "any": _any,
    "count": _count,
    "sum": _sum,
    "mean": _mean,
    "min": _extreme(np.minimum, np.inf),
    "max": _extreme(np.maximum, -np.inf),
    "first": _end(last=False),
    "last": _end(last=True),
}
TRANSFORMS = {"running_sum": _each(_running_sum), "sorted": _each(np.sort), "distinct": _each(_distinct)}
SERIES: dict[str, Callable[..., Any]] = {"range": whole_numbers, "interpolate": interpolated, "average": average}
