"""The sheet of results in an Excel report, and the decisions that a reviewer fills into it."""

from __future__ import annotations

import re
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from normcheck.core.document import Address, Document
from normcheck.core.errors import Place, refusal
from normcheck.core.text import Text
from normcheck.files.sheets import Sheet
from normcheck.files.workbooks import read_workbook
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
# Hidden as the hashes are. Reports of release 0.1 do not have them.
LATER_HEADERS = {key: Text.of(key) for key in ("seal", "project", "project_traits", "carried_from", "shared")}
REVIEWERS = ("decision", "by", "date", "grounds")
_KEYS = {name: key for key, header in (HEADERS | LATER_HEADERS).items() for name in (header.en, header.ru)}
_MOST_ROWS_ABOVE = 20
_NAMED = ("Project: ", "Объект: ")  # how a report of release 0.1 gave the name, on its other sheet
_NOT_HERE = Text(
    "this row takes no decision: a computed `pass` cannot be rejected, and missing data can only be supplied",
    "в этой строке решение не принимается: `pass` по расчёту не отклоняют, а недостающие данные нужно представить",
)
_WHERE = Text(
    "Clear the row's cells. Decisions go in the yellow ones; keep the hidden columns.",
    "Очистите ячейки строки. Решения вносят в жёлтые ячейки; скрытые столбцы нужно сохранить.",
)


def shared_cell(seals: Mapping[str, str]) -> str | None:
    return ";".join(f"{sha256} {name}" for name, sha256 in seals.items()) or None


def _read_shared(cell: object) -> dict[str, str]:
    parts = (part.partition(" ") for part in re.split(";(?=[0-9a-f]{64} )", str(cell or "")) if part)
    return {name: sha256 for sha256, _, name in parts}


def filled_rows(sheet: Sheet) -> int:
    """How many rows a reviewer has written in, even if the sheet can no longer be read as a review."""
    for top, header in enumerate(sheet.rows[:_MOST_ROWS_ABOVE]):
        columns = _columns(header)
        if len(columns) >= 4 and columns.keys() & {"decision", "rule_sha256"}:
            own = [columns[key] for key in REVIEWERS if key in columns]
            return sum(any(row[n] for n in own) for row in sheet.rows[top + 1 :])
    return 0


def _columns(header: list[Any]) -> dict[str, int]:
    return {_KEYS[name]: n for n, name in enumerate(header) if name in _KEYS}


def _project_name(sheets: list[Sheet]) -> str | None:
    lines = (row[0] for sheet in sheets for row in sheet.rows[:_MOST_ROWS_ABOVE] if row)
    return next((line.partition(": ")[2] for line in lines if isinstance(line, str) and line.startswith(_NAMED)), None)


def read_sheet_records(path: Path) -> list[Record]:
    """The rows that have a decision or grounds. A file's own date says nothing, so a row with none stays undated."""
    sheets = read_workbook(path)
    for sheet in sheets:
        columns = _columns(sheet.rows[0] if sheet.rows else [])
        if columns.keys() >= HEADERS.keys():
            break
    else:
        message = Text("this is not an Excel report of normcheck", "это не отчёт normcheck в формате Excel")
        hint = Text(
            "Keep its header row and its hidden columns.", "Сохраняйте его строку заголовков и скрытые столбцы."
        )
        raise refusal(Place(str(path)), message, hint)
    named = {"project": _project_name(sheets)}
    entries, cells = list[dict[str, object]](), dict[Address, Place]()
    for number, row in enumerate(sheet.rows[1:], 1):
        entry = {key: row[n] for key, n in columns.items()}
        if entry["decision"] or entry["grounds"]:
            if not any(entry[key] for key in HEADERS if key.endswith("sha256")):
                raise refusal(sheet.place(number, columns["decision"]), _NOT_HERE, _WHERE)
            entry["shared"] = _read_shared(entry.get("shared"))
            for key, n in columns.items():
                cells["decisions", len(entries), key] = sheet.place(number, n)
            entries.append(named | entry)
    return records_in(Document({"format": str(FORMAT), "decisions": entries}, str(path), cells=cells))
