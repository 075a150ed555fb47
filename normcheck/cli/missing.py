"""`normcheck missing`."""

from __future__ import annotations

from pathlib import Path

import click

from normcheck.api import Checker
from normcheck.cli import common, output
from normcheck.cli.common import say
from normcheck.cli.paths import INPUT
from normcheck.core.text import Text
from normcheck.report.data import json_text
from normcheck.report.needs import needs_data, write_needs

_FORMATS = ["text", "json"]


@click.command(help=say(Text("List what to fill in next.", "Показать, какие поля заполнять дальше.")))
@click.argument("project", type=INPUT)
@common.norms_option
@common.rules_option
@output.options(_FORMATS)
@common.lang_option
def missing(
    project: Path, norms: list[str] | None, rules: tuple[Path, ...], form: str | None, target: Path | None, lang: str
) -> None:
    page = common.new_page(lang, target is None)
    with common.refusing_bad_input(lang):
        form, loaded = output.chosen_format(form, target, _FORMATS), Checker(norms, rules).load(project)
        if form == "text":
            write_needs(loaded.report(), page)
        text = str(page) if form == "text" else json_text(needs_data(loaded.report(), lang))
        output.deliver(text.encode(), target, loaded.files)
