"""What to fill in for one topic."""

from __future__ import annotations

from typing import Any

from normcheck.core.text import Text
from normcheck.engine.topics.foresight import wanted
from normcheck.engine.topics.study import Study
from normcheck.model.dataset import NO_ROW, Dataset
from normcheck.report import wording
from normcheck.report.needs import brief_description
from normcheck.report.page import Page, some

_NEEDED = Text("Needed", "Нужно заполнить")
_OPTIONAL = Text(
    "Optional: these refine the result, add a method, or give the conclusion something to compare",
    "Необязательно: эти данные уточняют результат, добавляют метод или нужны для сравнения с проектом",
)
_ENOUGH = Text(
    "This is all that the note can need. Leave blank what does not fit the item, such as the liquidity index of a "
    "sand. Where there are none of a list's items, say so: [] or “yes” at the top of its sheet.",
    "Больше для записки ничего не потребуется. То, что к объекту не относится (например, показатель текучести песка), "
    "оставьте пустым. Если элементов списка нет, так и укажите: [] или «да» вверху его листа.",
)


def write_topic_needs(study: Study, page: Page) -> None:
    found, project = wanted(study), study.project
    page.add(study.topic.title, bold=True)
    for notice in project.notices:
        page.add(wording.notice(notice))
    if study.in_scope.false:
        page.add(Text("Outside the document's scope. ", "Вне области применения документа. ") + study.out_of_scope)
    elif not found.needed:
        page.add(Text("Nothing is missing.", "Все нужные данные есть."))
    for heading, fields in ((_NEEDED, found.needed), (_OPTIONAL, found.optional)):
        if fields:
            page.heading(heading)
        for path, rows in fields.items():
            page.add(some(_places(project, path, rows), 4), 2, hang=4, bold=True)
            page.add(brief_description(project.model, path, page.lang), 6)
        if fields and heading is _NEEDED:
            page.add(_ENOUGH, hang=0, dim=True)


def topic_needs_data(study: Study, lang: str) -> dict[str, Any]:
    found, project = wanted(study), study.project

    def listed(fields: dict[str, list[int]]) -> list[dict[str, Any]]:
        return [
            {
                "field": path,
                "title": project.model.title(path)(lang),
                "unit": project.model.fields[path].unit.name,
                "where": _places(project, path, rows),
            }
            for path, rows in fields.items()
        ]

    return {
        "format": 1,
        "topic": study.topic.id,
        "missing": listed(found.needed),
        "optional": listed(found.optional),
        "notices": [wording.notice(each)(lang) for each in project.notices],
    }


def _places(project: Dataset, path: str, rows: list[int]) -> list[str]:
    return [path if row == NO_ROW else project.name(path, row) for row in rows]
