"""A reviewer's decision as it is stored, and the review file."""

from __future__ import annotations

import dataclasses
import datetime
import re
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from normcheck.core.document import Address, Document
from normcheck.core.errors import Fault, InputError, Place
from normcheck.core.spelling import suggestion
from normcheck.core.text import Text, harmless
from normcheck.files.reading import read_document
from normcheck.model.fields import Field
from normcheck.model.values import read_date, read_value

FORMAT = 1
VERBS = {
    "accept": Text("accept", "принять"),
    "reject": Text("reject", "отклонить"),
    "waive": Text("waive", "допустить отступление"),
}
_PARTS = frozenset({"format", "decisions", "remarks"})
_HASHES = ("rule_sha256", "inputs_sha256", "project_sha256")
_REQUIRED = ("id", "decision", "by", "date", "grounds", *_HASHES)
_OPTIONAL = ("subject", "project", "carried_from", "seal", "project_traits", "inputs", "shared")
_STORED = ("id", "subject", "decision", "by", "date", "grounds", "project", "carried_from", "seal", "project_traits")
_FORMS = dict.fromkeys(_HASHES, r"[0-9a-f]{64}") | {
    "seal": r"[1-9][0-9]?",
    "project_traits": r"([\w-]{4})*\.([\w-]{4})*",
}
_DAMAGED = Text("the hash is damaged", "контрольная сумма повреждена")
_AGAIN = Text("Record the decision again.", "Запишите решение заново.")


@dataclass(frozen=True, slots=True)
class Record:
    """The hashes tie it to what it was made on. `inputs` shows the first of those inputs, for people to read."""

    id: str
    subject: str | None
    decision: str
    by: str
    date: datetime.date | None
    grounds: str
    rule_sha256: str
    inputs_sha256: str
    project_sha256: str
    inputs: Mapping[str, str] = dataclasses.field(default_factory=dict)
    seal: int = 1  # the form of the first two hashes
    project: str | None = None  # its name
    project_traits: str | None = None
    carried_from: str | None = None
    place: Place = dataclasses.field(default=Place(), compare=False)
    shared: Mapping[str, str] = dataclasses.field(default_factory=dict)  # a hash for each check that was asked with it

    @property
    def said(self) -> tuple[object, ...]:
        """What the reviewer decided, which is the same in every copy."""
        words = (" ".join(harmless(text).split()) for text in (self.by, self.grounds))
        return self.id, self.subject, self.decision, self.date, *words

    def plain(self) -> dict[str, Any]:
        data = {key: getattr(self, key) for key in (*_STORED, *_HASHES, "shared", "inputs")}
        data |= {"date": self.date and self.date.isoformat(), "seal": self.seal if self.seal > 1 else None}
        return {key: value for key, value in data.items() if value or key == "date"}


def read_records(path: Path) -> list[Record]:
    """Raises `InputError` with every problem."""
    return records_in(read_document(path))


def records_in(document: Document) -> list[Record]:
    data = document.data if isinstance(document.data, dict) else {}
    entries = data.get("decisions") or []
    if data.get("format") != str(FORMAT) or not isinstance(entries, list) or data.keys() - _PARTS:
        message = Text("this is not a review file of format 1", "это не файл решений формата 1")
        hint = Text(
            "It has only `format: 1`, `decisions` and `remarks`.", "В нём только `format: 1`, `decisions` и `remarks`."
        )
        document.report((), Fault(message, hint))
        entries = []
    records = [_record(document, ("decisions", n), entry) for n, entry in enumerate(entries)]
    if document.problems:
        raise InputError(document.problems)
    return [record for record in records if record]


def _record(document: Document, address: Address, entry: Any) -> Record | None:
    entry, values, before = entry if isinstance(entry, dict) else {}, dict[str, Any](), len(document.problems)
    known = [*_REQUIRED, *_OPTIONAL]
    for key in dict.fromkeys([*known, *entry]):
        try:
            undated = key == "date" and entry.get(key, "") is None  # said in so many words, or an empty cell
            values[key] = None if undated else _value(key, entry.get(key), known)
        except Fault as fault:
            document.report((*address, key), fault)
    return Record(**values, place=document.place(address)) if len(document.problems) == before else None


def _value(key: str, raw: Any, known: list[str]) -> Any:
    if key not in known:
        raise Fault(Text(f"unknown key '{key}'", f"неизвестный ключ «{key}»"), suggestion(key, known))
    if key == "inputs":
        return {name: str(value) for name, value in raw.items()} if isinstance(raw, dict) else {}
    if key == "shared":
        if raw and not isinstance(raw, dict):
            raise Fault(_DAMAGED, _AGAIN)
        return {name: _value("rule_sha256", sha256 or "?", known) for name, sha256 in (raw or {}).items()}
    if raw is None or not str(raw).strip():
        if key in _REQUIRED:
            hint = Text("Fill it in, or record the decision again.", "Заполните его или запишите решение заново.")
            raise Fault(Text(f"'{key}' is not filled in", f"не заполнено поле «{key}»"), hint)
        return 1 if key == "seal" else None
    if key in _FORMS and not re.fullmatch(_FORMS[key], str(raw)):
        raise Fault(_DAMAGED, _AGAIN)
    if key == "seal":
        return int(raw)
    if key == "date":
        return read_date(raw)
    return read_value(raw, Field(key, "text", choices=VERBS if key == "decision" else {}))
