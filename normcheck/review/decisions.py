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
from normcheck.review.effects import effect, unfit
from normcheck.review.records import Record, read_records
from normcheck.review.seals import Seal, seal
from normcheck.review.sheet import read_sheet_records
from normcheck.rulebook.replacements import id_key

_GONE = Text("this run has no such result", "такого результата в этой проверке нет")
_UNDATED = Text(
    "it has no date, so another decision on this result counts",
    "у него нет даты, поэтому действует другое решение по этому результату",
)
_CONTESTED = Text(
    "a rejection that may be of this project stands against it; record the decision again",
    "ему противоречит отклонение, которое может относиться к этому объекту; запишите решение заново",
)
_CHANGED = Text(
    "it also answers a clause whose rule or inputs have changed: ",
    "оно относится и к пункту, у которого изменились правило или исходные данные: ",
)
_OVERRULED = Text(
    "the same question is rejected, and that counts until it is decided anew on ",
    "тот же вопрос отклонён, и это решение действует, пока не записано новое по ",
)
_Results = dict[tuple[str, str | None], tuple[Result, Seal]]


@dataclass(frozen=True, slots=True)
class Weighed:
    """A stored decision beside the result as it is now. `lapse` is of its rule, inputs and status alone."""

    record: Record
    file: int
    result: Result | None
    seal: Seal | None
    lapse: Text
    stranger: Stranger | None
    others: tuple[Result, ...] = ()  # those that shared its question when it was answered

    @property
    def results(self) -> list[Result]:
        return [self.result, *self.others] if self.result else []

    @property
    def rejects(self) -> bool:
        return self.record.decision == "reject"


def read_review(path: Path) -> list[Record]:
    return read_sheet_records(path) if path.suffix.lower() in SUFFIXES else read_records(path)


def apply_review(report: Assessment, paths: list[Path]) -> None:
    """Apply the decisions in review files and filled-in workbooks. Call it before anything is read from the report."""
    settled = [_settled(group) for group in by_result(weighed(Binding(report), list(map(read_review, paths))))]
    winners, signoffs = _winners([best for best, _ in settled if best]), list[Signoff]()
    for best, set_aside in settled:
        signoffs += _signoffs(report, best, winners) if best else []
        signoffs += [_signoff(report, each, each.result, False) for each in set_aside]
    report.sign(signoffs)


def weighed(binding: Binding, files: list[list[Record]]) -> list[Weighed]:
    """In the order of the files and their records."""
    records = [(n, record) for n, file in enumerate(files) for record in file]
    results = _results(binding.report, [record for _, record in records])
    pairs = [results.get(_key(record), (None, None)) for _, record in records]
    strangers = binding.strangers([(record, now) for (_, record), (_, now) in zip(records, pairs, strict=True)])
    return [
        _with_shared(Weighed(record, file, result, now, _lapse(record, result, now), stranger), results)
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


def _key(record: Record) -> tuple[str, str | None]:
    return id_key(record.id), record.subject


def _results(report: Assessment, records: list[Record]) -> _Results:
    wanted: dict[str, set[str | None]] = {}
    for record in records:
        for name in (record.id, *record.shared):
            wanted.setdefault(id_key(name), set()).add(record.subject)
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
    return now.broken_for(record) or unfit(record.decision, result)


def _with_shared(made: Weighed, results: _Results) -> Weighed:
    """A shared answer lapses for all if any of them changed. It holds for those that run, whichever it was made on."""
    asked = [(results.get((id_key(name), made.record.subject)), sha256) for name, sha256 in made.record.shared.items()]
    present = [(*pair, sha256) for pair, sha256 in asked if pair]
    others = [result for result, _, _ in present if result is not made.result]
    others = [each for each in others if not unfit(made.record.decision, each)]
    if made.result is None and others:
        made = dataclasses.replace(made, result=others.pop(0), lapse=NO_TEXT)
    changed = next((_CHANGED + result.check.reference for result, now, old in present if now.in_common != old), NO_TEXT)
    return dataclasses.replace(made, others=tuple(others), lapse=made.lapse or changed)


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


def _winners(counting: list[Weighed]) -> dict[tuple[str, int], Weighed]:
    """Decisions on several checks may reach one result. Of those that hold, a rejection wins, and else the latest."""
    ranked = sorted(counting, key=lambda e: (not e.lapse, e.rejects, e.record.date or datetime.date.min, len(e.others)))
    return {(result.id, result.index): each for each in ranked for result in each.results}


def _signoffs(report: Assessment, made: Weighed, winners: dict[tuple[str, int], Weighed]) -> list[Signoff]:
    """One for each result on which this decision counts. The first stands for the decision itself."""
    rivals = [winners[result.id, result.index] for result in made.results]
    won = [result for result, winner in zip(made.results, rivals, strict=True) if winner is made]
    if won:
        first, *rest = (_signoff(report, made, result, True) for result in won)
        return [first, *(dataclasses.replace(each, made_on=first.id) for each in rest)]
    if rivals and all(rival.record.decision == made.record.decision for rival in rivals):
        return []  # it was only said again
    lapse = made.lapse or _OVERRULED + rivals[0].record.id
    return [_signoff(report, dataclasses.replace(made, lapse=lapse), made.result, False)]


def _signoff(report: Assessment, made: Weighed, result: Result | None, counts: bool) -> Signoff:
    record = made.record
    return Signoff(
        id=result.id if result else record.id,
        subject=record.subject,
        index=result.index if result and counts else None,
        decision=record.decision,
        by=record.by,
        date=record.date,
        grounds=record.grounds,
        status=effect(record.decision, result) if result and not made.lapse else None,
        lapse=made.lapse,
        project_sha256=record.project_sha256,
        earlier_revision=record.project_sha256 != report.project_sha256,
        carried_from=record.carried_from,
    )
