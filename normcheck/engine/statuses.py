"""Statuses of results, and the outcome that they add up to."""

from collections.abc import Mapping

STATUSES = ("fail", "missing", "manual", "warn", "waived", "accepted", "pass", "not_applicable")  # worst first
FAIL, MISSING, MANUAL, WARN, WAIVED, ACCEPTED, PASS, NOT_APPLICABLE = range(len(STATUSES))


def outcome(summary: Mapping[str, int], undecided_calculations: bool) -> str:
    if summary.get("fail"):
        return "non_compliant"
    if summary.get("missing") or undecided_calculations:
        return "incomplete"
    if sum(summary.values()) == summary.get("not_applicable", 0):
        return "not_applicable"
    if summary.get("manual"):
        return "needs_review"
    return "compliant_with_waivers" if summary.get("waived") else "compliant"
