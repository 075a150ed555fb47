"""The words that every kind of report uses for statuses, outcomes and the standing of documents."""

from __future__ import annotations

import itertools
import re
from pathlib import Path
from typing import TYPE_CHECKING

from normcheck.core.errors import Problem
from normcheck.core.grammar import capital, sentence
from normcheck.core.grammar import lowered as lowered
from normcheck.core.text import NO_TEXT, Text, joined
from normcheck.core.version import __version__
from normcheck.engine.assessment import Assessment
from normcheck.engine.results import Remedy, Replacement, Signoff
from normcheck.report.models import model_lines
from normcheck.review.citing import decided as decided
from normcheck.rulebook.pack import Pack
from normcheck.rulebook.shelf import is_shipped

if TYPE_CHECKING:
    from normcheck.review.revisions import Change

STATUS = {
    "fail": Text("fail", "нарушено"),
    "missing": Text("missing data", "нет данных"),
    "manual": Text("for review", "на рассмотрение"),
    "warn": Text("warning", "предупреждение"),
    "waived": Text("waived", "допущено отступление"),
    "accepted": Text("accepted", "принято экспертом"),
    "pass": Text("pass", "выполнено"),
    "not_applicable": Text("not applicable", "не применяется"),
    "informative": Text("informative", "справочный"),
}

OUTCOME = {
    "non_compliant": Text("NON-COMPLIANT: binding requirements are not met", "НЕ СООТВЕТСТВУЕТ: нарушены требования"),
    "incomplete": Text(
        "INCOMPLETE: data are missing or contradict one another, or a calculation gives no verdict",
        "ПРОВЕРКА НЕ ЗАВЕРШЕНА: данных не хватает, они противоречивы или расчёт не даёт вывода",
    ),
    "not_applicable": Text(
        "NOT APPLICABLE: no requirement applies, so nothing was checked",
        "НЕ ПРИМЕНИМО: ни одно требование не относится к проекту, ничего не проверено",
    ),
    "needs_review": Text(
        "NEEDS REVIEW: no breach found; questions of judgement are open",
        "ТРЕБУЕТ РАССМОТРЕНИЯ: нарушений не найдено, остались вопросы для эксперта",
    ),
    "compliant_with_waivers": Text("COMPLIANT WITH WAIVERS", "СООТВЕТСТВУЕТ С ОТСТУПЛЕНИЯМИ"),
    "compliant": Text("COMPLIANT", "СООТВЕТСТВУЕТ"),
}

STANDING = {
    "in_force": Text("in force", "действующий"),
    "regional": Text("regional code", "региональные нормы"),
    "draft": Text("DRAFT, not a code in force", "ПРОЕКТ, не действующий норматив"),
    "advisory": Text("ADVISORY, not a code in force", "РЕКОМЕНДАЦИИ, не действующий норматив"),
    "cross_checks": Text("cross-checks, not a code", "не норматив"),
}

LEVEL = {"shall": Text("binding", "обязательное требование"), "should": Text("recommended", "рекомендация")}

BASIS = {
    "computed": Text("computed", "по расчёту"),
    "declared": Text("declared", "по заявлению"),
    "judgement": Text("judged", "экспертно"),
    "informative": STATUS["informative"],
}


def replacement(made: Replacement) -> Text:
    if made.withdrawn:
        return Text(f"Amended: {made.old} is withdrawn by {made.new}", f"Изменение: {made.new} отменяет {made.old}")
    return Text(f"Amended: {made.old} is replaced by {made.new}", f"Изменение: {made.new} заменяет {made.old}")


STATE = {
    "new": Text("New", "Новое"),
    "repeated": Text("Repeated", "Повторно"),
    "unverified": Text("Gone, but not shown to be resolved", "Исчезло, но устранение не подтверждено"),
    "resolved": Text("Resolved", "Устранено"),
}

DISCLAIMER = Text(
    "This report supports a qualified review and does not replace it.",
    "Отчёт помогает квалифицированному эксперту и не заменяет экспертизу.",
)

PARAPHRASE = Text(
    "Requirements are given in our own words and are no quotations: check them against the text of the clause.",
    "Требования изложены своими словами и не являются цитатами: сверяйте их с текстом пункта.",
)


def change(made: Change, named: bool = True) -> Text:
    absent, where = Text("not given", "не указано"), made.name if named else items_in(made.name)
    return made.title + f" ({where})" * bool(where) + ": " + (made.old or absent) + " → " + (made.new or absent)


