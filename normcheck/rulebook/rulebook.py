"""Packs that run together: a user's own, and the shipped ones that are selected."""

from __future__ import annotations

import dataclasses
import graphlib
from collections.abc import Iterable
from pathlib import Path

from normcheck.base.declarations import declare
from normcheck.base.errors import Fault, InputError, Problem
from normcheck.base.model import Model
from normcheck.base.schema import project_model
from normcheck.base.spelling import folded, suggestion
from normcheck.base.text import Text
from normcheck.rulebook.loader import load_pack
from normcheck.rulebook.pack import Check, Pack
from normcheck.rulebook.shelf import shipped_ids, shipped_pack


class Rulebook:
    """Loads a user's packs and checks how they fit together. Raises `InputError` with every problem."""

    def __init__(self, paths: Iterable[Path] = ()) -> None:
        self.own: dict[str, Pack] = {}
        problems: list[Problem] = []
        for path in {path.resolve(): path for path in paths}.values():
            try:
                self._add(load_pack(path, self.find))
            except InputError as error:
                problems += error.problems
        self.model = self._joint_model(problems)
        problems += replacement_problems(self.own.values(), self)
        if problems:
            raise InputError(problems)

    def find(self, pack_id: str) -> Pack | None:
        return self.own.get(pack_id) or shipped_pack(pack_id)

    def known_id(self, name: str) -> str:
        """The id of the pack that a user names. Raises `Fault`."""
        ids = [*shipped_ids(), *self.own]
        for pack_id in ids:
            if folded(pack_id) == folded(name):
                return pack_id
        raise Fault(Text(f"unknown pack '{name}'", f"неизвестный пакет правил «{name}»"), suggestion(name, ids))

    def select(self, ids: Iterable[str]) -> list[Pack]:
        """The packs with these ids, and the user's own, which always run."""
        return [pack for pack_id in dict.fromkeys([*ids, *self.own]) if (pack := self.find(pack_id))]

    def _add(self, pack: Pack) -> None:
        if folded(pack.id) in map(folded, [*shipped_ids(), *self.own]):
            message = Text(f"there is already a pack '{pack.id}'", f"пакет «{pack.id}» уже есть")
            raise InputError([Problem(pack.place, message, Text("Choose another id.", "Выберите другое имя."))])
        self.own[pack.id] = pack

    def _joint_model(self, problems: list[Problem]) -> Model:
        if not any(pack.inputs for pack in self.own.values()):
            return project_model()
        model = Model(project_model().fields)
        inputs = [entry for pack in self.own.values() for entry in pack.inputs]
        declare(model, [(dataclasses.replace(file, problems=problems), at, spec) for file, at, spec in inputs])
        return model


def replacement_problems(packs: Iterable[Pack], rulebook: Rulebook) -> list[Problem]:
    problems, targets = [], dict[Check, list[Check]]()
    for pack in packs:
        for check in pack.checks:
            for full_id in check.replaces:
                pack_id = full_id.partition(":")[0]
                if other := pack if pack_id == pack.id else rulebook.find(pack_id):
                    try:
                        targets.setdefault(check, []).append(_replaced(check, full_id, other))
                    except Fault as fault:
                        problems.append(fault.at(check.place))
    try:
        graphlib.TopologicalSorter(targets).prepare()
    except graphlib.CycleError as error:
        circle = " -> ".join(check.id for check in error.args[1])
        message = Text(f"checks replace each other in a circle: {circle}", f"проверки заменяют друг друга: {circle}")
        problems.append(Problem(error.args[1][0].place, message, Text("Remove one `replaces`.", "Уберите `replaces`.")))
    return problems


def replaced_key(full_id: str) -> str:
    """Ids match whether an appendix's letter is typed in Cyrillic or in Latin."""
    pack_and_clause, _, name = full_id.rpartition("/")
    pack, _, clause = pack_and_clause.partition(":")
    return f"{pack}:{folded(clause)}/{name}"


def _replaced(check: Check, full_id: str, pack: Pack) -> Check:
    target = next((old for old in pack.checks if replaced_key(old.id) == replaced_key(full_id)), None)
    if target is None:
        message = Text(
            f"'replaces' names no check: {full_id}", f"в «replaces» указана несуществующая проверка {full_id}"
        )
        raise Fault(message, suggestion(full_id, [old.id for old in pack.checks]))
    if check.loops and _subject_kinds(check) != _subject_kinds(target):
        raise Fault(
            Text(f"{full_id} has other subjects than this check", f"у {full_id} другие объекты проверки"),
            Text(
                "Give both the same `for`, or this one none.", "Задайте обеим одинаковый `for` или уберите его здесь."
            ),
        )
    return target


def _subject_kinds(check: Check) -> list[tuple[str, str, bool]]:
    kinds = [source.type.element for loop in check.loops for source in loop.sources]
    return [(kind.kind, kind.path, kind.sliced) for kind in kinds]
