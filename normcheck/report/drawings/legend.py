"""The legend under a drawing."""

from __future__ import annotations

from collections.abc import Callable

from normcheck.core.text import Text
from normcheck.report.drawings.canvas import WIDTH, Canvas

Sample = Callable[[float, float], object]  # draws a sign about this point, within 44 by 18
_COLUMN, _ROW = WIDTH / 2, 25


def draw_legend(canvas: Canvas, top: float, entries: list[tuple[Sample, Text]]) -> float:
    """Two columns, read downwards. Gives the bottom."""
    if not entries:
        return top
    canvas.text(2, top + 8, Text("Legend", "Условные обозначения"), bold=True)
    rows = (len(entries) + 1) // 2
    for n, (sample, label) in enumerate(entries):
        x, y = 2 + _COLUMN * (n // rows), top + 32 + _ROW * (n % rows)
        sample(x + 22, y)
        lines = canvas.wrapped(label, _COLUMN - 56, 10.5)
        for k, line in enumerate(lines):
            canvas.text(x + 51, y + 11 * k - 5.5 * (len(lines) - 1), line, size=10.5)
    return top + 22 + _ROW * rows
