"""A note as plain text."""

from __future__ import annotations

import itertools
import textwrap

from normcheck.core.text import harmless
from normcheck.engine.notation.sheet import Worksheet
from normcheck.report.notes.layout import plain_words, shares
from normcheck.report.notes.parts import Grid, Headline, Passage, Portion
from normcheck.report.page import Page
from normcheck.report.working.text import write_text

_GAP = " | "


def write_note(parts: list[Portion], page: Page) -> None:
    for part in parts:
        if isinstance(part, Headline):
            (page.heading if part.level else page.add)(part.text)
        elif isinstance(part, Passage) and part.style == "point":
            page.add("– " + plain_words(part.words), 2)
        elif isinstance(part, Passage):
            page.add(plain_words(part.words), hang=0, bold=part.style == "strong")
        elif isinstance(part, Grid):
            _table(part, page)
        elif isinstance(part, Worksheet):
            write_text(page, part, 2)


def _table(grid: Grid, page: Page) -> None:
    room = page.width - 2 - len(_GAP) * (len(grid.head) - 1)
    widths = [max(int(each), 4) for each in shares(grid, room, stretch=False)]
    page.add(grid.caption)
    for n, row in enumerate([grid.head, *grid.rows], -1):
        own = [*widths[: len(row) - 1], sum(widths[len(row) - 1 :]) + len(_GAP) * (len(widths) - len(row))]
        cells = [textwrap.wrap(harmless(plain_words(cell)), width) for cell, width in zip(row, own, strict=True)]
        for line in itertools.zip_longest(*cells, fillvalue=""):
            page.add_unwrapped(_GAP.join(text.ljust(width) for text, width in zip(line, own, strict=True)).rstrip(), 2)
        if n < 0:
            page.add_unwrapped("-+-".join("-" * width for width in widths), 2)
    page.add()
