"""A reviewer's decision as it is stored, and the review file."""

from __future__ import annotations

import contextlib
import dataclasses
import datetime
import re
import textwrap
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from normcheck.core.document import Address, Document
from normcheck.core.errors import Fault, InputError, Place
from normcheck.core.spelling import suggestion
from normcheck.core.text import Text
from normcheck.files.reading import read_document, read_text
from normcheck.model.fields import Field
from normcheck.model.values import read_date, read_value

FORMAT = 1
VERBS = {
    "accept": Text("accept", "принять"),
    "reject": Text("reject", "отклонить"),
    "waive": Text("waive", "допустить отступление"),
}
HEAD = "# Decisions of a review. Of several on one result, the last counts.\nformat: 1\ndecisions:\n"
_HASHES = ("rule_sha256", "inputs_sha256", "project_sha256")
_REQUIRED = ("id", "decision", "by", "date", "grounds", *_HASHES)


@dataclass(frozen=True, slots=True)
class Record:
    """The hashes tie it to what it was made on. `inputs` shows the first of those inputs, for people to read."""

    id: str
    subject: str | None
    decision: str
    by: str
    date: datetime.date
    grounds: str
    rule_sha256: str
    inputs_sha256: str
    project_sha256: str
    inputs: Mapping[str, str] = dataclasses.field(default_factory=dict)
    place: Place = dataclasses.field(default=Place(), compare=False)

    def plain(self) -> dict[str, Any]:
        data = {field.name: getattr(self, field.name) for field in dataclasses.fields(self) if field.name != "place"}
        return {key: value for key, value in (data | {"date": self.date.isoformat()}).items() if value}


def read_records(path: Path) -> list[Record]:
    """Raises `InputError` with every problem."""
    return records_in(read_document(path))


def records_in(document: Document) -> list[Record]:
    data = document.data if isinstance(document.data, dict) else {}
    entries = data.get("decisions") or []
    if data.get("format") != str(FORMAT) or not isinstance(entries, list) or data.keys() - {"format", "decisions"}:
        message = Text("this is not a review file of format 1", "это не файл решений формата 1")
        hint = Text(
            "It has only `format: 1` and the list `decisions`.", "В нём только `format: 1` и список `decisions`."
        )
        document.report((), Fault(message, hint))
        entries = []
    records = [_record(document, ("decisions", n), entry) for n, entry in enumerate(entries)]
    if document.problems:
        raise InputError(document.problems)
    return [record for record in records if record]


def with_record(path: Path, record: Record) -> str:
    """The text of a review file with one more decision. What is there stays as it is, comments too, if it can."""
    import yaml

    from normcheck.files.yaml_reader import read_yaml

    def dumped(records: list[Record]) -> str:
        return yaml.safe_dump([each.plain() for each in records], allow_unicode=True, sort_keys=False, width=110)

    earlier = read_records(path) if path.exists() else []
    if earlier:
        text = read_text(path).rstrip("\n") + "\n"
        indent = re.search(r"^( *)- ", text, re.MULTILINE)
        text += textwrap.indent(dumped([record]), indent[1] if indent else "")
        with contextlib.suppress(InputError):
            if records_in(read_yaml(text, str(path))) == [*earlier, record]:
                return text
    return HEAD + dumped([*earlier, record])


def _record(document: Document, address: Address, entry: Any) -> Record | None:
    entry, values, before = entry if isinstance(entry, dict) else {}, {}, len(document.problems)
    known = [*_REQUIRED, "subject", "inputs"]
    for key in dict.fromkeys([*known, *entry]):
        try:
            values[key] = _value(key, entry.get(key), known)
        except Fault as fault:
            document.report((*address, key), fault)
    return Record(**values, place=document.place(address)) if len(document.problems) == before else None


def _value(key: str, raw: Any, known: list[str]) -> Any:
    if key not in known:
        raise Fault(Text(f"unknown key '{key}'", f"неизвестный ключ «{key}»"), suggestion(key, known))
    if key == "inputs":
        return {name: str(value) for name, value in raw.items()} if isinstance(raw, dict) else {}
    if raw is None or not str(raw).strip():
        if key in _REQUIRED:
            hint = Text("Fill it in, or record the decision again.", "Заполните его или запишите решение заново.")
            raise Fault(Text(f"'{key}' is not filled in", f"не заполнено поле «{key}»"), hint)
        return None
    if key in _HASHES and not re.fullmatch(r"[0-9a-f]{64}", str(raw)):
        hint = Text("Record the decision again.", "Запишите решение заново.")
        raise Fault(Text("the hash is damaged", "контрольная сумма повреждена"), hint)
    if key == "date":
        return read_date(raw)
    return read_value(raw, Field(key, "text", choices=VERBS if key == "decision" else {}))
