"""The report as one HTML file that needs no network."""

from __future__ import annotations

import functools
from collections.abc import Iterator
from html import escape

from normcheck.core.text import Text, harmless
from normcheck.engine.assessment import Assessment
from normcheck.engine.results import Result
from normcheck.engine.statuses import STATUSES
from normcheck.report.drawings import drawings
from normcheck.report.html.entries import Entries, anchor, badge
from normcheck.report.html.frame import PageFrame
from normcheck.report.questions import volume_order
from normcheck.rulebook.pack import Pack
from normcheck.rulebook.volumes import VOLUMES


def report_html(report: Assessment, lang: str) -> bytes:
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
    applying = [result for result, _ in written if result.status != "not_applicable"]
    frame = PageFrame(report, lang, drawings(report, lang, applying))
    head = harmless(frame.before_results(len(entries)))
    tail = harmless(frame.after_results(functools.partial(_clauses, report, links, lang)))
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


def _clauses(report: Assessment, links: dict[tuple[str, str], Result], lang: str, pack: Pack) -> str:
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
    return "\n".join(rows)
