"""Finds the clause, check or formula that a user names."""

from __future__ import annotations

from normcheck.core.errors import Fault, InputError, Place, refusal
from normcheck.core.spelling import suggestion
from normcheck.core.text import Text
from normcheck.language.definitions import Formula, Table
from normcheck.rulebook.pack import Check, Clause, Pack
from normcheck.rulebook.replacements import id_key
from normcheck.rulebook.rulebook import Rulebook
from normcheck.rulebook.topic import Topic


def names_definition(rulebook: Rulebook, full_id: str) -> bool:
    pack, name = _pack_and_rest(rulebook, full_id)
    return name in pack.definitions


def find_pack(rulebook: Rulebook, full_id: str) -> Pack:
    return _pack_and_rest(rulebook, full_id)[0]


def find_definition(rulebook: Rulebook, full_id: str) -> Formula | Table:
    pack, name = _pack_and_rest(rulebook, full_id)
    if name not in pack.definitions:
        hint = suggestion(name, pack.definitions) or Text("The pack has none.", "В этом пакете их нет.")
        raise refusal(Place(field=full_id), Text("unknown formula", "неизвестная формула"), hint)
    return pack.definitions[name]


def find_clause(rulebook: Rulebook, full_id: str) -> tuple[Pack, Clause, list[Check]]:
    """The clause, with the one check that is named or else all of them."""
    pack, rest = _pack_and_rest(rulebook, full_id)
    number, _, name = rest.partition("/")
    for clause in pack.clauses:
        if id_key(f":{clause.number}") == id_key(f":{number}"):
            checks = [check for check in clause.checks if name in ("", check.id.rpartition("/")[2])]
            if checks or not name:
                return pack, clause, checks
    known = [check.id for check in pack.checks] if name else [f"{pack.id}:{each.number}" for each in pack.clauses]
    hint = suggestion(f"{pack.id}:{rest}", known + [definition.id for definition in pack.definitions.values()])
    raise refusal(Place(field=full_id), Text("no such clause or check", "нет такого пункта или проверки"), hint)


def find_topic(rulebook: Rulebook, name: str) -> Topic:
    """By its name, or as `pack:name` where two packs share one."""
    found = rulebook.topics(name)
    if len(found) > 1:
        hint = Text("Write one of: ", "Укажите одну из них: ") + ", ".join(topic.id for topic in found) + "."
        raise refusal(
            Place(field=name), Text("several packs have this topic", "такая тема есть в нескольких пакетах"), hint
        )
    if not found:
        hint = Text("The topics are: ", "Есть темы: ") + ", ".join(topic.name for topic in rulebook.topics()) + "."
        raise refusal(Place(field=name), Text("unknown topic", "неизвестная тема расчёта"), hint)
    return found[0]


def _pack_and_rest(rulebook: Rulebook, full_id: str) -> tuple[Pack, str]:
    pack_id, _, rest = full_id.partition(":")
    try:
        if not rest:
            hint = Text(
                "Put the pack and a colon first. `normcheck rules list` names the packs.",
                "Сначала укажите пакет и двоеточие. Список пакетов: `normcheck rules list`.",
            )
            raise Fault(Text("this is not a full id", "это не полное имя"), hint)
        pack = rulebook.find(rulebook.known_id(pack_id))
    except Fault as fault:
        raise InputError([fault.at(Place(field=full_id))]) from None
    assert pack is not None
    return pack, rest
