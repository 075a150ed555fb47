"""The fields that a project lacks, in the order in which it pays to fill them in."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Any

from normcheck.core.text import Text
from normcheck.engine.assessment import Assessment
from normcheck.model.fields import Model
from normcheck.report import wording
from normcheck.report.page import Page, some


@dataclass(slots=True)
class Need:
    path: str
    title: Text
    sets_scope: bool = False
    names: dict[str, None] = field(default_factory=dict)
    clauses: dict[str, None] = field(default_factory=dict)


def needs(report: Assessment) -> list[Need]:
    """Those that say whether a pack applies come first, then those that the most clauses wait for."""
    found: dict[str, Need] = {}
    gated = {decision.check.id for decision in report.decisions if decision.gate}
    for result in report.results_of("missing"):
        for use in result.missing:
            need = found.setdefault(use.path, Need(use.path, use.title))
            need.sets_scope |= result.id in gated
            need.names[use.name] = need.clauses[result.id.rpartition("/")[0]] = None
    return sorted(found.values(), key=lambda need: (not need.sets_scope, -len(need.clauses)))


def brief_description(model: Model, path: str, lang: str) -> str:
    from normcheck.project.templates import description  # it brings PyYAML, which a check of JSON does not need

    text = description(model.fields[path], model)(lang)
    return text if len(text) < 400 else text[:400].rpartition(" | ")[0] + " | … (docs/fields.md)"


def write_needs(report: Assessment, page: Page) -> None:
    found, model, heading = needs(report), report.dataset.model, None
    for notice in wording.notices(report):
        page.add(notice)
    for need in found:
        if need.sets_scope != heading:
            heading = need.sets_scope
            scope = Text("First, what decides which codes apply", "Сначала — от чего зависит, какие нормы применимы")
            page.add(
                scope if heading else Text("By the clauses that wait for them", "По числу ожидающих пунктов"), bold=True
            )
        page.add(f"{len(need.clauses):>4}  " + some(need.names, 3), hang=8, bold=True)
        page.add(brief_description(model, need.path, page.lang), 8)
    more = Text("The number is that of the clauses that wait. Filling these in may bring up more.",
                "Слева — число пунктов, которым нужно поле. После заполнения могут понадобиться и другие.")  # fmt: skip
    page.add(more if found else Text("Nothing is missing.", "Все нужные данные есть."), dim=bool(found))


def needs_data(report: Assessment, lang: str) -> dict[str, Any]:
    fields = [
        {
            "field": need.path,
            "title": need.title(lang),
            "unit": report.dataset.model.fields[need.path].unit.name,
            "scope": need.sets_scope,
            "where": list(need.names),
            "clauses": list(need.clauses),
        }
        for need in needs(report)
    ]
    return {"format": 1, "missing": fields, "notices": [notice(lang) for notice in wording.notices(report)]}
