"""The sheet of results in an Excel report, and the decisions that a reviewer fills into it."""

from __future__ import annotations

import datetime
from pathlib import Path

from normcheck.core.document import Address, Document
from normcheck.core.errors import Place, refusal
from normcheck.core.text import Text
from normcheck.files.sheets import read_workbook
from normcheck.review.records import FORMAT, Record, records_in

# Those of the sheet's columns that are read back, by the keys of a record.
HEADERS = {
    "id": Text("Check", "Проверка"),
    "subject": Text("Subject", "Объект"),
    "decision": Text("Decision", "Решение"),
    "by": Text("Reviewer", "Эксперт"),
    "date": Text("Date", "Дата"),
    "grounds": Text("Grounds", "Обоснование"),
    "rule_sha256": Text.of("rule_sha256"),
    "inputs_sha256": Text.of("inputs_sha256"),
    "project_sha256": Text.of("project_sha256"),
}
_KEYS = {name: key for key, header in HEADERS.items() for name in (header.en, header.ru)}


def read_sheet_records(path: Path) -> list[Record]:
    """The rows that have anything filled in. One with no date is dated when the file was last saved."""
    for sheet in read_workbook(path):
        columns = {_KEYS[name]: n for n, name in enumerate(sheet.rows[0] if sheet.rows else ()) if name in _KEYS}
        if columns.keys() == HEADERS.keys():
            break
    else:
        message = Text("this is not an Excel report of normcheck", "это не отчёт normcheck в формате Excel")
        hint = Text(
            "Keep its header row and its hidden columns.", "Сохраняйте его строку заголовков и скрытые столбцы."
        )
        raise refusal(Place(str(path)), message, hint)
    saved = datetime.date.fromtimestamp(path.stat().st_mtime)
    entries, cells = list[dict[str, object]](), dict[Address, Place]()
    for number, row in enumerate(sheet.rows[1:], 1):
        entry = {key: row[n] for key, n in columns.items()}
        if entry["decision"] or entry["grounds"]:
            for key, n in columns.items():
                cells["decisions", len(entries), key] = sheet.place(number, n)
            entries.append(entry | {"date": entry["date"] or saved})
    return records_in(Document({"format": str(FORMAT), "decisions": entries}, str(path), cells=cells))
