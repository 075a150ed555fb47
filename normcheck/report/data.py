"""The JSON report."""

from __future__ import annotations

import dataclasses
import functools
import itertools
import json
import math
from json.encoder import encode_basestring
from typing import Any

from normcheck.core.quantity import Quantity
from normcheck.core.version import __version__
from normcheck.engine.assessment import Assessment
from normcheck.engine.explain.conflicts import place_of
from normcheck.engine.models import ModelState
from normcheck.engine.results import ClauseResult, Comparison, Conflict, Line, Result, Signoff
from normcheck.engine.statuses import STATUSES
from normcheck.language.printer import printed
from normcheck.report import wording
from normcheck.report.numbers import rounded_utilisation
from normcheck.report.questions import by_volume
from normcheck.rulebook.pack import Pack

FORMAT = 1
_ENCODER = json.JSONEncoder(ensure_ascii=False, allow_nan=False)
_NO_COMPARISON = Comparison(None, "", None)
_NO_RESULTS = '\n "results": []'


def report_json(report: Assessment, lang: str) -> bytes:
    """The same as `report_data`, but no result is kept once it is written."""
    head, _, tail = json_text(_outline(report, lang)).partition(_NO_RESULTS)
    texts = (_indented(_result(report, result, lang), "\n  ") for result in report.results_of(*STATUSES))
    results = b",".join(f"\n  {text}".encode() for text in texts)
    return b"".join([head.encode(), _NO_RESULTS[:-1].encode(), results, b"\n ]", tail.encode()])


def json_text(data: dict[str, Any]) -> str:
    return _indented(data, "\n") + "\n"


def _indented(value: Any, margin: str) -> str:
    """What `json.dumps` gives with `indent=1`, for which it leaves its C encoder and takes four times as long."""
    if not value or not isinstance(value, dict | list | tuple):
        return _ENCODER.encode(value)
    inner, parts = margin + " ", []
    for key, each in value.items() if isinstance(value, dict) else zip(itertools.repeat(None), value):
        kind = type(each)
        if kind is str:
            text = encode_basestring(each)
        elif each is None or (kind is list and not each):
            text = "null" if each is None else "[]"
        else:
            text = repr(each) if kind is float and math.isfinite(each) else _indented(each, inner)
        parts.append(text if key is None else _named(key) + text)
    opening, closing = "{}" if isinstance(value, dict) else "[]"
    return f"{opening}{inner}{(',' + inner).join(parts)}{margin}{closing}"


@functools.lru_cache(maxsize=256, typed=True)
def _named(key: object) -> str:
    return f"{encode_basestring(str(key))}: "


def report_data(report: Assessment, lang: str) -> dict[str, Any]:
    return _outline(report, lang) | {"results": [_result(report, each, lang) for each in report.results_of(*STATUSES)]}


def _outline(report: Assessment, lang: str) -> dict[str, Any]:
    return {
        "format": FORMAT,
        "tool": {"name": "normcheck", "version": __version__},
        "language": lang,
        "outcome": report.outcome,
        "summary": dict(report.summary),
        "project": {"name": report.project_name, "sha256": report.project_sha256},
        "packs": [_pack(pack, lang) for pack in report.packs],
        "not_run": [{"id": pack_id, "designation": name} for pack_id, name in report.not_run.items()],
        "models": [_model(name, state) for name, state in report.models.items()],
        "notices": [wording.notice(notice)(lang) for notice in report.dataset.notices],
        "replacements": [dataclasses.asdict(replacement) for replacement in report.replacements],
        "clauses": [_clause(clause, lang) for clause in report.clauses],
        "questions": [_question(each, lang) for results in by_volume(report).values() for each in results],
        "results": [],
        "lapsed": [_signoff(signoff, lang) for signoff in report.signoffs if signoff.lapse],
    }


def _model(name: str, state: ModelState | None) -> dict[str, Any]:
    used, without_number = (state.current, state.without_number) if state else ([], [])
    return {"id": name, "solved": bool(state and not state.waiting), "used": used, "without_number": without_number}


def _pack(pack: Pack, lang: str) -> dict[str, Any]:
    return {
        "id": pack.id,
        "title": pack.title(lang),
        "designation": pack.designation,
        "status": pack.status,
        "note": pack.note(lang),
        "sha256": pack.sha256,
    } | ({"partial": pack.partial(lang)} if pack.partial else {})


def _clause(entry: ClauseResult, lang: str) -> dict[str, Any]:
    clause = entry.clause
    data = {"pack": entry.pack.id, "clause": clause.number, "title": clause.title(lang), "status": entry.status}
    return data | ({"reason": clause.informative(lang)} if clause.informative else {})


def _question(result: Result, lang: str) -> dict[str, Any]:
    return {
        "volume": result.check.volume,
        "ids": [check.id for check in (result.check, *result.shared_by)],
        "subject": result.subject,
        "references": result.references,
        "question": result.reason(lang),
    }


def _result(report: Assessment, result: Result, lang: str) -> dict[str, Any]:
    check, comparison = result.check, result.comparison or _NO_COMPARISON
    return {
        "id": check.id,
        "subject": result.subject,
        "status": result.status,
        "basis": check.basis,
        "level": check.level,
        "title": check.title(lang),
        "actual": _quantity(comparison.actual),
        "relation": comparison.relation or None,
        "limit": _quantity(comparison.limit),
        "utilisation": rounded_utilisation(comparison),
        "reference": check.reference,
        "ref": result.ref,
        "reason": result.reason(lang),
        "missing": [use.name for use in result.missing],
        "assumed": [f"{use.name} = {use.value.en}" for use in result.assumed],
        "working": [_line(line, lang) for line in result.working],
        "shown": [
            {
                "name": shown.name,
                "title": shown.title(lang),
                "text": shown.text(lang),
                "value": _quantity(shown.quantity),
            }
            for shown in result.shown
        ],
        "notes": [note(lang) for note in result.notes],
        "remedies": [
            {"field": remedy.input.name, "relation": remedy.relation or None, "value": _quantity(remedy.value)}
            for remedy in report.remedies(result)
        ],
        "contradiction": _conflict(result.conflict, lang) if result.conflict else None,
        "contested_by": [{"id": check_id, "subject": subject} for check_id, subject in result.contested_by],
        "same_as": result.shares.id if result.shares else None,
        "review": _signoff(result.signoff, lang) if result.signoff else None,
    }


def _conflict(conflict: Conflict, lang: str) -> dict[str, Any]:
    return {
        side: [
            {
                "field": each.name,
                "title": each.title(lang),
                "value": each.value and each.value(lang),
                "place": place_of(each) or None,
                "ref": each.ref,
            }
            for each in values
        ]
        for side, values in (("contested", conflict.contested), ("against", conflict.against))
    }


def _signoff(signoff: Signoff, lang: str) -> dict[str, Any]:
    return {
        **{name: getattr(signoff, name) for name in ("id", "subject", "decision", "by", "grounds", "earlier_revision")},
        "date": signoff.date and signoff.date.isoformat(),
        "carried_from": signoff.carried_from,
        "made_on": signoff.made_on,
        "lapse": signoff.lapse(lang) or None,
    }


def _line(line: Line, lang: str) -> dict[str, Any]:
    return {
        "name": line.name,
        "formula": line.formula,
        "numbers": printed(line.figures, lang),
        "value": line.value(lang),
        "source": line.source(lang),
        "title": line.title(lang),
    }


def _quantity(quantity: Quantity | None) -> dict[str, Any] | None:
    return {"value": quantity.value, "unit": quantity.unit.name} if quantity else None
