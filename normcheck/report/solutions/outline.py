"""Puts the note of a numerical model together. The terminal shows only its results and what they rest on."""

from __future__ import annotations

from normcheck.core.grammar import capital
from normcheck.core.text import Text, joined
from normcheck.core.version import __version__
from normcheck.report import wording
from normcheck.report.models import NEVER_CLEARS
from normcheck.report.notes.naming import by_title
from normcheck.report.notes.parts import Headline, Pen, Portion
from normcheck.report.page import some
from normcheck.report.solutions import cavities, rafts
from normcheck.solving.runs import NOT_CONVERGED, SOLVED
from normcheck.solving.solution import ModelStudy

_RUNS = {
    "arch": Text("the arch and the movements", "свод и перемещения"),
    "stability": Text("the stability factor", "коэффициент устойчивости"),
    "critical_cavity": Text("the critical cavity", "критическая полость"),
    "raft": Text("the raft", "плита"),
}
_UNCHECKED = Text(
    "No engineer has checked this model. It is a second opinion, and does not replace the designer's analysis",
    "Модель не проверена инженером. Это поверочный расчёт; расчёта проектировщика он не заменяет",
)


def solution_outline(study: ModelStudy, lang: str, whole: bool) -> list[Portion]:
    pen, model = Pen(lang), cavities if study.model == "cavity" else rafts
    pen.parts.append(Headline(0, model.TITLE(lang)))
    if name := study.dataset.get("name", 0):
        pen.say(Text("Project: ", "Объект: "), name)
    if whole:
        pen.heading(1, Text("Source data", "Исходные данные"))
        model.write_inputs(study, pen)
        _assumptions(study, pen)
        pen.heading(1, Text("Method and its limits", "Метод расчёта и область его применения"))
        for paragraph in model.METHOD:
            pen.say(paragraph)
    pen.heading(1, Text("Results", "Результаты"))
    model.write_results(study, pen, whole)
    _without_numbers(study, pen)
    if not whole:
        _assumptions(study, pen)
    elif drawings := model.drawings(study, lang):
        pen.heading(1, Text("Drawings", "Схемы"))
        pen.parts += drawings
    pen.heading(1, Text("Conclusion", "Вывод"))
    model.write_conclusion(study, pen)
    pen.say(NEVER_CLEARS + ": " + model.WHY_NEVER, style="strong")
    pen.say(_UNCHECKED)
    if whole:
        pen.say(Text("Made by the program ", "Расчёт выполнен программой ") + f"normcheck {__version__}", style="small")
    return pen.parts


def _assumptions(study: ModelStudy, pen: Pen) -> None:
    posed = [each.posed for each in study.subjects]
    points = by_title(dict.fromkeys(use for each in posed for use in each.assumed))
    points += dict.fromkeys(text for each in posed for text in each.simplified)
    _listed(pen, Text("Assumed:", "Принято:"), points)
    _listed(pen, Text("In reading the files:", "При чтении файлов:"), list(map(wording.notice, study.dataset.notices)))


def _without_numbers(study: ModelStudy, pen: Pen) -> None:
    reasons: dict[Text, list[str]] = {}
    for each in study.subjects:
        lacking = joined("; ", by_title(each.posed.missing))
        found = [each.posed.why, lacking and Text("not given: ", "не указано: ") + lacking]
        for name, ending in each.endings.items():
            stalled = Text(" (did not converge)", " (расчёт не сошёлся)") if ending.status == NOT_CONVERGED else ""
            found += [capital(_RUNS[name]) + stalled + ". " + ending.why] * (ending.status != SOLVED)
        for reason in filter(None, found):
            reasons.setdefault(reason, []).append(each.posed.subject)
    points = [some(subjects, 20) + ": " + reason for reason, subjects in reasons.items()]
    _listed(pen, Text("No number was found:", "Результат не получен:"), points)


def _listed(pen: Pen, lead: Text, points: list[Text]) -> None:
    pen.say(lead if points else "")
    for point in points:
        pen.say(point, style="point")
