"""The words that every kind of report uses for statuses, outcomes and the standing of documents."""

from normcheck.base.text import Text
from normcheck.engine.results import Replacement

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
        "INCOMPLETE: data are missing, or a calculation gives no verdict",
        "ПРОВЕРКА НЕ ЗАВЕРШЕНА: не хватает данных или расчёт не даёт вывода",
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
