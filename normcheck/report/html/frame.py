"""The page around the results. To load and compile a template would take longer than a small report does."""

from __future__ import annotations

import base64
import hashlib
from collections.abc import Callable
from pathlib import Path

from markupsafe import escape

from normcheck.core.text import Text
from normcheck.engine.assessment import Assessment
from normcheck.report import wording
from normcheck.report.drawings import Drawing
from normcheck.report.html.entries import badge
from normcheck.report.working.html import STYLE
from normcheck.rulebook.pack import Pack

_HERE = Path(__file__).parent


class PageFrame:
    def __init__(self, report: Assessment, lang: str, drawings: list[Drawing]) -> None:
        self.report, self.lang, self.drawings = report, lang, drawings
        self._script = (_HERE / "report.js").read_text(encoding="utf-8")

    def before_results(self, count: int) -> str:
        report, say, shown = self.report, self._say, self._shown
        script_hash = base64.b64encode(hashlib.sha256(self._script.encode()).digest()).decode()
        to_drawings = f'<a href="#drawings">{say("Drawings", "Схемы")}</a>' * bool(self.drawings)
        return f"""<!DOCTYPE html>
<html lang="{self.lang}">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; \
script-src 'sha256-{script_hash}'">
<title>{shown(report.project_name or "normcheck")} — {say("compliance report", "отчёт о проверке")}</title>
<style>{(_HERE / "report.css").read_text(encoding="utf-8")}{STYLE}</style>
</head>
<body>
<a class="skip" href="#results">{say("Skip to the results", "К результатам")}</a>
<header>
  <h1>{shown(report.project_name or say("Compliance report", "Отчёт о проверке"))}</h1>
  <p class="outcome {report.outcome}">{shown(wording.OUTCOME[report.outcome])}</p>
  <ul class="packs">
{"".join(map(self._pack, report.packs))}{self._notices()}  </ul>
  <nav>
    <a href="#results">{say("Results", "Результаты")}</a>
{to_drawings}    <a href="#clauses">{say("All clauses", "Все пункты")}</a>
  </nav>
</header>
<main>
<section id="results" tabindex="-1">
  <h2>{say("Results", "Результаты")}</h2>
{self._filters(count)}
  """

    def after_results(self, clauses: Callable[[Pack], str]) -> str:
        """`clauses` gives the rows of a pack's table."""
        tables = "".join(self._table(pack, clauses(pack)) for pack in self.report.packs)
        hashes = "".join(f"<div>{self._shown(line)}</div>" for line in wording.hashes(self.report))
        return f"""
</section>
{self._figures()}<section id="clauses">
  <h2>{self._say("All clauses", "Все пункты")}</h2>
{tables}</section>
</main>
<footer>
  <p>{self._shown(wording.DISCLAIMER)} {self._shown(wording.PARAPHRASE)}</p>
{hashes}</footer>
<script>{self._script}</script>
</body>
</html>"""

    def _say(self, en: str, ru: str) -> str:
        return ru if self.lang == "ru" else en

    def _shown(self, text: Text | str) -> str:
        return str(escape(text(self.lang) if isinstance(text, Text) else text))

    def _pack(self, pack: Pack) -> str:
        shown = self._shown
        standing = f'<span class="standing {shown(pack.status)}">{shown(wording.STANDING[pack.status])}</span>'
        return (
            f"    <li><b>{shown(pack.designation)}</b> {standing}\n"
            f"      {shown(pack.title)}. <small>{shown(pack.note)} {shown(wording.reading(pack))}</small></li>\n"
        )

    def _notices(self) -> str:
        report, shown = self.report, self._shown
        on_rules = [*wording.coverage(report), *map(wording.replacement, report.replacements)]
        lines = [f'<li class="notice">{shown(line)}</li>' for line in on_rules]
        lines += [f"<li><small>{shown(wording.notice(each))}</small></li>" for each in report.dataset.notices]
        lines += [
            f'<li class="notice">{shown(each.id)} {shown(each.subject or "")} — {shown(wording.signoff(each))}</li>'
            for each in report.signoffs
            if each.lapse
        ]
        return "".join(f"    {line}\n" for line in lines)

    def _filters(self, count: int) -> str:
        say, shown, summary = self._say, self._shown, self.report.summary
        statuses = "".join(
            f'      <label><input type="checkbox" name="status" value="{status}" autocomplete="off"'
            f"{' checked' * (status != 'not_applicable' or len(summary) == 1)}> "
            f"{badge(status, self.lang)} {number}</label>\n"
            for status, number in summary.items()
        )
        packs = "".join(f'<option value="{shown(p.id)}">{shown(p.designation)}</option>' for p in self.report.packs)
        return f"""  <form id="filters" role="search">
    <fieldset>
      <legend>{say("Status", "Статус")}</legend>
{statuses}    </fieldset>
    <div class="tools">
      <label>{say("Document", "Документ")} <select name="pack" autocomplete="off">
        <option value="">{say("all", "все")}</option>
{packs}      </select></label>
      <label>{say("Search", "Поиск")} <input type="search" name="words" autocomplete="off"></label>
      <button type="button" name="open">{say("Open or close all", "Раскрыть или свернуть все")}</button>
    </div>
    <p role="status">{say("Shown", "Показано")}: <span id="shown">{count}</span> / {count}</p>
  </form>"""

    def _figures(self) -> str:
        figures = "".join(
            f"  <figure><figcaption>{self._shown(each.title)}</figcaption>\n"
            f'    <div class="scroll" tabindex="0">{self._shown(each.svg)}</div>\n'
            f"{f'<small>{self._shown(each.note)}</small>' * bool(each.note)}  </figure>\n"
            for each in self.drawings
        )
        return (
            figures and f'<section id="drawings">\n  <h2>{self._say("Drawings", "Схемы")}</h2>\n{figures}</section>\n'
        )

    def _table(self, pack: Pack, rows: str) -> str:
        headings = ("Clause", "Пункт"), ("Subject matter", "Содержание"), ("Status", "Статус")
        return f"""  <h3>{self._shown(pack.designation)}</h3>
  <table>
    <thead><tr>{"".join(f"<th>{self._say(*each)}</th>" for each in headings)}</tr></thead>
    <tbody>
    {rows}
    </tbody>
  </table>
"""
