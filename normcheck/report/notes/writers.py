"""Chooses the writer of a note. Each is imported when it is used."""

from normcheck.report.notes.parts import Portion
from normcheck.report.page import Page


def rendered_parts(parts: list[Portion], form: str, page: Page) -> bytes:
    if form == "docx":
        from normcheck.report.notes.word import note_docx

        return note_docx(parts, page.lang)
    if form == "html":
        from normcheck.report.notes.html import note_html

        return note_html(parts, page.lang)
    from normcheck.report.notes.text import write_note

    write_note(parts, page)
    return str(page).encode()
