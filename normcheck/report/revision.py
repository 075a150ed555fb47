"""The comparison of two revisions, as text and as JSON."""

from __future__ import annotations

from typing import Any

from normcheck.core.text import Text, joined
from normcheck.core.version import __version__
from normcheck.report import wording
from normcheck.report.page import Page
from normcheck.report.remarks import remarks_data
from normcheck.review.numbering import Round
from normcheck.review.revisions import STATES, Finding, Revision

_COLOURS = {"new": "red", "repeated": "red", "unverified": "magenta", "resolved": "green"}
_MOST_CHANGES = 8


def write_revision(revision: Revision, issue: Round, page: Page) -> None:
    page.add(Text("Before: ", "Было: ") + wording.OUTCOME[revision.old.outcome])
    page.add(Text("Now: ", "Стало: ") + wording.OUTCOME[revision.new.outcome], bold=True)
    page.add(joined(" | ", [wording.STATE[state] + f": {len(revision.of(state))}" for state in STATES]))
    for notice in [*old_notices(revision), *wording.notices(revision.new)]:
        page.add(notice)
    for state in STATES:
        for n, finding in enumerate(revision.of(state)):
            if n == 0:
                page.heading(wording.STATE[state], fg=_COLOURS[state])
            _write_finding(finding, issue.number_of(finding.result), page)


def old_notices(revision: Revision) -> list[Text]:
    before = Text("In the earlier revision, ", "В прежней редакции — ")
    return [before + notice for notice in wording.notices(revision.old)]


def _write_finding(finding: Finding, number: int | None, page: Page) -> None:
    result = finding.result
    statuses = [wording.STATUS[each.status] if each else Text.of("—") for each in (finding.old, finding.new)]
    head: list[Text | str] = [result.check.reference, result.subject or "", result.id, joined(" → ", statuses)]
    page.add(joined(" | ", [f"№ {number}" if number else "", *head]), 1, fg=_COLOURS[finding.state])
    for text in filter(None, [result.check.title, finding.why or (finding.new or result).reason]):
        page.add(text, 3)
    for change in finding.changes[:_MOST_CHANGES]:
        page.add(wording.change(change), 5)
    if (rest := len(finding.changes) - _MOST_CHANGES) > 0:
        page.add(Text(f"and {rest} more", f"и ещё {rest}"), 5)


def revision_data(revision: Revision, issue: Round, lang: str) -> dict[str, Any]:
    sides = {"old": revision.old, "new": revision.new}
    return {
        "format": 1,
        "tool": {"name": "normcheck", "version": __version__},
        **{
            name: {
                "outcome": report.outcome,
                "project": {"name": report.project_name, "sha256": report.project_sha256},
                "packs": [{"id": pack.id, "sha256": pack.sha256} for pack in report.packs],
                "notices": [notice(lang) for notice in wording.notices(report)],
            }
            for name, report in sides.items()
        },
        "findings": [_finding(each, lang) | {"remark": issue.number_of(each.result)} for each in revision.findings],
        "remarks": remarks_data(issue, lang),
    }


def _finding(finding: Finding, lang: str) -> dict[str, Any]:
    return {
        "id": finding.result.id,
        "subject": finding.result.subject,
        "state": finding.state,
        "old_status": finding.old and finding.old.status,
        "new_status": finding.new and finding.new.status,
        "reference": finding.result.check.reference,
        "reason": (finding.why or (finding.new or finding.result).reason)(lang),
        "changes": [
            {
                "field": each.name,
                "old": each.old(lang) if each.old else None,
                "new": each.new(lang) if each.new else None,
            }
            for each in finding.changes
        ],
    }
