"""Makes a reviewer's decisions, records them, and carries them over to another project."""

from __future__ import annotations

import dataclasses
import datetime
import re
import unicodedata
from collections.abc import Iterable
from pathlib import Path
from typing import Any

from normcheck.core.errors import InputError, Place, refusal
from normcheck.core.spelling import suggestion
from normcheck.core.text import Text, harmless
from normcheck.engine.assessment import Assessment
from normcheck.engine.results import Result
from normcheck.files.reading import read_text
from normcheck.files.writing import locked, replace_whole
from normcheck.review.binding import Binding
from normcheck.review.decisions import Weighed, by_result, strongest, weighed
from normcheck.review.effects import EFFECTS, HELD_BACK, unfit
from normcheck.review.records import Record, read_records
from normcheck.review.seals import VERSION, seal, shared_seals
from normcheck.review.storing import review_text

_UNDECODED = re.compile("[\ud800-\udfff\ufffd]")


def make_record(
    report: Assessment, check_ids: list[str], subject: str | None, decision: str, by: str, grounds: str
) -> Record:
    """A decision on the one result of these checks that it can be made on. `report` has no decisions applied."""
    place = Place(field=" ".join(filter(None, [", ".join(check_ids), subject])))
    by, grounds = legible(by, "--by"), legible(grounds, "--grounds")
    if not by or not grounds:
        message = Text("a decision needs a name and grounds", "для решения нужны имя и обоснование")
        raise refusal(place, message, Text("Fill in --by and --grounds.", "Заполните --by и --grounds."))
    result = _only_result(report, check_ids, subject, decision, place)
    now = seal(report, result)
    ties: dict[str, Any] = now.stored | Binding(report).stored | {"project_sha256": report.project_sha256}
    ties["shared"] = shared_seals(report, result)
    today = datetime.date.today()
    return Record(result.id, result.subject, decision, by, today, grounds, inputs=now.first_inputs, **ties)


def add_record(report: Assessment, record: Record, path: Path, inputs: Iterable[Path]) -> list[Weighed]:
    """Add a decision to a review file, and bring its older ones up to date. Gives those that were there."""
    binding = Binding(report)
    with locked(path):
        text = read_text(path) if path.exists() else ""
        earlier = weighed(binding, [read_records(path) if text.strip() else []])
        in_doubt = {each.record.project_sha256 for each in earlier if each.stranger}  # one would vouch for the rest
        records = [e.record if e.record.project_sha256 in in_doubt else _up_to_date(e, binding) for e in earlier]
        content = review_text(path, [*records, record], text, [each.record for each in earlier])
        replace_whole(path, content, inputs, durable=True)
    return earlier


def carried(report: Assessment, files: list[list[Record]]) -> list[Weighed]:
    """For each result, the decision that would count if all were of this project, bound to it.

    The project's own come before all others. Only the tie to the project is made anew: a broken seal stays broken.
    """
    binding, found = Binding(report), []
    for group in by_result(weighed(binding, files)):
        chosen = strongest(each for each in group if not (each.stranger and each.stranger.surely)) or strongest(group)
        assert chosen is not None
        record = _up_to_date(chosen, binding)
        if chosen.stranger:
            origin = record.carried_from or chosen.record.project or f"sha256 {record.project_sha256[:12]}"
            record = _with(record, binding.stored | {"carried_from": origin})
        found.append(dataclasses.replace(chosen, record=record))
    return found


def _up_to_date(old: Weighed, binding: Binding) -> Record:
    """A seal that holds is restated in today's form, which outlives a respelling of its rule."""
    record = old.record if old.record.project_traits else _with(old.record, binding.stored)
    if record.seal < VERSION and old.seal and not old.seal.broken_for(record):
        return _with(record, old.seal.stored)
    return record


def _with(record: Record, changes: dict[str, Any]) -> Record:
    return dataclasses.replace(record, **changes)


def legible(text: str, option: str) -> str:
    if _UNDECODED.search(text):
        message = Text("the text is not in the system's encoding", "текст записан не в кодировке системы")
        hint = Text(
            "Nothing was recorded. Switch the terminal or the script to UTF-8.",
            "Ничего не записано. Переведите терминал или сценарий в кодировку UTF-8.",
        )
        raise refusal(Place(field=option), message, hint)
    return unicodedata.normalize("NFC", harmless(text.replace("\r\n", "\n"))).strip()


def _only_result(report: Assessment, check_ids: list[str], subject: str | None, decision: str, place: Place) -> Result:
    explainers = [report.explainer(check_id) for check_id in check_ids]
    results = [
        report.result(each.check.id, n, each)
        for each in explainers
        for name, n in each.subjects().items()
        if subject in (None, name)
    ]
    if not results:
        names = [name for each in explainers for name in each.subjects() if name]
        hint = suggestion(subject or "", names) or Text("Leave out --subject.", "Уберите --subject.")
        raise refusal(place, Text("there is no such subject", "нет такого объекта проверки"), hint)
    fitting = [result for result in results if not unfit(decision, result)]
    usual = [result for result in fitting if result.status == EFFECTS[decision][0]]
    if not fitting:
        raise _refused(results, decision, place)
    # A clause stands for its open question. Anything else is decided on only where no other result could be meant.
    fitting = usual or [result for result in results if result.status != "not_applicable"] or fitting
    if len(fitting := [each for each in fitting if each.shares not in [r.check for r in fitting]]) > 1:
        choices = "; ".join(" --subject ".join(filter(None, [each.id, each.subject])) for each in fitting[:10])
        message = Text("several results fit", "подходит несколько результатов")
        raise refusal(place, message, Text("Name one: ", "Укажите один: ") + choices)
    if unfit(decision, fitting[0]):
        raise _refused(fitting, decision, place)
    return fitting[0]


def _refused(results: list[Result], decision: str, place: Place) -> InputError:
    if held := [result for result in results if result.contested_by and decision != "waive"]:
        causes = "; ".join(" --subject ".join(filter(None, each)) for each in held[0].contested_by)
        return refusal(place, HELD_BACK, Text("Decide on: ", "Примите решение по: ") + causes)
    result = next((each for each in results if each.status == "pass" and decision == "reject"), results[0])
    hint = Text(
        "Accept or reject `manual`; reject a declared `pass`; waive `fail`.",
        "`manual` принимают или отклоняют, `pass` по заявлению отклоняют, от `fail` отступают.",
    )
    if decision == "reject" and result.status == "pass":
        hint = Text(
            "If its inputs are wrong, have them corrected in the project.",
            "Если неверны исходные данные, их нужно исправить в проекте.",
        )
    return refusal(place, unfit(decision, result), hint)
