"""How a remark names a clause, a subject and a reviewer's decision."""

from __future__ import annotations

import datetime
import re
from collections.abc import Iterable

from normcheck.core.text import NO_TEXT, Text, joined
from normcheck.engine.assessment import Assessment
from normcheck.engine.explain.conflicts import place_of
from normcheck.engine.explain.labels import whose
from normcheck.engine.results import Result, Signoff
from normcheck.rulebook.pack import Check, Pack

_MOST_REFS = 60
DECISION = {
    "accept": Text("Accepted", "Принято"),
    "reject": Text("Rejected", "Отклонено"),
    "waive": Text("Waived", "Отступление допущено"),
}


def citation(report: Assessment, check: Check) -> str:
    """«п. 6.3.12 СП 499.1325800.2021»: the clause first, as remarks cite it."""
    pack = next(pack for pack in report.packs if pack.id == check.pack)
    clause = check.reference.removeprefix(pack.designation).lstrip(", ")
    return f"{clause} {pack.designation}" if is_numbered(pack) else check.reference


def is_numbered(pack: Pack) -> bool:
    """Whether it goes by a code, which can follow a clause's number as it is. A name would have to be declined."""
    return not re.match(r"\w[a-zа-яё]{3,}", pack.designation)


def citations(report: Assessment, results: Iterable[Result]) -> list[str]:
    checks = dict.fromkeys(check for result in results for check in (result.check, *result.shared_by))
    return list(dict.fromkeys(citation(report, check) for check in checks))


def subject_name(report: Assessment, result: Result) -> Text:
    """«скважина С-1». Nothing for the project as a whole."""
    if result.subject is None:
        return NO_TEXT
    dataset, items = report.dataset, report.items(result)
    if not items:
        return result.subject_title
    names = [whose(dataset, f"{path}.id", row) for path, row in items]
    outermost = [name for name in names if not any(other.ru.startswith(name.ru + ", ") for other in names)]
    named = joined(", ", dict.fromkeys(outermost))
    for label in {label for path, row in items if " " in (label := dataset.get(f"{path}.id", row) or "")}:
        named = Text(named.en.replace(f" {label}", f" “{label}”"), named.ru.replace(f" {label}", f" «{label}»"))
    has_a_word = dataset.model.fields[items[0][0][:-2]].item_title
    return named if has_a_word else Text("item ", "объект ") + named


def references(report: Assessment, results: list[Result]) -> list[str]:
    """Where the design documents state it. Failing that, the sides of a contradiction say where they were read."""
    refs = [report.ref(each) for each in results[:_MOST_REFS]]
    if results and (conflict := results[0].conflict):
        refs += [each.ref or place_of(each) for each in (*conflict.contested[:1], *conflict.against[:1])]
    return list(dict.fromkeys(filter(None, refs)))


def signed(verb: Text, by: str, date: datetime.date | None, grounds: str) -> Text:
    day = Text(date.isoformat(), f"{date:%d.%m.%Y}") if date else Text("no date", "без даты")
    return verb + f" ({by}, " + day + f"): {grounds}"


def decided(made: Signoff) -> Text:
    return signed(DECISION[made.decision], made.by, made.date, made.grounds)


def cited_rule(report: Assessment, full_id: str) -> Text:
    """A check by its clause, and a formula by its title. One that is not in this run has only its id."""
    checks = (citation(report, each.check) for each in report.decisions if each.check.id == full_id)
    rules = (
        rule.title + f" ({pack.designation})"
        for pack in report.packs
        for rule in pack.definitions.values()
        if rule.id == full_id and rule.title
    )
    return next(map(Text.of, checks), None) or next(rules, Text.of(full_id))
