"""What the writers of Word and Excel files share."""

import datetime
import io
import math
import re
import zipfile
from typing import Any

from normcheck.core.text import harmless

_LONGEST_CELL = 32_000
_LINE, _TALLEST_ROW = 15, 409  # in points
FIXED_TIME = datetime.datetime(2000, 1, 1)


def reproducible(content: bytes) -> bytes:
    """The same archive without the times at which it was written."""
    result = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(content)) as source, zipfile.ZipFile(result, "w") as target:
        for name in source.namelist():
            part = source.read(name)
            if name == "docProps/core.xml":
                part = re.sub(rb"\d{4}-\d\d-\d\dT[\d:]{8}", FIXED_TIME.isoformat().encode(), part)
            target.writestr(zipfile.ZipInfo(name, FIXED_TIME.timetuple()[:6]), part, zipfile.ZIP_DEFLATED)
    return result.getvalue()


def append_row(sheet: Any, values: list[Any]) -> list[Any]:
    """Add a row to an openpyxl sheet and give its cells. Text stays text, even if it starts with `=`."""
    from openpyxl.cell import Cell

    cells = [
        Cell(sheet, 1, 1, value=(harmless(v)[:_LONGEST_CELL] or None) if isinstance(v, str) else v) for v in values
    ]
    for cell in cells:
        if isinstance(cell.value, str):
            cell.data_type, cell.quotePrefix = "s", cell.value.startswith(tuple("=+-@"))
    sheet.append(cells)
    return cells


def font(**style: Any) -> Any:
    """A workbook's usual font in another style."""
    from openpyxl.styles import Font

    return Font(**{"name": "Calibri", "size": 11, **style})


def fit_height(sheet: Any, cells: list[Any]) -> None:
    """Make a row as tall as its wrapped text. Not every program does that when it opens the file."""
    columns = [sheet.column_dimensions[cell.column_letter] for cell in cells]
    lines = [
        sum(math.ceil(1.2 * len(line) / column.width) for line in cell.value.splitlines())
        for cell, column in zip(cells, columns, strict=True)
        if isinstance(cell.value, str) and cell.alignment.wrap_text and not column.hidden
    ]
    sheet.row_dimensions[cells[0].row].height = min(_LINE * max([1, *lines]), _TALLEST_ROW)
