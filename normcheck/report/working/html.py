"""A worksheet as HTML, with its mathematics in MathML."""

from __future__ import annotations

import functools
from collections.abc import Iterable
from html import escape

from markupsafe import Markup

from normcheck.core.text import harmless
from normcheck.engine.notation.marks import QUANTITY, Math
from normcheck.engine.notation.sheet import Equation, Statement, Tabulation, Worksheet
from normcheck.report.working.layout import BREAK, WHERE, Run, equation_runs, heading_runs, term_runs

_WIDEST = 60
STYLE = Markup("""
.working p { margin: .55rem 0 .1rem; }
.working > :first-child { margin-top: 0; }
.working math { font-family: "Cambria Math", "STIX Two Math", "Latin Modern Math", "DejaVu Math TeX Gyre", math; }
.working .equation { margin-left: 1.5rem; padding: .25rem 0; overflow-x: auto; overflow-wrap: normal; }
.working .equation math { margin: .15rem 0; }
.working ul { margin: .1rem 0; padding: 0 0 0 2.6em; list-style: none; font-size: .92em; }
.working .where { float: left; margin-left: -2.6em; padding-right: .3em; }
.working .sum { overflow-x: auto; }
.working table { width: auto; margin: .3rem 0; border-collapse: collapse; font-size: .9em; overflow-wrap: normal; }
.working :is(th, td) { padding: .1rem .45rem; border: 1px solid #b8bfc7; text-align: right; font-weight: 400; }
.working th { text-align: center; vertical-align: middle; }
.working td { white-space: nowrap; font-variant-numeric: tabular-nums; }
.working td:is(:nth-child(2), [colspan]) { text-align: left; }
.working tr:last-child td { font-weight: 600; }
@media print { .working :is(.equation, .sum) { overflow: visible; } .working p { break-after: avoid; } }
""")


def working_html(sheet: Worksheet) -> Markup:
    return Markup(harmless(working_markup(sheet)))


def working_markup(sheet: Worksheet) -> str:
    """For a writer that takes the control characters out itself."""
    parts = ['<div class="working">']
    for block, terms in sheet:
        if block.caption:
            parts.append(f"<p>{escape(block.caption)}:</p>")
        if isinstance(block, Equation):
            parts.append(f'<div class="equation">{_runs(equation_runs(block, _WIDEST), display=True)}</div>')
        elif isinstance(block, Tabulation):
            parts.append(_table(block))
        is_listed = not isinstance(block, Statement)
        if lines := [_runs(term_runs(term, sheet.lang, is_listed)) for term in terms]:
            word = f'<span class="where">{WHERE(sheet.lang)} </span>' * is_listed
            parts.append(f"<ul><li>{word}{';</li><li>'.join(lines)}.</li></ul>")
    return "".join(parts) + "</div>"


def symbol_html(math: Math | None) -> Markup:
    return Markup(harmless(_runs([math])) if math else "")


def _runs(runs: Iterable[Run], display: bool = False) -> str:
    start = '<math displaystyle="true">' if display else "<math>"
    return "".join([_text(run) if isinstance(run, str) else f"{start}{mathml(run)}</math>" for run in runs])


@functools.lru_cache(maxsize=4096)
def _text(run: str) -> str:
    return "<br>" if run == BREAK else escape(run, quote=False)


def _table(table: Tabulation) -> str:
    head = "".join(f"<th>{_runs(heading_runs(each))}</th>" for each in table.headings)
    rows = [
        "".join(f"<td>{escape(cell)}</td>" for cell in row)
        if row[1:]
        else f'<td colspan="{len(table.headings)}">{escape(row[0])}</td>'
        for row in table.rows
    ]
    body = "</tr><tr>".join(rows)
    return f'<div class="sum"><table><thead><tr>{head}</tr></thead><tbody><tr>{body}</tr></tbody></table></div>'


@functools.lru_cache(maxsize=8192)
def mathml(math: Math) -> str:
    """One element, to go inside `<math>`."""
    if not math.parts:
        return _leaf(math)
    inner = "".join(map(mathml, math.parts))
    match math.kind:
        case "fence":
            return f"<mrow><mo>{math.text[0]}</mo>{inner}<mo>{math.text[1]}</mo></mrow>"
        case "fraction":
            return f"<mfrac>{inner}</mfrac>"
        case "power":
            return f"<msup>{inner}</msup>"
        case "root":
            return f"<mroot>{inner}<mn>{math.text}</mn></mroot>" if math.text else f"<msqrt>{inner}</msqrt>"
        case "function":
            name = f"<msup><mi>{math.text}</mi><mn>{math.upper}</mn></msup>" if math.upper else f"<mi>{math.text}</mi>"
            return f"<mrow>{name}{'<mtext>&#8201;</mtext>' * (math.rank == QUANTITY)}{inner}</mrow>"
        case "total":
            return f'<mrow><mo largeop="false">∑</mo>{inner}</mrow>'
    return f"<mrow>{inner}</mrow>"


def _leaf(math: Math) -> str:
    text, lower, upper = (escape(each).replace(" ", "\u00a0") for each in (math.text, math.lower, math.upper))
    if math.kind == "sign":
        return f"<mo>{text}</mo>"
    if math.kind == "words":
        return f"<mtext>{text}</mtext>"
    if math.kind == "number":
        power = f"<mo>·</mo><msup><mn>10</mn><mn>{upper}</mn></msup>" * bool(upper)
        return f"<mrow><mn>{text}</mn>{power}{f'<mtext>{lower}</mtext>' * bool(lower)}</mrow>"
    indices = "".join(f"<mtext>{each}</mtext>" for each in (lower, upper) if each)
    tag = "m" + "sub" * bool(lower) + "sup" * bool(upper)
    bare = text.rstrip("′″")
    letter = f"<mi>{text}</mi>" if bare == text else f"<mrow><mi>{bare}</mi><mtext>{text[len(bare) :]}</mtext></mrow>"
    return f"<{tag}>{letter}{indices}</{tag}>" if indices else letter
