"""Applies stored decisions to a report: finds which hold, and which of several on one result counts."""

from __future__ import annotations

import dataclasses
import datetime
from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path

from normcheck.core.text import NO_TEXT, Text
from normcheck.engine.assessment import Assessment
from normcheck.engine.results import Result, Signoff
from normcheck.files.sheets import SUFFIXES
from normcheck.review.binding import Binding, Stranger
from normcheck.review.records import VERBS, Record, read_records
from normcheck.review.seals import Seal, seal
from normcheck.review.sheet import read_sheet_records
from normcheck.rulebook.replacements import id_key

# decision: (the status that it is made on, the status that it gives)
EFFECTS = {"accept": ("manual", "accepted"), "reject": ("manual", "fail"), "waive": ("fail", "waived")}
HELD_BACK = Text(
    "the result only waits for a contradiction, so the decision belongs on that",
    "этот результат лишь ждёт устранения противоречия; решение принимается по самому противоречию",
)
_GONE = Text("this run has no such result", "такого результата в этой проверке нет")
_UNDATED = Text(
    "it has no date, so another decision on this result counts",
    "у него нет даты, поэтому действует другое решение по этому результату",
)
_CONTESTED = Text(
    "a rejection that may be of this project stands against it; record the decision again",
    "ему противоречит отклонение, которое может относиться к этому объекту; запишите решение заново",
)


@dataclass(frozen=True, slots=True)
class Weighed:
    """A stored decision beside the result as it is now. `lapse` is of its rule, inputs and status alone."""

    record: Record
    file: int
    result: Result | None
    seal: Seal | None
    lapse: Text
    stranger: Stranger | None

    @property
    def rejects(self) -> bool:
        return self.record.decision == "reject"


def read_review(path: Path) -> list[Record]:
    return read_sheet_records(path) if path.suffix.lower() in SUFFIXES else read_records(path)


def apply_review(report: Assessment, paths: list[Path]) -> None:
    """Apply the decisions in review files and filled-in workbooks. Call it before anything is read from the report."""
    signoffs = []
    for group in by_result(weighed(Binding(report), list(map(read_review, paths)))):
        counting, set_aside = _settled(group)
        signoffs += [_signoff(report, counting, True)] if counting else []
        signoffs += [_signoff(report, each, False) for each in set_aside]
    report.sign(signoffs)


def weighed(binding: Binding, files: list[list[Record]]) -> list[Weighed]:
    """In the order of the files and their records."""
    records = [(n, record) for n, file in enumerate(files) for record in file]
    results = _results(binding.report, [record for _, record in records])
    pairs = [results.get(_key(record), (None, None)) for _, record in records]
    strangers = binding.strangers([(record, now) for (_, record), (_, now) in zip(records, pairs, strict=True)])
    return [
        Weighed(record, file, result, now, _lapse(record, result, now), stranger)
        for (file, record), (result, now), stranger in zip(records, pairs, strangers, strict=True)
    ]


def by_result(decisions: Iterable[Weighed]) -> list[list[Weighed]]:
    groups: dict[tuple[str, str | None], list[Weighed]] = {}
    for each in decisions:
        groups.setdefault(_key(each.record), []).append(each)
    return list(groups.values())


def strongest(group: Iterable[Weighed]) -> Weighed | None:
    """Within a file the last counts. Among files it is the latest, and of one day's a rejection.

    One with no date counts only while no dated one holds.
    """
    last = _last_of_each_file(group)[::-1]
    if not any(each.record.date and not each.lapse for each in last):
        last = [each for each in last if not each.record.date and not each.lapse] or last
    return max(last, key=lambda e: (e.record.date or datetime.date.min, e.rejects, not e.lapse), default=None)


def unfit(decision: str, status: str) -> Text:
    wanted = EFFECTS[decision][0]
    return Text(
        f"'{decision}' is for a result that is `{wanted}`, and this one is `{status}`",
        f"решение «{VERBS[decision].ru}» относится к результату `{wanted}`, а этот — `{status}`",
    )


def _key(record: Record) -> tuple[str, str | None]:
    return id_key(record.id), record.subject


def _results(report: Assessment, records: list[Record]) -> dict[tuple[str, str | None], tuple[Result, Seal]]:
    wanted: dict[str, set[str | None]] = {}
    for key, subject in map(_key, records):
        wanted.setdefault(key, set()).add(subject)
    found = {}
    for check in (decision.check for decision in report.decisions):
        if (key := id_key(check.id)) in wanted:
            explainer = report.explainer(check.id)
            for subject, n in explainer.subjects().items():
                if subject in wanted[key]:
                    found[key, subject] = (result := report.result(check.id, n, explainer)), seal(report, result)
    return found


def _lapse(record: Record, result: Result | None, now: Seal | None) -> Text:
    if result is None or now is None:
        return _GONE
    if result.contested_by:
        return now.broken_for(record) or HELD_BACK
    fits = result.status == EFFECTS[record.decision][0]
    return now.broken_for(record) or (NO_TEXT if fits else unfit(record.decision, result.status))


def _last_of_each_file(group: Iterable[Weighed]) -> list[Weighed]:
    return list({(each.file, each.record.date is None): each for each in group}.values())


def _settled(group: list[Weighed]) -> tuple[Weighed | None, list[Weighed]]:
    """The decision that counts for one result, and those others that a reviewer would miss if they went unseen."""
    own = [each for each in group if not each.stranger]
    best, set_aside = strongest(own), []
    for each in {(each.file, each.record.project): each for each in group if each.stranger}.values():
        if each.stranger and not (best and best.record.said == each.record.said):
            why = each.stranger.why if each.stranger.surely else each.lapse or each.stranger.why
            set_aside.append(dataclasses.replace(each, lapse=why))
    if best is None:
        return None, set_aside
    for each in _last_of_each_file(own):
        if each.record.date and not best.record.date:
            set_aside.append(each)
        elif not each.record.date and each.record.decision != best.record.decision:
            set_aside.append(dataclasses.replace(each, lapse=each.lapse or _UNDATED))
    rival = strongest(e for e in group if not e.stranger or (e.rejects and not e.lapse and not e.stranger.surely))
    if rival and rival.stranger and not best.rejects:
        best = dataclasses.replace(best, lapse=best.lapse or _CONTESTED)
    return best, set_aside


def _signoff(report: Assessment, made: Weighed, counts: bool) -> Signoff:
    record, result = made.record, made.result
    return Signoff(
        id=result.id if result else record.id,
        subject=record.subject,
        index=result.index if result and counts else None,
        decision=record.decision,
        by=record.by,
        date=record.date,
        grounds=record.grounds,
        status=None if made.lapse else EFFECTS[record.decision][1],
        lapse=made.lapse,
        project_sha256=record.project_sha256,
        earlier_revision=record.project_sha256 != report.project_sha256,
        carried_from=record.carried_from,
    )
