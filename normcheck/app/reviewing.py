"""The reviewer's queue. Decisions and remarks go into the review file just as `decide` and `remarks` put them."""

from __future__ import annotations

import functools

from normcheck.app.evaluation import Evaluation
from normcheck.app.findings import ListedResult, by_key
from normcheck.app.values import bad_request
from normcheck.core.errors import Place, refusal
from normcheck.core.text import Text
from normcheck.engine.assessment import Assessment
from normcheck.engine.results import Result
from normcheck.files.writing import locked
from normcheck.report.questions import volume_order
from normcheck.review import issuing
from normcheck.review.effects import is_declared_pass, unfit
from normcheck.review.making import add_record, make_record
from normcheck.review.records import VERBS
from normcheck.rulebook.volumes import VOLUMES

QUEUES = {
    "": Text("To decide", "К рассмотрению"),
    "decided": Text("Decided", "Решения"),
    "declared": Text("Declared", "По заявлению"),
}
_FAILURES, _CONTRADICTIONS = Text("Failures", "Нарушения"), Text("Contradictions", "Противоречия")
_UNDECIDED = Text("Calculations with no verdict", "Расчёты без вывода")


@functools.lru_cache(maxsize=2)
def queue(report: Assessment, which: str) -> list[tuple[Text, list[ListedResult]]]:
    """Under headings. A result that only waits for a contradiction is left out: the decision belongs on that."""
    if which == "declared":
        results = [each for each in report.results_of("pass") if is_declared_pass(each)]
    elif which == "decided":
        signed = [(each.check.id, n) for each in report.decisions for n in sorted(each.signoffs)]
        results = [report.result(*each) for each in signed]
    else:
        results = [each for each in report.results_of("fail", "manual", held=False) if _is_open(each)]
        results.sort(key=lambda each: (each.status != "fail", not each.conflict, volume_order(each)))
    groups: dict[Text, list[ListedResult]] = {}
    for result in [each for each in results if not each.shares]:
        heading = QUEUES[which] if which in ("declared", "decided") else _heading(result)
        groups.setdefault(heading, []).append(ListedResult(result, report))
    return list(groups.items())


def _is_open(result: Result) -> bool:
    return not result.contested_by and not (result.signoff and not result.signoff.lapse)


def _heading(result: Result) -> Text:
    if result.is_question:
        return Text("Questions: ", "Вопросы: ") + VOLUMES[result.check.volume]
    return _FAILURES if result.status == "fail" else _CONTRADICTIONS if result.conflict else _UNDECIDED


def possible(result: Result) -> dict[str, Text]:
    return {decision: verb for decision, verb in VERBS.items() if not unfit(decision, result)}


def decide(evaluation: Evaluation, key: str, decision: str, by: str, grounds: str) -> None:
    """Raises `InputError`."""
    if not (by.strip() and grounds.strip()):
        raise refusal(Place(), Text("give your name and the grounds", "укажите эксперта и обоснование"))
    loaded = evaluation.sound()
    report = loaded.report()
    if decision not in VERBS or not (listed := by_key(report, key)):
        raise bad_request(key)
    record = make_record(report, [listed.result.id], listed.result.subject, decision, by, grounds)
    add_record(report, record, evaluation.review, loaded.files)


def issue_remarks(evaluation: Evaluation, lang: str) -> bytes:
    """Records their numbers first, so that no document has numbers that are not recorded. Raises `InputError`."""
    from normcheck.report.word import round_docx  # python-docx is slow to import

    loaded, kept = evaluation.sound(), evaluation.review
    with locked(kept):
        report = loaded.report([kept] * issuing.has_text(kept))
        issue = issuing.issued(issuing.register_of(report, [kept]), report, Place(loaded.document.file))
        content = round_docx(issue, lang)
        issuing.record(issue.register, kept, loaded.files)
    return content
