"""The remarks that have been issued, as a review file keeps them under `remarks`."""

from __future__ import annotations

import dataclasses
import re
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from normcheck.core.document import Address, Document
from normcheck.core.errors import Fault, InputError
from normcheck.core.text import NO_TEXT, Text
from normcheck.review.traces import MARK, Trace

KINDS = ("breach", "contradiction", "request", "calculation")
STATES = ("open", "answered", "withdrawn")
_DAMAGED = Fault(
    Text("the record of remarks is damaged here", "здесь повреждён учёт замечаний"),
    Text(
        "It is not for editing. Restore it from a copy of the file.",
        "Его не правят вручную. Восстановите его из копии файла.",
    ),
)
_REPEATED = Text("two remarks have this number", "у двух замечаний один и тот же номер")


@dataclass(frozen=True, slots=True)
class Issued:
    """One remark. Revisions are counted from 1. The texts let it be shown when its check or subjects are gone."""

    number: int
    kind: str
    raised: int  # the revision
    checks: tuple[str, ...] = ()
    fields: tuple[str, ...] = ()  # that a request asks for, the chief one first
    state: str = "open"
    title: Text = NO_TEXT
    found: Text = NO_TEXT
    grounds: tuple[str, ...] = ()
    refs: tuple[str, ...] = ()
    subjects: Mapping[str, Text] = dataclasses.field(default_factory=dict)  # all that it has been about
    why: Text = NO_TEXT  # it was closed
    pending: tuple[Trace, ...] = ()  # the findings that are not yet shown to be met


@dataclass(frozen=True, slots=True)
class Register:
    entries: tuple[Issued, ...] = ()
    revisions: tuple[str, ...] = ()  # the hash of each that remarks were issued on
    last_number: int = 0
    project: str | None = None
    project_traits: str | None = None

    def plain(self) -> dict[str, Any]:
        return _filled(
            project=self.project,
            project_traits=self.project_traits,
            revisions=[{"project_sha256": each} for each in self.revisions],
            last_number=self.last_number,
            issued=[_plain_entry(each) for each in self.entries],
        )


def register_in(document: Document) -> Register:
    """Raises `InputError` with every problem."""
    data = document.data.get("remarks") if isinstance(document.data, dict) else None
    if not data:
        return Register()
    entries, register = dict[int, Issued](), Register()
    try:
        revisions = tuple(_text(each["project_sha256"], "[0-9a-f]{64}") for each in data["revisions"])
        traits = data.get("project_traits") and _text(data["project_traits"], r"([\w-]{4})*\.([\w-]{4})*")
        name, issued = data.get("project") and _text(data["project"]), _list(data.get("issued"))
        register = Register((), revisions, _whole(data.get("last_number", "0")), name, traits)
    except (LookupError, TypeError, AttributeError, ValueError):
        document.report(("remarks",), _DAMAGED)
        issued = []
    for n, each in enumerate(issued):
        entry = _entry(document, ("remarks", "issued", n), each)
        if entry and entries.setdefault(entry.number, entry) is not entry:
            document.report(("remarks", "issued", n, "number"), Fault(_REPEATED, _DAMAGED.hint))
    if document.problems:
        raise InputError(document.problems)
    last = max([register.last_number, *entries])
    return dataclasses.replace(register, entries=tuple(entries[n] for n in sorted(entries)), last_number=last)


def _entry(document: Document, address: Address, data: Any) -> Issued | None:
    try:
        shared = _marks(data.get("marks"))
        return Issued(
            number=_whole(data["number"]),
            kind=_text(data["kind"], "|".join(KINDS)),
            raised=_whole(data["raised"]),
            checks=tuple(map(_text, _list(data["checks"]))),
            fields=tuple(map(_text, _list(data.get("fields")))),
            state=_text(data["state"], "|".join(STATES)),
            grounds=tuple(map(_text, _list(data.get("grounds")))),
            refs=tuple(map(_text, _list(data.get("refs")))),
            subjects={name: Text.of(said) for name, said in (data.get("subjects") or {}).items()},
            pending=tuple(_trace(each, shared) for each in _list(data.get("pending"))),
            **{key: Text.of(data.get(key)) for key in ("title", "found", "why")},
        )
    except (LookupError, TypeError, AttributeError, ValueError):
        document.report(address, _DAMAGED)
        return None


def _trace(data: Any, shared: frozenset[str]) -> Trace:
    subject = _text(data["subject"]) if "subject" in data else None
    status, rule, inputs = (_text(data[key]) for key in ("status", "rule", "read"))
    marks, peers = shared | _marks(data.get("marks")), _marks(data.get("peers"))
    return Trace(_text(data["id"]), subject, status, rule, inputs, marks, peers, "rejected" in data)


def _plain_entry(entry: Issued) -> dict[str, Any]:
    """The marks that all its findings have are written once."""
    shared = frozenset.intersection(*(each.marks for each in entry.pending)) if entry.pending else frozenset[str]()
    pending = [
        _filled(
            id=each.id,
            subject=each.subject,
            status=each.status,
            rejected=each.rejected,
            rule=each.rule,
            read=each.inputs,
            marks="".join(sorted(each.marks - shared)),
            peers="".join(sorted(each.peers)),
        )
        for each in entry.pending
    ]
    return _filled(
        number=entry.number,
        state=entry.state,
        kind=entry.kind,
        raised=entry.raised,
        grounds=list(entry.grounds),
        refs=list(entry.refs),
        **{key: _said(getattr(entry, key)) for key in ("title", "found", "why")},
        checks=list(entry.checks),
        fields=list(entry.fields),
        subjects={name: _said(said) for name, said in entry.subjects.items()},
        marks="".join(sorted(shared)),
        pending=pending,
    )


def _filled(**data: object) -> dict[str, Any]:
    return {key: value for key, value in data.items() if value}


def _said(text: Text) -> object:
    return text.ru if text.ru == text.en else {"ru": text.ru, "en": text.en}


def _text(raw: object, form: str = "(?s).+") -> str:
    if not isinstance(raw, str) or not re.fullmatch(form, raw):
        raise ValueError(raw)
    return raw


def _whole(raw: object) -> int:
    return int(_text(raw, "[0-9]{1,9}"))


def _list(raw: object) -> list[Any]:
    if raw and not isinstance(raw, list):
        raise TypeError(raw)
    return raw if isinstance(raw, list) else []


def _marks(raw: object) -> frozenset[str]:
    return frozenset(re.findall(f".{{{MARK}}}", _text(raw, rf"([\w-]{{{MARK}}})*") if raw else ""))
