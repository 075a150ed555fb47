"""What the writers of Word and Excel files share."""

import datetime
import io
import re
import zipfile
from typing import Any

from normcheck.base.text import harmless

_LONGEST_CELL = 32_000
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
