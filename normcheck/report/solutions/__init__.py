"""The results of a numerical model, as data and as a note."""

from __future__ import annotations

from typing import Any

from normcheck.core.errors import InputError, Problem, refusal
from normcheck.core.text import NO_TEXT, Text, language
from normcheck.report.data import json_text
from normcheck.report.page import Page
from normcheck.report.solutions.data import solution_data
from normcheck.solving.runs import REFUSED
from normcheck.solving.solution import ModelStudy

__all__ = ["Solution"]
_NOTHING = {
    "cavity": (
        "boreholes",
        Text("no borehole reaches the karstic rock", "ни одна скважина не вскрыла карстующиеся породы"),
        Text("Give the boreholes with their layers and soils.", "Укажите скважины, их слои и грунты."),
    ),
    "raft": (
        "foundations",
        Text("no foundation is a raft or a cap like one", "среди фундаментов нет плиты или плитного ростверка"),
        Text("Give its type, and for a pile cap its thickness.", "Укажите тип фундамента, а для ростверка — толщину."),
    ),
}


class Solution(ModelStudy):
    """A language is "ru" or "en", or else the locale's."""

    def to_dict(self, lang: str | None = None) -> dict[str, Any]:
        return solution_data(self, language(lang))

    def refuse_if_empty(self) -> None:
        """Raises `InputError`, with each place and cause, if the model could take nothing."""
        if not self.subjects:
            path, message, hint = _NOTHING[self.model]
            raise refusal(self.dataset.locate(path, 0), message, hint)
        if any(ending.status != REFUSED for each in self.subjects for ending in each.endings.values()):
            return
        problems = []
        for each in self.subjects:
            place = self.dataset.locate(f"{each.posed.path}[]", each.posed.row)
            whys = [each.posed.why, *(ending.why for ending in each.endings.values())]
            problems += [Problem(place, why, NO_TEXT) for why in whys if why]
            for use, cell in zip(each.posed.missing, each.posed.missing_cells, strict=True):
                message = Text("the model needs this value: ", "для расчёта нужно значение: ") + use.title
                problems.append(Problem(self.dataset.locate(*cell), message, Text("Give it.", "Укажите его.")))
        raise InputError(problems)

    def rendered(self, form: str, page: Page) -> bytes:
        """`form` is json, text, html or docx. `page` gives the language, and for text the width and the colour."""
        if form == "json":
            return json_text(self.to_dict(page.lang)).encode()
        from normcheck.report.notes.writers import rendered_parts
        from normcheck.report.solutions.outline import solution_outline

        return rendered_parts(solution_outline(self, page.lang, whole=form != "text"), form, page)
