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
@common.topic_option
@common.norms_option
@common.rules_option
@output.options(_FORMATS)
@common.lang_option
def missing(
    project: Path,
    topic: str | None,
    norms: list[str] | None,
    rules: tuple[Path, ...],
    form: str | None,
    target: Path | None,
    lang: str,
) -> None:
    page = common.new_page(lang, target is None)
    with common.refusing_bad_input(lang):
        form, loaded = output.chosen_format(form, target, _FORMATS), Checker(norms, rules).load(project)
        if topic is None and form == "json":
            text = json_text(needs_data(loaded.report(), lang))
        elif topic is None:
            write_needs(loaded.report(), page)
        else:
            from normcheck.report.notes import needs  # only a topic needs it

            if form == "json":
                text = json_text(needs.topic_needs_data(loaded.note(topic), lang))
            else:
                needs.write_topic_needs(loaded.note(topic), page)
        output.deliver((text if form == "json" else str(page)).encode(), target, loaded.files)
