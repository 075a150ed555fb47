"""Words the findings as the remarks of a state review: impersonal, complete, and one for each breach."""

from __future__ import annotations

import functools
from collections.abc import Callable, Iterable
from dataclasses import dataclass, field

from normcheck.core.text import NO_TEXT, Text, joined
from normcheck.engine.assessment import Assessment
from normcheck.engine.explain.conflicts import sides
from normcheck.engine.results import Result
from normcheck.report import wording
from normcheck.review.revisions import Finding, Revision

_MOST_DETAILED, _MOST_HELD, _MOST_NAMED = 5, 10, 60
_OPENINGS = {
    "fail": Text("This requirement is not met: ", "Не выполнено требование "),
    "warn": Text("This recommendation is not followed: ", "Не выполнена рекомендация "),
    "manual": Text("The calculation gives no verdict on this requirement: ", "Расчётом не подтверждено требование "),
    "waived": Text("A departure is allowed from this requirement: ", "Допущено отступление от требования "),
}
_TITLES = {
    "fail": Text("Non-compliances", "Несоответствия"),
    "contradiction": Text("Contradictions to be removed", "Противоречия в материалах"),
    "missing": Text("Data to be supplied", "Сведения, которые необходимо представить"),
    "manual": Text("Calculations to be justified", "Расчёты, требующие обоснования"),
    "warn": Text("Recommendations", "Рекомендации"),
    "waived": Text("Departures allowed", "Допущенные отступления"),
}


@dataclass(frozen=True, slots=True)
class Remark:
    paragraphs: list[Text]
    refs: list[str]
    grounds: list[str]
    state: Text = NO_TEXT
    worked: Result | None = None  # the result whose working goes into the appendix


@dataclass(slots=True)
class Section:
    title: Text
    remarks: list[Remark] = field(default_factory=list)


def sections(report: Assessment, revision: Revision | None = None) -> list[Section]:
    """With a revision, each remark carries its state, and those that went away are listed last."""
    states = {(f.result.id, f.result.subject): f.state for f in revision.findings if f.new} if revision else {}
    found, unsettled = [], list(report.results_of("manual", questions=False))
    wordings: dict[str, Callable[[Assessment, list[Result], Text], Remark]] = {
        "missing": _request,
        "contradiction": functools.partial(_contradiction, unsettled),
    }
    for status, title in _TITLES.items():
        groups: dict[tuple[str, str], list[Result]] = {}
        for result in unsettled if status in ("manual", "contradiction") else report.results_of(status):
            if not (result.contested_by or result.shares) and (status == "contradiction") == (
                result.conflict is not None and result.status == "manual"
            ):
                state = states.get((result.id, result.subject), "")
                key = result.id if status != "missing" else " ".join(dict.fromkeys(use.path for use in result.missing))
                groups.setdefault((key, state if state in ("new", "repeated") else ""), []).append(result)
        word = wordings.get(status, _breach)
        found.append(Section(title, [word(report, group, _state(state)) for (_, state), group in groups.items()]))
    if revision:
        found += [Section(wording.STATE[state], _gone(revision, state)) for state in ("unverified", "resolved")]
    return [section for section in found if section.remarks]


def citation(report: Assessment, result: Result) -> str:
    """«п. 6.3.12 СП 499.1325800.2021»: the clause first, as remarks cite it."""
    pack = next(pack for pack in report.packs if pack.id == result.check.pack)
    return f"{result.check.reference.removeprefix(pack.designation).lstrip(', ')} {pack.designation}"


def _state(state: str) -> Text:
    return wording.STATE[state] if state else NO_TEXT


def _sentence(text: Text) -> Text:
    return Text(*(each if not each or each.endswith((".", "?", "…")) else f"{each}." for each in (text.en, text.ru)))


def _about(result: Result, text: Text) -> Text:
    return _sentence(joined(" — ", [result.subject or "", text]))


