"""Makes a reviewer's decisions, and applies stored ones to a report."""

from __future__ import annotations

import datetime
from pathlib import Path

from normcheck.core.errors import Place, refusal
from normcheck.core.spelling import suggestion
from normcheck.core.text import NO_TEXT, Text, joined
from normcheck.engine.assessment import Assessment
from normcheck.engine.results import Result, Signoff
from normcheck.files.sheets import SUFFIXES
from normcheck.review.records import VERBS, Record, read_records
from normcheck.review.seals import Seal, seal
from normcheck.review.sheet import read_sheet_records
from normcheck.rulebook.replacements import id_key

# decision: (the status that it is made on, the status that it gives)
EFFECTS = {"accept": ("manual", "accepted"), "reject": ("manual", "fail"), "waive": ("fail", "waived")}


def apply_review(report: Assessment, paths: list[Path]) -> None:
    """Apply the decisions in review files and filled-in workbooks.

    Within a file the last one on a result counts. Among files it is the latest, and of one day's the stricter.
    """
    each = [read_sheet_records(path) if path.suffix.lower() in SUFFIXES else read_records(path) for path in paths]
    last = [{(id_key(record.id), record.subject): record for record in records} for records in each]
    records = [record for by_result in last for record in by_result.values()]
    apply_decisions(report, sorted(records, key=lambda record: (record.date, record.decision == "reject")))


def apply_decisions(report: Assessment, records: list[Record]) -> None:
    """Call it before anything is read from the report."""
    latest = {(id_key(record.id), record.subject): record for record in records}
    by_check: dict[str, list[Record]] = {}
    for (key, _), record in latest.items():
        by_check.setdefault(key, []).append(record)
    checks = {id_key(decision.check.id): decision.check.id for decision in report.decisions}
    signoffs = []
    for key, group in by_check.items():
        explainer = report.explainer(checks[key]) if key in checks else None
        subjects = explainer.subjects() if explainer else {}
        for record in group:
            found = explainer.result(subjects[record.subject]) if explainer and record.subject in subjects else None
            signoffs.append(_signoff(report, record, found))
    report.sign(signoffs)


def _signoff(report: Assessment, record: Record, result: Result | None) -> Signoff:
    lapse = _lapse(record, result, seal(report, result)) if result else _GONE
    return Signoff(
        id=result.id if result else record.id,
        subject=record.subject,
        index=result.index if result else None,
        decision=record.decision,
        by=record.by,
        date=record.date,
        grounds=record.grounds,
        status=None if lapse else EFFECTS[record.decision][1],
        lapse=lapse,
        project_sha256=record.project_sha256,
        earlier_revision=record.project_sha256 != report.project_sha256,
    )


_GONE = Text("this run has no such result", "такого результата в этой проверке нет")


def _lapse(record: Record, result: Result, now: Seal) -> Text:
    if record.rule_sha256 != now.rule_sha256:
        return Text("the rule has changed", "правило изменилось")
    if record.inputs_sha256 != now.inputs_sha256:
        changed = [
            f"{name}: {old} → {now.inputs[name]}"
            for name, old in record.inputs.items()
            if now.inputs.get(name, old) != old
        ]
        return joined(": ", [Text("its inputs have changed", "исходные данные изменились"), "; ".join(changed)])
    return NO_TEXT if result.status == EFFECTS[record.decision][0] else _unfit(record.decision, result.status)


def _unfit(decision: str, status: str) -> Text:
    wanted = EFFECTS[decision][0]
    return Text(
        f"'{decision}' is for a result that is `{wanted}`, and this one is `{status}`",
        f"решение «{VERBS[decision].ru}» относится к результату `{wanted}`, а этот — `{status}`",
    )


def make_record(
    report: Assessment, check_ids: list[str], subject: str | None, decision: str, by: str, grounds: str
) -> Record:
    """A decision on the one result of these checks that it can be made on. `report` has no decisions applied."""
    place = Place(field=" ".join(filter(None, [", ".join(check_ids), subject])))
    if not by.strip() or not grounds.strip():
        message = Text("a decision needs a name and grounds", "для решения нужны имя и обоснование")
        raise refusal(place, message, Text("Fill in --by and --grounds.", "Заполните --by и --grounds."))
    explainers = [report.explainer(check_id) for check_id in check_ids]
    results = [each.result(n) for each in explainers for name, n in each.subjects().items() if subject in (None, name)]
    fitting = [result for result in results if result.status == EFFECTS[decision][0]]
    if not results:
        names = [name for each in explainers for name in each.subjects() if name]
        hint = suggestion(subject or "", names) or Text("Leave out --subject.", "Уберите --subject.")
        raise refusal(place, Text("there is no such subject", "нет такого объекта проверки"), hint)
    if not fitting:
        hint = Text(
            "Accept or reject `manual`; waive `fail`.", "`manual` принимают или отклоняют, от `fail` отступают."
        )
        raise refusal(place, _unfit(decision, results[0].status), hint)
    if len(fitting) > 1:
        choices = "; ".join(" --subject ".join(filter(None, [each.id, each.subject])) for each in fitting[:10])
        message = Text("several results fit", "подходит несколько результатов")
        raise refusal(place, message, Text("Name one: ", "Укажите один: ") + choices)
    [result] = fitting
    sealed = seal(report, result)
    hashes = sealed.rule_sha256, sealed.inputs_sha256, sealed.project_sha256
    return Record(
        result.id, result.subject, decision, by.strip(), datetime.date.today(), grounds.strip(), *hashes, sealed.inputs
    )
