"""The templates. All that they are given is escaped, unless a writer of ours has marked it as markup."""

from __future__ import annotations

import functools
from pathlib import Path
from typing import Any

import jinja2
from markupsafe import Markup

from normcheck.app.controls import spelled
from normcheck.app.findings import unstyled
from normcheck.core.grammar import sentence
from normcheck.core.text import Text, harmless
from normcheck.engine.explain.labels import opening
from normcheck.engine.notation import marks
from normcheck.report import wording
from normcheck.report.html.entries import badge
from normcheck.report.working.html import symbol_html


def filled(template: str, lang: str, **values: Any) -> str:
    return harmless(_environment(lang).get_template(f"{template}.html.j2").render(values))


@functools.cache
def _environment(lang: str) -> jinja2.Environment:
    environment = jinja2.Environment(
        loader=jinja2.FileSystemLoader(Path(__file__).parent / "templates"),
        autoescape=True,
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        auto_reload=False,
        finalize=lambda value: value(lang) if isinstance(value, Text) else value,
    )
    environment.globals |= {
        "lang": lang,
        "t": lambda en, ru: ru if lang == "ru" else en,
        "wording": wording,
        "spelled": lambda text, field: spelled(text, field, lang),
        "unstyled": unstyled,
        "sentence": sentence,
        "capital": lambda text: opening(text(lang)),
        "badge": lambda status: Markup(badge(status, lang)),
        "symbol": lambda text: symbol_html(marks.symbol(text(lang))) if text else "",
    }
    return environment
