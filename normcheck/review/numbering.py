"""Gathers findings into remarks, and follows each remark from one revision to the next under one number."""

from __future__ import annotations

import dataclasses
import functools
from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass, field

from normcheck.core.grammar import lowered
from normcheck.core.text import NO_TEXT, Text, joined
from normcheck.engine.assessment import Assessment
from normcheck.engine.results import Result
from normcheck.review.citing import citations, decided, references, subject_name
from normcheck.review.register import Issued, Register
from normcheck.review.traces import Evidence, Trace, is_accepted

FINDINGS = ("fail", "missing", "manual", "warn", "waived")
_SUPERSEDED = Text(
    "The calculation now gives a verdict, and the breach has a remark of its own",
    "Теперь расчёт даёт вывод, и о нарушении выдано отдельное замечание",
)
_NO_LONGER = Text("The requirement no longer applies", "Требование больше не относится к проекту")


@dataclass(slots=True)
class Standing:
    """A remark on one revision."""

    entry: Issued
    results: list[Result] = field(default_factory=list)  # the findings that are there, waived ones too
    doubts: list[tuple[Trace, Text]] = field(default_factory=list)  # those that went away unverified, and how

    @property
    def open(self) -> list[Result]:
        return [each for each in self.results if each.status != "waived"]


@dataclass(frozen=True)
class Round:
    """The remarks on one revision. `register` is what the review file holds once they are issued."""

    report: Assessment
    revision: int
    remarks: list[Standing]
    register: Register

    def number_of(self, result: Result) -> int | None:
        """Of the remark that has a finding, on this revision or an earlier one."""
        kind = kind_of(result)
        return self._numbers.get((kind, result.id, result.subject)) or self._numbers.get((kind, result.id))

    @functools.cached_property
    def _numbers(self) -> dict[tuple[str | None, ...], int]:
        entries = [each.entry for each in self.remarks]
        by_check: dict[tuple[str | None, ...], int] = {(e.kind, id_): e.number for e in entries for id_ in e.checks}
        return by_check | {(e.kind, old.id, old.subject): e.number for e in entries for old in e.pending}


def is_finding(result: Result) -> bool:
    return result.status in FINDINGS and not (result.is_question or result.contested_by or result.shares)


def kind_of(result: Result) -> str:
    if result.status == "missing":
        return "request"
    if result.check.contests:
        return "contradiction"
    return "calculation" if result.found == "manual" and result.check.require else "breach"


def next_round(register: Register, report: Assessment, to_keep: bool = True) -> Round:
    """The same revision again changes nothing. Unless it is `to_keep`, the new register cannot be followed up."""
    revisions = tuple(dict.fromkeys([*register.revisions, report.project_sha256]))
    revision = revisions.index(report.project_sha256) + 1
    remarks = {entry.number: Standing(entry) for entry in register.entries}
    last, shelf = register.last_number, _Shelf(register.entries)
    findings = list(filter(is_finding, report.results_of(*FINDINGS, questions=False)))
    needed = Counter(path for result in findings for path in _fields([result]))
    for result in sorted(findings, key=_rank):
        chief = max(_fields([result]), key=needed.__getitem__, default="")
        if (number := shelf.number_of(result, chief)) is None:
            number = last = last + 1
            entry = Issued(number, kind_of(result), revision, (result.id,), (chief,) * bool(chief))
            remarks[number] = Standing(entry)
            shelf.add(entry)
        remarks[number].results.append(result)
    follower = _Follower(report, revision, to_keep)
    shown = [each for each in remarks.values() if each.results or each.entry.raised <= revision]
    for each in shown:
        follower.follow(each)
    entries = tuple(each.entry for each in remarks.values())
    kept = dataclasses.replace(register, entries=entries, revisions=revisions, last_number=last)
    return Round(report, revision, shown, kept)


def _rank(result: Result) -> int:
    """New remarks are numbered in the order of the document. A waiver does not move one."""
    if result.status in ("fail", "waived"):
        return 0
    return 4 if result.status == "warn" else ("contradiction", "request", "calculation").index(kind_of(result)) + 1


def _fields(results: Iterable[Result]) -> list[str]:
    return list(dict.fromkeys(use.path for result in results for use in result.missing))


