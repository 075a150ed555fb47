"""Which results each decision can be made on, and the status that it gives them."""

from __future__ import annotations

from normcheck.core.text import NO_TEXT, Text
from normcheck.engine.results import Result
from normcheck.review.records import VERBS

# decision: (the status that it is usually made on, the status that it gives)
EFFECTS = {"accept": ("manual", "accepted"), "reject": ("manual", "fail"), "waive": ("fail", "waived")}
HELD_BACK = Text(
    "the result only waits for a contradiction, so the decision belongs on that",
    "этот результат лишь ждёт устранения противоречия; решение принимается по самому противоречию",
)
_COMPUTED = Text(
    "this `pass` is computed, and only one that rests on a declaration can be rejected",
    "результат `pass` получен расчётом, а отклонить можно только принятый по заявлению",
)


def is_declared_pass(result: Result) -> bool:
    return result.unreviewed == "pass" and result.check.basis == "declared" and not result.check.contests


def unfit(decision: str, result: Result) -> Text:
    """Why this decision cannot be made on the result. Empty if it can."""
    if decision == "reject" and is_declared_pass(result):
        return NO_TEXT  # even while a contradiction holds it back, since a failure would stand
    if result.contested_by:
        return HELD_BACK
    if decision == "accept" and is_declared_pass(result):
        return NO_TEXT
    wanted, status = EFFECTS[decision][0], result.found
    if status == wanted or (wanted == "manual" and result.answered):  # a reviewer's answer outranks that of the data
        return NO_TEXT
    if decision == "reject" and status == "pass":
        return _COMPUTED
    return Text(
        f"'{decision}' is for a result that is `{wanted}`, and this one is `{status}`",
        f"решение «{VERBS[decision].ru}» относится к результату `{wanted}`, а этот — `{status}`",
    )


def effect(decision: str, result: Result) -> str:
    """Accepting a declaration only takes back its rejection."""
    if is_declared_pass(result):
        return "pass" if decision == "accept" else "warn" if result.check.level == "should" else "fail"
    return EFFECTS[decision][1]
