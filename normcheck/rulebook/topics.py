"""Builds topics from their entries."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from pathlib import Path

from normcheck.core.errors import Fault, InputError
from normcheck.core.spelling import suggestion
from normcheck.core.text import Text
from normcheck.core.units import parse_unit
from normcheck.files.reading import read_document
from normcheck.language.checker import Scope
from normcheck.language.printer import printed
from normcheck.language.tree import Compare, Loop, Node, Operation, resolved
from normcheck.language.types import BOOLEAN
from normcheck.model.declarations import known_field
from normcheck.model.fields import list_around
from normcheck.model.values import read_boolean, read_value
from normcheck.rulebook import expressions
from normcheck.rulebook.entries import Entry, repeated
from normcheck.rulebook.expressions import expression, guards
from normcheck.rulebook.folder import Expressions
from normcheck.rulebook.library import OtherPack, PackLibrary
from normcheck.rulebook.pack import Check, Pack
from normcheck.rulebook.replacements import id_key
from normcheck.rulebook.structure import absent_key, misshapen, one_of
from normcheck.rulebook.survey import fields_read
from normcheck.rulebook.topic import Compared, Measurand, Method, Topic


def topics_apart(file: Path, pack: Pack, other_pack: OtherPack) -> list[Topic]:
    """The topics of a shipped pack, which are loaded after it and only for a note. Raises `InputError`."""
    document = read_document(file)
    root = Entry(document.data, document, (), misshapen(document), Expressions())
    library = PackLibrary(pack.id, [], pack.model, other_pack, pack.definitions)
    topics = TopicBuilder(pack.id, pack.designation, Scope(pack.model, library), pack.checks).topics([root])
    if document.problems:
        raise InputError(document.problems)
    return topics


class TopicBuilder:
    def __init__(self, pack: str, designation: str, scope: Scope, checks: Iterable[Check]) -> None:
        self.pack, self.designation, self.scope = pack, designation, scope
        self.checks = {check.id.partition(":")[2]: check for check in checks}

    def topics(self, roots: list[Entry]) -> list[Topic]:
        entries: dict[str, Entry] = {}
        for name, entry in (pair for root in roots for pair in root["topics"].items()):
            if entries.setdefault(name, entry) is not entry:
                entry.report(repeated(name, entries[name]))
        return [topic for name, entry in entries.items() if entry.sound and (topic := self._topic(name, entry))]

    def _topic(self, name: str, entry: Entry) -> Topic | None:
        if (inside := _entered(entry["for"], self.scope)) is None:
            return None
        before = len(entry.document.problems)
        methods = [self._method(own, each, inside) for own, each in entry["calculations"].items()]
        topic = Topic(
            name=name,
            pack=self.pack,
            title=entry["title"].text,
            purpose=entry["purpose"].text,
            loops=inside.loops,
            applies=guards(entry["applies"], inside.scope),
            presumes=dict(filter(None, (self._setting(path, each) for path, each in entry["presumes"].items()))),
            methods=[method for method in methods if method],
            checks=[found for each in entry["checks"] if (found := self._compared(each))],
            optional=[each.data for each in entry["optional"]] if "optional" in entry else None,
            place=entry.place,
        )
        if len({method.chosen_by[0] for method in topic.methods if method.chosen_by}) > 1:
            message = Text("the alternatives are chosen by different fields", "методы выбираются по разным полям")
            entry["calculations"].report(Fault(message, Text("Use one field.", "Используйте одно поле.")))
        if len(entry.document.problems) == before:
            self._hold_to_what_it_reads(topic, entry["optional"])
        return topic

    def _hold_to_what_it_reads(self, topic: Topic, optional: Entry) -> None:
        checks = [self.checks[each.check.partition(":")[2]] for each in topic.checks]
        read = fields_read([*topic.expressions, *(node for check in checks for node in check.expressions)])
        for entry in [entry for entry in optional if entry.data not in read]:
            message = Text(f"the topic does not read '{entry.data}'", f"расчёт не использует поле «{entry.data}»")
            entry.report(Fault(message, suggestion(entry.data, read)))

    def _method(self, name: str, entry: Entry, subject: _Inside) -> Method | None:
        if ("value" in entry) == ("limit_of" in entry):
            entry.report(one_of("value", "limit_of"))
            return None
        if "across" in entry and "governs" not in entry:
            entry.report(absent_key("governs"))
        if (row := _entered(entry["across"], subject.scope)) is None:
            return None
        _, scope = expressions.steps(entry["let"], row.scope)
        check = entry["limit_of"].read(self._check)
        limit = entry["limit_of"].read(lambda _: _limit(check, [*subject.loops, *row.loops])) if check else None
        sought = _measure(entry, scope, limit)
        if sought and sought.value.type.kind != "number":
            message = Text("a calculation must give a number", "результатом расчёта должно быть число")
            entry["value"].report(Fault(message, Text("Put it in `columns`.", "Перенесите это в `columns`.")))
        chosen = [self._setting(path, each) for path, each in entry["chosen_by"].items()]
        if sought is None:
            return None
        return Method(
            name=name,
            title=entry["method"].text or sought.title,
            reference=", ".join(filter(None, [self.designation, entry["reference"].data])),
            about=entry["about"].text,
            limits=entry["limits"].text,
            when=expression(entry["when"], subject.scope, BOOLEAN),
            across=row.loops,
            counts=guards(entry["counts"], scope),
            guards=guards(entry["valid"], scope),
            cautions=guards(entry["cautions"], scope),
            sought=sought,
            columns=[column for each in entry["columns"] if (column := _measure(each, scope))],
            largest=entry["governs"].data != "least",
            optional=bool(entry["optional"].read(read_boolean)),
            chosen_by=next(((path, str(word)) for path, word in filter(None, chosen)), None),
            limit_of=check.id if check else "",
            stands_for=entry["stands_for"].read(lambda path: self._stand_in(path, sought, subject.loops)) or "",
        )

    def _stand_in(self, path: str, sought: Measurand, loops: list[Loop]) -> str:
        field, items = (
            known_field(path, self.scope.model),
            [kind for each in _variables(loops) for kind in each.values()],
        )
        is_its_own = f"{list_around(path)}[]" in ("[]", *items)
        if field.kind != "number" or field.unit.dimension != sought.value.type.dimension or not is_its_own:
            raise Fault(
                Text(f"the result cannot stand for '{path}'", f"результат не может заменить поле «{path}»"),
                Text("Name a number of the subject, of the same dimension.", "Нужно число объекта той же размерности."),
            )
        return path

    def _setting(self, path: str, entry: Entry) -> tuple[str, bool | str] | None:
        def setting(raw: object) -> tuple[str, bool | str]:
            field = known_field(path, self.scope.model)
            is_truth = field.kind == "boolean" and entry.address[-2] == "presumes"
            if not (field.choices or is_truth) or (list_around(path) and entry.address[-2] == "chosen_by"):
                raise Fault(
                    Text(f"'{path}' cannot be set here", f"поле «{path}» здесь задать нельзя"),
                    Text("Name a field with choices.", "Нужно поле с вариантами на выбор."),
                )
            value = read_value(raw, field)
            return path, value if isinstance(value, bool) else str(value)

        return entry.read(setting)

    def _check(self, name: str) -> Check:
        for own, check in self.checks.items():
            if id_key(check.id) == id_key(f"{self.pack}:{name}") or name == own:
                return check
        message = Text(f"the pack has no check '{name}'", f"в пакете нет проверки «{name}»")
        raise Fault(message, suggestion(name, self.checks))

    def _compared(self, entry: Entry) -> Compared | None:
        if (check := entry["check"].read(self._check)) is None:
            return None
        scope = self.scope
        for loop in check.loops:
            kinds = (source.type.element for source in loop.sources)
            scope = scope.with_variables(dict(zip(loop.names, kinds, strict=True)))
        return Compared(check.id, expression(entry["when"], scope, BOOLEAN), bool(entry["working"].read(read_boolean)))


@dataclass(frozen=True, slots=True)
class _Inside:
    loops: list[Loop]
    scope: Scope


def _entered(entry: Entry, scope: Scope) -> _Inside | None:
    found = ([], scope) if entry.data is None else expressions.subjects(entry, scope)
    if found:
        expressions.unambiguous(entry, [child for loop in found[0] for child in loop.children()])
    return _Inside(*found) if found else None


def _measure(entry: Entry, scope: Scope, value: Node | None = None) -> Measurand | None:
    value = value or expression(entry["value"], scope)
    if value and "drawn" in entry and (value.type.kind, value.type.dimension) != ("number", parse_unit("m").dimension):
        message = Text("what is drawn must be a length", "на схеме можно показать только длину")
        entry["drawn"].report(Fault(message, Text("Remove `drawn`.", "Уберите `drawn`.")))
    return Measurand(entry["title"].text, entry["symbol"].text, value, entry["drawn"].data or "") if value else None


def _limit(check: Check, loops: list[Loop]) -> Node:
    """The right side of a check's comparison, which every branch of a choice must share."""
    limits: dict[str, Node | None] = {}
    waiting = [resolved(check.require)] if check.require else []
    for node in waiting:
        if isinstance(node, Operation) and node.op == "if":
            waiting += map(resolved, node.operands[1:])
        elif isinstance(node, Compare) and len(node.ops) == 1:
            limits[printed(node.operands[1])] = node.operands[1]
        else:
            limits[""] = None
    if len(limits) != 1 or not (limit := limits.popitem()[1]) or _variables(check.loops) != _variables(loops):
        raise Fault(
            Text(f"{check.id} has no single limit for these subjects", f"у {check.id} нет одного предела для них"),
            Text("It needs one comparison, and the same `for`.", "Нужны одно сравнение и тот же `for`."),
        )
    return limit


def _variables(loops: list[Loop]) -> list[Mapping[str, str]]:
    return [{n: source.type.element.path for n, source in zip(each.names, each.sources, strict=True)} for each in loops]
