"""Calls a native function for each row of its arguments."""

from collections.abc import Sequence
from typing import Any

import numpy as np

from normcheck.language.columns.values import Column, Lists, spread, states, worst
from normcheck.language.faults import Undefined
from normcheck.language.logic import KNOWN, UNDEFINED
from normcheck.language.native import Native
from normcheck.language.types import Type
from normcheck.language.work import Work


def call(native: Native, arguments: Sequence[Any], work: Work) -> Any:
    state = worst(*(each.completeness() if isinstance(each, Lists) else each.state for each in arguments))
    results: list[Any] = [None] * len(state)
    rows = np.flatnonzero(state == KNOWN).tolist()
    calls = []
    for row in rows:  # all are paid for first, so that too many are refused at once
        calls.append(tuple([_plain(each, row) for each in arguments]))
        native.pay(work, calls[-1])
    for row, plain in zip(rows, calls, strict=True):
        try:
            results[row] = native.run(plain)
        except Undefined:
            results[row] = None
    return _column(results, state, native.result)


def part(records: Column, name: str, kind: Type) -> Any:
    known = records.state == KNOWN
    return _column(
        [record[name] if ok else None for record, ok in zip(records.data, known, strict=True)], records.state, kind
    )


def _plain(argument: Any, row: int) -> Any:
    if isinstance(argument, Column):
        return argument.data.item(row)
    start = argument.starts[row]
    return tuple(argument.items.data[start : start + argument.counts[row]].tolist())


def _column(values: list[Any], state: Any, kind: Type) -> Any:
    state = worst(state, np.array([UNDEFINED if value is None else KNOWN for value in values], np.uint8))
    if kind.kind == "list":
        owners, _ = spread(np.array([len(value or ()) for value in values], int))
        items = Column(np.array([entry for value in values for entry in value or ()], float), states(len(owners)))
        return Lists.gathered(len(values), owners, items).spoiled(state, kind.element)
    result = Column.blank(kind, len(values), KNOWN)
    result.data[:] = [0 if value is None else value for value in values]
    return result.spoiled(state)
