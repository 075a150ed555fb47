"""A note's figures as JSON data."""

from __future__ import annotations

from typing import Any

from normcheck.core.quantity import Quantity
from normcheck.engine.topics.figures import Outcome
from normcheck.engine.topics.study import Study
from normcheck.report import wording
from normcheck.report.notes.conclusion import reservations
from normcheck.report.notes.naming import why_no_number
from normcheck.report.notes.outline import project_hash


def note_data(study: Study, lang: str) -> dict[str, Any]:
    compared = [
        each for each in study.verdicts if each.result.status != "not_applicable" and not each.result.is_question
    ]
    return {
        "format": 1,
        "topic": study.topic.id,
        "title": study.topic.title(lang),
        "outcome": study.outcome,
        "project": {"name": study.project.get("name", 0), "sha256": project_hash(study)},
        "packs": [{"id": each.id, "designation": each.designation, "status": each.status} for each in study.sources],
        "out_of_scope": study.out_of_scope(lang) or None,
        "calculations": [_calculation(study, each, lang) for each in study.outcomes],
        "comparisons": [
            {
                "id": each.result.id,
                "subject": each.result.subject,
                "presuming": each.choice or None,
                "status": each.status,
                "reason": each.result.reason(lang),
            }
            for each in compared
        ],
        "contradictions": [{"id": r.id, "subject": r.subject, "reason": r.reason(lang)} for r in study.contradictions],
        "missing": [use.name for use in study.missing],
        "assumed": [{"field": use.name, "value": use.value(lang)} for use in study.assumed],
        "reservations": [text(lang) for text in reservations(study)],
        "notices": [wording.notice(each)(lang) for each in study.project.notices],
    }


def _calculation(study: Study, outcome: Outcome, lang: str) -> dict[str, Any]:
    rows = outcome.rows if outcome.method.across and outcome.value else []
    return {
        "name": outcome.method.name,
        "subject": outcome.subject.name or None,
        "reference": outcome.method.reference,
        "value": _quantity(outcome.value),
        "mildest": _quantity(outcome.mildest),
        "governing": outcome.governing.turn.name if rows and outcome.governing else None,
        "rows": [
            {"name": row.turn.name, "value": _quantity(row.worst), "reason": row.reason(lang) or None} for row in rows
        ],
        "reason": None if outcome.value else why_no_number(study.dataset, outcome)(lang),
    }


def _quantity(quantity: Quantity | None) -> dict[str, Any] | None:
    return {"value": quantity.value, "unit": quantity.unit.name} if quantity else None
