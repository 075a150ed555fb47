"""A calculation note: one topic worked out for one project, as a document. Each writer is imported when it is used."""

from __future__ import annotations

import os
from collections.abc import Sequence
from pathlib import Path
from typing import Any

from normcheck.core.errors import Place, refusal
from normcheck.core.text import Text, language
from normcheck.engine.topics.study import Study
from normcheck.files.writing import replace_whole
from normcheck.report.data import json_text
from normcheck.report.formats import SUFFIXES
from normcheck.report.page import Page

__all__ = ["FORMATS", "Note"]
FORMATS = ["text", "docx", "html", "json"]


class Note(Study):
    """A language is "ru" or "en", or else the locale's."""

    files: Sequence[Path] = ()  # all that was read, which `write` never overwrites

    def to_dict(self, lang: str | None = None) -> dict[str, Any]:
        from normcheck.report.notes.data import note_data

        return note_data(self, language(lang))

    def to_text(self, lang: str | None = None) -> str:
        return self.rendered("text", Page(language(lang))).decode()

    def write(self, path: str | os.PathLike[str], lang: str | None = None) -> None:
        """As .docx, .html, .json or .txt, whole or not at all. Raises `InputError` if the file cannot be written."""
        forms = {SUFFIXES[form]: form for form in FORMATS}
        if (form := forms.get(Path(path).suffix.lower())) is None:
            message = Text("the suffix names no format", "по расширению не определить формат")
            raise refusal(Place(str(path)), message, Text("Use ", "Укажите ") + ", ".join(forms) + ".")
        replace_whole(Path(path), self.rendered(form, Page(language(lang))), self.files)

    def rendered(self, form: str, page: Page) -> bytes:
        """`page` gives the language, and for text the width and the colour."""
        if form == "json":
            return json_text(self.to_dict(page.lang)).encode()
        from normcheck.report.notes.outline import outline
        from normcheck.report.notes.writers import rendered_parts

        return rendered_parts(outline(self, page.lang, with_drawings=form != "text"), form, page)
