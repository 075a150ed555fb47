"""The results beside the form. Only those that are shown get explained."""

from __future__ import annotations

import itertools
import re
from collections.abc import Iterator
from dataclasses import dataclass, field

from markupsafe import Markup

from normcheck.app.asking import addresses, fields_of_check
from normcheck.app.values import dotted
from normcheck.core.text import NO_TEXT, Text
from normcheck.engine.assessment import Assessment
from normcheck.engine.explain.labels import whose
from normcheck.engine.results import Input, Result
from normcheck.engine.statuses import FAIL, MANUAL, NOT_APPLICABLE, STATUSES
from normcheck.language.vocabulary import SIGNS
from normcheck.report import wording
from normcheck.report.drawings import Drawing, geological_sections, marks_of
from normcheck.report.drawings.bars import KARST_ROOF
from normcheck.report.drawings.piles import all_pile_plans
from normcheck.report.notes import Note
from normcheck.report.notes.conclusion import write_conclusion
from normcheck.report.notes.html import note_elements
from normcheck.report.notes.parts import Pen
from normcheck.report.working.html import working_html

_MOST_INPUTS = 60
_OWN_STYLE = re.compile(r'(<(?:svg|th)\b[^<>]*?) style="[^"]*"')


@dataclass(slots=True)
class ListedResult:
    """`choice` and `doubt` are those of a topic's verdict."""

    result: Result
    report: Assessment
    choice: str = ""
    doubt: Text = NO_TEXT

    @property
    def key(self) -> str:
        return f"{self.result.id}|{self.result.index}|{self.choice}"

    @property
    def status(self) -> str:
        return "manual" if self.doubt else self.result.status


@dataclass(slots=True)
class LinkedValue:
    at: str
    title: Text
    whose: Text
    value: Text | None
    ref: str | None = None


@dataclass(slots=True)
class OpenedResult:
    remedies: Text
    working: Markup
    contested: list[LinkedValue] = field(default_factory=list)
    against: list[LinkedValue] = field(default_factory=list)
    missing: list[LinkedValue] = field(default_factory=list)
    inputs: list[LinkedValue] = field(default_factory=list)
    has_more: bool = False
    expected: Text = NO_TEXT  # what the other data give for the contested value


def of_check(report: Assessment, status: str) -> Iterator[ListedResult]:
    """With no status, what a designer has to mend, the worst first. What only waits for that is not listed."""
    if status in STATUSES:
        results = report.results_of(status)
    else:
        found = (report.results_of(each, questions=False, held=False) for each in ("fail", "manual", "warn"))
        results = itertools.chain.from_iterable(found)
    return (ListedResult(each, report) for each in results if not each.shares)


def count_held(report: Assessment) -> int:
    """Of the results that would be cleared but for a contradiction."""
    return sum(int((each.held & (each.final == MANUAL)).sum()) for each in report.decisions if each.held is not None)


def by_key(report: Assessment, key: str) -> ListedResult | None:
    check_id, index, _ = [*key.split("|"), "", ""][:3]
    sizes = (len(each.final) for each in report.decisions if each.check.id == check_id)
    is_there = bool(re.fullmatch("[0-9]{1,9}", index)) and int(index) < next(sizes, 0)
    return ListedResult(report.result(check_id, int(index)), report) if is_there else None


def of_note(note: Note) -> list[ListedResult]:
    found = [ListedResult(each.result, each.report, each.choice, each.doubt) for each in note.verdicts]
    found += [ListedResult(each, note.report) for each in note.contradictions]
    return sorted(found, key=lambda each: STATUSES.index(each.status))


def conclusion(note: Note, lang: str) -> Markup:
    write_conclusion(note, pen := Pen(lang))
    return unstyled(Markup("").join(note_elements(pen.parts, lang)))


def unstyled(markup: Markup) -> Markup:
    """The page's policy allows no style in place, and its own sheet says the same."""
    return Markup(_OWN_STYLE.sub(r"\1", str(markup)))


def opened(listed: ListedResult, lang: str) -> OpenedResult:
    report, result, dataset = listed.report, listed.result, listed.report.dataset

    def linked(value: Input) -> LinkedValue:
        at = "" if dataset.model.fields[value.path].derived else dotted(dataset.address(value.path, value.row))
        return LinkedValue(at, value.title, whose(dataset, value.path, value.row), value.value, value.ref)

    sheet = report.worksheet(result, lang)
    remedies = report.remedies(result)
    made = OpenedResult(wording.remedies(remedies), working_html(sheet) if sheet else Markup())
    if result.conflict:
        made.contested = [*map(linked, result.conflict.contested)]
        made.against, made.expected = [*map(linked, result.conflict.against)], _expected(result)
    for use in result.missing[:_MOST_INPUTS]:
        places = addresses(dataset, use.path, [use.name])
        made.missing.append(LinkedValue(dotted(places[0]) if places else "", use.title, use.whose, None))
    read = itertools.chain((each.input for each in remedies), itertools.islice(report.inputs(result), _MOST_INPUTS + 1))
    inputs = list({(each.path, each.row): each for each in read}.values())  # what would mend it comes first
    made.inputs, made.has_more = [*map(linked, inputs[:_MOST_INPUTS])], len(inputs) > _MOST_INPUTS
    return made


def _expected(result: Result) -> Text:
    """Only where the comparison is of the contested value itself, and not of a difference or a ratio."""
    comparison, contested = result.comparison, result.conflict.contested if result.conflict else []
    if not (comparison and comparison.actual and comparison.limit and contested):
        return NO_TEXT
    is_itself = any(comparison.actual.text(digits) == contested[0].value for digits in (4, 6, 12))
    return f"{SIGNS[comparison.relation]} " + comparison.sides[1] if is_itself else NO_TEXT


def section_and_plans(report: Assessment, lang: str) -> list[Drawing]:
    """As in the report, from only those results that put something on them."""
    results: list[Result] = []
    for decision in report.decisions:
        check, statuses = decision.check, decision.final.tolist()
        marks = any(each.name == KARST_ROOF for each in check.displays)
        if marks or any(path.endswith(".layout") for path in fields_of_check(check)) or FAIL in statuses:
            explainer = report.explainer(check.id)
            results += [report.result(check.id, n, explainer) for n, s in enumerate(statuses) if s != NOT_APPLICABLE]
    sections = geological_sections(report.dataset, lang, marks_of(results))
    return [*sections[:1], *all_pile_plans(report.dataset, lang, results), *sections[1:]]
