"""Builds clauses and their checks from their entries."""

from __future__ import annotations

import re
from dataclasses import dataclass

from normcheck.core.errors import Fault
from normcheck.core.text import Text
from normcheck.language.checker import Scope
from normcheck.language.parser import parse
from normcheck.language.tree import Comprehension, Node, Read, walk
from normcheck.language.types import BOOLEAN
from normcheck.model.declarations import known_field
from normcheck.rulebook import expressions
from normcheck.rulebook.entries import Entry, repeated
from normcheck.rulebook.examples import ExampleIndex
from normcheck.rulebook.expressions import expression
from normcheck.rulebook.pack import Check, Clause, Contest, Display
from normcheck.rulebook.periods import read_period
from normcheck.rulebook.structure import absent_key, one_of
from normcheck.rulebook.volumes import OTHER

_NEEDS = {"covered_by": "contests", "same_as": "manual", "adds": "same_as", "answers": "require"}


@dataclass(frozen=True)
class ClauseBuilder:
    pack: str
    designation: str
    scope: Scope
    examples: ExampleIndex

    def clauses(self, roots: list[Entry]) -> list[Clause]:
        volumes = {root.document.file: _volume(root, OTHER) for root in roots}
        entries = _named_once([clause for root in roots for clause in root["clauses"]], "clause")
        return [self._clause(entry, _volume(entry, volumes[entry.document.file])) for entry in entries]

    def _clause(self, entry: Entry, volume: str) -> Clause:
        if ("checks" in entry) == ("informative" in entry):
            entry.report(one_of("checks", "informative"))
        number = entry["clause"].data
        cited = entry["reference"].data or (f"приложение {number}" if number.isalpha() else f"п. {number}")
        clause = Clause(number, entry["title"].text, f"{self.designation}, {cited}", entry["informative"].text, [])
        checks = [self._check(check, clause, volume) for check in _named_once(list(entry["checks"]), "id")]
        clause.checks = [check for check in checks if check]
        return clause

    def _check(self, entry: Entry, clause: Clause, volume: str) -> Check | None:
        if sum(key in entry for key in ("require", "manual", "withdrawn")) != 1:
            entry.report(one_of("require", "manual"))
        if "withdrawn" in entry and "replaces" not in entry:
            entry.report(absent_key("replaces"))
        if "contests" in entry and "withdrawn" in entry:
            entry.report(absent_key("require"))
        for key, needed in _NEEDS.items():
            if key in entry and needed not in entry:
                entry.report(absent_key(needed))
        for key in ("basis", "valid", "contests") if "manual" in entry else ():
            if key in entry:
                message = Text(f"a question has no '{key}'", f"у вопроса не бывает ключа «{key}»")
                entry[key].report(Fault(message, Text("Remove it.", "Уберите его.")))
        subjects = expressions.subjects(entry["for"], self.scope) if "for" in entry else ([], self.scope)
        if subjects is None:
            return None
        loops, scope = subjects
        expressions.unambiguous(entry["for"], [child for loop in loops for child in loop.children()])
        steps, scope = expressions.steps(entry["let"], scope)
        name = f"{clause.number}/{entry['id'].data}"
        period = read_period(entry)
        require = expression(entry["require"], scope, BOOLEAN)
        answers = entry["answers"].read(_check_ids) or []
        return Check(
            id=f"{self.pack}:{name}",
            pack=self.pack,
            clause=clause.number,
            title=entry["title"].text or clause.title,
            reference=clause.reference,
            level=entry["level"].data or "shall",
            basis="judgement" if "manual" in entry else entry["basis"].data or _basis(entry),
            loops=loops,
            steps=steps,
            period=period,
            in_force=period.condition(),
            when=expression(entry["when"], scope, BOOLEAN),
            guards=expressions.guards(entry["valid"], scope),
            require=require,
            question=entry["manual"].text,
            withdrawn=entry["withdrawn"].text,
            displays=[each for name, shown in entry["show"].items() if (each := _display(name, shown, scope))],
            replaces=(entry["replaces"].read(_check_ids) or []) + answers,
            contests=_contests(entry["contests"], scope),
            note=entry["note"].text,
            examples=self.examples.of(name, entry),
            place=entry.place,
            governing=_governing(entry["governing"], require),
            covered_by=tuple(each.data for each in entry["covered_by"]),
            labels=expressions.labels(entry["let"]),
            same_as="".join(entry["same_as"].read(_check_ids) or []),
            adds=entry["adds"].text,
            answers="".join(answers),
            volume=_volume(entry, volume),
            actual=entry["actual"].text,
            finding=entry["finding"].text,
            action=entry["action"].text,
        )


def _volume(entry: Entry, default: str) -> str:
    return entry["volume"].read(str) or default


def _governing(entry: Entry, require: Node | None) -> dict[str, Text]:
    if entry.items() and require:
        roots = [require, *(root for formula in expressions.formulas_called([require]) for root in formula.expressions)]
        loops = [
            loop for root in roots for node in walk(root) if isinstance(node, Comprehension) for loop in node.loops
        ]
        for name, named in entry.items():
            if not any(name in loop.names for loop in loops):
                message = Text(f"`require` has no loop over '{name}'", f"в `require` нет перебора по «{name}»")
                named.report(
                    Fault(message, Text("Name a variable of `all` or `any`.", "Укажите переменную из `all` или `any`."))
                )
    return {name: named.text for name, named in entry.items()}


def _basis(entry: Entry) -> str:
    return "declared" if "withdrawn" in entry else "computed"


def _named_once(entries: list[Entry], key: str) -> list[Entry]:
    seen: dict[str, Entry] = {}
    for entry in entries:
        name = entry[key].data
        if isinstance(name, str) and seen.setdefault(name, entry) is not entry:
            entry[key].report(repeated(name, seen[name]))
    return [entry for entry in entries if isinstance(entry[key].data, str)]


def _display(name: str, entry: Entry, scope: Scope) -> Display | None:
    value, when = expression(entry["value"], scope), expression(entry["when"], scope, BOOLEAN)
    return Display(name, entry["title"].text, value, when, entry["symbol"].text) if value else None


def _contests(entry: Entry, scope: Scope) -> list[Contest]:
    def contest(text: str) -> Contest:
        field = known_field(text.strip().removesuffix("[]"), scope.model) if "[]" in text else None
        node = None
        if field is None and isinstance(read := scope.check(parse(text)), Read):
            field, node = read.source, read
        if field is None or field.kind == "object" or field.derived:
            message = Text(f"'{text}' is no field that a project gives", f"«{text}» — не поле, задаваемое в проекте")
            raise Fault(
                message,
                Text("Write f.pressure or foundations[].pressure.", "Пишите f.pressure или foundations[].pressure."),
            )
        return Contest(field.path, node)

    return [each for part in ([entry] if isinstance(entry.data, str) else entry) if (each := part.read(contest))]


def _check_ids(data: str | list[str]) -> list[str]:
    ids = [data] if isinstance(data, str) else data
    for full_id in ids:
        if not re.fullmatch(r"[^\s:/]+:[^:/]+/[^\s:/]+", full_id):
            message = Text(f"'{full_id}' is not a check's full id", f"«{full_id}» не является полным именем проверки")
            raise Fault(message, Text("Write pack:clause/id.", "Пишите так: пакет:пункт/имя."))
    return ids