class _Shelf:
    """Finds the remark that a finding belongs to. A request for data goes by its field, and any other by its check."""

    def __init__(self, entries: Iterable[Issued]) -> None:
        self._numbers: dict[tuple[str | None, ...], int] = {}
        for entry in entries:
            self.add(entry)

    def add(self, entry: Issued) -> None:
        keys: list[tuple[str | None, ...]] = [(entry.kind, each.id, each.subject) for each in entry.pending]
        if entry.kind == "request":
            keys += [("field", *entry.fields[:1]), *(("waiting", each.id) for each in entry.pending)]
        else:
            keys += [(entry.kind, each) for each in entry.checks]
        for key in keys:
            self._numbers.setdefault(key, entry.number)

    def number_of(self, result: Result, chief: str) -> int | None:
        kind = kind_of(result)
        keys: list[tuple[str | None, ...]] = [(kind, result.id, result.subject)]
        if kind == "request":
            keys += [("field", chief), ("waiting", result.id)]
        else:
            keys += [(kind, check.id) for check in (result.check, *result.shared_by)]
        return next((self._numbers[key] for key in keys if key in self._numbers), None)


class _Follower:
    def __init__(self, report: Assessment, revision: int, to_keep: bool) -> None:
        self.report, self.revision, self.to_keep = report, revision, to_keep
        self.evidence = Evidence(report)

    def follow(self, remark: Standing) -> None:
        entry, closed = remark.entry, list[tuple[str, Text]]()
        there = {(check.id, each.subject) for each in remark.results for check in (each.check, *each.shared_by)}
        for old in (each for each in entry.pending if (each.id, each.subject) not in there):
            state, why = self._fate(entry, old)
            if state == "open":
                remark.doubts.append((old, why))
            else:
                closed.append((state, why))
        closed += [("withdrawn", decided(e.signoff)) for e in remark.results if e.status == "waived" and e.signoff]
        pending = (*map(self._trace, remark.open), *(old for old, _ in remark.doubts))
        entry = self._described(entry, remark.results) if remark.results else entry
        if pending:
            entry = dataclasses.replace(entry, state="open", why=NO_TEXT)
        elif closed:
            state = "withdrawn" if any(state == "withdrawn" for state, _ in closed) else "answered"
            reasons = list(dict.fromkeys(why for each, why in closed if each == state and why))
            entry = dataclasses.replace(entry, state=state, why=joined(". ", reasons[:1]))
        remark.entry = dataclasses.replace(entry, pending=pending)

    def _trace(self, result: Result) -> Trace:
        return self.evidence.trace(result) if self.to_keep else Trace(result.id, result.subject, result.status)

    def _fate(self, entry: Issued, old: Trace) -> tuple[str, Text]:
        """The state that a finding which is no longer there leaves its remark in, and why."""
        new = self.evidence.result(old)
        if new and is_accepted(new) and new.signoff:
            revised = entry.kind == "request" or (old.rejected and entry.raised < self.revision)
            return "answered" if revised else "withdrawn", decided(new.signoff)
        if doubt := self.evidence.doubt(old, new):
            return "open", doubt
        if entry.kind == "request":
            return "answered", NO_TEXT
        if new and new.status == "pass":
            return "answered", joined(": ", [subject_name(self.report, new), lowered(new.reason)])
        if new and new.status != "not_applicable":
            return "withdrawn", _SUPERSEDED
        if entry.kind == "contradiction":
            return "answered", NO_TEXT
        return "withdrawn", new.reason if new else _NO_LONGER

    def _described(self, entry: Issued, results: list[Result]) -> Issued:
        first = max(results, key=lambda each: (each.comparison and each.comparison.utilisation) or 0)
        titles = dict.fromkeys(lowered(use.title) for each in results for use in each.missing)
        found = first.conflict.finding if first.conflict else first.reason
        return dataclasses.replace(
            entry,
            checks=tuple(dict.fromkeys([*entry.checks, *(c.id for e in results for c in (e.check, *e.shared_by))])),
            fields=tuple(dict.fromkeys([*entry.fields, *_fields(results)])),
            title=joined("; ", titles) or first.check.title,
            found=NO_TEXT if titles else joined(" — ", [subject_name(self.report, first), lowered(found)]),
            grounds=tuple(citations(self.report, results)),
            refs=tuple(references(self.report, results)),
            subjects={**entry.subjects, **{e.subject: subject_name(self.report, e) for e in results if e.subject}},
        )
