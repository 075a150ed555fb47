"""The formulas and tables of one pack. Each is built when it is first called, so their order does not matter."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable, Mapping

from normcheck.core.errors import Fault
from normcheck.core.text import Text, joined
from normcheck.language.checker import Scope
from normcheck.language.definitions import Formula, Table
from normcheck.language.faults import AlreadyReported
from normcheck.model.fields import Model
from normcheck.rulebook.entries import Entry, repeated
from normcheck.rulebook.formulas import build_formula
from normcheck.rulebook.pack import Amendment, Pack
from normcheck.rulebook.periods import read_period
from normcheck.rulebook.structure import absent_key
from normcheck.rulebook.tables import build_table

OtherPack = Callable[[str], Pack | None]


class PackLibrary:
    def __init__(
        self,
        pack: str,
        roots: list[Entry],
        model: Model,
        other_pack: OtherPack,
        loaded: Mapping[str, Formula | Table] | None = None,
    ) -> None:
        """`loaded` are those of the pack's definitions that were built before."""
        self.loaded = loaded or {}
        self.pack, self.model, self.other_pack = pack, model, other_pack
        self.entries: dict[str, Entry] = {}
        self.built: dict[str, Formula | Table | None] = {}
        self.document = next((root["designation"].text.ru for root in roots if "designation" in root), pack)
        self.building: list[str] = []
        self.called: set[str] = set()  # the lineages of the other packs that it calls
        for name, entry in (pair for root in roots for key in ("formulas", "tables") for pair in root[key].items()):
            if name in self.entries:
                entry.report(repeated(name, self.entries[name]))
            self.entries.setdefault(name, entry)

    def names(self) -> Iterable[str]:
        return [*self.entries, *self.loaded]

    def find(self, name: str) -> Formula | Table | None:
        pack, _, name = name.rpartition(".")
        if pack not in ("", self.pack):
            other = self.other_pack(pack)
            self.called |= {other.lineage} if other else set()
            return other.definitions.get(name) if other else None
        if name not in self.entries:
            return self.loaded.get(name)
        if name in self.building:
            circle = " -> ".join([*self.building[self.building.index(name) :], name])
            message = Text(f"formulas call each other in a circle: {circle}", f"формулы ссылаются по кругу: {circle}")
            raise Fault(message, Text("Break the circle.", "Разорвите этот круг."))
        if (definition := self._build(name)) is None:
            raise AlreadyReported
        return definition

    def everything(self) -> dict[str, Formula | Table]:
        return {name: definition for name in self.entries if (definition := self._build(name))}

    def amendments(self) -> list[Amendment]:
        found = []
        for name, entry in self.entries.items():
            definition, target = self._build(name), entry["replaces"].read(_definition_id)
            if definition and target:
                definition.note = joined(" ", [Text(f"Replaces {target}.", f"Заменяет {target}."), definition.note])
                found.append(Amendment(definition, target, read_period(entry)))
            elif "replaces" not in entry and ("from" in entry or "until" in entry):
                entry.report(absent_key("replaces"))
        return found

    def _build(self, name: str) -> Formula | Table | None:
        if name not in self.built:
            entry, full_id = self.entries[name], f"{self.pack}:{name}"
            self.building.append(name)
            if entry.address[0] == "tables":
                self.built[name] = build_table(full_id, entry, self.model)
            else:
                self.built[name] = build_formula(full_id, entry, Scope(self.model, self))
            self.building.pop()
            if definition := self.built[name]:
                definition.document = self.document
        return self.built[name]


def _definition_id(text: str) -> str:
    if not re.fullmatch(r"[^\s:/]+:\w+", text):
        message = Text(
            f"'{text}' is not the full id of a formula or table", f"«{text}» — не полное имя формулы или таблицы"
        )
        raise Fault(message, Text("Write pack:name.", "Пишите так: пакет:имя."))
    return text
