"""One result as HTML. There are thousands, so they are put together here and not by a template."""

from __future__ import annotations

import functools
import itertools
import re
from collections.abc import Iterable, Iterator
from html import escape
from pathlib import PurePath

from normcheck.core.quantity import number_text
from normcheck.core.text import Text
from normcheck.engine.assessment import Assessment
from normcheck.engine.explain.labels import whose
from normcheck.engine.results import Comparison, Input, Result
from normcheck.engine.statuses import STATUSES
from normcheck.language.vocabulary import SIGNS
from normcheck.report import wording
from normcheck.report.numbers import rounded_utilisation
from normcheck.report.questions import cited
from normcheck.report.working.html import working_markup
from normcheck.rulebook.pack import Check

_MOST_INPUTS = 30
_BAR_END = 1.5  # the utilisation at which the bar is full
# Each status has a sign beside its colour and its name.
_MARKS = dict(zip([*STATUSES, "informative"], "✗?◆!△✓✓–i", strict=True))
_NOT_IN_ANCHORS = re.compile(r"[^\w.]+")
_QUIET = ("pass", "not_applicable")  # their reasons are shown only when they are opened


def anchor(*parts: object) -> str:
    return "-".join([_NOT_IN_ANCHORS.sub("-", str(part)) for part in parts])


@functools.lru_cache(maxsize=1024)
def _escaped(text: str) -> str:
    """Results repeat their titles, reasons and notes."""
    return escape(text, quote=False)


@functools.cache
def badge(status: str, lang: str) -> str:
    mark = f'<span aria-hidden="true">{_MARKS[status]}</span>'
    return f'<span class="badge {status}">{mark} {wording.STATUS[status](lang)}</span>'


class Entries:
    def __init__(self, report: Assessment, lang: str) -> None:
        self.report, self.lang = report, lang
        self._of_check = functools.lru_cache(maxsize=1)(self._about_check)

    def entry(self, result: Result) -> str:
        check, status = result.check, result.status
        name, title, standing, packs, references, code = self._of_check(check)
        name = f"{name}-{result.index}"
        used = rounded_utilisation(result.comparison) if result.comparison and not result.conflict else None
        ids = ""
        if result.shared_by:
            packs = escape(" ".join(dict.fromkeys(each.pack for each in (check, *result.shared_by))))
            references = escape(cited(result))
            ids = "".join(f", <code>{escape(each.id)}</code>" for each in result.shared_by)
        volume = f' data-volume="{check.volume}"' if result.is_question else ""
        subject = f" · {self._shown(result.subject_title)}" if result.subject else ""
        reasons = "" if status in _QUIET else f' <span class="reason">{self._shown(result.reason)}</span>'
        if result.signoff:
            reasons += f' <span class="reason notice">{self._shown(wording.signoff(result.signoff))}</span>'
        details = "".join([f"<dt>{term}</dt><dd>{text}</dd>\n" for term, text in self._details(result, used) if text])
        ref = f"; {escape(result.ref)}" if result.ref else ""
        return (
            f'<details class="result" id="{name}" data-status="{status}" data-pack="{packs}"{volume}>\n'
            f'<summary>{badge(status, self.lang)} <span class="what"><b>{references}{subject}</b> {title}'
            f"{reasons}</span>{self._bar(used)}</summary>\n<dl>\n{details}<dt>{self._say('Check', 'Проверка')}</dt>"
            f'<dd><a href="#{name}"><code>{code}</code></a>{ids}; {standing}{ref}</dd>\n</dl>\n</details>\n'
        )

    def _say(self, en: str, ru: str) -> str:
        return ru if self.lang == "ru" else en

    def _shown(self, text: Text) -> str:
        return _escaped(text.ru if self.lang == "ru" else text.en)

    def _lines(self, texts: Iterable[Text]) -> str:
        return "".join([f"<div>{self._shown(text)}</div>" for text in texts])

    def _about_check(self, check: Check) -> tuple[str, ...]:
        clause = f'<a href="#{anchor(check.pack, check.clause)}">{escape(check.reference)}</a>'
        standing = f"{wording.LEVEL[check.level](self.lang)}; {wording.BASIS[check.basis](self.lang)}; {clause}"
        return (
            anchor(check.id),
            self._shown(check.title),
            standing,
            *map(escape, (check.pack, check.reference, check.id)),
        )

    def _bar(self, used: float | None) -> str:
        if used is None:
            return ""
        filled = f'<span style="width:{round(100 * min(used / _BAR_END, 1), 1)}%"></span>'
        bar = f'<span class="bar{" over" * (used > 1)}" aria-hidden="true">{filled}</span>'
        return f' <span class="used">{bar} {number_text(used, 12)(self.lang)}</span>'

    def _details(self, result: Result, used: float | None) -> Iterator[tuple[str, str]]:
        say, report = self._say, self.report
        if result.status in _QUIET:
            yield say("Finding", "Вывод"), self._shown(result.reason)
        if result.comparison:
            yield say("Limit", "Предел"), self._limit(result.comparison, used)
            yield say("Remedy", "Как выполнить"), self._shown(wording.remedies(report.remedies(result)))
        if result.missing:
            asked = (f"<div>{self._shown(use.title)}: <code>{escape(use.name)}</code></div>" for use in result.missing)
            yield say("Fill in", "Заполните"), "".join(asked)
        sheet = report.worksheet(result, self.lang) if result.derivation else None
        if sheet:
            yield say("Working", "Расчёт") if sheet.computes else say("Grounds", "Основание"), working_markup(sheet)
        if result.shown:
            yield say("Also", "Для справки"), self._lines(each.title + ": " + each.text for each in result.shown)
        if result.assumed:
            assumed = self._lines(use.described + ": " + use.value for use in result.assumed)
            yield say("Assumed", "Принято по умолчанию"), assumed
        if result.notes:
            yield say("Notes", "Примечания"), self._lines(result.notes)
        # The working of what is met has named the values that decided it, with their places.
        if result.status != "not_applicable" and not (sheet and result.status == "pass"):
            yield say("Inputs", "Исходные данные"), self._inputs(result)

    def _limit(self, comparison: Comparison, used: float | None) -> str:
        if not comparison.limit:
            return ""
        actual, limit = map(self._shown, comparison.sides)
        parts = [f"{escape(SIGNS[comparison.relation])} {limit}"]
        parts += [f"{self._say('actual', 'в проекте')} {actual}"] * bool(comparison.actual)
        if used is not None:
            parts.append(f"{self._say('utilisation', 'коэффициент использования')} {number_text(used, 12)(self.lang)}")
        return "; ".join(parts)

    def _inputs(self, result: Result) -> str:
        given = list(itertools.islice(self.report.inputs(result), _MOST_INPUTS + 1))
        rows = [*map(self._input, given[:_MOST_INPUTS])]
        rows += [f'<tr><td colspan="3">{self._say("and more", "и другие")}</td></tr>'] * (len(given) > _MOST_INPUTS)
        return f'<table class="inputs">{"".join(rows)}</table>' if rows else ""

    def _input(self, value: Input) -> str:
        place = PurePath(value.place.file).name + value.place.position if value.value and value.place.file else ""
        owner = self._shown(whose(self.report.dataset, value.path, value.row))
        shown = self._shown(value.value or Text("not given", "не указано"))
        where = escape(f"{place} {value.ref or ''}".strip())
        title = f"{self._shown(value.title)} <small>{owner}</small>"
        return f"<tr><td>{title}</td><td>{shown}</td><td><small>{where}</small></td></tr>"
