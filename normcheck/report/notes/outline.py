"""Puts a note together, section by section."""

from __future__ import annotations

import datetime
import hashlib
import json

from normcheck.core.grammar import capital, lowered
from normcheck.core.spelling import natural_key
from normcheck.core.text import Text, joined
from normcheck.core.version import __version__
from normcheck.engine.explain.notes import source_notes
from normcheck.engine.topics.study import Study
from normcheck.language.rows.values import resting_on
from normcheck.report import wording
from normcheck.report.notes.calculations import write_calculations
from normcheck.report.notes.conclusion import OUTCOME, write_conclusion
from normcheck.report.notes.inputs import write_inputs
from normcheck.report.notes.parts import Headline, Passage, Pen, Portion
from normcheck.review.citing import subject_name
from normcheck.rulebook.pack import Pack


def outline(study: Study, lang: str, with_drawings: bool) -> list[Portion]:
    pen = Pen(lang)
    _opening(study, pen)
    pen.heading(1, Text("Source data", "Исходные данные"))
    write_inputs(study, pen)
    pen.heading(1, Text("Method and its limits", "Метод расчёта и область его применения"))
    _methods(study, pen)
    pen.heading(1, Text("Calculation", "Расчёт"))
    write_calculations(study, pen)
    _workings_of_checks(study, pen)
    if with_drawings and not study.in_scope.false:
        from normcheck.report.notes.illustrations import note_drawings

        if drawings := note_drawings(study, lang):
            pen.heading(1, Text("Drawings", "Схемы"))
            pen.parts += drawings
    pen.heading(1, Text("Conclusion", "Вывод"))
    write_conclusion(study, pen)
    pen.heading(1, Text("Standing of the source and of this note", "Статус источника и расчёта"))
    _standing(study, pen)
    return pen.parts


def _opening(study: Study, pen: Pen) -> None:
    pen.parts.append(Headline(0, study.topic.title(pen.lang)))
    if name := study.project.get("name", 0):
        pen.say(Text("Project: ", "Объект: "), name)
    if day := study.project.get("date", 0):
        date = datetime.date.fromordinal(int(day))
        pen.say(Text(f"Date of the project: {date.isoformat()}", f"Дата проекта: {date:%d.%m.%Y}"))
    pen.say(Text("Source: ", "Основание: "), _cited(study.pack))
    pen.say(study.topic.purpose)
    if study.outcome in ("incomplete", "non_compliant", "not_applicable"):
        pen.say(OUTCOME[study.outcome], style="strong")


def _cited(pack: Pack) -> Text:
    title = pack.title if pack.title.ru != pack.designation else ""
    return joined(". ", [pack.designation, title, Text("Standing: ", "Статус: ") + wording.STANDING[pack.status]])


def _methods(study: Study, pen: Pen) -> None:
    used = [method for method in study.topic.methods if any(each.method is method for each in study.outcomes)]
    bare: dict[str, list[Text]] = {}
    for method in used or study.topic.methods[:1]:
        if method.about or method.limits:
            limits = Text("Limits: ", "Условия применения: ") + lowered(method.limits) if method.limits else ""
            pen.say(joined(" ", [method.title + f" — {method.reference}.", method.about, limits]))
        else:
            bare.setdefault(method.reference, []).append(lowered(method.title))
    for reference, titles in bare.items():
        pen.say(capital(joined(", ", titles)), f" — {reference}")


def _workings_of_checks(study: Study, pen: Pen) -> None:
    for each in study.verdicts:
        result = each.result
        if (
            each.working
            and result.status in ("pass", "fail", "warn")
            and (sheet := each.report.worksheet(result, pen.lang))
        ):
            where = subject_name(each.report, result)
            pen.heading(
                2, Text("Check: ", "Проверка: ") + lowered(result.check.title) + (" (" + where + ")" if where else "")
            )
            pen.parts.append(sheet)


def _standing(study: Study, pen: Pen) -> None:
    for pack in study.sources:
        pen.say(_cited(pack))
        pen.say(capital(pack.partial))
        pen.say(capital(pack.note))
        pen.say(wording.reading(pack))
    readings = source_notes(resting_on(each.basis for each in study.outcomes if each.value))
    pen.say(Text("How the source is read:", "Принятые прочтения источника:") if readings else "")
    for reading in sorted(readings, key=lambda each: natural_key(each.ru.lstrip("(п. "))):
        pen.say(reading, style="small")
    made = Text("Made by the program ", "Расчёт выполнен программой ") + f"normcheck {__version__}. "
    pen.say(
        made, Text("Checksum of the project: ", "Контрольная сумма проекта: "), project_hash(study)[:16], style="small"
    )
    signatures = Text(
        "Made by ________________   Checked by ________________",
        "Выполнил ________________   Проверил ________________",
    )
    pen.parts += [Passage([]), Passage(pen.words(signatures))]


def project_hash(study: Study) -> str:
    return hashlib.sha256(json.dumps(study.project.plain(), sort_keys=True).encode()).hexdigest()