def _breach(report: Assessment, group: list[Result], state: Text) -> Remark:
    group = sorted(group, key=lambda result: -((result.comparison and result.comparison.utilisation) or 0))
    worst, rest = group[0], group[_MOST_DETAILED:]
    paragraphs = [_sentence(_OPENINGS[worst.status] + Text("“", "«") + worst.check.title + Text("”", "»"))]
    for result in group[:_MOST_DETAILED]:
        paragraphs += [_about(result, result.reason)] * bool(result.check.require)
        paragraphs += [_about(result, wording.signoff(result.signoff))] if result.signoff else []
    if rest:
        paragraphs.append(
            _sentence(Text("The same for: ", "То же для: ") + _named(each.subject or "" for each in rest))
        )
    assumed = dict.fromkeys(wording.lowered(use.title) + " — " + use.value for use in worst.assumed)
    if assumed:
        paragraphs.append(
            _sentence(Text("For lack of data, assumed: ", "При отсутствии данных принято: ") + joined("; ", assumed))
        )
    if worst.status != "waived" and (remedies := wording.remedies(report.remedies(worst, always=True))):
        paragraphs.append(_sentence(remedies))
    grounds = list(dict.fromkeys(citation(report, each) for each in report.asked_with(worst) or [worst]))
    return Remark(paragraphs, _refs(report, group), grounds, state, worst if worst.working else None)


def _contradiction(unsettled: list[Result], report: Assessment, group: list[Result], state: Text) -> Remark:
    opening = Text(
        "The documents disagree. This should hold: ",
        "Материалы не согласуются между собой. Должно выполняться условие: ",
    )
    paragraphs = [_sentence(opening + wording.lowered(group[0].check.title))]
    for result in group[:_MOST_DETAILED]:
        assert result.conflict
        paragraphs.append(_about(result, result.conflict.finding))
        paragraphs += map(_sentence, sides(result.conflict))
    if rest := group[_MOST_DETAILED:]:
        paragraphs.append(
            _sentence(Text("The same for: ", "То же для: ") + _named(each.subject or "" for each in rest))
        )
    paragraphs.append(
        Text("Correct the data, or justify the difference.", "Необходимо устранить расхождение или обосновать его.")
    )
    ours = {(result.id, result.subject) for result in group}
    if held := list(dict.fromkeys(citation(report, each) for each in unsettled if ours & set(each.contested_by))):
        until = Text("Until then there is no verdict on: ", "До этого не подтверждено выполнение: ")
        paragraphs.append(
            _sentence(until + "; ".join(held[:_MOST_HELD]) + f"; … ({len(held)})" * (len(held) > _MOST_HELD))
        )
    return Remark(
        paragraphs, _refs(report, group), [citation(report, group[0])], state, group[0] if group[0].working else None
    )


def _request(report: Assessment, group: list[Result], state: Text) -> Remark:
    wanted: dict[Text, dict[str, None]] = {}
    for use in (use for result in group for use in result.missing):
        wanted.setdefault(use.title, {})[wording.items_in(use.name)] = None
    parts = [wording.lowered(title) + (f" ({_named(items)})" if any(items) else "") for title, items in wanted.items()]
    opening = Text("The following are to be supplied: ", "Необходимо представить следующие сведения: ")
    grounds = list(dict.fromkeys(citation(report, result) for result in group))
    return Remark([_sentence(opening + joined("; ", parts))], _refs(report, group), grounds, state)


def _gone(revision: Revision, state: str) -> list[Remark]:
    groups: dict[tuple[str, Text], list[Finding]] = {}
    for finding in revision.of(state):
        groups.setdefault((finding.result.id, finding.why), []).append(finding)
    remarks = []
    for (_, why), group in groups.items():
        results = [finding.result for finding in group]
        subjects = _named(result.subject or "" for result in results)
        changes = list(
            dict.fromkeys(wording.change(each, named=False) for finding in group for each in finding.changes)
        )
        texts = [results[0].check.title + f" ({subjects})" * bool(subjects), why, *changes[:_MOST_DETAILED]]
        paragraphs, grounds = [_sentence(text) for text in texts if text], [citation(revision.old, results[0])]
        remarks.append(Remark(paragraphs, _refs(revision.old, results), grounds, wording.STATE[state]))
    return remarks


def _named(names: Iterable[str]) -> str:
    listed = list(filter(None, names))
    return ", ".join(listed[:_MOST_NAMED]) + f", … ({len(listed)})" * (len(listed) > _MOST_NAMED)


def _refs(report: Assessment, group: list[Result]) -> list[str]:
    return list(dict.fromkeys(filter(None, map(report.ref, group[:_MOST_NAMED]))))
