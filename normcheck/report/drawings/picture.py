"""A drawing as a picture in a Word document. It is made from the same SVG, with a font that comes with us."""

from __future__ import annotations

import io
from importlib import resources
from pathlib import Path
from typing import Any

from docx.enum.text import WD_ALIGN_PARAGRAPH
from docx.shared import Mm, Pt

from normcheck.core.text import Text, harmless
from normcheck.report.drawings.canvas import Drawing

_ZOOM = 2.5  # about 260 dots an inch
_TALLEST_MM = 215


def font_files() -> list[Path]:
    """Drawings are laid out for this font."""
    fonts = resources.files("fontpkg_fira_sans_condensed") / "files"
    return [Path(str(fonts / f"FiraSansCondensed-{weight}.ttf")) for weight in ("Regular", "Bold")]


def png(drawing: Drawing) -> bytes:
    import resvg_py

    return bytes(
        resvg_py.svg_to_bytes(
            svg_string=str(drawing.svg).replace("<svg ", '<svg xmlns="http://www.w3.org/2000/svg" ', 1),
            background="#fff",
            zoom=_ZOOM,
            skip_system_fonts=True,  # the same bytes on every machine
            font_files=list(map(str, font_files())),
        )
    )


def add_picture(document: Any, drawing: Drawing, lang: str, number: int | None = None, width_mm: float = 170) -> None:
    """Adds the picture, its note and its caption to a python-docx document, and keeps them on one page."""
    title = harmless(drawing.title(lang))
    paragraphs = [document.add_paragraph()]
    width = min(width_mm, _TALLEST_MM * drawing.width / drawing.height)
    picture = paragraphs[0].add_run().add_picture(io.BytesIO(png(drawing)), width=Mm(width))
    picture._inline.docPr.set("descr", title)
    if drawing.note:
        paragraphs.append(document.add_paragraph())
        paragraphs[-1].add_run(harmless(drawing.note(lang))).font.size = Pt(9)
    lead = "" if number is None else Text(f"Figure {number}. ", f"Рисунок {number} — ")(lang)
    paragraphs.append(document.add_paragraph(lead + title))
    for paragraph in paragraphs:
        paragraph.alignment = WD_ALIGN_PARAGRAPH.CENTER
        paragraph.paragraph_format.first_line_indent = Mm(0)
        paragraph.paragraph_format.keep_together = True
        paragraph.paragraph_format.keep_with_next = paragraph is not paragraphs[-1]
    paragraphs[-1].paragraph_format.space_after = Pt(12)
