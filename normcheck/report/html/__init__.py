"""The report as one HTML file that needs no network."""

from __future__ import annotations

import base64
import functools
import hashlib
from collections.abc import Iterator
from html import escape
from pathlib import Path

import jinja2
from markupsafe import Markup

from normcheck.core.text import Text, harmless
from normcheck.engine.assessment import Assessment
from normcheck.engine.results import Result
from normcheck.engine.statuses import STATUSES
from normcheck.report import wording
from normcheck.report.drawings import drawings
from normcheck.report.html.entries import Entries, anchor, badge
from normcheck.report.questions import volume_order
from normcheck.report.working.html import STYLE
from normcheck.rulebook.pack import Pack
from normcheck.rulebook.volumes import VOLUMES

_RESULTS = Markup("<!-- results -->")  # no text of a project can hold this, since it is escaped
_HERE = Path(__file__).parent


def report_html(report: Assessment, lang: str) -> bytes:
    script, style = ((_HERE / name).read_text(encoding="utf-8") for name in ("report.js", "report.css"))
    writer = Entries(report, lang)
    # Each entry is written while its result's working is at hand.
    written = [
        (each, b"" if each.shares else harmless(writer.entry(each)).encode()) for each in report.results_of(*STATUSES)
    ]
    written.sort(key=lambda pair: (STATUSES.index(pair[0].status), not pair[0].conflict, volume_order(pair[0])))
    links: dict[tuple[str, str], Result] = {}
    for result, _ in written:
        if (key := (result.check.pack, result.check.clause)) not in links:
            links[key] = report.asked_with(result)[0] if result.shares else result
    entries = [(result, entry) for result, entry in written if entry]
    page = (
        _environment(lang)
        .get_template("report.html.j2")
        .render(
            report=report,
            count=len(entries),
            results=_RESULTS,
            clauses=functools.partial(_clauses, report, links, lang),
            drawings=drawings(report, lang, [result for result, _ in written if result.status != "not_applicable"]),
            script=Markup(script),
            script_hash=base64.b64encode(hashlib.sha256(script.encode()).digest()).decode(),
            style=Markup(style) + STYLE,
        )
    )
    head, _, tail = harmless(page).partition(str(_RESULTS))
    return b"".join([head.encode(), *_under_headings(entries, lang), tail.encode()])


def _under_headings(entries: list[tuple[Result, bytes]], lang: str) -> Iterator[bytes]:
    """The questions stand under the volumes in which a reviewer would look."""
    before = ""
    for result, entry in entries:
        volume = result.check.volume if result.is_question else ""
        if volume and volume != before:
            title = escape((Text("Questions: ", "Вопросы: ") + VOLUMES[volume])(lang))
            yield f'<h3 class="volume" data-volume="{volume}">{title}</h3>\n'.encode()
        elif before and not volume:
            yield f"<h3>{Text('Other results', 'Остальные результаты')(lang)}</h3>\n".encode()
        before = volume
        yield entry


def _clauses(report: Assessment, links: dict[tuple[str, str], Result], lang: str, pack: Pack) -> Markup:
    """The rows of a pack's clauses. A status leads to the worst of the clause's results."""
    rows = []
    for entry in [entry for entry in report.clauses if entry.pack is pack]:
        clause, status = entry.clause, badge(entry.status, lang)
        name, title = anchor(pack.id, clause.number), escape(clause.title(lang))
        if clause.informative:
            title += f". <small>{escape(clause.informative(lang))}</small>"
        if worst := links.get((pack.id, clause.number)):
            status = f'<a href="#{anchor(worst.id, worst.index)}">{status}</a>'
        number = f'<a href="#{name}">{escape(clause.number)}</a>'
        rows.append(f'<tr id="{name}"><td>{number}</td><td>{title}</td><td>{status}</td></tr>')
    return Markup("\n".join(rows))


@functools.cache
def _environment(lang: str) -> jinja2.Environment:
    environment = jinja2.Environment(
        loader=jinja2.FileSystemLoader(_HERE),
        autoescape=True,
        optimized=False,  # it is rendered once
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        finalize=lambda value: value(lang) if isinstance(value, Text) else value,
    )
    environment.globals |= {
        "lang": lang,
        "t": Text,
        "wording": wording,
        "badge": lambda status: Markup(badge(status, lang)),
    }
    return environment
