"""A note as one HTML file that needs no network, and prints on A4."""

from __future__ import annotations

from collections.abc import Iterator
from pathlib import Path

from markupsafe import Markup

from normcheck.core.text import Text, harmless
from normcheck.engine.notation.sheet import Worksheet
from normcheck.report.notes.layout import centred, shares
from normcheck.report.notes.parts import Grid, Headline, Passage, Portion, Words
from normcheck.report.working.html import STYLE, symbol_html, working_html

_PAGE = Markup("""<!DOCTYPE html>
<html lang="{lang}">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>{title}</title>
<style>{style}</style>
</head>
<body>
{body}
</body>
</html>
""")
_FIGURE = Markup('<figure>{}<p class="small">{}</p><figcaption>{}</figcaption></figure>')


def note_html(parts: list[Portion], lang: str) -> bytes:
    style = Markup((Path(__file__).parent / "note.css").read_text(encoding="utf-8")) + STYLE
    title = next(part.text for part in parts if isinstance(part, Headline))
    body = Markup("\n").join(note_elements(parts, lang))
    return harmless(_PAGE.format(lang=lang, title=title, style=style, body=body)).encode()


def note_elements(parts: list[Portion], lang: str) -> Iterator[Markup]:
    figures = 0
    for part in parts:
        if isinstance(part, Headline):
            yield Markup("<h{0}>{1}</h{0}>").format(part.level + 1, part.text)
        elif isinstance(part, Passage):
            yield Markup('<p class="{}">{}</p>').format(part.style, _line(part.words))
        elif isinstance(part, Grid):
            yield _table(part)
        elif isinstance(part, Worksheet):
            yield working_html(part)
        else:
            figures += 1
            caption = Text(f"Figure {figures}. ", f"Рисунок {figures} — ") + part.title
            yield _FIGURE.format(part.svg, part.note(lang), caption(lang))


def _line(words: Words) -> Markup:
    return Markup("").join(each if isinstance(each, str) else symbol_html(each) for each in words)


def _table(grid: Grid) -> Markup:
    middle = centred(grid)
    head = Markup('<th scope="col" style="width: {:.0f}%">{}</th>')
    rows = [Markup("").join(head.format(w, _line(each)) for w, each in zip(shares(grid, 100), grid.head, strict=True))]
    for row in grid.rows:
        spans = [1] * (len(row) - 1) + [len(middle) - len(row) + 1]
        cells = [
            Markup("<td{}>{}</td>").format(
                Markup(f' colspan="{span}"' if span > 1 else ' class="middle"' * is_middle), _line(cell)
            )
            for cell, span, is_middle in zip(row, spans, middle, strict=False)
        ]
        rows.append(Markup("").join(cells))
    body = [
        Markup('<tr class="strong">{}</tr>' if n in grid.strong else "<tr>{}</tr>").format(row)
        for n, row in enumerate(rows[1:])
    ]
    table = Markup('<table class="grid"><caption>{}</caption>\n<thead><tr>{}</tr></thead>\n<tbody>{}</tbody></table>')
    return table.format(grid.caption, rows[0], Markup("\n").join(body))
