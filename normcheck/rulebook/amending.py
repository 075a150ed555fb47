"""Puts amended formulas and tables in place of the old ones, in copies of the packs.

Each call to an amended definition becomes `new(...) if in force else old(...)`, so the project's date picks the rule,
and an unknown date gives `missing`. The new definition itself is not rewritten: it may call the one that it replaces.
"""

from __future__ import annotations

import dataclasses
from typing import Any

from normcheck.core.text import NO_TEXT
from normcheck.language.callees import Parameter
from normcheck.language.definitions import Formula, Guard, Reading, Table
from normcheck.language.tree import Apply, Loop, Node, Operation, Variable
from normcheck.model.fields import Field
from normcheck.rulebook.pack import Amendment, Check, Clause, Display, Pack
from normcheck.rulebook.topic import Compared, Measurand, Method, Topic

_HOLDERS = (Node, Loop, Formula, Guard, Reading, Display, Check, Clause, Topic, Method, Measurand, Compared)


def amended(packs: list[Pack]) -> list[Pack]:
    """An amendment does nothing unless the pack that it amends is among these."""
    if not (amendments := _amendments(packs)):
        return packs
    copy = _Copier(amendments).copy
    return [dataclasses.replace(pack, scope=copy(pack.scope), clauses=copy(pack.clauses)) for pack in packs]


def amended_topic(topic: Topic, packs: list[Pack]) -> Topic:
    amendments = _amendments(packs)
    return _Copier(amendments).copy(topic) if amendments else topic


def _amendments(packs: list[Pack]) -> list[Amendment]:
    selected = {pack.id for pack in packs}
    return [each for pack in packs for each in pack.amendments if each.replaces.partition(":")[0] in selected]


class _Copier:
    def __init__(self, amendments: list[Amendment]) -> None:
        self.amendments = amendments
        self.copies: dict[int, Any] = {}

    def copy(self, value: Any) -> Any:
        if isinstance(value, list):
            return [self.copy(part) for part in value]
        if isinstance(value, dict):
            return {key: self.copy(part) for key, part in value.items()}
        if not isinstance(value, (*_HOLDERS, Table)):
            return value
        if id(value) not in self.copies:
            names = [] if isinstance(value, Table) else [field.name for field in dataclasses.fields(value)]
            result = dataclasses.replace(value, **{name: self.copy(getattr(value, name)) for name in names})
            for amendment in self.amendments if isinstance(value, Formula | Table) else ():
                if isinstance(result, Formula | Table) and amendment.replaces == result.id:
                    result = _switch(amendment, result)
            self.copies[id(value)] = result
        return self.copies[id(value)]


def _switch(amendment: Amendment, old: Formula | Table) -> Formula:
    free = 0b10 * bool(old.parameters)
    arguments: list[Node] = [Variable(parameter.name, type=parameter.type, free=free) for parameter in old.parameters]
    new_call, old_call = (
        Apply(each.id.replace(":", "."), arguments, each, type=old.type, free=free)
        for each in (amendment.definition, old)
    )
    in_force = amendment.period.condition()
    body = Operation("if", [in_force, new_call, old_call], type=old.type, free=free) if in_force else new_call
    unbounded = [Parameter(each.name, each.type, Field(each.name, "object")) for each in old.parameters]
    return Formula(
        old.id, old.title, NO_TEXT, NO_TEXT, unbounded, old.type, old.place, {}, [], [Reading("", NO_TEXT, body)]
    )
