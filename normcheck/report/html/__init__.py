"""The report as one HTML file that needs no network."""

from __future__ import annotations

import base64
import functools
import hashlib
import itertools
import re
from pathlib import Path
from typing import Any

import jinja2
from markupsafe import Markup

from normcheck.core.quantity import number_text
from normcheck.core.text import Text, harmless
from normcheck.engine.assessment import Assessment
from normcheck.engine.explain.labels import whose
from normcheck.engine.results import Comparison, Result
from normcheck.engine.statuses import STATUSES
from normcheck.language.vocabulary import SIGNS
from normcheck.report import wording
from normcheck.report.drawings import drawings
from normcheck.report.numbers import rounded_utilisation
from normcheck.report.questions import cited, volume_order
from normcheck.report.working.html import STYLE, working_html
from normcheck.rulebook.volumes import VOLUMES

_HERE = Path(__file__).parent
_MOST_INPUTS = 30
_BAR_END = 1.5  # the utilisation at which the bar is full
# Each status has a sign beside its colour and its name.
_MARKS = dict(zip([*STATUSES, "informative"], "✗?◆!△✓✓–i", strict=True))


def report_html(report: Assessment, lang: str) -> bytes:
    script, style = ((_HERE / name).read_text(encoding="utf-8") for name in ("report.js", "report.css"))
    results = sorted(report.results, key=lambda r: (STATUSES.index(r.status), not r.conflict, volume_order(r)))
    by_clause: dict[tuple[str, str], list[Result]] = {}
    for result in results:
        shown = report.asked_with(result)[0] if result.shares else result
        by_clause.setdefault((result.check.pack, result.check.clause), []).append(shown)
    parts = (
        _environment(lang)
        .get_template("report.html.j2")
        .generate(
            report=report,
            results=[result for result in results if not result.shares],
            by_clause=by_clause,
            drawings=drawings(report, lang, results),
            inputs=lambda result: list(itertools.islice(report.inputs(result), _MOST_INPUTS + 1)),
            working=lambda result: working_html(sheet) if (sheet := report.worksheet(result, lang)) else "",
            whose=lambda each: whose(report.dataset, each.path, each.row),
            most_inputs=_MOST_INPUTS,
            script=Markup(script),
            script_hash=base64.b64encode(hashlib.sha256(script.encode()).digest()).decode(),
            style=Markup(style) + STYLE,
        )
    )
    return b"".join(harmless(part).encode() for part in parts)


@functools.cache
def _environment(lang: str) -> jinja2.Environment:
    environment = jinja2.Environment(
        loader=jinja2.FileSystemLoader(_HERE),
        autoescape=True,
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        finalize=lambda value: value(lang) if isinstance(value, Text) else value,
    )
    environment.globals |= {
        "lang": lang,
        "t": Text,
        "wording": wording,
        "volumes": VOLUMES,
        "cited": cited,
        "marks": _MARKS,
        "signs": SIGNS,
        "anchor": _anchor,
        "bar": _bar,
        "file_name": lambda file: Path(file).name,
    }
    return environment


def _anchor(*parts: object) -> str:
    return "-".join(re.sub(r"[^\w.]+", "-", str(part)) for part in parts)


def _bar(comparison: Comparison | None) -> dict[str, Any] | None:
    used = rounded_utilisation(comparison) if comparison else None
    if used is None:
        return None
    return {"text": number_text(used, 12), "width": round(100 * min(used / _BAR_END, 1), 1), "over": used > 1}
