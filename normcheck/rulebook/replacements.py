"""Checks that what a pack `replaces` exists, fits, and is not replaced twice at once."""

from __future__ import annotations

import functools
import graphlib
from collections.abc import Callable, Iterable
from typing import Any

from normcheck.core.errors import Fault, Problem
from normcheck.core.spelling import folded, suggestion
from normcheck.core.text import Text
from normcheck.language.definitions import Formula, Table
from normcheck.language.types import common
from normcheck.rulebook.pack import Amendment, Check, Pack

Finder = Callable[[str], Pack | None]


@functools.lru_cache(maxsize=4096)
def id_key(full_id: str) -> str:
    """Ids match whether an appendix's letter is typed in Cyrillic or in Latin."""
    pack, _, rest = full_id.partition(":")
    clause, slash, name = rest.partition("/")
    return f"{pack}:{folded(clause)}{slash}{name}"


def _claims(pack: Pack) -> list[tuple[Check | Amendment, str]]:
    of_checks = [(check, full_id) for check in pack.checks for full_id in check.replaces if full_id != check.answers]
    return [*((amendment, amendment.replaces) for amendment in pack.amendments), *of_checks]


def unknown_targets(packs: Iterable[Pack], known: list[str]) -> tuple[list[Problem], list[Problem]]:
    """A `replaces` of a pack that is not here does nothing. Gives those that mistype one that is, then the rest."""
    mistyped, absent = list[Problem](), list[Problem]()
    for new, full_id in [claim for pack in packs for claim in _claims(pack)]:
        if (name := full_id.partition(":")[0]) not in known:
            message = Text(
                f"'replaces' names the unknown pack '{name}'", f"в «replaces» указан неизвестный пакет «{name}»"
            )
            problem = Problem(new.place, message, suggestion(name, known))
            (mistyped if folded(name) in map(folded, known) else absent).append(problem)
    return mistyped, absent


def replacement_problems(packs: Iterable[Pack], find: Finder) -> list[Problem]:
    problems: list[Problem] = []
    replacers: dict[Check | Formula | Table, list[Check | Amendment]] = {}
    for pack in packs:
        for new, full_id in _claims(pack):
            if other := find(full_id.partition(":")[0]):
                try:
                    old = _check(new, full_id, other) if isinstance(new, Check) else _definition(new, other)
                    _no_clash(new, replacers.setdefault(old, []), full_id)
                except Fault as fault:
                    problems.append(fault.at(new.place))
    try:
        graphlib.TopologicalSorter[Any](replacers).prepare()
    except graphlib.CycleError as error:
        circle = " -> ".join(check.id for check in error.args[1])
        message = Text(f"checks replace each other in a circle: {circle}", f"проверки заменяют друг друга: {circle}")
        problems.append(Problem(error.args[1][0].place, message, Text("Remove one `replaces`.", "Уберите `replaces`.")))
    return problems


def _no_clash(new: Check | Amendment, earlier: list[Check | Amendment], full_id: str) -> None:
    """Two checks may share the subjects of an old one, each by a `when` of its own."""
    for other in earlier:
        shared = isinstance(new, Check) and isinstance(other, Check) and new.when and other.when
        if other is not new and new.period.overlaps(other.period) and not shared:
            raise Fault(
                Text(
                    f"'replaces' clashes: {other.id} also replaces {full_id} on the same dates",
                    f"конфликт «replaces»: {full_id} на те же даты уже заменяет {other.id}",
                ),
                Text(
                    "Give them dates that do not overlap, with `from` and `until`.", "Разведите их по `from` и `until`."
                ),
            )
    earlier.append(new)


def _absent(full_id: str, known: Iterable[str]) -> Fault:
    message = Text(f"'replaces' names {full_id}, which does not exist", f"в «replaces» указано {full_id}, а его нет")
    return Fault(message, suggestion(full_id, known) or Text("Correct the id.", "Исправьте имя."))


def _check(new: Check, full_id: str, pack: Pack) -> Check:
    old = next((old for old in pack.checks if id_key(old.id) == id_key(full_id)), None)
    if old is None:
        raise _absent(full_id, [check.id for check in pack.checks])
    if new.loops and subject_kinds(new) != subject_kinds(old):
        raise Fault(
            Text(f"{full_id} has other subjects than this check", f"у {full_id} другие объекты проверки"),
            Text("Give both the same `for`, or this one none.", "Задайте обеим одинаковый `for` или уберите его."),
        )
    return old


def subject_kinds(check: Check) -> list[tuple[str, str, bool]]:
    kinds = [source.type.element for loop in check.loops for source in loop.sources]
    return [(kind.kind, kind.path, kind.sliced) for kind in kinds]


def _definition(amendment: Amendment, pack: Pack) -> Formula | Table:
    new, old = amendment.definition, pack.definitions.get(amendment.replaces.partition(":")[2])
    if old is None or old is new:
        raise _absent(amendment.replaces, [known.id for known in pack.definitions.values() if known is not new])
    same = [p.name for p in new.parameters] == [p.name for p in old.parameters] and common(new.type, old.type)
    if not same or not all(common(a.type, b.type) for a, b in zip(new.parameters, old.parameters, strict=True)):
        takes = ", ".join(f"{p.name} {p.type.unit.name}".strip() for p in old.parameters)
        raise Fault(
            Text(f"it does not fit in place of {old.id}", f"не подходит на место {old.id}"),
            Text(f"It must take ({takes}) and give ", f"Нужны параметры ({takes}), а результат — ")
            + old.type.describe(),
        )
    if isinstance(new, Formula) and new.ambiguous and not (isinstance(old, Formula) and old.ambiguous):
        message = Text("an amendment cannot bring in several readings", "изменение не может вводить разночтения")
        raise Fault(message, Text("Give it one `value`.", "Задайте одно `value`."))
    return old
