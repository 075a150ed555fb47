"""Holds the loopholes of a pack against its `honest_changes`."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import Any

from normcheck.authoring.changes import EMPTIED, REMOVED
from normcheck.authoring.examples import everywhere
from normcheck.authoring.loopholes import SCOPE, Loophole, short_id
from normcheck.core.errors import Place
from normcheck.core.spelling import alike
from normcheck.rulebook.pack import Pack


@dataclass(frozen=True, slots=True)
class StaleRecord:
    """The rules and the changes that a record names for a field, and that no loophole has."""

    place: Place
    path: str
    names: list[str]


@dataclass(frozen=True, slots=True)
class Account:
    pack: Pack
    unexplained: list[Loophole]
    explained: list[Loophole]
    stale: list[StaleRecord]


def account(pack: Pack, found: list[Loophole], chosen: Callable[[Place], bool] = everywhere) -> Account:
    """What a record says of rules that were not `chosen` for the search is not judged."""
    unsearched = {alike(short_id(check)) for check in pack.checks if not chosen(check.place)}
    unsearched |= {alike(SCOPE)} if unsearched else set()
    keys = {(alike(each.rule), each.path, each.to) for each in found}
    covered, stale = set(), []
    for place, path, rules, changes in _records(pack):
        met = {(rule, to) for rule in rules for to in changes if (alike(rule), path, to) in keys}
        covered |= {(alike(rule), path, to) for rule, to in met}
        idle = [rule for rule in rules if alike(rule) not in unsearched and all(rule != each for each, _ in met)]
        if met and unsearched.isdisjoint(map(alike, rules)):
            idle += [to for to in changes if all(to != each for _, each in met)]
        if idle:
            stale.append(StaleRecord(place, path, idle))
    unexplained, explained = list[Loophole](), list[Loophole]()
    for each in found:
        (explained if (alike(each.rule), each.path, each.to) in covered else unexplained).append(each)
    return Account(pack, unexplained, explained, stale)


def _records(pack: Pack) -> Iterator[tuple[Place, str, list[str], list[str]]]:
    for record in pack.honest_changes:
        for path, written in record.spec["changes"].items():
            yield record.place, path, written["in"], [_word(each) for each in written["to"]]


def _word(written: Any) -> str:
    if isinstance(written, bool):
        return str(written).lower()
    return REMOVED if written is None else EMPTIED if written == [] else str(written)
