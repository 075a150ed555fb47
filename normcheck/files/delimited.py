"""Reads a CSV file as a sheet."""

from __future__ import annotations

import csv
import io
import re
from pathlib import Path

from normcheck.core.errors import Place, refusal
from normcheck.core.text import Text
from normcheck.files.sheets import MOST_AREA, MOST_CELLS, MOST_COLUMNS, MOST_ROWS, Sheet, too_large


def read_delimited(path: Path, text: str) -> Sheet:
    declared = re.match(r'"?sep=(.)"?\n', text)
    delimiter = declared[1] if declared else _delimiter(text)
    if text.count("\n") > MOST_ROWS or text.count(delimiter) > MOST_CELLS:
        raise too_large(path)
    reader = csv.reader(io.StringIO(text), delimiter=delimiter, skipinitialspace=delimiter != "\t", strict=True)
    rows: list[list[str | None]] = []
    lines = [1]
    try:
        for row in reader:
            rows.append([] if declared and not rows else [cell.strip() or None for cell in row])
            lines.append(reader.line_num + 1)
    except csv.Error as error:
        message = Text(f"not valid CSV: {error}", f"нарушен формат CSV: {error}")
        raise refusal(Place(str(path), lines[-1]), message, Text("Check the quotes.", "Проверьте кавычки.")) from None
    width = max(map(len, rows), default=0)
    if width > MOST_COLUMNS or width * len(rows) > MOST_AREA:
        raise too_large(path)
    padded = [row + [None] * (width - len(row)) for row in rows]
    return Sheet(str(path), "", padded, lines=lines, widths=list(map(len, rows)), delimiter=delimiter)


def _delimiter(text: str) -> str:
    """A comma is the last resort, since it is also the decimal sign and stands before units."""
    lines = [line for line in re.sub(r'"[^"]*"', "_", text[:100_000]).splitlines() if line.strip()]
    counts = {sign: sum(sign in line for line in lines) for sign in ";\t|"}
    best = max(counts, key=lambda sign: counts[sign])
    return best if counts[best] >= max(1, min(2, len(lines)), sum("," in line for line in lines) / 2) else ","