def signoff(made: Signoff) -> Text:
    text = decided(made)
    if made.lapse:
        return Text("Decision lapsed: ", "Решение утратило силу: ") + made.lapse + ". " + text
    if made.carried_from:
        return text + Text(" [carried over from: ", " [перенесено с объекта: ") + f"{made.carried_from}]"
    earlier = Text(" [made on an earlier revision]", " [принято по прежней редакции проекта]")
    return text + (earlier if made.earlier_revision else "")


def remedies(found: list[Remedy]) -> Text:
    """What would pass. Empty if the result reads no design input."""
    if not found:
        return NO_TEXT
    from normcheck.engine.explain import findings  # only a breach needs it

    helpful = [_input(each) + " " + findings.bound(each.relation, each.value, 12) for each in found if each.value]
    if helpful:
        either = Text("; or ", "; либо ")
        listed = Text(either.en.join(t.en for t in helpful), either.ru.join(t.ru for t in helpful))
        return Text("Would pass with: ", "Требование будет выполнено, если: ") + listed
    alone = Text(
        "No value in range helps by itself: ", "Не помогает изменение в допустимых пределах одной из величин: "
    )
    return alone + joined("; ", map(_input, found))


def _input(remedy: Remedy) -> Text:
    items = items_in(remedy.input.name)
    return lowered(remedy.input.title) + f" ({items})" * bool(items)


def items_in(name: str) -> str:
    """`B1/#2` from `boreholes[B1].layers[#2].soil`."""
    return "/".join(re.findall(r"\[([^\]]*)\]", name))


def counts(report: Assessment) -> Text:
    return joined(" | ", [STATUS[status] + f": {count}" for status, count in report.summary.items()])


def heading(report: Assessment) -> list[Text]:
    """What was checked, against what, and with which amendments."""
    standings = [f"{pack.designation} (" + STANDING[pack.status] + ")" for pack in report.packs]
    named = [Text("Project: ", "Объект: ") + report.project_name] if report.project_name else []
    against = Text("Checked against: ", "Проверено по: ") + joined("; ", standings)
    return [*named, against, *coverage(report), *map(replacement, report.replacements), *notices(report)]


def reading(pack: Pack) -> Text:
    """Who answers for the rules of a pack."""
    if not any(map(is_shipped, itertools.islice(pack.checks, 1))):
        return Text(
            "These rules are the user's own; normcheck does not vouch for them.",
            "Эти правила составлены пользователем; программа за их верность не отвечает.",
        )
    if pack.status == "cross_checks":
        return Text("No engineer has checked these rules.", "Эти правила не проверял ни один инженер.")
    return Text("No engineer has checked our reading of it.", "Наше прочтение документа не проверял ни один инженер.")


def standings(report: Assessment) -> list[Text]:
    """For each pack: its standing, what it lacks of its document, and who has checked it."""
    return [
        joined(
            " ",
            [
                f"{pack.designation}."
                if pack.status == "cross_checks" and pack.note
                else f"{pack.designation} — " + sentence(STANDING[pack.status]),
                *(sentence(capital(each)) for each in (pack.partial, pack.note)),
                reading(pack),
            ],
        )
        for pack in report.packs
    ]


def coverage(report: Assessment) -> list[Text]:
    """What the packs lack of their documents, and which other packs would apply."""
    lines = [f"{pack.designation}: " + pack.partial for pack in report.packs if pack.partial]
    if report.not_run:
        documents, ids = ", ".join(report.not_run.values()), ", ".join(report.not_run)
        lines.append(
            Text(
                f"Would also apply, but not checked: {documents}. Add {ids} to the field norms",
                f"Также применимы, но не проверялись: {documents}. Добавьте {ids} в поле norms",
            )
        )
    return lines + model_lines(report)


def notices(report: Assessment) -> list[Text]:
    return [notice(made) for made in report.dataset.notices]


def notice(made: Problem) -> Text:
    """What was skipped or chosen in reading a table."""
    return joined(": ", [Path(made.file).name + made.place.position, made.message])


def hashes(report: Assessment, length: int = 64) -> list[Text]:
    project = Text("project", "проект") + f" sha256 {report.project_sha256[:length]}"
    packs = [Text.of(f"{pack.id} sha256 {pack.sha256[:length]}") for pack in report.packs]
    return [Text.of(f"normcheck {__version__}"), project, *packs]
